"""The stress in reinforcing bars."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")
_Choice = Callable[[Any, Any], Any]


def bar_stress(
    elastic: T,
    yield_strength: Any,
    block_stress: Any,
    lesser: _Choice = np.minimum,
    greater: _Choice = np.maximum,
) -> T:
    """The stress in a bar whose elastic stress would be this. Compression is positive.

    A compressed bar stands where concrete has been counted, so it gives up the `block_stress`.
    For single numbers, `min` and `max` are much faster.
    """
    stress = lesser(greater(elastic, -yield_strength), yield_strength)
    net: T = stress - lesser(greater(stress, 0.0), block_stress)
    return net
