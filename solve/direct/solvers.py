"""Linear solvers for the Galerkin system."""

import numpy as np

from ...codegen.geometries import Geometry
from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.progress import progress
from .galerkin import System

_MAX_ITERATIONS = 500


def is_chain(geometry: Geometry) -> bool:
    """Whether each level has one mode, so that the modes couple only to their two neighbours."""
    return len(geometry.propulsion.modes(2, geometry.dimension)) <= 1


def solve(system: System) -> tuple[Array, float]:
    """The unknowns [mode, node], and an estimate of the relative error that solving leaves."""
    right = system.load()
    solver = (_Elimination if is_chain(system.geometry) else _Iteration)(system)
    state = solver.solve(right, 1e-10)
    before = 1.0
    for _ in range(3):
        correction = solver.solve(right - system.apply(state), 1e-5)
        state += correction
        size = float(np.abs(correction).max() / max(np.abs(state).max(), 1e-300))
        # The next pass would gain about as many digits as this one did.
        left, before = size * min(max(size / before, 1e-5), 1), size
        if left < 1e-13:
            break
    return state, left


def _balance(block: Array) -> Array:
    # The elements' sizes span many decades, which would mislead the pivoting.
    return np.asarray(1 / np.sqrt(np.abs(block).max(axis=-1)))


def _inverse(block: Array) -> Array:
    scale = _balance(block)
    both = scale[..., :, None] * scale[..., None, :]
    return np.asarray(np.linalg.inv(block * both) * both)


class _Elimination:
    """A chain is block tridiagonal in the level: a continued fraction from the top."""

    def __init__(self, system: System) -> None:
        self._system, levels = system, len(system.level)
        self._inverses = np.empty((levels, *system.mass.shape))
        for level in progress(range(levels - 1, -1, -1), "factorising"):
            block = system.diagonal(level)
            if level + 1 < levels:
                passed = self._inverses[level + 1] @ self._coupling(level + 1, 0)
                block -= self._coupling(level, -1) @ passed
            self._inverses[level] = _inverse(block)

    def _coupling(self, level: int, side: int, state: Array | None = None) -> Array:
        """How a level is driven by the one below (side 0) or above (-1), or by its `state`."""
        system, slot = self._system, int(side < 0 < level)
        along, across = (
            system.eps * own[level, slot] for own in (system.modes.along, system.modes.across)
        )
        carry = system.carry if level else system.density_carry
        if state is None:
            return np.asarray((along * carry + across * system.turn) * system.free[level, :, None])
        return np.asarray(
            (along * (carry @ state) + across * (system.turn @ state)) * system.free[level]
        )

    def solve(self, right: Array, _: float) -> Array:
        found = np.empty_like(right)
        found[-1] = self._inverses[-1] @ right[-1]
        for level in range(len(right) - 2, -1, -1):
            found[level] = self._inverses[level] @ (
                right[level] + self._coupling(level, -1, found[level + 1])
            )
        for level in range(1, len(right)):
            found[level] += self._inverses[level] @ self._coupling(level, 0, found[level - 1])
        return found


class _Banded:
    """Many blocks whose unknowns couple only within an element, factorised as one band matrix."""

    def __init__(self, system: System, modes: np.ndarray) -> None:
        from scipy.linalg import lapack

        self._width, size = system.mesh.unknowns.shape[1] - 1, len(system.mass)
        row, column = np.nonzero((system.mesh.values != 0).T @ (system.mesh.values != 0))
        band, self._scale = (
            np.zeros((len(modes), size, 3 * self._width + 1)),
            np.empty((len(modes), size)),
        )
        for k, mode in enumerate(progress(modes, "factorising")):
            block = system.diagonal(int(mode))
            self._scale[k] = scale = _balance(block)
            band[k, column, 2 * self._width + row - column] = (
                block[row, column] * scale[row] * scale[column]
            )
        self._band, self._pivots, _ = lapack.dgbtrf(
            band.reshape(-1, band.shape[2]).T, self._width, self._width, overwrite_ab=True
        )
        self._substitute = lapack.dgbtrs

    def solve(self, right: Array) -> Array:
        found, _ = self._substitute(
            self._band, self._width, self._width, (right * self._scale).ravel(), self._pivots
        )
        return np.asarray(found.reshape(right.shape) * self._scale)


class _Iteration:
    """GMRES on c = c_0 + eps T c, with T one step of the series' recurrence.

    It needs about as many steps as the re-expanded series needs orders. T changes the level's
    parity, so only the even levels are unknowns.
    """

    def __init__(self, system: System) -> None:
        self._system = system
        self._halves = [np.flatnonzero(system.level % 2 == parity) for parity in (0, 1)]
        self._blocks = [_Banded(system, half) for half in self._halves]

    def _update(self, side: int, state: Array, right: Array | None) -> None:
        system, half = self._system, self._halves[side]
        swim = system.around(system.modes.along, state, half)
        load = swim @ system.carry.T
        if not side:
            load[0] = system.density_carry @ swim[0]
        load += system.around(system.modes.across, state, half) @ system.turn.T
        load = load * system.free[half] * system.eps + (0 if right is None else right[half])
        state[half] = self._blocks[side].solve(load)

    def solve(self, right: Array, tolerance: float) -> Array:
        from scipy.sparse.linalg import LinearOperator, gmres

        even, state = self._halves[0], np.zeros_like(right)
        steps = iter(progress(range(_MAX_ITERATIONS), "iterating"))

        def sweep(guess: Array, driven: Array | None) -> Array:
            next(steps, None)
            state[even] = guess.reshape(len(even), -1)
            self._update(1, state, driven)
            self._update(0, state, driven)
            return state[even].ravel()

        start = sweep(state[even], right)
        operator = LinearOperator((start.size,) * 2, lambda x: x - sweep(x, None), dtype=float)
        # Rounding may stall it short of the tolerance. `solve` refines, and reports what is left.
        with one_thread():  # again, now that SciPy is loaded
            found, _ = gmres(operator, start, rtol=tolerance, restart=_MAX_ITERATIONS, maxiter=1)
        sweep(found, right)
        return state
