"""The appendix's identities of special functions and transforms."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from flint import acb
from numpy import exp, pi
from scipy import special
from scipy.special import eval_hermite, gamma, iv, kv

from . import wedge_forms as forms
from .printed import ETA, ROOT_2, ROOT_PI, Printed, X, slope

# Where the identities are tried: arguments, a real order, an imaginary order, and a radius.
Z = X + 0.5
MU = 1.7
NU = 0.8
R = 0.9


def _spherical_k(ell: int, z: Any) -> Any:
    """The paper's k_l, for which k_0(z) = exp(-z) / z."""
    return special.spherical_kn(ell, z) * 2 / pi


def _oscillator(m: int, eta: Any) -> Any:
    """An eigenfunction of the propulsion's relaxation."""
    return exp(-(eta**2)) * eval_hermite(m, eta)


def _radial_laplacian(function: Any, dimension: int) -> Any:
    """That of a function of r alone, at the radii Z."""
    return slope(function, Z, order=2) + (dimension - 1) * slope(function, Z) / Z


def _imaginary_k(r: Any) -> Any:
    """K of the imaginary order i NU, at sqrt(2) r."""
    return np.array([float(forms.bessel_k(acb(0, NU), radius).real) for radius in np.atleast_1d(r)])


def _inverse_kontorovich_lebedev() -> float:
    """Recovers r exp(-sqrt(2) r) at R, by an integral over nu > 0.

    The transform of that function is pi nu / (sqrt(2) sinh(pi nu)).
    """
    integral = forms.over_nu(
        lambda nu: nu * nu * forms.bessel_k(acb(0, nu), R), decay=pi / 2, strip=2, digits=13
    )
    return float(integral.real) * 2 / (pi * ROOT_2)


def _inverse_mellin(c: float) -> Any:
    """Recovers exp(-r) at R from its transform Gamma(z), along the line Re z = c."""
    z = c + 1j * (np.arange(-1000, 1000) + 0.5) / 32
    return (gamma(z) * R**-z).sum().real / (64 * pi)


def _hermite_polynomials() -> Iterator[Printed]:
    h_4 = partial(eval_hermite, 4)
    yield Printed(
        629,
        "mathematics",
        "the oscillator's eigenvalues",
        printed=lambda: -8 * _oscillator(4, ETA),
        ours=lambda: (
            slope(partial(_oscillator, 4), ETA, order=2)
            + 2 * slope(lambda e: e * _oscillator(4, e), ETA)
        ),
        tolerance=1e-9,
    )
    yield Printed(
        633,
        "mathematics",
        "Hermite's equation",
        printed=lambda: -8 * h_4(ETA),
        ours=lambda: slope(h_4, ETA, order=2) - 2 * ETA * slope(h_4, ETA),
        tolerance=1e-9,
    )
    yield Printed(
        635,
        "mathematics",
        "1 + F, where F is said to decay",
        printed=lambda: 1 + _oscillator(0, 0.0),
        ours=lambda: 1,
        correct="it decays as |eta| -> infinity",
        corrected=lambda: 1 + _oscillator(0, 30.0),
    )
    yield Printed(
        638,
        "mathematics",
        "the first Hermite polynomials",
        printed=lambda: [
            1 + 0 * ETA,
            2 * ETA,
            4 * ETA**2 - 2,
            8 * ETA**3 - 12 * ETA,
            16 * ETA**4 - 48 * ETA**2 + 12,
        ],
        ours=lambda: eval_hermite(np.arange(5)[:, None], ETA),
    )
    points, weights = np.polynomial.hermite.hermgauss(12)
    table = eval_hermite(np.arange(5)[:, None], points)  # [degree, point]
    yield Printed(
        647,
        "mathematics",
        "their orthogonality",
        printed=lambda: np.diag([ROOT_PI * 2**n * math.factorial(n) for n in range(5)]),
        ours=lambda: table * weights @ table.T,
    )
    yield Printed(
        651,
        "mathematics",
        "their recursion",
        printed=lambda: eval_hermite(5, ETA) + 8 * eval_hermite(3, ETA),
        ours=lambda: 2 * ETA * h_4(ETA),
    )
    yield Printed(
        655,
        "mathematics",
        "their derivative",
        printed=lambda: 8 * eval_hermite(3, ETA),
        ours=lambda: slope(h_4, ETA),
        tolerance=1e-9,
    )


def _bessel_functions() -> Iterator[Printed]:
    yield Printed(
        674,
        "mathematics",
        "Bessel's equation",
        printed=lambda: (MU**2 / Z**2 + 2) * iv(MU, ROOT_2 * Z),
        ours=lambda: _radial_laplacian(lambda r: iv(MU, ROOT_2 * r), 2),
        tolerance=1e-9,
    )
    yield Printed(
        679,
        "mathematics",
        "recursion of I",
        printed=lambda: iv(MU - 1, Z) - iv(MU + 1, Z),
        ours=lambda: 2 * MU / Z * iv(MU, Z),
    )
    yield Printed(
        680,
        "mathematics",
        "derivative of I",
        printed=lambda: iv(MU - 1, Z) + iv(MU + 1, Z),
        ours=lambda: 2 * slope(partial(iv, MU), Z),
        tolerance=1e-9,
    )
    yield Printed(
        681,
        "mathematics",
        "recursion of K",
        printed=lambda: kv(MU - 1, Z) - kv(MU + 1, Z),
        ours=lambda: -2 * MU / Z * kv(MU, Z),
    )
    yield Printed(
        682,
        "mathematics",
        "derivative of K",
        printed=lambda: kv(MU - 1, Z) + kv(MU + 1, Z),
        ours=lambda: -2 * slope(partial(kv, MU), Z),
        tolerance=1e-9,
    )
    yield Printed(
        689,
        "mathematics",
        "I at large argument",
        printed=lambda: (1 - (4 * MU**2 - 1) / 8e3) / math.sqrt(2e3 * pi),
        ours=lambda: special.ive(MU, 1e3),
        tolerance=1e-6,
    )
    yield Printed(
        690,
        "mathematics",
        "K at large argument",
        printed=lambda: (1 + (4 * MU**2 - 1) / 8e3) * math.sqrt(pi / 2e3),
        ours=lambda: special.kve(MU, 1e3),
        tolerance=1e-6,
    )
    yield Printed(
        696,
        "mathematics",
        "I at small argument",
        printed=lambda: (1e-5 / 2) ** MU / gamma(MU + 1),
        ours=lambda: iv(MU, 1e-5),
        tolerance=1e-9,
    )
    yield Printed(
        698,
        "mathematics",
        "K_0 at small argument",
        printed=lambda: -math.log(1e-5 / 2) - np.euler_gamma,
        ours=lambda: kv(0, 1e-5),
        tolerance=1e-9,
    )
    yield Printed(
        699,
        "mathematics",
        "K at small argument",
        printed=lambda: gamma(MU) / 2 * (2 / 1e-5) ** MU,
        ours=lambda: kv(MU, 1e-5),
        tolerance=1e-9,
    )
    yield Printed(
        713,
        "mathematics",
        "the spherical equation",
        printed=lambda: (6 / Z**2 + 2) * _spherical_k(2, ROOT_2 * Z),
        ours=lambda: _radial_laplacian(lambda r: _spherical_k(2, ROOT_2 * r), 3),
        tolerance=1e-8,
    )
    yield Printed(
        718,
        "mathematics",
        "the first k_l",
        printed=lambda: exp(-Z) * np.array([1 / Z, (Z + 1) / Z**2, (Z**2 + 3 * Z + 3) / Z**3]),
        ours=lambda: [_spherical_k(ell, Z) for ell in range(3)],
    )
    yield Printed(
        726,
        "mathematics",
        "recursion of k_l",
        printed=lambda: _spherical_k(1, Z) - _spherical_k(3, Z),
        ours=lambda: -5 / Z * _spherical_k(2, Z),
    )
    yield Printed(
        727,
        "mathematics",
        "derivative of k_l",
        printed=lambda: 2 * _spherical_k(1, Z) + 3 * _spherical_k(3, Z),
        ours=lambda: -5 * slope(partial(_spherical_k, 2), Z),
        tolerance=1e-8,
    )


def _transforms() -> Iterator[Printed]:
    yield Printed(
        736,
        "mathematics",
        "inverse Kontorovich-Lebedev transform",
        printed=lambda: 2 * _inverse_kontorovich_lebedev(),
        ours=lambda: R * exp(-ROOT_2 * R),
        correct="the integral starts at 0",
        corrected=_inverse_kontorovich_lebedev,
    )
    yield Printed(
        741,
        "mathematics",
        "equation of K of imaginary order",
        printed=lambda: (2 - NU**2 / Z**2) * _imaginary_k(Z),
        ours=lambda: _radial_laplacian(_imaginary_k, 2),
        tolerance=1e-8,
    )
    log_r = np.arange(-30, 5, 0.0625)
    yield Printed(
        758,
        "mathematics",
        "its integral",
        printed=lambda: pi / (2 * ROOT_2 * math.cosh(NU * pi / 2)),
        ours=lambda: _imaginary_k(exp(log_r)) @ exp(log_r) * 0.0625,
    )
    t = np.arange(-8, 8, 0.125)
    yield Printed(
        763,
        "mathematics",
        "its integral form",
        printed=lambda: (exp(-ROOT_2 * R * np.cosh(t)) * np.cos(NU * t)).sum() / 16,
        ours=lambda: _imaginary_k(R),
    )
    yield Printed(
        773,
        "mathematics",
        "inverse Mellin transform along c = 0",
        printed=lambda: _inverse_mellin(0),
        ours=lambda: exp(-R),
        correct="c lies in the strip of convergence, so c = 0 means c -> 0+",
        corrected=lambda: _inverse_mellin(0.25),
    )


def results() -> Iterator[Printed]:
    yield from _hermite_polynomials()
    yield from _bessel_functions()
    yield from _transforms()
