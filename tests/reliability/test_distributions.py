"""Distributions and their correlation, against scipy.stats, closed forms and plain sampling."""

import numpy as np
import pytest
from scipy import stats

from bridgerate.errors import InputError
from bridgerate.reliability.distributions import (
    DISTRIBUTIONS,
    Exponential,
    Gamma,
    Gumbel,
    Lognormal,
    Normal,
    Uniform,
    Weibull,
    make_distribution,
)
from bridgerate.reliability.problem import Problem

REFERENCES = [
    (Normal, stats.norm(-3, 2)),
    (Lognormal, stats.lognorm(0.4, scale=7)),
    (Gumbel, stats.gumbel_r(100, 3)),
    (Weibull, stats.weibull_min(0.5, scale=3)),
    (Weibull, stats.weibull_min(25, scale=3)),
    (Gamma, stats.gamma(0.5, scale=2)),
    (Gamma, stats.gamma(400, scale=2)),
    (Uniform, stats.uniform(2, 5)),
    (Exponential, stats.expon(0, 4)),
    (Exponential, stats.expon(10, 4)),
]


@pytest.mark.parametrize("count", [41, 5001])
@pytest.mark.parametrize(("kind", "reference"), REFERENCES)
def test_quantiles_out_to_beta_12(kind, reference, count):
    u = np.linspace(-12, 12, count)
    tail = stats.norm.sf(np.abs(u))
    expected = np.where(u < 0, reference.ppf(tail), reference.isf(tail))
    values = kind(reference.mean(), reference.std()).from_standard(u)
    assert values == pytest.approx(expected, rel=1e-9, abs=0)


def test_gumbel_keeps_rising_where_its_tail_probability_underflows():
    assert (np.diff(Gumbel(10.0, 2.0).from_standard(np.arange(30.0, 60.0))) > 0).all()


@pytest.mark.parametrize("kind", DISTRIBUTIONS.values())
def test_a_parameter_for_each_problem_and_no_deviation_for_one(kind):
    u = np.array([[-2.0, -2.0], [3.0, 3.0]])
    values = kind(np.array([5.0, 7.0]), np.array([1.0, 0.0])).from_standard(u)
    assert values[:, 0] == pytest.approx(kind(5.0, 1.0).from_standard(u[:, 0]))
    assert values[:, 1] == pytest.approx(7)


def test_a_negative_mean_with_a_cov_has_a_positive_deviation():
    assert make_distribution("normal", -200, cov=0.1) == Normal(-200, 20)


def test_distributions_that_need_no_deviation():
    assert make_distribution("exponential", 3) == Exponential(3, 3)
    assert make_distribution("constant", -3).from_standard(np.array([2.0])) == -3


@pytest.mark.parametrize(
    ("kind", "mean", "spread", "cause"),
    [
        ("lognormal", -200, {"cov": 0.1}, "positive mean"),
        ("weibull", 0, {"std": 1}, "positive mean"),
        ("gamma", -1, {"std": 1}, "positive mean"),
        ("normal", 1, {"std": -1}, "negative"),
        ("normal", 1, {"cov": -1}, "negative"),
        ("normal", np.nan, {"std": 1}, "finite"),
        ("normal", 1, {"std": np.inf}, "finite"),
        ("normal", 0, {"cov": 0.1}, "mean of 0"),
        ("normal", 1, {}, "needs std or cov"),
        ("normal", 1, {"std": 1, "cov": 1}, "not both"),
        ("constant", 1, {"std": 1}, "cannot have"),
        ("cauchy", 1, {"std": 1}, "unknown distribution"),
    ],
)
def test_refused_parameters(kind, mean, spread, cause):
    with pytest.raises(InputError, match=cause):
        make_distribution(kind, mean, **spread)


def correlated(variables, *correlation):
    return Problem(dict(zip("abcd", variables, strict=False)), lambda x: x[0], correlation)


@pytest.mark.parametrize(
    ("variable", "rho", "expected"),
    [
        (Normal(3.0, 2.0), -1.0, -1.0),
        (Lognormal(1.0, 1.0), 1.0, 1.0),
        (Lognormal(1.0, 1.0), -0.4, np.log(0.6) / np.log(2)),
        (Lognormal(2.0, 6.0), 0.5, np.log(5.5) / np.log(10)),
        (Uniform(0.0, 1.0), 0.7, 2 * np.sin(np.pi * 0.7 / 6)),
    ],
)
def test_nataf_closed_forms(variable, rho, expected):
    mixing = correlated([variable] * 2, ("a", "b", rho)).mixing
    assert (mixing @ mixing.T)[0, 1] == pytest.approx(expected, abs=1e-8)


def test_draws_have_the_correlation_asked_for():
    variables = [Gumbel(5.0, 2.0), Weibull(3.0, 2.0), Gamma(1.0, 0.8), Exponential(1.0, 1.0)]
    problem = correlated(variables, ("a", "b", 0.6), ("c", "a", -0.3), ("c", "d", 0.5))
    x = problem.to_physical(np.random.default_rng(1).standard_normal((4, 400_000)))
    assert np.corrcoef(x)[np.triu_indices(4, 1)] == pytest.approx(
        [0.6, -0.3, 0, 0, 0, 0.5], abs=0.008
    )


@pytest.mark.parametrize(
    ("correlation", "cause"),
    [
        ([("a", "b", -0.8)], "cannot be reached: their distributions allow -0.500 to 1.000"),
        ([("a", "b", 0.9), ("a", "c", 0.9), ("b", "c", 0.1)], "cannot all hold"),
        ([("a", "b", 1.2)], "between -1 and 1"),
        ([("a", "b", np.nan)], "between -1 and 1"),
        ([("a", "a", 0.5)], "itself"),
        ([("a", "z", 0.5)], "'z', which is not a variable"),
        ([("a", "b", 0.5), ("b", "a", 0.5)], "twice"),
    ],
)
def test_refused_correlations(correlation, cause):
    with pytest.raises(InputError, match=cause):
        correlated([Lognormal(1.0, 1.0)] * 3, *correlation)
