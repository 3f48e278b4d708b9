"""Two Ornstein-Uhlenbeck particles that meet, which describes a dilute gas of them.

Their separation moves like one such particle, with twice the diffusivity and sqrt(2) times the
speed. So eps is the same and lambda is sqrt(2) times as long, and the pair correlation is the
density outside a disk or a sphere. If both circle, their separation has the same chirality. The
difference of two swimmers' velocities has no constant size, so none of this holds for them.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, overload

from ..physics.geometries import GEOMETRIES, Geometry
from ..physics.propulsion import GAUSSIAN, Chiral
from ..solve.axis import Axis
from ..solve.virial import second_virial
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
from .fields.radial import RadialFields
from .frozen import assign
from .model import REQUIRED
from .particles import Activity
from .potential import Potential
from .product import Axes, Separable

# The solver needs a wall. Particles with no core get one of this size, in lambda, which changes the
# polarization by about as much, and the density by its square.
_POINT_CORE = Fraction(1, 10**13)


@public
@dataclass(frozen=True, init=False, repr=False)
class Pair(RadialFields, Separable):
    """Two identical Ornstein-Uhlenbeck particles, at the distance r between their centres.

    `density` is the pair correlation at low density. The propulsion in the other fields is half
    the difference of the two particles'. So a negative `mean_propulsion` is the force with which
    each swims towards the other.

    Parameters
    ----------
    activity, eps : float, Fraction, str or Particle
        Of each particle; give one of the two. With a bare eps, lengths are in one particle's
        lambda = sqrt(2 D tau), and the propulsion in its sigma. A particle sets its own units.
    diameter : float
        Of the hard cores. With a potential and no chirality it may be 0.
    dim : int
        2 or 3.
    potential : Potential, optional
        The pair's energy, as a function of the gap r - diameter. It takes no `order`.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.

    Examples
    --------
    >>> round(aoup.Pair(0, diameter=1, dim=2).second_virial, 6)  # pi/2 for passive disks
    1.570796
    """

    activity: Activity
    diameter: float
    dim: int
    potential: Potential | None = None
    order: int | None = field(default=None, kw_only=True)

    _size_name = "diameter"

    @overload
    def __init__(
        self,
        activity: Activity,
        diameter: Number,
        dim: int,
        potential: Potential | None = None,
        *,
        order: int | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        diameter: Number,
        dim: int,
        potential: Potential | None = None,
        order: int | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        diameter: Number = REQUIRED,
        dim: int = REQUIRED,
        potential: Potential | None = None,
        *,
        order: int | None = None,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(
            activity, eps, diameter=diameter, dim=dim, potential=potential, order=order
        )

    @classmethod
    def axes(cls, diameter: Any, dim: Any) -> Axes:
        is_plane = arguments.integer("dim", dim, 2, 3, " for a Pair") == 2
        return [
            (GEOMETRIES["disk-outside" if is_plane else "sphere-outside"], {"radius": diameter})
        ]

    def _set_up(self) -> None:
        dynamics = self._particle_dynamics
        straight = dynamics.straight if isinstance(dynamics, Chiral) else dynamics
        if straight != GAUSSIAN:
            raise ValueError(f"a Pair needs Ornstein-Uhlenbeck particles, and not {dynamics.noun}")
        super()._set_up()
        assign(self, scalars=("second_virial",))

    def _set_activity(self, dimension: int, largest_eps: float) -> Fraction:
        """The `units` are those of the separation, whose friction is half a particle's."""
        eps = super()._set_activity(dimension, largest_eps)
        units = replace(
            self.units,
            length=self.units.length * math.sqrt(2),
            propulsion=self.units.propulsion / math.sqrt(2),
            diffusivity=self.units.diffusivity * 2,
        )
        assign(self, units=units)
        return eps

    def _checked_sizes(self, geometry: Geometry, given: Mapping[str, Any]) -> dict[str, Fraction]:
        if arguments.rational("diameter", self.diameter):
            return super()._checked_sizes(geometry, given)
        if self.potential is None:
            raise ValueError("particles of diameter 0 never meet: give a diameter, or a potential")
        if geometry.circles:  # The solve beside so small a core takes minutes.
            raise ValueError("particles with chirality need a hard core: give a diameter above 0")
        return {"radius": Fraction(0)}

    def _solver_axis(self, geometry: Geometry, sizes: Mapping[str, Fraction]) -> Axis:
        axis = super()._solver_axis(geometry, sizes)
        return axis if sizes["radius"] else axis._replace(sizes={"radius": _POINT_CORE})

    @cached_property
    def second_virial(self) -> float:
        """B in pressure / k_B T = (1 + eps^2) n + B n^2, at the number density n.

        It is an area, or a volume. The pressure is the force on a flat wall. With the chirality
        chi, eps^2 / (1 + chi^2) takes the place of eps^2.
        """
        return second_virial(self._solution)
