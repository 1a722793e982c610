"""Where vehicles and trains can stand across the deck. Lengths are in girder spacings."""

from dataclasses import dataclass

import numpy as np

from bridgerate.analysis import lanes
from bridgerate.analysis.gauges import gauges
from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.distribution import Girders
from bridgerate.arrays import Floats
from bridgerate.checks import Crossing
from bridgerate.mechanics.grids import deck_shapes
from bridgerate.model.dead_load import TRACK_CENTRES, TRACK_MARGIN
from bridgerate.model.vehicle import Vehicle


@dataclass(frozen=True)
class Roaming:
    """Anywhere between the kerbs."""

    kerb: float  # outside each edge girder
    cases: tuple[tuple[float, Floats], ...]  # vehicles times presence, and lines from the kerb

    @property
    def vehicles(self) -> float:
        return max(it for it, _ in self.cases)

    def sinking(self, shapes: Floats) -> Floats:
        each = [
            vehicles * deck_shapes.greatest_sinking(shapes, lines, self.kerb) / len(lines)
            for vehicles, lines in self.cases
        ]
        return np.asarray(np.max(each, axis=0))


@dataclass(frozen=True)
class OnTracks:
    """A train on each track that sinks."""

    centres: Floats  # from the middle of the girders, by track and misalignment
    bearings: tuple[Floats, ...]  # the lines on which a train may bear, from its centre

    @property
    def vehicles(self) -> float:
        return len(self.centres)

    def sinking(self, shapes: Floats) -> Floats:
        bays, each = shapes.shape[1] - 1, []
        for lines in self.bearings:
            at = bays / 2 + np.add.outer([self.centres, -self.centres], lines)
            bay = np.clip(np.floor(at), 0, bays - 1).astype(np.intp)
            sunk = shapes[:, bay] + (at - bay) * np.diff(shapes)[:, bay]
            by_track = np.maximum(sunk.mean(axis=-1).max(axis=-1), 0.0)
            each.append(by_track.sum(axis=-1).max(axis=-1))
        return np.asarray(np.max(each, axis=0))


def across(girders: Girders, vehicle: Vehicle, crossing: Crossing) -> Roaming | OnTracks:
    loaded = lanes.loaded(crossing, girders.bridge.roadway_width, girders.basis)
    if crossing.code == "railway":
        return _trains(girders, vehicle, len(loaded))
    cases = (
        (
            it.presence * it.count,
            girders.kerb + np.array(girders.wheel_lines(vehicle, gauge, it.count)),
        )
        for it in loaded
        for gauge in gauges(vehicle)
    )
    spacing = girders.spacing
    return Roaming(girders.kerb / spacing, tuple((it, lines / spacing) for it, lines in cases))


def _trains(girders: Girders, vehicle: Vehicle, most: int) -> Roaming | OnTracks:
    """On their rails or their whole sleepers, and off centre, as in the checks. Tracks that are
    not listed lie as close to one another, and to a kerb, as they can.
    """
    basis, spacing = girders.basis, girders.spacing
    rails = (vehicle.known_gauge or tracks.RAIL_CENTRES) * np.array([-0.5, 0.5])
    bearings = rails / spacing, tracks.sleeper_lines(basis) / spacing
    astray = basis["railway.misalignment"]
    if listed := tracks.offsets(girders.bridge, basis.on_trial()):
        return OnTracks(np.add.outer(listed, tracks.misalignments(basis)) / spacing, bearings)
    packed = (TRACK_MARGIN - astray + (TRACK_CENTRES - 2 * astray) * np.arange(most)) / spacing
    cases = (
        (float(count), np.add.outer(packed[:count], lines).ravel())
        for count in range(1, most + 1)
        for lines in bearings
    )
    return Roaming(girders.kerb / spacing, tuple(cases))
