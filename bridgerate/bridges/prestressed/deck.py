"""Pretensioned and post-tensioned concrete I-girders with a composite deck."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from bridgerate.analysis.line.distribution import GirderProperties, Girders
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.concrete import concrete_strength
from bridgerate.bridges.girders import flanges
from bridgerate.bridges.girders.deck import Capacity, GirderSections
from bridgerate.bridges.prestressed.model import PrestressedGirder, Strands
from bridgerate.bridges.prestressed.strength import PrestressedSection, Tendons, development_length
from bridgerate.checks import CapacityModel, Material, MissingInputError
from bridgerate.codes.aashto_mbe.system_factor import system_factor
from bridgerate.mechanics.sections import shapes
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of


class PrestressedDeck:
    family = "prestressed_girder"
    material: Material = "prestressed"
    capacity_varies = True

    def __init__(self, model: PrestressedGirder, bridge: Bridge, basis: Basis) -> None:
        self.model, self.basis = model, basis
        self.breaks = [*ends_of(model.stirrups), *_kinks(model.strands, bridge.spans)]
        self.distribution = Girders(model.girders, model.spacing, self._properties, bridge, basis)
        self.system_factor = system_factor(model.girders, model.spacing)
        self.deck_weight = materials.concrete_weight(model.concrete, basis)
        self.girder_weight = materials.concrete_weight(model.girder_concrete, basis)
        strength = materials.concrete_strength(model.concrete, basis)
        self.deck_concrete = materials.concrete(strength, self.deck_weight)
        self.stress = model.effective_stress or (
            basis["prestressed.effective_stress"] * model.strand_strength
        )
        self.diameter = model.strand_diameter or basis["prestressed.strand_diameter"]
        self.development_length = development_length(
            model.strand_strength, self.stress, self.diameter
        )
        self.shape = tuple(
            shapes.stack(
                [
                    (model.top_flange.width, model.top_flange.thickness),
                    (model.web.thickness, model.web.height),
                    (model.bottom_flange.width, model.bottom_flange.thickness),
                ],
                top=model.slab_thickness,
            )
        )
        basis.assume(
            "Prestressed flexure is by AASHTO LRFD and shear by the simplified method of ACI 318 "
            "(both unconfirmed), with every tendon bonded. The girder alone carries the wet deck."
        )
        basis.leave_unchecked("the deck slab and its bond to the girders")
        basis.leave_unchecked("anchorage zones, and the strands' anchorage under shear")
        concrete_strength.note_stirrups(model.stirrups, basis)

    def self_weight(self, member: str, zone: Zone) -> float:
        slab = (
            flanges.carried_width(member, self.model, self.distribution) * self.model.slab_thickness
        )
        return self.deck_weight * slab + self.girder_weight * shapes.area(self.shape)

    def stiffness(self, zone: Zone, noncomposite: bool) -> float:
        return 1.0

    def shear_offset(self, zone: Zone) -> float:
        return self.shape[-1].bottom / 2

    def capacities(
        self, sections: GirderSections, limit_state: str, capacity_model: CapacityModel
    ) -> list[Capacity]:
        if capacity_model.traditional:
            raise MissingInputError("it has no rule for prestressed concrete")
        model, section = self.model, self._section(sections)
        if capacity_model.service:
            return [section.cracking(self.basis["prestressed.tension"])]
        if limit_state == "flexure":
            limit = section.flexure
            if np.max(limit.brittleness) >= 1:
                concrete_strength.warn_over_reinforced(self.basis)
            part = self.basis["prestressed.allowable"] if capacity_model.allowable else 1.0
            return [replace(limit, capacity=part * limit.capacity)]
        if not model.stirrups:
            return []
        plain = concrete_strength.Web(
            width=model.web.thickness - (model.duct_diameter or 0.0) / 2,
            depth=concrete_strength.LEVER_OF_HEIGHT * section.height,
            strength=section.girder_strength,
        )
        web = plain.with_stirrups(model.stirrups, model.rebar_strength, sections, self.basis)
        nominal = section.shear(web, sections.along, sections.zone.span_length)
        statistics = "prestressed.shear" if web.reinforced else "plain_concrete.shear"
        return [
            Capacity(
                nominal * (capacity_model.allowable.bars if capacity_model.allowable else 1.0),
                statistics,
                f"{section.working}; {web.working}",
            )
        ]

    def _section(self, sections: GirderSections) -> PrestressedSection:
        model = self.model
        width = flanges.effective_width(
            sections.member, model, self.distribution, sections.zone, model.web.thickness
        )
        strength = sections.damage.concrete_strength(model.girder_concrete.strength)
        return PrestressedSection(
            deck=shapes.Rectangle(width, 0.0, model.slab_thickness),
            girder=self.shape,
            deck_concrete=self.deck_concrete,
            girder_concrete=materials.concrete(strength, self.girder_weight),
            girder_strength=strength,
            tendons=self._tendons(sections),
        )

    def _tendons(self, sections: GirderSections) -> Tendons:
        model, basis = self.model, self.basis
        along = np.clip(np.minimum(sections.along, 1 - sections.along), 0, None)
        bonded = model.tensioning == "pretensioned"
        beyond = basis["prestressed.end_distance"]
        areas = [[it.count * it.area * (1 - sections.damage.strand_loss)] for it in model.strands]
        starts = np.array([[it.debonded or -beyond] for it in model.strands])
        # A strand whose bond starts within the girder needs a quarter more length to develop.
        lengths = (along * sections.zone.span_length - starts) / np.where(starts > 0, 1.25, 1.0)
        return Tendons(
            area=np.array(areas),
            depth=np.array(
                [self.shape[-1].bottom - self._height(it, along) for it in model.strands]
            ),
            bonded=lengths,
            strength=model.strand_strength,
            stress=self.stress,
            diameter=self.diameter if bonded else 0.0,
        )

    def _height(self, strands: Strands, along: Floats) -> Floats:
        """Above the soffit, at this part of the span from the nearer support."""
        if strands.hold_down or self.model.tensioning == "pretensioned":
            rise = np.maximum(0.0, 1 - along / (strands.hold_down or 0.5))
        else:
            rise = (1 - 2 * along) ** 2
        return strands.height + rise * ((strands.end_height or strands.height) - strands.height)

    def _properties(self, zone: Zone) -> GirderProperties:
        model = self.model
        girder = materials.concrete(model.girder_concrete.strength, self.girder_weight)
        modular_ratio = girder.modulus / self.deck_concrete.modulus
        return GirderProperties.of(self.shape, model.slab_thickness, modular_ratio)


def _kinks(strands: Sequence[Strands], spans: Sequence[float]) -> Iterator[float]:
    """Where a group's bond starts, or it is held down: strength can be least just there."""
    for end, span in zip(accumulate(spans), spans, strict=True):
        for group in strands:
            for distance in (group.debonded, (group.hold_down or 0.0) * span):
                if 0 < distance < span / 2:
                    yield from (end - span + distance, end - distance)
