"""Modes made of single sections: first failure, and the failure of webs in shear."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.studies.redundancy.numerics.mode_margins import Label, Linear, Modes
from bridgerate.studies.redundancy.sections import Sections, governing

_WORDS = {"flexure": "sagging", "negative_flexure": "hogging", "shear": "shear"}


def first_failure(sections: Sections, among: Flags | None = None) -> Modes:
    """Any section of any girder, or of those marked, reaches its strength."""
    girders, rows = _of_girders(sections, among)
    margins = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    return Modes.of(_labels(sections, girders, rows), margins)


def beside_a_loss(sections: Sections, lost: int, among: Flags | None = None) -> Modes:
    """The same of the girders that remain, once the lost one's neighbours carry its load."""
    layout, parts = sections.layout, []
    neighbours = dict(layout.neighbours(lost))
    for girder, times in neighbours.items():
        member, failed = layout.members[[girder, lost]]
        rows, *loads = _taking_over(sections, member, failed, times, among)
        labels = _labels(sections, np.full(len(rows), girder), rows)
        parts.append(Modes.of(labels, _margins(sections, girder, rows, *loads)))
    girders, rows = _of_girders(sections, among)
    if neighbours:  # or else there is no prop for the deck, and the lost girder's own mode stays
        rest = ~np.isin(girders, [lost, *neighbours])
        girders, rows = girders[rest], rows[rest]
    margins = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    margins = replace(margins, strength=margins.strength * (girders != lost)[:, None])
    return Modes.join([*parts, Modes.of(_labels(sections, girders, rows), margins)])


def brittle_shear(sections: Sections) -> Modes:
    """A web fails, and so does a neighbour that takes its load. The rest are taken to follow."""
    layout, place = sections.layout, sections.checks.place
    if layout.count < 3:
        return first_failure(sections)
    girders, rows = _of_girders(sections)
    taking_over, labels, columns = cache(partial(_taking_over, sections)), [], []
    for failed in range(layout.count):
        for girder, times in layout.neighbours(failed):
            after, dead, live = taking_over(*layout.members[[girder, failed]], times)
            i, j = np.nonzero((girders == failed)[:, None] & (place[rows, None] == place[after]))
            name = f"web {failed + 1}, then web {girder + 1}"
            labels += [_label(sections, name, it) for it in rows[i]]
            columns.append((i, np.full(len(j), girder), after[j], dead[j], live[j]))
    first, *second = map(np.concatenate, zip(*columns, strict=True))
    margins = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    return Modes.of(labels, margins[first], _margins(sections, *second))


def parallel_shear(sections: Sections, lost: int | None = None) -> Modes:
    """The paper's mode: all the webs at a support fail together, with their strengths added."""
    layout, every = sections.layout, np.arange(sections.layout.count)
    rows = sections.table[layout.members].reshape(layout.count, -1).T
    rows = rows[(rows >= 0).all(axis=1)]
    strength = sections.checks.resistance[rows] * (every != lost)
    share, vehicles = sections.share[rows], layout.vehicles * sections.untested[rows].max(axis=1)
    together = np.clip(vehicles, share.max(axis=1), share.sum(axis=1))
    live = together * (sections.live[rows] / share).max(axis=1)
    dead = sections.dead[rows].sum(axis=1)
    worst = governing(sections.slot[rows[:, 0]], strength.sum(axis=1), dead, live)
    variables = sections.variable(every, rows[worst])
    return Modes.of(
        [_label(sections, "all webs", it) for it in rows[worst, 0]],
        sections.margins(variables, strength[worst], dead[worst], live[worst]),
    )


def _worst(sections: Sections, dead: Floats, live: Floats, among: Flags | None = None) -> Ints:
    """The rows that govern a member's strength in some slot."""
    rows = np.flatnonzero(live > 0 if among is None else among & (live > 0))
    group = sections.slot[rows] * len(sections.line.members) + sections.member[rows]
    strength = sections.checks.resistance[rows]
    return rows[governing(group, strength, dead[rows], live[rows])] if len(rows) else rows


def _taking_over(
    sections: Sections, member: int, failed: int, times: float, among: Flags | None = None
) -> tuple[Ints, Floats, Floats]:
    """A member's governing rows and their dead and live effects, with another's load added.

    Each has its greatest share of the traffic, unless that would be more than there is. At an
    obtuse corner the shear can be more than that.
    """
    checks, own = sections.checks, sections.member == member
    other = sections.table[failed, checks.address[:, 1], checks.address[:, 2]]
    dead = sections.dead + times * (sections.dead - checks.staging)[other]
    if times > 1:  # an edge has failed
        dead += sections.layout.prop_excess * np.maximum(sections.attachments, 0)
    live = sections.live + times * sections.live[other]
    if not (sections.in_shear and sections.line.bridge.skew):
        vehicles = np.maximum(sections.layout.vehicles * sections.untested, sections.share[other])
        most = np.maximum(max(times, 1.0) * vehicles / sections.share, 1.0)
        live = np.minimum(live, most * sections.live)
    rows = _worst(sections, dead, live, own if among is None else own & among)
    return rows, dead[rows], live[rows]


def _of_girders(sections: Sections, among: Flags | None = None) -> tuple[Ints, Ints]:
    """The governing rows, each once for each girder that it stands for."""
    rows = _worst(sections, sections.dead, sections.live, among)
    girders, which = np.nonzero(sections.layout.members[:, None] == sections.member[rows])
    return girders, rows[which]


def _margins(
    sections: Sections, girders: Ints | int, rows: Ints, dead: Floats, live: Floats
) -> Linear:
    strength = sections.checks.resistance[rows]
    return sections.margins(sections.variable(girders, rows), strength, dead, live)


def _labels(sections: Sections, girders: Ints, rows: Ints) -> list[Label]:
    several = sections.layout.count > 1
    return [
        _label(sections, _WORDS[state] + several * f" of girder {girder + 1}", row)
        for girder, row, state in zip(girders, rows, sections.checks.limit_state[rows], strict=True)
    ]


def _label(sections: Sections, name: str, row: int) -> Label:
    checks = sections.checks
    return Label(name, str(checks.place[row]), (round(float(checks.location[row]), 9),))
