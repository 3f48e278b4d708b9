"""Exponentially scaled radial waves in ball arithmetic."""

from flint import arb, ctx, fmpq

from ..precision import WideBallError, refine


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
    if dimension == 3:
        waves = [-inverse, inverse * (inverse - 1)]
    else:
        waves = [scaled_bessel_k(0, -z), scaled_bessel_k(1, -z)]
    for ell in range(1, top):
        waves.append(waves[-2] - waves[-1] * inverse * (2 * ell + dimension - 2))
    return waves


def scaled_bessel_k(index: int, z: arb) -> arb:
    """exp(z) K(z) to the working precision, for an index of 0 or 1."""
    wanted, centre = ctx.prec, z.mid()
    if not z.is_finite() or not 2 * z.rad() < centre:
        return arb.nan()

    def attempt(_: int) -> arb:
        value = centre.bessel_k(index, scaled=True)
        if value.rel_accuracy_bits() < wanted - 8:
            raise WideBallError(f"K_{index}({centre.str(6)}) is not accurate")
        return value

    # Until the asymptotic series takes over, Arb's power series cancels 2.9 z bits, and
    # with fewer than twice that it falls back on a slow, less accurate quadrature.
    lost = 3 * int(float(centre)) if 2 * centre < wanted else 0
    value = refine(attempt, max(wanted + lost, 2 * lost) + 32)
    # The radius of z is added by hand for the same reason: |d log / d log z| <= 1.
    return value * (1 + arb(0, 4 * z.rad() / centre))
