"""What `strengthen` needs of a superstructure, its deck and its structure, whatever their type."""

from collections.abc import Mapping
from typing import Any, Protocol, Self, runtime_checkable

from bridgerate.bridges.concrete.frp.reinforcement import FrpReinforcement
from bridgerate.bridges.concrete.frp_model import Frp
from bridgerate.bridges.girders.deck import Deck
from bridgerate.checks import Structure


@runtime_checkable
class CanTakeFrp(Protocol):
    """A superstructure whose file has the key `frp`."""

    @property
    def frp(self) -> Frp | None: ...

    def model_copy(self, *, update: Mapping[str, Any]) -> Self: ...


@runtime_checkable
class DeckWithFrp(Protocol):
    """The deck of such a superstructure."""

    @property
    def concrete_strength(self) -> float: ...

    @property
    def frp(self) -> FrpReinforcement | None: ...

    def with_frp(self, frp: FrpReinforcement) -> Deck:
        """The same deck with other strips over the same lengths."""


@runtime_checkable
class CanChangeDeck(Protocol):
    """A structure that can take a stronger deck without being analysed again."""

    @property
    def deck(self) -> Deck: ...

    def with_deck(self, deck: Deck) -> Structure:
        """The same structure with a deck that differs only in strength."""
