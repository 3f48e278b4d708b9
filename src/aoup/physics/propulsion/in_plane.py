"""What the finite elements need to know of a particle, where no symmetry is assumed."""

from typing import NamedTuple

from .ladder import ModeLadder


class PlaneMode(NamedTuple):
    """An orthonormal function of a propulsion in the plane, as the kernel of any shape numbers it.

    It is H_first(eta_x) H_second(eta_y) for the Gaussian particle. For a swimmer with the direction
    a, it is entry `first` of the list 1, cos a, sin a, cos 2a, ...
    """

    level: int
    first: int
    second: int = 0


PlaneSum = dict[PlaneMode, float]


class InPlane(ModeLadder):
    """The ladder's levels and rates, with every mode that a level has in the plane."""

    @property
    def plane_range(self) -> tuple[float, float]:
        """In a region of any shape: the largest eps that is verified, and that `steady` takes."""
        return 3, 5

    @property
    def plane_largest_eps(self) -> float:
        """The largest eps that is allowed. Only a swimmer's goes beyond `plane_range`."""
        return self.plane_range[1]

    def plane_levels_when_strong(self, eps: float) -> float:
        """The levels that two digits need, if `plane_largest_eps` is beyond `plane_range`."""
        raise self._not_in_the_plane()

    def plane_levels(self, eps: float, digits: float) -> float:
        """About how many levels give the density to that many digits, in a region of any shape."""
        raise self._not_in_the_plane()

    def plane_modes(self, level: int) -> list[PlaneMode]:
        """The modes of that level."""
        raise self._not_in_the_plane()

    def plane_times_eta(self, mode: PlaneMode, axis: int) -> PlaneSum:
        """The mode times eta_x or eta_y."""
        raise self._not_in_the_plane()

    def plane_turning(self, mode: PlaneMode) -> list[PlaneSum]:
        """The mode's current along each of the propulsion's arguments."""
        raise self._not_in_the_plane()

    def _not_in_the_plane(self) -> NotImplementedError:
        return NotImplementedError(f"the propulsion {self.name!r} has no modes in the plane")
