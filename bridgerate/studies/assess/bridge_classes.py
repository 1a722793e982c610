"""A bridge's military load classes: where the standard vehicles' rating factor passes 1."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from bridgerate import data
from bridgerate.basis import Basis
from bridgerate.checks import Crossing, LiveEffects, Structure
from bridgerate.codes import nato
from bridgerate.methods.rating import RatingRule
from bridgerate.model.vehicle import VehicleType
from bridgerate.studies.assess.ratings import Rated, usable_rules
from bridgerate.studies.assess.results import BridgeClass
from bridgerate.vehicles import classes, library

_TYPES: tuple[VehicleType, ...] = ("tracked", "wheeled")
_FIRST_TRIED = 9  # of the 16 classes


def bridge_classes(
    structure: Structure, methods: Sequence[str], roadway_width: float, basis: Basis
) -> list[BridgeClass]:
    """Tracked and wheeled, one-way and, for a normal crossing on a wide enough road, two-way."""
    lowest: dict[tuple[str, str, str, int], BridgeClass] = {}
    for rule in usable_rules(structure, library.standard("tracked")[0], methods, basis, None):
        for found in _classes(structure, rule, roadway_width):
            key = found.method, found.level, found.vehicle_type, found.lanes
            lowest[key] = min(lowest.get(key, found), found, key=lambda it: it.mlc_unrounded)
    if lowest:
        wheeled = library.standard("wheeled")[0]
        basis.assume(
            "Classes use the standard vehicles' widths, which are unconfirmed if tracked, and "
            f"assumed to be {wheeled.width:g} m if wheeled."
        )
    return list(lowest.values())


def _classes(structure: Structure, rule: RatingRule, roadway_width: float) -> Iterator[BridgeClass]:
    searched = structure.places_vehicles_across and not rule.capacity_model.traditional
    find = partial(_searched, structure, rule) if searched else _reader(structure, rule)
    two_way = rule.level == "normal" and not classes.is_narrow(roadway_width, 0, 2)
    for lanes, kind in product((1, 2) if two_way else (1,), _TYPES):
        mlc, limit_state = find(kind, replace(rule.crossing, lanes=lanes))
        whole = nato.rounded_class(mlc)
        yield BridgeClass(
            method=rule.method,
            level=rule.level,
            vehicle_type=kind,
            lanes=lanes,
            mlc=whole,
            mlc_unrounded=mlc,
            limit_state=limit_state,
            least_roadway=nato.least_roadway(whole, lanes),
            narrow=classes.is_narrow(roadway_width, whole, lanes),
        )


def _reader(
    structure: Structure, rule: RatingRule
) -> Callable[[VehicleType, Crossing], tuple[float, str]]:
    """Gives a class and its limit state from the effects of all the standard vehicles."""
    every = structure.checks(rule.capacity_model)
    rows = structure.rows_for_classes(rule.capacity_model)
    checks, factors, ones = every[rows], rule.factors(every), np.ones(len(every))
    capacity = factors.rate(every, factors.demand(LiveEffects(ones, 0 * ones, ones, rows)))[rows]

    def read(kind: VehicleType, crossing: Crossing) -> tuple[float, str]:
        live = structure.live(rule.capacity_model, checks, library.standard(kind), crossing, 0.0)
        by_check = nato.interpolated_class(live.static, capacity)
        return float(rule.bonus.value * by_check.min()), str(checks.limit_state[by_check.argmin()])

    return read


def _searched(
    structure: Structure, rule: RatingRule, kind: VehicleType, crossing: Crossing
) -> tuple[float, str]:
    """The same from as few vehicles as will show one class to pass and the next to fail."""
    vehicles, numbers = library.standard(kind), np.array(data.load("nato")["classes"])
    passes, fails, index = -1, len(vehicles), _FIRST_TRIED
    load, limit_state = np.zeros(len(vehicles)), ""  # each vehicle's effect over the capacity
    while fails - passes > 1:
        rated = Rated.of(structure, vehicles[index], replace(rule, crossing=crossing), overall=True)
        rf, governs = float(rated.rf.min()), str(rated.checks.limit_state[rated.rf.argmin()])
        if rf <= 0:
            return 0.0, governs
        load[index] = 1 / rf
        limit_state = governs if rf < 1 or fails == len(vehicles) else limit_state
        passes, fails = (index, fails) if rf >= 1 else (passes, index)
        index = int(np.clip(np.searchsorted(numbers, rf * numbers[index]), passes + 1, fails - 1))
    return float(nato.interpolated_class(load, np.array(1.0))), limit_state
