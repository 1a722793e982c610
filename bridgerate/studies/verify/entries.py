"""One published figure beside our own."""

from dataclasses import dataclass
from typing import Literal

Status = Literal["reproduced", "fitted", "differs", "inputs_unpublished"]


@dataclass(frozen=True)
class Entry:
    """One figure. `unexpected` marks one that should have come out, and did not."""

    source: str
    table: str
    entry: str
    published: float
    computed: float | None
    tolerance: float | None
    status: Status
    reason: str | None
    unexpected: bool = False


@dataclass(frozen=True)
class Table:
    """Makes the entries of one table of one source."""

    source: str
    name: str

    def compare(
        self,
        entry: str,
        published: float,
        computed: float,
        tolerance: float,
        *,
        fitted: str | None = None,
        differs: str | None = None,
    ) -> Entry:
        """The entry for a figure that can be recomputed.

        `fitted` says what was back-solved from it, and `differs` why it is known not to come out.
        """
        head = self.source, self.name, entry, published, float(computed), tolerance
        if abs(computed - published) <= tolerance + 1e-12:
            return Entry(*head, "fitted" if fitted else "reproduced", fitted)
        return Entry(*head, "differs", differs or "expected to agree", unexpected=not differs)

    def unpublished(self, entry: str, published: float, reason: str) -> Entry:
        """The entry for a figure that cannot be recomputed."""
        return Entry(
            self.source, self.name, entry, published, None, None, "inputs_unpublished", reason
        )
