"""The reliability of systems of modes, by importance sampling.

Strengths and dead load are drawn around the modes' design points. Each draw gives the live load
that fails the system, and the chance of a greater one is known exactly. So one set of draws gives
a smooth beta at every load nearby, and systems that are sampled together differ by no noise.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.errors import AnalysisError
from bridgerate.studies.redundancy.numerics.mode_bounds import TIED, FirstOrder, index, probability
from bridgerate.studies.redundancy.numerics.mode_margins import (
    FARTHEST,
    Label,
    Modes,
    Scatter,
    product,
)

HOPELESS = -5.0  # no beta is given below this
_SEED = 406
_BLOCK = 200  # draws, so that the arrays stay in the cache
DRAWS = (1400, 5600, 16000)  # tried in turn, until beta's standard error is under the aim
AIM, ROUGH, WORST = 0.02, 0.03, 0.04
_FIRST_ORDER_ERROR = 0.1


@dataclass(frozen=True)
class Sample:
    """Each draw's weight, and the multiple of the live load that fails the system in it."""

    weight: Floats
    log_capacity: Floats  # over the live load's median
    by_mode: Floats  # the same of each mode, by block, mode and draw
    live_log_std: float
    survival: bool  # whether the draws are around where the system stands, and count that

    def terms(self, load: float) -> Floats:
        margin = (self.log_capacity - math.log(load)) / self.live_log_std
        return self.weight * probability(-margin if self.survival else margin)

    def beta(self, load: float) -> float:
        return float(index(self.terms(load).mean())) * (-1 if self.survival else 1)

    def errors(self, load: float) -> tuple[float, float]:
        """The COV of the probability of failure, and the standard error of beta."""
        terms = self.terms(load)
        mean = max(float(terms.mean()), 1e-300)
        cov = float((terms / mean).std()) / math.sqrt(len(terms))
        if mean >= 1 or not cov:
            return cov, math.inf
        error = float(index(mean) - index(mean * (1 + cov)))
        return cov * mean / (1 - mean) if self.survival else cov, error


@dataclass(frozen=True)
class Reliability:
    """`beta` is None where failure is all but certain."""

    beta: float | None
    cov: float | None
    bounds: tuple[float, float] | None
    modes: tuple[tuple[Label, float, float], ...]  # each with its own beta, and its share


def sample(
    systems: Sequence[FirstOrder], scatter: Scatter, draws: int, survival: bool = False
) -> list[Sample]:
    """The same draws for all the systems, each of which has an equal part in placing them."""
    if survival:
        centres, parts = np.array([it.survival_point() for it in systems]), np.ones(len(systems))
    else:
        centres = np.vstack([it.point for it in systems])
        parts = np.concatenate([it.probability / it.probability.sum() for it in systems])
    which = _ranked(systems)
    u, weight = _around(centres[:, [0, *which + 1, -2, -1]], parts, draws)
    strengths, dead = scatter.strengths(u, which[:, None]), scatter.dead(u)

    def of(modes: Modes) -> Sample:
        capacity = modes.of_strengths(which).capacity(strengths, dead)
        least = np.maximum(capacity.min(axis=1).ravel() / scatter.live_median, 1e-300)
        return Sample(weight, np.log(least), capacity, scatter.live_log_std, survival)

    return [of(it.modes) for it in systems]


def _ranked(systems: Sequence[FirstOrder]) -> Ints:
    """The strengths that the modes have, by their part in the risk.

    Random numbers are dealt out in this order, so it does not matter how the strengths are
    numbered. Those that tie, as twin girders do, keep their order.
    """
    risk = np.zeros(systems[0].modes.margins.strength.shape[1])
    for system in systems:
        terms = system.modes.margins.strength[system.modes.pairs].sum(axis=1)
        parts = np.maximum(system.probability / system.probability.sum(), 1e-30)
        risk += (parts / np.maximum(terms.sum(axis=1), 1e-30)) @ terms
    order = np.argsort(-risk)[: np.count_nonzero(risk)]
    tier = np.cumsum(-np.diff(risk[order], prepend=np.inf) > TIED * risk[order])
    return order[np.lexsort((order, tier))]


def _around(centres: Floats, parts: Floats, draws: int) -> tuple[Floats, Floats]:
    """Points by block, variable and draw, and their weights. Each centre has its part of them.

    The centres take their turns by where they lie, whatever order they come in.
    """
    size = centres.shape[1]
    order = np.argsort(centres @ np.sqrt(np.arange(size) + np.pi))
    turns = (np.arange(draws) + 0.5) * parts.sum() / draws
    chosen = order[np.searchsorted(np.cumsum(parts[order]), turns)]
    used, counts = np.unique(chosen, return_counts=True)
    centres = centres * (np.arange(size) < size - 1)  # the live load is integrated
    u = _noise(size, draws) + centres[chosen].reshape(-1, _BLOCK, size).mT
    centres = centres[used]
    logs = product(centres, u) + (np.log(counts / draws) - (centres**2).sum(axis=1) / 2)[:, None]
    top = logs.max(axis=1, keepdims=True)
    return u, np.exp(-top.ravel()) / np.exp(logs - top).sum(axis=1).ravel()


@lru_cache(maxsize=2)
def _noise(size: int, draws: int) -> Floats:
    """Standard normal values by block, variable and draw: the same for the same shape."""
    return np.random.default_rng(_SEED).standard_normal((draws // _BLOCK, size, _BLOCK))


def reliability(systems: Sequence[Modes], scatter: Scatter) -> list[Reliability]:
    """Under the live load as it is. Raises AnalysisError if sampling cannot be trusted."""
    first = [FirstOrder.of(it, scatter, 1.0) for it in systems]
    standing = [it for it in first if it.beta.min() > HOPELESS]
    sampled = iter(_settled(standing, scatter) if standing else ())
    return [
        next(sampled)
        if it.beta.min() > HOPELESS
        else Reliability(None, None, None, ((it.modes.labels[it.beta.argmin()], HOPELESS, 1.0),))
        for it in first
    ]


def beta_of(modes: Modes, scatter: Scatter) -> float | None:
    """As `reliability` gives it for one system, a little more roughly, and alone."""
    first = FirstOrder.of(modes, scatter, 1.0)
    if first.beta.min() <= HOPELESS:
        return None
    return _settled([first], scatter, shares=False)[0].beta


def _settled(systems: list[FirstOrder], scatter: Scatter, shares: bool = True) -> list[Reliability]:
    if max(it.beta.min() for it in systems) >= FARTHEST:
        raise AnalysisError(f"beta is over {FARTHEST:g}, too far out to sample")
    for draws in DRAWS:
        turned = not shares and systems[0].beta.min() < 0.2
        failing = best = sample(systems, scatter, draws, survival=turned)
        if not turned and min(it.beta(1.0) for it in failing) < 0:
            surviving = sample(systems, scatter, draws, survival=True)
            best = [b if a.beta(1.0) < 0 else a for a, b in zip(failing, surviving, strict=True)]
        errors = [it.errors(1.0) for it in best]
        if max(error for _, error in errors) <= (AIM if shares else ROUGH):
            break
    # The bounds are to first order, which misses how a sum of independent strengths is skewed.
    slack = _FIRST_ORDER_ERROR + float(scatter.strength_log_std.max()) * (1 - scatter.correlation)
    found = []
    for system, shared, own, (cov, error) in zip(systems, failing, best, errors, strict=True):
        beta, (least, greatest) = own.beta(1.0), system.bounds()
        modes = _shares(system, shared) if shares else ()
        if beta < HOPELESS:
            found.append(Reliability(None, None, None, modes))
        elif error > WORST:
            raise AnalysisError(f"sampling did not settle in {draws} draws")
        elif not least - slack <= beta <= greatest + slack:
            raise AnalysisError(
                f"sampling gave beta {beta:.2f}, outside its bounds ({least:.2f} to {greatest:.2f})"
            )
        else:
            found.append(Reliability(beta, cov, (least, greatest), modes))
    return found


def _shares(system: FirstOrder, drawn: Sample) -> tuple[tuple[Label, float, float], ...]:
    """Each failure belongs to the mode that gives way first. Modes of one name and place, which
    differ only in where their hinges lie, count as the likeliest of them.
    """
    parts = np.bincount(drawn.by_mode.argmin(axis=1).ravel(), drawn.terms(1.0), len(system.modes))
    named: dict[tuple[str, str], tuple[Label, float, float]] = {}
    for label, beta, part in zip(
        system.modes.labels, index(system.probability), parts / parts.sum(), strict=True
    ):
        likeliest, least, share = named.get(label[:2], (label, float(beta), 0.0))
        named[label[:2]] = likeliest, least, share + float(part)
    return tuple(sorted((it for it in named.values() if it[2] > 0), key=lambda it: -it[2]))
