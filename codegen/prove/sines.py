"""The runtime's cosine and sine of an angle in turns: their bits, and a bound on their error.

Both reduce the angle to a t of at most a quarter turn, and return t P(t^2). The sine's t is exact,
and the cosine's rounds once. That is true of the text that `fingerprints.py` pins. The error of P
is bounded from its coefficients as they are read.
"""

import re
from typing import Any, NamedTuple

import numpy as np
from flint import arb, arb_poly

from ...support.precision import working
from .enclosure import UNIT, Enclosure
from .exponential import MultiplyAdd
from .listing import Routine, without_comments

SOURCE = "kernels/aoup_turns.h"
MOST_TURNS = 2**30

_FUNCTION = re.compile(r"AOUP_INLINE vec (?P<name>\w+)\(vec (?P<argument>\w+)\) \{(?P<body>[^}]*)")
# Of t. It may pass a quarter by the angle's last bit, where a compiler fuses one use of the angle.
_REACH = 0.2501


class SineError(NamedTuple):
    """The error is at most `relative` times the value, and for a cosine `absolute` more."""

    relative: arb
    absolute: arb


class Sines:
    """The functions of `SOURCE`, read from its text. They can be run, and bounded."""

    def __init__(self, text: str) -> None:
        self._functions = {
            function["name"]: (function["argument"], Routine(function["body"]))
            for function in _FUNCTION.finditer(without_comments(text))
        }

    def in_doubles(self, name: str, angle: Any, fmadd: MultiplyAdd) -> Any:
        """The bits that the kernel's function of that name computes, for an array of doubles."""
        callees = {
            "fmadd": fmadd,
            "larger": np.maximum,
            "smaller": np.minimum,
            "part_of_a_turn": lambda turns: self.in_doubles("part_of_a_turn", turns, fmadd),
            "sine_over_turns": lambda square: self.in_doubles("sine_over_turns", square, fmadd),
        }
        argument, routine = self._functions[name]
        return routine.over(float, callees)(**{argument: angle})

    def error(self) -> SineError:
        _, polynomial = self._functions["sine_over_turns"]
        with working(128):
            turn = 2 * arb.pi()
            t = Enclosure.of(-_REACH, _REACH, UNIT)
            enclosed = polynomial.over(lambda c: Enclosure.of(c, c, UNIT), {})
            rounding = enclosed(square=t * t).error
            coefficients = polynomial.over(arb, {})(square=arb_poly([0, 1])).coeffs()
            least = (turn * _REACH).sin() / _REACH  # of sin(2 pi t) / t
            relative = (1 + (rounding + _remainder(coefficients)) / least) * (1 + UNIT) - 1
            of_reduction = turn * _REACH * UNIT * (1 + relative)
            return SineError(relative.upper(), of_reduction.upper())


def _remainder(coefficients: list[arb]) -> arb:
    """The distance of P, with its coefficients as they are rounded, from sin(2 pi t) / t."""
    turn = 2 * arb.pi()
    square = arb(_REACH) ** 2

    def taylor(n: int) -> arb:
        size = turn ** (2 * n + 1) / arb.fac_ui(2 * n + 1)
        return -size if n % 2 else size

    count = len(coefficients)
    total = abs(taylor(count)) * square**count  # Lagrange's form: no derivative of sin exceeds 1.
    for n, coefficient in enumerate(coefficients):
        total += abs(coefficient - taylor(n)) * square**n
    return total
