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

_FIRST_MODE = 2  # the density and the polarization keep the paper's form
_FIRST_LEVEL = 3  # and so do the two slowest exponentials, which make the tail
_TOLERANCE, _EPS = 2.0**-53, 0.55  # what a dropped term may weigh, and at which activity


class Laguerre(Family):
    exact = False
    formula = "exp(-b x) L_k(2 b x), into which the fast exponentials are regrouped"

    def __init__(self, space: Space, rate: int | fmpq) -> None:
        super().__init__(space.numbers, space.geometry, 0, _FIRST_LEVEL)
        self.rate = rate

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        z = point.offset * (2 * self.rate)
        values, before = [self.numbers.exp(point.offset * -self.rate)], arb(0)
        for k in range(count - 1):
            values.append(
                (z * fmpq(-1, k + 1) + fmpq(2 * k + 1, k + 1)) * values[-1]
                + before * fmpq(-k, k + 1)
            )
            before = values[-2]
        if operator == "value":
            return values
        slopes, lower = [], arb(0)
        for value in values:
            slopes.append((value + lower * 2) * self.rate)
            lower = lower + value
        return slopes


def regrouped(series: list[Order], space: Space) -> list[Order]:
    order = len(series) - 1
    # The geometric mean of the slowest and the fastest rate makes the expansion shortest.
    family = Laguerre(space, round((4 * _FIRST_LEVEL * max(order, 1)) ** 0.25))
    first_mode, first_level, rate = _FIRST_MODE, _FIRST_LEVEL, space.geometry.propulsion.rate
    if order > 1 and 0 < rate(2) - rate(1) < 2:
        # Near pure tumbling all rates are close, and the terms cancel in every mode.
        first_mode, first_level = 0, 1
        family = Laguerre(space, fmpq(round(8 * float(rate(1) * rate(order)) ** 0.25), 8))
    transforms: dict[Family, list[arb_poly]] = {}
    for n, modes in enumerate(series):
        for mode, coefficient in modes.items():
            fast = [own for own in coefficient if own.level >= first_level]
            if mode.level < first_mode or not fast:
                continue
            total = arb_poly()
            for own in fast:
                if own not in transforms:
                    transforms[own] = _transform(own.relaxation(own.level), family.rate, order)
                for weight, transform in zip(coefficient.pop(own), transforms[own], strict=False):
                    total += transform * weight
            scale = space.geometry.propulsion.row_norm((mode.level, 0)) * arb(_EPS) ** n
            coefficient[family] = _cut(total.coeffs(), scale, _length(order))
    return series


def _length(order: int) -> int:
    return 48 + 4 * order


def _transform(relaxation: fmpq, rate: int | fmpq, order: int) -> list[arb_poly]:
    """The weights of x^k exp(-s x) / k!, from their generating function in u.

    That is 2b (1 - u)^k / (s + b - (s - b) u)^(k + 1).
    """
    s, length = arb(relaxation).sqrt(), _length(order)
    ratio = (s - rate) / (s + rate)
    inverse = arb_poly([ratio**i / (s + rate) for i in range(length)])
    found = [inverse * (2 * rate)]
    for _ in range(order // 2):
        found.append((found[-1] * inverse * arb_poly([1, -1])).truncate(length))
    return found


def _cut(weights: Weights, scale: arb, length: int) -> Weights:
    large = [k for k, weight in enumerate(weights) if not abs(weight) * scale < _TOLERANCE]
    if large and large[-1] > length - 4:
        raise ArithmeticError("the regrouped series does not converge")
    return weights[: large[-1] + 1] if large else []
