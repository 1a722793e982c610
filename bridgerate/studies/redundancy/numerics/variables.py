"""The random variables of a system: many strengths, one dead load and one live load.

A point `u` in standard normal space holds, in order: the part that all strengths have in common,
each strength's independent part, the dead load, and the live load.
"""

from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats, Ints


@dataclass(frozen=True)
class RandomVariables:
    """The multipliers on nominal values. Dead load is normal, and the others are lognormal.

    The methods take points `u` whose second axis runs over the variables.
    """

    strength_median: Floats  # by strength variable
    strength_log_std: Floats
    correlation: float  # of the logarithms of any two strengths
    dead_mean: float
    dead_std: float
    live_median: float
    live_log_std: float

    @property
    def dimensions(self) -> int:
        """The number of axes of standard normal space."""
        return len(self.strength_median) + 3

    @property
    def strength_weights(self) -> tuple[float, float]:
        """The weights of a strength's common part and of its independent part."""
        return self.correlation**0.5, (1 - self.correlation) ** 0.5

    def strengths(self, u: Floats, numbers: Ints) -> Floats:
        """The multipliers on the strengths with these numbers, which are all that `u` holds."""
        common, independent = self.strength_weights
        normal = common * u[:, :1] + independent * u[:, 1:-2]
        return self.strength_median[numbers] * np.exp(self.strength_log_std[numbers] * normal)

    def dead(self, u: Floats) -> Floats:
        """The multiplier on dead load, which is never negative."""
        return np.maximum(self.dead_mean + self.dead_std * u[:, -2], 0.0)

    def live(self, u: Floats) -> Floats:
        """The multiplier on live load."""
        return self.live_median * np.exp(self.live_log_std * u[:, -1])
