"""The girder distribution formulas of AASHTO LRFD, in its own units of feet and inches."""

import math
from dataclasses import dataclass, replace

from bridgerate.units import FOOT, INCH

_RANGES = {
    "spacing": (3.5 * FOOT, 16 * FOOT),
    "slab_thickness": (4.5 * INCH, 12 * INCH),
    "span": (20 * FOOT, 240 * FOOT),
}
_STIFFNESS = (1e4 * INCH**4, 7e6 * INCH**4)


@dataclass(frozen=True)
class Bay:
    """What the girder formulas depend on. `stiffness` is K_g = n (I + A e^2)."""

    spacing: float
    slab_thickness: float
    span: float
    stiffness: float

    @property
    def stiffness_ratio(self) -> float:
        return self.stiffness / (self.span * self.slab_thickness**3)

    def interior_share(self, shear: bool, lanes: int) -> float:
        """With the presence factor."""
        s, length, k = self.spacing / FOOT, self.span / FOOT, self.stiffness_ratio**0.1
        if shear:
            return 0.36 + s / 25 if lanes == 1 else 0.2 + s / 12 - (s / 35) ** 2
        if lanes == 1:
            return float(0.06 + (s / 14) ** 0.4 * (s / length) ** 0.3 * k)
        return float(0.075 + (s / 9.5) ** 0.6 * (s / length) ** 0.2 * k)

    def skew_factor(self, skew: float) -> float:
        """On shear."""
        return float(1 + 0.2 * self.stiffness_ratio**-0.3 * math.tan(skew))

    def clamped(self) -> "Bay":
        """The nearest bay within the formulas' range. A greater stiffness is kept: it is worse."""
        within = {k: min(max(getattr(self, k), a), b) for k, (a, b) in _RANGES.items()}
        return replace(self, **within, stiffness=max(self.stiffness, _STIFFNESS[0]))

    def out_of_range(self) -> list[str]:
        """Each dimension that the formulas do not cover, in words."""
        outside = [
            f"{key.replace('_', ' ')} {getattr(self, key):.3g} m (range {low:.3g} to {high:.3g} m)"
            for key, (low, high) in _RANGES.items()
            if not low * (1 - 1e-9) <= getattr(self, key) <= high * (1 + 1e-9)
        ]
        if not _STIFFNESS[0] <= self.stiffness <= _STIFFNESS[1]:
            low, high = _STIFFNESS
            outside.append(
                f"a stiffness K_g of {self.stiffness:.3g} m4 (range {low:.2g} to {high:.2g})"
            )
        return outside
