"""The paper's results at a circle and at an absorbing sphere.

`c(n, mode, r)` is our coefficient of eps^n in a mode, which is a level and an angular index.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy import exp
from scipy.special import iv, kv

from ... import AbsorbingSphere, Disk
from .printed import EPS, LAMBDA, ROOT_2, TAU, D, Printed, X, coefficient, particle, speed

R = 1.25  # the radius
R_INSIDE = X
R_OUTSIDE = R + X
K = ROOT_2 / LAMBDA  # the rate at which a wall's layer decays
LARGE_CIRCLE = 1e4 * LAMBDA
SMALL_CIRCLE = 0.003 * LAMBDA


def _orders_0_and_2(bessel: Any, z: float) -> Any:
    """The denominator of the circle's formulas: I_0 + I_2, or K_0 + K_2."""
    return bessel(0, z) + bessel(2, z)


def _outside_circle() -> Iterator[Printed]:
    outside = partial(Disk, particle(2), side="outside", order=2)
    c = partial(coefficient, "disk-outside", radius=R)
    large = LARGE_CIRCLE
    small = SMALL_CIRCLE

    yield Printed(
        367,
        "disk-outside",
        "density",
        printed=lambda: 1 + 2 * EPS**2 * kv(0, K * R_OUTSIDE) / _orders_0_and_2(kv, K * R),
        ours=lambda: outside(R).density(R_OUTSIDE),
    )
    yield Printed(
        379,
        "disk-outside",
        "density at a large circle",
        printed=lambda: 1 + EPS**2 * exp(-K * X),
        ours=lambda: outside(large).density(large + X),
        tolerance=1e-4,
    )
    yield Printed(
        386,
        "disk-outside",
        "density at a small circle, less 1",
        printed=lambda: (
            2
            * EPS**2
            * small**2
            / LAMBDA**2
            * (np.log(ROOT_2 * LAMBDA / (small * (1 + X))) - np.euler_gamma)
        ),
        ours=lambda: outside(small).density(small * (1 + X)) - 1,
        tolerance=1e-3,
    )
    yield Printed(
        394,
        "disk-outside",
        "effect of curvature",
        printed=lambda: -(EPS**2) * LAMBDA / (ROOT_2 * large),
        ours=lambda: outside(large).density(large) - 1 - EPS**2,
        tolerance=1e-3,
    )
    numerator = -ROOT_2 * kv(1, ROOT_2 * R_OUTSIDE)
    yield Printed(
        1201,
        "disk-outside",
        "C^(1)",
        printed=lambda: numerator / kv(0, ROOT_2 * R + kv(2, ROOT_2 * R)),
        ours=lambda: c(1, (1, 1), R_OUTSIDE),
        correct="the denominator is K_0(sqrt(2) R) + K_2(sqrt(2) R)",
        corrected=lambda: numerator / _orders_0_and_2(kv, ROOT_2 * R),
    )
    yield Printed(
        1215,
        "disk-outside",
        "C_00^(2)",
        printed=lambda: 2 * kv(0, ROOT_2 * R_OUTSIDE) / _orders_0_and_2(kv, ROOT_2 * R),
        ours=lambda: c(2, (0, 0), R_OUTSIDE),
    )


def _inside_circle() -> Iterator[Printed]:
    inside = partial(Disk, particle(2), side="inside", order=2)
    c = partial(coefficient, "disk-inside", radius=R)
    large = LARGE_CIRCLE
    small = SMALL_CIRCLE

    def held_at_centre(radius: float, r: Any) -> Any:
        """The density if it is 1 at the centre, and not on average."""
        return 1 + inside(radius).density(r) - inside(radius).density(0)

    yield Printed(
        369,
        "disk-inside",
        "density",
        printed=lambda: (
            1
            + 2
            * EPS**2
            * (iv(0, K * R_INSIDE) - iv(0, K * R) + iv(2, K * R))
            / _orders_0_and_2(iv, K * R)
        ),
        ours=lambda: inside(R).density(R_INSIDE),
    )
    yield Printed(
        380,
        "disk-inside",
        "density at a large circle",
        printed=lambda: 1 + EPS**2 * exp(-K * X),
        ours=lambda: inside(large).density(large - X),
        tolerance=1e-4,
    )
    yield Printed(
        387,
        "disk-inside",
        "density in a small circle, less 1",
        printed=lambda: EPS**2 * ((small * X / 2) ** 2 - small**2 / 2) / LAMBDA**2,
        ours=lambda: inside(small).density(small * X / 2) - 1,
        tolerance=1e-4,
    )
    yield Printed(
        399,
        "disk-inside",
        "density with the centre's held",
        printed=lambda: 1 + 2 * EPS**2 * (iv(0, K * R_INSIDE) - 1) / _orders_0_and_2(iv, K * R),
        ours=lambda: held_at_centre(R, R_INSIDE),
    )
    yield Printed(
        404,
        "disk-inside",
        "effect of curvature",
        printed=lambda: EPS**2 * LAMBDA / (ROOT_2 * large),
        ours=lambda: held_at_centre(large, large) - 1 - EPS**2,
        tolerance=1e-3,
    )
    yield Printed(
        1189,
        "disk-inside",
        "C^(0)",
        printed=lambda: 1,
        ours=lambda: [
            c(0, (0, 0), R_INSIDE),
            coefficient("disk-outside", 0, (0, 0), R_OUTSIDE, radius=R),
        ],
    )
    yield Printed(
        1194,
        "disk-inside",
        "C^(1)",
        printed=lambda: ROOT_2 * iv(1, ROOT_2 * R_INSIDE) / _orders_0_and_2(iv, ROOT_2 * R),
        ours=lambda: c(1, (1, 1), R_INSIDE),
    )
    yield Printed(
        1211,
        "disk-inside",
        "C_00^(2)",
        printed=lambda: (
            2
            * (iv(2, ROOT_2 * R) - iv(0, ROOT_2 * R) + iv(0, ROOT_2 * R_INSIDE))
            / _orders_0_and_2(iv, ROOT_2 * R)
        ),
        ours=lambda: c(2, (0, 0), R_INSIDE),
    )


def _absorber() -> Iterator[Printed]:
    sink = partial(AbsorbingSphere, particle(3), order=2)
    c = partial(coefficient, "absorbing-sphere", radius=R)
    r = R_OUTSIDE
    gain = 1 + EPS**2 * ROOT_2 * R / (LAMBDA + ROOT_2 * R)  # over the capture of passive particles

    def k0(z: Any) -> Any:
        return exp(-z) / z

    def k1(z: Any) -> Any:
        return exp(-z) * (z + 1) / z**2

    def above_passive(radius: float) -> float:
        return sink(radius).capture_rate - 4 * math.pi * radius * D

    yield Printed(
        591,
        "absorbing-sphere",
        "density",
        printed=lambda: (
            1
            - R / r
            + EPS**2
            * LAMBDA
            / (LAMBDA + ROOT_2 * R)
            * (1 - exp(-ROOT_2 * (r - R) / LAMBDA))
            * R
            / r
        ),
        ours=lambda: sink(R).density(r),
    )
    yield Printed(
        595,
        "absorbing-sphere",
        "current",
        printed=lambda: -D * R / r**2 * gain,
        ours=lambda: sink(R).current(r),
    )
    yield Printed(
        599,
        "absorbing-sphere",
        "capture rate",
        printed=lambda: 4 * math.pi * D * R * gain,
        ours=lambda: sink(R).capture_rate,
    )
    swim_diffusivity = speed(3) ** 2 * TAU / 3
    large = 1e5 * LAMBDA
    small = 1e-3 * LAMBDA
    yield Printed(
        603,
        "absorbing-sphere",
        "gain at a large target",
        printed=lambda: 4 * math.pi * large * swim_diffusivity,
        ours=lambda: above_passive(large),
        tolerance=1e-4,
    )
    yield Printed(
        603,
        "absorbing-sphere",
        "gain at a small target",
        printed=lambda: 4 * math.pi * small * swim_diffusivity * ROOT_2 * small / LAMBDA,
        ours=lambda: above_passive(small),
        tolerance=3e-3,
    )
    yield Printed(
        1455, "absorbing-sphere", "C^(0)", printed=lambda: 1 - R / r, ours=lambda: c(0, (0, 0), r)
    )
    # The paper's modes are Cartesian: ours, times a component of the direction (theta, phi).
    theta = 0.7
    phi = 0.4
    along_x = math.sin(theta) * math.cos(phi)
    along_y = math.sin(theta) * math.sin(phi)
    radial = (k1(ROOT_2 * r) / k1(ROOT_2 * R) - R**2 / r**2) / (2 * R)
    yield Printed(
        1460,
        "absorbing-sphere",
        "C_100, printed for every order n: at n = 3",
        printed=lambda: radial * along_x,
        ours=lambda: c(3, (1, 1), r) * along_x,
        correct="the superscript is (1)",
        corrected=lambda: (c(3, (1, 1), r) + radial - c(1, (1, 1), r)) * along_x,
    )
    yield Printed(
        1461,
        "absorbing-sphere",
        "C_010^(1)",
        printed=lambda: radial * along_x,
        ours=lambda: c(1, (1, 1), r) * along_y,
        correct="it carries sin(theta) sin(phi)",
        corrected=lambda: radial * along_y,
    )
    yield Printed(
        1462,
        "absorbing-sphere",
        "C_001^(1)",
        printed=lambda: radial * math.cos(theta),
        ours=lambda: c(1, (1, 1), r) * math.cos(theta),
    )
    yield Printed(
        1467,
        "absorbing-sphere",
        "C_000^(2)",
        printed=lambda: (
            ROOT_2
            * k0(ROOT_2 * R)
            / (2 * R * k1(ROOT_2 * R))
            * (R / r - k0(ROOT_2 * r) / k0(ROOT_2 * R))
        ),
        ours=lambda: c(2, (0, 0), r),
    )
    yield Printed(
        1473,
        "absorbing-sphere",
        "dimensionless density",
        printed=lambda: (
            1 - R / r + EPS**2 / (1 + ROOT_2 * R) * (1 - exp(-ROOT_2 * (r - R))) * R / r
        ),
        ours=lambda: AbsorbingSphere(EPS, R, order=2).density(r),
    )
    yield Printed(
        1487,
        "absorbing-sphere",
        "dimensionless current",
        printed=lambda: -R / r**2 * (1 + EPS**2 * ROOT_2 * R / (1 + ROOT_2 * R)),
        ours=lambda: AbsorbingSphere(EPS, R, order=2).current(r),
    )


def results() -> Iterator[Printed]:
    yield from _outside_circle()
    yield from _inside_circle()
    yield from _absorber()
