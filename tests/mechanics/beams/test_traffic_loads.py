"""Lane loads and pairs of axle groups against a search of every position."""

import numpy as np
import pytest
from scipy.ndimage import maximum_filter1d

from bridgerate.mechanics.beams.traffic_loads import TrainPair, adverse_areas
from bridgerate.mechanics.beams.trains import Train
from tests.mechanics.beams.reference import STEP, Frame, applied, cells, each_line, swept

TRUCK = Train.of([35, 145, 145], [4.3, 4.3])
POINT = Train.of([80], [])
PAIRS = {
    "variable spacing": TrainPair(Train.of([35, 145], [4.3]), Train.of([145], []), 4.3, 9.0),
    "variable drawbar": TrainPair(
        Train.of([60, 110], [3.5]), Train.of([400], [], [4.0]), 1.0, 14.0
    ),
    "two trucks": TrainPair(TRUCK, TRUCK, 15.0),
}


def case(seed):
    rng = np.random.default_rng(seed)
    return Frame.random(rng, 2 + seed % 5, *[(3, 12), (8, 50)][seed % 2]), rng


def searched(frame, influence, pair):
    grid = frame.grid(45)
    best = 0.0
    facings = (pair.first, pair.second), (pair.second.turned(), pair.first.turned())
    for first, second in facings:
        ahead = swept(influence, second, grid)[cells(first.length + pair.least) :]
        window = cells(min(pair.most - pair.least, np.ptp(grid))) + 1
        reachable = maximum_filter1d(ahead, window, mode="constant", origin=-(window // 2))
        best = max(best, (swept(influence, first, grid)[: len(ahead)] + reachable).max())
    return best


@pytest.mark.parametrize("name", PAIRS)
@pytest.mark.parametrize("seed", range(6))
def test_pairs_agree_with_the_search(seed, name):
    (frame, rng), pair = case(seed), PAIRS[name]
    weight = pair.first.weight + pair.second.weight
    for line, influence, x in each_line(frame, rng, 2):
        exact = pair.greatest(line).item()
        assert -1e-6 < (exact - searched(frame, influence, pair)) / weight < 1e-4
        placed = pair.worst_position(line)
        if exact > 1e-6:
            assert applied(influence, placed, x) == pytest.approx(exact, abs=1e-5 * weight)
            forward = placed.loads[0].weight == pair.first.loads[0].weight
            count = len((pair.first if forward else pair.second).loads)
            gap = placed.loads[count].start - placed.loads[count - 1].end
            assert pair.least - 1e-6 <= gap <= pair.most + 1e-6


@pytest.mark.parametrize("seed", range(10))
def test_a_second_point_load_in_another_span(seed):
    """The second load may also stay away, as the lane loading with one point load is tried too."""
    frame, rng = case(seed)
    pair = TrainPair(POINT, POINT, 0.0, supports=tuple(frame.beam.supports))
    grid = frame.grid(0)
    for span, x in frame.sections(rng, 6)[1:]:
        line, influence = frame.line("moment", -1, span, x), frame.influence("moment", -1, span, x)
        by_span = np.maximum.reduceat(
            influence(grid), [cells(support) for support in frame.supports[:-1]]
        )
        second, first = 80 * np.sort(by_span)[-2:]
        exact = pair.greatest(line).item()
        assert max(exact, first) == pytest.approx(first + max(second, 0), abs=80 * 1e-4)
        if exact > 1e-6:
            assert applied(influence, pair.worst_position(line), x) == pytest.approx(exact)


@pytest.mark.parametrize("seed", range(10))
def test_lane_load_lies_only_where_it_hurts(seed):
    frame, rng = case(seed)
    middles = frame.grid(0)[:-1] + STEP / 2
    for line, influence, _ in each_line(frame, rng, 6):
        expected = np.maximum(influence(middles), 0).sum() * STEP
        assert adverse_areas(line).item() == pytest.approx(expected, rel=1e-5, abs=5e-5)


@pytest.mark.parametrize(
    ("effect", "sign", "x", "area"),
    [
        ("moment", -1, 20.0, 7 / 60 * 20**2),
        ("moment", 1, 20.0, 1 / 60 * 20**2),
        ("moment", 1, 9.0, 0.10125 * 20**2),
        ("shear", -1, 20.0, 37 / 60 * 20),
    ],
)
def test_pattern_loading_of_three_equal_spans(effect, sign, x, area):
    line = Frame.prismatic([20, 20, 20]).line(effect, sign, 0, x)
    assert adverse_areas(line).item() == pytest.approx(area)
