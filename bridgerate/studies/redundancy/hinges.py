"""The mechanisms of each span that can govern, with the vehicles where they do the most work."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from bridgerate.analysis.line.live_loads import LiveLoads
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Flags, Floats, Ints, distinct
from bridgerate.checks import with_impact
from bridgerate.mechanics.beams.mechanisms import Girder, Mechanisms
from bridgerate.mechanics.beams.traffic_loads import adverse_areas
from bridgerate.studies.redundancy.sections import Sections, governing, usage

_DIVISIONS = 40  # places for a continuous span's main hinge; they miss the worst by under 0.1 %
_STRENGTHS = (0.5, 0.8)  # parts of the nominal resistance, between which failure is likeliest
_AT_ONCE = 1500  # mechanisms; bounds memory
_NEAR = 0.9  # of the governing mechanism's use; any above this must be able to turn too


@dataclass(frozen=True)
class Hinges:
    """Mechanisms whose hinges are rows of the checks.

    The elastic moments balance the loads, so by virtual work the dead load does as much on a
    mechanism as its elastic moments do at the hinges.
    """

    rows: Ints  # (member, mechanism, hinge)
    turn: Floats  # (mechanism, hinge), as magnitudes
    span: Ints
    area: Floats  # of the parts that sink
    work: Floats  # of one lane's load, with impact and the response ratio
    rigid: Flags  # by span: whether it relies on a section that cannot turn

    @classmethod
    def of(cls, sections: Sections) -> Self:
        at = sections.stations
        changes = np.diff(at.zone, prepend=-1, append=-1) != 0
        edges = changes[:-1] | changes[1:]
        used = np.flatnonzero(edges | _tried(at, sections.line.divisions))
        tables = [sections.weakest(it)[:, : Action.POSITIVE_SHEAR, used] for it in _STRENGTHS]
        girder = Girder(at.beam, at.x[used], at.span[used])
        found = girder.mechanisms(edges[used], _margins(sections, tables) if at.beam.hogs else [])
        found = found[_by_effect(sections, tables[0][0], found)]
        hogging = (found.rotation < 0).astype(np.intp)
        if np.array_equal(tables[0], tables[1]):
            tables = tables[:1]
        rows = np.concatenate([it[:, hogging, found.station] for it in tables], axis=1)
        parts = [slice(it, it + _AT_ONCE) for it in range(0, len(found), _AT_ONCE)]
        elastic = rows[0, : len(found)]
        swept = np.hstack([_swept(sections, girder, found[it], used, elastic[it]) for it in parts])
        found = found[np.tile(np.arange(len(found)), len(tables))]
        spans, rigid = girder.span[found.station], np.zeros(len(at.beam.spans), dtype=bool)
        area, work = np.tile(swept, len(tables))
        every = cls(rows, np.abs(found.rotation), spans[:, 0], area, work, rigid)
        return every._governing(sections, (spans != spans[:, :1]).any(axis=1))

    def total(self, values: Floats) -> Floats:
        """A column of the checks, times the rotations, by member and mechanism."""
        total: Floats = (values[self.rows] * self.turn).sum(axis=2)
        return total

    def elastic_work(self, sections: Sections) -> Floats:
        """The live work on each member, if it keeps the share that its checks give it."""
        shared = sections.share[self.rows].max(axis=2) * self.work
        return np.asarray(np.minimum(shared, self.total(sections.live)))

    def _governing(self, sections: Sections, outer: Flags) -> Self:
        """Of each span, with hinges beyond it and without: the worst for each member alone, for
        all together, and for each with a strong deck, which helps least near the supports.
        """
        loads = self.total(sections.checks.resistance), self.total(sections.dead)
        own = np.array([*loads, self.elastic_work(sections)])
        helped = own.copy()
        helped[0] += own[0].max(axis=1, keepdims=True) * self.area / self.area.max()
        together = own[:, sections.layout.members].sum(axis=1, keepdims=True)
        accounts = np.concatenate([own, helped, together], axis=1).swapaxes(0, 1)
        group = 2 * self.span + outer
        kept = distinct(*(governing(group, *it) for it in accounts))

        use = usage(*own)
        most = np.zeros((len(self.rigid), *use.shape[:2]))
        np.maximum.at(most, self.span, use.transpose(2, 0, 1))
        near = (use >= _NEAR * most[self.span].transpose(1, 2, 0)).any(axis=0)
        stuck = near & ~sections.rotates[self.rows].all(axis=2)
        rigid = np.isin(np.arange(len(self.rigid)), self.span[stuck.any(axis=0)])
        turn, area, work = (it[kept] for it in (self.turn, self.area, self.work))
        return type(self)(self.rows[:, kept], turn, self.span[kept], area, work, rigid)


def _tried(at: Stations, divisions: int) -> Flags:
    """The stations for the main hinge, counted from the nearer support so that mirrors agree."""
    stride = divisions // _DIVISIONS
    if stride < 2 or not at.beam.hogs:
        return np.ones(len(at.x), dtype=bool)
    steps = np.minimum(at.along, 1 - at.along) * divisions / stride
    return np.asarray((np.abs(steps - steps.round()) < 1e-6) | (np.abs(at.along - 0.5) < 1e-9))


def _margins(sections: Sections, tables: list[Ints]) -> list[Floats]:
    """What each member has to spare, with the spans beyond a pier empty, and loaded.

    Members that are alike count once.
    """
    margins = []
    for strength, table in zip(_STRENGTHS, tables, strict=True):
        spare = strength * sections.checks.resistance - sections.dead
        sagging = sections.checks.address[:, 1] == Action.SAGGING
        margins += [*spare[table], *(spare - sagging * sections.live)[table]]
    return list({it.astype(np.float32).tobytes(): it for it in margins}.values())


def _by_effect(sections: Sections, table: Ints, found: Mechanisms) -> Ints:
    """An order that is the same from either end of the bridge, as ties go to the first."""
    live = sections.live[table[(found.rotation < 0).astype(np.intp), found.station]]
    effect = (live * np.abs(found.rotation)).sum(axis=1)
    return np.argsort(-effect.astype(np.float32), kind="stable")


def _swept(sections: Sections, girder: Girder, found: Mechanisms, used: Ints, rows: Ints) -> Floats:
    """The area of each mechanism's sinking parts, and the live load's work.

    That is no more than the hinges' greatest elastic effects, and for one hinge just that.
    """
    shapes = girder.deflections(found)
    elastic = ((sections.live / sections.share)[rows] * np.abs(found.rotation)).sum(axis=1)
    if not girder.beam.hogs:
        return np.array([adverse_areas(shapes), elastic])
    loadings = [
        it.model_copy(update={"only": None})
        for it in sections.vehicle.arrangements
        if it.only != "shear"
    ]
    lines = sections.stations.standing_for(used[found.station[:, 0]], shapes)
    gap = sections.line.gap(sections.crossing)
    whole, without_impact = (
        it[:, Action.SAGGING] for it in LiveLoads(lines).effects(loadings, gap)
    )
    impact, response = (it[rows].max(axis=1) for it in (sections.impact, sections.response))
    work = response * with_impact(whole, without_impact, impact).max(axis=0)
    return np.array([adverse_areas(shapes), np.minimum(work, elastic)])
