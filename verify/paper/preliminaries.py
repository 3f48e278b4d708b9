"""The appendix's identities of special functions and transforms."""

import math
from functools import partial
from typing import Any

import numpy as np
from flint import acb
from numpy import exp, pi
from scipy import special
from scipy.special import eval_hermite, gamma, iv, kv

from . import wedge_forms as forms
from .printed import ETA, ROOT_PI, S2, Printed, X, family, slope

Z, MU, NU, R = X + 0.5, 1.7, 0.8, 0.9


def _k(ell: int, z: Any) -> Any:
    return special.spherical_kn(ell, z) * 2 / pi


def _oscillator(m: int, eta: Any) -> Any:
    return exp(-(eta**2)) * eval_hermite(m, eta)


def _imaginary(r: Any) -> Any:
    return np.array([float(forms.bessel_k(acb(0, NU), own).real) for own in np.atleast_1d(r)])


def _inverse_kl() -> float:
    """Over nu > 0. The transform of r exp(-sqrt(2) r) is pi nu / (sqrt(2) sinh(pi nu))."""
    return (
        float(forms.over_nu(lambda nu: nu * nu * forms.bessel_k(acb(0, nu), R), pi / 2, 2, 13).real)
        * 2
        / (pi * S2)
    )


def _inverse_mellin(c: float) -> Any:
    """Of Gamma(z), the transform of exp(-r)."""
    z = c + 1j * (np.arange(-1000, 1000) + 0.5) / 32
    return (gamma(z) * R**-z).sum().real / (64 * pi)


def results() -> list[Printed]:
    h, t = partial(eval_hermite, 4), np.arange(-30, 5, 0.0625)
    points, weights = np.polynomial.hermite.hermgauss(12)
    table = eval_hermite(np.arange(5)[:, None], points)

    def radial(function: Any, dimension: int) -> Any:
        return slope(function, Z, 2) + (dimension - 1) * slope(function, Z) / Z

    return family(
        "mathematics",
        [
            (
                629,
                "the oscillator's eigenvalues",
                lambda: -8 * _oscillator(4, ETA),
                lambda: (
                    slope(partial(_oscillator, 4), ETA, 2)
                    + 2 * slope(lambda e: e * _oscillator(4, e), ETA)
                ),
                1e-9,
            ),
            (
                633,
                "Hermite's equation",
                lambda: -8 * h(ETA),
                lambda: slope(h, ETA, 2) - 2 * ETA * slope(h, ETA),
                1e-9,
            ),
            (
                635,
                "1 + F, where F is said to decay",
                lambda: 1 + _oscillator(0, 0.0),
                lambda: 1,
                1e-11,
                "it decays as |eta| -> infinity",
                lambda: 1 + _oscillator(0, 30.0),
            ),
            (
                638,
                "the first Hermite polynomials",
                lambda: [
                    1 + 0 * ETA,
                    2 * ETA,
                    4 * ETA**2 - 2,
                    8 * ETA**3 - 12 * ETA,
                    16 * ETA**4 - 48 * ETA**2 + 12,
                ],
                lambda: eval_hermite(np.arange(5)[:, None], ETA),
            ),
            (
                647,
                "their orthogonality",
                lambda: np.diag([ROOT_PI * 2**n * math.factorial(n) for n in range(5)]),
                lambda: table * weights @ table.T,
            ),
            (
                651,
                "their recursion",
                lambda: eval_hermite(5, ETA) + 8 * eval_hermite(3, ETA),
                lambda: 2 * ETA * h(ETA),
            ),
            (
                655,
                "their derivative",
                lambda: 8 * eval_hermite(3, ETA),
                lambda: slope(h, ETA),
                1e-9,
            ),
            (
                674,
                "Bessel's equation",
                lambda: (MU**2 / Z**2 + 2) * iv(MU, S2 * Z),
                lambda: radial(lambda r: iv(MU, S2 * r), 2),
                1e-9,
            ),
            (
                679,
                "recursion of I",
                lambda: iv(MU - 1, Z) - iv(MU + 1, Z),
                lambda: 2 * MU / Z * iv(MU, Z),
            ),
            (
                680,
                "derivative of I",
                lambda: iv(MU - 1, Z) + iv(MU + 1, Z),
                lambda: 2 * slope(partial(iv, MU), Z),
                1e-9,
            ),
            (
                681,
                "recursion of K",
                lambda: kv(MU - 1, Z) - kv(MU + 1, Z),
                lambda: -2 * MU / Z * kv(MU, Z),
            ),
            (
                682,
                "derivative of K",
                lambda: kv(MU - 1, Z) + kv(MU + 1, Z),
                lambda: -2 * slope(partial(kv, MU), Z),
                1e-9,
            ),
            (
                689,
                "I at large argument",
                lambda: (1 - (4 * MU**2 - 1) / 8e3) / math.sqrt(2e3 * pi),
                lambda: special.ive(MU, 1e3),
                1e-6,
            ),
            (
                690,
                "K at large argument",
                lambda: (1 + (4 * MU**2 - 1) / 8e3) * math.sqrt(pi / 2e3),
                lambda: special.kve(MU, 1e3),
                1e-6,
            ),
            (
                696,
                "I at small argument",
                lambda: (1e-5 / 2) ** MU / gamma(MU + 1),
                lambda: iv(MU, 1e-5),
                1e-9,
            ),
            (
                698,
                "K_0 at small argument",
                lambda: -math.log(1e-5 / 2) - np.euler_gamma,
                lambda: kv(0, 1e-5),
                1e-9,
            ),
            (
                699,
                "K at small argument",
                lambda: gamma(MU) / 2 * (2 / 1e-5) ** MU,
                lambda: kv(MU, 1e-5),
                1e-9,
            ),
            (
                713,
                "the spherical equation",
                lambda: (6 / Z**2 + 2) * _k(2, S2 * Z),
                lambda: radial(lambda r: _k(2, S2 * r), 3),
                1e-8,
            ),
            (
                718,
                "the first k_l",
                lambda: exp(-Z) * np.array([1 / Z, (Z + 1) / Z**2, (Z**2 + 3 * Z + 3) / Z**3]),
                lambda: [_k(ell, Z) for ell in range(3)],
            ),
            (726, "recursion of k_l", lambda: _k(1, Z) - _k(3, Z), lambda: -5 / Z * _k(2, Z)),
            (
                727,
                "derivative of k_l",
                lambda: 2 * _k(1, Z) + 3 * _k(3, Z),
                lambda: -5 * slope(partial(_k, 2), Z),
                1e-8,
            ),
            (
                736,
                "inverse Kontorovich-Lebedev transform",
                lambda: 2 * _inverse_kl(),
                lambda: R * exp(-S2 * R),
                1e-11,
                "the integral starts at 0",
                _inverse_kl,
            ),
            (
                741,
                "equation of K of imaginary order",
                lambda: (2 - NU**2 / Z**2) * _imaginary(Z),
                lambda: radial(_imaginary, 2),
                1e-8,
            ),
            (
                758,
                "its integral",
                lambda: pi / (2 * S2 * math.cosh(NU * pi / 2)),
                lambda: _imaginary(exp(t)) @ exp(t) * 0.0625,
            ),
            (
                763,
                "its integral form",
                lambda: (
                    (
                        exp(-S2 * R * np.cosh(np.arange(-8, 8, 0.125)))
                        * np.cos(NU * np.arange(-8, 8, 0.125))
                    ).sum()
                    / 16
                ),
                lambda: _imaginary(R),
            ),
            (
                773,
                "inverse Mellin transform along c = 0",
                lambda: _inverse_mellin(0),
                lambda: exp(-R),
                1e-11,
                "c lies in the strip of convergence, so c = 0 means c -> 0+",
                lambda: _inverse_mellin(0.25),
            ),
        ],
    )
