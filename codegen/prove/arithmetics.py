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
        self._decay = decay
        self._multiply_add = multiply_add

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
        self._rounded_from = rounded_from
        self._doubles = sorted(rounded_from)

    def exact(self, value: float) -> arb:
        return arb(value)

    def number(self, literal: float) -> arb:
        """The exact constant that a literal was rounded from.

        A literal that the derivation did not give counts as a poor copy of the nearest that it did.
        """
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
    """The distance between `Doubles` and `Ideal`, over a box of inputs.

    Each flag counts one kind of error. Leave a kind out to see what the others make.
    """

    def __init__(
        self,
        ideal: Ideal,
        decays: Sequence[DecayError],
        constants: bool = True,
        exponentials: bool = True,
        operations: bool = True,
    ) -> None:
        self._ideal = ideal
        self._counts_constants = constants
        self.unit = UNIT if operations else arb(0)  # the relative error of one rounding
        self._decay_error = max(error.relative for error in decays) if exponentials else arb(0)
        self._lowest = arb(max(error.lowest for error in decays))

    def exact(self, value: float) -> Enclosure:
        return Enclosure.of(value, value, self.unit)

    def number(self, literal: float) -> Enclosure:
        with working(256):
            ideal = self._ideal.number(literal)
            error = abs(ideal - literal)
        if error.is_zero() or not self._counts_constants:
            return self.exact(literal)
        return Enclosure(ideal, ideal, error, self.unit)

    def decay(self, x: Enclosure) -> Enclosure:
        if not x.high + x.error < HIGHEST:
            raise UnboundedError
        largest = (x.high + x.error).exp()
        error = largest * (x.error + self._decay_error)
        if not x.low - x.error >= self._lowest:  # The kernel may return 0 instead.
            error += largest.min(self._lowest.exp())
        low = x.low.exp() if x.low > self._lowest else arb(0)
        return Enclosure(low, x.high.exp(), error, self.unit)

    def square_root(self, x: Enclosure) -> Enclosure:
        return x.square_root()

    def larger(self, a: Enclosure, b: Enclosure) -> Enclosure:
        return a.larger(b)
