"""The equivalent strength: the load at which a reliability index reaches its target.

Cho, Lee and Lim read it from the curve P = Z exp(-Omega beta) through two points. Here the load P
is a multiple of the vehicle.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bridgerate.arrays import Floats

LOAD_STEP = 1.25  # the two points' loads are neighbouring powers of this
LEAST_LOAD = 1e-3  # a smaller strength counts as none
_MOST_STEPS = 200


class CurvePoint(NamedTuple):
    """A load P, and the reliability index under it."""

    load: Floats | float
    beta: Floats | float


class EquivalentStrength(NamedTuple):
    """The load that is read from the two-point curve, and that which really has the target beta."""

    fitted: float
    direct: float


def load_at(beta: float | Floats, first: CurvePoint, second: CurvePoint) -> Floats:
    """The load that has this beta, on the curve through the two points."""
    omega = np.log(second.load / first.load) / (first.beta - second.beta)
    return np.asarray(first.load * np.exp(omega * (first.beta - beta)))


def beta_at(load: float, first: CurvePoint, second: CurvePoint) -> float:
    """The beta under this load, on the curve through the two points."""
    along = np.log(load / first.load) / np.log(second.load / first.load)
    return float(first.beta + along * (second.beta - first.beta))


def step_below(load: Floats | float) -> Floats:
    """The lower of the two powers of the load step that bracket this load."""
    power = np.floor(np.log(np.maximum(load, LEAST_LOAD)) / math.log(LOAD_STEP))
    return np.asarray(LOAD_STEP**power)


def two_point_fit(
    beta_under: Callable[[float], float], target: float, guess: float
) -> EquivalentStrength | None:
    """The strength at the target beta, or None if even the least load falls short of that."""

    def point(load: Floats | float) -> CurvePoint:
        return CurvePoint(float(load), beta_under(float(load)))

    light = point(step_below(guess))
    if light.beta <= target and beta_under(LEAST_LOAD) <= target:
        return None
    heavy = point(light.load * LOAD_STEP)
    for _ in range(_MOST_STEPS):
        if light.beta <= target:
            light, heavy = point(light.load / LOAD_STEP), light
        elif heavy.beta > target:
            light, heavy = heavy, point(heavy.load * LOAD_STEP)
        else:
            break
    fitted = direct = float(load_at(target, light, heavy))
    for _ in range(2):
        nearer = point(direct)
        light, heavy = (nearer, heavy) if nearer.beta > target else (light, nearer)
        direct = float(load_at(target, light, heavy))
    return EquivalentStrength(fitted, direct)
