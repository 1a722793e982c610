"""Substitutes for the buckling coefficients of BS 5400-3, whose curves are not at hand.

Each is a buckling strength over the yield strength: for plates the reduction factors of
EN 1993-1-5 with simply supported edges, and for struts a Perry curve. Neither is confirmed.
"""

import math
from typing import NamedTuple

from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.codes import en_1993
from bridgerate.codes.bs_5400 import TORSION_WEIGHT
from bridgerate.mechanics.sections.box_section import Ribs


class PanelCoefficients(NamedTuple):
    """A web panel's buckling strength over its yield strength, under each stress alone."""

    k_1: float  # compression along the bridge
    k_2: float  # compression across the panel
    k_b: float  # bending in its plane
    k_q: float  # shear


def compressed_plate(width: float, thickness: float, strength: float) -> float:
    """The coefficient of a long plate in uniform compression that is held along both edges."""
    slenderness = _slenderness(width, thickness, strength, en_1993.INTERNAL_IN_COMPRESSION)
    return en_1993.internal_reduction(slenderness, stress_ratio=1.0)


def web_panel(
    height: float, length: float | None, thickness: float, strength: float, imperfection: float
) -> PanelCoefficients:
    """The coefficients of a web panel. With no length there are no transverse stiffeners."""
    k_transverse = en_1993.transverse_buckling_coefficient(height, length)
    k_shear = en_1993.shear_buckling_coefficient(height, length)
    transverse = _slenderness(height, thickness, strength, k_transverse)
    bending = _slenderness(height, thickness, strength, en_1993.INTERNAL_IN_BENDING)
    shear = en_1993.shear_slenderness(height, thickness, k_shear, strength, STEEL_MODULUS)
    return PanelCoefficients(
        k_1=compressed_plate(height, thickness, strength),
        k_2=en_1993.column_reduction(transverse, imperfection),
        k_b=en_1993.internal_reduction(bending, stress_ratio=-1.0),
        k_q=en_1993.shear_reduction(shear),
    )


def strut(
    ribs: Ribs,
    length: float,
    panel_width: float,
    thickness: float,
    strength: float,
    imperfection: float,
) -> float:
    """The coefficient k_l of one stiffener with its panel of flange, on their gross area.

    They are pinned at both ends. Whatever buckles locally is lost first, so this covers the plate
    between stiffeners too.
    """
    plate_area = panel_width * thickness
    gross_area = plate_area + ribs.area
    inertia = (
        ribs.second_moment + plate_area * thickness**2 / 12 - ribs.first_moment**2 / gross_area
    )
    effective_area = plate_area * compressed_plate(panel_width, thickness, strength)
    if ribs.table_area:
        effective_area += ribs.stem_area * compressed_plate(ribs.height, ribs.thickness, strength)
        effective_area += ribs.table_area * _outstand(
            ribs.table_width / 2, ribs.table_thickness, strength
        )
    else:
        effective_area += ribs.stem_area * _outstand(ribs.height, ribs.thickness, strength)
    slenderness = en_1993.strut_slenderness(
        effective_area, inertia, length, strength, STEEL_MODULUS
    )
    return effective_area / gross_area * en_1993.column_reduction(slenderness, imperfection)


def shear_coefficient(k_l: float, k_q: float) -> float:
    """The k_s2 at which torsion alone reaches a stiffener's limit as its panel buckles in shear."""
    return k_l * math.sqrt(3 * (1 / k_q**2 - 1)) / TORSION_WEIGHT


def may_trip(ribs: Ribs, strength: float) -> bool:
    """Whether the stiffeners are flats that would twist sideways before they yield."""
    return not ribs.table_width and en_1993.flat_may_trip(
        ribs.height, ribs.thickness, strength, STEEL_MODULUS
    )


def _outstand(width: float, thickness: float, strength: float) -> float:
    slenderness = _slenderness(width, thickness, strength, en_1993.OUTSTAND_IN_COMPRESSION)
    return en_1993.outstand_reduction(slenderness)


def _slenderness(width: float, thickness: float, strength: float, coefficient: float) -> float:
    return en_1993.plate_slenderness(width, thickness, coefficient, strength, STEEL_MODULUS)
