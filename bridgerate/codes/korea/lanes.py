"""The design lanes of the DB and DL loadings."""

from bridgerate.codes.clause import clause
from bridgerate.codes.sources import KOREAN_HIGHWAY


@clause(
    KOREAN_HIGHWAY, None, "unconfirmed", "N = floor((W_c + 1.85) / 3.65)", roadway_width="W_c [m]"
)
def design_lanes(roadway_width: float) -> int:
    """How many lanes lie between the kerbs: a third from 9.1 m, and one more each 3.65 m."""
    return int((roadway_width + 1.85) / 3.65 + 1e-9)
