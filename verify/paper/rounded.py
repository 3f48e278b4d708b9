"""The circle and the absorbing sphere."""

import math
from functools import partial
from typing import Any

import numpy as np
from numpy import exp
from scipy.special import iv, kv

from ... import AbsorbingSphere, Disk
from .printed import EPS, LAMBDA, S2, TAU, D, Printed, X, coefficient, family, particle, speed

R = 1.25
_IN, _OUT = X, R + X


def _circle() -> list[Printed]:
    inside, outside = (
        partial(Disk, particle(2), side=side, order=2) for side in ("inside", "outside")
    )
    k, large, small = S2 / LAMBDA, 1e4 * LAMBDA, 0.003 * LAMBDA
    c_in, c_out = (partial(coefficient, f"disk-{side}", radius=R) for side in ("inside", "outside"))

    def both(bessel: Any, z: float) -> Any:
        return bessel(0, z) + bessel(2, z)

    def held_at_centre(radius: float, r: Any) -> Any:
        return 1 + inside(radius).density(r) - inside(radius).density(0)

    bracket = -S2 * kv(1, S2 * _OUT)
    return family(
        "disk-outside",
        [
            (
                367,
                "density",
                lambda: 1 + 2 * EPS**2 * kv(0, k * _OUT) / both(kv, k * R),
                lambda: outside(R).density(_OUT),
            ),
            (
                379,
                "density at a large circle",
                lambda: 1 + EPS**2 * exp(-k * X),
                lambda: outside(large).density(large + X),
                1e-4,
            ),
            (
                386,
                "density at a small circle, less 1",
                lambda: (
                    2
                    * EPS**2
                    * small**2
                    / LAMBDA**2
                    * (np.log(S2 * LAMBDA / (small * (1 + X))) - np.euler_gamma)
                ),
                lambda: outside(small).density(small * (1 + X)) - 1,
                1e-3,
            ),
            (
                394,
                "effect of curvature",
                lambda: -(EPS**2) * LAMBDA / (S2 * large),
                lambda: outside(large).density(large) - 1 - EPS**2,
                1e-3,
            ),
            (
                1201,
                "C^(1)",
                lambda: bracket / kv(0, S2 * R + kv(2, S2 * R)),
                lambda: c_out(1, (1, 1), _OUT),
                1e-11,
                "the denominator is K_0(sqrt(2) R) + K_2(sqrt(2) R)",
                lambda: bracket / both(kv, S2 * R),
            ),
            (
                1215,
                "C_00^(2)",
                lambda: 2 * kv(0, S2 * _OUT) / both(kv, S2 * R),
                lambda: c_out(2, (0, 0), _OUT),
            ),
        ],
    ) + family(
        "disk-inside",
        [
            (
                369,
                "density",
                lambda: (
                    1
                    + 2 * EPS**2 * (iv(0, k * _IN) - iv(0, k * R) + iv(2, k * R)) / both(iv, k * R)
                ),
                lambda: inside(R).density(_IN),
            ),
            (
                380,
                "density at a large circle",
                lambda: 1 + EPS**2 * exp(-k * X),
                lambda: inside(large).density(large - X),
                1e-4,
            ),
            (
                387,
                "density in a small circle, less 1",
                lambda: EPS**2 * ((small * X / 2) ** 2 - small**2 / 2) / LAMBDA**2,
                lambda: inside(small).density(small * X / 2) - 1,
                1e-4,
            ),
            (
                399,
                "density with the centre's held",
                lambda: 1 + 2 * EPS**2 * (iv(0, k * _IN) - 1) / both(iv, k * R),
                lambda: held_at_centre(R, _IN),
            ),
            (
                404,
                "effect of curvature",
                lambda: EPS**2 * LAMBDA / (S2 * large),
                lambda: held_at_centre(large, large) - 1 - EPS**2,
                1e-3,
            ),
            (1189, "C^(0)", lambda: 1, lambda: [c_in(0, (0, 0), _IN), c_out(0, (0, 0), _OUT)]),
            (
                1194,
                "C^(1)",
                lambda: S2 * iv(1, S2 * _IN) / both(iv, S2 * R),
                lambda: c_in(1, (1, 1), _IN),
            ),
            (
                1211,
                "C_00^(2)",
                lambda: 2 * (iv(2, S2 * R) - iv(0, S2 * R) + iv(0, S2 * _IN)) / both(iv, S2 * R),
                lambda: c_in(2, (0, 0), _IN),
            ),
        ],
    )


def _absorber() -> list[Printed]:
    sink, c, r = (
        partial(AbsorbingSphere, particle(3), order=2),
        partial(coefficient, "absorbing-sphere", radius=R),
        _OUT,
    )
    gain, swimming = 1 + EPS**2 * S2 * R / (LAMBDA + S2 * R), speed(3) ** 2 * TAU / 3
    large, small, theta, phi = 1e5 * LAMBDA, 1e-3 * LAMBDA, 0.7, 0.4

    def k0(z: Any) -> Any:
        return exp(-z) / z

    def k1(z: Any) -> Any:
        return exp(-z) * (z + 1) / z**2

    def above_passive(radius: float) -> float:
        return sink(radius).capture_rate - 4 * math.pi * radius * D

    radial = (k1(S2 * r) / k1(S2 * R) - R**2 / r**2) / (2 * R)
    along_x, along_y = math.sin(theta) * math.cos(phi), math.sin(theta) * math.sin(phi)
    return family(
        "absorbing-sphere",
        [
            (
                591,
                "density",
                lambda: (
                    1
                    - R / r
                    + EPS**2
                    * LAMBDA
                    / (LAMBDA + S2 * R)
                    * (1 - exp(-S2 * (r - R) / LAMBDA))
                    * R
                    / r
                ),
                lambda: sink(R).density(r),
            ),
            (595, "current", lambda: -D * R / r**2 * gain, lambda: sink(R).current(r)),
            (599, "capture rate", lambda: 4 * math.pi * D * R * gain, lambda: sink(R).capture_rate),
            (
                603,
                "gain at a large target",
                lambda: 4 * math.pi * large * swimming,
                lambda: above_passive(large),
                1e-4,
            ),
            (
                603,
                "gain at a small target",
                lambda: 4 * math.pi * small * swimming * S2 * small / LAMBDA,
                lambda: above_passive(small),
                3e-3,
            ),
            (1455, "C^(0)", lambda: 1 - R / r, lambda: c(0, (0, 0), r)),
            (
                1460,
                "C_100, printed for every order n: at n = 3",
                lambda: radial * along_x,
                lambda: c(3, (1, 1), r) * along_x,
                1e-11,
                "the superscript is (1)",
                lambda: (c(3, (1, 1), r) + radial - c(1, (1, 1), r)) * along_x,
            ),
            (
                1461,
                "C_010^(1)",
                lambda: radial * along_x,
                lambda: c(1, (1, 1), r) * along_y,
                1e-11,
                "it carries sin(theta) sin(phi)",
                lambda: radial * along_y,
            ),
            (
                1462,
                "C_001^(1)",
                lambda: radial * math.cos(theta),
                lambda: c(1, (1, 1), r) * math.cos(theta),
            ),
            (
                1467,
                "C_000^(2)",
                lambda: S2 * k0(S2 * R) / (2 * R * k1(S2 * R)) * (R / r - k0(S2 * r) / k0(S2 * R)),
                lambda: c(2, (0, 0), r),
            ),
            (
                1473,
                "dimensionless density",
                lambda: 1 - R / r + EPS**2 / (1 + S2 * R) * (1 - exp(-S2 * (r - R))) * R / r,
                lambda: AbsorbingSphere(EPS, R, order=2).density(r),
            ),
            (
                1487,
                "dimensionless current",
                lambda: -R / r**2 * (1 + EPS**2 * S2 * R / (1 + S2 * R)),
                lambda: AbsorbingSphere(EPS, R, order=2).current(r),
            ),
        ],
    )


def results() -> list[Printed]:
    return _circle() + _absorber()
