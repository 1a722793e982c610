"""A system of modes to first order: design points, probabilities and bounds.

The normal distribution comes from a table here, as every assessment runs this and importing
scipy would cost more than the whole study.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.studies.redundancy.numerics.mode_margins import Modes, Scatter, product

_FIRST, _LAST, _STEP = -8.0, 37.0, 1 / 64  # the betas in the table
_NEGLIGIBLE = 1e-3  # of the likeliest mode's probability, for all the modes that are left out
TIED = 1e-7  # figures that differ by less than this part differ only by rounding
_PAIRED = 30  # the likeliest modes, against which the others' overlap is taken off


@cache
def _table() -> tuple[Floats, Floats]:
    beta = np.arange(_FIRST, _LAST + 2 * _STEP, _STEP)
    tail = np.array([math.erfc(it) / 2 for it in (np.abs(beta) / math.sqrt(2)).tolist()])
    return beta, np.where(beta < 0, np.log1p(-tail), np.log(tail))


def probability(beta: Floats) -> Floats:
    """Phi(-beta), to four figures."""
    logs, steps = _table()[1], (np.minimum(np.maximum(beta, _FIRST), _LAST) - _FIRST) / _STEP
    below = steps.astype(np.intp)
    low = logs[below]
    return np.exp(low + (steps - below) * (logs[below + 1] - low))


def index(p: Floats | float) -> Floats:
    """The beta of a probability, between -8 and 37."""
    beta, logs = _table()
    return np.asarray(np.interp(np.log(np.maximum(p, 1e-300)), logs[::-1], beta[::-1]))


@cache
def _quadrature() -> tuple[Floats, Floats]:
    """Gauss-Legendre points and weights on 0 to 1, from the Jacobi matrix."""
    k = np.arange(1, 12)
    points, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k * k - 1), -1))
    return (points + 1) / 2, vectors[0] ** 2


def both_fail(first: Floats, second: Floats, correlation: Floats) -> Floats:
    """The probability that two margins fail, by integrating over their correlation from 0."""
    points, weights = _quadrature()
    reach = np.arcsin(np.clip(correlation, -1, 1))
    sine, h, k = np.sin(reach[..., None] * points), first[..., None], second[..., None]
    density = np.exp(-((h - k) ** 2) / (2 * (1 - sine**2)) - h * k / (1 + sine))
    a, b = probability(first), probability(second)
    return np.asarray(
        np.clip(a * b + reach * (density @ weights) / (2 * np.pi), 0, np.minimum(a, b))
    )


@dataclass(frozen=True)
class FirstOrder:
    """The modes that matter at one load, the likeliest first."""

    modes: Modes
    probability: Floats
    point: Floats  # the likeliest at which each fails
    beta: Floats  # of its safer margin, whose failure contains the mode's
    alpha: Floats

    @classmethod
    def of(cls, modes: Modes, scatter: Scatter, load: float) -> Self:
        betas, alphas = modes.margins.design_points(scatter, load)
        other, safer = np.take_along_axis(modes.pairs, betas[modes.pairs].argsort(axis=1), 1).T
        a, b = betas[safer], betas[other]
        rho = np.clip((alphas[safer] * alphas[other]).sum(axis=1), -1 + 1e-9, 1 - 1e-9)
        p = np.where(safer == other, probability(a), both_fail(a, b, rho))
        # Where the safer margin's own point does not fail the other, go on to their corner.
        reach = np.maximum(a, 0)
        extra = np.maximum(b - rho * reach, 0) / (1 - rho**2)
        point = (reach - rho * extra)[:, None] * alphas[safer] + extra[:, None] * alphas[other]
        order = np.argsort(-p, kind="stable")
        least = p[order][np.cumsum(p[order][::-1])[::-1] >= _NEGLIGIBLE * p.max()][-1]
        order = order[p[order] >= least * (1 - TIED)]  # twins stay or go together
        return cls(modes[order], p[order], point[order], a[order], alphas[safer[order]])

    def bounds(self) -> tuple[float, float]:
        """The least and greatest beta: by Ditlevsen's upper bound on the probability or as if the
        modes were independent, and by the likeliest mode alone.
        """
        head = slice(_PAIRED)
        overlap = both_fail(
            self.beta[:, None], self.beta[head], product(self.alpha, self.alpha[head].T)
        )
        added = probability(self.beta) - np.tril(overlap, -1).max(axis=1)
        independent = -np.expm1(np.log1p(-np.minimum(self.probability, 1 - 1e-16)).sum())
        most = min(added.sum(), independent)
        greatest = float(index(self.probability[0]))
        return min(float(index(most)), greatest), greatest

    def survival_point(self) -> Floats:
        """Nearly the likeliest point at which no mode fails, by ascent on the dual problem."""
        overlap = product(self.alpha, self.alpha.T)
        step, pull = 1 / np.abs(overlap).sum(axis=1), np.zeros(len(self.beta))
        for _ in range(30):
            pull = np.maximum(pull - step * (overlap @ pull + self.beta), 0)
        return -pull @ self.alpha
