"""What the redundancy study assumed, in words."""

import numpy as np

from bridgerate.basis import Basis
from bridgerate.methods.verdict import LoadCase
from bridgerate.studies.redundancy.bending import BendingCollapse
from bridgerate.studies.redundancy.layout import is_slab_strip
from bridgerate.studies.redundancy.sections import Sections


def add_general(sections: Sections) -> None:
    """Add the assumptions that hold in both bending and shear."""
    sections.basis.assume(
        "Redundancy: the strengths of any two girders or places have a correlation of "
        f"{sections.variables.correlation:g} (redundancy.correlation), and all share one dead and "
        "one live load. It is for the loading that decided the verdict, and never changes that."
    )
    if sections.layout.girder_count > 2 and sections.attachments.any():
        sections.basis.assume(
            "Redundancy: where an edge of the deck sinks, half the attachments stand on it."
        )
    if sections.layout.girder_count > 1 and sections.load_test_reversal.max() > 1:
        sections.basis.assume(
            "Redundancy: the load test eases each girder's distribution factor, but not the load "
            "on them all."
        )


def add_tables_left_out(load_case: LoadCase, basis: Basis) -> None:
    """Name the checks that the study does not see: those of every table but the main one."""
    if len(load_case.tables) == 1:
        return
    left_out = dict.fromkeys(
        f"{member} ({limit_state})"
        for table in load_case.tables[1:]
        for member, limit_state in zip(table.checks.member, table.checks.limit_state, strict=True)
    )
    basis.assume(
        "Redundancy: only the main members' checks are studied, so its betas and strengths may be "
        f"higher than the whole bridge's. It leaves out: {', '.join(left_out) or 'all others'}."
    )


def redistribution_note(bending: BendingCollapse) -> str | None:
    """What the figures in bending most depend on, to be shown beside them."""
    superstructure = bending.sections.line.bridge.superstructure
    brittle, parts = bending.mechanisms.brittle_spans, []
    if superstructure.ductility_assumption:
        parts.append(superstructure.ductility_assumption)
    elif brittle.any():
        spans = ", ".join(map(str, np.flatnonzero(brittle) + 1))
        where = "any span" if brittle.all() else f"span{'s' * (brittle.sum() > 1)} {spans}"
        why = superstructure.why_not_ductile
        parts.append(f"there is no plastic redistribution in {where}, as {why}")
    if ends := bending.lifted_ends:
        supports = f"support{'s' * (len(ends) > 1)} {' and '.join(map(str, ends))}"
        parts.append(
            f"the reserve holds only if the girders are tied down at {supports}, where they "
            "would lift before the next pier could hinge"
        )
    return "; ".join(parts) or None


def add_for_bending(bending: BendingCollapse) -> None:
    """Add what is assumed of plastic hinges, and of the deck between the girders."""
    sections, brittle = bending.sections, bending.mechanisms.brittle_spans
    basis, layout = sections.basis, sections.layout
    if note := redistribution_note(bending):
        basis.assume(f"Redundancy: {note}.")
    if not brittle.all():
        basis.assume("Redundancy: hinges turn as far as a mechanism needs; that is not checked.")
    if layout.girder_count > 1:
        spacing = f" The girders are taken as {layout.spacing:.2f} m apart."
        basis.assume(
            "Redundancy: girders help one another through a deck and cross-beams that carry "
            f"{bending.transverse_moment:g} kN·m/m across them (redundancy.transverse_moment), "
            f"with no torsion.{'' if layout.spacing_given else spacing}"
        )
    elif is_slab_strip(sections.line):
        basis.assume("Redundancy: a strip of slab gets no more help from beside it as it yields.")


def add_for_shear(sections: Sections) -> None:
    """Add what is assumed to happen once a web has failed."""
    if sections.line.bridge.redundancy.parallel_shear:
        sections.basis.warn(
            "parallel_shear adds the strengths of all the webs at a support. Shear is brittle, so "
            "that overstates the system's reserve."
        )
    elif sections.layout.girder_count > 2:
        sections.basis.assume(
            "Redundancy: a web that fails in shear sheds its load onto its neighbours, by the "
            "lever rule, and the bridge falls with the second web."
        )
