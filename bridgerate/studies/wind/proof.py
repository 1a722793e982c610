"""The reliability of a pylon section as drawn, and as sized by the proposed factors."""

import math

import numpy as np

from bridgerate.basis import Basis
from bridgerate.errors import AnalysisError
from bridgerate.model.wind.file import Wind
from bridgerate.model.wind.pylon import LEAST_STEEL, MOST_STEEL
from bridgerate.reliability import results
from bridgerate.studies.wind import indices
from bridgerate.studies.wind.indices import AGREEMENT, NEGLIGIBLE
from bridgerate.studies.wind.member import MOST_FACTOR, NOMINAL, Member, Multiples, adjusted_factors
from bridgerate.studies.wind.results import (
    TOLERANCE,
    Closing,
    DesignPoint,
    Point,
    Proof,
    Reinforced,
)
from bridgerate.units import MPA

_WIND_GOVERNS = 0.7  # the wind's least importance factor
_MOST_AXIAL = 0.8  # of the squash load
_STRONGEST = 70 * MPA
_NOISE = 0.01  # twice the error of a sampled beta


def prove(wind: Wind, member: Member, factor: float, basis: Basis) -> Proof:
    target = wind.target_beta
    given = _reinforced(member, 1.0, factor, wind.seed, "as given", basis)
    sampled_short = given.beta_sampled is not None and given.beta_sampled < target - _NOISE
    if given.beta_judged < target - NEGLIGIBLE or sampled_short:
        basis.warn(
            f"With its bars as given, the pylon falls below the target of {target:g}: "
            f"it has {_betas(given)}."
        )
    steel = float(member.size(np.array([factor]))[0])
    sized = shortfall = closing = None
    if math.isnan(steel):
        enough = member.utilisation(member.proposed(factor), member.steel_range[0]) <= 1
        basis.warn(
            f"The factors do not size this pylon: even {LEAST_STEEL:.1%} of steel meets them."
            if enough
            else f"The pylon cannot be sized: even {MOST_STEEL:.0%} of steel, laid out as given, "
            "does not meet the factors. Enlarge the section."
        )
        if given.beta_judged < target - NEGLIGIBLE and enough:
            closing = _closing(wind, member, given)
            basis.warn(_remedy(closing, wind))
    else:
        sized = _reinforced(member, steel, factor, wind.seed, "as sized", basis)
        shortfall = 1 - sized.beta_judged / target
        if sized.beta_judged < target - NEGLIGIBLE:
            closing = _closing(wind, member, sized)
            basis.warn(
                f"Sized by the factors, the pylon has {_betas(sized)}. It is {shortfall:.2%} "
                f"short of the target: {_beside_the_paper(sized, target)}. "
                f"{_remedy(closing, wind)}"
            )
    _remark(member, given, sized, basis)
    area = member.section.profile.area
    return Proof(area, member.dead, member.wind, given, sized, shortfall, closing)


def _betas(section: Reinforced) -> str:
    if section.beta is None or section.beta_sampled is None:
        return f"beta {section.beta_judged:.3f}"
    return f"beta {section.beta:.3f} by FORM and {section.beta_sampled:.3f} by sampling"


def _beside_the_paper(section: Reinforced, target: float) -> str:
    least = (1 - TOLERANCE) * target
    if section.beta_judged < least:
        return f"beyond the paper's {TOLERANCE:.0%}"
    sampled_below = section.beta_sampled is not None and section.beta_sampled < least
    return f"within the paper's {TOLERANCE:.0%}" + ", but not by sampling" * sampled_below


def _reinforced(
    member: Member, steel: float, factor: float, seed: int, label: str, basis: Basis
) -> Reinforced:
    form, beta_sampled = indices.form_and_sampling(member.problem(steel), seed)
    beta = form.beta
    utilisation = float(member.utilisation(member.proposed(factor), steel))
    if beta is None and beta_sampled is None:
        raise AnalysisError(
            f"neither FORM nor sampling found beta for the pylon {label}, whose factored load is "
            f"{utilisation:.3g} times its strength; check the loads and their units"
        )
    if beta is None or beta_sampled is None:
        failed = "FORM" if beta is None else "Sampling"
        basis.warn(f"{failed} gave no beta for the pylon {label}, to check the other by.")
    elif abs(beta - beta_sampled) > AGREEMENT:
        basis.warn(
            f"For the pylon {label}, FORM (beta {beta:.2f}) and sampling ({beta_sampled:.2f}) "
            "disagree. The lower one is judged."
        )
    return Reinforced(
        steel * member.section.steel_area,
        steel * member.steel_ratio,
        utilisation,
        beta,
        beta_sampled,
        _curve(member, NOMINAL, steel),
        None if beta is None else _design_point(member, steel, form.design_points[0]),
        indices.judged(beta, beta_sampled),
    )


def _design_point(member: Member, steel: float, point: results.DesignPoint) -> DesignPoint:
    axial, moment, utilisation = member.loads(point.values, steel)
    worst = utilisation.round(9).argmax()
    return DesignPoint(
        float(axial[worst]),
        float(moment[worst]),
        dict(point.values),
        dict(point.importance),
        _curve(member, point.values, steel),
    )


def _curve(member: Member, multiples: Multiples, steel: float) -> tuple[Point, ...]:
    points = np.array(member.section.curve(member.variation(multiples, steel))) * multiples["model"]
    return tuple(Point(*point) for point in dict.fromkeys(map(tuple, points.T[:-1].tolist())))


def _closing(wind: Wind, member: Member, short: Reinforced) -> Closing | None:
    """The steel and load factor that bring a section up to the target, or None if none do."""
    start, most = short.steel_area / member.section.steel_area, member.steel_range[1]
    steel = indices.least_reaching(
        member.problem, wind.target_beta, start, short.beta_judged, most, wind.seed
    )
    if steel is None:
        return None
    factor = float(member.factor_carried(np.array([steel]))[0])
    if math.isnan(factor):
        return None
    adjusted = adjusted_factors(wind, member, np.array([factor]))[0]
    return Closing(factor, adjusted, steel * member.section.steel_area, steel * member.steel_ratio)


def _remedy(closing: Closing | None, wind: Wind) -> str:
    if closing is None:
        return (
            f"No load factor up to {MOST_FACTOR:g}, with up to {MOST_STEEL:.0%} of steel, "
            "closes the gap."
        )
    factor, adjusted = (
        value and math.ceil(1000 * value) / 1000
        for value in (closing.load_factor, closing.adjusted_load_factor)
    )
    also = f" (adjusted, {adjusted:.3f})" if adjusted else ""
    proviso = ", before any heavier tail and the record's sampling error" if wind.record else ""
    return f"A load factor of {factor:.3f}{also} would close the gap{proviso}."


def _remark(member: Member, given: Reinforced, sized: Reinforced | None, basis: Basis) -> None:
    section = sized or given
    if (
        section.design_point
        and (importance := section.design_point.importance["wind"]) < _WIND_GOVERNS
    ):
        basis.warn(
            f"Wind is only {importance:.0%} of the pylon's uncertainty. The factor presumes that "
            "wind governs, and does not suit this section."
        )
    for label, point in (("given", given.design_point), ("sized", sized and sized.design_point)):
        if point and point.axial > _MOST_AXIAL * max(on_curve.axial for on_curve in point.curve):
            basis.warn(
                f"The pylon as {label} fails at over {_MOST_AXIAL:.0%} of its squash load, which "
                "codes do not allow for a column."
            )
    if member.concrete_strength > _STRONGEST:
        basis.warn(f"The stress block overrates concrete stronger than {_STRONGEST / MPA:g} MPa.")
    ways = (
        "either way, which reverses both its force and its moment"
        if min(member.directions) < 0
        else "one way or not at all"
    )
    basis.assumptions += [
        f"The pylon's strength is that of one section bent about one axis, with the ACI stress "
        f"block. The wind blows {ways}, and the worse governs. Each load's force and moment vary "
        "together.",
        "Not checked: slenderness and second-order moments, wall buckling, bending about both "
        "axes, shear, torsion, other load combinations, and a code's least steel and greatest "
        "axial force.",
    ]
    if not member.variables["model"].std:
        basis.assume(
            "Calculated strength is taken as exact. An error in it, set as model.cov, lowers beta."
        )
