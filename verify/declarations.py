"""What a check is, and what comes of running one."""

import time
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..support import arguments
from ..support.errors import AccuracyWarning, TruncationWarning
from ..support.precision import MAX_DIGITS

LAYERS = {
    1: "Residuals of the equations",
    2: "Identities and limits",
    3: "Compiled fields against Arb",
    4: "One solver against another",
    5: "The Langevin equations",
    6: "The paper",
}
_Choice = TypeVar("_Choice")


@dataclass(frozen=True)
class Settings:
    """How thorough the checks are.

    `quick` takes lower orders and fewer points. `digits` is how many digits of the residuals must
    vanish in layer 1. `seed` draws the random points, models and simulated particles.
    """

    quick: bool = False
    digits: int = 50
    seed: int = 0

    def __post_init__(self) -> None:
        arguments.integer("digits", self.digits, 10, MAX_DIGITS)
        arguments.integer("seed", self.seed, 0, 2**31)

    def pick(self, quick: _Choice, full: _Choice) -> _Choice:
        """The value for the quick suite or the one for the full suite, whichever this is."""
        return quick if self.quick else full


Amount = float | Decimal  # a Decimal where it may be too small for a double
Measure = Callable[[], float | tuple[Amount, str]]


class Measured(NamedTuple):
    """An error, and words that say where it occurred."""

    error: Amount
    where: str = ""


class Result(NamedTuple):
    """A check's description, with its `error` and its `status`: "pass", "erratum" or "FAIL"."""

    layer: int
    geometry: str
    what: str
    against: str
    domain: str
    tolerance: Amount
    error: Amount | None  # None if the check raised
    where: str
    status: str
    seconds: float

    @property
    def passed(self) -> bool:
        return self.status != "FAIL"

    def as_json(self) -> dict[str, Any]:
        """The result as plain data. Numbers that a double cannot hold become strings."""
        numbers = {"error": _for_json(self.error), "tolerance": _for_json(self.tolerance)}
        return self._asdict() | numbers | {"passed": self.passed}


def _for_json(value: Amount | None) -> float | str | None:
    if value is None:
        return None
    double = float(value)
    underflows = double == 0 and value != 0
    return brief(value) if underflows or not np.isfinite(double) else double


def brief(value: Amount | None) -> str:
    """An error or a tolerance with two digits, for a table."""
    if value is None:
        return "-"
    return f"{value:.1e}" if value else "0"


@dataclass(frozen=True)
class Check:
    """One comparison: of `what`, in a `geometry`, `against` a reference, over a `domain`.

    Those four are words for the report. `measure` does the work. It returns the error, or the error
    and where it is largest. The check passes if the error is within `tolerance`, so NaN never does.
    `erratum` marks a result that the paper prints wrongly.
    """

    geometry: str
    what: str
    against: str
    domain: str
    tolerance: Amount
    measure: Measure
    erratum: bool = False

    def run(self, layer: int) -> Result:
        """Measures the error. An exception or an `AccuracyWarning` makes the check fail."""
        start = time.perf_counter()
        error = None
        status = "FAIL"
        try:
            error, where = self._measured()
            if error <= self.tolerance:
                status = "erratum" if self.erratum else "pass"
        except Exception as failure:  # one broken check must not hide the others
            where = f"{type(failure).__name__}: {failure}"
        return Result(
            layer=layer,
            geometry=self.geometry,
            what=self.what,
            against=self.against,
            domain=self.domain,
            tolerance=self.tolerance,
            error=error,
            where=where,
            status=status,
            seconds=time.perf_counter() - start,
        )

    def _measured(self) -> Measured:
        with warnings.catch_warnings():
            warnings.simplefilter("error", AccuracyWarning)
            warnings.simplefilter("ignore", TruncationWarning)  # an order is checked as such
            outcome = self.measure()
        return Measured(*outcome) if isinstance(outcome, tuple) else Measured(float(outcome))


def against(reference: str, tolerance: Amount) -> Callable[[str, str, str, Measure], Check]:
    """Makes checks against one reference, each from its geometry, what, domain and measure."""
    return lambda geometry, what, domain, measure: Check(
        geometry, what, against=reference, domain=domain, tolerance=tolerance, measure=measure
    )


def nan_as_infinite(errors: Any) -> Any:
    """Replaces NaN by infinity, so that it is the largest error and no comparison loses it."""
    return np.nan_to_num(errors, nan=np.inf, posinf=np.inf)


def difference(got: Any, expected: Any, scale: float | None = None) -> float:
    """The largest difference, relative to `scale` or else to the largest expected value."""
    got, expected = np.broadcast_arrays(np.asarray(got), np.asarray(expected))
    size = np.abs(expected).max() if scale is None else scale
    return float(nan_as_infinite(np.abs(got - expected).max() / (size or 1)))


def largest(errors: Iterable[Measured]) -> Measured:
    """The first of the largest errors."""
    return max(errors, key=lambda measured: float(measured.error))


def worst(cases: Iterable[Any], error: Callable[[Any], float]) -> Measured:
    """The largest error over the cases, and the case that gave it."""
    return largest(Measured(float(nan_as_infinite(error(case))), repr(case)) for case in cases)
