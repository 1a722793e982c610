"""The first-order reliability method, for many independent problems at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.reliability.distributions import Distribution, to_physical
from bridgerate.reliability.first_order.search import (
    MAX_ITERATIONS,
    SMALLEST_STEP,
    TOLERANCE,
    Function,
    crossing,
    dot,
    in_standard_space,
    length,
    linearise,
    rival_starts,
    secant_gain,
)

_OFF_SURFACE = 1e-7  # how far from g = 0 a design point may lie, in standard deviations
_PENALTY = 10.0
_FIRST_STRIDE = 6.0
_FARTHEST = 1e6
_PATIENCE = 3000  # steps are short where the surface runs beside undefined ground


@dataclass(frozen=True)
class FormBatch:
    """The results, with the problems on the last axis: NaN where a search did not converge."""

    beta: Floats  # negative where the medians already fail
    converged: Flags
    design_point: Floats  # (n_variables, count), in the variables' own units
    importance: Floats  # (n_variables, count): squared direction cosines, which sum to 1


def form_batch(limit_state: Function, variables: Sequence[Distribution], count: int) -> FormBatch:
    """Find the design points of `count` problems, which fail where `limit_state` is negative.

    `limit_state` maps an array of shape (n_variables, ..., count) to one of shape (..., count).
    """
    g = in_standard_space(limit_state, variables)
    origin = np.zeros((len(variables), count))
    with np.errstate(all="ignore"):
        side = np.where(g(origin) < 0, -1.0, 1.0)
        beta, alpha = descend(g, origin, side, _PATIENCE)
        beta, alpha = _challenge(g, side, beta, alpha)
        converged = np.isfinite(beta)
        design_point = np.where(converged, to_physical(variables, _point(beta, alpha)), np.nan)
    return FormBatch(beta, converged, design_point, alpha**2)


def _challenge(g: Function, side: Floats, beta: Floats, alpha: Floats) -> tuple[Floats, Floats]:
    """Search again wherever the surface comes near the origin in another direction.

    A design point is withdrawn if a nearer part of the surface was seen but not converged on.
    """

    def margin(u: Floats) -> Floats:
        return side * g(u)

    nearest_crossing = np.full_like(beta, np.inf)
    for probe, rivalled in rival_starts(margin, _point(beta, alpha)):
        short, past = crossing(margin, probe)
        start = np.where(rivalled, short, _point(beta, alpha))
        nearest_crossing = np.where(
            rivalled & (margin(past) < 0),
            np.minimum(nearest_crossing, length(past)),
            nearest_crossing,
        )
        other, other_alpha = descend(g, start, side, MAX_ITERATIONS)
        nearer = rivalled & (np.abs(other) < np.abs(beta) - _OFF_SURFACE)
        beta, alpha = np.where(nearer, other, beta), np.where(nearer, other_alpha, alpha)
    withdrawn = nearest_crossing < np.abs(beta) - _OFF_SURFACE
    return np.where(withdrawn, np.nan, beta), np.where(withdrawn, np.nan, alpha)


def _point(beta: Floats, alpha: Floats) -> Floats:
    """The design points, with the origin for a failed search: callers never see a NaN input."""
    return np.where(np.isfinite(beta), beta * alpha, 0.0)


def descend(
    g: Function, start: Floats, side: Floats | float, iterations: int
) -> tuple[Floats, Floats]:
    """Go from each column of `start` to a locally nearest point of g = 0, at beta * alpha.

    `side` is the sign of g at the origin. Each step is the Hasofer-Lind-Rackwitz-Fiessler one,
    with its part along the surface scaled by a secant estimate of the curvature. A step is cut
    back until it lowers an augmented Lagrangian, so it also retreats from where g is undefined.
    Returns NaN where the search did not converge.
    """
    u = start
    value, slope, alpha = linearise(g, u)
    gain, step_fraction = np.ones_like(value), np.ones_like(value)
    for iteration in range(iterations + 1):
        gap, along, squared = value / slope, dot(u, alpha), dot(u, u)
        residual = u - along * alpha
        skew = dot(residual, residual)
        converged = (np.abs(gap) < _OFF_SURFACE) & (skew < TOLERANCE**2 * (1 + squared))
        active = ~converged & (step_fraction > SMALLEST_STEP) & (skew + squared < _FARTHEST**2)
        if iteration == iterations or not active.any():
            break
        step = gap * alpha - gain * residual
        taken = step_fraction * np.minimum(
            1.0, (_FIRST_STRIDE + 0.5 * np.sqrt(squared)) / length(step)
        )
        trial = np.where(active, u + taken * step, u)
        new_value, new_slope, new_alpha = linearise(g, trial)
        new_gap = new_value / slope
        rise = (dot(trial, trial) - squared) / 2 + (new_gap - gap) * (
            along + _PENALTY / 2 * (new_gap + gap)
        )
        accept = active & (rise < 1e-13 * squared) & np.isfinite(new_slope / new_slope)

        moved = trial - u
        moved -= dot(moved, new_alpha) * new_alpha
        new_residual = trial - dot(trial, new_alpha) * new_alpha
        sideways = accept & (gain**2 * skew > gap**2)
        gain = np.where(sideways, secant_gain(moved, new_residual - residual), gain)
        step_fraction = np.where(accept, np.minimum(1.0, 3 * step_fraction), 0.35 * step_fraction)
        u, alpha = np.where(accept, trial, u), np.where(accept, new_alpha, alpha)
        value, slope = np.where(accept, new_value, value), np.where(accept, new_slope, slope)
    beta = along + gap
    converged &= side * beta > -_OFF_SURFACE  # otherwise this is the far side of a region
    return np.where(converged, beta, np.nan), np.where(converged, alpha, np.nan)
