"""Load and resistance factors calibrated to a target reliability index."""

from pytest import approx

from tests.cases import GIVEN, assessed, least


def test_exact_factors_satisfy_the_limit_state(run):
    for row in run("calibrate", "--format", "json").json["rows"]:
        resistance = row["phi"] * row["safety_factor"] * (1 + row["ratio"])
        assert resistance == approx(row["gamma_d"] + row["gamma_l"] * row["ratio"])


def test_a_bridge_rated_with_calibrated_factors_has_the_target_beta(run, write):
    """With one type of bridge, at its own load ratio, the fit is exact."""
    live = 0.35 * 63.9 * 9.80665 * (15 / 4 - 4.93 / 8) * 1.15
    calibration = {"existing": True, "bridges": [{"family": "rc_t_beam", "ratio": live / 675}]}
    factors = run("calibrate", write(calibration), "--target-beta", 3, "--format", "json").json[
        "factors"
    ]
    needed = (1.05 * 675 + factors["lrfr.live.normal.visual"] * live) / factors[
        "lrfr.phi.rc_t_beam"
    ]
    result = assessed(GIVEN, deck={"moment_capacity": f"{needed / 0.85} kN*m"}, factors=factors)
    assert least(result.ratings, method="lrfr", level="normal").rf == approx(1)
    assert result.verdicts[0].beta == approx(3, abs=0.002)


def test_more_scatter_of_the_users_own_needs_more_strength(run, write):
    usual, wider = (
        run("calibrate", write({"live": {"visual_cov": cov}}), "--format", "json").json["factors"]
        for cov in (0.2, 0.3)
    )
    assert wider["lrfr.live.normal.visual"] > usual["lrfr.live.normal.visual"]


def test_a_bad_target_names_its_option(run):
    outcome = run("calibrate", "--target-beta", 25)
    assert (outcome.status, "option target_beta" in outcome.err) == (2, True)
