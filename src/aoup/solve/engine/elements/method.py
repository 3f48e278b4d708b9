"""The method of spectral elements: it sets the targets, and turns solves into tables."""

from dataclasses import replace

import numpy as np

from ....physics.quantities import Row
from ....support.arrays import Array
from ...profiles import Profiles, Scalar, Tabulated
from ..accuracy import Effort, promise_for
from ..problem import End, Problem
from .convergence import Converged, Plan, change_of_moments, change_of_rows, converge, plan_for
from .dispersion import effective_diffusivity
from .errors import Target
from .ratios import plan_for_ratios
from .scalars import scalar_of
from .state import ElementState
from .tabulation import sides_of, table_of

# In a tiny disk or sphere, swimming and diffusion cancel but for a part as small as the radius.
_SLOPE_ROUNDING = 4e-13
_USUAL_MARGIN = 10


class SpectralElements(Profiles):
    """Solves any problem.

    The density and the polarization share one solve, and the whole distribution has a dearer one.
    """

    def __init__(self, problem: Problem, effort: Effort) -> None:
        self._problem = problem.resurveyed_under_its_force()
        self._effort = effort
        self._promise = promise_for(self._problem)
        self._solves: dict[bool, tuple[Plan, Converged]] = {}

    def _margin(self, every_mode: bool) -> float:
        """The promise over the tolerance of the last terms.

        Those terms overstate the error some tens of times.
        """
        problem = self._problem
        if problem.terrain is None or every_mode:
            return _USUAL_MARGIN
        return 2.5 if problem.particle.is_chain(problem.dimension) else 1.25

    def _target(self, every_mode: bool) -> Target:
        promise = self._promise
        if self._effort is Effort.ROUGH:
            target = Target(every_mode, tolerance=1e-4, degree=9, pointwise=False)
        else:
            promised = promise.tolerance / self._effort.tightening
            degree = 22 if promise.tolerance < 1e-8 else 14
            degree += self._effort.extra_degree
            if every_mode and self._problem.is_a_trap and self._problem.dimension > 1:
                degree += 2  # its currents come from slopes, which are less accurate than values
            target = Target(
                every_mode, promised / self._margin(every_mode), degree, promise.pointwise, promised
            )
        if not every_mode:
            return target
        tolerance = target.tolerance * promise.phase_factor
        if promise.pointwise:
            tolerance /= 5  # a current's error is several times the distribution's
        return target._replace(tolerance=tolerance)

    def _solve(self, every_mode: bool) -> tuple[Plan, Converged]:
        if every_mode not in self._solves:
            plan = plan_for(self._problem, self._target(every_mode))
            self._solves[every_mode] = plan, converge(plan)
        return self._solves[every_mode]

    def tabulated(self, name: str) -> Tabulated:
        problem = self._problem
        plan, result = self._solve(problem.particle.needs_every_mode(name, problem.dimension))
        rows, values = result.state.rows(name)
        # The table is held to the moments' tolerance, which is the one of the promise.
        target = self._target(every_mode=False)
        target = target._replace(tolerance=min(target.tolerance, target.promised / _USUAL_MARGIN))
        plan = replace(plan, gauge=replace(plan.gauge, target=target))
        table, table_defect = table_of(plan, sides_of(result.state.mesh, values), values)
        defect = max(table_defect, self._defect(result, name, rows, values))
        if problem.terrain:
            table = table.rescaled(1.0, problem.typical_density)
        return Tabulated(table, [(0, *row) for row in rows], defect)

    def _defect(self, result: Converged, name: str, rows: list[Row], values: Array) -> float:
        """An estimate of the error of a quantity, whose `rows` have these `values`."""
        state, defect, coarser = result
        if coarser:
            defect = max(defect, change_of_rows(name, (rows, values), state, coarser))
        if name.startswith("flow"):
            defect = max(defect, self._error_of_slopes(state, values))
        return defect

    def _error_of_slopes(self, state: ElementState, flow: Array) -> float:
        """The relative error of the current in phase space, where swimming cancels diffusion."""
        problem = self._problem
        if problem.has_force and not problem.carries_current:
            # What is left of the net current shows it.
            currents = np.abs(state.flux + state.swimming)
            return float(3 * currents[0].max() / max(1, currents.max()))
        if problem.dimension == 1 or not problem.is_closed:
            return 0.0
        error = _SLOPE_ROUNDING / problem.position
        if problem.particle.is_chain(problem.dimension) and not self._promise.pointwise:
            # A swimmer's current has no tangential component, so what is left sets its scale.
            _, turning = state.rows("turn")
            largest = max(np.abs(flow).max(), np.abs(turning).max())
            error = max(error, 10 * _SLOPE_ROUNDING * problem.eps / largest)
        return error

    def typical_density(self) -> float:
        return self._problem.typical_density

    def mean_propulsion(self, of: str = "polarization") -> Tabulated:
        problem = self._problem
        plan, gauge, ramp_octaves, reaches_the_limit = plan_for_ratios(
            problem, self._target(every_mode=False)
        )
        state, defect, _ = converge(plan)
        _, mean = replace(state, values=gauge.ratios(state)).rows(of)
        sides = sides_of(state.mesh, mean)
        if problem.near is End.RAMP:
            cuts = tuple(cut for cut in sides[0].cuts if cut <= ramp_octaves)
            sides[0] = replace(sides[0], cuts=cuts, vanishes=False)
        table, _ = table_of(plan, sides, mean)
        if not reaches_the_limit:
            table = table.unknown_beyond_the_last_side()
        return Tabulated(table, defect=defect)

    def quotient_defect(self) -> float:
        if self._problem.potential is None:
            return 0.0
        _, (state, _, coarser) = self._solve(every_mode=False)
        return change_of_moments(state, coarser) if coarser else 0.0

    def scalar(self, name: str) -> Scalar:
        if name == "effective_diffusivity":
            return self._effective_diffusivity()
        _, (state, defect, coarser) = self._solve(every_mode=False)
        value = scalar_of(state, name)
        if not (self._problem.has_force or coarser):
            # The state's defect comes from its faintest fluid, and says nothing of a wall's scalar.
            return Scalar(value)
        error = abs(value - scalar_of(coarser, name)) if coarser else 0.0
        if name == "pressure":
            # A well's two slopes push opposite ways, and may leave only rounding.
            error += 1e-15 * state.integral(np.abs(state.density * state.forces.of_near_wall))
        if name == "mean_square":  # however small it is, only its relative error is of interest
            return Scalar(value, max(defect, error / value))
        return Scalar(value, max(defect, error / max(1, abs(value))))

    def _effective_diffusivity(self) -> Scalar:
        plan, (state, defect, coarser) = self._solve(every_mode=False)
        value, unsolved = effective_diffusivity(state, plan.guide(state.mesh))
        if coarser:
            coarse_value, _ = effective_diffusivity(coarser, plan.guide(coarser.mesh))
            defect = max(defect, abs(coarse_value / value - 1))
        return Scalar(value, max(defect, unsolved))
