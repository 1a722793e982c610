"""Inverse FORM: the value that a response falls below with a given reliability index."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.errors import InputError
from bridgerate.reliability.distributions import Distribution, to_physical
from bridgerate.reliability.first_order.search import (
    MAX_ITERATIONS,
    SMALLEST_STEP,
    TOLERANCE,
    Function,
    in_standard_space,
    length,
    linearise,
    rival_starts,
    secant_gain,
)


@dataclass(frozen=True)
class InverseBatch:
    """The results, with the problems on the last axis: NaN where a search did not converge."""

    value: Floats
    converged: Flags
    design_point: Floats  # (n_variables, count), in the variables' own units


def inverse_form(
    response: Function, variables: Sequence[Distribution], count: int, beta: float | Floats
) -> InverseBatch:
    """The least `response` at the distance `beta` from the origin of standard normal space.

    `response` maps an array of shape (n_variables, ..., count) to one of shape (..., count).
    """
    radius = np.full(count, beta, dtype=float)
    if not (np.isfinite(radius) & (radius > 0)).all():
        raise InputError("the target reliability index must be a positive number")
    f = in_standard_space(response, variables)
    with np.errstate(all="ignore"):
        downhill = linearise(f, np.zeros((len(variables), count)))[2]
        anywhere = np.arange(1.0, len(variables) + 1)[:, None]
        start = np.where(np.isfinite(downhill), downhill, anywhere)
        value, u, converged = _slide(f, start * radius / length(start))
        first = value
        for probe, rivalled in rival_starts(lambda probes: f(probes) - first, u):
            start = np.where(rivalled & (length(probe) > radius / 2), probe, u)
            other, other_u, other_converged = _slide(f, start * radius / length(start))
            lower = other < value - TOLERANCE**2 * np.abs(value)
            value, u = np.where(lower, other, value), np.where(lower, other_u, u)
            converged = np.where(lower, other_converged, converged)
        design_point = np.where(converged, to_physical(variables, u), np.nan)
    return InverseBatch(np.where(converged, value, np.nan), converged, design_point)


def _slide(f: Function, u: Floats) -> tuple[Floats, Floats, Flags]:
    """Slide each column of `u` over its sphere to a local minimum, where downhill is outward."""
    radius = length(u)
    value, slope, alpha = linearise(f, u)
    gain, step_fraction = np.ones_like(value), np.ones_like(value)
    for iteration in range(MAX_ITERATIONS + 1):
        residual = u - radius * alpha
        converged = length(residual) < TOLERANCE * radius
        active = ~converged & (step_fraction > SMALLEST_STEP) & np.isfinite(slope / slope)
        if iteration == MAX_ITERATIONS or not active.any():
            break
        trial = u - step_fraction * gain * residual
        trial = np.where(active, trial * radius / length(trial), u)
        new_value, new_slope, new_alpha = linearise(f, trial)
        accept = active & (new_value < value + 1e-13 * slope) & np.isfinite(new_slope / new_slope)
        change = trial - radius * new_alpha - residual
        gain = np.where(accept, secant_gain(trial - u, change), gain)
        step_fraction = np.where(accept, np.minimum(1.0, 3 * step_fraction), 0.35 * step_fraction)
        u, alpha = np.where(accept, trial, u), np.where(accept, new_alpha, alpha)
        value, slope = np.where(accept, new_value, value), np.where(accept, new_slope, slope)
    if (slope == 0).any():  # a response that does not vary at all is its own quantile
        converged |= (slope == 0) & (f(-u) == value) & (f(0 * u) == value)
    return value, u, converged
