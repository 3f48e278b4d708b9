"""The region kernel on meshes made by hand, whose polynomials are known functions of position."""

import numpy as np
import pytest
from numpy.polynomial import polynomial

from aoup.kernels import region
from aoup.solve.shapes.cells import Bend, Beyond, Cells, Focus
from aoup.solve.shapes.locating import kernel_view, locator


@pytest.fixture(params=region.INSTRUCTION_SETS, autouse=True)
def instruction_set(request):
    before = region.use_instruction_set(request.param)
    yield
    region.use_instruction_set(before)


def mesh_of(nodes, **more):
    """The quadrilaterals between a 2D array of points."""
    number = np.arange(nodes.size).reshape(nodes.shape)
    corners = np.stack([number[:-1, :-1], number[1:, :-1], number[1:, 1:], number[:-1, 1:]], -1)
    corners = list(map(tuple, corners.reshape(-1, 4)))
    return Cells(points=nodes.ravel(), corners=corners, edges=[], **more)


def field_of(cells, coefficients):
    return region.ufunc(
        "field",
        locator(cells),
        coefficients[:, None],
        [(0, 0, 0, 0, 1.0)],
        view=kernel_view(cells, 0j, 1.0),
        outputs=1,
        quotient=False,
        nonnegative=False,
        propulsions=0,
        per_propulsion=1.0,
    )


def scattered(cells, terms, count=1001):
    """A field with random polynomials, some points x + i y of the mesh, and its values there."""
    generator = np.random.default_rng(0)
    coefficients = generator.normal(size=(len(cells.corners), terms, terms))
    chosen = generator.integers(len(cells.corners), size=count)
    xi, eta = generator.uniform(-0.999, 0.999, (2, count))
    weights = [(1 + a * xi) * (1 + b * eta) / 4 for a, b in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
    straight = (cells.points[np.array(cells.corners)[chosen]] * np.transpose(weights)).sum(axis=1)
    z = np.array(list(map(cells.placed, chosen, straight)))
    powers = polynomial.polyvander2d(xi, eta, (terms - 1, terms - 1))
    values = (powers * coefficients[chosen].reshape(count, -1)).sum(axis=1)
    return field_of(cells, coefficients), z, values


def slanted_lattice():
    """A mesh with the periods 3 and 2, which sticks out of its rectangle by several of each."""
    x, y = np.meshgrid(np.linspace(1, 4, 7), np.linspace(-1, 1, 5), indexing="ij")
    x = x + 6 * y + 0.1 * np.sin(np.pi * y) * np.sin(2 * np.pi * x / 3)
    return mesh_of(x + 1j * (y + 2 * x / 3), beyond=Beyond(period=3, period_y=2))


@pytest.mark.parametrize("terms", range(2, 17))
def test_every_degree_gives_its_polynomial(terms):
    nodes = np.add.outer(np.arange(3), 1j * np.arange(3))
    field, z, values = scattered(mesh_of(nodes + 0.05 * nodes**2), terms, count=131)
    np.testing.assert_allclose(field(z.real, z.imag), values, atol=1e-12)


@pytest.mark.parametrize("shift", [0, 3, -2j, -9 + 14j, 3000 - 2000j])
def test_a_lattice_repeats_wherever_its_cells_stick_out(shift):
    field, z, values = scattered(slanted_lattice(), terms=4)
    np.testing.assert_allclose(field((z + shift).real, (z + shift).imag), values, atol=1e-8)


def test_an_image_is_bent_like_its_cell():
    x, y = np.meshgrid([0, 1, 2], [0, 1], indexing="ij")
    bend = Bend(middle=2.5, half_chord=3, apex=2j, q=np.r_[0.1, 0.05, np.zeros(7)], error=0)
    cells = mesh_of(x + 3 * y + 1j * y, bends=[bend], bend_of={0: 0, 1: 0}, beyond=Beyond(period=9))
    cells.points = np.r_[cells.points, 30]  # It takes the period's rectangle away from the cells.
    field, z, values = scattered(cells, terms=4)
    np.testing.assert_allclose(field(z.real, z.imag), values, atol=1e-11)


def test_a_lattice_has_no_gap_and_no_value_at_infinity():
    cells = slanted_lattice()
    one = field_of(cells, np.tile([[1.0, 0], [0, 0]], (len(cells.corners), 1, 1)))
    seams = np.add.outer(cells.points, [0, 3, -2j, 300 + 200j]).ravel()
    x, y = np.meshgrid(*[np.r_[np.arange(-9, 9, 0.25), 1e15, -1e300]] * 2)
    assert (one(seams.real, seams.imag) == 1).all()
    assert (one(x, y) == 1).all()
    assert (one(x[:-1, :-1].astype("f4"), y[:-1, :-1].astype("f4")) == 1).all()
    values = one([np.inf, 0, 0, np.nan, 0], [0, -np.inf, 0, 0, np.nan])
    np.testing.assert_array_equal(values, [np.nan, np.nan, 1, np.nan, np.nan])


def test_points_are_found_at_every_scale_of_a_very_large_mesh():
    distances = 3.0 ** np.arange(-2, 14)
    line = np.r_[-distances[::-1], distances]
    cells = mesh_of(np.add.outer(line, 1j * line), focus=Focus(0.3 + 0.1j, size=1))
    field, z, values = scattered(cells, terms=3)
    np.testing.assert_allclose(field(z.real, z.imag), values, atol=1e-9)
    assert np.isnan(field([2e6, 0, 1e300], [0, -2e6, 0])).all()


def test_a_point_does_not_depend_on_its_neighbours():
    field, z, _ = scattered(slanted_lattice(), terms=7, count=300)
    z[::7] += 3e5
    z[::11] = np.nan
    alone = [field(point.real, point.imag) for point in z]
    np.testing.assert_array_equal(field(z.real, z.imag), alone)
