"""The placings of a vehicle that can be the worst at each station of a steel box.

Fixed mixes of moment, shear and torque come first. Each limit state then gets a mix of its own: the
slope of the limit where the worst of those placings reaches it.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.steel_box.box_parts import LIMIT_STATES
from bridgerate.bridges.steel_box.by_geometry.load_effects import BoxLoadEffects
from bridgerate.bridges.steel_box.plate_limits import Stress
from bridgerate.checks import Checks, Crossing, Interaction, LoadPosition
from bridgerate.mechanics.grids.grillage import MOMENT
from bridgerate.memo import remembered
from bridgerate.model.vehicle import Vehicle

_TRIAL_STRENGTH = 0.75  # of yield: under nominal dead load, about where every method's limit lies
_LEAST_SPARE = 0.05  # of the strength; with less, live load is still given this much
_CORNERS = np.array(list(product((0, 1), (2, 3), (4, 5))))


@dataclass(frozen=True)
class UnitStresses:
    """`values` is by row, sagging or hogging, stress and effect."""

    station: Ints
    values: Floats

    def __getitem__(self, rows: Ints) -> "UnitStresses":
        return UnitStresses(self.station[rows], self.values[rows])

    def under(self, effects: Floats) -> Floats:
        """From effects by static or still, station, placing and effect; as Live holds them."""
        stresses = np.zeros((len(effects), len(Stress), len(self.station), effects.shape[2]))
        moment = effects[0, self.station, :, MOMENT]
        for kind, own in zip(stresses, effects, strict=True):
            if own.any():
                kind[:] = stresses_from(self.values, own[self.station], moment).transpose(2, 0, 1)
        return stresses


def stresses_from(units: Floats, effects: Floats, moment: Floats) -> Floats:
    """From effects (..., row, case, effect), by the row's section for the sign of that moment."""
    sagging, hogging = (effects @ units[:, it].swapaxes(1, 2).copy() for it in (0, 1))
    return np.where(moment[..., None] < 0, hogging, sagging)


class PositionSearch:
    """`checks` are the four limit states, and `units` their live stresses."""

    def __init__(self, analysis: BoxLoadEffects, checks: Checks, units: UnitStresses) -> None:
        self.analysis, self.checks, self.units = analysis, checks, units
        self._limit_state_numbers = checks.group % len(LIMIT_STATES)
        self._found: dict[tuple[Vehicle, Crossing], dict[int, tuple[Floats, Floats]]] = {}

    def effects(self, vehicle: Vehicle, crossing: Crossing, stations: Ints) -> Floats:
        """By static or still, each of these stations, placing and effect."""
        found = self._found.setdefault((vehicle, crossing), {})
        if new := sorted(set(stations.tolist()) - found.keys()):
            effects, mixes = self._solved(vehicle, crossing, np.array(new))
            found |= {it: (effects[n], mixes[n]) for n, it in enumerate(new)}
        return np.stack([found[it][0] for it in stations.tolist()], axis=1)

    def load_position(
        self, vehicle: Vehicle, crossing: Crossing, station: int, number: int
    ) -> LoadPosition:
        only = np.array([station])
        self.effects(vehicle, crossing, only)
        mix = self._found[vehicle, crossing][station][1]
        option, case = divmod(number, len(mix))
        traffic = self.analysis.traffic.at(only, mix[None, [case]])
        return traffic.placing(vehicle, crossing, option, 0, 0)

    @remembered
    def bounds(self, vehicle: Vehicle, crossing: Crossing) -> Floats:
        """In the form of `effects`, at every station: the corners of a box that holds them all."""
        envelope = self.analysis.envelope
        reach = envelope.ceiling(vehicle, crossing)[:, _CORNERS, None]
        corners: Floats = (np.linalg.inv(envelope.mix[:, _CORNERS]) @ reach)[..., 0]
        return np.array([corners, 0 * corners])

    def _solved(
        self, vehicle: Vehicle, crossing: Crossing, stations: Ints
    ) -> tuple[Floats, Floats]:
        """By station: the effects, and the mixes that gave them."""
        fixed = self.analysis.traffic.at(stations)
        first = fixed.effects(vehicle, crossing)
        own = self.analysis.traffic.at(stations, self._slopes(stations, _by_placing(first)))
        effects = np.concatenate([first, own.effects(vehicle, crossing)], axis=3)
        return _by_placing(effects).swapaxes(0, 1), np.concatenate([fixed.mix, own.mix], axis=1)

    def _slopes(self, stations: Ints, effects: Floats) -> Floats:
        """A mix for each station and limit state, from the plate that reaches it first."""
        rows = np.flatnonzero(np.isin(self.units.station, stations))
        assert self.checks.combined
        plates, every = self.checks.combined[rows], np.arange(len(rows))
        station = np.searchsorted(stations, self.units.station[rows])
        units = self.units.values[rows] * np.array(plates.response)[:, None]
        live = UnitStresses(station, units).under(effects[:1])[0].swapaxes(1, 2)
        limits, dead = plates.interaction, sum(plates.permanent.values(), np.zeros(1))
        strength = _TRIAL_STRENGTH * self.checks.resistance[rows]
        placing, multiple = _worst(limits, strength, dead, live)

        reached = dead + multiple * live[:, placing, every]
        nudge = 1e-6 * strength * np.eye(len(Stress))[..., None]
        more, less = (reached[:, None] + it for it in (nudge, -nudge))
        slope = (limits.demand(more, more) - limits.demand(less, less)) / (2e-6 * strength)
        hogs = (effects[0, station, placing, MOMENT] < 0).astype(np.intp)
        mixes = np.einsum("sr,rse->re", slope, units[every, hogs])

        slot = station * len(LIMIT_STATES) + self._limit_state_numbers[rows]
        order = np.lexsort((multiple, slot))
        first = order[np.unique(slot[order], return_index=True)[1]]
        found = np.zeros((len(stations) * len(LIMIT_STATES), 3))
        found[slot[first]] = mixes[first]
        return found.reshape(len(stations), -1, 3)


def _worst(
    limits: Interaction, strength: Floats, dead: Floats, live: Floats
) -> tuple[Ints, Floats]:
    """The placing that reaches each row's limit first, and about what multiple of it does so."""
    alone, rows = limits.demand(dead, dead), np.arange(len(strength))
    strength = np.maximum(strength, alone + _LEAST_SPARE * strength)
    placing = limits.demand(live, live).argmax(axis=0)
    for again in (True, False):
        multiple = np.minimum(
            limits.rating_factor(strength, dead, dead, live[:, placing, rows]), 1e6
        )
        if again:
            total = dead[:, None] + multiple * live
            placing = limits.demand(total, total).argmax(axis=0)
    return placing, multiple


def _by_placing(effects: Floats) -> Floats:
    """Traffic's options and cases as one axis, after the stations."""
    return np.concatenate(list(effects.swapaxes(0, 1)), axis=2)
