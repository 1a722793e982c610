"""Record what a release promises, as a new folder of tests/release.

    PYTHONPATH=CHECKOUT python tools/record_release.py [FOLDER]

It records whichever bridgerate is importable, with the examples of that checkout. The command
lines, calls and further input files that it tries are in `release_probes.yaml`.
"""

import argparse
import shutil
import sys
import tempfile
from contextlib import chdir
from pathlib import Path
from typing import Any

import release_surface as surface
import yaml

import bridgerate

_TOOLS = Path(__file__).resolve().parent
_NOTICE = "# Recorded from bridgerate {} by tools/record_release.py. Never edit it.\n"


def record(folder: Path) -> None:
    """Write the release's inputs, stored results, file keys and manifest into a new folder."""
    probes = yaml.safe_load((_TOOLS / "release_probes.yaml").read_text(encoding="utf-8"))
    inputs = folder / "inputs"
    shutil.copytree(Path(bridgerate.__file__).parents[1] / "examples", inputs / "examples")
    starters = {f"starters/{kind}.yaml": _printed(f"init {kind}") for kind in surface.starters()}
    for name, text in (starters | probes["files"]).items():
        (inputs / name).parent.mkdir(exist_ok=True)
        (inputs / name).write_text(text, encoding="utf-8")

    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        shutil.copytree(inputs, scratch, dirs_exist_ok=True)
        files = sorted(path.as_posix() for path in Path().rglob("*.yaml"))
        valid = [file for file in files if surface.run(f"check {file}").status == 0]
        statuses, results = surface.results(probes["command lines"])
        manifest = {
            "valid files": valid,
            "exit statuses": statuses,
            "calls": probes["calls"],
            "stored batch": probes["stored batch"],
            "promised": surface.interface() | results | surface.attributes(probes["calls"]),
        }
        (folder / "stored").mkdir()
        for ending in ("csv", "json", "xlsx"):
            surface.run(f"{probes['stored batch']} --output batch.{ending}")
            shutil.copy(f"batch.{ending}", folder / "stored")
    _write(folder / "manifest.yaml", manifest)
    _write(folder / "file_keys.yaml", surface.file_keys())


def _printed(line: str) -> str:
    outcome = surface.run(line)
    if outcome.status:
        sys.exit(f"{line}: {outcome.err}")
    return outcome.out


class _Compact(yaml.SafeDumper):
    """Writes lists of names across the line, and everything else down the page."""

    def represent_list(self, items: list[Any]) -> yaml.Node:
        across = all(isinstance(item, str) for item in items)
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=across)


_Compact.add_representer(list, _Compact.represent_list)


def _write(path: Path, content: dict[str, Any]) -> None:
    text = yaml.dump(content, Dumper=_Compact, sort_keys=False, allow_unicode=True, width=110)
    path.write_text(_NOTICE.format(bridgerate.__version__) + text, encoding="utf-8")


if __name__ == "__main__":
    usual = _TOOLS.parent / "tests" / "release" / f"v{bridgerate.__version__.replace('.', '_')}"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=usual)
    target = parser.parse_args().folder.resolve()
    if target.exists():
        sys.exit(f"{target} exists: a release is recorded once")
    record(target)
