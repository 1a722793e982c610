"""The grillage against closed forms, the line beam and statics."""

import math

import numpy as np
import pytest
from pytest import approx

from bridgerate.analysis.grillage.girder_grid import girder_grid
from bridgerate.errors import AnalysisError
from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.grids.deck_grid import DeckGrid, onto_boxes, onto_girders
from bridgerate.mechanics.grids.grillage import ACROSS, ALONG, DOWN
from tests.bridges.steel_box.boxes import PLAIN, TWIN, structure, under_point

R, ANGLE = 40.0, 0.9
ON_AXIS = np.array([1.0, 0.0])


def arc(held, members=48, radius=R, torsion=0.6):
    grid = DeckGrid([0.0], 1 / radius)
    bending = np.ones(members)
    nodes = grid.lay(0, np.linspace(0, R * ANGLE, members + 1), bending, torsion * bending)
    grid.held = [(nodes[node], freedom) for node, freedom in held]
    grid.solve()
    return grid


FORKS = [(0, DOWN), (0, ACROSS), (-1, DOWN), (-1, ACROSS)]
THETA = np.array([1e-7, 0.13, 0.31, 0.45, 0.77, ANGLE - 1e-7])


def test_a_circular_beam_under_uniform_load():
    grid = arc(FORKS)
    loads = [np.diff(grid.pieces[0]) * ON_AXIS]
    moment, shear, torque = grid.sections(np.zeros(6, int), R * THETA).under(loads).T
    off = ANGLE / 2 - THETA
    assert moment == approx(R**2 * (np.cos(off) / math.cos(ANGLE / 2) - 1), rel=1e-3, abs=0.01)
    assert shear == approx(R * off, abs=1e-6)
    assert torque == approx(R**2 * (np.sin(off) / math.cos(ANGLE / 2) - off), rel=2e-3, abs=0.02)


@pytest.mark.parametrize("offset", [0.0, 2.5])
def test_a_circular_beam_under_a_point_load(offset):
    """From the balance of moments about the radius through each support."""
    angle, sections = 0.5, arc(FORKS).sections(np.zeros(4, int), R * THETA[:4])
    moment, shear, torque = under_point(sections, R * angle, np.array([1.0, offset])).T
    lever = (R + offset) * math.sin(ANGLE - angle) / math.sin(ANGLE)
    assert moment == approx(lever * np.sin(THETA[:4]), rel=1e-3, abs=1e-4)
    assert torque + R * shear == approx(lever * np.cos(THETA[:4]), rel=1e-3)


def test_a_circular_cantilever_bends_and_twists_as_castigliano_has_it():
    grid = arc([(0, DOWN), (0, ALONG), (0, ACROSS)], members=3)
    loads = np.zeros((4, 3))
    loads[-1, DOWN] = 1.0
    bending = ANGLE / 2 - math.sin(2 * ANGLE) / 4
    twisting = 1.5 * ANGLE - 2 * math.sin(ANGLE) + math.sin(2 * ANGLE) / 4
    assert grid.grillage.displacements(loads)[-1, DOWN] == approx(R**3 * (bending + twisting / 0.6))


@pytest.mark.parametrize("ratio", [0.2, 3.0])
def test_a_fixed_arc_under_a_central_load(ratio):
    """Its redundant moment at the middle, where by symmetry there is no torque."""
    grid = arc([(end, freedom) for end in (0, -1) for freedom in range(3)], torsion=1 / ratio)
    effects = under_point(
        grid.sections(np.zeros(1, int), np.array([R * ANGLE / 2])), R * ANGLE / 2, ON_AXIS
    )
    a = ANGLE / 2
    work = math.sin(a) ** 2 / 2 + ratio * (1 - math.cos(a) - math.sin(a) ** 2 / 2)
    flexibility = (a + math.sin(2 * a) / 2) / 2 + ratio * (a - math.sin(2 * a) / 2) / 2
    assert effects[0, 0] == approx(R / 2 * work / flexibility, rel=1e-5)


@pytest.mark.parametrize("radius", ["1e7 m", None])
def test_a_very_large_radius_gives_the_straight_beam(radius):
    spans = [29.64, 40, 29.64]
    keys = {"spans": [f"{span} m" for span in spans], "continuous": True}
    grid = structure(PLAIN, {"radius": radius}, **keys).analysis.short_term.grid
    span, x = np.array([0, 0, 1, 1, 2]), np.array([12.3, 29.63, 29.65, 50.0, 99.0])
    beam, sections = Beam(spans, True), grid.sections(np.zeros(5, int), x)
    for position in (7.7, 41.0, 80.2):
        moment, shear, torque = under_point(sections, position, ON_AXIS).T
        assert moment == approx(beam.moment_lines(span, x).under_point(position), abs=3e-3)
        assert shear == approx(beam.shear_lines(span, x).under_point(position), abs=3e-4)
        assert torque == approx(0, abs=1e-4)


@pytest.mark.parametrize(
    ("bearings", "continuous"), [("0 m", True), (["2 m", "0 m", "1 m"], False)]
)
def test_reactions_sum_to_the_load(bearings, continuous):
    added = {"surfacing": {"thickness": "100 mm", "unit_weight": "20 kN/m3"}}
    keys = {"continuous": continuous, "added_dead_load": added, "roadway_offset": "-0.4 m"}
    analysis = structure(TWIN, {"bearing_spacing": bearings}, **keys).analysis
    assert analysis.bearings.surfacing.sum() == approx(2 * 7.5 * 70 * (1 - 0.4 / 55))
    reactions = analysis.short_term.bearings()[1]
    for y in (-4.0, -0.3, 2.2):
        spread = onto_boxes(analysis.plates.offsets, 2.0, np.array([y]))[0]
        assert under_point(reactions, 44.4, spread).sum() == approx(1, abs=1e-5)


def test_a_skew_deck_balances_force_and_moment():
    offsets = 2.0 * np.arange(-2, 3)
    girder = np.array([0.0, 45.0]), np.array([0.2])
    grid = girder_grid(offsets, np.array([0.0, 20, 45]), True, 0.7, girder, 5e-4)
    held = grid.points[[node for node, _ in grid.held]]
    for y in (-4.9, 0.6, 3.3):
        taken = under_point(grid.reactions(), 11.1, onto_girders(offsets, np.array([y]))[0])[:, 0]
        assert (taken.sum(), taken @ held) == (approx(1, abs=1e-5), approx(11.1 + 1j * y, abs=1e-3))


def test_a_mechanism_is_refused():
    with pytest.raises(AnalysisError, match="mechanism"):
        arc([(0, DOWN), (-1, DOWN)])
