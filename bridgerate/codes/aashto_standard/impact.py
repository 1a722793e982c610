"""Impact in the Standard Specifications."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_STANDARD
from bridgerate.units import FOOT


@clause(AASHTO_STANDARD, "3.8.2.1", "published", "I = min(50 / (L + 125), 0.3)", span="L [ft]")
def impact_fraction(span: Floats) -> Floats:
    """The part of a truck's or a lane load's static effect that impact adds."""
    return np.minimum(0.3, 50 / (span / FOOT + 125))
