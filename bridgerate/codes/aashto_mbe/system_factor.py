"""The system factor phi_s, for a deck with little redundancy, and the condition factor phi_c."""

from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_MBE
from bridgerate.units import FOOT


@clause(
    AASHTO_MBE,
    "6A.4.2.4",
    "published",
    "phi_s = the factor for two girders, three at S <= 6 or four at S <= 4; otherwise none",
    girders="N_b",
    spacing="S [ft]",
    riveted="riveted",
)
def system_factor(girders: int, spacing: float | None, riveted: bool = False) -> str | None:
    """The name of the factor that applies, or None where it is 1.

    An unknown spacing is taken as the closest, which is the worst.
    """
    feet = (spacing or 0.0) / FOOT - 1e-9
    if girders <= 2:
        return "system.two_riveted_girders" if riveted else "system.two_girders"
    if girders == 3 and feet <= 6:
        return "system.three_close_girders"
    return "system.four_close_girders" if girders == 4 and feet <= 4 else None


@clause(
    AASHTO_MBE,
    "6A.4.2.3",
    "unconfirmed",
    "phi_c = the factor for fair at a rating of 5, and for poor below that; otherwise none",
    rating="condition rating",
)
def condition_factor(rating: int | None) -> str | None:
    """The name of the factor for a rating from 9 down to 0, or None where it is 1."""
    if rating is None or rating > 5:
        return None
    return "condition.fair" if rating == 5 else "condition.poor"


@clause(
    AASHTO_MBE,
    "6A.4.2.1",
    "published",
    "phi_c phi_s = max(phi_c phi_s, min(floor, phi_c, phi_s)), where the min is our own",
    condition="phi_c",
    system="phi_s",
    floor="floor",
)
def condition_times_system(condition: float, system: float, floor: float) -> float:
    """The product of the two factors, which the code keeps from falling below 0.85.

    A factor that a file sets lower than that floor still counts in full.
    """
    return max(condition * system, min(floor, system, condition))
