"""A reinforced concrete section in bending: at failure, and cracked but elastic."""

from dataclasses import dataclass
from functools import cached_property

from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.bars import bar_stress
from bridgerate.mechanics.sections.shapes import Rectangle


@dataclass(frozen=True)
class Bars:
    """A layer of bars: total area, and depth from the compressed face."""

    area: float
    depth: float


@dataclass(frozen=True)
class Concrete:
    """At failure a uniform `block_stress` acts over `block_depth` times the neutral axis depth."""

    modulus: float
    block_stress: float
    block_depth: float
    crushing_strain: float


@dataclass(frozen=True)
class Failure:
    moment: float
    neutral_axis: float
    bar_strain: float  # in the deepest layer


@dataclass(frozen=True)
class ConcreteSection:
    """Plane sections stay plane, concrete takes no tension, and bars are elastic-plastic."""

    shape: tuple[Rectangle, ...]
    bars: tuple[Bars, ...]
    concrete: Concrete
    bar_strength: float
    bar_modulus: float

    @property
    def height(self) -> float:
        return self.shape[-1].bottom

    def upside_down(self) -> "ConcreteSection":
        """The same section bent the other way."""
        shape = shapes.stack((r.width, r.bottom - r.top) for r in reversed(self.shape))
        bars = tuple(Bars(it.area, self.height - it.depth) for it in self.bars)
        return ConcreteSection(
            tuple(shape), bars, self.concrete, self.bar_strength, self.bar_modulus
        )

    @cached_property
    def failure(self) -> Failure:
        """The state in which the concrete crushes, by strain compatibility."""
        axis = shapes.neutral_axis(lambda c: sum(f for f, _ in self._forces(c)), self.height)
        return Failure(
            moment=-sum(force * depth for force, depth in self._forces(axis)),
            neutral_axis=axis,
            bar_strain=-self._strain(self._deepest, axis),
        )

    def elastic_moment(self, bar_stress: float, concrete_stress: float) -> float:
        """The moment at which the cracked section first reaches either stress."""
        axis, inertia = self._cracked
        return inertia * min(
            concrete_stress / axis, bar_stress / (self._modular_ratio * (self._deepest - axis))
        )

    def elastic_strain(self, depth: float) -> float:
        """The cracked section's strain at this depth under a unit moment; tension is positive."""
        axis, inertia = self._cracked
        return (depth - axis) / (self.concrete.modulus * inertia)

    @property
    def _deepest(self) -> float:
        return max(layer.depth for layer in self.bars)

    @property
    def _modular_ratio(self) -> float:
        return self.bar_modulus / self.concrete.modulus

    def _strain(self, depth: float, axis: float) -> float:
        return self.concrete.crushing_strain * (axis - depth) / axis

    def _forces(self, axis: float) -> list[tuple[float, float]]:
        """Each force at failure, compression positive, with its depth."""
        block = shapes.above(self.shape, self.concrete.block_depth * axis)
        forces = [(self.concrete.block_stress * r.area, r.centre) for r in block]
        for layer in self.bars:
            elastic = self.bar_modulus * self._strain(layer.depth, axis)
            stress = bar_stress(elastic, self.bar_strength, self.concrete.block_stress, min, max)
            forces.append((stress * layer.area, layer.depth))
        return forces

    @cached_property
    def _cracked(self) -> tuple[float, float]:
        """The neutral axis and second moment of area of the section transformed to concrete."""

        def transformed(axis: float) -> list[tuple[float, float]]:
            return [
                (it.area * (self._modular_ratio - (it.depth < axis)), axis - it.depth)
                for it in self.bars
            ]

        def net(axis: float) -> float:
            concrete = shapes.first_moment(shapes.above(self.shape, axis), axis)
            return concrete + sum(area * arm for area, arm in transformed(axis))

        axis = shapes.neutral_axis(net, self.height)
        concrete = shapes.inertia(shapes.above(self.shape, axis), axis)
        return axis, concrete + sum(area * arm**2 for area, arm in transformed(axis))
