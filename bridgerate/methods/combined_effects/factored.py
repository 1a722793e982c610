"""Combined effects with a method's factors applied. Each of them is

s = gamma_DC s_DC + gamma_DW s_DW + ... + RF gamma_L K (s_LL (1 + i) + s_lane)
"""

from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Self

import numpy as np

from bridgerate.arrays import Flags, Floats, Ints
from bridgerate.checks import Checks, CombinedEffects, Interaction, PermanentLoad, with_impact
from bridgerate.methods.factors import RatingFactors


def statistics_of(load: PermanentLoad, combined: CombinedEffects) -> str:
    """The name of its bias and COV."""
    return load.statistics or combined.dead_statistics


@dataclass(frozen=True)
class FactoredEffects:
    """A case for each row and load position. Effects are by component and case.

    Permanent effects lie in a range, since they count for less where they relieve. `lows` and
    `highs` hold its ends, for each part of the permanent load that scatters independently.
    """

    interaction: Interaction
    is_shear: Flags  # by component
    capacity: Floats
    lows: tuple[Floats, ...]
    highs: tuple[Floats, ...]
    live: Floats

    @classmethod
    def of(cls, checks: Checks, factors: RatingFactors, rows: Ints, concurrent: Floats) -> Self:
        """`concurrent` holds one vehicle's live effects on these rows, as LiveEffects has them.

        The cases of one row lie together.
        """
        assert checks.combined
        combined, dynamic = checks.combined, factors.dynamic

        def in_rows(value: Floats | float) -> Floats:
            return np.broadcast_to(value, len(checks))[rows]

        lows: dict[str, Floats] = {}
        highs: dict[str, Floats] = {}
        for load, effects in combined.permanent.items():
            usual, relief = factors.on(load).usual, factors.on(load).relief
            least = np.minimum(usual.value, (relief or usual).value)
            ends = effects[:, rows] * in_rows(usual.value), effects[:, rows] * in_rows(least)
            part = statistics_of(load, combined)
            lows[part] = lows.get(part, 0.0) + np.minimum(*ends)
            highs[part] = highs.get(part, 0.0) + np.maximum(*ends)
        is_shear = np.array([component.is_shear for component in combined.components])
        response = np.where(
            is_shear[:, None],
            in_rows(dynamic.shear_response.value),
            in_rows(dynamic.response.value),
        )
        static, without_impact = concurrent
        live = with_impact(static, without_impact, in_rows(dynamic.impact.value)[:, None])
        live = (in_rows(factors.live.value) * response)[..., None] * live
        row_of_case = np.repeat(np.arange(len(rows)), concurrent.shape[-1])
        return cls(
            combined.interaction[rows[row_of_case]],
            is_shear,
            factors.capacity(checks)[rows[row_of_case]],
            tuple(low[:, row_of_case] for low in lows.values()),
            tuple(high[:, row_of_case] for high in highs.values()),
            live.reshape(len(is_shear), -1),
        )

    def __len__(self) -> int:
        return len(self.capacity)

    def __getitem__(self, cases: Ints) -> "FactoredEffects":
        return FactoredEffects(
            self.interaction[cases],
            self.is_shear,
            self.capacity[cases],
            tuple(low[:, cases] for low in self.lows),
            tuple(high[:, cases] for high in self.highs),
            self.live[:, cases],
        )

    @cached_property
    def low(self) -> Floats:
        return reduce(np.add, self.lows)

    @cached_property
    def high(self) -> Floats:
        return reduce(np.add, self.highs)

    @property
    def can_be_pruned(self) -> bool:
        """Whether trial loads can show which cases have the least beta."""
        return self.interaction.convex and len(self.lows) == 1

    def scaled(self, direct: float, shear: float) -> "FactoredEffects":
        """With so many times the live shears, and so many times the other live effects."""
        return replace(self, live=self.live * np.where(self.is_shear[:, None], shear, direct))

    def demand(self, multiple: Floats | float = 1.0) -> Floats:
        """The capacity needed for the permanent effects and this multiple of the live ones."""
        live = multiple * self.live
        return self.interaction.demand(self.low + live, self.high + live)

    def live_demand(self) -> Floats:
        """The capacity needed for the live effects alone."""
        return self.interaction.demand(self.live, self.live)

    def utilisation(self, multiple: Floats | float = 1.0) -> Floats:
        return self.demand(multiple) / self.capacity

    def rating_factors(self) -> Floats:
        """The multiple at which the utilisation is 1."""
        return self.interaction.rating_factor(self.capacity, self.low, self.high, self.live)

    def least_rating_factors(self, group: Ints) -> Floats:
        """Rating factors, left infinite for cases that are sure not to be their group's least.

        With a convex interaction, two sets of effects together never need more than the sum of
        what each needs alone, which puts a floor under each rating factor.
        """
        if not self.interaction.convex:
            return self.rating_factors()
        reserve = self.capacity - self.demand(0.0)
        floor = np.where(reserve > 0, reserve / np.maximum(self.live_demand(), 1e-100), -np.inf)
        rf = np.full(len(floor), np.inf)
        likeliest = np.flatnonzero(floor == _least_of_group(group, floor))
        rf[likeliest] = self[likeliest].rating_factors()
        in_doubt = np.flatnonzero((floor < _least_of_group(group, rf)) & np.isinf(rf))
        rf[in_doubt] = self[in_doubt].rating_factors()
        return rf


def worst_of_each(group: Ints, value: Floats) -> Ints:
    """The case with each group's least value; of equal ones, the first."""
    value = value.astype(np.float32)
    cases = np.flatnonzero(value == _least_of_group(group, value))
    return cases[np.unique(group[cases], return_index=True)[1]]


def _least_of_group(group: Ints, value: Floats) -> Floats:
    """For each case, the least value in its group."""
    least = np.full(group.max() + 1, np.inf, value.dtype)
    np.minimum.at(least, group, value)
    return least[group]
