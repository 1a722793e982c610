"""Load and resistance factors for a target reliability index.

After Cho, Han and Chun: each factor is the design point over the nominal value.
"""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from bridgerate import data
from bridgerate.basis import Basis
from bridgerate.errors import InputError
from bridgerate.methods.margins import live_load_with
from bridgerate.methods.military import LEVELS
from bridgerate.methods.single_effect.margins import SingleMargins, multipliers
from bridgerate.model.calibration import Calibration, CalibrationBridge

SURVEYS = ("tested", "visual")
_RATIOS = (0.5, 1.0, 2.0, 3.0, 4.0)


@dataclass(frozen=True)
class Point:
    """The exact factors at one ratio of live to dead moment. `safety_factor` is the paper's n',
    the nominal resistance over the nominal load. `beta_reached` is that of the common factors.
    """

    family: str
    level: str
    survey: str
    target_beta: float
    ratio: float
    phi: float
    gamma_d: float
    gamma_l: float
    safety_factor: float
    beta_reached: float | None = None


@dataclass(frozen=True)
class Calibrated:
    """`factors` are the common ones, by the names that a bridge file uses."""

    rows: tuple[Point, ...]
    factors: dict[str, float]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]


def calibrate(given: Calibration) -> Calibrated:
    """Exact factors across load ratios, and common ones fitted at each type's usual ratio."""
    own = {
        "dead.bias": given.dead.bias,
        "dead.cov": given.dead.cov,
        "live.bias": given.live.bias,
        "live.visual.cov": given.live.visual_cov,
        "live.tested.cov": given.live.tested_cov,
    }
    basis = Basis({name: str(value) for name, value in own.items() if value})
    normal = given.target_beta or basis["beta.normal"]
    targets = {
        "normal": normal,
        "caution": given.caution_beta or min(normal, basis["beta.caution"]),
    }
    if targets["caution"] > normal:
        raise InputError(f"the caution target must not be above the normal one, {normal:g}")
    listed = given.bridges or map(
        CalibrationBridge.model_validate, data.load("published/tank")["bridges"]
    )
    types = {it.family: _completed(it, given.existing, basis) for it in listed}

    cases = [
        (it.family, level, survey, targets[level], ratio)
        for it, level, survey in product(types.values(), LEVELS, SURVEYS)
        for ratio in sorted({*(given.ratios or _RATIOS), it.ratio})
    ]
    families, _, surveys, betas, ratios = (np.array(it) for it in zip(*cases, strict=True))
    bias, cov = np.array([(types[it].bias, types[it].cov) for it in families]).T
    live_cov = np.array([basis[f"live.{it}.cov"] for it in surveys])
    variables = multipliers(bias, cov, ["dead"], live_load_with(live_cov, basis), basis)
    ones = np.ones(len(cases))
    margins = SingleMargins(ones, ones, ratios, variables, permanent=(ones,))
    needed, design_point = margins.strength_needed(betas)
    found = np.vstack([design_point, needed / (1 + ratios)]).T.tolist()
    points = [Point(*case, *values) for case, values in zip(cases, found, strict=True)]

    factors = _fit([it for it in points if it.ratio == types[it.family].ratio], types, basis)
    sized = replace(margins, resistance=np.array([_resistance(it, factors) for it in points]))
    rows = [replace(p, beta_reached=b) for p, b in zip(points, sized.betas.tolist(), strict=True)]
    _describe(given, rows, basis)
    return Calibrated(tuple(rows), factors, tuple(basis.warnings), tuple(basis.assumptions))


def _completed(it: CalibrationBridge, existing: bool, basis: Basis) -> CalibrationBridge:
    bias = it.bias or basis[f"{it.family}.flexure.bias"]
    cov = it.cov or basis[f"{it.family}.flexure.{'cov' if existing else 'cov_as_built'}"]
    basis.assume(
        f"{it.family}: strength has bias {bias:g} and COV {cov:g}; it is fitted with weight "
        f"{it.weight:g} at a load ratio of {it.ratio:g}."
    )
    return it.model_copy(update={"bias": bias, "cov": cov})


def _fit(
    points: list[Point], types: dict[str, CalibrationBridge], basis: Basis
) -> dict[str, float]:
    """The dead load factor is the bias, and each phi the mean of its exact values unless it is
    held. Each live load factor then gives the least weighted squared error in the resistance
    needed for a unit dead load.
    """
    phi = {
        name: round(it.phi or float(np.mean([p.phi for p in points if p.family == name])), 3)
        for name, it in types.items()
    }
    dead = basis["dead.bias"]
    factors = {**{f"lrfr.phi.{name}": value for name, value in phi.items()}, "lrfr.dead": dead}
    for level, survey in product(LEVELS, SURVEYS):
        own = [it for it in points if (it.level, it.survey) == (level, survey)]
        exact = [(phi[p.family] * p.safety_factor * (1 + p.ratio) - dead) / p.ratio for p in own]
        weights = [types[p.family].weight * (p.ratio / phi[p.family]) ** 2 for p in own]
        factors[f"lrfr.live.{level}.{survey}"] = round(float(np.average(exact, weights=weights)), 3)
    return factors


def _resistance(it: Point, factors: dict[str, float]) -> float:
    """For a unit dead load, at a rating factor of 1."""
    load = factors["lrfr.dead"] + factors[f"lrfr.live.{it.level}.{it.survey}"] * it.ratio
    return load / factors[f"lrfr.phi.{it.family}"]


def _describe(given: Calibration, rows: list[Point], basis: Basis) -> None:
    basis.assume(
        f"Dead load has bias {basis['dead.bias']:g} and COV {basis['dead.cov']:g}. Live load has "
        f"bias {basis['live.bias']:g} and COV {basis['live.visual.cov']:g}, or "
        f"{basis['live.tested.cov']:g} after a load test."
    )
    basis.assume("The factors change only the lrfr method. The verdict follows beta itself.")
    if not given.existing and not (given.bridges and all(it.cov for it in given.bridges)):
        basis.warn(
            "As in the paper, strength has the scatter of a new bridge, so an existing one falls "
            "short of the target with these factors. Use --existing for the scatter of assess."
        )
    short = min(rows, key=lambda it: (it.beta_reached or 0.0) - it.target_beta)
    if (short.beta_reached or 0.0) < short.target_beta - 0.25:
        basis.warn(
            f"The common factors reach only beta {short.beta_reached:.2f} of {short.target_beta:g} "
            f"for {short.family} at a load ratio of {short.ratio:g}."
        )
