"""The governing distribution factor of every member in every zone, for a set of vehicles."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product

import numpy as np

from bridgerate.analysis.lanes import Lanes, loaded
from bridgerate.analysis.line.lateral import DistributionFactor, LateralDistribution
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.checks import Crossing
from bridgerate.memo import remembered
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle


class FactorTable:
    """A factor that the file gives comes first; then, if `traditional`, the US Army's; and
    otherwise the deck's own, with the worst number of lanes loaded.
    """

    def __init__(
        self,
        distribution: LateralDistribution,
        zones: Sequence[Zone],
        bridge: Bridge,
        basis: Basis,
        traditional: bool = False,
    ) -> None:
        self.distribution, self.zones, self.bridge, self.basis = distribution, zones, bridge, basis
        self.members, self.given = list(distribution.members), bridge.given_distribution
        self.traditional = traditional and not self.given

    def governing(
        self, member: str, zone: Zone, shear: bool, vehicle: Vehicle, crossing: Crossing
    ) -> DistributionFactor:
        """One entry of the table, with its rule and its working."""
        factor, lanes = max(
            (
                (self._factor(member, zone, shear, vehicle, lanes), lanes)
                for lanes in self._lanes(crossing)
            ),
            key=lambda option: option[0].value,
        )
        if self.traditional:
            return factor
        rule = f"{factor.rule}; lanes loaded: {lanes.count}"
        return DistributionFactor(factor.value, rule, factor.calculation)

    def values(self, vehicles: Sequence[Vehicle], crossing: Crossing) -> Floats:
        """The factors by vehicle, member, moment or shear, and zone."""
        first, *others = (self._values(tuple(vehicles), lanes) for lanes in self._lanes(crossing))
        return np.maximum.reduce([first, *others]) if others else first

    def _lanes(self, crossing: Crossing) -> list[Lanes]:
        if self.traditional:
            return [Lanes(crossing.lanes)]
        return loaded(crossing, self.bridge.roadway_width, self.basis)

    @remembered
    def _values(self, vehicles: tuple[Vehicle, ...], lanes: Lanes) -> Floats:
        """The table with just these lanes loaded. Like vehicles and like zones are solved once."""
        alike = self.traditional or self.given  # neither depends on the vehicle
        footprints = [() if alike else _footprint(vehicle) for vehicle in vehicles]
        distinct_zones, like = self._distinct_zones
        cases = list(product(self.members, (False, True), distinct_zones))
        rows = {
            footprint: [
                self._factor(member, zone, shear, vehicle, lanes).value
                for member, shear, zone in cases
            ]
            for footprint, vehicle in dict(zip(footprints, vehicles, strict=True)).items()
        }
        table = np.array([rows[footprint] for footprint in footprints], dtype=float)
        return table.reshape(len(vehicles), len(self.members), 2, len(distinct_zones))[..., like]

    @cached_property
    def _distinct_zones(self) -> tuple[list[Zone], list[int]]:
        """One zone for each span length and section, and each zone's number among those."""
        by_section = not (self.traditional or self.given)
        keys = [
            (zone.span_length, by_section and self.distribution.section_in(zone))
            for zone in self.zones
        ]
        distinct = dict(zip(keys, self.zones, strict=True))
        numbers = {key: number for number, key in enumerate(distinct)}
        return list(distinct.values()), [numbers[key] for key in keys]

    def _factor(
        self, member: str, zone: Zone, shear: bool, vehicle: Vehicle, lanes: Lanes
    ) -> DistributionFactor:
        if self.given:
            value = self.given.factor(lanes.count, shear, lanes.presence)
            return DistributionFactor(value, "distribution_factor")
        if self.traditional:
            return self.distribution.traditional_factor(zone, lanes.count)
        return self.distribution.factor(member, zone, shear, vehicle, lanes)


def _footprint(vehicle: Vehicle) -> tuple[object, ...]:
    """All that a distribution factor depends on, of a vehicle."""
    return vehicle.type, vehicle.width, vehicle.known_gauge, vehicle.kerb_clearance
