"""Random bridges and vehicles as the keys of their files, and ways to change them.

A quantity is held as a number in kN and m with its kind, and gets its unit when it is written.
"""

from dataclasses import dataclass

import numpy as np

import bridgerate
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle

TYPES = ("rc_t_beam", "rc_slab", "steel_girder", "prestressed_girder", "given")
KIP, FOOT, INCH = 4.4482216152605, 0.3048, 0.0254
US = {
    "m": ("ft", FOOT),
    "mm2": ("in2", 25.4**2),
    "kN": ("kip", KIP),
    "kN*m": ("kip*ft", KIP * FOOT),
    "kN/m": ("kip/ft", KIP / FOOT),
    "MPa": ("ksi", KIP / INCH**2 / 1000),
}


@dataclass(frozen=True)
class Q:
    value: float
    unit: str = "m"

    def __mul__(self, by):
        return Q(self.value * by, self.unit)


def written(keys, units=None):
    if isinstance(keys, dict):
        return {key: written(value, units) for key, value in keys.items()}
    if isinstance(keys, list):
        return [written(value, units) for value in keys]
    if not isinstance(keys, Q):
        return keys
    unit, size = (units or {}).get(keys.unit, (keys.unit, 1.0))
    return f"{keys.value / size:.15g} {unit}"


def assessed(bridge, *vehicles, units=None, **options):
    validated = [
        vehicle if isinstance(vehicle, str) else Vehicle.model_validate(written(vehicle, units))
        for vehicle in vehicles
    ]
    return bridgerate.assess(Bridge.model_validate(written(bridge, units)), validated, **options)


def mirrored(bridge):
    length = sum(span.value for span in bridge["spans"])

    def turn(keys):
        if isinstance(keys, list):
            return [turn(value) for value in reversed(keys)]
        if not isinstance(keys, dict):
            return keys
        other = {"from": "to", "to": "from"}
        return {
            other.get(key, key): Q(length - value.value) if key in other else turn(value)
            for key, value in keys.items()
        }

    return turn(bridge)


class Maker:
    """Each method returns keys."""

    def __init__(self, seed):
        self.rng = np.random.default_rng(seed)

    def q(self, low, high, unit="m"):
        return Q(float(self.rng.uniform(low, high)), unit)

    def pick(self, *options):
        return options[self.rng.integers(len(options))]

    def reach(self, length):
        return {"from": self.q(0.05, 0.45) * length, "to": self.q(0.55, 0.95) * length}

    def vehicle(self, use=None):
        keys = {"name": "vehicle", "use": use or self.pick("military", "permit", "legal")}
        keys |= {"width": self.q(2.2, 3.5)}
        if self.pick(True, False):
            track = {"weight": self.q(100, 700, "kN"), "track_length": self.q(2.5, 5.5)}
            return {**keys, "type": "tracked", **track}
        count = int(self.rng.integers(2, 6))
        axles = [self.q(30, 160, "kN") for _ in range(count)]
        spacings = [self.q(1.2, 6) for _ in range(count - 1)]
        return {**keys, "type": "wheeled", "axles": axles, "spacings": spacings}

    def bridge(self, kind, continuous=None):
        usual = self.rng.uniform(*{"rc_slab": (4, 11), "rc_t_beam": (7, 20)}.get(kind, (14, 38)))
        if continuous is None:
            continuous = kind != "prestressed_girder" and self.pick(True, False)
        count = self.pick(2, 2, 3) if continuous else self.pick(1, 1, 2)
        spans = [self.q(0.7, 1.1) * usual for _ in range(count)]
        length = sum(span.value for span in spans)
        girders, spacing = self.pick(3, 4, 5, 6), self.q(1.7, 2.8)
        roadway = spacing * (girders - 1 + self.rng.uniform(0.1, 0.7))
        deck = {"girders": girders, "spacing": spacing}
        if kind == "rc_slab":
            deck = {"width": roadway * 1.1}
        if kind != "given":
            deck["concrete"] = {"strength": self.q(18, 40, "MPa")}
        if kind not in ("given", "rc_slab"):
            deck["slab_thickness"] = self.q(0.15, 0.25)
        finding = {"strength_loss": self.rng.uniform(0.05, 0.3), **self.reach(length)}
        return {
            "name": "random",
            "spans": spans,
            "continuous": continuous,
            "stiffness": [self.rng.uniform(0.7, 1.5) for _ in spans],
            "skew": self.pick("0 deg", "30 deg"),
            "roadway_width": roadway,
            "superstructure": {"type": kind, **deck, **getattr(self, kind)(usual, length, count)},
            "added_dead_load": {
                "surfacing": {"thickness": self.q(0.03, 0.1)},
                "attachments": self.q(2, 15, "kN/m"),
            },
            "inspection": {
                "remaining_strength": self.rng.uniform(0.8, 1),
                "findings": self.pick([], [finding]),
            },
        }

    def stirrups(self, length):
        cut = self.q(0.2, 0.8) * length
        return [
            {"area": self.q(150, 400, "mm2"), "spacing": self.q(0.1, 0.35), end: cut}
            for end in ("to", "from")
        ]

    def rc_t_beam(self, span, length, count):
        depth = 0.3 + span / 15
        return {
            "web_width": self.q(0.35, 0.55),
            "depth": Q(depth),
            "rebar_strength": self.q(240, 500, "MPa"),
            "bottom_bars": [
                {"area": self.q(300, 550, "mm2") * span, "depth": Q(depth - 0.06)},
                {"area": Q(150 * span, "mm2"), "depth": Q(depth - 0.13), **self.reach(length)},
            ],
            "top_bars": [{"area": self.q(250, 550, "mm2") * span, "depth": Q(0.06)}],
            "stirrups": self.stirrups(length),
        }

    def rc_slab(self, span, length, count):
        depth = 0.15 + span / 22
        bars = {"spacing": Q(0.15), "area": self.q(60, 110, "mm2") * span}
        extra = {**bars, "spacing": Q(0.45), **self.reach(length)}
        return {
            "thickness": Q(depth),
            "rebar_strength": self.q(240, 500, "MPa"),
            "bottom_bars": [{**layer, "depth": Q(depth - 0.045)} for layer in (bars, extra)],
            "top_bars": [{**bars, "depth": Q(0.05)}],
        }

    def steel_girder(self, span, length, count):
        def flange():
            return {"width": self.q(0.3, 0.55), "thickness": self.q(0.018, 0.045)}

        return {
            "composite": self.pick(True, False),
            "shored": self.pick(True, False),
            "yield_strength": self.q(230, 460, "MPa"),
            "top_flange": flange(),
            "web": {"height": Q(span / 20), "thickness": self.q(0.009, 0.018)},
            "bottom_flange": flange(),
            "top_flange_bracing": self.pick("deck", self.q(2, 8)),
            "bottom_flange_bracing": self.q(2, 8),
            "segments": [{"bottom_flange": flange(), **self.reach(length)}],
        }

    def prestressed_girder(self, span, length, count):
        height = span / 24
        strands = {"area": Q(140, "mm2"), "count": int(span * self.rng.uniform(0.3, 0.6))}
        draped = {"end_height": Q(0.8 * height), "hold_down": self.rng.uniform(0.3, 0.45)}
        posted = {"tensioning": "post_tensioned", "duct_diameter": Q(0.07)}
        return {
            **self.pick({"tensioning": "pretensioned"}, posted),
            "girder_concrete": {"strength": self.q(35, 60, "MPa")},
            "top_flange": {"width": self.q(0.4, 0.9), "thickness": Q(0.18)},
            "web": {"height": Q(height), "thickness": self.q(0.18, 0.24)},
            "bottom_flange": {"width": self.q(0.55, 0.7), "thickness": Q(0.25)},
            "strands": [
                {**strands, "height": Q(0.08)},
                {**strands, "height": Q(0.16), **self.pick(draped, {"debonded": self.q(1, 3)})},
            ],
            "strand_strength": Q(1860, "MPa"),
            "effective_stress": self.q(950, 1250, "MPa"),
            "rebar_strength": self.q(300, 500, "MPa"),
            "stirrups": self.stirrups(length),
        }

    def given(self, span, length, count):
        def moments(number):
            return [self.q(0.8, 1.6, "kN*m") * (5 * span**2 + 100 * span) for _ in range(number)]

        sagging, hogging = moments(count), moments(max(1, count - 1))
        return {
            "family": self.pick(*TYPES[:4]),
            "moment_capacity": sagging,
            "negative_moment_capacity": hogging,
            "allowable_moment": [capacity * 0.55 for capacity in sagging],
            "allowable_negative_moment": [capacity * 0.55 for capacity in hogging],
            "shear_capacity": [self.q(900, 2500, "kN") for _ in range(count)],
            "dead_load": [self.q(12, 28, "kN/m") for _ in range(count)],
        }
