"""What must be said beside a verdict when the other results seem to disagree with it."""

from collections.abc import Iterator, Sequence

from bridgerate.codes.nato import least_roadway
from bridgerate.methods.results import Check, Rating, Verdict
from bridgerate.methods.verdict import CrossingReliability
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.assess.ratings import least_rf
from bridgerate.studies.assess.results import BridgeClass
from bridgerate.vehicles.classes import is_narrow

_CODE_LEVELS = ("operating", "legal", "permit", "design")
_LEVELS_ALLOWED = {"normal": ("normal", "caution"), "caution": ("caution",)}


def disagreements(
    verdict: Verdict, vehicle: Vehicle, ratings: Sequence[Rating], classes: Sequence[BridgeClass]
) -> Iterator[str]:
    allowed = _LEVELS_ALLOWED.get(verdict.verdict, ())
    for level in ("normal", "caution"):
        rf = least_rf(ratings, "lrfr", level)
        if rf is not None and (rf >= 1) != (level in allowed):
            yield (
                f"lrfr {'passes' if rf >= 1 else 'fails'} {vehicle.name} for a {level} crossing "
                f"(RF {rf:.3f}), but the verdict is {verdict.verdict}: the verdict follows beta, "
                "which lrfr's fixed factors only approach."
            )
    for it in classes:
        own = (it.method, it.vehicle_type, it.lanes) == ("reliability", vehicle.type, 1)
        if own and it.level not in allowed and 0 < (verdict.vehicle_mlc or 0) <= it.mlc:
            yield (
                f"The class of {vehicle.name} is within the bridge's {it.level} class, but the "
                f"verdict is {verdict.verdict}. Classes are rounded, and are for standard "
                "vehicles: follow the verdict."
            )
    for level in _CODE_LEVELS:
        own_ratings = [it for it in ratings if it.level == level and (it.rf or 0) < 1]
        if own_ratings and allowed:
            worst = min(own_ratings, key=lambda it: it.rf or 0.0)
            yield (
                f"{worst.method} fails {vehicle.name} at the {level} level (RF {worst.rf:.3f}), "
                f"although beta gives {verdict.verdict}. Where that code binds, its rating counts."
            )
    by_code = [it for it in ratings if it.level in _CODE_LEVELS]
    if by_code and verdict.verdict == "no_crossing" and all((it.rf or 0) >= 1 for it in by_code):
        yield (
            f"{by_code[0].method} passes {vehicle.name} at the {by_code[0].level} level, although "
            "beta is below the band for the verdict. The code's factors aim at other statistics."
        )
    if allowed and any(
        it.method == "wsd" and it.limit_state.startswith("service") and (it.rf or 0) < 1
        for it in ratings
    ):
        yield f"{vehicle.name} may crack the prestressed girders: it exceeds their tension limit."


def sampled_verdict(reliability: CrossingReliability, checks: Sequence[Check]) -> Iterator[str]:
    """FORM takes the limit as flat, which combined stresses are not."""
    sampled = min((it.beta_sampled for it in checks if it.beta_sampled is not None), default=None)
    if sampled is not None:
        verdict = reliability.verdict
        other = reliability.verdict_at(min(sampled, verdict.beta))
        if other != verdict.verdict:
            yield (
                f"Sampling gives {verdict.vehicle} beta {sampled:.3f} against {verdict.beta:.3f} "
                f"by FORM, which would make the verdict {other}."
            )


def width_conditions(verdict: Verdict, roadway_width: float) -> list[str]:
    """A roadway that takes the vehicle, but is narrower than its class calls for."""
    mlc = verdict.vehicle_mlc
    if mlc and verdict.verdict != "no_crossing" and is_narrow(roadway_width, mlc, 1):
        needed = least_roadway(mlc, 1)
        return [
            f"The roadway is under the {needed:.2f} m that its class calls for: guide it across."
        ]
    return []


def missing_lane_loads(vehicles: Sequence[Vehicle], bridge: Bridge) -> Iterator[str]:
    """A Korean design load is the worse of a truck and a lane load, which are two vehicles here."""
    with_lane = {it.db_grade for it in vehicles if any(each.lane_load for each in it.loadings)}
    if bridge.hogs or max(bridge.spans, default=0) > 30:
        for it in vehicles:
            if it.db_grade and it.db_grade not in with_lane:
                yield (
                    f"On long or continuous spans the lane load DL-{it.db_grade:g} can govern over "
                    f"{it.name}. Assess it too, and take the lower DB class."
                )


def off_the_road(vehicles: Sequence[Vehicle], bridge: Bridge) -> Iterator[str]:
    added = bridge.added_dead_load
    if added and (added.ballast or added.tracks):
        for it in vehicles:
            if not it.is_train:
                yield (
                    f"This is a railway bridge, with ballast or tracks. {it.name} is placed on it "
                    "as on a road: check that it can be driven there."
                )
