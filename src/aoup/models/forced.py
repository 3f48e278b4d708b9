"""What a trap and a landscape share: an energy in place of walls, and no series."""

from typing import Any

from ..physics.propulsion import Propulsion
from ..solve.axis import largest_eps
from ..solve.engine.problem import Problem
from ..solve.forced import ForcedSolution, geometry_of_the_fields
from ..support.arrays import Array
from .energy import EnergyProfile
from .frozen import assign
from .model import Model
from .particles import ActiveParticle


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
