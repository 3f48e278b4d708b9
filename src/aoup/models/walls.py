"""Flat walls and ramps, in front of which the solution depends only on x."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, overload

from ..physics.geometries import GEOMETRIES, Geometry
from ..support import arguments
from ..support.arguments import Number
from ..support.errors import UndefinedError
from ..support.naming import public
from .fields.line import LinePhaseSpace
from .model import REQUIRED
from .particles import Activity
from .potential import Potential
from .product import Axes, Walled


def _under_gravity(geometry: Geometry, sizes: dict[str, Any], gravity: Any) -> Axes:
    """The one axis of a wall or a slit. A weight of 0 is none."""
    if gravity is None or not arguments.rational("gravity", gravity):
        return [(geometry, sizes)]
    return [(geometry.with_gravity(), {**sizes, "gravity": gravity})]


@public
@dataclass(frozen=True, init=False, repr=False)
class Wall(LinePhaseSpace, Walled):
    """One flat wall, with the fluid at x >= 0. Densities are relative to the bulk's.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    potential : Potential, optional
        An energy in front of each wall, which makes it soft. It takes no `order`.
    gravity : float, optional
        A particle's weight, which pulls it to the wall: in k_B T / lambda, or in the particle's
        units. There is then no bulk, and the density has the integral 1.

    Examples
    --------
    >>> print(f"{aoup.Wall(eps=2).density(x=0):.6f}")
    5.000000
    """

    activity: Activity
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)
    gravity: float | None = field(default=None, kw_only=True)

    @overload
    def __init__(
        self,
        activity: Activity,
        order: int | None = None,
        *,
        potential: Potential | None = None,
        gravity: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        order: int | None = None,
        potential: Potential | None = None,
        gravity: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        order: int | None = None,
        *,
        potential: Potential | None = None,
        gravity: Number | None = None,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, order=order, potential=potential, gravity=gravity)

    @classmethod
    def axes(cls, gravity: Any = None) -> Axes:
        return _under_gravity(GEOMETRIES["wall"], {}, gravity)

    @cached_property
    def excess(self) -> float:
        """The integral of density - 1: a length."""
        if "excess" not in self.scalars:
            raise UndefinedError("under gravity there is no bulk, and so no excess over it")
        return self._solution.scalar("excess")


@public
@dataclass(frozen=True, init=False, repr=False)
class TwoWalls(LinePhaseSpace, Walled):
    """A slit from x = -half_width to half_width. Densities are relative to the mean.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    half_width : float
        Half the distance between the walls: in lambda, or in the particle's units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    potential : Potential, optional
        An energy in front of each wall, which makes it soft. It takes no `order`.
    gravity : float, optional
        A particle's weight, which pulls it towards -x: in k_B T / lambda, or in the particle's
        units. It may be negative.

    Examples
    --------
    >>> round(aoup.TwoWalls(1, half_width=1).pressure, 6)
    1.325969
    """

    activity: Activity
    half_width: float
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)
    gravity: float | None = field(default=None, kw_only=True)

    @overload
    def __init__(
        self,
        activity: Activity,
        half_width: Number,
        order: int | None = None,
        *,
        potential: Potential | None = None,
        gravity: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        half_width: Number,
        order: int | None = None,
        potential: Potential | None = None,
        gravity: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        half_width: Number = REQUIRED,
        order: int | None = None,
        *,
        potential: Potential | None = None,
        gravity: Number | None = None,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(
            activity, eps, half_width=half_width, order=order, potential=potential, gravity=gravity
        )

    @classmethod
    def axes(cls, half_width: Any, gravity: Any = None) -> Axes:
        return _under_gravity(GEOMETRIES["two-walls"], {"half_width": half_width}, gravity)

    @cached_property
    def lower_pressure(self) -> float:
        """The pressure on the wall at x = -half_width, in the unit of `pressure`."""
        return self._solution.scalar("lower_pressure")

    @cached_property
    def upper_pressure(self) -> float:
        """The pressure on the wall at x = half_width, in the unit of `pressure`."""
        return self._solution.scalar("upper_pressure")

    @property
    def pressures(self) -> tuple[float, float]:
        """`lower_pressure` and `upper_pressure`. They differ by the weight of all the particles."""
        return self.lower_pressure, self.upper_pressure


@public
@dataclass(frozen=True, init=False, repr=False)
class Ramp(LinePhaseSpace, Walled):
    """A constant force that pushes back from x < 0, or from beyond both x = +-half_width.

    Densities are relative to the bulk's, or with two ramps to N / (2 half_width).

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    force : float
        In k_B T / lambda, or in the particle's units.
    half_width : float, optional
        Half the distance between two ramps: in lambda, or in the particle's units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.

    Examples
    --------
    >>> round(aoup.Ramp(0.5, force=3).pressure, 6)
    1.25
    """

    activity: Activity
    force: float
    half_width: float | None = None
    order: int | None = None

    @overload
    def __init__(
        self,
        activity: Activity,
        force: Number,
        half_width: Number | None = None,
        order: int | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        force: Number,
        half_width: Number | None = None,
        order: int | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        force: Number = REQUIRED,
        half_width: Number | None = None,
        order: int | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, force=force, half_width=half_width, order=order)

    @classmethod
    def axes(cls, force: Any, half_width: Any = None) -> Axes:
        if half_width is None:
            return [(GEOMETRIES["ramp"], {"force": force})]
        return [(GEOMETRIES["two-ramps"], {"force": force, "half_width": half_width})]
