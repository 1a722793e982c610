"""The type `given`. Its file gives no sizes, so it has no cross-section to draw."""

from bridgerate.bridges.bridge_type import BridgeType, text_beside
from bridgerate.bridges.girders.analysis import as_girders
from bridgerate.bridges.given.deck import GivenDeck
from bridgerate.bridges.given.model import GivenCapacities

GIVEN = BridgeType(
    model=GivenCapacities,
    analyse=as_girders(GivenDeck),
    starter=text_beside(__file__, "starter.yaml"),
)
