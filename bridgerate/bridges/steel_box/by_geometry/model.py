"""The plates and cross-beams of steel boxes, as a bridge file gives them."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from bridgerate.bridges.steel_box.by_stresses.model import PanelSide, Rib, Thickness
from bridgerate.model.base import Conflict, Model
from bridgerate.model.fields import OneOrMany, measure, whole
from bridgerate.model.parts import Reach

MOST_BOXES = 6
_MOST_SLENDER = 320


class FlangeStiffeners(Rib):
    """Evenly spaced between the webs, inside the box: flats, or tees if they have a table."""

    count: Annotated[int, whole(1, 30)] = Field(description="On this flange of one box.")


class BoxFlange(Model):
    """A plate from web to web."""

    thickness: Thickness = Field(description="Of the plate.")
    stiffeners: FlangeStiffeners | None = Field(None, description="By default there are none.")


class BoxWeb(Model):
    """Both webs of a box, which are upright."""

    height: Annotated[float, measure("0.3 m", "10 m")] = Field(description="Between the flanges.")
    thickness: Thickness = Field(description="Of each.")
    stiffener_spacing: PanelSide | None = Field(
        None, description="Between transverse stiffeners; by default there are none."
    )
    stiffener_heights: Annotated[tuple[PanelSide, ...], OneOrMany()] = Field(
        (), description="Of any longitudinal stiffeners, above the bottom flange."
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.height / self.thickness > _MOST_SLENDER:
            yield (), f"is more than {_MOST_SLENDER} thicknesses high, beyond what can be rated"
        edges = [0.0, *self.stiffener_heights, self.height]
        for index in range(len(self.stiffener_heights)):
            if not edges[index] + 0.049 < edges[index + 1] < self.height - 0.049:
                yield ("stiffener_heights", index), "must rise in order, and lie within the web"


class BoxSegment(Reach):
    """A length in which some plates differ. A plate given here replaces the whole of the usual
    one, stiffeners included.
    """

    box: Annotated[int, whole(1, MOST_BOXES)] | None = Field(
        None, description="Counted from the inside of the curve; by default all."
    )
    top_flange: BoxFlange | None = Field(None, description="By default the usual one.")
    web: BoxWeb | None = Field(None, description="By default the usual one.")
    bottom_flange: BoxFlange | None = Field(None, description="By default the usual one.")


class CrossBeams(Model):
    """Steel I-beams between the boxes, at every support and evenly within each span."""

    spacing: Annotated[float, measure("1 m", "500 m")] = Field(description="The greatest.")
    height: Annotated[float, measure("0.2 m", "10 m")] = Field(description="Of the web.")
    web_thickness: Thickness = Field(description="Of the web.")
    flange_width: Annotated[float, measure("50 mm", "2 m")] = Field(description="Of both.")
    flange_thickness: Thickness = Field(description="Of both.")
