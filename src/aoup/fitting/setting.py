"""Where a profile was measured: the geometry, its walls, and the forces in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..files.profile import Profile
from ..files.reading import PathLike
from ..models.potential import Potential, require_potential
from ..physics.propulsion import Propulsion
from ..support import arguments
from .binned import BinnedData
from .bins import Bins, description_of
from .loading import load
from .trap import TRAP, TrapBins, checked_dimension, dimension_shown_by

_FIT = "fit"  # in place of a force's value


@dataclass(frozen=True)
class Setting:
    """These arguments of `aoup.fit`, as the user gave them. Making one checks them."""

    geometry: str
    propulsion: Propulsion
    walls: Any = None
    potential: Potential | None = None
    gravity: Any = None
    stiffness: Any = None
    trap_dim: int | None = None
    center: Any = None

    def __post_init__(self) -> None:
        if self.geometry == TRAP:
            self._refuse(["walls", "potential", "gravity"], "does not apply to a trap")
            self._held_stiffness()
            if self.trap_dim is not None:
                checked_dimension(self.trap_dim, self.propulsion)
            return
        self._refuse(["stiffness", "trap_dim"], f"is for a trap, and not for {self.geometry}")
        if self._dimension_at_walls > 1:
            self._refuse(["gravity"], f"is for a wall or two walls, and not for {self.geometry}")
        if self.potential is not None:
            require_potential(self.potential)
        self._held_gravity()

    def _refuse(self, names: list[str], reason: str) -> None:
        for name in names:
            if getattr(self, name) is not None:
                raise ValueError(f"{name} {reason}")

    @property
    def _dimension_at_walls(self) -> int:
        """The geometry's dimension.

        Asking for it refuses a particle that the geometry does not take.
        """
        return description_of(self.geometry).moved_by(self.propulsion).dimension

    def _held_gravity(self) -> float | None:
        weight = _number_unless_fitted("gravity", self.gravity)
        if weight is not None and weight < 0 and self.geometry == "wall":
            raise ValueError(
                f"gravity = {weight:g} lifts the particles off the only wall, so there is no steady"
                " state: give the weight with which it pulls them towards that wall"
            )
        return weight

    def _held_stiffness(self) -> float | None:
        stiffness = _number_unless_fitted("stiffness", self.stiffness)
        return None if stiffness is None else arguments.positive("stiffness", stiffness)

    @property
    def has_gravity(self) -> bool:
        """Whether there is a weight. One that is held at 0 is none."""
        return self.gravity is not None and self._held_gravity() != 0

    @property
    def may_hold_its_center(self) -> bool:
        """Whether `center` is a trap's along one axis, and so a parameter.

        Any other is for binning.
        """
        return self.geometry == TRAP and np.size(self.center) == 1

    def load(self, path: PathLike | Sequence[PathLike], options: Mapping[str, Any]) -> Profile:
        """A file's profile. `options` say how to read it."""
        if self.center is not None:
            options = {**options, "center": self.center}
        return load(
            path,
            self.geometry,
            self.walls,
            options,
            has_gravity=self.has_gravity,
            trap_dim=self.trap_dim,
        )

    def dimension_of(self, profile: Profile, dim: int | None) -> int:
        """The dimension of the bins: 1 for slabs, 2 for rings, and 3 for spherical shells."""
        if self.geometry != TRAP:
            return self._dimension_at_walls
        has_center = self.center is not None and self.may_hold_its_center
        dimension = self.trap_dim or dimension_shown_by(profile, dim, has_center)
        if has_center and dimension > 1:
            raise ValueError(
                f"in {dimension}-D a profile holds distances from the centre, so leave out center"
            )
        return checked_dimension(dimension, self.propulsion)

    def bins(self, profile: Profile, dimension: int) -> BinnedData:
        particle = self.propulsion.keywords
        if self.geometry == TRAP:
            return TrapBins(profile, dimension, particle)
        return Bins(self.geometry, profile, self.walls, particle, self.potential, self.has_gravity)

    def held_forces(self, bins: BinnedData) -> dict[str, float]:
        """The values of those of the bins' `forces` that are not to be fitted."""
        values = {"gravity": self._held_gravity(), "stiffness": self._held_stiffness()}
        if "center" in bins.forces and self.center is not None:
            (center,) = np.ravel(np.asarray(self.center, object))
            values["center"] = arguments.real("center", center)
        return {name: value for name in bins.forces if (value := values.get(name)) is not None}


def _number_unless_fitted(name: str, value: object) -> float | None:
    if value is None or (isinstance(value, str) and value.strip().lower() == _FIT):
        return None
    try:
        return arguments.real(name, value)
    except ValueError:
        raise ValueError(
            f"{name} must be a finite number or '{_FIT}', got {arguments.shown(value)}"
        ) from None
