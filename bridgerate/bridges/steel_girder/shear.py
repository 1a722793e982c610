"""The shear capacity of a steel I-girder."""

from bridgerate.bridges.girders.deck import Capacity
from bridgerate.bridges.materials import STEEL_MODULUS
from bridgerate.checks import AllowableStresses
from bridgerate.codes.aashto_lrfd import steel_shear
from bridgerate.codes.clause import Calculation
from bridgerate.mechanics.sections.steel_section import Plate
from bridgerate.units import figures


def shear_capacity(
    web: Plate,
    yield_strength: float,
    stiffener_spacing: float | None,
    allowable: AllowableStresses | None,
) -> Capacity:
    """The shear at which the web yields or buckles, with no tension field."""
    sheet, depth, thickness = Calculation(), web.width, web.thickness
    stress_ratio = allowable.steel_shear if allowable else steel_shear.SHEAR_YIELD
    k = sheet.apply(steel_shear.shear_buckling_coefficient, depth, stiffener_spacing)
    buckling_ratio = sheet.apply(
        steel_shear.shear_buckling_ratio, depth, thickness, k, yield_strength, STEEL_MODULUS
    )
    shear = sheet.apply(
        steel_shear.web_shear, buckling_ratio, depth, thickness, yield_strength, stress_ratio
    )
    sizes = figures("mm", D=depth, t_w=thickness)
    stress = figures("MPa", v=stress_ratio * yield_strength)
    working = f"{sizes}, {stress}, k {k:.4g}, C {buckling_ratio:.4g}"
    return Capacity(shear, "steel.shear", working, calculation=sheet)
