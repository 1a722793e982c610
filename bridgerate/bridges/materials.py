"""Material properties, as given or else as assumed."""

from bridgerate.basis import Basis
from bridgerate.codes import aci_318
from bridgerate.codes.us_army import steel_era
from bridgerate.mechanics.sections.concrete_section import Concrete
from bridgerate.model import parts
from bridgerate.units import MPA

STEEL_MODULUS = 200_000 * MPA


def concrete(strength: float, unit_weight: float) -> Concrete:
    """The concrete's modulus and rectangular stress block, by ACI 318."""
    return Concrete(
        modulus=aci_318.elastic_modulus(strength, unit_weight),
        block_stress=aci_318.block_stress(strength),
        block_depth=aci_318.block_depth_factor(strength),
        crushing_strain=aci_318.CRUSHING_STRAIN,
    )


def concrete_strength(given: parts.Concrete, basis: Basis) -> float:
    return given.strength or _assumed_strength("concrete", "concrete", basis)


def concrete_weight(given: parts.Concrete, basis: Basis) -> float:
    return given.unit_weight or basis["weight.concrete"]


def bar_strength(given: float | None, basis: Basis) -> float:
    return given or _assumed_strength("bars", "bar", basis)


def steel_strength(given: float | None, year_built: int | None, basis: Basis) -> float:
    return given or _assumed_strength(f"steel.{steel_era(year_built)}", "steel", basis)


def _assumed_strength(factor: str, material: str, basis: Basis) -> float:
    strength = basis[f"unknown.{factor}"]
    basis.assume(
        f"The {material} strength is not known and is assumed to be {strength / MPA:.1f} MPa, "
        "so the classes are temporary."
    )
    return strength
