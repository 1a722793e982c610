"""Batched FORM and its inverse, against closed forms and a search that uses no gradients."""

import subprocess
import sys

import numpy as np
import pytest

from bridgerate.errors import InputError
from bridgerate.reliability.distributions import Constant, Lognormal, Normal
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.first_order.inverse import inverse_form

MEMBER = [Lognormal(1.12, 0.21), Normal(1.05, 0.0525), Lognormal(1.0, 0.2)]


def log_parameters(variable):
    spread = np.sqrt(np.log(1 + (variable.std / variable.mean) ** 2))
    return np.log(variable.mean) - spread**2 / 2, spread


def least_on_grids(function, count, half_width):
    """The least of function(a, b) for each problem, on ever finer grids."""
    ticks = np.linspace(-1, 1, 41)
    a, b = (axis.reshape(-1, 1) for axis in np.meshgrid(ticks, ticks))
    centre, indices = np.zeros((2, count)), np.arange(count)
    for _ in range(22):
        first, second = centre[0] + half_width * a, centre[1] + half_width * b
        with np.errstate(all="ignore"):
            values = np.nan_to_num(function(first, second), nan=np.inf)
        best = values.argmin(axis=0)
        centre = np.array([first[best, indices], second[best, indices]])
        half_width *= 0.5
    return values.min(axis=0)


def member_beta(strength, dead, live):
    """|beta|, with one variable eliminated through g = 0: the strength, or else the dead load."""
    (r_mean, r_std), (l_mean, l_std) = log_parameters(MEMBER[0]), log_parameters(MEMBER[2])

    def without_strength(u_d, u_l):
        load = dead * (1.05 + 0.0525 * u_d) + live * np.exp(l_mean + l_std * u_l)
        return ((np.log(load / strength) - r_mean) / r_std) ** 2 + u_d**2 + u_l**2

    def without_dead(u_r, u_l):
        spare = strength * np.exp(r_mean + r_std * u_r) - live * np.exp(l_mean + l_std * u_l)
        return ((spare / dead - 1.05) / 0.0525) ** 2 + u_r**2 + u_l**2

    squares = [least_on_grids(f, len(strength), 45.0) for f in (without_strength, without_dead)]
    return np.sqrt(np.minimum(*squares))


def members(count, seed=1):
    rng = np.random.default_rng(seed)
    live = 1 / (1 + 10 ** rng.uniform(-3, 3, count))
    return np.exp(rng.uniform(-11, 11, count)), 1 - live, live


@pytest.fixture(scope="module")
def wide_range():
    strength, dead, live = members(600)
    expected = member_beta(strength, dead, live)
    keep = expected <= 40
    return strength[keep], dead[keep], live[keep], expected[keep]


@pytest.mark.parametrize("margin", [lambda ratio: 1 - ratio, lambda ratio: -np.log(ratio)])
def test_members_from_beta_minus_40_to_40(wide_range, margin):
    strength, dead, live, expected = wide_range

    def g(x):
        return margin((dead * x[1] + live * x[2]) / (strength * x[0]))

    result = form_batch(g, MEMBER, len(strength))
    assert result.converged.all()
    assert np.abs(result.beta) == pytest.approx(expected, abs=1e-6)
    assert result.beta.min() < -38
    assert result.beta.max() > 38
    assert result.importance.sum(axis=0) == pytest.approx(1)


def test_a_surface_that_runs_beside_undefined_ground():
    strength, dead, live = (
        np.exp([-10.76, -10.99]),
        np.array([0.664, 0.74]),
        np.array([0.336, 0.26]),
    )
    result = form_batch(
        lambda x: -np.log((dead * x[1] + live * x[2]) / (strength * x[0])), MEMBER, 2
    )
    assert result.beta == pytest.approx(-member_beta(strength, dead, live), abs=1e-6)


def test_linear_normal_problems_with_a_mean_each():
    mean = np.array([300.0, 500.0, 650.0, 2000.0])
    result = form_batch(lambda x: x[0] - x[1], [Normal(mean, 30.0), Normal(500.0, 40.0)], 4)
    beta = (mean - 500) / 50
    assert result.beta == pytest.approx(beta, abs=1e-7)
    assert result.design_point[0] == pytest.approx(mean - 0.6 * 30 * beta)
    assert result.importance[:, 0] == pytest.approx([0.36, 0.64], abs=1e-5)


def test_a_step_into_undefined_ground_is_cut_back():
    result = form_batch(lambda x: 30 * np.sqrt(x[0]) - 100, [Normal(100.0, 40.0)], 1)
    assert result.beta == pytest.approx((100 - 100 / 9) / 40)


def test_the_nearer_of_two_regions_wins_although_the_slope_points_away():
    result = form_batch(lambda x: np.minimum(4 - x[0], 10 * (3 + x[0])), [Normal(0.0, 1.0)], 1)
    assert result.beta == pytest.approx(3)


def test_a_saddle_is_not_taken_for_the_design_point():
    # On u0 = 4 - u1^2 / 2 the squared distance is 16 on the axis, but 7 at u1^2 = 6.
    result = form_batch(lambda x: 4 - x[0] - x[1] ** 2 / 2, [Normal(0.0, 1.0)] * 2, 1)
    assert result.beta == pytest.approx(7**0.5)


def test_a_problem_that_cannot_fail_is_marked_and_spoils_no_other():
    load = np.array([0.0, 1.0])
    result = form_batch(lambda x: 4 - load * x[0] * x[1], [Normal(1.0, 1.0), Constant(1.0)], 2)
    assert result.converged.tolist() == [False, True]
    assert np.isnan(result.beta[0])
    assert np.isnan(result.design_point[:, 0]).all()
    assert result.beta[1] == pytest.approx(3)


def test_inverse_of_a_lognormal_ratio():
    beta = np.array([0.01, 1.5, 2.5, 8.0])
    (r_mean, r_std), (l_mean, l_std) = log_parameters(MEMBER[0]), log_parameters(MEMBER[2])
    result = inverse_form(lambda x: x[0] / x[2], MEMBER, 4, beta)
    assert result.value == pytest.approx(np.exp(r_mean - l_mean - beta * np.hypot(r_std, l_std)))
    assert result.design_point[0] / result.design_point[2] == pytest.approx(result.value)


@pytest.mark.parametrize("beta", [0.5, 1.5, 2.5, 3.5, 6.0])
def test_forward_search_confirms_the_inverse(beta):
    strength, dead, live = members(2000)
    strength = strength**0.25
    allowed = inverse_form(lambda x: (strength * x[0] - dead * x[1]) / x[2], MEMBER, 2000, beta)
    needed = inverse_form(lambda x: -(dead * x[1] + live * x[2]) / x[0], MEMBER, 2000, beta)
    for g in (
        lambda x: strength * x[0] - dead * x[1] - allowed.value * x[2],
        lambda x: -needed.value * x[0] - dead * x[1] - live * x[2],
    ):
        assert form_batch(g, MEMBER, 2000).beta == pytest.approx(beta, abs=1e-6)


def test_inverse_of_a_response_that_does_not_vary():
    result = inverse_form(lambda x: 7 + 0 * x[0], MEMBER, 1, 2.5)
    assert result.converged.all()
    assert result.value == 7


def test_inverse_is_not_converged_when_the_least_value_lies_inside_the_sphere():
    assert not inverse_form(lambda x: (x[0] - 1) ** 2, [Normal(0.0, 1.0)], 1, 3.0).converged.any()


@pytest.mark.parametrize("beta", [0.0, -1.0, np.nan])
def test_inverse_refuses_a_target_that_is_not_positive(beta):
    with pytest.raises(InputError, match="positive"):
        inverse_form(lambda x: x[0], MEMBER, 1, beta)


def test_normal_and_lognormal_problems_do_not_load_scipy():
    script = """
import sys
from bridgerate.reliability.distributions import Lognormal, Normal
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.first_order.inverse import inverse_form
variables = [Lognormal(5.0, 1.0), Normal(1.0, 0.1)]
form_batch(lambda x: x[0] - x[1], variables, 1)
inverse_form(lambda x: x[0] - x[1], variables, 1, 2.5)
assert "scipy" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)
