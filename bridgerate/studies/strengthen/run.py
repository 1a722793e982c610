"""The search for FRP as a whole.

After Oh, Sim, Ju, Lee and Park, "Suggestion of Flexural Strengthening Ratio of NSM Strengthened
Concrete Railroad Bridge based on Probability and Reliability".
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bridgerate.checks import ULTIMATE
from bridgerate.errors import AnalysisError
from bridgerate.files.load import Source
from bridgerate.model.bridge import Bridge
from bridgerate.model.inspection import Inspection
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.assess.api import assess
from bridgerate.studies.assess.results import Assessment, rank
from bridgerate.studies.strengthen import caveats, tails
from bridgerate.studies.strengthen.request import Request, gather
from bridgerate.studies.strengthen.results import (
    Design,
    Distributions,
    Outcome,
    Point,
    RatingChange,
    Strengthening,
    Strip,
)
from bridgerate.studies.strengthen.search import Found, least_strips, search
from bridgerate.studies.strengthen.trials import Trial, Trials
from bridgerate.units import MPA

_CURVE_POINTS = 9


def strengthen(
    bridge: Bridge | Source,
    vehicle: Vehicle | Source | None = None,
    target_beta: float = 3.5,
    *,
    inspection: Inspection | Source | None = None,
    strip: str | None = None,
    formula: str | None = None,
) -> Strengthening:
    """The fewest FRP strips with which the bridge reaches the target under this vehicle.

    `vehicle` may be left out if the bridge file lists just one. `strip`, like "2 x 16 mm", and
    `formula` replace those under the file's `frp`.
    Raises InputError for bad input, and AnalysisError if no trustworthy answer was reached.
    """
    request = gather(bridge, vehicle, inspection, target_beta, strip, formula)
    trials = Trials(request)
    present = 0 if trials.weakness else min(request.frp.strips, trials.layout.room)
    found = search(trials, present, request.target)
    found = replace(found, obstacles=(*caveats.too_wide(request), *found.obstacles))
    before = after = _assess(request, request.bridge)
    bare = _assess(request, request.with_strips(0)) if request.frp.strips else before
    design = None
    if found.strips > present:
        after = _assess(request, request.with_strips(found.strips))
        design = _design(request, trials, found, after)
    outcome: Outcome = "strengthened" if design else "not_needed"
    outcome, reached = (found.obstacles[0][0], False) if found.obstacles else (outcome, True)
    if reached and after.verdicts[0].beta < request.target - 1e-6:
        raise AnalysisError("the search and the assessment disagree on beta, so no design is given")
    lost = caveats.rf_without_frp(trials)
    notes = caveats.gather(request, trials, found, after, lost)
    doubts = caveats.qualifications(request, found, after, lost) if reached else ()
    return Strengthening(
        bridge=request.bridge.name,
        vehicle=request.vehicle.name,
        target_beta=request.target,
        outcome=outcome,
        reasons=tuple(words for _, words in found.obstacles),
        qualifications=doubts,
        strips=found.strips if reached else None,
        frp_ratio=trials.ratio(found.strips) if reached else None,
        beta_before=before.verdicts[0].beta,
        beta_after=after.verdicts[0].beta if reached else None,
        verdict_before=before.verdicts[0].verdict,
        rf_without_frp=lost,
        stands_without_frp=lost >= 1,
        beta_without_frp=bare.verdicts[0].beta,
        verdict_without_frp=bare.verdicts[0].verdict,
        strip=_strip(request, trials),
        design=design,
        ratings=tuple(_ratings(before, after if design else None)),
        curve=tuple(_curve(trials, found, present)),
        distributions=_distributions(trials(present), trials(found.strips)),
        warnings=tuple(notes.warnings),
        assumptions=(*notes.assumptions, *notes.factor_notes()),
        not_checked=tuple(notes.not_checked),
        factors=tuple(factor for _, factor in sorted(notes.used.items())),
    )


def _assess(request: Request, bridge: Bridge) -> Assessment:
    return assess(bridge, [request.vehicle], inspection=request.inspection, redundancy=False)


def _design(request: Request, trials: Trials, found: Found, after: Assessment) -> Design:
    trial, layout, enough = trials(found.strips), trials.layout, found.strips == found.needed
    least = least_strips(trials, found.strips, request.target) if enough else None
    return Design(
        strips=found.strips,
        frp_ratio=trials.ratio(found.strips),
        least_ratio=None if least is None else trials.ratio(least),
        failure_mode=trial.mode,
        beta=after.verdicts[0].beta,
        beta_flexure=trial.beta_flexure,
        beta_sampled=trial.beta_sampled,
        verdict=after.verdicts[0].verdict,
        lines=request.lines(found.strips, layout),
    )


def _strip(request: Request, trials: Trials) -> Strip:
    it, keys = trials.layout, ("thickness", "width", "strength", "modulus")
    assumed = tuple(key for key in keys if not getattr(request.frp, key))
    properties = it.thickness, it.width, it.strength / MPA, it.modulus / MPA
    return Strip(*properties, request.frp.formula, assumed, it.room)


def _ratings(before: Assessment, after: Assessment | None) -> Iterator[RatingChange]:
    def least(result: Assessment) -> dict[tuple[str, str, str], float | None]:
        keyed = [((it.method, it.level, it.limit_state), it.rf) for it in result.ratings]
        worst = dict(sorted(keyed, key=lambda it: rank(it[1]))[::-1])
        return {key: worst[key] for key, _ in keyed}

    later = least(after) if after else {}
    for key, rf in least(before).items():
        yield RatingChange(*key, rf, later.get(key))


def _curve(trials: Trials, found: Found, present: int) -> Iterator[Point]:
    """From no strips to somewhat beyond those that are needed, or that fit."""
    marked = {present, found.strips, max(found.strips - 1, 0), found.needed or 0}
    last = max(4, int(np.ceil(1.3 * max(marked))))
    for strips in sorted(marked | {round(it) for it in np.linspace(0, last, _CURVE_POINTS)}):
        it = trials(strips)
        mode, fits = it.mode if it.strips else None, strips <= trials.layout.room
        yield Point(strips, trials.ratio(strips), it.loaded.beta, it.beta_flexure, mode, fits)


def _distributions(before: Trial, after: Trial) -> Distributions:
    if before is after:
        return tails.distributions(after.loaded, after.row, None)
    row, checks = after.loaded.rows(np.array([after.row])), before.structure.checks(ULTIMATE)
    same = (checks.address == row.checks.address).all(axis=1) & (checks.local == row.checks.local)
    weakest = np.argsort(np.where(same, checks.resistance, np.inf))[:1]
    return tails.distributions(after.loaded, after.row, checks[weakest])
