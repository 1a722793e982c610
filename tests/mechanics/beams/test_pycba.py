"""Envelopes and dead load on random continuous bridges, against PyCBA."""

from itertools import pairwise

import numpy as np
import pycba
import pytest

from bridgerate.mechanics.beams.moving_loads import greatest_effects, worst_position
from tests.mechanics.beams.reference import KINDS, Frame, random_train

POINTS = 4
POSITIONS = 150


def solved(frame, loads):
    """Moment and shear at each member's quarter points."""
    restraints = [restraint for held in frame.held for restraint in (-int(held), 0)]
    analysis = pycba.BeamAnalysis(np.diff(frame.nodes), frame.rigidities, restraints, loads)
    analysis.analyze(POINTS)
    members = analysis.beam_results.vRes
    return np.array(
        [np.concatenate([getattr(member, k)[1:-1] for member in members]) for k in "MV"]
    )


def load_matrix(frame, train):
    loads = [[1, 1, 0.0]]
    for member, (left, right) in enumerate(pairwise(frame.nodes), 1):
        for load in train.loads:
            start, end = max(load.start, left), min(load.end, right)
            if load.length and end > start:
                loads.append([member, 3, load.weight / load.length, start - left, end - start])
            elif not load.length and left <= load.start < right:
                loads.append([member, 2, load.weight, load.start - left])
    return loads


def lines_of(frame):
    x = np.concatenate([np.linspace(*ends, POINTS + 1) for ends in pairwise(frame.nodes)])
    span = np.repeat(np.cumsum(frame.held)[:-1] - 1, POINTS + 1)
    x = np.clip(x, frame.beam.supports[span], frame.beam.supports[span + 1])
    return frame.beam.moment_lines(span, x), frame.beam.shear_lines(span, x)


def case(seed):
    rng = np.random.default_rng(seed)
    return Frame.random(rng, 2 + seed % 4), random_train(rng, KINDS[seed % 3]), rng


@pytest.mark.parametrize("seed", range(12))
def test_dead_load(seed):
    frame, _, rng = case(seed)
    loads = rng.uniform(5, 60, len(frame.rigidities))
    expected = solved(frame, [[i, 1, load] for i, load in enumerate(loads, 1)])
    for lines, peer in zip(lines_of(frame), expected, strict=True):
        effects = lines.under_uniform(frame.nodes, loads)
        assert effects == pytest.approx(peer, abs=1e-8 * np.abs(peer).max())


@pytest.mark.parametrize("seed", range(4))
def test_envelopes_are_never_below_the_stepped_ones(seed):
    frame, train, _ = case(seed)
    starts = np.linspace(-train.length, frame.nodes[-1], POSITIONS) + 1e-3 * np.pi
    stepped = np.array(
        [
            solved(frame, load_matrix(frame, facing.moved(start)))
            for facing in (train, train.turned())
            for start in starts
        ]
    )
    for effect, lines in enumerate(lines_of(frame)):
        for sign, signed in ((1, lines), (-1, -lines)):
            exact = greatest_effects(signed, [train])[0][0]
            assert np.all(exact >= (sign * stepped[:, effect]).max(axis=0) - 1e-7 * train.weight)


@pytest.mark.parametrize("seed", range(6))
def test_pycba_reaches_the_envelopes_at_the_worst_load_position(seed):
    frame, train, rng = case(seed)
    for effect, lines in enumerate(lines_of(frame)):
        for sign, signed in ((1, lines), (-1, -lines)):
            exact = greatest_effects(signed, [train])[0][0]
            for row in rng.choice(len(lines), 5, replace=False):
                placed = worst_position(signed[row : row + 1], train)
                sides = [load_matrix(frame, placed.moved(nudge)) for nudge in (-1e-7, 1e-7)]
                peer = max(sign * solved(frame, matrix)[effect, row] for matrix in sides)
                assert exact[row] == pytest.approx(peer, abs=1e-6 * train.weight)
