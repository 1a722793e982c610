"""Bridges and vehicles that several tests share."""

from pathlib import Path

import yaml

from bridgerate import assess
from bridgerate.model.bridge import Bridge

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"

GIVEN_TEXT = """\
name: Given capacity
spans: [15 m]
roadway_width: 7.5 m
superstructure:
  type: given
  family: rc_t_beam
  girders: 4
  moment_capacity: 2400 kN*m
  shear_capacity: 1200 kN
  dead_load: 24 kN/m
distribution_factor: 0.35
impact: 0.15
inspection:
  remaining_strength: 85 %
vehicles: [Leopard2A6M]
"""
GIVEN = yaml.safe_load(GIVEN_TEXT)

TEE_BEAM = yaml.safe_load("""
name: Tee-beam
spans: [26 ft]
roadway_width: 22 ft
superstructure:
  type: rc_t_beam
  girders: 4
  spacing: 6.52 ft
  slab_thickness: 6 in
  web_width: 15 in
  depth: 30 in
  concrete: {strength: 3 ksi, unit_weight: 150 pcf}
  rebar_strength: 33 ksi
  bottom_bars: {area: 6.89 in2, depth: 26.61 in}
  stirrups: {area: 0.392 in2, spacing: 9 in}
added_dead_load:
  surfacing: {thickness: 5 in, unit_weight: 144 pcf}
  attachments: 0.4 kip/ft
vehicles: [MLC30T]
""")


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def changed(keys, deck=None, **top):
    """With these keys replaced, and those set to None removed."""

    def merged(old, new):
        return {key: value for key, value in (old | new).items() if value is not None}

    return merged(keys, {"superstructure": merged(keys["superstructure"], deck or {}), **top})


def assessed(keys, vehicles=None, deck=None, methods=None, explain=False, **top):
    bridge = Bridge.model_validate(changed(keys, deck, **top))
    return assess(bridge, vehicles, methods=methods, explain=explain, redundancy=False)


def pick(rows, **keys):
    return [row for row in rows if all(getattr(row, key) == value for key, value in keys.items())]


def one(rows, **keys):
    (only,) = pick(rows, **keys)
    return only


def least(rows, key="rf", **keys):
    return min(pick(rows, **keys), key=lambda row: getattr(row, key))
