"""The wedge."""

import math
from functools import cache
from typing import Any

import numpy as np
from flint import acb, arb
from numpy import cosh, exp, sin, sinh

from ... import Wedge
from . import wedge_forms as forms
from .printed import EPS, GAMMA, LAMBDA, S2, Printed, family, particle, slope, speed

ELL, R, THETA, ALPHA = 3, 0.9, 0.1, 1.1
_HALF = math.pi / 2**ELL


@cache
def tip(angle: float) -> float:
    return float(Wedge.tip_density(angle, 14))


@cache
def _wedge(angle: float) -> Wedge:
    return Wedge(1, angle)


def _at(field: str, half: float, r: Any = R, theta: Any = THETA) -> Any:
    return getattr(_wedge(2 * half), field)(r * np.cos(theta), r * np.sin(theta))


def _particular(r: float, theta: float) -> float:
    """Lines 1276 and 1277 without the integral over s. The two lines are conjugate."""

    def integrand(nu: arb) -> acb:
        order = acb(-1, nu)
        mixed = acb(math.sin(ALPHA) / (nu * ALPHA).sinh(), math.cos(ALPHA) / (nu * ALPHA).cosh())
        return (
            (nu * arb.pi() / 2).sinh()
            * mixed
            * (order * theta).cos()
            * forms.bessel_k(order, r)
            * 2
            / arb.pi()
        )

    return float(forms.over_nu(integrand, ALPHA - theta, math.pi / (2 * ALPHA), 12).real)


def _divergence() -> Any:
    x, y, field = R * math.cos(THETA), R * math.sin(THETA), _wedge(2 * ALPHA).polarization
    return slope(lambda t: field(t, y)[0], x) + slope(lambda t: field(x, t)[1], y)


def _transformed() -> Any:
    """Of our first order, by a trapezoid in ln r, with the tip's value taken out."""
    r, at_tip = np.exp(np.arange(-26, 4, 0.125)), np.array(_wedge(2 * ALPHA).polarization(0, 0))
    kernel = np.array([float(forms.bessel_k(acb(0, 0.8), own).real) for own in r])
    rest = np.array(_at("polarization", ALPHA, r)) - at_tip[:, None]
    return rest @ kernel * 0.125 + at_tip * math.pi / (2 * 0.8 * sinh(0.4 * math.pi))


def _hyperbolic(below: Any, above: Any, term: Any, alternate: int, sign: int) -> tuple[Any, Any]:
    nu, k = 1.3, np.arange(2 ** (4 - 2))
    angles = (2 ** (4 - 1) - 1 - 2 * k) * math.pi / 2**4
    printed = (
        alternate**k * (term(nu * (angles + THETA)) + sign * term(nu * (angles - THETA)))
    ).sum()
    return (lambda: printed), (
        lambda: sinh(nu * math.pi / 2) / below(nu * math.pi / 2**4) * above(nu * THETA)
    )


def results() -> list[Printed]:
    scale, k = EPS * GAMMA * speed(2) / S2, np.arange(2 ** (ELL - 2))
    centre = -scale * sin(_HALF) * exp(-S2 * R * sin((2 * k + 1) * _HALF)).sum()
    harmonic = sin(_HALF) * (1 / sin((2 * k + 1) * _HALF)).sum()
    narrow = [math.pi / 2**14, math.pi / 2**13]

    def physical(theta: float) -> Any:
        return Wedge(particle(2), 2 * _HALF).polarization(
            R * LAMBDA * math.cos(theta), R * LAMBDA * math.sin(theta)
        )

    def centre_integral() -> Any:
        r = np.exp(np.arange(-30, 5, 0.125))
        return -2 * (_at("polarization", _HALF, r, 0)[0] * r).sum() * 0.125

    def tip_slope(values: Any) -> Any:
        return np.diff([float(value) for value in values])[0] / math.log(2)

    def weighted(function: Any) -> float:
        return float(
            forms.over_nu(
                lambda nu: function(nu) * forms.bessel_k(acb(0, nu), R), math.pi / 2 - 0.6, 2, 13
            ).real
        )

    nu, common = 0.8, math.pi * S2 / (4 * 0.8 * cosh(0.4 * math.pi))
    return family(
        "wedge",
        [
            (
                436,
                "mean propulsion from images",
                lambda: [scale * S2 * float(part) for part in forms.images(ELL, R, THETA)[:2]],
                lambda: physical(THETA),
                1e-10,
            ),
            (
                443,
                "mean propulsion on the centre line",
                lambda: centre,
                lambda: physical(0)[0],
                1e-10,
                "twice the printed value",
                lambda: 2 * centre,
            ),
            (
                452,
                "density from the Mellin integral, as a principal value",
                lambda: float(forms.mellin(ELL, R, THETA, 13, 0)),
                lambda: _at("density", _HALF) - 1,
                1e-10,
                "the formula holds if the contour passes to the right of its pole, at Re(i s) > 0",
                lambda: float(forms.mellin(ELL, R, THETA, 13)),
            ),
            (
                463,
                "the tip for l = 3 to 15, from that integral's residue",
                lambda: [float(forms.mellin_tip(ell)) for ell in range(3, 16)],
                lambda: [tip(math.pi / 2 ** (ell - 1)) for ell in range(3, 16)],
            ),
            (
                471,
                "slope of the tip's density at 2 alpha = pi",
                lambda: -0.44,
                lambda: slope(tip, math.pi),
                0.01,
            ),
            (
                473,
                "slope of the tip's density in ln(2 alpha), at small angles",
                lambda: -0.5,
                lambda: tip_slope(map(tip, narrow)),
                1e-3,
                "Delta_tip tends to -ln(2 alpha) + 2.7540047",
                lambda: -1.0,
            ),
            (
                473,
                "that slope, if the Mellin integral is taken as a principal value",
                lambda: -0.5,
                lambda: tip_slope(forms.mellin_tip(ell, 0.5) for ell in (15, 14)),
                1e-3,
            ),
            (
                477,
                "integral of the centre line's propulsion",
                lambda: harmonic,
                centre_integral,
                1e-9,
                "twice the printed value",
                lambda: 2 * harmonic,
            ),
            (
                478,
                "that sum's growth with l",
                lambda: math.log(2) / 2,
                lambda: np.diff(
                    [
                        sin(h) * (1 / sin(np.arange(h, math.pi / 2, 2 * h))).sum()
                        for h in narrow[::-1]
                    ]
                ),
                1e-3,
            ),
            (
                1253,
                "transform of C^(1)",
                lambda: [
                    -common * sin(ALPHA) * cosh(nu * THETA) / sinh(nu * ALPHA),
                    common * math.cos(ALPHA) * sinh(nu * THETA) / cosh(nu * ALPHA),
                ],
                _transformed,
                1e-9,
            ),
            (
                1258,
                "C^(1) as Kontorovich-Lebedev integrals",
                lambda: [float(part) for part in forms.kontorovich_lebedev(ALPHA, R, THETA, 13)],
                lambda: _at("polarization", ALPHA),
                1e-10,
            ),
            (
                1265,
                "the source of C_00^(2), and its particular solution on line 1276",
                lambda: _particular(R, THETA),
                _divergence,
                1e-8,
            ),
            (1296, "sum for sinh / sinh cosh", *_hyperbolic(sinh, cosh, cosh, 1, 1)),
            (1297, "sum for sinh / sinh sinh", *_hyperbolic(sinh, sinh, sinh, 1, -1)),
            (1298, "sum for sinh / cosh sinh", *_hyperbolic(cosh, sinh, cosh, -1, -1)),
            (1299, "sum for sinh / cosh cosh", *_hyperbolic(cosh, cosh, sinh, -1, 1)),
            (
                1306,
                "integral of cosh K",
                lambda: math.pi / 2 * exp(-S2 * R * math.cos(0.6)),
                lambda: weighted(lambda nu: (0.6 * nu).cosh()),
            ),
            (
                1307,
                "integral of nu sinh K",
                lambda: math.pi / 2 * S2 * R * sin(0.6) * exp(-S2 * R * math.cos(0.6)),
                lambda: weighted(lambda nu: nu * (0.6 * nu).sinh()),
            ),
        ],
    )
