"""The three kinds of number that a proof runs a kernel on."""

import bisect
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from flint import arb

from ...support.precision import working
from .enclosure import UNDERFLOW, UNIT, Enclosure, UnboundedError
from .exponential import HIGHEST, Decay, DecayError, MultiplyAdd
from .machine import Arithmetic, Scalar
from .sines import MOST_TURNS, SineError, Sines


class Doubles(Arithmetic):
    """What the kernel computes with one instruction set, on arrays of points."""

    def __init__(self, decay: Decay, sines: Sines, multiply_add: MultiplyAdd) -> None:
        self._decay = decay
        self._sines = sines
        self._multiply_add = multiply_add

    def exact(self, value: float) -> float:
        return value

    def fmadd(self, a: Scalar, b: Scalar, c: Scalar) -> Scalar:
        return self._multiply_add(a, b, c)

    def decay(self, x: Scalar) -> Scalar:
        return self._decay(x, self._multiply_add)

    def cosine_of_turns(self, turns: Scalar) -> Scalar:
        return self._sines.in_doubles("cosine_of_turns", turns, self._multiply_add)

    def sine_of_turns(self, turns: Scalar) -> Scalar:
        return self._sines.in_doubles("sine_of_turns", turns, self._multiply_add)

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

    def cosine_of_turns(self, turns: arb) -> arb:
        return (2 * turns).cos_pi()

    def sine_of_turns(self, turns: arb) -> arb:
        return (2 * turns).sin_pi()

    def square_root(self, x: arb) -> arb:
        return x.sqrt()

    def larger(self, a: arb, b: arb) -> arb:
        return a.max(b)


class Enclosed(Arithmetic):
    """The distance between `Doubles` and `Ideal`, over a box of inputs.

    Each flag counts one kind of error. Leave a kind out to see what the others make. The
    `exponentials` include the cosines and sines of damped waves.
    """

    def __init__(
        self,
        ideal: Ideal,
        decays: Sequence[DecayError],
        sine: SineError,
        constants: bool = True,
        exponentials: bool = True,
        operations: bool = True,
    ) -> None:
        self._ideal = ideal
        self._counts_constants = constants
        self.unit = UNIT if operations else arb(0)  # the relative error of one rounding
        self._decay_error = max(error.relative for error in decays) if exponentials else arb(0)
        self._sine_error = sine if exponentials else SineError(arb(0), arb(0))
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

    def cosine_of_turns(self, turns: Enclosure) -> Enclosure:
        return self._wave(turns, self._ideal.cosine_of_turns, self._sine_error.absolute)

    def sine_of_turns(self, turns: Enclosure) -> Enclosure:
        return self._wave(turns, self._ideal.sine_of_turns, arb(0))

    def _wave(self, turns: Enclosure, ideal: Callable[[arb], arb], absolute: arb) -> Enclosure:
        """A cosine or a sine. Its slope in the turns is at most 2 pi."""
        if not turns.size + turns.error < MOST_TURNS:
            raise UnboundedError
        values = ideal(turns.low.union(turns.high))
        low = values.lower().max(arb(-1))
        high = values.upper().min(arb(1))
        passed_on = 2 * arb.pi() * turns.error + absolute
        size = max(-low.lower(), high.upper()) + passed_on
        return Enclosure(
            low, high, passed_on + size * self._sine_error.relative + UNDERFLOW, self.unit
        )

    def square_root(self, x: Enclosure) -> Enclosure:
        return x.square_root()

    def larger(self, a: Enclosure, b: Enclosure) -> Enclosure:
        return a.larger(b)
