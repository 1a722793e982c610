"""Demand against capacity along the bridge, for drawing."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges import condition
from bridgerate.bridges.bridge_type import analyse
from bridgerate.methods import safety
from bridgerate.studies.assess.inputs import Inputs
from bridgerate.studies.assess.results import Assessment
from bridgerate.units import MPA

_DIVISIONS = 100


@dataclass(frozen=True)
class Profile:
    """Unfactored, on the member with the least beta. The demand is dead and live, with impact.

    On a steel box they are in MPa, and the two are added as if they were stresses of one kind.
    """

    vehicle: str
    member: str
    limit_state: str
    location: Floats
    resistance: Floats
    dead: Floats
    demand: Floats


def profiles(given: Inputs, result: Assessment) -> Iterator[Profile]:
    """For each vehicle and limit state, under the loading that decided the verdict."""
    if given.bridge.by_stresses:
        return
    basis = Basis(given.bridge.factors)
    structure = analyse(
        given.bridge, condition.inspected(given.inspection, basis), basis, _DIVISIONS
    )
    for vehicle, verdict in zip(given.vehicles, result.verdicts, strict=True):
        own = sorted(
            (it for it in result.checks if it.vehicle == vehicle.name), key=lambda it: it.beta
        )
        convoy = verdict.verdict == "normal" or own[0].loading == "convoy"
        crossing = safety.crossing(vehicle, vehicle.code, convoy)
        checks, nominal, live = safety.loaded(structure, vehicle, crossing, basis)
        resistance, dead = checks.unstaged
        demand = dead + nominal.demand(live)
        for limit_state in dict.fromkeys(it.limit_state for it in own):
            member = next(it.member for it in own if it.limit_state == limit_state)
            rows = np.flatnonzero((checks.member == member) & (checks.limit_state == limit_state))
            rows = rows[np.lexsort(((resistance - demand)[rows], checks.location[rows].round(6)))]
            rows = rows[np.unique(checks.location[rows].round(6), return_index=True)[1]]
            yield Profile(
                *(vehicle.name, member, limit_state, checks.location[rows]),
                *(it[rows] / (MPA if checks.plates else 1.0) for it in (resistance, dead, demand)),
            )
