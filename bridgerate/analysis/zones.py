"""Zones: the lengths of a bridge over which its section is constant."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from bridgerate.model.parts import NEAR


@dataclass(frozen=True)
class Zone:
    """A length of one span over which nothing about the section changes."""

    span: int
    span_length: float
    start: float
    end: float

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def cut_zones(spans: Sequence[float], breaks: Iterable[float]) -> list[Zone]:
    """The spans, cut at each break. Breaks are measured from the bridge's left end.

    A break that all but meets a support or an earlier break makes no zone of its own.
    """
    zones, breaks = [], sorted(breaks)
    for span, (left, right) in enumerate(pairwise(accumulate(spans, initial=0.0))):
        edges = [left]
        for x in breaks:
            if edges[-1] + NEAR < x < right - NEAR:
                edges.append(float(x))
        zones += [Zone(span, spans[span], *ends) for ends in pairwise([*edges, right])]
    return zones
