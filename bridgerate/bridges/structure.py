"""From a bridge's model to its Structure. A new type of superstructure is added here."""

from bridgerate.basis import Basis
from bridgerate.bridges.analysed import AnalysedBridge
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Deck
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.bridges.given.deck import GivenDeck
from bridgerate.bridges.given.model import Given
from bridgerate.bridges.prestressed.model import PrestressedGirder
from bridgerate.bridges.rc_girder.deck import BoxDeck, TBeamDeck
from bridgerate.bridges.rc_girder.model import ConcreteBox, TBeam
from bridgerate.bridges.rc_slab.deck import SlabDeck
from bridgerate.bridges.rc_slab.model import Slab
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.model.bridge import Bridge


def analyse(bridge: Bridge, condition: Condition, basis: Basis, divisions: int) -> AnalysedBridge:
    """The structure, with checks at this many equal divisions of each span.

    A grillage has its own stations. It is imported only when needed, since it loads scipy.
    """
    model = bridge.superstructure
    if isinstance(model, SteelBox) and bridge.by_stresses:
        from bridgerate.bridges.steel_box.by_stresses.structure import StressedBox

        _describe(bridge, None, basis)
        return StressedBox(model, bridge, condition, basis)
    if isinstance(model, SteelBox):
        from bridgerate.bridges.steel_box.by_geometry.box_bridge import BoxBridge

        _describe(bridge, None, basis)
        return BoxBridge(model, bridge, condition, basis)
    deck = _deck(bridge, basis)
    _describe(bridge, deck, basis)
    if bridge.distribution == "grillage":
        from bridgerate.bridges.girders.grillage_deck import GrillageDeck

        return GrillageDeck(bridge, condition, deck, basis)
    return GirderLine(bridge, condition, deck, basis, divisions)


def _deck(bridge: Bridge, basis: Basis) -> Deck:
    match bridge.superstructure:
        case TBeam() as model:
            return TBeamDeck(model, bridge, basis)
        case ConcreteBox() as model:
            return BoxDeck(model, bridge, basis)
        case Slab() as model:
            return SlabDeck(model, bridge, basis)
        case SteelGirder() as model:
            from bridgerate.bridges.steel_girder.deck import SteelDeck

            return SteelDeck(model, bridge, basis)
        case PrestressedGirder() as model:
            from bridgerate.bridges.prestressed.deck import PrestressedDeck

            return PrestressedDeck(model, bridge, basis)
        case Given() as model:
            return GivenDeck(model, bridge, basis)
        case SteelBox():
            raise AssertionError("a steel box is not a deck of girders")


def _describe(bridge: Bridge, deck: Deck | None, basis: Basis) -> None:
    basis.leave_unchecked("bearings, piers, abutments and foundations")
    basis.leave_unchecked("fatigue")
    basis.leave_unchecked("headroom")
    analysed = not bridge.by_stresses
    if analysed and len(bridge.spans) > 1 and "continuous" not in bridge.model_fields_set:
        basis.warn("The spans are taken as simply supported: write 'continuous: true' or 'false'.")
    if analysed and bridge.added_dead_load is None and not isinstance(bridge.superstructure, Given):
        basis.warn("No added_dead_load is given: there is no surfacing, and no kerb or railing.")
    if deck and bridge.added_dead_load:
        basis.assume(
            "Attachments and surfacing are shared equally by all members; where the kerbs lie "
            "inside the exterior girders, an interior one carries all the surfacing above it."
        )
    if bridge.impact is not None:
        basis.assume(f"The file's impact of {bridge.impact:g} replaces each code's, but nato's.")
        if bridge.impact < 0.1:
            basis.warn("An impact under 0.1 holds only at a crawl, on a smooth deck.")
    if deck and (shares := bridge.given_distribution):
        basis.assume(
            f"Each member takes the given share of a vehicle: {shares.factor(1, False):g} in "
            f"bending and {shares.factor(1, True):g} in shear; with two lanes loaded, "
            f"{shares.factor(2, False):g} and {shares.factor(2, True):g}."
        )
        even = 1 / sum(deck.distribution.members.values())
        if min(shares.factor(1, False), shares.factor(1, True)) < even * (1 - 1e-3):
            basis.warn(
                f"The distribution_factor is less than an even share ({even:.3g}), so the members "
                "together carry less than the vehicle. Check it."
            )
