"""Subset simulation: a rare event as a chain of events that are each one in ten."""

import math

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.problem import Space, count_undefined
from bridgerate.reliability.sampling.chains import Walker
from bridgerate.reliability.sampling.estimate import Estimate, log_interval, never_seen

_CHAIN_LENGTH = 10
MAX_LEVELS = 20


def subset(
    space: Space, survival: bool, rng: np.random.Generator, per_level: int
) -> tuple[Estimate, Floats]:
    """The estimate, and the points of the last level that lie in the region.

    Chains and levels are all correlated, but the first level's draws are independent. So the COV
    comes from how unevenly the final points descend from those draws.
    """
    margin = space.margin(survival)
    walker = Walker(margin, rng)
    chains = per_level // _CHAIN_LENGTH
    u = rng.standard_normal((space.size, chains * _CHAIN_LENGTH))
    values = margin(u)
    ancestors = np.arange(len(values))
    log_p, undefined = 0.0, 0
    for _ in range(MAX_LEVELS):
        undefined += count_undefined(values, survival)
        threshold = max(float(np.partition(values, chains)[chains]), 0.0)
        if threshold > 0 and values.min() == threshold:  # a flat stretch: take all of it
            threshold = math.nextafter(threshold, math.inf)
        kept = np.flatnonzero(values < threshold)
        if not len(kept):
            break
        log_p += math.log(len(kept) / len(values))
        if threshold == 0:
            unevenness = float(((np.bincount(ancestors[kept]) / len(kept)) ** 2).sum())
            cov = math.sqrt(max(unevenness - 1 / len(values), 0.0))
            interval = log_interval(log_p, cov, 1 / unevenness - 1)
            return Estimate("subset", survival, log_p, cov, interval, undefined), u[:, kept]
        seeds = np.resize(rng.permutation(kept), chains)
        states = list(walker.walk(u[:, seeds], values[seeds], threshold, _CHAIN_LENGTH))
        u, values = (np.hstack(part) for part in zip(*states, strict=True))
        ancestors = np.tile(ancestors[seeds], _CHAIN_LENGTH)
    doubt = f"subset simulation did not reach the limit state in {MAX_LEVELS} levels"
    return never_seen("subset", survival, doubt), u[:, :0]
