"""The solution in a trap or a periodic landscape, for the tabulated kernel."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from ..physics.cylinder import InACylinder
from ..physics.fields import VELOCITY
from ..physics.geometries import GEOMETRIES, Geometry
from ..physics.propulsion import Promise, Propulsion
from ..physics.propulsion.swimming import Swimming
from ..support.arrays import Array
from .axis import Axis
from .engine.accuracy import promise_for
from .engine.problem import End, Problem
from .engine.scanned import Energy
from .engine.steady import SteadyProfiles
from .engine.terrain import Climber, Terrain, Wording, survey_landscape, survey_trap
from .separable import AxisBounds, AxisFactors, SeparableSolution
from .units import Units

_WITH_THE_SAME_FIELDS = {1: "wall", 2: "disk-inside", 3: "sphere-inside"}


def geometry_of_the_fields(particle: Propulsion, dimension: int) -> Geometry:
    """A walled geometry whose fields have the arguments and components of a trap's."""
    if isinstance(particle, Swimming) and (particle.dim, dimension) == (3, 2):
        particle = InACylinder(particle)
    return GEOMETRIES[_WITH_THE_SAME_FIELDS[dimension]].moved_by(particle)


def trap_problem(
    particle: Propulsion, eps: float, energy: Energy, dimension: int, length: float, note: str = ""
) -> Problem:
    """The problem of a trap, whose `energy` is in k_B T against x or r in lambda.

    Messages take lambda to be `length`, and end with the `note` on units.
    """
    climber = Climber.of(particle, eps)
    if dimension == 1:
        terrain = survey_trap(energy, 1, climber, Wording("the energy", "x =", length, note))
        return Problem(particle=particle, eps=eps, near=End.EMPTY, far=End.EMPTY, potential=terrain)
    wording = Wording("the energy", "r =", -length, note)
    return Problem(
        particle=particle,
        eps=eps,
        near=End.EMPTY,
        far=End.CENTRE,
        dimension=dimension,
        direction=-1,
        potential=survey_trap(lambda depth: energy(np.abs(depth)), dimension, climber, wording),
    )


def landscape_problem(
    particle: Propulsion,
    eps: float,
    energy: Energy,
    period: float,
    force: float,
    length: float,
    note: str = "",
) -> Problem:
    """The problem of a periodic landscape, in the units of `trap_problem`."""
    wording = Wording("the energy", "x =", length, note)
    return Problem(
        particle=particle,
        eps=eps,
        near=End.PERIODIC,
        far=End.PERIODIC,
        length=period,
        force=force,
        potential=survey_landscape(energy, period, force, Climber.of(particle, eps), wording),
    )


@dataclass(kw_only=True, eq=False)
class ForcedSolution(SeparableSolution):
    """The solution of `problem`. Its one axis only says what the fields are made of."""

    problem: Problem

    @classmethod
    def of(
        cls, problem: Problem, units: Units | None = None, subject: str = ""
    ) -> "ForcedSolution":
        assert isinstance(problem.particle, Propulsion)
        return cls(
            problem=problem,
            axes=(Axis(geometry_of_the_fields(problem.particle, problem.dimension), {}),),
            eps=problem.eps,
            exact_eps=Fraction(problem.eps),
            order=None,
            units=units or Units(),
            subject=subject,
        )

    @property
    def terrain(self) -> Terrain:
        assert self.problem.terrain
        return self.problem.terrain

    @cached_property
    def promise(self) -> Promise:
        return promise_for(self.problem)

    @cached_property
    def _factors(self) -> list[AxisFactors]:
        return [AxisFactors(SteadyProfiles(self.problem, self.effort))]

    @property
    def reference_density(self) -> float:
        return self.units.length**-self.problem.dimension if self.problem.is_a_trap else 1.0

    def _where_the_density_vanishes(self) -> str:
        return "where the density is so low"

    def _bounds(self, axis: Axis) -> AxisBounds:
        highest = math.inf if self.problem.dimension == 1 else 0.0
        return AxisBounds(0.0, self.problem.direction, -math.inf, highest, mirrored=False)

    def scalar(self, name: str, axis: int = 0) -> float:
        has_a_long_tail = min(self.terrain.tail_exponents) <= self.problem.dimension + 2 + 1e-9
        if name == "mean_square" and has_a_long_tail:
            return math.inf
        value, defect = self._factors[0].profiles.scalar(name)
        self._require(name, defect, self.promise.tolerance)
        units = {
            "mean_square": self.units.length**2,
            "net_current": self.units[VELOCITY],
            "effective_diffusivity": self.units.diffusivity,
        }
        return value * units[name]

    def grid(self, count: int) -> list[Array]:
        positions = self.terrain.points(count) * self.problem.direction * self.units.length
        return [np.sort(positions) + 0.0]
