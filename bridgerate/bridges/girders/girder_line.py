"""A bridge analysed as one line beam, whose effects are then shared among its members."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise, product

import numpy as np

from bridgerate.analysis import lanes
from bridgerate.analysis.lanes import Lanes
from bridgerate.analysis.line import stations
from bridgerate.analysis.line.live_loads import LiveLoads
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.bridges.condition import State
from bridgerate.bridges.girders.check_table import CheckTable
from bridgerate.bridges.girders.deck import Deck, Share, Zone
from bridgerate.checks import Checks, Crossing, Live, Placing, View, with_impact
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of
from bridgerate.model.vehicle import Vehicle


class GirderLine:
    """The Structure of any Deck."""

    def __init__(
        self, bridge: Bridge, state: State, deck: Deck, basis: Basis, divisions: int
    ) -> None:
        self.bridge, self.state, self.deck, self.basis = bridge, state, deck, basis
        self.family, self.divisions = deck.family, divisions
        self.members = list(deck.sharing.members)
        breaks = ends_of(self._state_in(View()).findings)
        self._real = LiveLoads(stations.as_built(bridge, deck, breaks, divisions))
        self._thin = False
        self._checks: dict[View, Checks] = {}
        self._effects: dict[object, tuple[Floats, Floats, Ints]] = {}
        self._shares: dict[object, Floats] = {}

    def in_state(self, state: State) -> "GirderLine":
        """The same structure with other damage in the same places. Live effects are shared."""
        other = copy.copy(self)
        other.state, other._checks = state, {}
        return other

    def with_deck(self, deck: Deck) -> "GirderLine":
        """The same structure with a deck that differs only in strength."""
        other = self.in_state(self.state)
        other.deck = deck
        return other

    def thinned(self) -> "GirderLine":
        """The same structure, without the checks that cannot govern."""
        other = self.in_state(self.state)
        other._thin = True
        return other

    def rows_for_classes(self, view: View) -> Ints:
        """Fewer sections serve for the 32 standard vehicles."""
        return np.flatnonzero(self._loads(view).stations.coarse[self.checks(view).address[:, 2]])

    @property
    def stations(self) -> Stations:
        return self._real.stations

    def with_stations(self, at: Stations) -> "GirderLine":
        """The same structure, with the dead effects that these stations give."""
        other = self.in_state(self.state)
        other._real, other._effects = LiveLoads(at), {}
        return other

    def checks(self, view: View) -> Checks:
        if view not in self._checks:
            state = self._state_in(view)
            at = self._loads(view).stations
            self._checks[view] = CheckTable(
                self.bridge, self.deck, at, state, view, self.basis, self._thin
            ).make()
        return self._checks[view]

    def live(
        self,
        view: View,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        crossing: Crossing,
        impact: Floats | float,
    ) -> Live:
        loads = self._loads(view)
        member, action, station = checks.address.T
        whole, still, worst = self._whole_effects(
            loads, checks, vehicles, self.gap(crossing), impact
        )
        shares = self._share_table(view.traditional, tuple(vehicles), crossing.lanes, crossing.code)
        case = member, action // Action.POSITIVE_SHEAR, loads.stations.zone[station]
        share = shares.reshape(len(shares), -1)[:, np.ravel_multi_index(case, shares.shape[1:])]
        return Live(share * whole, share * still, share, worst)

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
        whole, still = (it[:, action, station] for it in effects)
        firsts = np.cumsum([0, *map(len, own)])
        dynamic = with_impact(whole, still, impact)
        if len(set(map(len, own))) == 1:  # as with the standard vehicles, and much faster
            worst = dynamic.reshape(len(own), -1, len(checks)).argmax(axis=1)
        else:
            worst = np.array([dynamic[a:b].argmax(axis=0) for a, b in pairwise(firsts)])
        chosen = worst + firsts[:-1, None], np.arange(len(checks))
        found = whole[chosen], still[chosen], worst
        if not still.any():  # the impact then decides nothing
            self._effects[key] = found
        return found

    def placing(
        self, view: View, check: Checks, vehicle: Vehicle, crossing: Crossing, loading: int
    ) -> Placing:
        loads, (member, action, station) = self._loads(view), check.address[0]
        arrangement, zone = vehicle.arrangements[loading], loads.stations.zone[station]
        axles = loads.placing(arrangement, self.gap(crossing), Action(action), station)
        shear = Action(action).limit_state == "shear"
        share = self._share(
            view, self.members[member], loads.stations.zones[zone], shear, vehicle, crossing
        )
        rule = f"{share.rule}|{'given' if self.bridge.shares else 'unconfirmed'}"
        return Placing(axles.loads, float(loads.lane_load(arrangement)[station]), rule)

    def dead_loads(self, member: str) -> Floats:
        """Self weight, attachments and surfacing on the member, by zone."""
        table = CheckTable(self.bridge, self.deck, self.stations, self.state, View(), self.basis)
        return table.dead_loads(member)

    def shear_shares(self, vehicle: Vehicle, crossing: Crossing) -> Floats:
        """By member and zone."""
        return self._share_table(False, (vehicle,), crossing.lanes, crossing.code)[0, :, 1]

    def _state_in(self, view: View) -> State:
        """A condition rating speaks of strength, and not of the stresses in service."""
        if view.traditional:
            return State()
        state = self.state.with_strands_slipping(self.deck.development_length)
        return replace(state, condition_factor=1.0) if view.service else state

    def gap(self, crossing: Crossing) -> float | None:
        return self.basis["convoy.gap"] if crossing.convoy else None

    def _share_table(
        self, traditional: bool, vehicles: tuple[Vehicle, ...], lanes: int, code: str | None
    ) -> Floats:
        """By vehicle, member, moment or shear, and zone."""
        key = traditional, vehicles, lanes, code
        if key not in self._shares:
            view, crossing = View(traditional=traditional), Crossing(False, lanes, code)
            zones = self._loads(view).stations.zones
            alike = traditional or self.bridge.shares  # neither depends on the vehicle
            cases = list(product(self.members, (False, True), zones))
            if code is None and not alike:  # known vehicles: this many lanes, or fewer
                abreast, share = Lanes(lanes), self.deck.sharing.share
                by_tread = {
                    tread: [share(m, z, s, it, abreast).value for m, s, z in cases]
                    for tread, it in {_tread(it): it for it in vehicles}.items()
                }
                found = [by_tread[_tread(it)] for it in vehicles]
            else:
                found = [
                    [self._share(view, m, z, s, it, crossing).value for m, s, z in cases]
                    for it in (vehicles[:1] if alike else vehicles)
                ]
            table = np.reshape(found, (len(found), len(self.members), 2, len(zones)))
            if code is None and not alike and lanes > 1:
                table = np.maximum(table, self._share_table(False, vehicles, lanes - 1, None))
            self._shares[key] = np.broadcast_to(table, (len(vehicles), *table.shape[1:]))
        return self._shares[key]

    def _share(
        self, view: View, member: str, zone: Zone, shear: bool, vehicle: Vehicle, crossing: Crossing
    ) -> Share:
        given, sharing = self.bridge.shares, self.deck.sharing
        if view.traditional and not given:
            return Share(sharing.traditional_share(zone, crossing.lanes), "US Army TM 5-312")
        options = {
            it: Share(given.share(it.count, shear, it.presence), "distribution_factor")
            if given
            else sharing.share(member, zone, shear, vehicle, it)
            for it in lanes.loaded(crossing, self.bridge.roadway_width, self.basis)
        }
        loaded, share = max(options.items(), key=lambda it: it[1].value)
        return Share(share.value, f"{share.rule}; lanes loaded: {loaded.count}")

    def _loads(self, view: View) -> LiveLoads:
        return self._simple_spans if view.traditional and self.bridge.hogs else self._real

    @cached_property
    def _simple_spans(self) -> LiveLoads:
        parts = self.basis["nato.end_span"], self.basis["nato.inner_span"]
        real = self._real.stations
        return LiveLoads(stations.as_simple_spans(real, self.deck, self.divisions, *parts))


def _tread(vehicle: Vehicle) -> tuple[object, ...]:
    """All that a member's share of a known vehicle depends on."""
    return vehicle.type, vehicle.width, vehicle.known_gauge, vehicle.kerb_clearance
