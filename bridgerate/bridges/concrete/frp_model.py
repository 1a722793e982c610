"""Near-surface-mounted FRP."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from bridgerate.model.base import Conflict
from bridgerate.model.fields import choice, measure, whole
from bridgerate.model.parts import Reach, Site, reach_conflicts

MOST_STRIPS = 5000
FORMULAS = ("strain_compatibility", "paper")
# The nominal yield strength of each grade of bar, in MPa.
GRADES = {"sd30": 300, "sd35": 350, "sd40": 400, "grade_40": 280, "grade_60": 420}


class Frp(Reach):
    """Strips set on edge into grooves in the soffit. They run from 'from' to 'to', and stop at
    each support. Where a size or property is left out, that of a typical carbon strip is assumed.
    """

    strips: Annotated[int, whole(0, MOST_STRIPS)] = Field(
        description="In each girder, or evenly across a slab's whole width. "
        "With 0, the other keys only tell `strengthen` which strip to use."
    )
    thickness: Annotated[float, measure("0.5 mm", "10 mm")] | None = Field(
        None, description="Of one strip, across its groove."
    )
    width: Annotated[float, measure("5 mm", "50 mm")] | None = Field(
        None, description="Of one strip, up into its groove."
    )
    strength: Annotated[float, measure("400 MPa", "4500 MPa")] | None = Field(
        None, description="The maker's guaranteed tensile strength."
    )
    modulus: Annotated[float, measure("30 GPa", "450 GPa")] | None = Field(
        None, description="In tension, along the fibres."
    )
    formula: Annotated[str, choice(*FORMULAS)] = Field(
        "strain_compatibility",
        description="'paper' lets the strips reach rupture, which real ones seldom do.",
    )
    rebar_grade: Annotated[str, choice(*GRADES)] | None = Field(
        None, description="Chooses the bars' scatter; by default the grade nearest in strength."
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.thickness and self.width and self.thickness > self.width:
            yield ("thickness",), "is more than the width: a strip stands on edge, so swap the two"
        if (self.strength is None) != (self.modulus is None):
            missing = "modulus" if self.strength else "strength"
            yield (missing,), "missing: give both strength and modulus, or neither"
        elif self.strength and self.modulus and not 0.002 <= self.strength / self.modulus <= 0.035:
            strain = f"{self.strength / self.modulus:.2%}"
            yield ("strength",), f"gives a rupture strain of {strain}; expected 0.2% to 3.5%"

    def site_conflicts(self, site: Site) -> Iterator[Conflict]:
        for path, message in reach_conflicts((), [self], site.length):
            yield path[1:], message
