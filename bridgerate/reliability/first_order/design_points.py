"""The search for all the design points of one problem that matter."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.first_order.form import descend
from bridgerate.reliability.first_order.halfspaces import Wedge, even_points
from bridgerate.reliability.first_order.search import (
    MAX_ITERATIONS,
    Function,
    crossing,
    length,
    linearise,
)
from bridgerate.reliability.problem import Space
from bridgerate.reliability.systems import Parallel, cut_sets

_RADII = np.array([*np.arange(0.5, 8.5, 0.5), 10, 12, 15, 20, 28, 40])
_NEGLIGIBLE = 2 * np.log(1e4)  # the rise in squared distance that cuts the density 10,000-fold
_APART = 0.95  # the largest cosine between two starts


@dataclass(frozen=True)
class Region:
    """A design point `u`, the members that bound the region there, and their tangent planes."""

    u: Floats
    members: Sequence[Function]
    wedge: Wedge

    @property
    def distance(self) -> float:
        return float(length(self.u))


@dataclass(frozen=True)
class Survey:
    """The failure regions of one problem, each with its design point."""

    regions: list[Region]  # nearest first
    survival: bool  # the medians fail, so the regions are those of survival
    complete: bool  # no part that matters was seen without being converged on


def find_regions(space: Space) -> Survey:
    """Scan each cut set along rays from the origin, and search from the nearest crossings."""
    from scipy.special import ndtri

    survival = bool(space.margin()(np.zeros((space.size, 1)))[0] < 0)
    groups = cut_sets(space.problem.limit_state, survival)
    axes = np.eye(space.size)
    rays = np.hstack([axes, -axes, ndtri(even_points(space.size, 256))])
    rays = rays[:, -max(space.affordable(2e5 / len(groups), rays.shape[1]), 16) :]
    most_starts = max(space.affordable(2e5 / len(groups) / space.size, 128), 2)
    regions: list[Region] = []
    unexplained = np.inf
    for group in groups:
        members = [space.margin(survival, member) for member in group]
        starts, nearest_crossing = _starts(Parallel(*members), rays / length(rays), most_starts)
        if len(members) == 1:
            points = _smooth_points(members[0], starts)
        else:
            points = _corners(members, starts[:, : max(1, 24 // len(groups))].T[:4])
        if nearest_crossing < min((region.distance for region in points), default=np.inf) - 1e-6:
            unexplained = min(unexplained, nearest_crossing)
        regions += points
    regions.sort(key=lambda region: region.distance)
    if not regions:
        return Survey([], survival, complete=False)
    reach = np.sqrt(regions[0].distance ** 2 + _NEGLIGIBLE)
    near = [region for region in regions if region.distance < reach]
    return Survey(near, survival, bool(unexplained > reach))


def _starts(margin: Function, rays: Floats, most: int) -> tuple[Floats, float]:
    """The origin and well-parted starts, and the least distance at which the margin ran out."""
    beyond = margin(rays[:, None] * _RADII[:, None]) < 0
    crosses = np.asarray(beyond.any(axis=0))
    radii = np.where(crosses, _RADII[beyond.argmax(axis=0)], np.inf)
    order = np.argsort(radii, kind="stable")
    chosen: list[int] = []
    while len(order) and len(chosen) < most:
        chosen.append(order[0])
        order = order[rays[:, order[0]] @ rays[:, order] < _APART]
    inside, outside = crossing(margin, rays[:, chosen] * np.where(crosses, radii, 3.0)[chosen])
    nearest_crossing = length(outside)[crosses[chosen]].min(initial=np.inf)
    return np.hstack([np.zeros((len(rays), 1)), inside]), float(nearest_crossing)


def _smooth_points(margin: Function, starts: Floats) -> list[Region]:
    betas, alphas = descend(margin, starts, 1.0, MAX_ITERATIONS)
    points: list[Region] = []
    for i in np.flatnonzero(np.isfinite(betas)):
        wedge = Wedge(betas[i, None], alphas[None, :, i])
        _add_if_new(points, Region(betas[i] * alphas[:, i], [margin], wedge))
    return points


def _corners(members: Sequence[Function], starts: Floats) -> list[Region]:
    """Nearest points at which no member has any margin, by sequential quadratic programming."""
    from scipy.optimize import minimize

    def tangents(u: Floats) -> tuple[Floats, Floats, Floats]:
        values, slopes, alphas = zip(
            *(linearise(member, u[:, None]) for member in members), strict=True
        )
        return np.hstack(values), np.hstack(slopes), np.nan_to_num(np.hstack(alphas).T)

    def search(start: Floats) -> Floats | None:
        slopes = tangents(start)[1]
        scales = np.where(slopes > 1e-6 * slopes.max(), slopes, slopes.max() or 1.0)

        def excess(u: Floats) -> Floats:
            return -np.hstack([member(u[:, None]) for member in members]) / scales

        def rates(u: Floats) -> Floats:
            _, slopes, alphas = tangents(u)
            return alphas * (slopes / scales)[:, None]

        result = minimize(  # type: ignore[call-overload]
            lambda u: (u @ u / 2, u),
            start,
            jac=True,
            method="SLSQP",
            constraints={"type": "ineq", "fun": excess, "jac": rates},
            options={"ftol": 1e-9, "maxiter": 50},
        )
        return result.x if result.success else None

    points: list[Region] = []
    for u in map(search, starts):
        if u is None:
            continue
        values, slopes, alphas = tangents(u)
        gaps = values / slopes
        sloped = np.isfinite(gaps)
        if sloped.any() and (gaps < 1e-5).all():
            wedge = Wedge((alphas @ u + gaps)[sloped], alphas[sloped])
            _add_if_new(points, Region(u, members, wedge))
    return points


def _add_if_new(points: list[Region], region: Region) -> None:
    if not points or np.linalg.norm([other.u - region.u for other in points], axis=1).min() > 0.05:
        points.append(region)
