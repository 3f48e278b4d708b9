"""The labels of the functions of the propulsion in which a solution is expanded."""

from functools import cache
from typing import NamedTuple

from flint import fmpq


class Mode(NamedTuple):
    """A polynomial of degree `level` in the propulsion, which first appears at that order in eps.

    With radial symmetry it goes like G_l(cos gamma), which is cos(l gamma) or Legendre's P_l, and
    gamma is the angle between the propulsion and r. In one dimension `ell` is the parity.
    Only a chiral particle has modes with a negative `ell`, which go like sin(|l| gamma).
    """

    level: int
    ell: int

    @property
    def partner(self) -> "Mode":
        """The mode with the sine in place of the cosine, or the reverse."""
        return Mode(self.level, -self.ell)


# Their coefficients are the density and the polarization, for every kind of propulsion.
DENSITY_MODE = Mode(0, 0)
POLARIZATION_MODE = Mode(1, 1)
POLARIZATION_ACROSS_MODE = Mode(1, -1)  # along the wall, which only a chiral particle has


@cache
def ladder(ell: int, dimension: int) -> tuple[tuple[int, fmpq], ...]:
    """cos(gamma) G_l as a sum of G_(l+1) and G_(l-1), given as pairs of an index and its weight.

    The derivatives of the Bessel functions obey the same sum.
    """
    if ell == 0:
        return ((1, fmpq(1)),)
    total = 2 * ell + dimension - 2
    steps = ((ell + 1, fmpq(ell + dimension - 2, total)), (ell - 1, fmpq(ell, total)))
    return tuple((target, weight) for target, weight in steps if weight)
