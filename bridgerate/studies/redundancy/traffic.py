"""Where vehicles and trains can stand across the deck, and the work that they do as it deflects.

Lengths are in girder spacings. `shapes` are the deflections of a collapsing cross-section, by shape
and girder. Work is counted in vehicles that sink by 1.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bridgerate.analysis import lanes
from bridgerate.analysis.gauges import gauges
from bridgerate.analysis.line import tracks
from bridgerate.analysis.line.girder_layout import GirderLayout
from bridgerate.arrays import Floats
from bridgerate.checks import Crossing
from bridgerate.mechanics.grids import deck_shapes
from bridgerate.model.dead_load import TRACK_CENTRES, TRACK_MARGIN
from bridgerate.model.vehicle import Vehicle


class Abreast(NamedTuple):
    """Vehicles that stand side by side."""

    vehicles: float  # their number times the multiple presence factor
    wheel_lines: Floats  # from the kerb that they stand against


@dataclass(frozen=True)
class BetweenKerbs:
    """Traffic that may stand anywhere between the kerbs."""

    kerb: float  # outside each exterior girder
    cases: tuple[Abreast, ...]

    @property
    def vehicles_abreast(self) -> float:
        return max(case.vehicles for case in self.cases)

    def greatest_work(self, shapes: Floats) -> Floats:
        """The work on each shape, in the worst case and load position."""
        by_case = [
            vehicles * deck_shapes.greatest_sinking(shapes, lines, self.kerb) / len(lines)
            for vehicles, lines in self.cases
        ]
        return np.asarray(np.max(by_case, axis=0))


@dataclass(frozen=True)
class OnTracks:
    """Trains on tracks whose places are known."""

    centres: Floats  # from the middle of the girders, by track and misalignment
    load_lines: tuple[Floats, ...]  # from a track's centre: its rails, and along its sleepers

    @property
    def vehicles_abreast(self) -> float:
        return len(self.centres)

    def greatest_work(self, shapes: Floats) -> Floats:
        """The work on each shape or its mirror image, with a train on each track that sinks."""
        bays, by_case = shapes.shape[1] - 1, []
        for lines in self.load_lines:
            position = bays / 2 + np.add.outer([self.centres, -self.centres], lines)
            bay = np.clip(np.floor(position), 0, bays - 1).astype(np.intp)
            # By shape, side, track, misalignment and line
            deflection = shapes[:, bay] + (position - bay) * np.diff(shapes)[:, bay]
            by_track = np.maximum(deflection.mean(axis=-1).max(axis=-1), 0.0)
            by_case.append(by_track.sum(axis=-1).max(axis=-1))
        return np.asarray(np.max(by_case, axis=0))


Traffic = BetweenKerbs | OnTracks


def traffic_across(girders: GirderLayout, vehicle: Vehicle, crossing: Crossing) -> Traffic:
    """The ways in which such vehicles can stand across these girders."""
    lane_cases = lanes.loaded(crossing, girders.bridge.roadway_width, girders.basis)
    if crossing.code == "railway":
        return _trains(girders, vehicle, len(lane_cases))
    kerb, spacing = girders.kerb, girders.spacing
    cases = (
        Abreast(
            loaded.presence * loaded.count,
            (kerb + np.array(girders.wheel_lines(vehicle, gauge, loaded.count))) / spacing,
        )
        for loaded in lane_cases
        for gauge in gauges(vehicle)
    )
    return BetweenKerbs(kerb / spacing, tuple(cases))


def _trains(girders: GirderLayout, vehicle: Vehicle, track_count: int) -> Traffic:
    """Trains bear on their rails or their whole sleepers, and off centre, as in the checks.

    Tracks that are not listed lie as close to one another, and to a kerb, as they can.
    """
    basis, spacing = girders.basis, girders.spacing
    rails = (vehicle.known_gauge or tracks.RAIL_CENTRES) * np.array([-0.5, 0.5])
    load_lines = rails / spacing, tracks.sleeper_lines(basis) / spacing
    misalignment = basis["railway.misalignment"]
    if listed := tracks.offsets(girders.bridge, basis.on_trial()):
        return OnTracks(np.add.outer(listed, tracks.misalignments(basis)) / spacing, load_lines)
    pitch = TRACK_CENTRES - 2 * misalignment
    centres = (TRACK_MARGIN - misalignment + pitch * np.arange(track_count)) / spacing
    cases = (
        Abreast(float(count), np.add.outer(centres[:count], lines).ravel())
        for count in range(1, track_count + 1)
        for lines in load_lines
    )
    return BetweenKerbs(girders.kerb / spacing, tuple(cases))
