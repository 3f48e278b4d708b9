"""The corrugated wall through eps^2 at finite amplitude, in the coordinates x and s = y - h(x).

Fourier modes span x and spectral elements s. The weak form is symmetric, and conjugate gradients
solve it with the flat wall as the preconditioner, in a number of steps set by the slope alone.
"""

import math
from collections.abc import Callable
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
_MAX_WORK = 6e8  # grid points times steps, which bounds the time to about a minute


class FlattenedSolution:
    """`error` estimates the largest error of u and Delta, from the last terms and the last step."""

    def __init__(self, shape: Shape, columns: int, degree: int) -> None:
        self.shape, self.columns = shape, columns
        self._k = 2 * math.pi / shape.period * np.arange(columns // 2 + 1)[:, None]
        self._ik = 1j * self._k
        self._ik[-1] = 0
        self.depth = max(24.0, 30 / float(self._k[1, 0])) + 2 * shape.largest(0)
        self._line = line = Line.graded(self.depth, min(1.0, 12 / float(self._k[-1, 0])), degree)
        rates, self._nodal = line.eigenfunctions(True)
        self._stiff = self._k**2 + rates**2
        self._values, self._slopes = line.values @ self._nodal, line.slopes @ self._nodal
        self._h1 = shape.height(np.arange(columns) * shape.period / columns, 1)[:, None]
        self._unsolved, wall = 0.0, self._nodal[0]
        u_x = self._solve(2, self._h1 * wall)
        u_y = self._solve(2, -np.ones_like(self._h1) * wall)
        along, up = (2 * part @ self._values.T for part in (u_x, u_y))
        delta = self._solve(0, self._divergence(along, up))
        self._parts = [u_x, u_y, delta]
        current = along - self._gradient(delta)[0]
        self.net_current = float(current.mean(axis=0) @ line.weights)
        self.tangential_force = shape.period * float(np.mean((delta @ wall) * self._h1[:, 0]))
        self.largest = float((delta @ wall).max())
        self.rough_x, self.rough_s = self._last_terms()
        self.error = max(self.rough_x, self.rough_s, self._unsolved)

    def _by_x(self, values: Array) -> Array:
        return np.asarray(fft.irfft(self._ik * fft.rfft(values, axis=0), axis=0))

    def _gradient(self, state: Array) -> tuple[Array, Array]:
        by_s = state @ self._slopes.T
        return self._by_x(state) @ self._values.T - self._h1 * by_s, by_s

    def _divergence(self, along: Array, up: Array) -> Array:
        """The integral of (along, up) . grad v, for each test function v."""
        weights = self._line.weights
        found: Array = ((up - self._h1 * along) * weights) @ self._slopes
        found -= self._by_x((along * weights) @ self._values)
        return found

    def _solve(self, screening: float, load: Array) -> Array:
        def operator(function: Callable[[Array], Array]) -> LinearOperator:
            size = (load.size,) * 2
            return LinearOperator(
                size, lambda flat: function(flat.reshape(load.shape)), dtype=float
            )

        def flat_wall(residual: Array) -> Array:
            spectrum = fft.rfft(residual, axis=0) / (self._stiff + screening)
            return np.asarray(fft.irfft(spectrum, axis=0))

        def stiffness(state: Array) -> Array:
            return self._divergence(*self._gradient(state)) + screening * state

        limit = int(min(3000, _MAX_WORK / load.size / 3))
        steps = iter(progress(range(limit), "iterating"))
        found, unfinished = cg(
            operator(stiffness),
            load.ravel(),
            rtol=1e-13,
            maxiter=limit,
            M=operator(flat_wall),
            callback=lambda _: next(steps, None),
        )
        state: Array = found.reshape(load.shape)
        if unfinished:
            left, first = (np.vdot(own, flat_wall(own)) for own in (load - stiffness(state), load))
            self._unsolved = max(self._unsolved, 10 * math.sqrt(left / first))
        return state

    def _last_terms(self) -> tuple[float, float]:
        element, degree = self._line.element, self._line.degree
        in_x = in_s = 0.0
        for part in self._parts:
            spectrum = np.abs(fft.rfft(part @ self._nodal[0])) * 2 / self.columns
            in_x = max(in_x, float(spectrum[-max(self.columns // 16, 4) :].sum()))
            grid = (part @ self._values.T).reshape(self.columns, -1, len(element.points))
            in_s = max(in_s, float(np.abs(grid @ element.to_series[degree]).max()))
        return in_x, in_s

    def __call__(self, x: Array, s: Array) -> WeakFields:
        """On the grid x by s."""
        waves = np.exp(1j * x[:, None] * self._k[:-1, 0]) * 2 / self.columns
        waves[:, 0] /= 2
        shapes = [self._line.interpolate(part, s).T for part in (self._values, self._slopes)]
        value, dx, dy = np.empty((3, 3, len(x), len(s)))
        for index, part in enumerate(self._parts):
            level, slope = (fft.rfft(part @ shape, axis=0)[:-1] for shape in shapes)
            value[index], dx[index], dy[index] = (
                waves.real @ own.real - waves.imag @ own.imag
                for own in (level, self._ik[:-1] * level, slope)
            )
        return WeakFields(value, dx - self.shape.height(x, 1)[:, None] * dy, dy)


@lru_cache(maxsize=4)
def solve_flattened(shape: Shape) -> FlattenedSolution:
    """At rising resolution, until the last terms are small or the limits are reached."""
    columns = min(
        max(32, 2 ** math.ceil(math.log2(8 * max(len(shape.harmonics), 1)))), _MAX_COLUMNS
    )
    degree = 16
    with one_thread():
        while True:
            found = FlattenedSolution(shape, columns, degree)
            wider, higher = columns, degree
            if found.rough_x > _TOLERANCE:
                wider = min(columns * (4 if found.rough_x > 1e-5 else 2), _MAX_COLUMNS)
            if found.rough_s > max(_TOLERANCE, found.rough_x):
                higher = min(degree + 6, 28)
            if (wider, higher) == (columns, degree) or found.error > max(
                found.rough_x, found.rough_s, 1e-9
            ):
                return found
            columns, degree = wider, higher
