"""The separable geometries."""

import math
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast

from ..physics.geometries import BULK, GEOMETRIES
from ..solve.domains import Product
from ..support import arguments
from .meshed import Meshed
from .model import PhaseSpaceModel
from .particles import Activity
from .potential import Potential
from .product import Axes, Separable
from .publishing import public_model

if TYPE_CHECKING:
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.grading import Grading
    from ..solve.shapes.solution import ShapeSolution


class Walled(Separable):
    """A geometry with one boundary, on which the particles push."""

    @cached_property
    def pressure(self) -> float:
        """The force on the boundary per area and per reference density: in k_B T, given eps."""
        return self._solution.scalar("pressure")


@public_model
@dataclass(frozen=True, repr=False)
class Wall(Walled, PhaseSpaceModel):
    """One flat wall, with the fluid at x >= 0. Densities are relative to the bulk's.

    Parameters
    ----------
    {activity}
    {order}
    {potential}

    Examples
    --------
    >>> print(f"{aoup.Wall(eps=2).density(x=0):.6f}")
    5.000000
    """

    activity: Activity
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)

    @classmethod
    def axes(cls) -> Axes:
        return [(GEOMETRIES["wall"], {})]

    @cached_property
    def excess(self) -> float:
        """The integral of density - 1: a length."""
        return self._solution.scalar("excess")


@public_model
@dataclass(frozen=True, repr=False)
class TwoWalls(Walled, PhaseSpaceModel):
    """A slit from x = -half_width to half_width. Densities are relative to the mean.

    Parameters
    ----------
    {activity}
    half_width : float
        Half the distance between the walls: {length}
    {order}
    {potential}

    Examples
    --------
    >>> round(aoup.TwoWalls(1, half_width=1).pressure, 6)
    1.325969
    """

    activity: Activity
    half_width: float
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)

    @classmethod
    def axes(cls, half_width: Any) -> Axes:
        return [(GEOMETRIES["two-walls"], {"half_width": half_width})]


@public_model
@dataclass(frozen=True)
class Ramp(Walled, PhaseSpaceModel):
    """A constant force that pushes back from x < 0, or from beyond both x = +-half_width.

    Densities are relative to the bulk's, or with two ramps to N / (2 half_width).

    Parameters
    ----------
    {activity}
    force : float
        In k_B T / lambda, or in the particle's units.
    half_width : float, optional
        Half the distance between two ramps: {length}
    {order}

    Examples
    --------
    >>> round(aoup.Ramp(0.5, force=3).pressure, 6)
    1.25
    """

    activity: Activity
    force: float
    half_width: float | None = None
    order: int | None = None

    @classmethod
    def axes(cls, force: Any, half_width: Any = None) -> Axes:
        if half_width is None:
            return [(GEOMETRIES["ramp"], {"force": force})]
        return [(GEOMETRIES["two-ramps"], {"force": force, "half_width": half_width})]


class _Cartesian(Separable, Meshed):
    """A product of axes. A swimmer's direction couples them, so that it needs finite elements."""

    _meshed: bool

    @abstractmethod
    def _mesh(self, grading: "Grading") -> "Cells": ...

    def _place(self, axes: Axes) -> None:
        self._set(_meshed=len(axes) == 2 and not self._dynamics.separates(1, 2))
        if not self._meshed:
            return super()._place(axes)
        self._begin_meshed()
        placed, sides = zip(*(self._axis(*axis) for axis in axes), strict=True)
        self._set(_axes=placed)
        return self._inhabit(Product(sides), self._dynamics)

    def _solve(self, **settings: Any) -> Any:
        return (
            self._solve_on(self._mesh, **settings) if self._meshed else super()._solve(**settings)
        )


@public_model
@dataclass(frozen=True)
class Corner(_Cartesian):
    """A right-angled corner, with the fluid at x, y >= 0. Densities are relative to the bulk's.

    Parameters
    ----------
    {activity}
    {order}

    Examples
    --------
    >>> print(f"{aoup.Corner(1).density(0, 0):.6f}")
    4.000000
    """

    activity: Activity
    order: int | None = None

    coordinates, propulsions = ("x", "y"), ("eta_x", "eta_y")

    @classmethod
    def axes(cls) -> Axes:
        return [(GEOMETRIES["corner"].axis, {})] * 2

    def _mesh(self, grading: "Grading") -> "Cells":
        from ..solve.shapes.layouts import corner

        return corner(grading)


@public_model
@dataclass(frozen=True)
class Box(_Cartesian):
    """A box about the origin, or a channel. Densities are relative to the mean.

    Parameters
    ----------
    {activity}
    half_widths : sequence of float
        For x, y and perhaps z, with `inf` for an open side: {length}
    {order}

    Examples
    --------
    >>> [round(own, 6) for own in aoup.Box(1, half_widths=(1, float("inf"))).pressure]
    [1.325969, 2.0]
    """

    activity: Activity
    half_widths: Sequence[float]
    order: int | None = None

    coordinates, propulsions = ("x", "y", "z"), ("eta_x", "eta_y", "eta_z")
    _size_name = "each of half_widths"

    @classmethod
    def axes(cls, half_widths: Any = (None, None)) -> Axes:
        return [
            (BULK, {}) if arguments.is_infinite(own) else TwoWalls.axes(own)[0]
            for own in arguments.sides("half_widths", half_widths)
        ]

    def _describe(self) -> None:
        self._set(half_widths=arguments.sides("half_widths", self.half_widths))
        super()._describe()
        self._set(scalars=("pressure",))

    def _mesh(self, grading: "Grading") -> "Cells":
        from ..solve.shapes.layouts import box

        x, y = (float(axis.sizes.get("half_width", math.inf)) for axis in self._axes)
        return box((x, y), grading)

    def _pressure(self, axis: int) -> float:
        if not self._meshed:
            return float(self._solution.scalar("pressure", axis))
        return cast("ShapeSolution", self._solution).pressure(wall=0, side=1 + axis)

    @cached_property
    def pressure(self) -> tuple[float, ...]:
        """For each axis, the mean pressure on its walls; on an open axis, that on a distant one."""
        swim = self.eps**2 if self.order is None or self.order >= 2 else 0
        return tuple(
            self._pressure(k) if axis.sizes else (1 + swim) * self.units.energy
            for k, axis in enumerate(self._axes)
        )


@dataclass(frozen=True, repr=False)
class _Round(Walled, PhaseSpaceModel):
    activity: Activity
    radius: float
    side: str = "inside"
    order: int | None = None
    potential: Potential | None = field(default=None, kw_only=True)

    coordinates, propulsions = ("r",), ("eta_r", "eta_t")
    _shape = ""

    @classmethod
    def axes(cls, radius: Any, side: object = "inside") -> Axes:
        if not isinstance(side, str) or side not in ("inside", "outside"):
            raise ValueError(f"side must be 'inside' or 'outside', got {side!r}")
        return [(GEOMETRIES[f"{cls._shape}-{side}"], {"radius": radius})]


@public_model
@dataclass(frozen=True, repr=False)
class Disk(_Round):
    """One side of a circular wall; for a particle in three dimensions, of a cylinder.

    Parameters
    ----------
    {activity}
    {radius and side}
    {order}
    {potential}

    Examples
    --------
    >>> print(aoup.Disk(1, radius=2).density([0, 2]).round(3))
    [0.721 1.527]
    """

    _shape = "disk"


@public_model
@dataclass(frozen=True, repr=False)
class Sphere(_Round):
    """One side of a reflecting sphere.

    Parameters
    ----------
    {activity}
    {radius and side}
    {order}
    {potential}

    Examples
    --------
    >>> round(aoup.Sphere(1, radius=2, side="outside").pressure, 3)
    1.395
    """

    _shape = "sphere"


@public_model
@dataclass(frozen=True)
class AbsorbingSphere(Separable, PhaseSpaceModel):
    """The fluid around a sink. Densities are relative to the bulk's.

    Parameters
    ----------
    {activity}
    radius : float
        Of the sink: {length}
    reactivity : float
        On the surface, J_r = -reactivity * rho for every propulsion. In D / lambda, or in the
        particle's units. The default absorbs every particle that arrives.
    {order}

    Examples
    --------
    >>> round(aoup.AbsorbingSphere(0, radius=1).capture_rate, 6)  # 4 pi R
    12.566371
    """

    activity: Activity
    radius: float
    reactivity: float = math.inf
    order: int | None = None

    coordinates, propulsions = ("r",), ("eta_r", "eta_t")

    @classmethod
    def axes(cls, radius: Any, reactivity: Any = math.inf) -> Axes:
        if arguments.is_infinite(reactivity):
            return [(GEOMETRIES["absorbing-sphere"], {"radius": radius})]
        return [(GEOMETRIES["reactive-sphere"], {"radius": radius, "reactivity": reactivity})]

    def _describe(self) -> None:
        super()._describe()
        if self._axes[0].sizes.get("reactivity") == 0:
            # It is solved as a reflecting sphere, whose mean propulsion needs no table of its own.
            reflecting, sizes = Sphere.axes(self.radius, "outside")[0]
            self._set(_axes=[self._axis(reflecting.moved_by(self.propulsion), sizes)[0]])

    @cached_property
    def capture_rate(self) -> float:
        """Particles absorbed in unit time, per bulk density: in D lambda, given eps."""
        return self._solution.scalar("capture_rate") if self._axes[0].geometry.absorbs else 0.0
