"""Reinforced concrete T-beams and solid slabs."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from bridgerate.analysis.line.distribution import Girders, system_factor
from bridgerate.analysis.line.slab_strips import SlabStrips
from bridgerate.basis import Basis
from bridgerate.bridges import materials
from bridgerate.bridges.concrete import concrete_strength
from bridgerate.bridges.concrete.concrete_strength import Web
from bridgerate.bridges.concrete.model import (
    BeamBars,
    ConcreteBox,
    ConcreteGirders,
    Slab,
    SlabBars,
    TBeam,
)
from bridgerate.bridges.girders import flanges
from bridgerate.bridges.girders.deck import Damage, Limit, Spot, Zone
from bridgerate.checks import View
from bridgerate.codes.aashto_lrfd.distribution import Bay
from bridgerate.mechanics.sections import shapes
from bridgerate.mechanics.sections.concrete_section import Bars, ConcreteSection
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of

if TYPE_CHECKING:
    from bridgerate.bridges.concrete.frp_strength import Reinforcement


class _ConcreteDeck(ABC):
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
    def web(self, spot: Spot) -> Web | None: ...

    def stiffness(self, zone: Zone, early: bool) -> float:
        return 1.0

    def shear_offset(self, zone: Zone) -> float:
        """The shear depth, to whichever bars may be in tension."""
        bottom, top = (_bars(it, zone, Damage()) for it in (self.bottom_bars, self.top_bars))
        depths = [_centre(bottom)] if bottom else []
        if top and (self.hogs or not bottom):
            depths.append(self.height - _centre(top))
        return concrete_strength.shear_depth(min(depths), self.height)

    def limits(self, spot: Spot, limit_state: str, view: View) -> list[Limit]:
        if limit_state == "shear":
            web = self.web(spot)
            return [web.limit(view.stresses)] if web else []
        strength = spot.damage.concrete_strength(self.strength)
        section = ConcreteSection(
            shape=tuple(self.shape(spot.member, spot.zone)),
            bars=tuple(_bars([*self.bottom_bars, *self.top_bars], spot.zone, spot.damage)),
            concrete=materials.concrete(strength, self.unit_weight),
            bar_strength=self.bar_strength,
            bar_modulus=materials.STEEL_MODULUS,
        )
        sags = limit_state == "flexure"
        section = section if sags else section.upside_down()
        section = self._sections.setdefault(section, section)  # one that is already solved
        strain = section.failure.bar_strain
        # With no bars on its tension side a section is all but unreinforced, whatever its strains.
        reinforced = _bars(self.bottom_bars if sags else self.top_bars, spot.zone, spot.damage)
        if reinforced and strain < section.bar_strength / section.bar_modulus:
            concrete_strength.warn_over_reinforced(self.basis)
        if self.frp and sags and reinforced and not view.stresses and self.frp.acts(spot, strength):
            return [self.frp.limit(section, strength, spot)]
        moment = concrete_strength.flexure(section, strength, view.stresses)
        brittleness = concrete_strength.brittleness(strain)
        working = concrete_strength.flexure_working(section, strength)
        ductile = np.asarray(brittleness) <= 0
        name = f"{self.family}.flexure"
        return [Limit(moment, name, working, brittleness=brittleness, rotates=ductile)]

    def plain_web(self, width: float, spot: Spot) -> Web:
        strength = spot.damage.concrete_strength(self.strength)
        return Web(width, self.shear_offset(spot.zone), strength)


class TBeamDeck(_ConcreteDeck):
    def __init__(self, model: ConcreteGirders, bridge: Bridge, basis: Basis) -> None:
        super().__init__(model, model.depth, bridge, basis)
        self.model, self.stem = model, model.depth - model.slab_thickness
        self.breaks += ends_of(model.stirrups)
        self.sharing = Girders(model.girders, model.spacing, self._bay, self.family, bridge, basis)
        self.system_factor = system_factor(model.girders, model.spacing)
        basis.leave_unchecked("the deck slab")
        concrete_strength.note_stirrups(model.stirrups, basis)

    def self_weight(self, member: str, zone: Zone) -> float:
        slab = flanges.carried_width(member, self.model, self.sharing) * self.model.slab_thickness
        return self.unit_weight * (slab + self.model.web_width * self.stem)

    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]:
        model = self.model
        flange = flanges.effective_width(member, model, self.sharing, zone, model.web_width)
        return shapes.stack([(flange, model.slab_thickness), (model.web_width, self.stem)])

    def web(self, spot: Spot) -> Web | None:
        if not self.model.stirrups:
            return None
        plain = self.plain_web(self.model.web_width, spot)
        return plain.with_stirrups(self.model.stirrups, self.bar_strength, spot, self.basis)

    def _bay(self, zone: Zone) -> Bay:
        model = self.model
        stem = shapes.stack([(model.web_width, self.stem)])
        stiffness = shapes.inertia(stem, axis=-model.slab_thickness / 2)
        return Bay(model.spacing, model.slab_thickness, zone.span_length, stiffness)


class BoxDeck(TBeamDeck):
    """Each web with its share of both slabs."""

    def __init__(self, model: ConcreteBox, bridge: Bridge, basis: Basis) -> None:
        super().__init__(model, bridge, basis)
        self.floor = model.bottom_slab_thickness
        basis.assume(
            "The box's webs share load as T-beams do, with their statistics, and gain nothing "
            "from its stiffness in torsion. Diaphragms weigh only if listed as attachments."
        )

    def self_weight(self, member: str, zone: Zone) -> float:
        beside_web = _sides(member) * (self.model.spacing - self.model.web_width) / 2
        return super().self_weight(member, zone) + self.unit_weight * beside_web * self.floor

    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]:
        top, web = super().shape(member, zone)
        side = flanges.effective_side(
            self.model.spacing / 2, self.floor, web.width, zone, self.hogs
        )
        floor = web.width + _sides(member) * (side - web.width / 2)
        sizes = [(top.width, top.bottom), (web.width, self.stem - self.floor), (floor, self.floor)]
        return shapes.stack(sizes)


def _sides(member: str) -> int:
    """On how many sides of its web a member has a cell."""
    return 2 if member == "interior" else 1


class SlabDeck(_ConcreteDeck):
    system_factor = None

    def __init__(self, model: Slab, bridge: Bridge, basis: Basis) -> None:
        super().__init__(model, model.thickness, bridge, basis)
        self.sharing = SlabStrips(model.width, model.thickness, bridge, basis)
        basis.leave_unchecked("the slab's edge strips and transverse bars")
        if bridge.skew:
            basis.warn("Skew raises a slab's shear at its obtuse corners; that is not counted.")

    def self_weight(self, member: str, zone: Zone) -> float:
        return self.unit_weight * self.height

    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]:
        return shapes.stack([(1.0, self.height)])

    def web(self, spot: Spot) -> Web:
        return self.plain_web(1.0, spot)


def _bars(layers: Sequence[BeamBars | SlabBars], zone: Zone, damage: Damage) -> list[Bars]:
    return [
        Bars(it.layer_area * damage.bar_area(damage.bar_loss, it.diameter), it.depth)
        for it in layers
        if it.covers(zone.middle)
    ]


def _centre(bars: list[Bars]) -> float:
    return sum(it.area * it.depth for it in bars) / sum(it.area for it in bars)
