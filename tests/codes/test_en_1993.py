"""EN 1993's buckling rules, against its tables and short forms, in N and mm."""

import pytest

from bridgerate.codes import en_1993

E, EPSILON = 210_000, (235 / 355) ** 0.5

CASES = [
    # The standard's short forms, whose constants are rounded
    (en_1993.plate_slenderness, (600, 12, 4.0, 355, E), 50 / (28.4 * EPSILON * 2)),
    (en_1993.shear_slenderness, (1500, 12, 6.25, 355, E), 125 / (37.4 * EPSILON * 2.5)),
    # A radius of gyration of 50 mm, and lambda_1 = 93.9 epsilon
    (en_1993.strut_slenderness, (8000, 2e7, 3000, 355, E), 60 / (93.9 * EPSILON)),
    (en_1993.internal_reduction, (0.67, 1.0), 1),
    (en_1993.internal_reduction, (1.25, 1.0), 0.6592),
    (en_1993.internal_reduction, (0.87, -1.0), 1),
    (en_1993.internal_reduction, (1.25, -1.0), 0.7296),
    (en_1993.outstand_reduction, (0.74,), 1),
    (en_1993.outstand_reduction, (1.25,), 0.6797),
    (en_1993.shear_buckling_coefficient, (1500, None), 5.34),
    (en_1993.shear_buckling_coefficient, (1500, 3000), 6.34),
    (en_1993.shear_buckling_coefficient, (1500, 750), 25.36),
    (en_1993.shear_reduction, (0.8,), 1),
    (en_1993.shear_reduction, (1.66,), 0.5),
    (en_1993.transverse_buckling_coefficient, (1500, None), 1),
    (en_1993.transverse_buckling_coefficient, (1500, 3000), 1.5625),
    (en_1993.transverse_buckling_coefficient, (1500, 750), 4),
    # Buckling curves c and b
    (en_1993.column_reduction, (0.15, 0.49), 1),
    (en_1993.column_reduction, (0.5, 0.49), 0.8430),
    (en_1993.column_reduction, (1.5, 0.34), 0.3422),
    # A flat of S355 may be 10.56 thicknesses high.
    (en_1993.flat_may_trip, (210, 20, 355, E), False),
    (en_1993.flat_may_trip, (212, 20, 355, E), True),
]


@pytest.mark.parametrize(("clause", "inputs", "expected"), CASES)
def test_clause(clause, inputs, expected):
    step = clause.working(*inputs)
    assert float(step.result) == pytest.approx(float(expected), rel=1.5e-3)
    assert step.in_words().startswith(f"{clause.symbol} = ")
