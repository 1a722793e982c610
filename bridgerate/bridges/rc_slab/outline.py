"""The cross-section of a solid slab."""

from collections.abc import Iterator

from bridgerate.bridges.outline import Shape, rectangle
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.model.bridge import Bridge


def outline(model: Slab, bridge: Bridge) -> Iterator[Shape]:
    yield rectangle("concrete", width=model.width, height=model.thickness)
