"""Cross-sections whose width varies with depth: polygons with holes, as stacks of trapezoids."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.sections.shapes import Shape

Ring = Sequence[tuple[float, float]]  # corners, each as (across, depth)

_TOUCHING = 1e-9


@dataclass(frozen=True)
class Trapezoid:
    top: float
    bottom: float
    top_width: float
    bottom_width: float
    middles: tuple[float, ...] = (0.0,)  # of its material across the section, at some depths


@dataclass(frozen=True)
class Profile:
    """Trapezoids, each beneath the one before, from depth 0."""

    strips: tuple[Trapezoid, ...]

    @property
    def height(self) -> float:
        return self.strips[-1].bottom

    @cached_property
    def area(self) -> float:
        return float(self.above(np.array(self.height))[0])

    @cached_property
    def centroid(self) -> float:
        return float(self.above(np.array(self.height))[1]) / self.area

    @property
    def skew(self) -> float:
        """How far the middle of the material wanders across the section; 0 if it is symmetric."""
        return float(np.ptp([middle for strip in self.strips for middle in strip.middles]))

    def above(self, depth: Floats) -> tuple[Floats, Floats]:
        """The area above a depth within the section, and its first moment about depth 0."""
        strip = np.searchsorted(self._table[0, 1:], depth)
        top, width, flare, area, moment = self._table[:, strip]
        more_area, more_moment = _integrals(top, width, flare, depth - top)
        return area + more_area, moment + more_moment

    @cached_property
    def _table(self) -> Floats:
        """A column for each strip: its top, width and flare, and the area and moment above it."""
        top, bottom, width, end = np.array(
            [
                (strip.top, strip.bottom, strip.top_width, strip.bottom_width)
                for strip in self.strips
            ]
        ).T
        flare = (end - width) / (bottom - top)
        before = (
            np.cumsum(integral) - integral
            for integral in _integrals(top, width, flare, bottom - top)
        )
        return np.array([top, width, flare, *before])


def of_rectangles(shape: Shape) -> Profile:
    return Profile(
        tuple(
            Trapezoid(rectangle.top, rectangle.bottom, rectangle.width, rectangle.width)
            for rectangle in shape
        )
    )


def of_polygon(outline: Ring, holes: Sequence[Ring] = ()) -> Profile:
    """The profile of a polygon, its corners either way round. A ValueError says what is wrong."""
    rings = [outline, *holes]
    edges = [edge for ring in rings for edge in pairwise([*ring, ring[0]])]
    depths = sorted({depth for ring in rings for _, depth in ring})
    strips = []
    for top, bottom in pairwise(depths):
        if bottom - top < _TOUCHING:
            continue
        levels, middle = top + (bottom - top) * np.array([0, 0.25, 0.75, 1]), (top + bottom) / 2
        cuts = [
            x0 + (x1 - x0) * (levels - y0) / (y1 - y0)
            for (x0, y0), (x1, y1) in edges
            if min(y0, y1) < middle < max(y0, y1)
        ]
        sides = np.array(sorted(cuts, key=np.sum)).reshape(-1, len(levels))
        if (np.diff(sides, axis=0) < -_TOUCHING).any():
            raise ValueError("has edges that cross: list the corners in order round each ring")
        left, right = sides[::2], sides[1::2]
        widths = (right - left).sum(axis=0)
        if widths.max() < _TOUCHING:
            raise ValueError(f"has no concrete at a depth of {middle:g} m")
        middles = (right**2 - left**2).sum(axis=0)[1:3] / (2 * widths[1:3])
        strips.append(Trapezoid(top, bottom, widths[0], widths[-1], tuple(middles)))
    if not strips:
        raise ValueError("has no depth")
    profile = Profile(tuple(strips))
    if not np.isclose(profile.area, _enclosed(outline) - sum(map(_enclosed, holes))):
        raise ValueError("crosses itself, or has a hole outside it or on another hole")
    return profile


def _enclosed(ring: Ring) -> float:
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]]))) / 2


def _integrals(top: Floats, width: Floats, flare: Floats, height: Floats) -> tuple[Floats, Floats]:
    area = height * (width + flare * height / 2)
    return area, area * top + height**2 * (width / 2 + flare * height / 3)
