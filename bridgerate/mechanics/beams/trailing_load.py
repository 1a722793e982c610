"""The exact greatest effect of axles that draw a uniform load of any length behind them."""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.mechanics.beams import by_row
from bridgerate.mechanics.beams.beam import InfluenceLines
from bridgerate.mechanics.beams.effect_curves import effect_curves
from bridgerate.mechanics.beams.trains import Load, Train


@dataclass(frozen=True)
class TrailingLoad:
    """Axles with an unbroken uniform load that begins `gap` behind them, and ends where is worst.

    It is an endless load, less another that begins where the train ends. Either the two begin
    together, which leaves the axles alone, or each stands at a local maximum of its own effect.
    """

    axles: Train
    gap: float
    intensity: float

    def greatest(self, lines: InfluenceLines) -> Floats:
        """The greatest effect on each line, in either direction."""
        effect: Floats = np.maximum(self._best(lines, 1)[0], self._best(lines, -1)[0])
        return effect

    def worst_position(self, line: InfluenceLines) -> Train:
        """The loads where they have that effect on one line, measured along the beam."""
        options = [(self._best(line, way)[:, 0], way) for way in (1, -1)]
        (_, begins, ends), way = max(options, key=lambda option: option[0][0])
        axles = self.axles.moved(begins - self.gap - self.axles.length).loads
        first, last = np.sort(way * line.knots[0])[[0, -1]]
        begins, ends = max(begins, first), min(ends, last)
        tail = [Load(self.intensity * (ends - begins), begins, ends - begins)] * bool(ends > begins)
        loads = [*axles, *tail]
        if way < 0:
            loads = [Load(load.weight, -load.end, load.length) for load in reversed(loads)]
        return Train(tuple(loads)).moved(line.sections[0])

    def _best(self, lines: InfluenceLines, way: int) -> Floats:
        """By line: the effect, and where the uniform load begins and ends. Both are measured
        from the section towards the train's rear, which lies to the right if `way` is 1.
        """
        reach = float(np.abs(lines.knots).max())
        lead, endless = self.axles.length + self.gap, 2 * reach + 1
        tail = Load(self.intensity * endless, lead, endless)

        def options(train: Train, begins: float) -> tuple[Ints, Floats, Floats]:
            row, front, effect = _candidates(lines, train, way)
            keep = front + begins > -reach - 0.5  # the endless load's far end is off the beam
            return row[keep], front[keep] + begins, effect[keep]

        row, begins, effect = options(Train((*self.axles.loads, tail)), lead)
        cut_row, ends, relief = options(Train((Load(-tail.weight, 0.0, endless),)), 0.0)
        # A train may also end beyond the beam, which takes nothing off.
        all_lines = np.arange(len(lines))
        cut_row = np.concatenate([cut_row, all_lines])
        ends = np.concatenate([ends, np.full(len(lines), 2 * endless + lead)])
        relief = np.concatenate([relief, np.zeros(len(lines))])

        # Going from the rear forwards, the best place so far at which the train may end.
        order = np.lexsort((-ends, cut_row))
        best = order[by_row.best_so_far(cut_row[order], relief[order])]
        behind = by_row.search(cut_row[order], -ends[order], row, -begins)
        cut = best[behind - 1]

        alone_row, front, alone = _candidates(lines, self.axles, way)
        rows = np.concatenate([all_lines, row, alone_row])
        candidates = np.hstack(
            [
                np.zeros((3, len(lines))),
                [effect + relief[cut], begins, ends[cut]],
                [alone, front + lead, front + lead],
            ]
        )
        ranked = np.lexsort((candidates[0], rows))
        return candidates[:, ranked[np.searchsorted(rows[ranked], all_lines, side="right") - 1]]


def _candidates(lines: InfluenceLines, train: Train, way: int) -> tuple[Ints, Floats, Floats]:
    """Each local maximum: its line, the position of the train's front, and the effect."""
    peaks = effect_curves(lines, [train if way > 0 else train.turned()]).peaks(-np.inf)
    front = peaks.position if way > 0 else -(peaks.position + train.length)
    return peaks.row, front, peaks.effect
