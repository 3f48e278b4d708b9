"""A solution that is a product of solutions in one coordinate, for the tabulated kernel."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..codegen.assembly import Assembly, Label, assemble
from ..kernels import tabulated
from ..physics.fields import DENSITY, SCALARS, Field, tabled
from ..physics.propulsion import Polynomials, Promise
from ..physics.quantities import Quantity
from ..support.arrays import Array
from ..support.errors import warn
from .axis import Axis
from .engine.accuracy import FAINT, Effort
from .profiles import Profiles, Tabulated
from .sampling import constant_side
from .solution import Evaluator, Solution
from .tables import Piecewise, RoughProfileError, tabulate

_ROUNDING = 4 * np.finfo(float).eps  # by which a point may lie beyond a wall
_BETWEEN_POINTS = 1.25  # how far an error may rise above its largest value on a grid
# The factors of a mean propulsion that has a table of its own.
_TABLED_FACTORS = {
    "mean_propulsion": Quantity({(0, 0): {}}, odd=True),
    "mean_propulsion_across": Quantity({(0, 0): {}}, odd=True),
    "one": Quantity({(0, 0): {}}),
}


class AxisBounds(NamedTuple):
    """Where an axis's fluid is, as `aoup_axis` of the kernel.

    A position x has the depth direction * (x - origin), which must lie from `lowest` to `highest`.
    A `mirrored` axis takes |x|.
    """

    origin: float
    direction: float
    lowest: float
    highest: float
    mirrored: bool


class TabulatedField(NamedTuple):
    """The arguments of the tabulated kernel for one field, in the caller's units."""

    name: str
    assembly: Assembly
    axes: Sequence[AxisBounds]
    tables: Sequence[Piecewise]  # one for each of the assembly's factors
    per_propulsion: float

    def ufunc(self) -> np.ufunc:
        return tabulated.ufunc(*self)


class AxisFactors:
    """One axis's factors of the fields. Each is tabulated once."""

    def __init__(self, profiles: Profiles) -> None:
        self.profiles = profiles
        self._tables: dict[str, Tabulated] = {}

    def __getitem__(self, name: str) -> Tabulated:
        if name not in self._tables:
            self._tables[name] = self._tabulated(name)
        return self._tables[name]

    def _tabulated(self, name: str) -> Tabulated:
        if name == "one":  # the density over itself
            return Tabulated(tabulate([constant_side(np.ones(1))]), is_ratio=True)
        if name == "mean_propulsion":
            return self.profiles.mean_propulsion()._replace(is_ratio=True)
        if name == "mean_propulsion_across":
            return self.profiles.mean_propulsion("polarization_across")._replace(is_ratio=True)
        return self.profiles.tabulated(name)


def side_by_side(ufuncs: Sequence[np.ufunc]) -> Evaluator:
    """Several ufuncs of one output, as one function that gives a tuple."""

    def evaluate(*at: Any, out: Sequence[Array | None] | None = None) -> tuple[Any, ...]:
        if out is None:
            return tuple(ufunc(*at) for ufunc in ufuncs)
        if not isinstance(out, tuple) or len(out) != len(ufuncs):
            raise TypeError(f"out must be a tuple of {len(ufuncs)} arrays")
        copies = [np.array(argument) for argument in at]  # An output may overwrite an argument.
        return tuple(ufunc(*copies, out=place) for ufunc, place in zip(ufuncs, out, strict=True))

    return evaluate


@dataclass(kw_only=True, eq=False)
class SeparableSolution(Solution):
    """The solution of a model whose axes are independent. Most models have only one axis."""

    axes: Sequence[Axis]
    exact_eps: Fraction
    effort: Effort = Effort.PROMISED

    @cached_property
    def promise(self) -> Promise:
        """The accuracy of the converged fields."""
        return self.axes[0].promise(self.eps)

    @cached_property
    def refined(self) -> "SeparableSolution":
        """The steady state at a finer resolution. It gives no warnings."""
        return replace(self, order=None, effort=Effort.FINE, subject="")

    @property
    def rough(self) -> "SeparableSolution":
        """The steady state to four digits or better, sooner, and with no warnings: for a search."""
        return replace(self, order=None, effort=Effort.ROUGH, subject="")

    @cached_property
    def _factors(self) -> list[AxisFactors]:
        """The factors of each axis. Equal axes share one solution."""
        by_order = len(self.axes) > 1  # a product of series is cut at the order as a whole
        distinct = {
            repr(axis): AxisFactors(
                axis.profiles(self.exact_eps, self.order, self.effort, by_order)
            )
            for axis in self.axes
        }
        return [distinct[repr(axis)] for axis in self.axes]

    def evaluator(self, field: Field) -> Evaluator:
        if field.by_parts:
            return side_by_side([self._ufunc(part) for part in field.each_part()])
        return self._mean_propulsion(field) if field.over_density else self._ufunc(field)

    def stored(self, field: Field) -> TabulatedField:
        """A field for code that cannot warn. It is NaN where `evaluator` warns of a point."""
        if not field.over_density:
            return self._tabulated_field(field)
        if self._tables_the_mean_propulsion():
            return self._tabulated_field(tabled(field))
        quotient = self._tabulated_field(field)
        if self._where_the_density_vanishes() is None:
            return quotient
        return quotient._replace(
            assembly=quotient.assembly._replace(least_divisor=self.faint_density)
        )

    def _mean_propulsion(self, field: Field) -> Evaluator:
        """The polarization over the density. It warns of points at which it is not resolved."""
        is_tabled = self._tables_the_mean_propulsion()
        ufunc = self._ufunc(tabled(field) if is_tabled else field)
        defect = self._factors[0].profiles.quotient_defect()
        self._require(field.name, defect, self.promise.tolerance)
        where = self._where_the_density_vanishes()
        if where is None:
            return ufunc
        if is_tabled and not np.isnan(ufunc(*self._remotest_points())).any():
            return ufunc  # the table holds at any depth
        density = self._ufunc(DENSITY)
        subject = self.subject
        faint = self.faint_density

        def with_a_warning(*coordinates: Any, **options: Any) -> Any:
            rho = np.abs(np.asarray(density(*coordinates)))
            mean = ufunc(*coordinates, **options)
            if is_tabled:
                components = np.asarray(mean if isinstance(mean, tuple) else [mean])
                is_unresolved = np.isnan(components).any(axis=0) & ~np.isnan(rho)
            else:
                is_unresolved = rho < faint
            if subject and np.any(is_unresolved):
                warn(f"mean_propulsion of {subject} is not resolved {where}")
            return mean

        return with_a_warning

    @property
    def faint_density(self) -> float:
        """The least density, in the caller's units, by which a polarization can be divided."""
        return FAINT * self._factors[0].profiles.typical_density() * self.reference_density

    def _remotest_points(self) -> list[Array]:
        """The coordinates at which the density is lowest, beside a ramp or under gravity."""
        axis = self.axes[0]
        if axis.spans_a_whole_slit:
            return [np.array([-axis.origin, axis.origin])]
        return [np.array([math.inf if axis.is_normalised else -math.inf])] * len(self.axes)

    def _where_the_density_vanishes(self) -> str | None:
        """Where the mean propulsion is not resolved, in words for a warning, or None if nowhere."""
        geometry = self.axes[0].geometry
        # Strong swimmers leave the middle of a small disk or sphere almost empty.
        is_emptied = geometry.closed and geometry.dimension > 1 and self.promise.pointwise
        if (is_emptied and self.order is None) or self.axes[0].landscape:
            return "where the density is so low"
        if geometry.has_gravity:
            return "so far from where the particles settle"
        return "deep in the ramp" if any(axis.geometry.soft for axis in self.axes) else None

    def _tables_the_mean_propulsion(self) -> bool:
        """Whether the mean propulsion has a table of its own.

        It needs one where the density vanishes, but a product that is cut at an order has none.
        """
        vanishes = any(axis.geometry.absorbs or axis.geometry.soft for axis in self.axes)
        vanishes |= self.axes[0].geometry.has_gravity and not self.axes[0].landscape
        if not vanishes or (len(self.axes) > 1 and self.order is not None):
            return False
        try:
            return all(factors["mean_propulsion"] for factors in self._factors)
        except RoughProfileError:
            if self.order is None:
                raise
            warn(f"the truncated density of {self.subject} passes through zero")
            return False

    def along_the_depth(self, field: Field) -> np.ufunc:
        """A single axis's field against the distance from the wall, at the greater r of a slit.

        Near a distant wall, that distance is known far more finely than the position.
        """
        if field.over_density and self._tables_the_mean_propulsion():
            field = tabled(field)
        everywhere = AxisBounds(
            0.0, direction=1, lowest=-math.inf, highest=math.inf, mirrored=False
        )
        return self._tabulated_field(field)._replace(axes=[everywhere]).ufunc()

    def _ufunc(self, field: Field) -> np.ufunc:
        return self._tabulated_field(field).ufunc()

    def _tabulated_field(self, field: Field) -> TabulatedField:
        geometry = self.axes[0].geometry
        assembly = self._assembly(field)
        promised = self.promise.tolerance
        per_argument = 1.0
        if field.takes_propulsion:
            promised *= self.promise.phase_factor
            per_argument = 1 / self.units[geometry.propulsion.argument_unit]
        tables = []
        for factor in assembly.factors:
            profile = self._factors[factor.axis][factor.name]
            self._require(field.name, profile.defect, promised)
            # A distribution is per volume of propulsion.
            unit = self.units[factor.unit] * per_argument**geometry.propulsion_dimension
            if not profile.is_ratio:
                unit *= self.reference_density
            tables.append(profile.table.rescaled(self.units.length, unit))
        bounds = [self._bounds(axis) for axis in self.axes]
        return TabulatedField(field.name, assembly, bounds, tables, per_argument)

    @property
    def reference_density(self) -> float:
        """What a density of 1 is in the caller's units. Most are ratios, which have no unit."""
        axis = self.axes[0]
        return self.units.length**-axis.geometry.dimension if axis.is_normalised else 1.0

    def _assembly(self, field: Field) -> Assembly:
        """How the kernel puts the field together from its tables."""
        geometry = self.axes[0].geometry

        def rows(axis: int, name: str) -> tuple[Quantity, Sequence[Label]]:
            quantity = _TABLED_FACTORS.get(name) or self.axes[axis].geometry.quantity(name, 1)
            return quantity, self._factors[axis][name].labels

        order_of_products = (self.order or 0) if len(self.axes) > 1 else 0
        assembly = assemble(field, geometry, len(self.axes), rows, order_of_products)
        return assembly._replace(
            polynomials=[self._polynomials(assembly, axis) for axis in range(len(self.axes))],
            # A Taylor polynomial may be negative, and is then given as it is.
            nonnegative=field.nonnegative and self.order is None,
        )

    def _polynomials(self, assembly: Assembly, axis: int) -> Polynomials:
        """The functions of the propulsion that an axis's rows multiply."""
        geometry = self.axes[0].geometry
        count, _ = assembly.counts
        recurrences = [
            self._factors[axis][factor.name].polynomials
            or geometry.propulsion.polynomials(geometry.dimension, count)
            for factor in assembly.factors
            if factor.axis == axis
        ]
        # A shorter recurrence of one axis is the start of a longer one.
        return max(recurrences, key=lambda polynomials: len(polynomials.recurrence))

    def _bounds(self, axis: Axis) -> AxisBounds:
        geometry = axis.geometry
        if axis.spans_a_whole_slit:
            rounding = _ROUNDING * axis.origin
            return AxisBounds(
                -axis.origin, 1, -rounding, 2 * axis.origin + rounding, mirrored=False
            )
        has_no_wall = geometry.soft or not geometry.conditions
        return AxisBounds(
            origin=axis.origin,
            direction=geometry.regions[0].direction,
            lowest=-math.inf if has_no_wall else -_ROUNDING * (axis.origin or self.units.length),
            highest=axis.origin if geometry.closed else math.inf,
            mirrored=geometry.mirrored,
        )

    def scalar(self, name: str, axis: int = 0) -> float:
        # The lower wall is the near one, and without gravity so is its mirror image.
        is_mirrored = self.axes[axis].geometry.mirrored
        is_near = name == "lower_pressure" or (name == "upper_pressure" and is_mirrored)
        value, defect = self._factors[axis].profiles.scalar("pressure" if is_near else name)
        self._require(name, defect, self.promise.tolerance)
        return value * self.units[SCALARS[name]] * self.reference_density

    def error_estimate(self) -> float:
        """The largest difference from a finer solve, on a graded grid."""
        grid = np.ix_(*self.grid(400 if len(self.axes) == 1 else 60))
        density = self._ufunc(DENSITY)(*grid)
        difference = np.abs(density - self.refined.evaluator(DENSITY)(*grid)).max()
        rounding = 2e-15 * len(self.axes) * np.abs(density).max()  # of a table
        return float(_BETWEEN_POINTS * difference + rounding)

    def grid(self, count: int) -> list[Array]:
        """For each axis, points from well inside its thinnest layer to well beyond its thickest."""
        return [axis.graded_points(self.eps, self.units.length, count) for axis in self.axes]
