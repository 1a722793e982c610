"""The element checks of one loading, laid out by girder and station for modes to be built from."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Flags, Floats, Ints, distinct
from bridgerate.basis import Basis
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.checks import ULTIMATE, Checks, Crossing
from bridgerate.methods.loaded import nominal_effects
from bridgerate.methods.single_effect.margins import SingleMargins
from bridgerate.model.vehicle import Vehicle
from bridgerate.reliability.distributions import Distribution, Lognormal
from bridgerate.studies.redundancy.layout import Layout
from bridgerate.studies.redundancy.numerics.mode_margins import Linear, Scatter

# Which section governs depends on the live load's size. These multiples of it span those that
# matter, from a bridge that barely stands to one that could carry ten such vehicles.
LIVE_MULTIPLES = np.array([0.25, 1.3, 3.5, 12.0])
DECK_STRENGTH = "rc_slab.flexure"


def governing(group: Ints, strength: Floats, dead: Floats, live: Floats) -> Ints:
    """The entries that are the most used in their group, at any of the live multiples."""
    order = np.argsort(group, kind="stable")
    starts = np.diff(group[order], prepend=-1) != 0
    use = usage(strength[order], dead[order], live[order]).astype(np.float32)
    most = np.maximum.reduceat(use, np.flatnonzero(starts), axis=1)[:, np.cumsum(starts) - 1]
    position = np.where(use == most, np.arange(len(order)), len(order))
    return distinct(order[np.minimum.reduceat(position, np.flatnonzero(starts), axis=1)])


def usage(strength: Floats, dead: Floats, live: Floats) -> Floats:
    """Load over strength, by live multiple and entry."""
    return np.asarray((dead + np.multiply.outer(LIVE_MULTIPLES, live)) / np.maximum(strength, 1e-9))


@dataclass(frozen=True)
class Sections:
    """The checks in bending, or those in shear. `live` includes impact and the response ratio."""

    line: GirderLine
    layout: Layout
    vehicle: Vehicle
    crossing: Crossing
    basis: Basis
    checks: Checks
    dead: Floats
    live: Floats
    share: Floats
    impact: Floats
    response: Floats

    @classmethod
    def of(
        cls, line: GirderLine, vehicle: Vehicle, crossing: Crossing, basis: Basis
    ) -> dict[str, Self]:
        """By limit state, for those that are checked."""
        checks = line.checks(ULTIMATE)
        nominal, live = nominal_effects(line, checks, vehicle, crossing, basis)
        layout = Layout.of(line, vehicle, crossing, basis)
        columns = np.broadcast_arrays(
            *(
                nominal.permanent_effect(checks),
                nominal.live_effect(live),
                live.distribution_factor,
            ),
            *(nominal.dynamic.impact.value, nominal.dynamic.response.value),
        )
        shear = checks.address[:, 1] >= Action.POSITIVE_SHEAR
        return {
            name: cls(
                line, layout, vehicle, crossing, basis, checks[rows], *(c[rows] for c in columns)
            )
            for name, rows in (("flexure", ~shear), ("shear", shear))
            if rows.any()
        }

    @property
    def stations(self) -> Stations:
        return self.line.stations

    @property
    def member(self) -> Ints:
        return self.checks.address[:, 0]

    @property
    def untested(self) -> Floats:
        """Takes back a load test's credit, for the traffic as a whole: what a girder was measured
        to be spared may only have gone to the others.
        """
        return np.maximum(1 / self.response, 1.0)

    @cached_property
    def attachments(self) -> Floats:
        """Each row's effect of all the attachments on the bridge, were they on one girder."""
        added, at = self.line.bridge.added_dead_load, self.stations
        load = np.full((1, len(at.zones)), added.attachments if added else 0.0)
        effects = np.zeros((len(Action), len(at.x)))
        for action, (_, effect) in at.dead(0 * load[0], load).items():
            effects[action] = effect
        return np.asarray(effects[self.checks.address[:, 1], self.checks.address[:, 2]])

    @property
    def in_shear(self) -> bool:
        return bool(self.checks.address[0, 1] >= Action.POSITIVE_SHEAR)

    @property
    def slot(self) -> Ints:
        """The same for the rows of any member that share a limit state, place and statistics."""
        return self._slots[0]

    def variable(self, girder: Ints | int, rows: Ints) -> Ints:
        """Each girder has one random strength in each slot; the deck has one in each span."""
        return len(self._slots[1]) * girder + self.slot[rows]

    def deck_variable(self, span: Ints) -> Ints:
        return len(self._slots[1]) * self.layout.count + span

    @cached_property
    def scatter(self) -> Scatter:
        firsts, basis, bridge = self._slots[1], self.basis, self.line.bridge
        margins = SingleMargins.of(
            self.checks[firsts], {"dead": self.dead[firsts]}, self.live[firsts], self.vehicle, basis
        )
        strength, dead, live = margins.variables
        medians, spreads = (np.tile(it, self.layout.count) for it in _logarithmic(strength))
        if self.layout.count > 1 and not self.in_shear:
            bias, cov = (basis[f"{DECK_STRENGTH}.{it}"] for it in ("bias", "cov"))
            deck = _logarithmic(Lognormal(np.full(len(bridge.spans), bias), bias * cov))
            medians, spreads = np.append(medians, deck[0]), np.append(spreads, deck[1])
        given = bridge.redundancy.correlation
        return Scatter(
            medians,
            spreads,
            basis["redundancy.correlation"] if given is None else given,
            *(float(np.max(it)) for it in (dead.mean, dead.std, *_logarithmic(live))),
        )

    def margins(self, variable: Ints, strength: Floats, dead: Floats, live: Floats) -> Linear:
        """From the variable and nominal strength of each margin's terms."""
        table = np.zeros((len(dead), len(self.scatter.strength_median)))
        owner = np.arange(len(dead)).reshape(-1, *[1] * (variable.ndim - 1))
        np.add.at(table, (owner, variable), strength)
        return Linear(table, dead, live)

    def weakest(self, strength: float = 0.65) -> Ints:
        """By member, action and station: the row with the least to spare once this part of the
        resistance has met the dead load, or -1. Damage and staging give a section several rows.
        """
        order = np.argsort(self.dead - strength * self.checks.resistance, kind="stable")
        rank = np.full((len(self.line.members), len(Action), len(self.stations.x)), -1)
        np.maximum.at(rank, tuple(self.checks.address[order].T), np.arange(len(order)))
        return np.where(rank < 0, -1, order[rank])

    @cached_property
    def table(self) -> Ints:
        return self.weakest()

    @cached_property
    def rotates(self) -> Flags:
        """Whether each row's section holds its strength as it turns."""
        checks = self.checks
        assert checks.rotates is not None
        if self.in_shear:
            return np.zeros(len(checks), dtype=bool)
        # Damage and staging give a section several rows, and all of them must.
        rigid = np.zeros((len(self.line.members), len(Action), len(self.stations.x)), dtype=bool)
        rigid[tuple(checks.address[~checks.rotates].T)] = True
        return np.asarray(~rigid[tuple(checks.address.T)])

    @cached_property
    def _slots(self) -> tuple[Ints, Ints]:
        """Each row's slot, and each slot's first row."""
        checks, slots = self.checks, dict[tuple[str, str, str], int]()
        keys = (checks.limit_state, checks.place, checks.statistics)
        changes = np.append(True, np.any([it[1:] != it[:-1] for it in keys], axis=0))
        runs = zip(*(it[changes].tolist() for it in keys), strict=True)
        slot = np.array([slots.setdefault(it, len(slots)) for it in runs])[np.cumsum(changes) - 1]
        return slot, np.unique(slot, return_index=True)[1]


def _logarithmic(variable: Distribution) -> tuple[Floats, Floats]:
    assert isinstance(variable, Lognormal)
    return variable.median, variable.log_std
