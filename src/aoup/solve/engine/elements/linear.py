"""Solving a `System`: the choice of a linear solver, and the refinement of its result.

The assembled matrices carry rounding that acts like a source of particles. `System.apply` does not.
So whichever solver is used, its result is corrected with that more accurate residual.
"""

from typing import NamedTuple, Protocol

import numpy as np

from ....physics.strands import StrandMatrices
from ....support.arrays import Array
from ..problem import End
from .condensation import Condensation
from .elimination import Elimination
from .guide import Guide
from .iteration import Iteration
from .strands import DirectSolver, StrandIteration
from .weak_form import System

_MOST_CORRECTIONS = 3
_MOST_OPERATIONS = 1e10  # about half a second


class _Tolerances(NamedTuple):
    """The tolerances of an iterative solver, relative to its right side."""

    of_the_first_solve: float
    of_a_correction: float
    goal: float  # the relative error at which the corrections stop


_USUAL = _Tolerances(1e-10, 1e-5, 1e-13)
_OF_STRANDS = _Tolerances(1e-10, 1e-2, 3e-11)  # each digit is dear, and fewer are promised


class LinearSolver(Protocol):
    def solve(self, right_side: Array, tolerance: float) -> Array:
        """The unknowns [mode, node]. A direct solver has no use for the tolerance."""


def _solver_for(system: System, guide: Guide | None) -> LinearSolver:
    problem, modes = system.problem, system.modes
    if modes.relaxation.is_diagonal and not problem.particle.is_chain(problem.dimension):
        # A trap's force takes GMRES many steps, and may leave only a few levels to eliminate.
        is_small = problem.terrain and min(_operations(system).values()) < 3 * _MOST_OPERATIONS
        return _quickest(system) if is_small else Iteration(system, guide)
    if isinstance(modes, StrandMatrices) and _is_dear(system, len(modes.strands)):
        return StrandIteration(system, modes.strands, guide, _quickest)
    has_one_mode_in_each_level = not modes.place_in_level.any()
    is_plain = has_one_mode_in_each_level and system.mesh.zones.keeps_whole_octaves
    if _needs_condensing(system) or not is_plain:
        return _quickest(system)
    return Elimination(system)


def _is_dear(system: System, strands: int) -> bool:
    """Whether it is slower to eliminate that many strands together than to iterate over them."""
    return strands > 2 and min(_operations(system).values()) > _MOST_OPERATIONS


def _quickest(system: System) -> DirectSolver:
    """The direct solver that needs the fewest operations, with the system factorised."""
    operations = _operations(system)
    return min(operations, key=lambda solver: operations[solver])(system)


def _operations(system: System) -> dict[type[DirectSolver], float]:
    """For each direct solver that suits the system, about how many operations it needs."""
    mesh = system.mesh
    levels = int(system.modes.level[-1]) + 1
    width = int(system.modes.place_in_level.max()) + 1
    on_one_element = 8 * levels**3 + 12 * (levels * mesh.degree) ** 2 + 40 * levels * mesh.degree**3
    operations: dict[type[DirectSolver], float] = {}
    operations[Condensation] = width**3 * len(mesh.zones) * on_one_element
    if not _needs_condensing(system):
        operations[Elimination] = width**3 * 8 * levels * mesh.nodes**3
    return operations


def _needs_condensing(system: System) -> bool:
    """Whether a force makes the density faint. Only condensing keeps its relative accuracy."""
    return system.stops_current_on_each_element or system.problem.far is End.PERIODIC


def solve_system(
    system: System, guide: Guide | None, guess: Array | None = None
) -> tuple[Array, float]:
    """The unknowns [mode, node], and an estimate of the relative error that solving leaves.

    A `guess` of the unknowns shortens an iteration over strands.
    """
    solver = _solver_for(system, guide)
    if isinstance(solver, StrandIteration):
        tolerances = _OF_STRANDS
        unknowns = solver.solve(system.right_side, tolerances.of_the_first_solve, guess)
    else:
        tolerances = _USUAL
        unknowns = solver.solve(system.right_side, tolerances.of_the_first_solve)
        if not system.gains_from_corrections(unknowns):
            return unknowns, 0.0
    previous_step = 1.0
    for _ in range(_MOST_CORRECTIONS):
        residual = system.right_side - system.apply(unknowns)
        correction = solver.solve(residual, tolerances.of_a_correction)
        unknowns += correction
        step = float(np.max(np.abs(correction) / _sizes(system, unknowns, guide)))
        # The next pass would gain about as many digits as this one did.
        remaining = step * min(max(step / previous_step, tolerances.of_a_correction), 1)
        previous_step = step
        if remaining < tolerances.goal:
            break
    return unknowns, remaining


def _sizes(system: System, unknowns: Array, guide: Guide | None) -> Array | float:
    """What a correction is compared with: the largest unknown, or with a guide the nearby ones."""
    if guide is None:
        return max(float(np.abs(unknowns).max()), 1e-300)
    return guide.sizes_near(unknowns, system.mesh)
