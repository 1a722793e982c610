"""Vehicles placed along and across a grillage, and the effects that then act together."""

from dataclasses import dataclass

import numpy as np

from bridgerate.analysis import lanes
from bridgerate.analysis.grillage.roadway import Roadway
from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.checks import Crossing, LoadPosition
from bridgerate.errors import InputError
from bridgerate.mechanics.beams.trains import Load
from bridgerate.mechanics.grids.grillage import MOMENT
from bridgerate.mechanics.grids.stepped_loads import side_by_side
from bridgerate.mechanics.grids.surfaces import Surfaces
from bridgerate.model.loading import Loading
from bridgerate.model.vehicle import Vehicle

_AT_ONCE = 400_000  # numbers in an array, so that it stays in the processor's cache
_RIVAL = 0.85  # of the worst arrangement's effect: one with less at coarse steps is left out
_MARGIN = 1.06  # on an effect at coarse steps, which falls short of that at fine ones by up to 3 %
_GAP = 0.6  # m; the most across the deck over which one lane's effect is interpolated
_IMPACT = 0.3  # only weighs axles against a lane load that takes none, in choosing a lane


@dataclass(frozen=True)
class _Choice:
    """Across the deck, by section and case. `taken` is each vehicle's place, or -1."""

    wheels: Floats
    total: Floats
    presence: Floats
    taken: Ints


class Traffic:
    """Each case of each section is a mix of its effects, for which the worst placing is found.

    `mix` is by section, case and effect, of which the first is the moment.
    """

    def __init__(
        self, surfaces: Surfaces, mix: Floats, span_length: Floats, roadway: Roadway
    ) -> None:
        self.surfaces, self.mix = surfaces, mix
        self.span_length, self.roadway = span_length, roadway
        self._found: dict[tuple[Vehicle, Crossing], tuple[Floats, Ints]] = {}
        self._one_lane: dict[object, Floats] = {}

    def at(self, sections: Ints, mix: Floats | None = None) -> "Traffic":
        """For these sections alone, which are in order, and perhaps for other mixes."""
        surfaces = self.surfaces if len(sections) == len(self.mix) else self.surfaces[sections]
        mix = self.mix[sections] if mix is None else mix
        return Traffic(surfaces, mix, self.span_length[sections], self.roadway)

    def ceiling(self, vehicle: Vehicle, crossing: Crossing) -> Floats:
        """By section and case, a little more than the mix comes to. It takes only coarse steps."""
        totals = [
            self._across(vehicle, it, crossing, np.inf).total * (1 + _IMPACT * (not it.lane_impact))
            for it in vehicle.arrangements
        ]
        ceiling: Floats = _MARGIN * np.max(totals, axis=0)
        return ceiling

    def effects(self, vehicle: Vehicle, crossing: Crossing) -> Floats:
        """By static or still, option, section, case and effect.

        There is one option, the worst arrangement, unless the impact decides which that is.
        """
        return self._solved(vehicle, crossing)[0]

    def _solved(self, vehicle: Vehicle, crossing: Crossing) -> tuple[Floats, Ints]:
        """The effects, and the arrangement that each comes from."""
        if vehicle.is_train:
            raise InputError(f"{vehicle.name} is a train, and a grillage takes only road vehicles")
        if (vehicle, crossing) not in self._found:
            loadings = vehicle.arrangements
            choices = [self._across(vehicle, it, crossing) for it in loadings]
            every = any(it.lane_load and not it.lane_impact for it in loadings)
            least = 0.0 if every else _RIVAL * np.max([it.total for it in choices], axis=0)
            each = np.zeros((2, len(choices), *self.mix.shape))
            for number, (loading, choice) in enumerate(zip(loadings, choices, strict=True)):
                for places in np.where(choice.total > least, choice.taken, -1):
                    for rows in self._in_parts((places >= 0).any(axis=1), self.surfaces.steps):
                        own = self._along(loading, crossing, choice.wheels, rows, places[rows])[0]
                        each[:, number, rows] += own * choice.presence[rows, :, None]
            order = np.argsort(-(each[0] * self.mix).sum(axis=-1), axis=0)[: None if every else 1]
            found = np.take_along_axis(each, order[None, ..., None], axis=1)
            self._found[vehicle, crossing] = found, order
        return self._found[vehicle, crossing]

    def placing(
        self, vehicle: Vehicle, crossing: Crossing, option: int, section: int, case: int
    ) -> LoadPosition:
        """Every vehicle on the deck, times its presence factor. A track is shown as one load."""
        loading = vehicle.arrangements[self._solved(vehicle, crossing)[1][option, section, case]]
        at, choice, rows = (
            self.surfaces,
            self._across(vehicle, loading, crossing),
            np.array([section]),
        )
        tracks, presence = (
            any(it.length for it in loading.train.loads),
            choice.presence[section, case],
        )
        loads, across = [], []
        for places in choice.taken[choice.taken[:, section, case] >= 0][:, rows]:
            line, steps, weights = self._along(loading, crossing, choice.wheels, rows, places)[1]
            steps, weights = steps[line == case], weights[line == case]
            for run in np.split(np.arange(len(steps)), 1 + np.flatnonzero(np.diff(steps) > tracks)):
                if len(run):
                    x = at.x[section] + at.step * (steps[run].mean() - at.own[section])
                    length = at.step * len(run) * tracks * (len(run) > 1)
                    loads.append(Load(presence * weights[run].sum(), x - length / 2, length))
                    across.append(float(choice.wheels[places[0, case]].mean()))
        lane_load = float(presence * loading.lane_on(self.span_length)[section])
        return LoadPosition(
            tuple(loads), lane_load, "1: the grillage shares the load", tuple(across)
        )

    def _across(
        self, vehicle: Vehicle, loading: Loading, crossing: Crossing, gap: float = _GAP
    ) -> _Choice:
        """Each lane's vehicles stand where they are worst, whatever the other lanes' do."""
        road = self.roadway
        options = lanes.loaded(crossing, road.bridge.roadway_width, road.basis)
        pitches = [road.pitch(vehicle, it.count) if it.count > 1 else 0.0 for it in options]
        wheels = road.places(vehicle, sorted(set(pitches)), crossing.centred)
        tried, between = road.between(wheels, gap)
        alone = np.stack(self._each_place(loading, crossing.convoy, tried), axis=-1) @ between
        y, shape = wheels.mean(axis=1), alone.shape[:2]
        nowhere = np.full((options[-1].count, *shape), -1)
        best = _Choice(wheels, np.zeros(shape), np.zeros(shape), nowhere)
        for option, pitch in zip(options, pitches, strict=True):
            total, taken = side_by_side(alone, y, pitch, option.count)
            worse = (option.presence * total > best.total) & self._tried(loading)
            best.total[worse], best.presence[worse] = (
                option.presence * total[worse],
                option.presence,
            )
            best.taken[: option.count, worse] = taken[:, worse]
        return best

    def _each_place(self, loading: Loading, convoy: bool, wheels: Floats) -> list[Floats]:
        """For each place across the deck, one lane's greatest effect by section and case."""
        keys = [(loading, convoy, *it) for it in wheels.tolist()]
        new = [index for index, key in enumerate(keys) if key not in self._one_lane]
        at, (count, cases) = self.surfaces.coarse, self.mix.shape[:2]
        pattern, spread = self.roadway.pattern(loading, convoy, at.step), self._spread(wheels[new])
        found = np.zeros((count, len(new), cases))
        lane = np.outer(
            loading.lane_on(self.span_length), at.step * self.roadway.stretch(wheels[new])
        )
        lane /= 1.0 if loading.lane_impact else 1 + _IMPACT
        for rows in self._in_parts(np.full(count, bool(new)), at.steps * max(len(new), 1)):
            mix = np.tile(self.mix[rows], (1, len(new), 1))
            lines, _ = at.mixed(rows, mix, np.repeat(spread, cases, axis=0))
            found[rows] = pattern.greatest(lines).reshape(len(rows), -1, cases)
            if loading.lane_load:
                areas = np.maximum(lines, 0).sum(axis=0).reshape(len(rows), -1, cases)
                found[rows] += lane[rows, :, None] * areas
        self._one_lane |= {keys[index]: found[:, n] for n, index in enumerate(new)}
        return [self._one_lane[key] for key in keys]

    def _along(
        self, loading: Loading, crossing: Crossing, wheels: Floats, rows: Ints, places: Ints
    ) -> tuple[Floats, tuple[Ints, Ints, Floats]]:
        """One lane's static and still effects from these places, and its loads."""
        at, cases = self.surfaces, self.mix.shape[1]
        spread = self._spread(wheels)[places] * (places >= 0)[..., None]
        lines, jumps = at.mixed(rows, self.mix[rows], spread)
        line, step, weight = self.roadway.pattern(loading, crossing.convoy, at.step).loads(lines)
        row, case = np.divmod(line, cases)
        each = np.einsum("nel,nl->ne", at.values[rows[row], step], spread[row, case])
        each += jumps[row, case] * (step == at.own[rows[row]])[:, None]
        effects = np.zeros((2, *self.mix[rows].shape))
        np.add.at(effects[0], (row, case), weight[:, None] * each)
        if loading.lane_load:
            adverse = (lines > 0).reshape(-1, len(rows), cases).transpose(1, 2, 0)
            lane = (
                loading.lane_on(self.span_length)[rows, None] * self.roadway.stretch(wheels)[places]
            )
            uniform = lane[..., None] * at.under_uniform(rows, adverse, spread, jumps)
            effects += [uniform, uniform * (not loading.lane_impact)]
        return effects, (line, step, weight)

    def _in_parts(self, wanted: Flags, size: int) -> list[Ints]:
        """These sections, a few at a time, where each case needs so many numbers."""
        rows, count = np.flatnonzero(wanted), max(1, _AT_ONCE // (size * self.mix.shape[1]))
        return [rows[start : start + count] for start in range(0, len(rows), count)]

    def _spread(self, wheels: Floats) -> Floats:
        loads = self.roadway.spread(np.append(wheels, 0.0))
        halves: Floats = (loads[:-1:2] + loads[1::2]) / 2
        return halves

    def _tried(self, loading: Loading) -> Flags:
        """A reaction, which is a section's only effect, counts as a shear."""
        moment = self.mix[..., MOMENT] * (self.mix.shape[2] > 1)
        cases = {"moment": moment != 0, "hogging": moment < 0, "shear": moment == 0}
        long_enough = self.span_length[:, None] >= loading.least_span
        tried: Flags = long_enough & cases.get(loading.only or "", True)
        return tried
