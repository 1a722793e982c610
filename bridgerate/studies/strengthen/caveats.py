"""What must be said beside a design: the loss of its FRP, and all that it rests on."""

from collections.abc import Iterator

from bridgerate.basis import Basis
from bridgerate.bridges.concrete.frp.layout import Layout
from bridgerate.bridges.concrete.frp.notes import BRITTLE, CORRODED, LOSS, PEELING
from bridgerate.checks import ULTIMATE, Checks
from bridgerate.methods.factors import RatingFactors, RatingRule, nominal_factors, permanent_factors
from bridgerate.methods.rater import Rater
from bridgerate.methods.sourced_factor import SourcedFactor
from bridgerate.studies.assess.results import Assessment
from bridgerate.studies.strengthen.request import Request
from bridgerate.studies.strengthen.results import Outcome, Qualification
from bridgerate.studies.strengthen.search import Found
from bridgerate.studies.strengthen.trials import Trials


def gather(request: Request, trials: Trials, found: Found, after: Assessment, lost: float) -> Basis:
    """The notes of the last assessment, with the search's own."""
    notes = Basis(request.bridge.factors)
    notes.used = {it.name: it for it in after.factors}
    listed = notes.factor_notes()
    notes.assumptions = [it for it in after.assumptions if it not in listed]
    notes.warnings = [*_remarks(request, trials, found, after, lost), *after.warnings]
    notes.not_checked = [it for it in after.not_checked if it != LOSS]
    notes.used |= {k: it for k, it in trials.basis.used.items() if it.standing != "computed"}
    if found.obstacles:  # the answer rests on the strip even if none is fitted
        Layout.of(request.frp, trials.layout.soffit, notes)
    return notes


def too_wide(request: Request) -> Iterator[tuple[Outcome, str]]:
    vehicle, roadway = request.vehicle, request.bridge.roadway_width
    if not vehicle.fits(roadway):
        yield (
            "too_wide",
            f"{vehicle.name} is {vehicle.width:.2f} m wide and the roadway {roadway:.2f} m, so it "
            "cannot cross however strong the bridge is.",
        )


def qualifications(
    request: Request, found: Found, after: Assessment, lost: float
) -> tuple[Qualification, ...]:
    """What the headline must add, though the target is reached."""
    fitted = found.strips > 0
    holds: dict[Qualification, bool] = {
        "not_normal": after.verdicts[0].verdict != "normal",
        "rating_under_1": any(it.rf is None or it.rf < 1 for it in after.ratings),
        "corrosion": fitted and CORRODED in after.warnings,
        "relies_on_frp": fitted and lost < 1,
        "little_warning": fitted and BRITTLE in after.warnings,
        "ends_may_peel": fitted and PEELING in after.warnings,
        "paper_formula": fitted and request.frp.formula == "paper",
    }
    return tuple(key for key, it in holds.items() if it)


def rf_without_frp(trials: Trials) -> float:
    """In sagging, by the limit on strengthening of ACI 440.2R."""
    vehicle, basis = trials.vehicle, trials.basis
    phi = SourcedFactor.named("frp.lost.phi", basis)
    live = SourcedFactor.named(f"frp.lost.{'live' if vehicle.is_traffic else 'live.known'}", basis)

    def factors(checks: Checks) -> RatingFactors:
        dynamic = nominal_factors(checks, vehicle, basis).dynamic
        return RatingFactors(dynamic, permanent_factors(checks, "frp.lost", basis), phi, live=live)

    rule = RatingRule("frp_lost", "", ULTIMATE, trials.crossing, factors)
    rated = Rater(trials(0).structure, basis).rate(vehicle, rule)[0]
    return float(rated.rf[rated.checks.limit_state == "flexure"].min())


def _remarks(
    request: Request, trials: Trials, found: Found, after: Assessment, lost: float
) -> Iterator[str]:
    verdict, name = after.verdicts[0], request.vehicle.name
    if found.strips and lost < 1:
        load = "even its own weight" if lost <= 0 else name
        yield (
            "The bare bridge fails ACI 440.2R's limit on strengthening (unconfirmed): with its FRP "
            f"lost to fire, impact or debonding, it could not be relied on to carry {load}."
        )
    if request.target < trials.normal_beta:
        yield (
            f"The target, {request.target:g}, is below the {trials.normal_beta:g} that a normal "
            f"crossing by {name} needs: reaching it does not mean that {name} may cross."
        )
    if trials.convoy and verdict.beta_convoy is not None and verdict.beta_convoy < verdict.beta:
        yield (
            f"The verdict's beta is for {name} alone. The target is held against a convoy, which "
            f"has beta {verdict.beta_convoy:.2f}."
        )
    if not trials.convoy and request.vehicle.use == "military":
        yield f"The target is below that of a normal crossing, so it is for {name} alone."
