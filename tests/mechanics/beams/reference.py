"""Random beams and vehicles, and a brute-force analysis that shares no method with the product.

Reactions come from the stiffness method, effects from statics, and extremes from trying every
position on a grid. All dimensions are multiples of the grid, so every kink is tried exactly.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.beams.trains import Train

STEP = 0.01
LONGEST = 50  # m, of any train
KINDS = ("axles", "tracks", "mixed")


@dataclass
class Frame:
    """A continuous beam of prismatic members. Some of the nodes between them are supports."""

    nodes: np.ndarray
    rigidities: np.ndarray
    held: np.ndarray

    @classmethod
    def prismatic(cls, spans):
        nodes = np.cumsum([0.0, *spans])
        return cls(nodes, np.ones(len(spans)), np.ones(len(nodes), dtype=bool))

    @classmethod
    def random(cls, rng, spans, shortest=6, longest=45):
        lengths, held = [], [True]
        for span in rng.uniform(shortest, longest, spans):
            parts = rng.uniform(1, 3, rng.integers(1, 4))
            lengths += list((span * parts / parts.sum()).round(1))
            held += [False] * (len(parts) - 1) + [True]
        return cls(np.cumsum([0.0, *lengths]), rng.uniform(1, 5, len(lengths)), np.array(held))

    @property
    def supports(self):
        return self.nodes[self.held]

    @cached_property
    def beam(self):
        """The same thing for the product."""
        stiffness = list(zip(self.nodes[:-1], self.rigidities, strict=True))
        return Beam(np.diff(self.supports).tolist(), True, stiffness)

    def sections(self, rng, count):
        """Pairs of span and position: both sides of a pier, an end, and some at random."""
        spans = rng.integers(0, len(self.supports) - 1, count)
        inside = rng.uniform(self.supports[spans] + 0.2, self.supports[spans + 1] - 0.2).round(1)
        ends = self.beam.supports[[0, 1, 1]]
        return list(zip([0, 0, 1, *spans], [*ends, *inside], strict=True))

    def line(self, effect, sign, span, x):
        """The product's influence line."""
        lines = getattr(self.beam, f"{effect}_lines")(np.array([span]), np.array([x]))
        return lines if sign > 0 else -lines

    @cached_property
    def _reactions_to_nodal_loads(self):
        size = 2 * len(self.nodes)
        k = np.zeros((size, size))
        for i, (a, ei) in enumerate(zip(np.diff(self.nodes), self.rigidities, strict=True)):
            member = [
                [12, 6 * a, -12, 6 * a],
                [6 * a, 4 * a * a, -6 * a, 2 * a * a],
                [-12, -6 * a, 12, -6 * a],
                [6 * a, 2 * a * a, -6 * a, 4 * a * a],
            ]
            k[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += ei / a**3 * np.array(member)
        fixed = 2 * np.flatnonzero(self.held)
        free = np.setdiff1d(np.arange(size), fixed)
        reactions = np.eye(size)[fixed]
        reactions[:, free] = -np.linalg.solve(k[np.ix_(free, free)], k[np.ix_(free, fixed)]).T
        return reactions

    def influence(self, effect, sign, span, x):
        """The effect at x as a function of where a unit load stands."""
        arms = (x - self.supports) if effect == "moment" else np.ones(len(self.supports))
        nodal = arms[: span + 1] @ self._reactions_to_nodal_loads[: span + 1]

        def at(s):
            i = np.clip(np.searchsorted(self.nodes, s) - 1, 0, len(self.nodes) - 2)
            a = np.diff(self.nodes)[i]
            t = (s - self.nodes[i]) / a
            hermite = (
                1 - 3 * t**2 + 2 * t**3,
                a * t * (1 - t) ** 2,
                3 * t**2 - 2 * t**3,
                a * t**2 * (t - 1),
            )
            total = sum(nodal[2 * i + j] * shape for j, shape in enumerate(hermite))
            total = total - (s < x) * (x - s if effect == "moment" else 1.0)
            return sign * total * ((s >= 0) & (s <= self.nodes[-1]))

        return at

    def grid(self, margin):
        """Positions from this far before the bridge to as far beyond it."""
        return STEP * np.arange(-cells(margin), cells(self.nodes[-1] + margin) + 1)


def cells(length):
    return round(length / STEP)


def random_train(rng, kind):
    count = rng.integers(1, 3) if kind == "tracks" else rng.integers(2, 7)
    is_track = {"axles": 0, "tracks": 1, "mixed": np.arange(count) % 2}[kind]
    lengths = 0.2 * rng.integers(3, 28, count) * is_track
    spacings = (lengths[1:] + lengths[:-1]) / 2 + rng.uniform(0.5, 5, count - 1).round(1)
    return Train.of(rng.uniform(20, 300, count).tolist(), spacings.tolist(), lengths.tolist())


@lru_cache(maxsize=1)
def _sampled(influence, first, last):
    """The line on either side of each grid position, and its area up to there."""
    s = STEP * np.arange(first, last + 1)
    gauss = sum(influence(s[:-1] + STEP * (0.5 + side / 12**0.5)) for side in (-1, 1))
    area = np.concatenate([[0.0], np.cumsum(gauss * STEP / 2)])
    return np.array([influence(s + nudge) for nudge in (-1e-9, 1e-9)]), area


def swept(influence, train, grid):
    """The effect with the train's start at each grid position; at a jump, on its worse side."""
    sides, area = _sampled(influence, cells(grid[0]), cells(grid[-1] + LONGEST))
    total, indices = np.zeros((2, len(grid))), np.arange(len(grid))
    for load in train.loads:
        start, end = indices + cells(load.start), indices + cells(load.end)
        mean = (area[end] - area[start]) / load.length if load.length else sides[:, start]
        total += load.weight * mean
    return total.max(axis=0)


def best_convoy(effects, pitch):
    """The greatest sum over any positions that are at least a pitch apart."""
    size = cells(pitch)
    best = np.zeros(size)
    for block in np.pad(effects, (0, -len(effects) % size)).reshape(-1, size):
        best = np.maximum.accumulate(np.maximum(best + block, best[-1]))
    return best[-1]


def applied(influence, train, x):
    """The effect of loads where they stand. An axle at the section x is on its worse side."""
    sides = np.zeros(2)
    for load in train.loads:
        if load.length:
            edges = np.union1d(
                np.linspace(load.start, load.end, 2001), np.clip(x, load.start, load.end)
            )
            middles = (edges[1:] + edges[:-1]) / 2
            sides += load.weight / load.length * (influence(middles) @ np.diff(edges))
        else:
            sides += load.weight * influence(load.start + np.array([-1e-8, 1e-8]))
    return sides.max()


def each_line(frame, rng, count):
    """The product's line, the reference's, and the section, for each effect and sign."""
    for span, x in frame.sections(rng, count):
        for effect in ("moment", "shear"):
            for sign in (1, -1):
                yield frame.line(effect, sign, span, x), frame.influence(effect, sign, span, x), x
