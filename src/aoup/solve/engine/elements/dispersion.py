"""The diffusivity at long times in a periodic landscape, from one more linear solve.

Let c be the steady state, J its modes' currents and V the mean velocity. A cloud of particles whose
density varies slowly over many periods is c times that density, less b times its slope. The field b
is periodic too, and obeys the steady equation with sources:

    K = (2 eps eta + F) b - b' + c,        K' + Gamma b = J - V c.

The diffusivity is the mean of the density's part of K - V b. This is the transpose of the problem
for the adjoint operator, and gives the same number with the solver of the steady state.

Over high barriers that mean is what is left of far larger terms. So b is written as phi c + beta,
with phi' = 1 - s, where s is proportional to 1 / density and has the mean 1. For passive particles
at rest, phi c is all of b. What remains has sources that are as small as the result:

    k = (2 eps eta + F) beta - beta' + s c,        k' + Gamma beta = s J - V c.
"""

from functools import cached_property

import numpy as np

from ....support.arrays import Array
from ....support.blas import one_thread
from .guide import Guide
from .linear import solve_system
from .state import ElementState
from .weak_form import System


class _WithSources(System):
    """The equations of beta, whose density is 0 at the pinned node. `resistance` is s."""

    def __init__(self, state: ElementState, resistance: Array) -> None:
        super().__init__(state.problem, state.modes, state.mesh, state.forces.total, envelope=0.0)
        self._state = state
        self._resistance = resistance

    @cached_property
    def right_side(self) -> Array:
        state, mesh = self._state, self.mesh
        currents = state.flux + state.swimming
        currents[0] = state.net_current
        gains = self._resistance * currents - state.mean_velocity * state.values
        carried = mesh.against_slopes(self._resistance * state.values)
        return np.asarray(mesh.gather(self._against(self._tests, gains) + carried) * self.free)


@one_thread()
def effective_diffusivity(state: ElementState, guide: Guide | None) -> tuple[float, float]:
    """The diffusivity over the thermal one, and the relative error that solving leaves in beta."""
    mesh = state.mesh
    velocity = state.mean_velocity
    resistance = 1 / np.abs(state.density)
    resistance *= state.problem.length / state.integral(resistance)
    unknowns, unsolved = solve_system(_WithSources(state, resistance), guide)

    beta = mesh.at_points(unknowns)
    swimming = state.problem.eps * state.modes.along.times(beta)[0]
    drifting = state.forces.total * beta[0] - mesh.gradient(unknowns[:1])[0]
    k = (swimming + drifting).real + resistance * state.density
    # The equation gives k everywhere from its value where the rounding is least.
    slopes = [resistance * state.net_current - velocity * state.density, 1 - resistance]
    gained, phi = mesh.running_integral(np.array(slopes))
    k = state.conserved_value(k - gained) + gained
    b = phi * state.density + beta[0].real
    total = state.integral(k + phi * state.net_current - velocity * b)
    return total / state.integral(state.density), unsolved
