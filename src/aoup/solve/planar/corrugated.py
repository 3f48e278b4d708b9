"""The three solutions for the wall y = h(x), behind one interface.

    FiniteAmplitude      any amplitude, through eps^2, solved numerically by `flattened`
    SeriesInAmplitude    a Taylor polynomial in the amplitude, through eps^2
    LinearInAmplitude    the first order in the amplitude, at any order in eps

The last two are derived in balls by `codegen.derive.planar`, and summed here. `planar` explains
u and Delta. Lengths are in lambda.
"""

import math
from abc import ABC, abstractmethod
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from flint import acb, arb

from ...codegen.derive.coefficient_matrix import CoefficientMatrix
from ...codegen.derive.families import Coefficient, add_scaled
from ...codegen.derive.numbers import Point
from ...codegen.derive.planar.amplitude import accurate_series
from ...codegen.derive.planar.fields import Moments, Terms, WeakFields
from ...codegen.derive.planar.linear import LinearTheory, PlaneOrder
from ...codegen.derive.planar.shape import Shape
from ...physics.quantities import Operator
from ...support.arrays import Array
from ...support.precision import WideBallError, refine, rounded, working
from .flattened import solve_flattened


class Transport(NamedTuple):
    """What the particles carry along the wall, divided by eps^2."""

    net_current: float
    tangential_force: float  # on one period


class Corrugated(ABC):
    """A solution at one eps, through one order in it.

    Its second coordinate b is the height above h(x) if it is `flattened`. Otherwise b is the height
    above `floor`, which is a level below every trough.
    """

    flattened = False

    def __init__(self, shape: Shape, eps: float, order: int) -> None:
        self.shape = shape
        self.eps = eps
        self.order = order
        self.floor = -shape.largest(0)

    @abstractmethod
    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        """The modes' coefficients on the grid of x by b.

        Without `every_mode`, those above the polarization may be left out.
        """

    def on_wall(self, x: Array) -> Moments:
        """The lowest modes' coefficients at y = h(x)."""
        b = np.zeros(1) if self.flattened else self.shape.height(x) - self.floor
        grid = self.moments(x, b, every_mode=False)

        def at_wall(terms: Terms) -> Terms:
            return {
                mode: values[:, 0] if self.flattened else np.diag(values)
                for mode, values in terms.items()
            }

        return Moments(*map(at_wall, grid))

    @property
    def depth(self) -> float:
        """The b at which the slowest term has died away."""
        return max(24.0 + self.order, 5 * self.shape.period) - 2 * self.floor

    @property
    def error(self) -> float:
        """An estimate of the solver's error in Delta and u."""
        return 0.0

    @property
    def transport(self) -> Transport:
        """There is none below the third order in the amplitude."""
        return Transport(0.0, 0.0)


class FiniteAmplitude(Corrugated):
    """The numerical solution, which does not expand in the amplitude."""

    flattened = True

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        fields = solve_flattened(self.shape)(x, b)
        return fields.moments(self.eps, self.order)

    @property
    def depth(self) -> float:
        return solve_flattened(self.shape).depth

    @property
    def error(self) -> float:
        return solve_flattened(self.shape).error

    @property
    def transport(self) -> Transport:
        solved = solve_flattened(self.shape)
        return Transport(solved.net_current, solved.tangential_force)


_amplitude_series = lru_cache(maxsize=4)(accurate_series)


class _DecayingWaves(NamedTuple):
    """Four parts: u_x, u_y, div u, and the harmonic function Delta - div u.

    Each is the real part of the sum of amplitude h(x)^power exp(i k x - rate b).
    """

    k: Array
    rates: Array  # [part, k]
    amplitudes: Array  # [power, part, k]


class SeriesInAmplitude(Corrugated):
    """The Taylor polynomial in the amplitude, at fixed x and y - h(x).

    At fixed y it would continue each harmonic into the troughs, where it grows like exp(k |h|).
    The series is derived through `derived_order`, if that is higher. Several polynomials that are
    given the same one share their derivation.
    """

    flattened = True

    def __init__(
        self, shape: Shape, eps: float, order: int, amplitude_order: int, derived_order: int = 0
    ) -> None:
        super().__init__(shape, eps, order)
        self._amplitude_order = amplitude_order
        self._derived_order = max(amplitude_order, derived_order)

    @cached_property
    def _derivation(self) -> tuple[Any, int]:
        """The `AmplitudeSeries`, and the bits of its balls."""
        return _amplitude_series(self.shape, self._derived_order)

    def _kept(self, orders: list[Any]) -> list[Any]:
        return orders[: self._amplitude_order + 1]

    @cached_property
    def _waves(self) -> _DecayingWaves:
        series, _ = self._derivation
        last = self._amplitude_order
        count = len(self.shape.harmonics) * last + 1
        k = 2 * math.pi / self.shape.period * np.arange(count)
        screened = np.sqrt(2 + k * k)
        rates = np.array([screened, screened, screened, k])

        def in_doubles(orders: list[Any]) -> list[list[complex]]:
            return [[complex(spectrum[n]) for n in range(count)] for spectrum in self._kept(orders)]

        parts = series.u_x, series.u_y, series.divergence, series.harmonic
        by_order = np.array([in_doubles(part) for part in parts])  # [part, order, k]
        # A wave with k > 0 stands for its conjugate too.
        through_order = np.cumsum(by_order, axis=1) * np.where(k > 0, 2, 1)
        # exp(-rate y) is exp(-rate b) times a series in h, whose term h^p uses up p orders.
        amplitudes = [
            through_order[:, last - p] * (-rates) ** p / math.factorial(p) for p in range(last + 1)
        ]
        return _DecayingWaves(k, rates, np.array(amplitudes))

    @property
    def error(self) -> float:
        """The rounding error. Terms cancel where the amplitude is many times lambda or 1/k."""
        sizes = np.abs(self._waves.amplitudes).sum(axis=(1, 2))
        return 4e-16 * float(np.polynomial.polynomial.polyval(-self.floor, sizes))

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        k, rates, amplitudes = self._waves
        powers_of_h = self.shape.height(x)[:, None] ** np.arange(len(amplitudes))
        at_x = np.tensordot(powers_of_h, amplitudes, 1).swapaxes(0, 1)
        waves = at_x * np.exp(1j * np.outer(x, k))  # [part, x, k]
        decays = np.exp(np.maximum(-rates[:, :, None] * b, -600))  # [part, k, b]

        def summed(waves: Array) -> Array:
            u_x, u_y, divergence, harmonic = np.ascontiguousarray(waves.real) @ decays
            return np.array([u_x, u_y, divergence + harmonic])

        fields = WeakFields(
            value=summed(waves), dx=summed(1j * k * waves), dy=summed(-rates[:, None] * waves)
        )
        return fields.moments(self.eps, self.order)

    @property
    def transport(self) -> Transport:
        series, bits = self._derivation
        with working(bits):
            current = sum(self._kept(series.net_current), acb(0)).real
            mean_force = sum(self._kept(series.mean_force), acb(0)).real
            return Transport(rounded(current), rounded(mean_force * self.shape.period))


class _HeightProfiles(NamedTuple):
    """How the modes' coefficients vary with y, for the flat wall or for one harmonic."""

    value: Terms
    dy: Terms
    lagged: Terms  # eps times the series cut one order earlier


class LinearInAmplitude(Corrugated):
    """The paper's theory: the flat wall's series in eps, plus a term for each harmonic of h.

    Its profiles are summed in balls, because the levels cancel like k^n. If it is not `wavy` the
    harmonics are left out, which gives the order 0 in the amplitude.
    """

    def __init__(self, shape: Shape, eps: float, order: int, wavy: bool = True) -> None:
        super().__init__(shape, eps, order)
        self._sampled: dict[tuple[bool, bytes], list[_HeightProfiles]] = {}
        self._harmonics: dict[int, complex] = {}  # those that are not 0, by their number
        if wavy:
            self._harmonics = {n: h for n, h in enumerate(shape.harmonics, start=1) if h}
            fastest_decay = max([math.sqrt(2 * order), *shape.wavenumbers])
            if fastest_decay * -self.floor > 100:
                raise ValueError(
                    "the shape is too rough or too tall for the linear theory; use"
                    " amplitude_order=None"
                )

    def _profiles(self, b: Array, every_mode: bool) -> list[_HeightProfiles]:
        """The flat wall's profiles, and then each harmonic's, with as many bits as they need."""

        def attempt(_bits: int) -> list[_HeightProfiles]:
            theory = LinearTheory(self.order, self.order if every_mode else 1)
            first_k = 2 * arb.pi() / self.shape.period
            flat = theory.flat()
            waves = [list(theory.harmonic(first_k * n)) for n in self._harmonics]
            return [self._sample(series, theory.top, b + self.floor) for series in [flat, *waves]]

        key = every_mode, b.tobytes()
        if key not in self._sampled:
            steepest = max(2.0, *self.shape.wavenumbers, self.shape.period)
            bits = 128 + self.order * (6 + 2 * math.ceil(math.log2(steepest)))
            self._sampled[key] = refine(attempt, bits)
        return self._sampled[key]

    def _sample(self, series: list[PlaneOrder], top_level: int, y: Array) -> _HeightProfiles:
        """Sums a series at this eps, and evaluates it at the heights y."""
        points = [Point(arb(height), arb(height), 0) for height in y]
        whole = self._sum_in_eps(series, top_level, first_power=0)
        lagged = self._sum_in_eps(series[:-1], top_level, first_power=1)
        value = _in_doubles(whole, "value", points)
        flux = _in_doubles(whole, "flux", points)
        dy = {mode: -row for mode, row in flux.items()}
        return _HeightProfiles(value, dy, _in_doubles(lagged, "value", points))

    def _sum_in_eps(self, series: list[PlaneOrder], top_level: int, first_power: int) -> PlaneOrder:
        """Adds up the orders times rising powers of eps, for the modes through `top_level`."""
        sums: dict[Any, Coefficient] = {}
        for power, modes in enumerate(series, start=first_power):
            for mode, coefficient in modes.items():
                if sum(mode) <= top_level:
                    total = sums.setdefault(mode, {})
                    for family, weights in coefficient.items():
                        so_far = total.get(family, [])
                        total[family] = add_scaled(so_far, weights, arb(self.eps) ** power)
        return sums

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        flat, *waves = self._profiles(b, every_mode)
        k = np.array([self.shape.wavenumbers[n - 1] for n in self._harmonics])
        phases = np.array(list(self._harmonics.values())) * np.exp(1j * np.outer(x, k))

        def total(flat_terms: Terms, wave_terms: list[Terms], along_x: Array) -> Terms:
            """`along_x` multiplies the waves, as [x, harmonic]."""
            terms = {mode: np.outer(np.ones(len(x)), row) for mode, row in flat_terms.items()}
            for p, q in wave_terms[0] if wave_terms else ():
                rows = np.array([wave[p, q] for wave in wave_terms])
                # The theory keeps its profiles real by leaving out a factor i^p.
                terms[p, q] = terms.get((p, q), 0) + (along_x * 1j**p).real @ rows
            return terms

        wave_values = [wave.value for wave in waves]
        flat_dx = {mode: 0 * row for mode, row in flat.value.items()}
        return Moments(
            value=total(flat.value, wave_values, phases),
            dx=total(flat_dx, wave_values, phases * (1j * k)),
            dy=total(flat.dy, [wave.dy for wave in waves], phases),
            lagged=total(flat.lagged, [wave.lagged for wave in waves], phases),
        )


def _in_doubles(modes: PlaneOrder, operator: Operator, points: list[Point]) -> Terms:
    """Evaluates each mode's coefficient. It raises WideBallError if that needs more bits."""
    matrix = CoefficientMatrix(operator, 0, list(modes.values()), 0)
    if not matrix.columns:
        return {mode: np.zeros(len(points)) for mode in modes}
    balls = matrix.at(matrix.basis(points))
    rows = np.array([[rounded(ball) for ball in row] for row in balls])
    allowed = 2.0**-60 * float(np.abs(rows).max(initial=1))
    if not all(ball.rad() < allowed for row in balls for ball in row):
        raise WideBallError("the linear theory's profiles are too wide")
    return dict(zip(modes, rows, strict=True))


def solution(shape: Shape, eps: float, order: int, amplitude_order: int | None) -> Corrugated:
    """Chooses the solution for an order in the amplitude. None asks for no expansion in it."""
    if amplitude_order is None:
        return FiniteAmplitude(shape, eps, order)
    if amplitude_order > 1:
        # `truncation` will need the next two terms, to tell what this order leaves out.
        return SeriesInAmplitude(shape, eps, order, amplitude_order, amplitude_order + 2)
    return LinearInAmplitude(shape, eps, order, wavy=amplitude_order == 1)
