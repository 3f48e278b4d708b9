"""Levels with many modes, solved by GMRES.

Without swimming, each mode has an equation of its own, which is a narrow band matrix. Solving those
with the neighbours' swimming as a source is one step T of the series' recurrence, and the steady
state is the fixed point c = c_0 + T c. GMRES needs about as many steps for it as the re-expanded
series needs orders. T changes a level's parity, so only the even levels are unknowns.

T finds the density as if the particles were passive. On a barrier that swimmers cross far more
easily, that would magnify rounding by the ratio of the two rates. So a guide's velocity is moved
to the left side of the density's equation, and the unknowns are divided by its sizes.
"""

import numpy as np

from ....support.arrays import Array
from ....support.blas import one_thread
from ....support.progress import progress
from ...krylov import fixed_point
from ..problem import End
from .guide import Guide
from .weak_form import Integrals, System

_MOST_STEPS = 500
_EVEN, _ODD = 0, 1


class _WithoutSwimming:
    """The equations of some modes, factorised together as one band matrix.

    The unknowns are expected to have these `sizes`, at each node. Each equation is divided by its
    own, so that pivoting does not carry the rounding of large unknowns to faint ones.
    """

    def __init__(
        self, system: System, modes: Array, integrals: Integrals, density: Array, sizes: Array
    ) -> None:
        """`density` is the matrix of the density's equation, which has integrals of its own."""
        from scipy.linalg import get_lapack_funcs

        mesh = system.mesh
        self._sizes = sizes
        self._is_folded = system.problem.far is End.PERIODIC
        self._places = _folded(mesh.nodes) if self._is_folded else np.arange(mesh.nodes)
        row, column = np.nonzero(mesh.assemble(np.ones_like(system.integrals.mass)))
        row_starts = np.searchsorted(row, np.arange(mesh.nodes))
        in_band = Integrals(*(matrix[row, column] for matrix in integrals))
        below_the_diagonal = self._places[row] - self._places[column]
        self._half_width = half_width = int(below_the_diagonal.max())
        band = np.zeros((len(modes), mesh.nodes, 3 * half_width + 1), system.modes.dtype)
        band_row = 2 * half_width + below_the_diagonal  # where LAPACK keeps each entry
        self._balance = np.empty((len(modes), mesh.nodes))
        for index, mode in enumerate(progress(modes, "factorising")):
            if mode == 0:
                entries = density[row, column]
            else:
                relaxing = system.modes.relaxation.diagonal[mode] * in_band.mass
                entries = in_band.stiffness + relaxing + system.modes.spin[mode] * in_band.spin
            entries = np.where(system.free[mode, row], entries, row == column)
            entries *= sizes[column] / sizes[row]
            # The elements' sizes span many decades, which would mislead the pivoting.
            balance = 1 / np.sqrt(np.maximum.reduceat(np.abs(entries), row_starts))
            band[index, self._places[column], band_row] = entries * balance[row] * balance[column]
            self._balance[index] = balance
        factorise, self._substitute = get_lapack_funcs(("gbtrf", "gbtrs"), (band,))
        self._factors, self._pivots, _ = factorise(
            band.reshape(-1, band.shape[2]).T, half_width, half_width, overwrite_ab=True
        )

    def solve(self, right: Array) -> Array:
        balanced = right * self._balance / self._sizes
        if self._is_folded:
            balanced = balanced[:, np.argsort(self._places)]
        solution, _ = self._substitute(
            self._factors, self._half_width, self._half_width, balanced.ravel(), self._pivots
        )
        solution = solution.reshape(right.shape)
        if self._is_folded:
            solution = solution[:, self._places]
        return np.asarray(solution * self._balance * self._sizes)


def _folded(nodes: int) -> Array:
    """Places for the nodes of a ring, from its two halves in turn, so that neighbours stay near."""
    node = np.arange(nodes)
    return np.asarray(np.minimum(2 * node, 2 * (nodes - node) - 1))


class Iteration:
    """Solves a `System` whose relaxation is diagonal."""

    def __init__(self, system: System, guide: Guide | None) -> None:
        mesh = system.mesh
        self._system = system
        self._integrals = system.integrals.assembled(mesh)
        self._density_carry = mesh.assemble(system.density_integrals.carry)
        self._sizes = np.ones(mesh.nodes)
        self._guided = np.zeros((mesh.nodes, mesh.nodes))
        if guide and guide.velocity is not None:
            self._sizes = mesh.at_nodes(guide.sizes)
            self._guided = mesh.assemble(system.density_carry(guide.velocity))
        density = mesh.assemble(system.density_integrals.stiffness) - self._guided
        self._modes = [np.flatnonzero(system.modes.level % 2 == parity) for parity in (_EVEN, _ODD)]
        self._equations = [
            _WithoutSwimming(system, modes, self._integrals, density, self._sizes)
            for modes in self._modes
        ]

    def _update(self, parity: int, unknowns: Array, right: Array | None) -> None:
        """Solve for the levels of one parity, with the others as they are."""
        system = self._system
        modes = self._modes[parity]
        along = system.problem.eps * system.modes.along.times(unknowns, modes)
        across = system.problem.eps * system.modes.across.times(unknowns, modes)
        source = along @ self._integrals.carry.T + across @ self._integrals.turn.T
        if parity == _EVEN:
            source[0] = self._density_carry @ along[0] - self._guided @ unknowns[0]
        source *= system.free[modes]
        if right is not None:
            source += right[modes]
        unknowns[modes] = self._equations[parity].solve(source)

    def solve(self, right_side: Array, tolerance: float) -> Array:
        even = self._modes[_EVEN]
        unknowns = np.zeros_like(right_side)

        def sweep(guess: Array, right: Array | None = None) -> Array:
            unknowns[even] = guess.reshape(len(even), -1) * self._sizes
            self._update(_ODD, unknowns, right)
            self._update(_EVEN, unknowns, right)
            return np.asarray((unknowns[even] / self._sizes).ravel())

        first_sweep = sweep(unknowns[even], right_side)
        # Rounding may stall it short of the tolerance. The caller refines, and reports the rest.
        with one_thread():  # again, now that SciPy is loaded
            settled, _ = fixed_point(
                sweep, first_sweep, tolerance=tolerance, basis_size=_MOST_STEPS, most_cycles=1
            )
        sweep(settled, right_side)
        return unknowns
