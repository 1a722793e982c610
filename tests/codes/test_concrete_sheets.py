"""The calculation sheet of every concrete capacity leads to that capacity."""

import numpy as np
import pytest

from bridgerate.basis import Basis
from bridgerate.bridges.bridge_type import analyse
from bridgerate.bridges.condition import Condition
from bridgerate.bridges.girders.deck import Damage, GirderSections
from bridgerate.checks import ULTIMATE, AllowableStresses, CapacityModel
from bridgerate.model.bridge import Bridge
from bridgerate.units import INCH, KIP
from tests.cases import TEE_BEAM, changed, example

BRIDGES = {
    "t-beam": example("t-beam"),
    "slab": example("slab"),
    "prestressed": example("prestressed"),
    "frp": changed(example("railway"), {"frp": {"strips": 4}}),
    "frp by the paper": changed(example("railway"), {"frp": {"strips": 4, "formula": "paper"}}),
}
CAPACITY_MODELS = {
    "nominal": ULTIMATE,
    "allowable": CapacityModel(allowable=AllowableStresses(0.55, 0.33, 0.5, 0.4)),
    "service": CapacityModel(service=True),
}


def capacities(keys, limit_state, capacity_model):
    line = analyse(Bridge.model_validate(keys), Condition(), Basis(), 10)
    along, dead = np.array([0.1, 0.3, 0.5]), np.array([50.0, 110.0, 140.0])
    for member in line.deck.distribution.members:
        for zone in line.stations.zones:
            sections = GirderSections(member, zone, along, Damage(), dead)
            yield from line.deck.capacities(sections, limit_state, capacity_model)


@pytest.mark.parametrize("capacity_model", CAPACITY_MODELS)
@pytest.mark.parametrize("limit_state", ["flexure", "shear"])
@pytest.mark.parametrize("bridge", BRIDGES)
def test_a_sheet_ends_in_its_capacity(bridge, limit_state, capacity_model):
    all_capacities = list(capacities(BRIDGES[bridge], limit_state, CAPACITY_MODELS[capacity_model]))
    assert all_capacities
    for capacity in all_capacities:
        assert capacity.calculation.steps[-1].result == pytest.approx(capacity.capacity, rel=1e-9)
        assert all(" = " in line for line in capacity.calculation.lines(section=2))


def test_the_shear_of_a_t_beam_by_hand():
    # In kip and inch: b_v 15, d_v 0.9 x 26.61, f_c 3, and A_v 0.392 of f_y 33 at s 9.
    depth = 0.9 * 26.61
    concrete, stirrups = 0.0316 * 2 * 3**0.5 * 15 * depth, 0.392 * 33 * depth / 9
    capacity = next(capacities(TEE_BEAM, "shear", ULTIMATE))
    results = {step.clause.symbol: step.result for step in capacity.calculation.steps}
    area = 15 * INCH * results["d_v"]
    assert results["d_v"] / INCH == pytest.approx(depth)
    assert results["v_c"] * area / KIP == pytest.approx(concrete, rel=1e-3)
    assert results["v_s"] * area / KIP == pytest.approx(stirrups, rel=1e-3)
    assert results["V_n"] / KIP == pytest.approx(concrete + stirrups, rel=1e-3)
