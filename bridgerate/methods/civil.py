"""Ratings by the civil codes: AASHTO's LRFR, LFR and ASR, Korea's two methods, and railways'."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from bridgerate.basis import Basis, default_factors
from bridgerate.checks import (
    ULTIMATE,
    AllowableStresses,
    CapacityModel,
    Checks,
    Crossing,
    Family,
    MissingInputError,
)
from bridgerate.codes.aashto_lrfd.resistance_factors import transition_factor
from bridgerate.codes.aashto_lrfd.steel_shear import SHEAR_YIELD
from bridgerate.codes.aashto_mbe.rating import legal_load_factor
from bridgerate.methods.factors import RatingFactors, RatingRule, permanent_factors, unfactored
from bridgerate.methods.impact import Amplification, amplification
from bridgerate.methods.sourced_factor import NOT_APPLIED, SourcedFactor, either_named
from bridgerate.model.vehicle import Vehicle

_DESIGN_LEVELS = ("inventory", "operating")
# Those that the tables below cover. Any other needs a factor named <method>.phi.<limit state>.
USUAL_LIMIT_STATES = frozenset(
    (
        "flexure",
        "negative_flexure",
        "shear",
        "flange_yield",
        "web_yield",
        "web_buckling",
        "stiffener",
    )
)
# By material: how the names of the resistance factors end, in flexure and in shear.
_LRFR_PHI = {
    "concrete": ("concrete", "concrete"),
    "prestressed": ("prestressed", "concrete"),
    "steel": ("steel", "steel"),
}
_LOAD_FACTOR_PHI = {
    "concrete": ("flexure", "shear"),
    "prestressed": ("flexure", "shear"),
    "steel": ("steel", "steel"),
}


def aashto_lrfr(
    vehicle: Vehicle, family: Family, basis: Basis, adtt: int | None
) -> Iterator[RatingRule]:
    """Design loads are rated at two levels, legal trucks at theirs, and the rest as permits."""
    method = _Method("aashto_lrfr", "aashto_lrfd", vehicle, basis)
    if vehicle.use == "design":
        live_factors = {level: method.factor(f"live.{level}") for level in _DESIGN_LEVELS}
    elif vehicle.use == "legal":
        live_factors = {"legal": _legal_factor(method, adtt)}
    else:
        live_factors = {"permit": method.factor(f"live.{vehicle.permit}")}
        if "permit" not in vehicle.model_fields_set:
            basis.assume(f"The permit for {vehicle.name} is for multiple trips, unescorted.")
    for level, live in live_factors.items():
        yield method.strength(level, live, lrfr=True)
        if _has_service_ii(family) or (family.material == "prestressed" and level != "operating"):
            yield method.service(level, method.factor(f"service.{family.material}.{level}"))


def aashto_lfr(vehicle: Vehicle, family: Family, basis: Basis) -> Iterator[RatingRule]:
    method = _Method("aashto_lfr", "aashto_standard", vehicle, basis)
    for level in _DESIGN_LEVELS:
        yield method.strength(level, method.factor(f"live.{level}"))
        if _has_service_ii(family):
            yield method.service(level, method.factor(f"service.steel.{level}"))
    if family.material == "prestressed":
        yield method.service("inventory")


def aashto_asr(vehicle: Vehicle, family: Family, basis: Basis) -> Iterator[RatingRule]:
    method = _Method("aashto_asr", "aashto_standard", vehicle, basis)
    yield from map(method.allowable_stress, _DESIGN_LEVELS)
    if family.material == "prestressed":
        yield method.service("inventory")


def korean_strength(vehicle: Vehicle, family: Family, basis: Basis) -> Iterator[RatingRule]:
    method = _Method("korean_strength", "korean", vehicle, basis)
    yield method.strength("design", method.factor("live.design"))


def korean_allowable(vehicle: Vehicle, family: Family, basis: Basis) -> Iterator[RatingRule]:
    method = _Method("korean_allowable", "korean", vehicle, basis)
    yield method.allowable_stress("design")
    if family.material == "prestressed":
        yield method.service("design")


def railway_strength(vehicle: Vehicle, family: Family, basis: Basis) -> Iterator[RatingRule]:
    method = _Method("railway_strength", "railway", vehicle, basis)
    yield method.strength("design", method.factor("live.design"))


@dataclass(frozen=True)
class _Method:
    """One method applied to one vehicle, with the impact and lane rules of its code."""

    name: str
    code: str
    vehicle: Vehicle
    basis: Basis

    def __post_init__(self) -> None:
        if self.vehicle.is_train != (self.code == "railway"):
            others = "road vehicles" if self.vehicle.is_train else "trains"
            raise MissingInputError(f"it is for {others}, and {self.vehicle.name} is not one")

    def factor(self, ending: str) -> SourcedFactor:
        return SourcedFactor.named(f"{self.name}.{ending}", self.basis)

    def strength(self, level: str, live: SourcedFactor, lrfr: bool = False) -> RatingRule:
        """Factored loads against factored strength. Only LRFR has system and condition factors."""

        def factors(checks: Checks) -> RatingFactors:
            flexure, shear = (_LRFR_PHI if lrfr else _LOAD_FACTOR_PHI)[checks.material]
            source = "by the girders' number and spacing, apart from what D_F includes"
            return RatingFactors(
                self._amplification(checks),
                permanent_factors(checks, self.name, self.basis),
                resistance=self._resistance_factor(checks, flexure, shear),
                system=SourcedFactor(checks.system, source, "published") if lrfr else NOT_APPLIED,
                live=live,
            )

        return RatingRule(self.name, level, ULTIMATE, self._crossing, factors)

    def service(self, level: str, live: SourcedFactor = NOT_APPLIED) -> RatingRule:
        return self._on_stresses(level, CapacityModel(service=True), live)

    def allowable_stress(self, level: str) -> RatingRule:
        steel, bars, concrete, bar_limit = (
            self.basis[f"{self.name}.{level}.{ending}"]
            for ending in ("steel", "bars", "concrete", "bar_limit")
        )
        allowable = AllowableStresses(steel, steel * SHEAR_YIELD, bars, concrete, bar_limit)
        return self._on_stresses(level, CapacityModel(allowable), NOT_APPLIED)

    def _on_stresses(
        self, level: str, capacity_model: CapacityModel, live: SourcedFactor
    ) -> RatingRule:
        def factors(checks: Checks) -> RatingFactors:
            permanent = unfactored(checks, self.basis)
            return RatingFactors(self._amplification(checks), permanent, live=live)

        return RatingRule(self.name, level, capacity_model, self._crossing, factors)

    @property
    def _crossing(self) -> Crossing:
        return Crossing.of(self.vehicle, code=self.code)

    def _amplification(self, checks: Checks) -> Amplification:
        test_helps = self.code == "korean"
        return amplification(checks, self.vehicle, self.code, self.basis, test_helps=test_helps)

    def _resistance_factor(self, checks: Checks, flexure: str, shear: str) -> SourcedFactor:
        """It falls towards that of a brittle section as the steel's strain at failure does."""
        names = f"{self.name}.phi.{shear}", f"{self.name}.phi.{flexure}"
        phi = either_named(checks.limit_state == "shear", *names, self.basis)
        for limit_state in sorted(checks.limit_states - USUAL_LIMIT_STATES):
            if (name := f"{self.name}.phi.{limit_state}") not in default_factors():
                raise MissingInputError(f"it has no resistance factor for {limit_state}")
            rows = checks.limit_state == limit_state
            phi = phi.unless(rows, SourcedFactor.named(name, self.basis))
        brittle = checks.brittleness > 0
        if not brittle.any():
            return phi
        least = np.minimum(phi.value, self.basis["aashto_lrfr.phi.brittle"])
        note = "lowered towards aashto_lrfr.phi.brittle by the steel's strain"
        inputs = phi.value, least, checks.brittleness
        return phi.unless(brittle, SourcedFactor.by_clause(transition_factor, *inputs, note=note))


def _has_service_ii(family: Family) -> bool:
    """The limit on permanent set, which LFR calls overload, is written for steel beams."""
    return family.material == "steel" and not family.plated


def _legal_factor(method: _Method, adtt: int | None) -> SourcedFactor:
    heavy = method.factor("live.legal.heavy")
    if adtt is None:
        method.basis.assume("No adtt is given, so legal trucks take the heaviest traffic's factor.")
        return heavy
    light = method.factor("live.legal.light")
    value = legal_load_factor(adtt, float(light.value), float(heavy.value))
    reference = legal_load_factor.reference
    source = f"between the factors for 1000 and 5000 trucks a day, at {adtt}, after {reference}"
    return SourcedFactor(value, source, reference.standing)
