"""The corrugated wall through eps^2, as a series in the amplitude, to any order.

The problem is in this package's docstring. The fluid lies above y = h(x).

The method. Each order of u is a sum of waves exp(ikx - qy) with q^2 = 2 + k^2, which solve its
equation exactly. On the wall, exp(-qh) is expanded in powers of h. The wall condition then gives
each order's amplitudes from those before, with no linear system to solve.

Delta is found through the current's stream function, which is w + G. Here w = curl u, and G is
harmonic and conjugate to Delta - div u. No current crosses the wall, so w + G is constant on it.
That constant, with G = 0 far away, is the net current, which thus needs no integral over y.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from flint import acb, acb_poly, arb

from ....support.precision import WideBallError, refine
from .shape import Shape


class Wavenumber(NamedTuple):
    """What a derivative makes of the wave exp(ikx), as balls or as expressions."""

    ik: Any
    size: Any  # |k|, the rate at which a harmonic function decays with y
    q: Any  # sqrt(2 + k^2), the rate at which u does


Multiplier = Callable[[Wavenumber], Any]


class Fourier(ABC):
    """A periodic function of x, held as the amplitudes of its waves."""

    @abstractmethod
    def __add__(self, other: Self) -> Self: ...

    @abstractmethod
    def __mul__(self, other: Self) -> Self: ...

    @abstractmethod
    def times(self, factor: Multiplier) -> Self:
        """The series with each wave's amplitude multiplied by a function of its wavenumber."""

    @abstractmethod
    def mean(self) -> Any: ...

    def __neg__(self) -> Self:
        return self.times(lambda _: -1)

    def d_dx(self) -> Self:
        return self.times(lambda k: k.ik)


class BallFourier(Fourier):
    """A Fourier series in balls, whose n-th wave has the wavenumber n * base.

    Its amplitude is the coefficient n + centre of a polynomial, so that Arb does the products.
    """

    def __init__(self, polynomial: acb_poly, centre: int, base: arb) -> None:
        self.polynomial = polynomial
        self.centre = centre
        self.base = base

    def __add__(self, other: "BallFourier") -> "BallFourier":
        centre = max(self.centre, other.centre)
        first = self.polynomial.left_shift(centre - self.centre)
        second = other.polynomial.left_shift(centre - other.centre)
        return BallFourier(first + second, centre, self.base)

    def __mul__(self, other: "BallFourier") -> "BallFourier":
        product = self.polynomial * other.polynomial
        return BallFourier(product, self.centre + other.centre, self.base)

    def wavenumber(self, n: int) -> Wavenumber:
        k = self.base * n
        return Wavenumber(ik=acb(0, k), size=abs(k), q=(2 + k * k).sqrt())

    def times(self, factor: Multiplier) -> "BallFourier":
        amplitudes = enumerate(self.polynomial.coeffs(), start=-self.centre)
        scaled = [amplitude * factor(self.wavenumber(n)) for n, amplitude in amplitudes]
        return BallFourier(acb_poly(scaled), self.centre, self.base)

    def __getitem__(self, n: int) -> acb:
        """The amplitude of the n-th wave."""
        return self.polynomial[n + self.centre] if n + self.centre >= 0 else acb(0)

    def mean(self) -> acb:
        return self[0]


@dataclass
class AmplitudeSeries:
    """The solution, as lists with an entry for each order in the amplitude.

    The first three hold a `Fourier` with the amplitudes of exp(ikx - qy), and `harmonic` one with
    those of exp(ikx - |k|y). Delta is `divergence` plus `harmonic`. The last two hold numbers.
    """

    u_x: list[Any]
    u_y: list[Any]
    divergence: list[Any]
    harmonic: list[Any]
    net_current: list[Any]
    mean_force: list[Any]  # on the wall, along x, for each unit of the period


def _screened(k: Wavenumber) -> Any:
    """The rate at which a wave of u, of its curl or of its divergence decays with y."""
    return k.q


def _unscreened(k: Wavenumber) -> Any:
    """The rate at which a wave of a harmonic function does."""
    return k.size


class _Wall:
    """The wall y = h(x), on which fields are expanded in powers of h."""

    def __init__(self, height: Fourier, one: Fourier, order: int) -> None:
        self.zero = one.times(lambda _: 0)
        self.slope = height.d_dx()
        self._powers = [one]  # (-h)^p / p!
        for p in range(1, order + 1):
            self._powers.append(-_divided(self._powers[-1] * height, p))

    def value(self, field: list[Fourier], n: int, decay: Multiplier) -> Fourier:
        """Order n of a field's value at y = h, from as many of the field's orders as are given."""
        total = self.zero
        for m, part in enumerate(field[: n + 1]):
            total += self._taylor_term(part, n - m, decay)
        return total

    def _taylor_term(self, part: Fourier, p: int, decay: Multiplier) -> Fourier:
        """The term in h^p of the waves' exp(-decay h)."""
        return self._powers[p] * part.times(lambda k: decay(k) ** p)


def _divided(function: Fourier, divisor: int) -> Fourier:
    # q^0 is 1 as a ball or as an expression. Python's own 1 / divisor would be rounded to a double.
    return function.times(lambda k: k.q**0 / divisor)


def expand(height: Fourier, one: Fourier, order: int) -> AmplitudeSeries:
    """The series through `order`. `one` is the constant 1, as the same kind of `Fourier`."""
    wall = _Wall(height, one, order)
    # The normal out of the fluid is along (h', -1).
    u_x = _polarization_component(wall, {1: wall.slope}, order)
    u_y = _polarization_component(wall, {0: -one}, order)

    curl = []
    divergence = []
    for x_part, y_part in zip(u_x, u_y, strict=True):
        curl.append(x_part.times(lambda k: k.q) + y_part.d_dx())
        divergence.append(x_part.d_dx() + y_part.times(lambda k: -k.q))

    # G less the net current, which is then -w on the wall. Its mean is minus that current.
    stream: list[Fourier] = []
    for n in range(order + 1):
        stream.append(-(wall.value(curl, n, _screened) + wall.value(stream, n, _unscreened)))
    net_current = [-part.mean() for part in stream]
    harmonic = [part.times(_harmonic_conjugate) for part in stream]

    # The pressure is Delta on the wall. Its part along x has a factor h', which takes one order.
    mean_force = []
    for n in range(order + 1):
        pressure = wall.value(divergence, n - 1, _screened)
        pressure += wall.value(harmonic, n - 1, _unscreened)
        mean_force.append((wall.slope * pressure).mean())
    return AmplitudeSeries(u_x, u_y, divergence, harmonic, net_current, mean_force)


def _polarization_component(wall: _Wall, normal: dict[int, Fourier], order: int) -> list[Fourier]:
    """The orders of u_x or u_y. `normal` has that component of (h', -1), by its order.

    On the wall h' du/dx - du/dy = normal. At order n the unknown enters that only as q u.
    """
    orders: list[Fourier] = []
    minus_dy: list[Fourier] = []
    dx: list[Fourier] = []
    for n in range(order + 1):
        from_lower_orders = wall.value(minus_dy, n, _screened)
        from_lower_orders += wall.slope * wall.value(dx, n - 1, _screened)
        misfit = -from_lower_orders + normal.get(n, wall.zero)
        u = misfit.times(lambda k: 1 / k.q)
        orders.append(u)
        minus_dy.append(u.times(lambda k: k.q))
        dx.append(u.d_dx())
    return orders


def _harmonic_conjugate(k: Wavenumber) -> Any:
    """The factor i sign(k), which takes a wave of G to that of Delta - div u."""
    return k.ik / k.size if k.size != 0 else 0


def expand_shape(shape: Shape, order: int) -> AmplitudeSeries:
    """The series of one shape in balls, at the working precision."""
    base = 2 * arb.pi() / shape.period
    positive = [acb(harmonic.real, harmonic.imag) / 2 for harmonic in shape.harmonics]
    negative = [amplitude.conjugate() for amplitude in reversed(positive)]
    height = BallFourier(acb_poly([*negative, acb(0), *positive]), len(negative), base)
    one = BallFourier(acb_poly([1]), 0, base)
    return expand(height, one, order)


def accurate_series(shape: Shape, order: int, bits: int = 64) -> tuple[AmplitudeSeries, int]:
    """The series, and the working precision that it took.

    Its amplitudes are within 2^-bits even in the troughs, where a wave has grown by exp(q |h|).
    """

    def attempt(working_bits: int) -> tuple[AmplitudeSeries, int]:
        series = expand_shape(shape, order)
        fastest = series.harmonic[-1].wavenumber(len(shape.harmonics) * order).q
        limit = arb(2) ** -(2 * bits) / (fastest * shape.largest(0)).exp()
        for part in series.u_x + series.u_y + series.divergence + series.harmonic:
            if not all(amplitude.rad() < limit for amplitude in part.polynomial.coeffs()):
                raise WideBallError("the series in the amplitude is too wide")
        return series, working_bits

    return refine(attempt, 3 * bits + 16 * order)
