"""Distribution factors, strips and lanes, against hand calculations in each code's own units."""

from math import radians

import pytest
from pytest import approx

from bridgerate.codes import us_army
from bridgerate.codes.aashto_lrfd import distribution as lrfd
from bridgerate.codes.aashto_lrfd import lanes, slab_strips
from bridgerate.codes.aashto_mbe.system_factor import system_factor
from bridgerate.codes.aashto_standard import distribution as standard
from bridgerate.codes.korea import lanes as korea

FT, IN = 0.3048, 0.0254
# 80 ft under an 8 in slab, with K_g twice 12 L t^3 = 491,520 in4.
SIZES = 80 * FT, 8 * IN, 983_040 * IN**4


def test_longitudinal_stiffness():
    stiffness = lrfd.longitudinal_stiffness(8, 9000 * IN**4, 40 * IN**2, 20 * IN)
    assert stiffness / IN**4 == approx(8 * (9000 + 16_000))


def test_composite_stringers_of_65_ft():
    sizes = 88 * IN, 65 * FT, 7.25 * IN, 289_000 * IN**4
    formulas = lrfd.interior_moment_one_lane, lrfd.interior_moment_several_lanes
    assert [formula(*sizes) for formula in formulas] == approx([0.460, 0.627], abs=1e-3)


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        (lrfd.interior_moment_one_lane, (8 * FT, *SIZES), 0.06 + 0.79944 * 0.50119 * 1.07177),
        (lrfd.interior_moment_several_lanes, (8 * FT, *SIZES), 0.075 + 0.90203 * 0.63096 * 1.07177),
        (lrfd.interior_shear_one_lane, (8 * FT,), 0.68),
        (lrfd.interior_shear_several_lanes, (8 * FT,), 0.2 + 0.66667 - 0.05224),
        (lrfd.one_lane_with_presence, (0.66, 1.0), 0.55),
        (lrfd.one_lane_with_presence, (0.66, 1.2), 0.66),
        (lrfd.skew_correction, (*SIZES, radians(30)), 1 + 0.2 * 0.81225 * 0.57735),
        (lrfd.exterior_moment_correction, (1.82 * FT,), 0.97),
        (lrfd.exterior_shear_correction, (2.5 * FT,), 0.85),
        # Five girders at 8 ft, and a truck 13 ft from the centre: 1 / 5 + 16 x 13 / 640.
        (lrfd.rigid_cross_section, (5, 8 * FT, (0.0, 6 * FT), 1.2), 1.2 * 0.525),
        (lrfd.exterior_lever_rule, (8 * FT, (-1 * FT, 5 * FT), 1.2), 1.2 * (9 / 8 + 3 / 8) / 2),
        (lrfd.interior_lever_rule, (8 * FT, (2 * FT, 8 * FT), 1.2), 1.2 * (1 + 2 / 8) / 2),
        (standard.wheel_line_factor, (7.7 * FT, *standard.ONE_LANE["stringer"]), 0.55),
        (standard.wheel_line_factor, (7.7 * FT, *standard.SEVERAL_LANES["stringer"]), 0.7),
        (standard.wheel_line_factor, (5.2 * FT, *standard.ONE_LANE["t_beam"]), 0.4),
        (standard.wheel_line_factor, (12 * FT, *standard.SEVERAL_LANES["t_beam"]), 10 / 12),
        (us_army.effective_girders_one_way, (4 * FT, 6), 2.25),
        (us_army.effective_girders_one_way, (2 * FT, 3), 3),
        (us_army.effective_girders_two_way, (2.25, 4), 1.5),
        (us_army.effective_girders_two_way, (2.25, 8), 2.25),
        (us_army.equivalent_span, (20, True, 0.8, 0.7), 16),
        (us_army.equivalent_span, (20, False, 0.8, 0.7), 14),
    ],
)
def test_girder_clauses(formula, inputs, expected):
    step = formula.working(*inputs)
    assert step.result == approx(expected, rel=3e-5)
    assert formula.formula in step.in_words()


@pytest.mark.parametrize(
    ("formula", "inputs", "inches"),
    [
        (slab_strips.one_lane_strip, (25 * FT, 16 * FT, 1.2), 110),
        (slab_strips.one_lane_strip, (25 * FT, 16 * FT, 1.0), 132),
        (slab_strips.one_lane_strip, (70 * FT, 40 * FT, 1.2), 10 + 5 * 1800**0.5),
        (slab_strips.several_lane_strip, (25 * FT, 36 * FT, 2), 84 + 1.44 * 30),
        (slab_strips.several_lane_strip, (70 * FT, 80 * FT, 5), 84 + 1.44 * 60),
        (slab_strips.several_lane_strip, (25 * FT, 16 * FT, 2), 96),
        (standard.slab_width, (25 * FT,), 11 * 12),
        (standard.slab_width, (60 * FT,), 14 * 12),
        (us_army.effective_slab_width, (25 * FT, 30 * FT, 2), 11 * 12),
        (us_army.effective_slab_width, (25 * FT, 20 * FT, 2), 10 * 12),
    ],
)
def test_slab_widths(formula, inputs, inches):
    step = formula.working(*inputs)
    assert step.result / IN == approx(inches)
    assert formula.formula in step.in_words()


def test_the_working_is_in_the_formulas_own_units():
    words = lrfd.interior_moment_one_lane.working(8 * FT, *SIZES).in_words()
    assert "S 8 ft, L 80 ft, t_s 8 in, K_g 9.8304e+05 in4" in words
    assert "4.6.2.2.2b" in words


@pytest.mark.parametrize(
    ("changed", "named"),
    [
        ({}, None),
        ({"spacing": 16 * FT, "span": 20 * FT, "slab_thickness": 4.5 * IN, "girders": 4}, None),
        ({"spacing": 3.4 * FT}, "spacing"),
        ({"spacing": 16.1 * FT}, "spacing"),
        ({"span": 241 * FT}, "span"),
        ({"slab_thickness": 12.5 * IN}, "slab thickness"),
        ({"stiffness": 9000 * IN**4}, "K_g"),
        ({"girders": 3}, "3 girders"),
        ({"skew": radians(61)}, "skew"),
    ],
)
def test_range_of_applicability(changed, named):
    sizes = dict(zip(("span", "slab_thickness", "stiffness"), SIZES, strict=True))
    usual = {"girders": 5, "spacing": 8 * FT, "skew": radians(60), **sizes}
    outside = lrfd.out_of_range(**usual | changed)
    assert [named in words for words in outside] == ([True] if named else [])


def test_design_lanes_and_their_presence():
    assert [lanes.design_lanes(feet * FT) for feet in (23.9, 24, 47, 48)] == [1, 2, 3, 4]
    assert [korea.design_lanes(width) for width in (9.0, 9.1, 12.7, 12.8)] == [2, 3, 3, 4]
    assert [lanes.multiple_presence(count, 0.85) for count in (1, 2, 3)] == [1.2, 1.0, 0.85]


@pytest.mark.parametrize(
    ("girders", "spacing", "riveted", "expected"),
    [
        (2, 20 * FT, False, "system.two_girders"),
        (2, 20 * FT, True, "system.two_riveted_girders"),
        (3, 6 * FT, False, "system.three_close_girders"),
        (3, 6.1 * FT, False, None),
        (4, 4 * FT, False, "system.four_close_girders"),
        (4, None, False, "system.four_close_girders"),
        (4, 4.1 * FT, False, None),
        (5, 3 * FT, False, None),
    ],
)
def test_choice_of_system_factor(girders, spacing, riveted, expected):
    assert system_factor(girders, spacing, riveted) == expected
