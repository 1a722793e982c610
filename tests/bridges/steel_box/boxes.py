"""Bridges that the tests of boxes and grillages share."""

import numpy as np
import yaml

from bridgerate.basis import Basis
from bridgerate.bridges.bridge_type import analyse
from bridgerate.bridges.condition import inspected
from bridgerate.model.bridge import Bridge
from bridgerate.model.inspection import Inspection
from tests.cases import changed

# One bare box, whose section is simple in closed form.
PLAIN = yaml.safe_load("""
name: Plain box
spans: [30 m]
roadway_width: 4 m
impact: 0.25
superstructure:
  type: steel_box
  yield_strength: 300 MPa
  boxes: 1
  width: 2 m
  overhang: 2.25 m
  slab_thickness: 200 mm
  concrete: {strength: 25 MPa, unit_weight: 25 kN/m3}
  composite: false
  top_flange: {thickness: 40 mm}
  web: {height: 1.46 m, thickness: 20 mm}
  bottom_flange: {thickness: 40 mm}
  bearing_spacing: 3 m
  distortion_allowance: 0
factors: {steel_box.fittings: 0}
""")
INERTIA = 2 * 2 * 0.04 * 0.75**2 + 2 * 0.02 * 1.46**3 / 12
TORSION = 4 * (2 * 1.5) ** 2 / (2 * 2 / 0.04 + 2 * 1.5 / 0.02)
STEEL = 78.5 * (2 * 2 * 0.04 + 2 * 1.46 * 0.02)
WEIGHT = STEEL + 25 * 0.2 * 4.5
BEAMS = {
    "spacing": "5 m",
    "height": "1 m",
    "web_thickness": "10 mm",
    "flange_width": "300 mm",
    "flange_thickness": "12 mm",
}
TWIN = changed(
    PLAIN,
    {
        "boxes": 2,
        "spacing": "4 m",
        "radius": "55 m",
        "cross_beams": BEAMS,
        "bearing_spacing": "0 m",
    },
    spans=["30 m", "40 m"],
    continuous=True,
    roadway_width="7.5 m",
)
AXLE = {
    "name": "axle",
    "type": "wheeled",
    "use": "permit",
    "axles": "400 kN",
    "width": "2 m",
    "gauge": "1.8 m",
}


def structure(keys, deck=None, **top):
    bridge = Bridge.model_validate(changed(keys, deck, **top))
    basis = Basis(bridge.factors)
    return analyse(bridge, inspected(bridge.inspection or Inspection(), basis), basis, 40)


def pair(dead, live):
    return {"dead": f"{float(dead)!r} MPa", "live": f"{float(live)!r} MPa"}


def stressed(sections, **deck):
    """A bridge of these checked sections, with no impact."""
    listed = [
        {"name": str(n), "vehicle": "DB-24", **stresses} for n, stresses in enumerate(sections)
    ]
    deck = {"type": "steel_box", "yield_strength": "300 MPa", "checked_sections": listed, **deck}
    return {"name": "Stressed", "impact": 0, "superstructure": deck}


def under_point(sections, x, spread, step=0.05):
    """Each section's effects under a unit load at x, which reaches the girders as `spread`."""
    surfaces = sections.surfaces(step)
    steps = surfaces.section_step + (x - surfaces.x) / step
    low = np.floor(steps + 1e-9).astype(int)
    rows, part = np.arange(len(low)), (steps - low)[:, None, None]
    return (
        (1 - part) * surfaces.values[rows, low] + part * surfaces.values[rows, low + 1]
    ) @ spread
