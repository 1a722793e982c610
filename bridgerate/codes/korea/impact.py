"""Impact in the Korean highway code. Military and permit vehicles take it too."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import KOREAN_HIGHWAY


@clause(KOREAN_HIGHWAY, None, "published", "i = min(15 / (40 + L), 0.3)", span="L [m]")
def impact_fraction(span: Floats) -> Floats:
    """The part of a vehicle's static effect that impact adds."""
    return np.minimum(0.3, 15 / (40 + span))
