"""Steel boxes as a grillage: its members and bearings at each stage, and its dead loads."""

import math
from itertools import pairwise
from typing import NamedTuple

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


class _Bearing(NamedTuple):
    """A bearing's reaction is the sum of the grid's reactions at some restraints, each weighted."""

    name: str
    weights: dict[int, float]  # by the restraint's number


def cross_beam_places(plates: BoxPlates) -> list[Floats]:
    """Where the cross-beams lie in each span, its two supports included."""
    beams = plates.model.cross_beams
    places = []
    for left, right in pairwise(plates.supports.tolist()):
        bays = math.ceil((right - left) / beams.spacing - 1e-6) if beams else 1
        places.append(np.linspace(left, right, bays + 1))
    return places


class BoxGrillage:
    """The boxes at one stage, joined by their cross-beams only: the slab's help is left out.

    A dead load is a list with an array for each box. The array holds the total force and torque
    on each piece of the box, which is its length between two nodes.
    """

    def __init__(self, plates: BoxPlates, zones: list[Zone], stage: Stage) -> None:
        self.plates, self.zones, self.stage = plates, zones, stage
        self.grid = DeckGrid(plates.offsets.tolist(), 1 / (plates.model.radius or math.inf))
        self._edges = np.array([0.0, *(zone.end for zone in zones)])
        self._bearings: list[_Bearing] = []
        self._cross_beam_places = cross_beam_places(plates)
        spans = list(range(len(plates.bridge.spans)))
        for unit in [spans] if plates.bridge.hogs else [[span] for span in spans]:
            self._lay_continuous_unit(unit)
        self.grid.solve()

    def bearings(self) -> tuple[list[str], Sections]:
        """Each bearing's name, and the influence of loads on its reaction."""
        restraints = self.grid.reactions()
        weights = np.zeros((len(self._bearings), len(restraints.x)))
        for row, bearing in zip(weights, self._bearings, strict=True):
            row[list(bearing.weights)] = list(bearing.weights.values())
        x = restraints.x[[min(bearing.weights) for bearing in self._bearings]]
        nodal = np.tensordot(weights, restraints.nodal, 1)
        return [bearing.name for bearing in self._bearings], Sections(self.grid, nodal, x, None)

    def self_weight(self) -> list[Floats]:
        """The dead load of the steel and the slab."""
        plates, basis = self.plates, self.plates.basis
        slab_edge = plates.offsets[-1] + plates.overhang
        slab_pressure = np.full(len(self.zones), plates.slab_weight * plates.slab_thickness)
        loads = self._pressure_load(-slab_edge, slab_edge, slab_pressure)
        unit_weight = basis["weight.steel"] * (1 + basis["steel_box.fittings"])
        for box, load in enumerate(loads):
            areas = np.array([plates.section(box, zone, "steel_alone").area for zone in self.zones])
            areas = areas * self.grid.stretch(plates.offsets[box]) + self._cross_beam_area(box)
            load[:, 0] += self.grid.load_on_pieces(box, self._edges, unit_weight * areas)
        return loads

    def attachments(self) -> list[Floats]:
        """The dead load of parapets and the like, half at each edge of the slab."""
        added = self.plates.bridge.added_dead_load or AddedDeadLoad()
        y = np.array([-1, 1]) * (self.plates.offsets[-1] + self.plates.overhang)
        return self._line_loads(y, np.full(2, 0.5), np.full(len(self.zones), added.attachments))

    def surfacing(self, condition: Condition) -> list[Floats]:
        """The dead load of the wearing surface, between the kerbs."""
        bridge, basis = self.plates.bridge, self.plates.basis
        listed = (bridge.added_dead_load or AddedDeadLoad()).surfacing
        pressures = [condition.surfacing(listed, zone, basis) for zone in self.zones]
        kerbs = bridge.roadway_offset + np.array([-0.5, 0.5]) * bridge.roadway_width
        return self._pressure_load(kerbs[0], kerbs[1], np.array(pressures, dtype=float))

    def _pressure_load(self, left: float, right: float, pressure_by_zone: Floats) -> list[Floats]:
        """The dead load of a pressure between two offsets across the deck."""
        width = (right - left) / _STRIPS
        y = left + width * (np.arange(_STRIPS) + 0.5)
        return self._line_loads(y, np.full(_STRIPS, width), pressure_by_zone)

    def _line_loads(self, y: Floats, multiples: Floats, load_by_zone: Floats) -> list[Floats]:
        """The dead load of lines along the deck at offsets y, each a multiple of one load."""
        per_unit_load = onto_boxes(self.plates.offsets, self.plates.width, y)
        on_boxes = ((multiples * self.grid.stretch(y)) @ per_unit_load).reshape(-1, 2)
        return [
            np.outer(self.grid.load_on_pieces(box, self._edges, load_by_zone), force_and_torque)
            for box, force_and_torque in enumerate(on_boxes)
        ]

    def _cross_beam_area(self, box: int) -> float:
        """The area of steel that the cross-beams would add, if spread along the box."""
        plates, beams = self.plates, self.plates.model.cross_beams
        if not beams:
            return 0.0
        area = beams.height * beams.web_thickness + 2 * beams.flange_width * beams.flange_thickness
        count = 1 + sum(len(in_span) - 1 for in_span in self._cross_beam_places)
        sides = (box > 0) + (box < plates.count - 1)
        return float(area * count * sides * (plates.spacing - plates.width) / 2 / self._edges[-1])

    def _lay_continuous_unit(self, spans: list[int]) -> None:
        """Adds the boxes, cross-beams and bearings of spans that are continuous with each other."""
        places = self._cross_beam_places
        cross_beam_x = np.unique(np.concatenate([places[span] for span in spans]))
        nodes_by_bay = [
            np.linspace(start, end, 1 + math.ceil(_MEMBERS / (len(places[span]) - 1)))
            for span in spans
            for start, end in pairwise(places[span].tolist())
        ]
        x = np.unique(np.concatenate(nodes_by_bay))
        nodes = np.array([self._lay_box(box, x) for box in range(self.plates.count)])
        for across in nodes[:, np.searchsorted(x, cross_beam_x)].T.tolist():
            for start_node, end_node in pairwise(across):
                self._lay_cross_beam(start_node, end_node)
        for support in range(spans[0], spans[-1] + 2):
            for box, node in enumerate(nodes[:, np.searchsorted(x, self.plates.supports[support])]):
                self._lay_bearings(int(node), box, support)

    def _lay_box(self, box: int, x: Floats) -> list[int]:
        """Adds a length of one box with nodes at x, and returns those nodes."""
        bridge = self.plates.bridge
        sections = [self.plates.section(box, zone, self.stage) for zone in self.zones]
        by_span = bridge.stiffness or [1.0] * len(bridge.spans)
        inertia = np.array([section.inertia for section in sections])
        inertia *= [by_span[zone.span] for zone in self.zones]
        torsion_constant = np.array([section.torsion_constant for section in sections])
        bending = mean_stiffness(self._edges, STEEL_MODULUS * inertia, x)
        torsion = mean_stiffness(self._edges, SHEAR_MODULUS * torsion_constant, x)
        return self.grid.lay(box, x, bending, torsion)

    def _lay_cross_beam(self, start: int, end: int) -> None:
        """It is rigid within the boxes, and deep enough between them for shear to count."""
        beam = self.plates.model.cross_beams
        if not beam:
            return
        web, flange = beam.height * beam.web_thickness, beam.flange_width * beam.flange_thickness
        inertia = (
            web * beam.height**2 / 12 + flange * (beam.height + beam.flange_thickness) ** 2 / 2
        )
        torsion = (web * beam.web_thickness**2 + 2 * flange * beam.flange_thickness**2) / 3
        stiffness = STEEL_MODULUS * inertia, SHEAR_MODULUS * torsion
        rigid = self.plates.width / 2 / self.plates.spacing
        self.grid.members.append(
            Member(start, end, *stiffness, shear=SHEAR_MODULUS * web, rigid=rigid)
        )

    def _lay_bearings(self, node: int, box: int, support: int) -> None:
        """One bearing holds a box up. A pair also keeps it from twisting."""
        spacings = self.plates.model.bearing_spacing
        spacing = spacings[support % len(spacings)]
        where = f"{self.plates.names[box]} at support {support + 1}"
        vertical, twisting = len(self.grid.held), len(self.grid.held) + 1
        self.grid.held.append((node, DOWN))
        if not spacing:
            self._bearings.append(_Bearing(f"bearing of {where}", {vertical: 1.0}))
            return
        self.grid.held.append((node, ACROSS))
        for side, side_name in self.plates.sides.items():
            weights = {vertical: 0.5, twisting: side / spacing}
            self._bearings.append(_Bearing(f"{side_name} bearing of {where}", weights))
