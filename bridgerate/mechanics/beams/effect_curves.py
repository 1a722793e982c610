"""The effect at a section as a train passes: a piecewise polynomial in the train's position.

Its pieces end where a load meets a knot of the influence line, so its maxima lie at the ends of
pieces or at roots of their slopes. They are solved for, and the train is never stepped.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.mechanics.beams import by_row, polynomials
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.trains import Train

TOUCH = 1e-8  # m; positions closer than this are one position


@dataclass(frozen=True)
class Peaks:
    """Local maxima: the piece and row of each, the train's position, and the effect."""

    piece: Ints
    row: Ints
    position: Floats
    effect: Floats


@dataclass(frozen=True)
class EffectCurves:
    """Effect against a train's position, as polynomial pieces sorted by row and then position.

    A row is one train on one line. Position is that of the train's first contact point, measured
    from the line's section.
    """

    row: Ints
    low: Floats
    high: Floats
    coefficients: Floats

    def __getitem__(self, which: Ints) -> "EffectCurves":
        coefficients = self.coefficients.take(which, axis=1)
        return EffectCurves(self.row[which], self.low[which], self.high[which], coefficients)

    def peaks(self, floor: float) -> Peaks:
        """The local maxima of each piece that are above the floor."""
        piece, position = polynomials.local_maxima(self.coefficients, self.low, self.high)
        effect = polynomials.evaluate(self.coefficients.take(piece, axis=1), position)
        keep = np.flatnonzero(effect > floor)
        piece = piece[keep]
        return Peaks(piece, self.row[piece], position[keep], effect[keep])

    def holding(self, peaks: Peaks) -> "EffectCurves":
        """Only the pieces in which these peaks lie."""
        return self[np.flatnonzero(np.bincount(peaks.piece))]

    def followed_by(self, other: "EffectCurves", distance: Floats) -> "EffectCurves":
        """The sum with another train held a distance (one per row) further on, where both have
        pieces.
        """
        ahead = distance[self.row]
        first = by_row.search(other.row, other.high, self.row, self.low + ahead)
        last = by_row.search(other.row, other.low, self.row, self.high + ahead)
        mine, theirs = by_row.in_ranges(first, last)
        a, b, ahead = self[mine], other[theirs], ahead[mine]
        low, high = np.maximum(a.low, b.low - ahead), np.minimum(a.high, b.high - ahead)
        summed = a.coefficients + polynomials.shifted(b.coefficients, ahead)
        return EffectCurves(a.row, low, high, summed)[np.flatnonzero(high - low > TOUCH)]


def effect_curves(lines: InfluenceLines, trains: Sequence[Train]) -> EffectCurves:
    """The curve of each train on each line; train t on line r is row t * len(lines) + r.

    The trains must have equally many edges.
    """
    edges = np.array([train.edges for train in trains])
    offset, point, step = edges.T.swapaxes(1, 2)[..., None, None, :]
    # Axes from here on: power, train, line, knot, edge.
    jumps = lines.jumps[:, None, :, :, None]
    terms = jumps * point
    if step.any():
        spread = -polynomials.integral(jumps) * step
        spread[:-1] += terms
        terms = spread
    events = (lines.knots[None, :, :, None] - offset).reshape(len(trains) * len(lines), -1)
    rows, count = events.shape
    order = (np.argsort(events, axis=1) + count * np.arange(rows)[:, None]).ravel()
    events = events.ravel()[order]
    terms = polynomials.shifted(terms.reshape(len(terms), -1).take(order, axis=1), -events)
    coefficients = terms.reshape(-1, rows, count).cumsum(axis=2).reshape(len(terms), -1)
    lengths = np.diff(events)
    lengths[count - 1 :: count] = 0  # from one row to the next
    piece = np.flatnonzero(lengths > TOUCH)
    return EffectCurves(
        piece // count, events[piece], events[piece + 1], coefficients.take(piece, axis=1)
    )
