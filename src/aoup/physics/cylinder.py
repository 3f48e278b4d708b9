"""A swimmer in three dimensions, in a trap that confines it in only two.

Its direction has the angle theta from the trap's axis, and the angle gamma from r about that axis.
Mode (l, m) is the spherical harmonic of degree l that goes like cos(m gamma). Only those that are
even along the axis are driven. Each is (2 |eta|)^l sin^m(theta) cos(m gamma) times a polynomial in
cos(theta), which leads with the same coefficient as sin^(l - m)(theta).
"""

from dataclasses import dataclass
from typing import Any

from flint import fmpq

from .modes import Mode, ladder
from .propulsion import Propulsion
from .propulsion.swimming import Swimming
from .quantities import Quantity

_PLANE = 2


@dataclass(frozen=True)
class InACylinder(Propulsion):
    """Such a swimmer.

    It has only the fields of position, since its distribution would need both angles.
    """

    swimmer: Swimming

    name = "in a cylinder"
    own_fields = ()
    has_series = False

    @property
    def keywords(self) -> dict[str, Any]:
        return self.swimmer.keywords

    @property
    def noun(self) -> str:
        return self.swimmer.noun

    @property
    def langevin_step(self) -> dict[str, Any]:
        return self.swimmer.langevin_step

    @property
    def reach(self) -> float:
        return self.swimmer.reach

    def hottest(self, eps: float) -> float:
        return self.swimmer.hottest(eps)

    def slowest_decay(self, eps: float) -> float:
        return self.swimmer.slowest_decay(eps)

    def levels(self, eps: float, digits: float) -> float:
        return self.swimmer.levels(eps, digits)

    def largest_eps(self, dimension: int) -> float:
        return 30.0

    def rate(self, level: int) -> fmpq:
        return self.swimmer.rate(level)

    def modes(self, level: int, dimension: int) -> list[Mode]:
        if dimension == 1:
            return self.swimmer.modes(level, dimension)
        return [Mode(level, m) for m in range(level % 2, level + 1, 2)]

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        if dimension == 1:
            return self.swimmer.couplings(mode, dimension)
        couplings = []
        for m in dict(ladder(mode.ell, _PLANE)):
            if m < mode.level:
                couplings.append((Mode(mode.level - 1, m), _upwards(m, mode.ell)))
            higher = Mode(mode.level + 1, m)
            couplings.append((higher, _square_entry(mode, higher) / _upwards(mode.ell, m)))
        return tuple(couplings)

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        raise NotImplementedError(name)


def _upwards(m: int, to_m: int) -> fmpq:
    """The weight of a mode of the next level in 2 eta_r times a mode: that of cos(to_m gamma)."""
    return dict(ladder(m, _PLANE))[to_m]


def _square_entry(lower: Mode, higher: Mode) -> fmpq:
    """The square of the entry of 2 eta_r between two orthonormal modes. |2 eta|^2 is 6."""
    degree = lower.level
    reach = degree + lower.ell * (higher.ell - lower.ell)
    polar = fmpq((reach + 1) * (reach + 2), (2 * degree + 1) * (2 * degree + 3))
    return 6 * polar * _upwards(lower.ell, higher.ell) * _upwards(higher.ell, lower.ell)
