"""The plain shapes in which a type of bridge gives its cross-section to be drawn."""

from dataclasses import dataclass
from typing import Literal

DrawnMaterial = Literal["concrete", "precast", "steel", "timber"]


@dataclass(frozen=True)
class Shape:
    """A polygon of one material. A corner is its distance across from the centre of the deck, and
    its depth below the top of the deck.
    """

    material: DrawnMaterial
    corners: tuple[tuple[float, float], ...]


def rectangle(
    material: DrawnMaterial, *, width: float, height: float, centre: float = 0.0, top: float = 0.0
) -> Shape:
    """Return an upright rectangle, by default centred on the deck and level with its top."""
    left, right, bottom = centre - width / 2, centre + width / 2, top + height
    return Shape(material, ((left, bottom), (right, bottom), (right, top), (left, top)))


def centres(count: int, spacing: float) -> list[float]:
    """Return where evenly spaced members lie, measured from the centre of the deck."""
    return [index * spacing - (count - 1) * spacing / 2 for index in range(count)]
