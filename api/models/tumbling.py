"""Run-and-tumble particles between two walls."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from numpy.typing import ArrayLike

from ..codegen.geometries import GEOMETRIES
from ..support import arguments
from .model import Field
from .particles import Particle
from .product import Separable


@dataclass(frozen=True)
class RunAndTumble(Separable):
    """Particles that run at +-speed, reverse at `tumble_rate`, and diffuse, in |x| <= half_width.

    The solution is exact. Results are in the arguments' units, per mean density. The propulsion
    is the force +-friction * speed. With `physical=False`, `half_width`, the coordinate and all
    results are dimensionless, as for a bare eps.
    """

    speed: float
    tumble_rate: float
    diffusivity: float
    half_width: float
    friction: float = 1
    physical: bool = field(default=True, kw_only=True)

    @classmethod
    def dimensionless(cls, eps: float, half_width: float) -> "RunAndTumble":
        """With every result in the units of a bare eps, as in `generated.run_and_tumble`."""
        eps = float(arguments.bounded("eps", eps, 0, 1e4))
        return cls(math.sqrt(2) * eps, 1, 1, half_width, 1 / (2 * eps or 1), physical=False)

    def _describe(self) -> None:
        rate = float(arguments.bounded("tumble_rate", self.tumble_rate, 1e-99, 1e99))
        particle = Particle(self.speed, 1 / (2 * rate), self.diffusivity, 1, self.friction)
        self._place(
            particle if self.physical else particle.eps,
            None,
            [(GEOMETRIES["run-and-tumble"], {"half_width": self.half_width})],
        )

    def populations(self, *x: ArrayLike, out: Any = None) -> Field:
        """The densities of the particles that run right, and left."""
        return self._evaluate("populations", x, out)

    def population_currents(self, *x: ArrayLike, out: Any = None) -> Field:
        """The currents of the particles that run right, and left."""
        return self._evaluate("population_currents", x, out)

    @cached_property
    def pressure(self) -> float:
        """The pressure on a wall, per mean density."""
        return self._scalar("pressure")
