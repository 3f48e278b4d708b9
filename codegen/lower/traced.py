"""The number system that records the recurrence as a program in doubles."""

import math

from flint import arb, fmpq

from ...physics.geometries import Geometry
from ..derive.numbers import Number, Numbers, Point, Wave
from .graph import Complex, Graph, Node
from .waves import Waves


class Traced(Numbers):
    """A number is a node of `graph` if it depends on an argument of the kernel, and else a ball.

    The waves are the Taylor coefficients, in the rate, of exp(-rate R) f_l(rate r).
    That spans the same functions as f_l(rate r) does, in powers of r - R instead of r, so
    nothing cancels or overflows at a large size.
    """

    def __init__(self, geometry: Geometry, order: int) -> None:
        self.graph = Graph()
        self.waves = Waves(self.graph, geometry.dimension, geometry.closed, order)
        self._has_plain_rates = not geometry.is_driven

    def rational(self, value: int | fmpq) -> arb:
        return arb(value)

    def sqrt(self, value: Number) -> Number:
        return self.graph.node("square_root", value) if isinstance(value, Node) else value.sqrt()

    def exp(self, value: Number) -> Number:
        if isinstance(value, Complex):
            return Complex(*self.cos_sin(value.imag)) * self.exp(value.real)
        if not isinstance(value, Node):
            return value.exp()
        if value.constant_factor is not None and self._has_plain_rates:
            # The levels 4j and 9j decay two and three times as fast as level j, which is there too.
            # So a product or two saves an exponential. The Gaussian's level j has rate^2 = 2j.
            rate, distance = value.arguments
            level = (rate * rate / 2).unique_fmpz() or 1
            for power in (2, 3):
                if level % power**2 == 0:
                    return math.prod([self.exp(distance * (rate / power))] * power)
        return self.graph.node("decay", value)

    def cos_sin(self, value: Number) -> tuple[Number, Number]:
        if not isinstance(value, Node):
            return super().cos_sin(value)
        turns = value * (1 / (2 * arb.pi()))
        return self.graph.node("cosine_of_turns", turns), self.graph.node("sine_of_turns", turns)

    def conjugate(self, value: Number) -> Number:
        return value.conjugate() if isinstance(value, Complex) else super().conjugate(value)

    def real(self, value: Number) -> Number:
        return value.real if isinstance(value, Complex) else super().real(value)

    def imaginary(self, value: Number) -> Number:
        return value.imag if isinstance(value, Complex) else super().imaginary(value)

    def named(self, label: str, value: Number) -> Number:
        if isinstance(value, Complex):
            self.named(f"{label}_real", value.real)
            self.named(f"{label}_imaginary", value.imag)
        if isinstance(value, Node) and not value.label and value.operation != "variable":
            value.label = label
        return value

    def wave_series(self, wave: Wave, ell: int, count: int, point: Point) -> list[Number]:
        """The first `count` Taylor coefficients of the scaled wave, in its rate."""
        near = self._exponential(wave.rate, point.offset, count)
        if wave.dimension == 1:
            far = self._exponential(wave.rate, point.offset - 2 * point.r, count)
            # These are sinh and cosh, from the exponentials of the near wall and the far one.
            return [(a - b if ell else a + b) / 2 for a, b in zip(near, far, strict=True)]
        # The wave is the exponential times a slowly varying factor, so their series multiply.
        slow = [
            self.waves.term(ell, k, abs(wave.rate), point.r) * wave.rate**-k for k in range(count)
        ]
        return [self.dot(near, slow[k::-1]) for k in range(count)]

    def _exponential(self, rate: Number, offset: Number, count: int) -> list[Number]:
        """offset^k exp(rate offset) / k!, for each k below `count`."""
        decay = self.exp(rate * offset)
        return [power * decay for power in self.powers(offset, count)]
