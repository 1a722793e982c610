import pytest
from pytest import approx

from bridgerate import basis, data
from bridgerate.studies.verify import tank
from tests.cases import GIVEN, assessed, least


def test_verify_passes_with_honest_statuses(run):
    rows = run("verify", "--format", "json").json["rows"]

    def statuses(table):
        tank = [it for it in rows if it["source"] == "Cho, Han and Chun"]
        return [it["status"] for it in tank if it["table"] == table]

    assert statuses("table 3") == ["reproduced"] * 48
    assert statuses("figure 1") == ["fitted"]
    assert statuses("table 4").count("differs") == 3
    assert all(it["reason"] for it in rows if it["status"] != "reproduced")
    assert all((it["computed"] is None) == (it["status"] == "inputs_unpublished") for it in rows)


STATISTICS = [
    *(
        f"{family}.flexure.{it}"
        for family in ("rc_t_beam", "rc_slab", "steel_girder")
        for it in ("bias", "cov", "cov_as_built")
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


def test_exact_factors_satisfy_the_limit_state(run):
    for it in run("calibrate", "--format", "json").json["rows"]:
        resistance = it["phi"] * it["safety_factor"] * (1 + it["ratio"])
        assert resistance == approx(it["gamma_d"] + it["gamma_l"] * it["ratio"])


def test_a_bridge_rated_with_calibrated_factors_has_the_target_beta(run, write):
    """With one type of bridge, at its own load ratio, the fit is exact."""
    live = 0.35 * 63.9 * 9.80665 * (15 / 4 - 4.93 / 8) * 1.15
    own = {"existing": True, "bridges": [{"family": "rc_t_beam", "ratio": live / 675}]}
    factors = run("calibrate", write(own), "--target-beta", 3, "--format", "json").json["factors"]
    needed = (1.05 * 675 + factors["lrfr.live.normal.visual"] * live) / factors[
        "lrfr.phi.rc_t_beam"
    ]
    result = assessed(GIVEN, deck={"moment_capacity": f"{needed / 0.85} kN*m"}, factors=factors)
    assert least(result.ratings, method="lrfr", level="normal").rf == approx(1)
    assert result.verdicts[0].beta == approx(3, abs=0.002)


def test_more_scatter_of_the_users_own_needs_more_strength(run, write):
    usual, wider = (
        run("calibrate", write({"live": {"visual_cov": it}}), "--format", "json").json["factors"]
        for it in (0.2, 0.3)
    )
    assert wider["lrfr.live.normal.visual"] > usual["lrfr.live.normal.visual"]


def test_a_bad_target_names_its_option(run):
    outcome = run("calibrate", "--target-beta", 25)
    assert (outcome.status, "option target_beta" in outcome.err) == (2, True)
