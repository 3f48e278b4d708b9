"""The series in eps, re-expanded so that it converges at any activity.

A singularity at eps^2 = -1 keeps the series from converging beyond eps = 1. The variable

    w = (sqrt(1 + eps^2) - 1) / (sqrt(1 + eps^2) + 1),    or    eps^2 = 4 w / (1 - w)^2,

maps the plane of eps^2, cut from -1 to minus infinity, into the unit disk. In w the error therefore
falls like w^k for every activity. The re-expansion is linear, so it needs no new coefficients:
it only changes the number by which each order is multiplied.
"""

import math

from flint import arb


def resummed_weights(eps: arb, order: int) -> list[arb]:
    """What takes the place of eps^n, for n from 0 to `order`.

    It is the Taylor series of eps^n in w, cut at the last power of w that these orders determine.
    An odd power keeps one factor eps outside.
    """
    root = (1 + eps * eps).sqrt()
    w = eps * eps / (root + 1) ** 2
    w_powers = [w**k for k in range(order // 2 + 1)]
    weights = []
    for n in range(order + 1):
        if n % 2 == 0:
            weights.append(_cut_power(n // 2, w_powers, last=order // 2))
        else:
            weights.append(_cut_power(n // 2, w_powers, last=(order - 1) // 2) * eps)
    return weights


def _cut_power(m: int, w_powers: list[arb], last: int) -> arb:
    """(eps^2)^m = 4^m w^m / (1 - w)^(2m), by the binomial series through w^last."""
    if m == 0:
        return arb(1)
    total = arb(0)
    for k in range(m, last + 1):
        total += w_powers[k] * math.comb(k + m - 1, k - m)
    return total * arb(4**m)
