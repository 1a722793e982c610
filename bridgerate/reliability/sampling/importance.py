"""Importance sampling around all the design points, and whatever other regions are found."""

import math
from dataclasses import replace

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.first_order.design_points import Region, Survey
from bridgerate.reliability.first_order.search import Function
from bridgerate.reliability.problem import Space, count_undefined
from bridgerate.reliability.sampling.chains import Walker, scout
from bridgerate.reliability.sampling.estimate import TARGET_COV, Estimate, log_interval, never_seen
from bridgerate.reliability.sampling.mixture import Mixture, mixture_around
from bridgerate.reliability.sampling.monte_carlo import blocks

_SCOUTS = 1000
_PILOT_DRAWS = 4000
_PILOT_POINTS = 2000
_MOST_PILOTS = 5
_ENOUGH_POINTS = 400  # effective ones, in a pilot that needs no successor
_LEAST_DRAWS = 50_000  # so that a small region has had its chance before sampling stops early
_MOST_UNREACHED = 0.05
_NOTHING = "no draw reached the limit state"


def importance_sampling(
    space: Space,
    survival: bool,
    survey: Survey,
    rng: np.random.Generator,
    most: int,
    stop_early: bool,
    known_points: Floats | None = None,
) -> Estimate:
    """Fit a density to the region, then estimate from fresh draws, which the fit cannot bias.

    `known_points` holds points of the region that another method has found.
    """
    margin = space.margin(survival)
    centres = _centres(space, survey.regions if survey.survival == survival else [])
    points = scout(space, margin, rng, _SCOUTS)
    if known_points is not None:
        points = np.hstack([points, known_points[:, :: known_points.shape[1] // _SCOUTS + 1]])
    if not (centres.size or points.size):
        return never_seen("importance", survival, _NOTHING)
    density = _refine(mixture_around(centres, points, rng), margin, rng)
    estimate, draws = _sample(space, survival, density, rng, most, stop_early)
    # A point whose weight alone would be a tenth of the sum lies where draws hardly ever go.
    unreached = density.log_weights(points) > estimate.log_p + math.log(0.1 * draws)
    if not estimate.doubt and unreached.sum() > _MOST_UNREACHED * len(unreached):
        return replace(estimate, doubt="importance sampling did not reach every region it found")
    return estimate


def sample_design_points(space: Space, survey: Survey, rng: np.random.Generator) -> Estimate:
    """An estimate from a few draws around the design points, to show if FORM is far out."""
    density = mixture_around(_centres(space, survey.regions), np.empty((space.size, 0)), rng)
    return _sample(space, survey.survival, density, rng, _PILOT_DRAWS, stop_early=False)[0]


def _centres(space: Space, regions: list[Region]) -> Floats:
    return np.reshape([region.u for region in regions], (-1, space.size))


def _sample(
    space: Space,
    survival: bool,
    density: Mixture,
    rng: np.random.Generator,
    most: int,
    stop_early: bool,
) -> tuple[Estimate, int]:
    """The estimate from draws of `density`, and their number."""
    margin = space.margin(survival)
    draws = undefined = 0
    log_sum = log_squares = log_fourths = -math.inf
    for size in blocks(space, most):
        u = density.draw(rng, size)
        values = margin(u)
        logs = density.log_weights(u[:, values < 0])
        draws += size
        undefined += count_undefined(values, survival)
        log_sum, log_squares = _log_add(log_sum, logs), _log_add(log_squares, 2 * logs)
        log_fourths = _log_add(log_fourths, 4 * logs)
        unevenness = math.exp(log_squares - 2 * log_sum)
        cov = math.sqrt(max(unevenness - 1 / draws, 0.0))
        if stop_early and draws >= _LEAST_DRAWS and cov <= TARGET_COV:
            break
    if log_sum == -math.inf:
        return never_seen("importance", survival, _NOTHING), draws
    log_p = min(log_sum - math.log(draws), 0.0)
    # Where a few large weights make up the variance, the variance is itself a rough estimate.
    interval = log_interval(log_p, cov, freedom=math.exp(2 * log_squares - log_fourths))
    return Estimate("importance", survival, log_p, cov, interval, undefined), draws


def _refine(first: Mixture, margin: Function, rng: np.random.Generator) -> Mixture:
    """Add components fitted to pilot draws, which are resampled to follow the true density."""
    density, walker = first, Walker(margin, rng)
    for _ in range(_MOST_PILOTS):
        u = density.draw(rng, _PILOT_DRAWS)
        u = u[:, margin(u) < 0]
        if not u.size:
            break
        logs = density.log_weights(u)
        weights = np.exp(logs - logs.max())
        chosen = rng.choice(len(weights), _PILOT_POINTS, p=weights / weights.sum())
        points = walker.settle(u[:, chosen], 3 + min(len(u) // 2, 12))
        fitted = mixture_around(first.means[:0], points, rng)
        density = first.joined(fitted).balanced(points)
        if weights.sum() ** 2 > _ENOUGH_POINTS * (weights @ weights):
            break
    return density


def _log_add(total: float, logs: Floats) -> float:
    """The logarithm of exp(total) + sum(exp(logs))."""
    if not len(logs):
        return total
    top = logs.max()
    return float(np.logaddexp(total, top + np.log(np.exp(logs - top).sum())))
