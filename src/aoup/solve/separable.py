"""A solution that is a product of one-coordinate solutions, for the tabulated kernel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..codegen.assembly import assemble
from ..kernels import tabulated
from ..physics.fields import DENSITY, SCALARS, TABLED_MEAN_PROPULSION, Field
from ..physics.geometries import Geometry
from ..physics.propulsion import Polynomials
from ..physics.solvable import require_usual_conditions
from ..support.errors import warn
from .engine.elements.method import DirectAxis
from .engine.elements.state import FAINT
from .engine.elements.tabulation import SoftAxis
from .engine.exponentials.method import FlatAxis
from .engine.survey import Landscape
from .profiles import AxisSolution
from .solution import Evaluator, Solution
from .tables import RoughProfileError

_ROUNDING = 4 * np.finfo(float).eps  # by which a point may lie beyond a wall
_BETWEEN_POINTS = 1.25  # how far an error may rise above its largest value on a grid
_REFINEMENT = 100  # of the tolerance, in a solution that another is compared with


class Axis(NamedTuple):
    geometry: Geometry
    sizes: dict[str, Fraction]  # dimensionless
    origin: float = 0.0  # the boundary's position, exactly as the caller gave it
    landscape: Landscape | None = None


class _Bounds(NamedTuple):
    """`aoup_axis` of the kernel."""

    origin: float
    direction: float
    lowest: float
    highest: float
    mirrored: bool


@dataclass(kw_only=True, eq=False)
class SeparableSolution(Solution):
    axes: Sequence[Axis]
    exact_eps: Fraction
    refinement: float = 1

    @cached_property
    def _solved(self) -> list[AxisSolution]:
        """Equal axes share one solution."""
        made = {repr(axis): self._solve(axis) for axis in self.axes}
        return [made[repr(axis)] for axis in self.axes]

    def _solve(self, axis: Axis) -> AxisSolution:
        geometry, order, by_order = axis.geometry, self.order, len(self.axes) > 1
        sizes = {name: float(size) for name, size in axis.sizes.items()}
        if axis.landscape:
            return SoftAxis(geometry, sizes, self.eps, self.refinement, axis.landscape)
        if order is None and not geometry.exactly_solved:
            require_usual_conditions(geometry)
            if self.eps and geometry.conditions:
                marginal = geometry.dimension == 1 and geometry.propulsion.marginal(self.eps)
                # In a ramp, its rounding would pass a weak activity's whole polarization.
                if marginal and not (geometry.soft and self.eps < 0.05):
                    return FlatAxis(
                        geometry.axis, sizes, self.eps, marginal, max(self.refinement, 1)
                    )
                return DirectAxis(geometry.axis, sizes, self.eps, self.refinement)
            # Here the series ends at once: only the bulk's own current is of first order.
            order, by_order = 1, False
        # Loaded only now, since a converged model needs none of the series' machinery.
        from ..codegen.derive.expansion import Expansion
        from .series_profiles import SeriesAxis

        return SeriesAxis(Expansion.of(geometry, axis.sizes, order, self.exact_eps), by_order)

    @cached_property
    def refined(self) -> "SeparableSolution":
        """The steady state at a finer resolution. It gives no warnings of its own."""
        return replace(self, order=None, refinement=_REFINEMENT, subject="")

    @property
    def rough(self) -> "SeparableSolution":
        """The steady state to four digits or better, sooner, and with no warnings: for a search."""
        return replace(self, order=None, refinement=0.5, subject="")

    def evaluator(self, field: Field) -> Evaluator:
        if not field.over_density:
            return self._ufunc(field)
        tabled = self._tables_the_mean_propulsion()
        ufunc = self._ufunc(TABLED_MEAN_PROPULSION if tabled else field)
        solved = self._solved[0]
        self._require(field.name, solved.quotient_defect(), solved.promise.tolerance)
        first = self.axes[0].geometry
        # Strong swimmers leave the middle of a small disk or sphere almost empty.
        emptied = first.closed and first.dimension > 1 and solved.promise.pointwise
        if (emptied and self.order is None) or self.axes[0].landscape:
            where = "where the density is so low"
        elif any(axis.geometry.soft for axis in self.axes):
            where = "deep in the ramp"
        else:
            return ufunc
        if tabled and not np.isnan(ufunc(*[-math.inf] * len(self.axes))).any():
            return ufunc
        density, subject = self._ufunc(DENSITY), self.subject

        def reporting(*at: Any, **out: Any) -> Any:
            rho = np.abs(np.asarray(density(*at)))
            mean = ufunc(*at, **out)
            lost = np.isnan(np.asarray(mean if len(at) > 1 else [mean])).any(axis=0)
            if subject and np.any(lost & (rho >= 0) if tabled else rho < FAINT):
                warn(f"mean_propulsion of {subject} is not resolved {where}")
            return mean

        return reporting

    def _tables_the_mean_propulsion(self) -> bool:
        """It needs its own table where the density vanishes. A product cut at an order has none."""
        vanishes = any(axis.geometry.absorbs or axis.geometry.soft for axis in self.axes)
        if not vanishes or (len(self.axes) > 1 and self.order is not None):
            return False
        try:
            return all(axis["mean_propulsion"] for axis in self._solved)
        except RoughProfileError:
            if self.order is None:
                raise
            warn(f"the truncated density of {self.subject} passes through zero")
            return False

    def _ufunc(self, field: Field) -> np.ufunc:
        first, units, solved = self.axes[0].geometry, self.units, self._solved
        cut = (self.order or 0) if len(solved) > 1 else 0
        assembly = assemble(field, first, len(solved), lambda k, name: solved[k][name][:2], cut)
        per_argument = 1 / units[first.propulsion.argument_unit] if field.takes_propulsion else 1.0
        tables, polynomials = [], dict[int, Polynomials]()
        promise = solved[0].promise
        promised = promise.tolerance * (promise.phase_factor if field.takes_propulsion else 1)
        for factor in assembly.factors:
            profile = solved[factor.axis][factor.name]
            # A distribution is per volume of propulsion.
            unit = units[factor.unit] * per_argument**first.dimension
            tables.append(profile.table.rescaled(units.length, unit))
            self._require(field.name, profile.defect, promised)
            basis = profile.polynomials or first.propulsion.polynomials(
                first.dimension, assembly.counts[0]
            )
            # A shorter recurrence of one axis is the start of a longer one.
            polynomials[factor.axis] = max(
                polynomials.get(factor.axis, basis), basis, key=lambda p: len(p.recurrence)
            )
        # A Taylor polynomial may be negative, and is then given as it is.
        assembly = assembly._replace(
            polynomials=list(polynomials.values()),
            nonnegative=field.nonnegative and self.order is None,
        )
        bounds = list(map(self._bounds, self.axes))
        return tabulated.ufunc(field.name, assembly, bounds, tables, per_argument)

    def _bounds(self, axis: Axis) -> _Bounds:
        geometry = axis.geometry
        endless = geometry.soft or not geometry.conditions
        return _Bounds(
            origin=axis.origin,
            direction=geometry.regions[0].direction,
            lowest=-math.inf if endless else -_ROUNDING * (axis.origin or self.units.length),
            highest=axis.origin if geometry.closed else math.inf,
            mirrored=geometry.mirrored,
        )

    def scalar(self, name: str, axis: int = 0) -> float:
        solved = self._solved[axis]
        self._require(name, solved.scalar_defect(name), solved.promise.tolerance)
        return solved.scalar(name) * self.units[SCALARS[name]]

    def error_estimate(self) -> float:
        """The largest difference from a finer solve, on a graded grid."""
        grid = np.ix_(*self.grid(400 if len(self.axes) == 1 else 60))
        density = self._ufunc(DENSITY)(*grid)
        difference = np.abs(density - self.refined.evaluator(DENSITY)(*grid)).max()
        rounding = 2e-15 * len(self.axes) * np.abs(density).max()  # of a table
        return float(_BETWEEN_POINTS * difference + rounding)

    def grid(self, count: int) -> list[np.ndarray]:
        """For each axis, points from well inside its thinnest layer to well beyond its thickest."""
        grids = []
        for geometry, sizes, origin, landscape in self.axes:
            position, parts = origin / self.units.length, []
            for region in geometry.regions:
                shortest, longest = 0.02 / (1 + self.eps), 50 * (1 + self.eps)
                if region.push:
                    force = float(sizes["force"])
                    shortest, longest = shortest / max(1, force), longest * (1 + self.eps) / force
                elif position:
                    shortest = min(shortest, position / 50)
                    longest = position if region.side == "inside" else longest + 20 * position
                depths = np.r_[0, np.geomspace(shortest, longest, count)]
                if landscape:
                    within = np.linspace(landscape.start, landscape.scan[-1], count)
                    e_folds = landscape.e_folds(landscape.start, landscape.scan[-1])
                    on_slopes = landscape.advance(landscape.start, np.linspace(0, e_folds, count))
                    depths = np.r_[depths, within, on_slopes, landscape.kink + depths]
                    depths = np.minimum(depths, landscape.centre)
                points = origin + region.direction * depths * self.units.length
                parts.append(np.abs(points) if region.side == "inside" else points)
            grids.append(np.concatenate(parts))
        return grids
