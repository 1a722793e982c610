"""Random variables, each given by its mean and standard deviation.

A distribution is a map from a standard normal value to its own quantile. The maps work from the
nearer tail, so they stay accurate where the probability itself would round to 1. Parameters are
floats, or arrays with one entry per problem. A deviation of 0 makes any of them a constant.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.errors import InputError

Parameter = float | Floats

GUMBEL_STD_OVER_SCALE = np.pi / 6**0.5
_KNOTS = np.linspace(-9.0, 9.0, 1001)


@dataclass(frozen=True)
class Distribution(ABC):
    mean: Parameter
    std: Parameter

    def __post_init__(self) -> None:
        if not (np.isfinite(self.mean) & np.isfinite(self.std)).all():
            raise InputError("the mean and the standard deviation must be finite numbers")
        if np.less(self.std, 0).any():
            raise InputError("a standard deviation cannot be negative")

    @abstractmethod
    def from_standard(self, u: Floats) -> Floats:
        """The value that is exceeded as often as a standard normal variable exceeds `u`."""


class _Positive(Distribution):
    """A distribution of positive values only."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if (np.less(self.mean, 0) | (np.equal(self.mean, 0) & np.greater(self.std, 0))).any():
            raise InputError(f"a {type(self).__name__.lower()} variable needs a positive mean")

    @cached_property
    def cov(self) -> Floats:
        return np.asarray(self.std / np.where(self.mean, self.mean, 1.0))


class Normal(Distribution):
    def from_standard(self, u: Floats) -> Floats:
        return self.mean + self.std * u


class Constant(Normal):
    def __init__(self, value: Parameter) -> None:
        super().__init__(value, 0.0)


class Lognormal(_Positive):
    @cached_property
    def median(self) -> Floats:
        return self.mean / np.hypot(1, self.cov)

    @cached_property
    def log_std(self) -> Floats:
        return np.sqrt(np.log1p(self.cov**2))

    def from_standard(self, u: Floats) -> Floats:
        return self.median * np.exp(self.log_std * u)


class Gumbel(Distribution):
    """The distribution of largest values (extreme value type I)."""

    def from_standard(self, u: Floats) -> Floats:
        scale = self.std / GUMBEL_STD_OVER_SCALE
        return self.mean - scale * (np.euler_gamma + _log_unit_exponential(-u))


class Weibull(_Positive):
    """The distribution of smallest values, with two parameters: the lower limit is 0."""

    @cached_property
    def _scale_and_exponent(self) -> tuple[Floats, Floats]:
        """The scale, and e = 1 / shape from 1 + cov^2 = Gamma(1 + 2 e) / Gamma(1 + e)^2."""
        from scipy.special import gamma, gammaln

        target = np.log1p(self.cov**2)
        low, high = np.zeros_like(target), np.sqrt(target) + target
        for _ in range(60):
            middle = (low + high) / 2
            above = gammaln(1 + 2 * middle) - 2 * gammaln(1 + middle) > target
            low, high = np.where(above, low, middle), np.where(above, middle, high)
        return self.mean / gamma(1 + high), high

    def from_standard(self, u: Floats) -> Floats:
        scale, exponent = self._scale_and_exponent
        return scale * np.exp(exponent * _log_unit_exponential(u))


class Gamma(_Positive):
    def from_standard(self, u: Floats) -> Floats:
        """The quantile. The exact one is slow, so a single variable reads it from a spline."""
        if np.ndim(self.cov) or not 0 < self.cov < 3:
            return self._exact(u)
        near = np.clip(u, _KNOTS[0], _KNOTS[-2])
        piece = ((near - _KNOTS[0]) / (_KNOTS[1] - _KNOTS[0])).astype(np.intp)
        a, b, c, d = self._log_spline.take(piece, axis=1, mode="clip")
        offset = near - _KNOTS.take(piece, mode="clip")
        value: Floats = np.exp(((a * offset + b) * offset + c) * offset + d)
        far = near != u
        if far.any():
            value[far] = self._exact(u[far])
        return value

    @cached_property
    def _log_spline(self) -> Floats:
        from scipy.interpolate import CubicSpline

        return np.asarray(CubicSpline(_KNOTS, np.log(self._exact(_KNOTS))).c)

    def _exact(self, u: Floats) -> Floats:
        from scipy.special import gammainccinv, gammaincinv, ndtr

        shape, u = np.broadcast_arrays(np.where(self.cov, self.cov, 1.0) ** -2.0, u)
        tail, upper = ndtr(-np.abs(u)), u > 0
        value = np.empty(u.shape)
        value[upper] = gammainccinv(shape[upper], tail[upper])
        value[~upper] = gammaincinv(shape[~upper], tail[~upper])
        return self.mean * np.where(self.cov, value / shape, 1.0)


class Uniform(Distribution):
    """Equally likely anywhere between mean - sqrt(3) std and mean + sqrt(3) std."""

    def from_standard(self, u: Floats) -> Floats:
        from scipy.special import ndtr

        half = 3**0.5 * self.std
        side = np.sign(u)
        return np.asarray((self.mean + side * half) - side * 2 * half * ndtr(-np.abs(u)))


class Exponential(Distribution):
    """A shifted exponential that starts at mean - std: at 0 when the two are equal."""

    def from_standard(self, u: Floats) -> Floats:
        from scipy.special import log_ndtr

        return np.asarray((self.mean - self.std) - self.std * log_ndtr(-u))


DISTRIBUTIONS: dict[str, Callable[[Parameter, Parameter], Distribution]] = {
    kind.__name__.lower(): kind
    for kind in (Normal, Lognormal, Gumbel, Weibull, Gamma, Uniform, Exponential)
}


def make_distribution(
    kind: str, mean: float, std: float | None = None, cov: float | None = None
) -> Distribution:
    """A distribution by name, with either its deviation or its coefficient of variation.

    A `constant` needs neither, nor does an `exponential` that starts at 0.
    """
    if kind != "constant" and kind not in DISTRIBUTIONS:
        choices = ", ".join([*DISTRIBUTIONS, "constant"])
        raise InputError(f"unknown distribution {kind!r}; choose from {choices}")
    if cov is not None:
        if std is not None:
            raise InputError("give std or cov, not both")
        if cov < 0:
            raise InputError("a cov cannot be negative")
        if cov and not mean:
            raise InputError("a cov says nothing about a mean of 0: give std")
        std = cov * abs(mean)
    if kind == "constant":
        if std:
            raise InputError("a constant cannot have a deviation")
        return Constant(mean)
    if std is None and not (kind == "exponential" and mean > 0):
        raise InputError(f"a {kind} variable needs std or cov")
    return DISTRIBUTIONS[kind](mean, mean if std is None else std)


def _log_unit_exponential(u: Floats) -> Floats:
    """ln(-ln(1 - Phi(u))). Far below the median that is ln Phi(u), which does not underflow."""
    from scipy.special import log_ndtr

    value = np.asarray(np.log(-log_ndtr(-np.maximum(u, -9.0))))
    far = u < -9.0
    value[far] = log_ndtr(u[far])
    return value


def to_physical(variables: Sequence[Distribution], u: Floats) -> Floats:
    """Map standard normal values, one variable to each row of `u`, to the variables' own."""
    x = np.empty(u.shape)
    for row, variable in enumerate(variables):
        x[row] = variable.from_standard(u[row, ...])
    return x
