"""The radial waves f_l(z) in balls, for all angular indices l at once. `numbers.Wave` defines them.

Two neighbouring indices are computed as special functions, and the others follow from

    f_(l-1) - f_(l+1) = (2l + d - 2) f_l / z.

That is much cheaper than a special function for each. The recurrence is run in the direction in
which the waves grow, so that the balls stay narrow. Every wave is scaled by exp(-z).
For a particle that circles z is complex, and lies within 45 degrees of the real axis.
"""

import math
from typing import Any

from flint import acb, arb, ctx, fmpq

from ...support.precision import WideBallError, refine, working

Ball = Any  # real or complex


def scaled_waves(dimension: int, inside: bool, z: Ball, top: int) -> list[Ball]:
    """exp(-z) f_l(z), for l from 0 to at least `top`. Outside, z is negative.

    One dimension has only the indices 0 and 1.
    """
    if dimension == 1:
        sinh = -(-2 * z).expm1() / 2
        return [1 - sinh, sinh]
    if inside:
        return _regular_waves(dimension, z, top)
    return _decaying_waves(dimension, z, top)


def _regular_waves(dimension: int, z: Ball, top: int) -> list[Ball]:
    """I_l or i_l, from the highest index down.

    The recurrence runs on f_l over its leading power of z, which is 0F1(; l + d/2; z^2/4). That
    needs no division by z, and so works at the centre too.
    """
    half_dimension = fmpq(dimension, 2)
    argument = z * z / 4
    reduced = [argument.hypgeom_0f1(half_dimension + ell) for ell in (top + 1, top)]
    for ell in range(top, 0, -1):
        weight = 1 / ((half_dimension + ell) * (half_dimension + ell - 1))
        reduced.append(reduced[-1] + reduced[-2] * argument * weight)
    waves = []
    leading_term = (-z).exp()
    for ell, value in enumerate(reversed(reduced)):
        waves.append(value * leading_term)
        leading_term = leading_term * z / (2 * ell + dimension)
    return waves


def _decaying_waves(dimension: int, z: Ball, top: int) -> list[Ball]:
    """K_l or k_l, from the lowest index up."""
    inverse = 1 / z
    waves = [-inverse, inverse * (inverse - 1)] if dimension == 3 else scaled_bessel_k(-z)
    for ell in range(1, top):
        waves.append(waves[-2] - waves[-1] * inverse * (2 * ell + dimension - 2))
    return waves


def scaled_bessel_k(z: Ball) -> list[Ball]:
    """exp(z) K_0(z) and exp(z) K_1(z), to the working precision.

    At arguments from 10 to a few hundred Arb's own K is slow, and its balls can widen as the
    precision rises. There the ratio comes from a continued fraction, and the scale from I.
    That fraction has no enclosure as simple for a complex z, which gets more bits instead.
    """
    wanted_bits = ctx.prec
    centre = z.mid()
    if not z.is_finite() or not 2 * z.rad() < centre.real:
        return [arb.nan()] * 2

    def at_centre(bits: int) -> list[Ball]:
        if isinstance(centre, acb):
            values = _complex_k(centre, bits)
        elif bits / 64 < centre < bits:
            values = _from_wronskian(centre, bits)
        else:
            values = [centre.bessel_k(index, scaled=True) for index in (0, 1)]
        if min(value.rel_accuracy_bits() for value in values) < wanted_bits - 8:
            raise WideBallError(f"K({centre.str(6)}) is not accurate")
        return values

    # The radius of z is added by hand: |d log / d log z| <= 1 for both functions.
    spread = arb(0, 4 * z.rad() / centre.real)
    widening = 1 + (acb(spread, spread) if isinstance(z, acb) else spread)
    values = refine(at_centre, wanted_bits + wanted_bits // 16 + 16)
    return [value * widening for value in values]


def _complex_k(z: acb, bits: int) -> list[Ball]:
    """Below |z| = bits / 2, Arb sums a power series whose terms are exp(2 |z|) times their sum."""
    size = float(abs(z))
    with working(bits + math.ceil(3 * size) if size < bits / 2 else bits):
        return [z.bessel_k(index, scaled=True) for index in (0, 1)]


def _from_wronskian(z: arb, bits: int) -> list[arb]:
    """The scaled K_0 and K_1, from their ratio and from I_0 K_1 + I_1 K_0 = 1 / z."""
    ratio = _k1_over_k0(z, bits)
    i_0 = z.bessel_i(0, scaled=True)
    i_1 = z.bessel_i(1, scaled=True)
    k_0 = 1 / (z * (i_0 * ratio + i_1))
    return [k_0, k_0 * ratio]


def _k1_over_k0(z: arb, bits: int) -> arb:
    """K_1 / K_0, by the continued fraction for the ratios of Tricomi's U(n + 1/2, 1, 2z).

    The n-th ratio lies between 0 and 1/n. Starting from that whole interval makes the result a
    proved ball, and the number of steps only decides how narrow it is.
    """
    steps = int(bits * bits / (60 * float(z))) + bits // 6 + 2
    twice_z = 2 * z
    ratio = arb(1, 1) / (2 * steps)
    for n in range(steps, 0, -1):
        ratio = 1 / (twice_z + 2 * n - ratio * (n + 0.5) ** 2)
    return 1 + (2 - ratio) / (4 * z)
