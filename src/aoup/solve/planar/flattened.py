"""The corrugated wall through eps^2 at finite amplitude. `planar` states its equations.

In the coordinates x and s = y - h(x) the wall is flat, and d/dx at fixed y becomes
d/dx - h'(x) d/ds. A function is known on evenly spaced columns in x, where Fourier transforms give
its derivative. Along s it is a sum of the eigenfunctions of spectral elements, which vanish far up.
So a state is an array [column, eigenfunction].

The weak form is symmetric, so conjugate gradients solve it. The preconditioner is the flat wall,
which this basis makes diagonal. The number of steps is then set by the wall's slope alone.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import fft
from scipy.sparse.linalg import LinearOperator, cg

from ...codegen.derive.planar.fields import WeakFields
from ...codegen.derive.planar.shape import Shape
from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.progress import progress
from .line import Line

_TOLERANCE = 1e-11
_MAX_COLUMNS = 4096
_FIRST_DEGREE, _DEGREE_STEP, _MAX_DEGREE = 16, 6, 28
_MAX_WORK = 6e8  # grid points times steps, which bounds the time to about a minute


class _FlattenedGrid:
    """The weak form at one resolution. Values on the grid are [column, point of the line]."""

    def __init__(self, shape: Shape, columns: int, degree: int) -> None:
        self.shape = shape
        self.columns = columns
        self.k = 2 * math.pi / shape.period * np.arange(columns // 2 + 1)[:, None]
        self.ik = 1j * self.k
        self.ik[-1] = 0  # The slope of the highest wave vanishes on every column.
        self.depth = max(24.0, 30 / float(self.k[1, 0])) + 2 * shape.largest(0)
        self.line = Line.graded(self.depth, min(1.0, 12 / float(self.k[-1, 0])), degree)
        rates, at_nodes = self.line.eigenfunctions(zero_at_end=True)
        # The eigenfunctions on the wall, and their values and slopes at the line's points.
        self.on_wall = at_nodes[0]
        self.values = self.line.values @ at_nodes
        self.slopes = self.line.slopes @ at_nodes
        self.wall_slope = shape.height(np.arange(columns) * shape.period / columns, 1)[:, None]
        self._flat_stiffness = self.k**2 + rates**2

    def _x_derivative(self, values: Array) -> Array:
        """The derivative at fixed s."""
        return np.asarray(fft.irfft(self.ik * fft.rfft(values, axis=0), axis=0))

    def gradient(self, state: Array) -> tuple[Array, Array]:
        """A state's true derivatives along x and y, on the grid."""
        by_y = state @ self.slopes.T
        by_x = self._x_derivative(state) @ self.values.T - self.wall_slope * by_y
        return by_x, by_y

    def against_gradients(self, along_x: Array, along_y: Array) -> Array:
        """For each test function v, the integral of a vector on the grid, dotted with grad v."""
        weights = self.line.weights
        integrals: Array = ((along_y - self.wall_slope * along_x) * weights) @ self.slopes
        integrals -= self._x_derivative((along_x * weights) @ self.values)
        return integrals

    def solve(self, screening: float, load: Array) -> tuple[Array, float]:
        """Solves the weak form of -laplacian(f) + screening f = load.

        It returns f, and an estimate of the iteration's error, which is 0 if that converged.
        """

        def operator(function: Callable[[Array], Array]) -> LinearOperator:
            shape = load.size, load.size
            return LinearOperator(
                shape, lambda flat: function(flat.reshape(load.shape)), dtype=float
            )

        def left_side(state: Array) -> Array:
            return self.against_gradients(*self.gradient(state)) + screening * state

        def solve_flat_wall(residual: Array) -> Array:
            spectrum = fft.rfft(residual, axis=0) / (self._flat_stiffness + screening)
            return np.asarray(fft.irfft(spectrum, axis=0))

        def energy(residual: Array) -> float:
            return float(np.vdot(residual, solve_flat_wall(residual)))

        most_steps = int(min(3000, _MAX_WORK / load.size / 3))
        progress_bar = iter(progress(range(most_steps), "iterating"))
        solution, is_unfinished = cg(
            operator(left_side),
            load.ravel(),
            rtol=1e-13,
            maxiter=most_steps,
            M=operator(solve_flat_wall),
            callback=lambda _: next(progress_bar, None),
        )
        state = solution.reshape(load.shape)
        if is_unfinished:
            return state, 10 * math.sqrt(energy(load - left_side(state)) / energy(load))
        return state, 0.0

    def error_in_x(self, state: Array) -> float:
        """The size of the last Fourier terms on the wall."""
        spectrum = np.abs(fft.rfft(state @ self.on_wall)) * 2 / self.columns
        last_count = max(self.columns // 16, 4)
        return float(spectrum[-last_count:].sum())

    def error_in_s(self, state: Array) -> float:
        """The size of the last Legendre term in any element."""
        element = self.line.element
        by_element = (state @ self.values.T).reshape(self.columns, -1, len(element.points))
        return float(np.abs(by_element @ element.to_series[self.line.degree]).max())


@dataclass(frozen=True, kw_only=True, eq=False)
class FlattenedSolution:
    """The solved wall. Its current and its force are divided by eps^2."""

    grid: _FlattenedGrid
    states: list[Array]  # u_x, u_y and Delta
    net_current: float
    tangential_force: float  # on one period
    largest_delta: float  # on the wall
    error_in_x: float
    error_in_s: float
    iteration_error: float

    @property
    def depth(self) -> float:
        """The height above the wall at which the fields are taken to vanish."""
        return self.grid.depth

    @property
    def error(self) -> float:
        """An estimate of the largest error of u and Delta."""
        return max(self.error_in_x, self.error_in_s, self.iteration_error)

    def __call__(self, x: Array, s: Array) -> WeakFields:
        """The fields on the grid of x by s."""
        grid = self.grid
        # The highest wave is left out. Every other but the mean stands for its conjugate too.
        waves = np.exp(1j * x[:, None] * grid.k[:-1, 0]) * 2 / grid.columns
        waves[:, 0] /= 2

        def at_x(spectrum: Array) -> Array:
            return np.asarray(waves.real @ spectrum.real - waves.imag @ spectrum.imag)

        values_at_s = grid.line.interpolate(grid.values, s).T
        slopes_at_s = grid.line.interpolate(grid.slopes, s).T
        value, by_x, by_s = np.empty((3, len(self.states), len(x), len(s)))
        for k, state in enumerate(self.states):
            spectrum = fft.rfft(state @ values_at_s, axis=0)[:-1]
            value[k] = at_x(spectrum)
            by_x[k] = at_x(grid.ik[:-1] * spectrum)
            by_s[k] = at_x(fft.rfft(state @ slopes_at_s, axis=0)[:-1])
        return WeakFields(value, dx=by_x - grid.shape.height(x, 1)[:, None] * by_s, dy=by_s)


def _solve_on(grid: _FlattenedGrid) -> FlattenedSolution:
    """Solves for u, and then for Delta, at one resolution."""
    # The wall's normal, times its element of length, is (h', -1) dx.
    u_x, u_x_error = grid.solve(2, grid.wall_slope * grid.on_wall)
    u_y, u_y_error = grid.solve(2, -np.ones_like(grid.wall_slope) * grid.on_wall)
    swimming_x = 2 * u_x @ grid.values.T
    swimming_y = 2 * u_y @ grid.values.T
    delta, delta_error = grid.solve(0, grid.against_gradients(swimming_x, swimming_y))

    delta_by_x, _ = grid.gradient(delta)
    current_x = swimming_x - delta_by_x
    delta_on_wall = delta @ grid.on_wall
    states = [u_x, u_y, delta]
    return FlattenedSolution(
        grid=grid,
        states=states,
        net_current=float(current_x.mean(axis=0) @ grid.line.weights),
        tangential_force=grid.shape.period * float(np.mean(delta_on_wall * grid.wall_slope[:, 0])),
        largest_delta=float(delta_on_wall.max()),
        error_in_x=max(map(grid.error_in_x, states)),
        error_in_s=max(map(grid.error_in_s, states)),
        iteration_error=max(u_x_error, u_y_error, delta_error),
    )


@lru_cache(maxsize=4)
def solve_flattened(shape: Shape) -> FlattenedSolution:
    """Solves at rising resolution, until the last terms are small or the limits are reached."""
    for_harmonics = 2 ** math.ceil(math.log2(8 * max(len(shape.harmonics), 1)))
    columns = min(max(32, for_harmonics), _MAX_COLUMNS)
    degree = _FIRST_DEGREE
    with one_thread():
        while True:
            solution = _solve_on(_FlattenedGrid(shape, columns, degree))
            if solution.iteration_error > max(solution.error_in_x, solution.error_in_s, 1e-9):
                return solution  # A finer grid would be allowed even fewer steps.
            tried = columns, degree
            if solution.error_in_x > _TOLERANCE:
                growth = 4 if solution.error_in_x > 1e-5 else 2
                columns = min(columns * growth, _MAX_COLUMNS)
            if solution.error_in_s > max(_TOLERANCE, solution.error_in_x):
                degree = min(degree + _DEGREE_STEP, _MAX_DEGREE)
            if (columns, degree) == tried:
                return solution
