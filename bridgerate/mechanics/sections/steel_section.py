"""A steel I-section, alone or with a concrete slab on its compressed flange."""

import math
from dataclasses import dataclass
from functools import cached_property

from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.shapes import Rectangle


@dataclass(frozen=True)
class Plate:
    """A flange, a slab or a web. A web's `width` is its height between the flanges."""

    width: float
    thickness: float

    @property
    def lateral_inertia(self) -> float:
        """A flange's second moment of area about the plane of the web."""
        return self.thickness * self.width**3 / 12


@dataclass(frozen=True)
class Elastic:
    """Elastic properties in steel units. `axis` is measured down from the top of the steel."""

    axis: float
    inertia: float

    def stress(self, depth: float) -> float:
        """The stress at this depth under a unit moment, tension positive."""
        return (depth - self.axis) / self.inertia

    def section_modulus(self, depth: float) -> float:
        """The moment for a unit tension at this depth: negative above the axis, infinite on it."""
        return self.inertia / (depth - self.axis) if depth != self.axis else math.inf


@dataclass(frozen=True)
class Plastic:
    """The fully plastic state. `axis` is measured down from the top of the steel."""

    axis: float
    moment: float


@dataclass(frozen=True)
class ISection:
    """Three plates, of which `top` is the compression flange."""

    top: Plate
    web: Plate
    bottom: Plate

    @cached_property
    def shape(self) -> list[Rectangle]:
        return shapes.stack(
            [
                (self.top.width, self.top.thickness),
                (self.web.thickness, self.web.width),
                (self.bottom.width, self.bottom.thickness),
            ]
        )

    @property
    def height(self) -> float:
        return self.shape[-1].bottom

    @property
    def flange_distance(self) -> float:
        """The distance between the flanges' centres."""
        return self.height - (self.top.thickness + self.bottom.thickness) / 2

    @property
    def area(self) -> float:
        return shapes.area(self.shape)

    @property
    def torsion_constant(self) -> float:
        """Saint-Venant's J, with the correction for the flanges' edges."""
        flanges = sum(
            flange.width * flange.thickness**3 * (1 - 0.63 * flange.thickness / flange.width)
            for flange in (self.top, self.bottom)
        )
        return (self.web.width * self.web.thickness**3 + flanges) / 3

    def upside_down(self) -> "ISection":
        """This section in hogging, with its bottom flange as the compression flange."""
        return ISection(self.bottom, self.web, self.top)

    def web_above(self, axis: float) -> float:
        """The height of web above an axis, which is the part in compression."""
        return min(max(axis - self.top.thickness, 0.0), self.web.width)

    def elastic(self, slab: Plate | None = None, modular_ratio: float = 1.0) -> Elastic:
        """The steel alone, or with a slab, whose concrete below the neutral axis is cracked."""
        if slab is None:
            return Elastic(shapes.centroid(self.shape), shapes.inertia(self.shape))
        deck = [Rectangle(slab.width / modular_ratio, -slab.thickness, 0.0)]

        def uncracked(axis: float) -> list[Rectangle]:
            return [*shapes.above(deck, axis), *self.shape]

        def first_moment(below_slab_top: float) -> float:
            axis = below_slab_top - slab.thickness
            return shapes.first_moment(uncracked(axis), axis)

        axis = shapes.neutral_axis(first_moment, slab.thickness + self.height) - slab.thickness
        return Elastic(axis, shapes.inertia(uncracked(axis), axis))

    def plastic(
        self, yield_strength: float, slab: Plate | None = None, slab_stress: float = 0.0
    ) -> Plastic:
        """The state with all the steel at yield, and the slab above the axis at `slab_stress`."""
        slab_depth = slab.thickness if slab else 0.0
        deck = [Rectangle(slab.width, -slab_depth, 0.0)] if slab else []

        def net_compression(below_slab_top: float) -> float:
            axis = below_slab_top - slab_depth
            steel = 2 * shapes.area(shapes.above(self.shape, axis)) - self.area
            return yield_strength * steel + slab_stress * shapes.area(shapes.above(deck, axis))

        axis = shapes.neutral_axis(net_compression, slab_depth + self.height) - slab_depth
        compressed = shapes.first_moment(shapes.above(self.shape, axis), axis)
        steel = 2 * compressed - shapes.first_moment(self.shape, axis)
        concrete = shapes.first_moment(shapes.above(deck, axis), axis)
        return Plastic(axis, yield_strength * steel + slab_stress * concrete)
