"""`aoup.derive`: a geometry's series, as formulas and as numbers with rigorous radii."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

import sympy

from .catalogue import ENTRIES, find
from .codegen.check.series import check_added
from .codegen.derive.digits import converged, to_digits, truncated
from .codegen.derive.expansion import Expansion
from .codegen.derive.formulas import Formulas
from .codegen.derive.shortening import Expr
from .codegen.derive.values import coefficient_value, locate
from .models.particles import named_propulsion
from .models.product import highest_order
from .physics.geometries import Geometry, Sizes
from .physics.modes import DENSITY_MODE, POLARIZATION_MODE, Mode
from .support import arguments
from .support.naming import public
from .support.precision import MAX_DIGITS

INLINE_ORDER = 4  # formulas up to this order stand alone; later ones use named constants


@public
def derive(
    geometry: str,
    order: int | None = None,
    *,
    particle: str | None = None,
    dim: int | None = None,
    tumbling: float | Fraction | str | None = None,
    **sizes: object,
) -> "Series":
    """The series of a separable geometry in eps. Work starts when a result is asked for.

    Parameters
    ----------
    geometry : str
        A name such as "wall", "two-walls" or "disk", as the commands take it.
    order : int, optional
        The last power of eps. None asks for the steady state itself, which only "run-and-tumble"
        has in closed form. It then counts as order 0.
    particle : {"aoup", "abp", "rtp"}, optional
        Ornstein-Uhlenbeck (the default), active Brownian or run-and-tumble.
    dim : int, optional
        The dimension in which a swimmer moves, 2 or 3.
    tumbling : number, optional
        For a swimmer that both diffuses and tumbles: the tumbles' share, from 0 to 1. It is exact.
    **sizes
        The class's own: `half_width`, `radius`, `force`, `reactivity`, `half_widths` or `side`.
        Sizes are dimensionless and exact, as in `radius="3/2"`. One left out stays a symbol.

    Returns
    -------
    Series

    Notes
    -----
    The formulas are exact, but doubles can spoil them without a warning: their terms overflow at
    large sizes, and cancel at small ones. `Series` shows how to get their values safely.

    Examples
    --------
    >>> aoup.derive("wall", order=2).density(2)
    exp(-sqrt(2)*x)
    >>> aoup.derive("wall", order=4, particle="rtp", dim=3).density(4).factor()
    x*(x - 3*sqrt(2))*exp(-sqrt(2)*x)/5
    """
    entry, propulsion = find(geometry), named_propulsion(particle, dim, tumbling)
    plain = entry.axes(**sizes)
    axes = [(own.moved_by(propulsion, len(plain)), own.checked_sizes(s)) for own, s in plain]
    name = axes[0][0].name if len(axes) == 1 else entry.name
    if order is not None or not axes[0][0].exactly_solved:
        order = arguments.integer("order", order, 0, highest_order(axes), f" for {name}")
    if entry not in ENTRIES:
        check_added(*axes[0], order)
    return Series(name, axes, order)


@public
class Series:
    """A geometry's series in eps, as formulas and as numbers with rigorous radii.

    The distribution is pi^(-d/2) exp(-eta^2) sum_n eps^n sum_m C_m^(n) H_m(eta), with C_0^(0) = 1
    in the bulk. For a swimmer, (2 dim)^(m/2) cos(m angle) / (2 pi) or (2 dim)^(m/2) P_m(cos angle)
    / (4 pi) stands for the Gaussian and H_m. Everything is dimensionless. Get one from `derive`.

    Attributes
    ----------
    name : str
    order : int or None
    coordinates : tuple of sympy.Symbol
    fields, scalars : tuple of str
        What `evaluate` can give.

    Notes
    -----
    Do not trust a formula in doubles, as `sympy.lambdify` evaluates it by default. Above a size of
    about 100 its Bessel and hyperbolic functions overflow or underflow, and below about 1 its terms
    cancel. The result can be finite and wholly wrong. Use `evaluate` or `evaluate_coefficient`,
    which prove their digits, or lambdify for mpmath as below.

    Examples
    --------
    >>> series = aoup.derive("wall", order=6)
    >>> series.polarization(1)
    -sqrt(2)*exp(-sqrt(2)*x)/2
    >>> series.evaluate("density", 0, eps="1/3").str(20, radius=False)
    '1.1111111111111111111'
    >>> import mpmath, sympy
    >>> formula = aoup.derive("disk-outside", order=4).density(4)
    >>> function = sympy.lambdify(sympy.symbols("r R"), formula, "mpmath")
    >>> with mpmath.workdps(60):
    ...     print(mpmath.nstr(function(mpmath.mpf(301), mpmath.mpf(300)), 4))
    -0.1327
    """

    def __init__(
        self, name: str, axes: Sequence[tuple[Geometry, Sizes]], order: int | None
    ) -> None:
        self.name, self.order, self._axes = name, order, list(axes)
        self._formulas = [Formulas(geometry, sizes, order) for geometry, sizes in axes]
        self._first = axes[0][0]
        self._whole = replace(self._first, copies=len(axes))
        self.coordinates: tuple[Expr, ...] = sympy.symbols(self._whole.coordinates)
        self.fields, self.scalars = tuple(self._first.propulsion.fields), self._whole.scalars

    @property
    def _keywords(self) -> dict[str, Any]:
        """Those of `derive`."""
        if self.name != "box":
            sizes = {name: str(size) for name, size in self._axes[0][1].items()}
            return sizes | self._first.propulsion.keywords
        widths = [own.get("half_width") if axis.sizes else "inf" for axis, own in self._axes]
        return {"half_widths": tuple(width and str(width) for width in widths)}

    def __repr__(self) -> str:
        keywords = "".join(f", {name}={value!r}" for name, value in self._keywords.items())
        return f"derive({self.name!r}, order={self.order}{keywords})"

    def __reduce__(self) -> tuple[Any, ...]:
        if any(entry.name == self.name for entry in ENTRIES):
            return partial(derive, self.name, self.order, **self._keywords), ()
        return Series, (self.name, self._axes, self.order)  # a geometry that a program added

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
        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        return self._product(n, [DENSITY_MODE] * len(self._axes), named)

    def polarization(self, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in the polarization; a tuple in a corner or a box.

        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        count = len(self._axes)
        parts = [
            [POLARIZATION_MODE if i == k else DENSITY_MODE for i in range(count)]
            for k in range(count)
        ]
        found = tuple(self._product(n, modes, named) for modes in parts)
        return found if count > 1 else found[0]

    def coefficient(self, n: int, *m: Any, named: bool | None = None) -> Expr:
        """C_m^(n). Give one level for each axis, or the level and l with radial symmetry.

        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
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
        own = partial(self._first.propulsion.modes, dimension=self._first.dimension)
        if radial and len(levels) == 1 and len(own(levels[0])) == 1:
            levels *= 2
        if len(levels) != len(self._axes) + radial:
            wanted = "m and l" if radial else f"{len(self._axes)} mode index(es)"
            raise TypeError(f"coefficient of {self.name} takes n and {wanted}, got {m!r}")
        if radial and (levels[1] > levels[0] or sum(levels) % 2):
            raise ValueError(f"l must be m, m - 2, ... down to 0, got (m, l) = {tuple(levels)}")
        if radial and Mode(*levels) not in own(levels[0]):
            raise ValueError(f"l must be m for a swimmer, got (m, l) = {tuple(levels)}")
        return [Mode(*levels)] if radial else [Mode(level, level % 2) for level in levels]

    def scalar(self, name: str, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in one of `scalars`.

        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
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
            top = max(n, self.order is None) if every_mode else 0
            for levels in itertools.product(range(top + 1), repeat=len(self._axes)):
                if self.order is None or (sum(levels) <= n and (n - sum(levels)) % 2 == 0):
                    modes = first.propulsion.modes(levels[0], first.dimension)
                    found += [(n, tuple(m) if first.dimension > 1 else levels) for m in modes]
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
        """A field at a point, or a scalar, in ball arithmetic.

        The radius bounds all rounding, and is below 10**-digits of the value. A value that
        cannot be told from zero comes as a ball around zero of radius under 10**(-2 digits).
        The radius says nothing of the orders left out.

        Parameters
        ----------
        field : str
            One of `fields` or `scalars`.
        *at, eps
            The field's arguments, and the activity. Fractions and strings are taken exactly.
        digits : int
            How many the result must have.
        resum : bool
            Re-expand the series so that it converges at any activity, and take it to the order
            that `digits` needs. The result then has an `order` and a `truncation_error` too.

        Returns
        -------
        flint.arb, or a tuple for a vector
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
        if names and self._first.propulsion.fields[field].takes_propulsion:
            names += self._whole.propulsions
        if len(at) != len(names):
            raise TypeError(f"{field} of {self.name} takes ({', '.join(names)}), got {tuple(at)!r}")
        place = [arguments.rational(name, value) for name, value in zip(names, at, strict=True)]
        for name, x, axis in zip(names, place, axes, strict=False):
            if locate(axis, x) is None:
                raise ValueError(f"{name} must lie in the fluid, got {name} = {x}")
        return place
