"""A whole type of bridge in one module: solid steel bars, laid side by side along the span.

Its line in the registry would be "steel_bars": "tests.bridges.toy_type:STEEL_BARS".
"""

from typing import Annotated, Literal

from bridgerate.analysis.line.distribution import Girders
from bridgerate.bridges.bridge_type import BridgeType
from bridgerate.bridges.girders.analysis import as_girders
from bridgerate.bridges.girders.deck import Capacity, Deck
from bridgerate.bridges.outline import centres, rectangle
from bridgerate.model.fields import measure, whole
from bridgerate.model.parts import Spacing, SteelStrength
from bridgerate.model.superstructure import Superstructure

STARTER = """\
name: Steel bars
spans: [6 m]
roadway_width: 4.5 m
superstructure:
  type: steel_bars
  girders: 6
  spacing: 0.8 m
  width: 80 mm
  depth: 300 mm
  yield_strength: 250 MPa
added_dead_load: {attachments: 6 kN/m}
vehicles: [MLC30T]
"""


class SteelBars(Superstructure):
    """Solid rectangular steel bars."""

    type: Literal["steel_bars"]
    girders: Annotated[int, whole(2, 60)]
    spacing: Spacing
    width: Annotated[float, measure("20 mm", "500 mm")]
    depth: Annotated[float, measure("50 mm", "1 m")]
    yield_strength: SteelStrength


class BarDeck(Deck):
    """The weight and the strength of one bar, which takes its load by the lever rule."""

    family, material = "steel_girder", "steel"  # whose resistance factors it borrows
    has_allowable_capacities = True

    def __init__(self, model, bridge, basis):
        self.model, self.basis = model, basis
        self.distribution = Girders(model.girders, model.spacing, None, bridge, basis)

    def self_weight(self, member, zone):
        return self.basis["weight.steel"] * self.model.width * self.model.depth

    def capacities(self, sections, limit_state, capacity_model):
        if limit_state == "shear":
            return []
        stress = self.model.yield_strength
        if capacity_model.allowable:
            stress *= capacity_model.allowable.steel
        moment = stress * self.model.width * self.model.depth**2 / 6
        return [Capacity(moment, "steel_girder.flexure", "f b d^2 / 6")]


def outline(model, bridge):
    for centre in centres(model.girders, model.spacing):
        yield rectangle("steel", width=model.width, height=model.depth, centre=centre)


STEEL_BARS = BridgeType(
    model=SteelBars, analyse=as_girders(BarDeck), starter=STARTER, outline=outline
)
