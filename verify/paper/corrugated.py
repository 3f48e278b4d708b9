"""The paper's results at a corrugated wall, which are of first order in its amplitude delta."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy import exp, pi
from scipy.integrate import quad

from ... import CorrugatedWall, Corrugation
from .printed import EPS, LAMBDA, ROOT_2, Printed, X, particle, slope
from .wedge import tip_delta

# A sawtooth of period 2 L and amplitude DELTA, with its crest at x = ZETA L.
L = 2.0
DELTA = 0.05
ZETA = 0.5
Y = X + 0.1
_HARMONICS = np.r_[-8:0, 1:9]


def _amplitudes(k: Any, zeta: float) -> Any:
    """The sawtooth's printed Fourier amplitudes, per delta."""
    return 2 * (exp(-1j * pi * k * zeta) - (-1.0) ** k) / (pi**2 * k**2 * (1 - zeta**2))


def _sawtooth(x: float) -> float:
    if x < ZETA * L:
        return -DELTA + 2 * DELTA / ((1 + ZETA) * L) * (x + L)
    return DELTA - 2 * DELTA / ((1 - ZETA) * L) * (x - ZETA * L)


def _amplitude_by_quadrature(k: int) -> Any:
    def integral(wave: str) -> Any:
        rising, _ = quad(_sawtooth, -L, ZETA * L, weight=wave, wvar=pi * k / L)
        falling, _ = quad(_sawtooth, ZETA * L, L, weight=wave, wvar=pi * k / L)
        return rising + falling

    return (integral("cos") - 1j * integral("sin")) / (2 * L * DELTA)


def _b(y: Any) -> Any:
    """Lines 1379 to 1383: b_10^(1), b_01^(1) and b_00^(2), as [mode, point, harmonic]."""
    h = _amplitudes(_HARMONICS, ZETA)
    k = pi * _HARMONICS / L
    q = np.sqrt(2 + k**2)
    y = y[:, None]
    b_10 = 1j * k * h / q * exp(-q * y)
    b_01 = -h * ROOT_2 / q * exp(-q * y)
    b_00 = abs(k) * h * (1 - ROOT_2 / q) * exp(-abs(k) * y) + h * (ROOT_2 - k**2 / q) * exp(-q * y)
    return np.array([b_10, b_01, b_00])


def _fourier_sum(b: Any) -> Any:
    """Sums over the harmonics, on the last axis, at the positions X."""
    return DELTA * (b * exp(1j * pi * _HARMONICS / L * X[:, None])).sum(axis=-1).real


def _tip_response(t: Any) -> Any:
    """What the wavenumber t adds to the density at a sawtooth's tip."""
    return 1 - ROOT_2 / np.sqrt(2 + t * t) - t / np.sqrt(2 + t * t)


def _tip_sum(half_period: float, harmonics: int) -> Any:
    """The printed density at the tip of a symmetric sawtooth, per delta."""
    k = np.arange(1, harmonics + 1)
    terms = (1 - (-1.0) ** k) / k * _tip_response(pi * k / half_period)
    return terms.sum() * 4 / (pi * half_period)


def _tip_integral() -> Any:
    """The paper's S, to which that sum tends for a long period."""
    integral, _ = quad(lambda t: _tip_response(t) / t, 0, np.inf, epsabs=1e-12)
    return integral / pi


def _linear_response(shape: Any, activity: Any, x: Any) -> Any:
    """d/d delta of our density on the wall `shape(delta)`, at delta = 0."""

    def on_wall(delta: float) -> Any:
        wall = shape(delta)
        return CorrugatedWall(activity, wall, order=2, amplitude_order=1).density(x, wall.height(x))

    return (on_wall(1e-4) - on_wall(-1e-4)) / 2e-4


def results() -> Iterator[Printed]:
    sawtooth = Corrugation.sawtooth(DELTA, 2 * L, ZETA, 8)
    wall = CorrugatedWall(EPS, sawtooth, order=2, amplitude_order=1)
    flat = CorrugatedWall(EPS, Corrugation.fourier(4))
    long = 200 * LAMBDA  # a half-period

    def change(field: str) -> Any:
        """What the corrugation adds to a flat wall's field."""
        return np.array(getattr(wall, field)(X, Y)) - getattr(flat, field)(X, Y)

    def transport() -> Any:
        mean_current = np.mean(wall.current(np.arange(64) * L / 32, 0.5)[0])
        return np.array([wall.net_current, wall.tangential_force, mean_current])

    yield Printed(
        525,
        "corrugated-wall",
        "the curvature law: change of the density on the wall with delta",
        printed=lambda: -(EPS**2) * pi**2 * LAMBDA / (ROOT_2 * long**2) * np.cos(pi * X),
        ours=lambda: _linear_response(
            lambda delta: Corrugation.cosine(delta, 2 * long), particle(2), X * long
        ),
        tolerance=0.02,
    )
    yield Printed(
        539,
        "corrugated-wall",
        "S, which is -2 ln 2 / pi",
        printed=lambda: [-2 * math.log(2) / pi, _tip_integral()],
        ours=lambda: slope(tip_delta, pi),
        tolerance=1e-9,
    )
    # An error is relative, so both sides of this zero have a 1 added.
    yield Printed(
        542,
        "corrugated-wall",
        "no net current or force at first order",
        printed=lambda: 1,
        ours=lambda: 1 + transport(),
    )
    yield Printed(
        1333,
        "corrugated-wall",
        "the flat wall's coefficients",
        printed=lambda: [1 + EPS**2 * exp(-ROOT_2 * Y), -EPS * ROOT_2 / 2 * exp(-ROOT_2 * Y)],
        ours=lambda: [flat.density(X, Y), flat.polarization(X, Y)[1]],
    )
    yield Printed(
        1379,
        "corrugated-wall",
        "b_10^(1) and b_01^(1)",
        printed=lambda: EPS * _fourier_sum(_b(Y)[:2]),
        ours=lambda: change("polarization"),
        tolerance=1e-9,
    )
    yield Printed(
        1382,
        "corrugated-wall",
        "b_00^(2)",
        printed=lambda: EPS**2 * _fourier_sum(_b(Y)[2]),
        ours=lambda: change("density"),
        tolerance=1e-9,
    )
    yield Printed(
        1390,
        "corrugated-wall",
        "the sawtooth's amplitudes",
        printed=lambda: _amplitudes(np.arange(1, 9), ZETA),
        ours=lambda: [
            [_amplitude_by_quadrature(k) for k in range(1, 9)],
            np.array(wall.shape.in_units_of(1).harmonics) / (2 * DELTA),
        ],
    )
    yield Printed(
        1396,
        "corrugated-wall",
        "current along x",
        printed=lambda: EPS**2 * _fourier_sum(2 * _b(Y)[0] - 1j * pi * _HARMONICS / L * _b(Y)[2]),
        ours=lambda: wall.current(X, Y)[0],
        tolerance=1e-9,
    )
    yield Printed(
        1399,
        "corrugated-wall",
        "current along y",
        printed=lambda: EPS**2 * _fourier_sum(2 * _b(Y)[1] - slope(_b, Y, step=0.003)[2]),
        ours=lambda: wall.current(X, Y)[1],
        tolerance=1e-8,
    )
    yield Printed(
        1408,
        "corrugated-wall",
        "the tip of a sawtooth, per delta",
        printed=lambda: _tip_sum(L, 8),
        ours=lambda: _linear_response(
            lambda delta: Corrugation.sawtooth(delta, 2 * L, 0, 8), 1, 0.0
        ),
        tolerance=1e-6,
    )
    yield Printed(
        1415,
        "corrugated-wall",
        "that sum as an integral, for a long period",
        printed=lambda: _tip_integral() * 4 / 1e3,
        ours=lambda: _tip_sum(1e3, 2 * 10**6),
        tolerance=1e-3,
    )
