"""A flat wall's high levels, regrouped so that they do not cancel in doubles.

In the higher modes the terms exp(-sqrt(2j) x) reach 1e3 at order 20 and eps = 1/2, with
alternating signs, which leaves only 12 digits. Their sum is small, and is expanded here in the
orthogonal functions exp(-b x) L_k(2 b x), in ball arithmetic and cut at a double's rounding.
"""

from flint import arb, arb_poly, fmpq

from ...physics.quantities import Operator
from ..derive.families import Family, Weights
from ..derive.numbers import Number, Point
from ..derive.recurrence import Order
from ..derive.space import Space

_FIRST_MODE = 2  # the level of a mode: the density and the polarization keep the paper's form
_FIRST_LEVEL = 3  # the level of an exponential: so do the two slowest, which make the tail
_TOLERANCE = 2.0**-53  # what a dropped term may weigh
_ACTIVITY = 0.55  # at which it is weighed: a little beyond the 1/2 of a module's stated errors


class Laguerre(Family):
    """The functions exp(-b x) L_k(2 b x), where b is `rate`."""

    exact = False
    formula = "exp(-b x) L_k(2 b x), into which the fast exponentials are regrouped"

    def __init__(self, space: Space, rate: int | fmpq, level: int = _FIRST_LEVEL) -> None:
        super().__init__(space.numbers, space.geometry, 0, level)
        self.rate = rate
        self._gravity = space.sizes.get("gravity")

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        # (k + 1) L_(k+1)(z) = (2 k + 1 - z) L_k(z) - k L_(k-1)(z)
        z = point.offset * (2 * self.rate)
        values = [self.numbers.exp(point.offset * -self.rate)]
        for k in range(count - 1):
            gain = z * fmpq(-1, k + 1) + fmpq(2 * k + 1, k + 1)
            before = values[k - 1] if k else arb(0)
            values.append(gain * values[k] + before * fmpq(-k, k + 1))
        if operator == "value":
            return values
        # The flux is minus the derivative, and the derivative of L_k is minus the sum of the lower.
        fluxes = []
        sum_of_lower = arb(0)
        for value in values:
            if self._gravity is None:
                fluxes.append((value + sum_of_lower * 2) * self.rate)
            else:  # The drift nearly cancels the first term, so the two share one constant.
                fluxes.append(value * (self.rate - self._gravity) + sum_of_lower * (2 * self.rate))
            sum_of_lower = sum_of_lower + value
        return fluxes


def regrouped(series: list[Order], space: Space) -> list[Order]:
    """Replaces the fast exponentials of each high mode by one Laguerre series, in place."""
    order = len(series) - 1
    propulsion = space.geometry.propulsion
    # The geometric mean of the slowest and the fastest decay makes the expansion shortest.
    # A level decays in x at the square root of its rate. The first two rates differ by 2 for the
    # Gaussian particle, and by less as tumbles take over. Equal rates make one wave, and no sum.
    if order > 1 and 0 < propulsion.rate(2) - propulsion.rate(1) < 2:
        # Near pure tumbling all rates are close, and the terms cancel in every mode.
        first_mode, first_level = 0, 1
        mean_rate = float(propulsion.rate(1) * propulsion.rate(order)) ** 0.25
        laguerre = Laguerre(space, fmpq(round(8 * mean_rate), 8))
    else:
        first_mode, first_level = _FIRST_MODE, _FIRST_LEVEL
        laguerre = Laguerre(space, round((4 * _FIRST_LEVEL * max(order, 1)) ** 0.25))
    expansions: dict[Family, list[arb_poly]] = {}
    for n, modes in enumerate(series):
        for mode, coefficient in modes.items():
            fast_families = [family for family in coefficient if family.level >= first_level]
            if mode.level < first_mode or not fast_families:
                continue
            total = arb_poly()
            for family in fast_families:
                if family not in expansions:
                    relaxation = family.relaxation(family.level)
                    expansions[family] = _expansions(relaxation, laguerre.rate, order)
                weights = coefficient.pop(family)
                for weight, expansion in zip(weights, expansions[family], strict=False):
                    total += expansion * weight
            scale = propulsion.row_norm((mode.level, 0)) * arb(_ACTIVITY) ** n
            coefficient[laguerre] = _without_tail(total.coeffs(), scale, _length(order))
    return series


def _length(order: int) -> int:
    """How many Laguerre functions are computed, before the tail is cut."""
    return 48 + 4 * order


def _expansions(relaxation: fmpq, b: int | fmpq, order: int) -> list[arb_poly]:
    """For each k, the Laguerre weights of x^k exp(-s x) / k!, where s^2 is `relaxation`.

    They are the coefficients of the series in u of 2b (1 - u)^k / (s + b - (s - b) u)^(k + 1).
    """
    s = arb(relaxation).sqrt()
    length = _length(order)
    ratio = (s - b) / (s + b)
    over_denominator = arb_poly([ratio**i / (s + b) for i in range(length)])
    one_less_u = arb_poly([1, -1])
    expansions = [over_denominator * (2 * b)]
    for _ in range(order // 2):
        expansions.append((expansions[-1] * over_denominator * one_less_u).truncate(length))
    return expansions


def _without_tail(weights: Weights, scale: arb, length: int) -> Weights:
    """Drops the last weights, as long as `scale` times each is surely below the tolerance."""
    needed = [k for k, weight in enumerate(weights) if not abs(weight) * scale < _TOLERANCE]
    if not needed:
        return []
    if needed[-1] > length - 4:
        raise ArithmeticError("the regrouped series does not converge")
    return weights[: needed[-1] + 1]
