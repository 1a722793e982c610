"""The standard normal distribution, in one dimension and in two.

It comes from a table here, as every assessment runs this and importing scipy would cost more than
the whole study.
"""

import math
from functools import cache

import numpy as np

from bridgerate.arrays import Floats

_FIRST, _LAST, _STEP = -8.0, 37.0, 1 / 64  # the betas in the table


def failure_probability(beta: Floats) -> Floats:
    """Phi(-beta), to four figures."""
    logs, steps = _table()[1], (np.minimum(np.maximum(beta, _FIRST), _LAST) - _FIRST) / _STEP
    below = steps.astype(np.intp)
    log_below = logs[below]
    return np.exp(log_below + (steps - below) * (logs[below + 1] - log_below))


def reliability_index(probability: Floats | float) -> Floats:
    """The beta of a probability of failure, between -8 and 37."""
    beta, logs = _table()
    return np.asarray(np.interp(np.log(np.maximum(probability, 1e-300)), logs[::-1], beta[::-1]))


def joint_failure_probability(beta_1: Floats, beta_2: Floats, correlation: Floats) -> Floats:
    """The probability that two margins both fail, by integrating over their correlation from 0."""
    points, weights = _quadrature()
    angle = np.arcsin(np.clip(correlation, -1, 1))
    sine, h, k = np.sin(angle[..., None] * points), beta_1[..., None], beta_2[..., None]
    density = np.exp(-((h - k) ** 2) / (2 * (1 - sine**2)) - h * k / (1 + sine))
    p_1, p_2 = failure_probability(beta_1), failure_probability(beta_2)
    joint = p_1 * p_2 + angle * (density @ weights) / (2 * np.pi)
    return np.asarray(np.clip(joint, 0, np.minimum(p_1, p_2)))


@cache
def _table() -> tuple[Floats, Floats]:
    """Evenly spaced betas, and the logarithm of the probability of failure at each."""
    beta = np.arange(_FIRST, _LAST + 2 * _STEP, _STEP)
    tail = np.array([math.erfc(x) / 2 for x in (np.abs(beta) / math.sqrt(2)).tolist()])
    return beta, np.where(beta < 0, np.log1p(-tail), np.log(tail))


@cache
def _quadrature() -> tuple[Floats, Floats]:
    """Gauss-Legendre points and weights on 0 to 1, from the Jacobi matrix."""
    k = np.arange(1, 12)
    points, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k * k - 1), -1))
    return (points + 1) / 2, vectors[0] ** 2
