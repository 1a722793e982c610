"""Steel boxes given by geometry: a grillage's effects as stresses in their plates."""

import copy
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from bridgerate.analysis.zones import Zone, cut_zones
from bridgerate.arrays import Floats, Ints
from bridgerate.basis import Basis
from bridgerate.bridges.analysed import AnalysedBridge
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Damage
from bridgerate.bridges.girders.girder_line import GirderLine
from bridgerate.bridges.steel_box import box_parts
from bridgerate.bridges.steel_box.box_parts import Places, Rows
from bridgerate.bridges.steel_box.by_geometry import assumptions
from bridgerate.bridges.steel_box.by_geometry.box_live import BoxLive
from bridgerate.bridges.steel_box.by_geometry.box_search import Search, UnitStresses, stresses_from
from bridgerate.bridges.steel_box.by_geometry.line_deck import BoxLineDeck
from bridgerate.bridges.steel_box.by_geometry.load_effects import BoxLoadEffects
from bridgerate.bridges.steel_box.by_geometry.plates import BoxPlates, Stage
from bridgerate.bridges.steel_box.model import SteelBox
from bridgerate.checks import CapacityModel, Checks, Crossing, LiveEffects, LoadPosition
from bridgerate.mechanics.grids.grillage import MOMENT
from bridgerate.model.bridge import Bridge
from bridgerate.model.parts import ends_of
from bridgerate.model.vehicle import Vehicle

_SOURCES = (0, 0, 0, 1, 1)  # direct stresses all come from one moment, and scatter together
_LINE_DIVISIONS = 40
_BY_SUPPORT = 0.2  # of a span: the length that is reported with its support
_STAGES: tuple[Stage, ...] = ("steel_alone", "long_term", "short_term")


class BoxBridge(AnalysedBridge):
    """The Structure. Its rows' numbers find their stresses under unit effects."""

    family = box_parts.FAMILY
    places_vehicles_across = True
    can_lift = True

    def __init__(self, model: SteelBox, bridge: Bridge, condition: Condition, basis: Basis) -> None:
        self.bridge, self.condition, self.basis = bridge, condition, basis
        self.plates = BoxPlates(model, bridge, basis)
        zones = cut_zones(bridge.spans, [*self.plates.breaks, *ends_of(condition.findings)])
        self.analysis = BoxLoadEffects(self.plates, zones)
        self._checks: dict[CapacityModel, Checks] = {}
        self._inspected = self  # its placings serve every state
        assumptions.describe(self.plates)

    def in_condition(self, condition: Condition) -> "BoxBridge":
        """The same structure with other damage in the same places. Live effects are shared."""
        other = copy.copy(self)
        other.condition, other._checks = condition, {}
        for cached in ("_rows", "_line"):
            vars(other).pop(cached, None)
        return other

    def as_line(self) -> GirderLine:
        return self._line

    def checks(self, capacity_model: CapacityModel) -> Checks:
        if capacity_model not in self._checks:
            parts, seen = self.plates.parts, []
            for it in self._rows[0]:
                if part := parts.seen(it.part, capacity_model):
                    seen.append(replace(it, part=part))
            system = "system.two_girders" if self.plates.count <= 2 else None
            self._checks[capacity_model] = box_parts.table(
                seen, _SOURCES, self.bridge, self.condition, system, self.basis
            )
        return self._checks[capacity_model]

    def live(
        self,
        capacity_model: CapacityModel,
        checks: Checks,
        vehicles: Sequence[Vehicle],
        crossing: Crossing,
        impact: Floats | float,
    ) -> LiveEffects:
        return BoxLive(
            self._inspected._search, checks, self._live_units(checks), vehicles, crossing
        )

    def load_position(
        self,
        capacity_model: CapacityModel,
        check: Checks,
        vehicle: Vehicle,
        crossing: Crossing,
        loading: int,
    ) -> LoadPosition:
        return self._inspected._search.placing(vehicle, crossing, int(check.address[0, 0]), loading)

    def uplift(self, vehicle: Vehicle, crossing: Crossing, impact: float) -> str | None:
        return self.analysis.bearings.uplift(vehicle, crossing, impact)

    @cached_property
    def _search(self) -> Search:
        checks = self.checks(CapacityModel())
        return Search(self.analysis, checks, self._live_units(checks))

    def _live_units(self, checks: Checks) -> UnitStresses:
        return UnitStresses(checks.address[:, 0], self._rows[1][checks.address[:, 1]])

    @cached_property
    def _line(self) -> GirderLine:
        bridge = self.bridge.model_copy(update={"roadway_offset": abs(self.bridge.roadway_offset)})
        deck = BoxLineDeck(self.analysis, self.condition)
        return GirderLine(bridge, self.condition, deck, self.basis, _LINE_DIVISIONS)

    @cached_property
    def _rows(self) -> tuple[list[Rows], Floats]:
        """And for each, its stresses under unit live effects that sag, and that hog."""
        plates, at, surfacing = self.plates, self.analysis, self.analysis.surfacing(self.condition)
        made, units = [], list[Floats]()
        for box, zone, rows in at.zone_stations:
            places = self._places(box, zone, rows)
            for case in self.condition.cases(plates.names[box], zone):
                pieces = plates.located_parts(box, zone, case.damage)
                steel, lasting, live = (self._units(box, zone, it, case.damage) for it in _STAGES)
                first = lasting if plates.model.shored else steel
                own, added, laid = (
                    stresses_from(unit, it[None, rows], it[None, rows, MOMENT]).swapaxes(1, 2)
                    for unit, it in (
                        (first, at.self_weight),
                        (lasting, at.attachments),
                        (lasting, surfacing),
                    )
                )
                for piece, structure, surfaced, unit in zip(
                    pieces, own + added, laid, live, strict=True
                ):
                    made.append(Rows(piece.part, case, places, structure, surfaced, len(units)))
                    units.append(unit)
        return made, np.array(units)

    def _units(self, box: int, zone: Zone, stage: Stage, damage: Damage) -> Floats:
        """By piece, sagging or hogging, stress and effect."""
        pair = [self.plates.unit_stresses(box, zone, stage, hogs, damage) for hogs in (False, True)]
        return np.stack(pair, axis=1)

    def _places(self, box: int, zone: Zone, rows: Ints) -> Places:
        """Supports and spans are numbered in turn."""
        plates, x = self.plates, self.analysis.x[rows]
        along = (x - plates.supports[zone.span]) / zone.span_length
        place = 2 * zone.span + (along > _BY_SUPPORT + 1e-9) + (along > 1 - _BY_SUPPORT - 1e-9)
        names = np.strings.add(
            np.where(place % 2, "span ", "support "), (place // 2 + 1).astype("U3")
        )
        group = 2 * len(plates.supports) * box + place
        return Places(plates.names[box], names, group, x, zone.span_length, rows)
