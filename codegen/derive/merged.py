"""One family for all levels, where separate ones would cancel in doubles.

In a steep ramp, and for a swimmer that nearly only tumbles, the levels' rates are close. Their
waves then come with large weights of opposite signs. Balls can afford that, but doubles cannot.

A family's functions are the Taylor coefficients of its wave in the rate. So a wave whose rate is
larger by `step` has the weights 1, step, step^2, ... in that same family, and every level can be
written about one central wave. The cancellation then never happens. The price is that the Taylor
series must be cut, so only the generated kernels use this.
"""

from collections.abc import Callable

from ...physics.modes import Mode
from ...physics.quantities import Operator
from .families import Decaying, Weights
from .numbers import Number, Point


class Merged(Decaying):
    """The family of the central `level`, cut at `terms` functions, standing in for all levels.

    `separate` gives any level's own family. Levels below `lowest` are not merged: this family
    drives them, but does not hold their waves.
    """

    exact = False
    formula = "the k-th Taylor term, in the rate, about the wave of level j"

    def __init__(
        self, separate: Callable[[int], Decaying], level: int, terms: int, lowest: int
    ) -> None:
        centre = separate(level)
        super().__init__(
            centre.numbers,
            centre.geometry,
            centre.region,
            level,
            rate=centre.rate,
            separation=centre.separation,
            other_rate=centre.other_rate,
        )
        self._centre = centre
        self._separate = separate
        self._terms = terms
        self._lowest = lowest

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        return self._centre.basis(operator, ell, count, point)

    def _step_to(self, family: Decaying) -> Number:
        """family.rate - self.rate. In a steep ramp it is the other roots that do not cancel."""
        return self.other_rate - family.other_rate

    def homogeneous(self, level: int) -> Weights:
        step = self._step_to(self._separate(level))
        weights = [self.numbers.rational(1)]
        if level != self.level:
            while len(weights) < self._terms:
                weights.append(weights[-1] * step)
        return weights

    def solve(self, mode: Mode, flow: Weights) -> Weights:
        """A particular solution, by inverting each factor of the operator in turn.

        The operator is (distance + shift)(shift - step). `step` leads from the central rate to the
        level's, and is small. `distance` leads from the level's other root to the central rate, and
        is large. So the first factor is stable from the last weight down, and the second from the
        first weight up, with no division by `step`.
        """
        if mode.level < self._lowest:
            return super().solve(mode, flow)
        family = self._separate(mode.level)
        # The rate of level 0 is the drift, and the drift less one root is the other.
        distance = family.rate if self.level == 0 else self.rate - family.other_rate
        step = self._step_to(family)
        halfway = self._invert_first_order(distance, self.gradient(flow))
        zero = self.numbers.rational(0)
        padded = halfway + [zero] * self._terms
        weights = [zero]
        for value in padded[: self._terms - 1]:
            weights.append(value + step * weights[-1])
        return weights
