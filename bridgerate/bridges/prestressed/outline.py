"""The cross-section of prestressed I-girders under their slab."""

from collections.abc import Iterator

from bridgerate.bridges.girders.outline import slab_on_girders
from bridgerate.bridges.outline import Shape
from bridgerate.bridges.prestressed.model import PrestressedGirder
from bridgerate.model.bridge import Bridge


def outline(model: PrestressedGirder, bridge: Bridge) -> Iterator[Shape]:
    parts = [
        (model.top_flange.width, model.top_flange.thickness),
        (model.web.thickness, model.web.height),
        (model.bottom_flange.width, model.bottom_flange.thickness),
    ]
    return slab_on_girders(model, bridge, "precast", parts)
