"""A printed result, and the numbers that the entries share."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import sympy

from ... import Particle, derive
from ...support.errors import CheckError
from ..declarations import Check, Measured, difference
from .places import PLACES

S2, ROOT_PI = math.sqrt(2), math.sqrt(math.pi)
# Dimensional formulas are tried with these, so that a misplaced unit shows.
EPS, TAU, D, GAMMA = 0.4, 1.7, 0.6, 2.5
LAMBDA = math.sqrt(2 * D * TAU)
X, ETA = np.array([0.0, 0.3, 0.9, 1.2]), np.array([-0.8, 0.5, 1.4, -0.2])


def speed(dim: int) -> float:
    return EPS * math.sqrt(dim * D / TAU)


def sigma(dim: int) -> float:
    return math.sqrt(2 * GAMMA**2 * speed(dim) ** 2 / dim)


def particle(dim: int) -> Particle:
    return Particle(speed(dim), TAU, D, dim, GAMMA)


@cache
def _series(geometry: str, sizes: tuple[tuple[str, Any], ...]) -> Any:
    return derive(geometry, 4, **dict(sizes))


@cache
def _function(series: Any, n: int, m: Any) -> Any:
    return sympy.lambdify(
        series.coordinates, series.coefficient(n, m), ["scipy", "numpy"], docstring_limit=0
    )


def coefficient(geometry: str, n: int, m: Any, *at: Any, **sizes: float) -> Any:
    """Ours, from the derived formula."""
    series = _series(geometry, tuple((name, str(size)) for name, size in sizes.items()))
    return _function(series, n, m)(*at) + np.zeros_like(at[0])


def slope(function: Callable[[Any], Any], x: Any, order: int = 1, step: float = 0.01) -> Any:
    """A derivative from eleven points."""
    offsets = np.arange(-5, 6)
    weights = np.linalg.solve(
        np.vander(offsets, increasing=True).T, np.eye(11)[order]
    ) * math.factorial(order)
    return (
        sum(
            weight * np.asarray(function(x + k * step))
            for k, weight in zip(offsets, weights, strict=True)
        )
        / step**order
    )


class Printed(NamedTuple):
    """With `correct`, it is a known erratum: `printed` must then fail, and `corrected` hold.

    A tolerance above rounding belongs to a limit, or to a numerical derivative.
    """

    line: int
    geometry: str
    what: str
    printed: Callable[[], Any]
    ours: Callable[[], Any]
    tolerance: float = 1e-11
    correct: str = ""
    corrected: Callable[[], Any] | None = None

    def measure(self) -> Measured:
        ours, printed = (np.asarray(own()) for own in (self.ours, self.printed))
        error = difference(printed, ours)
        if self.corrected is None:
            return Measured(error)
        if not 30 * self.tolerance < error < math.inf:
            raise CheckError("the verdict has changed: the printed form is no longer clearly wrong")
        ours, printed = (own.ravel() for own in np.broadcast_arrays(ours, printed))
        at = np.abs(printed - ours).argmax()
        numbers = f"printed {printed[at].real:.6g}, ours {ours[at].real:.6g}"
        remark = f"section {', '.join(PLACES[self.line])}: {self.correct}: {numbers}"
        return Measured(difference(np.ravel(self.corrected()), ours), remark)

    def check(self) -> Check:
        return Check(
            self.geometry,
            self.what,
            against="the corrected form" if self.corrected else "the printed form",
            domain=f"line {self.line}",
            tolerance=self.tolerance,
            measure=self.measure,
            erratum=bool(self.corrected),
        )


def family(geometry: str, rows: Sequence[tuple[Any, ...]]) -> list[Printed]:
    """Rows of line, what, printed, ours, and optionally the rest."""
    return [Printed(row[0], geometry, *row[1:]) for row in rows]
