"""A straight or skew deck of girders as a grillage, with strips of slab square to them."""

import math
from itertools import pairwise

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.grids.deck_grid import DeckGrid, mean_stiffness
from bridgerate.mechanics.grids.grillage import DOWN, Member

_STRIPS = 24  # in the shortest span
_MOST_STRIPS = 600
_POISSON = 0.2


def girder_grid(
    offsets: Floats,
    supports: Floats,
    continuous: bool,
    skew: float,
    girder: tuple[Floats, Floats],
    slab: float,
) -> DeckGrid:
    """The solved grid. Stiffnesses are second moments of area of the slab's concrete.

    `girder` holds edges along a girder, and its stiffness between them. `slab` is that of a unit
    width. A girder twists only as stiffly as its slab, whose torsion constant is twice its
    bending one each way. Each girder's x is its own plus its offset times the tangent of the skew.
    """
    grid, spacing = DeckGrid(offsets.tolist()), float(offsets[1] - offsets[0])
    pitch = max(np.diff(supports).min() / _STRIPS, supports[-1] / _MOST_STRIPS)
    twisting = slab / (1 + _POISSON)

    def strip(start: int, end: int, width: float) -> None:
        grid.members.append(Member(start, end, slab * width, twisting * width))

    for unit in [supports] if continuous else np.array(list(pairwise(supports))):
        laid: list[tuple[dict[int, int], list[int]]] = []
        for number, offset in enumerate(offsets.tolist()):
            shift = offset * math.tan(skew)
            x, strips = _nodes(unit + shift, pitch)
            bending = mean_stiffness(*girder, x - shift)
            nodes = grid.lay(number, x, bending, np.full_like(bending, twisting * spacing))
            bearings = [nodes[index] for index in np.searchsorted(x, unit + shift)]
            grid.held += [(node, DOWN) for node in bearings]
            laid.append(({key: nodes[index] for key, index in strips.items()}, bearings))
        for (near, held), (far, next_held) in pairwise(laid):
            for key in sorted(near.keys() & far.keys()):
                if not (near[key] in held and far[key] in next_held):
                    strip(near[key], far[key], pitch)
            for index, ends in enumerate(zip(held, next_held, strict=True)):
                strip(*ends, pitch * (0.5 if index in (0, len(held) - 1) else 1.0))
    grid.solve()
    return grid


def _nodes(supports: Floats, pitch: float) -> tuple[Floats, dict[int, int]]:
    """A girder's nodes, and the one that each strip meets. A strip beside a support meets that."""
    first, last = supports[0] / pitch - 0.3, supports[-1] / pitch + 0.3
    numbers = np.arange(math.ceil(first), last).astype(int)
    strips = numbers * pitch
    nearest = supports[np.abs(strips[:, None] - supports).argmin(axis=1)]
    strips = np.where(np.abs(strips - nearest) <= 0.3001 * pitch, nearest, strips)
    x = np.union1d(strips, supports)
    return x, dict(zip(numbers.tolist(), np.searchsorted(x, strips).tolist(), strict=True))
