"""Girders side by side under a roadway, and the distribution factors that statics alone gives."""

import numpy as np

from bridgerate.analysis.gauges import gauges, note_gauge
from bridgerate.analysis.lanes import Lanes
from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.lateral import DistributionFactor, per_girder
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.codes import us_army
from bridgerate.codes.aashto_lrfd import distribution as lrfd
from bridgerate.codes.clause import Calculation
from bridgerate.codes.sources import US_ARMY
from bridgerate.memo import remembered
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import kerb_distance
from bridgerate.model.vehicle import Vehicle


class GirderLayout:
    """Evenly spaced girders. The kerb lies `kerb` outside the exterior one."""

    def __init__(self, count: int, spacing: float, bridge: Bridge, basis: Basis) -> None:
        self.count, self.spacing, self.bridge, self.basis = count, spacing, bridge, basis
        self.kerb = kerb_distance(count, spacing, bridge.roadway_width, bridge.roadway_offset)

    @property
    def members(self) -> dict[str, float]:
        return {"interior": self.count - 2, "exterior": 2} if self.count > 2 else {"exterior": 2}

    @property
    def offsets(self) -> Floats:
        """Each girder's place across the deck, from the centre."""
        return self.spacing * (np.arange(self.count) - (self.count - 1.0) / 2)

    def surfaced_width(self, member: str) -> float:
        """An equal part of the roadway, unless the exterior girders lie outside it."""
        roadway = self.bridge.roadway_width
        beneath = member == "interior" and self.kerb < 0
        return max(roadway / self.count, min(self.spacing, roadway) if beneath else 0.0)

    def width_above(self, member: str) -> float:
        """The width of roadway that lies nearer to the member than to any other."""
        tributary = self.spacing if member == "interior" else self.spacing / 2 + self.kerb
        return min(tributary, self.bridge.roadway_width)

    def wheel_lines(self, vehicle: Vehicle, gauge: float, lanes: int) -> list[float]:
        """Wheel lines or tracks inwards from the exterior girder, with the vehicles at the kerb."""
        between = self.basis["two_lanes.clearance"] if lanes > 1 else 0.0
        pitch = vehicle.width + max(between, 2 * vehicle.kerb_clearance)
        first = vehicle.kerb_clearance + (vehicle.width - gauge) / 2 - self.kerb
        return [first + lane * pitch + side for lane in range(lanes) for side in (0, gauge)]

    @remembered
    def by_lever_rule(self, member: str, vehicle: Vehicle, lanes: Lanes) -> DistributionFactor:
        """The factor if the slab is hinged over every girder, at the worst of the likely gauges."""
        rule = lrfd.interior_lever_rule if member == "interior" else lrfd.exterior_lever_rule
        sheet, value = Calculation(), 0.0
        for gauge in gauges(vehicle):
            lines = self.wheel_lines(vehicle, gauge, lanes.count)
            value = max(value, sheet.apply(rule, self.spacing, lines, lanes.presence))
        if member == "exterior":
            self.basis.assume(
                "Exterior girders take the lever rule, with the vehicle beside a kerb "
                f"{abs(self.kerb):.2f} m {'outside' if self.kerb >= 0 else 'inside'} the girder, "
                "in a caution crossing too."
            )
            note_gauge(vehicle, self.basis)
        return DistributionFactor(value, "the lever rule", sheet)

    @remembered
    def by_rigid_section(self, vehicle: Vehicle, lanes: Lanes) -> DistributionFactor:
        """The exterior girder's factor if the cross-section only sinks and tilts."""
        sheet, lines = Calculation(), self.wheel_lines(vehicle, gauges(vehicle)[0], lanes.count)
        value = sheet.apply(
            lrfd.rigid_cross_section, self.count, self.spacing, lines, lanes.presence
        )
        return DistributionFactor(value, "a rigid cross-section", sheet)

    def under_trains(self, member: str, vehicle: Vehicle, loaded: int) -> DistributionFactor:
        """The factor with a train on each of so many tracks."""
        rails, exterior = vehicle.known_gauge or tracks.RAIL_CENTRES, member == "exterior"
        return tracks.girder_factor(exterior, self.offsets, rails, loaded, self.bridge, self.basis)

    def traditional_factor(self, zone: Zone, lanes: int) -> DistributionFactor:
        sheet = Calculation()
        effective = sheet.apply(us_army.effective_girders_one_way, self.spacing, self.count)
        if lanes > 1:
            effective = sheet.apply(us_army.effective_girders_two_way, effective, self.count)
        return DistributionFactor(sheet.apply(per_girder, effective), US_ARMY, sheet)
