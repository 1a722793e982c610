"""The rating equation that every method shares. A method only chooses its factors.

RF = (phi phi_s R - gamma_DC DC - gamma_DW DW) / (gamma_L K (LL (1 + i) + lane))
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Texts
from bridgerate.basis import Basis
from bridgerate.bridges.steel_box.plate_limits import Stress
from bridgerate.checks import CapacityModel, Checks, Crossing, LiveEffects, rating_factor
from bridgerate.errors import InputError
from bridgerate.methods.impact import usual_impact
from bridgerate.methods.term import ONE, SourcedFactor
from bridgerate.model.vehicle import Vehicle


@dataclass(frozen=True)
class Factors:
    impact: SourcedFactor
    response: SourcedFactor
    resistance: SourcedFactor = ONE
    system: SourcedFactor = ONE
    structure: SourcedFactor = ONE
    surfacing: SourcedFactor = ONE
    live: SourcedFactor = ONE
    # For checks with plates, in which each stress may relieve or add, and has its own scatter.
    shear_response: SourcedFactor = ONE
    structure_relief: SourcedFactor | None = (
        None  # in place of the factors above, where that is worse
    )
    surfacing_relief: SourcedFactor | None = None

    def dead(self, checks: Checks) -> Floats:
        return self.structure.value * checks.structure + self.surfacing.value * checks.surfacing

    def demand(self, live: LiveEffects) -> Floats:
        """The factored live effect."""
        dynamic = live.with_impact(np.asarray(self.impact.value))
        return self.live.value * self.response.value * dynamic

    def rate(self, checks: Checks, demand: Floats) -> Floats:
        """The rating factor against a factored live effect."""
        assert not checks.plates, "combined stresses are rated by stress_rating.governing"
        resistance = self.resistance.value * self.system.value * checks.resistance
        return rating_factor(resistance, self.dead(checks), demand)


@dataclass(frozen=True)
class RatingRule:
    """One method at one level, for strength or for a service limit."""

    method: str
    level: str
    capacity_model: CapacityModel
    crossing: Crossing
    factors: Callable[[Checks], Factors]
    bonus: SourcedFactor = ONE  # on a positive rating factor, and on the class
    negative_means: str | None = None  # if a negative rating factor is no answer, why


def dead_terms(
    checks: Checks, basis: Basis, structure: SourcedFactor, surfacing: SourcedFactor
) -> dict[str, SourcedFactor]:
    """These where dead load adds to the live effect, and smaller factors where it relieves."""
    terms = {"structure": structure, "surfacing": surfacing}
    if checks.plates:
        return terms | {f"{it}_relief": SourcedFactor.named(f"relief.{it}", basis) for it in terms}
    for name in terms:
        if (relieves := getattr(checks, name) < -1e-9 * checks.resistance).any():
            terms[name] = terms[name].unless(relieves, SourcedFactor.named(f"relief.{name}", basis))
    return terms


def live_terms(
    checks: Checks, vehicle: Vehicle, code: str | None, basis: Basis, *, test_helps: bool = True
) -> dict[str, SourcedFactor]:
    """The impact and the response ratio. With no code, the impact is that of military crossings."""
    impact = SourcedFactor(checks.impact, "the bridge file|given")
    measured = ~np.isnan(checks.measured_impact)
    may_ease = test_helps and not vehicle.is_train  # one run bounds no train's impact
    if np.isnan(checks.impact).any() and not (may_ease and measured.all()):
        if vehicle.is_train and vehicle.impact is None:
            _refuse_steel(checks, vehicle)
        impact = usual_impact(checks.span_length, vehicle, code, basis)
    tested = checks.tested | (checks.response != 1)
    if not may_ease:
        measured = checks.measured_impact > impact.value
    if not test_helps:
        tested = checks.response > 1
    origin = "the load test|given"
    untested = SourcedFactor(1.0, "no load test counts")
    terms = {
        "impact": impact.unless(measured, SourcedFactor(checks.measured_impact, origin)),
        "response": untested.unless(tested, SourcedFactor(checks.response, origin)),
    }
    if checks.plates:
        ratio = checks.plates.response[Stress.SHEAR]
        counts = ratio > 1 or (test_helps and checks.plates.tested[Stress.SHEAR])
        terms["shear_response"] = SourcedFactor(ratio, origin) if counts else untested
    return terms


def _refuse_steel(checks: Checks, train: Vehicle) -> None:
    if checks.plates or np.strings.startswith(checks.strength, "steel").any():
        raise InputError(
            f"the impact of {train.name} is known only for concrete, and steel spans take more: "
            "give the bridge's impact"
        )


def survey(prefix: str, checks: Checks, suffix: str = "") -> Texts:
    """The name of a factor that depends on whether each check's live effect was tested."""
    return np.where(checks.tested, f"{prefix}.tested{suffix}", f"{prefix}.visual{suffix}")
