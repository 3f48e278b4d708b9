"""What a check is, and what comes of running one."""

import time
import warnings
from collections.abc import Callable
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
    """`quick` takes lower orders and fewer points, `digits` is the residuals', and `seed` draws
    the points and the particles."""

    quick: bool = False
    digits: int = 50
    seed: int = 0

    def __post_init__(self) -> None:
        arguments.integer("digits", self.digits, 10, MAX_DIGITS)
        arguments.integer("seed", self.seed, 0, 2**31)

    def pick(self, quick: _Choice, full: _Choice) -> _Choice:
        return quick if self.quick else full


Amount = float | Decimal  # a Decimal where it may be too small for a double
Measure = Callable[[], float | tuple[Amount, str]]


class Measured(NamedTuple):
    error: Amount
    where: str = ""


class Result(NamedTuple):
    """A check's own words, with its `error` and its `status`: "pass", "erratum" or "FAIL"."""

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
        """Numbers that a double cannot hold become strings."""

        def number(value: Amount | None) -> float | str | None:
            if value is None:
                return None
            plain = float(value)
            return plain if np.isfinite(plain) and (plain or value == 0) else brief(value)

        numbers = {"error": number(self.error), "tolerance": number(self.tolerance)}
        return self._asdict() | numbers | {"passed": self.passed}


def brief(value: Amount | None) -> str:
    return "-" if value is None else f"{value:.1e}" if value else "0"


@dataclass(frozen=True)
class Check:
    """`measure` returns the error, or the error and where it is largest. NaN never passes."""

    geometry: str
    what: str
    against: str
    domain: str
    tolerance: Amount
    measure: Measure
    erratum: bool = False

    def run(self, layer: int) -> Result:
        start, error, status = time.perf_counter(), None, "FAIL"
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", AccuracyWarning)
                warnings.simplefilter("ignore", TruncationWarning)  # an order is checked as such
                found = self.measure()
            error, where = found if isinstance(found, tuple) else (float(found), "")
            if error <= self.tolerance:
                status = "erratum" if self.erratum else "pass"
        except Exception as failure:  # one broken check must not hide the others
            where = f"{type(failure).__name__}: {failure}"
        stated = {name: value for name, value in vars(self).items() if name in Result._fields}
        seconds = time.perf_counter() - start
        return Result(
            layer=layer, error=error, where=where, status=status, seconds=seconds, **stated
        )


def against(reference: str, tolerance: Amount) -> Callable[[str, str, str, Measure], Check]:
    """Makes checks against one reference, each from its geometry, what, domain and measure."""
    return lambda geometry, what, domain, measure: Check(
        geometry, what, against=reference, domain=domain, tolerance=tolerance, measure=measure
    )


def difference(got: Any, expected: Any, scale: float | None = None) -> float:
    """The largest difference, relative to `scale` or else to the largest expected value."""
    got, expected = np.broadcast_arrays(np.asarray(got), np.asarray(expected))
    size = np.abs(expected).max() if scale is None else scale
    return float(
        np.nan_to_num(np.abs(got - expected).max() / (size or 1), nan=np.inf, posinf=np.inf)
    )


def worst(cases: Any, error: Callable[[Any], float]) -> Measured:
    """The largest error over the cases, and the case that gave it."""
    found = [
        Measured(float(np.nan_to_num(error(case), nan=np.inf, posinf=np.inf)), repr(case))
        for case in cases
    ]
    return max(found, key=lambda own: float(own.error))
