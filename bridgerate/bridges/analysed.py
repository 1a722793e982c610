"""What every type of bridge becomes: a Structure that knows its condition."""

from abc import abstractmethod
from typing import Self

from bridgerate.bridges.condition import Condition
from bridgerate.checks import Structure


class AnalysedBridge(Structure):
    @abstractmethod
    def in_condition(self, condition: Condition) -> Self:
        """The same structure with other damage in the same places."""
