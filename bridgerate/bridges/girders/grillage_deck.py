"""A deck of girders whose effects come from a grillage, in place of shares of a line beam's."""

import copy
import math
from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np

from bridgerate.analysis.grillage.bearings import Bearings
from bridgerate.analysis.grillage.girder_grid import girder_grid
from bridgerate.analysis.grillage.roadway import Roadway
from bridgerate.analysis.grillage.traffic import Traffic
from bridgerate.analysis.line.distribution import Girders
from bridgerate.analysis.line.stations import Action, Stations
from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.bridges.analysed import AnalysedBridge
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Deck
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.checks import (
    CapacityModel,
    Checks,
    Crossing,
    Family,
    LiveEffects,
    LoadPosition,
    with_impact,
)
from bridgerate.mechanics.grids.deck_grid import Sections, onto_girders
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle

_DIVISIONS = 24
_BESIDE = 1e-5  # m; keeps a station within its own zone
_MIX = np.array([(1.0, 0), (-1, 0), (0, 1), (0, -1)])  # each action's moment and shear


class GrillageDeck(AnalysedBridge):
    """The Structure. A member's effect is the greatest of all the girders of its kind."""

    places_vehicles_across = True
    can_lift = True

    def __init__(self, bridge: Bridge, condition: Condition, deck: Deck, basis: Basis) -> None:
        assert isinstance(deck.distribution, Girders)
        self.bridge, self.basis = bridge, basis
        self.family, self.girders = Family(deck.family, deck.material), deck.distribution
        self.line = GirderLine(bridge, condition, deck, basis, _DIVISIONS)
        self.at = at = self.line.stations
        count, spacing = self.girders.count, self.girders.spacing
        self.offsets = spacing * (np.arange(count) - (count - 1.0) / 2)
        self._edges = np.array([0.0, *(it.end for it in at.zones)])
        self._shift = self.offsets * math.tan(bridge.skew)
        self.grid = girder_grid(
            self.offsets, at.beam.supports, bridge.hogs, bridge.skew, *self._stiffness(deck)
        )
        x = np.clip(at.x, self._edges[at.zone] + _BESIDE, self._edges[at.zone + 1] - _BESIDE)
        girder = np.repeat(np.arange(count), len(x))
        self.sections = self.grid.sections(girder, (self._shift[:, None] + x).ravel())
        spread = partial(onto_girders, self.offsets)
        either = bool(bridge.skew and bridge.roadway_offset)  # the file does not say which
        self.roadway = Roadway(bridge, basis, spread, self.offsets, either_side=either)
        mix = np.broadcast_to(np.pad(_MIX, ((0, 0), (0, 1))), (len(girder), len(_MIX), 3))
        surfaces = self.sections.surfaces(self.roadway.step)
        self.traffic = Traffic(surfaces, mix, np.tile(at.span_length, count), self.roadway)
        kinds = np.array(["exterior", *["interior"] * (count - 2), "exterior"])
        self._kinds = [np.flatnonzero(kinds == it) for it in self.line.members]
        self._gridded = self.line.with_stations(_Dead(at, self))
        basis.assume(
            "Vehicles are placed on a grillage, anywhere between the kerbs, and on the roadway's "
            "centreline in a caution crossing. Girders have the stiffness K_g; only the slab "
            "joins them and resists torsion. Dead effects are never less than a line beam's."
        )
        basis.leave_unchecked("torsion in the girders, and any cross-frames")
        if deck.material == "steel":
            basis.warn(
                "The grillage has no cross-frames. Stiff ones bring more load to an exterior "
                "girder: if there are any, assess by the formulas too, and take the worse result."
            )

    @property
    def deck(self) -> Deck:
        return self.line.deck

    def in_condition(self, condition: Condition) -> "GrillageDeck":
        other = copy.copy(self)
        other.line, other._gridded = (
            self.line.in_condition(condition),
            self._gridded.in_condition(condition),
        )
        return other

    def with_deck(self, deck: Deck) -> "GrillageDeck":
        """The same structure with a deck that differs only in strength."""
        other = copy.copy(self)
        other.line, other._gridded = self.line.with_deck(deck), self._gridded.with_deck(deck)
        return other

    def as_line(self) -> GirderLine:
        self.basis.assume(
            "For redundancy the girders take the formulas' shares, and not the grillage's. So its "
            "betas are not those of the checks."
        )
        return self.line

    def checks(self, capacity_model: CapacityModel) -> Checks:
        """The traditional method keeps its own shares."""
        return (self.line if capacity_model.traditional else self._gridded).checks(capacity_model)

    def live(
        self,
        capacity_model: CapacityModel,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        crossing: Crossing,
        impact: Floats | float,
    ) -> LiveEffects:
        if capacity_model.traditional:
            return self.line.live(capacity_model, checks, vehicles, crossing, impact)
        found = np.array([self._worst(checks, it, crossing, impact) for it in vehicles])
        static, without_impact, loading = found.swapaxes(0, 1)
        return LiveEffects(static, without_impact, np.ones_like(static), loading.astype(np.intp))

    def load_position(
        self,
        capacity_model: CapacityModel,
        check: Checks,
        vehicle: Vehicle,
        crossing: Crossing,
        loading: int,
    ) -> LoadPosition:
        if capacity_model.traditional:
            return self.line.load_position(capacity_model, check, vehicle, crossing, loading)
        _, action, station = check.address[0].tolist()
        option, girder = divmod(loading, len(self.offsets))
        section = girder * len(self.at.x) + station
        return self.traffic.placing(vehicle, crossing, option, section, action)

    def uplift(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
        return self._bearings.uplift(vehicle, crossing, impact)

    def under(self, sections: Sections, by_zone: Floats) -> Floats:
        """The effects of the same load along every girder."""
        loads = [
            np.outer(self.grid.load_on_pieces(girder, self._edges + shift, by_zone), [1.0, 0.0])
            for girder, shift in enumerate(self._shift)
        ]
        return sections.under(loads)

    def _worst(
        self, checks: Checks, vehicle: Vehicle, crossing: Crossing, impact: Floats | float
    ) -> Floats:
        """Each row's static and still effects; and their option and girder, as one number."""
        effects, count = self.traffic.effects(vehicle, crossing), len(self.offsets)
        member, action, station = checks.address.T
        sections: Ints = len(self.at.x) * np.arange(count)[:, None] + station
        static, without_impact = (effects * self.traffic.mix).sum(axis=-1)[:, :, sections, action]
        own = np.array([np.isin(np.arange(count), it) for it in self._kinds])[member].T
        dynamic = np.where(own, with_impact(static, without_impact, impact), -np.inf)
        worst, rows = dynamic.reshape(-1, len(checks)).argmax(axis=0), np.arange(len(checks))
        at = *np.divmod(worst, count), rows
        return np.array([np.maximum(static[at], 0), without_impact[at], worst])

    def _stiffness(self, deck: Deck) -> tuple[tuple[Floats, Floats], float]:
        """Along the bridge it changes as the line beam's does, and it is nowhere below K_g."""
        assert self.girders.properties
        bays = [self.girders.properties(it) for it in self.at.zones]
        own = np.array([deck.stiffness(it, noncomposite=False) for it in self.at.zones])
        own *= max(bay.stiffness / it for bay, it in zip(bays, own, strict=True))
        own *= [(self.bridge.stiffness or {it.span: 1.0})[it.span] for it in self.at.zones]
        slab = self.basis["grillage.slab_stiffness"] * bays[0].slab_thickness ** 3 / 12
        return (self._edges, own), slab

    @cached_property
    def _bearings(self) -> Bearings:
        """Held down by the lightest girder's own weight alone."""
        deck, reactions = self.line.deck, self.grid.reactions()
        weights = [min(deck.self_weight(m, it) for m in self.line.members) for it in self.at.zones]
        dead = self.under(reactions, np.array(weights))[:, 0]
        names = []
        for node, _ in self.grid.held:
            girder, x = self.grid.places[node]
            support = np.abs(self.at.beam.supports + self._shift[girder] - x).argmin()
            names.append(f"bearing of girder {girder + 1} at support {support + 1}")
        return Bearings(names, reactions, dead, 0 * dead, self.roadway)


class _Dead(Stations):
    """The line's stations, with the greater of its dead effects and those of any girder."""

    def __init__(self, line: Stations, deck: GrillageDeck) -> None:
        vars(self).update(vars(line))
        self._deck = deck

    def dead(self, noncomposite: Floats, superimposed: Floats) -> dict[Action, Floats]:
        deck, found = self._deck, super().dead(noncomposite, superimposed)
        effects = np.array(
            [deck.under(deck.sections, it)[:, :2] for it in (noncomposite, *superimposed)]
        )
        effects = effects.reshape(len(effects), len(deck.offsets), len(self.x), 2)
        return {
            action: np.maximum(line, (effects @ _MIX[action]).max(axis=1))
            for action, line in found.items()
        }
