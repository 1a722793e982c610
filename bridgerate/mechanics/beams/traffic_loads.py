"""The exact greatest effects of code loadings: lane loads, and two groups of axles whose
distance apart is free within limits.
"""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.beams import polynomials
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.passage import by_row, in_ranges, passages
from bridgerate.mechanics.beams.trains import Train


def adverse_areas(lines: InfluenceLines) -> Floats:
    """The effect of a unit uniform load that lies only where the line is positive."""
    pieces = passages(lines, [Train.of([1.0], [])])
    every = np.arange(len(pieces.row))
    cuts = [(every, pieces.low), (every, pieces.high)]
    cuts += [
        polynomials.falling_roots(sign * pieces.coefficients, pieces.low, pieces.high)
        for sign in (1, -1)
    ]
    ordered = np.sort(np.concatenate([by_row(*cut) for cut in cuts]))
    piece = ordered.real.astype(np.intp)
    primitive = polynomials.integral(pieces.coefficients)[:, piece]
    areas = np.diff(polynomials.evaluate(primitive, ordered.imag)) * (np.diff(piece) == 0)
    totals = np.bincount(pieces.row[piece[1:]], np.maximum(areas, 0), minlength=len(lines))
    return totals.astype(float)


@dataclass(frozen=True)
class Pair:
    """Two trains with `least` to `most` clear between them, and if `supports` are given, with
    their first loads in different spans.
    """

    first: Train
    second: Train
    least: float
    most: float = np.inf
    supports: tuple[float, ...] = ()

    def turned(self) -> "Pair":
        return Pair(self.second.turned(), self.first.turned(), self.least, self.most, self.supports)

    def greatest(self, lines: InfluenceLines) -> Floats:
        """The greatest effect on each line, in either direction."""
        effect: Floats = np.maximum(self._best(lines)[0], self.turned()._best(lines)[0])
        return effect

    def worst_placing(self, line: InfluenceLines) -> Train:
        """The loads where they have that effect on one line, measured along the beam."""
        found = [(pair._best(line)[:, 0], pair) for pair in (self, self.turned())]
        (_, first, second), pair = max(found, key=lambda it: it[0][0])
        at = line.sections[0]
        return Train(pair.first.moved(at + first).loads + pair.second.moved(at + second).loads)

    def _best(self, lines: InfluenceLines) -> Floats:
        """The effect and the two trains' positions, by line.

        Either the gap is at one of its limits, or each train is at a local maximum of its own.
        """
        length = self.first.length
        rows, found = [np.arange(len(lines))], [np.zeros((3, len(lines)))]
        for gap in () if self.supports else {self.least, self.most} - {np.inf}:
            rigid = Train(self.first.loads + self.second.moved(length + gap).loads)
            peaks = passages(lines, [rigid]).peaks(0.0)
            rows.append(peaks.row)
            found.append(np.array([peaks.effect, peaks.position, peaks.position + length + gap]))

        a, b = (passages(lines, [it]).peaks(-np.inf) for it in (self.first, self.second))
        order = np.argsort(keys := by_row(b.row, b.position))
        nearest, furthest = (
            np.searchsorted(keys[order], by_row(a.row, a.position + length + min(gap, 1e9)))
            for gap in (self.least, self.most)
        )
        i, j = in_ranges(nearest, furthest)
        free = np.array([a.effect[i] + b.effect[order[j]], a.position[i], b.position[order[j]]])
        if self.supports:
            spans = np.searchsorted(self.supports, free[1:] + lines.sections[a.row[i]])
            free[0] *= spans[0] != spans[1]

        row, options = np.concatenate([*rows, a.row[i]]), np.concatenate([*found, free], axis=1)
        ranked = np.lexsort((options[0], row))
        return options[:, ranked[np.searchsorted(row[ranked], rows[0], side="right") - 1]]
