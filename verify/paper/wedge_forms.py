"""The paper's own forms of the wedge's solution, in arbitrary precision.

Openings 2 alpha = pi / 2^(l - 1) are named by l, as there. The sums over nu and s are trapezoidal,
with steps and ranges chosen for `digits`; the radii bound their rounding only.
"""

import math
from collections.abc import Callable

from flint import acb, arb, ctx

from ...support.precision import bits_for, working


def over_nu(integrand: Callable[[arb], acb], decay: float, strip: float, digits: int) -> acb:
    """From 0 to infinity. The integrand is even, regular in a strip, and decays at `decay`."""
    folds = (digits + 4) * math.log(10)
    step = arb(2 * math.pi * 0.8 * min(strip, 2) / folds)
    with working(3 * bits_for(digits) + 128):
        return (
            sum(
                (
                    integrand(step * (i + 0.5))
                    for i in range(math.ceil(folds / decay / float(step)))
                ),
                acb(0),
            )
            * step
        )


def bessel_k(order: acb, r: float) -> acb:
    with working(max(ctx.prec, 384)):
        return acb(arb(2).sqrt() * r).bessel_k(order)


def kontorovich_lebedev(alpha: float, r: float, theta: float, digits: int = 20) -> tuple[arb, arb]:
    """C_10^(1) and C_01^(1), lines 1258 and 1259. They converge inside the wedge."""

    def integrand(nu: arb) -> acb:
        a, common = (
            arb(alpha),
            (nu * arb.pi() / 2).sinh() * bessel_k(acb(0, nu), r).real * arb(2).sqrt() / arb.pi(),
        )
        along, across = (
            -a.sin() * (nu * theta).cosh() / (nu * a).sinh(),
            a.cos() * (nu * theta).sinh() / (nu * a).cosh(),
        )
        return acb(along * common, across * common)

    total = over_nu(integrand, alpha - abs(theta), math.pi / (2 * alpha), digits)
    return total.real, total.imag


def images(ell: int, r: float, theta: float, digits: int = 20) -> tuple[arb, arb, arb]:
    """Lines 436 and 437 over eps sigma, and the sum in line 453."""
    with working(bits_for(digits) + 32):
        alpha, totals = arb.pi() / 2**ell, [arb(0)] * 3
        for k in range(2 ** (ell - 2)):
            near, far = (
                (-arb(2).sqrt() * r * ((2 * k + 1) * alpha + s * theta).sin()).exp()
                for s in (-1, 1)
            )
            sign = (-1) ** k
            parts = (
                near + far,
                sign * (near - far),
                sign * ((2 * k + 1 - sign) * alpha).cos() * (near + far),
            )
            totals = [total + part for total, part in zip(totals, parts, strict=True)]
        return (
            -alpha.sin() * totals[0] / arb(2).sqrt(),
            alpha.cos() * totals[1] / arb(2).sqrt(),
            totals[2],
        )


def _mellin_weights(ell: int) -> list[tuple[arb, arb]]:
    alpha = arb.pi() / 2**ell
    pairs = [
        (2 * (alpha.sin() ** 2 + (-1) ** k * alpha.cos() ** 2), (2 * k * alpha).sin())
        for k in range(1, 2 ** (ell - 2))
    ]
    return [(arb(1), arb(1)), *pairs]


def mellin(ell: int, r: float, theta: float, digits: int = 20, contour: float = 0.5) -> arb:
    """Delta by lines 452 to 459, for l >= 3, along Re(i s) = `contour`.

    The printed integral runs through a pole at s = 0. A positive `contour` is right; zero gives
    the principal value.
    """
    with working(bits_for(digits) + 64):
        alpha, weights = arb.pi() / 2**ell, _mellin_weights(ell)

    def integrand(t: arb) -> acb:
        s = acb(t, -contour)
        i_s = acb(0, 1) * s
        bracket = sum((weight * acb(base) ** (1 - i_s) for weight, base in weights), acb(0))
        a = (
            acb(2) ** (-i_s / 2)
            * (i_s + 1).gamma()
            / (2 * arb.pi() * s * (s * alpha).sinh())
            * bracket
        )
        return acb(2 * (a * (s * theta).cosh() * acb(r) ** -i_s).real)

    with working(bits_for(digits) + 64):
        return (
            over_nu(integrand, math.pi / 2, abs(contour) or 0.5, digits).real
            + images(ell, r, theta, digits)[2]
        )


def mellin_tip(ell: int, share: float = 1.0, digits: int = 20) -> arb:
    """`mellin` at r -> 0, from the pole's residue. A principal value has the `share` 1/2."""
    with working(bits_for(digits) + 64):
        residue = (
            sum((weight * base * base.log() for weight, base in _mellin_weights(ell)), arb(0))
            * 2**ell
            / arb.pi()
        )
        return arb(residue * share + images(ell, 0, 0, digits)[2])
