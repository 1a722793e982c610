"""Material properties, as given or else as assumed."""

import math

from bridgerate.basis import Basis
from bridgerate.mechanics.sections.concrete_section import Concrete
from bridgerate.model import parts
from bridgerate.units import MPA

STEEL_MODULUS = 200_000 * MPA


def root_strength(strength: float) -> float:
    """The square root of a concrete strength in MPa, as a stress."""
    return math.sqrt(strength / MPA) * MPA


def concrete(strength: float, unit_weight: float) -> Concrete:
    """The rectangular stress block and the modulus of ACI 318."""
    return Concrete(
        modulus=4700 * root_strength(strength) * (min(1.0, unit_weight / 22.5)) ** 1.5,
        block_stress=0.85 * strength,
        block_depth=min(0.85, max(0.65, 0.85 - 0.05 * (strength / MPA - 28) / 7)),
        crushing_strain=0.003,
    )


def concrete_strength(given: parts.Concrete, basis: Basis) -> float:
    return given.strength or _unknown("concrete", "concrete", basis)


def concrete_weight(given: parts.Concrete, basis: Basis) -> float:
    return given.unit_weight or basis["weight.concrete"]


def bar_strength(given: float | None, basis: Basis) -> float:
    return given or _unknown("bars", "bar", basis)


def steel_strength(given: float | None, year_built: int | None, basis: Basis) -> float:
    ages = ((1904, "before_1905"), (1936, "to_1936"), (1963, "to_1963"))
    age = next((name for last, name in ages if (year_built or 0) <= last), "later")
    return given or _unknown(f"steel.{age}", "steel", basis)


def _unknown(factor: str, material: str, basis: Basis) -> float:
    strength = basis[f"unknown.{factor}"]
    basis.assume(
        f"The {material} strength is not known and is assumed to be {strength / MPA:.1f} MPa, "
        "so the classes are temporary."
    )
    return strength
