"""A particle's physical parameters, and the units that they set."""

import math
from dataclasses import dataclass
from fractions import Fraction

from ..support import arguments


@dataclass(frozen=True)
class Particle:
    """An active Ornstein-Uhlenbeck particle, in any consistent units.

    `speed` is the root mean square of the swim velocity, over all `dim` components.
    `diffusivity` is the passive one, so k_B T = friction * diffusivity.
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
        return self.friction * self.diffusivity


Activity = Particle | float | Fraction | str


@dataclass(frozen=True)
class Units:
    """What one dimensionless unit of each kind is in the caller's units."""

    length: float = 1.0
    propulsion: float = 1.0
    energy: float = 1.0
    diffusivity: float = 1.0
    physical: bool = False

    @classmethod
    def of(cls, activity: Activity) -> "Units":
        if not isinstance(activity, Particle):
            return cls()
        return cls(
            activity.length,
            activity.propulsion,
            activity.thermal_energy,
            activity.diffusivity,
            True,
        )

    def __getitem__(self, name: str) -> float:
        """The unit of a size, a scalar or a quantity; the last per unit of propulsion."""
        velocity = self.diffusivity / self.length
        if name in ("half_width", "radius", "excess"):
            return self.length
        if name in ("density", "distribution", "right", "left", "one"):
            return 1.0
        if name.startswith("turn"):
            return self.propulsion * velocity / self.length
        if name.startswith("flow") or name.endswith("current"):
            return velocity
        return {
            "polarization": self.propulsion,
            "ratio": self.propulsion,
            "force": self.energy / self.length,
            "reactivity": velocity,
            "pressure": self.energy,
            "tangential_force": self.energy * self.length,
            "capture_rate": self.diffusivity * self.length,
        }[name]
