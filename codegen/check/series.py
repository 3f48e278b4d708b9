"""Derive a series and hand it to the checker, at the precision that the check needs."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from ...physics.geometries import Geometry, Sizes
from ...support.errors import CheckError, PrecisionError
from ...support.precision import ball, bits_for, refine, working
from ..derive.expansion import Expansion
from ..derive.recurrence import Order, orders
from ..derive.space import Space
from ..derive.surds import Exact
from ..derive.terms import terms
from .propulsion import ALGEBRAS
from .residuals import Checker, Coefficients, Tally


def written_out(space: Space, series: Iterable[Order]) -> Iterator[Coefficients]:
    """Each order as plain terms, which is all that the checker sees of it."""
    for modes in series:
        yield {mode: terms(space, mode.ell, coefficient) for mode, coefficient in modes.items()}


def check_exact(geometry: Geometry, order: int, top: int | None = None) -> Tally:
    """Check a geometry with no size, in exact surds.

    With `top`, only the modes that can affect the levels up to it are derived and checked.
    """
    space = Space(geometry.axis, Exact(), {}, order)
    series = written_out(space, orders(space, order, top))
    reach = None if top is None else order + top
    with working(64):  # balls serve only to find the signs of the rates
        return Checker(geometry, {}).check_series(series, reach)


def check_balls(
    geometry: Geometry,
    sizes: Sizes,
    order: int | None,
    digits: int = 50,
    eps: Fraction = Fraction(1, 2),
) -> Tally:
    """Check any geometry in balls, until every residual is within 10^-digits of zero.

    `eps` matters only to an exact solution, which has no order.
    """
    expansion = Expansion.of(geometry, sizes, order, eps)

    def attempt(bits: int) -> Tally:
        derivation = expansion.derivation(bits)
        checker = Checker(geometry, {name: ball(size) for name, size in sizes.items()}, digits)
        series = written_out(derivation.space, derivation.orders(top=order or 1))
        if order is None:
            return checker.check_solution(next(series), ball(eps))
        return checker.check_series(series)

    try:
        return refine(attempt, expansion.bits(bits_for(digits) + 64))
    except PrecisionError as error:
        raise CheckError(str(error)) from None


def check_added(geometry: Geometry, given: Sizes, order: int | None) -> None:
    """Check the first orders of a geometry that a program added, which no other check has seen.

    Its conditions may contradict each other, or leave an amplitude free. A particle that has no
    entry in `ALGEBRAS` cannot be checked.
    """
    if geometry.propulsion.name not in ALGEBRAS:
        return
    # A size that is left as a symbol is checked at one ordinary value.
    sizes = {name: given.get(name, Fraction(3, 2)) for name in geometry.sizes}
    try:
        check_balls(geometry, sizes, None if order is None else min(order, 3), digits=15)
    except CheckError as error:
        raise ValueError(
            f"the series of {geometry.name!r} fails its check, so look at its conditions: {error}"
        ) from None
