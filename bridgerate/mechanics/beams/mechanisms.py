"""The plastic mechanisms of a line of simple or continuous spans.

A mechanism is a set of hinge rotations on which the support moments do no work. Each has a main
sagging hinge. To either side of it lies a hogging hinge in the same span or else, where the
bridge is weaker beyond the pier than over it, a chain of hinges that lifts the next span.
"""

from dataclasses import dataclass
from itertools import compress, product

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.mechanics.beams.beam import Beam, InfluenceLines

Chain = tuple[tuple[int, float], ...]  # stations and their rotations, sagging positive

_CLOSE = 1e-3  # of a span; hinges any closer together are not told apart
_INNER = 3  # hogging hinges tried within the span on each side, for each account of the margins


@dataclass(frozen=True)
class Mechanisms:
    """By mechanism and hinge. The first hinge sags most, by 1; spare ones turn by 0."""

    station: Ints
    rotation: Floats

    def __len__(self) -> int:
        return len(self.station)

    def __getitem__(self, rows: Ints | slice) -> "Mechanisms":
        return Mechanisms(self.station[rows], self.rotation[rows])


@dataclass(frozen=True)
class Girder:
    """Stations in order along a beam, each in the span given."""

    beam: Beam
    x: Floats
    span: Ints

    @property
    def along(self) -> Floats:
        lengths: Floats = np.asarray(self.beam.spans)[self.span]
        return (self.x - self.beam.supports[self.span]) / lengths

    def mirrored(self) -> "Girder":
        beam = Beam(list(self.beam.spans)[::-1], self.beam.continuous)
        last = len(beam.spans) - 1
        return Girder(beam, beam.supports[-1] - self.x[::-1], last - self.span[::-1])

    def mechanisms(self, edges: Flags, margins: list[Floats]) -> Mechanisms:
        """The mechanisms that can govern, with the main hinge at every station.

        `edges` marks where the section changes, supports included. Under downward loads no
        hogging hinge forms anywhere else. Each of the `margins` is one account of the strength
        left over, by sign (sagging, hogging) and station; they choose the other hinges.
        """
        along = self.along
        main = np.flatnonzero((along > _CLOSE) & (along < 1 - _CLOSE))
        if not self.beam.hogs:
            return Mechanisms(main[:, None], np.ones((len(main), 1)))
        last = len(self.x) - 1
        lefts = self._restraints(edges, margins)
        rights = self.mirrored()._restraints(edges[::-1], [margin[:, ::-1] for margin in margins])
        rows = []
        for main_hinge in main.tolist():
            t = float(along[main_hinge])
            for (a, left), (b, right) in product(lefts[main_hinge], rights[last - main_hinge]):
                near, far = t - a, 1 - b - t
                hinges = [(main_hinge, 1.0), *_scaled(left, far / (near + far))]
                hinges += [
                    (last - station, turn) for station, turn in _scaled(right, near / (near + far))
                ]
                rows.append(sorted(hinges, key=lambda hinge: -hinge[1]))
        most = max(map(len, rows))
        table = np.array([hinges + [(hinges[0][0], 0.0)] * (most - len(hinges)) for hinges in rows])
        return Mechanisms(table[..., 0].astype(np.intp), table[..., 1] / table[:, :1, 1])

    def deflections(self, mechanisms: Mechanisms) -> InfluenceLines:
        """The mechanisms' downward shapes: the influence lines of the work that loads do."""
        station, rotation = mechanisms.station, mechanisms.rotation
        span, along, main = self.span[station], self.along[station], self.x[station[:, :1]]
        first, last = (0, len(self.beam.spans) - 1) if self.beam.hogs else (span[:, :1],) * 2
        knots, slopes = [self.x[station]], [-rotation]
        for end, support, lever in ((first, first, 1 - along), (last, last + 1, along)):
            slope = (rotation * lever * (span == end)).sum(axis=1, keepdims=True)
            knots.append(np.where(slope, self.beam.supports[support], main))
            slopes.append(slope)
        kinks = np.hstack(slopes)
        return InfluenceLines(main[:, 0], np.hstack(knots) - main, np.array([0 * kinks, kinks]))

    def _restraints(self, edges: Flags, margins: list[Floats]) -> list[list[tuple[float, Chain]]]:
        """By station: the ways to give way in hogging on its left, each with where it acts."""
        along = self.along
        outer = [self._chains(edges, margin) for margin in margins]
        restraints: list[list[tuple[float, Chain]]] = [[] for _ in along]
        for span in range(len(self.beam.spans)):
            in_span = np.flatnonzero(self.span == span)
            beyond = [(0.0, chain) for chain in dict.fromkeys(chains[span] for chains in outer)]
            inner = in_span[edges[in_span]] if span else in_span[:0]  # a simple end has no hogging
            reach = along[in_span, None] - along[inner]
            tried = np.zeros(reach.shape, dtype=bool)
            for sagging, hogging in margins:
                cost = (sagging[in_span, None] + hogging[inner]) / np.maximum(reach, _CLOSE)
                best = np.argsort(np.where(reach > _CLOSE, cost, np.inf), axis=1)[:, :_INNER]
                np.put_along_axis(tried, best, True, axis=1)
            tried[:, :1] = True
            hinges = [(float(along[station]), ((station, -1.0),)) for station in inner.tolist()]
            for station, which in zip(
                in_span.tolist(), (tried & (reach > _CLOSE)).tolist(), strict=True
            ):
                restraints[station] = [*beyond, *compress(hinges, which)]
        return restraints

    def _chains(self, edges: Flags, margins: Floats) -> list[Chain]:
        """By support: the weakest hinges on its left that act as a hogging hinge there would.

        In the span before it, either one hinge turns, and the span's far end must then give way
        in the other sense, or two turn in opposite senses.
        """
        along = self.along
        best: list[tuple[float, Chain]] = [(0.0, ()), (0.0, ())]  # in sagging and in hogging
        chains: list[Chain] = [()]
        for span in range(len(self.beam.spans) - 1):
            in_span = np.flatnonzero(self.span == span)
            places, before, best = (in_span, in_span[edges[in_span]]), best, []
            for sense, sign in enumerate((1.0, -1.0)):
                near, far = places[sense], places[1 - sense]
                near = near[along[near] > _CLOSE]
                t, s = along[near, None], np.append(0.0, along[far])
                other = np.append(before[1 - sense][0], margins[1 - sense, far])
                gap = np.maximum(t - s, _CLOSE)
                cost = ((1 - s) * margins[sense, near, None] + (1 - t) * other) / gap
                i, j = np.unravel_index(np.where(t - s > _CLOSE, cost, np.inf).argmin(), gap.shape)
                rest = ((int(far[j - 1]), -sign),) if j else before[1 - sense][1]
                back = float((1 - t[i, 0]) / gap[i, j])
                chain = ((int(near[i]), sign * float((1 - s[j]) / gap[i, j])),)
                best.append((cost[i, j], (chain + _scaled(rest, back)) if back > 1e-9 else chain))
            chains.append(best[1][1])
        return chains


def _scaled(chain: Chain, by: float) -> Chain:
    return tuple((station, rotation * by) for station, rotation in chain)
