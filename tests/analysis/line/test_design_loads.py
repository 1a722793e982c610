"""The codes' vehicles on whole bridges: tabulated effects, hogging rules and worked ratings."""

import numpy as np
import pytest

import bridgerate
from bridgerate.checks import SELF_WEIGHT, SURFACING, ULTIMATE, Crossing, with_impact
from bridgerate.mechanics.beams.traffic_loads import TrainPair
from bridgerate.mechanics.beams.trains import Train
from bridgerate.vehicles import library
from tests.bridges.decks import FOOT, KIP, bridge, distribution_factor, least_rf, rows, structure
from tests.mechanics.beams.reference import Frame
from tests.mechanics.beams.test_traffic_loads import searched

ONE_GIRDER = {
    "type": "given",
    "family": "steel_girder",
    "girders": 1,
    "moment_capacity": "2873 kip*ft",
    "negative_moment_capacity": "2873 kip*ft",
    "shear_capacity": "500 kip",
    "dead_load": f"{8 * 568 / 65**2} kip/ft",
}


def lane(spans, factor=1, **keys):
    factors = {"one_lane": factor, "two_lanes": factor}
    return bridge(ONE_GIRDER, spans, distribution_factor=factors, **keys)


def live(model, vehicle, limit_state, x, impact=0.0):
    vehicle, checks = library.find(vehicle), rows(model, limit_state, x, "girder")
    crossing = Crossing(False, code=vehicle.code)
    effects = structure(model).live(ULTIMATE, checks, [vehicle], crossing, impact)
    return with_impact(effects.static, effects.without_impact, impact).max()


@pytest.mark.parametrize(
    ("span", "moment", "shear"), [(40, 449.8, 55.2), (100, 1524.0, 65.3), (120, 1883.3, 66.4)]
)
def test_hs20_on_simple_spans(span, moment, shear):
    checks = bridgerate.assess(lane(f"{span} ft"), ["HS20"]).checks
    assert max(
        check.live for check in checks if check.limit_state == "shear"
    ) / KIP == pytest.approx(shear, abs=0.05)
    beam = structure(lane(f"{span} ft"), divisions=200)
    flexure = beam.checks(ULTIMATE)[beam.checks(ULTIMATE).limit_state == "flexure"]
    effects = beam.live(
        ULTIMATE, flexure, [library.find("HS20")], Crossing(False), 0.0
    ).static.max()
    assert effects / (KIP * FOOT) == pytest.approx(moment, abs=0.1)


def test_hs20_lane_governs_a_long_span():
    model = lane("200 ft")
    assert live(model, "HS20", "flexure", 100 * FOOT) == pytest.approx(4100 * KIP * FOOT)
    assert live(model, "HS20", "shear", 0) == pytest.approx(90 * KIP)


def test_hl93_tandem_governs_a_short_span():
    expected = 1.33 * 25 * (5 + 3) + 0.64 * 20**2 / 8
    live_moment = live(lane("20 ft"), "HL-93", "flexure", 10 * FOOT, 0.33)
    assert live_moment == pytest.approx(expected * KIP * FOOT)


def test_lane_loading_takes_a_point_load_in_each_span_for_hogging():
    live_moment = live(lane(["50 m", "50 m"], continuous=True), "DL-24", "negative_flexure", 50)
    assert live_moment == pytest.approx(12.7 * 50**2 / 8 + 2 * 108 * 50 / (6 * 3**0.5))


def test_hl93_takes_two_trucks_for_hogging():
    frame = Frame.prismatic([40, 40])
    truck = Train.of(list(KIP * np.array([8, 32, 32])), [4.27, 4.27])  # 14 ft on the search's grid
    trucks = searched(frame, frame.influence("moment", -1, 0, 40), TrainPair(truck, truck, 15.24))
    expected = 0.9 * (1.33 * trucks + 0.64 * KIP / FOOT * 40**2 / 8)
    live_moment = live(
        lane(["40 m", "40 m"], continuous=True), "HL-93", "negative_flexure", 40, 0.33
    )
    assert live_moment == pytest.approx(expected, rel=1e-4)


def test_kl510_lane_load_eases_on_a_long_span():
    truck = 48 * 18.2 + 135 * 20 + 135 * 19.4 + 192 * 15.8, 48 * 17.6 + 135 * 39.4 + 192 * 16.4
    expected = 0.75 * 1.25 * max(truck) + 12.7 * (60 / 80) ** 0.1 * 80**2 / 8
    assert live(lane("80 m"), "KL-510", "flexure", 40, 0.25) == pytest.approx(expected)


def test_composite_stringers_of_65_ft_under_hl93():
    """The worked figures are for midspan; the least rating, near it, is slightly lower."""
    model = lane("65 ft", factor=0.627)
    live_moment = live(model, "HL-93", "flexure", 32.5 * FOOT, 0.33) / (KIP * FOOT)
    assert live_moment == pytest.approx(953.8, rel=1e-3)  # the factor is rounded to three figures
    stringers = bridge(
        ONE_GIRDER | {"girders": 5}, "65 ft", distribution_factor=model.given_distribution
    )
    result = bridgerate.assess(stringers, ["HL-93"])
    for level, rf in (("inventory", 1.296), ("operating", 1.680)):
        assert 0.99 < least_rf(result, "aashto_lrfr", level, member="girder") / rf <= 1


def test_tee_beam_of_26_ft_under_hl93():
    deck = {"type": "rc_t_beam", "girders": 4, "spacing": "6.52 ft", "slab_thickness": "6 in"}
    deck |= {"web_width": "15 in", "depth": "30 in", "rebar_strength": "33 ksi"}
    deck["concrete"] = {"strength": "3 ksi", "unit_weight": "150 pcf"}
    deck["bottom_bars"] = {"area": "6.89 in2", "depth": "26.61 in"}
    surfacing = {"thickness": "5 in", "unit_weight": "144 pcf"}
    added = {"surfacing": surfacing, "attachments": "0.4 kip/ft"}
    model = bridge(deck, "26 ft", roadway_width="22 ft", added_dead_load=added)
    check, result = rows(model, "flexure", 13 * FOOT), bridgerate.assess(model, ["HL-93"])
    assert check.resistance / (KIP * FOOT) == pytest.approx(493.4, abs=0.05)
    assert (check.permanent[SELF_WEIGHT] + check.permanent[SURFACING]) / (
        KIP * FOOT
    ) == pytest.approx(109.3, abs=0.05)
    assert distribution_factor(model, "flexure", "HL-93") == pytest.approx(0.703, abs=5e-4)
    for level, rf in (("inventory", 0.579), ("operating", 0.751)):
        assert least_rf(result, "aashto_lrfr", level) == pytest.approx(rf, abs=5e-4)
