"""What the forward and the inverse search in standard normal space have in common.

Points are arrays of shape (n_variables, ..., count), with one problem to each last index.
"""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from bridgerate.arrays import Flags, Floats
from bridgerate.reliability.distributions import Distribution, to_physical

Function = Callable[[Floats], Floats]

MAX_ITERATIONS = 200
TOLERANCE = 1e-5  # on the design point's direction, in radians; beta's error goes as its square
SMALLEST_STEP = 1e-9  # as a fraction of the full step: a search that needs less has stalled
_DIFFERENCE = 1e-7
_RINGS = ((np.pi / 6, 1.1), (np.pi / 3, 1.5), (np.pi / 2, 1.5))  # angle, reach


def in_standard_space(function: Function, variables: Sequence[Distribution]) -> Function:
    return lambda u: function(to_physical(variables, u))


def dot(a: Floats, b: Floats) -> Floats:
    product: Floats = np.add.reduce(a * b)
    return product


def length(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def linearise(function: Function, u: Floats) -> tuple[Floats, Floats, Floats]:
    """The value, the steepest slope and the unit vector downhill, from one call.

    The vector is NaN where the function is flat or undefined.
    """
    n = len(u)
    values = function(u[:, None] + np.eye(n, n + 1, 1)[..., None] * _DIFFERENCE)
    fall = values[0] - values[1:]
    size = length(fall)
    return values[0], size / _DIFFERENCE, fall / size


def secant_gain(moved: Floats, change: Floats) -> Floats:
    """The multiple of a residual that cancels it, given its `change` over the last move.

    Plain iteration uses 1, which oscillates on a convex surface and creeps on a concave one.
    """
    gain = dot(moved, change) / dot(change, change)
    return np.where(gain > 0, np.minimum(gain, 20.0), np.where(gain < 0, 4.0, 1.0))


def rival_starts(margin: Function, u: Floats) -> Iterator[tuple[Floats, Flags]]:
    """Look around the origin for rivals to the local optimum `u`.

    A probe is suspect if it has no `margin` although the tangent plane at `u` leaves it one. For
    each ring of probes with a suspect, yields each problem's worst probe and whether it is one.
    """
    squared = dot(u, u)
    for probes in _rings(u):
        short_of_plane = dot(probes, u[:, None]) < 0.97 * squared - TOLERANCE
        margins = np.where(short_of_plane, margin(probes), np.inf)
        rivalled = ~(margins.min(axis=0) >= 0)
        if rivalled.any():
            yield probes[:, margins.argmin(axis=0), np.arange(u.shape[1])], rivalled


def _rings(u: Floats) -> Iterator[Floats]:
    """Points farther out than `u`: turned towards each axis, opposite, and on nearby diagonals."""
    radius = length(u)
    unit = u / np.maximum(radius, 1e-300)
    axes = np.eye(len(u))[..., None]
    across = axes - unit[:, None] * unit
    across *= radius / np.maximum(length(across), 1e-9)
    across = np.concatenate([across, -across], axis=1)
    for angle, reach in _RINGS:
        yield reach * math.cos(angle) * u[:, None] + reach * math.sin(angle) * across
    diagonals = np.sign(u)[:, None] * (1 - axes)
    diagonals *= 1.3 * radius / np.maximum(length(diagonals), 1.0)
    yield np.concatenate([-1.1 * u[:, None], diagonals], axis=1)


def crossing(margin: Function, outside: Floats) -> tuple[Floats, Floats]:
    """The points just before and just past `margin` = 0, from the origin to each of `outside`."""
    low, high = np.zeros(outside.shape[1:]), np.ones(outside.shape[1:])
    for _ in range(10):
        middle = (low + high) / 2
        inside = margin(middle * outside) >= 0
        low, high = np.where(inside, middle, low), np.where(inside, high, middle)
    return low * outside, high * outside
