"""The three kinds of number that a proof runs a kernel on."""

import bisect
from collections.abc import Mapping, Sequence

import numpy as np
from flint import arb

from ...support.precision import working
from .enclosure import UNIT, Enclosure, UnboundedError
from .exponential import HIGHEST, Decay, DecayError, MultiplyAdd
from .machine import Arithmetic, Scalar


class Doubles(Arithmetic):
    """What the kernel computes with one instruction set, on arrays of points."""

    def __init__(self, decay: Decay, multiply_add: MultiplyAdd) -> None:
        self._decay, self._multiply_add = decay, multiply_add

    def exact(self, value: float) -> float:
        return value

    def fmadd(self, a: Scalar, b: Scalar, c: Scalar) -> Scalar:
        return self._multiply_add(a, b, c)

    def decay(self, x: Scalar) -> Scalar:
        return self._decay(x, self._multiply_add)

    def square_root(self, x: Scalar) -> Scalar:
        return np.sqrt(x)

    def larger(self, a: Scalar, b: Scalar) -> Scalar:
        return np.maximum(a, b)


class Ideal(Arithmetic):
    """What the kernel would compute with no rounding, and with its constants as derived."""

    def __init__(self, rounded_from: Mapping[float, arb]) -> None:
        self._rounded_from, self._doubles = rounded_from, sorted(rounded_from)

    def exact(self, value: float) -> arb:
        return arb(value)

    def number(self, literal: float) -> arb:
        """A literal that the derivation did not give counts as a poor copy of the nearest."""
        if not literal:
            return arb(0)
        at = bisect.bisect_left(self._doubles, abs(literal))
        neighbours = self._doubles[max(at - 1, 0) : at + 1]
        nearest = min(neighbours, key=lambda double: abs(double - abs(literal)))
        size = self._rounded_from[nearest]
        return size if literal > 0 else size.neg(exact=True)

    def decay(self, x: arb) -> arb:
        return x.exp()

    def square_root(self, x: arb) -> arb:
        return x.sqrt()

    def larger(self, a: arb, b: arb) -> arb:
        return a.max(b)


class Enclosed(Arithmetic):
    """The distance between the two. Leave a kind of error out to see what the others make."""

    def __init__(
        self,
        ideal: Ideal,
        decays: Sequence[DecayError],
        constants: bool = True,
        exponentials: bool = True,
        operations: bool = True,
    ) -> None:
        self._ideal, self._constants, self.unit = ideal, constants, UNIT * int(operations)
        self._relative = max(error.relative for error in decays) * int(exponentials)
        self._lowest = arb(max(error.lowest for error in decays))

    def exact(self, value: float) -> Enclosure:
        return Enclosure.of(value, value, self.unit)

    def number(self, literal: float) -> Enclosure:
        with working(256):
            ideal = self._ideal.number(literal)
            error = abs(ideal - literal)
        if error.is_zero() or not self._constants:
            return self.exact(literal)
        return Enclosure(ideal, ideal, error, self.unit)

    def decay(self, x: Enclosure) -> Enclosure:
        if not x.high + x.error < HIGHEST:
            raise UnboundedError
        largest = (x.high + x.error).exp()
        error = largest * (x.error + self._relative)
        if not x.low - x.error >= self._lowest:
            error += largest.min(self._lowest.exp())
        low = x.low.exp() if x.low > self._lowest else arb(0)
        return Enclosure(low, x.high.exp(), error, self.unit)

    def square_root(self, x: Enclosure) -> Enclosure:
        return x.square_root()

    def larger(self, a: Enclosure, b: Enclosure) -> Enclosure:
        return a.larger(b)
