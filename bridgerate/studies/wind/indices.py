"""A pylon's reliability index, with no more searching than its costly limit state allows."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from bridgerate.errors import AnalysisError
from bridgerate.reliability.first_order.approximations import first_order
from bridgerate.reliability.first_order.design_points import find_regions
from bridgerate.reliability.first_order.form import form_batch
from bridgerate.reliability.problem import Problem, Space
from bridgerate.reliability.results import Result, index_of
from bridgerate.reliability.sampling.importance import sample_design_points
from bridgerate.reliability.solve import solve

AGREEMENT = 0.05  # between FORM's beta and sampling's
NEGLIGIBLE = 0.0005  # as a shortfall in beta
_SAMPLING_RUNS = 4  # of 4,000 draws each, for an error of about 0.005 in beta
_DRAWS = 20_000
_MOST_TRIES = 8
_LOST = "no beta was found while seeking the steel that meets the target"


def form_and_sampling(problem: Problem, seed: int) -> tuple[Result, float | None]:
    """FORM over all the design points, and beta from draws around them.

    Where those do not confirm FORM, the draws go wherever failure can be found.
    """
    space, rng = Space(problem), np.random.default_rng(seed)
    with np.errstate(all="ignore"):
        survey = find_regions(space)
        form = first_order(space, survey)
        if form.beta is not None:
            logs = [sample_design_points(space, survey, rng).log_p for _ in range(_SAMPLING_RUNS)]
            beta = index_of(np.logaddexp.reduce(logs) - math.log(len(logs)), survey.survival)
            if abs(beta - form.beta) <= AGREEMENT:
                return form, beta
    return form, _sampled(problem, seed)


def judged(form: float | None, sampled: float | None) -> float:
    """FORM's beta, unless there is none or sampling shows it to be too high."""
    if form is not None and (sampled is None or sampled >= form - AGREEMENT):
        return form
    if sampled is None:
        raise AnalysisError(_LOST)
    return sampled


def least_reaching(
    problem: Callable[[float], Problem],
    target: float,
    size: float,
    beta: float,
    most: float,
    seed: int,
) -> float | None:
    """From a `size` whose `beta` falls short, the least that does not; None if that is over `most`.

    The search follows the nearest design point alone, and a full analysis confirms its answer.
    """
    from scipy.optimize import brentq

    @cache
    def rough(size: float) -> float:
        sized = problem(size)
        form = form_batch(sized.limit_state, list(sized.variables.values()), 1)
        return float(form.beta[0]) if form.converged[0] else judged(None, _sampled(sized, seed))

    for attempt in range(_MOST_TRIES):
        goal = rough(size) + target - beta + 0.002 * attempt**2  # the margin outgrows any noise
        low = size
        while rough(size) < goal:
            if size >= most:
                return None
            low, size = size, min(1.4 * size, most)
        root = brentq(lambda trial, goal: rough(trial) - goal, low, size, args=(goal,), rtol=1e-4)
        size = min(root * (1 + 2e-4), most)
        form, sampled = form_and_sampling(problem(size), seed)
        beta = judged(form.beta, sampled)
        if beta >= target - NEGLIGIBLE:
            return size
    raise AnalysisError(_LOST)


def _sampled(problem: Problem, seed: int) -> float | None:
    result = solve(problem, "importance", np.random.default_rng(seed), _DRAWS)
    return result.beta if result.converged else None
