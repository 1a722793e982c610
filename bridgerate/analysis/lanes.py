"""How many lanes are loaded, and how likely that is."""

from dataclasses import dataclass

from bridgerate.basis import Basis
from bridgerate.checks import Crossing
from bridgerate.model.dead_load import TRACK_CENTRES, TRACK_MARGIN
from bridgerate.units import FOOT
from bridgerate.vehicles.classes import is_narrow

PRESENCE = 1.2  # on one lane of traffic in AASHTO LRFD, whose one-lane formulas hold it already


@dataclass(frozen=True)
class Lanes:
    """So many vehicles abreast: known ones, or the ordinary traffic of a code."""

    count: int
    presence: float = 1.0
    code: str | None = None


def lane_count(roadway_width: float, code: str | None = None) -> int:
    """Lanes of 12 ft, or in Korea a further lane from 9.1 m and each 3.65 m after that.

    Any roadway that is wide enough for two-way traffic has at least two.
    """
    whole = (roadway_width + 1.85) / 3.65 if code == "korean" else roadway_width / (12 * FOOT)
    return max(int(whole + 1e-9), 1 if is_narrow(roadway_width, 0, 2) else 2)


def track_count(roadway_width: float) -> int:
    """The most tracks that the roadway has room for."""
    return max(1, 1 + int((roadway_width - 2 * TRACK_MARGIN) / TRACK_CENTRES + 1e-6))


def loaded(crossing: Crossing, roadway_width: float, basis: Basis) -> list[Lanes]:
    """Each case to try. Ordinary traffic may fill any number of the lanes."""
    if crossing.code is None:
        return [Lanes(count) for count in range(1, crossing.lanes + 1)]
    if crossing.code == "railway":
        return _trains(track_count(roadway_width), basis)
    lrfd = crossing.code == "aashto_lrfd"
    most = lane_count(roadway_width, crossing.code)
    basis.assume(
        f"Ordinary traffic fills {'the one lane' if most == 1 else f'up to {most} lanes'}, with "
        f"the lane factors of {crossing.code}."
    )

    def presence(count: int) -> float:
        if count < 3:
            return PRESENCE if lrfd and count == 1 else 1.0
        return basis[f"presence.{'lrfd' if lrfd else 'older'}.{'three' if count == 3 else 'more'}"]

    return [Lanes(count, presence(count), crossing.code) for count in range(1, most + 1)]


def _trains(most: int, basis: Basis) -> list[Lanes]:
    basis.leave_unchecked("resonance, and a train's braking, nosing and centrifugal forces")
    if most > 1:
        basis.assume(
            "Every track may carry a train at once, in full. With a distribution_factor, or given "
            f"capacities and no spacing, that means all {most} that the roadway has room for."
        )
    return [Lanes(count, code="railway") for count in range(1, most + 1)]
