"""The limit states of a steel box's plates, each as the yield strength Y that its stresses need.

They are those of BS 5400-3 as Cho, Choi and Min give them, in "Reliability-Based Assessment of
Safety and Residual Load Carrying-Capacity of Curved Steel-Box Ramp Bridges". The clause numbers are
not in that paper, and are unconfirmed. Curvature and the allowable-stress criteria are the paper's.

Stresses are magnitudes, unless a function says otherwise. Every Y is convex, and in proportion to
the stresses. The formulas' texts are the equations that `--explain` shows.
"""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import BS_5400, STEEL_BOX_PAPER

TORSION_WEIGHT = 2.5  # on the torsional shear that loads a stiffener
_FLANGE_SHEAR, _EDGE_STRESS = "(abs(t) + 0.5 * abs(t_j))", "(abs(s) + abs(s_b))"
_STRUT = "(s_c + 2.5 * abs(t) * k_s{0}) / k_l{0}"
_WEB_EDGE = "(s {0} k * s_b)**2 - (s {0} k * s_b) * s_2"


@clause(
    STEEL_BOX_PAPER,
    "equation 4",
    "published",
    "E = 1 + sign c + c^2, where c is 3 b^2 / (4 r t)",
    panel_width="b [mm]",
    thickness="t [mm]",
    radius="r [mm]",
    sign="sign",
)
def curvature_effect(
    panel_width: float, thickness: float, radius: float, sign: float = 1.0
) -> float:
    """The factor on a curved flange's squared stress. The paper's table takes the sign as -1."""
    c = 3 * panel_width**2 / (4 * radius * thickness)
    return 1 + sign * c + c * c


@clause(
    BS_5400,
    "9.10.2.1",
    "unconfirmed",
    f"Y [MPa] = sqrt(E * s**2 + 3 * {_FLANGE_SHEAR}**2)",
    direct="s [MPa]",
    torsional_shear="t [MPa]",
    junction_shear="t_j [MPa]",
    curvature="E",
)
def flange_yield(
    direct: Floats, torsional_shear: Floats, junction_shear: Floats, curvature: Floats
) -> Floats:
    """Yield of a flange plate: E s^2 + 3 t^2 = Y^2."""
    shear = _flange_shear(torsional_shear, junction_shear)
    return np.sqrt(curvature * direct**2 + 3 * shear**2)


@clause(
    BS_5400,
    "9.11.3",
    "unconfirmed",
    f"Y [MPa] = sqrt(max({_WEB_EDGE.format('+')}, {_WEB_EDGE.format('-')}) + s_2**2 + 3 * t**2)",
    direct="s [MPa]",
    bending="s_b [MPa]",
    transverse="s_2 [MPa]",
    shear="t [MPa]",
    bending_part="k",
)
def web_yield(
    direct: tuple[Floats, Floats],
    bending: Floats,
    transverse: tuple[Floats, Floats],
    shear: Floats,
    bending_part: Floats,
) -> Floats:
    """Yield of a web panel: s_e^2 + s_2^2 - s_e s_2 + 3 t^2 = Y^2, with s_e = s + k s_b.

    Signs count here, so `direct` and `transverse` are each a least and a greatest value. The worse
    edge of the panel is taken, with the worst of those.
    """
    at_edge = bending_part * bending
    corners = [
        s_e * (s_e - s_2) + s_2 * s_2
        for s_e in (direct[0] - at_edge, direct[1] + at_edge)
        for s_2 in transverse
    ]
    worst = np.maximum(np.maximum(*corners[:2]), np.maximum(*corners[2:]))
    strength: Floats = np.sqrt(worst + 3 * shear**2)
    return strength


@clause(
    BS_5400,
    "9.11.4",
    "unconfirmed",
    "Y [MPa] = (sqrt((s_c / k_1)**2 + (s_2 / k_2)**2) + sqrt((s_c / k_1)**2 + (s_2 / k_2)**2"
    " + 4 * (s_b / k_b)**2 + 12 * (t / k_q)**2)) / 2",
    compression="s_c [MPa]",
    bending="s_b [MPa]",
    transverse="s_2 [MPa]",
    shear="t [MPa]",
    k_1="k_1",
    k_2="k_2",
    k_b="k_b",
    k_q="k_q",
)
def web_buckling(
    compression: Floats,
    bending: Floats,
    transverse: Floats,
    shear: Floats,
    k_1: Floats,
    k_2: Floats,
    k_b: Floats,
    k_q: Floats,
) -> Floats:
    """Buckling of a web panel: a / Y + b / Y^2 = 1. Here k_1 and k_b include their 1 - rho."""
    a = np.sqrt((compression / k_1) ** 2 + (transverse / k_2) ** 2)
    b = (bending / k_b) ** 2 + 3 * (shear / k_q) ** 2
    strength: Floats = a / 2 + np.sqrt(a * a / 4 + b)
    return strength


@clause(
    BS_5400,
    "9.10.2.3",
    "unconfirmed",
    f"Y [MPa] = max({_STRUT.format(1)}, sqrt(({_STRUT.format(2)})**2 + 3 * {_FLANGE_SHEAR}**2))",
    compression="s_c [MPa]",
    torsional_shear="t [MPa]",
    junction_shear="t_j [MPa]",
    k_l1="k_l1",
    k_l2="k_l2",
    k_s1="k_s1",
    k_s2="k_s2",
)
def flange_stiffener(
    compression: Floats,
    torsional_shear: Floats,
    junction_shear: Floats,
    k_l1: Floats,
    k_l2: Floats,
    k_s1: Floats,
    k_s2: Floats,
) -> Floats:
    """A longitudinal stiffener as a strut, which fails in its outstand or in the flange plate.

    The worse of s_c + 2.5 t_1 k_s1 = k_l1 Y_s and s_c + 2.5 t_1 k_s2 = k_l2 sqrt(Y^2 - 3 t^2).
    Here k_l1 includes the stiffener's yield strength Y_s over the flange's.
    """
    torsion, shear = (
        TORSION_WEIGHT * torsional_shear,
        _flange_shear(torsional_shear, junction_shear),
    )
    in_plate = np.sqrt(((compression + torsion * k_s2) / k_l2) ** 2 + 3 * shear**2)
    return np.maximum((compression + torsion * k_s1) / k_l1, in_plate)


_ALLOWABLE_INPUTS = {
    "direct": "s [MPa]",
    "bending": "s_b [MPa]",
    "shear": "t [MPa]",
    "junction_shear": "t_j [MPa]",
    "allowable_ratio": "r",
}


@clause(
    STEEL_BOX_PAPER,
    None,
    "published",
    f"Y [MPa] = max({_EDGE_STRESS}, r * {_FLANGE_SHEAR})",
    **_ALLOWABLE_INPUTS,
)
def separate_stresses(
    direct: Floats, bending: Floats, shear: Floats, junction_shear: Floats, allowable_ratio: Floats
) -> Floats:
    """The allowable direct stress needed, if direct stress and shear are each checked alone."""
    return np.maximum(direct + bending, allowable_ratio * _flange_shear(shear, junction_shear))


@clause(
    STEEL_BOX_PAPER,
    "equation 21",
    "published",
    f"Y [MPa] = sqrt(({_EDGE_STRESS}**2 + (r * {_FLANGE_SHEAR})**2) / m)",
    **_ALLOWABLE_INPUTS,
    limit="m",
)
def combined_stresses(
    direct: Floats,
    bending: Floats,
    shear: Floats,
    junction_shear: Floats,
    allowable_ratio: Floats,
    limit: Floats,
) -> Floats:
    """The allowable direct stress needed for (s / Y)^2 + (r t / Y)^2 = m."""
    as_direct = allowable_ratio * _flange_shear(shear, junction_shear)
    return np.sqrt(((direct + bending) ** 2 + as_direct**2) / limit)


def _flange_shear(torsional: Floats, at_junction: Floats) -> Floats:
    """Shear force stresses a flange most beside a web and not at all midway, so half counts."""
    return torsional + 0.5 * at_junction
