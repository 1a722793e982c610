"""Live stresses in steel boxes, for which vehicles are placed only where they are asked for."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.steel_box.box_parts import live_of
from bridgerate.bridges.steel_box.by_geometry.box_search import Search, UnitStresses
from bridgerate.checks import Checks, Crossing, LiveEffects
from bridgerate.model.vehicle import Vehicle


class BoxLive(LiveEffects):
    """Reading any field places the vehicles at every station. Whoever wants only the least rating
    of all can ask for `bounds`, and then for the few rows that those leave in doubt.
    """

    search: Search
    checks: Checks
    units: UnitStresses
    vehicles: Sequence[Vehicle] | Vehicle
    crossing: Crossing

    def __init__(
        self,
        search: Search,
        checks: Checks,
        units: UnitStresses,
        vehicles: Sequence[Vehicle] | Vehicle,
        crossing: Crossing,
    ) -> None:
        vars(self).update(
            search=search, checks=checks, units=units, vehicles=vehicles, crossing=crossing
        )

    def __getitem__(self, index: Any) -> "BoxLive":
        assert not isinstance(self.vehicles, Vehicle)
        return BoxLive(self.search, self.checks, self.units, self.vehicles[index], self.crossing)

    @property
    def static(self) -> Floats:
        return self._whole.static

    @property
    def without_impact(self) -> Floats:
        return self._whole.without_impact

    @property
    def distribution_factor(self) -> Floats:
        return self._whole.distribution_factor

    @property
    def loading(self) -> Ints:
        return self._whole.loading

    @property
    def stresses(self) -> Floats | None:
        return self._whole.stresses

    def bounds(self) -> Floats:
        """In the form of `stresses`. No placing is worse than the worst of these."""
        assert isinstance(self.vehicles, Vehicle)
        return self.units.under(self.search.bounds(self.vehicles, self.crossing))

    def among(self, rows: Ints) -> Floats:
        """The `stresses` of these rows."""
        assert isinstance(self.vehicles, Vehicle)
        return self._under(self.vehicles, self.units[rows])

    @cached_property
    def _whole(self) -> LiveEffects:
        if isinstance(self.vehicles, Vehicle):
            return live_of(self.checks, self._under(self.vehicles, self.units)[None])[0]
        stresses = [self._under(it, self.units) for it in self.vehicles]
        most = max(it.shape[-1] for it in stresses)  # those with fewer placings repeat them
        alike = [it.take(np.arange(most), axis=-1, mode="wrap") for it in stresses]
        return live_of(self.checks, np.array(alike))

    def _under(self, vehicle: Vehicle, units: UnitStresses) -> Floats:
        stations, index = np.unique(units.station, return_inverse=True)
        effects = self.search.effects(vehicle, self.crossing, stations)
        return UnitStresses(index, units.values).under(effects)
