"""The cross-section of steel I-girders under their slab."""

from collections.abc import Iterator

from bridgerate.bridges.girders.outline import slab_on_girders
from bridgerate.bridges.outline import Shape
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.model.bridge import Bridge


def outline(model: SteelGirder, bridge: Bridge) -> Iterator[Shape]:
    parts = [
        (model.top_flange.width, model.top_flange.thickness),
        (model.web.thickness, model.web.height),
        (model.bottom_flange.width, model.bottom_flange.thickness),
    ]
    return slab_on_girders(model, bridge, "steel", parts)
