"""Nominal collapse loads, against closed forms and linear programming."""

import math

import numpy as np
import pytest
from scipy.optimize import linprog

from bridgerate.mechanics.grids import deck_shapes
from tests.studies.redundancy.cases import PLAIN, axles, collapse_load, given, system

POINT = axles([100])
WEIGHTLESS = {"dead": 0.01, "factors": PLAIN}


def uniform(load):
    lane = {"axles": "0.1 kN", "lane_load": f"{load} kN/m"}
    head = {"name": "Lane", "type": "wheeled", "use": "legal", "width": "2 m", "code": "korean"}
    return head | {"loadings": lane}


def test_a_simple_span_collapses_at_its_first_hinge():
    expected = (1000 - 10 * 20**2 / 8) * 4 / 20
    assert 100 * collapse_load(given([20], 1000), POINT) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("spans", "sagging", "point", "spread"),
    [
        ([20, 20], 1000, 3 + 2 * math.sqrt(2), 6 + 4 * math.sqrt(2)),  # propped
        ([5, 20, 5], [9000, 1000, 9000], 8, 16),  # fixed at both ends
    ],
)
def test_propped_and_fixed_spans_match_the_closed_forms(spans, sagging, point, spread):
    keys = given(spans, sagging, 1000, roadway_width="3 m", **WEIGHTLESS)
    assert 100 * collapse_load(keys, POINT) == pytest.approx(point * 1000 / 20, rel=1e-3)
    assert 50 * collapse_load(keys, uniform(50)) == pytest.approx(spread * 1000 / 400, rel=1e-3)


def test_unequal_hinges_and_dead_load_in_a_fixed_span():
    keys = given([5, 20, 5], [9000, 1000, 9000], 1500, dead=12, factors=PLAIN)
    expected = (1000 + 1500 - 12 * 20**2 / 8) * 4 / 20
    assert 100 * collapse_load(keys, POINT) == pytest.approx(expected, rel=1e-3)


def limit_analysis(spans, x, sagging, hogging, dead, loads):
    """The greatest multiple of point loads that some support moments can balance."""
    supports = np.append(0, np.cumsum(spans))
    span = np.clip(np.searchsorted(supports, x) - 1, 0, len(spans) - 1)
    left, right = supports[span], supports[span + 1]
    free = sum(
        weight
        * np.maximum(0, (np.minimum(x, position) - left) * (right - np.maximum(x, position)))
        / (right - left)
        for weight, position in loads
    )
    standing = dead * (x - left) * (right - x) / 2
    moments = np.column_stack(
        [
            free,
            *(np.interp(x, supports, unit_moment) for unit_moment in np.eye(len(supports))[1:-1]),
        ]
    )
    solution = linprog(
        -np.eye(len(spans))[0],
        np.vstack([moments, -moments]),
        np.concatenate([sagging - standing, hogging + standing]),
        bounds=[(0, 1e3)] + [(None, None)] * (len(spans) - 1),
    )
    return -solution.fun


def random_beam(seed):
    """With weak lengths anywhere, so that hinges form away from the piers and beyond them."""
    rng = np.random.default_rng(seed)
    spans = rng.integers(8, 25, rng.integers(2, 5)).tolist()
    sagging = rng.integers(1500, 4000, len(spans)).tolist()
    hogging = rng.integers(800, 4000, len(spans) - 1).tolist()
    starts = rng.choice(np.arange(0.5, sum(spans) - 3, 3), rng.integers(0, 5), replace=False)
    weak = [(a, a + 2.0, round(rng.uniform(0.2, 0.75), 2)) for a in starts.tolist()]
    weights = rng.integers(50, 250, rng.integers(1, 4)).tolist()
    return spans, sagging, hogging, weak, weights, rng.integers(1, 5, len(weights) - 1).tolist()


def by_programme(spans, sagging, hogging, weak, weights, gaps, dead):
    """The vehicle is stepped both ways, and then finely around its worst place."""
    supports, offsets = np.append(0, np.cumsum(spans)), np.append(0, np.cumsum(gaps))
    breaks = np.concatenate(
        [supports, (supports[1:] + supports[:-1]) / 2, *(zone[:2] for zone in weak)]
    )
    grid = np.concatenate([np.arange(0.25, supports[-1], 0.5), breaks - 1e-6, breaks + 1e-6])

    def load(front, facing):
        positions = front + facing * offsets
        x = np.clip(np.append(grid, positions), 0, supports[-1])
        left = np.ones(len(x))
        for a, b, loss in weak:
            left[(x >= a) & (x <= b)] = 1 - loss
        span = np.clip(np.searchsorted(supports, x) - 1, 0, len(spans) - 1)
        pier = np.clip(span - (x < (supports[span] + supports[span + 1]) / 2), 0, len(spans) - 2)
        strengths = left * np.array(sagging)[span], left * np.array(hogging)[pier]
        return limit_analysis(
            spans, x, *strengths, dead, list(zip(weights, positions, strict=True))
        )

    steps = np.arange(0.5, supports[-1] + offsets[-1], 1.0)
    fronts = [(x, -1) for x in steps] + [(x - offsets[-1], 1) for x in steps if len(gaps)]
    tried = sorted((load(x, way), x, way) for x, way in fronts)
    return min(load(x + dx, way) for _, x, way in tried[:2] for dx in np.arange(-0.9, 1, 0.1))


def both_ways(seed):
    spans, sagging, hogging, weak, weights, gaps = beam = random_beam(seed)
    findings = [{"from": f"{a} m", "to": f"{b} m", "strength_loss": loss} for a, b, loss in weak]
    keys = given(spans, sagging, hogging, 4, factors=PLAIN, inspection={"findings": findings})
    return collapse_load(keys, axles(weights, gaps)), by_programme(*beam, dead=4)


@pytest.mark.parametrize("seed", [*range(7), 75])
def test_random_continuous_beams_match_linear_programming(seed):
    ours, programme = both_ways(seed)
    assert ours == pytest.approx(programme, rel=2e-3)


def test_a_hinge_forms_beyond_the_pier_where_the_next_span_is_weaker():
    """The second span's hinge at 3/4 of the way back lets the pier carry only 200 / 0.75."""
    finding = {"from": "25 m", "to": "26 m", "strength_loss": 0.9}
    keys = given([20, 20], [1000, 90000], 2000, inspection={"findings": [finding]}, **WEIGHTLESS)
    pier = 200 / 0.75 + 0.01 * 5 * 15 / 2 / 0.75
    expected = (math.sqrt(1000) + math.sqrt(1000 + pier)) ** 2 / 20 - 0.01 * 20 / 2
    assert 100 * collapse_load(keys, POINT) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("seed", range(10))
def test_the_cross_sections_shapes_match_linear_programming(seed):
    """A deck of strength m on girders that yield, with nothing but their weight to hold it down."""
    rng = np.random.default_rng(seed)
    count, moment = rng.integers(2, 7), rng.choice([0.05, 0.4, 3.0])
    strength, weight = rng.uniform(1, 3, count), rng.uniform(0, 0.5, count)
    loads = rng.uniform(0, 1, count) ** 4
    bending = np.diff(np.eye(count), n=2, axis=0).T
    net = np.column_stack([loads, bending])
    solution = linprog(
        -np.eye(count - 1)[0],
        np.vstack([net, -net]),
        np.concatenate([strength - weight, weight]),
        bounds=[(0, None)] + [(-moment, moment)] * (count - 2),
    )
    shapes = deck_shapes.shapes(count)
    resisting = (
        np.maximum(shapes, 0) @ strength - shapes @ weight + moment * deck_shapes.kinks(shapes)
    )
    work = shapes @ loads
    assert (resisting[work > 0] / work[work > 0]).min() == pytest.approx(-solution.fun, rel=1e-6)


def three_girders(moment, **keys):
    """2 m apart, with the kerbs over the outer ones: the axle stands on girders 1 and 2."""
    layout = {"girders": 3, "deck": {"spacing": "2 m"}, "roadway_width": "4 m"}
    settings = {"transverse_moment": f"{moment} kN*m/m"}
    return given([10], 1000, dead=8, redundancy=settings, **layout, **keys)


def test_a_deck_without_strength_adds_nothing_to_the_lever_rule():
    assert 100 * collapse_load(three_girders(0), POINT) == pytest.approx(900 * 4 / 10 / 0.5)


def test_a_rigid_cross_section_tilts_about_its_far_girder():
    assert 100 * collapse_load(three_girders(50), POINT) == pytest.approx(1.5 * 360 / 0.75)


def test_the_decks_hinge_adds_its_work_to_the_girders():
    """Sinking by 1 and 1/2, each girder does 4 M / L, and the deck m (L / 2) / (2 S)."""
    keys = three_girders(5) | {"roadway_width": "6 m"}
    keys["superstructure"]["girders"] = 4
    assert 100 * collapse_load(keys, POINT) == pytest.approx((1.5 * 360 + 5 * 5 / 4) / 0.75)


def test_a_lost_inner_girder_hangs_from_the_deck():
    """Its trough has one hinge, turning by 2 / S, and half the axle stands on it."""
    assert 100 * collapse_load(three_girders(9), POINT, lost=1) == pytest.approx((9 - 8) * 5 / 0.5)


def test_a_strong_deck_over_a_lost_girder_gives_no_more_than_a_short_dish():
    """Of length l, it resists with 4 m S / l + (2 m / S - w) l / 2."""
    dish = min(4 * 30 * 2 / length + (30 - 8) * length / 2 for length in np.linspace(1, 10))
    assert 0.7 * dish / 0.5 < 100 * collapse_load(three_girders(30), POINT, lost=1) <= dish / 0.5


def test_two_girders_cannot_spare_one_however_strong_the_deck():
    settings = {"transverse_moment": "5000 kN*m/m"}
    keys = given([10], 1000, girders=2, deck={"spacing": "4 m"}, redundancy=settings)
    assert collapse_load(keys, POINT, lost=0) < 0


def test_webs_in_parallel_add_their_strengths_and_a_failed_one_sheds():
    keys = three_girders(5)
    keys["superstructure"]["shear_capacity"] = "400 kN"
    assert 100 * collapse_load(keys, POINT, None, "shear") == pytest.approx(360 / 0.5)
    assert 100 * collapse_load(keys, POINT, 1, "shear") == pytest.approx((400 - 60) / 0.75)
    keys["redundancy"]["parallel_shear"] = True
    assert 100 * collapse_load(keys, POINT, None, "shear") == pytest.approx(3 * 360)
    assert 100 * collapse_load(keys, POINT, 1, "shear") == pytest.approx(2 * 400 - 3 * 40)


@pytest.mark.parametrize("deck", [{"ductile": False}, {"family": "steel_girder"}])
def test_sections_that_cannot_turn_collapse_at_first_failure(deck):
    built = system(given([20, 20], 1000, 1000, deck=deck), POINT)
    assert built.collapse().nominal_load() == pytest.approx(built.first_failure.nominal_load())
