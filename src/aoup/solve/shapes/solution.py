"""A shape's steady state, refined until two solves agree.

The discrete solution obeys the conservation laws far better than it is accurate, so they cannot
show its error. That is estimated from a second solve, which is finer in every respect.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...physics.fields import CURRENT, DENSITY, SCALARS, VELOCITY, Field
from ...physics.propulsion import Propulsion
from ...support.arrays import Array
from ...support.errors import warn
from ...support.memory import room_for
from ..planar import truncation
from ..solution import Evaluator, Solution
from . import transport
from .cells import Cells
from .footprint import MESHING_BYTES, require_room_to_refine, solve_bytes
from .grading import STRONG_TOLERANCE, Grading, default_tolerance, is_verified_only_roughly
from .layers import error_of_uncut_corners
from .state import MeshedField, PlaneState, WallLoad, distance_between, solve_on_mesh
from .strong_grading import grading_for

MOST_CELLS = 6000
MOST_UNKNOWNS = 60_000_000
_ROOM_TO_CHECK = 3  # times those limits: enough for one step beyond a mesh that is within them
# The most by which a step is taken to cut the error. It is mostly above 10, but the errors of a
# corner and of an open end fall only fivefold.
_LARGEST_GAIN = 4
_ROUNDING = 1e-9  # of the density, in polynomials of high degree
_LEFT_BY_THE_ITERATION = 0.15  # of a step's tolerance, even when it has converged


class MeshPlan(NamedTuple):
    """What one solve is given."""

    cells: Cells
    grading: Grading
    modes: int


class _RefinedState(NamedTuple):
    state: PlaneState
    error: float  # of its density, relative to max(1, |value|)
    step: int


@dataclass(kw_only=True, eq=False)
class ShapeSolution(Solution):
    """A solution by finite elements.

    `mesh` makes the cells for a grading. They are in lambda, and measured from `origin`, which is
    in the caller's units. With `warns_of_order`, a series warns when the orders left out matter, as
    the wedge and the corrugated wall do at their default order.
    """

    mesh: Callable[[Grading], Cells]
    propulsion: Propulsion
    origin: complex = 0j
    warns_of_order: bool = False
    tolerance: float | None = None  # of the density, relative to max(1, |value|)
    coarser: "ShapeSolution | None" = None  # if given, this one is a single step beyond it
    _plans: dict[int, MeshPlan] = field(default_factory=dict, init=False, repr=False)
    _states: dict[int, PlaneState] = field(default_factory=dict, init=False, repr=False)

    @property
    def promised(self) -> float:
        """The tolerance that was asked for, or else the class's."""
        return self.tolerance or default_tolerance(self.propulsion, self.eps, self.order)

    def plan(self, step: int) -> MeshPlan:
        """The mesh at a step of refinement. It raises ValueError if that is too large to solve."""
        if step not in self._plans:
            self._plans[step] = self._new_plan(step)
        return self._plans[step]

    def state_at(self, step: int) -> PlaneState:
        """The solution at a step of refinement, which is solved once."""
        if self.coarser and step < self._first_step:
            return self.coarser.state_at(step)
        if step not in self._states:
            cells, grading, _ = self.plan(step)
            self._states[step] = solve_on_mesh(
                cells, grading, self.propulsion, self.eps, self.order
            )
        return self._states[step]

    def _new_plan(self, step: int) -> MeshPlan:
        grading = grading_for(self.propulsion, self.eps, self.order, step, self.tolerance)
        with room_for("making this mesh", MESHING_BYTES):
            cells = self.mesh(grading)
        modes = sum(len(self.propulsion.plane_modes(level)) for level in range(grading.levels + 1))
        room = _ROOM_TO_CHECK if self.coarser else 1
        self._require_at_most(room * MOST_CELLS, len(cells.corners), "cells")
        most_unknowns = room * MOST_UNKNOWNS // grading.memory_weight
        self._require_at_most(most_unknowns, cells.unknowns(grading.degree) * modes, "unknowns")
        return MeshPlan(cells, grading, modes)

    @property
    def _first_step(self) -> int:
        """The first step whose solution may be the result."""
        return self.coarser._refined.step + 1 if self.coarser else 1

    @property
    def least_coefficients(self) -> int:
        """The state's `coefficient_count`, unless it is refined further. Nothing is solved."""
        cells, grading, modes = self.plan(self._first_step)
        return len(cells.corners) * modes * (grading.degree + 1) ** 2

    def _require_at_most(self, limit: int, count: int, things: str) -> None:
        if count > limit:
            raise ValueError(
                f"the mesh of {self.subject} would pass its limit of {limit:,} {things}, with"
                f" {count:,}: use fewer corners, or a curve for a smooth wall"
            )

    def _steps_from(self, first: int) -> Iterator[int]:
        """The step before `first`, that one, and the later ones that may be taken."""
        self.plan(first)  # so that too large a mesh is refused at once
        yield from (first - 1, first)
        if self.coarser or self._is_beyond_range:
            return
        for step in range(first + 1, self.plan(first).grading.last_step + 1):
            try:
                self.plan(step)
            except ValueError:  # A warning will say what accuracy was reached.
                return
            yield step

    @cached_property
    def _refined(self) -> _RefinedState:
        """Solves at two steps, and then at further ones while the error is too large."""
        cells, grading, _ = self.plan(self._first_step)  # Too large a mesh is refused at once.
        require_room_to_refine(solve_bytes(cells, grading, self.propulsion, self.eps, self.order))
        previous_change = 0.0
        for coarse_step, step in pairwise(self._steps_from(self._first_step)):
            coarse = self.state_at(coarse_step)
            fine = self.state_at(step)
            change = distance_between(coarse, fine)
            gain = self.plan(step).grading.assumed_gain
            if previous_change:
                gain = np.clip(previous_change / (change or 1), 1, _LARGEST_GAIN)
            error = float(change / gain + self._unseen_error(step))
            if error <= self.promised:
                break
            previous_change = change
        return _RefinedState(fine, error, step)

    def _unseen_error(self, step: int) -> float:
        """What two steps may have in common, so that their difference does not show it."""
        cells, grading, _ = self.plan(step)
        error = _ROUNDING + error_of_uncut_corners(cells, grading)
        if self.order is None:
            error += _LEFT_BY_THE_ITERATION * grading.tolerance
        return min(self.eps, 1) * error + self.state_at(step).coefficients.residual

    @property
    def state(self) -> PlaneState:
        """The solution on its final mesh."""
        return self._refined.state

    @property
    def has_finer(self) -> bool:
        """Whether there is a step of refinement beyond this solution's."""
        step = self._refined.step
        return step <= self.plan(step).grading.last_step

    @cached_property
    def finer(self) -> "ShapeSolution":
        """The solution at the next step, which is finer in every respect. It is solved on use."""
        return replace(self, coarser=self)

    @property
    def _is_beyond_range(self) -> bool:
        is_strong = is_verified_only_roughly(self.propulsion, self.eps, self.order)
        return is_strong and self.promised < STRONG_TOLERANCE

    @property
    def solver_error(self) -> float:
        """The error of the density at this order in eps, relative to max(1, |value|)."""
        return self._refined.error

    def _warn_if_inaccurate(self, name: str, error: float) -> None:
        if self._is_beyond_range:
            largest_verified, _ = self.propulsion.plane_range
            warn(
                f"{name} of {self.subject} is beyond the verified range, eps <="
                f" {largest_verified:g}. The solver's error is about {error:.0e}"
            )
        elif self.order is None or self.eps <= 1:  # a diverging series has had its warning
            self._require(name, error, self.promised)

    def _state_with_warnings(self, name: str, field: Field) -> PlaneState:
        """The solved state. It warns if `name`, which is made from `field`, may be inaccurate."""
        state, error, _ = self._refined
        self._warn_if_inaccurate(name, error)
        if self.warns_of_order and self.eps and self.order:
            excess = state.density_at(state.cells.samples()) - 1
            largest_delta = float(np.nanmax(excess)) / self.eps**2
            in_eps = truncation.share_in_eps(field, self.eps, self.order, largest_delta)
            truncation.report(name, self.subject, in_eps)
        return state

    def evaluator(self, field: Field) -> Evaluator:
        return self.stored(field).ufunc()

    def stored(self, field: Field) -> MeshedField:
        """What the kernel needs to evaluate a field."""
        state = self._state_with_warnings(field.name, field)
        return state.stored(field, self.units, self.origin)

    def forces(self, name: str) -> dict[tuple[int, int], tuple[complex, float]]:
        """The force on each (wall, side), and its torque about (0, 0), per reference density.

        A warning calls the result `name`.
        """
        force_unit = self.units.energy * self.units.length
        loads: dict[tuple[int, int], tuple[complex, float]] = {}
        for side, load in self._state_with_warnings(name, CURRENT).wall_loads.items():
            torque = load.torque * self.units.length + (self.origin.conjugate() * load.force).imag
            loads[side] = WallLoad(load.force * force_unit, torque * force_unit)
        return loads

    def pressure(self, wall: int, side: int) -> float:
        """The mean pressure on one straight side."""
        state = self._state_with_warnings("pressure", DENSITY)
        ends = [edge.ends for edge in state.cells.edges if (edge.wall, edge.side) == (wall, side)]
        length = np.abs(np.diff(state.cells.points[ends])).sum()
        return float(abs(state.wall_loads[wall, side].force) / length * self.units.energy)

    def scalar(self, name: str) -> float:
        """The `tangential_force` on one period of a corrugated wall, or its `net_current`."""
        state = self._state_with_warnings(name, CURRENT)
        value = float(state.wall_loads[0, 0].force.real)
        if name == "net_current":  # The force along the wall balances that current's friction.
            value *= -1 / state.cells.beyond.period
        return value * self.units[SCALARS[name]]

    @property
    def net_current(self) -> float | tuple[float, float]:
        """A lattice's mean velocity, or a channel's current through a cross-section."""
        current = self._transport("net_current", self._net_current)
        if len(current) == 1:
            return float(current[0] * self.units[SCALARS["net_current"]])
        along_x, along_y = current * self.units[VELOCITY]
        return float(along_x), float(along_y)

    @property
    def effective_diffusivity(self) -> float | Array:
        """A lattice's symmetric 2 x 2 matrix, or a channel's number."""
        matrix = self._transport("effective_diffusivity", self._diffusivity)
        matrix = matrix * self.units.diffusivity
        return float(matrix[0, 0]) if len(matrix) == 1 else matrix

    @cached_property
    def _net_current(self) -> transport.TransportEstimate:
        def at_step(step: int) -> transport.TransportEstimate:
            return transport.net_current(self.state_at(step))

        return transport.refined(at_step, self._steps_from(self._refined.step), self.promised)

    @cached_property
    def _diffusivity(self) -> transport.TransportEstimate:
        def at_step(step: int) -> transport.TransportEstimate:
            return transport.diffusivity(self.state_at(step), self.plan(step).grading)

        return transport.refined(at_step, self._steps_from(self._first_step), self.promised)

    def _transport(self, name: str, result: transport.TransportEstimate) -> Array:
        """Its value, with a warning if that may be inaccurate."""
        self._warn_if_inaccurate(name, result.error)
        return result.value

    def error_estimate(self) -> float:
        """The mesh's error. For a series, it adds the distance from a converged solve."""
        state, error, _ = self._refined
        z = state.cells.samples()
        density = state.density_at(z)
        if self.order is None:
            return error * max(1.0, float(np.nanmax(density)))
        if self.eps > self.propulsion.plane_largest_eps:
            return math.inf
        converged = replace(self, order=None)
        difference = abs(density - converged._refined.state.density_at(z))
        return float(np.nanmax(difference)) + converged.error_estimate()
