"""Lateral distribution: the share of a vehicle that one girder takes."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

import numpy as np

from bridgerate.analysis.gauges import gauges, note_gauge
from bridgerate.analysis.lanes import PRESENCE, Lanes
from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.lateral import DistributionFactor
from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis
from bridgerate.codes.aashto_lrfd.distribution import Bay
from bridgerate.codes.sources import US_ARMY
from bridgerate.mechanics.beams import lever_rule
from bridgerate.mechanics.sections import shapes
from bridgerate.memo import remembered
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import kerb_distance
from bridgerate.model.vehicle import Vehicle
from bridgerate.units import FOOT, figures

FORMULA_GAUGE = 6 * FOOT
# The older codes' wheel lines per girder are S / D up to a spacing S, both in feet: as (D, S)
# for one lane, and for more.
_WHEEL_LINES = {"t_beam": ((6.5, 6.0), (6.0, 10.0))}
_OTHER_WHEEL_LINES = ((7.0, 10.0), (5.5, 14.0))


@dataclass(frozen=True)
class GirderProperties:
    """What the stiffness K_g of a girder under its slab comes from."""

    modular_ratio: float  # the girder's modulus over the slab's
    inertia: float  # of the girder alone, about its own centroid
    area: float
    eccentricity: float  # from that centroid to the middle of the slab
    slab_thickness: float

    @classmethod
    def of(
        cls, girder: shapes.Shape, slab_thickness: float, modular_ratio: float = 1.0
    ) -> "GirderProperties":
        """The properties of a girder of this shape, with the slab lying on top of it."""
        eccentricity = shapes.centroid(girder) - girder[0].top + slab_thickness / 2
        return cls(
            modular_ratio, shapes.inertia(girder), shapes.area(girder), eccentricity, slab_thickness
        )

    @property
    def stiffness(self) -> float:
        return self.modular_ratio * (self.inertia + self.area * self.eccentricity**2)


@dataclass(eq=False)
class Girders:
    """`properties` is None where the section is not known, which leaves the lever rule."""

    count: int
    spacing: float
    properties: Callable[[Zone], GirderProperties] | None
    bridge: Bridge
    basis: Basis
    wheel_line_kind: Literal["stringer", "t_beam"] = "stringer"  # for the older codes
    has_cross_frames: bool = False

    @property
    def members(self) -> dict[str, float]:
        return {"interior": self.count - 2, "exterior": 2} if self.count > 2 else {"exterior": 2}

    @cached_property
    def kerb(self) -> float:
        """How far the kerb lies outside the exterior girder."""
        bridge = self.bridge
        return kerb_distance(self.count, self.spacing, bridge.roadway_width, bridge.roadway_offset)

    def surfaced_width(self, member: str) -> float:
        """An equal share, unless the exterior girders lie outside the roadway and take little."""
        roadway = self.bridge.roadway_width
        beneath = member == "interior" and self.kerb < 0
        return max(roadway / self.count, min(self.spacing, roadway) if beneath else 0.0)

    def factor(
        self, member: str, zone: Zone, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> DistributionFactor:
        bay = self._bay(zone)
        if lanes.code == "railway":
            share = self._of_trains(member, vehicle, lanes.count)
        else:
            share = self._of_road_vehicles(member, bay, shear, vehicle, lanes)
        if bay is None and self.bridge.skew:
            self.basis.warn("Skew raises shear at the obtuse corners; that is not counted.")
        if bay and shear and (skew := self.bridge.skew):
            factor = max(bay.skew_factor(skew), bay.clamped().skew_factor(skew))
            share = DistributionFactor(
                share.value * factor, f"{share.rule}, times {factor:.4g} for skew"
            )
        return share

    @remembered
    def _bay(self, zone: Zone) -> Bay | None:
        if not self.properties:
            return None
        girder = self.properties(zone)
        return Bay(self.spacing, girder.slab_thickness, zone.span_length, girder.stiffness)

    def width_above(self, member: str) -> float:
        """The width of roadway that lies nearer to the member than to any other."""
        own = self.spacing if member == "interior" else self.spacing / 2 + self.kerb
        return min(own, self.bridge.roadway_width)

    def _of_trains(self, member: str, vehicle: Vehicle, loaded: int) -> DistributionFactor:
        girders = self.spacing * (np.arange(self.count) - (self.count - 1) / 2)
        rails, exterior = vehicle.known_gauge or tracks.RAIL_CENTRES, member == "exterior"
        return tracks.girder_share(exterior, girders, rails, loaded, self.bridge, self.basis)

    def _of_road_vehicles(
        self, member: str, bay: Bay | None, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> DistributionFactor:
        lrfd = lanes.code in (None, "aashto_lrfd")
        if bay and lrfd and member == "interior" and self._applies(bay):
            share = self._formula(bay, shear, vehicle, lanes)
        else:
            lever = lanes.presence * self._lever(member, vehicle, lanes.count)
            share = DistributionFactor(lever, "the lever rule")
            if bay is None:
                self.basis.assume("Every girder's share of the vehicle is by the lever rule.")
            elif not lrfd:
                share = self._wheel_lines(share, lanes.count, shear or member == "exterior")
            elif member == "interior":
                share = max(share, self._formula(bay, shear, vehicle, lanes))
            else:
                share = max([share, *self._exterior_floors(bay, shear, vehicle, lanes)])
        return max(
            share, DistributionFactor(lanes.presence * lanes.count / self.count, "an even share")
        )

    def traditional_factor(self, zone: Zone, lanes: int) -> DistributionFactor:
        effective = min(5 * FOOT / self.spacing + 1, self.count)
        return DistributionFactor(
            1 / (effective if lanes == 1 else min(effective, 3 * self.count / 8)), US_ARMY
        )

    def _exterior_floors(
        self, bay: Bay, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> Iterator[DistributionFactor]:
        """The lever rule misses load that a stiff deck brings from further in."""
        self.basis.assume(
            "Exterior girders take no less than AASHTO LRFD's share for several lanes nor, if "
            "steel, than a rigid cross-section gives them (both unconfirmed)."
        )
        if lanes.count > 1 and self.count > 2:
            reach = min(max(self.kerb / FOOT, -1.0), 5.5)
            e = 0.6 + reach / 10 if shear else 0.77 + reach / 9.1
            interior = self._formula(bay, shear, vehicle, lanes)
            yield DistributionFactor(e * interior.value, f"e {e:.4g} times {interior.rule}")
        if self.has_cross_frames:
            yield DistributionFactor(
                lanes.presence * self._rigid(vehicle, lanes.count), "a rigid cross-section"
            )

    @remembered
    def _rigid(self, vehicle: Vehicle, lanes: int) -> float:
        lines = self.wheel_lines(vehicle, gauges(vehicle)[0], lanes)
        return lever_rule.rigid_share(self.count, self.spacing, lines)

    def _wheel_lines(
        self, lever: DistributionFactor, lanes: int, at_least: bool
    ) -> DistributionFactor:
        self.basis.assume(
            "The older codes take wheel-line shares (unconfirmed); in shear and on exterior "
            "girders, the lever rule where that gives more."
        )
        divisor, widest = _WHEEL_LINES.get(self.wheel_line_kind, _OTHER_WHEEL_LINES)[lanes > 1]
        if self.spacing > widest * FOOT * (1 + 1e-9):
            self.basis.warn(
                f"The wheel-line share for {'several lanes' if lanes > 1 else 'one lane'} does not "
                f"cover a spacing over {widest * FOOT:.2f} m. Girders take the greater of the "
                "lever rule and the share at that spacing."
            )
            at_least = True
        share = DistributionFactor(
            min(self.spacing / FOOT, widest) / divisor / 2, f"S / {divisor:g} wheel lines"
        )
        return max(share, lever) if at_least else share

    def _formula(self, bay: Bay, shear: bool, vehicle: Vehicle, lanes: Lanes) -> DistributionFactor:
        usual = self._usual_share(bay, shear, lanes)
        share, rule = usual.value, usual.rule
        return DistributionFactor(share * _narrowness(self.spacing, min(gauges(vehicle))), rule)

    @remembered
    def _usual_share(self, bay: Bay, shear: bool, lanes: Lanes) -> DistributionFactor:
        """At the formulas' own gauge, and within their range."""
        self.basis.assume(
            "Interior girders take the AASHTO LRFD shares (unconfirmed). A known vehicle gets no "
            "presence factor."
        )
        bay = bay.clamped()
        share = bay.interior_share(shear, lanes.count)
        sizes = figures("m", S=bay.spacing, L=bay.span, t=bay.slab_thickness)
        rule = f"AASHTO LRFD with {sizes}, {figures('m4', K_g=bay.stiffness)}"
        return DistributionFactor(
            share * (lanes.presence / PRESENCE if lanes.count == 1 else 1.0), rule
        )

    @remembered
    def _applies(self, bay: Bay) -> bool:
        outside = bay.out_of_range()
        if self.count < 4:
            outside.append(f"{self.count} girders (range 4 or more)")
        if self.bridge.skew > math.radians(60.001):
            outside.append(f"skew {math.degrees(self.bridge.skew):.0f} deg (range 0 to 60 deg)")
        for what in outside:
            self.basis.warn(
                f"The distribution formulas do not cover {what}. Interior girders take the "
                "greater of the lever rule and the formula at the edge of its range."
            )
        return not outside

    def wheel_lines(self, vehicle: Vehicle, gauge: float, lanes: int) -> list[float]:
        """Wheel lines or tracks inwards from the exterior girder, with the vehicles at the kerb."""
        between = self.basis["two_lanes.clearance"] if lanes > 1 else 0.0
        pitch = vehicle.width + max(between, 2 * vehicle.kerb_clearance)
        first = vehicle.kerb_clearance + (vehicle.width - gauge) / 2 - self.kerb
        return [first + lane * pitch + side for lane in range(lanes) for side in (0, gauge)]

    @remembered
    def _lever(self, member: str, vehicle: Vehicle, lanes: int) -> float:
        rule = lever_rule.interior_share if member == "interior" else lever_rule.exterior_share
        shares = [
            rule(self.spacing, self.wheel_lines(vehicle, it, lanes)) for it in gauges(vehicle)
        ]
        if member == "exterior":
            self.basis.assume(
                "Exterior girders take the lever rule, with the vehicle beside a kerb "
                f"{abs(self.kerb):.2f} m {'outside' if self.kerb >= 0 else 'inside'} the girder, "
                "in a caution crossing too."
            )
            note_gauge(vehicle, self.basis)
        return max(shares)


@lru_cache(maxsize=64)
def _narrowness(spacing: float, gauge: float) -> float:
    """How much more a girder takes of a narrower gauge than the formulas were made for."""
    narrow, usual = (lever_rule.interior_share(spacing, (0.0, it)) for it in (gauge, FORMULA_GAUGE))
    return max(1.0, narrow / usual)
