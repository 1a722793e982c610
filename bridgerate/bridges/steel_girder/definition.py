"""The type `steel_girder`."""

from bridgerate.bridges.bridge_type import BridgeType, text_beside
from bridgerate.bridges.girders.analysis import as_girders
from bridgerate.bridges.steel_girder.deck import SteelDeck
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.bridges.steel_girder.outline import outline

STEEL_GIRDER = BridgeType(
    model=SteelGirder,
    analyse=as_girders(SteelDeck),
    starter=text_beside(__file__, "starter.yaml"),
    outline=outline,
)
