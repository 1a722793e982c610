"""Vehicles on influence lines that are known at equal steps, with the place of every load.

With those places, other effects can be read as they act together with the greatest one.
`lines` is by step and line, and off its ends a line is 0.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

import numpy as np
from numpy.typing import NDArray

from bridgerate.arrays import Floats, Ints
from bridgerate.mechanics.beams.trains import Train

Lines = NDArray[np.float32]
_NEARLY = 0.1  # of a step


def steps_within(distance: float, step: float) -> int:
    """The distance in steps, rounded towards 0: loads closer together are the safe side."""
    return int(distance / step + math.copysign(_NEARLY, distance))


@dataclass(frozen=True)
class Group:
    """Point loads a whole number of steps apart. A track is a row of them."""

    offsets: tuple[int, ...]
    weights: tuple[float, ...]

    @classmethod
    def of(cls, train: Train, step: float) -> Self:
        """The train on whole steps. Loads move towards the one nearest the centre of gravity."""
        offsets, weights = list[int](), list[float]()
        middles = np.array([load.start + load.length / 2 for load in train.loads])
        centre = np.average(middles, weights=[load.weight for load in train.loads])
        middles -= middles[np.abs(middles - centre).argmin()]
        for load, middle in zip(train.loads, middles.tolist(), strict=True):
            count = max(1, int(load.length / step + 0.5))
            first = steps_within(middle, step) - (count - 1) // 2
            offsets += range(first, first + count)
            weights += [load.weight / count] * count
        return cls(tuple(offset - min(offsets) for offset in offsets), tuple(weights))

    @property
    def length(self) -> int:
        return max(self.offsets)

    def turned(self) -> "Group":
        return Group(
            tuple(self.length - offset for offset in self.offsets[::-1]), self.weights[::-1]
        )

    def effect_curve(self, lines: Lines, margin: int) -> Lines:
        """The effect with the first load at each step, from `margin` steps before the line."""
        total = np.zeros((len(lines) + margin, lines.shape[1]), np.float32)
        weighted, last = lines, 1.0
        for offset, weight in zip(self.offsets, self.weights, strict=True):
            weighted, last = weighted if weight == last else np.float32(weight) * lines, weight
            total[margin - offset : margin - offset + len(lines)] += weighted
        return total


@dataclass(frozen=True)
class Pattern:
    """One group; a convoy of it; or two groups. `clear` is the least and most steps between.

    With `piers`, the step at which each further span begins, the groups stand in different spans.
    """

    first: Group
    second: Group | None = None
    clear: tuple[int, int] | None = None
    piers: tuple[int, ...] = ()

    def greatest(self, lines: Lines) -> Floats:
        """The greatest effect on each line, at least 0, facing either way."""
        effect: Floats = np.max(
            [facing._totals(lines)[0].max(axis=0) for facing in self._facings()], 0
        )
        return effect

    def loads(self, lines: Lines) -> tuple[Ints, Ints, Floats]:
        """The line, step and weight of every load that gives it."""
        facings = self._facings()
        totals = [facing._totals(lines) for facing in facings]
        greatest = np.array([total.max(axis=0) for total, _ in totals])
        best = np.where(greatest.max(axis=0) > 0, greatest.argmax(axis=0), -1)
        placed = []
        for number, facing in enumerate(facings):
            facing_lines = np.flatnonzero(best == number)
            for group, which, start in facing._starts(
                *(total.T[facing_lines] for total in totals[number])
            ):
                steps = start[:, None] + group.offsets - self._margin
                placed.append(np.broadcast_arrays(facing_lines[which, None], steps, group.weights))
        line, step, weight = (
            np.concatenate([part[n].ravel() for part in placed]) for n in range(3)
        )
        on = (step >= 0) & (step < len(lines))
        return line[on], step[on], weight[on]

    @property
    def _margin(self) -> int:
        """Room before the line for every load to be off it."""
        if self.second is None or self.clear is None:
            return self.first.length + 1
        return self.first.length + self.clear[0] + self.second.length + 1

    def _facings(self) -> list["Pattern"]:
        first, second = self.first.turned(), self.second and self.second.turned()
        other = replace(self, first=second, second=first) if second else replace(self, first=first)
        return list(dict.fromkeys([self, other]))

    def _totals(self, lines: Lines) -> tuple[Lines, Lines]:
        """By the first group's place: its effect with the best of what lies beyond it; and the
        effects that this best is chosen from.
        """
        totals = self.first.effect_curve(lines, self._margin)
        if self.clear is None:
            return totals, totals
        least, most = (self.first.length + clear for clear in self.clear)
        other = self.second.effect_curve(lines, self._margin) if self.second else totals
        if self.piers:
            for start, end in pairwise([0, *(self._margin + pier for pier in self.piers)]):
                totals[start:end] += other[end:].max(axis=0, initial=0)
        elif most < len(totals):
            totals[: len(totals) - least] += _window(other[least:], most - least + 1)
        else:
            beyond = np.zeros_like(totals[0])
            for step in reversed(range(len(totals) - least)):
                totals[step] += np.maximum(beyond, other[step + least], out=beyond)
        return totals, other

    def _starts(self, totals: Lines, other: Lines) -> Iterator[tuple[Group, Ints, Ints]]:
        """Each group that is placed: the lines that have it, and where it starts on them.

        Here the arrays are by line and step.
        """
        which, start, steps = np.arange(len(totals)), totals.argmax(1), np.arange(totals.shape[1])
        yield self.first, which, start
        while self.clear and len(which):
            least, most = (start[:, None] + self.first.length + clear for clear in self.clear)
            if self.piers:
                edges = np.array([*(self._margin + pier for pier in self.piers), len(steps)])
                least = edges[np.searchsorted(edges, start, side="right")][:, None]
            options = np.where((steps >= least) & (steps <= most), other[which], -np.inf)
            # A group that relieves is left off the end, if it can be that far away.
            kept = (options.max(axis=1) > 0) | (most[:, 0] < len(steps))
            which, start = which[kept], options.argmax(axis=1)[kept]
            yield self.second or self.first, which, start
            if self.second:
                return


def _window(values: Lines, width: int) -> Lines:
    """The greatest of each value and those that follow it, so many in all, with 0 off the end."""
    best = np.concatenate([values, np.zeros_like(values, shape=(width, values.shape[1]))])
    covered = 1
    while covered < width:
        reach = min(covered, width - covered)
        best, covered = np.maximum(best[:-reach], best[reach:]), covered + reach
    return best[: len(values)]


def side_by_side(effect: Floats, y: Floats, pitch: float, count: int) -> tuple[Floats, Ints]:
    """The greatest sum from up to so many of the places y, at least `pitch` apart.

    The last axis of `effect` runs over y, which is in order. Returns the sums, and the places
    taken on a first axis, with -1 for a vehicle that is left off.
    """
    room = np.searchsorted(y, y - pitch + 1e-6, side="right")  # how many places leave room
    totals = [effect]
    for _ in range(count - 1):
        so_far = np.maximum.accumulate(np.maximum(totals[-1], 0), axis=-1)
        totals.append(effect + np.where(room > 0, so_far[..., room - 1], 0))
    taken, free = [], np.full(effect.shape[:-1], len(y))
    for total in reversed(totals):
        options = np.where(np.arange(len(y)) < free[..., None], total, 0)
        taken.append(np.where(options.max(axis=-1) > 0, options.argmax(axis=-1), -1))
        free = np.where(taken[-1] >= 0, room[taken[-1]], 0)
    return np.maximum(totals[-1].max(axis=-1), 0), np.array(taken)
