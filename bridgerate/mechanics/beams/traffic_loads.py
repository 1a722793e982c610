"""The exact greatest effects of code loadings: lane loads, and two groups of axles whose
distance apart is free within limits.
"""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.beams import by_row, polynomials
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.effect_curves import effect_curves
from bridgerate.mechanics.beams.trains import Train


def adverse_areas(lines: InfluenceLines) -> Floats:
    """The effect of a unit uniform load that lies only where the line is positive."""
    pieces = effect_curves(lines, [Train.of([1.0], [])])
    indices = np.arange(len(pieces.row))
    cuts = [(indices, pieces.low), (indices, pieces.high)]
    cuts += [
        polynomials.falling_roots(sign * pieces.coefficients, pieces.low, pieces.high)
        for sign in (1, -1)
    ]
    piece, position = (np.concatenate(column) for column in zip(*cuts, strict=True))
    order = by_row.order(piece, position)
    piece, position = piece[order], position[order]
    primitive = polynomials.integral(pieces.coefficients)[:, piece]
    areas = np.diff(polynomials.evaluate(primitive, position)) * (np.diff(piece) == 0)
    totals = np.bincount(pieces.row[piece[1:]], np.maximum(areas, 0), minlength=len(lines))
    return totals.astype(float)


@dataclass(frozen=True)
class TrainPair:
    """Two trains with `least` to `most` clear between them, and if `supports` are given, with
    their first loads in different spans.
    """

    first: Train
    second: Train
    least: float
    most: float = np.inf
    supports: tuple[float, ...] = ()

    def turned(self) -> "TrainPair":
        return TrainPair(
            self.second.turned(), self.first.turned(), self.least, self.most, self.supports
        )

    def greatest(self, lines: InfluenceLines) -> Floats:
        """The greatest effect on each line, in either direction."""
        effect: Floats = np.maximum(self._best(lines)[0], self.turned()._best(lines)[0])
        return effect

    def worst_position(self, line: InfluenceLines) -> Train:
        """The loads where they have that effect on one line, measured along the beam."""
        options = [(pair._best(line)[:, 0], pair) for pair in (self, self.turned())]
        (_, first, second), pair = max(options, key=lambda option: option[0][0])
        section = line.sections[0]
        return Train(
            pair.first.moved(section + first).loads + pair.second.moved(section + second).loads
        )

    def _best(self, lines: InfluenceLines) -> Floats:
        """The effect and the two trains' positions, by line.

        Either the gap is at one of its limits, or each train is at a local maximum of its own.
        """
        length = self.first.length
        rows, candidates = [np.arange(len(lines))], [np.zeros((3, len(lines)))]
        for gap in () if self.supports else {self.least, self.most} - {np.inf}:
            rigid = Train(self.first.loads + self.second.moved(length + gap).loads)
            peaks = effect_curves(lines, [rigid]).peaks(0.0)
            rows.append(peaks.row)
            candidates.append(
                np.array([peaks.effect, peaks.position, peaks.position + length + gap])
            )

        a, b = (effect_curves(lines, [train]).peaks(-np.inf) for train in (self.first, self.second))
        order = by_row.order(b.row, b.position)
        nearest, furthest = (
            by_row.search(b.row[order], b.position[order], a.row, a.position + length + gap)
            for gap in (self.least, self.most)
        )
        i, j = by_row.in_ranges(nearest, furthest)
        free = np.array([a.effect[i] + b.effect[order[j]], a.position[i], b.position[order[j]]])
        if self.supports:
            spans = np.searchsorted(self.supports, free[1:] + lines.sections[a.row[i]])
            free[0] *= spans[0] != spans[1]

        row, options = (
            np.concatenate([*rows, a.row[i]]),
            np.concatenate([*candidates, free], axis=1),
        )
        ranked = np.lexsort((options[0], row))
        return options[:, ranked[np.searchsorted(row[ranked], rows[0], side="right") - 1]]
