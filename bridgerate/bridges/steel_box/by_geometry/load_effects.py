"""Moment, shear and torque at stations along steel boxes, under dead load and vehicles."""

import math
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from bridgerate.analysis.grillage.bearings import Bearings
from bridgerate.analysis.grillage.roadway import Roadway
from bridgerate.analysis.grillage.traffic import Traffic
from bridgerate.analysis.zones import Zone
from bridgerate.arrays import Floats, Ints
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.steel_box.by_geometry.grillage import BoxGrillage, cross_beam_places
from bridgerate.bridges.steel_box.by_geometry.plates import BoxPlates
from bridgerate.mechanics.grids.deck_grid import onto_boxes
from bridgerate.mechanics.sections.box_section import BoxSection

_DIVISIONS = 20  # of a span, at the least
_BESIDE = 2e-4  # m; a station this far from a node is on one side of it

# A plate fails under direct stress and shear together, so its worst load position need not be the
# worst for either alone. The positions first tried at a station are those that most raise each of
# these weighted sums. The columns weigh the four stresses of `_key_stresses`.
_STRESS_COMBINATIONS = np.array(
    [(direct, 0, 0, 0) for direct in (1, -1)]
    + [(direct, inner_web, 0, 0) for direct in (1, 0, -1) for inner_web in (1, -1)]
    + [(direct, 0, outer_web, 0) for direct in (1, 0, -1) for outer_web in (1, -1)]
    + [(direct, 0, 0, torsional) for direct in (1, -1) for torsional in (0.7, -0.7)]
)


class ZoneStations(NamedTuple):
    """The numbers of the stations that lie in one zone of one box."""

    box: int
    zone: Zone
    stations: Ints


class BoxLoadEffects:
    """The load effects in every box, each from the grillage of the stage that carries the load.

    Stations lie evenly along each box, and on both sides of cross-beams and of every zone's ends.
    `x` and `box` say where each is. Dead effects are by station, and moment, shear or torque.
    """

    def __init__(self, plates: BoxPlates, zones: list[Zone]) -> None:
        self.plates, self.zones, model = plates, zones, plates.model
        cross_beams = np.concatenate(cross_beam_places(plates))
        along_a_box = [_stations(zone, cross_beams) for zone in zones]
        self.x, self._x_beside = np.hstack(along_a_box * plates.count)
        self.box = np.arange(plates.count).repeat(len(self.x) // plates.count)
        self.zone_stations: list[ZoneStations] = []
        first = 0
        for box in range(plates.count):
            for zone, (x, _) in zip(zones, along_a_box, strict=True):
                self.zone_stations.append(ZoneStations(box, zone, first + np.arange(len(x))))
                first += len(x)

        self.short_term = BoxGrillage(plates, zones, "short_term")
        self._long_term = self._self_weight_stage = (
            BoxGrillage(plates, zones, "long_term") if model.composite else self.short_term
        )
        if model.composite and not model.shored:
            self._self_weight_stage = BoxGrillage(plates, zones, "steel_alone")
        self.self_weight = self._dead_effects(
            self._self_weight_stage, self._self_weight_stage.self_weight()
        )
        self.attachments = self._dead_effects(self._long_term, self._long_term.attachments())

        webs = (plates.offsets[:, None] + np.array([-0.5, 0.5]) * plates.width).ravel()
        spread = partial(onto_boxes, plates.offsets, plates.width)
        curvature = self.short_term.grid.curvature
        self.roadway = Roadway(plates.bridge, plates.basis, spread, webs, curvature, creased=True)

    def surfacing(self, condition: Condition) -> Floats:
        """The dead effects of the wearing surface, as an inspection found it."""
        return self._dead_effects(self._long_term, self._long_term.surfacing(condition))

    @cached_property
    def traffic(self) -> Traffic:
        """Vehicles placed for each combination of stresses at each station."""
        effect_weights = np.zeros((len(self.x), len(_STRESS_COMBINATIONS), 3))
        span_length = np.zeros(len(self.x))
        for box, zone, stations in self.zone_stations:
            section = self.plates.section(box, zone, "short_term")
            effect_weights[stations] = _STRESS_COMBINATIONS @ _key_stresses(section)
            span_length[stations] = zone.span_length
        sections = self.short_term.grid.sections(self.box, self._x_beside)
        surfaces = sections.surfaces(self.roadway.step)
        return Traffic(surfaces, effect_weights, span_length, self.roadway)

    @cached_property
    def envelope(self) -> Traffic:
        """Vehicles placed for moment and for each web's shear alone, with each sign in turn."""
        alone = np.count_nonzero(_STRESS_COMBINATIONS, axis=1) == 1
        return self.traffic.at_sections(np.arange(len(self.x)), self.traffic.mix[:, alone])

    @cached_property
    def bearings(self) -> Bearings:
        """The bearings' dead reactions, and the influence of live load on them."""
        names, live = self.short_term.bearings()
        stage, long_term = self._self_weight_stage, self._long_term
        self_weight = stage.bearings()[1].under(stage.self_weight())
        superimposed = long_term.bearings()[1]
        structure = self_weight + superimposed.under(long_term.attachments())
        surfacing = superimposed.under(long_term.surfacing(Condition()))
        return Bearings(names, live, structure[:, 0], surfacing[:, 0], self.roadway)

    def _dead_effects(self, grillage: BoxGrillage, loads: list[Floats]) -> Floats:
        return grillage.grid.effects(self.box, self._x_beside, loads)


def _stations(zone: Zone, cross_beams: Floats) -> Floats:
    """Two rows: each station's x, and that x moved a little to the side that it stands for."""
    reach = (zone.end - zone.start - _BESIDE) / 2
    starts = np.unique([zone.start, *cross_beams[np.abs(cross_beams - zone.middle) < reach]])
    by_bay = []
    for start, end in zip(starts, [*starts[1:], zone.end], strict=True):
        count = math.ceil(_DIVISIONS * (end - start) / zone.span_length - 1e-6)
        x = np.linspace(start, end, max(count, 1) + 1)
        by_bay.append([x, np.clip(x, start + _BESIDE, end - _BESIDE)])
    return np.hstack(by_bay)


def _key_stresses(section: BoxSection) -> Floats:
    """Four stresses under a unit moment, shear and torque, by stress and effect.

    They are the bottom flange's direct stress, each web's shear, and the bottom flange's torsional
    shear. Each shear is multiplied by sqrt(3), so that all four reach yield at the same figure.
    """
    web_shear = section.web_shear_stress()
    web_torsion = section.torsional_stress(section.web_thickness)
    stresses = [
        (section.bending_stress(section.flange_level(top=False)), 0, 0),
        (0, web_shear, -web_torsion),
        (0, web_shear, web_torsion),
        (0, 0, section.torsional_stress(section.bottom.thickness)),
    ]
    equivalent: Floats = np.array(stresses) * np.sqrt([1, 3, 3, 3])[:, None]
    return equivalent
