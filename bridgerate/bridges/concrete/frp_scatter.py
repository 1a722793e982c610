"""The scatter of a strengthened section's resistance, by Monte Carlo.

Materials and dimensions alone scatter far less than the statistics of a plain section say, so a
model error makes up the difference. With no strips it gives back exactly those statistics.
"""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.mechanics.sections.nsm_section import NsmSection, Strips
from bridgerate.reliability.distributions import Lognormal

DRAWS = 2000
_VARIABLES = 8
_SEED = 0


@dataclass(frozen=True)
class Scatter:
    """`bias` and `cov` hold the model error. `draws` do not, and are scaled to a mean of 1."""

    bias: float
    cov: float
    draws: Floats


def drawn(
    section: NsmSection, strips: Strips, grade: str, basis: Basis
) -> tuple[NsmSection, Strips]:
    """The section as it may have been built. Strengths are lognormal, and dimensions normal."""
    u = iter(_standard_draws())

    def multiplier(name: str, bias: float = 1.0) -> Floats:
        return Lognormal(bias, bias * basis[f"frp.{name}.cov"]).from_standard(next(u))

    concrete = multiplier("concrete", basis["frp.concrete.bias"])
    bars = multiplier(f"rebar.{grade}", basis[f"frp.rebar.{grade}.bias"])
    strength, modulus, bond = (multiplier(it) for it in ("strength", "modulus", "debonding"))
    wider = basis["frp.width.excess"] + basis["frp.width.deviation"] * next(u)
    bars_lower, strips_lower = (basis["frp.depth.deviation"] * it for it in u)
    built = replace(
        section,
        shape=tuple((width + wider, top, bottom) for width, top, bottom in section.shape),
        bars=tuple((area, depth + bars_lower) for area, depth in section.bars),
        strength=section.strength * concrete,
        modulus=section.modulus * np.sqrt(concrete),
        block_stress=section.block_stress * concrete,
        bar_strength=section.bar_strength * bars,
    )
    rupture = strips.strength / strips.modulus
    return built, replace(
        strips,
        depth=strips.depth + strips_lower,
        modulus=strips.modulus * modulus,
        strength=strips.strength * strength,
        strain_limit=np.minimum(strips.strain_limit * bond, rupture) * strength / modulus,
    )


def scatter(plain: Floats, strengthened: Floats, bias: float, cov: float) -> Scatter:
    """From the same draws of the moment without and with strips, each over its nominal value,
    and the plain section's bias and COV.

    The statistics are never better than the plain section's: FRP adds strength, not certainty.
    """
    before, after = (1 + it.var() / it.mean() ** 2 for it in (plain, strengthened))
    return Scatter(
        bias=bias * min(1.0, float(strengthened.mean() / plain.mean())),
        cov=float(np.sqrt((1 + cov**2) * after / before - 1)) if after > before else cov,
        draws=strengthened / strengthened.mean(),
    )


@cache
def _standard_draws() -> Floats:
    """In opposite pairs, and made exactly uncorrelated, so that a few give the moments well."""
    half = np.random.default_rng(_SEED).standard_normal((_VARIABLES, DRAWS // 2))
    even = np.linalg.solve(np.linalg.cholesky(half @ half.T / half.shape[1]), half)
    return np.hstack([even, -even], dtype=float)
