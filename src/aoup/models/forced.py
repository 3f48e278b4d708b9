"""What a trap and a landscape share: an energy in place of walls, and no series."""

from typing import Any

import numpy as np

from ..physics.propulsion import Propulsion
from ..solve.axis import largest_eps
from ..solve.engine.problem import Problem
from ..solve.forced import ForcedSolution, geometry_of_the_fields
from ..support.arrays import Array
from ..support.errors import warn
from .energy import EnergyProfile
from .frozen import assign
from .model import Model
from .particles import ActiveParticle

_SMALLEST_IN_SCALED_UNITS = 1e-6  # a smaller diffusivity is in metres or centimetres
_LOWEST_PLAUSIBLE = 1e-3  # k_B T, in such units


class Forced(Model):
    """A model whose particles an energy shapes.

    Attributes
    ----------
    energy : callable
        The energy at any array of positions. Its `text` is the formula, or None for a function.
    """

    energy: EnergyProfile
    order: None = None
    _problem: Problem
    _solution: ForcedSolution

    def __post_init__(self) -> None:
        super().__post_init__()
        self._warn_of_the_default_friction()

    def _warn_of_the_default_friction(self) -> None:
        """In SI units a friction of 1 makes k_B T so large that an energy in joules is none."""
        particle = self.activity
        if not isinstance(particle, ActiveParticle) or not self.units.physical:
            return
        if particle.friction != 1 or particle.diffusivity >= _SMALLEST_IN_SCALED_UNITS:
            return
        terrain = self._problem.terrain
        assert terrain
        rise = float(np.ptp(terrain.energy(terrain.densest + np.linspace(-1, 1, 101))))
        if 0 < rise < _LOWEST_PLAUSIBLE:
            warn(
                f"the energy changes by only {rise:.3g} k_B T within lambda, since the default"
                f" friction of 1 makes k_B T = {particle.thermal_energy:.3g}: give the particle its"
                " friction, which is k_B T / diffusivity"
            )

    def _set_particle_and_energy(self, dimension: int) -> Propulsion:
        """Set `eps`, `units` and `energy`, in a space of that dimension."""
        assign(self, energy=EnergyProfile.of(self.energy, "x" if dimension == 1 else "r"))
        if isinstance(self.activity, ActiveParticle) and self.activity.dim < dimension:
            raise ValueError(
                f"a trap with dim={dimension} needs a particle with as many dimensions, got"
                f" dim={self.activity.dim}"
            )
        geometry = geometry_of_the_fields(self._particle_dynamics, dimension)
        self._set_activity(dimension, largest_eps(geometry, has_potential=True))
        return geometry.propulsion

    def _scaled_energy(self, position: Array) -> Array:
        """In k_B T, at positions in lambda."""
        return self.energy(position * self.units.length) / self.units.energy

    def _given(self) -> dict[str, Any]:
        """A formula is given, printed and pickled as its text."""
        return super()._given() | {"energy": self.energy.text or self.energy}

    def _solve(self, **settings: Any) -> ForcedSolution:
        return ForcedSolution.of(self._problem, settings["units"], settings["subject"])
