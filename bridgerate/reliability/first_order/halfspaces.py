"""Probabilities of intersections and unions of half-spaces in standard normal space.

All are logarithms, which keep their accuracy however far out the half-spaces lie.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats

_POINTS = 4096
_PAIRED = 50  # regions beyond the likeliest so many are added to the upper bound whole


@dataclass(frozen=True)
class Wedge:
    """The points u with alphas[i] . u > betas[i] for every i. Each alpha is a unit vector."""

    betas: Floats
    alphas: Floats

    def __and__(self, other: "Wedge") -> "Wedge":
        return Wedge(np.append(self.betas, other.betas), np.vstack([self.alphas, other.alphas]))


def even_points(size: int, count: int) -> Floats:
    """Points spread evenly over the unit cube: multiples of the square roots of the primes."""
    candidates = (n for n in itertools.count(2) if all(n % d for d in range(2, math.isqrt(n) + 1)))
    primes = list(itertools.islice(candidates, size))
    return np.asarray(np.outer(np.sqrt(primes), np.arange(1, count + 1)) % 1)


def log_probability(wedge: Wedge, points: int = _POINTS) -> float:
    """Integrate one direction at a time, each given those before it (separation of variables)."""
    from scipy.special import log_ndtr, ndtri_exp

    if len(wedge.betas) == 1:
        return float(log_ndtr(-wedge.betas[0]))
    # What is still needed of each half-space, and the part of its normal not yet integrated.
    needed = np.repeat(wedge.betas[:, None], points, axis=1)
    normals = wedge.alphas
    total = np.zeros(points)
    for uniforms in even_points(len(needed), points):
        if not len(needed):
            break
        spreads = np.linalg.norm(normals, axis=1)
        tightest = np.argmax(needed.mean(axis=1) / spreads)
        direction = normals[tightest] / spreads[tightest]
        loads = normals @ direction
        normals = normals - np.outer(loads, direction)
        done = np.linalg.norm(normals, axis=1) < 1e-4
        limits = needed / loads[:, None]
        low = limits[done & (loads > 0)].max(axis=0)
        high = np.maximum(low, limits[done & (loads < 0)].min(axis=0, initial=np.inf))
        tail = log_ndtr(-low)
        inside = -np.expm1(log_ndtr(-high) - tail)
        total += tail + np.log(inside)
        drawn = -ndtri_exp(tail + np.log1p(-uniforms * inside))
        needed, normals = (needed - np.outer(loads, drawn))[~done], normals[~done]
    return float(np.logaddexp.reduce(total) - np.log(points))


def log_union_bounds(wedges: Sequence[Wedge]) -> tuple[float, float]:
    """Ditlevsen's lower and upper bounds, from the wedges taken singly and in pairs."""
    singles = np.array([log_probability(wedge) for wedge in wedges])
    order = np.argsort(-singles, kind="stable")
    unit = singles[order[0]]
    lower = upper = 1.0
    points = _POINTS if len(wedges) <= 10 else _POINTS // 16
    for rank, i in enumerate(order[1:], start=1):
        single = np.exp(singles[i] - unit)
        if rank >= _PAIRED:
            upper += single
            continue
        logs = [log_probability(wedges[i] & wedges[j], points) for j in order[:rank]]
        pairs = np.exp(logs - unit)
        lower += max(single - pairs.sum(), 0.0)
        upper += max(single - pairs.max(), 0.0)
    return min(unit + float(np.log(lower)), 0.0), min(unit + float(np.log(upper)), 0.0)
