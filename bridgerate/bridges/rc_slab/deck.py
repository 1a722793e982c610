"""Solid reinforced concrete slabs: weight, shape and webs."""

from bridgerate.analysis.line.slab_strips import SlabStrips
from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis
from bridgerate.bridges.concrete.concrete_strength import Web
from bridgerate.bridges.concrete.deck import ConcreteDeck
from bridgerate.bridges.girders.deck import GirderSections
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.mechanics.sections import shapes
from bridgerate.model.bridge import Bridge


class SlabDeck(ConcreteDeck):
    system_factor = None

    def __init__(self, model: Slab, bridge: Bridge, basis: Basis) -> None:
        super().__init__(model, model.thickness, bridge, basis)
        self.distribution = SlabStrips(model.width, model.thickness, bridge, basis)
        basis.leave_unchecked("the slab's edge strips and transverse bars")
        if bridge.skew:
            basis.warn("Skew raises a slab's shear at its obtuse corners; that is not counted.")

    def self_weight(self, member: str, zone: Zone) -> float:
        return self.unit_weight * self.height

    def shape(self, member: str, zone: Zone) -> list[shapes.Rectangle]:
        return shapes.stack([(1.0, self.height)])

    def web(self, sections: GirderSections) -> Web:
        return self.plain_web(1.0, sections)
