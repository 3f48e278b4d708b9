"""A channel's drift and diffusivity from the decay of a long wave, with none of the solver's parts.

A distribution of the form exp(i k x) times a periodic function keeps that form. The slowest such
wave changes at the rate -i V k - D k^2, up to higher powers of k. This finds that rate for
Brownian swimmers in the plane, by Galerkin's method on a channel that is mapped to a rectangle:
Fourier modes along it and in the swimmer's angle, and Legendre polynomials across it.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from .. import Corrugation

_HARMONICS = 10  # along the channel
_POLYNOMIALS = 13  # across it
_LEVELS = 6  # harmonics of the angle
_WAVENUMBER = 1e-3
_ROTATIONAL_DIFFUSIVITY = 2.0  # in the dimensionless units


class _Basis(NamedTuple):
    """Functions of position as [point, function], times the root of each point's weight."""

    values: Any
    along_x: Any
    along_y: Any


def _basis(lower: Corrugation, upper: Corrugation, width: float) -> _Basis:
    """Each is a harmonic of x times a polynomial of s, which is -1 and 1 on the two walls."""
    x = np.linspace(0, lower.period, 6 * _HARMONICS, endpoint=False)
    s, weights = legendre.leggauss(_POLYNOMIALS + 2)
    wavenumbers = 2 * math.pi / lower.period * np.arange(-_HARMONICS, _HARMONICS + 1)
    waves = np.exp(1j * np.outer(x, wavenumbers))
    polynomials = legendre.legvander(s, _POLYNOMIALS - 1)
    slopes = legendre.legval(s, legendre.legder(np.eye(_POLYNOMIALS))).T

    gap = np.repeat(width + upper.height(x) - lower.height(x), len(s))[:, None]
    rise = np.kron(lower.slope(x), 1 - s) + np.kron(upper.slope(x), 1 + s)  # 2 dy/dx at fixed s
    along_s = np.kron(waves, slopes)
    along_x = np.kron(1j * wavenumbers * waves, polynomials) - rise[:, None] / gap * along_s
    roots = np.sqrt(gap * np.tile(weights, len(x))[:, None])
    return _Basis(roots * np.kron(waves, polynomials), roots * along_x, roots * 2 / gap * along_s)


def drift_and_diffusivity(
    eps: float, lower: Corrugation, upper: Corrugation, width: float
) -> tuple[float, float]:
    """The mean velocity and the diffusivity along a channel, in dimensionless units."""
    values, along_x, along_y = _basis(lower, upper, width)
    along_x = along_x + 1j * _WAVENUMBER * values
    mass = values.conj().T @ values
    stiffness = along_x.conj().T @ along_x + along_y.conj().T @ along_y
    # The speed is 2 eps. These take exp(i m angle) to the harmonics m + 1 and m - 1.
    raising = eps * (along_x.conj().T - 1j * along_y.conj().T) @ values
    lowering = eps * (along_x.conj().T + 1j * along_y.conj().T) @ values

    def feedback(outwards: Any, inwards: Any, rate: complex) -> Any:
        """What the harmonics on one side of 0 return to it, eliminated from the last one down."""
        returned = np.zeros_like(mass)
        for level in range(_LEVELS, 0, -1):
            decay = stiffness + (_ROTATIONAL_DIFFUSIVITY * level**2 + rate) * mass - returned
            returned = inwards @ np.linalg.solve(decay, outwards)
        return returned

    # The higher harmonics lag behind the wave, so its rate is found by the secant method.
    def mismatch(rate: complex) -> complex:
        change = feedback(raising, lowering, rate) + feedback(lowering, raising, rate) - stiffness
        lifetimes = np.linalg.eigvals(np.linalg.solve(change, mass))
        return complex(1 / lifetimes[np.abs(lifetimes).argmax()] - rate)

    first_guess = mismatch(0)
    rate = first_guess**2 / (first_guess - mismatch(first_guess))
    return -rate.imag / _WAVENUMBER, -rate.real / _WAVENUMBER**2
