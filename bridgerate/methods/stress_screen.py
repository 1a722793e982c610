"""The rows that can have the least rating of all, found without placing a vehicle at the rest."""

from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.steel_box.plate_limits import Stress
from bridgerate.checks import Checks, LiveEffects
from bridgerate.methods.factored import Factored
from bridgerate.methods.rating import Factors
from bridgerate.methods.stress_leaders import rating_trials
from bridgerate.methods.stress_safety import Aimed

_FIRST_REACH = 1.08  # the least rating is first taken to be this multiple of its floor
_LIVE_PART = 0.7  # of beta, that live load usually takes at the design point


@runtime_checkable
class Bounded(Protocol):
    """One vehicle's live stresses, where they are costly to find. Both are as Live holds them."""

    def bounds(self) -> Floats:
        """No placing is worse for a row than the worst of these."""

    def among(self, rows: Ints) -> Floats:
        """Those of these rows."""


def screened(checks: Checks, factors: Factors, live: Bounded) -> tuple[Ints, Factored]:
    """Those rows, and their stresses in each placing."""

    def factored(rows: Ints, own: Floats) -> Factored:
        stresses, none = np.zeros((*own.shape[:2], len(checks), own.shape[-1])), np.empty(0)
        stresses[:, :, rows] = own
        return Factored.of(checks, factors, LiveEffects(none, none, none, rows, stresses), rows)

    corners = factored(np.arange(len(checks)), live.bounds())
    count, dead = len(corners.strength) // len(checks), corners.needed(0.0)
    bounds = [_Bound.of(it, dead) for it in _trials(corners, checks, factors)]
    first = [it.floor.argmin() for it in bounds]
    guesses = _compared(bounds, [_FIRST_REACH * it.floor.min() for it in bounds])
    likely = [it.reaching(rf) for it, rf in zip(bounds, guesses, strict=True)]
    rows = np.unique(np.concatenate([first, *likely]) // count)
    stresses = factored(rows, live.among(rows))

    family, tried = np.zeros(len(stresses.strength), np.intp), _trials(stresses, checks, factors)
    least = _compared(bounds, [it.least_ratings(family).min() for it in tried])
    doubtful = [it.reaching(rf) for it, rf in zip(bounds, least, strict=True)]
    more = np.union1d(rows, np.concatenate(doubtful) // count)
    return more, factored(more, live.among(more)) if len(more) > len(rows) else stresses


@dataclass(frozen=True)
class _Bound:
    """`floor` is at most the rating: two sets of stresses need no more together than apart."""

    stresses: Factored
    floor: Floats

    @classmethod
    def of(cls, stresses: Factored, dead: Floats) -> "_Bound":
        growth = stresses.limits.needed(stresses.live, stresses.live)
        return cls(stresses, np.maximum(stresses.strength - dead, 0) / np.maximum(growth, 1e-100))

    def reaching(self, rf: float) -> Ints:
        """Those that are at their limit, or beyond it, under this multiple of the live load."""
        rf = min(max(rf, 0.0), 1e6)
        rows = np.flatnonzero(self.floor <= rf)
        return rows[self.stresses[rows].utilisation(rf) > 1 - 1e-9]


def _trials(stresses: Factored, checks: Checks, factors: Factors) -> list[Factored]:
    """For a target beta, shear is first weighed against direct stress as they scatter."""
    if not isinstance(factors, Aimed):
        return [stresses]
    assert checks.plates
    live = factors.variables[1 + len(factors.variables) // 2 :]
    u = np.array(_LIVE_PART * factors.beta)
    direct, shear = (
        float(live[checks.plates.sources[it]].from_standard(u))
        for it in (Stress.DIRECT, Stress.SHEAR)
    )
    return list(rating_trials(stresses.scaled(1.0, shear / direct)))


def _compared(bounds: list[_Bound], ratings: list[float]) -> list[float]:
    """Trials at one strength share their least rating."""
    strength = np.array([it.stresses.strength[0] for it in bounds])
    return [float(np.array(ratings)[strength == it].min()) for it in strength]
