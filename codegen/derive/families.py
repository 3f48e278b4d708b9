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
sphere. The boundary's shape enters only when the functions are evaluated, in `wave_families`.
"""

from abc import ABC, abstractmethod

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from .numbers import Number, Numbers, Point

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
