"""Influence surfaces of a deck, at equal steps along it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.mechanics.grids.stepped_loads import Lines

_COARSER = 3


@dataclass(frozen=True)
class Surfaces:
    """The influence of a force and of a torque on each girder.

    `values` is by section, step, effect and load (two for each girder). Each section's steps are
    shifted so that the one numbered `section_step` falls on it, at `x`. An effect jumps there:
    `values` holds the mean of the two sides, and `jumps` what each side differs from that.
    """

    values: Lines
    jumps: Floats
    section_step: Ints
    x: Floats
    step: float

    @property
    def steps(self) -> int:
        return int(self.values.shape[1])

    def __getitem__(self, sections: Ints) -> "Surfaces":
        values, jumps = self.values[sections], self.jumps[sections]
        return Surfaces(values, jumps, self.section_step[sections], self.x[sections], self.step)

    @cached_property
    def coarse(self) -> "Surfaces":
        """The surfaces at the steps with which places across the deck are compared."""
        times = _COARSER
        steps = self.section_step[:, None] % times + np.arange(0, self.steps, times)
        values = self.values[np.arange(len(steps))[:, None], np.minimum(steps, self.steps - 1)]
        values[steps >= self.steps] = 0
        return Surfaces(values, self.jumps, self.section_step // times, self.x, self.step * times)

    def mixed(self, rows: Ints, mix: Floats, spread: Floats) -> tuple[Lines, Floats]:
        """A line for each case of each of these sections: a mix of effects, under a unit load that
        is spread so. A load on the section takes the worse side; that side's jumps come too.
        """
        spread = np.broadcast_to(spread, (*mix.shape[:2], spread.shape[-1]))
        weights = mix.astype(np.float32)[..., None] * spread.astype(np.float32)[:, :, None]
        values = self.values[rows].reshape(len(rows), self.steps, -1)
        lines = np.empty((self.steps, *mix.shape[:2]), np.float32)
        np.matmul(values, weights.reshape(*mix.shape[:2], -1).swapaxes(1, 2), lines.swapaxes(0, 1))
        jumps = spread @ self.jumps[rows].swapaxes(1, 2)
        jump = (jumps * mix).sum(axis=-1)
        lines[self.section_step[rows], np.arange(len(rows))] += np.abs(jump)
        return lines.reshape(self.steps, -1), jumps * np.sign(jump)[..., None]

    def under_uniform(self, rows: Ints, loaded: Flags, spread: Floats, jumps: Floats) -> Floats:
        """Each case's effects under a unit load on the steps that are `loaded`."""
        values = self.values[rows]
        sums = loaded.astype(np.float32) @ values.reshape(len(rows), self.steps, -1)
        effects = np.einsum("rcel,rcl->rce", sums.reshape(*jumps.shape, -1), spread)
        on_section = loaded[np.arange(len(rows)), :, self.section_step[rows]]
        total: Floats = self.step * (effects + on_section[..., None] * jumps)
        return total
