"""Ramps, and run-and-tumble particles."""

import math
from functools import partial
from typing import Any

import numpy as np
from numpy import cosh, exp, sinh, tanh

from ... import Ramp, RunAndTumble, TwoWalls
from ..calculus import graded_rule
from .printed import (
    EPS,
    GAMMA,
    LAMBDA,
    S2,
    TAU,
    D,
    Printed,
    X,
    coefficient,
    family,
    particle,
    slope,
)

F, L = 1.75, 1.25


def _ramps() -> list[Printed]:
    c = partial(coefficient, "two-ramps", force=F, half_width=L)
    norm, t, depth = F * L / (1 + F * L), tanh(S2 * L), X + 0.1
    left, right = -L - depth, L + depth

    def kappa(m: int, sign: int) -> float:
        return (F + sign * math.sqrt(F**2 + 8 * m)) / 2

    up, down = kappa(1, 1), kappa(1, -1)
    a1 = norm * F * S2 / (2 * (S2 - down * t))
    b1 = -norm * F * down / (2 * (S2 * cosh(S2 * L) - down * sinh(S2 * L)))
    a2 = -norm / (2 * (1 + F * L)) * (2 + F**2 + S2 * F**3 * L / (S2 - down * t))
    b2 = -norm / (1 + F * L) * (1 - F**2 * down * t / (2 * (S2 - down * t)))
    first = a1 * exp(-up * depth) - norm * F / 2 * exp(-F * depth)
    second = a2 * exp(-F * depth) + norm * F * depth * exp(-F * depth) + up * a1 * exp(-up * depth)

    def source(factor: int) -> Any:
        return slope(lambda x: factor * c(1, 1, x), left)

    def operator(n: int, m: int) -> Any:
        return (
            slope(partial(c, n, m), left, 2)
            - F * slope(partial(c, n, m), left)
            - 2 * m * c(n, m, left)
        )

    def homogeneous(m: int) -> Any:
        return [kappa(m, sign) ** 2 - F * kappa(m, sign) for sign in (1, -1)]

    energy, dimensional = GAMMA * D, partial(Ramp, particle(1), F, L, 2)
    fl, ff, th = F * L / energy, F**2 * TAU / (energy * GAMMA), tanh(S2 * L / LAMBDA)

    def mass_in_a_ramp() -> Any:
        x, weights = graded_rule(60)
        return dimensional().density(L + x) @ weights

    return family(
        "two-ramps",
        [
            (
                256,
                "pressure as an integral, on the right wall",
                lambda: -F * mass_in_a_ramp(),
                lambda: dimensional().pressure,
                1e-11,
                "the minus sign is for the left wall only",
                lambda: F * mass_in_a_ramp(),
            ),
            (
                915,
                "the dimensionless force",
                lambda: Ramp(EPS, 2 * F * TAU / (GAMMA * LAMBDA), L / LAMBDA, 2).density(
                    right / LAMBDA
                ),
                lambda: dimensional().density(right),
            ),
            (
                918,
                "w in the equation of the coefficients",
                lambda: source(1),
                lambda: operator(2, 0),
                1e-8,
                "X_(m-1) + 2 (m + 1) X_(m+1)",
                lambda: source(2),
            ),
            (
                935,
                "order 0",
                lambda: [norm * exp(-F * depth), norm + 0 * X, norm * exp(-F * depth)],
                lambda: [c(0, 0, x) for x in (left, X, right)],
            ),
            (
                943,
                "order 1, with lines 951 and 952",
                lambda: [first, b1 * sinh(S2 * X), -first],
                lambda: [c(1, 1, x) for x in (left, X, right)],
            ),
            (
                957,
                "kappa_1, printed with a free m: its equation at m = 2",
                lambda: homogeneous(2),
                lambda: [2, 2],
                1e-11,
                "the printed form is kappa_m",
                lambda: homogeneous(1),
            ),
            (
                963,
                "order 2 in the ramps, with line 983",
                lambda: [second, second],
                lambda: [c(2, 0, x) for x in (left, right)],
            ),
            (
                967,
                "order 2 between them, with line 986",
                lambda: b2 + b1 * S2 * cosh(S2 * X),
                lambda: c(2, 0, X),
            ),
            (
                992,
                "pressure",
                lambda: (
                    F
                    * L
                    / (1 + fl)
                    * (
                        1
                        + EPS**2
                        / (1 + fl)
                        * (fl - 2 * ff * th / (ff**0.5 + (ff + 4) ** 0.5 + 2 * th))
                    )
                ),
                lambda: dimensional().pressure,
            ),
            (
                997,
                "pressure of steep ramps",
                lambda: 1 + EPS**2 * (1 - t / (S2 * L)),
                lambda: [Ramp(EPS, 1e6, L, 2).pressure, TwoWalls(EPS, L, 2).pressure],
                1e-5,
            ),
        ],
    )


def _tumbling() -> list[Printed]:
    v, alpha, x = 1.3, 0.7, X - 0.5
    m, length = RunAndTumble(v, alpha, D, L, GAMMA), D / math.sqrt(v**2 + 2 * alpha * D)
    scale = 2 * L / (2 * L + v**2 * length / (alpha * D) * tanh(L / length))
    even = v**2 * cosh(x / length) / (4 * alpha * D * cosh(L / length))
    odd = v * sinh(x / length) / (4 * alpha * length * cosh(L / length))
    matrix = (
        np.array([[0, 0, D, 0], [0, 0, 0, D], [alpha, -alpha, v, 0], [-alpha, alpha, 0, -v]]) / D
    )

    def state(x: Any) -> Any:
        return np.array([*m.populations(x), *slope(m.populations, x)])

    def velocity() -> Any:
        return (m.population_currents(x)[0] + D * state(x)[2]) / m.populations(x)[0]

    return family(
        "run-and-tumble",
        [
            (
                1008,
                "the velocity of rho_+, said to move left",
                lambda: -v,
                velocity,
                1e-9,
                "rho_+ moves right",
                lambda: v + 0 * x,
            ),
            (
                1014,
                "no net current",
                lambda: D * slope(m.density, x),
                lambda: m.polarization(x) / GAMMA,
                1e-9,
            ),
            (
                1032,
                "pressure from the density anywhere",
                lambda: (
                    (D + v**2 / (2 * alpha)) * GAMMA * m.density(x)
                    - D**2 * GAMMA / (2 * alpha) * slope(m.density, x, 2)
                ),
                lambda: m.pressure,
                1e-8,
            ),
            (
                1044,
                "the first-order system",
                lambda: matrix @ state(x),
                lambda: [*state(x)[2:], *slope(m.populations, x, 2)],
                1e-8,
            ),
            (
                1046,
                "its eigenvalues",
                lambda: [-1 / length, 0, 0, 1 / length],
                lambda: np.sort(np.linalg.eigvals(matrix).real),
                1e-7,
            ),
            (
                1056,
                "the populations",
                lambda: [scale * (0.5 + even + odd), scale * (0.5 + even - odd)],
                lambda: m.populations(x),
            ),
            (1064, "density", lambda: scale * (1 + 2 * even), lambda: m.density(x)),
            (
                1070,
                "pressure",
                lambda: [
                    scale * D * GAMMA * (1 + v**2 / (2 * alpha * D)),
                    m.density(L) * D * GAMMA,
                ],
                lambda: m.pressure,
            ),
        ],
    )


def results() -> list[Printed]:
    return _ramps() + _tumbling()
