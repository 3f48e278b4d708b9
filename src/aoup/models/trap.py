"""A trap: an energy that holds the particles together, without any wall."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import overload

from ..physics.geometries import circles
from ..physics.propulsion.switching import SwitchingStates
from ..solve.force_domains import TrapDomain
from ..solve.forced import trap_problem
from ..support import arguments
from ..support.naming import public
from . import energy_units
from .energy import EnergyGiven, EnergyProfile
from .fields.line_or_radial import LineOrRadialFields
from .forced import Forced
from .frozen import assign
from .model import REQUIRED
from .particles import Activity


@public
@dataclass(frozen=True, init=False, repr=False)
class Trap(LineOrRadialFields, Forced):
    """Particles in a confining energy. The density has the integral 1 over all of space.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle, Swimmer or Switching
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    energy : str or callable
        A formula or a function, in k_B T or in the particle's units. It depends on x if `dim` is 1,
        and otherwise on r. It must be continuous, and may have kinks.
    dim : {1, 2, 3}
        Of the space in which the energy confines. A particle may have more dimensions than that.

    Examples
    --------
    >>> round(aoup.Trap(2, "x**2").mean_square, 6)  # (1 + 2 eps^2 / (K + 2)) / K, with K = 2
    1.5
    """

    activity: Activity
    energy: EnergyProfile
    dim: int = 1

    scalars = ("mean_square",)

    @overload
    def __init__(self, activity: Activity, energy: EnergyGiven, dim: int = 1) -> None: ...
    @overload
    def __init__(self, *, eps: Activity, energy: EnergyGiven, dim: int = 1) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        energy: EnergyGiven = REQUIRED,
        dim: int = 1,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, energy=energy, dim=dim)

    def _set_up(self) -> None:
        assign(self, dim=arguments.integer("dim", self.dim, 1, 3))
        self._require_a_covered_particle()
        propulsion = self._set_particle_and_energy(self.dim)
        length = self.units.length
        note = energy_units.note_on(self.units)
        problem = trap_problem(propulsion, self.eps, self._scaled_energy, self.dim, length, note)
        assert problem.terrain
        assign(self, _problem=problem)
        self._set_domain(
            TrapDomain(problem.terrain, problem.direction * length, self.dim), propulsion
        )

    def _require_a_covered_particle(self) -> None:
        dynamics = self._particle_dynamics
        if circles(dynamics) and self.dim == 3:
            raise ValueError("a particle with chirality moves in a plane, so dim must be 1 or 2")
        if isinstance(dynamics, SwitchingStates) and dynamics.dim > self.dim > 1:
            raise ValueError("a trap with dim=2 is not covered for a Switching swimmer in 3-D")

    @cached_property
    def mean_square(self) -> float:
        """The mean of x^2 or of r^2, about the origin. It is inf if the tail is too long."""
        return self._solution.scalar("mean_square")
