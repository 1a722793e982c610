"""The scatter of a strengthened section's resistance, by Monte Carlo.

Materials and dimensions alone scatter far less than the statistics of a bare section say, so a
model error makes up the difference. With no strips it gives back exactly those statistics.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Self

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.basis import Basis
from bridgerate.bridges.concrete.flexure import BentSection
from bridgerate.bridges.concrete.frp.flexure import nsm_section
from bridgerate.codes import aci_440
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

    @classmethod
    def of(cls, bare: Floats, strengthened: Floats, bare_bias: float, bare_cov: float) -> Self:
        """The scatter, from the same draws of the moment without and with strips.

        Each draw is over its nominal value. The statistics are never better than the bare
        section's: FRP adds strength, not certainty.
        """
        before, after = (1 + draws.var() / draws.mean() ** 2 for draws in (bare, strengthened))
        cov = float(np.sqrt((1 + bare_cov**2) * after / before - 1)) if after > before else bare_cov
        return cls(
            bias=bare_bias * min(1.0, float(strengthened.mean() / bare.mean())),
            cov=cov,
            draws=strengthened / strengthened.mean(),
        )


def as_built(
    bare: BentSection, strips: Strips, bar_grade: str, basis: Basis
) -> tuple[NsmSection, Strips]:
    """Draws of the section and its strips. Strengths are lognormal, and dimensions normal."""
    normals = iter(_standard_draws())

    def multiplier(name: str, bias: float = 1.0) -> Floats:
        return Lognormal(bias, bias * basis[f"frp.{name}.cov"]).from_standard(next(normals))

    concrete = multiplier("concrete", basis["frp.concrete.bias"])
    bars = multiplier(f"rebar.{bar_grade}", basis[f"frp.rebar.{bar_grade}.bias"])
    strength, modulus, bond = (multiplier(name) for name in ("strength", "modulus", "debonding"))
    wider = basis["frp.width.excess"] + basis["frp.width.deviation"] * next(normals)
    bars_lower, strips_lower = (basis["frp.depth.deviation"] * normal for normal in normals)

    section = nsm_section(bare.section, bare.concrete_strength)
    concrete_strength = section.strength * concrete
    concrete_modulus = bare.section.concrete.modulus * np.sqrt(concrete)
    built = replace(
        section,
        shape=tuple((width + wider, top, bottom) for width, top, bottom in section.shape),
        bars=tuple((area, depth + bars_lower) for area, depth in section.bars),
        strength=concrete_strength,
        peak_strain=aci_440.peak_strain(concrete_strength, concrete_modulus),
        block_stress=section.block_stress * concrete,
        bar_strength=section.bar_strength * bars,
    )
    debonding = np.minimum(strips.debonding_strain * bond, strips.strength / strips.modulus)
    return built, replace(
        strips,
        depth=strips.depth + strips_lower,
        modulus=strips.modulus * modulus,
        strength=strips.strength * strength,
        debonding_strain=debonding * strength / modulus,
    )


@cache
def _standard_draws() -> Floats:
    """Standard normal values, by variable and draw.

    They come in opposite pairs and are exactly uncorrelated, so that a few give the moments well.
    """
    half = np.random.default_rng(_SEED).standard_normal((_VARIABLES, DRAWS // 2))
    even = np.linalg.solve(np.linalg.cholesky(half @ half.T / half.shape[1]), half)
    return np.hstack([even, -even], dtype=float)
