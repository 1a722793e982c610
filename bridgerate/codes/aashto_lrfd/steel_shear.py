"""The shear strength of a steel web, by AASHTO LRFD 6.10.9, with no tension field."""

import math

from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_LRFD

SHEAR_YIELD = 0.58  # of steel, as a part of its tensile yield strength


@clause(
    AASHTO_LRFD,
    "6.10.9.3.2",
    "unconfirmed",
    "k = 5 + 5 / (d_0 / D)^2, or 5 with no stiffeners within 3 D",
    web_depth="D [mm]",
    stiffener_spacing="d_0 [mm]",
)
def shear_buckling_coefficient(web_depth: float, stiffener_spacing: float | None) -> float:
    """The buckling coefficient of a web panel between transverse stiffeners, if it has any."""
    if stiffener_spacing and stiffener_spacing <= 3 * web_depth:
        return 5 + 5 * (web_depth / stiffener_spacing) ** 2
    return 5.0


@clause(
    AASHTO_LRFD,
    "6.10.9.3.2",
    "unconfirmed",
    "C = min(1, 1.12 sqrt(E k / F_y) / (D / t_w), 1.57 (E k / F_y) / (D / t_w)^2)",
    web_depth="D [mm]",
    web_thickness="t_w [mm]",
    coefficient="k",
    yield_strength="F_y [MPa]",
    modulus="E [MPa]",
)
def shear_buckling_ratio(
    web_depth: float,
    web_thickness: float,
    coefficient: float,
    yield_strength: float,
    modulus: float,
) -> float:
    """The shear that buckles the web over the shear that yields it.

    The clause chooses among the three by the web's slenderness. Here the least is taken.
    """
    stockiness = math.sqrt(modulus * coefficient / yield_strength) * web_thickness / web_depth
    return min(1.0, 1.12 * stockiness, 1.57 * stockiness**2)


@clause(
    AASHTO_LRFD,
    "6.10.9.2",
    "unconfirmed",
    "V_n [kN] = C V_p, where V_p is alpha F_y D t_w / 1000",
    buckling_ratio="C",
    web_depth="D [mm]",
    web_thickness="t_w [mm]",
    yield_strength="F_y [MPa]",
    stress_ratio="alpha",
)
def web_shear(
    buckling_ratio: float,
    web_depth: float,
    web_thickness: float,
    yield_strength: float,
    stress_ratio: float = SHEAR_YIELD,
) -> float:
    """The shear at which the web yields or buckles. V_p is the shear that yields all of it.

    An allowable-stress method puts its own ratio in place of 0.58.
    """
    shear_stress = stress_ratio * yield_strength
    return buckling_ratio * shear_stress * web_depth * web_thickness
