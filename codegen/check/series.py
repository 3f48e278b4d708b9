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
    for modes in series:
        yield {mode: terms(space, mode.ell, profile) for mode, profile in modes.items()}


def check_exact(geometry: Geometry, order: int, top: int | None = None) -> Tally:
    """For a geometry with no size. With `top`, only what the levels up to it depend on."""
    space = Space(geometry.axis, Exact(), {}, order)
    series = written_out(space, orders(space, order, top))
    with working(64):
        return Checker(geometry, {}).series(series, None if top is None else order + top)


def check_balls(
    geometry: Geometry,
    sizes: Sizes,
    order: int | None,
    digits: int = 50,
    eps: Fraction = Fraction(1, 2),
) -> Tally:
    """`eps` matters only to an exact solution, which has no order."""
    expansion = Expansion.of(geometry, sizes, order, eps)

    def attempt(bits: int) -> Tally:
        derived = expansion.derivation(bits)
        checker = Checker(geometry, {name: ball(size) for name, size in sizes.items()}, digits)
        series = written_out(derived.space, derived.orders(order or 1))
        return (
            checker.solution(next(series), ball(eps)) if order is None else checker.series(series)
        )

    try:
        return refine(attempt, expansion.bits(bits_for(digits) + 64))
    except PrecisionError as error:
        raise CheckError(str(error)) from None


def check_added(geometry: Geometry, given: Sizes, order: int | None) -> None:
    """The first orders of a geometry that a program added, which no other check has seen.

    Its conditions may contradict each other, or leave an amplitude free. A particle that has no
    entry in `ALGEBRAS` cannot be checked.
    """
    if geometry.propulsion.name not in ALGEBRAS:
        return
    sizes = {name: given.get(name, Fraction(3, 2)) for name in geometry.sizes}
    try:
        check_balls(geometry, sizes, None if order is None else min(order, 3), digits=15)
    except CheckError as error:
        raise ValueError(
            f"the series of {geometry.name!r} fails its check, so look at its conditions: {error}"
        ) from None
