"""Flat walls: one, two, and the corner.

At first order the mean propulsion is the polarization.
"""

from functools import partial
from typing import Any

import numpy as np
from numpy import cosh, exp, sinh, tanh

from ... import Corner, TwoWalls, Wall
from ..calculus import gaussian_rule
from .printed import (
    EPS,
    ETA,
    GAMMA,
    LAMBDA,
    ROOT_PI,
    S2,
    TAU,
    D,
    Printed,
    X,
    coefficient,
    family,
    particle,
    sigma,
    slope,
    speed,
)

SIGMA, V, L, Y = sigma(1), speed(1), 1.25, X[::-1] + 0.1
E1, E2, GAUSS = (
    exp(-S2 * X / LAMBDA),
    exp(-2 * X / LAMBDA),
    exp(-((ETA / SIGMA) ** 2)) / (SIGMA * ROOT_PI),
)
T = tanh(S2 * L / LAMBDA)


def _density(x: Any) -> Any:
    return (
        1
        + EPS**2 * exp(-S2 * x / LAMBDA)
        + EPS**4
        * (2 * S2 * exp(-2 * x / LAMBDA) + 2 * S2 * (x / (4 * LAMBDA) - 1) * exp(-S2 * x / LAMBDA))
    )


def _third(x: Any, constant: float) -> Any:
    return (S2 / 4 + constant - x / 2) * exp(-S2 * x) - 2 * S2 * exp(-2 * x)


def _fourth(x: Any) -> Any:
    return 2 * S2 * ((x / 4 - 1) * exp(-S2 * x) + exp(-2 * x))


def _second(x: Any) -> Any:
    return (S2 * exp(-2 * x) - exp(-S2 * x)) / 2


def _one_wall() -> list[Printed]:
    wall, c = partial(Wall, particle(1)), partial(coefficient, "wall")

    def swim(n: int, m: int, x: Any) -> Any:
        return c(n - 1, m - 1, x) + 2 * (m + 1) * c(n - 1, m + 1, x)

    def variance(t: float) -> float:
        """Of the displacement, from the correlation of the propulsion."""
        s, weights = np.polynomial.legendre.leggauss(40)
        s = (s + 1) * t / 2
        return float(2 * D * t + t * ((t - s) * V**2 * exp(-s / TAU)) @ weights)

    return family(
        "wall",
        [
            (
                56,
                "mean-squared displacement",
                lambda: 2 * D * 3 + 2 * V**2 * TAU**2 * (3 / TAU - 1 + exp(-3 / TAU)),
                lambda: variance(3),
            ),
            (
                79,
                "bulk distribution",
                lambda: (
                    exp(-(ETA**2) / (2 * GAMMA**2 * V**2)) / (2 * np.pi * GAMMA**2 * V**2) ** 0.5
                ),
                lambda: wall().distribution(1e3, ETA),
            ),
            (
                101,
                "the activity",
                lambda: (V**2 * TAU / D) ** 0.5,
                lambda: (wall().density(0) - 1) ** 0.5,
            ),
            (
                123,
                "equation of the coefficients",
                lambda: slope(partial(swim, 4, 2), X),
                lambda: slope(partial(c, 4, 2), X, 2) - 4 * c(4, 2, X),
                1e-8,
            ),
            (
                145,
                "their wall condition",
                lambda: swim(4, 2, 0.0),
                lambda: slope(partial(c, 4, 2), 0.0),
                1e-9,
            ),
            (
                150,
                "distribution",
                lambda: (
                    GAUSS
                    * (
                        1
                        - EPS * S2 * E1 * ETA / SIGMA
                        + EPS**2 * (E1 + (S2 * E2 - E1) * (2 * ETA**2 / SIGMA**2 - 1))
                    )
                ),
                lambda: wall(2).distribution(X, ETA),
            ),
            (157, "density", lambda: _density(X), lambda: wall(4).density(X)),
            (
                172,
                "excess",
                lambda: (D * TAU) ** 0.5 * (EPS**2 - (4 * S2 - 5) / 2 * EPS**4),
                lambda: wall(4).excess,
            ),
            (
                181,
                "current in x",
                lambda: EPS * LAMBDA / TAU * (1 - E1) * ETA / SIGMA * GAUSS,
                lambda: wall(1).phase_current(X, ETA)[0],
            ),
            (
                182,
                "current in eta",
                lambda: EPS * SIGMA / TAU / S2 * E1 * GAUSS,
                lambda: wall(1).phase_current(X, ETA)[1],
            ),
            (
                194,
                "distribution at the wall",
                lambda: GAUSS * (1 - EPS * S2 * ETA / SIGMA),
                lambda: wall(1).distribution(0, ETA),
            ),
            (
                197,
                "mean propulsion at the wall",
                lambda: -EPS * GAMMA * V,
                lambda: wall(1).polarization(0),
            ),
            (260, "pressure", lambda: D * GAMMA * (1 + EPS**2), lambda: wall().pressure),
            (
                828,
                "current in modes",
                lambda: (
                    (swim(2, 2, X) - slope(partial(c, 2, 2), X))
                    * (4 * ETA**2 - 2)
                    * exp(-(ETA**2))
                    / ROOT_PI
                ),
                lambda: Wall(1, 2).phase_current(X, ETA)[0] - Wall(1, 1).phase_current(X, ETA)[0],
                1e-9,
            ),
            (840, "C_0^(0)", lambda: 1, lambda: c(0, 0, X)),
            (844, "C_1^(1)", lambda: -S2 / 2 * exp(-S2 * X), lambda: c(1, 1, X)),
            (
                848,
                "C_0^(2) and C_2^(2)",
                lambda: [exp(-S2 * X), _second(X)],
                lambda: [c(2, 0, X), c(2, 2, X)],
            ),
            (
                852,
                "C_1^(3)",
                lambda: _third(X, 1),
                lambda: c(3, 1, X),
                1e-11,
                "sqrt(2)/4 + 2 - x/2, as in (C48)",
                lambda: _third(X, 2),
            ),
            (856, "C_0^(4)", lambda: _fourth(X), lambda: c(4, 0, X)),
        ],
    )


def _two_walls() -> list[Printed]:
    slit, c = partial(TwoWalls, particle(1)), partial(coefficient, "two-walls", half_width=L)
    wide, narrow, ends = 30 * LAMBDA, 0.003 * LAMBDA, np.array([1, -1])
    near = wide - X
    separate = 1 + EPS**2 * (exp(S2 * (near - wide) / LAMBDA) + exp(-S2 * (near + wide) / LAMBDA))
    far = exp(-2 * S2 * L / LAMBDA)
    weighted = -ends * EPS * GAMMA * V / (1 + far) + ends * EPS * GAMMA * V * far / (1 + far)
    limit = -ends * EPS * GAMMA * V
    return family(
        "two-walls",
        [
            (
                206,
                "density",
                lambda: (
                    1
                    + EPS**2
                    * (cosh(S2 * X / LAMBDA) / cosh(S2 * L / LAMBDA) - T / (S2 * L / LAMBDA))
                ),
                lambda: slit(L, 2).density(X),
            ),
            (
                213,
                "density in a wide slit",
                lambda: separate,
                lambda: slit(wide, 2).density(near),
                1e-11,
                "exact but for a term -eps^2 lambda / (sqrt(2) L), which falls only like 1/L",
                lambda: separate - EPS**2 * LAMBDA / (S2 * wide),
            ),
            (
                218,
                "density in a narrow slit, less 1",
                lambda: EPS**2 * ((X / 2 * narrow) ** 2 - narrow**2 / 3) / LAMBDA**2,
                lambda: slit(narrow, 2).density(X / 2 * narrow) - 1,
                1e-4,
            ),
            (
                223,
                "distribution at the walls",
                lambda: GAUSS * (1 + ends[:, None] * EPS * S2 * ETA / SIGMA * T),
                lambda: slit(L, 1).distribution(ends[:, None] * L, ETA),
            ),
            (
                227,
                "mean propulsion at the walls",
                lambda: ends * EPS * GAMMA * V * T,
                lambda: slit(L, 1).polarization(ends * L),
            ),
            (
                230,
                "the same, as a weighted mean",
                lambda: weighted,
                lambda: slit(L, 1).polarization(ends * L),
                1e-11,
                "the opposite sign",
                lambda: -weighted,
            ),
            (
                234,
                "its limit in a wide slit",
                lambda: limit,
                lambda: slit(wide, 1).polarization(ends * wide),
                1e-11,
                "the opposite sign",
                lambda: -limit,
            ),
            (
                265,
                "pressure",
                lambda: D * GAMMA * (1 + EPS**2 * (1 - T / (S2 * L / LAMBDA))),
                lambda: slit(L, 2).pressure,
            ),
            (867, "C_0^(0)", lambda: 1, lambda: c(0, 0, X)),
            (871, "C_1^(1)", lambda: S2 * sinh(S2 * X) / (2 * cosh(S2 * L)), lambda: c(1, 1, X)),
            (
                879,
                "C_0^(2)",
                lambda: cosh(S2 * X) / cosh(S2 * L) - tanh(S2 * L) / (S2 * L),
                lambda: c(2, 0, X),
            ),
        ],
    )


def _corner() -> list[Printed]:
    corner, wall, width = partial(Corner, particle(2)), partial(Wall, particle(2)), sigma(2)
    both, ex, ey = exp(-S2 * (X + Y) / LAMBDA), exp(-S2 * X), exp(-S2 * Y)
    summed = _density(X) + _density(Y) + EPS**4 * both

    def c(n: int, *modes: tuple[int, int]) -> Any:
        return [coefficient("corner", n, mode, X, Y) for mode in modes]

    def joint() -> Any:
        single, bulk = wall(2).distribution, partial(wall(0).distribution, 0)
        apart = single(X, ETA) * bulk(0.6) + bulk(ETA) * single(Y, 0.6) - bulk(ETA) * bulk(0.6)
        return corner(2).distribution(X, Y, ETA, 0.6) - apart

    def correlation() -> Any:
        (eta,), weights = gaussian_rule(1)
        rho = corner(2).distribution(0.3, 0.5, eta[:, None] * width, eta * width)
        return (weights * eta) @ rho @ (weights * eta) * width**4

    return family(
        "corner",
        [
            (301, "density", lambda: summed - 1, lambda: corner(4).density(X, Y)),
            (
                305,
                "density from the single walls'",
                lambda: summed,
                lambda: corner(4).density(X, Y),
                1e-11,
                "a further -1",
                lambda: summed - 1,
            ),
            (
                313,
                "the new term of the distribution",
                lambda: (
                    2
                    * EPS**2
                    / (np.pi * width**2)
                    * exp(-(ETA**2 + 0.36) / width**2)
                    * ETA
                    * 0.6
                    / width**2
                    * both
                ),
                joint,
            ),
            (
                316,
                "<eta_x eta_y> is not zero; it is the product of the means, so the covariance is",
                lambda: np.prod(corner(1).polarization(0.3, 0.5)),
                correlation,
            ),
            (
                318,
                "mean propulsion",
                lambda: -EPS * GAMMA * speed(2) / S2 * exp(-S2 * np.array([X, Y]) / LAMBDA),
                lambda: corner(1).polarization(X, Y),
            ),
            (1102, "C^(0)", lambda: 1, lambda: c(0, (0, 0))),
            (1107, "C^(1)", lambda: [-S2 / 2 * ex, -S2 / 2 * ey], lambda: c(1, (1, 0), (0, 1))),
            (
                1114,
                "C^(2)",
                lambda: [ex + ey, _second(X), _second(Y), ex * ey / 2],
                lambda: c(2, (0, 0), (2, 0), (0, 2), (1, 1)),
            ),
            (1123, "C_10^(3)", lambda: [_third(X, 2) - S2 / 2 * ex * ey], lambda: c(3, (1, 0))),
            (1128, "C_01^(3)", lambda: [_third(Y, 2) - S2 / 2 * ex * ey], lambda: c(3, (0, 1))),
            (1135, "C_00^(4)", lambda: [_fourth(X) + _fourth(Y) + ex * ey], lambda: c(4, (0, 0))),
        ],
    )


def results() -> list[Printed]:
    return _one_wall() + _two_walls() + _corner()
