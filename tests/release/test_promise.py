"""What was written against a release, or stored with it, keeps working.

Each folder beside this file is one release, as tools/record_release.py recorded it. Anything may be
added, and nothing removed or renamed. No stored number is held to: a corrected one is no break.
"""

import json
import re
import shutil
from pathlib import Path

import pytest
import yaml
from pytest import approx

from tools import release_surface as surface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("v*/manifest.yaml"))


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def lost(released, present):
    """The names that a release had in the sections of `present`, and that are there no longer."""
    return [
        f"{title}: {where}: {name}"
        for title, section in present.items()
        for where, names in released[title].items()
        for name in names
        if name not in section.get(where, ())
    ]


def assert_kept(released, present):
    missing = lost(released, present)
    assert not missing, "\n".join(["Removed or renamed since the release:", *missing])


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path, monkeypatch):
    """A release's folder. The test runs in a copy of its inputs."""
    shutil.copytree(request.param / "inputs", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return request.param


@pytest.fixture
def manifest(release):
    return read(release / "manifest.yaml")


def test_the_first_release_is_among_those_held():
    assert "v0_1_0" in [folder.name for folder in RELEASES]


def test_an_addition_is_no_loss_and_a_rename_is():
    released = {"keys": {"bridge": ["name", "spans"], "bridge.track": ["offset"]}}
    assert lost(released, {"keys": released["keys"] | {"bridge": ["id", "spans", "name"]}}) == []
    assert lost(released, {"keys": {"bridge": ["name", "lengths"]}}) == [
        "keys: bridge: spans",
        "keys: bridge.track: offset",
    ]


def test_python_names_commands_factors_methods_and_vehicles_remain(manifest):
    assert_kept(manifest["promised"], surface.interface())


def test_returned_objects_keep_their_attributes(manifest):
    attributes = surface.attributes(manifest["calls"])
    assert_kept(manifest["promised"], attributes)


def test_commands_keep_their_exit_statuses_result_keys_and_columns(manifest):
    statuses, results = surface.results(manifest["exit statuses"])
    assert statuses == manifest["exit statuses"]
    assert_kept(manifest["promised"], results)


def test_files_keep_their_keys_and_choices_and_require_no_more(release):
    released, present = read(release / "file_keys.yaml"), surface.file_keys()
    newly_required = [
        f"{where}: {key}"
        for where, keys in present.pop("required").items()
        for key in keys
        if where in released["keys"] and key not in released["required"].get(where, ())
    ]
    assert_kept(released, present)
    assert newly_required == []


def test_input_files_still_load(manifest):
    outcome = surface.run(f"check {' '.join(manifest['valid files'])}")
    assert outcome.status == 0, outcome.err


@pytest.mark.parametrize("ending", ["csv", "json", "xlsx"])
def test_stored_batches_are_read_whole(release, manifest, ending):
    """With every span lengthened, each stored beta and rating factor must be listed as changed."""
    for path in Path("inventory").glob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        longer = re.sub(r"spans: \[(\d+) m", lambda span: f"spans: [{int(span[1]) + 3} m", text)
        path.write_text(longer, encoding="utf-8")
    shutil.copy(release / "stored" / f"batch.{ending}", ".")
    outcome = surface.run(f"{manifest['stored batch']} --compare batch.{ending} --format json")
    assert outcome.out, outcome.err
    changed = {
        (change["file"], change["vehicle"], change["column"]): change["old"]
        for change in json.loads(outcome.out)["changes"]
    }
    rows = json.loads((release / "stored" / "batch.json").read_text(encoding="utf-8"))["rows"]
    stored = {
        (row["file"], row["vehicle"], column): value
        for row in rows
        for column, value in row.items()
    }
    figures = {
        (file, vehicle, column)
        for (file, vehicle, column), value in stored.items()
        if column.startswith(("beta", "rf")) and value is not None
    }
    assert figures
    assert figures <= changed.keys()
    assert not [key for key in changed if key[2] == "status"]  # every row found its match
    assert changed == approx({key: stored[key] for key in changed})
