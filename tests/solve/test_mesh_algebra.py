"""The linear algebra of the finite elements, against dense matrices of the same cells."""

import math

import numpy as np
import pytest
from scipy import linalg, optimize, special

import aoup
from aoup.solve.chebyshev import settle
from aoup.solve.shapes import steady
from aoup.solve.shapes.assembly import assemble
from aoup.solve.shapes.relaxation import Relaxation
from aoup.solve.shapes.steady import EVEN, ODD, SwimmingOperator, converge

pytest.importorskip("ngsolve")


@pytest.fixture(scope="module")
def solution():
    """An ellipse, whose mesh has triangles and quadrilaterals, straight and bent."""
    return aoup.Region(0.5, aoup.Outline.ellipse(0.9, 0.6), tolerance=0.1)._solution


@pytest.fixture(scope="module")
def elements(solution):
    return assemble(solution.plan(0).cells, degree=3)


def spread_over_cells(elements):
    """The matrix that turns each function's one coefficient into a field."""
    numbers = np.empty((elements.row_count, 1), int)
    count = elements.gather.shape[0]
    for batch in elements.batches:
        outer, interior = np.split(batch.view(numbers)[:, :, 0], [batch.outer_count], axis=1)
        outer[:] = batch.shared
        interior[:] = count + np.arange(interior.size).reshape(interior.shape)
        count += interior.size
    return np.eye(count)[numbers[:, 0]]


def whole(elements, name):
    return linalg.block_diag(*(cell for batch in elements.batches for cell in getattr(batch, name)))


def test_the_recombined_functions_keep_the_ellipses_area_and_first_eigenvalue(solution):
    elements = assemble(solution.plan(0).cells, degree=4)
    spread = spread_over_cells(elements)
    stiffness = spread.T @ whole(elements, "stiffness") @ spread
    mass = spread.T @ whole(elements, "mass") @ spread
    area = (elements.one * elements.mass(elements.one)).sum()
    assert area == pytest.approx(math.pi * 0.9 * 0.6, rel=1e-3)
    # The lowest mode of a reflecting ellipse is where Mathieu's radial function has no slope.
    focus = math.sqrt(0.9**2 - 0.6**2)
    q = optimize.brentq(lambda q: special.mathieu_modcem1(1, q, math.acosh(0.9 / focus))[1], 0.1, 1)
    lowest = linalg.eigvalsh(stiffness, mass, subset_by_index=(0, 1))
    assert lowest == pytest.approx([0, 4 * q / focus**2], rel=1e-3, abs=1e-8)


@pytest.mark.parametrize("columns", [1, 4, 7, 10, 16, 19])
def test_relaxation_solves_its_equation_for_any_number_of_modes(elements, columns):
    rates = np.array([0.0] + [3.5] * columns + [40.0])
    source = np.random.default_rng(columns).normal(size=(elements.row_count, len(rates)))
    field = source.copy()
    Relaxation(elements, rates).solve_in_place(field, rates)

    spread = spread_over_cells(elements)
    source[:, :1] -= elements.mean * (elements.one.T @ source[:, :1])
    left_side = whole(elements, "stiffness") @ field + whole(elements, "mass") @ field * rates
    assert spread.T @ left_side == pytest.approx(spread.T @ source, abs=1e-9)
    assert spread @ (spread.T @ field / spread.sum(axis=0)[:, None]) == pytest.approx(field)
    assert elements.mean[:, 0] @ field[:, 0] == pytest.approx(0, abs=1e-10)


@pytest.mark.parametrize("filled", [1, 5, 36])
def test_skipping_empty_levels_and_zero_weights_changes_nothing(solution, elements, filled):
    swimming = SwimmingOperator(elements, solution.propulsion, levels=10)
    field = np.random.default_rng(filled).normal(size=swimming.passive.shape)
    field[:, filled:] = 0
    source = sum(elements.drift(field, axis) @ swimming.two_eta[axis] for axis in range(2))
    assert swimming(field, EVEN) == pytest.approx(swimming.relax(source, ODD), abs=1e-11)


def settled(eigenvalues, spread):
    values = np.zeros(len(eigenvalues))
    steps = []

    def residual_of(x):
        steps.append(None)
        return 1 + eigenvalues * x - x

    return settle(residual_of, values, spread, target=1e-9), values, len(steps)


@pytest.mark.parametrize("eps", [0, 1e-3, 0.5, 1, 7])
def test_chebyshevs_iteration_meets_its_target_at_its_known_rate(eps):
    eigenvalues = -(eps**2) * np.linspace(0, 1, 50)
    has_settled, values, steps = settled(eigenvalues, eps**2)
    assert has_settled
    assert np.linalg.norm(1 + eigenvalues * values - values) < 3e-9
    gain = (eps / (1 + math.hypot(1, eps))) ** 2
    assert steps <= 2 + math.log(1e-9 / 15) / math.log(max(gain, 1e-9))


@pytest.mark.parametrize("stray", [-9, 0.999, math.nan])
def test_chebyshevs_iteration_soon_gives_up_on_a_stray_eigenvalue(stray):
    has_settled, _, steps = settled(np.r_[-np.linspace(0, 1, 50), stray], spread=1)
    assert not has_settled
    assert steps <= 9


def test_gmres_finishes_what_chebyshevs_iteration_leaves(solution, elements, monkeypatch):
    swimming = SwimmingOperator(elements, solution.propulsion, levels=4)
    expected = converge(swimming, 1.5, 1e-11)

    def misled(residual_of, values, spread, target):
        assert not settle(residual_of, values, spread / 20, target)
        return False

    monkeypatch.setattr(steady, "settle", misled)
    rescued = converge(swimming, 1.5, 1e-11)
    assert rescued.residual == 0
    for parity in (EVEN, ODD):
        assert rescued.fields[parity] == pytest.approx(expected.fields[parity], abs=1e-9)
