"""The choice of a sampling method, and its check against a second one."""

import math

import numpy as np

from bridgerate.reliability.first_order.design_points import Survey
from bridgerate.reliability.problem import Space
from bridgerate.reliability.results import index_of
from bridgerate.reliability.sampling.estimate import TARGET_COV, Estimate
from bridgerate.reliability.sampling.importance import importance_sampling
from bridgerate.reliability.sampling.monte_carlo import monte_carlo
from bridgerate.reliability.sampling.subset import subset

_GOOD_COV = 0.03
_STANDARD_ERRORS = 4.0


def default_draws(space: Space) -> int:
    return space.affordable(2e7, 2_000_000)


def default_level(space: Space) -> int:
    return space.affordable(4e6, 100_000)


def pilot(space: Space, rng: np.random.Generator) -> Estimate:
    """A small Monte Carlo run, to learn whether failure or survival is rare, and how rare."""
    return monte_carlo(space, rng, 5000, stop_early=False)


def best_estimate(
    space: Space, survey: Survey, rng: np.random.Generator, samples: int | None
) -> tuple[Estimate, list[str]]:
    """Monte Carlo where it is affordable, for it assumes nothing. Otherwise importance sampling.

    That can only miss probability, so subset simulation, which finds regions in another way,
    takes its place if it finds clearly more, or if importance sampling stays rough.
    """
    most, stop_early = samples or default_draws(space), samples is None
    first = pilot(space, rng)
    if math.exp(first.log_p) * most * TARGET_COV**2 >= 1:
        return monte_carlo(space, rng, most, stop_early), []
    check, subset_points = subset(space, first.survival, rng, space.affordable(5e5, 20_000))
    weighted = importance_sampling(
        space, first.survival, survey, rng, most, stop_early, subset_points
    )
    if check.log_p == -math.inf:
        return weighted, ["subset simulation did not reach the limit state, so gave no check"]
    rough = weighted.doubt is not None or weighted.cov > _GOOD_COV
    if rough or _exceeds(check, weighted) or _exceeds(weighted, check):
        check = subset(space, first.survival, rng, default_level(space))[0]
    if _exceeds(check, weighted):
        best = check
    elif _exceeds(weighted, check):
        best = weighted
    else:
        # A rough importance-sampling COV tends to be too low, so it counts double.
        better = weighted.doubt is not None or (rough and check.cov < 2 * weighted.cov)
        return (check if better else weighted), []
    betas = [index_of(estimate.log_p, first.survival) for estimate in (weighted, check)]
    if not all(map(math.isfinite, betas)):
        return best, ["only one of importance sampling and subset simulation found a region"]
    return best, [
        "importance sampling (beta {:.2f}) and subset simulation (beta {:.2f}) disagree; "
        "the answer is from the one that found more of the region".format(*betas)
    ]


def _exceeds(estimate: Estimate, other: Estimate) -> bool:
    """Whether the first probability is the greater by more than sampling error explains."""
    if other.log_p == -math.inf:
        return estimate.log_p > other.log_p
    return estimate.log_p - other.log_p > _STANDARD_ERRORS * math.hypot(estimate.cov, other.cov)
