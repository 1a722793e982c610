"""Safety margins of the form g = sum(C R) - b_D D - b_L L, and systems of them.

After Cho, Lee and Lim, "System Reliability-Based Evaluation of Bridge System Redundancy and
Strength". These margins have hundreds of variables and known gradients, so they have a FORM of
their own: the general one differences every variable.

A point in standard normal space holds the part that all strengths have in common, each strength's
own part, the dead load, and the live load.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints

FARTHEST = 30.0  # no index is told apart from one further out
_ITERATIONS = 40
_TOLERANCE = 0.02  # on a design point; beta's error is about its square
_MATTERS = 6.0  # margins further than this from the weakest, or from 0, need not converge
_ONE_THREAD = 250_000  # multiplications
_TINY = 1e-9


def product(left: Floats, right: Floats) -> Floats:
    """A matrix times another, or times a stack of them, a few rows at a time.

    A larger product would be spread over threads, which on a busy machine costs ten times more
    than it saves, and may round differently.
    """
    rows = max(4, _ONE_THREAD // (right.shape[-2] * right.shape[-1]))
    return np.concatenate([left[it : it + rows] @ right for it in range(0, len(left), rows)], -2)


@dataclass(frozen=True)
class Scatter:
    """The random multipliers. Strengths and the live load are lognormal, and dead load normal."""

    strength_median: Floats
    strength_log_std: Floats
    correlation: float  # of the logarithms of any two strengths
    dead_mean: float
    dead_std: float
    live_median: float
    live_log_std: float

    @property
    def size(self) -> int:
        return len(self.strength_median) + 3

    @property
    def loadings(self) -> tuple[float, float]:
        """The weights of a strength's common part and of its own."""
        return self.correlation**0.5, (1 - self.correlation) ** 0.5

    def strengths(self, u: Floats, which: Ints) -> Floats:
        """At points whose second axis runs over the variables, with only these strengths."""
        common, own = self.loadings
        normal = common * u[:, :1] + own * u[:, 1:-2]
        return self.strength_median[which] * np.exp(self.strength_log_std[which] * normal)

    def dead(self, u: Floats) -> Floats:
        return np.maximum(self.dead_mean + self.dead_std * u[:, -2], 0.0)

    def live(self, u: Floats) -> Floats:
        return self.live_median * np.exp(self.live_log_std * u[:, -1])


@dataclass(frozen=True)
class Linear:
    """A row of nominal values for each margin. Dead load that relieves is negative."""

    strength: Floats  # (margin, variable)
    dead: Floats
    live: Floats

    def __len__(self) -> int:
        return len(self.dead)

    def __getitem__(self, rows: Ints | Flags) -> "Linear":
        return Linear(self.strength[rows], self.dead[rows], self.live[rows])

    @classmethod
    def join(cls, parts: Sequence["Linear"]) -> Self:
        columns = zip(*((it.strength, it.dead, it.live) for it in parts), strict=True)
        return cls(*map(np.concatenate, columns))

    def capacity(self, strengths: Floats, dead: Floats) -> Floats:
        """The multiple of the live effect that fails each margin, by block, margin and draw."""
        terms = np.column_stack([self.strength, -self.dead]) / np.maximum(self.live, _TINY)[:, None]
        return product(terms, np.concatenate([strengths, dead[:, None]], axis=1))

    def design_points(self, scatter: Scatter, load: float) -> tuple[Floats, Floats]:
        """Each margin's beta and unit direction, with the live load times `load`."""
        u, beta = np.zeros((len(self), self._terms[0].shape[1] + 3)), np.zeros(len(self))
        alpha = u
        for _ in range(_ITERATIONS):
            distance, alpha = self._linearised(scatter, u, lambda _: load)
            beta = np.clip((u * alpha).sum(axis=1) + distance, -FARTHEST, FARTHEST)
            u, before = beta[:, None] * alpha, u
            matter = (beta > -_MATTERS) & (beta < max(beta.min(), 0) + _MATTERS)
            if np.abs(u - before)[matter].max(initial=0) < _TOLERANCE:
                break
        directions = np.zeros((len(self), scatter.size))
        directions[:, [0, -2, -1]] = alpha[:, [0, -2, -1]]
        np.put_along_axis(directions, self._terms[0] + 1, alpha[:, 1:-2], axis=1)
        return beta, directions

    def rough_loads(self, scatter: Scatter, beta: float) -> Floats:
        """Nearly the multiple of the live load at which each margin has this index."""
        (which, terms), live = self._terms, np.maximum(self.live, _TINY)

        def load(u: Floats) -> Floats:
            spare = (terms * scatter.strengths(u, which)).sum(axis=1) - self.dead * scatter.dead(u)
            return np.asarray(np.maximum(spare / (live * scatter.live(u)), 0.0))

        u = np.zeros((len(self), which.shape[1] + 3))
        for _ in range(2):
            u = beta * self._linearised(scatter, u, load)[1]
        return load(u)

    @cached_property
    def _terms(self) -> tuple[Ints, Floats]:
        """The variables that each margin has, and their coefficients."""
        most = max(1, np.count_nonzero(self.strength, axis=1).max())
        which = np.argsort(self.strength == 0, axis=1, kind="stable")[:, :most]
        return which, np.take_along_axis(self.strength, which, axis=1)

    def _linearised(
        self, scatter: Scatter, u: Floats, load: Callable[[Floats], Floats | float]
    ) -> tuple[Floats, Floats]:
        """The distance to failure and its direction, from ln(resistance / load) at these points."""
        (which, coefficients), (common, own) = self._terms, scatter.loadings
        terms = coefficients * scatter.strengths(u, which)
        dead, live = self.dead * scatter.dead(u), load(u) * self.live * scatter.live(u)
        holding = terms.sum(axis=1) + np.maximum(-dead, 0) + _TINY
        pushing = np.maximum(dead, 0) + live + _TINY
        slopes = terms * scatter.strength_log_std[which] / holding[:, None]
        fall = np.empty_like(u)
        fall[:, 0], fall[:, 1:-2] = -common * slopes.sum(axis=1), -own * slopes
        fall[:, -2] = self.dead * scatter.dead_std / np.where(dead > 0, pushing, holding)
        fall[:, -1] = live * scatter.live_log_std / pushing + _TINY
        length = np.sqrt((fall * fall).sum(axis=1))
        return np.log(holding / pushing) / length, fall / length[:, None]


class Label(NamedTuple):
    """What a mode is called, and where its sections lie, the main one first."""

    name: str
    place: str
    locations: tuple[float, ...]


@dataclass(frozen=True)
class Modes:
    """A series system. A mode fails when both its margins have; they may be one and the same."""

    margins: Linear
    pairs: Ints  # (mode, 2)
    labels: tuple[Label, ...]

    def __len__(self) -> int:
        return len(self.pairs)

    def __getitem__(self, modes: Ints) -> "Modes":
        used, pairs = np.unique(self.pairs[modes], return_inverse=True)
        labels = tuple(self.labels[it] for it in modes.tolist())
        return Modes(self.margins[used], pairs.reshape(-1, 2), labels)

    @classmethod
    def of(cls, labels: Sequence[Label], first: Linear, second: Linear | None = None) -> Self:
        rows = np.arange(len(first))
        if second is None:
            return cls(first, np.column_stack([rows, rows]), tuple(labels))
        pairs = np.column_stack([rows, rows + len(rows)])
        return cls(Linear.join([first, second]), pairs, tuple(labels))

    @classmethod
    def join(cls, parts: Sequence["Modes"]) -> Self:
        starts = np.cumsum([0, *(len(it.margins) for it in parts[:-1])])
        return cls(
            Linear.join([it.margins for it in parts]),
            np.concatenate([it.pairs + start for it, start in zip(parts, starts, strict=True)]),
            tuple(label for it in parts for label in it.labels),
        )

    def of_strengths(self, which: Ints) -> Self:
        """With only these strengths, in this order."""
        margins = replace(self.margins, strength=self.margins.strength[:, which])
        return replace(self, margins=margins)

    def capacity(self, strengths: Floats, dead: Floats) -> Floats:
        """The multiple of the live load that fails each mode, by block, mode and draw."""
        each = self.margins.capacity(strengths, dead)
        return np.maximum(each[:, self.pairs[:, 0]], each[:, self.pairs[:, 1]])

    def nominal_load(self) -> float:
        """The multiple of the live load that fails the system, with nothing random or factored."""
        ones = np.ones((1, self.margins.strength.shape[1], 1))
        return float(self.capacity(ones, ones[:, 0]).min())

    def rough_load(self, scatter: Scatter, beta: float) -> float:
        """Nearly the multiple of the live load at which the weakest mode has this index."""
        return float(self.margins.rough_loads(scatter, beta)[self.pairs].max(axis=1).min())
