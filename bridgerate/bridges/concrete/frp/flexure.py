"""The nominal moment of a section with strips, by ACI 440.2R or by the paper's formula.

Any size or strength may be an array, so that one call serves many sections or random draws.
"""

from dataclasses import dataclass, replace

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes import aci_440
from bridgerate.codes.clause import Calculation
from bridgerate.mechanics.sections.concrete_section import ConcreteSection
from bridgerate.mechanics.sections.nsm_section import NsmFailure, NsmSection, Strips, Value


@dataclass(frozen=True)
class StrengthenedMoment:
    moment: Floats
    frp_stress: Value
    failure: NsmFailure


def nsm_section(section: ConcreteSection, concrete_strength: float) -> NsmSection:
    """The section in the form that takes strips and arrays."""
    concrete = section.concrete
    return NsmSection(
        shape=tuple((part.width, part.top, part.bottom) for part in section.shape),
        bars=tuple((layer.area, layer.depth) for layer in section.bars),
        strength=concrete_strength,
        peak_strain=aci_440.peak_strain(concrete_strength, concrete.modulus),
        block_stress=concrete.block_stress,
        block_depth=concrete.block_depth,
        crushing_strain=concrete.crushing_strain,
        bar_strength=section.bar_strength,
        bar_modulus=section.bar_modulus,
    )


def bare_moment(section: NsmSection, strips: Strips) -> Floats:
    """The nominal moment with none of these strips."""
    failure = section.at_crushing(replace(strips, area=0.0))
    return aci_440.steel_moment(failure.bar_forces, section.bar_depths, failure.compression_depth)


def by_compatibility(
    section: NsmSection, strips: Strips, psi: float, bare: Value, sheet: Calculation
) -> StrengthenedMoment:
    """The moment of ACI 440.2R, held within our own bounds about the `bare` section's moment."""
    failure = section.at_first_failure(strips)
    area, depth, centre = strips.area, strips.depth, failure.compression_depth
    stress = sheet.apply(
        aci_440.effective_stress,
        modulus=strips.modulus,
        debonding_strain=strips.debonding_strain,
        crushing_strain=section.crushing_strain,
        depth=depth,
        neutral_axis=failure.neutral_axis,
        initial_strain=strips.initial_strain,
    )
    steel = sheet.apply(aci_440.steel_moment, failure.bar_forces, section.bar_depths, centre)
    moment = sheet.apply(aci_440.strengthened_moment, steel, psi, area, stress, depth, centre)
    moment = sheet.apply(aci_440.moment_within_strip_force, moment, bare, psi, area, stress, depth)
    moment = sheet.apply(aci_440.moment_at_least_bare, moment, bare)
    return StrengthenedMoment(moment, stress, failure)


def by_rupture(
    section: NsmSection, strips: Strips, psi: float, bare: Value, sheet: Calculation
) -> StrengthenedMoment:
    """The moment of Oh, Sim, Ju, Lee and Park, and no less than the `bare` section's.

    Bars that would not yield void their formula, and strain compatibility then answers.
    """
    failure = section.at_rupture(strips)
    void = failure.bar_strain < section.bar_strength / section.bar_modulus
    if void.all():
        return by_compatibility(section, strips, psi, bare, sheet)
    moment = sheet.apply(
        aci_440.moment_at_rupture,
        bar_areas=np.array(section.lower_bar_areas)[:, None],
        yield_strength=section.bar_strength,
        bar_depths=section.bar_depths,
        reduction=psi,
        area=strips.area,
        strength=strips.strength,
        depth=strips.depth,
        compression_depth=failure.compression_depth,
    )
    moment = sheet.apply(aci_440.moment_at_least_bare, moment, bare)
    if not void.any():
        return StrengthenedMoment(moment, strips.strength, failure)
    instead = by_compatibility(section, strips, psi, bare, sheet)
    return StrengthenedMoment(
        np.where(void, instead.moment, moment),
        np.where(void, instead.frp_stress, strips.strength),
        failure.unless(void, instead.failure),
    )
