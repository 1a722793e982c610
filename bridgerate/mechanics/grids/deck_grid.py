"""A deck as a grillage: girders side by side, and the influence surfaces of their effects.

`x` runs along the deck's centreline and `y` across it, away from the centre of any curve. A load
between two nodes reaches them as on a simple span, whose own effects are then added.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bridgerate.arrays import Floats, Ints
from bridgerate.mechanics.grids.grillage import (
    ACROSS,
    DOWN,
    MOMENT,
    SHEAR,
    TORQUE,
    Grillage,
    Member,
)
from bridgerate.mechanics.grids.surfaces import Surfaces

_LOADED = [DOWN, ACROSS]  # the freedoms that the deck's loads act on


class DeckGrid:
    """A grillage of girders. Lay the girders, join and hold their nodes, then `solve`."""

    def __init__(self, offsets: Sequence[float], curvature: float = 0.0) -> None:
        self.offsets, self.curvature = np.array(offsets, dtype=float), curvature
        self.members: list[Member] = []
        self.held: list[tuple[int, int]] = []
        self.places: list[tuple[int, float]] = []  # of each node: its girder, and x
        self._along: list[list[int]] = [[] for _ in offsets]

    def lay(self, girder: int, x: Floats, bending: Floats, torsion: Floats) -> list[int]:
        """Lays a continuous length with nodes at x, beyond any laid before. Returns those nodes.

        EI and GJ are given for the pieces between them.
        """
        nodes = list(range(len(self.places), len(self.places) + len(x)))
        self.places += [(girder, place) for place in x.tolist()]
        pieces = np.column_stack([bending, torsion, -np.diff(x) * self.curvature]).tolist()
        for ends, (flexural, torsional, turn) in zip(pairwise(nodes), pieces, strict=True):
            self._along[girder].append(len(self.members))
            self.members.append(Member(*ends, flexural, torsional, turn))
        return nodes

    def solve(self) -> None:
        girder, x = (np.array(column) for column in zip(*self.places, strict=True))
        turn = x * self.curvature
        # Points in plan are complex numbers, so that turning one is a product.
        centre = x * np.sinc(turn / (2 * np.pi)) * np.exp(-0.5j * turn)
        self.points = centre + 1j * self.offsets[girder] * np.exp(-1j * turn)
        self.grillage = Grillage(self.points, -turn, self.members, self.held)
        self._ends = [
            np.array([(self.members[member].start, self.members[member].end) for member in members])
            for members in self._along
        ]
        self.pieces: list[Floats] = [
            x[ends] for ends in self._ends
        ]  # each member's two x, by girder

    def stretch(self, y: Floats) -> Floats:
        """The length along the deck at y, over that of the centreline."""
        return 1 + y * self.curvature

    def sections(self, girder: Ints, x: Floats) -> "Sections":
        """The sections at x, with their moment, shear and torque.

        At a node, move x a little to the side that is meant.
        """
        member, piece, along = self._members(girder, x)
        nodal = self.grillage.effect_influence(member, along)[..., _LOADED]
        return Sections(self, nodal, x, (girder, piece, along))

    def effects(self, girder: Ints, x: Floats, loads: Sequence[Floats]) -> Floats:
        """What those sections give `under` these loads, with no need of their influence."""
        member, piece, along = self._members(girder, x)
        lumped = np.zeros((len(self.places), 3))
        lumped[:, _LOADED] = self.lumped(loads)
        local = self.on_pieces(loads, girder, piece, along)
        return self.grillage.effects(member, along, lumped) + local

    def load_on_pieces(
        self, girder: int, edges: Floats, intensities: Floats, shift: float = 0.0
    ) -> Floats:
        """The total on each of the girder's pieces, of a load that is uniform between edges.

        The intensities are for each metre of centreline. On a skew deck, the edges are measured
        from the girder's own end, which is at x = `shift`.
        """
        cumulative = np.cumsum([0.0, *(intensities * np.diff(edges))])
        totals: Floats = np.diff(np.interp(self.pieces[girder] - shift, edges, cumulative))[:, 0]
        return totals

    def lumped(self, loads: Sequence[Floats]) -> Floats:
        """The loads as forces and torques at the nodes.

        Each girder's loads are a force and a torque for each piece, spread evenly over it.
        """
        lumped = np.zeros((len(self.places), len(_LOADED)))
        for ends, on_girder in zip(self._ends, loads, strict=True):
            np.add.at(lumped, ends, on_girder[:, None] / 2)
        return lumped

    def on_pieces(
        self, loads: Sequence[Floats], girder: Ints, piece: Ints, along: Floats
    ) -> Floats:
        """The effects of each section's own piece as a simple span."""
        force, torque = np.array([loads[g][p] for g, p in zip(girder, piece, strict=True)]).T
        moment = force * self.lengths(girder, piece) * along * (1 - along) / 2
        return np.column_stack([moment, force * (0.5 - along), torque * (0.5 - along)])

    def lengths(self, girder: Ints, piece: Ints) -> Floats:
        before = np.cumsum([0, *map(len, self.pieces)])
        ends = np.concatenate(self.pieces)[before[girder] + piece]
        lengths: Floats = np.diff(ends)[:, 0] * self.stretch(self.offsets[girder])
        return lengths

    def reactions(self) -> "Sections":
        """The reactions, as a section with a single effect for each held freedom."""
        x = np.array([self.places[node][1] for node, _ in self.held])
        return Sections(self, self.grillage.reaction_influence()[:, None][..., _LOADED], x, None)

    def locate(self, girder: int, x: Floats) -> tuple[Ints, Floats]:
        """Which of the girder's pieces each x is in, and how far along; off it, not 0 to 1."""
        start, end = self.pieces[girder].T
        piece = np.maximum(np.searchsorted(start, x, side="right") - 1, 0)
        return piece, (x - start[piece]) / (end - start)[piece]

    def nodes_of(self, girder: int) -> Ints:
        """The two nodes of each of its pieces."""
        return self._ends[girder]

    def _members(self, girder: Ints, x: Floats) -> tuple[Ints, Ints, Floats]:
        """Each section's member, which of its girder's pieces that is, and how far along."""
        piece, along, member = np.zeros(len(x), np.intp), np.zeros(len(x)), np.zeros_like(girder)
        for number in np.unique(girder).tolist():
            on_girder = girder == number
            piece[on_girder], along[on_girder] = self.locate(number, x[on_girder])
            member[on_girder] = np.array(self._along[number])[piece[on_girder]]
        return member, piece, along


@dataclass(frozen=True)
class Sections:
    """Sections of a grid. `nodal` is their influence by section, effect, node and freedom."""

    grid: DeckGrid
    nodal: Floats
    x: Floats
    within: tuple[Ints, Ints, Floats] | None  # girder, piece, and part of the way along it

    def under(self, loads: Sequence[Floats]) -> Floats:
        """The effects of these loads, by section and effect."""
        effects: Floats = np.einsum("senl,nl->se", self.nodal, self.grid.lumped(loads))
        return effects + self.grid.on_pieces(loads, *self.within) if self.within else effects

    def surfaces(self, step: float) -> Surfaces:
        grid, (count, effects) = self.grid, self.nodal.shape[:2]
        first = min(pieces[0, 0] for pieces in grid.pieces)
        steps = int((max(pieces[-1, 1] for pieces in grid.pieces) - first) / step) + 2
        section_step = ((self.x - first) / step).astype(np.intp)
        x = self.x[:, None] + step * (np.arange(steps) - section_step[:, None])
        values = np.zeros((count, steps, effects, len(grid.pieces), 2), np.float32)
        jumps = np.zeros((count, effects, len(grid.pieces), 2))
        by_node = self.nodal.swapaxes(1, 2).astype(np.float32, order="C").reshape(-1, effects, 2)
        before = self.nodal.shape[2] * np.arange(count)[:, None]
        for girder in range(len(grid.pieces)):
            piece, along = grid.locate(girder, x)
            on = (along >= -1e-9) & (along <= 1 + 1e-9)
            start, end = (
                by_node.take(before + nodes[piece], axis=0) for nodes in grid.nodes_of(girder).T
            )
            start += (end - start) * along[..., None, None].astype(np.float32)
            start[~on] = 0
            values[:, :, :, girder] = start
            if self.within:
                row, near = np.nonzero(
                    on & (self.within[0] == girder)[:, None] & (piece == self.within[1][:, None])
                )
                load, section = along[row, near], self.within[2][row]
                lever = np.minimum(load, section) - load * section
                values[row, near, MOMENT, girder, 0] += lever * grid.lengths(
                    self.within[0][row], piece[row, near]
                )
                shear = (1 + np.sign(near - section_step[row])) / 2 - load
                values[row, near, SHEAR, girder, 0] += shear
                values[row, near, TORQUE, girder, 1] += shear
                jumps[row, SHEAR, girder, 0] = jumps[row, TORQUE, girder, 1] = 0.5
        flat = values.reshape(count, steps, effects, -1)
        return Surfaces(flat, jumps.reshape(count, effects, -1), section_step, self.x, step)


def mean_stiffness(edges: Floats, values: Floats, x: Floats) -> Floats:
    """Between each two x, the even stiffness that is as flexible as one that changes at edges."""
    overlap = np.diff(np.clip(edges, x[:-1, None], x[1:, None]))
    even: Floats = overlap.sum(axis=1) / (overlap / values).sum(axis=1)
    return even


def onto_boxes(offsets: Floats, width: float, y: Floats) -> Floats:
    """Force and torque on each box from a unit load at each y, by load as in `Surfaces`.

    A box is rigid across its width and cantilever. The slab spans simply between boxes.
    """
    webs = (offsets[:, None] + np.array([-width, width]) / 2).ravel()
    forces = np.array([np.interp(y, webs, np.repeat(unit, 2)) for unit in np.eye(len(offsets))]).T
    least, most = np.full(len(offsets), -width / 2), np.full(len(offsets), width / 2)
    least[0], most[-1] = -np.inf, np.inf
    arms = np.clip(y[:, None] - offsets, least, most)
    return np.stack([forces, forces * arms], axis=2).reshape(len(y), -1)


def onto_girders(offsets: Floats, y: Floats) -> Floats:
    """Force and torque on each girder from a unit load at each y, by load as in `Surfaces`.

    They are the fixed-end actions of a slab that is continuous over the girders.
    """
    bay = np.clip(np.searchsorted(offsets, y) - 1, 0, len(offsets) - 2)
    width, inside = np.diff(offsets)[bay], np.clip(y, offsets[0], offsets[-1])
    t, rows = (inside - offsets[bay]) / width, np.arange(len(y))
    far, beyond = t * t * (3 - 2 * t), y - inside
    loads = np.zeros((len(y), len(offsets), 2))
    loads[rows, bay] = np.column_stack([1 - far, width * t * (1 - t) ** 2 + np.minimum(beyond, 0)])
    loads[rows, bay + 1] = np.column_stack([far, np.maximum(beyond, 0) - width * t * t * (1 - t)])
    return loads.reshape(len(y), -1)
