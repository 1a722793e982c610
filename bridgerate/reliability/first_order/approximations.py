"""FORM and SORM for one problem, over all its design points."""

import math
from dataclasses import replace

import numpy as np

from bridgerate.reliability.first_order.design_points import Region, Survey
from bridgerate.reliability.first_order.halfspaces import Wedge, log_union_bounds
from bridgerate.reliability.first_order.sorm import curved_wedge
from bridgerate.reliability.problem import Space
from bridgerate.reliability.results import DesignPoint, Result, index_of, pf_of, pf_range
from bridgerate.reliability.sampling.importance import sample_design_points

BETA_AGREEMENT = 0.1  # two indices further apart than this are worth a warning

_NOT_CONVERGED = (
    "the search for the design point did not converge: the limit state may have a kink, "
    "be undefined nearby, or never be reached; use a sampling method"
)
_TOO_CURVED = "the limit state is too curved for {}; use a sampling method"


def first_order(space: Space, survey: Survey) -> Result:
    if not survey.complete:
        return Result("form", False, space.evaluations, warnings=(_NOT_CONVERGED,))
    return _union("form", space, survey, [region.wedge for region in survey.regions])


def second_order(space: Space, survey: Survey) -> Result:
    if not survey.complete:
        return Result("sorm", False, space.evaluations, warnings=(_NOT_CONVERGED,))
    wedges = [wedge for region in survey.regions if (wedge := curved_wedge(region))]
    if len(wedges) < len(survey.regions):
        return Result("sorm", False, space.evaluations, warnings=(_TOO_CURVED.format("SORM"),))
    result = _union("sorm", space, survey, wedges)
    if any(len(region.members) > 1 for region in survey.regions):
        warning = "members in parallel are taken as planes: their curvature is left out"
        return replace(result, warnings=(*result.warnings, warning))
    return result


def approximate(method: str, space: Space, survey: Survey, rng: np.random.Generator) -> Result:
    """FORM or SORM, with a check that planes or paraboloids can stand in for the limit state."""
    result = second_order(space, survey) if method == "sorm" else first_order(space, survey)
    if result.beta is None:
        return result
    if method == "form" and not all(map(curved_wedge, survey.regions)):
        warnings = (_TOO_CURVED.format("FORM"),)
        points = result.design_points
        return Result(method, False, space.evaluations, design_points=points, warnings=warnings)
    check = sample_design_points(space, survey, rng)
    if math.isfinite(check.log_p):
        logs = (min(check.log_p + errors * check.cov, 0.0) for errors in (-2, 2))
        low, high = sorted(index_of(log_p, survey.survival) for log_p in logs)
        if low - BETA_AGREEMENT < result.beta < high + BETA_AGREEMENT:
            return replace(result, evaluations=space.evaluations)
    warning = f"a spot check by sampling does not confirm {method.upper()}; use a sampling method"
    return replace(result, evaluations=space.evaluations, warnings=(*result.warnings, warning))


def _union(method: str, space: Space, survey: Survey, wedges: list[Wedge]) -> Result:
    lower, upper = log_union_bounds(wedges)
    beta = index_of(upper, survey.survival)
    if not math.isfinite(beta):
        warning = "the regions overlap too much to be added up; use a sampling method"
        return Result(method, False, space.evaluations, warnings=(warning,))
    other = index_of(lower, survey.survival)
    warnings = []
    if abs(other - beta) > BETA_AGREEMENT:
        warnings.append(f"the regions overlap: beta lies between {beta:.2f} and {other:.2f}")
    several = sum(len(wedge.betas) for wedge in wedges) > 1
    return Result(
        method,
        converged=True,
        evaluations=space.evaluations,
        beta=beta,
        pf=pf_of(upper, survey.survival),
        bounds=pf_range((lower, upper), survey.survival) if several else None,
        design_points=tuple(_describe(space, region, survey.survival) for region in survey.regions),
        warnings=tuple(warnings),
    )


def _describe(space: Space, region: Region, survival: bool) -> DesignPoint:
    problem = space.problem
    values = problem.to_physical(region.u[:, None])[:, 0]
    unit = region.u / region.distance if region.distance > 1e-6 else region.wedge.alphas[0]
    importance = dict(zip(problem.random, (unit**2).tolist(), strict=True))
    return DesignPoint(
        beta=-region.distance if survival else region.distance,
        values=dict(zip(problem.variables, values.tolist(), strict=True)),
        importance={name: importance.get(name, 0.0) for name in problem.variables},
    )
