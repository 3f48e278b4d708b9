"""The series as SymPy expressions, symbolic in the sizes that were not given."""

from collections.abc import Callable, Iterator

import sympy
from flint import fmpq

from ...physics.geometries import SIZE_SYMBOLS, Geometry, Sizes
from ...physics.modes import Mode
from . import exact
from .numbers import Number, Numbers, Point, Wave
from .recurrence import Order, orders
from .scalars import scalar
from .shortening import Expr, shortened
from .space import Space
from .surds import Exact, Surd
from .terms import Term, terms

# The exact coefficients of a wall fit in memory for much longer than formulas in a size do.
MAX_EXACT_ORDER = 40
MAX_SYMBOLIC_ORDER = 12


class Symbolic(Numbers):
    """SymPy expressions. Amplitudes get names, so that the formulas stay linear in them."""

    def __init__(self) -> None:
        self.constants: dict[Expr, Expr] = {}

    def rational(self, value: int | fmpq) -> Expr:
        exact = fmpq(value)
        return sympy.Rational(int(exact.p), int(exact.q))

    def sqrt(self, value: Number) -> Expr:
        return sympy.sqrt(value)

    def exp(self, value: Number) -> Expr:
        return sympy.exp(value)

    def pi(self) -> Expr:
        return sympy.pi

    def named(self, label: str, value: Number) -> Expr:
        if value.as_coeff_Mul()[1].is_Atom:
            return value
        self.constants[sympy.Symbol(label)] = value
        return sympy.Symbol(label)

    def tidy(self, value: Number) -> Number:
        return sympy.expand_mul(value)

    def wave_values(self, wave: Wave, point: Point) -> Callable[[int], Number]:
        return lambda ell: _wave(wave.dimension, wave.inside, ell, wave.rate * point.r)


def _wave(dimension: int, inside: bool, ell: int, z: Expr) -> Expr:
    if dimension == 1:
        return sympy.sinh(z) if ell else sympy.cosh(z)
    if dimension == 2:
        return sympy.besseli(ell, z) if inside else sympy.besselk(ell, -z)
    # The spherical functions are elementary: a polynomial in 1/z for each of these.
    parts = [sympy.sinh(z), sympy.cosh(z)] if inside else [sympy.exp(z)]
    lower, upper = ([0, 1 / z], [1 / z, 0]) if inside else ([-1 / z], [-1 / z])
    for index in range(ell):
        step = [
            sympy.expand(a - (2 * index + 1) * b / z) for a, b in zip(lower, upper, strict=True)
        ]
        lower, upper = upper, step
    return sympy.Add(*(part * weight for part, weight in zip(parts, upper, strict=True)))


def _expression(value: Number) -> Expr:
    if not isinstance(value, Surd):
        return sympy.S(value)
    parts = value.parts.items()
    return sympy.Add(*(sympy.Rational(int(w.p), int(w.q)) * sympy.sqrt(r) for r, w in parts))


def _has_short_surds(geometry: Geometry) -> bool:
    """Each prime in the rates doubles the surds that a coefficient may hold."""
    rates = map(geometry.propulsion.rate, range(1, MAX_EXACT_ORDER // 2 + 1))
    return len({prime for rate in rates for prime, _ in (rate.p * rate.q).factor_smooth(16)}) <= 8


class Formulas:
    """One axis. Orders are derived as far as they are asked for."""

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int | None) -> None:
        self.geometry, self._order = geometry, order
        self.limit = MAX_SYMBOLIC_ORDER if geometry.sizes else MAX_EXACT_ORDER
        self._symbolic = Symbolic()
        self._names_amplitudes = bool(geometry.sizes) or not _has_short_surds(geometry)
        numbers = self._symbolic if self._names_amplitudes else Exact()
        values = {
            name: (
                numbers.fraction(sizes[name]) if name in sizes else sympy.Symbol(SIZE_SYMBOLS[name])
            )
            for name in geometry.sizes
        }
        self._space = Space(geometry, numbers, values, order or 0)
        self._known: list[Order] = []
        self._top = -1
        self._pending: Iterator[Order] = iter(())
        self._inlined: dict[Expr, Expr] = {}

    def require(self, n: int) -> None:
        if n > self.limit:
            raise ValueError(
                f"formulas for {self.geometry.name} end at order {self.limit}, got {n}; "
                "evaluate() goes further"
            )

    def _modes(self, n: int, level: int) -> Order:
        self.require(n)
        if level > self._top:
            self._top, self._known = (1 if level <= 1 else self.limit), []
            if self._order is None:
                self._pending = iter([exact.solve(self._space, sympy.Symbol("epsilon"))])
            else:
                self._pending = orders(self._space, min(self._order, self.limit), self._top)
        try:
            while len(self._known) <= n:
                self._known.append(next(self._pending))
        except BaseException:
            self._top = -1  # an interrupted generator cannot resume
            raise
        return self._known[n]

    def coefficient(self, n: int, mode: Mode, x: Expr, inline: bool) -> Expr:
        coefficient = self._modes(n, mode.level).get(mode, {}) if self._holds(n, mode) else {}
        every = terms(self._space, mode.ell, coefficient)
        pieces = [
            self._sum([term for term in every if term.region == region], x, inline)
            for region in range(len(self.geometry.regions))
        ]
        if len(pieces) == 1:
            return pieces[0]
        wall = _expression(self._space.position)
        if not self.geometry.mirrored:
            is_free = x >= wall if self.geometry.regions[0].side == "outside" else x <= wall
            return sympy.Piecewise((pieces[0], is_free), (pieces[1], True))
        mirror = pieces[1].xreplace({x: -x}) * (-1) ** mode.ell
        return sympy.Piecewise((mirror, x < -wall), (pieces[0], x <= wall), (pieces[1], True))

    def _holds(self, n: int, mode: Mode) -> bool:
        return self._order is None or (mode.level <= n and (n - mode.level) % 2 == 0)

    def scalar(self, name: str, n: int, inline: bool) -> Expr:
        current, previous = self._modes(n, 1), self._modes(n - 1, 1) if n else {}
        value = _expression(scalar(name, self._space, current, previous))
        return self._inline(value) if inline else value

    def _sum(self, own: list[Term], x: Expr, inline: bool) -> Expr:
        """One polynomial for each function of position."""
        offset = x - _expression(self._space.position)
        polynomials: dict[Expr, list[Expr]] = {}
        for term in own:
            weight, rate = _expression(term.weight), _expression(term.rate)
            if inline and self._names_amplitudes:
                weight, rate = self._inline(weight), self._inline(rate)
            base, function = x, sympy.S.One
            if term.kind == "exponential":
                base, function = offset, sympy.exp(rate * offset)
            elif term.kind == "wave":
                function = _wave(
                    self.geometry.dimension, self.geometry.closed, term.angular, rate * x
                )
            polynomials.setdefault(function, []).append(weight * base**term.power)
        sums = [sympy.Add(*parts) * function for function, parts in polynomials.items()]
        if not self.geometry.sizes:
            return sympy.Add(*sums)
        # A decay is then written from the wall, as exp(-rate (r - R)).
        return sympy.Add(*(sympy.powsimp(own, combine="exp") for own in sums))

    def _inline(self, value: Expr) -> Expr:
        """The value with no named constant left in it."""
        constants = self._symbolic.constants
        for name in value.free_symbols & constants.keys():
            if name not in self._inlined:
                self._inlined[name] = self._inline(constants[name])
        return shortened(sympy.factor_terms(value.xreplace(self._inlined)))

    def constants(self) -> dict[Expr, Expr]:
        return dict(self._symbolic.constants)
