"""What every type of bridge becomes: a Structure that knows its condition."""

import math
from abc import abstractmethod
from typing import Self

from bridgerate.bridges.condition import Condition
from bridgerate.checks import Structure
from bridgerate.model.bridge import Bridge


class AnalysedBridge(Structure):
    @abstractmethod
    def in_condition(self, condition: Condition) -> Self:
        """The same structure with other damage in the same places."""


def impact_columns(bridge: Bridge, condition: Condition) -> dict[str, float]:
    """The impacts that the files give, as a table of checks holds them."""
    measured = condition.load_test.impact if condition.load_test else None
    return {
        "impact": math.nan if bridge.impact is None else bridge.impact,
        "measured_impact": math.nan if measured is None else measured,
    }
