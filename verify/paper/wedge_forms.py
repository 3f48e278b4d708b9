"""The paper's own forms of the wedge's solution, in arbitrary precision.

Openings 2 alpha = pi / 2^(l - 1) are named by l, as there. The sums over nu and s are trapezoidal,
with steps and ranges chosen for `digits`; the radii bound their rounding only.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from flint import acb, arb, ctx

from ...support.precision import bits_for, working


def over_nu(integrand: Callable[[arb], acb], decay: float, strip: float, digits: int) -> acb:
    """The integral from 0 to infinity of an even function, which falls like exp(-decay nu).

    The function is regular within `strip` of the real axis, so the rule errs by about
    exp(-2 pi strip / step).
    """
    exponent = (digits + 4) * math.log(10)  # The error is to be exp(-exponent).
    step = arb(2 * math.pi * 0.8 * min(strip, 2) / exponent)
    count = math.ceil(exponent / decay / float(step))
    with working(3 * bits_for(digits) + 128):
        values = [integrand(step * (i + 0.5)) for i in range(count)]
        return sum(values, acb(0)) * step


def bessel_k(order: acb, r: float) -> acb:
    """K of a complex order, at sqrt(2) r."""
    with working(max(ctx.prec, 384)):
        return acb(arb(2).sqrt() * r).bessel_k(order)


def kontorovich_lebedev(alpha: float, r: float, theta: float, digits: int = 20) -> tuple[arb, arb]:
    """C_10^(1) and C_01^(1), lines 1258 and 1259. They converge inside the wedge."""
    half_angle = arb(alpha)

    def integrand(nu: arb) -> acb:
        """Both integrands at once, as a real and an imaginary part."""
        kernel = bessel_k(acb(0, nu), r).real
        common = (nu * arb.pi() / 2).sinh() * kernel * arb(2).sqrt() / arb.pi()
        along = -half_angle.sin() * (nu * theta).cosh() / (nu * half_angle).sinh()
        across = half_angle.cos() * (nu * theta).sinh() / (nu * half_angle).cosh()
        return acb(along * common, across * common)

    total = over_nu(integrand, decay=alpha - abs(theta), strip=math.pi / (2 * alpha), digits=digits)
    return total.real, total.imag


class ImageSums(NamedTuple):
    """What the method of images gives."""

    u_x: arb  # line 436, over eps sigma
    u_y: arb  # line 437, likewise
    in_delta: arb  # the sum in line 453


def images(ell: int, r: float, theta: float, digits: int = 20) -> ImageSums:
    """Sums a flat wall's layer over the images of the two walls."""
    with working(bits_for(digits) + 32):
        alpha = arb.pi() / 2**ell
        along = across = in_delta = arb(0)
        for k in range(2 ** (ell - 2)):
            image_angle = (2 * k + 1) * alpha
            near = (-arb(2).sqrt() * r * (image_angle - theta).sin()).exp()
            far = (-arb(2).sqrt() * r * (image_angle + theta).sin()).exp()
            sign = (-1) ** k
            along += near + far
            across += sign * (near - far)
            in_delta += sign * ((2 * k + 1 - sign) * alpha).cos() * (near + far)
        return ImageSums(
            u_x=-alpha.sin() * along / arb(2).sqrt(),
            u_y=alpha.cos() * across / arb(2).sqrt(),
            in_delta=in_delta,
        )


def _mellin_terms(ell: int) -> list[tuple[arb, arb]]:
    """Each weight and base in the integrand's sum of weight base^(1 - i s)."""
    alpha = arb.pi() / 2**ell
    terms = [(arb(1), arb(1))]
    for k in range(1, 2 ** (ell - 2)):
        weight = 2 * (alpha.sin() ** 2 + (-1) ** k * alpha.cos() ** 2)
        terms.append((weight, (2 * k * alpha).sin()))
    return terms


def mellin(ell: int, r: float, theta: float, digits: int = 20, contour: float = 0.5) -> arb:
    """Delta by lines 452 to 459, for l >= 3, along Re(i s) = `contour`.

    The printed integral runs through a pole at s = 0. A positive `contour` is right; zero gives
    the principal value.
    """
    with working(bits_for(digits) + 64):
        alpha = arb.pi() / 2**ell
        terms = _mellin_terms(ell)

        def integrand(t: arb) -> acb:
            s = acb(t, -contour)
            i_s = acb(0, 1) * s
            bracket = sum((weight * acb(base) ** (1 - i_s) for weight, base in terms), acb(0))
            numerator = acb(2) ** (-i_s / 2) * (i_s + 1).gamma()
            amplitude = numerator / (2 * arb.pi() * s * (s * alpha).sinh()) * bracket
            return acb(2 * (amplitude * (s * theta).cosh() * acb(r) ** -i_s).real)

        integral = over_nu(integrand, decay=math.pi / 2, strip=abs(contour) or 0.5, digits=digits)
        return integral.real + images(ell, r, theta, digits).in_delta


def mellin_tip(ell: int, share: float = 1.0, digits: int = 20) -> arb:
    """`mellin` at r -> 0, from the pole's residue. A principal value has the `share` 1/2."""
    with working(bits_for(digits) + 64):
        terms = [weight * base * base.log() for weight, base in _mellin_terms(ell)]
        residue = sum(terms, arb(0)) * 2**ell / arb.pi()
        return arb(residue * share + images(ell, 0, 0, digits).in_delta)
