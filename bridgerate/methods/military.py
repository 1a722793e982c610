"""The four ratings of a known vehicle, each for a normal and a caution crossing."""

from collections.abc import Iterator
from functools import partial

from bridgerate.basis import Basis
from bridgerate.checks import AllowableStresses, CapacityModel, Checks
from bridgerate.codes.aashto_lrfd.steel_shear import SHEAR_YIELD
from bridgerate.methods import safety
from bridgerate.methods.rating import Factors, RatingRule, dead_terms, live_terms, survey
from bridgerate.methods.term import ONE, SourcedFactor
from bridgerate.model.vehicle import Vehicle

LEVELS = ("normal", "caution")


def reliability(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    """The load at which beta is exactly that of the verdict's band."""

    def factors(beta: float, checks: Checks) -> Factors:
        if not checks.plates:
            return safety.factors_at(beta, vehicle, basis, checks)
        from bridgerate.methods import stress_safety  # few bridges need it

        random = stress_safety.variables(checks, vehicle, basis)
        nominal = vars(safety.nominal(checks, vehicle, basis))
        return stress_safety.Aimed(**nominal, beta=beta, variables=random)

    for level in LEVELS:
        beta = safety.bands(vehicle, basis)[level]
        yield RatingRule(
            "reliability",
            level,
            CapacityModel(),
            safety.crossing(vehicle, vehicle.code, convoy=level == "normal"),
            partial(factors, beta),
            negative_means=f"beta is below {beta:g} under dead load alone",
        )


def lrfr(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    """The paper's load and resistance factors."""

    def factors(level: str, checks: Checks) -> Factors:
        dead = SourcedFactor.named("lrfr.dead", basis)
        phi, shear = SourcedFactor.named(f"lrfr.phi.{family}", basis), checks.limit_state == "shear"
        if shear.any():
            basis.assume("The paper treats flexure only: lrfr takes the same phi for shear.")
        return Factors(
            resistance=phi.unless(shear, SourcedFactor(phi.value, "as for flexure|assumed")),
            live=SourcedFactor.named(survey(f"lrfr.live.{level}", checks), basis),
            **dead_terms(checks, basis, dead, dead),
            **live_terms(checks, vehicle, None, basis),
        )

    for level in LEVELS:
        crossing = safety.crossing(vehicle, vehicle.code, convoy=level == "normal")
        yield RatingRule("lrfr", level, CapacityModel(), crossing, partial(factors, level))


def wsd(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    """The paper's allowable stresses. A normal crossing must not crack prestressed concrete."""

    def factors(checks: Checks) -> Factors:
        return Factors(**live_terms(checks, vehicle, None, basis))

    for level in LEVELS:
        steel, concrete = (basis[f"wsd.{level}.{it}"] for it in ("steel", "concrete"))
        crossing = safety.crossing(vehicle, vehicle.code, convoy=level == "normal")
        stresses = AllowableStresses(steel, steel * SHEAR_YIELD, steel, concrete)
        yield RatingRule("wsd", level, CapacityModel(stresses), crossing, factors)
        if family == "prestressed_girder" and level == "normal":
            yield RatingRule("wsd", level, CapacityModel(service=True), crossing, factors)


def nato(vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    """The traditional method, which the paper criticises."""

    def factors(checks: Checks) -> Factors:
        basis.assume(
            "The nato method is shown for comparison only: it ignores the inspection, hogging and "
            "concrete shear, and shares dead load equally."
        )
        return Factors(impact=SourcedFactor.named("nato.impact", basis), response=ONE)

    stresses = AllowableStresses(
        *(basis[f"nato.{it}"] for it in ("steel", "steel_shear", "bars", "concrete"))
    )
    for level in LEVELS:
        bonus = SourcedFactor.named("nato.caution", basis) if level == "caution" else ONE
        capacity_model, crossing = (
            CapacityModel(stresses, traditional=True),
            safety.crossing(vehicle, vehicle.code),
        )
        yield RatingRule("nato", level, capacity_model, crossing, factors, bonus)
