"""The engine's front: it chooses the method for a problem, and knows the net current."""

from collections.abc import Callable

import numpy as np

from ...physics.propulsion import GAUSSIAN, TWO_STATE
from ...support.arrays import Array
from ..profiles import Profiles, Scalar, Tabulated
from ..sampling import constant_side, smooth_side
from ..tables import tabulate
from .accuracy import Effort
from .elements.method import SpectralElements
from .exponentials.method import Exponentials, is_affordable
from .problem import End, Problem

Method = Callable[[Problem, Effort], Profiles]


def choose_method(problem: Problem, for_mean_propulsion: bool = False) -> Method:
    """Exponentials wherever they are exact and keep their digits, and otherwise elements."""
    if problem.dimension > 1 or problem.potential or problem.carries_current:
        return SpectralElements
    if problem.far is End.CENTRE and problem.force:
        return SpectralElements  # the mirror image of a layer would feel the opposite force
    if for_mean_propulsion and problem.force:
        return Exponentials  # only they keep the digits of a density that underflows under gravity
    if not is_affordable(problem):
        return SpectralElements  # the modes are too many for an eigenproblem
    if problem.near is End.RAMP and problem.eps < 0.05:
        return SpectralElements  # the exponentials' rounding would pass the whole polarization
    is_gaussian = problem.particle == GAUSSIAN and problem.eps <= 10
    if for_mean_propulsion and (is_gaussian or problem.particle == TWO_STATE):
        return SpectralElements  # deep in a ramp the propulsion shifts beyond the marginal's reach
    return Exponentials


class SteadyProfiles(Profiles):
    """The converged solution of a problem. It also has the scalar "net_current", along r."""

    def __init__(self, problem: Problem, effort: Effort = Effort.PROMISED) -> None:
        self._problem = problem
        self._effort = effort
        self._method = choose_method(problem)(problem, effort)

    def tabulated(self, name: str) -> Tabulated:
        return self._current() if name == "current" else self._method.tabulated(name)

    def typical_density(self) -> float:
        return self._method.typical_density()

    def mean_propulsion(self, of: str = "polarization") -> Tabulated:
        method = choose_method(self._problem, for_mean_propulsion=True)
        return method(self._problem, self._effort).mean_propulsion(of)

    def scalar(self, name: str) -> Scalar:
        if name == "net_current" and not self._problem.carries_current:
            return Scalar(0.0)
        return self._method.scalar(name)

    def quotient_defect(self) -> float:
        return self._method.quotient_defect()

    def _current(self) -> Tabulated:
        """The current at each depth.

        It comes from the conserved net current, since swimming and diffusion may nearly cancel.
        """
        problem = self._problem
        at_boundary, defect = self.scalar("net_current")
        if problem.dimension == 1 or not problem.carries_current:
            return Tabulated(tabulate([constant_side(np.array([at_boundary]))]), defect=defect)

        def spreading(depth: Array) -> Array:
            area = (1 + depth / problem.position) ** (problem.dimension - 1)
            return np.asarray(at_boundary / area)[None]

        return Tabulated(tabulate([smooth_side(spreading, 1 / problem.position)]), defect=defect)
