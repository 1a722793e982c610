"""A Gumbel distribution fitted to annual maxima, and how far that fit can be trusted."""

import math
from dataclasses import dataclass

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.reliability.distributions import GUMBEL_STD_OVER_SCALE

RESAMPLES = 1999


@dataclass(frozen=True)
class Fit:
    """A Gumbel fit. `locations` and `scales` are its parameters' bootstrap samples."""

    location: float
    scale: float
    distance: float  # Kolmogorov-Smirnov's
    p_value: float
    locations: Floats
    scales: Floats

    def speed(self, return_period: float) -> float:
        return self.location + self.scale * reduced_variate(return_period)

    def interval(self, return_period: float) -> tuple[float, float]:
        """The 95 % confidence interval of the speed with this return period."""
        speeds = self.locations + self.scales * reduced_variate(return_period)
        low, high = np.quantile(speeds, [0.025, 0.975], method="weibull")
        return float(low), float(high)


def fit_gumbel(maxima: Floats, method: str, rng: np.random.Generator) -> Fit:
    """Fit the annual maxima, with a parametric bootstrap whose resamples are fitted likewise.

    Both methods follow a change of location and scale, so standard resamples serve any record,
    and the test and intervals are exact but for the number of resamples.
    """
    location, scale = parameters(maxima, method)
    resamples = rng.gumbel(size=(RESAMPLES, len(maxima)))
    locations, scales = parameters(resamples, method)
    distance = float(ks_distance(maxima, location, scale))
    as_far = np.count_nonzero(ks_distance(resamples, locations, scales) >= distance)
    return Fit(
        float(location),
        float(scale),
        distance,
        p_value=(int(as_far) + 1) / (RESAMPLES + 1),
        locations=location - scale * locations / scales,
        scales=scale / scales,
    )


def parameters(samples: Floats, method: str) -> tuple[Floats, Floats]:
    """The location and scale of each sample, along the last axis, by moments or likelihood."""
    if method == "likelihood":
        from scipy.stats import gumbel_r

        fitted = np.apply_along_axis(lambda sample: np.array(gumbel_r.fit(sample)), -1, samples)
        return fitted[..., 0], fitted[..., 1]
    scale = samples.std(axis=-1, ddof=1) / GUMBEL_STD_OVER_SCALE
    return np.asarray(samples.mean(axis=-1) - np.euler_gamma * scale), np.asarray(scale)


def ks_distance(samples: Floats, location: Floats, scale: Floats) -> Floats:
    """The largest gap between each sample's distribution and its Gumbel one."""
    count = samples.shape[-1]
    fitted = 1 - exceedance((np.sort(samples) - location[..., None]) / scale[..., None])
    step_middles = (np.arange(count) + 0.5) / count
    return np.asarray(np.abs(fitted - step_middles).max(axis=-1) + 0.5 / count)


def exceedance(reduced: Floats) -> Floats:
    """The probability of exceeding location + `reduced` times scale."""
    return np.asarray(-np.expm1(-np.exp(-np.maximum(reduced, -50.0))))


def reduced_variate(return_period: float) -> float:
    """The Gumbel reduced variate of the speed with this return period, in years."""
    return -math.log(-math.log1p(-1 / return_period))
