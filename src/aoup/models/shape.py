"""What the shapes of a user's own share: the density along their walls, and the loads on them."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Protocol

import numpy as np

from ..support import arguments
from ..support.arrays import FloatArray
from .fields.plane import PlaneFields
from .meshed import Meshed
from .outline import Outline, Pair, checked_pair
from .signatures import Reals

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.solution import ShapeSolution

TRANSPORT_SCALARS = ("net_current", "effective_diffusivity")  # of a periodic shape
_WALL_SAMPLES = 401


class WallLine(Protocol):
    """The line of a wall: a closed `Outline`, or one period of a channel's wall."""

    @property
    def length(self) -> float: ...

    def at(self, distance: Reals) -> FloatArray: ...


class ShapeModel(PlaneFields, Meshed):
    """A fluid among numbered walls, each of which feels a force and a torque."""

    scalars: tuple[str, ...] = ("forces", "torques")

    if TYPE_CHECKING:  # narrows the type that `Model` gives it

        @cached_property
        def _solution(self) -> ShapeSolution: ...

    @property
    @abstractmethod
    def walls(self) -> Sequence[WallLine]:
        """The walls, in the order of their numbers."""

    def _checked_wall(self, wall: object) -> int:
        return arguments.integer("wall", wall, 0, len(self.walls) - 1)

    def wall_density(
        self, distance: Reals | None = None, wall: int = 0
    ) -> tuple[FloatArray, FloatArray]:
        """The density along a wall. Times k_B T it is the pressure there.

        Parameters
        ----------
        distance : array_like, optional
            Along the wall, as for `Outline.at`; in a channel, from x = 0. The default is 401 even
            steps once around, or over one period.
        wall : int
            Its number in `walls`.

        Returns
        -------
        distance, density : ndarray
        """
        line = self.walls[self._checked_wall(wall)]
        arguments.require_no_unit("distance", distance)
        if distance is None:
            along = np.linspace(0, line.length, _WALL_SAMPLES)
        else:
            along = np.asarray(distance, float)
        x, y = line.at(along)
        return along, self._evaluate("density", (x, y), out=None)

    @cached_property
    def _loads(self) -> dict[tuple[int, int], tuple[complex, float]]:
        """For each (wall, side): the force as x + iy, and its torque about the origin."""
        return self._solution.forces("the force")

    def _load(self, wall: int, side: int | None) -> tuple[complex, float]:
        """The force and the torque on one side of a wall, or on all of it."""
        wall = self._checked_wall(wall)
        line = self.walls[wall]
        if side is not None:
            if not (isinstance(line, Outline) and line.kind == "polygon"):
                raise ValueError(f"wall {wall} is smooth, and so has no sides")
            side = arguments.integer("side", side, 0, len(line.points) - 1)
            return self._loads[wall, side]
        loads = [load for (number, _), load in self._loads.items() if number == wall]
        total_force = sum(force for force, _ in loads)
        total_torque = sum(torque for _, torque in loads)
        return complex(total_force), float(total_torque)

    def force(self, wall: int = 0, side: int | None = None) -> Pair:
        """The particles' force on a wall, per reference density: in k_B T lambda, given eps.

        Parameters
        ----------
        wall : int
            Its number in `walls`.
        side : int, optional
            Of a polygon: only that from this point to the next.

        Returns
        -------
        pair of float
        """
        force, _ = self._load(wall, side)
        return float(force.real), float(force.imag)

    def torque(self, wall: int = 0, side: int | None = None, about: Pair = (0, 0)) -> float:
        """The anticlockwise torque on a wall, per reference density: in k_B T lambda^2, given eps.

        Parameters
        ----------
        wall, side
            As for `force`.
        about : pair
            The pivot.

        Returns
        -------
        float
        """
        x, y = checked_pair("about", about)
        force, torque = self._load(wall, side)
        return float(torque - x * force.imag + y * force.real)

    @property
    def forces(self) -> tuple[Pair, ...]:
        """`force` for each wall."""
        return tuple(map(self.force, range(len(self.walls))))

    @property
    def torques(self) -> tuple[float, ...]:
        """`torque` for each wall."""
        return tuple(map(self.torque, range(len(self.walls))))

    def scalar_columns(self, name: str) -> dict[str, float]:
        """One of `scalars`, as the columns of a table."""
        if name == "torques":
            return {f"torque_{wall}": torque for wall, torque in enumerate(self.torques)}
        if name != "forces":
            return super().scalar_columns(name)
        columns = {}
        for wall, (along_x, along_y) in enumerate(self.forces):
            columns[f"force_{wall}_x"] = along_x
            columns[f"force_{wall}_y"] = along_y
        return columns
