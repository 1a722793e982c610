"""The share of a vehicle that reaches a girder if the deck is hinged over every girder.

`lines` are the positions across the deck of wheel lines or tracks, each half a vehicle.
"""

from collections.abc import Sequence
from typing import TypeVar

from bridgerate.arrays import Floats

Across = TypeVar("Across", float, Floats)


def interior_share(spacing: float, lines: Sequence[float]) -> float:
    """The greatest share wherever the group stands, which has one line over the girder."""
    return max(
        sum(max(0.0, 1 - abs(line - girder) / spacing) for line in lines) / 2 for girder in lines
    )


def exterior_share(spacing: float, lines: Sequence[float]) -> float:
    """Lines are measured inwards from the girder; those on the overhang are negative."""
    return sum(max(0.0, 1 - line / spacing) for line in lines) / 2


def rigid_share(girders: int, spacing: float, lines: Sequence[float]) -> float:
    """The exterior girder's share at the other extreme: a deck that only sinks and tilts."""
    half = (girders - 1) * spacing / 2
    return sum(tilting_share(girders, spacing, half, half - line) for line in lines) / 2


def tilting_share(girders: int, spacing: float, girder: float, load: Across) -> Across:
    """Of a point load on such a deck. The girder and the load are measured from its centre."""
    squares = spacing**2 * girders * (girders**2 - 1) / 12
    return 1 / girders + girder * load / squares
