"""The corrugated wall."""

import math
from typing import Any

import numpy as np
from numpy import exp, pi
from scipy.integrate import quad

from ... import CorrugatedWall, Corrugation
from .printed import EPS, LAMBDA, S2, Printed, X, family, particle, slope
from .wedge import tip

L, DELTA, ZETA, Y = 2.0, 0.05, 0.5, X + 0.1
_K = np.r_[-8:0, 1:9]


def _amplitudes(k: Any, zeta: float) -> Any:
    return 2 * (exp(-1j * pi * k * zeta) - (-1.0) ** k) / (pi**2 * k**2 * (1 - zeta**2))


def _zigzag(x: float) -> float:
    if x < ZETA * L:
        return -DELTA + 2 * DELTA / ((1 + ZETA) * L) * (x + L)
    return DELTA - 2 * DELTA / ((1 - ZETA) * L) * (x - ZETA * L)


def _b(y: Any) -> Any:
    """Lines 1379 to 1383: b_10^(1), b_01^(1) and b_00^(2), as [mode, point, k]."""
    h, k, y = _amplitudes(_K, ZETA), pi * _K / L, y[:, None]
    q = np.sqrt(2 + k**2)
    second = abs(k) * h * (1 - S2 / q) * exp(-abs(k) * y) + h * (S2 - k**2 / q) * exp(-q * y)
    return np.array([1j * k * h / q * exp(-q * y), -h * S2 / q * exp(-q * y), second])


def _summed(b: Any) -> Any:
    return DELTA * (b * exp(1j * pi * _K / L * X[:, None])).sum(axis=-1).real


def _tip_sum(half_period: float, modes: int) -> Any:
    k = np.arange(1, modes + 1)
    t = pi * k / half_period
    return (
        ((1 - (-1.0) ** k) / k * (1 - S2 / np.sqrt(2 + t**2) - t / np.sqrt(2 + t**2))).sum()
        * 4
        / (pi * half_period)
    )


def _linear_response(shape: Any, activity: Any, x: Any) -> Any:
    """d/d delta of the density on the wall, at delta = 0."""

    def on_wall(delta: float) -> Any:
        wall = shape(delta)
        return CorrugatedWall(activity, wall, 2, 1).density(x, wall.height(x))

    return (on_wall(1e-4) - on_wall(-1e-4)) / 2e-4


def results() -> list[Printed]:
    wall = CorrugatedWall(EPS, Corrugation.sawtooth(DELTA, 2 * L, ZETA, 8), 2, 1)
    flat, long = CorrugatedWall(EPS, Corrugation.fourier(4)), 200 * LAMBDA

    def change(field: str) -> Any:
        return np.array(getattr(wall, field)(X, Y)) - getattr(flat, field)(X, Y)

    def harmonic(k: int) -> Any:
        parts = (
            quad(_zigzag, *span, weight=own, wvar=pi * k / L)[0]
            for own in ("cos", "sin")
            for span in ((-L, ZETA * L), (ZETA * L, L))
        )
        a, b, c, d = parts
        return (a + b - 1j * (c + d)) / (2 * L * DELTA)

    def integral() -> Any:
        return (
            quad(
                lambda t: (1 - S2 / math.sqrt(2 + t * t) - t / math.sqrt(2 + t * t)) / t,
                0,
                np.inf,
                epsabs=1e-12,
            )[0]
            / pi
        )

    return family(
        "corrugated-wall",
        [
            (
                525,
                "the curvature law: change of the density on the wall with delta",
                lambda: -(EPS**2) * pi**2 * LAMBDA / (S2 * long**2) * np.cos(pi * X),
                lambda: _linear_response(
                    lambda delta: Corrugation.cosine(delta, 2 * long), particle(2), X * long
                ),
                0.02,
            ),
            (
                539,
                "S, which is -2 ln 2 / pi",
                lambda: [-2 * math.log(2) / pi, integral()],
                lambda: slope(tip, pi),
                1e-9,
            ),
            (
                542,
                "no net current or force at first order",
                lambda: 1,
                lambda: (
                    1
                    + np.array(
                        [
                            wall.net_current,
                            wall.tangential_force,
                            np.mean(wall.current(np.arange(64) * L / 32, 0.5)[0]),
                        ]
                    )
                ),
            ),
            (
                1333,
                "the flat wall's coefficients",
                lambda: [1 + EPS**2 * exp(-S2 * Y), -EPS * S2 / 2 * exp(-S2 * Y)],
                lambda: [flat.density(X, Y), flat.polarization(X, Y)[1]],
            ),
            (
                1379,
                "b_10^(1) and b_01^(1)",
                lambda: EPS * _summed(_b(Y)[:2]),
                lambda: change("polarization"),
                1e-9,
            ),
            (1382, "b_00^(2)", lambda: EPS**2 * _summed(_b(Y)[2]), lambda: change("density"), 1e-9),
            (
                1390,
                "the sawtooth's amplitudes",
                lambda: _amplitudes(np.arange(1, 9), ZETA),
                lambda: [
                    [harmonic(k) for k in range(1, 9)],
                    np.array(wall.shape.in_units_of(1).harmonics) / (2 * DELTA),
                ],
            ),
            (
                1396,
                "current along x",
                lambda: EPS**2 * _summed(2 * _b(Y)[0] - 1j * pi * _K / L * _b(Y)[2]),
                lambda: wall.current(X, Y)[0],
                1e-9,
            ),
            (
                1399,
                "current along y",
                lambda: EPS**2 * _summed(2 * _b(Y)[1] - slope(_b, Y, step=0.003)[2]),
                lambda: wall.current(X, Y)[1],
                1e-8,
            ),
            (
                1408,
                "the tip of a sawtooth, per delta",
                lambda: _tip_sum(L, 8),
                lambda: _linear_response(
                    lambda delta: Corrugation.sawtooth(delta, 2 * L, 0, 8), 1, 0.0
                ),
                1e-6,
            ),
            (
                1415,
                "that sum as an integral, for a long period",
                lambda: integral() * 4 / 1e3,
                lambda: _tip_sum(1e3, 2 * 10**6),
                1e-3,
            ),
        ],
    )
