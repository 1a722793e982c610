"""A girder's distribution factor if the deck is hinged over every girder.

`lines` are the positions across the deck of wheel lines or tracks, each half a vehicle.
"""

from collections.abc import Sequence
from typing import TypeVar

from bridgerate.arrays import Floats

Across = TypeVar("Across", float, Floats)


def interior_factor(spacing: float, lines: Sequence[float]) -> float:
    """The greatest factor wherever the group stands, which has one line over the girder."""
    return max(
        sum(max(0.0, 1 - abs(line - girder) / spacing) for line in lines) / 2 for girder in lines
    )


def exterior_factor(spacing: float, lines: Sequence[float]) -> float:
    """The factor for lines measured inwards from the girder; on the overhang they are negative."""
    return sum(max(0.0, 1 - line / spacing) for line in lines) / 2


def rigid_factor(girders: int, spacing: float, lines: Sequence[float]) -> float:
    """The exterior girder's factor at the other extreme: a deck that only sinks and tilts."""
    half = (girders - 1) * spacing / 2
    return sum(tilting_factor(girders, spacing, half, half - line) for line in lines) / 2


def tilting_factor(girders: int, spacing: float, girder: float, load: Across) -> Across:
    """The part of a point load that a girder of a rigid deck takes. Both are from its centre."""
    squares = spacing**2 * girders * (girders**2 - 1) / 12
    return 1 / girders + girder * load / squares
