"""The series as SymPy expressions, in which the sizes that were not given stay symbols.

SymPy is slow, so a flat wall is derived in exact surds, which become expressions only at the end.
A geometry with a size is derived in `Symbolic` numbers, whose amplitudes have names. A formula is
either given with those names, or *inlined*: with their definitions put in, and then shortened.
"""

from collections.abc import Iterator

import sympy

from ...physics.geometries import SIZE_SYMBOLS, Geometry, Sizes
from ...physics.modes import POLARIZATION_MODE, Mode
from . import exact
from .numbers import Number
from .recurrence import Order, orders
from .scalars import scalar
from .shortening import Expr, shortened
from .space import FREE_REGION, RAMP_REGION, Space
from .surds import Exact, Surd
from .symbolic import Symbolic, wave_formula
from .terms import Term, terms

# The exact coefficients of a wall fit in memory for much longer than formulas in a size do.
MAX_EXACT_ORDER = 40
MAX_SYMBOLIC_ORDER = 12

_MOST_PRIMES = 8  # under the roots of a wall's surds: each doubles the terms that one may have
_MOMENTS_LEVEL = POLARIZATION_MODE.level  # the density and the scalars need no higher level


class Formulas:
    """The formulas of one axis. Its orders are derived only as far as they are asked for.

    With no `order` it is the exact solution, in the symbol epsilon, which counts as order 0.
    """

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int | None) -> None:
        self.geometry = geometry
        self.limit = MAX_SYMBOLIC_ORDER if geometry.sizes else MAX_EXACT_ORDER
        self._order = order
        self._symbolic = Symbolic()
        self._has_names = bool(geometry.sizes) or not _has_short_surds(geometry)
        numbers = self._symbolic if self._has_names else Exact()
        values = {}
        for name in geometry.sizes:
            if name in sizes:
                values[name] = numbers.fraction(sizes[name])
            else:
                values[name] = sympy.Symbol(SIZE_SYMBOLS[name])
        self._space = Space(geometry, numbers, values, order or 0)

        self._derived: list[Order] = []
        self._remaining: Iterator[Order] = iter(())  # the orders after those
        self._top = -1  # the highest level that both are sure to have
        self._inlined_constants: dict[Expr, Expr] = {}

    def require(self, n: int) -> None:
        """Raise `ValueError` if order n is too high for a formula."""
        if n > self.limit:
            raise ValueError(
                f"formulas for {self.geometry.name} end at order {self.limit}, got {n}; "
                "evaluate() goes further"
            )

    def coefficient(self, n: int, mode: Mode, x: Expr, inline: bool) -> Expr:
        """The mode's coefficient of order n, as a function of x. With a ramp it is piecewise."""
        coefficient = self._modes(n, mode.level).get(mode, {}) if self._may_hold(n, mode) else {}
        all_terms = terms(self._space, mode.ell, coefficient)

        def piece(region: int) -> Expr:
            return self._sum([term for term in all_terms if term.region == region], x, inline)

        free = piece(FREE_REGION)
        if not self.geometry.soft:
            return free
        ramp = piece(RAMP_REGION)
        wall = _expression(self._space.position)
        if self.geometry.mirrored:
            left_ramp = ramp.xreplace({x: -x}) * (-1) ** mode.ell
            return sympy.Piecewise((left_ramp, x < -wall), (free, x <= wall), (ramp, True))
        is_free = x >= wall if self.geometry.regions[FREE_REGION].side == "outside" else x <= wall
        return sympy.Piecewise((free, is_free), (ramp, True))

    def scalar(self, name: str, n: int, inline: bool) -> Expr:
        """A scalar's coefficient of order n."""
        current = self._modes(n, _MOMENTS_LEVEL)
        previous = self._modes(n - 1, _MOMENTS_LEVEL) if n > 0 else {}
        value = _expression(scalar(name, self._space, current, previous))
        return self._inlined(value) if inline else value

    def constants(self) -> dict[Expr, Expr]:
        """The definitions of the names that have been given so far."""
        return dict(self._symbolic.constants)

    def _may_hold(self, n: int, mode: Mode) -> bool:
        """Whether order n can have this mode. If not, nothing need be derived."""
        return self._order is None or (mode.level <= n and (n - mode.level) % 2 == 0)

    def _modes(self, n: int, level: int) -> Order:
        """Order n, with at least the modes up to that level."""
        self.require(n)
        if level > self._top:
            # The moments alone are much cheaper. For anything else, start again only once.
            self._start_again(top=_MOMENTS_LEVEL if level <= _MOMENTS_LEVEL else self.limit)
        try:
            while len(self._derived) <= n:
                self._derived.append(next(self._remaining))
        except BaseException:
            self._top = -1  # an interrupted generator cannot resume
            raise
        return self._derived[n]

    def _start_again(self, top: int) -> None:
        self._top = top
        self._derived = []
        if self._order is None:
            self._remaining = iter([exact.solve(self._space, sympy.Symbol("epsilon"))])
        else:
            self._remaining = orders(self._space, min(self._order, self.limit), top)

    def _sum(self, region_terms: list[Term], x: Expr, inline: bool) -> Expr:
        """The sum of one region's terms, with one polynomial in front of each function of x."""
        offset = x - _expression(self._space.position)
        monomials: dict[Expr, list[Expr]] = {}  # by the function that they multiply
        for term in region_terms:
            weight = _expression(term.weight)
            rate = _expression(term.rate)
            if inline and self._has_names:
                weight = self._inlined(weight)
                rate = self._inlined(rate)
            if term.kind == "exponential":
                function = sympy.exp(rate * offset)
            elif term.kind == "wave":
                geometry = self.geometry
                function = wave_formula(geometry.dimension, geometry.closed, term.angular, rate * x)
            else:
                function = sympy.S.One
            variable = offset if term.kind == "exponential" else x
            monomials.setdefault(function, []).append(weight * variable**term.power)
        products = [sympy.Add(*parts) * function for function, parts in monomials.items()]
        if self.geometry.sizes:
            # This writes a decay from the wall, as exp(-rate (r - R)).
            products = [sympy.powsimp(product, combine="exp") for product in products]
        return sympy.Add(*products)

    def _inlined(self, value: Expr) -> Expr:
        """The value with no named constant left in it."""
        definitions = self._symbolic.constants
        for name in value.free_symbols & definitions.keys():
            if name not in self._inlined_constants:
                self._inlined_constants[name] = self._inlined(definitions[name])
        return shortened(sympy.factor_terms(value.xreplace(self._inlined_constants)))


def _expression(value: Number) -> Expr:
    """A surd, an integer or an expression, as an expression."""
    if not isinstance(value, Surd):
        return sympy.S(value)
    roots = [
        sympy.Rational(int(weight.p), int(weight.q)) * sympy.sqrt(radicand)
        for radicand, weight in value.parts.items()
    ]
    return sympy.Add(*roots)


def _has_short_surds(geometry: Geometry) -> bool:
    """Whether the roots of the particle's rates involve so few primes that surds stay short."""
    primes = set()
    for level in range(1, MAX_EXACT_ORDER // 2 + 1):
        relaxation = geometry.propulsion.rate(level)
        for prime, _ in (relaxation.p * relaxation.q).factor_smooth(16):
            primes.add(prime)
    return len(primes) <= _MOST_PRIMES
