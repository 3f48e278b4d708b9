"""The solver of strong swimmers on a mesh, against the plain one and against exact states."""

import math
from functools import partial

import numpy as np
import pytest

import aoup
from aoup import Outline, Swimmer

pytest.importorskip("ngsolve")

from aoup.solve.shapes.assembly import assemble
from aoup.solve.shapes.dissection import DissectedFactors, dissect
from aoup.solve.shapes.grading import Grading
from aoup.solve.shapes.meshing import mesh_of
from aoup.solve.shapes.state import distance_between, solve_on_mesh
from aoup.solve.shapes.strong_grading import StrongGrading, grading_for


def propulsion_of(tumbling):
    return aoup.Wall(Swimmer.dimensionless(1, 2, tumbling=tumbling)).propulsion


def rings_of(points):
    return [Outline.polygon(points).ring(0, (0, 0), 1.0)]


def test_dissection_solves_each_matrix():
    generator = np.random.default_rng(0)
    # A ring of cells, of which one has an unknown twice.
    cells = [np.arange(3 * k, 3 * k + 6) % 15 for k in range(5)]
    cells[2] = np.append(cells[2], cells[2][0])
    blocks = [
        generator.normal(size=(3, len(cell), len(cell))) + 4 * np.eye(len(cell)) for cell in cells
    ]
    matrices = np.zeros((3, 15, 15))
    for cell, block in zip(cells, blocks, strict=True):
        np.add.at(matrices, (slice(None), cell[:, None], cell), block)
    factors = DissectedFactors(dissect(cells), 3)
    factors.factorise(slice(0, 3), blocks)
    right_sides = generator.normal(size=(3, 15))
    expected = np.linalg.solve(matrices, right_sides[..., None])[..., 0]
    factors.solve_in_place(right_sides)
    np.testing.assert_allclose(right_sides, expected, atol=1e-5)


@pytest.mark.parametrize("tumbling", [0, pytest.param(0.5, marks=pytest.mark.slow), 1])
def test_both_methods_agree_at_a_moderate_eps(tumbling):
    settings = {"degree": 5, "levels": 13, "tolerance": 1e-4, "thinnest": 0.2, "decay_length": 2}
    plain = Grading(**settings)
    strong = StrongGrading(**settings, layer_unit=1)
    cells = mesh_of(rings_of([(0, 0), (1.5, 0), (0.3, 1)]), plain)
    solve = partial(solve_on_mesh, cells, propulsion=propulsion_of(tumbling), eps=2.5, order=None)
    by_sweeps = solve(strong)
    assert distance_between(solve(plain), by_sweeps) < 1e-3
    assert np.ptp(by_sweeps.density_at(cells.samples())) > 4  # far from uniform


@pytest.mark.slow
def test_a_slit_at_the_largest_eps_is_two_walls():
    swimmer = Swimmer.dimensionless(35, 2, tumbling=1)
    box = aoup.Box(swimmer, (20, math.inf), tolerance=0.1)
    x = 20 - np.geomspace(1e-3, 20, 40)
    expected = aoup.TwoWalls(swimmer, 20).density(x)
    np.testing.assert_allclose(box.density(x, 123.0), expected, rtol=0.02, atol=0.02)


@pytest.mark.parametrize(("tumbling", "largest"), [(0, 50), (0.3, 35), (1, 35)])
def test_the_range_of_eps(tumbling, largest):
    aoup.Corner(Swimmer.dimensionless(largest, 2, tumbling=tumbling))
    with pytest.raises(ValueError, match=str(largest)):
        aoup.Corner(Swimmer.dimensionless(largest + 1, 2, tumbling=tumbling))


@pytest.mark.slow
def test_a_tighter_tolerance_than_is_verified_warns():
    box = aoup.Box(Swimmer.dimensionless(12, 2, tumbling=1), (0.3, math.inf), tolerance=1e-6)
    with pytest.warns(aoup.AccuracyWarning, match="beyond the verified range"):
        box.density(0, 0)


def test_nearly_equal_layers_fit_into_an_acute_corner():
    grading = grading_for(propulsion_of(1), 35, None, step=1, tolerance=None)
    for height in (20, 40, 60):
        cells = mesh_of(rings_of([(0, 0), (170, 0), (150, height)]), grading)
        elements = assemble(cells, degree=2)
        area = (elements.one * elements.mass(elements.one)).sum()
        assert area == pytest.approx(85 * height)


@pytest.mark.slow
def test_an_open_bath_stays_level():
    swimmer = Swimmer.dimensionless(50, 2)
    bath = aoup.Obstacles(swimmer, [Outline.circle(60)], tolerance=0.1)
    np.testing.assert_allclose(bath.density([1e4, -1e4, 0], [0, 0, 1e4]), 1, atol=1e-4)
    r = 60 + np.geomspace(1e-3, 300, 40)
    expected = aoup.Disk(swimmer, 60, "outside").density(r)
    np.testing.assert_allclose(bath.density(0.6 * r, 0.8 * r), expected, rtol=0.02)
