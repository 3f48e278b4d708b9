"""Models that are products of one-coordinate profiles, evaluated by the tabulated kernel."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..codegen.assembly import assemble
from ..codegen.derive.expansion import Expansion
from ..codegen.derive.scalars import scalar_names
from ..codegen.geometries import (
    BULK,
    GEOMETRIES,
    LARGEST_REACTIVITY,
    LARGEST_SIZE,
    SMALLEST_SIZE,
    Geometry,
)
from ..codegen.quantities import field_names
from ..generated import tabulated
from ..solve.axis import ConvergedProfiles, Profiles, SeriesProfiles
from ..solve.direct.steady_state import max_eps, promised
from ..solve.tables import RoughProfileError
from ..support import arguments
from ..support.errors import warn
from .model import Evaluator, Model
from .particles import Activity, Units

_ROUNDING = 4 * np.finfo(float).eps
_BETWEEN_POINTS = 1.25  # how far an error may rise above its largest value on a grid
_FAINT = 1e-3  # a density by which a table's rounding cannot be divided


class Axis(NamedTuple):
    geometry: Geometry
    sizes: dict[str, Fraction]  # dimensionless
    origin: float  # the boundary's position, exactly as the caller gave it


class _Bounds(NamedTuple):
    """`aoup_axis` of the kernel."""

    origin: float
    direction: float
    lowest: float
    highest: float
    mirrored: bool


def _bounds(axis: Axis, units: Units) -> _Bounds:
    geometry = axis.geometry
    endless = len(geometry.regions) > 1 or geometry is BULK
    lowest = -math.inf if endless else -_ROUNDING * (axis.origin or units.length)
    highest = axis.origin if geometry.closed else math.inf
    return _Bounds(axis.origin, geometry.regions[0].direction, lowest, highest, geometry.mirrored)


class Separable(Model):
    _axes: Sequence[Axis]
    _order: int | None
    _profiles: Sequence[Profiles]
    _remedy = "; use order=None"

    def _place(
        self,
        activity: Activity,
        order: object,
        axes: Sequence[tuple[Geometry, dict[str, object]]],
        names: dict[str, str] | None = None,
    ) -> None:
        """`axes` holds the caller's sizes. `names` maps them to the caller's argument names."""
        first = axes[0][0]
        limit = 1e4 if first.two_state else max_eps(first)
        eps = self._begin(activity, first.dimension * len(axes), limit)
        if order is not None:
            highest = first.max_order if len(axes) == 1 else GEOMETRIES["corner"].max_order
            order = arguments.integer(
                "order", order, 0, highest, f" (or None) for {type(self).__name__}"
            )
        placed = [self._axis(geometry, sizes, names or {}) for geometry, sizes in axes]
        coordinates = first.coordinates if len(axes) == 1 else tuple("xyz"[: len(axes)])
        made: dict[object, Profiles] = {}
        for axis in placed:
            made.setdefault(repr(axis), _profiles(axis, eps, order, len(axes) > 1))
        self._set(
            _axes=placed,
            _order=order,
            _profiles=[made[repr(axis)] for axis in placed],
            coordinates=coordinates,
            propulsions=(
                first.propulsions if len(axes) == 1 else tuple(f"eta_{x}" for x in coordinates)
            ),
            fields=(*field_names(first), "mean_propulsion"),
            scalars=scalar_names(first) if len(axes) == 1 else (),
        )

    def _axis(self, geometry: Geometry, given: dict[str, object], names: dict[str, str]) -> Axis:
        sizes, origin = {}, 0.0
        for size, value in given.items():
            unit = self.units[size]
            lowest, highest = (
                (0.0, LARGEST_REACTIVITY) if size == "reactivity" else (SMALLEST_SIZE, LARGEST_SIZE)
            )
            exact = arguments.bounded(names.get(size, size), value, lowest * unit, highest * unit)
            sizes[size] = Fraction(float(exact) / unit) if self.units.physical else exact
            if size == geometry.position:
                origin = float(exact)
        return Axis(geometry, sizes, origin)

    def _prepare(self, field: str) -> Evaluator:
        ufunc = self._evaluator(field, self._profiles)
        if field != "mean_propulsion" or not any("force" in axis.sizes for axis in self._axes):
            return ufunc
        quotient = self._is_quotient(self._profiles)

        def reporting(*at: Any, **out: Any) -> Any:
            density = np.asarray(self.density(*at))
            found = ufunc(*at, **out)
            lost = np.isnan(np.asarray(found if len(at) > 1 else [found])).any(axis=0)
            if np.any((lost & ~np.isnan(density)) | (quotient & (np.abs(density) < _FAINT))):
                warn(f"mean_propulsion of {self!r} is not resolved deep in the ramp")
            return found

        deepest = ufunc(*[-math.inf] * len(self._axes))
        return reporting if quotient or np.isnan(deepest).any() else ufunc

    def _evaluator(self, field: str, profiles: Sequence[Profiles], quiet: bool = False) -> np.ufunc:
        first, units = self._axes[0].geometry, self.units
        assembly = assemble(
            "ratio" if field == "mean_propulsion" and not self._is_quotient(profiles) else field,
            len(profiles),
            first.dimension,
            lambda axis, name: profiles[axis][name][:2],
            (self._order or 0) if len(profiles) > 1 else 0,
        )
        # A Taylor polynomial may be negative, and is then given as it is.
        if self._order is None and field in ("density", "distribution", "populations"):
            assembly = assembly._replace(nonnegative=True)
        # A distribution is per volume of propulsion.
        per_axis = units.propulsion**-first.dimension if assembly.propulsions else 1.0
        tables = []
        for factor in assembly.factors:
            found = profiles[factor.axis][factor.name]
            tables.append(found.table.rescaled(units.length, units[factor.name] * per_axis))
            if found.defect > promised(first, self.eps) and not quiet:
                warn(f"{field} of {self!r} is accurate only to about {found.defect:.0e}")
        bounds = [_bounds(axis, units) for axis in self._axes]
        per_propulsion = 1 / units.propulsion if assembly.propulsions else 1.0
        return tabulated.ufunc(field, assembly, bounds, tables, per_propulsion)

    def _is_quotient(self, profiles: Sequence[Profiles]) -> bool:
        """Whether the mean propulsion is the quotient of two tables, and not a table of its own.

        It needs its own where the density vanishes. A product cut at an order has no such table.
        """
        vanishes = any(own.geometry.absorbs or len(own.geometry.regions) > 1 for own in profiles)
        if not vanishes or (len(profiles) > 1 and self._order is not None):
            return True
        try:
            for own in profiles:
                own["ratio"]
        except RoughProfileError:
            if self._order is None:
                raise
            warn(f"the truncated density of {self!r} passes through zero")
            return True
        return False

    def _scalar(self, name: str, axis: int = 0) -> float:
        return self._profiles[axis].scalar(name) * self.units[name]

    @cached_property
    def error_estimate(self) -> float:
        """The estimated largest error of `density`, against the true steady state.

        It is the largest difference from a direct solve at a finer resolution, on a graded grid.
        """
        grid = np.ix_(*(self._grid(axis) for axis in self._axes))
        density = self.density(*grid)
        rounding = 2e-15 * len(self._axes) * float(np.abs(density).max())
        if self._axes[0].geometry.two_state or not self.eps:
            return rounding
        converged = self._evaluator("density", self._finer, quiet=True)
        return _BETWEEN_POINTS * float(np.abs(density - converged(*grid)).max()) + rounding

    @cached_property
    def _finer(self) -> list[Profiles]:
        return [_profiles(axis, Fraction(self.eps), None, False, margin=100) for axis in self._axes]

    def _grid(self, axis: Axis) -> np.ndarray:
        count = 400 if len(self._axes) == 1 else 60
        found = []
        for region in axis.geometry.regions:
            origin = axis.origin / self.units.length
            shortest, longest = 0.02 / (1 + self.eps), 50 * (1 + self.eps)
            if region.push:
                force = float(axis.sizes["force"])
                shortest, longest = shortest / max(1, force), longest * (1 + self.eps) / force
            elif region.side == "inside":
                shortest, longest = min(shortest, origin / 50), origin
            elif origin:
                shortest, longest = min(shortest, origin / 50), longest + 20 * origin
            distances = np.r_[0, np.geomspace(shortest, longest, count)] * self.units.length
            points = axis.origin + region.direction * distances
            found.append(np.abs(points) if region.side == "inside" else points)
        return np.concatenate(found)


def _profiles(
    axis: Axis, eps: Fraction, order: int | None, by_order: bool, margin: float = 1
) -> Profiles:
    geometry = axis.geometry
    if order is None and not geometry.two_state:
        if eps and geometry is not BULK:
            sizes = {name: float(size) for name, size in axis.sizes.items()}
            return ConvergedProfiles(geometry.axis, sizes, float(eps), margin)
        # Here the series ends at once: only the bulk's own current is of first order.
        order, by_order = 1, False
    return SeriesProfiles(Expansion.of(geometry, axis.sizes, order, eps), by_order)
