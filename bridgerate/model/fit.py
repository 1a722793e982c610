"""Whether an inspection can be of this bridge."""

import math
from collections.abc import Iterator

from bridgerate.bridges.given.model import Given
from bridgerate.bridges.rc_girder.model import ConcreteGirders
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.errors import InputError
from bridgerate.model.base import Conflict, under
from bridgerate.model.bridge import Bridge
from bridgerate.model.inspection import SECTION_LOSSES, Inspection, Survey
from bridgerate.model.parts import GirderDeck, reach_conflicts

_FINDINGS = {
    "rc_t_beam": ("bar_loss", "stirrup_loss", "concrete_strength"),
    "rc_box": ("bar_loss", "stirrup_loss", "concrete_strength"),
    "rc_slab": ("bar_loss", "concrete_strength"),
    "steel_girder": ("top_flange_loss", "bottom_flange_loss", "web_loss", "concrete_strength"),
    "prestressed_girder": ("strand_loss", "stirrup_loss", "concrete_strength"),
    "steel_box": ("top_flange_loss", "bottom_flange_loss", "web_loss"),
    "given": (),
}


def refuse_misfits(inspection: Inspection, bridge: Bridge) -> None:
    """Raise InputError for findings on parts, members or places that the bridge does not have."""
    if faults := [inspection.origin.fault(*it) for it in _misfits(inspection, bridge)]:
        raise InputError(*faults)


def _misfits(inspection: Inspection, bridge: Bridge) -> Iterator[Conflict]:
    yield from _survey_misfits(inspection, bridge)
    if inspection.previous:
        yield from under(("previous",), _survey_misfits(inspection.previous, bridge))
    deck = bridge.superstructure
    sized = isinstance(deck, ConcreteGirders | Slab) and all(
        it.diameter for it in (*deck.bottom_bars, *deck.top_bars, *getattr(deck, "stirrups", ()))
    )
    plated = isinstance(deck, SteelGirder) or (isinstance(deck, SteelBox) and deck.boxes)
    if inspection.corrosion_rate and not (sized or plated):
        yield (
            ("corrosion_rate",),
            "needs steel girders, or bars and stirrups given by diameter; "
            "for this bridge give strength_loss_rate",
        )


def _survey_misfits(survey: Survey, bridge: Bridge) -> Iterator[Conflict]:
    deck = bridge.superstructure
    yield from reach_conflicts(("findings",), survey.findings, sum(bridge.spans) or math.inf)
    if isinstance(deck, SteelBox):
        yield from _box_misfits(survey, deck)
        return
    distinct = isinstance(deck, GirderDeck) or (
        isinstance(deck, Given) and deck.has_layout and bridge.distribution_factor is None
    )
    usable = ", ".join((*_FINDINGS[deck.type], "strength_loss"))
    for index, finding in enumerate(survey.findings):
        for key in (*SECTION_LOSSES, "concrete_strength"):
            if getattr(finding, key) is not None and key not in _FINDINGS[deck.type]:
                yield ("findings", index, key), f"does not apply to {deck.type}; use {usable}"
        if finding.member != "all" and not distinct:
            yield ("findings", index, "member"), "must be 'all': this bridge's members are alike"
        elif finding.member.startswith("box"):
            yield ("findings", index, "member"), "is for steel boxes; use interior or exterior"
        elif finding.member == "interior" and getattr(deck, "girders", 0) < 3:
            yield ("findings", index, "member"), "the bridge has no interior girder"


def _box_misfits(survey: Survey, deck: SteelBox) -> Iterator[Conflict]:
    """Given stresses are those of the plates as the other analysis had them."""
    what = "steel_box" if deck.boxes else "given stresses"
    usable = (*_FINDINGS[deck.type], "added_surfacing") if deck.boxes else ()
    members = ["all", *(f"box {it + 1}" for it in range(deck.boxes or 0))]
    for index, finding in enumerate(survey.findings):
        for key in (*SECTION_LOSSES, "concrete_strength", "added_surfacing"):
            if getattr(finding, key) is not None and key not in usable:
                advice = ", ".join((*usable, "strength_loss"))
                yield ("findings", index, key), f"does not apply to {what}; use {advice}"
        if finding.member not in members:
            yield ("findings", index, "member"), f"must be {' or '.join(map(repr, members))}"
