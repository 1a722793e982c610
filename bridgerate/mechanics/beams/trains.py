"""A vehicle as the beam feels it: a train of point loads and uniform patches."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Self


@dataclass(frozen=True)
class Load:
    """A weight in kN spread evenly over a length in m, which is 0 for an axle."""

    weight: float
    start: float
    length: float = 0.0

    @property
    def end(self) -> float:
        return self.start + self.length


@dataclass(frozen=True)
class Train:
    """Loads in order. The first starts at 0, until the train is moved onto a beam."""

    loads: tuple[Load, ...]

    @classmethod
    def of(
        cls, weights: list[float], spacings: list[float], lengths: list[float] | None = None
    ) -> Self:
        """A train from weights, the distances between their centres, and contact lengths."""
        lengths = lengths or [0.0] * len(weights)
        centres = accumulate(spacings, initial=lengths[0] / 2)
        return cls(
            tuple(
                Load(weight, centre - length / 2, length)
                for weight, centre, length in zip(weights, centres, lengths, strict=True)
            )
        )

    @cached_property
    def weight(self) -> float:
        return sum(load.weight for load in self.loads)

    @property
    def length(self) -> float:
        """The distance from the first contact point to the last."""
        return self.loads[-1].end

    def moved(self, by: float) -> "Train":
        """The same loads, this much further on."""
        return Train(tuple(Load(load.weight, load.start + by, load.length) for load in self.loads))

    def scaled(self, by: float) -> "Train":
        return Train(tuple(Load(load.weight * by, load.start, load.length) for load in self.loads))

    def split(self, count: int) -> tuple["Train", "Train"]:
        """The first so many loads, and the rest."""
        return Train(self.loads[:count]), Train(self.loads[count:]).moved(-self.loads[count].start)

    def turned(self) -> "Train":
        """The same train facing the other way."""
        return Train(
            tuple(
                Load(load.weight, self.length - load.end, load.length)
                for load in reversed(self.loads)
            )
        )

    @cached_property
    def facings(self) -> tuple["Train", ...]:
        """The train either way round, unless that makes no difference."""
        return tuple(dict.fromkeys([self, self.turned()]))

    @cached_property
    def edges(self) -> list[tuple[float, float, float]]:
        """Where the load changes: position, point load there, and step in the uniform load."""
        edges = []
        for load in self.loads:
            if load.length:
                intensity = load.weight / load.length
                edges += [(load.start, 0.0, intensity), (load.end, 0.0, -intensity)]
            else:
                edges.append((load.start, load.weight, 0.0))
        return edges
