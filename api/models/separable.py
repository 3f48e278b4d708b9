"""The separable geometries.

`activity` is eps, and then everything is dimensionless; or a `Particle`, and then sizes,
coordinates and results are in its units. `order=N` gives the Taylor polynomial through eps**N,
and `order=None` the converged steady state.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..codegen.geometries import BULK, GEOMETRIES, Geometry
from ..support import arguments
from .model import GaussianModel
from .particles import Activity
from .product import Separable


class _Walled(Separable, GaussianModel):
    @cached_property
    def pressure(self) -> float:
        """The mechanical pressure on the boundary, per reference density."""
        return self._scalar("pressure")


@dataclass(frozen=True)
class Wall(_Walled):
    """One flat wall, with the fluid at x >= 0. Densities are relative to the bulk's."""

    activity: Activity
    order: int | None = None

    def _describe(self) -> None:
        self._place(self.activity, self.order, [(GEOMETRIES["wall"], {})])

    @cached_property
    def excess(self) -> float:
        """The integral of density - 1."""
        return self._scalar("excess")


@dataclass(frozen=True)
class TwoWalls(_Walled):
    """A slit |x| <= half_width. Densities are relative to the mean."""

    activity: Activity
    half_width: float
    order: int | None = None

    def _describe(self) -> None:
        self._place(
            self.activity, self.order, [(GEOMETRIES["two-walls"], {"half_width": self.half_width})]
        )


@dataclass(frozen=True)
class Ramp(_Walled):
    """A constant force that pushes back from x < 0, or with `half_width` from |x| > half_width.

    Densities are relative to the bulk's, or with two ramps to N / (2 half_width).
    """

    activity: Activity
    force: float
    half_width: float | None = None
    order: int | None = None

    def _describe(self) -> None:
        name, sizes = "ramp", dict[str, object](force=self.force)
        if self.half_width is not None:
            name, sizes["half_width"] = "two-ramps", self.half_width
        self._place(self.activity, self.order, [(GEOMETRIES[name], sizes)])


@dataclass(frozen=True)
class Corner(Separable, GaussianModel):
    """A right-angled corner, with the fluid at x, y >= 0."""

    activity: Activity
    order: int | None = None

    def _describe(self) -> None:
        self._place(self.activity, self.order, [(GEOMETRIES["wall"], {})] * 2)


@dataclass(frozen=True)
class Box(Separable, GaussianModel):
    """A box about the origin, of two or three `half_widths`. With `inf` among them, a channel."""

    activity: Activity
    half_widths: Sequence[float]
    order: int | None = None

    def _describe(self) -> None:
        self._set(half_widths=arguments.sides("half_widths", self.half_widths))
        axes: list[tuple[Geometry, dict[str, object]]] = [
            (
                (BULK, {})
                if arguments.is_infinite(width)
                else (GEOMETRIES["two-walls"], {"half_width": width})
            )
            for width in self.half_widths
        ]
        self._place(self.activity, self.order, axes, {"half_width": "each of half_widths"})
        self._set(scalars=("pressure",))

    @cached_property
    def pressure(self) -> tuple[float, ...]:
        """For each axis, the mean pressure on its walls; on an open axis, that on a distant one."""
        swim = self.eps**2 if self.order is None or self.order >= 2 else 0
        return tuple(
            (1 + swim) * self.units.energy if axis.geometry is BULK else self._scalar("pressure", k)
            for k, axis in enumerate(self._axes)
        )


@dataclass(frozen=True)
class _Round(_Walled):
    activity: Activity
    radius: float
    side: str = "inside"
    order: int | None = None

    def _place_round(self, shape: str) -> None:
        if not isinstance(self.side, str) or self.side not in ("inside", "outside"):
            raise ValueError(f"side must be 'inside' or 'outside', got {self.side!r}")
        self._place(
            self.activity,
            self.order,
            [(GEOMETRIES[f"{shape}-{self.side}"], {"radius": self.radius})],
        )


@dataclass(frozen=True)
class Disk(_Round):
    """The inside or the outside of a circular wall; in three dimensions, of a cylinder."""

    def _describe(self) -> None:
        self._place_round("disk")


@dataclass(frozen=True)
class Sphere(_Round):
    """The inside or the outside of a reflecting sphere."""

    def _describe(self) -> None:
        self._place_round("sphere")


@dataclass(frozen=True)
class AbsorbingSphere(Separable, GaussianModel):
    """The fluid around a sink, on which J_r = -reactivity * rho for every propulsion."""

    activity: Activity
    radius: float
    reactivity: float = math.inf
    order: int | None = None

    def _describe(self) -> None:
        name, sizes = "absorbing-sphere", dict[str, object](radius=self.radius)
        if not arguments.is_infinite(self.reactivity):
            name, sizes["reactivity"] = "reactive-sphere", self.reactivity
            if not arguments.rational("reactivity", self.reactivity):
                name, sizes = "sphere-outside", {"radius": self.radius}
        self._place(self.activity, self.order, [(GEOMETRIES[name], sizes)])
        self._set(scalars=("capture_rate",))

    @cached_property
    def capture_rate(self) -> float:
        """Particles absorbed in unit time, per bulk density."""
        return self._scalar("capture_rate") if self._axes[0].geometry.absorbs else 0.0
