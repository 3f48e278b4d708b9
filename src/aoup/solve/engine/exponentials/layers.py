"""Sums of exponential layers, and their tables.

The layers' derivatives are known exactly. So a table's pieces come straight from Taylor series,
which is faster than sampling, and as accurate.
"""

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from ....support.arrays import Array
from ...tables import DEGREE, IN_THE_FLUID, Place, Side, whole_octaves

_E_FOLDS = 48  # after which even a layer of 1e5 is below a double's rounding
_FAINTEST = -600  # the exponent below which a layer is taken for zero
_TAYLOR_TERMS = 12  # they are then folded into a piece's degree
_BITS = 4  # a piece then errs by 1e-15 of the amplitude of a layer with a real rate
_PIECE_ERROR = 1e-13  # that is allowed to layers which oscillate


@dataclass(frozen=True)
class Layers:
    """At the distance d from its place, each row is the real part of

        constant + even @ (near + far) + odd @ (near - far).

    Here near is exp(-rates (d - origins)). A layer that grows has its origin at the opposite wall,
    so that none overflows. If the side is `mirrored`, far is near's image about d = `extent`, and
    otherwise it is zero. So `even` and `odd` are a layer's parts that are even and odd about the
    centre of a slit. Without a centre only their sum matters.
    """

    rates: Array
    constant: Array  # [row]
    even: Array  # [row, layer]
    odd: Array
    extent: float = math.inf  # how far this side reaches
    mirrored: bool = False
    origins: Array | float = 0.0
    place: Place = IN_THE_FLUID

    @classmethod
    def unmirrored(cls, rates: Array, vectors: Array) -> "Layers":
        """Layers with no constant and no image. Each column of `vectors` has one layer's rows."""
        return cls(rates, np.zeros(len(vectors)), vectors, np.zeros_like(vectors))

    def mapped(self, matrix: Array) -> "Layers":
        """The layers of the quantities that `matrix` makes of these rows."""
        return replace(
            self, constant=matrix @ self.constant, even=matrix @ self.even, odd=matrix @ self.odd
        )

    def with_amplitudes(self, amplitudes: Array) -> "Layers":
        """The same layers, each multiplied by its amplitude."""
        return replace(self, even=self.even * amplitudes, odd=self.odd * amplitudes)

    def divided(self, divisors: Array | float) -> "Layers":
        """The same layers, with each row divided by its divisor, or all by the same."""
        column = np.reshape(divisors, (-1, 1))
        return replace(
            self, constant=self.constant / divisors, even=self.even / column, odd=self.odd / column
        )

    def waves(self, distance: Array) -> tuple[Array, Array]:
        """near + far and near - far, as [layer, distance]."""
        exponents = self.rates[:, None] * (np.reshape(self.origins, (-1, 1)) - distance)
        # Denormal numbers would be slow.
        near = np.exp(np.maximum(exponents, _FAINTEST)) * (exponents.real > _FAINTEST)
        if not self.mirrored:
            return near, near
        # In a narrow slit near and far almost cancel.
        gap = -np.expm1(-2 * np.outer(self.rates, self.extent - distance))
        return near * (2 - gap), near * gap

    def each_layer_at(self, distance: float) -> Array:
        """Each layer's part of each row at one distance, as [row, layer]."""
        even, odd = self.waves(np.array([distance]))
        return np.asarray(self.even * even.T + self.odd * odd.T)

    def complex_rows(self, distance: Array) -> Array:
        """The values [row, distance], before their real part is taken."""
        even, odd = self.waves(distance)
        return np.asarray(self.constant[:, None] + self.even @ even + self.odd @ odd)

    def __call__(self, distance: Array) -> Array:
        """The values [row, distance]."""
        return self.complex_rows(distance).real

    def integral(self) -> float:
        """The integral of row 0 without its constant, over the whole side."""
        if self.extent == math.inf:
            return float(((self.even[0] + self.odd[0]) @ (1 / self.rates)).real)
        if self.mirrored:
            # Up to the centre, a layer and its image together hold what the layer does in the slit.
            of_even = _widths(self.rates, 2 * self.extent)
            of_odd = _widths(self.rates, self.extent) ** 2 * self.rates
            return float((self.even[0] @ of_even + self.odd[0] @ of_odd).real)
        grows = self.rates.real < 0
        peaks = np.exp(self.rates * (self.origins - self.extent * grows))
        widths = _widths(np.where(grows, -self.rates, self.rates), self.extent)
        return float(((self.even[0] + self.odd[0]) @ (peaks * widths)).real)

    def probes(self) -> Array:
        """Distances from within the thinnest layer to beyond the thickest."""
        slowest_rate = self.rates.real.min()
        longest = 1 / slowest_rate if slowest_rate > 0 else self.extent
        ratio = 4.0 if np.isrealobj(self.rates) else 2**0.5  # An error may oscillate too.
        thinnest = min(4.0**-10, 16 / (longest * np.abs(self.rates).max()))
        exponents = np.arange(round(math.log(thinnest, ratio)), math.log(5, ratio))
        return np.unique(np.minimum(np.r_[0, ratio**exponents * longest], self.extent))

    def reach(self, slowest_rate: float) -> float:
        """The side's extent, or less if a layer of that rate has died away before."""
        return min(self.extent, _E_FOLDS / slowest_rate) if slowest_rate > 0 else self.extent

    def scale_and_octaves(self, slowest_rate: float) -> tuple[float, int]:
        """The scale and the octaves of a table that resolves the fastest layer, up to `reach`."""
        return whole_octaves(np.abs(self.rates).max() / 4, self.reach(slowest_rate))


def _widths(rates: Array, length: float) -> Array:
    """The integrals of exp(-rates d), for d from 0 to `length`."""
    widths = np.full_like(rates, length)
    return np.divide(-np.expm1(-rates * length), rates, out=widths, where=rates != 0)


class TaylorSide(Side):
    """A sum of layers as a side of a table.

    A `piece_error` allows longer pieces. It is relative to the largest row, or to 1 and the local
    size if those are smaller.
    """

    def __init__(self, layers: Layers, piece_error: float | None = None) -> None:
        self._layers = layers
        self._least_bits = _BITS if piece_error is None else 2
        is_checked = piece_error is not None or np.iscomplexobj(layers.rates)
        self._piece_error = (piece_error or _PIECE_ERROR) if is_checked else None
        self._slowest_rate = layers.rates.real.min()
        self.place = layers.place
        self.scale, self._octaves = layers.scale_and_octaves(self._slowest_rate)

    @property
    def octaves(self) -> int:
        return self._octaves

    @property
    def least_bits(self) -> int:
        return self._least_bits

    @property
    def limit(self) -> Array:
        layers = self._layers
        if layers.reach(self._slowest_rate) < layers.extent:
            return layers.constant.real
        return layers(np.array([layers.extent]))[:, 0]

    def polynomials(self, centres: Array, half_widths: Array) -> Array | None:
        layers = self._layers
        rates_in_u = layers.rates / self.scale
        even_wave, odd_wave = layers.waves((centres - 1) / self.scale)
        sizes = np.abs(even_wave)
        derivatives = np.empty((len(centres), len(layers.constant), _TAYLOR_TERMS))
        factors = np.ones(len(rates_in_u))
        for order in range(_TAYLOR_TERMS):
            derivative = (layers.even * factors) @ even_wave + (layers.odd * factors) @ odd_wave
            derivatives[:, :, order] = derivative.real.T
            # Each derivative brings a factor -rate, and swaps the even and the odd wave.
            factors = factors * -rates_in_u
            even_wave, odd_wave = odd_wave, even_wave
        derivatives *= half_widths[:, None, None] ** np.arange(_TAYLOR_TERMS)
        if self._piece_error:
            whole = derivatives.copy()
            whole[:, :, 0] += layers.constant.real
            phases = np.outer(np.abs(rates_in_u), half_widths)
            amplitudes = np.linalg.norm(np.abs(layers.even) + np.abs(layers.odd), axis=0)
            if _errors(whole, amplitudes[:, None] * sizes, phases) > self._piece_error:
                return None
        polynomials = derivatives @ _economised()
        polynomials[:, :, 0] += layers.constant.real
        return np.asarray(polynomials)


def _errors(derivatives: Array, sizes: Array, phases: Array) -> float:
    """The largest relative error of the pieces, whose derivatives in t are [piece, row, order].

    Folding the terms beyond a piece's degree into it leaves an error that those terms show. Each
    layer bounds the rest by its size and by its phase across half a piece, both [layer, piece].
    """
    orders = np.arange(DEGREE + 1, _TAYLOR_TERMS)
    folded = [2.0 ** (1 - order) * (order - DEGREE) / math.factorial(order) for order in orders]
    errors = np.linalg.norm(np.abs(derivatives[:, :, orders]) @ folded, axis=1)
    errors += (sizes * phases**_TAYLOR_TERMS).sum(axis=0) / math.factorial(_TAYLOR_TERMS)
    values = np.linalg.norm(derivatives[:, :, 0], axis=1)
    return float(np.max(errors / np.minimum(values.max() or 1.0, np.maximum(1, values))))


@cache
def _economised() -> Array:
    """From derivatives at t = 0 to the polynomial of a piece's degree that is best on [-1, 1]."""
    matrix = np.zeros((_TAYLOR_TERMS, DEGREE + 1))
    for power in range(_TAYLOR_TERMS):
        monomial = chebyshev.poly2cheb([0] * power + [1])
        shortened = chebyshev.cheb2poly(monomial[: DEGREE + 1])
        matrix[power, : len(shortened)] = shortened / math.factorial(power)
    return matrix
