"""How a tolerance picks a solve's settings, and the meshes of thin solids and narrow gaps."""

import math
from itertools import pairwise

import numpy as np
import pytest

import aoup
from aoup import Outline, Region, Swimmer
from aoup.solve.shapes.cells import sides_of
from aoup.solve.shapes.grading import Grading
from aoup.solve.shapes.layers import error_of_uncut_corners

pytest.importorskip("ngsolve")
pytest.importorskip("shapely")

ROOM = Outline.circle(4)
SWIMMER = Swimmer.dimensionless(0.3, 2)


def plate(left, right, bottom, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def crescent():
    angle = np.linspace(0, 2 * math.pi, 60, endpoint=False)
    z = (2 + 0.02 * np.sin(angle)) * np.exp(2j * np.cos(angle))
    return Outline.curve(np.column_stack([z.real, z.imag]))


PLATE = plate(-2, 2, -0.005, 0.005)
CHEVRON = [(0, 0), (-1.5, 1.5), (-1.51, 1.49), (-0.02, 0), (-1.51, -1.49), (-1.5, -1.5)]
FIN = [(-3, -2), (0, -2), (0, 0.5), (0.01, 0.5), (0.01, -2), (3, -2), (3, 2), (-3, 2)]
CLOSE_PLATES = [PLATE, plate(-1.3, 2.4, 0.006, 0.016)]


def cells_of(region):
    return region._solution.plan(1).cells


@pytest.mark.parametrize("activity", [0.01, 1, 3, SWIMMER, Swimmer.dimensionless(3, 2, 1)])
@pytest.mark.parametrize("tolerance", [1e-1, 1e-3, None, 1e-8])
def test_each_step_is_finer_in_every_respect(activity, tolerance):
    wall = aoup.Wall(activity)
    first = Grading.of(wall.propulsion, wall.eps, None, 0, tolerance)
    steps = range(first.last_step + 2)
    gradings = [Grading.of(wall.propulsion, wall.eps, None, step, tolerance) for step in steps]
    for coarse, fine in pairwise(gradings):
        assert fine.degree >= coarse.degree + 2
        assert fine.levels > coarse.levels
        assert fine.thinnest < coarse.thinnest
        assert fine.size_at_corner(5) < coarse.size_at_corner(5)
    assert gradings[-1].degree <= 15


def test_a_looser_tolerance_takes_fewer_of_everything():
    loose = Region(1, FIN, tolerance=1e-3)._solution.plan(1)
    usual = Region(1, FIN)._solution.plan(1)
    assert loose.grading.degree < usual.grading.degree
    assert loose.modes < usual.modes
    assert len(loose.cells.corners) < len(usual.cells.corners)


@pytest.mark.parametrize(
    ("outline", "holes", "most_cells"),
    [
        (ROOM, [PLATE], 800),
        (ROOM, [CHEVRON], 800),
        (FIN, [], 600),
        (ROOM, [Outline.ellipse(3, 0.05)], 1000),
        pytest.param(ROOM, CLOSE_PLATES, 1600, marks=pytest.mark.slow),
        pytest.param(ROOM, [crescent()], 2000, marks=pytest.mark.slow),
    ],
)
def test_thin_solids_and_slits_take_few_cells(outline, holes, most_cells):
    assert len(cells_of(Region(SWIMMER, outline, holes, order=2)).corners) < most_cells


def test_the_cells_fill_the_fluid_and_are_thin_at_every_wall():
    cells, grading, _ = Region(3, FIN, tolerance=1e-2)._solution.plan(1)
    walls = {edge.ends for edge in cells.wall_edges}
    area = 0
    for corners in cells.corners:
        z = cells.points[list(corners)]
        area += (z.conj() * np.roll(z, -1)).imag.sum() / 2
        for side in walls.intersection(sides_of(corners)):
            first, last = cells.points[list(side)]
            heights = ((z - first) / (last - first)).imag * abs(last - first)
            assert heights.max() <= grading.thinnest
    assert area == pytest.approx(24 - 0.025, rel=1e-12)


@pytest.mark.slow
def test_a_thin_plate_has_the_symmetry_that_its_mesh_lacks():
    region = Region(SWIMMER, ROOM, [PLATE], order=2)
    offsets = np.geomspace(1e-6, 1, 40)
    x = 2 + np.r_[offsets, -offsets, 0]
    y = 0.005 + np.r_[-offsets / 200, offsets, 0]
    density = region.density(x, y)
    assert np.ptp(density) > 0.01
    assert region.density(-x, y) == pytest.approx(density, abs=1e-7)
    assert region.density(x, -y) == pytest.approx(density, abs=1e-7)


def test_a_long_slit_is_a_box():
    region = Region(0.5, plate(-450, 450, -0.05, 0.05), tolerance=1e-4)
    x = 450 - np.r_[0, np.geomspace(1e-3, 900, 60)]
    exact = aoup.Box(0.5, (450, 0.05)).density(x, 0.03)
    assert np.abs(region.density(x, 0.03) - exact).max() < region.error_estimate < 1e-4


def test_the_estimate_knows_a_corner_that_rounding_leaves_too_coarse():
    def loss(size):
        notched = size * np.array([(0, 0), (2, 0), (2, 0.95), (1.5, 1), (2, 1.05), (2, 2), (0, 2)])
        cells, grading, _ = Region(1, notched, tolerance=1e-7)._solution.plan(0)
        return error_of_uncut_corners(cells, grading)

    assert loss(1) == 0
    assert 1e-8 < loss(4000) < 1e-6
