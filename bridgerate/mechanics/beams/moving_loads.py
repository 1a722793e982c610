"""The exact greatest effects of vehicles and convoys that cross in either direction."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.mechanics.beams import by_row
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.effect_curves import TOUCH, EffectCurves, Peaks, effect_curves
from bridgerate.mechanics.beams.trains import Load, Train

NOISE = 1e-9  # of a train's weight; a smaller effect is rounding error
_PIECES_AT_ONCE = 20_000  # bounds memory, and keeps the arrays in the processor's cache

# glibc hands large arrays straight back to the system, and faulting their pages in again takes
# longer than the arithmetic on them. Freeing one larger block makes it keep those of this size.
np.empty(16_000_000, dtype=np.uint8)


def greatest_effects(
    lines: InfluenceLines, trains: Sequence[Train], gap: float | None = None
) -> tuple[Floats, Floats]:
    """The greatest effect, at least 0, by train and line: of one vehicle, and of a convoy.

    A convoy is any number of the vehicle, all facing one way, with `gap` or more clear between
    them. With no gap given there is no convoy, and both results are of one vehicle. For the
    least effects, negate the lines.
    """
    alike: dict[int, list[tuple[int, Train]]] = defaultdict(list)
    for index, train in enumerate(trains):
        for facing in train.facings:
            alike[len(train.edges)].append((index, facing))

    result = np.zeros((2, len(trains), len(lines)))
    for edges, group in alike.items():
        owners, facings = zip(*group, strict=True)
        solved, firsts = np.unique(owners, return_index=True)
        size = max(1, _PIECES_AT_ONCE // (edges * len(group) * lines.knots.shape[1]))
        for start in range(0, len(lines), size):
            part = slice(start, start + size)
            effects = _greatest(lines[part], facings, gap)
            result[:, solved, part] = np.maximum.reduceat(effects, firsts, axis=1)
    return result[0], result[1]


def worst_position(line: InfluenceLines, train: Train, gap: float | None = None) -> Train:
    """The loads where they have their greatest effect on one line, measured along the beam."""
    facings = [train, train.turned()]
    single = effect_curves(line, facings)
    pitch = np.full(2, train.length + (gap or 0.0))
    platoons = _platoons(
        single, single.peaks(NOISE * train.weight), pitch, NOISE * train.weight, bool(gap)
    )
    loads: tuple[Load, ...] = ()
    last = int(platoons.total.argmax()) if len(platoons.row) else -1
    while last >= 0:
        starts = platoons.start[last] + pitch[0] * np.arange(platoons.size[last])
        facing = facings[platoons.row[last]]
        loads = (
            *(load for x in starts for load in facing.moved(line.sections[0] + x).loads),
            *loads,
        )
        first, before = np.searchsorted(platoons.row, platoons.row[last]), platoons.before[last]
        last = int(first + platoons.total[first : before + 1].argmax()) if before >= 0 else -1
    return Train(loads)


def _greatest(lines: InfluenceLines, trains: Sequence[Train], gap: float | None) -> Floats:
    rows = len(trains) * len(lines)
    floor = NOISE * min(train.weight for train in trains)
    single = effect_curves(lines, trains)
    peaks = single.peaks(floor)
    alone = convoy = _row_maxima(peaks.row, peaks.effect, rows)
    if gap is not None and np.ptp(lines.knots, axis=1).max() >= gap:
        pitch = np.repeat([train.length + gap for train in trains], len(lines))
        platoons = _platoons(single, peaks, pitch, floor, convoy=True)
        convoy = _row_maxima(platoons.row, platoons.total, rows)
    return np.array([alone, convoy]).reshape(2, len(trains), len(lines))


@dataclass(frozen=True)
class _Platoons:
    """Platoons sorted by row and end, each as the last of the worst convoy that it can end."""

    row: Ints
    start: Floats
    size: Ints
    before: Ints  # the last platoon that it leaves room for, or -1
    total: Floats


def _platoons(
    single: EffectCurves, peaks: Peaks, pitch: Floats, floor: float, convoy: bool
) -> _Platoons:
    """Every platoon that can be part of the worst convoy, which is a string of them.

    Within a platoon the vehicles are at the least gap, and each adds to the effect, or it could be
    left out. Between platoons there is slack, so each stands at a local maximum of its own effect.
    """
    platoon = single = single.holding(peaks)
    by_size = [peaks]
    while convoy and len(by_size[-1].row):
        platoon = platoon.followed_by(single, len(by_size) * pitch)
        by_size.append(platoon.peaks(floor))
    row = np.concatenate([group.row for group in by_size])
    start = np.concatenate([group.position for group in by_size])
    effect = np.concatenate([group.effect for group in by_size])
    size = np.repeat(np.arange(1, len(by_size) + 1), [len(group.row) for group in by_size])

    ends = start + size * pitch[row]
    order = by_row.order(row, ends)
    row, start, size, effect = row[order], start[order], size[order], effect[order]
    before = by_row.search(row, ends[order], row, start + TOUCH) - 1
    has_room = convoy & (before >= 0) & (row[before] == row)
    total = effect
    while True:
        longer = effect + has_room * total[by_row.best_so_far(row, total)[before]]
        if not (longer > total).any():
            return _Platoons(row, start, size, np.where(has_room, before, -1), total)
        total = np.maximum(total, longer)  # never less, or near ties could take turns for ever


def _row_maxima(row: Ints, effect: Floats, rows: int) -> Floats:
    greatest = np.zeros(rows)
    np.maximum.at(greatest, row, effect)
    return greatest
