"""Checks on several effects that act together: stresses in a plate, or thrust with moment.

An array of such effects runs over the components first, and over the checks' rows last.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.checks.limit_states import Quantity
from bridgerate.checks.permanent import PermanentLoad
from bridgerate.codes.clause import Reference

_DOUBLINGS, _BISECTIONS = 40, 60


@dataclass(frozen=True)
class Component:
    """One of the effects that act together."""

    symbol: str
    meaning: str
    quantity: Quantity
    is_shear: bool = False  # it then takes a load test's response ratio in shear


class Coefficient(NamedTuple):
    symbol: str
    value: float
    meaning: str


class Equation(NamedTuple):
    """One row's demand, as an expression in its components' and coefficients' symbols."""

    expression: str
    coefficients: tuple[Coefficient, ...] = ()
    reference: Reference | None = None


class Interaction(ABC):
    """How each row's effects combine into one demand. Utilisation is demand over resistance.

    This one function serves rating factors, FORM and sampling. Where the resistance itself
    depends on the load, the row's resistance is a reference value R_0, and the demand is the effect
    times R_0 over the resistance that the section has under those effects.

    Each effect is a range from `low` to `high`, since permanent load counts for less where it
    relieves. The worst values in the ranges are taken.
    """

    # Whether the demand is convex, and in proportion to the effects. Rows that cannot govern are
    # then known without solving them; otherwise every row is solved.
    convex: bool = False

    @abstractmethod
    def __getitem__(self, rows: Ints) -> Self: ...

    @abstractmethod
    def demand(self, low: Floats, high: Floats) -> Floats:
        """The resistance at which these effects just reach the limit.

        The arrays may have further axes between their first and their last.
        """

    @abstractmethod
    def equation(self, row: int, absent: Collection[str]) -> Equation:
        """For the working. The components with the `absent` symbols are 0, and are not shown."""

    def rating_factor(self, resistance: Floats, low: Floats, high: Floats, live: Floats) -> Floats:
        """The multiple of the live effects at which, with the permanent ones, utilisation is 1.

        It is infinite if there is none. Where permanent load alone is beyond the limit it is not
        positive, even if live load would relieve it: it is the excess over the live demand.
        """
        reserve, live_demand = resistance - self.demand(low, high), self.demand(live, live)
        has_demand = live_demand > 1e-12 * np.abs(resistance)
        rf = np.where(reserve > 0, np.inf, reserve / np.where(has_demand, live_demand, np.inf))
        # Live effects that need nothing alone may still weaken a row for its permanent ones.
        loaded = has_demand if self.convex else live.any(axis=0)
        rows = np.flatnonzero(loaded & (reserve > 0))
        low, high, live = (effects.take(rows, axis=1) for effects in (low, high, live))
        rf[rows] = self[rows].limiting_multiple(resistance[rows], low, high, live)
        return rf

    def limiting_multiple(
        self, resistance: Floats, low: Floats, high: Floats, live: Floats
    ) -> Floats:
        """The rating factor of rows that carry their permanent load, by bisection.

        Once a row has failed, it must not pass again under more of the same live load.
        """

        def excess(multiple: Floats) -> Floats:
            return self.demand(low + multiple * live, high + multiple * live) - resistance

        passing, failing = np.zeros(len(resistance)), np.ones(len(resistance))
        for _ in range(_DOUBLINGS):
            passes = excess(failing) < 0
            if not passes.any():
                break
            passing = np.where(passes, failing, passing)
            failing = np.where(passes, 2 * failing, failing)
        never_fails = excess(failing) < 0
        for _ in range(_BISECTIONS):
            middle = (passing + failing) / 2
            passes = excess(middle) < 0
            passing, failing = np.where(passes, middle, passing), np.where(passes, failing, middle)
        return np.where(never_fails, np.inf, passing)


@dataclass(frozen=True)
class CombinedEffects:
    """What a table of checks holds besides, if each of its rows has several effects."""

    interaction: Interaction
    components: tuple[Component, ...]
    permanent: Mapping[PermanentLoad, Floats]  # with their signs
    # By component:
    sources: tuple[int, ...]  # those with the same number scatter together; numbered from 0
    response: tuple[float, ...]  # measured over computed
    tested: tuple[bool, ...]
    dead_statistics: str = "dead"  # names the bias and COV of dead load
    normal_resistance: bool = False  # whether it is normally distributed, and not lognormally

    def __getitem__(self, rows: Ints) -> "CombinedEffects":
        permanent = {load: effects[:, rows] for load, effects in self.permanent.items()}
        return replace(self, interaction=self.interaction[rows], permanent=permanent)

    def demands_by_load(self) -> dict[PermanentLoad, Floats]:
        """What each permanent load adds to the demand of those before it."""
        added, effects, before = {}, np.zeros(1), np.zeros(1)
        for load, own_effects in self.permanent.items():
            effects = effects + own_effects
            demand = self.interaction.demand(effects, effects)
            added[load], before = demand - before, demand
        return added
