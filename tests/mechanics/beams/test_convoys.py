"""Single vehicles and convoys against a search of every position and every gap."""

import numpy as np
import pytest

from bridgerate.mechanics.beams import simple_span
from bridgerate.mechanics.beams.moving_loads import greatest_effects, worst_position
from bridgerate.mechanics.beams.trains import Train
from tests.mechanics.beams import reference
from tests.mechanics.beams.reference import KINDS, Frame, applied, best_convoy, each_line, swept

GAP = 30.5
# Spans, shortest and longest. Long spans hold platoons; many short ones, lone vehicles.
LAYOUTS = [(2, 6, 45), (3, 30, 130), (4, 6, 60), (6, 15, 50), (8, 5, 25), (10, 20, 70)]


def case(seed):
    rng = np.random.default_rng(seed)
    frame = Frame.random(rng, *LAYOUTS[seed % len(LAYOUTS)])
    return frame, reference.random_train(rng, KINDS[seed // len(LAYOUTS) % 3]), rng


def searched(frame, influence, train):
    """The greatest effect of one vehicle, and of a convoy."""
    sweeps = [
        swept(influence, facing, frame.grid(train.length + 1)) for facing in (train, train.turned())
    ]
    return np.max(sweeps), max(best_convoy(sweep, train.length + GAP) for sweep in sweeps)


@pytest.mark.parametrize("seed", range(18))
def test_greatest_effects_agree_with_the_search(seed):
    frame, train, rng = case(seed)
    for line, influence, _ in each_line(frame, rng, 2):
        exact = np.ravel(greatest_effects(line, [train], GAP))
        excess = (exact - searched(frame, influence, train)) / train.weight
        assert np.all(excess > -1e-6)
        assert np.all(excess < 1e-4)  # a smooth peak falls between two grid positions


@pytest.mark.parametrize("gap", [None, GAP])
@pytest.mark.parametrize("seed", range(18))
def test_the_worst_load_position_is_allowed_and_has_the_greatest_effect(seed, gap):
    frame, train, rng = case(seed)
    size = len(train.loads)
    for line, influence, x in each_line(frame, rng, 1):
        placed = worst_position(line, train, gap)
        exact = greatest_effects(line, [train], gap)[1].item()
        assert applied(influence, placed, x) == pytest.approx(exact, abs=1e-5 * train.weight)
        vehicles = [placed.loads[i : i + size] for i in range(0, len(placed.loads), size)]
        assert np.all(
            np.diff([vehicle[0].start for vehicle in vehicles]) >= train.length + GAP - 1e-6
        )
        assert len({tuple(load.weight for load in vehicle) for vehicle in vehicles}) <= 1
        assert gap or len(vehicles) <= 1


def test_a_longer_gap_can_be_worse():
    """On two equal spans each load does most L / sqrt(3) from an end: here 33.8 m apart."""
    frame, axle = Frame.prismatic([40, 40]), Train.of([400], [])
    line = frame.line("moment", -1, 0, 40.0)
    convoy = greatest_effects(line, [axle], GAP)[1].item()
    assert convoy == pytest.approx(2 * 400 * 40 / (6 * 3**0.5))
    starts = [load.start for load in worst_position(line, axle, GAP).loads]
    assert starts == pytest.approx([40 / 3**0.5, 80 - 40 / 3**0.5])
    closed_up = Train.of([400] * 4, [GAP] * 3)
    assert convoy > 1 + greatest_effects(line, [closed_up])[0].item()


def test_many_trains_and_lines_at_once_give_what_each_does_alone():
    frame, _, rng = case(3)
    trains = [reference.random_train(rng, kind) for kind in KINDS * 2]
    x = np.linspace(0, frame.nodes[-1], 400)[1:-1]
    lines = frame.beam.moment_lines(np.searchsorted(frame.supports, x) - 1, x)
    together = np.array(greatest_effects(lines, trains, GAP))
    for row in range(0, len(x), 57):
        for index, train in enumerate(trains):
            alone = np.ravel(greatest_effects(lines[row : row + 1], [train], GAP))
            assert together[:, index, row] == pytest.approx(alone, abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_greatest_moment_anywhere_on_a_simple_span(seed):
    rng = np.random.default_rng(seed)
    train, span = reference.random_train(rng, KINDS[seed % 3]), [4, 11, 27, 48, 75, 100][seed]
    frame = Frame.prismatic([span])
    sections = np.linspace(span / 4, span / 2, 51).round(2)
    best = max(searched(frame, frame.influence("moment", 1, 0, x), train)[1] for x in sections)
    moment = simple_span.greatest_moments(np.array([float(span)]), train, GAP).item()
    assert moment == pytest.approx(best, rel=1e-4)
