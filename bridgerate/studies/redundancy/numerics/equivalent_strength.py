"""The load at which a reliability index reaches its target, by the two-point fit of Cho, Lee and
Lim: P = Z exp(-Omega beta).
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bridgerate.arrays import Floats

STEP = 1.25  # the two loads are neighbouring powers of this, times the vehicle
LEAST = 1e-3  # of the vehicle; a smaller strength counts as none
_MOST_STEPS = 200

Point = tuple[Floats | float, Floats | float]  # a load and its beta


class Fit(NamedTuple):
    """The load read from the curve, and that which really has the target beta."""

    load: float
    direct: float


def load_at(beta: float | Floats, first: Point, second: Point) -> Floats:
    """On the curve through two points."""
    omega = np.log(second[0] / first[0]) / (first[1] - second[1])
    return np.asarray(first[0] * np.exp(omega * (first[1] - beta)))


def beta_at(load: float, first: Point, second: Point) -> float:
    """On the same curve."""
    along = np.log(load / first[0]) / np.log(second[0] / first[0])
    return float(first[1] + along * (second[1] - first[1]))


def step_below(load: Floats | float) -> Floats:
    """The lower of the two loads that bracket this one."""
    return np.asarray(STEP ** np.floor(np.log(np.maximum(load, LEAST)) / math.log(STEP)))


def fit(beta_of: Callable[[float], float], target: float, guess: float) -> Fit | None:
    """None if even the least load falls short of the target."""

    def point(load: float) -> tuple[float, float]:
        return load, beta_of(load)

    light = point(float(step_below(guess)))
    if light[1] <= target and beta_of(LEAST) <= target:
        return None
    heavy = point(light[0] * STEP)
    for _ in range(_MOST_STEPS):
        if light[1] <= target:
            light, heavy = point(light[0] / STEP), light
        elif heavy[1] > target:
            light, heavy = heavy, point(heavy[0] * STEP)
        else:
            break
    load = direct = float(load_at(target, light, heavy))
    for _ in range(2):
        nearer = point(direct)
        light, heavy = (nearer, heavy) if nearer[1] > target else (light, nearer)
        direct = float(load_at(target, light, heavy))
    return Fit(load, direct)
