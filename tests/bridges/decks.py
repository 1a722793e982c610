"""Small bridges whose figures can be worked with a calculator, and ways to read them."""

import numpy as np

from bridgerate.basis import Basis
from bridgerate.bridges.bridge_type import analyse
from bridgerate.bridges.condition import Condition
from bridgerate.checks import ULTIMATE, Crossing
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle
from bridgerate.vehicles import library

KIP, FOOT = 4.4482216152605, 0.3048
TANK = Vehicle.model_validate(
    {"name": "tank", "type": "tracked", "weight": "500 kN", "track_length": "4 m"}
    | {"width": "3.2 m", "gauge": "2.6 m"}
)
_GIRDERS = {"girders": 5, "spacing": "2 m", "slab_thickness": "200 mm", "overhang": "1 m"}
_CONCRETE = {"concrete": {"strength": "25 MPa", "unit_weight": "24 kN/m3"}}
TEE = {
    "type": "rc_t_beam",
    **_GIRDERS,
    **_CONCRETE,
    "web_width": "400 mm",
    "depth": "1200 mm",
    "rebar_strength": "400 MPa",
    "bottom_bars": {"area": "6000 mm2", "depth": "1100 mm"},
    "stirrups": {"area": "250 mm2", "spacing": "200 mm"},
}
SLAB = {
    "type": "rc_slab",
    **_CONCRETE,
    "width": "10 m",
    "thickness": "550 mm",
    "rebar_strength": "400 MPa",
    "bottom_bars": {"area": "500 mm2", "spacing": "125 mm", "depth": "500 mm"},
}
STEEL = {
    "type": "steel_girder",
    **_GIRDERS,
    **_CONCRETE,
    "yield_strength": "345 MPa",
    "top_flange": {"width": "300 mm", "thickness": "20 mm"},
    "web": {"height": "900 mm", "thickness": "12 mm"},
    "bottom_flange": {"width": "300 mm", "thickness": "20 mm"},
    "top_flange_bracing": "deck",
}
PRESTRESSED = {
    "type": "prestressed_girder",
    **_GIRDERS,
    **_CONCRETE,
    "tensioning": "pretensioned",
    "girder_concrete": {"strength": "49 MPa", "unit_weight": "24 kN/m3"},
    "top_flange": {"width": "500 mm", "thickness": "200 mm"},
    "web": {"height": "800 mm", "thickness": "200 mm"},
    "bottom_flange": {"width": "500 mm", "thickness": "200 mm"},
    "strands": {"count": 20, "area": "140 mm2", "height": "100 mm"},
    "strand_strength": "1860 MPa",
    "effective_stress": "1100 MPa",
    "strand_diameter": "15 mm",
    "rebar_strength": "400 MPa",
    "stirrups": {"area": "250 mm2", "spacing": "200 mm"},
}


def bridge(deck, spans="20 m", **keys):
    usual = {"name": "test", "spans": spans, "roadway_width": "9 m", "superstructure": deck}
    return Bridge.model_validate(usual | keys)


def structure(model, divisions=40):
    return analyse(model, Condition(), Basis(), divisions)


def rows(model, limit_state, x=None, member="interior", capacity_model=ULTIMATE):
    """The checks at x, or else the one nearest to the left end."""
    checks = structure(model).checks(capacity_model)
    checks = checks[(checks.limit_state == limit_state) & (checks.member == member)]
    at_section = checks[
        np.abs(checks.location - (checks.location.min() if x is None else x)) < 1e-6
    ]
    assert len(at_section)
    return at_section


def resistance(*where, **options):
    return rows(*where, **options).resistance.min()


def distribution_factor(model, limit_state, vehicle=TANK, member="interior", lanes=1):
    vehicle = library.find(vehicle) if isinstance(vehicle, str) else vehicle
    crossing = Crossing(False, lanes, vehicle.code if vehicle.is_traffic else None)
    checks = rows(model, limit_state, member=member)
    return (
        structure(model).live(ULTIMATE, checks, [vehicle], crossing, 0.0).distribution_factor[0, 0]
    )


def least_rf(result, method, level, limit_state="flexure", member="interior"):
    key = method, level, limit_state, member
    return min(
        row.rf
        for row in result.ratings
        if (row.method, row.level, row.limit_state, row.member) == key
    )
