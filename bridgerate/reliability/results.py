"""What `solve` returns. A figure that does not exist is None, never NaN or infinity."""

import math
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class DesignPoint:
    beta: float  # its distance from the origin, negative where the medians already fail
    values: Mapping[str, float]  # in the variables' own units
    importance: Mapping[str, float]  # squared direction cosines, which sum to 1


@dataclass(frozen=True)
class Result:
    """One problem's answer. Unless `converged`, it is a rough guide, and `warnings` says why."""

    method: str  # the one that gave the answer; never "auto"
    converged: bool
    evaluations: int  # of the limit state or a member of it, searches and cross-checks included
    beta: float | None = None  # -Phi^-1(pf)
    pf: float | None = None
    cov: float | None = None  # of a sampled pf
    interval: tuple[float, float] | None = None  # 95 %, on a sampled pf; a bound if pf is None
    bounds: tuple[float, float] | None = None  # on the first-order pf of several regions or members
    design_points: tuple[DesignPoint, ...] = ()  # nearest first
    warnings: tuple[str, ...] = ()


def index_of(log_p: float, survival: bool) -> float:
    """Beta, from the logarithm of the probability of failure, or else of survival."""
    from scipy.special import ndtri_exp

    return float(ndtri_exp(log_p)) * (1 if survival else -1) + 0.0


def pf_of(log_p: float, survival: bool) -> float:
    return -math.expm1(log_p) + 0.0 if survival else math.exp(log_p)


def pf_range(logs: tuple[float, float], survival: bool) -> tuple[float, float]:
    low, high = sorted(pf_of(log_p, survival) for log_p in logs)
    return low, high
