"""A steel I-section, alone or with a concrete slab on its compressed flange."""

from dataclasses import dataclass
from functools import cached_property

from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.shapes import Rectangle


@dataclass(frozen=True)
class Plate:
    """For a web, `width` is its height between the flanges."""

    width: float
    thickness: float


@dataclass(frozen=True)
class Elastic:
    """Elastic properties in steel units. `axis` is measured down from the top of the steel."""

    axis: float
    inertia: float

    def stress(self, depth: float) -> float:
        """The stress at this depth under a unit moment, tension positive."""
        return (depth - self.axis) / self.inertia


@dataclass(frozen=True)
class Plastic:
    """The fully plastic state. `axis` is measured down from the top of the steel."""

    axis: float
    moment: float


@dataclass(frozen=True)
class ISection:
    """`top` is the compressed flange."""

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
    def area(self) -> float:
        return shapes.area(self.shape)

    @property
    def torsion_constant(self) -> float:
        """Saint-Venant's J, with the correction for the flanges' edges."""
        flanges = sum(
            f.width * f.thickness**3 * (1 - 0.63 * f.thickness / f.width)
            for f in (self.top, self.bottom)
        )
        return (self.web.width * self.web.thickness**3 + flanges) / 3

    def upside_down(self) -> "ISection":
        """The same section bent the other way."""
        return ISection(self.bottom, self.web, self.top)

    def web_above(self, axis: float) -> float:
        """The height of web above an axis, which is the part in compression."""
        return min(max(axis - self.top.thickness, 0.0), self.web.width)

    def elastic(self, slab: Plate | None = None, modular_ratio: float = 1.0) -> Elastic:
        """With a slab, whatever part of it lies below the neutral axis is cracked."""
        if slab is None:
            return Elastic(shapes.centroid(self.shape), shapes.inertia(self.shape))
        deck = [Rectangle(slab.width / modular_ratio, -slab.thickness, 0.0)]

        def acting(axis: float) -> list[Rectangle]:
            return [*shapes.above(deck, axis), *self.shape]

        axis = -slab.thickness + shapes.neutral_axis(
            lambda c: shapes.first_moment(acting(c - slab.thickness), c - slab.thickness),
            slab.thickness + self.height,
        )
        return Elastic(axis, shapes.inertia(acting(axis), axis))

    def plastic(
        self, yield_strength: float, slab: Plate | None = None, slab_stress: float = 0.0
    ) -> Plastic:
        """All the steel at yield, and the slab above the axis at `slab_stress`."""
        cover = slab.thickness if slab else 0.0
        deck = [Rectangle(slab.width, -cover, 0.0)] if slab else []

        def net(axis: float) -> float:
            steel = 2 * shapes.area(shapes.above(self.shape, axis)) - self.area
            return yield_strength * steel + slab_stress * shapes.area(shapes.above(deck, axis))

        axis = -cover + shapes.neutral_axis(lambda c: net(c - cover), cover + self.height)
        compressed = shapes.first_moment(shapes.above(self.shape, axis), axis)
        steel = 2 * compressed - shapes.first_moment(self.shape, axis)
        concrete = shapes.first_moment(shapes.above(deck, axis), axis)
        return Plastic(axis, yield_strength * steel + slab_stress * concrete)
