"""Models that are products of one-coordinate solutions."""

import math
from abc import abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from ..physics.geometries import GEOMETRIES, LARGEST_SIZE, SIZES, Geometry
from ..solve.domains import Ball, Domain, Interval, Product
from ..solve.engine.elements.tabulation import largest_eps
from ..solve.engine.survey import Landscape
from ..solve.separable import Axis, SeparableSolution
from ..support import arguments
from . import energy_units
from .model import Model
from .potential import Potential, require_potential

Axes = Sequence[tuple[Geometry, Mapping[str, Any]]]


def highest_order(axes: Axes) -> int:
    return axes[0][0].max_order if len(axes) == 1 else GEOMETRIES["corner"].max_order


class Separable(Model):
    potential: Potential | None = None
    _solution: SeparableSolution
    _axes: Sequence[Axis]
    _exact_eps: Fraction
    _remedy = "; use order=None"
    _size_name = ""  # where the caller's name for a size is not the geometry's

    @classmethod
    @abstractmethod
    def axes(cls, *parameters: Any, **named: Any) -> Axes:
        """For these `parameters`, each axis's geometry and its sizes, which are not yet checked."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.potential is not None:
            energy_units.warn_of_the_default_friction(self.potential, self.activity)

    def _describe(self) -> None:
        sizes = {name: value for name, value in self.parameters.items() if name != "potential"}
        self._place(self.axes(**sizes))

    def _place(self, axes: Axes) -> None:
        """Check the activity, the order and the sizes, and set the axes and the domain."""
        axes = [(geometry.moved_by(self._dynamics, len(axes)), sizes) for geometry, sizes in axes]
        first = axes[0][0]
        soft = self.potential is not None
        eps = self._begin(
            first.dimension * len(axes), largest_eps(first) if soft else first.largest_eps
        )
        if soft and self.order is not None:
            raise ValueError("a potential has no series in eps: leave out the order")
        if self.order is not None:
            context = f" (or None) for {type(self).__name__}"
            self._set(order=arguments.integer("order", self.order, 0, highest_order(axes), context))
        placed, sides = zip(*(self._axis(*axis) for axis in axes), strict=True)
        self._set(_axes=placed, _exact_eps=eps, scalars=first.scalars if len(axes) == 1 else ())
        self._inhabit(sides[0] if len(axes) == 1 else Product(sides), first.propulsion)

    def _axis(self, geometry: Geometry, given: Mapping[str, Any]) -> tuple[Axis, Domain]:
        """One axis for the solver, which is dimensionless, and its domain in the caller's units."""
        dimensionless, in_units = {}, {}
        for name, value in given.items():
            size = SIZES[name]
            unit = self.units[size.unit]
            limits = size.lowest * unit, size.highest * unit
            exact = arguments.bounded(self._size_name or name, value, *limits)
            in_units[name] = float(exact)
            dimensionless[name] = Fraction(in_units[name] / unit) if self.units.physical else exact
        origin = in_units.get(geometry.position or "", 0.0)
        landscape = None if self.potential is None else self._landscape(geometry, origin)
        axis = Axis(geometry, dimensionless, origin, landscape)
        if geometry.dimension > 1:
            reactivity = in_units.get("reactivity", math.inf) if geometry.absorbs else None
            return axis, Ball(
                origin, geometry.dimension, geometry.closed, reactivity, landscape=landscape
            )
        low, high = (-origin, origin) if geometry.closed else (0.0, math.inf)
        drift = in_units.get("force", 0.0) * self.units.diffusivity / self.units.energy
        tail = (1 + self.eps**2) * self.units.diffusivity / drift if drift else 0.0
        return axis, Interval(
            low if geometry.conditions else -math.inf, high, drift, tail, landscape
        )

    def _landscape(self, geometry: Geometry, origin: float) -> Landscape:
        """The potential in k_B T and lambda, checked against the geometry and the particle."""
        potential = require_potential(self.potential)
        length = self.units.length
        thermal_energy = self.units.energy
        arguments.bounded(
            "the potential's cutoff", potential.cutoff, 1e-6 * length, LARGEST_SIZE * length
        )
        if geometry.closed and geometry.dimension > 1 and potential.cutoff > origin:
            raise ValueError(
                f"the potential's cutoff, {potential.cutoff:g}, exceeds the radius, {origin:g}"
            )
        energy_units.require_solvable(potential, self.units)
        marginal = geometry.propulsion.marginal(1.0)
        assert marginal
        return Landscape(
            lambda distance: potential(distance * length) / thermal_energy,
            potential.cutoff / length,
            centre=origin / length if geometry.closed else math.inf,
            dimension=geometry.dimension,
            facing=geometry.mirrored,
            eps=self.eps,
            push=2 * self.eps * marginal.reach,
            length=length,
            note_on_units=energy_units.note_on(self.units),
        )

    def _solve(self, **settings: Any) -> SeparableSolution:
        return SeparableSolution(axes=self._axes, exact_eps=self._exact_eps, **settings)
