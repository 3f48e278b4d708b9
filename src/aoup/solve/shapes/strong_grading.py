"""How fine a solve is for strong swimmers, whose walls' layers are far thinner than a run is long.

At the speed v = 2 eps, the density on a wall is about v^2 / 4, and in a corner v^4 / 30 or more.
It falls like exp(-v x), and must be accurate where it has fallen to 1. So the first layers of
cells are nearly equal, and only the later ones grow geometrically. Swimmers that slide off a reflex
corner leave it in a fan. Without rotational diffusion its edge is sharp, and limits the accuracy.

The constants are empirical, and aim at the density's tolerance of 1e-2.
"""

import bisect
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...physics.propulsion import Propulsion
from .grading import GENTLE_RATIO, RATIO, STRONG_TOLERANCE, Grading, default_tolerance

# Where the layers end, in units of 1 / v. In a concave corner the density has farther to fall.
_DEPTHS = (3, 7, 12.5, 22, 48, *(160 * 4**k for k in range(16)))
_CORNER_SIZES = (2.2, 4.7, 8, 12.5, 20, 37, 80, *(240 * 4.5**k for k in range(16)))
_THINNEST_SHARE = 0.25  # A cut leaves a layer that is at least this share of the depth.
_IN_A_WEDGE = 0.55  # times the depths. A wedge's arcs also serve its corner.
_FIRST_DEGREE = 5
# These have an entry for each step of refinement.
_DEPTH_FACTORS = (1.05, 1, 0.9, 0.8)
_LEVEL_FACTORS = (0.75, 1, 1.25, 1.5)
_TOLERANCE_FACTORS = (0.4, 0.2, 0.1, 0.05)


@dataclass(frozen=True, kw_only=True)
class StrongGrading(Grading):
    """The settings of a solve by `strong`."""

    layer_unit: float  # 1 / v, or a little less at a later step

    @property
    def assumed_gain(self) -> float:
        return 2.5  # A step adds only one degree.

    @property
    def memory_weight(self) -> int:
        return 3  # Each direction has its own factorisation.

    def size_at_corner(self, angle: float) -> float:
        size = super().size_at_corner(angle)
        return size if angle > math.pi else max(size, self.thinnest * _CORNER_SIZES[0] / _DEPTHS[0])

    def ratio_at_wall(self, depth: float) -> float:
        return _ratio_to_next(depth / self.layer_unit, _DEPTHS)

    def ratio_at_corner(self, size: float, angle: float) -> float:
        if angle < math.pi:
            return _ratio_to_next(size / self.layer_unit, _CORNER_SIZES)
        return max(self.ratio_at_wall(size), GENTLE_RATIO) if size > self.thinnest else RATIO

    def ratio_outwards(self, depth: float, usual: float) -> float:
        depths = _IN_A_WEDGE * self.layer_unit * np.array([0, *_DEPTHS])
        return max(depth / float(np.interp(depth, depths[:-1], depths[1:])), usual)


def _ratio_to_next(depth: float, depths: Sequence[float]) -> float:
    """The largest of the depths that is well below this one, over this one."""
    below = bisect.bisect_right(depths, (1 - _THINNEST_SHARE) * depth)
    return depths[max(below - 1, 0)] / depth


def grading_for(
    propulsion: Propulsion, eps: float, order: int | None, step: int, tolerance: float | None
) -> Grading:
    """The settings at a step of refinement. Their class says which method is to solve."""
    aim = tolerance or default_tolerance(propulsion, eps, order)
    if order is not None or not _is_strong(propulsion, eps, aim):
        return Grading.of(propulsion, eps, order, step, tolerance)
    more_degrees = min(max(round(math.log10(STRONG_TOLERANCE / aim)), -1), 1)
    levels = propulsion.plane_levels_when_strong(eps) * 1.3**more_degrees
    layer_unit = _DEPTH_FACTORS[step] / (2 * eps)
    return StrongGrading(
        degree=_FIRST_DEGREE + more_degrees + step,
        levels=math.floor(levels * _LEVEL_FACTORS[step]),
        tolerance=max(aim, STRONG_TOLERANCE / 10) * _TOLERANCE_FACTORS[step],
        thinnest=_DEPTHS[0] * layer_unit / (1 - _THINNEST_SHARE),
        decay_length=1 / propulsion.slowest_decay(eps),
        layer_unit=layer_unit,
    )


def _is_strong(propulsion: Propulsion, eps: float, tolerance: float) -> bool:
    """Whether `steady` would stall, or would not be verified. Near eps = 10 both take as long."""
    largest_verified, largest_plain = propulsion.plane_range
    if propulsion.plane_largest_eps <= largest_plain:
        return False
    is_loose = tolerance >= STRONG_TOLERANCE
    return round(eps, 12) > (largest_verified if is_loose else largest_plain)
