"""The limit states of a steel box's plates, each as the yield strength that its stresses need.

After Cho, Choi and Min, "Reliability-Based Assessment of Safety and Residual Load
Carrying-Capacity of Curved Steel-Box Ramp Bridges". Utilisation is that strength over the one
that the plate has. Every form is convex, and in proportion to the stresses.

Each stress is a range from `low` to `high`, since dead load may count for less where it relieves,
and the worst value in the range is taken. Arrays run over stresses first, and over rows last.
"""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import accumulate

import numpy as np

from bridgerate.arrays import Floats, Ints

COEFFICIENTS = 6  # the most that a form has
_MOST_STEPS = 200


class Stress(IntEnum):
    DIRECT = 0  # along the bridge, the mean over a plate; tension is positive
    BENDING = 1  # along the bridge, at a web panel's edge, less the mean
    TRANSVERSE = 2
    SHEAR = 3  # in a flange, from torsion alone
    JUNCTION = 4  # in a flange where it meets a web, from shear force


class Form(IntEnum):
    FLANGE_YIELD = 0
    WEB_YIELD = 1
    WEB_BUCKLING = 2
    STIFFENER = 3
    SEPARATE = 4
    ELLIPSE = 5


def curvature_effect(panel: float, thickness: float, radius: float, sign: float = 1.0) -> float:
    """E = 1 + c + c^2, with c = 3 b^2 / (4 r t). The paper's table takes the other sign of c."""
    c = 3 * panel**2 / (4 * radius * thickness)
    return 1 + sign * c + c * c


def _size(low: Floats, high: Floats, stress: Stress) -> Floats:
    size: Floats = np.maximum(high[stress], -low[stress])
    return size


def _compression(low: Floats, high: Floats, either_sign: Floats) -> Floats:
    """Tension counts as none, unless `either_sign` is 1."""
    squeezed: Floats = np.maximum(-low[Stress.DIRECT], either_sign * high[Stress.DIRECT])
    return squeezed


def _shear(low: Floats, high: Floats) -> Floats:
    return _size(low, high, Stress.SHEAR) + 0.5 * _size(low, high, Stress.JUNCTION)


def _edge(low: Floats, high: Floats) -> Floats:
    return _size(low, high, Stress.DIRECT) + _size(low, high, Stress.BENDING)


def _flange_yield(low: Floats, high: Floats, k: Floats) -> Floats:
    """E s^2 + 3 t^2 = Y^2."""
    squared: Floats = k[0] * _size(low, high, Stress.DIRECT) ** 2 + 3 * _shear(low, high) ** 2
    return np.sqrt(squared)


def _web_yield(low: Floats, high: Floats, k: Floats) -> Floats:
    """s_e^2 + s_2^2 - s_e s_2 + 3 t^2 = Y^2, with s_e = s_1 + k s_b at the worse edge."""
    bending = k[0] * _size(low, high, Stress.BENDING)
    corners = [
        s_e * (s_e - s_2) + s_2 * s_2
        for s_e in (low[Stress.DIRECT] - bending, high[Stress.DIRECT] + bending)
        for s_2 in (low[Stress.TRANSVERSE], high[Stress.TRANSVERSE])
    ]
    worst = np.maximum(np.maximum(*corners[:2]), np.maximum(*corners[2:]))
    strength: Floats = np.sqrt(worst + 3 * _size(low, high, Stress.SHEAR) ** 2)
    return strength


def _web_buckling(low: Floats, high: Floats, k: Floats) -> Floats:
    """a / Y + b / Y^2 = 1. Here k_1 and k_b include their factor of 1 - rho."""
    k_1, k_2, k_b, k_q, _, either_sign = k
    a = np.sqrt(
        (_compression(low, high, either_sign) / k_1) ** 2
        + (_size(low, high, Stress.TRANSVERSE) / k_2) ** 2
    )
    b = (_size(low, high, Stress.BENDING) / k_b) ** 2
    b += 3 * (_size(low, high, Stress.SHEAR) / k_q) ** 2
    strength: Floats = a / 2 + np.sqrt(a * a / 4 + b)
    return strength


def _stiffener(low: Floats, high: Floats, k: Floats) -> Floats:
    """The worse of s_a + 2.5 t_1 k_s1 = k_l1 Y_s and s_a + 2.5 t_1 k_s2 = k_l2 sqrt(Y^2 - 3 t^2).

    Here k_l1 includes the stiffener's strength over the flange's.
    """
    k_l1, k_l2, k_s1, k_s2, _, either_sign = k
    s_a, t_1 = _compression(low, high, either_sign), 2.5 * _size(low, high, Stress.SHEAR)
    plate = np.sqrt(((s_a + t_1 * k_s2) / k_l2) ** 2 + 3 * _shear(low, high) ** 2)
    strength: Floats = np.maximum((s_a + t_1 * k_s1) / k_l1, plate)
    return strength


def _separate(low: Floats, high: Floats, k: Floats) -> Floats:
    """s = Y, or k t = Y."""
    strength: Floats = np.maximum(_edge(low, high), k[0] * _shear(low, high))
    return strength


def _ellipse(low: Floats, high: Floats, k: Floats) -> Floats:
    """(s / Y)^2 + (k t / Y)^2 = m."""
    strength: Floats = np.sqrt((_edge(low, high) ** 2 + (k[0] * _shear(low, high)) ** 2) / k[1])
    return strength


_FORMS: tuple[Callable[[Floats, Floats, Floats], Floats], ...] = (
    *(_flange_yield, _web_yield, _web_buckling, _stiffener),
    *(_separate, _ellipse),
)


@dataclass(frozen=True)
class PlateLimits:
    """A form and its coefficients for each row."""

    form: Ints
    coefficients: Floats

    def __getitem__(self, rows: Ints) -> "PlateLimits":
        return PlateLimits(self.form[rows], self.coefficients.take(rows, axis=1))

    def needed(self, low: Floats, high: Floats) -> Floats:
        """The yield strength at which these stresses just reach the limit."""
        strength = np.empty(low.shape[1:])
        for form, rows, k in self._by_form:
            strength[..., rows] = _FORMS[form](low[..., rows], high[..., rows], k)
        return strength

    def multiple(self, strength: Floats, low: Floats, high: Floats, live: Floats) -> Floats:
        """The multiple of the live stresses that, with the dead ones, needs this strength.

        It is infinite if there is none. Where dead load alone is beyond the limit it is not
        positive, even if live load would relieve it: it is the excess over the live stresses.
        """
        spare, growth = strength - self.needed(low, high), self.needed(live, live)
        grows = growth > 1e-12 * np.abs(strength)
        growth = np.where(grows, growth, np.inf)
        found = np.where(spare > 0, np.inf, spare / growth)
        rows = np.flatnonzero(grows & (spare > 0))
        limits, strength = self[rows], strength[rows]
        low, high, live = (it.take(rows, axis=1) for it in (low, high, live))

        def excess(multiple: Floats) -> Floats:
            return limits.needed(low + multiple * live, high + multiple * live) - strength

        # On a convex curve, secants from beyond the only root close in on it without passing it.
        near = (strength + limits.needed(-high, -low)) / growth[rows]
        far, beyond = 2 * near, excess(2 * near)
        for _ in range(_MOST_STEPS):
            over = excess(near)
            moving = (over > 1e-13 * strength) & (beyond > over)
            if not moving.any():
                break
            step = np.where(moving, over * (far - near) / np.where(moving, beyond - over, 1), 0)
            near, far, beyond = near - step, near, over
        found[rows] = near
        return found

    @cached_property
    def _by_form(self) -> list[tuple[int, Ints | slice, Floats]]:
        """Rows that are in order of form are taken as slices, which costs no copies."""
        counts, ordered = np.bincount(self.form).tolist(), (self.form[1:] >= self.form[:-1]).all()
        parts: list[tuple[int, Ints | slice, Floats]] = []
        for form, (count, end) in enumerate(zip(counts, accumulate(counts), strict=True)):
            if count:
                rows = slice(end - count, end) if ordered else np.flatnonzero(self.form == form)
                parts.append((form, rows, self.coefficients[:, rows]))
        return parts
