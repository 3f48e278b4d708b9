"""Working precision for Arb, which python-flint keeps in one process-wide setting."""

import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import ROUND_CEILING, Context
from fractions import Fraction
from typing import Any, TypeVar

from flint import arb, ctx, fmpq

from .errors import PrecisionError

MAX_BITS = 1 << 17
MAX_DIGITS = 10_000

_Result = TypeVar("_Result")
_lock = threading.RLock()


def _renew_lock() -> None:
    # The thread that held the lock does not exist in a forked child.
    global _lock
    _lock = threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_lock)


class WideBallError(Exception):
    """Raised inside `refine` to ask for more bits."""


@contextmanager
def exclusive() -> Iterator[None]:
    """Threads take turns with process-wide settings."""
    with _lock:
        yield


@contextmanager
def working(bits: int) -> Iterator[None]:
    """Compute at `bits`. The caller's setting comes back."""
    with exclusive():
        before = ctx.prec
        ctx.prec = bits
        try:
            yield
        finally:
            ctx.prec = before


def refine(compute: Callable[[int], _Result], bits: int, ceiling: int = MAX_BITS) -> _Result:
    """Run `compute(bits)` at rising precision until it stops raising `WideBallError`."""
    while True:
        try:
            with working(bits):
                return compute(bits)
        except WideBallError as error:
            if bits >= ceiling:
                raise PrecisionError(f"{error} at the ceiling of {ceiling} bits") from None
            bits = min(ceiling, bits * 3 // 2)


def bits_for(digits: int) -> int:
    return math.ceil(digits * math.log2(10))


def ball(value: Fraction) -> arb:
    return arb(fmpq(value.numerator, value.denominator))


def rounded(constant: Any) -> float:
    """The nearest double. A ball around zero is a zero that cancelled."""
    value = arb(constant)
    return 0.0 if value.contains(0) else float(value)


def rounded_up(value: float, digits: int) -> float:
    """The least number of so many decimal digits that is not below `value`."""
    return float(Context(digits, ROUND_CEILING).create_decimal(repr(value)))
