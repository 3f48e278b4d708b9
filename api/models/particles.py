"""A particle's physical parameters, and the units that they set."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ..solve.units import Units
from ..support import arguments
from ..support.naming import public


@public
@dataclass(frozen=True)
class Particle:
    """An active Ornstein-Uhlenbeck particle, in any consistent units.

    A model that is given one takes its sizes and coordinates in these units, and gives its
    results in them.

    Parameters
    ----------
    speed : float
        The root mean square of the swim velocity, over all `dim` components.
    persistence_time : float
        The time over which the propulsion decorrelates.
    diffusivity : float
        The passive one, so k_B T = friction * diffusivity.
    dim : int
        The dimension in which it swims, 1 to 3. It may exceed the geometry's.
    friction : float
        The force that gives unit velocity.

    Examples
    --------
    >>> cell = aoup.Particle(speed=2e-6, persistence_time=0.1, diffusivity=2e-13, dim=3)
    >>> print(f"{cell.eps:.4f} {cell.length:.1e}")
    0.8165 2.0e-07
    """

    speed: float
    persistence_time: float
    diffusivity: float
    dim: int
    friction: float = 1

    def __post_init__(self) -> None:
        object.__setattr__(self, "speed", float(arguments.bounded("speed", self.speed, 0, 1e100)))
        for name in ("persistence_time", "diffusivity", "friction"):
            object.__setattr__(
                self, name, float(arguments.bounded(name, getattr(self, name), 1e-100, 1e100))
            )
        object.__setattr__(self, "dim", arguments.integer("dim", self.dim, 1, 3))

    @property
    def eps(self) -> float:
        """The activity, sqrt(v^2 tau / (d D))."""
        return self.speed * math.sqrt(self.persistence_time / (self.dim * self.diffusivity))

    @property
    def length(self) -> float:
        """lambda = sqrt(2 D tau), the thickness of the layer at a wall."""
        return math.sqrt(2 * self.diffusivity * self.persistence_time)

    @property
    def propulsion(self) -> float:
        """sigma = friction v sqrt(2 / d), the unit of the active force."""
        return self.friction * self.speed * math.sqrt(2 / self.dim)

    @property
    def effective_diffusivity(self) -> float:
        """At long times: D + v^2 tau / d."""
        return self.diffusivity + self.speed**2 * self.persistence_time / self.dim

    @property
    def thermal_energy(self) -> float:
        """k_B T."""
        return self.friction * self.diffusivity

    @property
    def scales(self) -> Units:
        """The units in which a model with this particle is dimensionless."""
        return Units(
            length=self.length,
            propulsion=self.propulsion,
            energy=self.thermal_energy,
            diffusivity=self.diffusivity,
            physical=True,
        )


Activity = Particle | float | Fraction | str
