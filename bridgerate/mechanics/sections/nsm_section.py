"""A concrete section with FRP strips set into its soffit, at failure in sagging.

Any size or strength may be an array, so that one call solves many stations or random draws.
Depths are from the top, and forces are positive in tension.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.mechanics.sections.bars import bar_stress

Value = Floats | float
Forces = list[tuple[Value, Value]]  # each with its moment about the top

_HALVINGS = 30
_LEAST_PEAK_STRAIN = 0.002  # keeps weak concrete's parabola from falling to nothing


@dataclass(frozen=True)
class Strips:
    area: float
    depth: Value
    modulus: Value
    strength: Value
    strain_limit: Value  # at which they debond
    initial_strain: Value  # of the concrete around them, when they were bonded
    reduction: float  # psi_f, on their part of the moment


@dataclass(frozen=True)
class NsmFailure:
    moment: Floats
    neutral_axis: Floats
    bar_strain: Floats  # in the deepest layer
    frp_stress: Floats
    crushes: Flags  # otherwise the strips fail first

    def unless(self, condition: Flags, other: "NsmFailure") -> "NsmFailure":
        names = [it.name for it in fields(self)]
        return NsmFailure(
            *(np.where(condition, getattr(other, it), getattr(self, it)) for it in names)
        )


@dataclass(frozen=True)
class NsmSection:
    """Plane sections stay plane, concrete takes no tension, and bars are elastic-plastic."""

    shape: tuple[tuple[Value, float, float], ...]  # rectangles: width, top, bottom
    bars: tuple[tuple[float, Value], ...]  # layers: area, depth
    strength: Value
    modulus: Value
    block_stress: Value
    block_depth: float
    crushing_strain: float
    bar_strength: Value
    bar_modulus: float

    def plain_moment(self, strips: Strips) -> Floats:
        """With none of these strips."""
        return self._crushed(replace(strips, area=0.0)).moment

    def by_compatibility(self, strips: Strips, plain: Value) -> NsmFailure:
        """As in ACI 440.2R: the rectangular block if the concrete crushes first, and a parabola
        if the strips debond first.

        The moment is no less than `plain`, which is left once the strips have gone. Nor does it
        gain more than their force can give, so that nothing comes from the change of block.
        """
        crushed = self._crushed(strips)
        debonded, balanced = self._debonded(strips)
        found = crushed.unless(~crushed.crushes & balanced, debonded)
        most = plain + strips.reduction * strips.area * found.frp_stress * strips.depth
        return replace(found, moment=np.clip(found.moment, plain, most))

    def by_rupture(self, strips: Strips, plain: Value) -> NsmFailure:
        """Equation 3 of Oh, Sim, Ju, Lee and Park, without its phi: with T = A_s f_y + A_f f_f
        and a/2 = T / (1.7 f_c b), M = A_s f_y (d_s - a/2) + psi A_f f_f (d_f - a/2).

        The block follows a T's outline. Bars that would not yield void the formula, and strain
        compatibility then answers.
        """
        middle = self.shape[-1][2] / 2
        pulls = [(area * self.bar_strength, it) for area, it in self.bars if np.mean(it) >= middle]

        def forces(axis: Floats) -> tuple[Forces, Forces]:
            return self._block(axis), [(force, force * depth) for force, depth in pulls]

        axis, moment = self._balance(forces, strips, lambda _: strips.strength, strips.depth)
        strain = self.crushing_strain * (self._deepest - axis) / axis
        stress = np.broadcast_to(strips.strength, axis.shape)
        found = NsmFailure(np.maximum(moment, plain), axis, strain, stress, axis < 0)
        void = strain < self.bar_strength / self.bar_modulus
        return found.unless(void, self.by_compatibility(strips, plain)) if void.any() else found

    @property
    def _deepest(self) -> Value:
        return max((depth for _, depth in self.bars), key=lambda it: float(np.mean(it)))

    def _crushed(self, strips: Strips) -> NsmFailure:
        def free(axis: Floats) -> Floats:
            return self.crushing_strain * (strips.depth - axis) / axis - strips.initial_strain

        def stress(axis: Floats) -> Floats:
            return strips.modulus * np.clip(free(axis), 0.0, strips.strain_limit)

        def forces(axis: Floats) -> tuple[Forces, Forces]:
            return self._block(axis), self._bar_forces(axis, self.crushing_strain / axis)

        axis, moment = self._balance(forces, strips, stress, self.shape[-1][2])
        strain = self.crushing_strain * (self._deepest - axis) / axis
        return NsmFailure(moment, axis, strain, stress(axis), free(axis) <= strips.strain_limit)

    def _debonded(self, strips: Strips) -> tuple[NsmFailure, Flags]:
        """The state at the strips' limit, and whether the concrete can balance it uncrushed."""
        strain = strips.strain_limit + strips.initial_strain
        stress = strips.modulus * strips.strain_limit
        deepest = strips.depth * self.crushing_strain / (self.crushing_strain + strain)

        def forces(axis: Floats) -> tuple[Forces, Forces]:
            curvature = strain / (strips.depth - axis)
            return self._parabola(axis, curvature), self._bar_forces(axis, curvature)

        axis, moment = self._balance(forces, strips, lambda _: stress, deepest)
        in_bars = strain * (self._deepest - axis) / (strips.depth - axis)
        found = NsmFailure(moment, axis, in_bars, np.broadcast_to(stress, axis.shape), axis < 0)
        return found, axis < deepest * (1 - 1e-6)

    def _balance(
        self,
        forces: Callable[[Floats], tuple[Forces, Forces]],
        strips: Strips,
        stress: Callable[[Floats], Value],
        deepest: Value,
    ) -> tuple[Floats, Floats]:
        """The neutral axis, by bisection, and the moment about the concrete's resultant."""
        step = np.atleast_1d(deepest) / 2
        axis = step
        for _ in range(_HALVINGS):
            concrete, bars = forces(axis)
            net = sum(force for force, _ in concrete + bars) + strips.area * stress(axis)
            step = step / 2
            axis = axis + np.copysign(step, net)
        concrete, bars = forces(axis)
        centre = sum(it for _, it in concrete) / sum(it for it, _ in concrete)
        frp = strips.reduction * strips.area * stress(axis) * (strips.depth - centre)
        return axis, np.asarray(sum(moment - force * centre for force, moment in bars) + frp)

    def _block(self, axis: Floats) -> Forces:
        forces: Forces = []
        for width, top, bottom in self.shape:
            end = np.clip(self.block_depth * axis, top, bottom)
            force = -self.block_stress * width * (end - top)
            forces.append((force, force * (top + end) / 2))
        return forces

    def _parabola(self, axis: Floats, curvature: Floats) -> Forces:
        """Stress is f_c (2 r - r^2), where r is the strain over 1.7 f_c / E_c."""
        rate = curvature / np.maximum(1.7 * self.strength / self.modulus, _LEAST_PEAK_STRAIN)

        def integrals(depth: float) -> tuple[Floats, Floats]:
            height = np.maximum(axis - depth, 0.0)
            r = rate * height
            return height * r * (1 - r / 3), height * height * r * (2 / 3 - r / 4)

        forces: Forces = []
        for width, top, bottom in self.shape:
            (area, first), (less_area, less_first) = integrals(top), integrals(bottom)
            force = -self.strength * width * (area - less_area)
            forces.append((force, force * axis + self.strength * width * (first - less_first)))
        return forces

    def _bar_forces(self, axis: Floats, curvature: Floats) -> Forces:
        forces: Forces = []
        for area, depth in self.bars:
            elastic = self.bar_modulus * curvature * (axis - depth)
            force = -area * bar_stress(elastic, self.bar_strength, self.block_stress)
            forces.append((force, force * depth))
        return forces
