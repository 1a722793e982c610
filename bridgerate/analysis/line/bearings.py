"""The reactions of a continuous line of girders, whose short spans a vehicle may lift."""

from typing import Any

import numpy as np

from bridgerate.analysis.line.live_loads import LiveLoads
from bridgerate.analysis.line.stations import Action
from bridgerate.analysis.uplift import lifted
from bridgerate.checks import Crossing, with_impact
from bridgerate.model.vehicle import Vehicle


def uplift(line: Any, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
    """Each member takes its greatest share in shear anywhere along the bridge.

    Every arrangement is tried, since those for hogging are the ones that lift an end.
    """
    at = line.stations
    reactions = at.beam.reaction_lines
    beside = np.append(np.searchsorted(at.span, range(len(at.beam.spans))), len(at.x) - 1)
    loadings = [
        it.model_copy(update={"only": None}) if it.only else it for it in vehicle.arrangements
    ]
    effects = LiveLoads(at.standing_for(beside, -reactions)).effects(loadings, line.gap(crossing))
    whole, without_impact = (it[:, Action.SAGGING] for it in effects)
    lift = with_impact(whole, without_impact, impact).max(axis=0)
    shares = line.shear_distribution_factors(vehicle, crossing).max(axis=1)
    loads = np.array([line.dead_loads(it) for it in line.members])
    dead = reactions.under_uniform(at.edges, loads)
    if at.noncomposite:
        dead[:, 0] = at.noncomposite.reaction_lines.under_uniform(at.edges, loads[:, 0])
    names = [
        f"bearing at support {support + 1} ({member})"
        for member in line.members
        for support in range(len(lift))
    ]
    structure, surfacing = dead[:, :2].sum(axis=1).ravel(), dead[:, 2].ravel()
    return lifted(names, structure, surfacing, -np.outer(shares, lift).ravel(), vehicle, line.basis)
