"""The paper's results between two ramps, and for run-and-tumble particles on a line.

`c(n, m, x)` is our coefficient of eps^n in the mode m.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy import cosh, exp, sinh, tanh

from ... import Ramp, RunAndTumble, TwoWalls
from ..calculus import graded_rule
from .printed import EPS, GAMMA, LAMBDA, ROOT_2, TAU, D, Printed, X, coefficient, particle, slope

F = 1.75  # the ramps' force
L = 1.25  # the half-width between them


def _kappa(m: int, sign: int) -> float:
    """The two rates of the mode m in a ramp, for the signs +1 and -1."""
    return (F + sign * math.sqrt(F**2 + 8 * m)) / 2


def _ramps() -> Iterator[Printed]:
    c = partial(coefficient, "two-ramps", force=F, half_width=L)
    dimensional = partial(Ramp, particle(1), F, L, order=2)
    depth = X + 0.1  # into a ramp
    left = -L - depth
    right = L + depth

    def mass_in_a_ramp() -> Any:
        x, weights = graded_rule(60)
        return dimensional().density(L + x) @ weights

    yield Printed(
        256,
        "two-ramps",
        "pressure as an integral, on the right wall",
        printed=lambda: -F * mass_in_a_ramp(),
        ours=lambda: dimensional().pressure,
        correct="the minus sign is for the left wall only",
        corrected=lambda: F * mass_in_a_ramp(),
    )
    yield Printed(
        915,
        "two-ramps",
        "the dimensionless force",
        printed=lambda: Ramp(EPS, 2 * F * TAU / (GAMMA * LAMBDA), L / LAMBDA, 2).density(
            right / LAMBDA
        ),
        ours=lambda: dimensional().density(right),
    )

    def source(factor: int) -> Any:
        """The right side of the equation of C_0^(2), with this factor on the mode above."""
        return slope(lambda x: factor * c(1, 1, x), left)

    def left_side(n: int, m: int) -> Any:
        function = partial(c, n, m)
        return slope(function, left, order=2) - F * slope(function, left) - 2 * m * function(left)

    yield Printed(
        918,
        "two-ramps",
        "w in the equation of the coefficients",
        printed=lambda: source(factor=1),
        ours=lambda: left_side(2, 0),
        tolerance=1e-8,
        correct="X_(m-1) + 2 (m + 1) X_(m+1)",
        corrected=lambda: source(factor=2),
    )
    norm = F * L / (1 + F * L)
    yield Printed(
        935,
        "two-ramps",
        "order 0",
        printed=lambda: [norm * exp(-F * depth), norm + 0 * X, norm * exp(-F * depth)],
        ours=lambda: [c(0, 0, x) for x in (left, X, right)],
    )
    # The printed amplitudes at each order are a in the ramps, and b between them.
    up = _kappa(1, +1)
    down = _kappa(1, -1)
    t = tanh(ROOT_2 * L)
    a1 = norm * F * ROOT_2 / (2 * (ROOT_2 - down * t))
    b1 = -norm * F * down / (2 * (ROOT_2 * cosh(ROOT_2 * L) - down * sinh(ROOT_2 * L)))
    first = a1 * exp(-up * depth) - norm * F / 2 * exp(-F * depth)
    yield Printed(
        943,
        "two-ramps",
        "order 1, with lines 951 and 952",
        printed=lambda: [first, b1 * sinh(ROOT_2 * X), -first],
        ours=lambda: [c(1, 1, x) for x in (left, X, right)],
    )

    def homogeneous(m: int) -> Any:
        return [_kappa(m, sign) ** 2 - F * _kappa(m, sign) for sign in (1, -1)]

    yield Printed(
        957,
        "two-ramps",
        "kappa_1, printed with a free m: its equation at m = 2",
        printed=lambda: homogeneous(2),
        ours=lambda: [2, 2],
        correct="the printed form is kappa_m",
        corrected=lambda: homogeneous(1),
    )
    a2 = -norm / (2 * (1 + F * L)) * (2 + F**2 + ROOT_2 * F**3 * L / (ROOT_2 - down * t))
    b2 = -norm / (1 + F * L) * (1 - F**2 * down * t / (2 * (ROOT_2 - down * t)))
    second = a2 * exp(-F * depth) + norm * F * depth * exp(-F * depth) + up * a1 * exp(-up * depth)
    yield Printed(
        963,
        "two-ramps",
        "order 2 in the ramps, with line 983",
        printed=lambda: [second, second],
        ours=lambda: [c(2, 0, x) for x in (left, right)],
    )
    yield Printed(
        967,
        "two-ramps",
        "order 2 between them, with line 986",
        printed=lambda: b2 + b1 * ROOT_2 * cosh(ROOT_2 * X),
        ours=lambda: c(2, 0, X),
    )
    # The dimensionless groups in the printed pressure.
    energy = GAMMA * D
    fl = F * L / energy
    ff = F**2 * TAU / (energy * GAMMA)
    th = tanh(ROOT_2 * L / LAMBDA)
    yield Printed(
        992,
        "two-ramps",
        "pressure",
        printed=lambda: (
            F
            * L
            / (1 + fl)
            * (1 + EPS**2 / (1 + fl) * (fl - 2 * ff * th / (ff**0.5 + (ff + 4) ** 0.5 + 2 * th)))
        ),
        ours=lambda: dimensional().pressure,
    )
    yield Printed(
        997,
        "two-ramps",
        "pressure of steep ramps",
        printed=lambda: 1 + EPS**2 * (1 - t / (ROOT_2 * L)),
        ours=lambda: [Ramp(EPS, 1e6, L, 2).pressure, TwoWalls(EPS, L, 2).pressure],
        tolerance=1e-5,
    )


def _tumbling() -> Iterator[Printed]:
    v = 1.3  # the speed
    alpha = 0.7  # the rate of reversal
    model = RunAndTumble(v, alpha, D, L, GAMMA)
    length = D / math.sqrt(v**2 + 2 * alpha * D)  # of the layer at a wall
    x = X - 0.5

    def state(x: Any) -> Any:
        """The two populations, and then their slopes."""
        return np.array([*model.populations(x), *slope(model.populations, x)])

    def velocity() -> Any:
        """That of the first population: its current without diffusion, over its density."""
        density, _, density_slope, _ = state(x)
        return (model.population_currents(x)[0] + D * density_slope) / density

    yield Printed(
        1008,
        "run-and-tumble",
        "the velocity of rho_+, said to move left",
        printed=lambda: -v,
        ours=velocity,
        tolerance=1e-9,
        correct="rho_+ moves right",
        corrected=lambda: v + 0 * x,
    )
    yield Printed(
        1014,
        "run-and-tumble",
        "no net current",
        printed=lambda: D * slope(model.density, x),
        ours=lambda: model.polarization(x) / GAMMA,
        tolerance=1e-9,
    )
    yield Printed(
        1032,
        "run-and-tumble",
        "pressure from the density anywhere",
        printed=lambda: (
            (D + v**2 / (2 * alpha)) * GAMMA * model.density(x)
            - D**2 * GAMMA / (2 * alpha) * slope(model.density, x, order=2)
        ),
        ours=lambda: model.pressure,
        tolerance=1e-8,
    )
    rows = [[0, 0, D, 0], [0, 0, 0, D], [alpha, -alpha, v, 0], [-alpha, alpha, 0, -v]]
    matrix = np.array(rows) / D
    yield Printed(
        1044,
        "run-and-tumble",
        "the first-order system",
        printed=lambda: matrix @ state(x),
        ours=lambda: [*state(x)[2:], *slope(model.populations, x, order=2)],
        tolerance=1e-8,
    )
    yield Printed(
        1046,
        "run-and-tumble",
        "its eigenvalues",
        printed=lambda: [-1 / length, 0, 0, 1 / length],
        ours=lambda: np.sort(np.linalg.eigvals(matrix).real),
        tolerance=1e-7,
    )
    scale = 2 * L / (2 * L + v**2 * length / (alpha * D) * tanh(L / length))
    even = v**2 * cosh(x / length) / (4 * alpha * D * cosh(L / length))
    odd = v * sinh(x / length) / (4 * alpha * length * cosh(L / length))
    yield Printed(
        1056,
        "run-and-tumble",
        "the populations",
        printed=lambda: [scale * (0.5 + even + odd), scale * (0.5 + even - odd)],
        ours=lambda: model.populations(x),
    )
    yield Printed(
        1064,
        "run-and-tumble",
        "density",
        printed=lambda: scale * (1 + 2 * even),
        ours=lambda: model.density(x),
    )
    yield Printed(
        1070,
        "run-and-tumble",
        "pressure",
        printed=lambda: [
            scale * D * GAMMA * (1 + v**2 / (2 * alpha * D)),
            model.density(L) * D * GAMMA,
        ],
        ours=lambda: model.pressure,
    )


def results() -> Iterator[Printed]:
    yield from _ramps()
    yield from _tumbling()
