"""A concrete section with FRP strips set into its soffit, at failure in sagging.

Any size or strength may be an array, so that one call solves many stations or random draws.
Depths are from the top, and forces are positive in tension.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.mechanics.sections.bars import bar_stress

Value = Floats | float
ConcreteForces = list[tuple[Value, Value]]  # by rectangle, each with its moment about the top
Forces = tuple[ConcreteForces, list[Value]]  # the concrete's, and then the bars' by layer

_HALVINGS = 30


@dataclass(frozen=True)
class Strips:
    area: float
    depth: Value
    modulus: Value
    strength: Value
    debonding_strain: Value
    initial_strain: Value  # of the concrete around them, when they were bonded


@dataclass(frozen=True)
class NsmFailure:
    """The state of each section at failure."""

    neutral_axis: Floats
    compression_depth: Floats  # of the concrete's resultant
    bar_forces: Floats  # by layer and section
    bar_strain: Floats  # in the deepest layer
    crushes: Flags  # otherwise the strips fail first

    def unless(self, condition: Flags, other: "NsmFailure") -> "NsmFailure":
        """This state, but the other one at the sections where the condition holds."""
        return NsmFailure(
            np.where(condition, other.neutral_axis, self.neutral_axis),
            np.where(condition, other.compression_depth, self.compression_depth),
            np.where(condition, other.bar_forces, self.bar_forces),
            np.where(condition, other.bar_strain, self.bar_strain),
            np.where(condition, other.crushes, self.crushes),
        )


@dataclass(frozen=True)
class NsmSection:
    """Plane sections stay plane, concrete takes no tension, and bars are elastic-plastic."""

    shape: tuple[tuple[Value, float, float], ...]  # rectangles: width, top, bottom
    bars: tuple[tuple[float, Value], ...]  # layers: area, depth
    strength: Value  # of the concrete
    peak_strain: Value  # at which the concrete's parabola reaches that strength
    block_stress: Value
    block_depth: float
    crushing_strain: float
    bar_strength: Value
    bar_modulus: float

    @property
    def height(self) -> float:
        return self.shape[-1][2]

    @property
    def bar_depths(self) -> Floats:
        """The bars' depths, by layer and section."""
        return np.array([np.atleast_1d(depth) for _, depth in self.bars])

    @property
    def lower_bar_areas(self) -> list[float]:
        """The area of each layer that lies in the lower half of the section, and 0 for the rest."""
        return [area if np.mean(depth) >= self.height / 2 else 0.0 for area, depth in self.bars]

    def at_first_failure(self, strips: Strips) -> NsmFailure:
        """The state in which the concrete crushes or the strips debond, whichever comes first."""
        crushed = self.at_crushing(strips)
        debonded, balanced = self._at_debonding(strips)
        return crushed.unless(~crushed.crushes & balanced, debonded)

    def at_crushing(self, strips: Strips) -> NsmFailure:
        """The state in which the concrete crushes, with its rectangular stress block."""

        def strip_strain(axis: Floats) -> Floats:
            return self._strain_at_crushing(strips.depth, axis) - strips.initial_strain

        def strip_force(axis: Floats) -> Floats:
            strain = np.clip(strip_strain(axis), 0.0, strips.debonding_strain)
            return strips.area * (strips.modulus * strain)

        def forces(axis: Floats) -> Forces:
            return self._block(axis), self._bar_forces(axis, self.crushing_strain / axis)

        axis, centre, bar_forces = _balance(forces, strip_force, self.height)
        bar_strain = self._strain_at_crushing(self._deepest_bars, axis)
        crushes = strip_strain(axis) <= strips.debonding_strain
        return NsmFailure(axis, centre, bar_forces, bar_strain, crushes)

    def at_rupture(self, strips: Strips) -> NsmFailure:
        """The state in which the lower bars yield and the strips reach their strength.

        The rectangular block balances them. The strains need not be compatible with that.
        """
        yielded = [area * self.bar_strength for area in self.lower_bar_areas]
        axis, centre, bar_forces = _balance(
            lambda axis: (self._block(axis), yielded),
            lambda _: strips.area * strips.strength,
            strips.depth,
        )
        bar_strain = self._strain_at_crushing(self._deepest_bars, axis)
        return NsmFailure(axis, centre, bar_forces, bar_strain, np.zeros(axis.shape, dtype=bool))

    def _at_debonding(self, strips: Strips) -> tuple[NsmFailure, Flags]:
        """The state in which the strips debond, and whether uncrushed concrete can balance it."""
        strain = strips.debonding_strain + strips.initial_strain
        strip_force = strips.area * (strips.modulus * strips.debonding_strain)
        deepest_axis = strips.depth * self.crushing_strain / (self.crushing_strain + strain)

        def forces(axis: Floats) -> Forces:
            curvature = strain / (strips.depth - axis)
            return self._parabola(axis, curvature), self._bar_forces(axis, curvature)

        axis, centre, bar_forces = _balance(forces, lambda _: strip_force, deepest_axis)
        bar_strain = strain * (self._deepest_bars - axis) / (strips.depth - axis)
        failure = NsmFailure(axis, centre, bar_forces, bar_strain, np.zeros(axis.shape, dtype=bool))
        return failure, axis < deepest_axis * (1 - 1e-6)

    @property
    def _deepest_bars(self) -> Value:
        return max((depth for _, depth in self.bars), key=lambda depth: float(np.mean(depth)))

    def _strain_at_crushing(self, depth: Value, axis: Floats) -> Floats:
        return self.crushing_strain * (depth - axis) / axis

    def _block(self, axis: Floats) -> ConcreteForces:
        forces: ConcreteForces = []
        for width, top, bottom in self.shape:
            end = np.clip(self.block_depth * axis, top, bottom)
            force = -self.block_stress * width * (end - top)
            forces.append((force, force * (top + end) / 2))
        return forces

    def _parabola(self, axis: Floats, curvature: Floats) -> ConcreteForces:
        """The forces where the stress is f_c (2 r - r^2), and r is the strain over its peak."""
        rate = curvature / self.peak_strain

        def integrals(depth: float) -> tuple[Floats, Floats]:
            """The area under 2 r - r^2 from the axis up to this depth, and its first moment."""
            height = np.maximum(axis - depth, 0.0)
            r = rate * height
            return height * r * (1 - r / 3), height * height * r * (2 / 3 - r / 4)

        forces: ConcreteForces = []
        for width, top, bottom in self.shape:
            (area, moment), (area_below, moment_below) = integrals(top), integrals(bottom)
            force = -self.strength * width * (area - area_below)
            forces.append((force, force * axis + self.strength * width * (moment - moment_below)))
        return forces

    def _bar_forces(self, axis: Floats, curvature: Floats) -> list[Value]:
        forces: list[Value] = []
        for area, depth in self.bars:
            elastic = self.bar_modulus * curvature * (axis - depth)
            forces.append(-area * bar_stress(elastic, self.bar_strength, self.block_stress))
        return forces


def _balance(
    forces: Callable[[Floats], Forces], strip_force: Callable[[Floats], Value], deepest_axis: Value
) -> tuple[Floats, Floats, Floats]:
    """The neutral axis, by bisection; the depth of the concrete's resultant; the bars' forces."""
    step = np.atleast_1d(deepest_axis) / 2
    axis = step
    for _ in range(_HALVINGS):
        concrete, bars = forces(axis)
        net_tension = sum([force for force, _ in concrete] + bars) + strip_force(axis)
        step = step / 2
        axis = axis + np.copysign(step, net_tension)
    concrete, bars = forces(axis)
    centre = sum(moment for _, moment in concrete) / sum(force for force, _ in concrete)
    bar_forces = np.array([np.broadcast_to(force, axis.shape) for force in bars])
    return axis, np.asarray(centre), bar_forces
