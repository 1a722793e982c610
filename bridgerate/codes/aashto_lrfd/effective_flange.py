"""The width of slab that acts with a girder, by the editions before 2008.

The present edition allows the whole spacing, which is never less.
"""

from bridgerate.codes.clause import clause
from bridgerate.codes.sources import AASHTO_LRFD_BEFORE_2008, OWN_RULE


@clause(OWN_RULE, None, "assumed", "L_e [m] = 0.7 L", span="L [m]")
def continuous_effective_span(span: float) -> float:
    """The length of a continuous span between its points of contraflexure."""
    return 0.7 * span


@clause(
    AASHTO_LRFD_BEFORE_2008, None, "unconfirmed",
    "b_side [mm] = max(min(b_slab, L_e / 8, 6 t_s + b_w / 2), b_w / 2)",
    slab_width="b_slab [mm]", effective_span="L_e [mm]", slab_thickness="t_s [mm]",
    web_width="b_w [mm]",
)  # fmt: skip
def effective_side(
    slab_width: float, effective_span: float, slab_thickness: float, web_width: float
) -> float:
    """The flange that acts on one side of the web's centre, of the `slab_width` that is there."""
    return max(
        min(slab_width, effective_span / 8, 6 * slab_thickness + web_width / 2), web_width / 2
    )


@clause(
    AASHTO_LRFD_BEFORE_2008, None, "unconfirmed", "b [mm] = b_inner + b_outer",
    inner="b_inner [mm]", outer="b_outer [mm]",
)  # fmt: skip
def effective_width(inner: float, outer: float) -> float:
    """The whole flange, from its effective sides."""
    return inner + outer
