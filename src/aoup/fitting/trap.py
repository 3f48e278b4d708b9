"""A profile's bins in a harmonic trap, and the model's density there."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from ..files.profile import Profile
from ..models.named_particles import bare_activity
from ..models.trap import Trap
from ..physics.fields import DENSITY
from ..physics.propulsion import Propulsion
from ..solve.axis import largest_eps
from ..solve.domains import Span
from ..solve.forced import geometry_of_the_fields
from ..support import arguments
from ..support.arrays import Array
from . import moments
from .binned import BinnedData

TRAP = "trap"
_WIDTHS_RESOLVED = 8  # how many standard deviations from the centre the bins are cut finely


class TrapBins(BinnedData):
    """The bins in the energy stiffness r^2 / 2.

    They lie along one axis, where the centre is an unknown, or they are rings or spherical shells
    about the centre. The density along one axis of any harmonic trap is that of a trap in 1-D.
    """

    def __init__(self, profile: Profile, dimension: int, particle: Mapping[str, Any]) -> None:
        assert profile.width is not None
        super().__init__(TRAP, profile, particle)
        self._dimension = dimension
        self.walls = (-math.inf if dimension == 1 else 0.0, math.inf)
        self.forces = ("stiffness", "center") if dimension == 1 else ("stiffness",)
        if dimension > 1 and profile.position[0] < 0:
            raise ValueError(
                f"in {dimension}-D the positions must be distances from the trap's centre, but one"
                f" is {profile.position[0]:g}; along one axis, give --trap-dim 1"
            )
        lower = profile.position - profile.width / 2
        upper = profile.position + profile.width / 2
        self._take_bins(profile, self._in_fluid(profile, lower, upper), lower, upper)

    @property
    def dimension(self) -> int:
        return self._dimension

    @property
    def fluid(self) -> Span:
        return self.walls

    @property
    def setting(self) -> str:
        where = "along one axis" if self.dimension == 1 else f"in {self.dimension}-D"
        return f"a harmonic trap {where}"

    @property
    def largest_eps(self) -> float:
        geometry = geometry_of_the_fields(self.propulsion, self.dimension)
        return largest_eps(geometry, has_potential=True)

    @property
    def is_cheap(self) -> bool:
        return moments.is_gaussian(self.propulsion)

    @property
    def _middle(self) -> float:
        return self.mean_of(self.position) if self.dimension == 1 else 0.0

    @property
    def span(self) -> float:
        """About the standard deviation of each coordinate."""
        squares = (self.position - self._middle) ** 2 + self.widths**2 / 12
        return max(math.sqrt(self.mean_of(squares) / self.dimension), 1e-4 * np.ptp(self.position))

    @property
    def length_range(self) -> Span:
        return self.span / 100, self.span * 100

    @property
    def trial_lengths(self) -> Array:
        return self.span * np.geomspace(0.3, 4, 4)

    def guessed_forces(self, eps: float, length: float) -> dict[str, float]:
        stiffness = moments.stiffness_for(self.propulsion, eps, length, self.span**2)
        guesses = {"stiffness": stiffness, "center": self._middle}
        return {name: guesses[name] for name in self.forces}

    def _panel_cuts(self) -> Array:
        return self._middle + self.span * np.linspace(-_WIDTHS_RESOLVED, _WIDTHS_RESOLVED, 161)

    def curve(
        self, eps: float, length: float, x: Array, *, rough: bool = False, **forces: float
    ) -> Array:
        """The density with the integral 1, in the data's unit of length."""
        propulsion = self.propulsion
        distance = np.abs(x - forces.get("center", 0.0))
        if moments.is_gaussian(propulsion) or not eps:
            # A position is then a sum of Gaussian steps, and so is Gaussian itself.
            variance = moments.trap_variance(propulsion, eps, length, forces["stiffness"])
            peak = (2 * math.pi * variance) ** (-self.dimension / 2)
            return np.asarray(peak * np.exp(-(distance**2) / (2 * variance)))
        stiffness = forces["stiffness"] * length**2
        density = _density(propulsion, eps, stiffness, self.dimension, rough)
        return np.asarray(density(distance / length) / length**self.dimension)


@lru_cache(maxsize=4)  # so that moving the centre takes no solve
def _density(
    propulsion: Propulsion, eps: float, stiffness: float, dimension: int, rough: bool
) -> Callable[[Array], Any]:
    """The trap's density as a function of the distance, all in units of lambda."""
    model = Trap(bare_activity(eps, propulsion), lambda r: stiffness * r**2 / 2, dimension)
    return model._solution.rough.evaluator(DENSITY) if rough else model.density


def checked_dimension(trap_dim: object, propulsion: Propulsion) -> int:
    """Refuses a trap in which that particle's density would not be round."""
    dimension = arguments.integer("trap_dim", trap_dim, 1, 3)
    if not propulsion.separates(dimension, 1):
        raise ValueError(
            f"{propulsion.noun} cannot be fitted in a trap in {dimension}-D; check --dim, or bin"
            " the positions along one --axis"
        )
    return dimension


def dimension_shown_by(profile: Profile, dim: int | None, has_center: bool) -> int:
    """The dimension of a profile's bins, where the user has not said it. It is never guessed."""
    if profile.shell_dimension == 3 and not profile.counts:
        # LAMMPS has spherical shells even in 2-D.
        return 2 if (profile.space_dimension or dim) == 2 else 3
    if profile.shell_dimension is not None:
        return profile.shell_dimension
    if profile.position[0] < 0 or has_center or dim == 1:
        return 1
    raise ValueError(
        "no position is negative; say with --trap-dim whether they lie along one axis"
        " (1), or are distances from the centre in 2-D (2) or in 3-D (3)"
    )
