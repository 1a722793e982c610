"""Rating factors of checks on combined stresses, with the vehicle in its worst placing."""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.checks import Checks, LiveEffects
from bridgerate.methods.factored import Factored
from bridgerate.methods.rating import Factors
from bridgerate.methods.stress_leaders import first_of_each, rating_leaders
from bridgerate.methods.stress_safety import Aimed, StressMargins
from bridgerate.methods.stress_screen import Bounded, screened


@dataclass(frozen=True)
class Governing:
    """The row and placing with each group's least rating factor, and the stresses there."""

    rows: Ints
    placings: Ints
    stresses: Factored
    rf: Floats


def governing(checks: Checks, factors: Factors, live: LiveEffects, group: Ints) -> Governing:
    """With a target beta, the stresses returned are those of the design point."""
    assert checks.plates
    if isinstance(live, Bounded) and not group.any():
        loaded, stresses = screened(checks, factors, live)
    else:
        loaded = np.flatnonzero(live.static > 0)
        stresses = Factored.of(checks, factors, live, loaded)
    count = len(stresses.strength) // len(loaded)
    family = np.repeat(group[loaded], count)
    if isinstance(factors, Aimed):
        tried = rating_leaders(stresses, family)
        margins = StressMargins.on(stresses[tried], checks.plates.sources, factors.variables)
        rf, point = margins.rating(factors.beta)
        stresses, family = margins.at(point), family[tried]
    else:
        tried, rf = np.arange(len(family)), stresses.least_ratings(family)
    worst = first_of_each(family, rf)
    return Governing(
        loaded[tried[worst] // count], tried[worst] % count, stresses[worst], rf[worst]
    )
