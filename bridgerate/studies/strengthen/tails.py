"""One check's distributions of resistance and load, and its beta with no FORM."""

import numpy as np
from scipy.special import log_ndtr, logsumexp, ndtri_exp

from bridgerate.arrays import Floats
from bridgerate.bridges.concrete.frp.scatter import Scatter
from bridgerate.checks import Checks
from bridgerate.methods.loaded import LoadedChecks
from bridgerate.reliability.distributions import Lognormal
from bridgerate.studies.strengthen.results import Distributions, Spread

_U = np.linspace(-8, 8, 129)
_WEIGHTS = np.exp(-(_U**2) / 2) / np.exp(-(_U**2) / 2).sum()
_LEAST_ERROR = 0.01  # the model error's COV, where a user's statistics leave none
_STRENGTHS = 24
_MOMENTS = 161


def sampled_beta(loaded: LoadedChecks, row: int, scatter: Scatter) -> float:
    """The mean, over the section's draws, of the probability that it fails.

    For each draw the loads and the model error are integrated, which makes a few draws enough.
    """
    (resistance, _), dead, live = _effects(loaded, row)
    load = np.add.outer(_normal(*dead)[::4], _lognormal(*live)).ravel()
    weights = np.outer(_WEIGHTS[::4] / _WEIGHTS[::4].sum(), _WEIGHTS).ravel()
    variance = max(np.log((1 + scatter.cov**2) / (1 + scatter.draws.var())), _LEAST_ERROR**2)
    strengths = np.linspace(scatter.draws.min(), scatter.draws.max(), _STRENGTHS)
    needed = np.log(np.maximum(load, 1e-12) / (resistance * strengths[:, None]))
    by_strength = logsumexp(log_ndtr((needed + variance / 2) / variance**0.5), axis=1, b=weights)
    log_pf = logsumexp(np.interp(scatter.draws, strengths, by_strength), b=1 / len(scatter.draws))
    return -float(ndtri_exp(min(log_pf, -1e-15)))


def distributions(loaded: LoadedChecks, row: int, before: Checks | None) -> Distributions:
    """`before` holds the same section, as its only row, if `loaded` has it with more strips."""
    after, dead, live = _effects(loaded, row)
    first = after
    if before:
        bias, spread = loaded.basis.moments(str(before.statistics[0]))
        first = float(before.resistance[0] * bias), float(before.resistance[0] * spread)
    mean, deviation = dead[0] + live[0], float(np.hypot(dead[1], live[1]))
    top = max(after[0] + 4 * after[1], mean + 5 * deviation)
    moments = np.linspace(0.0, top, _MOMENTS)
    if live[1] > dead[1]:  # sum over the narrower of the two, which keeps the curve smooth
        load = _WEIGHTS @ _lognormal_density(moments - _normal(*dead)[:, None], *live)
    else:
        u = (moments - _lognormal(*live)[:, None] - dead[0]) / dead[1]
        load = _WEIGHTS @ np.exp(-(u**2) / 2) / (dead[1] * np.sqrt(2 * np.pi))

    def resistance(mean: float, deviation: float) -> Spread:
        density = _lognormal_density(moments, mean, deviation)
        return Spread(mean, deviation / mean, tuple(density.tolist()))

    return Distributions(
        member=str(loaded.checks.member[row]),
        location=round(float(loaded.checks.location[row]), 9),
        moments=tuple(moments.tolist()),
        load=Spread(mean, deviation / max(abs(mean), 1e-9), tuple(load.tolist())),
        resistance_before=resistance(*first),
        resistance_after=resistance(*after) if before else None,
    )


def _effects(loaded: LoadedChecks, row: int) -> list[tuple[float, float]]:
    """The mean and deviation of resistance, dead load and live load."""
    margins = loaded.margins[np.array([row])]
    return [
        (float((nominal * it.mean).item()), abs(float((nominal * it.std).item())))
        for nominal, it in zip(
            (margins.resistance, margins.dead, margins.live), margins.variables, strict=True
        )
    ]


def _normal(mean: float, deviation: float) -> Floats:
    return mean + deviation * _U


def _lognormal(mean: float, deviation: float) -> Floats:
    return Lognormal(mean, deviation).from_standard(_U)


def _lognormal_density(x: Floats, mean: float, deviation: float) -> Floats:
    it = Lognormal(mean, deviation)
    centre, spread = np.log(it.median), it.log_std
    x = np.maximum(x, 1e-12 * mean)
    peak = x * spread * np.sqrt(2 * np.pi)
    density: Floats = np.exp(-(((np.log(x) - centre) / spread) ** 2) / 2) / peak
    return density
