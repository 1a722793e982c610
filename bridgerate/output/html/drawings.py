"""The bridge in elevation and in cross-section."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from bridgerate.bridges.prestressed.model import PrestressedGirder
from bridgerate.bridges.rc_girder.model import ConcreteBox, ConcreteGirders
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import GirderDeck
from bridgerate.output.assessment.working import place
from bridgerate.output.display import Units
from bridgerate.output.html.figures import BLUE, COLOURS, GREY, Picture, picture
from bridgerate.studies.assess.results import Explanation

_CONCRETE, _STEEL = "#c9ccd1", "#3d4653"
Block = tuple[float, float, float, float, str]  # centre, width, top, height, colour


def elevation(bridge: Bridge, it: Explanation, units: Units) -> Picture:
    """With the vehicle where it governs one rating."""
    supports, scale = [0.0, *accumulate(bridge.spans)], units.length.size
    length = supports[-1]
    near = [load for load in it.loads if -0.25 * length < load.end and load.start < 1.25 * length]

    def draw(axes: Axes) -> None:
        for left, right in pairwise(supports):
            gap = 0.0 if bridge.hogs else 0.003 * length
            axes.fill_between(
                [(left + gap) / scale, (right - gap) / scale], -0.25, 0, color=GREY, lw=0
            )
        axes.plot([x / scale for x in supports], [-0.42] * len(supports), "k^", markersize=9)
        heaviest = max((load.weight for load in near), default=1.0)
        for load in near:
            start, end, top = (
                load.start / scale,
                load.end / scale,
                0.35 + 0.65 * load.weight / heaviest,
            )
            if start == end:
                arrow = {"arrowstyle": "-|>", "color": BLUE, "shrinkA": 0, "shrinkB": 0}
                axes.annotate("", (start, 0), (start, top), arrowprops=arrow)
                axes.plot(start, 0, alpha=0)  # so that the axis reaches it
            else:
                axes.fill_between([start, end], 0.03, top, color=BLUE, alpha=0.75, lw=0)
            if len(near) <= 12:
                label, turn = units.force.number(load.weight, 0), 90 * (start == end)
                axes.text(
                    (start + end) / 2,
                    top + 0.05,
                    label,
                    ha="center",
                    va="bottom",
                    rotation=turn,
                    size=7,
                )
        if it.location is not None:
            axes.axvline(it.location / scale, 0.05, 0.4, color=COLOURS["no_crossing"], lw=2)
        axes.set(ylim=(-0.7, 1.7), yticks=[], xlabel=f"from the left end, {units.length.name}")
        axes.spines["left"].set_visible(False)

    lane = " The lane load is not drawn." if it.lane_load else ""
    return picture(
        f"{it.vehicle}, in {units.force.name}, where it governs the {it.method} {it.level} rating "
        f"(red: {place(it, units)}).{lane}",
        draw,
        height=1.6,
    )


def cross_section(bridge: Bridge, units: Units) -> Iterator[Picture]:
    """Nothing, where the file gives no geometry."""
    blocks, scale = list(_blocks(bridge)), units.length.size
    if not blocks:
        return

    def draw(axes: Axes) -> None:
        for centre, width, top, height, colour in blocks:
            corner = (centre - width / 2) / scale, -(top + height) / scale
            axes.add_patch(Rectangle(corner, width / scale, height / scale, color=colour, lw=0.6))
        kerbs = [
            (bridge.roadway_offset + side * bridge.roadway_width / 2) / scale for side in (-1, 1)
        ]
        axes.plot(kerbs, [0.15 / scale] * 2, "|-", color=BLUE)
        label = f"roadway {units.length(bridge.roadway_width, 2)}"
        axes.text(sum(kerbs) / 2, 0.2 / scale, label, ha="center", va="bottom", color=BLUE)
        axes.plot(0, 0.7 / scale)  # room for the label
        axes.set(aspect="equal", xlabel=units.length.name)

    yield picture("The usual cross-section, to scale.", draw, height=2.0)


def _blocks(bridge: Bridge) -> Iterator[Block]:
    deck = bridge.superstructure
    if isinstance(deck, Slab):
        yield 0.0, deck.width, 0.0, deck.thickness, _CONCRETE
    elif isinstance(deck, GirderDeck):
        between = (deck.girders - 1) * deck.spacing
        edges = max(between + deck.spacing, bridge.roadway_width + 2 * abs(bridge.roadway_offset))
        width = edges if deck.overhang is None else between + 2 * deck.overhang
        yield 0.0, width, 0.0, deck.slab_thickness, _CONCRETE
        for number in range(deck.girders):
            yield from _girder(deck, number * deck.spacing - between / 2)
        if isinstance(deck, ConcreteBox):
            floor = deck.bottom_slab_thickness
            yield 0.0, between, deck.depth - floor, floor, _CONCRETE
    elif isinstance(deck, SteelBox):
        yield from _boxes(deck)


def _girder(deck: GirderDeck, centre: float) -> Iterator[Block]:
    top = deck.slab_thickness
    if isinstance(deck, ConcreteGirders):
        yield centre, deck.web_width, top, deck.depth - top, _CONCRETE
    elif isinstance(deck, SteelGirder | PrestressedGirder):
        colour = _STEEL if isinstance(deck, SteelGirder) else GREY
        for width, height in (
            (deck.top_flange.width, deck.top_flange.thickness),
            (deck.web.thickness, deck.web.height),
            (deck.bottom_flange.width, deck.bottom_flange.thickness),
        ):
            yield centre, width, top, height, colour
            top += height


def _boxes(deck: SteelBox) -> Iterator[Block]:
    if not (deck.boxes and deck.width and deck.slab_thickness and deck.overhang):
        return
    assert deck.top_flange and deck.web and deck.bottom_flange
    spacing, top = deck.spacing or 0.0, deck.slab_thickness
    between = (deck.boxes - 1) * spacing
    yield 0.0, between + 2 * deck.overhang, 0.0, top, _CONCRETE
    for centre in (number * spacing - between / 2 for number in range(deck.boxes)):
        yield centre, deck.width, top, deck.top_flange.thickness, _STEEL
        yield centre, deck.width, top + deck.web.height, deck.bottom_flange.thickness, _STEEL
        for side in (-1, 1):
            yield centre + side * deck.width / 2, deck.web.thickness, top, deck.web.height, _STEEL
