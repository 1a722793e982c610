"""The reactions at a grillage's bearings, which a vehicle may lift."""

import numpy as np

from bridgerate.analysis.grillage.roadway import Roadway
from bridgerate.analysis.grillage.traffic import Traffic
from bridgerate.analysis.uplift import lifted
from bridgerate.arrays import Floats
from bridgerate.checks import Crossing, with_impact
from bridgerate.mechanics.grids.deck_grid import Sections
from bridgerate.model.vehicle import Vehicle


class Bearings:
    """`structure` and `surfacing` are the dead reactions."""

    def __init__(
        self,
        names: list[str],
        reactions: Sections,
        structure: Floats,
        surfacing: Floats,
        roadway: Roadway,
    ) -> None:
        self.names, self.basis = names, roadway.basis
        self.structure, self.surfacing = structure, surfacing
        up, spans = -np.ones((len(names), 1, 1)), np.full(len(names), max(roadway.bridge.spans))
        self._traffic = Traffic(reactions.surfaces(roadway.step), up, spans, roadway)

    def least(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> Floats:
        """The live reactions, with impact, where the vehicle lifts each bearing most."""
        static, without_impact = self._traffic.effects(vehicle, crossing)[..., 0, 0]
        reactions: Floats = with_impact(static, without_impact, impact).min(axis=0)
        return reactions

    def uplift(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
        live = self.least(vehicle, crossing, impact)
        return lifted(self.names, self.structure, self.surfacing, live, vehicle, self.basis)
