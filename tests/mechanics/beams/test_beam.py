"""Influence lines and single vehicles against closed forms."""

import numpy as np
import pytest

from bridgerate.mechanics.beams import lever_rule, simple_span
from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.beams.moving_loads import greatest_effects
from bridgerate.mechanics.beams.trains import Train
from tests.mechanics.beams.reference import Frame, each_line


def at(span, x):
    return np.array([span]), np.array([float(x)])


def greatest(lines, train):
    return greatest_effects(lines, [train])[0].item()


def test_shear_between_the_steps_of_a_stepped_vehicle():
    lines = Beam([20]).shear_lines(*at(0, 1.37))
    assert greatest(lines, Train.of([100, 100], [1.2])) == pytest.approx(180.3, abs=1e-9)


def test_point_load_on_two_continuous_spans():
    beam = Beam([30, 30], continuous=True)
    moments = 100 * beam.moment_lines(np.array([1, 0]), np.array([40.37, 30])).under_point(40.37)
    assert moments == pytest.approx([494.92, -280.63], abs=0.005)


def test_worst_pier_moment_of_a_point_load():
    lines = -Beam([30, 30], continuous=True).moment_lines(*at(0, 30))
    assert greatest(lines, Train.of([70], [])) == pytest.approx(70 * 30 / (6 * 3**0.5))


@pytest.mark.parametrize(
    ("spans", "coefficient"), [(2, -1 / 8), (3, -1 / 10), (4, -3 / 28), (5, -4 / 38)]
)
def test_first_pier_moment_of_equal_spans_under_uniform_load(spans, coefficient):
    beam = Beam([12.0] * spans, continuous=True)
    moment = beam.moment_lines(*at(0, 12)).under_uniform(beam.supports, np.full(spans, 7.0))
    assert moment == pytest.approx(coefficient * 7 * 12**2)


def test_simple_spans_do_not_feel_each_other():
    lines = Beam([10, 14, 9]).moment_lines(*at(1, 17))
    assert [lines.under_point(x).item() for x in (4, 17, 28)] == pytest.approx([0, 3.5, 0])


def test_only_the_part_of_a_track_on_the_span_counts():
    beam, track = Beam([3]), Train.of([600], [], [5])
    assert greatest(beam.moment_lines(*at(0, 1.5)), track) == pytest.approx(120 * 3**2 / 8)
    assert greatest(beam.shear_lines(*at(0, 0)), track) == pytest.approx(120 * 3 / 2)


def test_only_the_axles_on_the_span_count():
    lines = Beam([4]).moment_lines(*at(0, 2))
    assert greatest(lines, Train.of([50, 130, 80], [5, 6])) == pytest.approx(130 * 4 / 4)


@pytest.mark.parametrize(
    ("train", "span", "moment"),
    [
        (Train.of([600], [], [4.5]), 15, 600 * (15 / 4 - 4.5 / 8)),
        (Train.of([600], [], [4.5]), 3, 600 / 4.5 * 3**2 / 8),
        (Train.of([110, 110], [3]), 12, 2 * 110 / 12 * (6 - 3 / 4) ** 2),
        (Train.of([110, 110], [3]), 5, 110 * 5 / 4),
    ],
)
def test_greatest_moment_anywhere(train, span, moment):
    moments = simple_span.greatest_moments(np.array([float(span)]), train, 30.5)
    assert moments == pytest.approx(moment, rel=1e-6)


@pytest.mark.parametrize("spans", [2, 3, 7, 30])
def test_influence_lines_agree_with_the_stiffness_method(spans):
    rng = np.random.default_rng(spans)
    frame = Frame.random(rng, spans)
    positions = rng.uniform(-3, frame.nodes[-1] + 3, 40)
    for line, influence, _ in each_line(frame, rng, 3):
        ordinates = [line.under_point(position).item() for position in positions]
        assert ordinates == pytest.approx(influence(positions), abs=1e-7)


@pytest.mark.parametrize(
    ("spacing", "lines", "factor"),
    [(2.5, [0, 1.8], 0.64), (1.5, [0, 1.8], 0.5), (2.5, [0, 1.8, 3.0, 4.8], 0.9)],
)
def test_lever_rule_on_an_interior_girder(spacing, lines, factor):
    assert lever_rule.interior_factor(spacing, lines) == pytest.approx(factor)


@pytest.mark.parametrize(
    ("lines", "factor"), [([0.5, 2.3], 0.44), ([-0.5, 1.3], 0.84), ([1.0, 2.8], 0.3)]
)
def test_lever_rule_on_an_exterior_girder(lines, factor):
    assert lever_rule.exterior_factor(2.5, lines) == pytest.approx(factor)


def test_reactions_of_two_equal_spans():
    lines = Beam([10, 10], continuous=True).reaction_lines
    assert lines.under_point(5) == pytest.approx([13 / 32, 22 / 32, -3 / 32])
    assert lines.under_point(15) == pytest.approx([-3 / 32, 22 / 32, 13 / 32])
    whole = lines.under_uniform(np.array([0.0, 20.0]), np.ones(1))
    assert whole == pytest.approx([3.75, 12.5, 3.75])


@pytest.mark.parametrize(
    ("spans", "stiffness", "expected"),
    [
        ([10, 14, 10], [(0, 1), (8, 2), (12, 1), (22, 2), (26, 1)], True),
        ([10, 14, 10], [(0, 1), (8, 2), (12, 1), (22, 3), (26, 1)], False),
        ([10, 14, 10], [(0, 1), (8, 2), (12, 1), (22, 2), (27, 1)], False),
        ([10, 14, 11], [(0, 1)], False),
    ],
)
def test_symmetry_needs_the_same_spans_and_sections(spans, stiffness, expected):
    assert Beam(spans, True, stiffness).symmetric == expected
