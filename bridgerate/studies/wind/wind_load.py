"""Kim and Lee's wind load factor, and the wind load's statistics that go into it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.distributions import Gumbel, Lognormal
from bridgerate.studies.wind import extremes

SAMPLES = 1_000_000
_NODES = np.linspace(-8.0, 8.0, 161)  # of a standard normal variable, for the trapezoid rule


def load_factor(bias: float, cov: float, beta: float) -> float:
    """The load that is exceeded with probability Phi(-beta), over the nominal one.

    gamma = bias (1 - cov (sqrt(6) / pi) (ln(-ln Phi(beta)) + 0.5772...))
    """
    return float(Gumbel(bias, bias * cov).from_standard(np.array([beta]))[0])


@dataclass(frozen=True)
class LifetimeLoad:
    """The design life's largest pressure over the nominal one: (V / V_n)^2 times coefficients.

    `location` and `scale` are those of a year's largest speed; several stand for as many equally
    likely climates. The coefficients are independent, each over its nominal value.
    """

    location: Floats
    scale: Floats
    design_life: int
    nominal_speed: float
    coefficients: Sequence[Lognormal]

    def simulate(self, rng: np.random.Generator) -> Floats:
        climate = rng.integers(self.location.size, size=SAMPLES)
        speed = rng.gumbel(self._lifetime_location[climate], self.scale[climate])
        load = (np.maximum(speed, 0.0) / self.nominal_speed) ** 2
        for coefficient in self.coefficients:
            load *= coefficient.from_standard(rng.standard_normal(SAMPLES))
        return np.asarray(load)

    def quantile(self, beta: float) -> float:
        """The load exceeded with probability Phi(-beta). Integrated, as few draws get that far."""
        from scipy.optimize import brentq
        from scipy.special import ndtr

        # A product of independent lognormals is lognormal.
        mean = math.prod(float(coefficient.mean) for coefficient in self.coefficients)
        cov = math.sqrt(
            math.prod(1 + float(coefficient.cov) ** 2 for coefficient in self.coefficients) - 1
        )
        product = Lognormal(mean, mean * cov).from_standard(_NODES)[:, None]
        weights = np.exp(-(_NODES**2) / 2)

        def excess(log_load: float) -> float:
            speed = self.nominal_speed * np.sqrt(math.exp(log_load) / product)
            chances = extremes.exceedance((speed - self._lifetime_location) / self.scale)
            chance = np.average(chances.mean(axis=1), weights=weights)
            return math.log(max(chance, 1e-300) / ndtr(-beta))

        return math.exp(brentq(excess, -10.0, 20.0, xtol=1e-7))

    @property
    def _lifetime_location(self) -> Floats:
        return self.location + self.scale * math.log(self.design_life)
