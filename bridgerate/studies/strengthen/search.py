"""The search for the fewest strips, and what stands in its way."""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from bridgerate.bridges.concrete.frp_model import MOST_STRIPS
from bridgerate.studies.strengthen.results import Outcome
from bridgerate.studies.strengthen.trials import Trial, Trials
from bridgerate.units import format_beta

_OUT_OF_REACH: dict[str, tuple[Outcome, str]] = {
    "shear": ("shear_governs", "Shear holds beta to {}, and strips in the soffit do not help it."),
    "negative_flexure": (
        "hogging_governs",
        "Hogging holds beta to {}, and strips in the soffit do not help it.",
    ),
    "flexure": ("beyond_strips", "Sagging beyond the strips' anchored length holds beta to {}."),
}


@dataclass(frozen=True)
class Found:
    """`strips` is the best that can be built. `needed` is what flexure calls for, if any do."""

    strips: int
    needed: int | None
    obstacles: tuple[tuple[Outcome, str], ...]


def search(trials: Trials, present: int, target: float) -> Found:
    """`present` strips are there already."""
    obstacles, layout = _beyond_help(trials(present), target), trials.layout
    if trials(present).beta_flexure >= target:
        return Found(present, None, tuple(obstacles))
    if trials.weakness:
        beta = format_beta(trials(0).beta_flexure)
        words = f"Flexure holds beta to {beta}, and {trials.weakness}."
        return Found(present, None, (("weak_concrete", words), *obstacles))

    def ends(strips: int) -> bool:
        return trials(strips).brittle or trials(strips).reaches(target)

    low, high = present, present + 1
    while not ends(high) and high < MOST_STRIPS:
        low, high = high, min(2 * high, MOST_STRIPS)
    count = low + 1 + bisect_left(range(low + 1, high), True, key=ends)
    needed = count if trials(count).reaches(target) and not trials(count).brittle else None
    sound = count - trials(count).brittle
    if trials(count).brittle:
        obstacles.append(
            (
                "concrete_crushes",
                f"From {_strips(count)} on, the concrete crushes before the bars have stretched "
                "enough to give warning. Short of that, beta in flexure is at most "
                f"{format_beta(trials(sound).beta_flexure)}.",
            )
        )
    if sound > layout.room or not (needed or trials(count).brittle):
        wanted = _strips(needed) if needed else f"more than {_strips(sound)}"
        obstacles.append(("does_not_fit", f"Flexure needs {wanted}, but {layout.shortage}."))
    best = min(sound, layout.room)
    useless = best != needed and trials(best).beta_flexure < trials(present).beta_flexure + 0.01
    return Found(present if useless else best, needed, tuple(obstacles))


def least_strips(trials: Trials, needed: int, target: float) -> float:
    """Between the last two whole numbers, in a straight line."""
    tried = (trials(needed - 1), trials(needed))
    betas = [min(it.beta_flexure, it.beta_sampled) for it in tried]
    return float(np.interp(target, betas, [needed - 1, needed]))


def _beyond_help(trial: Trial, target: float) -> list[tuple[Outcome, str]]:
    """The checks that fall short where no strip acts, worst first."""
    checks, betas, found = trial.loaded.checks, trial.loaded.betas, {}
    for row in np.argsort(betas.round(9), kind="stable"):
        state = str(checks.limit_state[row])
        if betas[row] < target and not trial.helped[row] and state not in found:
            outcome, words = _OUT_OF_REACH[state]
            place = f"{format_beta(betas[row])} ({checks.member[row]}, {checks.place[row]})"
            found[state] = outcome, words.format(place)
    return list(found.values())


def _strips(count: int) -> str:
    return f"{count} strip{'s' * (count != 1)}"
