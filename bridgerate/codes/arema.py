"""AREMA's Manual for Railway Engineering."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AREMA


@clause(
    AREMA,
    None,
    "unconfirmed",
    "i = max(i_min, min(c / sqrt(L), i_max))",
    span="L [m]",
    coefficient="c",
    least="i_min",
    greatest="i_max",
)
def concrete_impact(span: Floats, coefficient: float, least: float, greatest: float) -> Floats:
    """The part of a train's static effect that impact adds, on a concrete span."""
    return np.maximum(least, np.minimum(greatest, coefficient / np.sqrt(span)))
