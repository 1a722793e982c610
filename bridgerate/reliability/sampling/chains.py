"""Markov chains that wander in standard normal space without leaving a region."""

from collections.abc import Iterator

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.first_order.search import Function
from bridgerate.reliability.problem import Space

_ACCEPTANCE = 0.4
_SCALES = (1.0, 0.6, 1.4, 2.0, 2.8, 4.0, 6.0, 10.0, 16.0)


class Walker:
    """Chains that step from u to sqrt(1 - s^2) u + s z, which keeps the normal density.

    The stride s is tuned as they go.
    """

    def __init__(self, margin: Function, rng: np.random.Generator) -> None:
        self.margin = margin
        self.rng = rng
        self.stride = 0.6

    def walk(
        self, u: Floats, values: Floats, below: float, steps: int
    ) -> Iterator[tuple[Floats, Floats]]:
        """The chains and their margins after each step. Moves must stay `below` a margin."""
        for _ in range(steps):
            noise = self.rng.standard_normal(u.shape)
            trial = np.sqrt(1 - self.stride**2) * u + self.stride * noise
            trial_values = self.margin(trial)
            accept = trial_values < below
            u, values = np.where(accept, trial, u), np.where(accept, trial_values, values)
            self.stride = min(1.0, self.stride * float(np.exp(accept.mean() - _ACCEPTANCE)))
            yield u, values

    def settle(self, u: Floats, steps: int) -> Floats:
        """Where points with a negative margin stand after so many steps."""
        for moved, _ in self.walk(u, np.zeros(u.shape[1]), 0.0, steps):
            u = moved
        return u


def scout(space: Space, margin: Function, rng: np.random.Generator, count: int) -> Floats:
    """`count` points in the likely parts of every region found, or none if none is found.

    Ever wider normal draws find the regions without following the margin's slope, which can lead
    away from the one that matters. Chains then carry the points in to where the density is.
    """
    points = np.empty((space.size, 0))
    for scale in _SCALES:
        u = scale * rng.standard_normal((space.size, space.affordable(5e5, 20 * count)))
        points = np.hstack([points, u[:, margin(u) < 0][:, : count // 2]])
        if points.shape[1] >= count:
            break
    if not points.size:
        return points
    chains = points[:, np.arange(count) % points.shape[1]]
    return Walker(margin, rng).settle(chains, 30 + min(2 * space.size, 70))
