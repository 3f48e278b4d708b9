"""The functions of position from which a coefficient is built.

The problem. At each order, every mode obeys a linear equation of the second order in position,

    (laplacian - drift gradient - relaxation) c = div w,

whose source w is made of the solutions at the order before. The drift is a ramp's force, a
weight, or zero. The relaxation of a particle that circles is complex.

The method. With no source the solution is a wave F_l(rate, r): an exponential, a cosh or a Bessel
function, where l is the mode's angular index. The gradient turns it into rate F_(l+1) or
rate F_(l-1). A wave's family is its Taylor coefficients in the rate,

    Phi_k = (d/d rate)^k F_l(rate, r) / k!,    and so    gradient Phi_k = rate Phi_k + Phi_(k-1).

A sum of the Phi_k is held as the list of its weights. On such a list the gradient is
`rate + shift`, where the shift moves each weight down by one place. The equation is then
triangular, and is solved by back-substitution.

Why. Nothing is integrated or simplified, and the same few lines serve a wall, a slit, a disk and a
sphere. The boundary's shape enters only when the functions are evaluated, in `Family.basis`.
"""

from abc import ABC, abstractmethod
from typing import Self

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode, ladder
from ...physics.quantities import Operator
from .numbers import Number, Numbers, Point, Wave

Weights = list[Number]  # of a family's functions Phi_0, Phi_1, ...
Coefficient = dict["Family", Weights]  # the function of position of one mode at one order


def add_scaled(total: Weights, part: Weights, factor: Number | None = None) -> Weights:
    """total + factor * part, as a new list. The shorter list counts as padded with zeros."""
    if factor is not None:
        part = [weight * factor for weight in part]
    shared = min(len(total), len(part))
    return [a + b for a, b in zip(total, part, strict=False)] + total[shared:] + part[shared:]


def accumulate(total: Coefficient, part: Coefficient, factor: Number | None = None) -> None:
    """Add factor * part to `total`, in place."""
    for family, weights in part.items():
        total[family] = add_scaled(total.get(family, []), weights, factor)


def wave_index(ell: int, dimension: int) -> int:
    """The l of the waves F_l in a mode of that angular index. On a line it is the parity."""
    return abs(ell) if dimension > 1 else ell % 2


def rate_label(level: int, spin: int) -> str:
    """What follows a rate's letter in its name."""
    return f"{level}_{spin}" if spin else f"{level}"


def exact_relaxation(numbers: Numbers, geometry: Geometry, level: int, spin: int) -> Number:
    """The relaxation of a family, as one of the numbers."""
    rate = geometry.propulsion.rate(level)
    if not spin:
        return numbers.rational(rate)
    return numbers.complex(rate, -geometry.propulsion.precession(Mode(level, spin)))


class Family(ABC):
    """A list of functions of position, which are zero outside one region.

    `region` is an index into the geometry's regions. The first function solves the equation of
    `level` with no source. Levels that relax at one rate share the family of the lowest.

    `spin` is zero unless the particle circles. It is then the angular index of the modes whose
    equation the first function solves, and their relaxation is rate(level) - i precession.
    """

    spin = 0
    wall = 1  # its distances are measured from r = wall R: -1 is the floor of a slit with gravity

    decays = True  # whether its functions fall off exponentially with the distance from the wall
    exact = True  # whether it gives the series itself, and not an approximation for doubles
    formula: str  # its k-th function for the level j, as the comments of generated code give it

    def __init__(self, numbers: Numbers, geometry: Geometry, region: int, level: int) -> None:
        self.numbers = numbers
        self.geometry = geometry
        self.region = region
        self.level = level
        self.dimension = geometry.dimension
        self.relaxation = geometry.propulsion.rate  # a function of the level

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        """Whether the gradient takes this family from one angular index to the other, or to 0."""
        return True

    def homogeneous(self, level: int) -> Weights:
        """The solution of that level's equation with no source."""
        return [self.numbers.rational(1)]

    def solve(self, mode: Mode, flow: Weights) -> Weights:
        """A solution c of (laplacian - drift gradient - the mode's relaxation) c = div flow."""
        raise NotImplementedError(f"the recurrence does not drive {type(self).__name__}")

    @abstractmethod
    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        """The operator applied to each of the first `count` functions, at `point`.

        Of a function c, "value" gives c, "flux" gives drift c - dc/dr, and "over_r" gives c / r.
        """

    def primitive(self, weights: Weights, point: Point) -> Number:
        """The integral of r^(d-1) c dr up to `point`, over r^(d-1), for an isotropic c.

        It starts at the region's far end, which is the centre or infinity.
        """
        raise NotImplementedError(f"{type(self).__name__} has no mass")

    def antiderivative(self, weights: Weights, point: Point) -> Number:
        """An integral of c dr at `point`, for a c with l = 1. It vanishes at infinity."""
        raise NotImplementedError(f"{type(self).__name__} has no antiderivative")


class Constant(Family):
    """The uniform part of the density."""

    decays = False
    formula = "1"

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        return False

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        return [self.numbers.rational(1 if operator == "value" else 0)]

    def primitive(self, weights: Weights, point: Point) -> Number:
        return weights[0] * point.r * self.numbers.rational(fmpq(1, self.dimension))


class Harmonic(Family):
    """The far field of a sink in three dimensions: 1/r, and the multipoles r^-(l+1).

    Each angular index has one function, which is scaled so that the gradient takes it to the next.
    """

    decays = False
    formula = "r^l (d/dr / r)^l (1 / r)"

    def is_carried(self, source_ell: int, target_ell: int) -> bool:
        return target_ell > source_ell

    def solve(self, mode: Mode, flow: Weights) -> Weights:
        # The laplacian of a harmonic function vanishes, which leaves only the relaxation.
        return [flow[0] * self.numbers.rational(-1 / self.relaxation(mode.level))]

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        inverse_r = self.numbers.rational(1) / point.r
        value = inverse_r
        for index in range(ell):
            value = value * inverse_r * -(2 * index + 1)
        if operator == "value":
            return [value]
        return [value * inverse_r * (ell + 1 if operator == "flux" else 1)]


class Decaying(Family):
    """A wave and its derivatives in the rate.

    `rate` is the root of rate^2 - drift rate = relaxation(level) whose wave decays away from the
    wall. `other_rate` is the second root, drift - rate, and `separation` is rate - other_rate.
    All three are given, because in a steep ramp the subtraction would cancel.
    """

    def __init__(
        self,
        numbers: Numbers,
        geometry: Geometry,
        region: int,
        level: int,
        *,
        rate: Number,
        separation: Number,
        other_rate: Number,
        spin: int = 0,
    ) -> None:
        super().__init__(numbers, geometry, region, level)
        self.spin = spin
        self._precession = geometry.propulsion.precession(Mode(level, spin))
        self.rate = rate
        self.separation = separation
        self.other_rate = other_rate

    def gradient(self, weights: Weights) -> Weights:
        """(rate + shift) weights. The divergence is the same."""
        return add_scaled(weights[1:], weights, self.rate)

    def solve(self, mode: Mode, flow: Weights) -> Weights:
        precession = self.geometry.propulsion.precession(mode)
        return self.invert(mode.level, self.gradient(flow), precession)

    def invert(self, level: int, source: Weights, precession: fmpq | int = 0) -> Weights:
        """A solution c of (laplacian - drift gradient - relaxation) c = source, for one mode.

        With rate + shift for the gradient, the operator is gap + separation shift + shift^2.
        The gap is this family's relaxation less the mode's. It is exact, so no resonance is missed.
        """
        gap = self.relaxation(self.level) - self.relaxation(level)
        if precession != self._precession:
            imaginary_gap = precession - self._precession
            square = gap**2 + imaginary_gap**2
            inverse = self.numbers.complex(gap / square, -imaginary_gap / square)
        elif gap:
            inverse = self.numbers.rational(1 / gap)
        else:
            return self._invert_at_resonance(source)
        backwards: Weights = []
        for remainder in reversed(source):
            if len(backwards) >= 1:
                remainder = remainder - self.separation * backwards[-1]
            if len(backwards) >= 2:
                remainder = remainder - backwards[-2]
            backwards.append(self.numbers.tidy(remainder * inverse))
        return backwards[::-1]

    def _invert_at_resonance(self, source: Weights) -> Weights:
        """Solve (separation + shift) shift c = source, where the wave drives its own level.

        The solution has one function more than the source: at a wall, one more power of x.
        The weight of the wave itself is free, and is left at zero for the boundary to fix.
        """
        inverse = self.numbers.rational(1) / self.separation
        backwards: Weights = []
        for remainder in reversed(source):
            if backwards:
                remainder = remainder - backwards[-1]
            backwards.append(self.numbers.tidy(remainder * inverse))
        return [self.numbers.rational(0), *reversed(backwards)]

    def _invert_first_order(self, constant: Number, source: Weights) -> Weights:
        """Solve (constant + shift) c = source."""
        inverse = self.numbers.rational(1) / constant
        weight = self.numbers.rational(0)
        backwards = []
        for value in reversed(source):
            weight = (value - weight) * inverse
            backwards.append(weight)
        return backwards[::-1]

    def primitive(self, weights: Weights, point: Point) -> Number:
        # By Gauss's theorem, it is the radial vector field (l = 1) whose divergence is c.
        vector = self._invert_first_order(self.rate, weights)
        return self.numbers.dot(vector, self.basis("value", 1, len(weights), point))

    def antiderivative(self, weights: Weights, point: Point) -> Number:
        # It is the isotropic function (l = 0) whose gradient is c.
        potential = self._invert_first_order(self.rate, weights)
        return self.numbers.dot(potential, self.basis("value", 0, len(weights), point))


class Exponential(Decaying):
    """(r - R)^k exp(rate (r - R)) / k!, in a half-line with or without a force.

    A slit with gravity has two such half-lines. On its floor, r + R stands for r - R.
    """

    formula = "(r - R)^k exp(rate_j (r - R)) / k!"
    floor: Number = None  # the position -R, if it starts there

    @classmethod
    def in_half_line(
        cls,
        numbers: Numbers,
        geometry: Geometry,
        region: int,
        level: int,
        force: Number | None,
        spin: int = 0,
        floor: Number | None = None,
    ) -> Self:
        """A level's family. `force` pushes towards the boundary, and is None where there is none.

        With the position of a slit's `floor`, it starts there instead, and decays upwards.

        Over the distance from the boundary, the two solutions decay and grow at the rates
        (sqrt(force^2 + 4 relaxation) +- force) / 2. The product of those is the relaxation.
        """
        relaxation = exact_relaxation(numbers, geometry, level, spin)
        label = rate_label(level, spin)
        if force is None:
            decay = growth = _force_free_decay(numbers, relaxation, label, spin)
            root = decay * 2
        elif level == 0:
            decay = root = force
            growth = numbers.rational(0)
        else:
            is_ceiling = geometry.regions[region].side == "inside" and floor is None
            letter = "mu" if is_ceiling else "kappa"
            root = numbers.named_rate(f"q_{label}", numbers.sqrt(force * force + relaxation * 4))
            decay = numbers.named_rate(f"{letter}_{label}", (force + root) / 2)
            growth = relaxation / decay
        direction = geometry.regions[region].direction if floor is None else 1
        family = cls(
            numbers,
            geometry,
            region,
            level,
            rate=decay * -direction,
            separation=root * -direction,
            other_rate=growth * direction,
            spin=spin,
        )
        if floor is not None:
            family.wall = -1
            family.floor = floor
        return family

    @classmethod
    def with_decay(cls, numbers: Numbers, geometry: Geometry, level: int, decay: Number) -> Self:
        """A level's family at a flat wall, if it varies along the wall too and so decays faster."""
        return cls(
            numbers, geometry, 0, level, rate=-decay, separation=-2 * decay, other_rate=decay
        )

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        values = self._values(count, point)
        if operator == "value":
            return values
        # The flux of Phi_k is (drift - rate) Phi_k - Phi_(k-1).
        preceding = [self.numbers.rational(0), *values]
        return [
            self.other_rate * value - before
            for value, before in zip(values, preceding, strict=False)
        ]

    def _values(self, count: int, point: Point) -> list[Number]:
        if point.on_floor if self.wall < 0 else point.on_boundary:
            # From Phi_2 on, both the value and the flux are zero there, so the list may stop.
            return [self.numbers.rational(1), self.numbers.rational(0)][:count]
        powers = self.powers(count, point)
        wave = self.numbers.exp(self.rate * self.offset(point))
        return [power * wave for power in powers]

    def offset(self, point: Point) -> Number:
        """The point's position, less that of this family's wall."""
        return point.r - self.floor if self.wall < 0 else point.offset

    def powers(self, count: int, point: Point) -> list[Number]:
        """offset^k / k!, for each k below `count`."""
        remembered = point.height_powers if self.wall < 0 else point.offset_powers
        if len(remembered) < count:
            remembered[:] = self.numbers.powers(self.offset(point), count)
        return remembered[:count]


class Radial(Decaying):
    """Force-free waves about a centre: those of a slit, a disk or a sphere."""

    formula = "(d/d rate_j)^k [exp(-rate_j R) F_l(rate_j r)] / k!, with F cosh, sinh or Bessel's"

    def __init__(
        self,
        numbers: Numbers,
        geometry: Geometry,
        region: int,
        level: int,
        decay: Number | None = None,
        spin: int = 0,
    ) -> None:
        """`decay` is the size of the rate. By default it is the root of the level's relaxation."""
        if decay is None:
            relaxation = exact_relaxation(numbers, geometry, level, spin)
            decay = _force_free_decay(numbers, relaxation, rate_label(level, spin), spin)
        inside = geometry.regions[region].side == "inside"
        rate = decay if inside else -decay
        super().__init__(
            numbers,
            geometry,
            region,
            level,
            rate=rate,
            separation=rate * 2,
            other_rate=-rate,
            spin=spin,
        )
        self.wave = Wave(self.dimension, inside=inside, level=level, rate=rate, spin=spin)

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        ell = wave_index(ell, self.dimension)
        if operator == "value":
            return self._values(ell, count, point)
        # Both -dF_l/dr and F_l / r are the rate times a sum of F_(l+1) and F_(l-1).
        if operator == "flux":
            neighbours = [(index, -weight) for index, weight in ladder(ell, self.dimension)]
        else:
            weight = fmpq(1, 2 * ell + self.dimension - 2)
            neighbours = [(ell - 1, weight), (ell + 1, -weight)]
        series: list[Number] = []
        for index, weight in neighbours:
            values = self._values(index, count, point)
            series = add_scaled(series, values, self.numbers.rational(weight))
        # Times the rate, a Taylor series in the rate has the terms rate Phi_k + Phi_(k-1).
        scaled = [value * self.rate for value in series]
        return scaled[:1] + add_scaled(scaled[1:], series[:-1])

    def _values(self, ell: int, count: int, point: Point) -> list[Number]:
        key = (self.level, self.spin, ell)
        if len(point.wave_series.get(key, ())) < count:
            point.wave_series[key] = self.numbers.wave_series(self.wave, ell, count, point)
        return point.wave_series[key][:count]


def _force_free_decay(numbers: Numbers, relaxation: Number, label: str, spin: int) -> Number:
    """The root of the relaxation. A real one is short enough to need no name."""
    root = numbers.sqrt(relaxation)
    return numbers.named_rate(f"kappa_{label}", root) if spin else root
