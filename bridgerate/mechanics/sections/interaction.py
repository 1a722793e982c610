"""A reinforced concrete section under axial force and moment, by strain compatibility.

The laws are those of `ConcreteSection`, on arrays, so that many sections and loads go at once.
Compression is positive. Moments are about the centroid of the gross concrete, and a positive
one compresses the face at depth 0.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.sections.bars import bar_stress
from bridgerate.mechanics.sections.concrete_section import Bars, Concrete
from bridgerate.mechanics.sections.polygons import Profile

_END = 1 - 1e-9
_TURN = 2 * np.pi
_HALVINGS, _CHORDS = 7, 5


@dataclass(frozen=True)
class Variation:
    """Multiples of a section's own values. Arrays stand for as many sections."""

    block_stress: float | Floats = 1.0
    block_depth: float | Floats = 1.0
    bar_strength: float | Floats = 1.0
    bar_area: float | Floats = 1.0
    width: float | Floats = 1.0
    depth: float | Floats = 1.0  # of the concrete and of the bars in it

    @property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(np.shape(getattr(self, field.name)) for field in fields(self)))


AS_DRAWN = Variation()


@dataclass(frozen=True)
class ColumnSection:
    profile: Profile
    bars: tuple[Bars, ...]
    concrete: Concrete
    bar_strength: float
    bar_modulus: float

    @property
    def steel_area(self) -> float:
        return sum(layer.area for layer in self.bars)

    def curve(self, varied: Variation = AS_DRAWN, points: int = 60) -> tuple[Floats, Floats]:
        """Forces and moments round the closed curve, from pure tension by positive moments."""
        half = np.linspace(1 - _END, _END, points)
        position, side = np.concatenate([half, half[::-1]]), np.repeat([1.0, -1.0], points)
        return self._failure(position, side, varied)

    def utilisation(self, axial: Floats, moment: Floats, varied: Variation = AS_DRAWN) -> Floats:
        """The load over the strength at the same eccentricity: 1 on the curve, less within it."""
        ones = np.ones(np.broadcast_shapes(axial.shape, moment.shape, varied.shape))

        def angle_of(force: Floats, couple: Floats) -> Floats:
            return np.asarray(np.arctan2(couple / self.profile.height, force))

        # Uneven bars move both ends of the curve off the axis, so they part its two sides.
        pure_tension, pure_compression = (
            self._failure(end * ones, ones, varied) for end in (1 - _END, _END)
        )
        start, wanted = angle_of(*pure_compression), angle_of(axial, moment)
        side = np.where(
            (wanted - start) % _TURN <= (angle_of(*pure_tension) - start) % _TURN, 1.0, -1.0
        )

        def turn(angle: Floats) -> Floats:
            """The angle from just behind pure compression, so that rounding cannot wrap it."""
            return np.asarray((side * (angle - start) + 0.1) % _TURN)

        def state(position: Floats, point: tuple[Floats, Floats]) -> Floats:
            return np.array([position, turn(angle_of(*point)) - goal, *point])

        goal = turn(wanted)
        (_, _, p0, m0), (_, _, p1, m1) = _close_in(
            lambda position: state(position, self._failure(position, side, varied)),
            state((1 - _END) * ones, pure_tension),
            state(_END * ones, pure_compression),
        )
        # The chord across what is left errs on the safe side, and only by the second order.
        off0, off1 = (np.abs(axial * m - moment * p) for p, m in ((p0, m0), (p1, m1)))
        fraction = off0 / np.maximum(off0 + off1, 1e-300)
        strength = np.hypot(p0 + fraction * (p1 - p0), m0 + fraction * (m1 - m0))
        return np.asarray(np.hypot(axial, moment) / strength)

    def _failure(self, position: Floats, side: Floats, varied: Variation) -> tuple[Floats, Floats]:
        """The force and moment at which the face at depth 0 crushes, or for side -1 the other.

        As `position` goes from 0 to 1, the neutral axis goes from that face to infinity.
        """
        profile, concrete = self.profile, self.concrete
        height, near = profile.height, side > 0
        axis = height * position / (1 - position)
        block = np.minimum(concrete.block_depth * varied.block_depth * axis, height)
        area, first_moment = profile.above(np.where(near, block, height - block))
        block_stress = concrete.block_stress * varied.block_stress
        pressure = block_stress * varied.width * varied.depth
        force = pressure * np.where(near, area, profile.area - area)
        moment = pressure * side * (area * profile.centroid - first_moment)

        areas, levers = self._layers
        yielding = self.bar_strength * varied.bar_strength
        crushing = self.bar_modulus * concrete.crushing_strain
        centre = np.where(near, profile.centroid, height - profile.centroid)
        stress = np.multiply.outer(levers, crushing * side / axis)
        stress += crushing * (1 - centre / axis)
        stress = bar_stress(stress, yielding, block_stress)
        bar_force, couple = np.einsum("ij,j...->i...", [areas, areas * levers], stress)
        return force + varied.bar_area * bar_force, (
            moment + varied.bar_area * couple
        ) * varied.depth

    @cached_property
    def _layers(self) -> Floats:
        """Two rows: the bar layers' areas, and their heights above the centroid."""
        return np.array(
            [(layer.area, self.profile.centroid - layer.depth) for layer in self.bars]
        ).T


def _close_in(state: Callable[[Floats], Floats], a: Floats, b: Floats) -> tuple[Floats, Floats]:
    """Two close states either side of a root, for many roots at once, which scipy 1.13 cannot do.

    A state's rows are its position, its residual, and whatever else goes with it. The residual
    falls from `a` to `b`. Halving is followed by the false position of Anderson and Björck.
    """
    for _ in range(_HALVINGS):
        new = state((a[0] + b[0]) / 2)
        a, b = np.where(new[1] > 0, new, a), np.where(new[1] > 0, b, new)
    for _ in range(_CHORDS):
        fraction = np.abs(b[1]) / np.maximum(np.abs(a[1]) + np.abs(b[1]), 1e-300)
        new = state(b[0] + fraction * (a[0] - b[0]))
        shrink = 1 - np.abs(new[1]) / np.maximum(np.abs(b[1]), 1e-300)
        a[1] *= np.where(shrink > 0, shrink, 0.5)
        a, b = np.where((new[1] > 0) == (b[1] > 0), a, b), new
    return a, b
