"""The one entry point for a single problem."""

import math
from dataclasses import replace

import numpy as np

from bridgerate.errors import InputError
from bridgerate.reliability.auto import best_estimate, default_draws, default_level, pilot
from bridgerate.reliability.first_order.approximations import (
    BETA_AGREEMENT,
    approximate,
    first_order,
)
from bridgerate.reliability.first_order.design_points import find_regions
from bridgerate.reliability.problem import Problem, Space
from bridgerate.reliability.results import Result, index_of, pf_of, pf_range
from bridgerate.reliability.sampling.estimate import WORST_COV, Estimate
from bridgerate.reliability.sampling.importance import importance_sampling
from bridgerate.reliability.sampling.monte_carlo import monte_carlo
from bridgerate.reliability.sampling.subset import subset

METHODS = ("auto", "form", "sorm", "monte-carlo", "importance", "subset")
MIN_SAMPLES = 100
MAX_SAMPLES = 10**9
_MOST_HELD = 2e7  # numbers in one level of subset simulation, which is held in memory


def solve(
    problem: Problem, method: str, rng: np.random.Generator, samples: int | None = None
) -> Result:
    """The probability that `problem` fails, by one of METHODS.

    `samples` fixes the draws that the estimate rests on (for `subset`, those of each level).
    Without it, sampling goes on to a COV of 1 % or to a fixed amount of work. `form` and `sorm`
    ignore `samples`, and their figures do not depend on `rng`.
    """
    space = Space(problem)
    _check(space, method, samples)
    most, stop_early = samples or default_draws(space), samples is None
    with np.errstate(all="ignore"):
        if method == "monte-carlo":
            return _report(space, monte_carlo(space, rng, most, stop_early))
        if method == "subset":
            per_level = samples or default_level(space)
            return _report(space, subset(space, pilot(space, rng).survival, rng, per_level)[0])
        survey = find_regions(space)
        if method in ("form", "sorm"):
            return approximate(method, space, survey, rng)
        warnings: list[str] = []
        if method == "importance":
            survival = pilot(space, rng).survival
            estimate = importance_sampling(space, survival, survey, rng, most, stop_early)
        else:
            estimate, warnings = best_estimate(space, survey, rng, samples)
        return _beside_form(_report(space, estimate), first_order(space, survey), warnings)


def _check(space: Space, method: str, samples: int | None) -> None:
    if method not in METHODS:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    most = space.affordable(_MOST_HELD, MAX_SAMPLES) if method == "subset" else MAX_SAMPLES
    whole = isinstance(samples, int | np.integer)
    if samples is not None and not (whole and MIN_SAMPLES <= samples <= most):
        raise InputError(f"samples must be a whole number from {MIN_SAMPLES} to {most:,}")


def _report(space: Space, estimate: Estimate) -> Result:
    survival, logs = estimate.survival, estimate.log_interval
    warnings = [estimate.doubt] if estimate.doubt else []
    if estimate.undefined:
        warnings.append(
            f"the limit state was undefined at {estimate.undefined:,} draws, "
            "which count as failures"
        )
    beta = index_of(estimate.log_p, survival)
    pf = pf_of(estimate.log_p, survival)
    result = Result(estimate.method, False, space.evaluations)
    if logs and not estimate.doubt:
        result = replace(result, interval=pf_range(logs, survival))
    if math.isfinite(beta) and not estimate.doubt:
        cov = estimate.cov * (math.exp(estimate.log_p) / pf if survival else 1)
        result = replace(result, converged=estimate.converged, beta=beta, pf=pf, cov=cov)
        if estimate.cov > WORST_COV:
            warnings.append(
                f"too few samples: the sampling error is {estimate.cov:.1%}, "
                f"and {WORST_COV:.0%} is the most accepted"
            )
    elif logs and estimate.log_p == -math.inf:
        seen = "every draw failed: 1 - pf" if survival else "no draw failed: pf"
        warnings.append(f"{seen} < {math.exp(logs[1]):.2g} with 95 % confidence")
    return replace(result, warnings=tuple(warnings))


def _beside_form(sampled: Result, form: Result, warnings: list[str]) -> Result:
    """A sampled result with FORM's design points and bounds, and a warning if the two disagree."""
    if form.beta is None:
        warnings = [*warnings, "FORM gave no answer to compare with, and no design points"]
    elif sampled.beta is not None and abs(form.beta - sampled.beta) > BETA_AGREEMENT:
        warnings = [
            *warnings,
            f"FORM (beta {form.beta:.2f}) and sampling (beta {sampled.beta:.2f}) disagree; "
            "the answer is the sampled one",
        ]
    return replace(
        sampled,
        bounds=form.bounds,
        design_points=form.design_points,
        warnings=(*sampled.warnings, *warnings),
    )
