"""Reinforced concrete superstructures."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from bridgerate.bridges.concrete.frp_model import Frp
from bridgerate.model.base import Conflict, under
from bridgerate.model.fields import OneOrMany, measure, whole
from bridgerate.model.parts import (
    NEAR,
    Concrete,
    GirderDeck,
    Reach,
    Site,
    SteelStrength,
    Superstructure,
    ends_of,
    reach_conflicts,
    unknown_material,
)

_MOST_STEEL = 0.10  # of the concrete's area


class BarGroup(Reach):
    """Bars, by their area or by their diameter."""

    area: Annotated[float, measure("10 mm2", "200000 mm2")] | None = Field(
        None, description="Of all the bars, or with a spacing, of those in one spacing."
    )
    diameter: Annotated[float, measure("4 mm", "60 mm")] | None = None
    count: Annotated[int, whole(1, 200)] | None = Field(
        None, description="How many bars, or stirrup legs, of that diameter."
    )

    @property
    def steel_area(self) -> float:
        return self.area or (self.count or 1) * math.pi * (self.diameter or 0.0) ** 2 / 4

    def conflicts(self) -> Iterator[Conflict]:
        if (self.area is None) == (self.diameter is None):
            yield (), "give either area or diameter"
        elif self.area and self.count:
            yield ("count",), "goes with diameter; area is already that of all the bars"


class Layer(BarGroup):
    """Longitudinal bars at one depth. 'from' and 'to' bound the part that is fully anchored."""

    depth: Annotated[float, measure("10 mm", "6 m")] = Field(
        description="From the top of the concrete to the bars' centre, for top bars too."
    )


class BeamBars(Layer):
    """A layer of bars in one girder."""

    @property
    def layer_area(self) -> float:
        return self.steel_area

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.diameter and not self.count:
            yield ("count",), "missing: how many bars of this diameter has one girder?"


class SlabBars(Layer):
    """A layer of bars across a slab."""

    spacing: Annotated[float, measure("30 mm", "1 m")]

    @property
    def layer_area(self) -> float:
        """In one metre of width."""
        return self.steel_area / self.spacing


class Stirrups(BarGroup):
    """Vertical stirrups. The area is that of all the legs of one."""

    spacing: Annotated[float, measure("30 mm", "2 m")]
    strength: SteelStrength | None = Field(None, description="By default the rebar_strength.")

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.diameter and not self.count:
            yield ("count",), "missing: how many legs has one stirrup?"


class ConcreteGirders(GirderDeck):
    """Reinforced concrete webs cast with their slab."""

    web_width: Annotated[float, measure("100 mm", "3 m")]
    depth: Annotated[float, measure("200 mm", "6 m")] = Field(description="Slab included.")
    rebar_strength: SteelStrength | None = None
    bottom_bars: Annotated[tuple[BeamBars, ...], OneOrMany()]
    top_bars: Annotated[tuple[BeamBars, ...], OneOrMany()] = ()
    stirrups: Annotated[tuple[Stirrups, ...], OneOrMany()] = Field(
        (), description="Without them shear is not checked."
    )

    def conflicts(self) -> Iterator[Conflict]:
        if self.depth <= self.slab_thickness:
            yield ("depth",), "includes the slab, so it must be more than slab_thickness"
        if self.web_width > self.spacing:
            yield ("web_width",), "is more than the girders' spacing"
        yield from _layer_conflicts(self, self.depth, self.web_width)
        for index, it in enumerate(self.stirrups):
            if it.steel_area > _MOST_STEEL * self.web_width * it.spacing:
                yield ("stirrups", index), "is implausible: over 10 % of the web would be steel"

    def misfits(self, site: Site) -> Iterator[Conflict]:
        yield from super().misfits(site)
        yield from _layer_misfits(self, site)
        yield from reach_conflicts(("stirrups",), self.stirrups, site.length, may_overlap=False)


class TBeam(ConcreteGirders):
    """Reinforced concrete girders cast with their slab."""

    type: Literal["rc_t_beam"]
    frp: Frp | None = Field(None, description="Near-surface-mounted strips, in every girder.")

    def misfits(self, site: Site) -> Iterator[Conflict]:
        yield from super().misfits(site)
        if self.frp:
            yield from under(("frp",), self.frp.misfits(site))


class ConcreteBox(ConcreteGirders):
    """A multi-cell box. `girders` counts its webs, and the bars are those that go with one web."""

    type: Literal["rc_box"]
    bottom_slab_thickness: Annotated[float, measure("50 mm", "1 m")]

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.slab_thickness < self.depth <= self.slab_thickness + self.bottom_slab_thickness:
            yield ("depth",), "includes both slabs, so it must be more than their sum"


class Slab(Superstructure):
    """A solid reinforced concrete slab."""

    type: Literal["rc_slab"]
    width: Annotated[float, measure("1 m", "60 m")] = Field(description="Edge to edge.")
    thickness: Annotated[float, measure("100 mm", "2.5 m")]
    concrete: Concrete = Field(default_factory=lambda: Concrete())
    rebar_strength: SteelStrength | None = None
    bottom_bars: Annotated[tuple[SlabBars, ...], OneOrMany()]
    top_bars: Annotated[tuple[SlabBars, ...], OneOrMany()] = ()
    frp: Frp | None = Field(None, description="Near-surface-mounted strips.")

    def conflicts(self) -> Iterator[Conflict]:
        yield from _layer_conflicts(self, self.thickness, 1.0)

    def misfits(self, site: Site) -> Iterator[Conflict]:
        if self.width < site.roadway_width + 2 * site.roadway_offset - NEAR:
            yield ("width",), "is too narrow for the roadway; measure it from edge to edge"
        yield from unknown_material(("concrete", "strength"), self.concrete.strength, site)
        yield from _layer_misfits(self, site)
        if self.frp:
            yield from under(("frp",), self.frp.misfits(site))


def _layer_conflicts(
    deck: ConcreteGirders | Slab, height: float, width: float
) -> Iterator[Conflict]:
    if not deck.bottom_bars:
        yield ("bottom_bars",), "needs at least one layer"
    for key, least, most in (("bottom_bars", height / 2, height), ("top_bars", 0.0, height / 2)):
        for index, layer in enumerate(getattr(deck, key)):
            if not least <= layer.depth <= most - 0.01:
                yield (
                    (key, index, "depth"),
                    f"{layer.depth * 1000:.0f} mm is implausible: depth is measured from the top, "
                    f"so expected {least * 1000:.0f} mm to {most * 1000 - 10:.0f} mm",
                )
            if layer.layer_area > _MOST_STEEL * height * width:
                yield (key, index), "is implausible: over 10 % of the section would be steel"


def _layer_misfits(deck: ConcreteGirders | Slab, site: Site) -> Iterator[Conflict]:
    yield from unknown_material(("rebar_strength",), deck.rebar_strength, site)
    yield from reach_conflicts(("bottom_bars",), deck.bottom_bars, site.length)
    yield from reach_conflicts(("top_bars",), deck.top_bars, site.length)
    if site.hogs and not deck.top_bars:
        yield ("top_bars",), "missing: continuous spans need the bars over their piers"
    layers: list[Layer] = [*deck.bottom_bars, *deck.top_bars]
    for a, b in pairwise(sorted({0.0, site.length, *ends_of(layers)})):
        if (
            b - a > NEAR
            and b < site.length + NEAR
            and not any(it.covers((a + b) / 2) for it in layers)
        ):
            yield ("bottom_bars",), f"no bars run from {a:g} m to {b:g} m; extend a layer there"
