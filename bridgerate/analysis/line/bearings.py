"""The reactions of a continuous line of girders, whose short spans a vehicle may lift."""

import numpy as np

from bridgerate.analysis.line.line_analysis import LineAnalysis
from bridgerate.analysis.line.live_loads import LiveLoads
from bridgerate.analysis.line.stations import Action
from bridgerate.analysis.uplift import lifted
from bridgerate.arrays import Floats
from bridgerate.checks import Crossing, with_impact
from bridgerate.model.vehicle import Vehicle


def uplift(
    line: LineAnalysis, dead_loads: Floats, vehicle: Vehicle, crossing: Crossing, impact: float
) -> str | None:
    """Warns of a bearing that may lift, and names it if it does so under the load as it is.

    `dead_loads` is by member; self weight, attachments or surfacing; and zone. Each member takes
    its greatest distribution factor for shear anywhere along the bridge.
    """
    stations = line.stations
    pull = _greatest_pull(line, vehicle, crossing, impact)
    factors = line.factors.values([vehicle], crossing)[0, :, 1].max(axis=1)
    dead = stations.beam.reaction_lines.under_uniform(stations.edges, dead_loads)
    if first_stage := stations.noncomposite:
        dead[:, 0] = first_stage.reaction_lines.under_uniform(stations.edges, dead_loads[:, 0])
    names = [
        f"bearing at support {support + 1} ({member})"
        for member in line.factors.members
        for support in range(len(pull))
    ]
    structure, surfacing = dead[:, :2].sum(axis=1).ravel(), dead[:, 2].ravel()
    live = -np.outer(factors, pull).ravel()
    return lifted(names, structure, surfacing, live, vehicle, line.basis)


def _greatest_pull(
    line: LineAnalysis, vehicle: Vehicle, crossing: Crossing, impact: float
) -> Floats:
    """The whole vehicle's greatest upward pull on each support, with impact.

    Every arrangement is tried, since those for hogging are the ones that lift an end.
    """
    stations, beam = line.stations, line.stations.beam
    beside = np.append(np.searchsorted(stations.span, range(len(beam.spans))), len(stations.x) - 1)
    loadings = [
        loading.model_copy(update={"only": None}) if loading.only else loading
        for loading in vehicle.arrangements
    ]
    loads = LiveLoads(stations.with_lines(beside, -beam.reaction_lines))
    whole, without_impact = loads.effects(loadings, line.gap(crossing))
    pull: Floats = with_impact(whole, without_impact, impact)[:, Action.SAGGING].max(axis=0)
    return pull
