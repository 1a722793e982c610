"""Series and parallel systems. Each is itself a limit state, so they nest."""

import math
from functools import reduce
from itertools import chain, product

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.errors import InputError
from bridgerate.reliability.first_order.search import Function

MAX_CUT_SETS = 200


class _System:
    _combine: np.ufunc

    def __init__(self, *members: Function) -> None:
        if not members:
            raise InputError("a system needs at least one member")
        self.members = members

    def __call__(self, x: Floats) -> Floats:
        return reduce(self._combine, (member(x) for member in self.members))


class Series(_System):
    """A system that fails when any member fails."""

    _combine = np.minimum


class Parallel(_System):
    """A system that fails when all its members fail."""

    _combine = np.maximum


def cut_sets(limit_state: Function, survival: bool = False) -> list[tuple[Function, ...]]:
    """The groups of members whose joint failure fails the system, or whose survival saves it.

    A part that would give more than MAX_CUT_SETS groups stays whole, as one member.
    """
    if not isinstance(limit_state, _System):
        return [(limit_state,)]
    parts = [cut_sets(member, survival) for member in limit_state.members]
    any_will_do = isinstance(limit_state, Series) != survival
    sizes = [len(part) for part in parts]
    if (sum(sizes) if any_will_do else math.prod(sizes)) > MAX_CUT_SETS:
        return [(limit_state,)]
    if any_will_do:
        return list(chain(*parts))
    return [tuple(dict.fromkeys(chain(*groups))) for groups in product(*parts)]
