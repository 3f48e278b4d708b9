"""Corners and boxes: flat walls at right angles.

The Ornstein-Uhlenbeck particle's components move independently, so its solution is a product of
those at flat walls. A swimmer's direction couples the axes, and it needs finite elements.
"""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, cast, overload

from ..physics.geometries import BULK, GEOMETRIES, Geometry
from ..support import arguments
from ..support.arguments import Number
from ..support.errors import warn
from ..support.naming import public
from .fields.box import BoxFields
from .fields.plane import PlaneFields
from .frozen import assign
from .meshed import Meshed
from .model import REQUIRED
from .particles import Activity
from .product import Axes, Separable

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.grading import Grading
    from ..solve.shapes.solution import ShapeSolution


class _RightAngled(Separable, Meshed):
    """A product of axes if the particle allows it, and otherwise a mesh."""

    @abstractmethod
    def _mesh(self, grading: Grading) -> Cells: ...

    def _set_up(self) -> None:
        axes = self.axes(**self.parameters)
        dynamics = self._particle_dynamics
        couples_the_axes = not dynamics.separates(dimension=1, axes=2)
        assign(self, needs_a_mesh=len(axes) == 2 and couples_the_axes)
        if self.needs_a_mesh:
            self._set_activity_on_a_mesh()
            self._set_axes(axes, dynamics)
        else:
            super()._set_up()  # which refuses a swimmer with three axes

    def _solve(self, **settings: Any) -> Any:
        if self.needs_a_mesh:
            return self._solve_on(self._mesh, **settings)
        solution = super()._solve(**settings)
        if self.tolerance is not None and self.order is None:
            promised = len(self._axes) * solution.promise.tolerance  # A product adds the errors.
            if promised > self.tolerance:
                warn(f"{self!r} is solved without a mesh, and promises only {promised:g}")
        return solution


@public
@dataclass(frozen=True, init=False, repr=False)
class Corner(PlaneFields, _RightAngled):
    """A right-angled corner, with the fluid at x, y >= 0. Densities are relative to the bulk's.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> print(f"{aoup.Corner(1).density(0, 0):.6f}")
    4.000000
    """

    activity: Activity
    order: int | None = None
    tolerance: float | None = None

    @overload
    def __init__(
        self, activity: Activity, order: int | None = None, tolerance: Number | None = None
    ) -> None: ...
    @overload
    def __init__(
        self, *, eps: Activity, order: int | None = None, tolerance: Number | None = None
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, order=order, tolerance=tolerance)

    @classmethod
    def axes(cls) -> Axes:
        return [(GEOMETRIES["corner"].axis, {})] * 2

    def _mesh(self, grading: Grading) -> Cells:
        from ..solve.shapes.layouts import corner

        return corner(grading)


@public
@dataclass(frozen=True, init=False, repr=False)
class Box(BoxFields, _RightAngled):
    """A box about the origin, which may have open sides. Densities are relative to the mean.

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    half_widths : sequence of float
        For x, y and perhaps z, with `inf` for an open side: in lambda, or in the particle's units.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> [round(each, 6) for each in aoup.Box(1, half_widths=(1, float("inf"))).pressure]
    [1.325969, 2.0]
    """

    activity: Activity
    half_widths: tuple[float, ...]
    order: int | None = None
    tolerance: float | None = None

    _size_name = "each of half_widths"

    @overload
    def __init__(
        self,
        activity: Activity,
        half_widths: Iterable[Number],
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        half_widths: Iterable[Number],
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        half_widths: Iterable[Number] = REQUIRED,
        order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, half_widths=half_widths, order=order, tolerance=tolerance)

    @classmethod
    def axes(cls, half_widths: Any = (None, None)) -> Axes:
        axes: list[tuple[Geometry, dict[str, Any]]] = []
        for half_width in arguments.sides("half_widths", half_widths):
            if arguments.is_infinite(half_width):
                axes.append((BULK, {}))
            else:
                axes.append((GEOMETRIES["two-walls"], {"half_width": half_width}))
        return axes

    def _set_up(self) -> None:
        assign(self, half_widths=arguments.sides("half_widths", self.half_widths))
        super()._set_up()
        assign(self, scalars=("pressure",))

    def _mesh(self, grading: Grading) -> Cells:
        from ..solve.shapes.layouts import box

        along_x, along_y = [float(axis.sizes.get("half_width", math.inf)) for axis in self._axes]
        return box((along_x, along_y), grading)

    @cached_property
    def pressure(self) -> tuple[float, ...]:
        """For each axis, the mean pressure on its walls; on an open axis, that on a distant one."""
        return tuple(self._pressure_along(axis) for axis in range(len(self._axes)))

    def _pressure_along(self, axis: int) -> float:
        if not self._axes[axis].sizes:
            # A single wall feels exactly 1 + eps^2, and a series has the second term from order 2.
            swim_pressure = self.eps**2 if self.order is None or self.order >= 2 else 0
            return (1 + swim_pressure) * self.units.energy
        if self.needs_a_mesh:
            # The mesh's sides run anticlockwise from the bottom: 1 faces x, and 2 faces y.
            return cast("ShapeSolution", self._solution).pressure(wall=0, side=1 + axis)
        return float(self._solution.scalar("pressure", axis))
