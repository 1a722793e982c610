"""Checks on combined stresses with a method's factors applied.

s = gamma_DC s_DC + gamma_DW s_DW + RF gamma_L K (s_LL (1 + i) + s_lane)
"""

from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.steel_box.plate_limits import PlateLimits, Stress
from bridgerate.checks import Checks, LiveEffects, with_impact
from bridgerate.methods.rating import Factors

SHEARS = np.array([it >= Stress.SHEAR for it in Stress])[:, None]


@dataclass(frozen=True)
class Factored:
    """Dead stresses lie between `low` and `high`. Stresses run over the first axis."""

    limits: PlateLimits
    strength: Floats
    low: Floats
    high: Floats
    live: Floats

    @classmethod
    def of(cls, checks: Checks, factors: Factors, live: LiveEffects, rows: Ints) -> "Factored":
        """A row for each placing of each of these rows, with the placings of one together."""
        assert checks.plates and live.stresses is not None
        plates, placings = checks.plates[rows], live.stresses.shape[-1]

        def own(value: Floats | float) -> Floats:
            return np.broadcast_to(value, len(checks))[rows]

        ends = [
            (stress * own(full.value), stress * own(np.minimum(full.value, (relief or full).value)))
            for stress, full, relief in (
                (plates.structure, factors.structure, factors.structure_relief),
                (plates.surfacing, factors.surfacing, factors.surfacing_relief),
            )
        ]
        low, high = (pick(*ends[0]) + pick(*ends[1]) for pick in (np.minimum, np.maximum))
        static, without_impact = live.stresses[:, :, rows]
        dynamic = with_impact(static, without_impact, own(factors.impact.value)[:, None])
        response = np.where(SHEARS, own(factors.shear_response.value), own(factors.response.value))
        moving = (own(factors.live.value) * response)[..., None] * dynamic
        strength = own(factors.resistance.value * factors.system.value * checks.resistance)
        each = np.repeat(np.arange(len(rows)), placings)
        flat = moving.reshape(len(Stress), -1)
        return cls(plates.limits[each], strength[each], low[:, each], high[:, each], flat)

    def __getitem__(self, rows: Ints) -> "Factored":
        stresses = (it[:, rows] for it in (self.low, self.high, self.live))
        return Factored(self.limits[rows], self.strength[rows], *stresses)

    def scaled(self, direct: float, shear: float) -> "Factored":
        """With so many times the live stresses of each kind."""
        return replace(self, live=self.live * np.where(SHEARS, shear, direct))

    def needed(self, multiple: Floats | float = 1.0) -> Floats:
        """The yield strength needed with this multiple of the live stresses."""
        live = multiple * self.live
        return self.limits.needed(self.low + live, self.high + live)

    def utilisation(self, multiple: Floats | float = 1.0) -> Floats:
        return self.needed(multiple) / self.strength

    def rating(self) -> Floats:
        """The multiple at which the utilisation is 1."""
        return self.limits.multiple(self.strength, self.low, self.high, self.live)

    def least_ratings(self, family: Ints) -> Floats:
        """The same, but left infinite for rows that are sure not to be their family's least.

        Two sets of stresses together never need more than the sum of what each needs alone.
        """
        spare, growth = self.strength - self.needed(0.0), self.limits.needed(self.live, self.live)
        floor = np.where(spare > 0, spare / np.maximum(growth, 1e-100), -np.inf)
        least = np.full(family.max() + 1, np.inf)
        np.minimum.at(least, family, floor)
        found = np.full(len(floor), np.inf)
        likely = np.flatnonzero(floor == least[family])
        found[likely] = self[likely].rating()
        least[:] = np.inf
        np.minimum.at(least, family, found)
        rest = np.flatnonzero((floor < least[family]) & np.isinf(found))
        found[rest] = self[rest].rating()
        return found
