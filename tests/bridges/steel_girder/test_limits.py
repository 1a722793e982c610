"""A composite girder on either side of the limits for a plastic section."""

import pytest

import bridgerate
from tests.bridges.decks import STEEL, TANK, bridge, least_rf


def flange(thickness):
    return {"bottom_flange": {"width": "600 mm", "thickness": f"{thickness} mm"}}


@pytest.mark.parametrize(
    ("stronger", "weaker"),
    [(flange(45), flange(40)), ({"yield_strength": "490 MPa"}, {"yield_strength": "480 MPa"})],
)
def test_the_step_down_to_first_yield_is_on_the_safe_side_and_is_said(stronger, weaker):
    """The code's limits are steps, so here alone a weaker girder rates higher."""

    def rated(keys):
        model = bridge(STEEL | {"composite": True} | keys)
        result = bridgerate.assess(model, [TANK], methods=["aashto_lrfr"], redundancy=False)
        said = any("rated at first yield" in assumption for assumption in result.assumptions)
        return least_rf(result, "aashto_lrfr", "permit"), said

    (beyond, said), (within, needless) = rated(stronger), rated(weaker)
    assert (beyond < within, said, needless) == (True, True, False)
