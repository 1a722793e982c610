"""Inputs that have broken similar programs."""

import json
from dataclasses import asdict

import numpy as np
import pytest

from bridgerate.errors import InputError
from bridgerate.reliability.distributions import Constant, Lognormal, Normal
from bridgerate.reliability.first_order import design_points
from bridgerate.reliability.solve import METHODS
from tests.reliability.cases import UNIT, cdf, problem, sf, solved

SAMPLING = ("auto", "monte-carlo", "importance", "subset")


def assert_pf(result, expected):
    """Exact for FORM and SORM, and within four standard errors for a sampled result."""
    assert result.converged
    assert result.pf == pytest.approx(expected, rel=4 * result.cov if result.cov else 1e-5, abs=0)


@pytest.mark.parametrize("method", METHODS)
def test_the_mean_already_fails(method):
    result = solved(problem("x1 - x2", Normal(400.0, 30.0), Normal(500.0, 40.0)), method)
    assert_pf(result, cdf(2))
    assert result.beta == pytest.approx(-2, abs=0.02)
    assert not result.warnings


@pytest.mark.parametrize("method", ["auto", "form", "importance", "subset"])
def test_survival_is_the_rare_event(method):
    assert solved(problem("x1 - 6", UNIT), method).beta == pytest.approx(-6, abs=0.03)


@pytest.mark.parametrize("method", METHODS)
def test_the_mean_lies_on_the_limit_state(method):
    assert_pf(solved(problem("x1 - x2", UNIT, UNIT), method), 0.5)


def test_no_sample_fails():
    safe = problem("x1 - x2", Normal(500.0, 10.0), Normal(100.0, 10.0))
    result = solved(safe, "monte-carlo", 100_000)
    assert (result.pf, result.beta, result.cov, result.converged) == (None, None, None, False)
    assert result.interval == pytest.approx((0, 3e-5), rel=0.002)
    assert "pf < 3e-05" in result.warnings[0]
    for method in ("form", "sorm", "importance", "auto"):
        assert solved(safe, method).beta == pytest.approx(800**0.5, abs=1e-3)


def test_every_sample_fails():
    result = solved(problem("x1 - 9", UNIT), "monte-carlo", 100_000)
    assert result.pf is None
    assert result.interval == pytest.approx((1 - 3e-5, 1))


@pytest.mark.parametrize("method", ["form", "sorm", "auto"])
def test_a_beta_whose_probability_underflows(method):
    assert solved(problem("60 - x1", UNIT), method).beta == pytest.approx(60, abs=1e-3)


@pytest.mark.parametrize("method", METHODS)
def test_a_full_step_lands_where_the_limit_state_is_undefined(method):
    result = solved(problem("30*sqrt(x1) - 100", Normal(100.0, 40.0)), method)
    assert_pf(result, sf(20 / 9))
    assert any("undefined at" in w for w in result.warnings) == (method in SAMPLING)


def test_undefined_ground_nearer_than_the_design_point():
    hazard = problem("5 - x1 + 0*sqrt(x2 + 2)", UNIT, UNIT)
    assert not solved(hazard, "form").converged
    assert_pf(solved(hazard, "auto"), 1 - cdf(5) * cdf(2))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("text", ["min(3 - x1, 3 + x1)", "3 - abs(x1)", "9 - x1**2"])
def test_two_failure_regions(method, text):
    assert_pf(solved(problem(text, UNIT), method), 2 * sf(3))


@pytest.mark.parametrize("method", METHODS)
def test_no_deviation_makes_a_constant(method):
    variables = Lognormal(7.0, 0.0), Normal(2.0, 2.0), Constant(1.0)
    result = solved(problem("x1 - x2 - x3", *variables, correlation=[("x1", "x2", 0.5)]), method)
    assert_pf(result, sf(2))
    for point in result.design_points:
        assert point.values == pytest.approx({"x1": 7, "x2": 6, "x3": 1})
        assert point.importance == {"x1": 0, "x2": 1, "x3": 0}


@pytest.mark.parametrize("method", ["form", "sorm"])
def test_a_search_that_is_stopped_early_gives_nothing(method, monkeypatch):
    monkeypatch.setattr(design_points, "MAX_ITERATIONS", 1)
    result = solved(problem("x1 - x2", Lognormal(9.0, 2.0), Normal(3.0, 1.0)), method)
    assert (result.converged, result.beta, result.pf) == (False, None, None)
    assert not result.design_points
    assert "did not converge" in result.warnings[0]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("text", ["1", "-1", "0", "1 + x1**2", "exp(x1)", "sqrt(-1 - x1**2)"])
def test_a_limit_state_that_never_changes_sign_gets_no_answer(method, text):
    result = solved(problem(text, UNIT, UNIT), method, 2000)
    assert (result.converged, result.beta, result.pf) == (False, None, None)
    assert result.warnings
    json.dumps(asdict(result), allow_nan=False)


@pytest.mark.parametrize("scale", [1e-12, 1e12])
def test_the_units_of_the_limit_state_do_not_matter(scale):
    text = f"max({scale}*(3 - x1), 2 - x2)"
    assert_pf(solved(problem(text, UNIT, UNIT), "form"), sf(3) * sf(2))
    assert_pf(solved(problem(f"{scale}*(3 - x1)", UNIT), "form"), sf(3))


def test_too_few_samples_are_not_converged():
    result = solved(problem("2.5 - x1", UNIT), "monte-carlo", 1000)
    assert not result.converged
    assert "too few samples" in result.warnings[0]


@pytest.mark.parametrize(
    ("method", "samples"),
    [("fast", None), ("auto", 0), ("auto", 1e5), ("monte-carlo", 10**12), ("subset", 10**8)],
)
def test_refused_settings(method, samples):
    with pytest.raises(InputError, match=r"unknown method|samples must be"):
        solved(problem("3 - x1", UNIT), method, samples)


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ([UNIT] * 201, "the limit is 200"),
        ([Constant(1.0)], "no variable is random"),
        ([Normal(np.ones(2), 1.0)], "not arrays"),
    ],
)
def test_refused_problems(variables, cause):
    with pytest.raises(InputError, match=cause):
        problem("x1", *variables)
