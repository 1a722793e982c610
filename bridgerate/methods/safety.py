"""The reliability of checks: g = R - D - L, by FORM.

After Cho, Han and Chun, "Safety Assessment and Rating of Road Bridges against the Crossing of
Heavy Military Tanks".
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.basis import Basis
from bridgerate.checks import (
    CapacityModel,
    Checks,
    Crossing,
    LiveEffects,
    Structure,
    rating_factor,
    utilisation,
)
from bridgerate.errors import AnalysisError
from bridgerate.methods.rating import Factors, dead_terms, live_terms, survey
from bridgerate.methods.term import ONE, SourcedFactor
from bridgerate.model.vehicle import Vehicle
from bridgerate.reliability.distributions import Distribution, Lognormal, Normal
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.first_order.inverse import inverse_form

VERDICTS = ("normal", "caution", "special", "no_crossing")


def bands(vehicle: Vehicle, basis: Basis) -> dict[str, float]:
    """The least beta for each verdict but the last, best first."""
    if vehicle.is_traffic:
        return {it: basis[f"{vehicle.statistics}.beta.{it}"] for it in VERDICTS[:2]}
    return {it: basis[f"beta.{it}"] for it in VERDICTS[:3]}


def verdict(beta_normal: float, beta_alone: float, limits: dict[str, float]) -> str:
    """A convoy decides a normal crossing; failing that, the vehicle alone decides."""
    if beta_normal >= limits["normal"]:
        return "normal"
    if beta_alone >= limits["caution"]:
        return "caution"
    return "special" if beta_alone > limits.get("special", np.inf) else "no_crossing"


def crossing(vehicle: Vehicle, code: str, convoy: bool = True) -> Crossing:
    """Only military vehicles form convoys, and only ordinary traffic follows a code's lanes.

    Without `convoy` it is a caution crossing, which keeps to the centreline.
    """
    if vehicle.is_traffic:
        return Crossing(convoy=False, code=code)
    return Crossing(convoy and vehicle.use == "military", centred=not convoy)


def nominal(checks: Checks, vehicle: Vehicle, basis: Basis) -> Factors:
    """What turns the checks' effects into the nominal values of D and L."""
    code = vehicle.code if vehicle.is_traffic else None
    return Factors(
        **live_terms(checks, vehicle, code, basis), **dead_terms(checks, basis, ONE, ONE)
    )


def loaded(
    structure: Structure, vehicle: Vehicle, how: Crossing, basis: Basis
) -> tuple[Checks, Factors, LiveEffects]:
    """Every check, with its nominal factors and this vehicle's effects."""
    checks = structure.checks(CapacityModel())
    factors = nominal(checks, vehicle, basis)
    return (
        checks,
        factors,
        structure.live(CapacityModel(), checks, [vehicle], how, factors.impact.value)[0],
    )


def multipliers(
    strength: tuple[Floats | float, Floats | float],
    live: tuple[Floats | float, Floats | float],
    basis: Basis,
) -> tuple[Distribution, ...]:
    """The random multipliers on R, D and L, from the bias and COV of the first and last."""
    return (
        Lognormal(strength[0], strength[0] * strength[1]),
        Normal(*basis.moments("dead")),
        Lognormal(live[0], live[0] * live[1]),
    )


@dataclass(frozen=True)
class Margins:
    """Nominal resistance, dead and live effects, and the random multipliers on those three."""

    resistance: Floats
    dead: Floats
    live: Floats
    variables: tuple[Distribution, ...]

    @classmethod
    def of(cls, checks: Checks, demand: Floats, vehicle: Vehicle, basis: Basis) -> Self:
        """`demand` is the live effect on the member, with its impact and response ratio."""
        assert not checks.plates, "combined stresses have StressMargins"
        bias, cov = (
            SourcedFactor.named(np.strings.add(checks.strength, it), basis).value
            for it in (".bias", ".cov")
        )
        live: tuple[float, Floats | float]
        if vehicle.is_traffic:
            live = basis[f"{vehicle.statistics}.bias"], basis[f"{vehicle.statistics}.cov"]
        else:
            live = (
                basis["live.bias"],
                SourcedFactor.named(survey("live", checks, ".cov"), basis).value,
            )
        dead = nominal(checks, vehicle, basis).dead(checks)
        return cls(checks.resistance, dead, demand, multipliers((bias, cov), live, basis))

    def effects(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """Resistance, dead and live effects at these values of the multipliers."""
        return self.resistance * x[0], self.dead * x[1], self.live * x[2]

    def limit_state(self, x: Floats) -> Floats:
        """The logarithm fails where 1 - utilisation does, and is nearly linear for FORM."""
        return -np.log(utilisation(*self.effects(x)))

    def beta(self) -> Floats:
        found = form_batch(self.limit_state, self.variables, len(self.live))
        require(found.converged)
        return found.beta

    def design_point(self, beta: float | Floats) -> Floats:
        """The multipliers at the design point, once the live load is scaled to give this beta."""
        found = inverse_form(
            lambda x: rating_factor(*self.effects(x)), self.variables, len(self.live), beta
        )
        require(found.converged)
        return found.design_point

    def strength_needed(self, beta: float | Floats) -> tuple[Floats, Floats]:
        """The multiple of the resistance that gives this beta, and the design point there."""

        def response(x: Floats) -> Floats:
            resistance, dead, live = self.effects(x)
            return -(dead + live) / resistance

        found = inverse_form(response, self.variables, len(self.live), beta)
        require(found.converged)
        return -found.value, found.design_point


def contenders(checks: Checks, dead: Floats, demand: Floats) -> Ints:
    """The rows that can have their group's least beta, at any remaining strength.

    A row cannot if another, with the same statistics, has more of both loads for its resistance.
    """
    kinds = np.unique(checks.strength, return_inverse=True)[1]
    family = 2 * (checks.group * (kinds.max() + 1) + kinds) + checks.local
    standing, moving = ((it / checks.resistance).astype(np.float32) for it in (dead, demand))
    order = np.lexsort((checks.location, -moving, -standing, family))
    keys = family[order] + 1j * moving[order].astype(float)
    record = np.append(True, keys[1:] > np.maximum.accumulate(keys)[:-1])
    return np.sort(order[record & (demand[order] > 0)])


def factors_at(beta: float, vehicle: Vehicle, basis: Basis, checks: Checks) -> Factors:
    """The factors with which a rating factor of 1 means exactly this beta."""
    base = nominal(checks, vehicle, basis)
    kind = vehicle.is_traffic and vehicle.statistics
    if (beta, kind) not in checks.design_points:
        # The design point does not depend on the live effect's size. Both levels of a rating are
        # found at once, which costs little more than one.
        levels = list(bands(vehicle, basis).values())[:2]
        betas = levels if beta in levels else [beta]
        first, alike = _alike(checks, base.dead(checks))
        own = checks[np.tile(first, len(betas))]
        margins = Margins.of(own, own.resistance, vehicle, basis)
        found = margins.design_point(np.repeat(betas, len(first)))
        for it, points in zip(betas, np.split(found, len(betas), axis=1), strict=True):
            checks.design_points[it, kind] = points[:, alike]
    resistance, dead, live = checks.design_points[beta, kind]
    origin = f"the design point at beta {beta:g}"
    return Factors(
        impact=base.impact,
        response=base.response,
        resistance=SourcedFactor(resistance, origin),
        structure=SourcedFactor(dead * base.structure.value, origin),
        surfacing=SourcedFactor(dead * base.surfacing.value, origin),
        live=SourcedFactor(live, origin),
    )


def _alike(checks: Checks, dead: Floats) -> tuple[Ints, Ints]:
    """One row of each run with the same statistics and dead load for its resistance, as either
    side of midspan, and each row's number among those.
    """
    changes = (checks.strength[1:] != checks.strength[:-1]) | np.diff(checks.tested)
    keys = np.append(0, changes.cumsum()) + 1j * (dead / checks.resistance).round(11)
    return np.unique(keys, return_index=True, return_inverse=True)[1:]


def require(converged: Flags) -> None:
    """Nothing passes as valid that rests on a search which did not converge."""
    if not converged.all():
        raise AnalysisError(
            "the search for the reliability index did not converge, so no result is given; "
            "check the file for a capacity or load that is out by orders of magnitude"
        )
