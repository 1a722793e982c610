"""The greatest effects of whole vehicles at a line of stations, before they are shared out."""

from collections.abc import Callable, Sequence

import numpy as np

from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Flags, Floats
from bridgerate.mechanics.beams import moving_loads, traffic_loads
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.traffic_loads import Pair
from bridgerate.mechanics.beams.trailing_load import Hauled
from bridgerate.mechanics.beams.trains import Train
from bridgerate.model.loading import Loading

_ACTIONS = {
    None: tuple(Action),
    "moment": (Action.SAGGING, Action.HOGGING),
    "hogging": (Action.HOGGING,),
    "shear": (Action.POSITIVE_SHEAR, Action.NEGATIVE_SHEAR),
}


class LiveLoads:
    """Effects are by action and station. Each loading is solved once, and kept."""

    def __init__(self, stations: Stations) -> None:
        self.stations = stations
        self._axles: dict[tuple[Loading, float | None], tuple[Floats, Flags]] = {}
        self._areas: dict[Action, Floats] = {}

    def effects(
        self, loadings: Sequence[Loading], gap: float | None, wanted: Flags | None = None
    ) -> tuple[Floats, Floats]:
        """Each loading's whole effect, and the part of it that takes no impact.

        With a gap, the loadings travel in convoy. Only the effects that are `wanted` are valid.
        """
        wanted = self._blank() == 0 if wanted is None else wanted
        solved = [self._axles.get((it, gap)) for it in loadings]
        masks = {id(it[1]): it[1] for it in solved if it}
        serves = {key: not (wanted & ~mask).any() for key, mask in masks.items()}
        pairs = zip(loadings, solved, strict=True)
        if new := [it for it, found in pairs if not (found and serves[id(found[1])])]:
            self._solve(list(dict.fromkeys(new)), gap, wanted)
        whole = np.array([self._axles[it, gap][0] for it in loadings])
        without_impact = np.zeros_like(whole)
        for index, it in enumerate(loadings):
            if it.lane_load or it.least_span or it.scale != 1:
                lane, tried = self._lane(it), self.stations.span_length >= it.least_span
                whole[index] = (it.scale * whole[index] + lane) * tried
                without_impact[index] = lane * tried * (not it.lane_impact)
        return whole, without_impact

    def placing(self, loading: Loading, gap: float | None, action: Action, station: int) -> Train:
        """The axles where they have their greatest effect, measured along the bridge."""
        line = self.stations.lines[action][station : station + 1]
        if pair := self._pair(loading):
            placed = pair.worst_placing(line)
        else:
            placed = moving_loads.worst_placing(line, loading.train, gap)
        return placed.moved(self.stations.x[station] - line.sections[0]).scaled(loading.scale)

    def lane_load(self, loading: Loading) -> Floats:
        """The lane load's intensity, by station."""
        return loading.lane_on(self.stations.span_length)

    def _actions(self, loading: Loading) -> list[Action]:
        return [action for action in _ACTIONS[loading.only] if action in self.stations.lines]

    def _blank(self) -> Floats:
        return np.zeros((len(Action), len(self.stations.x)))

    def _lane(self, loading: Loading) -> Floats:
        effect = self._blank()
        for action in self._actions(loading) if loading.lane_load else ():
            if action not in self._areas:
                self._areas[action] = _in_parts(
                    traffic_loads.adverse_areas, self.stations.lines[action]
                )
            effect[action] = self.lane_load(loading) * self._areas[action]
        return effect

    def _solve(self, loadings: list[Loading], gap: float | None, wanted: Flags) -> None:
        """Every action that a loading is tried for goes in one pass, as one set of lines."""
        for only in dict.fromkeys(it.only for it in loadings):
            own = [it for it in loadings if it.only == only]
            tried = wanted & np.array([[it in self._actions(own[0])] for it in Action])
            found = np.zeros((2, len(own), *wanted.shape))
            if tried.any():
                solved, which = np.unique(self.stations.twins[tried], return_inverse=True)
                action, station = np.divmod(solved, len(self.stations.x))
                each = self.stations.lines.items()
                lines = InfluenceLines.joined([it[station[action == a]] for a, it in each])
                found[:, :, tried] = self._greatest(lines, own, gap)[..., which]
            for loading, alone, convoy in zip(own, *found, strict=True):
                self._axles[loading, None] = alone, wanted
                self._axles[loading, gap] = convoy, wanted

    def _greatest(
        self, lines: InfluenceLines, loadings: list[Loading], gap: float | None
    ) -> Floats:
        """Alone and in convoy, by loading and line."""
        pairs = [self._pair(it) for it in loadings]
        rigid = [index for index, pair in enumerate(pairs) if not pair]
        found = np.zeros((2, len(loadings), len(lines)))
        found[:, rigid] = moving_loads.greatest_effects(
            lines, [loadings[i].train for i in rigid], gap
        )
        for index, pair in enumerate(pairs):
            if pair:
                found[:, index] = _in_parts(pair.greatest, lines)
        return found

    def _pair(self, loading: Loading) -> Pair | Hauled | None:
        """The loading as two parts that move against each other, if it is not rigid."""
        train = loading.train
        if loading.trailing_load:
            return Hauled(train, loading.trailing_gap, loading.trailing_load)
        if loading.variable_spacing:
            return Pair(*loading.parts())
        if loading.second is None:
            return None
        supports = () if loading.second else tuple(self.stations.beam.supports)
        return Pair(train, train, loading.second, supports=supports)


def _in_parts(solve: Callable[[InfluenceLines], Floats], lines: InfluenceLines) -> Floats:
    """A few lines at a time, which bounds the memory that a long bridge takes."""
    size = max(1, 50_000 // lines.knots.shape[1] ** 2)
    return np.concatenate([solve(lines[it : it + size]) for it in range(0, len(lines), size)])
