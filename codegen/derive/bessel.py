"""Exponentially scaled radial waves in ball arithmetic."""

from flint import arb, ctx, fmpq

from ...support.precision import WideBallError, refine


def scaled_waves(dimension: int, inside: bool, z: arb, top: int) -> list[arb]:
    """exp(-z) f_l(z) for l = 0 to at least `top`; see `Wave`. Outside, z is negative."""
    if dimension == 1:
        odd = -(-2 * z).expm1() / 2
        return [1 - odd, odd]
    return _regular(dimension, z, top) if inside else _decaying(dimension, z, top)


def _regular(dimension: int, z: arb, top: int) -> list[arb]:
    # Downwards, which is stable, and on f_l / z^l, which is regular at the centre.
    half, quarter_square = fmpq(dimension, 2), z * z / 4
    reduced = [quarter_square.hypgeom_0f1(half + ell) for ell in (top + 1, top)]
    for ell in range(top, 0, -1):
        weight = 1 / ((half + ell) * (half + ell - 1))
        reduced.append(reduced[-1] + reduced[-2] * quarter_square * weight)
    waves, factor = [], (-z).exp()
    for ell, value in enumerate(reversed(reduced)):
        waves.append(value * factor)
        factor = factor * z / (2 * ell + dimension)
    return waves


def _decaying(dimension: int, z: arb, top: int) -> list[arb]:
    inverse = 1 / z
    waves = [-inverse, inverse * (inverse - 1)] if dimension == 3 else scaled_bessel_k(-z)
    for ell in range(1, top):
        waves.append(waves[-2] - waves[-1] * inverse * (2 * ell + dimension - 2))
    return waves


def scaled_bessel_k(z: arb) -> list[arb]:
    """exp(z) K_0(z) and exp(z) K_1(z), to the working precision.

    At arguments from 10 to a few hundred Arb's own K is slow, and its balls can widen as the
    precision rises. There the ratio comes from a continued fraction, and the scale from I.
    """
    wanted, centre = ctx.prec, z.mid()
    if not z.is_finite() or not 2 * z.rad() < centre:
        return [arb.nan()] * 2

    def attempt(bits: int) -> list[arb]:
        if bits / 64 < centre < bits:
            ratio = _ratio(centre, bits)
            first = 1 / (
                centre * (centre.bessel_i(0, scaled=True) * ratio + centre.bessel_i(1, scaled=True))
            )
            values = [first, first * ratio]
        else:
            values = [centre.bessel_k(index, scaled=True) for index in (0, 1)]
        if min(value.rel_accuracy_bits() for value in values) < wanted - 8:
            raise WideBallError(f"K({centre.str(6)}) is not accurate")
        return values

    # The radius of z is added by hand: |d log / d log z| <= 1 for both.
    spread = 1 + arb(0, 4 * z.rad() / centre)
    return [value * spread for value in refine(attempt, wanted + wanted // 16 + 16)]


def _ratio(z: arb, bits: int) -> arb:
    """K_1 / K_0, by the recurrence of U(n + 1/2, 1, 2z), whose ratios lie in (0, 1/n)."""
    steps, twice = int(bits * bits / (60 * float(z))) + bits // 6 + 2, 2 * z
    ratio = arb(1, 1) / (2 * steps)
    for n in range(steps, 0, -1):
        ratio = 1 / (twice + 2 * n - ratio * (n + 0.5) ** 2)
    return 1 + (2 - ratio) / (4 * z)
