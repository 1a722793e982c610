"""Lateral distribution in a solid slab: the width that carries a vehicle."""

import math
from dataclasses import dataclass

from bridgerate.analysis.gauges import gauges
from bridgerate.analysis.lanes import PRESENCE, Lanes, lane_count
from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.distribution import FORMULA_GAUGE
from bridgerate.analysis.line.lateral import DistributionFactor
from bridgerate.analysis.zones import Zone
from bridgerate.basis import Basis
from bridgerate.codes.sources import US_ARMY
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle
from bridgerate.units import FOOT, INCH


@dataclass(frozen=True)
class SlabStrips:
    """Shares are of one metre of width."""

    width: float
    thickness: float
    bridge: Bridge
    basis: Basis

    @property
    def members(self) -> dict[str, float]:
        return {"slab": self.width}

    def surfaced_width(self, member: str) -> float:
        return self.bridge.roadway_width / self.width

    def width_above(self, member: str) -> float:
        return 1.0

    def factor(
        self, member: str, zone: Zone, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> DistributionFactor:
        if lanes.code == "railway":
            return _of_strip(tracks.slab_strip(self.width, self.thickness, self.bridge, self.basis))
        if lanes.code in (None, "aashto_lrfd"):
            self.basis.assume(
                "Slab effects are per metre of width, spread over the AASHTO LRFD strip "
                "(unconfirmed). A known vehicle gets no presence factor."
            )
            strip = self._strip(zone, lanes)
        else:
            self.basis.assume(
                "The older codes spread a lane over 8 ft + 0.12 L of slab, at most 14 ft "
                "(unconfirmed)."
            )
            strip = _older_strip(zone)
        narrower = max(0.0, FORMULA_GAUGE - min(gauges(vehicle)))
        strip = min(max(strip - narrower, strip / 2), self.width / (lanes.presence * lanes.count))
        return _of_strip(strip)

    def traditional_factor(self, zone: Zone, lanes: int) -> DistributionFactor:
        return DistributionFactor(max(1 / _older_strip(zone), lanes / self.width), US_ARMY)

    def _strip(self, zone: Zone, lanes: Lanes) -> float:
        span, width = min(zone.span_length / FOOT, 60), self.width / FOOT
        if lanes.count == 1:
            return (10 + 5 * math.sqrt(span * min(width, 30))) * INCH * PRESENCE / lanes.presence
        per_lane = self.width / lane_count(self.bridge.roadway_width)
        return min((84 + 1.44 * math.sqrt(span * min(width, 60))) * INCH, per_lane)


def _of_strip(strip: float) -> DistributionFactor:
    return DistributionFactor(1 / strip, f"one metre of a strip {strip:.4g} m wide")


def _older_strip(zone: Zone) -> float:
    return min(8 * FOOT + 0.12 * zone.span_length, 14 * FOOT)
