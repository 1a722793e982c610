"""A series system of failure modes to first order: design points, probabilities and bounds."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.studies.redundancy.numerics.margins import matrix_product
from bridgerate.studies.redundancy.numerics.modes import FailureModes
from bridgerate.studies.redundancy.numerics.normal import (
    failure_probability,
    joint_failure_probability,
    reliability_index,
)
from bridgerate.studies.redundancy.numerics.variables import RandomVariables

TIED = 1e-7  # figures that differ by less than this part differ only by rounding
_NEGLIGIBLE = 1e-3  # of the likeliest mode's probability, for all the modes that are left out
_PAIRED_MODES = 30  # the likeliest ones, against which the others' overlap is taken off


@dataclass(frozen=True)
class FirstOrderSystem:
    """The modes that matter at one load, the likeliest first. Each array's first axis is theirs."""

    modes: FailureModes
    probability: Floats  # of failure
    design_point: Floats  # in standard normal space
    beta: Floats  # of the mode's safer margin, whose failure contains the mode's
    alpha: Floats  # the unit direction of that margin's design point

    @classmethod
    def of(cls, modes: FailureModes, variables: RandomVariables, load: float) -> Self:
        """The system by FORM, with the live load times `load`."""
        betas, alphas = modes.margins.design_points(variables, load)
        weaker, safer = np.take_along_axis(modes.pairs, betas[modes.pairs].argsort(axis=1), 1).T
        beta, alpha = betas[safer], alphas[safer]
        rho = np.clip((alpha * alphas[weaker]).sum(axis=1), -1 + 1e-9, 1 - 1e-9)
        both_fail = joint_failure_probability(beta, betas[weaker], rho)
        probability = np.where(safer == weaker, failure_probability(beta), both_fail)
        # Where the safer margin's design point does not fail the other, go on to their corner.
        distance = np.maximum(beta, 0)
        further = np.maximum(betas[weaker] - rho * distance, 0) / (1 - rho**2)
        point = (distance - rho * further)[:, None] * alpha + further[:, None] * alphas[weaker]

        order = np.argsort(-probability, kind="stable")
        ranked = probability[order]
        least_kept = ranked[np.cumsum(ranked[::-1])[::-1] >= _NEGLIGIBLE * probability.max()][-1]
        kept = order[ranked >= least_kept * (1 - TIED)]  # mirror images stay or go together
        return cls(modes[kept], probability[kept], point[kept], beta[kept], alpha[kept])

    def beta_bounds(self) -> tuple[float, float]:
        """The least and the greatest beta that the system can have.

        The least is by Ditlevsen's upper bound on the probability, or as if the modes were
        independent, whichever is closer. The greatest is that of the likeliest mode alone.
        """
        likeliest = slice(_PAIRED_MODES)
        correlation = matrix_product(self.alpha, self.alpha[likeliest].T)
        overlap = joint_failure_probability(self.beta[:, None], self.beta[likeliest], correlation)
        ditlevsen = (failure_probability(self.beta) - np.tril(overlap, -1).max(axis=1)).sum()
        independent = -np.expm1(np.log1p(-np.minimum(self.probability, 1 - 1e-16)).sum())
        greatest = float(reliability_index(self.probability[0]))
        return min(float(reliability_index(min(ditlevsen, independent))), greatest), greatest

    def survival_point(self) -> Floats:
        """Nearly the likeliest point at which no mode fails, by ascent on the dual problem."""
        correlation = matrix_product(self.alpha, self.alpha.T)
        step, multipliers = 1 / np.abs(correlation).sum(axis=1), np.zeros(len(self.beta))
        for _ in range(30):
            gradient = correlation @ multipliers + self.beta
            multipliers = np.maximum(multipliers - step * gradient, 0)
        return -multipliers @ self.alpha
