"""Reinforced concrete T-beams and solid slabs."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.concrete import concrete_strength
from bridgerate.bridges.concrete.concrete_strength import Web
from bridgerate.bridges.concrete.model import BeamBars, SlabBars
from bridgerate.bridges.girders.deck import Capacity, Damage, GirderSections
from bridgerate.bridges.rc_girder.model import ConcreteGirders, TBeam
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.checks import CapacityModel, Material
from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.concrete_section import Bars, ConcreteSection
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of

if TYPE_CHECKING:
    from bridgerate.bridges.concrete.frp_strength import Reinforcement


class ConcreteDeck(ABC):
    material: Material = "concrete"
    capacity_varies = False
    development_length = 0.0

    def __init__(
        self, model: ConcreteGirders | Slab, height: float, bridge: Bridge, basis: Basis
    ) -> None:
        self.height, self.hogs, self.basis = height, bridge.hogs, basis
        self.family = "rc_slab" if isinstance(model, Slab) else "rc_t_beam"
        self.bottom_bars: Sequence[BeamBars | SlabBars] = model.bottom_bars
        self.top_bars: Sequence[BeamBars | SlabBars] = model.top_bars
        self.breaks = ends_of([*model.bottom_bars, *model.top_bars])
        self.strength = materials.concrete_strength(model.concrete, basis)
        self.unit_weight = materials.concrete_weight(model.concrete, basis)
        self.bar_strength = materials.bar_strength(model.rebar_strength, basis)
        self._sections: dict[ConcreteSection, ConcreteSection] = {}
        basis.assume(
            "Concrete shear strength is by the simplified method of AASHTO LRFD (unconfirmed), "
            "taken one shear depth from the supports."
        )
        basis.assume("Bars are fully anchored wherever the file places them.")
        self.frp: Reinforcement | None = None
        if isinstance(model, TBeam | Slab) and model.frp and model.frp.strips:
            from bridgerate.bridges.concrete import frp_strength

            self.frp = frp_strength.Reinforcement(model.frp, model, bridge, basis)
            self.breaks += [end for length in self.frp.lengths for end in length]

    @abstractmethod
    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]: ...

    @abstractmethod
    def web(self, sections: GirderSections) -> Web | None: ...

    def stiffness(self, zone: Zone, noncomposite: bool) -> float:
        return 1.0

    def shear_offset(self, zone: Zone) -> float:
        """The shear depth, to whichever bars may be in tension."""
        bottom, top = (_bars(it, zone, Damage()) for it in (self.bottom_bars, self.top_bars))
        depths = [_centre(bottom)] if bottom else []
        if top and (self.hogs or not bottom):
            depths.append(self.height - _centre(top))
        return concrete_strength.shear_depth(min(depths), self.height)

    def capacities(
        self, sections: GirderSections, limit_state: str, capacity_model: CapacityModel
    ) -> list[Capacity]:
        if limit_state == "shear":
            web = self.web(sections)
            return [web.limit(capacity_model.allowable)] if web else []
        strength = sections.damage.concrete_strength(self.strength)
        section = ConcreteSection(
            shape=tuple(self.shape(sections.member, sections.zone)),
            bars=tuple(_bars([*self.bottom_bars, *self.top_bars], sections.zone, sections.damage)),
            concrete=materials.concrete(strength, self.unit_weight),
            bar_strength=self.bar_strength,
            bar_modulus=materials.STEEL_MODULUS,
        )
        sags = limit_state == "flexure"
        section = section if sags else section.upside_down()
        section = self._sections.setdefault(section, section)  # one that is already solved
        strain = section.failure.bar_strain
        # With no bars on its tension side a section is all but unreinforced, whatever its strains.
        reinforced = _bars(
            self.bottom_bars if sags else self.top_bars, sections.zone, sections.damage
        )
        if reinforced and strain < section.bar_strength / section.bar_modulus:
            concrete_strength.warn_over_reinforced(self.basis)
        if (
            self.frp
            and sags
            and reinforced
            and not capacity_model.allowable
            and self.frp.acts(sections, strength)
        ):
            return [self.frp.limit(section, strength, sections)]
        moment = concrete_strength.flexure(section, strength, capacity_model.allowable)
        brittleness = concrete_strength.brittleness(strain)
        working = concrete_strength.flexure_working(section, strength)
        ductile = np.asarray(brittleness) <= 0
        name = f"{self.family}.flexure"
        return [Capacity(moment, name, working, brittleness=brittleness, rotates=ductile)]

    def plain_web(self, width: float, sections: GirderSections) -> Web:
        strength = sections.damage.concrete_strength(self.strength)
        return Web(width, self.shear_offset(sections.zone), strength)


def _bars(layers: Sequence[BeamBars | SlabBars], zone: Zone, damage: Damage) -> list[Bars]:
    return [
        Bars(it.layer_area * damage.bar_area(damage.bar_loss, it.diameter), it.depth)
        for it in layers
        if it.covers(zone.middle)
    ]


def _centre(bars: list[Bars]) -> float:
    return sum(it.area * it.depth for it in bars) / sum(it.area for it in bars)
