"""Angles on the command line, which may be written as multiples of pi."""

import math
import re

_MULTIPLE_OF_PI = re.compile(r"(?P<sign>-?)(?P<factor>[\d.]*)\*?pi(?:/(?P<divisor>[\d.]+))?")
_NUMBER_WITH_PI = re.compile(r"[^:,]*pi[^:,]*")  # within a list or a grid


def radians(option: str, text: str) -> float:
    """An angle that is written as a number, or as a multiple of pi."""
    multiple = _MULTIPLE_OF_PI.fullmatch(text.strip().lower())
    try:
        if not multiple:
            return float(text)
        factor = float(multiple["sign"] + (multiple["factor"] or "1"))
        return factor * math.pi / float(multiple["divisor"] or 1)
    except (ValueError, ZeroDivisionError):
        raise ValueError(
            f"{option} must be in radians, such as 1.2 or 3pi/2, got {text!r}"
        ) from None


def without_pi(option: str, text: str) -> str:
    """The same list or grid of angles, in plain numbers."""
    return _NUMBER_WITH_PI.sub(lambda number: repr(radians(option, number[0])), text)
