"""A factor together with where it comes from."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Self

import numpy as np

from bridgerate.arrays import Flags, Floats, Texts
from bridgerate.basis import Basis, Standing
from bridgerate.codes.clause import Clause


@dataclass(frozen=True)
class SourcedFactor:
    """A factor, for all the checks or for each row.

    `source` names one of the program's factors, or else says in words where the value comes from.
    """

    value: Floats | float
    source: str
    standing: Standing | None = None

    @classmethod
    def named(cls, name: str, basis: Basis) -> Self:
        return cls(basis[name], name)

    @classmethod
    def by_clause(cls, applied: Clause[..., Floats], *inputs: Floats | float, note: str) -> Self:
        """The clause's result. `note` says what its symbols stand for."""
        source = f"{applied.formula}, {note}, after {applied.reference}"
        return cls(applied(*inputs), source, applied.reference.standing)

    def unless(self, rows: Flags, other: "SourcedFactor") -> "SourcedFactor":
        """With the other factor in these rows."""
        if not rows.any():
            return self
        value = np.where(rows, other.value, self.value)
        return _EitherFactor(value, "by row", rows=rows, in_those_rows=other, elsewhere=self)

    def in_row(self, row: int) -> "SourcedFactor":
        """The one value, and its source, that a row takes."""
        value = np.asarray(self.value)
        return SourcedFactor(float(value[row] if value.ndim else value), self.source, self.standing)


@dataclass(frozen=True, kw_only=True)
class _EitherFactor(SourcedFactor):
    rows: Flags
    in_those_rows: SourcedFactor
    elsewhere: SourcedFactor

    def in_row(self, row: int) -> SourcedFactor:
        return (self.in_those_rows if self.rows[row] else self.elsewhere).in_row(row)


NOT_APPLIED = SourcedFactor(1.0, "not applied by this method")


def either_named(rows: Flags, name: str, otherwise: str, basis: Basis) -> SourcedFactor:
    """One factor in these rows and another elsewhere. Only those that a row takes count as used."""
    if rows.all():
        return SourcedFactor.named(name, basis)
    usual = SourcedFactor.named(otherwise, basis)
    return usual.unless(rows, SourcedFactor.named(name, basis)) if rows.any() else usual


def values_by_row(prefixes: Texts, ending: str, basis: Basis) -> Floats:
    """Each row's value of the factor whose name is its prefix and this ending."""
    edges = [0, *(np.flatnonzero(prefixes[1:] != prefixes[:-1]) + 1).tolist(), len(prefixes)]
    values = np.empty(len(prefixes))
    for start, end in pairwise(edges if len(prefixes) else ()):  # they come in long runs
        values[start:end] = basis[f"{prefixes[start]}{ending}"]
    return values
