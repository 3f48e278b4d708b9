"""Periodic wall shapes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..codegen.derive.planar.shape import Shape
from ..support import arguments

MAX_HARMONICS = 256


def _reals(name: str, values: object) -> tuple[float, ...]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise TypeError(f"{name} must be a sequence of numbers, got {values!r}")
    return tuple(arguments.real(f"each of {name}", value) for value in values)


@dataclass(frozen=True)
class Corrugation:
    """h(x) = mean + sum over n >= 1 of cos[n-1] cos(2 pi n x / period) + sin[n-1] sin(...)."""

    period: float
    cos: tuple[float, ...] = ()
    sin: tuple[float, ...] = ()
    mean: float = 0.0

    def __post_init__(self) -> None:
        cos, sin = _reals("cos", self.cos), _reals("sin", self.sin)
        count = max(
            (n for part in (cos, sin) for n, value in enumerate(part, 1) if value), default=0
        )
        if count > MAX_HARMONICS:
            raise ValueError(f"a shape may have at most {MAX_HARMONICS} harmonics, got {count}")
        period = float(arguments.bounded("period", self.period, 1e-100, 1e100))
        cos, sin = ((part + (0.0,) * count)[:count] for part in (cos, sin))
        self.__dict__.update(
            period=period, cos=cos, sin=sin, mean=arguments.real("mean", self.mean)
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
        """The lists start at the first harmonic."""
        return cls(period, _reals("cos", cos), _reals("sin", sin))

    @classmethod
    def cosine(cls, amplitude: float, period: float) -> "Corrugation":
        return cls(period, (arguments.real("amplitude", amplitude),))

    @classmethod
    def sawtooth(
        cls, amplitude: float, period: float, asymmetry: float = 0, modes: int = 20
    ) -> "Corrugation":
        """The first `modes` harmonics of a zigzag.

        It is -amplitude at x = +-period/2, and +amplitude at x = asymmetry * period/2.
        """
        zeta, height = (
            arguments.real("asymmetry", asymmetry),
            arguments.real("amplitude", amplitude),
        )
        if not abs(zeta) < 1:
            raise ValueError(f"asymmetry must lie strictly between -1 and 1, got {asymmetry!r}")
        n = np.arange(1, arguments.integer("modes", modes, 1, MAX_HARMONICS) + 1)
        weight = 4 * height / (math.pi**2 * n**2 * (1 - zeta**2))
        cos, sin = np.cos(math.pi * n * zeta) - (-1.0) ** n, np.sin(math.pi * n * zeta)
        return cls(period, tuple(weight * cos), tuple(weight * sin))

    @classmethod
    def from_samples(cls, heights: Iterable[float], period: float) -> "Corrugation":
        """The smoothest shape through heights at x = 0, period/N, ...; leave out x = period."""
        samples = np.array(_reals("heights", heights))
        if len(samples) < 2:
            raise ValueError(f"heights must hold at least 2 samples, got {len(samples)}")
        spectrum = np.fft.rfft(samples) * 2 / len(samples)
        spectrum[-1] /= 2 - len(samples) % 2
        parts = np.array([spectrum.real, -spectrum.imag])[:, 1:]
        parts[np.abs(parts) < 8 * np.finfo(float).eps * np.abs(samples).max()] = 0
        return cls(period, tuple(parts[0]), tuple(parts[1]), spectrum[0].real / 2)

    def in_units_of(self, length: float) -> Shape:
        """About its mean."""
        pairs = zip(self.cos, self.sin, strict=True)
        return Shape(self.period / length, tuple(complex(c, -s) / length for c, s in pairs))

    def height(self, x: ArrayLike) -> Any:
        arguments.require_no_unit("x", x)
        return self.mean + self.in_units_of(1).height(np.asarray(x, float))

    __call__ = height

    def slope(self, x: ArrayLike) -> Any:
        arguments.require_no_unit("x", x)
        return self.in_units_of(1).height(np.asarray(x, float), 1)[()]

    def mirrored(self) -> "Corrugation":
        """h(-x)."""
        return Corrugation(self.period, self.cos, tuple(-value for value in self.sin), self.mean)
