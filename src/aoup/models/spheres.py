"""Disks and spheres, in or around which the solution depends only on r."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, overload

from ..physics.geometries import GEOMETRIES
from ..support import arguments
from ..support.arguments import Number
from ..support.naming import public
from .fields.radial import RadialFields
from .frozen import assign
from .model import REQUIRED
from .particles import Activity
from .potential import Potential
from .product import Axes, Separable, Walled


@dataclass(frozen=True, init=False, repr=False)
class _RoundWall(RadialFields, Walled):
    """A disk and a sphere differ only in their descriptions."""

    activity: Activity
    radius: float
    side: str = "inside"
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)

    _shape: ClassVar[str]  # as its descriptions' names begin

    @overload
    def __init__(
        self,
        activity: Activity,
        radius: Number,
        side: str = "inside",
        order: int | None = None,
        *,
        potential: Potential | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        radius: Number,
        side: str = "inside",
        order: int | None = None,
        potential: Potential | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        radius: Number = REQUIRED,
        side: str = "inside",
        order: int | None = None,
        *,
        potential: Potential | None = None,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, radius=radius, side=side, order=order, potential=potential)

    @classmethod
    def axes(cls, radius: Any, side: object = "inside") -> Axes:
        if not isinstance(side, str) or side not in ("inside", "outside"):
            raise ValueError(f"side must be 'inside' or 'outside', got {side!r}")
        return [(GEOMETRIES[f"{cls._shape}-{side}"], {"radius": radius})]


@public
@dataclass(frozen=True, init=False, repr=False)
class Disk(_RoundWall):
    """One side of a circular wall; for a particle in three dimensions, of a cylinder.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    radius : float
        Of the wall: in lambda, or in the particle's units.
    side : {"inside", "outside"}
        Where the fluid is. Densities are relative to the mean inside, and to the bulk's outside.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    potential : Potential, optional
        An energy in front of each wall, which makes it soft. It takes no `order`.

    Examples
    --------
    >>> print(aoup.Disk(1, radius=2).density([0, 2]).round(3))
    [0.721 1.527]
    """

    _shape = "disk"


@public
@dataclass(frozen=True, init=False, repr=False)
class Sphere(_RoundWall):
    """One side of a reflecting sphere.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    radius : float
        Of the wall: in lambda, or in the particle's units.
    side : {"inside", "outside"}
        Where the fluid is. Densities are relative to the mean inside, and to the bulk's outside.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    potential : Potential, optional
        An energy in front of each wall, which makes it soft. It takes no `order`.

    Examples
    --------
    >>> round(aoup.Sphere(1, radius=2, side="outside").pressure, 3)
    1.395
    """

    _shape = "sphere"


@public
@dataclass(frozen=True, init=False, repr=False)
class AbsorbingSphere(RadialFields, Separable):
    """The fluid around a sink. Densities are relative to the bulk's.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    radius : float
        Of the sink: in lambda, or in the particle's units.
    reactivity : float
        On the surface, J_r = -reactivity * rho for every propulsion. In D / lambda, or in the
        particle's units. The default absorbs every particle that arrives.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.

    Examples
    --------
    >>> round(aoup.AbsorbingSphere(0, radius=1).capture_rate, 6)  # 4 pi R
    12.566371
    """

    activity: Activity
    radius: float
    reactivity: float = math.inf
    order: int | None = None

    @overload
    def __init__(
        self,
        activity: Activity,
        radius: Number,
        reactivity: Number = math.inf,
        order: int | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        radius: Number,
        reactivity: Number = math.inf,
        order: int | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        radius: Number = REQUIRED,
        reactivity: Number = math.inf,
        order: int | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, radius=radius, reactivity=reactivity, order=order)

    @classmethod
    def axes(cls, radius: Any, reactivity: Any = math.inf) -> Axes:
        if arguments.is_infinite(reactivity):
            return [(GEOMETRIES["absorbing-sphere"], {"radius": radius})]
        return [(GEOMETRIES["reactive-sphere"], {"radius": radius, "reactivity": reactivity})]

    def _set_up(self) -> None:
        super()._set_up()
        if self._axes[0].sizes.get("reactivity") == 0:
            # It is solved as a reflecting sphere, whose mean propulsion needs no table of its own.
            reflecting = GEOMETRIES["sphere-outside"].moved_by(self.propulsion)
            sizes = self._checked_sizes(reflecting, {"radius": self.radius})
            assign(self, _axes=(self._solver_axis(reflecting, sizes),))

    @cached_property
    def capture_rate(self) -> float:
        """Particles absorbed in unit time, per bulk density: in D lambda, given eps."""
        return self._solution.scalar("capture_rate") if self._axes[0].geometry.absorbs else 0.0
