"""A train with a trailing load, against a search of every position and length."""

import numpy as np
import pytest

from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.beams.trailing_load import TrailingLoad
from bridgerate.mechanics.beams.trains import Train


def effect(line, train):
    total = 0.0
    for load in train.loads:
        if load.length:
            edges = np.array([load.start, load.end])
            total += line.under_uniform(edges, np.array([load.weight / load.length]))[0]
        elif load.start <= line.sections[0] + line.knots.max():
            total += load.weight * line.under_point(load.start)[0]
    return total


@pytest.mark.parametrize("spans", [[14.0], [8.0, 12.0, 9.0], [20.0, 6.0, 20.0, 5.0]])
def test_a_trailing_load_against_stepping_every_position_and_length(spans):
    beam, step = Beam(spans, continuous=True), 0.01
    train = TrailingLoad(Train.of([100.0, 220.0, 150.0], [2.4, 1.5]), 1.5, 70.0)
    x = np.array([0.3, 0.5, 0.93, 1.0]) * spans[0]
    span = np.zeros(4, int)
    if len(spans) > 1:
        x, span = np.append(x, spans[0] + 0.4 * spans[1]), np.append(span, 1)
    grid = np.arange(-6 + step / 2, sum(spans) + 6, step)
    for lines in (beam.moment_lines(span, x), beam.shear_lines(span, x)):
        values = np.array([lines.under_point(position) for position in grid]).T
        for sign, signed in ((1, lines), (-1, -lines)):
            exact = train.greatest(signed)
            for row, line in enumerate(sign * values):
                stepped = 0.0
                for y in (line, line[::-1]):
                    area = np.cumsum(y) * step - y * step / 2
                    tail = np.maximum.accumulate(area[::-1])[::-1] - area
                    axles = 100 * y[:-540] + 220 * y[240:-300] + 150 * y[390:-150]
                    stepped = max(stepped, (axles + 70 * tail[540:]).max())
                assert stepped - 0.5 <= exact[row] <= stepped + 1.5
    line = beam.moment_lines(span[1:2], x[1:2])
    for signed_line in (line, -line):
        assert effect(signed_line, train.worst_position(signed_line)) == pytest.approx(
            train.greatest(signed_line)[0], abs=1e-6
        )
