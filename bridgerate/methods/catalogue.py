"""Every rating method by name, and those that belong to each vehicle. A new one is added here."""

from collections.abc import Callable, Iterator
from functools import partial

from bridgerate.basis import Basis
from bridgerate.checks import BOX_FAMILY, MissingInputError
from bridgerate.methods import box, codes, military
from bridgerate.methods.rating import RatingRule
from bridgerate.model.vehicle import Vehicle

MILITARY = ("reliability", "lrfr", "wsd", "nato")
SYSTEM = ("element_lrfr", "equivalent_element", "equivalent_system")  # from the redundancy study
NAMES = (
    *MILITARY,
    "aashto_lrfr",
    "aashto_lfr",
    "aashto_asr",
    "korean_strength",
    "korean_allowable",
    "railway_strength",
    *box.NAMES,
    *SYSTEM,
)
_BY_CODE = {
    "aashto_lrfd": ("aashto_lrfr",),
    "aashto_standard": ("aashto_lfr", "aashto_asr"),
    "korean": ("korean_strength", "korean_allowable"),
    "railway": ("railway_strength",),
}


def usual_methods(vehicle: Vehicle, family: str | None = None) -> tuple[str, ...]:
    """On a steel box, the Korean code's methods are among the box's own."""
    if not vehicle.is_traffic:
        known = military_methods(family)
        return (*known, "aashto_lrfr") if vehicle.use == "permit" else known
    if family != BOX_FAMILY:
        return _BY_CODE[vehicle.code]
    return box.NAMES if vehicle.code == "korean" else (*box.NAMES, *_BY_CODE[vehicle.code])


def military_methods(family: str | None) -> tuple[str, ...]:
    """The traditional method has no rule for a steel box."""
    return MILITARY[:-1] if family == BOX_FAMILY else MILITARY


def rules(
    method: str, vehicle: Vehicle, family: str, basis: Basis, adtt: int | None
) -> list[RatingRule]:
    """Raises MissingInputError if the method is not for such a vehicle."""
    if vehicle.is_traffic and method in MILITARY[1:]:
        raise MissingInputError("its factors are for vehicles of known weight, not for traffic")
    if method in SYSTEM:
        return []
    if method in box.NAMES:
        return list(box.rules(method, vehicle, family, basis))
    makers: dict[str, Callable[[Vehicle, str, Basis], Iterator[RatingRule]]] = {
        "reliability": military.reliability,
        "lrfr": military.lrfr,
        "wsd": military.wsd,
        "nato": military.nato,
        "aashto_lrfr": partial(codes.aashto_lrfr, adtt=adtt),
        "aashto_lfr": codes.aashto_lfr,
        "aashto_asr": codes.aashto_asr,
        "korean_strength": codes.korean_strength,
        "korean_allowable": codes.korean_allowable,
        "railway_strength": codes.railway_strength,
    }
    return list(makers[method](vehicle, family, basis))
