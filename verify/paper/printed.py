"""A printed result, and the numbers that the entries share."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import sympy

from ... import Particle, derive
from ...support.errors import CheckError
from ..declarations import Check, Measured, difference
from .places import PLACES

ROOT_2 = math.sqrt(2)
ROOT_PI = math.sqrt(math.pi)

# The paper's symbols. Dimensional formulas are tried with these, so that a misplaced unit shows.
EPS = 0.4
TAU = 1.7  # the persistence time
D = 0.6  # the diffusivity
GAMMA = 2.5  # the friction
LAMBDA = math.sqrt(2 * D * TAU)
# The positions and the propulsions at which formulas are compared.
X = np.array([0.0, 0.3, 0.9, 1.2])
ETA = np.array([-0.8, 0.5, 1.4, -0.2])


def speed(dim: int) -> float:
    """The speed that gives the activity `EPS`."""
    return EPS * math.sqrt(dim * D / TAU)


def sigma(dim: int) -> float:
    """The paper's unit of the propulsion force."""
    return math.sqrt(2 * GAMMA**2 * speed(dim) ** 2 / dim)


def particle(dim: int) -> Particle:
    """The particle that has the parameters above."""
    return Particle(speed(dim), TAU, D, dim, GAMMA)


@cache
def _series(geometry: str, sizes: tuple[tuple[str, Any], ...]) -> Any:
    return derive(geometry, 4, **dict(sizes))


@cache
def _coefficient_function(series: Any, n: int, m: Any) -> Any:
    return sympy.lambdify(
        series.coordinates, series.coefficient(n, m), ["scipy", "numpy"], docstring_limit=0
    )


def coefficient(geometry: str, n: int, m: Any, *at: Any, **sizes: float) -> Any:
    """Our coefficient of eps^n in the mode m, from the derived formula, at the points `at`."""
    series = _series(geometry, tuple((name, str(size)) for name, size in sizes.items()))
    return _coefficient_function(series, n, m)(*at) + np.zeros_like(at[0])


def slope(function: Callable[[Any], Any], x: Any, order: int = 1, step: float = 0.01) -> Any:
    """The derivative of this order, by a central difference of eleven points."""
    offsets = np.arange(-5, 6)
    powers = np.vander(offsets, increasing=True).T
    weights = np.linalg.solve(powers, np.eye(11)[order]) * math.factorial(order)
    change = sum(
        weight * np.asarray(function(x + k * step))
        for k, weight in zip(offsets, weights, strict=True)
    )
    return change / step**order


class Printed(NamedTuple):
    """A result on one `line` of the paper's source: its values as `printed`, and `ours`.

    A known erratum also has `correct`, which says in words what is right, and `corrected`, which
    gives the mended formula's values. `printed` must then be clearly wrong, and `corrected` right.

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
        ours = np.asarray(self.ours())
        printed = np.asarray(self.printed())
        error = difference(printed, ours)
        if self.corrected is None:
            return Measured(error)
        if not 30 * self.tolerance < error < math.inf:
            raise CheckError("the verdict has changed: the printed form is no longer clearly wrong")
        ours, printed = np.broadcast_arrays(ours, printed)
        ours = ours.ravel()
        printed = printed.ravel()
        furthest = np.abs(printed - ours).argmax()
        numbers = f"printed {printed[furthest].real:.6g}, ours {ours[furthest].real:.6g}"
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
