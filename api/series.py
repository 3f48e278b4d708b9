"""`aoup.derive`: a geometry's series, as formulas and as numbers with rigorous radii."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import sympy

from .codegen.derive.digits import converged, to_digits, truncated
from .codegen.derive.expansion import Expansion
from .codegen.derive.formulas import Expr, Formulas
from .codegen.derive.scalars import scalar_names
from .codegen.derive.values import coefficient_value, locate
from .codegen.geometries import BULK, GEOMETRIES, Geometry, Sizes, checked_size, lookup
from .codegen.propulsion.modes import DENSITY, POLARIZATION, Mode, modes_at
from .codegen.quantities import field_names
from .support import arguments
from .support.precision import MAX_DIGITS

INLINE_ORDER = 4  # formulas up to this order stand alone; later ones use named constants


def derive(geometry: str, order: int | None = None, **sizes: object) -> "Series":
    """The series of `geometry` through eps**order. Work starts when a result is asked for.

    Sizes are exact (`radius="3/2"`), or omitted and then symbolic. "box" takes `half_widths`.
    Without an order, "run-and-tumble" gives its exact solution, which counts as order 0.
    """
    if geometry == "box":
        return _box(order, **sizes)
    described = lookup(geometry)
    if described.name == "absorbing-sphere" and "reactivity" in sizes:
        described = GEOMETRIES["reactive-sphere"]
    if described.name == "reactive-sphere" and arguments.is_infinite(sizes.get("reactivity")):
        described, _ = GEOMETRIES["absorbing-sphere"], sizes.pop("reactivity")
    if described.name == "ramp" and "half_width" in sizes:
        described = GEOMETRIES["two-ramps"]
    if order is not None or not described.two_state:
        order = described.checked_order(order)
    axis = described.axis, described.checked_sizes(sizes)
    return Series(described.name, [axis] * described.copies, order)


def _box(order: object, half_widths: object = (None, None), **unknown: object) -> "Series":
    if unknown:
        raise TypeError(f"box takes half_widths, got {', '.join(unknown)}")
    axes: list[tuple[Geometry, Sizes]] = []
    for width in arguments.sides("half_widths", half_widths):
        if arguments.is_infinite(width):
            axes.append((BULK, {}))
        else:
            given = {} if width is None else {"half_width": checked_size("half_widths", width)}
            axes.append((GEOMETRIES["two-walls"], given))
    return Series("box", axes, arguments.integer("order", order, 0, GEOMETRIES["corner"].max_order))


class Series:
    """rho = pi^(-d/2) exp(-eta^2) sum_n eps^n sum_m C_m^(n) H_m(eta), with C_0^(0) = 1 in bulk."""

    def __init__(
        self, name: str, axes: Sequence[tuple[Geometry, Sizes]], order: int | None
    ) -> None:
        self.name, self.order, self._axes = name, order, list(axes)
        self._formulas = [Formulas(geometry, sizes, order) for geometry, sizes in axes]
        first = axes[0][0]
        self._first = first
        names = first.coordinates if len(axes) == 1 else "xyz"[: len(axes)]
        self.coordinates: tuple[Expr, ...] = tuple(sympy.Symbol(name) for name in names)
        self.fields = (*field_names(first), "mean_propulsion")
        self.scalars = scalar_names(first) if len(axes) == 1 else ()

    def __repr__(self) -> str:
        sizes = [f", {k}='{v}'" for _, given in self._axes for k, v in given.items()]
        if self.name == "box":
            widths = ["inf" if g == BULK else s.get("half_width") for g, s in self._axes]
            sizes = [f", half_widths={tuple(w and str(w) for w in widths)}"]
        return f"derive({self.name!r}, order={self.order}{''.join(sizes)})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Series, (self.name, self._axes, self.order)

    def _repr_latex_(self) -> str:
        shown = min(self.order or 0, 2 if self._first.sizes else INLINE_ORDER)
        parts = [
            rf"\epsilon^{{{n}}} \left[{sympy.latex(self.density(n))}\right]"
            for n in range(2, shown + 1, 2)
        ]
        more = [r"\dots"] if shown + 2 <= (self.order or 0) else []
        return (
            rf"$\displaystyle \rho = {' + '.join([sympy.latex(self.density(0)), *parts, *more])}$"
        )

    def density(self, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in the density.

        With `named`, the default above order 4, it is written with `constants`.
        """
        return self._product(n, [DENSITY] * len(self._axes), named)

    def polarization(self, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in the polarization; a tuple in a corner or a box."""
        count = len(self._axes)
        parts = [[POLARIZATION if i == k else DENSITY for i in range(count)] for k in range(count)]
        found = tuple(self._product(n, modes, named) for modes in parts)
        return found if count > 1 else found[0]

    def coefficient(self, n: int, *m: Any, named: bool | None = None) -> Expr:
        """C_m^(n). Give one level for each axis, or the level and l with radial symmetry."""
        return self._product(n, self._modes(m), named)

    def evaluate_coefficient(self, n: int, m: Any, *at: object, digits: int = 30) -> Any:
        """C_m^(n) at a point, as `flint.arb`, at any order. `m` is a level, or a tuple."""
        if self.order is None:
            raise ValueError("order must be given to derive(): an exact solution has no orders")
        digits = arguments.integer("digits", digits, 1, MAX_DIGITS)
        axes = [replace(axis, order=self._checked(n)) for axis in self._expansions(Fraction(1))]
        modes, place = self._modes((m,)), self._place("density", at, axes)
        return to_digits(
            axes, "C", lambda bits: [coefficient_value(axes, modes, place, bits)], digits
        )[0]

    def _modes(self, m: tuple[Any, ...]) -> list[Mode]:
        radial = self._first.dimension > 1
        indices = m[0] if len(m) == 1 and isinstance(m[0], tuple) else m
        levels = [arguments.integer("m", index, 0, 10**6) for index in indices]
        if radial and len(levels) == 1 and levels[0] <= 1:
            levels *= 2
        if len(levels) != len(self._axes) + radial:
            wanted = "m and l" if radial else f"{len(self._axes)} mode index(es)"
            raise TypeError(f"coefficient of {self.name} takes n and {wanted}, got {m!r}")
        if radial and (levels[1] > levels[0] or sum(levels) % 2):
            raise ValueError(f"l must be m, m - 2, ... down to 0, got (m, l) = {tuple(levels)}")
        return [Mode(*levels)] if radial else [Mode(level, level % 2) for level in levels]

    def scalar(self, name: str, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in one of `scalars`."""
        if name not in self.scalars:
            raise ValueError(f"scalar of {self.name} must be one of {self.scalars}, got {name!r}")
        return self._formulas[0].scalar(name, self._checked(n), self._inline(n, named))

    @property
    def constants(self) -> dict[Expr, Expr]:
        """The named constants derived so far. Each is defined by the sizes and earlier ones."""
        return {
            self._on_axis(name, index): self._on_axis(value, index)
            for index, formulas in enumerate(self._formulas)
            for name, value in formulas.constants().items()
        }

    def definitions(self, formulas: Sequence[Expr]) -> dict[Expr, Expr]:
        """Those of `constants` that the formulas depend on."""
        constants, needed = (
            self.constants,
            {s for formula in formulas for s in formula.free_symbols},
        )
        for name in reversed(constants):
            if name in needed:
                needed |= constants[name].free_symbols
        return {name: value for name, value in constants.items() if name in needed}

    def indices(self, every_mode: bool = True) -> list[tuple[int, tuple[int, ...]]]:
        """(n, m) for each coefficient that is not zero by symmetry, or for the density's."""
        first, last = self._first, self.order or 0
        for formulas in self._formulas:
            formulas.require(last)
        found = []
        for n in range(last + 1):
            top = (1 if first.two_state else n) if every_mode else 0
            for levels in itertools.product(range(top + 1), repeat=len(self._axes)):
                if self.order is None or (sum(levels) <= n and (n - sum(levels)) % 2 == 0):
                    radial = modes_at(levels[0], first.dimension) if first.dimension > 1 else ()
                    found += [(n, tuple(m)) for m in radial] or [(n, levels)]
        return found

    def _checked(self, n: object) -> int:
        return arguments.integer("n", n, 0, self.order or 0, " in this series")

    @staticmethod
    def _inline(n: int, named: bool | None) -> bool:
        return n <= INLINE_ORDER if named is None else not named

    def _on_axis(self, value: Expr, index: int) -> Expr:
        """In a box each axis has its own size and constants."""
        if self.name != "box":
            return value
        own = value.free_symbols - set(self.coordinates)
        return value.xreplace({s: sympy.Symbol(f"{s}_{'xyz'[index]}") for s in own})

    def _product(self, n: int, modes: Sequence[Mode], named: bool | None) -> Expr:
        n = self._checked(n)
        for formulas in self._formulas:
            formulas.require(n)
        inline, total, known = self._inline(n, named), [], {}
        for split in itertools.product(range(n + 1), repeat=len(modes) - 1):
            if sum(split) <= n:
                factors = list(enumerate((*split, n - sum(split))))
                for index, k in factors:
                    if (index, k) not in known:
                        x = self.coordinates[index]
                        value = self._formulas[index].coefficient(k, modes[index], x, inline)
                        known[index, k] = self._on_axis(value, index)
                total.append(sympy.Mul(*(known[factor] for factor in factors)))
        return sympy.Add(*total)

    def evaluate(
        self, field: str, *at: object, eps: object, digits: int = 30, resum: bool = False
    ) -> Any:
        """A field at a point, or a scalar, as `flint.arb`; a tuple for a vector.

        The radius bounds all rounding, and is below 10**-digits of the value. A value that
        cannot be told from zero comes as a ball around zero of radius under 10**(-2 digits).
        The radius says nothing of the orders left out.

        With `resum`, the series is re-expanded so that it converges at any activity, and taken
        to the order that `digits` needs. The result is then a `Resummed` ball.
        """
        digits = arguments.integer("digits", digits, 1, MAX_DIGITS)
        axes = self._expansions(arguments.bounded("eps", eps, 0))
        place = self._place(field, at, axes)
        values = (converged if resum else truncated)(axes, field, place, digits)
        return values[0] if len(values) == 1 else tuple(values)

    def _expansions(self, eps: Fraction) -> list[Expansion]:
        for geometry, sizes in self._axes:
            for name in geometry.sizes:
                if name not in sizes:
                    raise ValueError(f"evaluate needs a value for {name}: pass it to derive()")
        return [Expansion.of(geometry, sizes, self.order, eps) for geometry, sizes in self._axes]

    def _place(self, field: str, at: Sequence[object], axes: Sequence[Expansion]) -> list[Fraction]:
        if field not in self.fields + self.scalars:
            known = ", ".join(self.fields + self.scalars)
            raise ValueError(f"field of {self.name} must be one of {known}, got {field!r}")
        names = [] if field in self.scalars else [str(x) for x in self.coordinates]
        if field in ("distribution", "phase_current"):
            names += self._first.propulsions if len(axes) == 1 else [f"eta_{x}" for x in names]
        if len(at) != len(names):
            raise TypeError(f"{field} of {self.name} takes ({', '.join(names)}), got {tuple(at)!r}")
        place = [arguments.rational(name, value) for name, value in zip(names, at, strict=True)]
        for name, x, axis in zip(names, place, axes, strict=False):
            if locate(axis, x) is None:
                raise ValueError(f"{name} must lie in the fluid, got {name} = {x}")
        return place
