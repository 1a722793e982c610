"""The cross-section of steel boxes under their slab."""

from collections.abc import Iterator

from bridgerate.bridges.outline import Shape, centres, rectangle
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.model.bridge import Bridge


def outline(model: SteelBox, bridge: Bridge) -> Iterator[Shape]:
    """Yield the slab and the usual plates. Boxes that are given by their stresses have none."""
    if not (model.boxes and model.width and model.slab_thickness and model.overhang):
        return
    assert model.top_flange and model.web and model.bottom_flange
    spacing, top, web = model.spacing or 0.0, model.slab_thickness, model.web
    slab_width = (model.boxes - 1) * spacing + 2 * model.overhang
    yield rectangle("concrete", width=slab_width, height=model.slab_thickness)
    for centre in centres(model.boxes, spacing):
        for flange, level in ((model.top_flange, top), (model.bottom_flange, top + web.height)):
            yield rectangle(
                "steel", width=model.width, height=flange.thickness, centre=centre, top=level
            )
        for side in (centre - model.width / 2, centre + model.width / 2):
            yield rectangle("steel", width=web.thickness, height=web.height, centre=side, top=top)
