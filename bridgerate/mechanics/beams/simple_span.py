"""The greatest moment anywhere, and the greatest end shear, of a convoy on simple spans."""

from collections.abc import Sequence

import numpy as np

from bridgerate.arrays import Floats
from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.beams.moving_loads import greatest_effects
from bridgerate.mechanics.beams.trains import Train

_FIRST_SEARCH = np.linspace(-0.5, 0.5, 61)
_ZOOM = np.linspace(-1, 1, 9)
_ZOOMS = 4


def greatest_shears(spans: Floats, trains: Sequence[Train], gap: float) -> Floats:
    """The greatest end shear, by train and span."""
    beam = Beam(spans.tolist())
    lines = beam.shear_lines(np.arange(len(spans)), beam.supports[:-1])
    return greatest_effects(lines, trains, gap)[1]


def greatest_moments(spans: Floats, train: Train, gap: float) -> Floats:
    """The greatest moment at any section of each span.

    For one position of the convoy the peak is exact. The position is searched for around each
    load in turn, to a ten-thousandth of the span.
    """
    convoy = _Convoy(train, gap, reach=float(spans.max()))
    span = spans[:, None, None]
    centre = np.array([[(load.start + load.end) / 2] for load in train.loads])
    offsets, step = _FIRST_SEARCH, float(_FIRST_SEARCH[1] - _FIRST_SEARCH[0])
    for _ in range(_ZOOMS + 1):
        midspan = centre + offsets * span
        moment = convoy.peak_moment(midspan - span / 2, span)
        centre = np.take_along_axis(midspan, moment.argmax(axis=2)[..., None], axis=2)
        offsets, step = _ZOOM * step, step / 4
    greatest: Floats = moment.max(axis=(1, 2))
    return greatest


class _Convoy:
    """An unbroken convoy, as the weight W(t) to the left of t and that weight's moment Q(t)."""

    def __init__(self, train: Train, gap: float, reach: float) -> None:
        pitch = train.length + gap
        each_way = int(np.ceil(reach / pitch)) + 1
        starts = pitch * np.arange(-each_way, each_way + 1)[:, None]
        self.positions = (
            starts + [x for load in train.loads for x in (load.start, load.end)]
        ).ravel()
        rises = np.tile([rise for load in train.loads for rise in (0.0, load.weight)], len(starts))
        self.weights = np.cumsum(rises)
        strips = np.diff(self.positions) * (self.weights[1:] + self.weights[:-1]) / 2
        self.moments = np.concatenate([[0.0], np.cumsum(strips)])

    def peak_moment(self, left: Floats, span: Floats) -> Floats:
        """The greatest moment: the gap between Q and its chord, widest where W is the slope."""
        at_left = self._moment(left)
        slope = (self._moment(left + span) - at_left) / span
        section = np.clip(np.interp(slope, self.weights, self.positions), left, left + span)
        moment: Floats = at_left + slope * (section - left) - self._moment(section)
        return moment

    def _moment(self, t: Floats) -> Floats:
        last = np.searchsorted(self.positions, t, side="right") - 1
        mean = (self.weights[last] + np.interp(t, self.positions, self.weights)) / 2
        moment: Floats = self.moments[last] + mean * (t - self.positions[last])
        return moment
