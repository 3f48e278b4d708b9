"""The series as SymPy expressions, in which the sizes that were not given stay symbols.

The recurrence runs in the numbers that `writers` chooses. This module derives only as much as is
asked for, and puts each coefficient's terms together as a function of position.
"""

from collections.abc import Iterator

import sympy

from ...physics.geometries import SIZE_SYMBOLS, Geometry, Sizes
from ...physics.modes import POLARIZATION_MODE, Mode
from . import exact
from .recurrence import Order, orders
from .scalars import scalar
from .shortening import Expr
from .space import FREE_REGION, RAMP_REGION, Space
from .terms import Term, terms
from .writers import writer_for

_MOMENTS_LEVEL = POLARIZATION_MODE.level  # the density and the scalars need no higher level


class Formulas:
    """The formulas of one axis. Its orders are derived only as far as they are asked for.

    With no `order` it is the exact solution, in the symbol epsilon, which counts as order 0.
    """

    def __init__(self, geometry: Geometry, sizes: Sizes, order: int | None) -> None:
        self.geometry = geometry
        self._order = order
        self._writer = writer_for(geometry)
        self.limit = self._writer.limit
        numbers = self._writer.numbers
        values = {}
        for name in geometry.sizes:
            if name in sizes:
                values[name] = numbers.fraction(sizes[name])
            else:
                values[name] = self._writer.size(SIZE_SYMBOLS[name])
        self._space = Space(geometry, numbers, values, order or 0)

        self._derived: list[Order] = []
        self._remaining: Iterator[Order] = iter(())  # the orders after those
        self._top = -1  # the highest level that both are sure to have

    def require(self, n: int) -> None:
        """Raise `ValueError` if order n is too high for a formula."""
        if n > self.limit:
            raise ValueError(
                f"formulas for {self.geometry.name} end at order {self.limit}, got {n}; "
                "evaluate() goes further"
            )

    def coefficient(self, n: int, mode: Mode, x: Expr, inline: bool) -> Expr:
        """The mode's coefficient of order n, as a function of x. With a ramp it is piecewise."""
        self._require_room(n, inline)
        coefficient = self._modes(n, mode.level).get(mode, {}) if self._may_hold(n, mode) else {}
        all_terms = terms(self._space, mode.ell, coefficient)

        def piece(region: int) -> Expr:
            return self._sum([term for term in all_terms if term.region == region], x, inline)

        free = piece(FREE_REGION)
        if not self.geometry.soft:
            return free
        ramp = piece(RAMP_REGION)
        wall = self._writer.formula(self._space.position, inline=False)
        if self.geometry.mirrored:
            left_ramp = ramp.xreplace({x: -x}) * (-1) ** mode.ell
            return sympy.Piecewise((left_ramp, x < -wall), (free, x <= wall), (ramp, True))
        is_free = x >= wall if self.geometry.regions[FREE_REGION].side == "outside" else x <= wall
        return sympy.Piecewise((free, is_free), (ramp, True))

    def scalar(self, name: str, n: int, inline: bool) -> Expr:
        """A scalar's coefficient of order n."""
        self._require_room(n, inline)
        current = self._modes(n, _MOMENTS_LEVEL)
        previous = self._modes(n - 1, _MOMENTS_LEVEL) if n > 0 else {}
        return self._writer.scalar(scalar(name, self._space, current, previous), inline)

    def constants(self) -> dict[Expr, Expr]:
        """The definitions of the names that have been given so far."""
        return self._writer.constants()

    def _require_room(self, n: int, inline: bool) -> None:
        self.require(n)
        if inline and n > self._writer.inline_limit:
            raise ValueError(
                f"without names, these formulas end at order {self._writer.inline_limit}, got {n}"
            )

    def _may_hold(self, n: int, mode: Mode) -> bool:
        """Whether order n can have this mode. If not, nothing need be derived."""
        return self._order is None or (mode.level <= n and (n - mode.level) % 2 == 0)

    def _modes(self, n: int, level: int) -> Order:
        """Order n, with at least the modes up to that level."""
        self.require(n)
        if level > self._top:
            # The moments alone are much cheaper. For anything else, seldom start again.
            is_moment = level <= _MOMENTS_LEVEL
            self._start_again(_MOMENTS_LEVEL if is_moment else self._writer.levels_to_derive(level))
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
        writer = self._writer
        position = writer.formula(self._space.position, inline=False)
        monomials: dict[Expr, list[Expr]] = {}  # by the function that they multiply
        for term in region_terms:
            variable = x - term.wall * position if term.kind == "exponential" else x
            weight = writer.formula(term.weight, inline)
            function = writer.function(term, variable, inline)
            monomials.setdefault(function, []).append(weight * variable**term.power)
        return sympy.Add(
            *(writer.product(sympy.Add(*parts), function) for function, parts in monomials.items())
        )
