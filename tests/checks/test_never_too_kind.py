"""Checks that the solvers' short cuts must not pass over.

Each case has a sound slab beside the member in question, so a member that were dropped would leave
a normal crossing. A vehicle of 500 kN has no impact here.
"""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from bridgerate import assess, registry
from bridgerate.checks import SELF_WEIGHT, Checks
from bridgerate.model.bridge import Bridge
from bridgerate.model.vehicle import Vehicle
from tests.cases import least, one, pick
from tests.checks.test_interface import KEYS, TRUCK
from tests.checks.toy_frame import definition
from tests.checks.toy_frame.definition import EARTH, Frame, TwoEffects, columns, combined_effects

SLAB = {"member": "slab", "resistance": 3000.0, "dead": [100.0], "earth": [0.0], "live": [0.8]}


def table(*members, interaction=None, limit_state="flexure", one_group=False):
    """A row for each member, whose address holds its live effects for 1 kN of vehicle."""
    rows = []
    for number, member in enumerate(members):
        permanent = {SELF_WEIGHT: member["dead"][0]}
        permanent |= {EARTH: member["earth"][0]} if member["earth"][0] else {}
        row = columns(member["member"], limit_state, member["resistance"], permanent)
        row |= {"impact": 0.0, "measured_impact": np.nan, "address": np.array([member["live"]])}
        row["statistics"] = member.get("statistics", row["statistics"])
        rows.append(row | {"group": 0 if one_group else number})
    dead, earth = (np.array([member[key] for member in members]).T for key in ("dead", "earth"))
    loads = {SELF_WEIGHT: dead} | ({EARTH: earth} if earth.any() else {})
    combined = interaction and combined_effects(interaction, loads)
    return Checks.join("concrete", rows, combined)


@pytest.fixture
def assessed(monkeypatch):
    def assessed(*tables, methods=None):
        class Structure(Frame):
            def check_tables(self, capacity_model):
                return tables

            def unit_effects(self, checks):
                return checks.address.T

            def live_bounds(self, checks, vehicle, crossing):
                live = self.live(None, checks, [vehicle], crossing, 0.0)
                return live.concurrent[0]

        toy = replace(definition.TOY_FRAME, analyse=Structure)
        monkeypatch.setattr(definition, "TOY_FRAME", toy)
        monkeypatch.setitem(registry.BRIDGE_TYPES, "toy_frame", f"{definition.__name__}:TOY_FRAME")
        truck = Vehicle.model_validate(TRUCK | {"axles": ["500 kN"]})
        return assess(Bridge.model_validate(KEYS), [truck], methods=methods, redundancy=False)

    return assessed


def tracked_class(result):
    keys = {"method": "reliability", "level": "normal", "vehicle_type": "tracked", "lanes": 1}
    return one(result.classes, **keys).mlc_unrounded


def test_a_load_that_only_a_later_member_carries_is_counted(assessed):
    wall = {**SLAB, "member": "wall", "resistance": 1500.0, "earth": [600.0]}
    rating = one(assessed(table(SLAB, wall)).ratings, method="aashto_lrfr", member="wall")
    assert rating.rf == approx((0.9 * 1500 - 1.25 * 100 - 1.35 * 600) / (1.2 * 400))


@pytest.mark.parametrize("own_table", [False, True])
def test_a_member_that_fails_with_no_vehicle_on_it_closes_the_bridge(assessed, own_table):
    wall = {**SLAB, "member": "wall", "resistance": 500.0, "earth": [900.0], "live": [0.0]}
    result = assessed(table(SLAB), table(wall)) if own_table else assessed(table(SLAB, wall))
    assert (result.verdicts[0].verdict, result.verdicts[0].member) == ("no_crossing", "wall")
    assert least(result.ratings, method="aashto_lrfr").rf == 0
    assert tracked_class(result) == 0


def test_a_table_that_carries_nothing_changes_nothing(assessed):
    idle = {**SLAB, "member": "idle", "dead": [0.0], "live": [0.0]}
    assert assessed(table(SLAB), table(idle)).verdicts == assessed(table(SLAB)).verdicts


def test_live_moment_alone_can_fail_a_web_in_shear(assessed):
    """1.25 V_D (1 + RF 1.2 M_L / 1000) = 0.9 V_0."""
    web = {"member": "web", "resistance": 1000.0, "dead": [600.0, 0.0], "earth": [0.0, 0.0]}
    shear = TwoEffects("V", "abs(V) * (1 + abs(M) / 1000)")
    result = assessed(table(SLAB), table(web | {"live": [0.0, 2.0]}, interaction=shear))
    rating = one(result.ratings, method="aashto_lrfr", member="web")
    assert rating.rf == approx((900 / 750 - 1) / 1.2)


@pytest.mark.parametrize("one_group", [False, True])
def test_pruning_keeps_the_member_whose_load_scatters_most(assessed, one_group):
    """The first is more used under nominal load; earth pressure makes the second less safe."""
    steady = {"member": "a", "resistance": 2000.0, "dead": [1000.0, 0.0], "earth": [0.0, 0.0]}
    steady |= {"live": [0.2, 0.0]}
    earthy = steady | {"member": "b", "dead": [0.0, 0.0], "earth": [980.0, 0.0]}
    linear = TwoEffects("N", "abs(N) + abs(M)")
    pruned, whole = (
        assessed(table(steady, earthy, interaction=interaction, one_group=one_group))
        for interaction in (replace(linear, convex=True), linear)
    )
    assert pruned.verdicts[0].member == "b"
    assert pruned.verdicts[0].beta == approx(whole.verdicts[0].beta)
    assert tracked_class(pruned) == approx(tracked_class(whole), rel=1e-3)
    assert pruned.deterioration[0].beta == approx(whole.verdicts[0].beta)


def test_pruning_keeps_the_member_whose_resistance_has_the_lower_bias(assessed):
    """The first is 1 % more used, but a slab's bias is 1.20 and a T-beam's only 1.12."""
    slab = {"member": "a", "resistance": 2000.0, "dead": [500.0, 0.0], "earth": [0.0, 0.0]}
    slab |= {"live": [1.0, 0.0]}
    beam = slab | {"member": "b", "resistance": 2020.0, "statistics": "rc_t_beam.flexure"}
    linear = TwoEffects("N", "abs(N) + abs(M)", convex=True)
    both, alone = (
        assessed(table(*members, interaction=linear, one_group=True))
        for members in ((slab, beam), (beam,))
    )
    assert both.verdicts[0].beta == approx(alone.verdicts[0].beta)
    assert tracked_class(both) == approx(tracked_class(alone), rel=1e-3)


def test_bounds_screen_out_no_member_whose_resistance_depends_on_the_load(assessed):
    """Live load alone needs little of the second, yet it governs through its dead shear."""
    plain = {"member": "a", "resistance": 1500.0, "dead": [100.0, 0.0], "earth": [0.0, 0.0]}
    plain |= {"live": [1.0, 0.0]}
    web = plain | {"member": "b", "resistance": 1200.0, "dead": [600.0, 200.0], "live": [0.02, 3.0]}
    shear = TwoEffects("V", "abs(V) * (1 + abs(M) / 2000)")
    both, alone = (
        assessed(table(*members, interaction=shear)) for members in ((plain, web), (web,))
    )
    assert tracked_class(both) == approx(tracked_class(alone), rel=1e-3)


def test_earth_that_relieves_does_not_count_in_full_against_allowable_stresses(assessed):
    roof = {**SLAB, "member": "roof", "resistance": 500.0, "dead": [300.0], "earth": [-200.0]}
    rating = one(assessed(table(roof), methods=["wsd"]).ratings, level="normal")
    assert rating.rf == approx((500 - 300 + 0.5 * 200) / 400)


def test_a_code_with_no_resistance_factor_for_a_limit_state_is_left_out(assessed):
    result = assessed(table(SLAB, limit_state="tension"))
    assert not pick(result.ratings, method="aashto_lrfr")
    assert any("no resistance factor for tension" in warning for warning in result.warnings)
