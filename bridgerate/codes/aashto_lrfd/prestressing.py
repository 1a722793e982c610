"""Bonded strands: their transfer and development, their stress at failure, and service tension.

Arrays run over the groups of strands, and then over sections.
"""

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_LRFD, OWN_RULE
from bridgerate.units import INCH, KIP, root_in_mpa

NEGLIGIBLE_LENGTH = 1e-9  # stands for the transfer length of an anchored tendon, which has none
_KSI = KIP / INCH**2


@clause(AASHTO_LRFD, "5.9.4.3.1", "unconfirmed", "l_t [mm] = 60 d_b", diameter="d_b [mm]")
def transfer_length(diameter: float) -> float:
    """The length over which bond passes a strand's prestress to the concrete."""
    return 60 * diameter


@clause(
    AASHTO_LRFD, "5.9.4.3.2", "unconfirmed",
    "l_d [mm] = 1.6 (f_pu - 2 f_pe / 3) d_b, where f_pu for f_ps and 1.6 at any depth are our own",
    strength="f_pu [ksi]", effective_stress="f_pe [ksi]", diameter="d_b [mm]",
)  # fmt: skip
def development_length(strength: float, effective_stress: float, diameter: float) -> float:
    """The length over which bond takes a strand from nothing to its tensile strength.

    The clause develops only f_ps, and takes 1.0 for 1.6 in a shallow member: ours is longer.
    """
    return 1.6 * (strength - 2 * effective_stress / 3) / _KSI * diameter


@clause(
    OWN_RULE, None, "assumed", "l_b [m] = (x - x_b) / (1.25 if x_b > 0 else 1)",
    distance="x [m]", bond_start="x_b [m]",
)  # fmt: skip
def bonded_length(distance: Floats, bond_start: Floats) -> Floats:
    """The length of bond behind a section, where both distances are from the nearer support.

    By 5.9.4.3.3 a debonded strand takes 2.0 for 1.6 in its development length. We count its bond
    for that much less instead, which lengthens its transfer too.
    """
    return (distance - bond_start) / np.where(bond_start > 0, 1.25, 1.0)


@clause(
    AASHTO_LRFD, "5.9.4.3.1", "unconfirmed",
    "P [kN] = A_ps f_pe min(1, max(0, l_b / l_t)) / 1000, or all of it where l_t is 0 and l_b > 0",
    area="A_ps [mm2]", effective_stress="f_pe [MPa]", bonded_length="l_b [m]",
    transfer_length="l_t [m]",
)  # fmt: skip
def transferred_force(
    area: Floats, effective_stress: float, bonded_length: Floats, transfer_length: float
) -> Floats:
    """The prestress that has reached the concrete."""
    transferred = np.clip(bonded_length / max(transfer_length, NEGLIGIBLE_LENGTH), 0, 1)
    return area * effective_stress * transferred


@clause(
    AASHTO_LRFD, "5.9.4.3.2", "unconfirmed",
    "f_px [MPa] = linear in l_b from 0, to f_pe at l_t, to f_pu from l_d on",
    bonded_length="l_b [m]", transfer_length="l_t [m]", development_length="l_d [m]",
    effective_stress="f_pe [MPa]", strength="f_pu [MPa]",
)  # fmt: skip
def anchorable_stress(
    bonded_length: Floats,
    transfer_length: float,
    development_length: float,
    effective_stress: float,
    strength: float,
) -> Floats:
    """The greatest stress that bond can hold in a strand."""
    transferred = transfer_length + NEGLIGIBLE_LENGTH
    developed = max(development_length, transfer_length) + 2 * NEGLIGIBLE_LENGTH
    return np.interp(
        bonded_length, [0.0, transferred, developed], [0.0, effective_stress, strength]
    )


@clause(
    AASHTO_LRFD, "5.6.3.1.1", "unconfirmed",
    "f_ps [MPa] = min(f_px, max(0, f_pu (1 - 0.38 c / d_p)))",
    strength="f_pu [MPa]", neutral_axis="c [mm]", depth="d_p [mm]", anchorable="f_px [MPa]",
)  # fmt: skip
def strand_stress(
    strength: float, neutral_axis: Floats, depth: Floats, anchorable: Floats
) -> Floats:
    """The stress in bonded strands at failure, which is no more than their bond can hold.

    We take k = 0.38, for stress-relieved strand. Low-relaxation strand does better.
    """
    return np.clip(strength * (1 - 0.38 * neutral_axis / depth), 0, anchorable)


@clause(
    OWN_RULE, None, "assumed", "a [mm] = min(a, max(t_s, 0.65 c))",
    block_depth="a [mm]", slab_thickness="t_s [mm]", neutral_axis="c [mm]",
)  # fmt: skip
def block_depth_below_slab(
    block_depth: Floats | float, slab_thickness: float, neutral_axis: Floats
) -> Floats:
    """Our own cap: below the slab, the stress block is as shallow as that of any concrete.

    The strand formula otherwise gives a little more there than strain compatibility does.
    """
    return np.minimum(block_depth, np.maximum(slab_thickness, 0.65 * neutral_axis))


@clause(
    AASHTO_LRFD, None, "unconfirmed", "b_v [mm] = b_w - d_duct / 2",
    web_width="b_w [mm]", duct_diameter="d_duct [mm]",
)  # fmt: skip
def web_width_beside_duct(web_width: float, duct_diameter: float) -> float:
    """The width of a web that counts in shear. We take off half a duct, as for an ungrouted one."""
    return web_width - duct_diameter / 2


@clause(
    AASHTO_LRFD, "5.9.2.3.2b", "unconfirmed",
    "f_t [MPa] = k_t sqrt(f_c), without the clause's cap",
    factor="k_t", strength="f_c [MPa]",
)  # fmt: skip
def allowable_tension(factor: float, strength: float) -> float:
    """The tension allowed at the soffit in service. The clause's cap of 0.6 ksi is left out."""
    return factor * root_in_mpa(strength)


@clause(
    AASHTO_LRFD, None, "unconfirmed", "f_cpe [MPa] = sum(P / A_g + P e / S_nc) / 1000",
    force="P [kN]", eccentricity="e [m]", area="A_g [m2]", section_modulus="S_nc [m3]",
)  # fmt: skip
def soffit_precompression(
    force: Floats, eccentricity: Floats, area: float, section_modulus: float
) -> Floats:
    """The compression that the prestress alone puts in the soffit of the non-composite girder."""
    stress: Floats = (force / area + force * eccentricity / section_modulus).sum(axis=0)
    return stress


@clause(
    AASHTO_LRFD, None, "unconfirmed", "M_cr [kN*m] = 1000 S_c (f_t + f_cpe)",
    section_modulus="S_c [m3]", tension="f_t [MPa]", precompression="f_cpe [MPa]",
)  # fmt: skip
def cracking_moment(section_modulus: float, tension: float, precompression: Floats) -> Floats:
    """The moment on the composite section that brings its soffit to this tension."""
    return section_modulus * (tension + precompression)
