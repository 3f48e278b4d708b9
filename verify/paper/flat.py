"""The paper's results at flat walls: one, two, and the corner.

C_m^(n) is the coefficient of eps^n in the mode m, and `c(n, m, x)` is ours. At first order the
mean propulsion is the polarization.
"""

from collections.abc import Iterator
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
    ROOT_2,
    ROOT_PI,
    TAU,
    D,
    Printed,
    X,
    coefficient,
    particle,
    sigma,
    slope,
    speed,
)

SIGMA = sigma(1)
V = speed(1)
L = 1.25  # a slit's half-width
Y = X[::-1] + 0.1
# How the modes 1 and 2 decay from a wall, and the propulsion's distribution in the bulk.
DECAY_1 = exp(-ROOT_2 * X / LAMBDA)
DECAY_2 = exp(-2 * X / LAMBDA)
GAUSS = exp(-((ETA / SIGMA) ** 2)) / (SIGMA * ROOT_PI)


def _density(x: Any) -> Any:
    """The printed density at one wall, through eps^4."""
    return (
        1
        + EPS**2 * exp(-ROOT_2 * x / LAMBDA)
        + EPS**4
        * (
            2 * ROOT_2 * exp(-2 * x / LAMBDA)
            + 2 * ROOT_2 * (x / (4 * LAMBDA) - 1) * exp(-ROOT_2 * x / LAMBDA)
        )
    )


def _second(x: Any) -> Any:
    """The printed C_2^(2) at one wall."""
    return (ROOT_2 * exp(-2 * x) - exp(-ROOT_2 * x)) / 2


def _third(x: Any, constant: float) -> Any:
    """C_1^(3) at one wall. The `constant` is 2, though one line prints 1."""
    return (ROOT_2 / 4 + constant - x / 2) * exp(-ROOT_2 * x) - 2 * ROOT_2 * exp(-2 * x)


def _fourth(x: Any) -> Any:
    """The printed C_0^(4) at one wall."""
    return 2 * ROOT_2 * ((x / 4 - 1) * exp(-ROOT_2 * x) + exp(-2 * x))


def _mean_squared_displacement(t: float) -> float:
    """That of a free particle, by integrating the correlation of its propulsion."""
    nodes, weights = np.polynomial.legendre.leggauss(40)
    lag = (nodes + 1) * t / 2
    return float(2 * D * t + t * ((t - lag) * V**2 * exp(-lag / TAU)) @ weights)


def _one_wall() -> Iterator[Printed]:
    wall = partial(Wall, particle(1))
    c = partial(coefficient, "wall")

    def swim(n: int, m: int, x: Any) -> Any:
        """The source w, which swimming hands on from the order before."""
        return c(n - 1, m - 1, x) + 2 * (m + 1) * c(n - 1, m + 1, x)

    yield Printed(
        56,
        "wall",
        "mean-squared displacement",
        printed=lambda: 2 * D * 3 + 2 * V**2 * TAU**2 * (3 / TAU - 1 + exp(-3 / TAU)),
        ours=lambda: _mean_squared_displacement(3),
    )
    yield Printed(
        79,
        "wall",
        "bulk distribution",
        printed=lambda: (
            exp(-(ETA**2) / (2 * GAMMA**2 * V**2)) / (2 * np.pi * GAMMA**2 * V**2) ** 0.5
        ),
        ours=lambda: wall().distribution(1e3, ETA),
    )
    yield Printed(
        101,
        "wall",
        "the activity",
        printed=lambda: (V**2 * TAU / D) ** 0.5,
        ours=lambda: (wall().density(0) - 1) ** 0.5,
    )
    yield Printed(
        123,
        "wall",
        "equation of the coefficients",
        printed=lambda: slope(partial(swim, 4, 2), X),
        ours=lambda: slope(partial(c, 4, 2), X, order=2) - 4 * c(4, 2, X),
        tolerance=1e-8,
    )
    yield Printed(
        145,
        "wall",
        "their wall condition",
        printed=lambda: swim(4, 2, 0.0),
        ours=lambda: slope(partial(c, 4, 2), 0.0),
        tolerance=1e-9,
    )
    yield Printed(
        150,
        "wall",
        "distribution",
        printed=lambda: (
            GAUSS
            * (
                1
                - EPS * ROOT_2 * DECAY_1 * ETA / SIGMA
                + EPS**2 * (DECAY_1 + (ROOT_2 * DECAY_2 - DECAY_1) * (2 * ETA**2 / SIGMA**2 - 1))
            )
        ),
        ours=lambda: wall(order=2).distribution(X, ETA),
    )
    yield Printed(
        157, "wall", "density", printed=lambda: _density(X), ours=lambda: wall(order=4).density(X)
    )
    yield Printed(
        172,
        "wall",
        "excess",
        printed=lambda: (D * TAU) ** 0.5 * (EPS**2 - (4 * ROOT_2 - 5) / 2 * EPS**4),
        ours=lambda: wall(order=4).excess,
    )
    yield Printed(
        181,
        "wall",
        "current in x",
        printed=lambda: EPS * LAMBDA / TAU * (1 - DECAY_1) * ETA / SIGMA * GAUSS,
        ours=lambda: wall(order=1).phase_current(X, ETA)[0],
    )
    yield Printed(
        182,
        "wall",
        "current in eta",
        printed=lambda: EPS * SIGMA / TAU / ROOT_2 * DECAY_1 * GAUSS,
        ours=lambda: wall(order=1).phase_current(X, ETA)[1],
    )
    yield Printed(
        194,
        "wall",
        "distribution at the wall",
        printed=lambda: GAUSS * (1 - EPS * ROOT_2 * ETA / SIGMA),
        ours=lambda: wall(order=1).distribution(0, ETA),
    )
    yield Printed(
        197,
        "wall",
        "mean propulsion at the wall",
        printed=lambda: -EPS * GAMMA * V,
        ours=lambda: wall(order=1).polarization(0),
    )
    yield Printed(
        260,
        "wall",
        "pressure",
        printed=lambda: D * GAMMA * (1 + EPS**2),
        ours=lambda: wall().pressure,
    )
    yield Printed(
        828,
        "wall",
        "current in modes",
        printed=lambda: (
            (swim(2, 2, X) - slope(partial(c, 2, 2), X))
            * (4 * ETA**2 - 2)
            * exp(-(ETA**2))
            / ROOT_PI
        ),
        ours=lambda: Wall(1, 2).phase_current(X, ETA)[0] - Wall(1, 1).phase_current(X, ETA)[0],
        tolerance=1e-9,
    )
    yield Printed(840, "wall", "C_0^(0)", printed=lambda: 1, ours=lambda: c(0, 0, X))
    yield Printed(
        844,
        "wall",
        "C_1^(1)",
        printed=lambda: -ROOT_2 / 2 * exp(-ROOT_2 * X),
        ours=lambda: c(1, 1, X),
    )
    yield Printed(
        848,
        "wall",
        "C_0^(2) and C_2^(2)",
        printed=lambda: [exp(-ROOT_2 * X), _second(X)],
        ours=lambda: [c(2, 0, X), c(2, 2, X)],
    )
    yield Printed(
        852,
        "wall",
        "C_1^(3)",
        printed=lambda: _third(X, 1),
        ours=lambda: c(3, 1, X),
        correct="sqrt(2)/4 + 2 - x/2, as in (C48)",
        corrected=lambda: _third(X, 2),
    )
    yield Printed(856, "wall", "C_0^(4)", printed=lambda: _fourth(X), ours=lambda: c(4, 0, X))


def _two_walls() -> Iterator[Printed]:
    slit = partial(TwoWalls, particle(1))
    c = partial(coefficient, "two-walls", half_width=L)
    tanh_of_width = tanh(ROOT_2 * L / LAMBDA)
    wide = 30 * LAMBDA
    narrow = 0.003 * LAMBDA
    ends = np.array([1, -1])  # the right wall and the left

    yield Printed(
        206,
        "two-walls",
        "density",
        printed=lambda: (
            1
            + EPS**2
            * (
                cosh(ROOT_2 * X / LAMBDA) / cosh(ROOT_2 * L / LAMBDA)
                - tanh_of_width / (ROOT_2 * L / LAMBDA)
            )
        ),
        ours=lambda: slit(L, order=2).density(X),
    )
    near = wide - X
    separate = 1 + EPS**2 * (
        exp(ROOT_2 * (near - wide) / LAMBDA) + exp(-ROOT_2 * (near + wide) / LAMBDA)
    )
    yield Printed(
        213,
        "two-walls",
        "density in a wide slit",
        printed=lambda: separate,
        ours=lambda: slit(wide, order=2).density(near),
        correct="exact but for a term -eps^2 lambda / (sqrt(2) L), which falls only like 1/L",
        corrected=lambda: separate - EPS**2 * LAMBDA / (ROOT_2 * wide),
    )
    yield Printed(
        218,
        "two-walls",
        "density in a narrow slit, less 1",
        printed=lambda: EPS**2 * ((X / 2 * narrow) ** 2 - narrow**2 / 3) / LAMBDA**2,
        ours=lambda: slit(narrow, order=2).density(X / 2 * narrow) - 1,
        tolerance=1e-4,
    )
    yield Printed(
        223,
        "two-walls",
        "distribution at the walls",
        printed=lambda: GAUSS * (1 + ends[:, None] * EPS * ROOT_2 * ETA / SIGMA * tanh_of_width),
        ours=lambda: slit(L, order=1).distribution(ends[:, None] * L, ETA),
    )
    yield Printed(
        227,
        "two-walls",
        "mean propulsion at the walls",
        printed=lambda: ends * EPS * GAMMA * V * tanh_of_width,
        ours=lambda: slit(L, order=1).polarization(ends * L),
    )
    far = exp(-2 * ROOT_2 * L / LAMBDA)  # the weight of the opposite wall
    weighted = -ends * EPS * GAMMA * V / (1 + far) + ends * EPS * GAMMA * V * far / (1 + far)
    yield Printed(
        230,
        "two-walls",
        "the same, as a weighted mean",
        printed=lambda: weighted,
        ours=lambda: slit(L, order=1).polarization(ends * L),
        correct="the opposite sign",
        corrected=lambda: -weighted,
    )
    limit = -ends * EPS * GAMMA * V
    yield Printed(
        234,
        "two-walls",
        "its limit in a wide slit",
        printed=lambda: limit,
        ours=lambda: slit(wide, order=1).polarization(ends * wide),
        correct="the opposite sign",
        corrected=lambda: -limit,
    )
    yield Printed(
        265,
        "two-walls",
        "pressure",
        printed=lambda: D * GAMMA * (1 + EPS**2 * (1 - tanh_of_width / (ROOT_2 * L / LAMBDA))),
        ours=lambda: slit(L, order=2).pressure,
    )
    yield Printed(867, "two-walls", "C_0^(0)", printed=lambda: 1, ours=lambda: c(0, 0, X))
    yield Printed(
        871,
        "two-walls",
        "C_1^(1)",
        printed=lambda: ROOT_2 * sinh(ROOT_2 * X) / (2 * cosh(ROOT_2 * L)),
        ours=lambda: c(1, 1, X),
    )
    yield Printed(
        879,
        "two-walls",
        "C_0^(2)",
        printed=lambda: cosh(ROOT_2 * X) / cosh(ROOT_2 * L) - tanh(ROOT_2 * L) / (ROOT_2 * L),
        ours=lambda: c(2, 0, X),
    )


def _joint_part_in_corner(eta_y: float) -> Any:
    """Our distribution at order 2, less what each wall alone would give."""
    at_wall = Wall(particle(2), order=2).distribution
    bulk = partial(Wall(particle(2), order=0).distribution, 0)
    apart = at_wall(X, ETA) * bulk(eta_y) + bulk(ETA) * at_wall(Y, eta_y) - bulk(ETA) * bulk(eta_y)
    return Corner(particle(2), order=2).distribution(X, Y, ETA, eta_y) - apart


def _correlation_in_corner(x: float, y: float) -> Any:
    """Our <eta_x eta_y> at order 2, by integrating the distribution."""
    unit = sigma(2)
    (eta,), weights = gaussian_rule(1)
    rho = Corner(particle(2), order=2).distribution(x, y, eta[:, None] * unit, eta * unit)
    return (weights * eta) @ rho @ (weights * eta) * unit**4


def _corner() -> Iterator[Printed]:
    corner = partial(Corner, particle(2))
    width = sigma(2)  # of the propulsion's distribution
    both = exp(-ROOT_2 * (X + Y) / LAMBDA)
    summed = _density(X) + _density(Y) + EPS**4 * both
    ex = exp(-ROOT_2 * X)
    ey = exp(-ROOT_2 * Y)

    def c(n: int, *modes: tuple[int, int]) -> Any:
        return [coefficient("corner", n, mode, X, Y) for mode in modes]

    yield Printed(
        301,
        "corner",
        "density",
        printed=lambda: summed - 1,
        ours=lambda: corner(order=4).density(X, Y),
    )
    yield Printed(
        305,
        "corner",
        "density from the single walls'",
        printed=lambda: summed,
        ours=lambda: corner(order=4).density(X, Y),
        correct="a further -1",
        corrected=lambda: summed - 1,
    )
    yield Printed(
        313,
        "corner",
        "the new term of the distribution",
        printed=lambda: (
            2
            * EPS**2
            / (np.pi * width**2)
            * exp(-(ETA**2 + 0.6**2) / width**2)
            * ETA
            * 0.6
            / width**2
            * both
        ),
        ours=lambda: _joint_part_in_corner(eta_y=0.6),
    )
    yield Printed(
        316,
        "corner",
        "<eta_x eta_y> is not zero; it is the product of the means, so the covariance is",
        printed=lambda: np.prod(corner(order=1).polarization(0.3, 0.5)),
        ours=lambda: _correlation_in_corner(0.3, 0.5),
    )
    yield Printed(
        318,
        "corner",
        "mean propulsion",
        printed=lambda: -EPS * GAMMA * speed(2) / ROOT_2 * exp(-ROOT_2 * np.array([X, Y]) / LAMBDA),
        ours=lambda: corner(order=1).polarization(X, Y),
    )
    yield Printed(1102, "corner", "C^(0)", printed=lambda: 1, ours=lambda: c(0, (0, 0)))
    yield Printed(
        1107,
        "corner",
        "C^(1)",
        printed=lambda: [-ROOT_2 / 2 * ex, -ROOT_2 / 2 * ey],
        ours=lambda: c(1, (1, 0), (0, 1)),
    )
    yield Printed(
        1114,
        "corner",
        "C^(2)",
        printed=lambda: [ex + ey, _second(X), _second(Y), ex * ey / 2],
        ours=lambda: c(2, (0, 0), (2, 0), (0, 2), (1, 1)),
    )
    yield Printed(
        1123,
        "corner",
        "C_10^(3)",
        printed=lambda: [_third(X, 2) - ROOT_2 / 2 * ex * ey],
        ours=lambda: c(3, (1, 0)),
    )
    yield Printed(
        1128,
        "corner",
        "C_01^(3)",
        printed=lambda: [_third(Y, 2) - ROOT_2 / 2 * ex * ey],
        ours=lambda: c(3, (0, 1)),
    )
    yield Printed(
        1135,
        "corner",
        "C_00^(4)",
        printed=lambda: [_fourth(X) + _fourth(Y) + ex * ey],
        ours=lambda: c(4, (0, 0)),
    )


def results() -> Iterator[Printed]:
    yield from _one_wall()
    yield from _two_walls()
    yield from _corner()
