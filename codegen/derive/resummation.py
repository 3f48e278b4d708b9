"""Re-expansion in w = (sqrt(1 + eps^2) - 1) / (sqrt(1 + eps^2) + 1).

The series in eps stops converging at the singularity eps^2 = -1. In w the error falls like w^k
for every activity. The re-expansion is linear, so it only changes the weight of each order.
"""

import math

from flint import arb


def resummed_weights(eps: arb, order: int) -> list[arb]:
    """eps^n with eps^2 = 4w / (1 - w)^2 expanded in w, and cut where the series is."""
    root = (1 + eps * eps).sqrt()
    w = eps * eps / (root + 1) ** 2
    powers = [w**k for k in range(order // 2 + 1)]
    weights = []
    for n in range(order + 1):
        half, odd = divmod(n, 2)
        ks = range(half, (order - odd) // 2 + 1)
        terms = (powers[k] * math.comb(k + half - 1, k - half) for k in ks)
        even = sum(terms, arb(0)) * 4**half if half else arb(1)
        weights.append(even * eps if odd else even)
    return weights
