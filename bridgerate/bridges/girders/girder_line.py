"""A bridge analysed as one line beam, whose effects are then shared among its members."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise, product
from typing import Self

import numpy as np

from bridgerate.analysis import lanes
from bridgerate.analysis.lanes import Lanes
from bridgerate.analysis.line import bearings, stations
from bridgerate.analysis.line.lateral import DistributionFactor
from bridgerate.analysis.line.live_loads import LiveLoads
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.bridges.analysed import AnalysedBridge
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.check_table import CheckTable
from bridgerate.bridges.girders.deck import Deck
from bridgerate.checks import (
    CapacityModel,
    Checks,
    Crossing,
    Family,
    LiveEffects,
    LoadPosition,
    with_impact,
)
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of
from bridgerate.model.vehicle import Vehicle


class GirderLine(AnalysedBridge):
    """The Structure of any Deck."""

    def __init__(
        self, bridge: Bridge, condition: Condition, deck: Deck, basis: Basis, divisions: int
    ) -> None:
        self.bridge, self.condition, self.deck, self.basis = bridge, condition, deck, basis
        self.family, self.divisions = Family(deck.family, deck.material), divisions
        self.can_lift = bridge.hogs
        self.members = list(deck.distribution.members)
        breaks = ends_of(self._state_in(CapacityModel()).findings)
        self._real = LiveLoads(stations.as_built(bridge, deck, breaks, divisions))
        self._thin = False
        self._checks: dict[CapacityModel, Checks] = {}
        self._effects: dict[object, tuple[Floats, Floats, Ints]] = {}
        self._shares: dict[object, Floats] = {}

    def in_condition(self, condition: Condition) -> "GirderLine":
        """The same structure with other damage in the same places. Live effects are shared."""
        other = copy.copy(self)
        other.condition, other._checks = condition, {}
        return other

    def with_deck(self, deck: Deck) -> "GirderLine":
        """The same structure with a deck that differs only in strength."""
        other = self.in_condition(self.condition)
        other.deck = deck
        return other

    def governing_only(self) -> "GirderLine":
        """The same structure, without the checks that cannot govern."""
        other = self.in_condition(self.condition)
        other._thin = True
        return other

    def rows_for_classes(self, capacity_model: CapacityModel) -> Ints:
        """Fewer sections serve for the 32 standard vehicles."""
        return np.flatnonzero(
            self._loads(capacity_model).stations.coarse[self.checks(capacity_model).address[:, 2]]
        )

    @property
    def stations(self) -> Stations:
        return self._real.stations

    def with_stations(self, at: Stations) -> "GirderLine":
        """The same structure, with the dead effects that these stations give."""
        other = self.in_condition(self.condition)
        other._real, other._effects = LiveLoads(at), {}
        return other

    def checks(self, capacity_model: CapacityModel) -> Checks:
        if capacity_model not in self._checks:
            condition = self._state_in(capacity_model)
            at = self._loads(capacity_model).stations
            self._checks[capacity_model] = CheckTable(
                self.bridge, self.deck, at, condition, capacity_model, self.basis, self._thin
            ).make()
        return self._checks[capacity_model]

    def live(
        self,
        capacity_model: CapacityModel,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        crossing: Crossing,
        impact: Floats | float,
    ) -> LiveEffects:
        loads = self._loads(capacity_model)
        member, action, station = checks.address.T
        whole, without_impact, worst = self._whole_effects(
            loads, checks, vehicles, self.gap(crossing), impact
        )
        shares = self._share_table(
            capacity_model.traditional, tuple(vehicles), crossing.lanes, crossing.code
        )
        case = member, action // Action.POSITIVE_SHEAR, loads.stations.zone[station]
        share = shares.reshape(len(shares), -1)[:, np.ravel_multi_index(case, shares.shape[1:])]
        return LiveEffects(share * whole, share * without_impact, share, worst)

    def _whole_effects(
        self,
        loads: LiveLoads,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        gap: float | None,
        impact: Floats | float,
    ) -> tuple[Floats, Floats, Ints]:
        """Of each vehicle's worst arrangement: its effect, the part without impact, and which."""
        key = loads, checks.address.tobytes(), tuple(vehicles), gap
        if key in self._effects:
            return self._effects[key]
        _, action, station = checks.address.T
        wanted = np.zeros((len(Action), len(loads.stations.x)), dtype=bool)
        wanted[action, station] = True
        own = [it.arrangements for it in vehicles]
        effects = loads.effects([it for each in own for it in each], gap, wanted)
        whole, without_impact = (it[:, action, station] for it in effects)
        firsts = np.cumsum([0, *map(len, own)])
        dynamic = with_impact(whole, without_impact, impact)
        if len(set(map(len, own))) == 1:  # as with the standard vehicles, and much faster
            worst = dynamic.reshape(len(own), -1, len(checks)).argmax(axis=1)
        else:
            worst = np.array([dynamic[a:b].argmax(axis=0) for a, b in pairwise(firsts)])
        chosen = worst + firsts[:-1, None], np.arange(len(checks))
        found = whole[chosen], without_impact[chosen], worst
        if not without_impact.any():  # the impact then decides nothing
            self._effects[key] = found
        return found

    def load_position(
        self,
        capacity_model: CapacityModel,
        check: Checks,
        vehicle: Vehicle,
        crossing: Crossing,
        loading: int,
    ) -> LoadPosition:
        loads, (member, action, station) = self._loads(capacity_model), check.address[0]
        arrangement, zone = vehicle.arrangements[loading], loads.stations.zone[station]
        axles = loads.placing(arrangement, self.gap(crossing), Action(action), station)
        shear = Action(action).limit_state == "shear"
        share = self._share(
            capacity_model,
            self.members[member],
            loads.stations.zones[zone],
            shear,
            vehicle,
            crossing,
        )
        rule = f"{share.rule}|{'given' if self.bridge.given_distribution else 'unconfirmed'}"
        return LoadPosition(axles.loads, float(loads.lane_load(arrangement)[station]), rule)

    def as_line(self) -> Self:
        return self

    def uplift(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
        return bearings.uplift(self, vehicle, crossing, impact)

    def dead_loads(self, member: str) -> Floats:
        """Self weight, attachments and surfacing on the member, by zone."""
        table = CheckTable(
            self.bridge, self.deck, self.stations, self.condition, CapacityModel(), self.basis
        )
        return table.dead_loads(member)

    def shear_distribution_factors(self, vehicle: Vehicle, crossing: Crossing) -> Floats:
        """By member and zone."""
        return self._share_table(False, (vehicle,), crossing.lanes, crossing.code)[0, :, 1]

    def _state_in(self, capacity_model: CapacityModel) -> Condition:
        """A condition rating speaks of strength, and not of the stresses in service."""
        if capacity_model.traditional:
            return Condition()
        condition = self.condition.with_strands_slipping(self.deck.development_length)
        return replace(condition, condition_factor=1.0) if capacity_model.service else condition

    def gap(self, crossing: Crossing) -> float | None:
        return self.basis["convoy.gap"] if crossing.convoy else None

    def _share_table(
        self, traditional: bool, vehicles: tuple[Vehicle, ...], lanes: int, code: str | None
    ) -> Floats:
        """By vehicle, member, moment or shear, and zone."""
        key = traditional, vehicles, lanes, code
        if key not in self._shares:
            capacity_model, crossing = (
                CapacityModel(traditional=traditional),
                Crossing(False, lanes, code),
            )
            zones = self._loads(capacity_model).stations.zones
            alike = traditional or self.bridge.given_distribution  # neither depends on the vehicle
            cases = list(product(self.members, (False, True), zones))
            if code is None and not alike:  # known vehicles: this many lanes, or fewer
                abreast, share = Lanes(lanes), self.deck.distribution.factor
                by_tread = {
                    tread: [share(m, z, s, it, abreast).value for m, s, z in cases]
                    for tread, it in {_tread(it): it for it in vehicles}.items()
                }
                found = [by_tread[_tread(it)] for it in vehicles]
            else:
                found = [
                    [self._share(capacity_model, m, z, s, it, crossing).value for m, s, z in cases]
                    for it in (vehicles[:1] if alike else vehicles)
                ]
            table = np.reshape(found, (len(found), len(self.members), 2, len(zones)))
            if code is None and not alike and lanes > 1:
                table = np.maximum(table, self._share_table(False, vehicles, lanes - 1, None))
            self._shares[key] = np.broadcast_to(table, (len(vehicles), *table.shape[1:]))
        return self._shares[key]

    def _share(
        self,
        capacity_model: CapacityModel,
        member: str,
        zone: Zone,
        shear: bool,
        vehicle: Vehicle,
        crossing: Crossing,
    ) -> DistributionFactor:
        given, distribution = self.bridge.given_distribution, self.deck.distribution
        if capacity_model.traditional and not given:
            return distribution.traditional_factor(zone, crossing.lanes)
        options = {
            it: DistributionFactor(
                given.factor(it.count, shear, it.presence), "distribution_factor"
            )
            if given
            else distribution.factor(member, zone, shear, vehicle, it)
            for it in lanes.loaded(crossing, self.bridge.roadway_width, self.basis)
        }
        loaded, share = max(options.items(), key=lambda it: it[1].value)
        return DistributionFactor(share.value, f"{share.rule}; lanes loaded: {loaded.count}")

    def _loads(self, capacity_model: CapacityModel) -> LiveLoads:
        return self._simple_spans if capacity_model.traditional and self.bridge.hogs else self._real

    @cached_property
    def _simple_spans(self) -> LiveLoads:
        parts = self.basis["nato.end_span"], self.basis["nato.inner_span"]
        real = self._real.stations
        return LiveLoads(stations.as_simple_spans(real, self.deck, self.divisions, *parts))


def _tread(vehicle: Vehicle) -> tuple[object, ...]:
    """All that a member's share of a known vehicle depends on."""
    return vehicle.type, vehicle.width, vehicle.known_gauge, vehicle.kerb_clearance
