"""The equivalent strip of a slab bridge: the width that carries one lane."""

import math

from bridgerate.codes.aashto_lrfd.distribution import ONE_LANE_PRESENCE
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_LRFD
from bridgerate.units import FOOT, INCH


@clause(
    AASHTO_LRFD, "4.6.2.3", "unconfirmed",
    "E [in] = (10 + 5 sqrt(min(L, 60) min(W, 30))) 1.2 / m",
    span="L [ft]", width="W [ft]", presence="m",
)  # fmt: skip
def one_lane_strip(span: float, width: float, presence: float) -> float:
    """The strip with one lane loaded. The formula's own presence factor is replaced by m."""
    area = min(span / FOOT, 60) * min(width / FOOT, 30)
    return (10 + 5 * math.sqrt(area)) * INCH * ONE_LANE_PRESENCE / presence


@clause(
    AASHTO_LRFD, "4.6.2.3", "unconfirmed",
    "E [in] = min(84 + 1.44 sqrt(min(L, 60) min(W, 60)), 12 W / N_L)",
    span="L [ft]", width="W [ft]", design_lanes="N_L",
)  # fmt: skip
def several_lane_strip(span: float, width: float, design_lanes: int) -> float:
    """The strip with two or more lanes loaded."""
    area = min(span / FOOT, 60) * min(width / FOOT, 60)
    return min((84 + 1.44 * math.sqrt(area)) * INCH, width / design_lanes)
