"""Results are finite, and classes, ratings and beta tell one story."""

import json
from dataclasses import asdict

import pytest

from tests.properties.outcomes import on_random_bridges, ratings
from tests.properties.random_bridges import Maker, Q, assessed

CLASSES = [4, 8, 12, 16, 20, 24, 30, 40, 50, 60, 70, 80, 90, 100, 120, 150]


def assert_finite(result):
    json.dumps(asdict(result), allow_nan=False)
    assert result.verdicts
    assert result.ratings


@on_random_bridges
def test_absurd_bridges_and_vehicles_get_finite_answers(kind, seed):
    make = Maker([seed, 8])
    bridge, vehicle = make.bridge(kind), make.vehicle()
    bridge["inspection"]["remaining_strength"] = make.pick(0.01, 0.1, 1)
    bridge["added_dead_load"]["attachments"] = Q(make.pick(0, 500), "kN/m")
    scale = make.pick(0.004, 1, 70)
    if "axles" in vehicle:
        vehicle["axles"] = [axle * scale for axle in vehicle["axles"]]
    else:
        vehicle["weight"] *= scale
    assert_finite(assessed(bridge, vehicle, "HL-93"))


@pytest.mark.parametrize("continuous", [False, True])
@pytest.mark.parametrize("dead", [0.01, 5000])
@pytest.mark.parametrize("capacity", [1, 1e8])
def test_the_ends_of_the_given_ranges_get_finite_answers(capacity, dead, continuous):
    deck = {"type": "given", "family": "rc_t_beam", "girders": 1, "dead_load": Q(dead, "kN/m")}
    deck |= dict.fromkeys(("moment_capacity", "negative_moment_capacity"), Q(capacity, "kN*m"))
    deck["shear_capacity"] = Q(capacity, "kN")
    bridge = {"name": "absurd", "spans": [Q(9), Q(25)], "continuous": continuous}
    result = assessed({**bridge, "roadway_width": Q(8), "superstructure": deck}, "MLC70T")
    assert_finite(result)
    assert result.verdicts[0].verdict == ("no_crossing" if capacity == 1 else "normal")


@on_random_bridges
def test_classes_agree_with_each_other_and_with_the_ratings(kind, seed):
    bridge = Maker([seed, 9]).bridge(kind)
    classes = assessed(bridge).classes
    mlc = {
        (
            load_class.method,
            load_class.level,
            load_class.vehicle_type,
            load_class.lanes,
        ): load_class.mlc_unrounded
        for load_class in classes
    }
    allowed = {}
    for (method, level, vehicle_type, lanes), value in mlc.items():
        assert value <= mlc[method, level, vehicle_type, 1] * (1 + 1e-9)
        lighter = [mlc for mlc in CLASSES if mlc <= value]
        # The manual's caution class is 1.25 times the normal one, whatever the vehicles do.
        if lighter and lanes == 1 and (method, level) != ("nato", "caution"):
            allowed[f"MLC{lighter[-1]}{vehicle_type[0].upper()}", method, level] = value
    if allowed:
        names = sorted({name for name, _, _ in allowed})
        rf = ratings(assessed(bridge, *names, redundancy=False), "vehicle", "method", "level")
        assert {key: rf[key] for key in allowed if rf[key] < 0.998} == {}


@on_random_bridges
def test_the_allowable_weight_has_exactly_the_target_beta(kind, seed):
    make = Maker([seed, 10])
    bridge = make.bridge(kind)
    tank = {"name": "tank", "type": "tracked", "track_length": Q(4.2), "width": Q(3.2)}
    first = assessed(
        bridge, {**tank, "weight": Q(500, "kN")}, methods=["reliability"], redundancy=False
    )
    rf = ratings(first, "level")
    if min(rf.values()) > 0.01:
        tanks = [
            {**tank, "name": level, "weight": Q(500 * rf[level,], "kN")}
            for level in ("normal", "caution")
        ]
        normal, caution = assessed(
            bridge, *tanks, methods=["aashto_lrfr"], redundancy=False
        ).verdicts
        assert (normal.beta_convoy, caution.beta_alone) == pytest.approx((2.5, 1.5), abs=1e-3)
