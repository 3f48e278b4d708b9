"""Run-and-tumble particles between two walls."""

import math
from dataclasses import dataclass, field
from typing import Any

from ..physics.geometries import GEOMETRIES
from ..physics.propulsion import TWO_STATE
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
from .fields.line import LinePopulations
from .particles import Activity, Particle
from .product import Axes, Walled


@public
@dataclass(frozen=True)
class RunAndTumble(LinePopulations, Walled):
    """Particles that run at +-speed, reverse, and diffuse, between walls at +-half_width.

    Results are in the arguments' units, and densities are relative to the mean. The propulsion is
    the force +-friction * speed.

    Parameters
    ----------
    speed : float
        Along the line.
    tumble_rate : float
        How often a particle reverses. The persistence time is 1 / (2 tumble_rate).
    diffusivity : float
        The passive one, so k_B T = friction * diffusivity.
    half_width : float
        Half the distance between the walls.
    friction : float
        The force that gives unit velocity.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    physical : bool
        If false, `half_width`, the coordinate and all results are in the units of a bare eps.

    Examples
    --------
    >>> slit = aoup.RunAndTumble(speed=1, tumble_rate=0.5, diffusivity=0.3, half_width=2)
    >>> print(f"{slit.density(1.0):.6f}")
    0.746987
    """

    speed: float
    tumble_rate: float
    diffusivity: float
    half_width: float
    friction: float = 1
    order: int | None = field(default=None, kw_only=True)
    physical: bool = field(default=True, kw_only=True)

    @classmethod
    def dimensionless(
        cls, eps: Number, half_width: float, order: int | None = None
    ) -> "RunAndTumble":
        """With every result in the units of a bare eps, as in `generated.run_and_tumble`.

        Parameters
        ----------
        eps : float
            The activity, speed / sqrt(2 tumble_rate diffusivity).
        half_width : float
            In lambda = sqrt(diffusivity / tumble_rate).
        order : int, optional
            As for the class.

        Examples
        --------
        >>> round(aoup.RunAndTumble.dimensionless(2, half_width=1).pressure, 6)
        2.212011
        """
        eps = float(arguments.bounded("eps", eps, 0, TWO_STATE.largest_eps(1)))
        # The particle for which lambda, D and sigma are all 1.
        return cls(
            speed=math.sqrt(2) * eps,
            tumble_rate=1,
            diffusivity=1,
            half_width=half_width,
            friction=1 / (2 * eps) if eps else 1.0,
            order=order,
            physical=False,
        )

    @property
    def activity(self) -> Activity:  # type: ignore[override]
        """The particle with this speed and persistence time, or its eps."""
        rate = float(arguments.bounded("tumble_rate", self.tumble_rate, 1e-99, 1e99))
        particle = Particle(
            self.speed, 1 / (2 * rate), self.diffusivity, dim=1, friction=self.friction
        )
        return particle if self.physical else particle.eps

    @property
    def parameters(self) -> dict[str, Any]:
        """The arguments that describe the geometry: all but the particle and the order."""
        return {"half_width": self.half_width}

    @classmethod
    def axes(cls, half_width: Any) -> Axes:
        return [(GEOMETRIES["run-and-tumble"], {"half_width": half_width})]
