"""Plain Monte Carlo, in blocks small enough for the processor's cache."""

import math
from collections.abc import Iterator

import numpy as np

from bridgerate.reliability.problem import Space, count_undefined
from bridgerate.reliability.sampling.estimate import TARGET_COV, Estimate


def blocks(space: Space, draws: int) -> Iterator[int]:
    size = max(space.affordable(65_536, 16_384), 2048)
    for done in range(0, draws, size):
        yield min(size, draws - done)


def monte_carlo(space: Space, rng: np.random.Generator, most: int, stop_early: bool) -> Estimate:
    """Count failures in `most` draws, or with `stop_early` in as few as reach TARGET_COV."""
    from scipy.special import betaincinv

    margin = space.margin()
    # Drawing takes most of the time, and SFC64 does it a fifth faster than numpy's default.
    fast = np.random.Generator(np.random.SFC64(rng.integers(2**63, size=4)))
    draws = failures = undefined = 0
    for size in blocks(space, most):
        values = margin(fast.standard_normal((space.size, size)))
        failed = values[values < 0]
        draws += size
        failures += len(failed)
        undefined += count_undefined(failed, survival=False)
        rare = min(failures, draws - failures)
        cov = math.sqrt(1 / rare - 1 / draws) if rare else math.inf
        if stop_early and cov <= TARGET_COV:
            break
    if rare:  # Clopper and Pearson's interval
        low = float(np.log(betaincinv(rare, draws - rare + 1, 0.025)))
        high = float(np.log(betaincinv(rare + 1, draws - rare, 0.975)))
    else:  # one-sided: about 3 / draws
        low, high = -math.inf, math.log(-math.expm1(math.log(0.05) / draws))
    log_p = float(np.log(rare / draws))
    return Estimate("monte-carlo", rare < failures, log_p, cov, (low, high), undefined)
