"""Less strength or more load never raises a positive rating."""

from copy import deepcopy

from tests.properties.outcomes import assert_no_better, on_random_bridges
from tests.properties.random_bridges import Maker, assessed

# These give beta too, and are quick because they need no classes.
CIVIL = ["aashto_lrfr", "aashto_lfr", "aashto_asr", "korean_strength"]
LOSSES = {
    "rc_t_beam": ("bar_loss", "stirrup_loss"),
    "rc_slab": ("bar_loss",),
    "steel_girder": ("top_flange_loss", "bottom_flange_loss", "web_loss"),
    "prestressed_girder": ("strand_loss", "stirrup_loss"),
    "given": ("strength_loss",),
}
STRENGTHS = {
    "rc_t_beam": "rebar_strength",
    "rc_slab": "rebar_strength",
    "steel_girder": "yield_strength",
    "prestressed_girder": "rebar_strength",
}


@on_random_bridges
def test_less_remaining_strength(kind, seed):
    make = Maker([seed, 3])
    bridge, vehicle = make.bridge(kind), make.vehicle()
    worse = deepcopy(bridge)
    worse["inspection"]["remaining_strength"] *= make.rng.uniform(0.6, 0.99)
    assert_no_better(assessed(worse, vehicle), assessed(bridge, vehicle))


@on_random_bridges
def test_more_loss_of_section(kind, seed):
    make = Maker([seed, 4])
    bridge, vehicle, loss = make.bridge(kind), make.vehicle(), make.pick(*LOSSES[kind])
    bridge["inspection"] = {"findings": {loss: make.rng.uniform(0.01, 0.4)}}
    worse = deepcopy(bridge)
    worse["inspection"]["findings"][loss] += make.rng.uniform(0.01, 0.15)
    assert_no_better(
        *(assessed(keys, vehicle, methods=CIVIL, redundancy=False) for keys in (worse, bridge))
    )


@on_random_bridges
def test_weaker_steel(kind, seed):
    make = Maker([seed, 5])
    bridge, vehicle, part = make.bridge(kind), make.vehicle(), make.rng.uniform(0.75, 0.99)
    worse = deepcopy(bridge)
    deck = worse["superstructure"]
    if kind == "given":
        for key in ("moment_capacity", "allowable_moment", "shear_capacity"):
            deck[key] = [capacity * part for capacity in deck[key]]
    else:
        deck[STRENGTHS[kind]] *= part
    assert_no_better(
        *(assessed(keys, vehicle, methods=CIVIL, redundancy=False) for keys in (worse, bridge))
    )


@on_random_bridges
def test_more_dead_load(kind, seed):
    """On simple spans: on continuous ones it can truly help, where live load reverses it."""
    make = Maker([seed, 6])
    bridge, vehicle = make.bridge(kind, continuous=False), make.vehicle()
    worse = deepcopy(bridge)
    worse["added_dead_load"]["attachments"] *= make.rng.uniform(1, 3)
    worse["added_dead_load"]["surfacing"]["thickness"] *= make.rng.uniform(1, 3)
    assert_no_better(assessed(worse, vehicle), assessed(bridge, vehicle))


@on_random_bridges
def test_a_heavier_vehicle(kind, seed):
    """All its axles: a single one may stand where it relieves a continuous bridge."""
    make = Maker([seed, 7])
    bridge, vehicle, more = make.bridge(kind), make.vehicle(), make.rng.uniform(1.01, 1.5)
    worse = deepcopy(vehicle)
    if "axles" in worse:
        worse["axles"] = [axle * more for axle in worse["axles"]]
    else:
        worse["weight"] *= more
    assert_no_better(
        assessed(bridge, worse, methods=CIVIL, redundancy=False),
        assessed(bridge, vehicle, methods=CIVIL, redundancy=False),
    )
