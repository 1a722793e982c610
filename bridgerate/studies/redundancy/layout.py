"""The girders across the deck, and where vehicles can stand on them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from bridgerate.analysis.line.distribution import Girders
from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.checks import Crossing
from bridgerate.mechanics.grids import deck_shapes
from bridgerate.model.vehicle import Vehicle
from bridgerate.studies.redundancy.traffic import OnTracks, Roaming, across


def girder_members(line: GirderLine) -> list[int]:
    """Which of the line's members each girder is. A slab is one strip, with no help beside it."""
    counts = line.deck.distribution.members
    if "slab" in counts:
        return [0]
    listed = [index for index, count in enumerate(counts.values()) for _ in range(round(count))]
    return [listed[-1], *listed[:-1]] if list(counts) == ["interior", "exterior"] else listed


@dataclass(frozen=True)
class Layout:
    """The deck is taken to be as badly loaded on either side as it is on the worse."""

    members: Ints
    spacing: float
    spacing_known: bool
    overhang: float  # to the kerb, in spacings, and no less than 0
    traffic: Roaming | OnTracks

    @classmethod
    def of(cls, line: GirderLine, vehicle: Vehicle, crossing: Crossing, basis: Basis) -> Self:
        bridge, members = line.bridge, girder_members(line)
        given = bridge.superstructure.girder_spacing
        spacing = given or bridge.roadway_width / len(members)
        girders = Girders(len(members), spacing, None, bridge, basis)
        overhang, traffic = max(girders.kerb / spacing, 0.0), across(girders, vehicle, crossing)
        return cls(np.array(members), spacing, bool(given), overhang, traffic)

    @property
    def count(self) -> int:
        return len(self.members)

    @property
    def vehicles(self) -> float:
        """The most that stand abreast, times their presence factor."""
        return self.traffic.vehicles

    @cached_property
    def shapes(self) -> Floats:
        return deck_shapes.shapes(self.count)

    @cached_property
    def sinking(self) -> Floats:
        """The vehicles' greatest work on each shape, over that of one on the lowest girder."""
        return np.maximum(self.traffic.sinking(self.shapes), 0.0)

    @cached_property
    def edge_excess(self) -> Floats:
        """How much more work the attachments do on each shape at its two edges than when the
        girders share them equally, as in the checks. They may lie elsewhere, so it is never less.
        """
        return self._excess(np.maximum(self.shapes, 0))

    @property
    def prop_excess(self) -> float:
        """The same of the load on the girder that props a failed edge."""
        lever = np.zeros(self.count)
        lever[:2] = 2, 1
        return float(self._excess(lever[None])[0])

    def _excess(self, shapes: Floats) -> Floats:
        outer, inner = shapes[:, [0, -1]], shapes[:, [1, -2]]
        edges = outer + self.overhang * (outer - inner)
        return np.asarray(np.maximum(edges.mean(axis=1) - shapes.mean(axis=1), 0.0))

    def twin(self, girder: int) -> int:
        """The girder whose loss is the same as this one's, and comes first."""
        mirrored = np.array_equal(self.members, self.members[::-1])
        return min(girder, self.count - 1 - girder) if mirrored else girder

    def neighbours(self, girder: int) -> list[tuple[int, float]]:
        """Those that take over a failed girder's load, and how many times it, by the lever rule.

        The deck over an edge girder becomes a cantilever, which doubles the load on its prop.
        """
        if 0 < girder < self.count - 1:
            return [(girder - 1, 0.5), (girder + 1, 0.5)]
        return [(1 if girder == 0 else girder - 1, 2.0)] if self.count > 2 else []
