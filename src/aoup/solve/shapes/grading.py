"""How fine a solve is: the elements' degree, the propulsion's levels, and the mesh's layers."""

import math
from dataclasses import dataclass

from ...physics.propulsion import Propulsion

RATIO = 0.36  # of one layer's thickness to the next
# Where a wall's layers fall off, over cells several lambda deep. At 0.5, Netgen's cuts would meet.
GENTLE_RATIO = 0.46
DEGREES = (7, 9, 11)


def promised(eps: float) -> float:
    """The density's tolerance, relative to max(1, |value|)."""
    return 1e-6 if eps <= 1 else 1e-5 if eps <= 2 else 1e-4


@dataclass(frozen=True)
class Grading:
    degree: int
    levels: int
    tolerance: float  # that the mesh aims at
    thinnest: float  # layer along a wall
    reach: float  # over which the slowest layer falls by e

    @classmethod
    def of(cls, propulsion: Propulsion, eps: float, order: int | None, step: int) -> "Grading":
        """Each step is finer in every respect, so that two of them show the error."""
        eps = eps if order is None else min(eps, 1)
        levels = math.ceil(propulsion.plane_levels(eps) * (0.8, 1, 1.25)[step])
        return cls(
            degree=DEGREES[step],
            levels=levels if order is None else max(order, 1),
            tolerance=promised(eps) * (1, 0.2, 0.04)[step],
            thinnest=0.45 / (1 + 1.5 * eps) * (1.2, 1, 0.8)[step],
            reach=1 / propulsion.slowest_decay(eps) if order is None else 1.5,
        )

    def innermost(self, angle: float) -> float:
        """The size of the cells at a corner, where the density has a term in r^(pi / angle)."""
        strength = min(1, 3 * abs(1 - angle / math.pi))
        if strength < 1e-9:
            return math.inf
        power = min(math.pi / angle, 2)
        return self.thinnest * min(1.0, float((self.tolerance / (0.004 * strength)) ** (1 / power)))


def layers(coarse: float, fine: float, ratio: float) -> int:
    return max(0, math.ceil(math.log(fine / coarse, ratio))) if fine < coarse else 0
