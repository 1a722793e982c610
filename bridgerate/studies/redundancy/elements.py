"""Failure modes made of single sections: first failure, and the failure of webs in shear.

Where a function takes `among`, only the rows that it marks can fail.
"""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.studies.redundancy.numerics.margins import SafetyMargins
from bridgerate.studies.redundancy.numerics.modes import FailureModes, ModeLabel
from bridgerate.studies.redundancy.sections import Sections
from bridgerate.studies.redundancy.utilisation import most_utilised

_MODE_NAMES = {"flexure": "sagging", "negative_flexure": "hogging", "shear": "shear"}


def first_failure(sections: Sections, among: Flags | None = None) -> FailureModes:
    """The series system of the elements: any section of any girder reaches its strength."""
    girders, rows = _rows_by_girder(sections, among)
    margins = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    return FailureModes.of(_labels(sections, girders, rows), margins)


def first_failure_after_loss(
    sections: Sections, lost: int, among: Flags | None = None
) -> FailureModes:
    """Any remaining girder reaches its strength, once the lost one's neighbours carry its load."""
    layout, of_neighbours = sections.layout, []
    neighbours = dict(layout.neighbours(lost))
    for girder, lever_factor in neighbours.items():
        member, failed_member = layout.members[[girder, lost]]
        rows, dead, live = _with_shed_load(sections, member, failed_member, lever_factor, among)
        labels = _labels(sections, np.full(len(rows), girder), rows)
        of_neighbours.append(FailureModes.of(labels, _margins(sections, girder, rows, dead, live)))
    girders, rows = _rows_by_girder(sections, among)
    if neighbours:  # or else there is no prop for the deck, and the lost girder's own mode stays
        unaffected = ~np.isin(girders, [lost, *neighbours])
        girders, rows = girders[unaffected], rows[unaffected]
    margins = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    margins = replace(margins, strength=margins.strength * (girders != lost)[:, None])
    of_others = FailureModes.of(_labels(sections, girders, rows), margins)
    return FailureModes.join([*of_neighbours, of_others])


def brittle_shear(sections: Sections) -> FailureModes:
    """A web fails, and so does a neighbour that takes its load. The rest are taken to follow."""
    layout, place = sections.layout, sections.checks.place
    if layout.girder_count < 3:
        return first_failure(sections)
    girders, rows = _rows_by_girder(sections)
    with_shed_load, labels, sequences = cache(partial(_with_shed_load, sections)), [], []
    for failed in range(layout.girder_count):
        for neighbour, lever_factor in layout.neighbours(failed):
            member, failed_member = layout.members[[neighbour, failed]]
            next_rows, dead, live = with_shed_load(member, failed_member, lever_factor)
            same_support = place[rows, None] == place[next_rows]
            first, second = np.nonzero((girders == failed)[:, None] & same_support)
            name = f"web {failed + 1}, then web {neighbour + 1}"
            labels += [_label(sections, name, row) for row in rows[first]]
            neighbours = np.full(len(second), neighbour)
            sequences.append((first, neighbours, next_rows[second], dead[second], live[second]))
    first_webs, *second_webs = map(np.concatenate, zip(*sequences, strict=True))
    intact = _margins(sections, girders, rows, sections.dead[rows], sections.live[rows])
    return FailureModes.of(labels, intact[first_webs], _margins(sections, *second_webs))


def parallel_shear(sections: Sections, lost: int | None = None) -> FailureModes:
    """The paper's mode: all the webs at a support fail together, with their strengths added."""
    layout, girders = sections.layout, np.arange(sections.layout.girder_count)
    rows = sections.row_at[layout.members].reshape(len(girders), -1).T  # by section and girder
    rows = rows[(rows >= 0).all(axis=1)]
    strength = sections.checks.resistance[rows] * (girders != lost)
    factors = sections.distribution_factor[rows]
    vehicles = layout.vehicles_abreast * sections.load_test_reversal[rows].max(axis=1)
    total_factor = np.clip(vehicles, factors.max(axis=1), factors.sum(axis=1))
    live = total_factor * (sections.live[rows] / factors).max(axis=1)
    dead = sections.dead[rows].sum(axis=1)
    worst = most_utilised(sections.strength_group[rows[:, 0]], strength.sum(axis=1), dead, live)
    numbers = sections.strength_variable(girders, rows[worst])
    return FailureModes.of(
        [_label(sections, "all webs", row) for row in rows[worst, 0]],
        sections.margins(numbers, strength[worst], dead[worst], live[worst]),
    )


def _governing_rows(
    sections: Sections, dead: Floats, live: Floats, among: Flags | None = None
) -> Ints:
    """The rows that can govern under these effects, for each member and strength group."""
    rows = np.flatnonzero(live > 0 if among is None else among & (live > 0))
    group = sections.strength_group[rows] * len(sections.line.members) + sections.member[rows]
    strength = sections.checks.resistance[rows]
    return rows[most_utilised(group, strength, dead[rows], live[rows])] if len(rows) else rows


def _with_shed_load(
    sections: Sections,
    member: int,
    failed_member: int,
    lever_factor: float,
    among: Flags | None = None,
) -> tuple[Ints, Floats, Floats]:
    """A member's governing rows, and their dead and live effects with a failed one's load added.

    Both keep their distribution factors, unless that would come to more traffic than there is. At
    an obtuse corner the shear can be more than that.
    """
    layout, factor = sections.layout, sections.distribution_factor
    failed_rows = sections.row_at[failed_member, sections.action, sections.station]
    dead = sections.dead + lever_factor * sections.unstaged_dead[failed_rows]
    if lever_factor > 1:  # an exterior girder has failed
        dead += layout.attachments_excess_on_prop * np.maximum(sections.attachments, 0)
    live = sections.live + lever_factor * sections.live[failed_rows]
    if not (sections.in_shear and sections.line.bridge.skew):
        all_traffic = layout.vehicles_abreast * sections.load_test_reversal
        vehicles = np.maximum(all_traffic, factor[failed_rows])
        greatest_increase = np.maximum(max(lever_factor, 1.0) * vehicles / factor, 1.0)
        live = np.minimum(live, greatest_increase * sections.live)
    on_member = sections.member == member
    rows = _governing_rows(sections, dead, live, on_member if among is None else on_member & among)
    return rows, dead[rows], live[rows]


def _rows_by_girder(sections: Sections, among: Flags | None = None) -> tuple[Ints, Ints]:
    """Girders and governing rows, in pairs: a row comes once for each girder that it stands for."""
    rows = _governing_rows(sections, sections.dead, sections.live, among)
    girders, matches = np.nonzero(sections.layout.members[:, None] == sections.member[rows])
    return girders, rows[matches]


def _margins(
    sections: Sections, girders: Ints | int, rows: Ints, dead: Floats, live: Floats
) -> SafetyMargins:
    """The margin R - D - L of each of these rows, on its girder."""
    strength = sections.checks.resistance[rows]
    return sections.margins(sections.strength_variable(girders, rows), strength, dead, live)


def _labels(sections: Sections, girders: Ints, rows: Ints) -> list[ModeLabel]:
    several, limit_states = sections.layout.girder_count > 1, sections.checks.limit_state[rows]
    return [
        _label(sections, _MODE_NAMES[limit_state] + several * f" of girder {girder + 1}", row)
        for girder, row, limit_state in zip(girders, rows, limit_states, strict=True)
    ]


def _label(sections: Sections, name: str, row: int) -> ModeLabel:
    checks = sections.checks
    return ModeLabel(name, str(checks.place[row]), (round(float(checks.location[row]), 9),))
