"""A simply supported prestressed girder with its deck, along one span.

Flexure follows AASHTO LRFD 5.6.3 and shear the simplified method of ACI 318. The vertical part
of the prestress and any mild longitudinal steel are left out.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.bridges import materials
from bridgerate.bridges.concrete import concrete_strength
from bridgerate.bridges.concrete.concrete_strength import (
    LEVER_OF_DEPTH,
    LEVER_OF_HEIGHT,
    ULTIMATE_SHEAR,
    WEB_CRUSHING,
    Web,
)
from bridgerate.bridges.girders.deck import Capacity
from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.concrete_section import Concrete
from bridgerate.mechanics.sections.shapes import Rectangle
from bridgerate.units import INCH, KIP, figures

FLEXURE = "prestressed_girder.flexure"
_LEAST_BLOCK_DEPTH = 0.65
_STRAND_YIELD_TERM = 0.38  # k, for stress-relieved strand; low-relaxation strand does better


def development_length(strength: float, stress: float, diameter: float) -> float:
    """Over which bond takes a strand from nothing to its tensile strength."""
    return 1.6 * (strength - 2 * stress / 3) / (KIP / INCH**2) * diameter


@dataclass(frozen=True)
class Tendons:
    """By group and section: area, depth from the top of the deck, and bonded length behind it."""

    area: Floats
    depth: Floats
    bonded: Floats
    strength: float
    stress: float  # after losses
    diameter: float  # 0 for anchored tendons

    @property
    def force(self) -> Floats:
        """The prestress that has reached the concrete, over 60 diameters."""
        transferred = np.clip(self.bonded / max(60 * self.diameter, 1e-9), 0, 1)
        return self.area * self.stress * transferred

    def anchorable(self) -> Floats:
        """The greatest stress that bond can hold: f_pe when transferred, f_pu when developed."""
        transfer = 60 * self.diameter
        development = development_length(self.strength, self.stress, self.diameter)
        lengths = [0.0, transfer + 1e-9, max(development, transfer) + 2e-9]
        return np.interp(self.bonded, lengths, [0.0, self.stress, self.strength])


@dataclass(frozen=True)
class PrestressedSection:
    """Depths are from the top of the deck."""

    deck: Rectangle
    girder: tuple[Rectangle, ...]
    deck_concrete: Concrete
    girder_concrete: Concrete
    girder_strength: float
    tendons: Tendons

    @property
    def height(self) -> float:
        return self.girder[-1].bottom

    @property
    def working(self) -> str:
        tendons = self.tendons
        return ", ".join(
            [
                figures("mm", b=self.deck.width, h=self.height),
                figures("mm2", A_ps=float(tendons.area.sum())),
                figures(
                    "MPa", f_pu=tendons.strength, f_pe=tendons.stress, f_c=self.girder_strength
                ),
            ]
        )

    @cached_property
    def flexure(self) -> Capacity:
        """The whole compression block takes the weaker concrete's stress. Below the deck it is as
        shallow as any concrete's: the strand formula is otherwise a little too kind there.
        """
        weaker = min(self.deck_concrete, self.girder_concrete, key=lambda it: it.block_stress)
        tendons, anchorable = self.tendons, self.tendons.anchorable()
        widths, tops, bottoms = (
            np.array([[getattr(r, key)] for r in (self.deck, *self.girder)])
            for key in ("width", "top", "bottom")
        )

        def forces(axis: Floats) -> tuple[Floats, Floats, Floats]:
            """The compression in each rectangle, its depth, and the tension in each group."""
            deepest = np.maximum(self.deck.bottom, _LEAST_BLOCK_DEPTH * axis)
            block = np.minimum(self.deck_concrete.block_depth * axis, deepest)
            within = np.clip(block, tops, bottoms) - tops
            stress = tendons.strength * (1 - _STRAND_YIELD_TERM * axis / tendons.depth)
            tension = tendons.area * np.clip(stress, 0, anchorable)
            return weaker.block_stress * widths * within, tops + within / 2, tension

        axis, step = np.zeros(tendons.depth.shape[1]), self.height
        for _ in range(42):
            step /= 2
            compression, _, tension = forces(axis + step)
            axis = axis + step * (compression.sum(axis=0) < tension.sum(axis=0))
        compression, centre, tension = forces(axis + step)
        moment = (tension * tendons.depth).sum(axis=0) - (compression * centre).sum(axis=0)
        strain = weaker.crushing_strain * (self.tendon_depth / (axis + step) - 1)
        brittleness = concrete_strength.brittleness(strain)
        return Capacity(
            moment, FLEXURE, self.working, brittleness=brittleness, rotates=brittleness <= 0
        )

    @property
    def tendon_depth(self) -> Floats:
        """Where a group's bond starts, the lesser of the depths just before and just after."""
        tendons, depths = self.tendons, []
        for least in (-1e-9, 1e-9):
            area = tendons.area * (tendons.bonded > least)
            depths.append((area * tendons.depth).sum(axis=0) / area.sum(axis=0))
        depth: Floats = np.minimum(*depths)
        return depth

    def cracking(self, tension: float) -> Capacity:
        """The soffit reaches this multiple of the root of the girder's concrete strength."""
        bare, composite = (
            shapes.inertia(it) / (self.height - shapes.centroid(it))
            for it in (self.girder, self._composite)
        )
        force, eccentricity = self.tendons.force, self.tendons.depth - shapes.centroid(self.girder)
        squeeze = (force / shapes.area(self.girder) + force * eccentricity / bare).sum(axis=0)
        allowed = tension * materials.root_strength(self.girder_strength)
        moduli = figures("m3", S_girder=bare, S_composite=composite)
        return Capacity(
            composite * (allowed + squeeze),
            FLEXURE,
            f"{self.working}; {moduli}",
            noncomposite_weight=composite / bare,
        )

    def shear(self, web: Web, along: Floats, span: float) -> Floats:
        """V d / M is that of a uniform load, which is no more than that of a moving vehicle."""
        depth = np.maximum(LEVER_OF_DEPTH * self.tendon_depth, LEVER_OF_HEIGHT * self.height)
        root = concrete_strength.shear_root(web.strength)
        with np.errstate(divide="ignore"):
            slenderness = np.abs(1 - 2 * along) * self.tendon_depth / (span * along * (1 - along))
        inclined = np.maximum(
            0.05 * root + 4800 * np.minimum(1.0, slenderness), ULTIMATE_SHEAR * root
        )
        prestress = self.tendons.force.sum(axis=0) / shapes.area(self._composite)
        concrete = np.minimum(inclined, np.minimum(0.42 * root, 0.29 * root + 0.3 * prestress))
        # The method holds where the prestress is at least 0.4 of the strands' strength.
        tendons = self.tendons
        holds = tendons.force.sum(axis=0) >= 0.4 * tendons.strength * tendons.area.sum(axis=0)
        stress = np.where(holds & web.reinforced, concrete, web.concrete_stress)
        stress = np.minimum(stress + web.stirrup_stress, WEB_CRUSHING * web.strength)
        return stress * web.width * depth

    @property
    def _composite(self) -> list[Rectangle]:
        ratio = self.deck_concrete.modulus / self.girder_concrete.modulus
        return [Rectangle(self.deck.width * ratio, self.deck.top, self.deck.bottom), *self.girder]
