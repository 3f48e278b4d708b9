"""Linear solvers for the Galerkin system."""

import numpy as np

from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.progress import progress
from .galerkin import System

_MAX_ITERATIONS = 400


def solve(system: System) -> tuple[Array, float]:
    """The unknowns [mode, node], and an estimate of the relative error that solving leaves."""
    right = system.load()
    solver = (_Elimination if system.geometry.dimension == 1 else _Iteration)(system)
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
    """In one dimension the operator is 1 x K + rate x M - eps W x C, over levels x nodes.

    Inside each element it is block tridiagonal in the level: a continued fraction from the top.
    That leaves a dense system on the elements' ends.
    """

    def __init__(self, system: System) -> None:
        levels, elements = len(system.level), system.mesh.unknowns
        self._steps = system.eps * np.r_[0, system.modes.along[1:, 0], 0]
        swim = np.diag(self._steps[1:-1], 1)
        in_level = np.array([np.eye(levels), np.diag(system.rates), -swim - swim.T])
        in_node = np.array([system.stiffness, system.mass, system.carry])
        self._inner, self._ends = elements[:, 1:-1], elements[:, [0, -1]]
        self._joints, self._joint_of = np.unique(self._ends, return_inverse=True)

        def blocks(rows: np.ndarray, columns: np.ndarray) -> Array:
            return in_node[:, rows[..., :, None], columns[..., None, :]]

        stiffness, mass, carry = blocks(self._inner, self._inner)
        self._inverses = np.zeros((levels + 1, *mass.shape))
        self._carried = np.zeros_like(self._inverses)
        for m in reversed(range(levels)):
            above = self._steps[m + 1] ** 2 * carry @ self._carried[m + 1]
            self._inverses[m] = _inverse(stiffness + system.rates[m] * mass - above)
            self._carried[m] = self._inverses[m] @ carry
        # Arrays are [level, element, node, column]; a column is an end and a level there.
        pulls = np.einsum(
            "tmk,teis->meisk", in_level, blocks(self._inner, self._ends), optimize=True
        )
        self._response = self._inside(pulls.reshape(*pulls.shape[:3], -1))
        self._in_level, self._back = in_level, blocks(self._ends, self._inner)
        schur = np.einsum(
            "tmk,tab->ambk", in_level, blocks(self._joints, self._joints), optimize=True
        )
        for pair, part in zip(self._joint_of, self._felt(self._response), strict=True):
            schur[np.ix_(pair, range(levels), pair)] -= part.reshape(2, levels, 2, levels)
        self._free = system.free[:, self._joints].T.ravel()
        square = schur.reshape(self._free.size, -1)
        square[~self._free] = np.eye(self._free.size)[~self._free]
        self._scale = _balance(square)
        square *= self._scale[:, None]
        square *= self._scale
        self._schur = square

    def _inside(self, right: Array) -> Array:
        found = self._inverses[:-1] @ right
        for m in reversed(range(1, len(right))):
            found[m - 1] += self._steps[m] * self._carried[m - 1] @ found[m]
        for m in range(1, len(right)):
            found[m] += self._steps[m] * self._carried[m] @ found[m - 1]
        return found

    def _felt(self, inside: Array) -> Array:
        """What the insides add to the equations at the ends: [element, end, level, column]."""
        parts = self._back[:, None] @ inside
        return np.moveaxis(np.tensordot(self._in_level, parts, ([0, 2], [0, 1])), 0, 2)

    def solve(self, right: Array, _: float) -> Array:
        inside = self._inside(right[:, self._inner, None])
        felt = np.zeros((len(self._joints), len(right)))
        np.add.at(felt, self._joint_of, self._felt(inside)[..., 0])
        load = right[:, self._joints].T.ravel() - felt.ravel() * self._free
        # Factorising twice is cheaper than inverting, or than importing SciPy to keep the factors.
        scaled = np.linalg.solve(self._schur, load * self._scale)
        ends = (scaled * self._scale).reshape(felt.shape)
        found = np.empty_like(right)
        found[:, self._joints] = ends.T
        own = ends[self._joint_of].reshape(len(self._inner), -1, 1)
        found[:, self._inner] = (inside - self._response @ own)[..., 0]
        return found


class _Iteration:
    """GMRES on c = c_0 + eps T c, with T one step of the series' recurrence.

    It needs about as many steps as the re-expanded series needs orders. T changes the level's
    parity, so only the even levels are unknowns.
    """

    def __init__(self, system: System) -> None:
        self._system = system
        self._halves = [np.flatnonzero(system.level % 2 == parity) for parity in (0, 1)]
        self._inverses = [np.empty((len(half), *system.mass.shape)) for half in self._halves]
        places = [
            (side, at, k) for side, half in enumerate(self._halves) for at, k in enumerate(half)
        ]
        for side, at, k in progress(places, "factorising"):
            self._inverses[side][at] = _inverse(system.diagonal(int(k)))

    def _update(self, side: int, state: Array, right: Array | None) -> None:
        system, half = self._system, self._halves[side]
        load = system.around(system.modes.along, state, half) @ system.carry.T
        load += system.around(system.modes.across, state, half) @ system.turn.T
        load = load * system.free[half] * system.eps + (0 if right is None else right[half])
        state[half] = (self._inverses[side] @ load[:, :, None])[:, :, 0]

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
