"""Each code's allowance for impact."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.methods.term import SourcedFactor
from bridgerate.model.vehicle import Vehicle
from bridgerate.units import FOOT


def usual_impact(span: Floats, vehicle: Vehicle, code: str | None, basis: Basis) -> SourcedFactor:
    """With no code, that of military crossings."""
    if vehicle.impact is not None:
        return SourcedFactor(vehicle.impact, f"that of {vehicle.name}|{vehicle.standing}")
    if code == "aashto_lrfd":
        return SourcedFactor.named("aashto_lrfr.impact", basis)
    if code == "aashto_standard":
        formula = "50 / (L + 125), at most 0.3, with L in feet|published"
        return SourcedFactor(np.minimum(0.3, 50 / (span / FOOT + 125)), formula)
    if code == "railway":
        rate, least, most = (basis[f"railway.impact{it}"] for it in ("", ".least", ".most"))
        formula = f"{rate:g} / sqrt(L), from {least:g} to {most:g}, with L in metres|unconfirmed"
        return SourcedFactor(np.maximum(least, np.minimum(most, rate / np.sqrt(span))), formula)
    if code is None:
        basis.assume("A known vehicle's impact is 15 / (40 + L), at most 0.3, at any speed.")
    return SourcedFactor(np.minimum(0.3, 15 / (40 + span)), "15 / (40 + L), at most 0.3|published")
