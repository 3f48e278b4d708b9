"""The corrugated wall through eps^2, as a series in the amplitude, to any order.

Each order of u is a sum of exp(ikx - qy) with q^2 = 2 + k^2. With w = curl u, the current is the
curl of w + G, where G is harmonic and conjugate to Delta - div u. No current crosses the wall, so
w + G is constant on it, and that constant, with G = 0 far away, is the net current.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from flint import acb, acb_poly, arb

from ....support.precision import WideBallError, refine
from .shape import Shape


class Wavenumber(NamedTuple):
    ik: Any
    size: Any  # |k|
    q: Any


class Fourier(ABC):
    """A periodic function of x."""

    @abstractmethod
    def __add__(self, other: Self) -> Self: ...

    @abstractmethod
    def __mul__(self, other: Self) -> Self: ...

    @abstractmethod
    def times(self, factor: Callable[[Wavenumber], Any]) -> Self: ...

    @abstractmethod
    def mean(self) -> Any: ...


class BallFourier(Fourier):
    """Harmonic n is the polynomial's coefficient n + centre."""

    def __init__(self, polynomial: acb_poly, centre: int, base: arb) -> None:
        self.polynomial, self.centre, self.base = polynomial, centre, base

    def __add__(self, other: "BallFourier") -> "BallFourier":
        centre = max(self.centre, other.centre)
        first, second = (own.polynomial.left_shift(centre - own.centre) for own in (self, other))
        return BallFourier(first + second, centre, self.base)

    def __mul__(self, other: "BallFourier") -> "BallFourier":
        return BallFourier(
            self.polynomial * other.polynomial, self.centre + other.centre, self.base
        )

    def wavenumber(self, n: int) -> Wavenumber:
        k = self.base * n
        return Wavenumber(acb(0, k), abs(k), (2 + k * k).sqrt())

    def times(self, factor: Callable[[Wavenumber], Any]) -> "BallFourier":
        scaled = [
            c * factor(self.wavenumber(n))
            for n, c in enumerate(self.polynomial.coeffs(), -self.centre)
        ]
        return BallFourier(acb_poly(scaled), self.centre, self.base)

    def __getitem__(self, n: int) -> acb:
        return self.polynomial[n + self.centre] if n + self.centre >= 0 else acb(0)

    def mean(self) -> acb:
        return self[0]


@dataclass
class AmplitudeSeries:
    """Order by order: amplitudes of exp(ikx - qy), and in `harmonic` of exp(ikx - |k|y)."""

    u_x: list[Any]
    u_y: list[Any]
    divergence: list[Any]
    harmonic: list[Any]
    net_current: list[Any]
    mean_force: list[Any]  # along x, for each unit of the period


def expand(height: Fourier, one: Fourier, order: int) -> AmplitudeSeries:
    zero, slope = one.times(lambda _: 0), height.times(lambda k: k.ik)
    powers = [one]  # (-h)^p / p!
    for p in range(1, order + 1):
        powers.append((powers[-1] * height).times(lambda k, p=p: -(k.q**0) / p))  # type: ignore[misc]

    def on_wall(orders: list[Fourier], n: int, rate: str = "q") -> Fourier:
        """Order n of a field's value at y = h, from those of its orders that are known."""
        total = zero
        for m, part in enumerate(orders[: n + 1]):
            total += powers[n - m] * part.times(lambda k, p=n - m: getattr(k, rate) ** p)  # type: ignore[misc]
        return total

    def polarization(normal: dict[int, Fourier]) -> list[Fourier]:
        found: list[Fourier] = []
        for n in range(order + 1):
            known = on_wall([part.times(lambda k: k.q) for part in found], n)
            known += slope * on_wall([part.times(lambda k: k.ik) for part in found], n - 1)
            found.append((known.times(lambda _: -1) + normal.get(n, zero)).times(lambda k: 1 / k.q))
        return found

    u_x, u_y = polarization({1: slope}), polarization({0: one.times(lambda _: -1)})
    pairs = list(zip(u_x, u_y, strict=True))
    curl = [a.times(lambda k: k.q) + b.times(lambda k: k.ik) for a, b in pairs]
    divergence = [a.times(lambda k: k.ik) + b.times(lambda k: -k.q) for a, b in pairs]
    stream: list[Fourier] = []
    for n in range(order + 1):
        stream.append((on_wall(curl, n) + on_wall(stream, n, "size")).times(lambda _: -1))
    harmonic = [part.times(lambda k: k.ik / k.size if k.size != 0 else 0) for part in stream]
    pressures = [on_wall(divergence, n) + on_wall(harmonic, n, "size") for n in range(-1, order)]
    currents, forces = (
        [-part.mean() for part in stream],
        [(slope * part).mean() for part in pressures],
    )
    return AmplitudeSeries(u_x, u_y, divergence, harmonic, currents, forces)


def expand_shape(shape: Shape, order: int) -> AmplitudeSeries:
    """In balls, at the working precision."""
    base = 2 * arb.pi() / shape.period
    halves = [acb(harmonic.real, harmonic.imag) / 2 for harmonic in shape.harmonics]
    both = acb_poly([half.conjugate() for half in reversed(halves)] + [acb(0), *halves])
    return expand(BallFourier(both, len(halves), base), BallFourier(acb_poly([1]), 0, base), order)


def accurate_series(shape: Shape, order: int, bits: int = 64) -> tuple[AmplitudeSeries, int]:
    """The series, and its precision. Its terms are within 2^-bits even times exp(q |h|)."""

    def attempt(working_bits: int) -> tuple[AmplitudeSeries, int]:
        series = expand_shape(shape, order)
        top = series.harmonic[-1].wavenumber(len(shape.harmonics) * order).q
        limit = arb(2) ** -(2 * bits) / (top * shape.largest(0)).exp()
        parts = series.u_x + series.u_y + series.divergence + series.harmonic
        if not all(c.rad() < limit for part in parts for c in part.polynomial.coeffs()):
            raise WideBallError("the series in the amplitude is too wide")
        return series, working_bits

    return refine(attempt, 3 * bits + 16 * order)
