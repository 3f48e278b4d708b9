"""The corrugated wall's three solutions behind one interface."""

import math
from abc import ABC, abstractmethod
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from flint import acb, arb

from ...codegen.derive.coefficient_matrix import CoefficientMatrix
from ...codegen.derive.families import Coefficient, add_scaled
from ...codegen.derive.numbers import Point
from ...codegen.derive.planar.amplitude import AmplitudeSeries, accurate_series
from ...codegen.derive.planar.fields import Moments, Terms, WeakFields
from ...codegen.derive.planar.linear import LinearTheory, PlaneOrder
from ...codegen.derive.planar.shape import Shape
from ...physics.quantities import Operator
from ...support.arrays import Array
from ...support.precision import WideBallError, refine, rounded, working
from .flattened import solve_flattened


class Corrugated(ABC):
    """`moments` takes x, and the height above h(x) if `flattened`, else above `floor`."""

    flattened = False

    def __init__(self, shape: Shape, eps: float, order: int) -> None:
        self.shape, self.eps, self.order = shape, eps, order
        self.floor = -shape.largest(0)

    @abstractmethod
    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments: ...

    def on_wall(self, x: Array) -> Moments:
        """The lowest modes at y = h(x)."""
        if self.flattened:
            grid, take = self.moments(x, np.zeros(1), False), (slice(None), 0)
        else:
            grid = self.moments(x, self.shape.height(x) - self.floor, False)
            take = np.diag_indices(len(x))  # type: ignore[assignment]
        return Moments(*({index: row[take] for index, row in part.items()} for part in grid))

    @property
    def depth(self) -> float:
        """Where the slowest term has died away."""
        return max(24.0 + self.order, 5 * self.shape.period) - 2 * self.floor

    @property
    def error(self) -> float:
        """An estimate of the solver's error in Delta and u."""
        return 0.0

    @property
    def transport(self) -> tuple[float, float]:
        """The net current, and the force along x on one period, over eps^2."""
        return 0.0, 0.0


class FiniteAmplitude(Corrugated):
    flattened = True

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        return solve_flattened(self.shape)(x, b).moments(self.eps, self.order)

    @property
    def depth(self) -> float:
        return solve_flattened(self.shape).depth

    @property
    def error(self) -> float:
        return solve_flattened(self.shape).error

    @property
    def transport(self) -> tuple[float, float]:
        solution = solve_flattened(self.shape)
        return solution.net_current, solution.tangential_force


_series = lru_cache(maxsize=4)(accurate_series)


class SeriesInAmplitude(Corrugated):
    """The Taylor polynomial in the amplitude, at fixed x and y - h(x).

    At fixed y it would continue each harmonic into the troughs, where it grows like exp(k |h|).
    """

    flattened = True

    def __init__(
        self, shape: Shape, eps: float, order: int, amplitude_order: int, derived: int = 0
    ) -> None:
        """Cuts that ask for one order `derived` share one derivation."""
        super().__init__(shape, eps, order)
        self._last, self._last_derived = amplitude_order, max(amplitude_order, derived)

    @cached_property
    def _derived(self) -> tuple[AmplitudeSeries, int]:
        series, bits = _series(self.shape, self._last_derived)
        return AmplitudeSeries(*(part[: self._last + 1] for part in vars(series).values())), bits

    @cached_property
    def _waves(self) -> tuple[Array, Array, Array]:
        """The wavenumbers; for u_x, u_y, div u and the harmonic part, their rates; and what
        multiplies each power of h, as [power, part, wavenumber]."""
        series, count = self._derived[0], len(self.shape.harmonics) * self._last + 1
        k = 2 * math.pi / self.shape.period * np.arange(count)
        parts = series.u_x, series.u_y, series.divergence, series.harmonic
        orders = np.array(
            [[[complex(own[n]) for n in range(count)] for own in part] for part in parts]
        )
        sums = np.cumsum(orders, axis=1) * np.where(k > 0, 2, 1)
        rates = np.array([*[np.sqrt(2 + k * k)] * 3, k])
        powers = range(self._last + 1)
        return (
            k,
            rates,
            np.array([sums[:, -1 - p] * (-rates) ** p / math.factorial(p) for p in powers]),
        )

    @property
    def error(self) -> float:
        """Of rounding: the terms cancel where the amplitude is many times lambda or 1/k."""
        sizes = np.abs(self._waves[2]).sum(axis=(1, 2))
        return 4e-16 * float(np.polynomial.polynomial.polyval(-self.floor, sizes))

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        k, rates, amplitudes = self._waves
        powers = self.shape.height(x)[:, None] ** np.arange(len(amplitudes))
        waves = np.tensordot(powers, amplitudes, 1).swapaxes(0, 1) * np.exp(1j * np.outer(x, k))
        decays, found = np.exp(np.maximum(-rates[:, :, None] * b, -600)), []
        for own in (waves, 1j * k * waves, -rates[:, None] * waves):
            u_x, u_y, divergence, harmonic = np.ascontiguousarray(own.real) @ decays
            found.append(np.array([u_x, u_y, divergence + harmonic]))
        return WeakFields(*found).moments(self.eps, self.order)

    @property
    def transport(self) -> tuple[float, float]:
        series, bits = self._derived
        with working(bits):
            current, force = (
                sum(parts, acb(0)).real for parts in (series.net_current, series.mean_force)
            )
            return rounded(current), rounded(force * self.shape.period)


class LinearInAmplitude(Corrugated):
    """The paper's theory. Its profiles are summed in balls, because the levels cancel like k^n."""

    def __init__(self, shape: Shape, eps: float, order: int, wavy: bool = True) -> None:
        super().__init__(shape, eps, order)
        self._sampled: dict[tuple[bool, bytes], list[tuple[Terms, Terms, Terms]]] = {}
        self._present = [(n, h) for n, h in enumerate(shape.harmonics, 1) if h and wavy]
        if wavy and max(math.sqrt(2 * order), *shape.wavenumbers, 0) * -self.floor > 100:
            raise ValueError(
                "the shape is too rough or too tall for the linear theory; use amplitude_order=None"
            )

    def _profiles(self, b: Array, every_mode: bool) -> list[tuple[Terms, Terms, Terms]]:
        """The flat wall's and each harmonic's: the value, its slope in y, and the lagged value."""

        def attempt(_: int) -> list[tuple[Terms, Terms, Terms]]:
            theory = LinearTheory(self.order, self.order if every_mode else 1)
            base = 2 * arb.pi() / self.shape.period
            every = [theory.flat(), *(list(theory.harmonic(base * n)) for n, _ in self._present)]
            return [self._sample(theory, series, b + self.floor) for series in every]

        key = every_mode, b.tobytes()
        if key not in self._sampled:
            steepest = max(2.0, *self.shape.wavenumbers, self.shape.period)
            self._sampled[key] = refine(
                attempt, 128 + self.order * (6 + 2 * math.ceil(math.log2(steepest)))
            )
        return self._sampled[key]

    def _sample(
        self, theory: LinearTheory, series: list[PlaneOrder], y: Array
    ) -> tuple[Terms, Terms, Terms]:
        def folded(lag: int) -> PlaneOrder:
            found: dict[Any, Coefficient] = {}
            for n, modes in enumerate(series[: len(series) - lag]):
                for index, profile in modes.items():
                    if sum(index) <= theory.top:
                        total = found.setdefault(index, {})
                        for family, weights in profile.items():
                            total[family] = add_scaled(
                                total.get(family, []), weights, arb(self.eps) ** (n + lag)
                            )
            return found

        points = [Point(arb(value), arb(value), 0) for value in y]
        values, lagged = folded(0), folded(1)
        requests: list[tuple[PlaneOrder, Operator, int]] = [
            (values, "value", 1),
            (values, "flux", -1),
            (lagged, "value", 1),
        ]
        found: list[Terms] = []
        for modes, operator, sign in requests:
            group = CoefficientMatrix(operator, 0, list(modes.values()), 0)
            balls = (
                group.at(group.basis(points)) if group.columns else [[arb(0)] * len(y)] * len(modes)
            )
            rows = np.array([[rounded(ball) for ball in row] for row in balls]).reshape(-1, len(y))
            allowed = 2.0**-60 * float(np.abs(rows).max(initial=1))
            if not all(ball.rad() < allowed for row in balls for ball in row):
                raise WideBallError("the linear theory's profiles are too wide")
            found.append(dict(zip(modes, sign * rows, strict=True)))
        return found[0], found[1], found[2]

    def moments(self, x: Array, b: Array, every_mode: bool) -> Moments:
        flat, *waves = self._profiles(b, every_mode)
        k = np.array([self.shape.wavenumbers[n - 1] for n, _ in self._present])
        phases = np.array([h for _, h in self._present]) * np.exp(1j * np.outer(x, k))

        def total(part: int, factor: Any = 1.0, with_flat: bool = True) -> Terms:
            found = {
                index: np.outer(np.ones(len(x)), row) * with_flat
                for index, row in flat[part].items()
            }
            for index in waves[0][part] if waves else ():
                rows = np.array([wave[part][index] for wave in waves])
                found[index] = found.get(index, 0) + (phases * factor * 1j ** index[0]).real @ rows
            return found

        return Moments(total(0), total(0, 1j * k, False), total(1), total(2))


def solution(shape: Shape, eps: float, order: int, amplitude_order: int | None) -> Corrugated:
    if amplitude_order is None:
        return FiniteAmplitude(shape, eps, order)
    if amplitude_order > 1:
        # The next two terms tell what this order leaves out.
        return SeriesInAmplitude(shape, eps, order, amplitude_order, amplitude_order + 2)
    return LinearInAmplitude(shape, eps, order, bool(amplitude_order))
