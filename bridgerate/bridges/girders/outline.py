"""The cross-section of equal girders under a concrete slab."""

from collections.abc import Iterator, Sequence

from bridgerate.bridges.outline import DrawnMaterial, Shape, centres, rectangle
from bridgerate.model.bridge import Bridge
from bridgerate.model.superstructure import GirderDeck


def slab_on_girders(
    model: GirderDeck, bridge: Bridge, material: DrawnMaterial, parts: Sequence[tuple[float, float]]
) -> Iterator[Shape]:
    """Yield the slab and its girders. `parts` are the width and height of each rectangle of one
    girder, from the top down. With no overhang given, the slab at least covers the roadway.
    """
    between_exterior = (model.girders - 1) * model.spacing
    if model.overhang is None:
        under_roadway = bridge.roadway_width + 2 * abs(bridge.roadway_offset)
        slab_width = max(between_exterior + model.spacing, under_roadway)
    else:
        slab_width = between_exterior + 2 * model.overhang
    yield rectangle("concrete", width=slab_width, height=model.slab_thickness)
    for centre in centres(model.girders, model.spacing):
        top = model.slab_thickness
        for width, height in parts:
            yield rectangle(material, width=width, height=height, centre=centre, top=top)
            top += height
