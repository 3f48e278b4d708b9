"""Solving a `System`: the choice of a linear solver, and the refinement of its result.

The assembled matrices carry rounding that acts like a source of particles. `System.apply` does not.
So whichever solver is used, its result is corrected with that more accurate residual.
"""

from typing import Protocol

import numpy as np

from ....support.arrays import Array
from ..problem import End
from .condensation import Condensation
from .elimination import Elimination
from .iteration import Guide, Iteration
from .weak_form import System

_MOST_CORRECTIONS = 3


class LinearSolver(Protocol):
    def solve(self, right_side: Array, tolerance: float) -> Array:
        """The unknowns [mode, node]. A direct solver has no use for the tolerance."""


def _solver_for(system: System, guide: Guide | None) -> LinearSolver:
    problem = system.problem
    can_iterate = system.modes.relaxation.is_diagonal and problem.far is not End.PERIODIC
    if can_iterate and not problem.particle.is_chain(problem.dimension):
        return Iteration(system, guide)
    if system.stops_current_on_each_element or problem.far is End.PERIODIC:
        return Condensation(system)
    return Elimination(system)


def solve_system(system: System, guide: Guide | None) -> tuple[Array, float]:
    """The unknowns [mode, node], and an estimate of the relative error that solving leaves."""
    solver = _solver_for(system, guide)
    unknowns = solver.solve(system.right_side, 1e-10)
    previous_step = 1.0
    for _ in range(_MOST_CORRECTIONS):
        correction = solver.solve(system.right_side - system.apply(unknowns), 1e-5)
        unknowns += correction
        step = float(np.max(np.abs(correction) / _sizes(system, unknowns, guide)))
        # The next pass would gain about as many digits as this one did.
        remaining = step * min(max(step / previous_step, 1e-5), 1)
        previous_step = step
        if remaining < 1e-13:
            break
    return unknowns, remaining


def _sizes(system: System, unknowns: Array, guide: Guide | None) -> Array | float:
    """What a correction is compared with: the largest unknown, or with a guide the nearby ones."""
    largest = np.abs(unknowns).max(axis=0)
    if guide is None:
        return max(float(largest.max()), 1e-300)
    on_each_element = largest[system.mesh.element_nodes].max(axis=1)
    return system.mesh.at_nodes(np.maximum(on_each_element, guide.sizes))
