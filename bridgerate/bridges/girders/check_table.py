"""The table of checks for a line of girders: dead load and strength at every station."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Deck, GirderSections
from bridgerate.checks import CapacityModel, Checks, Working
from bridgerate.model.bridge import Bridge
from bridgerate.model.dead_load import AddedDeadLoad
from bridgerate.units import figures


@dataclass(frozen=True)
class CheckTable:
    bridge: Bridge
    deck: Deck
    stations: Stations
    condition: Condition
    capacity_model: CapacityModel
    basis: Basis
    thin: bool = False  # leaves out the rows that cannot govern

    def make(self) -> Checks:
        members = list(self.deck.distribution.members)[
            : 1 if self.capacity_model.traditional else None
        ]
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
        steel = self.deck.material == "steel"
        return not self.capacity_model.service and (steel or not self.capacity_model.traditional)

    def dead_loads(self, member: str) -> Floats:
        """Self weight, attachments and surfacing on the member, by zone."""
        counts, added = (
            self.deck.distribution.members,
            self.bridge.added_dead_load or AddedDeadLoad(),
        )
        total = sum(counts.values())
        mix = (
            {m: n / total for m, n in counts.items()}
            if self.capacity_model.traditional
            else {member: 1.0}
        )
        surfaced = self.bridge.roadway_width / total
        if not self.capacity_model.traditional:
            surfaced = self.deck.distribution.surfaced_width(member)
        railway = tracks.pressure(self.bridge, self.basis) * max(
            surfaced, self.deck.distribution.width_above(member)
        )
        loads = []
        for zone in self.stations.zones:
            pressure = self.condition.surfacing(added.surfacing, zone, self.basis)
            own = sum(part * self.deck.self_weight(it, zone) for it, part in mix.items())
            loads.append([own, added.attachments / total, pressure * surfaced + railway])
        return np.array(loads).T

    def _parts(
        self, number: int, member: str, action: Action, loads: Floats, dead: Floats
    ) -> Iterator[dict[str, Any]]:
        """Rows of the table, a zone and a limit at a time."""
        at, limit_state = self.stations, action.limit_state
        shear = limit_state == "shear"
        system = None if shear else self.deck.system_factor
        response, tested = self.condition.response(shear)
        measured = self.condition.load_test.impact if self.condition.load_test else None
        # Under any downward load, shear falls all along a span and the moment is concave. So
        # where strength is constant, shear and hogging are worst at an end of the zone.
        tapers = self.deck.capacity_varies
        ends_only = self.thin and action != Action.SAGGING and not tapers
        for index, zone in enumerate(at.zones):
            rows, place, names = at.rows(action, index, ends_only)
            address = np.empty((len(rows), 3), dtype=np.intp)
            address[:, :2], address[:, 2] = (number, action), rows
            own, attachments, surfacing = dead[:, rows]
            standing = own + attachments + surfacing
            kind = 3 * number + min(action, Action.POSITIVE_SHEAR)
            laid_on = _described(*loads[:, index].tolist())
            for case in self.condition.cases(member, zone):
                sections = GirderSections(
                    member, zone, at.along[rows], case.damage, standing, case.remaining
                )
                for limit in self.deck.capacities(sections, limit_state, self.capacity_model):
                    structure = _staged(own, limit.noncomposite_weight) + _staged(
                        attachments, limit.superimposed_weight
                    )
                    laid = _staged(surfacing, limit.superimposed_weight)
                    yield {
                        "member": member,
                        "limit_state": f"service_{limit_state}"
                        if self.capacity_model.service
                        else limit_state,
                        "place": names,
                        "group": kind * (len(at.beam.spans) + 1) + place,
                        "location": at.x[rows],
                        "span_length": zone.span_length,
                        "strength": limit.statistics,
                        "resistance": limit.capacity * case.remaining,
                        "remaining": case.remaining,
                        "local": case.local,
                        "system": self.condition.system(case, system, self.basis),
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
