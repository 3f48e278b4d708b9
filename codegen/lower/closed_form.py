"""A series lowered to closed form, with eps and the sizes as arguments.

kernels/aoup_closed_types.h says how a kernel runs what is described here.
"""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from flint import arb

from ...physics.fields import Field
from ...physics.geometries import LARGEST_SIZE, Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator, Quantity, Source
from ...support.precision import rounded, working
from ..assembly import Assembly, Label, assemble
from ..derive import exact
from ..derive.families import Family
from ..derive.numbers import Point
from ..derive.recurrence import Order, orders
from ..derive.space import Space
from .finishing import finished
from .graph import Node, Value, downstream, factored, frontier
from .obstacle import ObstacleSpace
from .regrouping import regrouped
from .traced import Traced
from .waves import ChebyshevSeries

SMALLEST_SIZE = 0.5
# Beyond this depth every exponential is zero; stopping there keeps its polynomial finite.
_REACH = 2000
# Sums are faster when written out, but longer ones are too much source.
_WRITTEN_TERMS, _WRITTEN_IN_A_MOMENT = 240, 480
# Beyond the order. With these the Taylor series' remainder is below rounding from `steep_from` on.
_STEEP_TERMS = 24
# The relative spread of the rates below which they are merged. A wall is regrouped instead.
_CLOSE, _CLOSE_AT_AN_OBSTACLE = 0.17, 0.4


class Link(NamedTuple):
    """`aoup_term` of the kernel."""

    first: int
    count_: int
    power: int
    source: int


class Run(NamedTuple):
    """The weights of one basis function in one mode, at orders start, start + 2, ..."""

    first: int
    start: int
    length: int


@dataclass
class Form:
    """One field in one branch: `aoup_form` of the kernel."""

    basis: list[Value] = field(default_factory=list)
    sums: list[Value] | None = None  # the profiles, from the basis and the weights w(0), w(1), ...
    components: list[Value] | None = None  # the field, from the profiles
    profiles: list[list[Link]] = field(default_factory=list)
    rows: list[list[Link]] = field(default_factory=list)
    mixing: list[float] = field(default_factory=list)
    solves: int = 0  # how many parts of the solve it needs
    exact: bool = True  # as its families are


@dataclass
class Branch:
    """The series in one basis. A ramp has a second one for large forces."""

    constants: list[Value]  # the runs, then what the bases take from the sizes
    runs: dict[Mode, dict[tuple[Family, int], Run]]
    forms: dict[str, Form]
    given: dict[Node, int]  # where the bases find those
    parts: list[list[int]]  # the constants that are solved for the moments, and then the others
    rounded_from: dict[float, arb]  # what each positive double in it stands for


@dataclass
class ClosedForm:
    geometry: Geometry
    order: int | None
    assemblies: dict[str, Assembly]
    branches: list[Branch]
    fits: list[ChebyshevSeries]

    def forms(self, field: str) -> list[Form]:
        return [branch.forms[field] for branch in self.branches if field in branch.forms]

    @property
    def powers(self) -> int:
        """How many of eps the kernel computes. Horner's rule needs the square."""
        return max(self.order or 0, 2) + 1

    @property
    def domain(self) -> dict[str, tuple[float, float]]:
        return {
            "eps": (0.0, 1.0),
            **dict.fromkeys(self.geometry.sizes, (SMALLEST_SIZE, LARGEST_SIZE)),
        }


def max_order(geometry: Geometry) -> int:
    """Past this, the source is too large to compile or doubles cancel too much."""
    return 16 if geometry.sizes else 40 if geometry.copies == 1 else 30


def steep_from(order: int) -> float:
    """Where cancellation like f^n between the levels outgrows the Taylor series' remainder."""
    return float(math.ceil(math.sqrt(3 * max(order, 4))))


def _spread(geometry: Geometry, order: int) -> float:
    """By how much the fastest force-free rate exceeds the slowest, relative to that."""
    rate = geometry.propulsion.rate
    return math.expm1(math.log1p(rate(order) / rate(1) - 1) / 2) if order > 1 else 0.0


def _close_terms(geometry: Geometry, order: int) -> int:
    """How many Taylor terms span the levels, or 0 if their rates are not close."""
    spread, obstacle = _spread(geometry, order), geometry.dimension > 1 and not geometry.closed
    if not geometry.sizes or not 0 < spread <= (_CLOSE_AT_AN_OBSTACLE if obstacle else _CLOSE):
        return 0
    return order + 2 + math.ceil(-16 / math.log10(spread))


def lower(geometry: Geometry, order: int | None, numbers: type[Traced] = Traced) -> ClosedForm:
    terms = [0, _STEEP_TERMS + (order or 0)] if "force" in geometry.sizes else [0]
    spread = _spread(geometry, order or 0)
    cancelled = math.ceil(-2 * math.log2(spread)) if 0 < spread < 1 else 0  # bits in each order
    with working(256 + (16 + cancelled) * (order or 0)):
        lowerings = [_Lowering(geometry, order, steep_terms, numbers) for steep_terms in terms]
        assemblies, branches = {}, list[Branch]()
        for lowering in lowerings:
            forms = {}
            for own in geometry.linear_fields:
                assemblies[own.name], forms[own.name] = lowering.field(own)
            # A field that is zero needs no second form.
            forms = {name: own for name, own in forms.items() if any(own.profiles) or not branches}
            branches.append(lowering.branch(forms))
    fits = sorted(lowerings[0].numbers.waves.fits.values())
    return ClosedForm(
        geometry=geometry, order=order, assemblies=assemblies, branches=branches, fits=fits
    )


class _Lowering:
    def __init__(
        self, geometry: Geometry, order: int | None, steep_terms: int, numbers: type[Traced]
    ) -> None:
        self.geometry, self.last = geometry, 1 if order is None else order
        self.numbers = numbers(geometry, self.last)
        graph = self.numbers.graph
        eps, *values = map(graph.variable, ("eps", *geometry.sizes))
        sizes = dict(zip(geometry.sizes, values, strict=True))
        close_terms = _close_terms(geometry, self.last)
        self.space = Space(geometry.axis, self.numbers, sizes, self.last, steep_terms, close_terms)
        if geometry.dimension > 1 and not geometry.closed and not close_terms:
            self.space = ObstacleSpace(geometry, self.numbers, sizes, self.last)
        series = [exact.solve(self.space, eps)] if order is None else orders(self.space, order)
        self.constants: list[Value] = []
        self._approximated: set[Mode] = set()
        self._runs = self._lay_out(list(series) if sizes else regrouped(list(series), self.space))
        self._functions: dict[tuple[Family, Operator, int], list[Value]] = {}
        self._depth, self._r = graph.variable("depth"), graph.variable("r")

    def _lay_out(self, series: list[Order]) -> dict[Mode, dict[tuple[Family, int], Run]]:
        by_order: dict[Mode, dict[tuple[Family, int], dict[int, Value]]] = {}
        for n, modes in enumerate(series):
            for mode, profile in modes.items():
                for family, weights in profile.items():
                    if not family.exact:
                        self._approximated.add(mode)
                    for k, weight in enumerate(weights):
                        if isinstance(weight, Node) or rounded(weight):
                            by_order.setdefault(mode, {}).setdefault((family, k), {})[n] = weight
        runs: dict[Mode, dict[tuple[Family, int], Run]] = {}
        for mode, functions in sorted(by_order.items()):
            # The small terms of high order come first in each sum, and the bulk's 1 last.
            for function, values in reversed(functions.items()):
                span = range(min(values), max(values) + 1, 2)
                runs.setdefault(mode, {})[function] = Run(len(self.constants), span[0], len(span))
                self.constants += [values.get(n, arb(0)) for n in span]
        return runs

    def branch(self, forms: dict[str, Form]) -> Branch:
        """Gives the constants their places, and each form the part of the solve that it needs."""
        constants, given, needs = list(self.constants), dict[Node, int](), {}
        for name, form in forms.items():
            sized = frontier(form.basis, downstream(form.basis, (self._depth, self._r)))
            for node in sized:
                if given.setdefault(node, len(constants)) == len(constants):
                    constants.append(node)
            links = [link for row in form.profiles for link in row]
            runs = [range(link.first, link.first + link.count_) for link in links]
            needs[name] = {given[node] for node in sized}.union(*runs)
        fields = self.geometry.propulsion.fields
        moments = set().union(*(needs[name] for name in forms if not fields[name].takes_propulsion))
        parts = [sorted(moments), sorted(set().union(*needs.values()) - moments)]
        for name, form in forms.items():
            if self.geometry.sizes and needs[name]:
                form.solves = 1 if needs[name] <= moments else 2
        for value in constants:
            if not isinstance(value, Node):
                self.numbers.graph.constant(value)
        return Branch(constants, self._runs, forms, given, parts, self.numbers.graph.constants)

    def field(self, wanted: Field) -> tuple[Assembly, Form]:
        form, by_order = Form(), self.geometry.copies > 1
        functions: dict[object, int] = {}
        profiles: dict[tuple[Link, ...], int] = {}
        known: dict[str, tuple[Quantity, list[Label]]] = {}
        # In a corner's current, one zero factor spares the other.
        is_zero = all(
            any(
                not any(self.geometry.quantity(name, self.last).rows.values())
                for name in own.factors
            )
            for own in self.geometry.components(wanted, self.geometry.copies)
        )

        def rows(_: int, factor: str) -> tuple[Quantity, list[Label]]:
            if factor not in known:
                described = self.geometry.quantity(factor, self.last)
                mix: dict[Label, list[Link]] = {}
                for (p, s), sources in () if is_zero else described.rows.items():
                    for source, weight in sources.items():
                        norm = self.geometry.propulsion.scale(described, (p, s))
                        scaled = self.numbers.graph.constant(norm * weight)
                        form.exact &= source.mode not in self._approximated
                        for slot, terms in self._profiles(
                            source, by_order, form, functions
                        ).items():
                            index = profiles.setdefault(terms, len(profiles))
                            if scaled not in form.mixing:
                                form.mixing.append(scaled)
                            term = Link(
                                first=form.mixing.index(scaled),
                                count_=1,
                                power=slot if by_order else source.lag,
                                source=index,
                            )
                            mix.setdefault((slot, p, s), []).append(term)
                labels = sorted(mix) or [(0, 0, 0)]
                form.rows += [mix.get(label, []) for label in labels]
                known[factor] = described, labels
            return known[factor]

        assembly = assemble(
            wanted,
            self.geometry,
            self.geometry.copies,
            rows,
            self.last * (by_order and not is_zero),
        )
        form.profiles = [list(terms) for terms in profiles] or [[]]
        count = sum(map(len, form.profiles))
        if count <= (_WRITTEN_TERMS if assembly.propulsions else _WRITTEN_IN_A_MOMENT):
            weights = [self.numbers.graph.variable(f"w({i})") for i in range(count)]
            unused = iter(weights)
            form.sums = [
                factored([(next(unused), form.basis[link.source]) for link in own])
                for own in form.profiles
            ]
            form.basis = list(frontier(form.sums, downstream(form.sums, weights)))
            if not assembly.propulsions:
                sources = [[link.source for link in row] for row in form.rows]
                form.components = finished(self.numbers.graph, assembly, sources)
        return assembly, form

    def _profiles(
        self, source: Source, by_order: bool, form: Form, functions: dict[object, int]
    ) -> dict[int, tuple[Link, ...]]:
        """The source's terms, summed over the orders, or for each without its power of eps."""
        found: dict[int, list[Link]] = {}
        for (family, k), run in self._runs.get(source.mode, {}).items():
            powers = range(
                run.start, min(run.start + 2 * run.length, self.last - source.lag + 1), 2
            )
            if not powers:
                continue
            value = self._function(family, source.operator, source.mode.ell, k)
            key = value if isinstance(value, Node) else rounded(value)
            if not key:
                continue
            if key not in functions:
                functions[key] = len(form.basis)
                form.basis.append(value)
            if by_order:
                for step, n in enumerate(powers):
                    term = Link(first=run.first + step, count_=1, power=0, source=functions[key])
                    found.setdefault(n + source.lag, []).append(term)
            else:
                found.setdefault(0, []).append(
                    Link(
                        first=run.first, count_=len(powers), power=run.start, source=functions[key]
                    )
                )
        return {slot: tuple(terms) for slot, terms in found.items()}

    def _function(self, family: Family, operator: Operator, ell: int, k: int) -> Value:
        """One basis function: zero outside its region, and finite at any position."""
        node, regions = self.numbers.graph.node, self.geometry.regions
        depth = -self._depth if family.region else self._depth
        distance = node("at_most", node("at_least", depth, 0), _REACH)
        distance.label = "in_ramp" if family.region else "distance"
        r = self._r
        if self.geometry.dimension > 1 and not self.geometry.closed:
            r = node("at_least", r, self.space.position)
        if family.decays:
            r = node("at_most", r, self.space.position + (0 if self.geometry.closed else _REACH))
        point = Point(r, distance * regions[family.region].direction, 0)
        key = family, operator, ell
        if len(self._functions.get(key, ())) <= k:
            self._functions[key] = family.basis(operator, ell, k + 1, point)
        value = self._functions[key][k]
        if len(regions) == 1:
            return value
        free = node("step", self._depth)
        return value * (1 - free if family.region else free)
