"""A vehicle's rating factors, by every method that applies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.checks import Checks, LiveEffects, MissingInputError, Structure
from bridgerate.methods import catalogue, codes
from bridgerate.methods.rating import Factors, RatingRule
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.assess.loaded import where
from bridgerate.studies.assess.results import Posting, Rating
from bridgerate.units import TONNE

if TYPE_CHECKING:
    from bridgerate.methods.stress_rating import Governing


def usable_rules(
    structure: Structure, vehicle: Vehicle, methods: Sequence[str], basis: Basis, adtt: int | None
) -> Iterator[RatingRule]:
    """The rules that the bridge file has the inputs for. The rest are noted, with the reason."""
    for method in methods:
        try:
            for rule in catalogue.rules(
                method, vehicle, structure.family.name, basis.on_trial(), adtt
            ):
                if not rule.capacity_model.service:
                    _require_checks(structure, vehicle, rule)
        except MissingInputError as reason:
            basis.warn(f"The {method} method is left out: {reason}.")
            continue
        for rule in catalogue.rules(method, vehicle, structure.family.name, basis, adtt):
            try:
                structure.checks(rule.capacity_model)
            except MissingInputError as reason:
                basis.leave_unchecked(f"the service limit ({reason})")
            else:
                yield rule


def _require_checks(structure: Structure, vehicle: Vehicle, rule: RatingRule) -> None:
    checks = structure.checks(rule.capacity_model)
    if checks.plates and rule.capacity_model.criterion and not structure.places_vehicles_across:
        live = structure.live(rule.capacity_model, checks, [vehicle], rule.crossing, 0.0)
        if not live.static.any():
            raise MissingInputError(f"{vehicle.name} has no stresses in the parts that it rates")


@dataclass(frozen=True)
class Rated:
    """One rule applied to every check."""

    vehicle: Vehicle
    rule: RatingRule
    checks: Checks
    factors: Factors
    live: LiveEffects
    rf: Floats  # infinite where the vehicle has no effect
    governing: "Governing | None" = None  # of checks with plates: only these rows have an rf

    @classmethod
    def of(
        cls, structure: Structure, vehicle: Vehicle, rule: RatingRule, overall: bool = False
    ) -> Self:
        """With `overall`, only the least rating factor of all need be found."""
        checks = structure.checks(rule.capacity_model)
        factors = rule.factors(checks)
        live = structure.live(
            rule.capacity_model, checks, [vehicle], rule.crossing, factors.impact.value
        )[0]
        if checks.plates:
            from bridgerate.methods import stress_rating  # few bridges need it

            group = 0 * checks.group if overall else checks.group
            worst, rf = (
                stress_rating.governing(checks, factors, live, group),
                np.full(len(checks), np.inf),
            )
            rf[worst.rows] = worst.rf
            return cls(vehicle, rule, checks, factors, live, rf, worst)
        loaded = live.static > 0
        rf = factors.rate(checks, np.where(loaded, factors.demand(live), 1.0))
        rf = np.where(loaded, rf * np.where(rf > 0, rule.bonus.value, 1.0), np.inf)
        return cls(vehicle, rule, checks, factors, live, rf)

    def results(self) -> Iterator[Rating]:
        vehicle, rule = self.vehicle, self.rule
        weight = vehicle.total_weight / TONNE
        for row in self.checks.least_in_groups(self.rf).tolist():
            rf = float(self.rf[row])
            if rf == np.inf:
                continue
            reason = rule.negative_means if rf < 0 else None
            capacity = max(rf, 0.0)
            yield Rating(
                **where(self.checks, row, vehicle),
                method=rule.method,
                level=rule.level,
                rf=None if reason else rf,
                allowable_weight=None if reason else capacity * weight,
                reason=reason,
                db_class=capacity * vehicle.db_grade if vehicle.db_grade and not reason else None,
            )


def least_rf(ratings: Sequence[Rating], method: str, level: str) -> float | None:
    """None if there is no such rating. One that has no solution counts as 0."""
    own = [it.rf or 0.0 for it in ratings if (it.method, it.level) == (method, level)]
    return min(own, default=None)


def posting(vehicle: Vehicle, ratings: Sequence[Rating]) -> list[Posting]:
    """For a truck that was rated at the legal level."""
    rf, weight = least_rf(ratings, "aashto_lrfr", "legal"), vehicle.total_weight / TONNE
    return [] if rf is None else [Posting(vehicle.name, rf, weight, codes.posting_load(rf, weight))]
