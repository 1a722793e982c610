"""A generated inventory of varied, invented bridges, a fifth of them continuous."""

import random
from pathlib import Path
from typing import Any

import yaml

_VEHICLES = ("MLC40T", "MLC60T", "M1A2", "Leopard2A6M", "MLC50W", "MLC70W")


def write_inventory(folder: Path, count: int) -> Path:
    """The first bridges are the same whatever the count."""
    for index in range(count):
        path = folder / f"{index // 500:03}" / f"bridge-{index:05}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(yaml.safe_dump(bridge(index), sort_keys=False), encoding="utf-8")
    return folder


def bridge(index: int) -> dict[str, Any]:
    rng = random.Random(index)
    continuous = index % 5 == 0
    deck, shortest, longest = (
        (_t_beam, 8, 20),
        (_slab, 5, 12),
        (_steel, 15, 40),
        (_given, 10, 40),
    )[index % 4]
    span = rng.uniform(shortest, longest)
    parts = rng.choice([(1, 1), (0.8, 1, 0.8)]) if continuous else (1,)
    girders, spacing = rng.randint(4, 7), rng.uniform(1.6, 2.4)
    width = (girders - 1) * spacing + rng.uniform(0.2, 1.0)
    keys = {
        "name": f"Bridge {index}",
        "spans": [f"{span * ratio:.2f} m" for ratio in parts],
        "continuous": continuous,
        "roadway_width": f"{width:.2f} m",
        "superstructure": deck(span, girders, spacing, width, continuous),
        "added_dead_load": {"surfacing": {"thickness": "60 mm"}, "attachments": "10 kN/m"},
        "inspection": {"remaining_strength": round(rng.uniform(0.75, 1), 2)},
        "vehicles": [rng.choice(_VEHICLES)],
    }
    return keys | ({"distribution_factor": 0.5} if deck is _given else {})


def _girders(girders: int, spacing: float) -> dict[str, Any]:
    sizes = {"girders": girders, "spacing": f"{spacing:.2f} m", "slab_thickness": "200 mm"}
    return sizes | {"concrete": {"strength": "24 MPa"}}


def _t_beam(span, girders, spacing, width, continuous):
    depth, bars = 0.3 + span / 14, {"count": round(4 + span / 2.5), "diameter": "32 mm"}
    return {
        "type": "rc_t_beam",
        **_girders(girders, spacing),
        "web_width": "450 mm",
        "depth": f"{depth:.2f} m",
        "rebar_strength": "300 MPa",
        "bottom_bars": bars | {"depth": f"{depth - 0.1:.2f} m"},
        "stirrups": {"count": 2, "diameter": "13 mm", "spacing": "175 mm"},
    } | ({"top_bars": bars | {"depth": "80 mm"}} if continuous else {})


def _slab(span, girders, spacing, width, continuous):
    depth, bars = 0.1 + span / 18, {"diameter": "28 mm", "spacing": "125 mm"}
    return {
        "type": "rc_slab",
        "width": f"{width + 1:.2f} m",
        "thickness": f"{depth:.2f} m",
        "concrete": {"strength": "24 MPa"},
        "rebar_strength": "300 MPa",
        "bottom_bars": bars | {"depth": f"{depth - 0.05:.2f} m"},
    } | ({"top_bars": bars | {"depth": "50 mm"}} if continuous else {})


def _steel(span, girders, spacing, width, continuous):
    flange = {"width": f"{0.25 + span / 150:.2f} m", "thickness": "28 mm"}
    return {
        "type": "steel_girder",
        **_girders(girders, spacing),
        "composite": True,
        "yield_strength": "315 MPa",
        "top_flange": flange,
        "web": {"height": f"{span / 22:.2f} m", "thickness": "14 mm"},
        "bottom_flange": flange,
        "bottom_flange_bracing": "5 m",
    }


def _given(span, girders, spacing, width, continuous):
    moment = f"{5 * span**2 + 150 * span:.0f} kN*m"
    return {
        "type": "given",
        "family": "rc_t_beam",
        "girders": girders,
        "moment_capacity": moment,
        "shear_capacity": f"{600 + 25 * span:.0f} kN",
        "dead_load": "20 kN/m",
    } | ({"negative_moment_capacity": moment} if continuous else {})
