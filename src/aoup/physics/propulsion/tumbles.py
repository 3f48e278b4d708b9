"""A swimmer that each tumble turns by one angle, about a uniformly drawn axis.

Such a tumble leaves the harmonics of the direction as they are, and multiplies harmonic l by
G_l(cos angle). So only their rates differ from those of a swimmer that tumbles uniformly.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from flint import fmpq

from ...support.arrays import Array
from .swimming import Swimming, decay_of_a_run

# Every harmonic up to this one must relax. That covers all angles in half degrees.
CHECKED_LEVELS = 720
_SMALLEST_ANGLE = 1e-100  # its square must not underflow
_NO_RELAXATION = 1e-12  # a rate, in 1/(2 tau), that is taken for zero


@dataclass(frozen=True)
class AngledTumbles(Swimming):
    """A swimmer whose tumbles turn it by `angle`.

    `tumbling` is the tumbles' share of 1/tau: their rate times (1 - cos angle) tau.
    """

    angle: float

    name = "angled tumbles"
    has_series = False

    def __post_init__(self) -> None:
        require_relaxation(self._rates(CHECKED_LEVELS))

    @property
    def tumble_rate(self) -> float:
        """How often it tumbles, in the unit of time 2 tau."""
        return float(self._turning_by_tumbles) / float(lost_in_a_tumble(self.dim, self.angle, 1)[1])

    @property
    def keywords(self) -> dict[str, Any]:
        keywords = {"particle": "rtp", "dim": self.dim, "tumble_angle": self.angle}
        if self.tumbling == 1:
            return keywords
        return keywords | {"particle": "abp", "tumbling": str(self.tumbling)}

    @property
    def suffix(self) -> str:
        return f"_angled{self.dim}"

    @property
    def noun(self) -> str:
        share = f"tumbling {float(self.tumbling):g}"
        return f"swimmers in {self.dim}-D that tumble by the angle {self.angle:g} ({share})"

    def rate(self, level: int) -> fmpq:
        """A level's rate, rounded to a double, since it need not be rational."""
        if level == 1:
            return fmpq(2)
        rates = self._rates(CHECKED_LEVELS * (1 + level // CHECKED_LEVELS))
        return fmpq(*float(rates[level]).as_integer_ratio())

    def _rates(self, top: int) -> Array:
        turning = float(self.rotational_diffusivity)
        return harmonic_rates(self.dim, turning, self.tumble_rate, self.angle, top)

    def hottest(self, eps: float) -> float:
        """More than eps: between reversals a swimmer may point up or down a slope for long."""
        return eps * math.sqrt(self.dim)

    def slowest_decay(self, eps: float) -> float:
        """The decay of the slowest harmonic. Between reversals the second outlives the first."""
        slowest_rate = float(self._rates(CHECKED_LEVELS)[1:].min())
        return decay_of_a_run(2 * eps * self.reach, slowest_rate)


def harmonic_rates(
    dim: int, rotational_diffusivity: float, tumble_rate: float, angle: float | None, top: int
) -> Array:
    """How fast the harmonics up to `top` relax. Without an angle, a tumble is uniform."""
    level = np.arange(top + 1)
    lost = np.sign(level) if angle is None else lost_in_a_tumble(dim, angle, top)
    return np.asarray(rotational_diffusivity * level * (level + dim - 2) + tumble_rate * lost)


@lru_cache(maxsize=128)
def lost_in_a_tumble(dim: int, angle: float, top: int) -> Array:
    """1 - G_l(cos angle) for l up to `top`, without cancellation where it is small."""
    if not _SMALLEST_ANGLE <= angle <= math.pi:
        raise ValueError(f"tumble_angle must be from {_SMALLEST_ANGLE:g} to pi, got {angle!r}")
    level = np.arange(top + 1)
    one_minus_cosine = 2 * np.sin(level * angle / 2) ** 2
    if dim == 2:
        return np.asarray(one_minus_cosine)
    # P_l(cos a) is the sum of g_k g_(l-k) cos((l - 2k) a). Those weights are positive, with sum 1.
    g = np.cumprod(np.r_[1, 1 - 0.5 / level[1:]])
    lost = np.zeros(top + 1)
    for ell in level:
        k = level[: ell + 1]
        lost[ell] = (g[k] * g[ell - k]) @ one_minus_cosine[np.abs(ell - 2 * k)]
    return lost


def require_relaxation(rates: Array) -> None:
    """Refuse a swimmer that keeps some harmonic for ever. `rates` begin with that of level 0."""
    (lasting,) = np.nonzero(rates[1:] < _NO_RELAXATION)
    if len(lasting):
        raise ValueError(
            f"tumbles by that angle never relax harmonic {lasting[0] + 1} of the direction, so the"
            " steady state depends on the start: give the swimmer a rotational_diffusivity"
        )
