"""A closed region of any shape."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations
from typing import TYPE_CHECKING, Any

import numpy as np

from ..solve.shapes import library
from ..solve.shapes.boundary import MOST_PIECES
from ..solve.shapes.domain import Chamber
from ..support import arguments
from ..support.arrays import Array
from .meshed import Meshed
from .outline import Outline, Pair, outlines
from .particles import Activity
from .publishing import public_model

if TYPE_CHECKING:
    from ..solve.shapes.solution import ShapeSolution

_EXTENTS = (1e-2, 1e4)  # in lambda
_FINEST = 1e-5  # of the extent: the narrowest gap, and the shortest side


@public_model
@dataclass(frozen=True)
class Region(Meshed):
    """The fluid inside `outline` and outside the `holes`. Densities are relative to the mean.

    It needs the extra `aoup[shapes]`. Wall 0 is the outline, and the holes are walls 1, 2, ...

    Parameters
    ----------
    {activity}
    outline : Outline, sequence of pairs, or a polygon with `__geo_interface__`
        The outer wall: {length} Such a polygon's own holes come first among the holes.
    holes : sequence of the same
        Obstacles, which touch neither the outline nor each other.
    {order}

    Examples
    --------
    >>> cell = aoup.Region(0.5, aoup.Outline.ellipse(2, 1))
    >>> print(cell.density([0, 2, 3], 0).round(4))
    [0.9144 1.1958    nan]
    """

    activity: Activity
    outline: Outline
    holes: Sequence[Outline] = ()
    order: int | None = None

    coordinates, propulsions = ("x", "y"), ("eta_x", "eta_y")
    scalars = ("forces", "torques")
    _remedy = "; use order=None"

    if TYPE_CHECKING:

        @property
        def _solution(self) -> ShapeSolution: ...

    def _describe(self) -> None:
        self._begin_meshed()
        first, *holes = outlines("outline", self.outline)
        lone = isinstance(self.holes, Outline | dict) or hasattr(self.holes, "__geo_interface__")
        if not lone and not np.iterable(self.holes):
            raise TypeError(f"holes must be a sequence of outlines, got {self.holes!r}")
        for given in [self.holes] if lone else self.holes:
            hole, *islands = outlines(f"hole {len(holes) + 1}", given)
            if islands:
                raise ValueError(
                    f"hole {len(holes) + 1} has holes of its own, which no particle can reach"
                )
            holes.append(hole)
        self._set(outline=first, holes=tuple(holes))
        chamber = Chamber(self._checked_fluid(), self._corners, self._is_circular)
        self._inhabit(chamber, self._dynamics)

    @property
    def walls(self) -> tuple[Outline, ...]:
        """The outline, and then the holes."""
        return (self.outline, *self.holes)

    @property
    def _corners(self) -> list[bool]:
        return [wall.kind == "polygon" for wall in self.walls]

    @property
    def _is_circular(self) -> bool:
        """Whether every wall is a circle about one centre."""
        if any(wall.kind != "ellipse" for wall in self.walls):
            return False
        centres, semi_axes = zip(*(wall.points for wall in self.walls), strict=True)
        return len(set(centres)) == 1 and all(a == b for a, b in semi_axes)

    def _checked_fluid(self) -> Any:
        """As a Shapely polygon."""
        shapely = library("shapely")
        sides = sum(len(own.points) if own.kind == "polygon" else 16 for own in self.walls)
        if sides > MOST_PIECES:
            raise ValueError(
                f"the mesh would pass its limit of {MOST_PIECES} pieces of wall, with {sides}: use"
                " fewer corners or holes, or Outline.curve for a smooth wall"
            )
        outer, *holes = (wall.polygon_of() for wall in self.walls)
        extent = float(np.ptp(np.reshape(outer.bounds, (2, 2)), axis=0).max())
        arguments.bounded(
            "the outline's extent", extent, *(own * self.units.length for own in _EXTENTS)
        )
        finest = _FINEST * extent
        for k, hole in enumerate(holes, 1):
            if not outer.contains(hole):
                raise ValueError(
                    f"hole {k} {'leaves' if outer.intersects(hole) else 'lies outside'} the region"
                )
            if outer.exterior.distance(hole) < finest:
                raise ValueError(f"hole {k} touches the outline, or is within {finest:.2g} of it")
        for (i, first), (k, second) in combinations(enumerate(holes, 1), 2):
            if first.distance(second) < finest:
                raise ValueError(f"holes {i} and {k} overlap or touch, or are within {finest:.2g}")
        for k, (wall, own) in enumerate(zip(self.walls, (outer, *holes), strict=True)):
            if (shapely.minimum_clearance(own) if wall.kind == "polygon" else wall.length) < finest:
                raise ValueError(
                    f"wall {k} has a side or a gap shorter than {finest:.2g}, as when a point is"
                    " nearly repeated"
                )
        return shapely.Polygon(outer.exterior, [hole.exterior for hole in holes])

    def _solve(self, **settings: Any) -> "ShapeSolution":
        from ..solve.shapes.meshing import mesh_of

        x, y = (sum(span) / 2 for span in self.domain.extent(0))
        rings = [wall.ring(k, (x, y), self.units.length) for k, wall in enumerate(self.walls)]
        return self._solve_on(partial(mesh_of, rings), origin=complex(x, y), **settings)

    def _wall(self, wall: object) -> int:
        return arguments.integer("wall", wall, 0, len(self.holes))

    def wall_density(self, distance: Any = None, wall: int = 0) -> tuple[Array, Array]:
        """The density along a wall. Times k_B T it is the pressure there.

        Parameters
        ----------
        distance : array_like, optional
            Along the wall, as for `Outline.at`. The default is 401 even steps once around.
        wall : int
            0 for the outline, or a hole's number.

        Returns
        -------
        distance, density : ndarray
        """
        outline = self.walls[self._wall(wall)]
        arguments.require_no_unit("distance", distance)
        along = (
            np.linspace(0, outline.length, 401) if distance is None else np.asarray(distance, float)
        )
        return along, self.density(*outline.at(along))

    @cached_property
    def _loads(self) -> dict[tuple[int, int], tuple[complex, float]]:
        return self._solution.forces("the force")

    def _load(self, wall: int, side: int | None) -> tuple[complex, float]:
        outline = self.walls[wall := self._wall(wall)]
        if side is not None:
            if outline.kind != "polygon":
                raise ValueError(f"wall {wall} is smooth, and so has no sides")
            return self._loads[wall, arguments.integer("side", side, 0, len(outline.points) - 1)]
        forces, torques = zip(
            *(load for key, load in self._loads.items() if key[0] == wall), strict=True
        )
        return complex(sum(forces)), float(sum(torques))

    def force(self, wall: int = 0, side: int | None = None) -> Pair:
        """The particles' force on a wall, per mean density: in k_B T lambda, given eps.

        Parameters
        ----------
        wall : int
            0 for the outline, or a hole's number.
        side : int, optional
            Of a polygon: only that from this point to the next.

        Returns
        -------
        pair of float
        """
        force = self._load(wall, side)[0]
        return float(force.real), float(force.imag)

    def torque(self, wall: int = 0, side: int | None = None, about: Pair = (0, 0)) -> float:
        """The anticlockwise torque on a wall, per mean density: in k_B T lambda^2, given eps.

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
        (force, torque), (x, y) = (
            self._load(wall, side),
            (arguments.real("about", own) for own in about),
        )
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
        if name == "torques":
            return {f"torque_{k}": own for k, own in enumerate(self.torques)}
        return {
            f"force_{k}_{x}": own
            for k, pair in enumerate(self.forces)
            for x, own in zip("xy", pair, strict=True)
        }
