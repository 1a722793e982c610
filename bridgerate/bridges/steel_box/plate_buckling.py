"""Substitutes for the buckling coefficients of BS 5400-3, whose curves are not at hand.

Each is a buckling strength over the yield strength: for plates the reduction factors of
EN 1993-1-5 with simply supported edges, and for struts a Perry curve. Neither is confirmed.
"""

import math
from typing import NamedTuple

from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.mechanics.sections.box_section import Ribs

_POISSON = 0.3


class Panel(NamedTuple):
    """A web panel's coefficients."""

    k_1: float
    k_2: float
    k_b: float
    k_q: float


def compressed(width: float, thickness: float, strength: float) -> float:
    """A long plate that is held along both edges."""
    return _winter(_slenderness(width, thickness, strength, 4.0), 0.22)


def web_panel(
    height: float, length: float | None, thickness: float, strength: float, imperfection: float
) -> Panel:
    """With no length there are no transverse stiffeners."""

    def slenderness(k: float) -> float:
        return _slenderness(height, thickness, strength, k)

    squat = height / length if length else 0.0
    shear = 5.34 + 4 * squat**2 if squat <= 1 else 4 + 5.34 * squat**2
    return Panel(
        k_1=compressed(height, thickness, strength),
        k_2=perry(slenderness((1 + min(squat, 1.0) ** 2) ** 2), imperfection),
        k_b=_winter(slenderness(23.9), 0.11),
        k_q=min(1.0, 0.83 / slenderness(shear * math.sqrt(3))),
    )


def strut(
    ribs: Ribs, length: float, panel: float, thickness: float, strength: float, imperfection: float
) -> float:
    """One stiffener with its panel of flange, pinned at both ends, on their gross area.

    Whatever buckles locally is lost first, so this covers the plate between stiffeners too.
    """
    plate = panel * thickness
    gross = plate + ribs.area
    inertia = ribs.moment(2) + plate * thickness**2 / 12 - ribs.moment(1) ** 2 / gross
    stem, table = ribs.height * ribs.thickness, ribs.table_width * ribs.table_thickness
    acting = plate * compressed(panel, thickness, strength)
    if table:
        acting += stem * compressed(ribs.height, ribs.thickness, strength)
        acting += table * _outstand(ribs.table_width / 2, ribs.table_thickness, strength)
    else:
        acting += stem * _outstand(ribs.height, ribs.thickness, strength)
    euler = math.pi**2 * STEEL_MODULUS * inertia / length**2
    return acting / gross * perry(math.sqrt(acting * strength / euler), imperfection)


def shear_coefficient(k_l: float, k_q: float) -> float:
    """The k_s2 at which torsion alone reaches a stiffener's limit as its panel buckles in shear."""
    return k_l * math.sqrt(3 * (1 / k_q**2 - 1)) / 2.5


def may_trip(ribs: Ribs, strength: float) -> bool:
    """Whether a flat would twist sideways before it yields: I_T / I_p < 5.3 f_y / E."""
    stockiness = (ribs.thickness / ribs.height) ** 2
    return not ribs.table_width and stockiness < 5.3 * strength / STEEL_MODULUS


def perry(slenderness: float, imperfection: float) -> float:
    phi = (1 + imperfection * max(slenderness - 0.2, 0.0) + slenderness**2) / 2
    return min(1.0, 1 / (phi + math.sqrt(max(phi**2 - slenderness**2, 0.0))))


def _outstand(width: float, thickness: float, strength: float) -> float:
    return _winter(_slenderness(width, thickness, strength, 0.43), 0.188)


def _slenderness(width: float, thickness: float, strength: float, k: float) -> float:
    critical = k * math.pi**2 * STEEL_MODULUS / (12 * (1 - _POISSON**2)) * (thickness / width) ** 2
    return math.sqrt(strength / critical)


def _winter(slenderness: float, offset: float) -> float:
    stocky = 0.5 + math.sqrt(0.25 - offset)
    return 1.0 if slenderness <= stocky else (slenderness - offset) / slenderness**2
