import math

import numpy as np
import pytest
from scipy import stats

from bridgerate import units
from bridgerate.reliability.distributions import Lognormal
from bridgerate.studies.wind import extremes
from bridgerate.studies.wind.wind_load import LifetimeLoad, load_factor
from bridgerate.studies.wind.wind_speed import Exposure, at_site, gust_ratio

MAXIMA = np.random.default_rng(3).gumbel(25, 3, 35)


@pytest.mark.parametrize(
    ("bias", "cov", "factor"),
    [(0.875, 0.2, 1.698), (1, 0.27, 2.269), (1, 0.3, 2.41), (1, 0.33, 2.551)],
)
def test_the_factor(bias, cov, factor):
    assert load_factor(bias, cov, 3.0) == pytest.approx(factor, abs=5e-4)


@pytest.mark.parametrize(
    ("written", "speed"),
    [("36 km/h", 10), ("100 mph", 44.704), ("90 knots", 46.3), ("10 ft/s", 3.048), ("7 ㎧", 7)],
)
def test_units_of_speed(written, speed):
    assert units.parse_quantity(written, units.SPEED) == pytest.approx(speed)


def test_likelihood_solves_its_equations():
    location, scale = extremes.parameters(MAXIMA, "likelihood")
    z = (MAXIMA - location) / scale
    assert (np.exp(-z).mean(), (z * (1 - np.exp(-z))).mean()) == pytest.approx((1, 1))


def test_the_bootstrapped_test_agrees_with_scipy():
    fit = extremes.fit_gumbel(MAXIMA, "likelihood", np.random.default_rng(0))
    peer = stats.goodness_of_fit(
        stats.gumbel_r, MAXIMA, statistic="ks", n_mc_samples=399, random_state=1
    )
    assert fit.distance == pytest.approx(peer.statistic)
    assert fit.p_value == pytest.approx(peer.pvalue, abs=0.08)  # 3 standard errors
    assert fit.p_value < stats.kstest(MAXIMA, "gumbel_r", (fit.location, fit.scale)).pvalue


def test_the_test_has_its_level_and_the_interval_its_coverage():
    rng = np.random.default_rng(1)
    fits = [extremes.fit_gumbel(rng.gumbel(25, 3, 12), "moments", rng) for _ in range(600)]
    true = stats.gumbel_r(25, 3).isf(1 / 50)
    least, most = stats.binom(600, 0.05).interval(0.999)
    assert least <= sum(fit.p_value <= 0.05 for fit in fits) <= most
    assert least <= sum(not a < true < b for a, b in (fit.interval(50) for fit in fits)) <= most


def lifetime(*coefficients):
    variables = [Lognormal(bias, bias * cov) for bias, cov in coefficients]
    return LifetimeLoad(np.array([25.0]), np.array([3.0]), 100, 38.0, variables)


def test_the_simulated_load_has_its_exact_moments_and_tail():
    load = lifetime((0.9, 0.12), (1.2, 0.16))
    draws = load.simulate(np.random.default_rng(0))
    speed = stats.gumbel_r(25 + 3 * math.log(100), 3)
    mean = 1.08 * speed.moment(2) / 38**2
    cov = math.sqrt(speed.moment(4) / speed.moment(2) ** 2 * 1.0144 * 1.0256 - 1)
    assert (draws.mean(), draws.std() / draws.mean()) == pytest.approx((mean, cov), abs=0.0015)
    assert (draws > load.quantile(2.5)).mean() == pytest.approx(stats.norm.sf(2.5), rel=0.05)


@pytest.mark.parametrize("beta", [0.1, 3, 6])
def test_the_quantile_with_certain_coefficients(beta):
    speed = stats.gumbel_r(25, 3).isf(-math.expm1(stats.norm.logcdf(beta) / 100))
    assert lifetime((1.1, 0)).quantile(beta) == pytest.approx(1.1 * (speed / 38) ** 2, rel=1e-6)


def test_durst_curve():
    assert gust_ratio(np.array([3, 60, 3600])) == pytest.approx([1.52, 1.25, 1], abs=0.015)


def test_mean_speeds_follow_the_eurocode_profile():
    roughness_factor = 0.19 * (0.3 / 0.05) ** 0.07 * math.log(60 / 0.3)
    carried = at_site(np.array([30.0]), Exposure(10, 0.05, 3600), Exposure(60, 0.3, 3600))
    assert carried == pytest.approx(30 * roughness_factor / (0.19 * math.log(200)), rel=1e-4)


def test_a_fastest_mile_at_60_mph_is_a_minute_long():
    speed = np.array([26.8224])
    assert at_site(speed, Exposure(10, 0.05, 0), Exposure(10, 0.05, 60)) == pytest.approx(speed)


def test_gusts_grow_less_with_height_than_means():
    gust, mean = (at_site(MAXIMA, Exposure(10, 0.05, t), Exposure(90, 0.05, t)) for t in (3, 600))
    assert ((gust > MAXIMA) & (gust < mean)).all()
