"""A plane grid of straight and circular members that bend and twist under vertical load.

Points in plan are complex numbers, x + iy: this is plane geometry, in which a product is a turn.

Each node has three freedoms: its deflection, downwards, and the deck's slope along and across the
node's own heading. The loads that go with them are a downward force, and that force times its
distance ahead of the node, and to the left of it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgerate.arrays import Floats, Ints
from bridgerate.errors import AnalysisError

Points = NDArray[np.complex128]
DOWN, ALONG, ACROSS = range(3)
MOMENT, SHEAR, TORQUE = range(3)
_AT_ONCE = 16  # load cases; with more, BLAS starts threads that cost far more than they save
_GAUSS = np.polynomial.legendre.leggauss(8)


@dataclass(frozen=True)
class Member:
    """`turn` is its change of heading, to the left. `rigid` is a part of its length at each end."""

    start: int
    end: int
    bending: float  # EI
    torsion: float  # GJ
    turn: float = 0.0
    shear: float = np.inf  # GA
    rigid: float = 0.0


class Grillage:
    """A grid, factorised once. `held` lists what the supports fix, each as (node, freedom)."""

    def __init__(
        self, points: Points, headings: Floats, members: list[Member], held: list[tuple[int, int]]
    ) -> None:
        from scipy import sparse

        self.size = 3 * len(points)
        ends = np.array([(member.start, member.end) for member in members])
        self._chord = points[ends[:, 1]] - points[ends[:, 0]]
        self._turn = np.array([member.turn for member in members])
        self._freedoms = (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)

        strain = self._strain(np.exp(1j * headings[ends]))
        self._end_loads = np.linalg.solve(self._flexibility(members), strain)
        blocks = strain.swapaxes(1, 2) @ self._end_loads
        rows, columns = np.repeat(self._freedoms, 6, axis=1), np.tile(self._freedoms, 6)
        self._stiffness = sparse.csr_array(
            (blocks.ravel(), (rows.ravel(), columns.ravel())), shape=(self.size, self.size)
        )
        self._held = np.array([3 * node + freedom for node, freedom in held])
        self._free = np.setdiff1d(np.arange(self.size), self._held)
        self._factorise()

    def effect_influence(self, member: Ints, along: Floats) -> Floats:
        """Sagging moment, shear and torque, so far along these members, under each unit load.

        The axes are section, effect, node and freedom. Shear has the sign of the moment's slope,
        and torque that of the shear from a load to the left of the axis.
        """
        rows = self._from_ends(member, along)
        weights = np.zeros((len(member), 3, self.size))
        np.put_along_axis(weights, self._freedoms[member][:, None], rows, axis=2)
        return self._solve(weights.reshape(-1, self.size)).reshape(len(member), 3, -1, 3)

    def effects(self, member: Ints, along: Floats, loads: Floats) -> Floats:
        """Moment, shear and torque by section, under these loads, which are by node and freedom."""
        moved = self.displacements(loads).ravel()[self._freedoms[member]]
        effects: Floats = np.einsum("sef,sf->se", self._from_ends(member, along), moved)
        return effects

    def reaction_influence(self) -> Floats:
        """The load that each held freedom takes, by node and freedom of a unit load."""
        taken = -self._solve(self._stiffness[self._held].toarray())
        taken[np.arange(len(self._held)), self._held] = 1.0
        return taken.reshape(len(self._held), -1, 3)

    def displacements(self, loads: Floats) -> Floats:
        """The displacements by node and freedom, as the loads are."""
        return self._solve(loads.reshape(1, -1)).reshape(-1, 3)

    def _from_ends(self, member: Ints, along: Floats) -> Floats:
        """The effects of a unit movement of each of the member's six freedoms."""
        return self._statics(member, along) @ self._end_loads[member]

    def _solve(self, loads: Floats) -> Floats:
        """The matrix is symmetrical, so this gives influence as well as displacement."""
        moved = np.zeros_like(loads)
        for start in range(0, len(loads), _AT_ONCE):
            part = slice(start, start + _AT_ONCE)
            moved[part, self._free] = self._factors.solve(loads[part, self._free].T).T
        return moved

    def _factorise(self) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        matrix = sparse.csc_array(self._stiffness[self._free][:, self._free])
        try:
            self._factors = splu(matrix)
            loads = 1.0 + np.sin(np.arange(len(self._free)))
            sound = np.abs(matrix @ self._factors.solve(loads) - loads).max() < 1e-3
        except RuntimeError:
            sound = False
        if not sound:
            raise AnalysisError(
                "the grillage is a mechanism, or nearly one: check that bearings or cross-beams "
                "keep every girder from rolling over"
            )

    def _strain(self, headings: Points) -> Floats:
        """The matrix from the six freedoms to the end's movement away from the start's plane."""
        axes = np.zeros((len(headings), 2, 3, 3))
        axes[..., 0, 0] = 1.0
        axes[..., 1, 1] = axes[..., 2, 2] = headings.real
        axes[..., 2, 1], axes[..., 1, 2] = headings.imag, -headings.imag
        carried = np.tile(np.eye(3), (len(headings), 1, 1))
        carried[:, 0, 1], carried[:, 0, 2] = self._chord.real, self._chord.imag
        return np.concatenate([-carried @ axes[:, 0], axes[:, 1]], axis=2)

    def _statics(self, member: Ints, along: Floats) -> Floats:
        """Moment, shear and torque from the three loads on each member's end."""
        chord, turn = self._chord[member], self._turn[member]
        tangent = chord / np.abs(chord) * np.exp(1j * turn * (along - 0.5))
        rest = (1 - along) * np.sinc(turn * (1 - along) / (2 * np.pi)) / np.sinc(turn / (2 * np.pi))
        arm = chord * rest * np.exp(0.5j * turn * along)
        local = np.stack([arm, np.ones_like(arm), np.full_like(arm, 1j)], axis=1) / tangent[:, None]
        return np.stack([-local.real, np.broadcast_to([1.0, 0, 0], local.shape), local.imag], 1)

    def _flexibility(self, members: list[Member]) -> Floats:
        """Each member's flexibility as a cantilever, by virtual work: exact for an arc too."""
        stiffness = np.array([(member.bending, member.shear, member.torsion) for member in members])
        flexible = 1 - 2 * np.array([member.rigid for member in members])
        length = flexible * np.abs(self._chord) / np.sinc(self._turn / (2 * np.pi))
        total = np.zeros((len(members), 3, 3))
        for point, weight in zip(*_GAUSS, strict=True):
            effects = self._statics(np.arange(len(members)), 0.5 + flexible * point / 2)
            work = effects.swapaxes(1, 2) @ (effects / stiffness[:, :, None])
            total += weight * length[:, None, None] / 2 * work
        return total
