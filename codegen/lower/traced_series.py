"""A series whose weights are recorded operations on the sizes.

The weights' formulas are too long to write down. So the recurrence itself runs here, on numbers
that record each operation, and the kernel repeats that record for the sizes that it is given.
Without sizes, every weight is a plain constant.
"""

import math
from typing import Any

from flint import arb

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from ...support.precision import ball
from ..derive import exact
from ..derive.circling import Oscillating
from ..derive.families import Family
from ..derive.numbers import Point
from ..derive.recurrence import Order, orders
from ..derive.scalars import scalar
from ..derive.space import Space
from ..derive.wave_families import Exponential
from ..subject import SCALARS, module_fields, with_all_sizes
from .close_rates import Dropped, regroup_close_rates
from .description import BasisFunction, Run, Runs, reach
from .graph import Value, is_nonzero
from .obstacle import ObstacleSpace
from .regrouping import regrouped
from .traced import Traced

# The relative spread of the rates below which they are merged. A wall is regrouped instead.
_CLOSE = 0.17
_CLOSE_AT_AN_OBSTACLE = 0.4


def spread_of_rates(geometry: Geometry, order: int) -> float:
    """The fastest force-free decay rate over the slowest, less 1."""
    if order <= 1:
        return 0.0
    rate = geometry.propulsion.rate
    # This is sqrt(rate(order) / rate(1)) - 1, in a form that keeps its digits when it is small.
    return math.expm1(math.log1p(rate(order) / rate(1) - 1) / 2)


def _close_terms(geometry: Geometry, order: int) -> int:
    """How many Taylor terms span the levels to 16 digits, or 0 if their rates are not close."""
    spread = spread_of_rates(geometry, order)
    close = _CLOSE_AT_AN_OBSTACLE if geometry.is_obstacle else _CLOSE
    if not geometry.sizes or geometry.is_driven or not 0 < spread <= close:
        return 0
    return order + 2 + math.ceil(-16 / math.log10(spread))


class TracedSeries:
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
            from_its_wall = _measured_from_the_floor(family) if family.wall < 0 else family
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


def _measured_from_the_floor(family: Family) -> Any:
    """The exponentials of a slit's floor, as functions of a point's offset from that floor."""
    if isinstance(family, Oscillating):
        return Oscillating(_measured_from_the_floor(family.whole), family.part)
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


def trace(
    geometry: Geometry, order: int | None, number_system: type[Traced], steep_terms: int
) -> TracedSeries:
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
    return TracedSeries(geometry, numbers, space, series, last_order)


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
