"""Validation of what callers pass in. Numbers stay exact: nothing goes through a double."""

import math
import numbers
import operator
import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

_HUGE_EXPONENT = re.compile(r"[eE][+-]?0*[1-9]\d{4,}")


def rational(name: str, value: object) -> Fraction:
    """The exact value of an integer, a float, a fraction or a string such as "1/3"."""
    allowed = f"{name} must be a finite real number such as 0.5 or '1/3', got {value!r}"
    if getattr(value, "shape", None) == () and hasattr(value, "item"):
        value = value.item()
    if isinstance(value, bool):
        raise TypeError(allowed)
    try:
        if isinstance(value, str | Decimal):
            if _HUGE_EXPONENT.search(str(value)):
                raise ValueError
            return Fraction(value)
        if isinstance(value, numbers.Rational) or type(value).__name__ in ("fmpq", "fmpz"):
            return Fraction(int(value.numerator), int(value.denominator))  # type: ignore[attr-defined]
        if hasattr(value, "as_integer_ratio"):
            return Fraction(*value.as_integer_ratio())
        if hasattr(value, "_mpf_"):
            sign, mantissa, exponent, _ = value._mpf_
            if not mantissa and exponent:
                raise ValueError
            return (-1 if sign else 1) * int(mantissa) * Fraction(2) ** int(exponent)
    except (ValueError, ZeroDivisionError, OverflowError):
        raise ValueError(allowed) from None
    raise TypeError(allowed)


def real(name: str, value: object) -> float:
    """`rational`, rounded to a double."""
    exact = rational(name, value)
    if abs(exact) > 1e300:
        raise ValueError(f"{name} must be at most 1e300 in size, got {value!r}")
    return float(exact)


def bounded(name: str, value: object, lowest: float, highest: float = math.inf) -> Fraction:
    """`rational`, within closed bounds. The bounds give way to a rounding error in the value."""
    exact = rational(name, value)
    if exact < lowest * (1 - 1e-12) or exact > highest * (1 + 1e-12):
        span = f"at least {lowest:g}" if highest == math.inf else f"from {lowest:g} to {highest:g}"
        raise ValueError(f"{name} must be {span}, got {value!r}")
    return exact


def positive(name: str, value: object) -> float:
    if (found := real(name, value)) <= 0:
        raise ValueError(f"{name} must be positive, got {value!r}")
    return found


def integer(name: str, value: object, lowest: int, highest: int, context: str = "") -> int:
    allowed = f"{name} must be an integer from {lowest} to {highest}{context}, got {value!r}"
    if isinstance(value, bool):
        raise TypeError(allowed)
    try:
        whole = operator.index(value)  # type: ignore[arg-type]
    except TypeError:
        raise (ValueError if isinstance(value, numbers.Real) else TypeError)(allowed) from None
    if not lowest <= whole <= highest:
        raise ValueError(allowed)
    return whole


def is_infinite(value: object) -> bool:
    """Whether `value` is +inf, as a number or spelled out."""
    if isinstance(value, str):
        return value.strip().lower() in ("inf", "infinity")
    return isinstance(value, numbers.Real) and value == math.inf


def sides(name: str, value: object) -> tuple[object, ...]:
    """The two or three entries that describe a box."""
    allowed = f"{name} must hold 2 or 3 lengths, with inf for an open side, got {value!r}"
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(allowed)
    entries = tuple(value)
    if len(entries) not in (2, 3):
        raise ValueError(allowed)
    return entries


def interval(name: str, value: object) -> tuple[float, float]:
    allowed = f"{name} must be two numbers, the lower first, got {value!r}"
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(allowed)
    ends = [real(name, end) for end in value]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise ValueError(allowed)
    return ends[0], ends[1]


def as_float(value: object) -> float:
    """A size that has been validated already, in whatever form it was given."""
    return math.inf if is_infinite(value) else real("size", value)
