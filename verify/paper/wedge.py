"""The paper's results in a wedge of half angle alpha. `wedge_forms` evaluates its integrals.

Delta is the density's term in eps^2. Our wedges have eps = 1, so that a field is its coefficient.
"""

import math
from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from flint import acb, arb
from numpy import cosh, exp, sin, sinh

from ... import Wedge
from . import wedge_forms as forms
from .printed import EPS, GAMMA, LAMBDA, ROOT_2, Printed, particle, slope, speed

# The point at which formulas are compared, in polar coordinates.
R = 0.9
THETA = 0.1
ALPHA = 1.1  # a half angle that is not special
# The method of images needs a half angle pi / 2^l.
ELL = 3
IMAGE_ALPHA = math.pi / 2**ELL
NU = 0.8  # the argument of a Kontorovich-Lebedev transform


@cache
def tip_delta(angle: float) -> float:
    """Our Delta at the tip of a wedge with this whole angle."""
    return float(Wedge.tip_density(angle, 14))


@cache
def _wedge(angle: float) -> Wedge:
    return Wedge(1, angle)


def _ours(field: str, half_angle: float, r: Any = R, theta: Any = THETA) -> Any:
    return getattr(_wedge(2 * half_angle), field)(r * np.cos(theta), r * np.sin(theta))


def _dimensional_polarization(theta: float) -> Any:
    wedge = Wedge(particle(2), 2 * IMAGE_ALPHA)
    return wedge.polarization(R * LAMBDA * math.cos(theta), R * LAMBDA * math.sin(theta))


def _centre_line_integral() -> Any:
    """-2 times the integral of our polarization along the axis, by a trapezoid in ln r."""
    r = np.exp(np.arange(-30, 5, 0.125))
    along_axis, _ = _ours("polarization", IMAGE_ALPHA, r, theta=0)
    return -2 * (along_axis * r).sum() * 0.125


def _slope_in_logarithm(at_angle: Any, at_twice_the_angle: Any) -> float:
    return (float(at_twice_the_angle) - float(at_angle)) / math.log(2)


def _harmonic_sum(half_angle: float) -> Any:
    """The sum on line 477."""
    return sin(half_angle) * (1 / sin(np.arange(half_angle, math.pi / 2, 2 * half_angle))).sum()


def _particular_solution() -> float:
    """Lines 1276 and 1277 without the integral over s. The two lines are conjugate."""

    def integrand(nu: arb) -> acb:
        order = acb(-1, nu)
        mixed = acb(math.sin(ALPHA) / (nu * ALPHA).sinh(), math.cos(ALPHA) / (nu * ALPHA).cosh())
        weight = (nu * arb.pi() / 2).sinh() * mixed
        return weight * (order * THETA).cos() * forms.bessel_k(order, R) * 2 / arb.pi()

    integral = forms.over_nu(integrand, decay=ALPHA - THETA, strip=math.pi / (2 * ALPHA), digits=12)
    return float(integral.real)


def _divergence_of_polarization() -> Any:
    x = R * math.cos(THETA)
    y = R * math.sin(THETA)
    polarization = _wedge(2 * ALPHA).polarization
    return slope(lambda t: polarization(t, y)[0], x) + slope(lambda t: polarization(x, t)[1], y)


def _transformed_polarization() -> Any:
    """Our first order's transform, by a trapezoid in ln r.

    The value at the tip does not die away in ln r, so it is taken out and transformed exactly.
    """
    r = np.exp(np.arange(-26, 4, 0.125))
    at_tip = np.array(_wedge(2 * ALPHA).polarization(0, 0))
    kernel = np.array([float(forms.bessel_k(acb(0, NU), radius).real) for radius in r])
    rest = np.array(_ours("polarization", ALPHA, r)) - at_tip[:, None]
    return rest @ kernel * 0.125 + at_tip * math.pi / (2 * NU * sinh(NU * math.pi / 2))


def _hyperbolic_sum(
    line: int, below: Any, beside: Any, term: Any, *, alternates: bool, sign: int
) -> Printed:
    """sinh(nu pi / 2) / below(nu alpha) times beside(nu theta), as a sum over images.

    Each image gives term(nu (angle + theta)) + sign term(nu (angle - theta)).
    """
    nu = 1.3
    ell = 4
    k = np.arange(2 ** (ell - 2))
    angles = (2 ** (ell - 1) - 1 - 2 * k) * math.pi / 2**ell
    terms = term(nu * (angles + THETA)) + sign * term(nu * (angles - THETA))
    weights = (-1) ** k if alternates else 1
    return Printed(
        line,
        "wedge",
        f"sum for sinh / {below.__name__} {beside.__name__}",
        printed=lambda: (weights * terms).sum(),
        ours=lambda: sinh(nu * math.pi / 2) / below(nu * math.pi / 2**ell) * beside(nu * THETA),
    )


def _integral_with_k(function: Any) -> float:
    """Integrates function(nu) K_(i nu)(sqrt(2) R). The function may grow like exp(0.6 nu)."""

    def integrand(nu: arb) -> Any:
        return function(nu) * forms.bessel_k(acb(0, nu), R)

    return float(forms.over_nu(integrand, decay=math.pi / 2 - 0.6, strip=2, digits=13).real)


def _main_text() -> Iterator[Printed]:
    scale = EPS * GAMMA * speed(2) / ROOT_2
    image_angles = (2 * np.arange(2 ** (ELL - 2)) + 1) * IMAGE_ALPHA
    centre = -scale * sin(IMAGE_ALPHA) * exp(-ROOT_2 * R * sin(image_angles)).sum()
    harmonic = _harmonic_sum(IMAGE_ALPHA)
    narrow = math.pi / 2**14

    yield Printed(
        436,
        "wedge",
        "mean propulsion from images",
        printed=lambda: [scale * ROOT_2 * float(part) for part in forms.images(ELL, R, THETA)[:2]],
        ours=lambda: _dimensional_polarization(THETA),
        tolerance=1e-10,
    )
    yield Printed(
        443,
        "wedge",
        "mean propulsion on the centre line",
        printed=lambda: centre,
        ours=lambda: _dimensional_polarization(0)[0],
        tolerance=1e-10,
        correct="twice the printed value",
        corrected=lambda: 2 * centre,
    )
    yield Printed(
        452,
        "wedge",
        "density from the Mellin integral, as a principal value",
        printed=lambda: float(forms.mellin(ELL, R, THETA, digits=13, contour=0)),
        ours=lambda: _ours("density", IMAGE_ALPHA) - 1,
        tolerance=1e-10,
        correct="the formula holds if the contour passes to the right of its pole, at Re(i s) > 0",
        corrected=lambda: float(forms.mellin(ELL, R, THETA, digits=13)),
    )
    yield Printed(
        463,
        "wedge",
        "the tip for l = 3 to 15, from that integral's residue",
        printed=lambda: [float(forms.mellin_tip(ell)) for ell in range(3, 16)],
        ours=lambda: [tip_delta(math.pi / 2 ** (ell - 1)) for ell in range(3, 16)],
    )
    yield Printed(
        471,
        "wedge",
        "slope of the tip's density at 2 alpha = pi",
        printed=lambda: -0.44,
        ours=lambda: slope(tip_delta, math.pi),
        tolerance=0.01,
    )
    yield Printed(
        473,
        "wedge",
        "slope of the tip's density in ln(2 alpha), at small angles",
        printed=lambda: -0.5,
        ours=lambda: _slope_in_logarithm(tip_delta(narrow), tip_delta(2 * narrow)),
        tolerance=1e-3,
        correct="Delta_tip tends to -ln(2 alpha) + 2.7540047",
        corrected=lambda: -1.0,
    )
    yield Printed(
        473,
        "wedge",
        "that slope, if the Mellin integral is taken as a principal value",
        printed=lambda: -0.5,
        ours=lambda: _slope_in_logarithm(
            forms.mellin_tip(15, share=0.5), forms.mellin_tip(14, share=0.5)
        ),
        tolerance=1e-3,
    )
    yield Printed(
        477,
        "wedge",
        "integral of the centre line's propulsion",
        printed=lambda: harmonic,
        ours=_centre_line_integral,
        tolerance=1e-9,
        correct="twice the printed value",
        corrected=lambda: 2 * harmonic,
    )
    yield Printed(
        478,
        "wedge",
        "that sum's growth with l",
        printed=lambda: math.log(2) / 2,
        ours=lambda: _harmonic_sum(narrow) - _harmonic_sum(2 * narrow),
        tolerance=1e-3,
    )


def _appendix() -> Iterator[Printed]:
    common = math.pi * ROOT_2 / (4 * NU * cosh(NU * math.pi / 2))
    yield Printed(
        1253,
        "wedge",
        "transform of C^(1)",
        printed=lambda: [
            -common * sin(ALPHA) * cosh(NU * THETA) / sinh(NU * ALPHA),
            common * math.cos(ALPHA) * sinh(NU * THETA) / cosh(NU * ALPHA),
        ],
        ours=_transformed_polarization,
        tolerance=1e-9,
    )
    yield Printed(
        1258,
        "wedge",
        "C^(1) as Kontorovich-Lebedev integrals",
        printed=lambda: [
            float(part) for part in forms.kontorovich_lebedev(ALPHA, R, THETA, digits=13)
        ],
        ours=lambda: _ours("polarization", ALPHA),
        tolerance=1e-10,
    )
    yield Printed(
        1265,
        "wedge",
        "the source of C_00^(2), and its particular solution on line 1276",
        printed=_particular_solution,
        ours=_divergence_of_polarization,
        tolerance=1e-8,
    )
    yield _hyperbolic_sum(1296, below=sinh, beside=cosh, term=cosh, alternates=False, sign=1)
    yield _hyperbolic_sum(1297, below=sinh, beside=sinh, term=sinh, alternates=False, sign=-1)
    yield _hyperbolic_sum(1298, below=cosh, beside=sinh, term=cosh, alternates=True, sign=-1)
    yield _hyperbolic_sum(1299, below=cosh, beside=cosh, term=sinh, alternates=True, sign=1)
    yield Printed(
        1306,
        "wedge",
        "integral of cosh K",
        printed=lambda: math.pi / 2 * exp(-ROOT_2 * R * math.cos(0.6)),
        ours=lambda: _integral_with_k(lambda nu: (0.6 * nu).cosh()),
    )
    yield Printed(
        1307,
        "wedge",
        "integral of nu sinh K",
        printed=lambda: math.pi / 2 * ROOT_2 * R * sin(0.6) * exp(-ROOT_2 * R * math.cos(0.6)),
        ours=lambda: _integral_with_k(lambda nu: nu * (0.6 * nu).sinh()),
    )


def results() -> Iterator[Printed]:
    yield from _main_text()
    yield from _appendix()
