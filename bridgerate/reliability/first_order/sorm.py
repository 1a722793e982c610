"""The second-order correction: what the curvature at a design point does to its probability."""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.first_order.design_points import Region
from bridgerate.reliability.first_order.halfspaces import Wedge, even_points
from bridgerate.reliability.first_order.search import Function, linearise

_STEP = 1e-3
_LEAST_TERM = 0.05  # the formula runs to infinity as a term goes to 0


def curved_wedge(region: Region) -> Wedge | None:
    """The half-space as likely as the curved region, by Hohenbichler and Rackwitz's formula.

    p = Phi(-beta) prod(1 + kappa phi(beta) / Phi(-beta))^(-1/2). None where that does not hold.
    The corner of a parallel system is left as it is.
    """
    from scipy.special import log_ndtr, ndtri_exp

    if len(region.members) > 1:
        return region.wedge
    beta = region.wedge.betas[0]
    tail = log_ndtr(-beta)
    hazard = np.exp(-(beta**2) / 2 - tail) / np.sqrt(2 * np.pi)
    terms = 1 + hazard * _curvatures(region.members[0], region.u)
    log_p = tail - np.log(terms).sum() / 2
    if not ((terms > _LEAST_TERM).all() and log_p < 0):
        return None
    return Wedge(np.array([-ndtri_exp(log_p)]), region.wedge.alphas)


def _curvatures(margin: Function, u: Floats) -> Floats:
    """The principal curvatures at `u`, positive where the surface bends away from the origin."""
    _, slope, alpha = linearise(margin, u[:, None])
    # A member of a large system uses few of the variables: those with a slope here or close by.
    nearby = u[:, None] + 0.1 * even_points(len(u), 1)
    used = ((alpha != 0) | (linearise(margin, nearby)[2] != 0))[:, 0]
    size = int(used.sum()) - 1
    steps = np.zeros((len(u), size))
    steps[used] = _STEP * np.linalg.qr(alpha[used], mode="complete").Q[:, 1:]
    hessian = np.zeros((size, size))
    for i in range(size):
        sums, differences = steps[:, [i]] + steps[:, : i + 1], steps[:, [i]] - steps[:, : i + 1]
        corners = np.stack([sums, -sums, differences, -differences], axis=1)
        hessian[i, : i + 1] = [1, 1, -1, -1] @ margin(u[:, None, None] + corners)
    if not np.isfinite(hessian).all():
        return np.full(size, np.nan)
    return np.asarray(np.linalg.eigvalsh(hessian) / (4 * _STEP**2 * slope))
