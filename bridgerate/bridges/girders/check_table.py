"""The table of checks for a line of girders: dead load and strength at every station."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.distribution import Girders
from bridgerate.analysis.line.slab_strips import SlabStrips
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges.condition import State
from bridgerate.bridges.girders.deck import Deck, Spot
from bridgerate.checks import Checks, View, Working
from bridgerate.model.bridge import Bridge
from bridgerate.model.dead_load import AddedDeadLoad
from bridgerate.units import figures


@dataclass(frozen=True)
class CheckTable:
    bridge: Bridge
    deck: Deck
    stations: Stations
    state: State
    view: View
    basis: Basis
    thin: bool = False  # leaves out the rows that cannot govern

    def make(self) -> Checks:
        members = list(self.deck.sharing.members)[: 1 if self.view.traditional else None]
        parts: list[dict[str, Any]] = []
        for number, member in enumerate(members):
            loads = self.dead_loads(member)
            for action, dead in self.stations.dead(loads[0], loads[1:]).items():
                if self._includes(action):
                    parts += self._parts(number, member, action, loads, dead)
        return Checks.join(parts)

    def _includes(self, action: Action) -> bool:
        """There is no service limit in shear, and the military manual checks only steel for it."""
        if action.limit_state != "shear":
            return True
        steel = self.deck.family == "steel_girder"
        return not self.view.service and (steel or not self.view.traditional)

    def dead_loads(self, member: str) -> Floats:
        """Self weight, attachments and surfacing on the member, by zone."""
        counts, added = self.deck.sharing.members, self.bridge.added_dead_load or AddedDeadLoad()
        total = sum(counts.values())
        mix = {m: n / total for m, n in counts.items()} if self.view.traditional else {member: 1.0}
        surfaced = self.bridge.roadway_width / total
        if not self.view.traditional:
            surfaced = self.deck.sharing.surfaced_width(member)
        railway = tracks.pressure(self.bridge, self.basis) * max(surfaced, self._above(member))
        loads = []
        for zone in self.stations.zones:
            pressure = self.state.surfacing(added.surfacing, zone, self.basis)
            own = sum(part * self.deck.self_weight(it, zone) for it, part in mix.items())
            loads.append([own, added.attachments / total, pressure * surfaced + railway])
        return np.array(loads).T

    def _above(self, member: str) -> float:
        """The width of roadway that lies over the member, where that is known."""
        sharing = self.deck.sharing
        if isinstance(sharing, Girders):
            return sharing.width_above(member)
        return 1.0 if isinstance(sharing, SlabStrips) else 0.0

    def _parts(
        self, number: int, member: str, action: Action, loads: Floats, dead: Floats
    ) -> Iterator[dict[str, Any]]:
        """Rows of the table, a zone and a limit at a time."""
        at, limit_state = self.stations, action.limit_state
        shear = limit_state == "shear"
        system = None if shear else self.deck.system_factor
        response, tested = self.state.response(shear)
        measured = self.state.load_test.impact if self.state.load_test else None
        # Under any downward load, shear falls all along a span and the moment is concave. So
        # where strength is constant, shear and hogging are worst at an end of the zone.
        tapers = self.deck.family == "prestressed_girder"
        ends_only = self.thin and action != Action.SAGGING and not tapers
        for index, zone in enumerate(at.zones):
            rows, place, names = at.rows(action, index, ends_only)
            address = np.empty((len(rows), 3), dtype=np.intp)
            address[:, :2], address[:, 2] = (number, action), rows
            own, attachments, surfacing = dead[:, rows]
            standing = own + attachments + surfacing
            kind = 3 * number + min(action, Action.POSITIVE_SHEAR)
            laid_on = _described(*loads[:, index].tolist())
            for case in self.state.cases(member, zone):
                spot = Spot(member, zone, at.along[rows], case.damage, standing, case.remaining)
                for limit in self.deck.limits(spot, limit_state, self.view):
                    structure = _staged(own, limit.early) + _staged(attachments, limit.late)
                    laid = _staged(surfacing, limit.late)
                    yield {
                        "member": member,
                        "limit_state": f"service_{limit_state}"
                        if self.view.service
                        else limit_state,
                        "place": names,
                        "group": kind * (len(at.beam.spans) + 1) + place,
                        "location": at.x[rows],
                        "span_length": zone.span_length,
                        "strength": limit.strength,
                        "resistance": limit.capacity * case.remaining,
                        "remaining": case.remaining,
                        "local": case.local,
                        "system": self.state.system(case, system, self.basis),
                        "brittleness": limit.brittleness,
                        "rotates": limit.rotates,
                        "structure": structure,
                        "surfacing": laid,
                        "staging": structure + laid - own - attachments - surfacing,
                        "impact": np.nan if self.bridge.impact is None else self.bridge.impact,
                        "measured_impact": np.nan if measured is None else measured,
                        "working": Working(limit.working, *laid_on),
                        "response": response,
                        "tested": tested,
                        "address": address,
                    }


@lru_cache(maxsize=64)
def _described(own: float, attachments: float, surfacing: float) -> tuple[str, str]:
    return figures("kN/m", own=own, attachments=attachments), figures("kN/m", surfacing=surfacing)


def _staged(effect: Floats, weight: float) -> Floats:
    """Staging never adds to relief."""
    return effect if weight == 1 else effect * np.where(effect > 0, weight, min(weight, 1.0))
