"""Checks: what bridge types produce and rating methods consume. Neither knows the other."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import NDArray

from bridgerate.arrays import Flags, Floats, Ints, Texts
from bridgerate.bridges.steel_box.plate_limits import PlateLimits
from bridgerate.codes.clause import Calculation
from bridgerate.mechanics.beams.trains import Load
from bridgerate.model.vehicle import Vehicle

Material = Literal["concrete", "prestressed", "steel"]
BOX_FAMILY = "steel_box"
CHECKED_SECTION = "checked section"  # the place of a row whose stresses the file gives


@dataclass(frozen=True)
class Working:
    """The figures behind a check's resistance and dead effects, in words."""

    resistance: str
    structure: str
    surfacing: str


@dataclass(frozen=True)
class Plates:
    """Several stresses that act together in each row. They run over the arrays' first axis."""

    limits: PlateLimits
    structure: Floats
    surfacing: Floats
    sources: tuple[int, ...]  # stresses with the same number scatter together
    response: tuple[float, ...]  # of each stress: measured over computed
    tested: tuple[bool, ...]

    def __getitem__(self, rows: Any) -> "Plates":
        structure, surfacing = self.structure[:, rows], self.surfacing[:, rows]
        return replace(self, limits=self.limits[rows], structure=structure, surfacing=surfacing)


@dataclass(frozen=True)
class Checks:
    """A table with a row for each limit state at each place, on one girder or a metre of slab.

    Dead effects are positive where they add to the live effect, and negative where they relieve.
    With `plates`, the resistance is a strength, and an effect is the strength that it needs.
    """

    member: Texts
    limit_state: Texts
    place: Texts  # the span or support that the row belongs to
    group: Ints  # the same for rows of one member, limit state and place
    location: Floats  # from the bridge's left end
    span_length: Floats
    strength: Texts  # names the resistance's statistics among the factors
    resistance: Floats  # after damage
    remaining: Floats  # the damage factor that the resistance includes
    local: Flags  # whether the damage is a finding's, and not the bridge's overall measure
    system: Floats  # the AASHTO system factor, and the condition factor where `remaining` lacks it
    brittleness: Floats  # 0 for a ductile section, 1 where concrete crushes before steel yields
    structure: Floats  # self weight and attachments
    surfacing: Floats
    # Dead load that a weaker section carried, before the slab had set, stresses the girder
    # more than its moment says. This is the excess, which the two above already include.
    staging: Floats
    impact: Floats  # as the bridge file gives it; NaN leaves it to the method
    measured_impact: Floats  # or NaN
    response: Floats  # measured over computed
    tested: Flags
    working: NDArray[np.object_]  # of Working
    address: Ints  # (row, 3): for the structure to find the row's live effects by
    rotates: Flags | None = None  # on a line of girders: whether it can turn as a hinge
    plates: Plates | None = None

    @cached_property
    def design_points(self) -> dict[object, Floats]:
        """Kept for whoever has found them, since every vehicle of a kind has the same ones."""
        return {}

    @property
    def unstaged(self) -> tuple[Floats, Floats]:
        """The resistance and the dead effect, with the staging taken from the one and not added
        to the other.
        """
        return self.resistance - self.staging, self.structure + self.surfacing - self.staging

    def __len__(self) -> int:
        return len(self.location)

    def __getitem__(self, rows: Ints | Flags) -> "Checks":
        columns = {name: getattr(self, name) for name in self.__dataclass_fields__}
        return Checks(**{name: it[rows] for name, it in columns.items() if it is not None})

    @classmethod
    def join(cls, parts: Sequence[dict[str, Any]]) -> "Checks":
        """From parts in which any column but `location` may be one value for all the rows."""
        sizes = [len(part["location"]) for part in parts]

        def column(values: list[Any]) -> Any:
            whole = [isinstance(it, np.ndarray) and it.ndim > 0 for it in values]
            if not any(whole):
                return np.array(values).repeat(sizes)
            filled = zip(values, whole, sizes, strict=True)
            return np.concatenate([it if full else np.full(size, it) for it, full, size in filled])

        columns = {name: column([part[name] for part in parts]) for name in parts[0]}
        return cls(**columns)

    def least(self, value: Floats) -> int:
        """Of rows that are equally bad, as on a symmetrical bridge, the first that is reported."""
        rows, least = self.least_in_groups(value), value.min()
        return int(rows[np.argmax(value[rows] <= least + 1e-6 * max(1.0, abs(least)))])

    def least_in_groups(self, value: Floats) -> Ints:
        """The row with the least value in each group; of equal ones, the leftmost."""
        order = np.lexsort((self.location, value.astype(np.float32), self.group))
        group = self.group[order]
        return order[np.flatnonzero(np.append(True, group[1:] != group[:-1]))[: len(order)]]


def utilisation(resistance: Floats, dead: Floats, live: Floats) -> Floats:
    """Load over resistance, with dead load that relieves counted among the resistance."""
    return (np.maximum(dead, 0) + live) / (resistance + np.maximum(-dead, 0))


def rating_factor(resistance: Floats, dead: Floats, live: Floats) -> Floats:
    """The multiple of the live effect at which the utilisation is 1."""
    return (resistance - dead) / live


def with_impact(static: Floats, without_impact: Floats, impact: Floats | float) -> Floats:
    """`without_impact` is the part of the static effect that takes no impact."""
    return static + impact * (static - without_impact)


@dataclass(frozen=True)
class AllowableStresses:
    """Allowable stresses, each as a part of the material's strength."""

    steel: float
    steel_shear: float
    bars: float
    concrete: float
    bar_limit: float = np.inf  # a stress

    def bar_stress(self, strength: float) -> float:
        return min(self.bars * strength, self.bar_limit)


@dataclass(frozen=True)
class CapacityModel:
    """How a method sees a structure."""

    allowable: AllowableStresses | None = None  # by default, resistance is ultimate strength
    service: bool = False  # the limit on stress in steel, or on tension in prestressed concrete
    traditional: bool = False  # undamaged, on simple spans, with the military manual's shares
    # For steel boxes, in place of their limit states: allowable direct stress and shear, each
    # alone or both combined, or yield under direct stress alone.
    criterion: Literal["allowable", "combined", "direct"] | None = None


@dataclass(frozen=True)
class Crossing:
    """How vehicles stand on the bridge."""

    convoy: bool
    lanes: int = 1
    code: str | None = None  # for ordinary traffic, which fills the lanes by this code's rules
    centred: bool = False  # on the centreline, for a structure that can give credit for it


@dataclass(frozen=True)
class LiveEffects:
    """Effects on the member, by vehicle and row."""

    static: Floats
    without_impact: Floats  # the part of it that takes no impact
    distribution_factor: Floats  # of the whole vehicle's effect, and included in both
    loading: Ints  # which of the vehicle's arrangements it comes from
    # For checks with plates: by vehicle, static or still, stress, row, and each placing that may
    # be the row's worst. `static` is then the greatest of their effects.
    stresses: Floats | None = None

    def __getitem__(self, index: Any) -> "LiveEffects":
        """With stresses, the index must be a vehicle's."""
        own = (
            it[index]
            for it in (self.static, self.without_impact, self.distribution_factor, self.loading)
        )
        static, without_impact, share, loading = own
        stresses = None if self.stresses is None else self.stresses[index]
        return LiveEffects(static, without_impact, share, loading, stresses)

    def with_impact(self, impact: Floats) -> Floats:
        return with_impact(self.static, self.without_impact, impact)


@dataclass(frozen=True)
class LoadPosition:
    """Where one lane's loads stand, measured from the bridge's left end."""

    loads: tuple[Load, ...]
    lane_load: float
    distribution_rule: str  # how the member's share was found, with its standing after a bar
    across: tuple[float, ...] = ()  # on a grillage, each load's place from the deck's centre
    distribution_calculation: Calculation | None = None


class MissingInputError(Exception):
    """The bridge file lacks what a method needs. The message says what."""


@dataclass(frozen=True)
class Family:
    """What methods may know of a kind of structure."""

    name: str  # chooses the tank paper's resistance factor
    material: Material  # chooses the codes' resistance factors and service limits
    plated: bool = False  # rated by the stresses in its plates, and not as a beam


class Structure(ABC):
    """A bridge, analysed. It gives checks and live effects, and says what else it can do."""

    family: Family
    # Whether vehicles are placed across the deck as well as along it. Then keeping to the
    # centreline helps, and each vehicle is dear to solve.
    places_vehicles_across: bool = False
    can_lift: bool = False  # whether a vehicle can pull a bearing up

    @abstractmethod
    def checks(self, capacity_model: CapacityModel) -> Checks:
        """Raises MissingInputError if the structure has no such capacities."""

    @abstractmethod
    def live(
        self,
        capacity_model: CapacityModel,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        crossing: Crossing,
        impact: Floats | float,
    ) -> LiveEffects:
        """The impact only decides which of a vehicle's arrangements is the worst."""

    @abstractmethod
    def load_position(
        self,
        capacity_model: CapacityModel,
        check: Checks,
        vehicle: Vehicle,
        crossing: Crossing,
        loading: int,
    ) -> LoadPosition:
        """The position that gives the live effect of a table's only row.

        For a row of combined effects, `loading` numbers the position.
        """

    def governing_only(self) -> Self:
        """The same structure, without any checks that it knows cannot govern."""
        return self

    def rows_for_classes(self, capacity_model: CapacityModel) -> Ints:
        """The checks that serve for the 32 standard vehicles."""
        return np.arange(len(self.checks(capacity_model)))

    def uplift(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
        """Warns of a bearing that may lift. Names it, if it does so under the load as it is."""
        return None
