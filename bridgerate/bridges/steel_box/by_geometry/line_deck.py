"""Steel boxes as a straight line of girders, for the redundancy study's mechanisms.

A line beam has no torsion, so each capacity is what is left beside the grillage's torque.
"""

import numpy as np

from bridgerate.analysis.gauges import gauges
from bridgerate.analysis.lanes import Lanes
from bridgerate.analysis.line.lateral import DistributionFactor
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Capacity, GirderSections
from bridgerate.bridges.steel_box import box_parts
from bridgerate.bridges.steel_box.by_geometry.load_effects import BoxAnalysis
from bridgerate.bridges.steel_box.by_geometry.plates import Stage
from bridgerate.checks import CapacityModel, Material, MissingInputError
from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.grids.grillage import MOMENT, SHEAR, TORQUE
from bridgerate.memo import remembered
from bridgerate.model.vehicle import Vehicle

_LEAST = 0.01  # of a capacity, where torsion alone would use all of it


class BoxLine:
    """The Deck, and its own Sharing."""

    family = box_parts.FAMILY.name
    material: Material = "steel"
    capacity_varies = False
    system_factor = None
    development_length = 0.0

    def __init__(self, analysis: BoxAnalysis, condition: Condition) -> None:
        self.analysis, self.plates, self.distribution = analysis, analysis.plates, self
        self.breaks, self.spacing = self.plates.breaks, self.plates.spacing
        self.members = dict.fromkeys(self.plates.names, 1.0)
        bridge, basis, road = self.plates.bridge, self.plates.basis, analysis.roadway
        dead = analysis.own + analysis.added + analysis.surfacing(condition)
        kerbs = bridge.roadway_offset + np.array([-0.5, 0.5]) * bridge.roadway_width
        influence = analysis.traffic.surfaces.values[:, :, TORQUE] @ road.spread(kerbs).T
        live = basis["steel_box.torsion_load"] * np.abs(influence).max(axis=(1, 2))
        self._torque = np.abs(dead[:, TORQUE]) + live
        self._weights = analysis.grid.own_weight()
        self._curving = [self._curved_over_straight(it) for it in range(self.plates.count)]
        self._limits: dict[object, list[Capacity]] = {}
        basis.assume(
            "For redundancy the boxes are straight beams that cannot rotate plastically, with the "
            "lever rule's shares. Their capacities are lowered for curvature, and for the torque "
            "of dead load and of steel_box.torsion_load at a kerb. So its betas are not those of "
            "the checks."
        )

    def factor(
        self, member: str, zone: Zone, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> DistributionFactor:
        most = float(self._shares(vehicle, lanes.count)[self.plates.names.index(member)])
        return DistributionFactor(
            lanes.presence * max(most, lanes.count / self.plates.count), "the lever rule"
        )

    def surfaced_width(self, member: str) -> float:
        bridge, box = self.plates.bridge, self.plates.names.index(member)
        y = bridge.roadway_offset + bridge.roadway_width * np.linspace(-0.495, 0.495, 100)
        return bridge.roadway_width * float(self.analysis.roadway.spread(y)[:, 2 * box].mean())

    def width_above(self, member: str) -> float:
        return 0.0

    def traditional_factor(self, zone: Zone, lanes: int) -> DistributionFactor:
        raise MissingInputError("it has no rule for a steel box")

    @remembered
    def self_weight(self, member: str, zone: Zone) -> float:
        box, grid = self.plates.names.index(member), self.analysis.grid.grid
        piece = grid.locate(box, np.array([zone.middle]))[0][0]
        return float(self._weights[box][piece, 0] / np.ptp(grid.pieces[box][piece]))

    def stiffness(self, zone: Zone, noncomposite: bool) -> float:
        stage = self._first_stage if noncomposite else "live"
        return sum(self.plates.section(it, zone, stage).inertia for it in range(self.plates.count))

    def shear_offset(self, zone: Zone) -> float:
        return 0.0

    def capacities(
        self, sections: GirderSections, limit_state: str, capacity_model: CapacityModel
    ) -> list[Capacity]:
        """Flanges and stiffeners limit the moment, and web panels the shear."""
        if capacity_model != CapacityModel():
            raise MissingInputError("a line of boxes has only its ultimate strength")
        key = sections.member, sections.zone, sections.damage, limit_state, sections.along.tobytes()
        if key not in self._limits:
            found = self._of_pieces(sections, limit_state)
            if limit_state == "shear":
                least = np.array([it.capacity for it in found]).min(axis=0)
                found = [Capacity(least, self.family, "the weakest web panel")]
            self._limits[key] = found
        return self._limits[key]

    @property
    def _first_stage(self) -> Stage:
        return "lasting" if self.plates.model.shored else "steel"

    @remembered
    def _shares(self, vehicle: Vehicle, count: int) -> Floats:
        """The most that each box takes of so many vehicles abreast."""
        road, half = self.analysis.roadway, min(gauges(vehicle)) / 2
        pitch = road.pitch(vehicle, count) if count > 1 else 0.0
        centres = road.places(vehicle, [pitch], centred=False).mean(axis=1)
        first = centres[centres + pitch * (count - 1) <= centres[-1] + 1e-6]
        wheels = first[:, None] + (pitch * np.arange(count)[:, None] + [-half, half]).ravel()
        forces = road.spread(wheels.ravel())[:, ::2].reshape(*wheels.shape, -1)
        most: Floats = forces.sum(axis=1).max(axis=0) / 2
        return most

    def _of_pieces(self, sections: GirderSections, limit_state: str) -> list[Capacity]:
        """A limit for each piece that the effect loads."""
        plates, at, hogs = self.plates, self.analysis, limit_state == "negative_flexure"
        box, zone = plates.names.index(sections.member), sections.zone
        effect, sign = SHEAR if limit_state == "shear" else MOMENT, -1 if hogs else 1
        pieces = plates.pieces(box, zone, sections.damage)
        first, lasting, live = (
            plates.stresses(box, zone, stage, hogs, sections.damage).T
            for stage in (self._first_stage, "lasting", "live")
        )
        limits, unit = box_parts.limits_of([it.part for it in pieces]), sign * live[effect]
        alone = limits.needed(unit, unit)
        own = np.flatnonzero([(it.top is None) == (effect == SHEAR) for it in pieces] & (alone > 0))

        rows = np.concatenate([r for b, z, r in at.lengths if b == box and z.span == zone.span])
        x = plates.supports[zone.span] + sections.along * zone.span_length
        torque, each = np.interp(x, at.x[rows], self._torque[rows]), own.repeat(len(x))
        twist = np.abs(live[TORQUE][:, each]) * np.tile(torque, len(own))
        strength = np.array([it.part.strength for it in pieces])[each]
        capacity = limits[each].multiple(strength, twist, twist, unit[:, each])
        capacity = np.maximum(capacity, _LEAST * strength / alone[each]).reshape(len(own), -1)
        capacity /= self._curving[box] if effect == MOMENT else 1.0
        noncomposite, superimposed, now = (
            np.abs(it[effect][:, own]).max(axis=0) for it in (first, lasting, live)
        )
        stages = (noncomposite / now).tolist(), (superimposed / now).tolist()
        return [
            Capacity(along, self.family, pieces[piece].part.name, *weights)
            for piece, along, *weights in zip(own.tolist(), capacity, *stages, strict=True)
        ]

    def _curved_over_straight(self, box: int) -> float:
        """The grillage's greatest moments under its own weight over the line's, and at least 1."""
        at, bridge = self.analysis, self.plates.bridge
        zones, name = at.zones, self.plates.names[box]
        beam = Beam(
            bridge.spans, bridge.continuous, [(z.start, self.stiffness(z, True)) for z in zones]
        )
        lengths = [(zone, rows) for b, zone, rows in at.lengths if b == box]
        rows = np.concatenate([it for _, it in lengths])
        span = np.concatenate([np.full(len(it), zone.span) for zone, it in lengths])
        edges = np.array([0.0, *(it.end for it in zones)])
        weights: Floats = np.array([self.self_weight(name, it) for it in zones])
        straight = beam.moment_lines(span, at.x[rows]).under_uniform(edges, weights)
        curved = at.own[rows, MOMENT]
        hogging = curved.min() / straight.min() if bridge.hogs else 1.0
        return float(max(1.0, curved.max() / straight.max(), hogging))
