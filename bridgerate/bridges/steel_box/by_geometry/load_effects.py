"""Moment, shear and torque at stations along steel boxes, under dead load and vehicles."""

import math
from functools import cached_property, partial

import numpy as np

from bridgerate.analysis.grillage.bearings import Bearings
from bridgerate.analysis.grillage.roadway import Roadway
from bridgerate.analysis.grillage.traffic import Traffic
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.steel_box.by_geometry.grillage import BoxGrid, cross_beam_places
from bridgerate.bridges.steel_box.by_geometry.plates import BoxPlates
from bridgerate.mechanics.grids.deck_grid import onto_boxes
from bridgerate.mechanics.sections.box_section import BoxSection

_DIVISIONS = 20  # of a span, at the least
_BESIDE = 2e-4  # m; a station this far from a node is on one side of it
# The placings first tried at each station: those that most raise each of these mixes of direct
# stress, of either web's shear and of the flange's torsional shear, all as parts of yield.
_MIXES = np.array(
    [(m, 0, 0, 0) for m in (1, -1)]
    + [(m, s, 0, 0) for m in (1, 0, -1) for s in (1, -1)]
    + [(m, 0, s, 0) for m in (1, 0, -1) for s in (1, -1)]
    + [(m, 0, 0, s) for m in (1, -1) for s in (0.7, -0.7)]
)


class BoxAnalysis:
    """Stations lie evenly along each box, and on both sides of cross-beams and of every zone's
    ends. `lengths` lists them by box and zone. Effects are by station and effect.
    """

    def __init__(self, plates: BoxPlates, zones: list[Zone]) -> None:
        self.plates, self.zones, model = plates, zones, plates.model
        self.lengths: list[tuple[int, Zone, Ints]] = []
        beams = np.concatenate(cross_beam_places(plates))
        stations = [(zone, _stations(zone, beams)) for zone in zones]
        places: list[Floats] = []
        for box in range(plates.count):
            for zone, x in stations:
                first = sum(it.shape[1] for it in places)
                self.lengths.append((box, zone, first + np.arange(x.shape[1])))
                places.append(x)
        self.x, self._beside = np.hstack(places)
        self.box = np.concatenate([np.full(len(rows), box) for box, _, rows in self.lengths])

        self.grid = BoxGrid(plates, zones, "live")
        self._lasting = BoxGrid(plates, zones, "lasting") if model.composite else self.grid
        unshored = model.composite and not model.shored
        self._first = BoxGrid(plates, zones, "steel") if unshored else self._lasting
        self.own = self._first.grid.effects(self.box, self._beside, self._first.own_weight())
        self.added = self._lasting.grid.effects(self.box, self._beside, self._lasting.attachments())

        webs = (plates.offsets[:, None] + np.array([-0.5, 0.5]) * plates.width).ravel()
        spread = partial(onto_boxes, plates.offsets, plates.width)
        curvature = self.grid.grid.curvature
        self.roadway = Roadway(plates.bridge, plates.basis, spread, webs, curvature, creased=True)

    def surfacing(self, condition: Condition) -> Floats:
        return self._lasting.grid.effects(
            self.box, self._beside, self._lasting.surfacing(condition)
        )

    @cached_property
    def traffic(self) -> Traffic:
        mix, spans = np.zeros((len(self.x), len(_MIXES), 3)), np.zeros(len(self.x))
        for box, zone, rows in self.lengths:
            mix[rows] = _MIXES @ _gauges(self.plates.section(box, zone, "live"))
            spans[rows] = zone.span_length
        sections = self.grid.grid.sections(self.box, self._beside)
        return Traffic(sections.surfaces(self.roadway.step), mix, spans, self.roadway)

    @cached_property
    def envelope(self) -> Traffic:
        """For moment and each web's shear alone, each one way and then the other."""
        alone = np.count_nonzero(_MIXES, axis=1) == 1
        return self.traffic.at(np.arange(len(self.x)), self.traffic.mix[:, alone])

    @cached_property
    def bearings(self) -> Bearings:
        names, live = self.grid.bearings()
        first, lasting = self._first.bearings()[1], self._lasting.bearings()[1]
        structure = first.under(self._first.own_weight()) + lasting.under(
            self._lasting.attachments()
        )
        surfacing = lasting.under(self._lasting.surfacing(Condition()))
        return Bearings(names, live, structure[:, 0], surfacing[:, 0], self.roadway)


def _stations(zone: Zone, beams: Floats) -> Floats:
    """Their x, and the same moved a little to the side that each stands for."""
    reach = (zone.end - zone.start - _BESIDE) / 2
    edges = np.unique([zone.start, *beams[np.abs(beams - zone.middle) < reach]])
    found = []
    for start, end in zip(edges, [*edges[1:], zone.end], strict=True):
        count = math.ceil(_DIVISIONS * (end - start) / zone.span_length - 1e-6)
        x = np.linspace(start, end, max(count, 1) + 1)
        found.append([x, np.clip(x, start + _BESIDE, end - _BESIDE)])
    return np.hstack(found)


def _gauges(section: BoxSection) -> Floats:
    """The four stresses that are mixed, under unit effects."""
    web, twist = section.web_shear(), section.torsional(section.web)
    stresses = [
        (section.direct(section.level(top=False)), 0, 0),
        (0, web, -twist),
        (0, web, twist),
        (0, 0, section.torsional(section.bottom.thickness)),
    ]
    parts: Floats = np.array(stresses) * np.sqrt([1, 3, 3, 3])[:, None]
    return parts
