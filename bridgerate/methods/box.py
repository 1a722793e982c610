"""The six ratings of a steel box.

After Cho, Choi and Min, "Reliability-Based Assessment of Safety and Residual Load
Carrying-Capacity of Curved Steel-Box Ramp Bridges".
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from bridgerate.basis import Basis
from bridgerate.checks import BOX_FAMILY, CapacityModel, Checks, MissingInputError
from bridgerate.methods import safety
from bridgerate.methods.rating import Factors, RatingRule, dead_terms, live_terms
from bridgerate.methods.term import SourcedFactor
from bridgerate.model.vehicle import Vehicle


def _asr(checks: Checks, basis: Basis) -> dict[str, SourcedFactor]:
    basis.assume(
        "asr, iasr, acsr and box_lrfr see neither buckling nor curvature; asr ignores the "
        "remaining strength too, and box_lrfr all but direct stress in the flanges."
    )
    return {
        "resistance": SourcedFactor(1 / checks.remaining, "1 / D_F: asr takes no damage|published")
    }


def _unfactored(checks: Checks, basis: Basis) -> dict[str, SourcedFactor]:
    return {}


def _load_factors(method: str, checks: Checks, basis: Basis) -> dict[str, SourcedFactor]:
    dead = SourcedFactor.named(f"{method}.dead", basis)
    return {
        "live": SourcedFactor.named(f"{method}.live", basis),
        **dead_terms(checks, basis, dead, dead),
    }


def _box_lrfr(checks: Checks, basis: Basis) -> dict[str, SourcedFactor]:
    phi = SourcedFactor.named("box_lrfr.phi", basis)
    return {"resistance": phi, **_load_factors("box_lrfr", checks, basis)}


def _lcsr_bs(checks: Checks, basis: Basis) -> dict[str, SourcedFactor]:
    yielding = SourcedFactor(
        basis["lcsr_bs.yield"] ** 0.5, "1 / G', the root of lcsr_bs.yield|published"
    )
    buckling = SourcedFactor(
        1 / basis["lcsr_bs.buckling"], "1 / G', with G' lcsr_bs.buckling|published"
    )
    phi = buckling.unless(np.strings.endswith(checks.limit_state, "yield"), yielding)
    return {"resistance": phi, **_load_factors("lcsr_bs", checks, basis)}


_METHODS: dict[str, tuple[CapacityModel, Callable[[Checks, Basis], dict[str, SourcedFactor]]]] = {
    "asr": (CapacityModel(criterion="allowable"), _asr),
    "iasr": (CapacityModel(criterion="allowable"), _unfactored),
    "acsr": (CapacityModel(criterion="combined"), _unfactored),
    "box_lrfr": (CapacityModel(criterion="direct"), _box_lrfr),
    "lcsr_bs": (CapacityModel(), _lcsr_bs),
    "lcsr_kr": (CapacityModel(), partial(_load_factors, "lcsr_kr")),
}
NAMES = tuple(_METHODS)


def rules(method: str, vehicle: Vehicle, family: str, basis: Basis) -> Iterator[RatingRule]:
    if family != BOX_FAMILY:
        raise MissingInputError("it is for steel boxes")
    capacity_model, own = _METHODS[method]
    code = vehicle.code if vehicle.is_traffic else None

    def factors(checks: Checks) -> Factors:
        return Factors(**live_terms(checks, vehicle, code, basis), **own(checks, basis))

    yield RatingRule(
        method, "design", capacity_model, safety.crossing(vehicle, vehicle.code), factors
    )
