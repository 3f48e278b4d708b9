"""Models that are products of one-coordinate solutions."""

import math
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from ..codegen.geometries import GEOMETRIES, SIZES, Geometry
from ..solve.domains import Ball, Domain, Interval, Product
from ..solve.separable import Axis, SeparableSolution
from ..support import arguments
from .model import Model

Axes = Sequence[tuple[Geometry, Mapping[str, Any]]]


def highest_order(axes: Axes) -> int:
    return axes[0][0].max_order if len(axes) == 1 else GEOMETRIES["corner"].max_order


class Separable(Model):
    _solution: SeparableSolution
    _axes: Sequence[Axis]
    _exact_eps: Fraction
    _remedy = "; use order=None"
    _size_name = ""  # where the caller's name for a size is not the geometry's

    @classmethod
    @abstractmethod
    def axes(cls, *parameters: Any, **named: Any) -> Axes:
        """For these `parameters`, each axis's geometry and its sizes, which are not yet checked."""

    def _describe(self) -> None:
        self._place(self.axes(**self.parameters))

    def _place(self, axes: Axes) -> None:
        axes = [(geometry.moved_by(self._dynamics, len(axes)), sizes) for geometry, sizes in axes]
        first = axes[0][0]
        eps = self._begin(first.dimension * len(axes), first.largest_eps)
        if self.order is not None:
            context = f" (or None) for {type(self).__name__}"
            self._set(order=arguments.integer("order", self.order, 0, highest_order(axes), context))
        placed, sides = zip(*(self._axis(*axis) for axis in axes), strict=True)
        self._set(_axes=placed, _exact_eps=eps, scalars=first.scalars if len(axes) == 1 else ())
        self._inhabit(sides[0] if len(axes) == 1 else Product(sides), first.propulsion)

    def _axis(self, geometry: Geometry, given: Mapping[str, Any]) -> tuple[Axis, Domain]:
        sizes, own = {}, {}
        for name, value in given.items():
            size, unit = SIZES[name], self.units[SIZES[name].unit]
            limits = size.lowest * unit, size.highest * unit
            exact = arguments.bounded(self._size_name or name, value, *limits)
            own[name] = float(exact)
            sizes[name] = Fraction(own[name] / unit) if self.units.physical else exact
        origin = own.get(geometry.position or "", 0.0)
        axis = Axis(geometry, sizes, origin)
        if geometry.dimension > 1:
            reactivity = own.get("reactivity", math.inf) if geometry.absorbs else None
            return axis, Ball(origin, geometry.dimension, geometry.closed, reactivity)
        low, high = (-origin, origin) if geometry.closed else (0.0, math.inf)
        drift = own.get("force", 0.0) * self.units.diffusivity / self.units.energy
        tail = (1 + self.eps**2) * self.units.diffusivity / drift if drift else 0.0
        return axis, Interval(low if geometry.conditions else -math.inf, high, drift, tail)

    def _solve(self, **settings: Any) -> SeparableSolution:
        return SeparableSolution(axes=self._axes, exact_eps=self._exact_eps, **settings)
