"""Periodic wall shapes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, overload

import numpy as np

from ..codegen.derive.planar.shape import Shape
from ..support import arguments
from ..support.arguments import Number
from ..support.arrays import FloatArray
from ..support.naming import public
from .frozen import assign
from .signatures import Real, Reals

MAX_HARMONICS = 256
_MAX_SLOPE = 20.0


def _reals(name: str, values: object) -> tuple[float, ...]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise TypeError(f"{name} must be a sequence of numbers, got {values!r}")
    return tuple(arguments.real(f"each of {name}", value) for value in values)


def _harmonics_in(amplitudes: tuple[float, ...]) -> int:
    """The number of the last one that is not zero."""
    return max((n for n, amplitude in enumerate(amplitudes, 1) if amplitude), default=0)


@public
@dataclass(frozen=True, init=False, repr=False)
class Corrugation:
    """The height h(x) of a periodic wall, as a Fourier series.

    Lengths are in lambda, or in the units of the particle that it is used with.

    Parameters
    ----------
    period : float
        Along x.
    cos, sin : sequence of float
        The amplitudes of cos(2 pi n x / period) and sin(2 pi n x / period), for n = 1, 2, ...
    mean : float
        The mean height.

    Examples
    --------
    >>> print(aoup.Corrugation(4, cos=[0.5], mean=1).height([0, 2]))
    [1.5 0.5]
    """

    period: float
    cos: tuple[float, ...] = ()
    sin: tuple[float, ...] = ()
    mean: float = 0.0

    def __init__(
        self,
        period: Number,
        cos: Iterable[Number] = (),
        sin: Iterable[Number] = (),
        mean: Number = 0.0,
    ) -> None:
        cosines = _reals("cos", cos)
        sines = _reals("sin", sin)
        # Both lists end at the last harmonic that is not zero, so that equal shapes compare equal.
        count = max(_harmonics_in(cosines), _harmonics_in(sines))
        if count > MAX_HARMONICS:
            raise ValueError(f"a shape may have at most {MAX_HARMONICS} harmonics, got {count}")
        zeros = (0.0,) * count
        assign(
            self,
            period=float(arguments.bounded("period", period, 1e-100, 1e100)),
            cos=(cosines + zeros)[:count],
            sin=(sines + zeros)[:count],
            mean=arguments.real("mean", mean),
        )

    def __repr__(self) -> str:
        if len(self.cos) > 4:
            return f"<Corrugation of period {self.period:g} with {len(self.cos)} harmonics>"
        mean = f", mean={self.mean}" if self.mean else ""
        return f"Corrugation(period={self.period}, cos={self.cos}, sin={self.sin}{mean})"

    @classmethod
    def fourier(
        cls, period: float, cos: Iterable[float] = (), sin: Iterable[float] = ()
    ) -> "Corrugation":
        """A wall about the height 0.

        Parameters
        ----------
        period, cos, sin
            As for the class. The lists start at the first harmonic.

        Examples
        --------
        >>> aoup.Corrugation.fourier(4, sin=[0, 0.1]).sin
        (0.0, 0.1)
        """
        return cls(period, cos, sin)

    @classmethod
    def cosine(cls, amplitude: float, period: float) -> "Corrugation":
        """One wave, with a crest at x = 0.

        Parameters
        ----------
        amplitude, period : float
            Lengths. The amplitude is half the height from trough to crest.

        Examples
        --------
        >>> print(aoup.Corrugation.cosine(0.2, period=4)(2))
        -0.2
        """
        return cls(period, cos=[arguments.real("amplitude", amplitude)])

    @classmethod
    def sawtooth(
        cls, amplitude: float, period: float, asymmetry: float = 0, modes: int = 20
    ) -> "Corrugation":
        """The first `modes` harmonics of a zigzag.

        Parameters
        ----------
        amplitude, period : float
            Lengths. The zigzag is -amplitude at x = +-period/2.
        asymmetry : float
            Between -1 and 1. The crest, +amplitude, is at x = asymmetry * period/2.
        modes : int
            How many harmonics to keep.

        Examples
        --------
        >>> print(aoup.Corrugation.sawtooth(0.3, 4, asymmetry=0.5)(1).round(2))
        0.29
        """
        zeta = arguments.real("asymmetry", asymmetry)
        height = arguments.real("amplitude", amplitude)
        if not abs(zeta) < 1:
            raise ValueError(f"asymmetry must lie strictly between -1 and 1, got {asymmetry!r}")
        n = np.arange(1, arguments.integer("modes", modes, 1, MAX_HARMONICS) + 1)
        weight = 4 * height / (math.pi**2 * n**2 * (1 - zeta**2))
        cos = weight * (np.cos(math.pi * n * zeta) - (-1.0) ** n)
        sin = weight * np.sin(math.pi * n * zeta)
        return cls(period, cos, sin)

    @classmethod
    def from_samples(cls, heights: Iterable[float], period: float) -> "Corrugation":
        """The smoothest shape through evenly spaced heights.

        Parameters
        ----------
        heights : sequence of float
            At x = 0, period/N, ...; leave out x = period.
        period : float
            In the same unit.

        Examples
        --------
        >>> print(aoup.Corrugation.from_samples([3, 2, 1, 2], period=4).mean)
        2.0
        """
        samples = np.array(_reals("heights", heights))
        if len(samples) < 2:
            raise ValueError(f"heights must hold at least 2 samples, got {len(samples)}")
        spectrum = np.fft.rfft(samples) * 2 / len(samples)
        if len(samples) % 2 == 0:
            spectrum[-1] /= 2  # the shortest wave is its own mirror image, and so counts once
        amplitudes = np.array([spectrum.real, -spectrum.imag])[:, 1:]
        rounding = 8 * np.finfo(float).eps * np.abs(samples).max()
        amplitudes[np.abs(amplitudes) < rounding] = 0
        cos, sin = amplitudes
        return cls(period, cos, sin, mean=spectrum[0].real / 2)

    def in_units_of(self, length: float) -> Shape:
        """The shape about its mean, as the solvers take it."""
        pairs = zip(self.cos, self.sin, strict=True)
        harmonics = tuple(complex(cos, -sin) / length for cos, sin in pairs)
        return Shape(self.period / length, harmonics)

    @overload
    def height(self, x: Real) -> np.float64: ...
    @overload
    def height(self, x: Reals) -> FloatArray: ...
    def height(self, x: Reals) -> Any:
        """h(x). Calling the shape gives the same."""
        arguments.require_no_unit("x", x)
        return self.mean + self.in_units_of(1).height(np.asarray(x, float))

    __call__ = height

    @overload
    def slope(self, x: Real) -> np.float64: ...
    @overload
    def slope(self, x: Reals) -> FloatArray: ...
    def slope(self, x: Reals) -> Any:
        """dh/dx."""
        arguments.require_no_unit("x", x)
        slopes = self.in_units_of(1).height(np.asarray(x, float), derivative=1)
        return slopes[()]  # a number, if x is one

    def mirrored(self) -> "Corrugation":
        """h(-x)."""
        return Corrugation(self.period, self.cos, tuple(-value for value in self.sin), self.mean)


def checked_wall(name: str, shape: object, length: float) -> Shape:
    """A model's argument as a wall about its mean, in the caller's units. `length` is lambda."""
    if not isinstance(shape, Corrugation):
        raise TypeError(f"{name} must be a Corrugation, got {shape!r}")
    subject = "the shape" if name == "shape" else f"the {name} wall"
    arguments.bounded(f"{subject}'s period", shape.period, 1e-3 * length, 1e6 * length)
    wall = shape.in_units_of(1)
    slope = wall.largest(1, padded=False)
    if not slope <= _MAX_SLOPE:
        raise ValueError(f"{subject}'s slope must be at most {_MAX_SLOPE:g}, got {slope:.3g}")
    return wall
