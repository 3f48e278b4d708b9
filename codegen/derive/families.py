"""The functions of position that a coefficient is built from.

A family holds Phi_k = (1/k!) (d/d rate)^k F_l(rate, r), for a wave F_l that the gradient
maps to rate F_(l+-1). On a list of weights of the Phi_k the gradient is therefore
`rate + shift`, whatever the shape of the boundary, and one algebra serves them all.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import ladder
from ...physics.quantities import Operator
from .numbers import Number, Numbers, Point, Wave

Weights = list[Number]
Coefficient = dict["Family", Weights]  # of one mode at one order, as a function of position


def add_scaled(total: Weights, part: Weights, factor: Number | None = None) -> Weights:
    """total + factor * part, as a new list."""
    if factor is not None:
        part = [weight * factor for weight in part]
    shared = min(len(total), len(part))
    return [a + b for a, b in zip(total, part, strict=False)] + total[shared:] + part[shared:]


class Family(ABC):
    """Functions of position, in one region."""

    decays = True
    exact = True  # whether it gives the series itself, and not an approximation for doubles
    formula: str  # of its k-th function for the level j, as generated code explains it

    def __init__(self, numbers: Numbers, geometry: Geometry, region: int, level: int) -> None:
        """`level` is the lowest whose homogeneous solution this is."""
        self.numbers, self.geometry, self.region, self.level = numbers, geometry, region, level
        self.dimension, self.relaxation = geometry.dimension, geometry.propulsion.rate

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        """Whether the gradient carries this family from one angular index to the other."""
        return True

    def homogeneous(self, level: int) -> Weights:
        return [self.numbers.rational(1)]

    def solve(self, level: int, flow: Weights) -> Weights:
        """A solution c of (laplacian - drift gradient - relaxation(level)) c = div flow."""
        raise NotImplementedError(f"the recurrence does not drive {type(self).__name__}")

    @abstractmethod
    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        """The operator applied to the first `count` functions, at `point`."""

    def primitive(self, weights: Weights, point: Point) -> Number:
        """The integral of r^(d-1) c dr, over r^(d-1). It vanishes at the region's far end."""
        raise NotImplementedError(f"{type(self).__name__} has no mass")


class Constant(Family):
    decays = False
    formula = "1"

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        return False

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        return [self.numbers.rational(int(operator == "value"))]

    def primitive(self, weights: Weights, point: Point) -> Number:
        return weights[0] * point.r * self.numbers.rational(fmpq(1, self.dimension))


class Harmonic(Family):
    """(d/dr / r)^l of 1/r, times r^l: the far field of a sink in three dimensions."""

    decays = False
    formula = "r^l (d/dr / r)^l (1 / r)"

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        return target_ell > source_ell

    def solve(self, level: int, flow: Weights) -> Weights:
        return [flow[0] * self.numbers.rational(-1 / self.relaxation(level))]

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        value = inverse = self.numbers.rational(1) / point.r
        for index in range(ell):
            value = value * inverse * -(2 * index + 1)
        if operator != "value":
            value = value * inverse * (ell + 1 if operator == "flux" else 1)
        return [value]


class Decaying(Family):
    """Waves whose rate solves rate^2 - drift rate = relaxation(level)."""

    rate: Number
    spread: Number  # 2 rate - drift
    drift_less_rate: Number  # in a form that does not cancel

    def gradient(self, weights: Weights) -> Weights:
        return add_scaled(weights[1:], weights, self.rate)

    def solve(self, level: int, flow: Weights) -> Weights:
        return self.invert(level, self.gradient(flow))

    def invert(self, level: int, source: Weights) -> Weights:
        spread, one = self.spread, self.numbers.rational(1)
        gap = self.relaxation(self.level) - self.relaxation(level)
        resonant = not gap
        inverse = one / spread if resonant else self.numbers.rational(1 / gap)
        # Back-substitution in (gap + spread shift + shift^2) c = source.
        found: Weights = []
        for value in reversed(source):
            if found:
                value = value - (found[-1] if resonant else spread * found[-1])
            if len(found) > 1 and not resonant:
                value = value - found[-2]
            found.extend(self.numbers.tidy([value * inverse]))
        if resonant:
            found.append(self.numbers.rational(0))
        return found[::-1]

    def primitive(self, weights: Weights, point: Point) -> Number:
        inverse = self.numbers.rational(1) / self.rate
        found = [self.numbers.rational(0)]
        for weight in reversed(weights):
            found.append((weight - found[-1]) * inverse)
        return self.numbers.dot(found[:0:-1], self.basis("value", 1, len(weights), point))


class Exponential(Decaying):
    """(r - R)^k exp(rate (r - R)) / k!, in a half-line with or without a force."""

    formula = "(r - R)^k exp(rate_j (r - R)) / k!"

    def set_rate(self, direction: int, force: Number | None) -> "Exponential":
        numbers, level = self.numbers, self.level
        if force is None:
            speed = drift_less_rate = numbers.sqrt(numbers.rational(self.relaxation(level)))
            root = speed * 2
        elif level == 0:
            speed, root, drift_less_rate = force, force, numbers.rational(0)
        else:
            root = numbers.named(
                f"q_{level}",
                numbers.sqrt(force * force + numbers.rational(4 * self.relaxation(level))),
            )
            speed = numbers.named(f"kappa_{level}", (force + root) / 2)
            drift_less_rate = numbers.rational(self.relaxation(level)) / speed
        self.rate, self.spread, self.drift_less_rate = (
            speed * -direction,
            root * -direction,
            drift_less_rate * direction,
        )
        return self

    def set_speed(self, speed: Number) -> "Exponential":
        """For a wave that also varies along the wall, and so decays faster."""
        self.rate, self.spread, self.drift_less_rate = -speed, -2 * speed, speed
        return self

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        if point.memo.get("on boundary"):
            values = [self.numbers.rational(1), self.numbers.rational(0)][:count]
        else:
            if len(point.memo.get("offset^k", ())) < count:
                point.memo["offset^k"] = self.numbers.powers(point.offset, count)
            decay = self.numbers.exp(self.rate * point.offset)
            values = [power * decay for power in point.memo["offset^k"][:count]]
        if operator == "value":
            return values
        lower = [self.numbers.rational(0), *values]
        return [
            self.drift_less_rate * value - below
            for value, below in zip(values, lower, strict=False)
        ]


class Radial(Decaying):
    """Force-free waves about a centre: a slit's, a disk's or a sphere's."""

    formula = "(d/d rate_j)^k [exp(-rate_j R) F_l(rate_j r)] / k!, with F cosh, sinh or Bessel's"

    def set_rate(self, inside: bool, speed: Number | None = None) -> "Radial":
        if speed is None:
            speed = self.numbers.sqrt(self.numbers.rational(self.relaxation(self.level)))
        self.rate = speed if inside else -speed
        self.spread, self.drift_less_rate = self.rate * 2, -self.rate
        self.wave = Wave(self.dimension, inside=inside, level=self.level, rate=self.rate)
        return self

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        if operator == "value":
            key = ("basis", self.level, ell)
            if len(point.memo.get(key, ())) < count:
                point.memo[key] = self.numbers.wave_series(self.wave, ell, count, point)
            return list(point.memo[key][:count])
        if operator == "flux":
            steps = [(target, -weight) for target, weight in ladder(ell, self.dimension)]
        else:
            weight = fmpq(1, 2 * ell + self.dimension - 2)
            steps = [(ell - 1, weight), (ell + 1, -weight)]
        total: Weights = []
        for target, weight in steps:
            values = self.basis("value", target, count, point)
            total = add_scaled(total, values, self.numbers.rational(weight))
        scaled = [value * self.rate for value in total]
        return scaled[:1] + add_scaled(scaled[1:], total[:-1])


class Merged(Decaying):
    """All levels at once, as a Taylor series in the rate about one level's wave.

    In a steep ramp, and near pure tumbling, the levels' rates are close and their separate terms
    cancel. Cutting the series at `terms` is an approximation, which only doubles need.
    """

    exact = False
    formula = "the k-th Taylor term, in the rate, about the wave of level j"

    def __init__(
        self, separate: Callable[[int], Decaying], level: int, terms: int, lowest: int
    ) -> None:
        """`separate` gives a level's own family. Levels below `lowest` are not merged."""
        self._lowest = lowest
        self._centre, self._separate, self._terms = separate(level), separate, terms
        vars(self).update(vars(self._centre))

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        return self._centre.basis(operator, ell, count, point)

    def _gap(self, other: Decaying) -> Number:
        return self.drift_less_rate - other.drift_less_rate

    def homogeneous(self, level: int) -> Weights:
        gap, found = self._gap(self._separate(level)), [self.numbers.rational(1)]
        while level != self.level and len(found) < self._terms:
            found.append(found[-1] * gap)
        return found

    def solve(self, level: int, flow: Weights) -> Weights:
        if level < self._lowest:
            return super().solve(level, flow)
        # The operator is (shift + other)(shift - gap): each factor in its stable direction.
        own, zero = self._separate(level), self.numbers.rational(0)
        other = self.rate - own.drift_less_rate if self.level else own.rate
        inverse, gap = self.numbers.rational(1) / other, self._gap(own)
        partial = [zero]
        for value in reversed(self.gradient(flow)):
            partial.append((value - partial[-1]) * inverse)
        found = [zero]
        for value in (partial[:0:-1] + [zero] * self._terms)[: self._terms - 1]:
            found.append(value + gap * found[-1])
        return found
