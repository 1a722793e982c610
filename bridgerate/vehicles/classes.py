"""Military load classes, after NATO AEP-3.12.1.5."""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from bridgerate import data
from bridgerate.arrays import Floats
from bridgerate.basis import default_factors
from bridgerate.errors import InputError
from bridgerate.mechanics.beams import simple_span
from bridgerate.model.vehicle import Vehicle
from bridgerate.units import TONNE
from bridgerate.vehicles import library

HIGHEST = 150


@dataclass(frozen=True)
class VehicleClass:
    """`mlc` is the class to use: corrected for width, then rounded. Weight is in tonnes."""

    vehicle: str
    vehicle_type: str
    weight: float
    mlc_uncorrected: float
    mlc_corrected: float
    mlc: int
    mlc_expedient: float
    governing_effect: str
    governing_span: float
    assumptions: tuple[str, ...]


def rounded(mlc: float) -> int:
    """To the nearest whole class, halves up."""
    return math.floor(mlc + 0.5 + 1e-9)


def read_class(curves: Floats, effect: Floats) -> Floats:
    """The class at which the standard vehicles first exceed each effect.

    The first axis of `curves` runs over the 16 classes. Between them the class is interpolated,
    and beyond either end it is in proportion. It is infinite where they have no effect at all.
    """
    classes, effect = _class_numbers(), np.maximum(effect, 0.0).ravel()
    padded = np.zeros((len(classes), len(effect)))
    padded[1:] = curves.reshape(len(curves), -1)
    upper, each = (padded > effect).argmax(axis=0), np.arange(len(effect))
    # Where none exceeds it, `upper` is 0 and the line runs from the last class back to nothing.
    high, low = padded[upper, each], padded[upper - 1, each]
    along = np.divide(
        effect - low, high - low, out=np.full_like(effect, -np.inf), where=high != low
    )
    found: Floats = classes[upper - 1] + (classes[upper] - classes[upper - 1]) * along
    return found.reshape(curves.shape[1:])


@cache
def _class_numbers() -> Floats:
    return np.array([0.0, *data.load("nato")["classes"]])


def least_roadway(mlc: int, lanes: int) -> float:
    """The width between kerbs that a class calls for."""
    rows = [row for row in data.load("nato")["least_roadway"] if mlc >= row["from_class"]]
    return float(rows[-1]["one_way" if lanes == 1 else "two_way"])


def is_narrow(roadway_width: float, mlc: int, lanes: int) -> bool:
    return roadway_width < least_roadway(mlc, lanes) - 1e-9


def table_spans() -> Floats:
    """The 50 spans of the standard's tables."""
    steps = data.load("nato")["spans"]
    return np.concatenate([np.arange(first, last + step / 2, step) for first, last, step in steps])


def convoy_effects(vehicle: Vehicle, spans: Floats) -> Floats:
    """The greatest moment, and the greatest end shear, of a convoy on each simple span."""
    gap = default_factors()["convoy.gap"].value
    moments = [simple_span.greatest_moments(spans, train, gap) for train in vehicle.trains]
    shears = simple_span.greatest_shears(spans, vehicle.trains, gap)
    return np.array([np.max(moments, axis=0), shears.max(axis=0)])


@lru_cache(maxsize=256)
def classify(vehicle: Vehicle) -> VehicleClass:
    """The highest class that the vehicle's convoy reaches, in moment or shear, on any span."""
    if vehicle.is_traffic and any(it.lane_load for it in vehicle.loadings):
        raise InputError(f"{vehicle.name} is a code's loading with a lane load, so it has no class")
    spans = table_spans()
    # Where two classes have the same effect, a vehicle that only equals it takes the lower.
    effects = convoy_effects(vehicle, spans) * (1 - 1e-9)
    by_span = read_class(_curves_around(vehicle, effects), effects)
    effect, span = np.unravel_index(by_span.round(6).argmax(), by_span.shape)
    uncorrected = round(float(by_span.max()), 6)
    increase, note = _width_correction(vehicle, uncorrected)
    corrected, tonnes = uncorrected * (1 + increase), vehicle.total_weight / TONNE
    return VehicleClass(
        vehicle=vehicle.name,
        vehicle_type=vehicle.type,
        weight=tonnes,
        mlc_uncorrected=uncorrected,
        mlc_corrected=corrected,
        mlc=rounded(corrected),
        mlc_expedient=data.load("nato")["expedient_class_per_tonne"] * tonnes,
        governing_effect=("moment", "shear")[effect],
        governing_span=float(spans[span]),
        assumptions=(*library.doubts(vehicle), *note),
    )


def _curves_around(vehicle: Vehicle, effects: Floats) -> Floats:
    """The standard curves, but only from the first that the vehicle is nowhere above, down to one
    that it is somewhere above. The others are filled with those two, which changes no maximum.
    """
    standard = library.standard(vehicle.type)
    weights = [it.total_weight for it in standard]
    top = min(int(np.searchsorted(weights, vehicle.total_weight)), len(standard) - 1)
    while top < len(standard) - 1 and (effects >= _curve(standard[top])).any():
        top += 1
    while top > 0 and (effects < _curve(standard[top - 1])).all():
        top -= 1
    near = (standard[min(max(it, top - 1), top)] for it in range(len(standard)))
    return np.array([_curve(it) for it in near])


@cache
def _curve(standard: Vehicle) -> Floats:
    return convoy_effects(standard, table_spans())


def _width_correction(vehicle: Vehicle, mlc: float) -> tuple[float, list[str]]:
    if vehicle.type == "wheeled":
        return 0.0, ["Wheeled vehicles get no width correction: the standard widths are not known."]
    nato = data.load("nato")
    standard = np.interp(mlc, nato["classes"], [it.width for it in library.standard("tracked")])
    shortfall, rule = float(standard) - vehicle.width, nato["width_correction"]
    if shortfall < 1e-6:
        return 0.0, []
    return rule["increase"] * shortfall / rule["per_shortfall"], [
        f"The class of {vehicle.name} is raised by {100 * rule['increase']:g} % for each "
        f"{rule['per_shortfall']} m that it is narrower than the standard vehicle (unconfirmed)."
    ]
