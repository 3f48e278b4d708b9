"""The diffusivity at long times in a periodic landscape, from one more linear solve.

Let c be the steady state, J its modes' currents and V the mean velocity. A cloud of particles whose
density varies slowly over many periods is c times that density, less b times its slope. The field b
is periodic too, and obeys the steady equation with sources:

    K = (2 eps eta + F) b - b' + c,        K' + Gamma b = J - V c.

The diffusivity is the mean of the density's part of K - V b. This is the transpose of the problem
for the adjoint operator, and gives the same number with the solver of the steady state. K is taken
where the density is lowest, so that a diffusivity over high barriers keeps its relative accuracy.
"""

from functools import cached_property

import numpy as np

from ....support.arrays import Array
from ....support.blas import one_thread
from .iteration import Guide
from .linear import solve_system
from .state import ElementState
from .weak_form import System


class _WithSources(System):
    """The equations of b, whose density is 0 at the pinned node."""

    def __init__(self, state: ElementState) -> None:
        super().__init__(state.problem, state.modes, state.mesh, state.forces.total, envelope=0.0)
        self._state = state

    @cached_property
    def right_side(self) -> Array:
        state, mesh = self._state, self.mesh
        currents = state.flux + state.swimming
        currents[0] = state.net_current
        gains = self._against(self._tests, currents - state.mean_velocity * state.values)
        return np.asarray(mesh.gather(gains + mesh.against_slopes(state.values)) * self.free)


@one_thread()
def effective_diffusivity(state: ElementState, guide: Guide | None) -> tuple[float, float]:
    """In units of the thermal diffusivity, and the relative error that solving leaves in b."""
    mesh = state.mesh
    unknowns, unsolved = solve_system(_WithSources(state), guide)
    shift = mesh.at_points(unknowns)
    swimming = state.problem.eps * state.modes.along.times(shift)[0]
    drifting = state.forces.total * shift[0] - mesh.gradient(unknowns[:1])[0]
    current = (swimming + drifting).real + state.density
    (gained,) = mesh.running_integral(state.net_current - state.mean_velocity * state.density[None])
    conserved = state.conserved_value(current - gained)
    total = state.integral(conserved + gained - state.mean_velocity * shift[0].real)
    return total / state.integral(state.density), unsolved
