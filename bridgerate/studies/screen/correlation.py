"""From a civil rating to a military class, by equal moment and shear on the longest span."""

import numpy as np

from bridgerate.arrays import Floats, Texts
from bridgerate.codes import nato
from bridgerate.mechanics.beams.beam import Beam
from bridgerate.mechanics.beams.moving_loads import greatest_effects
from bridgerate.model.vehicle import Vehicle, VehicleType
from bridgerate.vehicles import classes, library

_SECTIONS = np.linspace(0.42, 0.5, 17)  # of the span; a rating vehicle's peak moment lies here
_AT_ONCE = 20_000


def correlated_classes(kind: VehicleType, vehicles: Texts, rf: Floats, spans: Floats) -> Floats:
    """The class at which the standard vehicles first exceed RF times the rating vehicle."""
    distinct, which = np.unique(spans, return_inverse=True)
    capacity = np.zeros((2, len(spans)))
    for name in np.unique(vehicles):
        vehicle = library.find(str(name))
        assert vehicle is not None
        capacity += (vehicles == name) * rf * _effects(vehicle, distinct)[:, which]
    curves = np.array(
        [classes.convoy_effects(standard, distinct) for standard in library.standard(kind)]
    )
    parts = (slice(start, start + _AT_ONCE) for start in range(0, len(spans), _AT_ONCE))
    estimates = [
        nato.interpolated_class(curves[:, :, which[part]], capacity[:, part]) for part in parts
    ]
    least: Floats = np.concatenate(estimates, axis=1).min(axis=0)
    return least


def _effects(vehicle: Vehicle, spans: Floats) -> Floats:
    """The greatest static moment and end shear of one lane on each simple span."""
    beam, index = Beam(spans.tolist()), np.arange(len(spans))
    x = np.outer(spans, _SECTIONS)
    moment = beam.moment_lines(index.repeat(len(_SECTIONS)), (beam.supports[:-1, None] + x).ravel())
    shear = beam.shear_lines(index, beam.supports[:-1])
    effects = np.zeros((2, len(spans)))
    for arrangement in vehicle.arrangements:
        if arrangement.only in (None, "moment"):
            axles = greatest_effects(moment, [arrangement.train])[0].reshape(x.shape)
            effect = (
                arrangement.scale * axles + arrangement.lane_load * x * (spans[:, None] - x) / 2
            )
            effects[0] = np.maximum(effects[0], effect.max(axis=1))
        if arrangement.only in (None, "shear"):
            effect = (
                arrangement.scale * greatest_effects(shear, [arrangement.train])[0][0]
                + arrangement.lane_load * spans / 2
            )
            effects[1] = np.maximum(effects[1], effect)
    return effects
