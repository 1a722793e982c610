"""From a bridge's model to its Structure. A new type of superstructure is added here."""

from typing import Protocol, Self, runtime_checkable

from bridgerate.basis import Basis
from bridgerate.bridges.concrete.deck import BoxDeck, SlabDeck, TBeamDeck
from bridgerate.bridges.concrete.model import ConcreteBox, Slab, TBeam
from bridgerate.bridges.condition import State
from bridgerate.bridges.girders.deck import Deck
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.bridges.given.deck import GivenDeck
from bridgerate.bridges.given.model import Given
from bridgerate.bridges.prestressed.model import PrestressedGirder
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.bridges.steel_girder.model import SteelGirder
from bridgerate.checks import MissingInputError, Structure
from bridgerate.model.bridge import Bridge


@runtime_checkable
class _Lined(Protocol):
    def as_line(self) -> GirderLine: ...


class Analysed(Structure, Protocol):
    def in_state(self, state: State) -> Self:
        """The same structure with other damage in the same places."""


def analyse(bridge: Bridge, state: State, basis: Basis, divisions: int) -> Analysed:
    """The structure, with checks at this many equal divisions of each span.

    A grillage has its own stations. It is imported only when needed, since it loads scipy.
    """
    model = bridge.superstructure
    if isinstance(model, SteelBox) and bridge.by_stresses:
        from bridgerate.bridges.steel_box.by_stresses.structure import StressedBox

        _describe(bridge, None, basis)
        return StressedBox(model, bridge, state, basis)
    if isinstance(model, SteelBox):
        from bridgerate.bridges.steel_box.by_geometry.box_bridge import BoxBridge

        _describe(bridge, None, basis)
        return BoxBridge(model, bridge, state, basis)
    deck = _deck(bridge, basis)
    _describe(bridge, deck, basis)
    if bridge.distribution == "grillage":
        from bridgerate.bridges.girders.grillage_deck import GrillageDeck

        return GrillageDeck(bridge, state, deck, basis)
    return GirderLine(bridge, state, deck, basis, divisions)


def girder_line(structure: Structure) -> GirderLine:
    """The structure as a line of girders, for its collapse mechanisms.

    Raises MissingInputError, with the reason, if it cannot be seen as one.
    """
    if isinstance(structure, GirderLine):
        return structure
    if not isinstance(structure, _Lined):
        raise MissingInputError(
            "the bridge is given by its stresses, and collapse mechanisms need its geometry"
        )
    return structure.as_line()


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
    if deck and (shares := bridge.shares):
        basis.assume(
            f"Each member takes the given share of a vehicle: {shares.share(1, False):g} in "
            f"bending and {shares.share(1, True):g} in shear; with two lanes loaded, "
            f"{shares.share(2, False):g} and {shares.share(2, True):g}."
        )
        even = 1 / sum(deck.sharing.members.values())
        if min(shares.share(1, False), shares.share(1, True)) < even * (1 - 1e-3):
            basis.warn(
                f"The distribution_factor is less than an even share ({even:.3g}), so the members "
                "together carry less than the vehicle. Check it."
            )
