"""A periodic landscape, in which a tilt or the activity may drive a current."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import overload

from ..physics.fields import FORCE
from ..physics.geometries import LARGEST_SIZE, SMALLEST_SIZE
from ..solve.force_domains import PeriodicDomain
from ..solve.forced import landscape_problem
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
from . import energy_units
from .energy import EnergyGiven, EnergyProfile
from .fields.line import LinePhaseSpace
from .forced import Forced
from .frozen import assign
from .model import REQUIRED
from .particles import Activity


@public
@dataclass(frozen=True, init=False, repr=False)
class Landscape(LinePhaseSpace, Forced):
    """An energy that repeats along x, perhaps tilted. Densities are relative to the mean.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle, Swimmer or Switching
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    energy : str or callable
        A formula in x or a function, in k_B T or in the particle's units. It must be periodic and
        continuous, and may have kinks.
    period : float
        Of the energy: in lambda, or in the particle's units. The fields take any x.
    force : float
        A constant force along +x: in k_B T / lambda, or in the particle's units.

    Examples
    --------
    >>> ratchet = aoup.Landscape(2, "2*sin(2*pi*x/3) + sin(4*pi*x/3)/2", period=3)
    >>> round(ratchet.net_current, 6)
    -0.091762
    """

    activity: Activity
    energy: EnergyProfile
    period: float
    force: float = 0

    scalars = ("net_current", "effective_diffusivity")

    @overload
    def __init__(
        self, activity: Activity, energy: EnergyGiven, period: Number, force: Number = 0
    ) -> None: ...
    @overload
    def __init__(
        self, *, eps: Activity, energy: EnergyGiven, period: Number, force: Number = 0
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        energy: EnergyGiven = REQUIRED,
        period: Number = REQUIRED,
        force: Number = 0,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, energy=energy, period=period, force=force)

    def _set_up(self) -> None:
        propulsion = self._set_particle_and_energy(dimension=1)
        length = self.units.length
        limits = SMALLEST_SIZE * length, LARGEST_SIZE * length
        period = float(arguments.bounded("period", self.period, *limits))
        force = float(arguments.within("force", self.force, LARGEST_SIZE * self.units[FORCE]))
        problem = landscape_problem(
            propulsion,
            self.eps,
            self._scaled_energy,
            period=period / length,
            force=force / self.units[FORCE],
            length=length,
            note=energy_units.note_on(self.units),
        )
        assert problem.terrain
        assign(self, _problem=problem)
        self._set_domain(PeriodicDomain(problem.terrain, length, period=period), propulsion)

    @cached_property
    def net_current(self) -> float:
        """The mean velocity along x, which is the current per mean density: in D / lambda."""
        return self._solution.scalar("net_current")

    @cached_property
    def effective_diffusivity(self) -> float:
        """The variance of x over twice the time, at long times: in D, given eps."""
        return self._solution.scalar("effective_diffusivity")
