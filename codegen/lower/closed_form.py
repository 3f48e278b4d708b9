"""Lowers a series to a closed form, with eps and the sizes as arguments.

The weights of a series depend on the sizes, and their formulas are too long to write down. So the
recurrence itself runs here, on numbers that record each operation, and the kernel repeats that
record for the sizes that it is given. Without sizes, every weight is a plain constant.

Each field then becomes a basis of functions of position, and two sparse maps from it. Fields share
their modes' weights, and a point costs nothing for each further power of eps.
"""

import math
from functools import cache
from typing import Any

from flint import arb

from ...physics.fields import Field
from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator, Quantity, Source
from ...support.precision import ball, rounded, working
from ..assembly import Assembly, Label, assemble
from ..derive import exact
from ..derive.circling import Oscillating
from ..derive.expansion import spare_bits
from ..derive.families import Exponential, Family
from ..derive.numbers import Point
from ..derive.recurrence import Order, orders
from ..derive.scalars import scalar
from ..derive.space import Space
from ..subject import SCALARS, module_fields, with_all_sizes
from .close_rates import Dropped, regroup_close_rates
from .description import BasisFunction, Branch, ClosedForm, Form, Link, Run, Runs, links_of, reach
from .graph import Node, Value, downstream, frontier, is_nonzero
from .obstacle import ObstacleSpace
from .regrouping import regrouped
from .traced import Traced
from .written_out import write_out_if_short

# Beyond the order. With these the Taylor series' remainder is below rounding from `steep_from` on.
_STEEP_TERMS = 24
# The relative spread of the rates below which they are merged. A wall is regrouped instead.
_CLOSE = 0.17
_CLOSE_AT_AN_OBSTACLE = 0.4


def max_order(geometry: Geometry) -> int:
    """Past this order, the source is too large to compile or doubles cancel too much."""
    if geometry.sizes:
        return 8 if geometry.circles else 16
    if geometry.is_driven:
        return 20
    return 40 if geometry.copies == 1 else 30


def lower(geometry: Geometry, order: int | None, numbers: type[Traced] = Traced) -> ClosedForm:
    """Describes the kernel of the series through `order`, or with None of the exact solution."""
    with working(_working_bits(geometry, order or 0)):
        usual = _trace(geometry, order, numbers, steep_terms=0)
        assemblies, forms = _lower_fields(usual)
        branches = [_branch(usual, forms)]
        if "force" in geometry.sizes:
            steep = _trace(geometry, order, numbers, steep_terms=_STEEP_TERMS + (order or 0))
            assemblies, forms = _lower_fields(steep)
            # A field that is zero needs no second form.
            nonzero = {name: form for name, form in forms.items() if any(form.profiles)}
            branches.append(_branch(steep, nonzero))
    fits = sorted(usual.numbers.waves.fits.values())
    return ClosedForm(
        geometry=geometry, order=order, assemblies=assemblies, branches=branches, fits=fits
    )


def _working_bits(geometry: Geometry, order: int) -> int:
    """Each order loses some bits, and more when the levels' rates are close."""
    spread = _spread(geometry, order)
    cancelled = math.ceil(-2 * math.log2(spread)) if 0 < spread < 1 else 0
    bits = 256 + (16 + cancelled) * order
    if geometry.is_driven:
        bits += spare_bits(*with_all_sizes(geometry, {}), order)
    return bits


def _spread(geometry: Geometry, order: int) -> float:
    """By how much the fastest force-free decay exceeds the slowest, relative to that."""
    if order <= 1:
        return 0.0
    rate = geometry.propulsion.rate
    # This is sqrt(rate(order) / rate(1)) - 1, in a form that keeps its digits when it is small.
    return math.expm1(math.log1p(rate(order) / rate(1) - 1) / 2)


def _close_terms(geometry: Geometry, order: int) -> int:
    """How many Taylor terms span the levels to 16 digits, or 0 if their rates are not close."""
    spread = _spread(geometry, order)
    close = _CLOSE_AT_AN_OBSTACLE if geometry.is_obstacle else _CLOSE
    if not geometry.sizes or geometry.is_driven or not 0 < spread <= close:
        return 0
    return order + 2 + math.ceil(-16 / math.log10(spread))


class _TracedSeries:
    """A series whose weights are recorded operations, laid out as the kernel's constants."""

    def __init__(
        self, geometry: Geometry, numbers: Traced, space: Space, series: list[Order], order: int
    ) -> None:
        self.geometry = geometry
        self.numbers = numbers
        self.order = order
        scalars = _scalar_series(geometry, space, series)
        self.dropped: Dropped = {}
        if not geometry.sizes and geometry.is_driven:
            self.dropped = regroup_close_rates(series, space)
        elif not geometry.sizes:
            series = regrouped(series, space)
        self.constants, self.runs = _lay_out(series)
        self.scalar_runs = {
            name: _add_run(self.constants, by_order)
            for name, by_order in scalars.items()
            if by_order
        }
        self.approximated_modes = {
            mode
            for modes in series
            for mode, coefficient in modes.items()
            if not all(family.exact for family in coefficient)
        }
        self.depth = numbers.graph.variable("depth")
        self.r = numbers.graph.variable("r")
        self._wall = space.position
        self._bases: dict[tuple[Family, Operator, int], list[Value]] = {}

    def function(self, family: Family, operator: Operator, ell: int, k: int) -> Value:
        """The operator applied to a family's k-th function. It is zero outside its region."""
        key = family, operator, ell
        if len(self._bases.get(key, ())) <= k:
            from_its_wall = _at_the_origin(family) if family.wall < 0 else family
            self._bases[key] = from_its_wall.basis(operator, ell, k + 1, self._point(family))
        value = self._bases[key][k]
        if len(self.geometry.regions) == 1:
            return value
        is_free = self.numbers.graph.node("step", self.depth)
        return value * (1 - is_free if _is_in_ramp(family) else is_free)

    def _point(self, family: Family) -> Point:
        """The kernel's position, held to where the family's functions are finite."""
        node = self.numbers.graph.node
        farthest = reach(self.geometry)
        depth = -self.depth if _is_in_ramp(family) else self.depth
        distance = node("at_most", node("at_least", depth, 0), farthest)
        distance.label = "in_ramp" if _is_in_ramp(family) else "distance"
        if self.geometry.is_two_sided:
            # The depth is that from the nearer wall. The other wall lies 2 |x| farther.
            distance = distance + node("at_least", self.r * -family.wall, 0) * 2
            distance.label = "height" if family.wall < 0 else "headroom"
            return Point(self.r, distance * -family.wall, 0)
        r = self.r
        if self.geometry.is_obstacle:
            r = node("at_least", r, self._wall)
        if family.decays:
            r = node("at_most", r, self._wall + (0 if self.geometry.closed else farthest))
        return Point(r, distance * self.geometry.regions[family.region].direction, 0)


def _at_the_origin(family: Family) -> Any:
    """The exponentials of a slit's floor, as functions of a point's offset from that floor."""
    if isinstance(family, Oscillating):
        return Oscillating(_at_the_origin(family.whole), family.part)
    assert isinstance(family, Exponential)
    return Exponential(
        family.numbers,
        family.geometry,
        family.region,
        family.level,
        rate=family.rate,
        separation=family.separation,
        other_rate=family.other_rate,
    )


def _scalar_series(
    geometry: Geometry, space: Space, series: list[Order]
) -> dict[str, dict[int, Value]]:
    """For each of the module's scalars, its weights that are not zero, by their order."""
    scalars = {}
    for name in module_fields(geometry):
        if name in SCALARS:
            pairs = zip(series, [{}, *series], strict=False)
            weights = [scalar(name, space, current, previous) for current, previous in pairs]
            scalars[name] = {n: weight for n, weight in enumerate(weights) if is_nonzero(weight)}
    return scalars


def _is_in_ramp(family: Family) -> bool:
    """A geometry's first region is free of force, and a second one is a ramp."""
    return family.region > 0


def _trace(
    geometry: Geometry, order: int | None, number_system: type[Traced], steep_terms: int
) -> _TracedSeries:
    """Runs the recurrence on recorded numbers. With `steep_terms`, a ramp's levels are merged."""
    last_order = 1 if order is None else order  # An exact solution has the modes of order 1.
    numbers = number_system(geometry, last_order)
    described, fixed = with_all_sizes(geometry.axis, {})
    sizes: dict[str, Value] = {name: ball(size) for name, size in fixed.items()}
    sizes |= {name: numbers.graph.variable(name) for name in geometry.sizes}
    close_terms = _close_terms(geometry, last_order)
    space: Space
    if geometry.is_obstacle and not close_terms:
        space = ObstacleSpace(geometry, numbers, sizes, last_order)
    else:
        space = Space(described, numbers, sizes, last_order, steep_terms, close_terms)
    if order is None:
        series = [exact.solve(space, numbers.graph.variable("eps"))]
    else:
        series = list(orders(space, order))
    return _TracedSeries(geometry, numbers, space, series, last_order)


def _lay_out(series: list[Order]) -> tuple[list[Value], Runs]:
    """Lists the weights, so that those of one function in one mode stand together."""
    weights_of: dict[Mode, dict[BasisFunction, dict[int, Value]]] = {}
    for n, modes in enumerate(series):
        for mode, coefficient in modes.items():
            for family, weights in coefficient.items():
                for k, weight in enumerate(weights):
                    if is_nonzero(weight):
                        functions = weights_of.setdefault(mode, {})
                        functions.setdefault((family, k), {})[n] = weight
    constants: list[Value] = []
    runs: Runs = {}
    for mode, functions in sorted(weights_of.items()):
        runs[mode] = {}
        # The small terms of high order come first in each sum, and the bulk's 1 last.
        for function, by_order in reversed(functions.items()):
            runs[mode][function] = _add_run(constants, by_order)
    return constants, runs


def _add_run(constants: list[Value], by_order: dict[int, Value]) -> Run:
    """Appends the weights of one function, and returns where they stand."""
    powers = range(min(by_order), max(by_order) + 1, 2)  # A mode has every other order.
    run = Run(first=len(constants), start=powers[0], length=len(powers))
    constants += [by_order.get(n, arb(0)) for n in powers]
    return run


def _lower_fields(series: _TracedSeries) -> tuple[dict[str, Assembly], dict[str, Form]]:
    assemblies, forms = {}, {}
    geometry = series.geometry
    for name, field in module_fields(geometry).items():
        if name in SCALARS:
            assembly, form = _lower_scalar(series, field)
        else:
            assembly, form = _FormBuilder(series, field).build()
        # The whole kernels of aoup_whole.h know only one wall, or its mirror image.
        write_out_if_short(form, assembly, series.numbers.graph, not geometry.is_two_sided)
        assemblies[name] = assembly
        forms[name] = form
    return assemblies, forms


def _lower_scalar(series: _TracedSeries, field: Field) -> tuple[Assembly, Form]:
    """A scalar is a field whose one function of position is 1."""
    one_row = Quantity({(0, 0): {}}), [(0, 0, 0)]
    assembly = assemble(field, series.geometry, 1, lambda _axis, _name: one_row, 0)
    if field.name not in series.scalar_runs:
        return assembly, Form(profiles=[[]], rows=[[]])
    run = series.scalar_runs[field.name]
    return assembly, Form(
        basis=[arb(1)],
        profiles=[[Link(first=run.first, count_=run.length, power=run.start, source=0)]],
        rows=[[Link(first=0, count_=1, power=0, source=0)]],
        mixing=[1.0],
    )


class _FormBuilder:
    """Collects one field's basis, profiles and rows. Whatever is needed twice is stored once."""

    def __init__(self, series: _TracedSeries, field: Field) -> None:
        self._series = series
        self._geometry = series.geometry
        self._field = field
        # A product of axes is cut at the order, so each axis must keep its orders apart.
        self._keeps_orders = series.geometry.copies > 1
        self._is_zero = _is_zero(field, series.geometry, series.order)
        self._form = Form()
        self._basis_index: dict[Node | float, int] = {}
        self._profile_index: dict[tuple[Link, ...], int] = {}
        self._factors: dict[str, tuple[Quantity, list[Label]]] = {}
        self._profiles = cache(self._compute_profiles)  # Many rows hold the same source.

    def build(self) -> tuple[Assembly, Form]:
        geometry, form = self._geometry, self._form
        cut_at = self._series.order if self._keeps_orders and not self._is_zero else 0
        assembly = assemble(self._field, geometry, geometry.copies, self._factor, cut_at)
        # A zero field gets one profile with no terms, since C has no empty array.
        form.profiles = [list(links) for links in self._profile_index] or [[]]
        if not form.exact and self._series.dropped and not assembly.propulsions:
            form.dropped = self._dropped()
        return assembly, form

    def _dropped(self) -> dict[int, arb]:
        """What each power of eps has lost in a moment, whose sources are the modes' values."""
        dropped: dict[int, arb] = {}
        for quantity, _ in self._factors.values():
            for row, sources in quantity.rows.items():
                norm = self._geometry.propulsion.scale(quantity, row)
                for (operator, mode, lag), weight in sources.items():
                    assert operator == "value"
                    for n, lost in self._series.dropped.get(mode, {}).items():
                        dropped[n + lag] = dropped.get(n + lag, arb(0)) + abs(norm * weight) * lost
        return dropped

    def _factor(self, _axis: int, name: str) -> tuple[Quantity, list[Label]]:
        """A quantity and the labels of its rows. All axes are alike, so they share the rows."""
        if name not in self._factors:
            quantity = self._geometry.quantity(name, self._series.order)
            rows = {} if self._is_zero else self._rows(quantity)
            labels = sorted(rows) or [(0, 0, 0)]
            self._form.rows += [rows.get(label, []) for label in labels]
            self._factors[name] = quantity, labels
        return self._factors[name]

    def _rows(self, quantity: Quantity) -> dict[Label, list[Link]]:
        """The terms that mix the profiles into each row of the quantity."""
        rows: dict[Label, list[Link]] = {}
        for (p, s), sources in quantity.rows.items():
            for source, weight in sources.items():
                norm = self._geometry.propulsion.scale(quantity, (p, s))
                mixing = self._series.numbers.graph.constant(norm * weight)
                if source.mode in self._series.approximated_modes:
                    self._form.exact = False
                for order, profile in self._profiles(source).items():
                    link = Link(
                        first=self._add_mixing(mixing),
                        count_=1,
                        power=order if self._keeps_orders else source.lag,
                        source=self._add_profile(profile),
                    )
                    rows.setdefault((order, p, s), []).append(link)
        return rows

    def _compute_profiles(self, source: Source) -> dict[int, list[Link]]:
        """The terms that sum the basis into the source's profiles.

        If the orders are kept apart, each has a profile, without its power of eps. Otherwise one
        profile holds them all, and is listed as that of order 0.
        """
        profiles: dict[int, list[Link]] = {}
        last_power = self._series.order - source.lag
        for (family, k), run in self._series.runs.get(source.mode, {}).items():
            powers = range(run.start, min(run.start + 2 * run.length, last_power + 1), 2)
            if not powers:
                continue
            function = self._series.function(family, source.operator, source.mode.ell, k)
            if not is_nonzero(function):
                continue
            index = self._add_function(function)
            if self._keeps_orders:
                for position, power in enumerate(powers, start=run.first):
                    link = Link(first=position, count_=1, power=0, source=index)
                    profiles.setdefault(power + source.lag, []).append(link)
            else:
                link = Link(first=run.first, count_=len(powers), power=run.start, source=index)
                profiles.setdefault(0, []).append(link)
        return profiles

    def _add_function(self, function: Value) -> int:
        """Returns its index in the basis."""
        key = function if isinstance(function, Node) else rounded(function)
        if key not in self._basis_index:
            self._basis_index[key] = len(self._form.basis)
            self._form.basis.append(function)
        return self._basis_index[key]

    def _add_profile(self, links: list[Link]) -> int:
        """Returns its index among the profiles."""
        return self._profile_index.setdefault(tuple(links), len(self._profile_index))

    def _add_mixing(self, constant: float) -> int:
        """Returns its index among the constants of the rows."""
        if constant not in self._form.mixing:
            self._form.mixing.append(constant)
        return self._form.mixing.index(constant)


def _is_zero(field: Field, geometry: Geometry, order: int) -> bool:
    """Whether every component has a factor that is zero, as in a corner's current.

    The other factors are then not computed.
    """

    def vanishes(factor: str) -> bool:
        return not any(geometry.quantity(factor, order).rows.values())

    components = geometry.components(field, geometry.copies)
    return all(any(map(vanishes, component.factors)) for component in components)


def _branch(series: _TracedSeries, forms: dict[str, Form]) -> Branch:
    """Gives the constants their places, and each form the parts of the solve that it needs."""
    constants = list(series.constants)
    given: dict[Node, int] = {}
    needs: dict[str, set[int]] = {}
    for name, form in forms.items():
        # Whatever a basis computes from the sizes alone moves into the solve.
        of_position = downstream(form.basis, (series.depth, series.r))
        of_sizes = frontier(form.basis, of_position)
        for node in of_sizes:
            if node not in given:
                given[node] = len(constants)
                constants.append(node)
        needs[name] = {given[node] for node in of_sizes}
        for link in links_of(form.profiles):
            needs[name].update(link.constants)

    # The moments need few modes, so the solve's first part stops after those.
    for_moments: set[int] = set()
    for name in forms:
        if not module_fields(series.geometry)[name].takes_propulsion:
            for_moments |= needs[name]
    for_other_modes = set().union(*needs.values()) - for_moments
    for name, form in forms.items():
        if series.geometry.sizes and needs[name]:
            form.solves = 1 if needs[name] <= for_moments else 2

    graph = series.numbers.graph
    for value in constants:
        if not isinstance(value, Node):
            graph.constant(value)  # records what its double is rounded from, for the proof
    return Branch(
        constants=constants,
        runs=series.runs,
        scalar_runs=series.scalar_runs,
        forms=forms,
        given=given,
        parts=[sorted(for_moments), sorted(for_other_modes)],
        rounded_from=graph.constants,
    )
