"""Reinforced concrete T-beams and multi-cell boxes: weight, shape and webs."""

from bridgerate.analysis.line.distribution import GirderProperties, Girders
from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis
from bridgerate.bridges.concrete import concrete_strength
from bridgerate.bridges.concrete.concrete_strength import Web
from bridgerate.bridges.concrete.deck import ConcreteDeck
from bridgerate.bridges.girders import flanges
from bridgerate.bridges.girders.deck import GirderSections
from bridgerate.bridges.rc_girder.model import ConcreteBox, ConcreteGirders
from bridgerate.codes.aashto_mbe.system_factor import system_factor
from bridgerate.mechanics.sections import shapes
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of


class TBeamDeck(ConcreteDeck):
    def __init__(self, model: ConcreteGirders, bridge: Bridge, basis: Basis) -> None:
        super().__init__(model, model.depth, bridge, basis)
        self.model, self.stem = model, model.depth - model.slab_thickness
        self.breaks += ends_of(model.stirrups)
        self.distribution = Girders(
            model.girders, model.spacing, self._properties, bridge, basis, wheel_line_kind="t_beam"
        )
        self.system_factor = system_factor(model.girders, model.spacing)
        basis.leave_unchecked("the deck slab")
        concrete_strength.note_stirrups(model.stirrups, basis)

    def self_weight(self, member: str, zone: Zone) -> float:
        slab = (
            flanges.carried_width(member, self.model, self.distribution) * self.model.slab_thickness
        )
        return self.unit_weight * (slab + self.model.web_width * self.stem)

    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]:
        model = self.model
        flange = flanges.effective_width(member, model, self.distribution, zone, model.web_width)
        return shapes.stack([(flange, model.slab_thickness), (model.web_width, self.stem)])

    def web(self, sections: GirderSections) -> Web | None:
        if not self.model.stirrups:
            return None
        plain = self.plain_web(self.model.web_width, sections)
        return plain.with_stirrups(self.model.stirrups, self.bar_strength, sections, self.basis)

    def _properties(self, zone: Zone) -> GirderProperties:
        stem = shapes.stack([(self.model.web_width, self.stem)])
        return GirderProperties.of(stem, self.model.slab_thickness)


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
