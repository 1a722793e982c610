"""A curved and a skew deck, each modelled again from its dimensions in OpenSees."""

import cmath
import ctypes
import math
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

from bridgerate.analysis.grillage.girder_grid import girder_grid
from bridgerate.mechanics.grids.deck_grid import onto_boxes, onto_girders
from tests.bridges.steel_box.boxes import INERTIA, TORSION, TWIN, structure, under_point

AGREEMENT = 0.02  # of each effect's greatest value


@pytest.fixture
def ops():
    """Its Linux wheel brings a BLAS that it does not find by itself."""
    if linux := find_spec("openseespylinux"):
        for name in ("libquadmath.so.0", "libgfortran.so.4", "libblas.so.3"):
            if (path := Path(linux.origin).parent / "lib" / name).exists():
                ctypes.CDLL(str(path))
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    return ops


class Frame:
    """Straight members in a horizontal plane."""

    def __init__(self, ops, shear_modulus):
        self.ops, self.g, self.nodes, self.count = ops, shear_modulus, [], 0

    def node(self, point, supported=False):
        self.nodes.append(point)
        self.ops.node(len(self.nodes), point.real, point.imag, 0.0)
        self.ops.fix(len(self.nodes), 1, 1, int(supported), 0, 0, 1)
        return len(self.nodes)

    def member(self, a, b, inertia, torsion, shear_area=1e6):
        self.count += 1
        sizes = 1.0, self.g, 1.0, torsion, inertia, inertia, shear_area, shear_area
        self.ops.element("ElasticTimoshenkoBeam", self.count, a, b, *sizes, 1)
        return self.count

    def solve(self, node):
        ops = self.ops
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        ops.load(node, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0)
        ops.system("UmfPack")
        ops.numberer("RCM")
        ops.constraints("Plain")
        ops.integrator("LoadControl", 1.0)
        ops.algorithm("Linear")
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        ops.reactions()

    def effects(self, member):
        """Sagging moment, shear and torque at its middle."""
        force = self.ops.eleResponse(member, "localForce")
        return (force[4] - force[10]) / 2, force[2], force[3]


def gaps(ours, theirs):
    theirs = np.array(theirs)
    return np.abs(ours - theirs).max(axis=0) / np.abs(theirs).max(axis=0)


def curved_gaps(ops, wheel_node, y):
    frame, x = Frame(ops, 1 / 2.6), np.linspace(0, 70, 281)

    def point(x, y):
        return (55 + y) * cmath.exp(1j * (math.pi / 2 - x / 55))

    boxes = [[frame.node(point(s, offset), s in (0, 30, 70)) for s in x] for offset in (-2, 2)]
    members = [[frame.member(*ends, INERTIA, TORSION) for ends in pairwise(box)] for box in boxes]
    beam = 0.01 / 12 + 2 * 0.0036 * 0.506**2, (0.01**3 + 0.6 * 0.012**3) / 3, 0.01
    for n in range(0, 281, 20):
        webs = [frame.node(point(x[n], offset)) for offset in (-1, 1)]
        frame.member(*webs, *beam)
        for box, web in zip(boxes, webs, strict=True):
            frame.member(box[n], web, 1e3, 1e3)
    wheel = frame.node(point(x[wheel_node], y))
    frame.member(boxes[y > 0][wheel_node], wheel, 1e3, 1e3)
    frame.solve(wheel)

    analysis, picked = structure(TWIN).analysis, np.arange(3, 280, 7)
    spread = onto_boxes(analysis.plates.offsets, 2.0, np.array([y]))[0]
    sections = analysis.short_term.grid.sections(
        np.repeat([0, 1], 40), np.tile(x[picked] + 0.125, 2)
    )
    theirs = [frame.effects(box[n]) for box in members for n in picked]
    held = [[ops.nodeReaction(box[n], 3)] for n in (0, 120, 280) for box in boxes]
    return np.append(
        gaps(under_point(sections, x[wheel_node], spread), theirs),
        gaps(under_point(analysis.short_term.bearings()[1], x[wheel_node], spread), held),
    )


def skew_gaps(ops, wheel_x, y, pitch=1.0):
    """Five girders 2 m apart on a span of 24 m, skew by 45 degrees. The slab's strips are
    parted at the wheel, so that the load is on a node.
    """
    frame, slab, count = Frame(ops, 1 / 2.4), 3e-4, round(24 / pitch)
    offsets, shift = 2.0 * np.arange(-2, 3), round(2 / pitch)
    girders = [
        [frame.node(complex(n * pitch + offset, offset), n in (0, count)) for n in range(count + 1)]
        for offset in offsets
    ]
    members = [[frame.member(*ends, 0.15, 2 * slab * 2) for ends in pairwise(g)] for g in girders]
    wheel = frame.node(complex(wheel_x, y))
    for girder_nodes, next_nodes in pairwise(girders):
        for a, b in zip(girder_nodes[shift:], next_nodes, strict=False):
            start = frame.nodes[a - 1]
            through = [a, wheel, b] if start.real == wheel_x and 0 < y - start.imag < 2 else [a, b]
            for ends in pairwise(through):
                frame.member(*ends, slab * pitch, 2 * slab * pitch)
        for end in (0, -1):
            frame.member(girder_nodes[end], next_nodes[end], slab * pitch / 2, slab * pitch)
    frame.solve(wheel)

    girder = np.array([0.0, 24.0]), np.array([0.15])
    grid = girder_grid(offsets, np.array([0.0, 24.0]), False, math.pi / 4, girder, slab)
    spread, x = onto_girders(offsets, np.array([y]))[0], np.arange(24) + pitch / 2
    sections = grid.sections(np.repeat(np.arange(5), 24), (offsets[:, None] + x).ravel())
    theirs = [frame.effects(member)[:2] for girder in members for member in girder[:: count // 24]]
    held = [[ops.nodeReaction(girder[end], 3)] for girder in girders for end in (0, -1)]
    return np.append(
        gaps(under_point(sections, wheel_x, spread)[:, :2], theirs),
        gaps(under_point(grid.reactions(), wheel_x, spread), held),
    )


@pytest.mark.parametrize(("wheel_node", "y"), [(50, 3.7), (190, -2.6)])
def test_a_curved_deck(ops, wheel_node, y):
    assert curved_gaps(ops, wheel_node, y).max() < AGREEMENT


@pytest.mark.parametrize(("wheel_x", "y"), [(12.0, 0.7), (7.0, 3.5), (1.0, -3.2)])
def test_a_skew_deck(ops, wheel_x, y):
    assert skew_gaps(ops, wheel_x, y).max() < AGREEMENT
