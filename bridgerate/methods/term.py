"""A factor together with where it comes from."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np

from bridgerate.arrays import Flags, Floats, Texts
from bridgerate.basis import Basis


@dataclass(frozen=True)
class SourcedFactor:
    """A factor, for all the checks or for each. Its origin is the name of one of the program's
    factors, or else says in words where it comes from, with any standing after a bar.
    """

    value: Floats | float
    origin: Texts | str

    @classmethod
    def named(cls, names: Texts | str, basis: Basis) -> Self:
        if isinstance(names, str):
            return cls(basis[names], names)
        edges = [0, *(np.flatnonzero(names[1:] != names[:-1]) + 1).tolist(), len(names)]
        values = np.empty(len(names))
        for start, end in pairwise(edges if len(names) else ()):  # names come in long runs
            values[start:end] = basis[str(names[start])]
        return cls(values, names)

    def unless(self, condition: Flags, other: "SourcedFactor") -> "SourcedFactor":
        if not condition.any():
            return self
        return SourcedFactor(
            np.where(condition, other.value, self.value),
            np.where(condition, other.origin, self.origin),
        )


ONE = SourcedFactor(1.0, "not applied by this method")
