"""Descriptions of the same crossing must get the same answer."""

from tests.properties.outcomes import assert_same, on_random_bridges
from tests.properties.random_bridges import US, Maker, Q, assessed, mirrored


@on_random_bridges
def test_mirroring_the_bridge_changes_nothing(kind, seed):
    make = Maker(seed)
    bridge, vehicles = make.bridge(kind), (make.vehicle(), make.pick("HL-93", "HS20", "DL-24"))
    assert_same(assessed(bridge, *vehicles), assessed(mirrored(bridge), *vehicles))


@on_random_bridges
def test_changing_the_units_changes_nothing(kind, seed):
    make = Maker([seed, 1])
    bridge, vehicle = make.bridge(kind), make.vehicle()
    methods = ["aashto_lrfr", "aashto_asr"]
    assert_same(*(assessed(bridge, vehicle, units=units, methods=methods) for units in (None, US)))


@on_random_bridges
def test_reversing_the_vehicle_changes_nothing(kind, seed):
    make = Maker([seed, 2])
    bridge = make.bridge(kind)
    loads = {
        "axles": [make.q(30, 300, "kN") for _ in range(3)],
        "spacings": [make.q(2.5, 6) for _ in range(2)],
        "contact_lengths": [Q(0), Q(0), make.pick(Q(0), make.q(1, 4))],
    }
    keys = {"name": "vehicle", "type": "wheeled", "width": Q(2.6)}
    keys["use"], methods = make.pick("military", "permit"), ["aashto_lrfr", "korean_allowable"]
    assert_same(
        assessed(bridge, keys | loads, methods=methods),
        assessed(
            bridge, keys | {key: values[::-1] for key, values in loads.items()}, methods=methods
        ),
    )


def test_mirroring_where_a_bond_starts_beside_the_section_for_shear():
    make = Maker(31)
    bridge, vehicle = make.bridge("prestressed_girder"), make.vehicle()
    assert_same(assessed(bridge, vehicle), assessed(mirrored(bridge), vehicle))
