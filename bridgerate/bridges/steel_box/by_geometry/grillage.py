"""Steel boxes as a grillage: its members and bearings at each stage, and its dead loads."""

import math
from itertools import pairwise

import numpy as np

from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.bridges.steel_box.by_geometry.plates import BoxPlates, Stage
from bridgerate.mechanics.grids.deck_grid import DeckGrid, Sections, mean_stiffness, onto_boxes
from bridgerate.mechanics.grids.grillage import ACROSS, DOWN, Member
from bridgerate.model.dead_load import AddedDeadLoad

SHEAR_MODULUS = STEEL_MODULUS / 2.6
_MEMBERS = 48  # in a span, at the least
_STRIPS = 200  # across the deck, for its weight


def cross_beam_places(plates: BoxPlates) -> list[Floats]:
    """By span, its two supports included."""
    beams = plates.model.cross_beams
    return [
        np.linspace(a, b, 1 + (math.ceil((b - a) / beams.spacing - 1e-6) if beams else 1))
        for a, b in pairwise(plates.supports.tolist())
    ]


class BoxGrid:
    """The boxes are joined by their cross-beams only: the slab's help is left out."""

    def __init__(self, plates: BoxPlates, zones: list[Zone], stage: Stage) -> None:
        self.plates, self.zones, self.stage = plates, zones, stage
        self.grid = DeckGrid(plates.offsets.tolist(), 1 / (plates.model.radius or math.inf))
        self._edges = np.array([0.0, *(it.end for it in zones)])
        self._bearings: list[tuple[str, dict[int, float]]] = []
        places = cross_beam_places(plates)
        spans = list(range(len(places)))
        for unit in [spans] if plates.bridge.hogs else [[it] for it in spans]:
            self._lay(unit, places)
        self.grid.solve()

    def bearings(self) -> tuple[list[str], Sections]:
        """Each bearing's name, and its reaction."""
        held = self.grid.reactions()
        mix = np.zeros((len(self._bearings), len(held.x)))
        for row, (_, parts) in zip(mix, self._bearings, strict=True):
            row[list(parts)] = list(parts.values())
        x = held.x[[min(parts) for _, parts in self._bearings]]
        nodal = np.tensordot(mix, held.nodal, 1)
        return [name for name, _ in self._bearings], Sections(self.grid, nodal, x, None)

    def own_weight(self) -> list[Floats]:
        """Of the steel and the slab."""
        plates, basis = self.plates, self.plates.basis
        edge = plates.offsets[-1] + plates.overhang
        loads = self._strip(-edge, edge, np.full(len(self.zones), plates.slab_weight * plates.slab))
        density = basis["weight.steel"] * (1 + basis["steel_box.fittings"])
        for box, load in enumerate(loads):
            areas = np.array([plates.section(box, it, "steel").area for it in self.zones])
            areas = areas * self.grid.stretch(plates.offsets[box]) + self._cross_beam_area(box)
            load[:, 0] += self.grid.load_on_pieces(box, self._edges, density * areas)
        return loads

    def attachments(self) -> list[Floats]:
        """Half at each edge of the slab."""
        added = self.plates.bridge.added_dead_load or AddedDeadLoad()
        y = np.array([-1, 1]) * (self.plates.offsets[-1] + self.plates.overhang)
        return self._spread(y, np.full(2, 0.5), np.full(len(self.zones), added.attachments))

    def surfacing(self, condition: Condition) -> list[Floats]:
        bridge, basis = self.plates.bridge, self.plates.basis
        listed = (bridge.added_dead_load or AddedDeadLoad()).surfacing
        pressures = [condition.surfacing(listed, it, basis) for it in self.zones]
        kerbs = bridge.roadway_offset + np.array([-0.5, 0.5]) * bridge.roadway_width
        return self._strip(kerbs[0], kerbs[1], np.array(pressures, dtype=float))

    def _strip(self, left: float, right: float, pressures: Floats) -> list[Floats]:
        width = (right - left) / _STRIPS
        y = left + width * (np.arange(_STRIPS) + 0.5)
        return self._spread(y, np.full(_STRIPS, width), pressures)

    def _spread(self, y: Floats, widths: Floats, by_zone: Floats) -> list[Floats]:
        shares = onto_boxes(self.plates.offsets, self.plates.width, y)
        on_boxes = ((widths * self.grid.stretch(y)) @ shares).reshape(-1, 2)
        return [
            np.outer(self.grid.load_on_pieces(box, self._edges, by_zone), it)
            for box, it in enumerate(on_boxes)
        ]

    def _cross_beam_area(self, box: int) -> float:
        """Their steel, as if spread along the box."""
        plates, beams = self.plates, self.plates.model.cross_beams
        if not beams:
            return 0.0
        area = beams.height * beams.web_thickness + 2 * beams.flange_width * beams.flange_thickness
        count = 1 + sum(len(it) - 1 for it in cross_beam_places(plates))
        sides = (box > 0) + (box < plates.count - 1)
        return float(area * count * sides * (plates.spacing - plates.width) / 2 / self._edges[-1])

    def _lay(self, spans: list[int], places: list[Floats]) -> None:
        """One continuous unit."""
        beams = np.unique(np.concatenate([places[it] for it in spans]))
        parts = [
            np.linspace(a, b, 1 + math.ceil(_MEMBERS / (len(places[span]) - 1)))
            for span in spans
            for a, b in pairwise(places[span].tolist())
        ]
        x = np.unique(np.concatenate(parts))
        nodes = np.array([self._lay_box(box, x) for box in range(self.plates.count)])
        for across in nodes[:, np.searchsorted(x, beams)].T.tolist():
            self.grid.members += [m for ends in pairwise(across) for m in self._cross_beam(*ends)]
        for support in range(spans[0], spans[-1] + 2):
            for box, node in enumerate(nodes[:, np.searchsorted(x, self.plates.supports[support])]):
                self._hold(int(node), box, support)

    def _lay_box(self, box: int, x: Floats) -> list[int]:
        sections = [self.plates.section(box, it, self.stage) for it in self.zones]
        stiffer = self.plates.bridge.stiffness or [1.0] * len(self.plates.bridge.spans)
        bending = np.array([it.inertia for it in sections]) * [stiffer[z.span] for z in self.zones]
        torsion = np.array([it.torsion_constant for it in sections])
        stiffness = STEEL_MODULUS * bending, SHEAR_MODULUS * torsion
        return self.grid.lay(box, x, *(mean_stiffness(self._edges, it, x) for it in stiffness))

    def _cross_beam(self, start: int, end: int) -> list[Member]:
        """Rigid within the boxes, and deep enough between them for shear to count."""
        beam = self.plates.model.cross_beams
        if not beam:
            return []
        web, flange = beam.height * beam.web_thickness, beam.flange_width * beam.flange_thickness
        inertia = (
            web * beam.height**2 / 12 + flange * (beam.height + beam.flange_thickness) ** 2 / 2
        )
        torsion = (web * beam.web_thickness**2 + 2 * flange * beam.flange_thickness**2) / 3
        stiffness = STEEL_MODULUS * inertia, SHEAR_MODULUS * torsion
        rigid = self.plates.width / 2 / self.plates.spacing
        return [Member(start, end, *stiffness, shear=SHEAR_MODULUS * web, rigid=rigid)]

    def _hold(self, node: int, box: int, support: int) -> None:
        given, first = self.plates.model.bearing_spacing, len(self.grid.held)
        apart = given[support % len(given)]
        where = f"{self.plates.names[box]} at support {support + 1}"
        self.grid.held.append((node, DOWN))
        if not apart:
            self._bearings.append((f"bearing of {where}", {first: 1.0}))
            return
        self.grid.held.append((node, ACROSS))
        sides = ("inner", "outer") if self.plates.model.radius else ("first", "second")
        for word, sign in zip(sides, (-1, 1), strict=True):
            parts = {first: 0.5, first + 1: sign / apart}
            self._bearings.append((f"{word} bearing of {where}", parts))
