"""Validation of what callers pass in. Numbers stay exact: nothing goes through a double."""

import math
import numbers
import operator
import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

# A number as callers usually give it. Text such as "1/3" is read exactly.
Number = float | Fraction | str | np.floating[Any] | np.integer[Any]

_EXPONENT = re.compile(r"[eE]([+-]?[\d_]+)")
_LARGEST_EXPONENT = 10_000  # of ten. Writing out a larger power could take hours.
# What marks a quantity of pint, Astropy, unyt or OpenMM.
_UNIT_MARKS = ("units", "unit", "unit_quantity", "value_in_unit")


def shown(value: object) -> str:
    """A value's text for a message, cut to one line."""
    try:
        text = repr(value)
    except ValueError:  # Python prints no integer of thousands of digits
        return "a number too long to print"
    return text if len(text) <= 80 else f"{text[:77]}..."


def require_no_unit(name: str, value: object) -> None:
    """Converting a quantity to a number would drop its unit in silence."""
    kind = type(value)
    if any(hasattr(kind, mark) and getattr(value, mark) is not None for mark in _UNIT_MARKS):
        raise TypeError(
            f"{name} must be a plain number, but {shown(value)} has units; convert every value to"
            " one system of units, and pass the magnitudes"
        )


def rational(name: str, value: object) -> Fraction:
    """The exact value of an integer, a float, a fraction or a string such as "1/3"."""
    require_no_unit(name, value)
    try:
        return _exact(value)
    except (TypeError, ValueError, ArithmeticError) as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        raise kind(
            f"{name} must be a finite real number such as 0.5 or '1/3', got {shown(value)}"
        ) from None


def _exact(value: Any) -> Fraction:
    """Takes the numbers of Python, NumPy, python-flint and mpmath, and text."""
    if getattr(value, "shape", None) == () and hasattr(value, "item"):
        if getattr(value, "mask", False):
            raise ValueError
        value = value.item()
    if isinstance(value, bool):
        raise TypeError
    if isinstance(value, str | Decimal):
        exponents = map(int, _EXPONENT.findall(str(value)))
        if any(abs(exponent) >= _LARGEST_EXPONENT for exponent in exponents):
            raise ValueError
        return Fraction(value)
    if isinstance(value, numbers.Rational) or type(value).__name__ in ("fmpq", "fmpz"):
        return Fraction(int(value.numerator), int(value.denominator))
    if hasattr(value, "_mpf_"):
        sign, mantissa, exponent, bits = value._mpf_
        if (exponent and not mantissa) or abs(exponent + bits) > _LARGEST_EXPONENT * math.log2(10):
            raise ValueError
        return (-1 if sign else 1) * int(mantissa) * Fraction(2) ** int(exponent)
    if hasattr(value, "as_integer_ratio"):
        return Fraction(*value.as_integer_ratio())
    raise TypeError


def real(name: str, value: object) -> float:
    """`rational`, rounded to a double."""
    exact = rational(name, value)
    if abs(exact) > 1e300:
        raise ValueError(f"{name} must be at most 1e300 in size, got {shown(value)}")
    return float(exact)


def bounded(name: str, value: object, lowest: float, highest: float = math.inf) -> Fraction:
    """`rational`, within closed bounds. The bounds give way to a rounding error in the value."""
    exact = rational(name, value)
    if exact < lowest * (1 - 1e-12) or exact > highest * (1 + 1e-12):
        span = f"at least {lowest:g}" if highest == math.inf else f"from {lowest:g} to {highest:g}"
        raise ValueError(f"{name} must be {span}, got {shown(value)}")
    return exact


def within(name: str, value: object, largest: float) -> Fraction:
    """`rational`, of either sign and at most that large. The bound gives way to rounding."""
    exact = rational(name, value)
    if abs(exact) > largest * (1 + 1e-12):
        raise ValueError(f"{name} must be from {-largest:g} to {largest:g}, got {shown(value)}")
    return exact


def positive(name: str, value: object) -> float:
    if (number := real(name, value)) <= 0:
        raise ValueError(f"{name} must be positive, got {shown(value)}")
    return number


def integer(name: str, value: object, lowest: int, highest: int, context: str = "") -> int:
    """A whole number within closed bounds. In the message, `context` follows the bounds."""
    require_no_unit(name, value)
    allowed = f"{name} must be an integer from {lowest} to {highest}{context}, got {shown(value)}"
    if isinstance(value, bool):
        raise TypeError(allowed)
    try:
        whole = operator.index(value)  # type: ignore[arg-type]
    except TypeError:
        kind = ValueError if isinstance(value, numbers.Real) else TypeError
        raise kind(allowed) from None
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
    allowed = f"{name} must hold 2 or 3 lengths, with inf for an open side, got {shown(value)}"
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(allowed)
    entries = tuple(value)
    if len(entries) not in (2, 3):
        raise ValueError(allowed)
    return entries


def interval(name: str, value: object) -> tuple[float, float]:
    """Two numbers, of which the first is the lower."""
    allowed = f"{name} must be two numbers, the lower first, got {shown(value)}"
    if isinstance(value, str) or not isinstance(value, Iterable):
        raise TypeError(allowed)
    ends = [real(name, end) for end in value]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise ValueError(allowed)
    return ends[0], ends[1]


def as_float(value: object) -> float:
    """A size that has been validated already, in whatever form it was given."""
    return math.inf if is_infinite(value) else real("size", value)
