"""`aoup.derive`: a geometry's series, as formulas and as numbers with rigorous radii.

`codegen.derive` does the work for one axis. This module checks a caller's arguments, and multiplies
the series of a corner's or a box's axes together.
"""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache, partial
from typing import Any, TypedDict, Unpack

import sympy
from flint import arb

from .catalogue import ENTRIES, Entry, find
from .codegen.check.series import check_added
from .codegen.derive.digits import converged, to_digits, truncated
from .codegen.derive.expansion import Expansion
from .codegen.derive.formulas import Formulas
from .codegen.derive.shortening import Expr
from .codegen.derive.values import coefficient_value, locate
from .models.named_particles import named_propulsion
from .models.product import Axes, highest_order
from .physics.geometries import SIZE_SYMBOLS, Geometry, Sizes
from .physics.mode_indices import ModeIndices
from .physics.modes import DENSITY_MODE, POLARIZATION_ACROSS_MODE, POLARIZATION_MODE, Mode
from .support import arguments
from .support.arguments import Number
from .support.naming import public
from .support.precision import MAX_DIGITS

INLINE_ORDER = 4  # formulas up to this order stand alone; later ones use named constants
_TWO_SIDED_INLINE_ORDER = 2  # a floor and a ceiling make the next ones a hundred times as long


class SizeKeywords(TypedDict, total=False):
    """The sizes that `derive` takes. Each geometry has only some of them."""

    half_width: Number | None
    half_widths: Iterable[Number | None]
    radius: Number | None
    force: Number | None
    reactivity: Number | None
    gravity: Number | None
    side: str


@public
def derive(
    geometry: str,
    order: int | None = None,
    *,
    particle: str | None = None,
    dim: int | None = None,
    tumbling: Number | None = None,
    chirality: Number | None = None,
    tumble_angle: Number | None = None,
    **sizes: Unpack[SizeKeywords],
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
    chirality : number, optional
        For a particle in 2-D at a wall, in a slit or by a disk: its angular velocity times its
        persistence time, from -10 to 10. It is exact.
    tumble_angle : number, optional
        A swimmer that tumbles by a set angle has no series, and is refused.
    **sizes
        The class's own: `half_width`, `radius`, `force`, `reactivity`, `gravity`, `half_widths` or
        `side`. Sizes are dimensionless and exact, as in `radius="3/2"`. One that the geometry needs
        and that is left out stays a symbol. So does `gravity="g"`.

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
    entry = find(geometry)
    propulsion = named_propulsion(particle, dim, tumbling, chirality, tumble_angle)
    if not propulsion.has_series:
        raise ValueError(f"{propulsion.noun} have no series in eps; the classes solve for them")
    described = _axes_of(entry, sizes)
    axes = [
        (axis.moved_by(propulsion, len(described)), axis.checked_sizes(axis_sizes))
        for axis, axis_sizes in described
    ]
    first_axis, first_sizes = axes[0]
    name = first_axis.name if len(axes) == 1 else entry.name
    if order is not None or not first_axis.exactly_solved:
        order = arguments.integer("order", order, 0, highest_order(axes), f" for {name}")
    if entry not in ENTRIES:  # the package's own geometries are checked by its precision suite
        check_added(first_axis, first_sizes, order)
    return Series(name, axes, order)


def _axes_of(entry: Entry, sizes: SizeKeywords) -> Axes:
    """The entry's axes at these sizes.

    Unlike the other sizes, gravity is absent if it is left out. So to keep it a symbol, the caller
    gives that symbol.
    """
    weight = sizes.get("gravity")
    if not isinstance(weight, str) or weight != SIZE_SYMBOLS["gravity"]:
        return entry.axes(**sizes)
    return [
        (geometry, {name: size for name, size in axis_sizes.items() if name != "gravity"})
        for geometry, axis_sizes in entry.axes(**{**sizes, "gravity": 1})
    ]


@public
class Series:
    """A geometry's series in eps, as formulas and as numbers with rigorous radii.

    The distribution is pi^(-d/2) exp(-eta^2) sum_n eps^n sum_m C_m^(n) H_m(eta), with C_0^(0) = 1
    in the bulk. For a swimmer, (2 dim)^(m/2) cos(m angle) / (2 pi) or (2 dim)^(m/2) P_m(cos angle)
    / (4 pi) stands for the Gaussian and H_m. With chirality the modes (m, l) are those of a disk,
    and a negative l has sin(-l angle) in place of the cosine. Under gravity the density has the
    integral 1 above a floor. Everything is dimensionless. Get one from `derive`.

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
        self.name = name
        self.order = order
        self._axes = list(axes)
        self._formulas = [Formulas(geometry, sizes, order) for geometry, sizes in axes]
        # All axes share their particle and their dimension, so the first speaks for them.
        self._first_axis, _ = axes[0]
        self._all_axes = replace(self._first_axis, copies=len(axes))
        self._mode_indices = ModeIndices(name, self._all_axes)
        self.coordinates: tuple[Expr, ...] = sympy.symbols(self._all_axes.coordinates)
        self.fields: tuple[str, ...] = tuple(self._first_axis.propulsion.fields)
        self.scalars: tuple[str, ...] = self._all_axes.scalars

    @property
    def _keywords(self) -> dict[str, Any]:
        """The keywords with which `derive` gives this series again."""
        if self.name != "box":
            _, sizes = self._axes[0]
            as_text = {name: str(size) for name, size in sizes.items()}
            if self._first_axis.has_gravity:
                as_text.setdefault("gravity", SIZE_SYMBOLS["gravity"])
            return as_text | self._first_axis.propulsion.keywords
        half_widths: list[str | None] = []
        for geometry, sizes in self._axes:
            if not geometry.sizes:
                half_widths.append("inf")
            elif "half_width" in sizes:
                half_widths.append(str(sizes["half_width"]))
            else:
                half_widths.append(None)  # it stays a symbol
        return {"half_widths": tuple(half_widths)}

    def __repr__(self) -> str:
        keywords = "".join(f", {name}={value!r}" for name, value in self._keywords.items())
        return f"derive({self.name!r}, order={self.order}{keywords})"

    def __reduce__(self) -> tuple[Any, ...]:
        if any(entry.name == self.name for entry in ENTRIES):
            return partial(derive, self.name, self.order, **self._keywords), ()
        return Series, (self.name, self._axes, self.order)  # a geometry that a program added

    def _repr_latex_(self) -> str:
        """For a notebook: the density's first terms. With a size they soon grow too long."""
        order = self.order or 0
        is_long = self._first_axis.sizes or self._first_axis.circles
        last_shown = min(order, 2 if is_long else INLINE_ORDER)
        terms = [sympy.latex(self.density(0))]
        for n in range(2, last_shown + 1, 2):
            terms.append(rf"\epsilon^{{{n}}} \left[{sympy.latex(self.density(n))}\right]")
        if last_shown + 2 <= order:
            terms.append(r"\dots")
        return rf"$\displaystyle \rho = {' + '.join(terms)}$"

    # Formulas

    def density(self, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in the density.

        With `named` it is written with `constants`. That is the default above order 4, and in a
        slit with gravity above order 2.
        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        return self._product(n, [DENSITY_MODE] * len(self._axes), named)

    def polarization(self, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in the polarization; a tuple in a corner or a box.

        With chirality it is a pair: along x and y, or along r and phi.
        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        if self._first_axis.circles:
            pair = (POLARIZATION_MODE, POLARIZATION_ACROSS_MODE)
            return tuple(self._product(n, [mode], named) for mode in pair)
        components = []
        for along in range(len(self._axes)):
            modes = [DENSITY_MODE] * len(self._axes)
            modes[along] = POLARIZATION_MODE
            components.append(self._product(n, modes, named))
        return components[0] if len(components) == 1 else tuple(components)

    def coefficient(self, n: int, *m: int | tuple[int, ...], named: bool | None = None) -> Expr:
        """C_m^(n). Give one level for each axis, or m and l with a radius or with chirality.

        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        return self._product(n, self._mode_indices.modes(m), named)

    def scalar(self, name: str, n: int, *, named: bool | None = None) -> Expr:
        """The coefficient of eps**n in one of `scalars`.

        In doubles it can be wholly wrong at a large or a small size: see `Series`.
        """
        if name not in self.scalars:
            raise ValueError(f"scalar of {self.name} must be one of {self.scalars}, got {name!r}")
        return self._formulas[0].scalar(name, self._checked_power(n), self._is_inline(n, named))

    @property
    def constants(self) -> dict[Expr, Expr]:
        """The named constants derived so far. Each is defined by the sizes and earlier ones."""
        return {
            self._on_axis(name, axis): self._on_axis(definition, axis)
            for axis, formulas in enumerate(self._formulas)
            for name, definition in formulas.constants().items()
        }

    def definitions(self, formulas: Sequence[Expr]) -> dict[Expr, Expr]:
        """Those of `constants` that the formulas depend on."""
        constants = self.constants
        needed = {symbol for formula in formulas for symbol in formula.free_symbols}
        for name in reversed(constants):  # each is defined by earlier ones
            if name in needed:
                needed |= constants[name].free_symbols
        return {name: definition for name, definition in constants.items() if name in needed}

    def indices(self, every_mode: bool = True) -> list[tuple[int, tuple[int, ...]]]:
        """(n, m) for each coefficient that is not zero by symmetry, or for the density's."""
        last = self.order or 0
        for formulas in self._formulas:
            formulas.require(last)
        if self.order is None:  # The exact solution has both of its modes at once.
            return [(0, m) for m in self._mode_indices.up_to(1 if every_mode else 0, order=None)]
        return [
            (n, m)
            for n in range(last + 1)
            for m in self._mode_indices.up_to(n if every_mode else 0, order=n)
        ]

    def _checked_power(self, n: object) -> int:
        return arguments.integer("n", n, 0, self.order or 0, " in this series")

    def _is_inline(self, n: int, named: bool | None) -> bool:
        """Whether a formula of order n is written out, and not with named constants."""
        if named is not None:
            return not named
        return n <= (_TWO_SIDED_INLINE_ORDER if self._first_axis.is_two_sided else INLINE_ORDER)

    def _on_axis(self, formula: Expr, axis: int) -> Expr:
        """A formula with its axis's letter on each size and constant, as a box needs."""
        if self.name != "box":
            return formula
        letter = "xyz"[axis]
        symbols = formula.free_symbols - set(self.coordinates)
        return formula.xreplace({symbol: sympy.Symbol(f"{symbol}_{letter}") for symbol in symbols})

    def _product(self, n: int, modes: Sequence[Mode], named: bool | None) -> Expr:
        """The coefficient of eps**n in the product of one mode's series on each axis."""
        n = self._checked_power(n)
        for formulas in self._formulas:
            formulas.require(n)
        inline = self._is_inline(n, named)

        @cache
        def factor(axis: int, power: int) -> Expr:
            x = self.coordinates[axis]
            formula = self._formulas[axis].coefficient(power, modes[axis], x, inline)
            return self._on_axis(formula, axis)

        terms = []
        for first_powers in itertools.product(range(n + 1), repeat=len(modes) - 1):
            last_power = n - sum(first_powers)
            if last_power >= 0:
                powers = enumerate([*first_powers, last_power])
                terms.append(sympy.Mul(*(factor(axis, power) for axis, power in powers)))
        return sympy.Add(*terms)

    # Numbers

    def evaluate_coefficient(
        self, n: int, m: int | tuple[int, ...], *at: object, digits: int = 30
    ) -> arb:
        """C_m^(n) at a point, as `flint.arb`, at any order. `m` is a level, or a tuple."""
        if self.order is None:
            raise ValueError("order must be given to derive(): an exact solution has no orders")
        digits = arguments.integer("digits", digits, 1, MAX_DIGITS)
        expansions = self._expansions(eps=Fraction(1))
        n = self._checked_power(n)
        axes = [replace(expansion, order=n) for expansion in expansions]
        modes = self._mode_indices.modes((m,))
        place = self._checked_place("density", at, axes)

        def at_precision(bits: int) -> list[arb]:
            return [coefficient_value(axes, modes, place, bits)]

        (value,) = to_digits(axes, "C", at_precision, digits)
        return value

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
            It is refused with chirality or gravity, where it need not converge.

        Returns
        -------
        flint.arb, or a tuple for a vector
        """
        digits = arguments.integer("digits", digits, 1, MAX_DIGITS)
        axes = self._expansions(arguments.bounded("eps", eps, 0))
        place = self._checked_place(field, at, axes)
        if resum and (self._first_axis.circles or self._first_axis.has_gravity):
            raise ValueError(
                "resum need not converge with chirality or gravity: use a class with no order"
            )
        sum_up = converged if resum else truncated
        values = sum_up(axes, field, place, digits)
        return values[0] if len(values) == 1 else tuple(values)

    def _expansions(self, eps: Fraction) -> list[Expansion]:
        for geometry, sizes in self._axes:
            for name in geometry.sizes:
                if name not in sizes:
                    raise ValueError(f"evaluate needs a value for {name}: pass it to derive()")
        return [Expansion.of(geometry, sizes, self.order, eps) for geometry, sizes in self._axes]

    def _argument_names(self, field: str) -> tuple[str, ...]:
        if field in self.scalars:
            return ()
        if field not in self.fields:
            allowed = ", ".join(self.fields + self.scalars)
            raise ValueError(f"field of {self.name} must be one of {allowed}, got {field!r}")
        described = self._first_axis.propulsion.fields[field]
        return described.arguments(self._all_axes.coordinates, self._all_axes.propulsions)

    def _checked_place(
        self, field: str, at: Sequence[object], axes: Sequence[Expansion]
    ) -> list[Fraction]:
        """The field's arguments as exact numbers, if they are a point of the fluid."""
        names = self._argument_names(field)
        if len(at) != len(names):
            raise TypeError(f"{field} of {self.name} takes ({', '.join(names)}), got {tuple(at)!r}")
        place = [arguments.rational(name, value) for name, value in zip(names, at, strict=True)]
        for name, x, axis in zip(names, place, axes, strict=False):
            if locate(axis, x) is None:
                raise ValueError(f"{name} must lie in the fluid, got {name} = {x}")
        return place
