"""Ratings by the civil codes: AASHTO's LRFR, LFR and ASR, Korea's two methods, and railways'."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from bridgerate.basis import Basis
from bridgerate.checks import (
    AllowableStresses,
    CapacityModel,
    Checks,
    MissingInputError,
)
from bridgerate.codes.aashto_lrfd.steel_shear import SHEAR_YIELD
from bridgerate.methods import safety
from bridgerate.methods.rating import Factors, RatingRule, dead_terms, live_terms
from bridgerate.methods.term import ONE, SourcedFactor
from bridgerate.model.vehicle import Vehicle

_DESIGN_LEVELS = ("inventory", "operating")
_BARRED_BELOW = 0.3


def posting_load(rf: float, weight: float) -> float | None:
    """The weight to sign for a legal truck: None if no sign is needed, and 0 if it is barred."""
    return None if rf >= 1 else max(0.0, weight * (rf - _BARRED_BELOW) / (1 - _BARRED_BELOW))


@dataclass(frozen=True)
class _Code:
    """One method applied to one vehicle, with the impact and lane rules of its code."""

    method: str
    code: str
    vehicle: Vehicle
    basis: Basis

    def __post_init__(self) -> None:
        if self.vehicle.is_train != (self.code == "railway"):
            others = "road vehicles" if self.vehicle.is_train else "trains"
            raise MissingInputError(f"it is for {others}, and {self.vehicle.name} is not one")

    def rule(
        self, level: str, capacity_model: CapacityModel, own: Callable[[Checks], dict[str, Any]]
    ) -> RatingRule:
        def factors(checks: Checks) -> Factors:
            helps = self.code == "korean"
            live = live_terms(checks, self.vehicle, self.code, self.basis, test_helps=helps)
            return Factors(**live, **own(checks))

        return RatingRule(
            self.method, level, capacity_model, safety.crossing(self.vehicle, self.code), factors
        )

    def term(self, name: str) -> SourcedFactor:
        return SourcedFactor.named(f"{self.method}.{name}", self.basis)

    def service(self, level: str, live: SourcedFactor = ONE) -> RatingRule:
        return self.rule(level, CapacityModel(service=True), lambda _: {"live": live})

    def phi(self, checks: Checks, flexure: str, shear: str, prestressed: str) -> SourcedFactor:
        """The resistance factor, which falls towards that of a brittle section."""
        names = np.select(
            [
                np.strings.startswith(checks.strength, "steel"),
                checks.limit_state == "shear",
                np.strings.startswith(checks.strength, "prestressed"),
            ],
            ["steel", shear, prestressed],
            flexure,
        )
        phi = SourcedFactor.named(np.strings.add(f"{self.method}.phi.", names), self.basis)
        brittle = checks.brittleness > 0
        if not brittle.any():
            return phi
        least = np.minimum(phi.value, self.basis["aashto_lrfr.phi.brittle"])
        eased = phi.value + (least - phi.value) * checks.brittleness
        origin = "lowered towards aashto_lrfr.phi.brittle by the steel's strain|unconfirmed"
        return phi.unless(brittle, SourcedFactor(eased, origin))

    def load_factor(self, level: str) -> RatingRule:
        def own(checks: Checks) -> dict[str, SourcedFactor]:
            return {
                "resistance": self.phi(checks, "flexure", "shear", "flexure"),
                "live": self.term(f"live.{level}"),
                **dead_terms(checks, self.basis, self.term("dead"), self.term("dead")),
            }

        return self.rule(level, CapacityModel(), own)

    def allowable_stress(self, level: str) -> RatingRule:
        steel, bars, concrete, limit = (
            self.basis[f"{self.method}.{level}.{it}"]
            for it in ("steel", "bars", "concrete", "bar_limit")
        )
        stresses = AllowableStresses(steel, steel * SHEAR_YIELD, bars, concrete, limit)
        return self.rule(level, CapacityModel(stresses), lambda _: {})


def aashto_lrfr(
    vehicle: Vehicle, family: str, basis: Basis, adtt: int | None
) -> Iterator[RatingRule]:
    """Design loads are rated at two levels, legal trucks at theirs, and the rest as permits."""
    code = _Code("aashto_lrfr", "aashto_lrfd", vehicle, basis)

    def own(live: SourcedFactor) -> Callable[[Checks], dict[str, SourcedFactor]]:
        return lambda checks: {
            "resistance": code.phi(checks, "concrete", "concrete", "prestressed"),
            "system": SourcedFactor(
                checks.system, "by the girders' number and spacing, less what D_F holds|published"
            ),
            "live": live,
            **dead_terms(checks, basis, code.term("dead.structure"), code.term("dead.surfacing")),
        }

    if vehicle.use == "design":
        levels = {level: code.term(f"live.{level}") for level in _DESIGN_LEVELS}
    elif vehicle.use == "legal":
        levels = {"legal": _legal_factor(code, adtt)}
    else:
        levels = {"permit": code.term(f"live.{vehicle.permit}")}
        if "permit" not in vehicle.model_fields_set:
            basis.assume(f"The permit for {vehicle.name} is for multiple trips, unescorted.")
    material = {"steel_girder": "steel", "prestressed_girder": "prestressed"}.get(family)
    for level, live in levels.items():
        yield code.rule(level, CapacityModel(), own(live))
        if material and (material, level) != ("prestressed", "operating"):
            yield code.service(level, code.term(f"service.{material}.{level}"))


def _legal_factor(code: _Code, adtt: int | None) -> SourcedFactor:
    heavy = code.term("live.legal.heavy")
    if adtt is None:
        code.basis.assume("No adtt is given, so legal trucks take the heaviest traffic's factor.")
        return heavy
    ends = [float(code.term("live.legal.light").value), float(heavy.value)]
    origin = f"between the factors for 1000 and 5000 trucks a day, at {adtt}|published"
    return replace(heavy, value=float(np.interp(adtt, [1000, 5000], ends)), origin=origin)


def aashto_lfr(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    code = _Code("aashto_lfr", "aashto_standard", vehicle, basis)
    for level in _DESIGN_LEVELS:
        yield code.load_factor(level)
        if family == "steel_girder":
            yield code.service(level, code.term(f"service.steel.{level}"))
    if family == "prestressed_girder":
        yield code.service("inventory")


def aashto_asr(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    code = _Code("aashto_asr", "aashto_standard", vehicle, basis)
    yield from map(code.allowable_stress, _DESIGN_LEVELS)
    if family == "prestressed_girder":
        yield code.service("inventory")


def korean_strength(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    yield _Code("korean_strength", "korean", vehicle, basis).load_factor("design")


def korean_allowable(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    code = _Code("korean_allowable", "korean", vehicle, basis)
    yield code.allowable_stress("design")
    if family == "prestressed_girder":
        yield code.service("design")


def railway_strength(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    yield _Code("railway_strength", "railway", vehicle, basis).load_factor("design")
