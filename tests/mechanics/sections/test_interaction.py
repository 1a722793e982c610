import numpy as np
import pytest

from bridgerate.bridges import materials
from bridgerate.files.load import load_file
from bridgerate.mechanics.sections import polygons, shapes
from bridgerate.mechanics.sections.concrete_section import Bars, ConcreteSection
from bridgerate.mechanics.sections.interaction import ColumnSection, Variation
from bridgerate.model.wind.file import Wind
from tests.cases import EXAMPLES

STEEL = 200e6


def column(profile, bars, concrete=28e3, steel=420e3):
    bars = tuple(Bars(*layer) for layer in bars)
    return ColumnSection(profile, bars, materials.concrete(concrete, 24), steel, STEEL)


def rectangle(width, depth):
    return polygons.of_rectangles(shapes.stack([(width, depth)]))


def used(section, axial, moment, **varied):
    return section.utilisation(np.array(axial), np.array(moment), Variation(**varied))


UNEVEN = column(rectangle(0.4, 0.6), [(0.001, 0.06), (0.004, 0.54)])


def test_the_ends_and_the_balanced_point_in_closed_form():
    top, bottom = 0.001 * (420e3 - 23.8e3), 0.004 * (420e3 - 23.8e3)
    squash = 23.8e3 * 0.24 + top + bottom, (top - bottom) * 0.24
    pull = -0.005 * 420e3, 0.003 * 420e3 * 0.24
    block = 0.85 * 0.54 * 600 / 1020
    concrete = 23.8e3 * 0.4 * block
    balanced = concrete + top - 1680, concrete * (0.3 - block / 2) + (top + 1680) * 0.24
    assert used(UNEVEN, *np.transpose([squash, pull, balanced])) == pytest.approx(1, rel=1e-6)


def test_bars_that_do_not_yield():
    assert used(column(rectangle(0.3, 0.56), [(0.012, 0.5)]), 0.0, 779.5) == pytest.approx(1, 1e-4)


def test_pure_bending_is_that_of_the_beam_section():
    shape = tuple(shapes.stack([(1.5, 0.15), (0.3, 0.85)]))
    section = column(polygons.of_rectangles(shape), [(0.002, 0.05), (0.005, 0.9)])
    beam = ConcreteSection(shape, section.bars, section.concrete, 420e3, STEEL)
    moments = [beam.failure.moment, -beam.upside_down().failure.moment]
    assert used(section, [0.0, 0.0], moments) == pytest.approx(1, rel=1e-8)


@pytest.mark.parametrize("steel", [300e3, 420e3, 700e3])
@pytest.mark.parametrize("bars", [[(0.001, 0.06), (0.004, 0.54)], [(0.0003, 0.1)], [(0.015, 0.5)]])
def test_utilisation_is_in_proportion_all_round_the_curve(bars, steel):
    section = column(rectangle(0.4, 0.6), bars, steel=steel)
    axial, moment = section.curve(points=300)
    if steel > 0.003 * STEEL:  # bars that never yield in compression fold the curve at its tip
        below = axial < 0.8 * axial.max()
        axial, moment = axial[below], moment[below]
    assert used(section, 0.7 * axial, 0.7 * moment) == pytest.approx(0.7, rel=2e-3)
    assert used(section, 0.0, 0.0) == 0


def test_a_variation_is_the_section_redrawn():
    bars = [(0.0013, 0.066), (0.0052, 0.594)]
    redrawn = column(rectangle(0.36, 0.66), bars, 0.8 * 28e3, 1.2 * 420e3)
    loads = [3000.0, 500.0, -400.0, 1000.0], [200.0, 600.0, 100.0, -300.0]
    varied = {"block_stress": 0.8, "bar_strength": 1.2, "bar_area": 1.3, "width": 0.9, "depth": 1.1}
    assert used(UNEVEN, *loads, **varied) == pytest.approx(used(redrawn, *loads), rel=1e-8)


@pytest.mark.parametrize("way", [1, -1])
def test_a_triangle_with_a_hole(way):
    hole = [(-0.5, 4), (0.5, 4), (0.5, 5), (-0.5, 5)]
    profile = polygons.of_polygon([(0, 0), (3, 6), (-3, 6)][::way], [hole])
    assert (profile.area, profile.centroid) == pytest.approx((17, (18 * 4 - 4.5) / 17))
    assert profile.above(np.array(3.0)) == pytest.approx((4.5, 9.0))


def peer_gaps(name, axes):
    """How far concreteproperties' failure states lie from our curve, along their own rays."""
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection as Peer
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from concreteproperties.results import UltimateBendingResults
    from sectionproperties.pre.geometry import Geometry
    from shapely import LineString, Polygon

    pylon = load_file(Wind, EXAMPLES / "pylons" / f"{name}.yaml").pylon
    drawn, strength = pylon.section, pylon.concrete_strength
    outline, holes = drawn.outline, drawn.holes
    if not outline:

        def box(x, y):
            return [(x, y), (drawn.width - x, y), (drawn.width - x, far - y), (x, far - y)]

        far = drawn.depth
        outline = box(0, 0)
        holes = [box(drawn.side_wall or drawn.wall, drawn.wall)] if drawn.wall else []
    rings = [[(x, -depth) for x, depth in ring] for ring in (outline, *holes)]
    shape = Polygon(rings[0], rings[1:])
    block = laws.RectangularStressBlock(
        strength, 0.85, max(0.65, 0.85 - (strength - 28e3) / 140e3), 0.003
    )
    concrete = Concrete("concrete", 1, laws.ConcreteLinear(30e6), "grey", block, 0)
    steel = SteelBar("steel", 1, laws.SteelElasticPlastic(pylon.bar_strength, STEEL, 10), "black")
    geometry = Geometry(shape, concrete)
    for index, layer in enumerate(pylon.layers()):
        cut = shape.intersection(LineString([(-99, -layer.depth), (99, -layer.depth)]))
        piece = getattr(cut, "geoms", [cut])[-(index % 2)]
        geometry = add_bar(geometry, layer.area, steel, piece.centroid.x, -layer.depth)
    peer = Peer(geometry, moment_centroid=(shape.centroid.x, shape.centroid.y))
    profile = drawn.profile()
    states = [
        peer.calculate_ultimate_section_actions(
            axis * profile.height, UltimateBendingResults(peer.default_units, theta=theta)
        )
        for theta in (0, np.pi)
        for axis in axes
    ]
    ours = column(
        profile,
        [(layer.area, layer.depth) for layer in pylon.layers()],
        strength,
        pylon.bar_strength,
    )
    return used(ours, [state.n for state in states], [state.m_x for state in states]) - 1


@pytest.mark.parametrize("name", ["solid", "hollow", "portal", "octagon", "trapezoid"])
def test_the_curve_agrees_with_concreteproperties(name):
    # Not round depths: those can cut through a bar's corner, and the peer's mesher crashed on them.
    axes = np.geomspace(0.01, 4, 30)[2::5]
    assert np.abs(peer_gaps(name, axes)).max() < 0.01
