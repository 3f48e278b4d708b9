"""One solve, on one mesh and with one number of levels, and what can be read off it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ....physics.mode_matrices import ModeMatrices
from ....physics.quantities import Operator, Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ..problem import End, Problem
from ..terrain import Terrain
from .guide import Guide
from .linear import solve_system
from .mesh import Mesh
from .weak_form import System


class Forces(NamedTuple):
    """The forces at each point of a mesh, towards greater depth."""

    total: Array
    of_near_wall: Array  # the parts that are due to the two walls' potentials
    of_facing_wall: Array


@dataclass(frozen=True, eq=False)
class ElementState:
    """The modes' coefficients, as `values` and `slopes` [mode, point] at the mesh's points.

    Attributes
    ----------
    top : int
        The highest level that was asked for.
    at_near_end, at_far_end : float
        The density at the first node, and at the last.
    excess : float
        The integral of the density less 1, in an open fluid.
    normalisation : float
        By which the solution was multiplied, to have the problem's total mass. In a terrain all
        values are in units of the problem's typical density.
    unsolved : float
        An estimate of the relative error that solving the linear equations left.
    """

    problem: Problem
    mesh: Mesh
    modes: ModeMatrices
    top: int
    forces: Forces
    values: Array
    slopes: Array
    at_near_end: float
    at_far_end: float
    excess: float
    normalisation: float
    unsolved: float

    @property
    def density(self) -> Array:
        return np.asarray(self.values[0].real)

    @property
    def moments(self) -> Array:
        """The values of the modes that make the density and the polarization."""
        return self.values[: self.modes.moments]

    @cached_property
    def swimming(self) -> Array:
        """Each mode's current along r that is due to the propulsion."""
        return self.problem.eps * self.modes.along.times(self.values)

    @cached_property
    def flux(self) -> Array:
        """Each mode's current along r, without its swimming.

        In a steep wall the force and the slope nearly cancel. The current is then more accurate as
        the integral of what each mode loses, from the near end, where it is zero.
        """
        problem = self.problem
        from_slopes = problem.direction * self.forces.total * self.values - self.slopes
        is_curved_and_free = problem.dimension > 1 and not problem.has_force
        if problem.carries_current or problem.is_a_trap or is_curved_and_free:
            return np.asarray(from_slopes)
        from_losses = self._current_from_losses() - self.swimming
        if not problem.has_force:
            return np.asarray(from_losses)
        return np.where(self._losses_keep_their_digits(), from_losses, from_slopes)

    def _current_from_losses(self) -> Array:
        """Each mode's whole current, as the integral of what it loses on the way from the wall."""
        mesh, modes = self.mesh, self.modes
        losses = modes.relaxation.times(self.values)
        if self.problem.dimension > 1:
            losses += self.values * modes.spin[:, None] / mesh.r**2
            losses -= self.problem.eps * modes.across.times(self.values) / mesh.r
        return np.asarray(-self.problem.direction * mesh.running_integral(losses) / mesh.area)

    def _losses_keep_their_digits(self) -> Array:
        """Whether the integral of the losses is accurate, at each point.

        Past a deep well it is what is left of far larger numbers.
        """
        mesh = self.mesh
        density = np.abs(self.density)
        (passed,) = mesh.running_integral(density[None])
        steepest = mesh.by_element(density / mesh.jacobian).max(axis=1)
        keeps_digits = mesh.by_element(passed).max(axis=1) < 1e3 * np.maximum(steepest, 1)
        if self.problem.dimension > 1:  # towards the centre its error is divided by a tiny area
            keeps_digits &= mesh.by_element(mesh.r).min(axis=1) > self.problem.position / 2
        return np.repeat(keeps_digits, len(mesh.element.points))

    def coefficients(self, operator: Operator) -> Array:
        """The operator applied to each mode, as [mode, point]."""
        if operator == "flux":
            return self.flux
        return self.values if operator == "value" else self.values / self.mesh.r

    def rows(self, name: str) -> tuple[list[Row], Array]:
        """A quantity's rows, and their values [row, point]."""
        problem = self.problem
        rows, values = problem.particle.field_rows(
            name, self.coefficients, top=self.top, dimension=problem.dimension, eps=problem.eps
        )
        return rows, values.real

    def resampled(self, values: Array, mesh: Mesh) -> Array:
        """Values [row, point] on this state's mesh, at the points of another."""
        return self.mesh.interpolate(self.mesh.series(values), *self.mesh.zones.locate(mesh.depth))

    @property
    def pressure(self) -> float:
        """The force on a unit of the near end's area."""
        problem, forces = self.problem, self.forces
        if problem.terrain:
            return self.integral(self.density * forces.of_near_wall) + self.at_near_end
        # By symmetry, what the facing wall takes from this half, this wall takes from the other.
        force = forces.of_near_wall - forces.of_facing_wall
        if problem.near is End.RAMP:
            return problem.ramp_force * self.integral(self.density * (self.mesh.depth < 0))
        return self.integral(self.density * force) + self.at_near_end

    @property
    def upper_pressure(self) -> float:
        """The force on a unit of the far wall's area, in a whole slit."""
        return self.at_far_end - self.integral(self.density * self.forces.of_facing_wall)

    @property
    def turned_back(self) -> float:
        """The density where the mesh ends early, since the fluid was taken to have run out."""
        potential = self.problem.potential
        if isinstance(potential, Terrain):
            return float(np.abs([self.at_near_end, self.at_far_end]) @ potential.emptied)
        return abs(self.at_near_end) if potential and potential.start else 0.0

    @property
    def mean_velocity(self) -> float:
        """The particles' mean velocity in a periodic problem."""
        return self.net_current * self.problem.length / self.integral(self.density)

    def conserved_value(self, current: Array) -> float:
        """The value of a current that is the same everywhere, from the least rounded element."""
        mesh = self.mesh
        speeds = np.abs(self.forces.total) + self.problem.eps + mesh.degree / mesh.jacobian
        quietest = mesh.by_element(np.abs(self.density) * speeds).max(axis=1).argmin()
        return float(mesh.by_element(current)[quietest] @ mesh.element.weights) / 2

    @property
    def net_current(self) -> float:
        """The current along r at the depth 0, for a problem that carries one."""
        problem, mesh = self.problem, self.mesh
        current = (self.flux[0] + self.swimming[0]).real
        if problem.near is End.PERIODIC:
            return self.conserved_value(current)
        if problem.reactivity * problem.position < 1:
            # Swimming and diffusion nearly cancel in a weak sink's current. Its condition does not.
            return -problem.reactivity * self.at_near_end
        on_first_element = mesh.by_element(current * mesh.area)[0]
        return float(on_first_element @ mesh.element.weights) / 2

    def integral(self, values: Array) -> float:
        return float(values @ self.mesh.measure)


@one_thread()
def solve_on_mesh(
    problem: Problem,
    mesh: Mesh,
    top: int,
    guide: Guide | None = None,
    envelope: float = 0.0,
    guess: Callable[[System], Array | None] | None = None,
) -> ElementState:
    """The state with the levels up to `top`. For `envelope`, see `System`.

    `guess` gives unknowns from which an iteration may start.
    """
    modes = problem.particle.matrices(top, problem.dimension)
    forces = _forces(problem, mesh)
    system = System(problem, modes, mesh, problem.direction * forces.total, envelope)
    with np.errstate(over="ignore", invalid="ignore"):
        unknowns, unsolved = solve_system(system, guide, guess(system) if guess else None)
        values = mesh.at_points(unknowns)
        slopes = mesh.gradient(unknowns)
        mass, excess = _mass_and_excess(system, values[0].real)
        passive, passive_slope = system.passive(mesh.depth)
        values[0] += passive
        slopes[0] += passive_slope
        normalisation = 1.0
        if problem.total_mass is not None:
            normalisation = problem.total_mass / problem.typical_density / mass
        values *= normalisation
        slopes *= normalisation
    if not np.isfinite(values).all() or _underflows_on_a_barrier(problem, mesh, values[0]):
        raise ValueError("the potential's wells or barriers are too large to solve in doubles")
    if envelope:  # it nearly cancels the force, which leaves the force's rounding
        unsolved = max(unsolved, 1e-16 * problem.ramp_force)
    (passive_at_near_end,), _ = system.passive(np.zeros(1))
    return ElementState(
        problem=problem,
        mesh=mesh,
        modes=modes,
        top=top,
        forces=forces,
        values=values,
        slopes=slopes,
        at_near_end=float(unknowns[0, 0].real + passive_at_near_end) * normalisation,
        at_far_end=float(unknowns[0, -1].real + passive[-1]) * normalisation,
        excess=excess,
        normalisation=normalisation,
        unsolved=unsolved,
    )


def _underflows_on_a_barrier(problem: Problem, mesh: Mesh, density: Array) -> bool:
    """Whether the density underflows somewhere, so that a well behind would be left empty."""
    if problem.terrain is None:
        return False
    return bool(np.any(np.abs(density[problem.terrain.shelter(mesh.depth) > 1]) < 1e-290))


def _mass_and_excess(system: System, unknown_density: Array) -> tuple[float, float]:
    """The integrals of the density, and of the density less 1, before it is normalised."""
    problem, mesh = system.problem, system.mesh
    if problem.near is End.SINK:
        return math.inf, math.inf
    meshed = float(unknown_density @ mesh.measure)
    if isinstance(problem.potential, Terrain):
        return meshed, math.nan
    volume = problem.length / problem.dimension
    if system.subtracts_passive:
        return volume + meshed, meshed
    empty = problem.potential.start if problem.potential else 0.0
    excess = float((unknown_density - (mesh.depth > 0)) @ mesh.measure) - empty
    if problem.far is End.CENTRE:  # the uniform fluid between the mesh and the centre
        meshed += volume * (1 - mesh.zones.edges[-1] / problem.length) ** problem.dimension
    return meshed, excess


def _forces(problem: Problem, mesh: Mesh) -> Forces:
    """The forces on a mesh. A state keeps them, since a potential's function may change later."""
    is_in_a_ramp = (mesh.depth < 0) & (problem.near is End.RAMP)
    constant = np.where(is_in_a_ramp, problem.ramp_force, problem.force)
    survey = problem.potential
    if survey is None:
        return Forces(constant, np.zeros_like(constant), np.zeros_like(constant))
    survey.require_unchanged()
    near = _force_of(survey.of_near_wall, mesh)
    facing = _force_of(survey.of_facing_wall, mesh)
    return Forces(constant + near + facing, near, facing)


def _force_of(energy: Callable[[Array], Array], mesh: Mesh) -> Array:
    """Minus the slope of the polynomial through the energies on each element."""
    energies = mesh.by_element(energy(mesh.depth))
    series = mesh.element.to_series @ (energies - energies[:, :1]).T
    slopes_in_t = legendre.legval(mesh.element.points, legendre.legder(series))
    return np.asarray(-slopes_in_t.ravel() / mesh.jacobian)
