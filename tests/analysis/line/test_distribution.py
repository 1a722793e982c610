"""Each member's distribution factor, worked independently."""

from math import radians, sqrt, tan

import pytest

import bridgerate
from bridgerate.checks import Crossing
from bridgerate.vehicles import library
from tests.bridges.decks import (
    FOOT,
    SLAB,
    STEEL,
    TANK,
    TEE,
    ULTIMATE,
    bridge,
    distribution_factor,
    rows,
    structure,
)

INCH = FOOT / 12
S, L = 2 / FOOT, 20 / FOOT
STIFFNESS = (0.4 / 12 + 0.4 * 0.6**2) / INCH**4 / (12 * L * (0.2 / INCH) ** 3)
ONE_LANE = 0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * STIFFNESS**0.1
SEVERAL = 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * STIFFNESS**0.1


@pytest.mark.parametrize(
    ("limit_state", "vehicle", "lanes", "expected"),
    [
        ("flexure", TANK, 1, ONE_LANE / 1.2),
        ("flexure", TANK, 2, SEVERAL),
        ("flexure", "HL-93", 1, SEVERAL),
        ("shear", TANK, 1, (0.36 + S / 25) / 1.2),
        ("shear", "HL-93", 1, 0.2 + S / 12 - (S / 35) ** 2),
        ("flexure", "HS20", 1, S / 6 / 2),
    ],
)
def test_interior_girder(limit_state, vehicle, lanes, expected):
    assert distribution_factor(bridge(TEE), limit_state, vehicle, lanes=lanes) == pytest.approx(
        expected
    )


def test_steel_girders_count_their_modular_ratio():
    inertia = (0.3 * 0.94**3 - 0.288 * 0.9**3) / 12 + 0.0228 * 0.57**2
    k = (200_000 / (4700 * 5) * inertia / (20 * 0.2**3)) ** 0.1
    expected = 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * k
    assert distribution_factor(bridge(STEEL), "flexure", "HL-93") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("deck", "roadway", "divisor"), [(TEE, "5 m", 6.5), (STEEL, "5 m", 7), (STEEL, "9 m", 5.5)]
)
def test_wheel_lines(deck, roadway, divisor):
    model = bridge(deck | {"spacing": "5.5 ft", "overhang": "1.5 m"}, roadway_width=roadway)
    assert distribution_factor(model, "flexure", "HS20") == pytest.approx(5.5 / divisor / 2)


@pytest.mark.parametrize(
    ("vehicle", "offset", "expected"),
    [
        (TANK, "0 m", 2.2 / 2 / 2),  # one track 0.2 m outside the girder, one beyond the next
        (TANK, "0.4 m", 2.6 / 2 / 2),
        ("HL-93", "0 m", 1.2 * ((2.5 - 2 * FOOT) + (2.5 - 8 * FOOT)) / 2 / 2),
    ],
)
def test_exterior_girder_by_the_lever_rule(vehicle, offset, expected):
    model = bridge(TEE, roadway_offset=offset)
    assert distribution_factor(model, "flexure", vehicle, "exterior") == pytest.approx(expected)


def test_skew_raises_shear_and_never_eases_moment():
    square, skewed = bridge(TEE), bridge(TEE, skew="35 deg")
    factor = 1 + 0.2 / STIFFNESS**0.3 * tan(radians(35))
    assert distribution_factor(skewed, "shear") == pytest.approx(factor * (0.36 + S / 25) / 1.2)
    assert distribution_factor(skewed, "flexure") == distribution_factor(square, "flexure")


@pytest.mark.parametrize(
    ("span", "vehicle", "lanes", "inches"),
    [
        (25, TANK, 1, 1.2 * (10 + 5 * sqrt(25 * 30))),
        (70, TANK, 1, 1.2 * (10 + 5 * sqrt(60 * 30))),
        (25, TANK, 2, 84 + 1.44 * sqrt(25 * 10 / FOOT)),
        (25, "HL-93", 1, 84 + 1.44 * sqrt(25 * 10 / FOOT)),
        (10, "HL-93", 1, 10 + 5 * sqrt(10 * 30)),
        (25, "HS20", 1, 12 * (8 + 0.12 * 25)),
        (70, "HS20", 1, 12 * 14),
    ],
)
def test_slab_strips(span, vehicle, lanes, inches):
    factor = distribution_factor(bridge(SLAB, f"{span} ft"), "flexure", vehicle, "slab", lanes)
    assert factor == pytest.approx(1 / (inches * INCH))


def test_a_strip_is_no_wider_than_the_slab():
    model = bridge(SLAB | {"width": "3.6 m"}, "15 m", roadway_width="3.4 m")
    assert distribution_factor(model, "flexure", member="slab") == pytest.approx(1 / 3.6)


@pytest.mark.parametrize(
    ("deck", "keys", "named", "lever"),
    [
        ({"spacing": "5.2 m", "girders": 4}, {}, "spacing", 0.75),
        ({"spacing": "0.9 m", "girders": 11}, {}, "spacing", 0.5),
        ({"girders": 3, "overhang": "2.5 m"}, {}, "3 girders", 0.5),
        ({"slab_thickness": "100 mm"}, {}, "slab thickness", 0.5),
        ({}, {"spans": "5 m"}, "span", 0.5),
        ({}, {"spans": "80 m"}, "span", 0.5),
        ({}, {"skew": "70 deg"}, "skew", 0.5),
    ],
)
def test_out_of_range_is_warned_of_and_takes_at_least_the_lever_rule(deck, keys, named, lever):
    model = bridge(TEE | deck, **keys)
    warnings = bridgerate.assess(model, [TANK], methods=["aashto_lrfr"]).warnings
    assert any(f"do not cover {named}" in warning for warning in warnings)
    assert (
        min(distribution_factor(model, limit_state) for limit_state in ("flexure", "shear"))
        >= lever - 1e-12
    )


def test_leaving_the_range_never_eases_the_distribution_factor():
    inside, outside = (bridge(TEE, span) for span in ("240 ft", "260 ft"))
    assert (
        distribution_factor(outside, "flexure", "HL-93")
        >= distribution_factor(inside, "flexure", "HL-93") - 1e-12
    )


def test_within_range_there_is_no_warning():
    warnings = bridgerate.assess(bridge(TEE), [TANK], methods=["aashto_lrfr"]).warnings
    assert not any("do not cover" in warning for warning in warnings)


@pytest.mark.parametrize("vehicle", [TANK, library.find("HL-93"), library.find("HS20")])
@pytest.mark.parametrize("limit_state", ["flexure", "shear"])
@pytest.mark.parametrize(
    ("deck", "member"), [(TEE, "interior"), (STEEL, "exterior"), (SLAB, "slab")]
)
def test_the_working_ends_at_the_factor_that_is_used(deck, member, limit_state, vehicle):
    model = bridge(deck, skew="20 deg")
    check = rows(model, limit_state, member=member)[[0]]
    crossing = Crossing(False, 2, vehicle.code if vehicle.is_traffic else None)
    line = structure(model)
    live = line.live(ULTIMATE, check, [vehicle], crossing, 0.0)
    position = line.load_position(ULTIMATE, check, vehicle, crossing, live.loading[0, 0])
    calculation = position.distribution_calculation
    assert calculation.steps[-1].result == live.distribution_factor[0, 0]
    assert all(" = " in words for words in calculation.lines())
