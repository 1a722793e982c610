"""How much of the slab belongs to each girder: for its weight, and for its strength."""

from bridgerate.analysis.line.distribution import Girders
from bridgerate.analysis.zones import Zone
from bridgerate.model.superstructure import GirderDeck

_SAGGING_LENGTH = 0.7  # of a continuous span


def carried_width(member: str, deck: GirderDeck, girders: Girders) -> float:
    """The width of slab whose weight the girder carries."""
    if member == "interior":
        return deck.spacing
    if deck.overhang is not None:
        return deck.spacing / 2 + deck.overhang
    overhang = max(deck.spacing / 2, girders.kerb)
    girders.basis.assume(
        f"The overhang is not given: it weighs as {overhang:.2f} m, and adds strength only as "
        "far as the kerb."
    )
    return deck.spacing / 2 + overhang


def effective_width(
    member: str, deck: GirderDeck, girders: Girders, zone: Zone, web_width: float
) -> float:
    """The width of slab that acts with the girder."""
    inner = deck.spacing / 2
    outer = girders.kerb if deck.overhang is None else deck.overhang
    return sum(
        effective_side(side, deck.slab_thickness, web_width, zone, girders.bridge.hogs)
        for side in (inner, inner if member == "interior" else outer)
    )


def effective_side(there: float, thickness: float, web: float, zone: Zone, hogs: bool) -> float:
    """From the web's centre: at most an eighth of the span, six thicknesses beyond the web, and
    what is there.
    """
    span = zone.span_length * (_SAGGING_LENGTH if hogs else 1.0)
    return max(min(there, span / 8, 6 * thickness + web / 2), web / 2)
