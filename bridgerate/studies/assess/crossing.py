"""One vehicle on one structure: its reliability everywhere, and the verdict that follows."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from bridgerate.basis import Basis
from bridgerate.checks import Structure
from bridgerate.methods import safety
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.assess.loaded import Loaded, where
from bridgerate.studies.assess.results import Verdict

_CONDITIONS = {
    "caution": "One vehicle at a time on a span or continuous unit, on the centreline, at "
    "5 km/h, with no other traffic.",
    "special": "As a caution crossing: alone, on the centreline, at 5 km/h. An engineer inspects "
    "the bridge afterwards.",
    "no_crossing": "Strengthen the bridge, or take a detour.",
}
_TRAIN_CONDITIONS = {
    "normal": "In regular service, on every track.",
    "caution": "With less than the usual safety: restrict its speed or load, and assess again.",
    "no_crossing": "Too unsafe in regular service.",
}
_TRAFFIC_CONDITIONS = {
    "normal": "As ordinary traffic, in every lane.",
    "caution": "As ordinary traffic, but with less than the usual safety.",
    "no_crossing": "Too unsafe as ordinary traffic in every lane.",
}


@dataclass(frozen=True)
class Passage:
    """`normal` is the loading of a normal crossing, which for a military vehicle is a convoy."""

    normal: Loaded
    alone: Loaded
    roadway_width: float

    @classmethod
    def of(cls, structure: Structure, vehicle: Vehicle, roadway_width: float, basis: Basis) -> Self:
        normal = Loaded.of(structure, vehicle, True, basis)
        # On a grillage, a vehicle that was already alone gains by keeping to the centreline.
        eased = normal.loading == "convoy" or (
            normal.loading == "alone" and structure.places_vehicles_across
        )
        alone = Loaded.of(structure, vehicle, False, basis) if eased else normal
        return cls(normal, alone.sharing(normal), roadway_width)

    @property
    def vehicle(self) -> Vehicle:
        return self.normal.vehicle

    @property
    def bands(self) -> dict[str, float]:
        return safety.bands(self.vehicle, self.normal.basis)

    @property
    def too_wide(self) -> bool:
        return not self.vehicle.fits(self.roadway_width)

    def decide(self, beta_normal: float, beta_alone: float) -> tuple[str, float]:
        """The verdict at these indices, and the one of them that decides it."""
        verdict = safety.verdict(beta_normal, beta_alone, self.bands)
        beta = beta_normal if verdict == "normal" else beta_alone
        return "no_crossing" if self.too_wide else verdict, beta

    def verdict_at(self, beta: float) -> str:
        """If the deciding index were this, and the other had moved as far."""
        shift = beta - self.verdict.beta
        return self.decide(self.normal.beta + shift, self.alone.beta + shift)[0]

    @property
    def deciding(self) -> Loaded:
        return self.normal if self.normal.beta >= self.bands["normal"] else self.alone

    @cached_property
    def verdict(self) -> Verdict:
        verdict, beta = self.decide(self.normal.beta, self.alone.beta)
        return Verdict(
            **where(self.deciding.checks, self.deciding.governing, self.vehicle),
            verdict=verdict,
            beta=beta,
            beta_convoy=self.normal.beta if self.normal.loading == "convoy" else None,
            beta_alone=self.alone.beta,
            conditions=(self._condition(verdict),),
        )

    def _condition(self, verdict: str) -> str:
        vehicle = self.vehicle
        if self.too_wide:
            return (
                f"The vehicle's width, {vehicle.width:.2f} m, is more than the roadway's, "
                f"{self.roadway_width:.2f} m. Take a detour."
            )
        if vehicle.is_train:
            return _TRAIN_CONDITIONS[verdict]
        if vehicle.is_traffic:
            return _TRAFFIC_CONDITIONS[verdict]
        if verdict != "normal":
            return _CONDITIONS[verdict]
        if vehicle.use == "permit":
            return "One vehicle alone on the bridge, with no other traffic."
        gap = self.normal.basis["convoy.gap"]
        return f"In one lane, at least {gap:g} m clear between vehicles, with no other traffic."
