"""NATO's rules for a class, against the standard's table and hand calculations."""

import pytest
from pytest import approx

from bridgerate.codes import nato


@pytest.mark.parametrize(("width", "expected"), [(2.992, 56), (3.373, 51.5), (3.5, 50), (3.9, 50)])
def test_only_a_narrow_vehicle_is_classed_higher(width, expected):
    assert nato.width_corrected_class(50, width, 3.5, 0.06, 0.254) == approx(expected)


def test_expedient_class():
    assert nato.expedient_class(48 * 9.80665, 1.25) == approx(60)


@pytest.mark.parametrize(
    ("classes", "one_way", "two_way"),
    [
        ((4, 12), 2.75, 5.5),
        ((13, 30), 3.35, 5.5),
        ((31, 70), 4.0, 7.3),
        ((71, 100), 4.5, 8.2),
        ((101, 150), 5.0, 9.7),
    ],
)
def test_least_roadway(classes, one_way, two_way):
    for mlc in classes:
        assert [nato.least_roadway(mlc, lanes) for lanes in (1, 2)] == [one_way, two_way]
