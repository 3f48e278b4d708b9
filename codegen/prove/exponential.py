"""The error of the runtime's `decay`, from its source text.

With x = k ln 2 + t it returns root (1 + p(t)), scaled by a power of two. k is a multiple of one
over the number of roots. The error comes from t, the polynomial, the root and the last step.
"""

import math
from fractions import Fraction
from typing import NamedTuple

from flint import arb, arb_poly

from ...support.precision import working
from . import listing
from .enclosure import UNIT, Enclosure

SOURCES = ("kernels/aoup_decay.h", "kernels/aoup_decay_avx512.h")  # the baseline's comes first
HIGHEST = 1  # of the arguments that the analysis covers


class DecayError(NamedTuple):
    relative: arb
    lowest: float  # below this argument the result is 0


class Decay:
    def __init__(self, text: str) -> None:
        self._polynomial = listing.inline_routine(text, "exp_less_one")
        self._in_doubles = self._polynomial.over(float, {})
        self._roots = listing.vectors(text, "_roots") or [1.0]
        names = "log2_e", "ln2_high", "ln2_low", "shift", "lowest"
        self._log2_e, self._high, self._low, self._shift, self._lowest = (
            listing.constant(text, name) for name in names
        )

    def __call__(self, x: float) -> float:
        """As the baseline computes it."""
        if not x >= self._lowest:
            return 0.0
        k = (x * self._log2_e + self._shift) - self._shift
        power = math.ldexp(1.0, int(k))
        return float(self._in_doubles(t=k * -self._low + (k * -self._high + x)) * power + power)

    def error(self) -> DecayError:
        with working(128):
            reach, off = self._reduction()
            computed = self._polynomial.over(lambda c: Enclosure.of(c, c, UNIT), {})(
                t=Enclosure(-reach, reach, arb(0), UNIT)
            )
            polynomial = (computed.error + self._remainder(reach)) * reach.exp()
            count = len(self._roots)
            exact = [arb(2) ** (arb(j) / count) for j in range(count)]
            root = max(
                abs(own / true - 1).upper() for own, true in zip(self._roots, exact, strict=True)
            )
            # The last step rounds a sum, and a product too unless that is fused or exact.
            last = UNIT * (1 + (count > 1) * 2 * reach)
            total = off.exp() * (1 + polynomial) * (1 + root) * (1 + last) - 1
            return DecayError(total.upper(), self._lowest)

    def _reduction(self) -> tuple[arb, arb]:
        """The largest computed |t|, and its error."""
        ln2, far = arb.const_log2(), arb(max(-self._lowest, HIGHEST))
        spacing = math.ulp(self._shift)
        steps = float((far / ln2).upper()) + 1  # the most that |k| can be
        same_binade = math.ulp(self._shift - steps) == spacing == math.ulp(self._shift + steps)
        if not (same_binade and spacing * len(self._roots) == 1 and steps < 1000):
            raise ArithmeticError("the exponential's shift does not round k as the proof assumes")
        miss = far * (abs(self._log2_e - 1 / ln2) + UNIT * self._log2_e)
        ideal, tail = ln2 * (miss + spacing / 2), steps * abs(arb(self._low))
        off = steps * abs(ln2 - self._high - self._low) + UNIT * tail
        # Only the set with roots always fuses k ln2_high. Elsewhere it must be exact.
        is_exact = Fraction(self._high).numerator * math.ceil(steps) < 2**53
        if len(self._roots) == 1 and not is_exact:
            off += UNIT * steps * self._high
        off += UNIT * (ideal + tail + off)
        off += UNIT * (ideal + off)
        return ideal + off, off

    def _remainder(self, reach: arb) -> arb:
        """The polynomial's distance from exp(t) - 1, with its coefficients as they are rounded."""
        c = self._polynomial.over(arb, {})(t=arb_poly([0, 1])).coeffs()
        wrong = [abs(own - (1 / arb.fac_ui(n) if n else 0)) * reach**n for n, own in enumerate(c)]
        return sum(wrong, reach ** len(c) / arb.fac_ui(len(c)) * reach.exp())
