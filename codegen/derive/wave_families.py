"""The decaying families of each shape of boundary: their rates, and their values at a point.

`families` solves the recurrence on lists of weights, and is the same for every shape. A half-line
has exponentials. A slit, a disk and a sphere have waves about their centre.
"""

from typing import Self

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode, ladder
from ...physics.quantities import Operator
from .families import Decaying, add_scaled, wave_index
from .numbers import Number, Numbers, Point, Wave


def rate_label(level: int, spin: int) -> str:
    """What follows a rate's letter in its name."""
    return f"{level}_{spin}" if spin else f"{level}"


def exact_relaxation(numbers: Numbers, geometry: Geometry, level: int, spin: int) -> Number:
    """The relaxation of a family, as one of the numbers."""
    rate = geometry.propulsion.rate(level)
    if not spin:
        return numbers.rational(rate)
    return numbers.complex(rate, -geometry.propulsion.precession(Mode(level, spin)))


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
