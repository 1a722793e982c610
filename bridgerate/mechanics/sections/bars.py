"""The stress in reinforcing bars."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")
_Choice = Callable[[Any, Any], Any]


def bar_stress(
    elastic: T,
    yielding: Any,
    block: Any,
    lesser: _Choice = np.minimum,
    greater: _Choice = np.maximum,
) -> T:
    """Elastic, then plastic, with compression positive.

    A compressed bar stands where concrete has been counted, so it gives up that `block` stress.
    For single numbers, `min` and `max` are much faster.
    """
    stress = lesser(greater(elastic, -yielding), yielding)
    net: T = stress - lesser(greater(stress, 0.0), block)
    return net
