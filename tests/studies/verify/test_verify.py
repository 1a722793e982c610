"""The published tables, recomputed."""

import pytest

from bridgerate import basis, data
from bridgerate.studies.verify import tank


def test_verify_passes_with_honest_statuses(run):
    rows = run("verify", "--format", "json").json["rows"]

    def statuses(table):
        tank = [row for row in rows if row["source"] == "Cho, Han and Chun"]
        return [row["status"] for row in tank if row["table"] == table]

    assert statuses("table 3") == ["reproduced"] * 48
    assert statuses("figure 1") == ["fitted"]
    assert statuses("table 4").count("differs") == 3
    assert all(row["reason"] for row in rows if row["status"] != "reproduced")
    assert all((row["computed"] is None) == (row["status"] == "inputs_unpublished") for row in rows)


STATISTICS = [
    *(
        f"{family}.flexure.{statistic}"
        for family in ("rc_t_beam", "rc_slab", "steel_girder")
        for statistic in ("bias", "cov", "cov_as_built")
    ),
    *("dead.bias", "dead.cov", "live.bias", "live.visual.cov", "live.tested.cov"),
]


@pytest.fixture
def raise_factor(monkeypatch):
    """Raise one factor by 1 %, in whichever file defines it."""
    read = data.read

    def raise_factor(name):
        def changed(path):
            content = read(path)
            if "factors" in (path.stem, path.parent.name):
                for group in content:
                    if name in group["values"]:
                        group["values"][name][0] *= 1.01
            return content

        monkeypatch.setattr(data, "read", changed)
        basis._factors_with_types.cache_clear()

    yield raise_factor
    basis._factors_with_types.cache_clear()


@pytest.mark.parametrize("name", STATISTICS)
def test_verify_fails_when_a_statistic_is_changed(run, raise_factor, name, monkeypatch):
    monkeypatch.setattr("bridgerate.studies.verify.run._SOURCES", [tank])
    raise_factor(name)
    outcome = run("verify")
    assert outcome.status == 1
    assert "Cho, Han and Chun, table" in outcome.err
