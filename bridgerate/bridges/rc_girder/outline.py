"""The cross-sections of T-beams and of a multi-cell box."""

from collections.abc import Iterator

from bridgerate.bridges.girders.outline import slab_on_girders
from bridgerate.bridges.outline import Shape, rectangle
from bridgerate.bridges.rc_girder.model import ConcreteBox, ConcreteGirders
from bridgerate.model.bridge import Bridge


def t_beam_outline(model: ConcreteGirders, bridge: Bridge) -> Iterator[Shape]:
    stem = model.web_width, model.depth - model.slab_thickness
    return slab_on_girders(model, bridge, "concrete", [stem])


def box_outline(model: ConcreteBox, bridge: Bridge) -> Iterator[Shape]:
    yield from t_beam_outline(model, bridge)
    width, thickness = (model.girders - 1) * model.spacing, model.bottom_slab_thickness
    yield rectangle("concrete", width=width, height=thickness, top=model.depth - thickness)
