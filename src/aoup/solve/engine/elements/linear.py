"""Linear solvers for the Galerkin system.

If each level has one mode, the levels form a chain, which is eliminated directly. Otherwise the
modes are too many for that, and GMRES is used. Either result is then refined, with a residual that
is more accurate than the matrices.
"""

from typing import NamedTuple

import numpy as np

from ....physics.geometries import Geometry
from ....support.arrays import Array
from ....support.blas import one_thread
from ....support.progress import progress
from .blocks import fix, inverse
from .condensation import Condensation
from .weak_form import Operators, System

_MAX_ITERATIONS = 500


class Guide(NamedTuple):
    """What is known beforehand of a solution in a potential, where it spans many decades."""

    sizes: Array  # on each element, the least size with which an error is compared
    velocity: Array | None = None  # at each point, about the mean velocity of swimming


def is_chain(geometry: Geometry) -> bool:
    """Whether each level has one mode, so that the modes couple only to their two neighbours."""
    return len(geometry.propulsion.modes(2, geometry.dimension)) <= 1


def solve(system: System, guide: Guide | None = None) -> tuple[Array, float]:
    """The unknowns [mode, node], and an estimate of the relative error that solving leaves."""
    solver: _Iteration | Condensation | _Elimination
    if not is_chain(system.geometry):
        solver = _Iteration(system, guide)
    elif system.in_potential:
        solver = Condensation(system)
    else:
        solver = _Elimination(system)
    right = system.load()
    state = solver.solve(right, 1e-10)
    previous_step = 1.0
    for _ in range(3):
        correction = solver.solve(right - system.apply(state), 1e-5)
        state += correction
        step = float(np.max(np.abs(correction) / _sizes(system, state, guide)))
        # The next pass would gain about as many digits as this one did.
        remaining = step * min(max(step / previous_step, 1e-5), 1)
        previous_step = step
        if remaining < 1e-13:
            break
    return state, remaining


def _sizes(system: System, state: Array, guide: Guide | None) -> Array | float:
    """What a correction is compared with: the largest unknown, or with a guide the nearby ones."""
    largest = np.abs(state).max(axis=0)
    if guide is None:
        return max(float(largest.max()), 1e-300)
    return _at_nodes(system, np.maximum(largest[system.mesh.unknowns].max(axis=1), guide.sizes))


def _at_nodes(system: System, by_element: Array) -> Array:
    values = np.empty(system.mesh.nodes)
    values[system.mesh.unknowns] = by_element[:, None]
    return values


def _assembled(system: System, operators: Operators) -> Operators:
    return Operators(*map(system.mesh.assemble, operators))


class _Elimination:
    """A chain is block tridiagonal in the level: a continued fraction from the top."""

    def __init__(self, system: System) -> None:
        self._system = system
        self._operators = _assembled(system, system.operators)
        levels = len(system.level)
        self._inverses = np.empty((levels, system.mesh.nodes, system.mesh.nodes))
        for level in progress(range(levels - 1, -1, -1), "factorising"):
            block = system.diagonal(level, self._operators)
            fix(block, system.free[level])
            if level + 1 < levels:
                passed = self._inverses[level + 1] @ self._coupling(level + 1, level)
                block -= self._coupling(level, level + 1) @ passed
            self._inverses[level] = inverse(block)

    def _coupling(self, level: int, other: int) -> Array:
        """The matrix by which a neighbouring level drives this one."""
        along, across = self._system.link(level, other)
        matrix = along * self._operators.carry + across * self._operators.turn
        return np.asarray(matrix * self._system.free[level, :, None])

    def _driving(self, level: int, other: int, state: Array) -> Array:
        """That matrix times the neighbour's unknowns, without forming it."""
        along, across = self._system.link(level, other)
        carried = self._operators.carry @ state[other]
        turned = self._operators.turn @ state[other]
        return np.asarray((along * carried + across * turned) * self._system.free[level])

    def solve(self, right: Array, tolerance: float) -> Array:
        state = np.empty_like(right)
        state[-1] = self._inverses[-1] @ right[-1]
        for level in range(len(right) - 2, -1, -1):
            driven = right[level] + self._driving(level, level + 1, state)
            state[level] = self._inverses[level] @ driven
        for level in range(1, len(right)):
            state[level] += self._inverses[level] @ self._driving(level, level - 1, state)
        return state


class _Banded:
    """Many blocks whose unknowns couple only within an element, factorised as one band matrix.

    The unknowns are expected to have these `sizes`. Each equation is divided by its own, so that
    pivoting does not carry the rounding of large unknowns to faint ones.
    """

    def __init__(
        self,
        system: System,
        modes: np.ndarray,
        operators: Operators,
        density_block: Array,
        sizes: Array,
    ) -> None:
        from scipy.linalg import lapack

        mesh = system.mesh
        self._sizes = sizes
        self._width = width = mesh.unknowns.shape[1] - 1
        row, column = np.nonzero(mesh.assemble(np.ones_like(system.operators.mass)))
        row_starts = np.searchsorted(row, np.arange(mesh.nodes))
        in_band = Operators(*(matrix[row, column] for matrix in operators))
        band = np.zeros((len(modes), mesh.nodes, 3 * width + 1))
        self._scale = np.empty((len(modes), mesh.nodes))
        for k, mode in enumerate(progress(modes, "factorising")):
            entries = system.diagonal(mode, in_band) if mode else density_block[row, column]
            entries = np.where(system.free[mode, row], entries, row == column)
            entries *= sizes[column] / sizes[row]
            # The elements' sizes span many decades, which would mislead the pivoting.
            scale = 1 / np.sqrt(np.maximum.reduceat(np.abs(entries), row_starts))
            band[k, column, 2 * width + row - column] = entries * scale[row] * scale[column]
            self._scale[k] = scale
        self._band, self._pivots, _ = lapack.dgbtrf(
            band.reshape(-1, band.shape[2]).T, width, width, overwrite_ab=True
        )
        self._substitute = lapack.dgbtrs

    def solve(self, right: Array) -> Array:
        balanced = (right * self._scale / self._sizes).ravel()
        scaled, _ = self._substitute(self._band, self._width, self._width, balanced, self._pivots)
        return np.asarray(scaled.reshape(right.shape) * self._scale * self._sizes)


class _Iteration:
    """GMRES on c = c_0 + eps T c, with T one step of the series' recurrence.

    It needs about as many steps as the re-expanded series needs orders. T changes the level's
    parity, so only the even levels are unknowns.

    T finds the density as if the particles were passive. On a barrier that swimmers cross far more
    easily, that would magnify rounding by the ratio of the two rates. So the guide's velocity is
    moved to the left side of the density's equation, and the unknowns are divided by its sizes.
    """

    def __init__(self, system: System, guide: Guide | None) -> None:
        mesh = system.mesh
        self._system = system
        self._operators = _assembled(system, system.operators)
        self._density_carry = mesh.assemble(system.density_operators.carry)
        self._sizes = np.ones(mesh.nodes)
        self._guided = np.zeros((mesh.nodes, mesh.nodes))
        if guide and guide.velocity is not None:
            self._sizes = _at_nodes(system, guide.sizes)
            self._guided = mesh.assemble(system.density_carry(guide.velocity))
        density_block = mesh.assemble(system.density_operators.stiffness) - self._guided
        self._halves = [np.flatnonzero(system.level % 2 == parity) for parity in (0, 1)]
        self._blocks = [
            _Banded(system, half, self._operators, density_block, self._sizes)
            for half in self._halves
        ]

    def _update(self, parity: int, state: Array, right: Array | None) -> None:
        """Solve for the levels of one parity, with the others as they are."""
        system = self._system
        half = self._halves[parity]
        swim = system.eps * system.around(system.modes.along, state, half)
        turning = system.eps * system.around(system.modes.across, state, half)
        load = swim @ self._operators.carry.T + turning @ self._operators.turn.T
        if parity == 0:
            load[0] = self._density_carry @ swim[0] - self._guided @ state[0]
        load *= system.free[half]
        if right is not None:
            load += right[half]
        state[half] = self._blocks[parity].solve(load)

    def solve(self, right: Array, tolerance: float) -> Array:
        from scipy.sparse.linalg import LinearOperator, gmres

        even = self._halves[0]
        state = np.zeros_like(right)
        steps = iter(progress(range(_MAX_ITERATIONS), "iterating"))

        def sweep(guess: Array, driven: Array | None) -> Array:
            next(steps, None)
            state[even] = guess.reshape(len(even), -1) * self._sizes
            self._update(1, state, driven)
            self._update(0, state, driven)
            return (state[even] / self._sizes).ravel()

        start = sweep(state[even], right)
        operator = LinearOperator((start.size,) * 2, lambda x: x - sweep(x, None), dtype=float)
        # Rounding may stall it short of the tolerance. `solve` refines, and reports what is left.
        with one_thread():  # again, now that SciPy is loaded
            settled, _ = gmres(operator, start, rtol=tolerance, restart=_MAX_ITERATIONS, maxiter=1)
        sweep(settled, right)
        return state
