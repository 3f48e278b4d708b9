"""A closed region of any shape."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from ..solve.shapes import library
from ..solve.shapes.boundary import MOST_PIECES
from ..solve.shapes.domain import Chamber
from ..support import arguments
from ..support.arguments import Number
from ..support.arrays import FloatArray
from ..support.naming import public
from .fields.plane import PlaneFields
from .frozen import assign
from .geojson import OutlineLike, outlines
from .meshed import Meshed
from .model import REQUIRED
from .outline import PIECES_OF_A_CURVE, Outline, Pair
from .particles import Activity
from .signatures import Reals

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.solution import ShapeSolution

_SMALLEST_EXTENT = 1e-2  # in lambda
_LARGEST_EXTENT = 1e4
_FINEST = 1e-5  # of the extent: the narrowest gap, and the shortest side
_WALL_SAMPLES = 401


@public
@dataclass(frozen=True, init=False, repr=False)
class Region(PlaneFields, Meshed):
    """The fluid inside `outline` and outside the `holes`. Densities are relative to the mean.

    It needs the extra `aoup[shapes]`. Wall 0 is the outline, and the holes are walls 1, 2, ...

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    outline : Outline, sequence of pairs, or a polygon with `__geo_interface__`
        The outer wall: in lambda, or in the particle's units. Such a polygon's own holes come
        first among the holes.
    holes : sequence of the same
        Obstacles, which touch neither the outline nor each other.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> cell = aoup.Region(0.5, aoup.Outline.ellipse(2, 1))
    >>> print(cell.density([0, 2, 3], 0).round(4))
    [0.9144 1.1958    nan]
    """

    activity: Activity
    outline: Outline
    holes: tuple[Outline, ...] = ()
    order: int | None = None
    tolerance: float | None = None

    scalars = ("forces", "torques")

    if TYPE_CHECKING:  # narrows the type that `Model` gives it

        @cached_property
        def _solution(self) -> ShapeSolution: ...

    @overload
    def __init__(
        self,
        activity: Activity,
        outline: OutlineLike,
        holes: Iterable[OutlineLike] | OutlineLike = (),
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        outline: OutlineLike,
        holes: Iterable[OutlineLike] | OutlineLike = (),
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        outline: OutlineLike = REQUIRED,
        holes: Iterable[OutlineLike] | OutlineLike = (),
        order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(
            activity, eps, outline=outline, holes=holes, order=order, tolerance=tolerance
        )

    def _set_up(self) -> None:
        self._set_activity_on_a_mesh()
        outline, *holes = outlines("outline", self.outline)
        for given in _each_hole(self.holes):
            name = f"hole {len(holes) + 1}"
            hole, *islands = outlines(name, given)
            if islands:
                raise ValueError(f"{name} has holes of its own, which no particle can reach")
            holes.append(hole)
        assign(self, outline=outline, holes=tuple(holes))
        fluid = _checked_fluid(self.walls, self.units.length)
        has_corners = [wall.kind == "polygon" for wall in self.walls]
        chamber = Chamber(fluid, has_corners, _are_concentric_circles(self.walls))
        self._set_domain(chamber, self._particle_dynamics)

    @property
    def walls(self) -> tuple[Outline, ...]:
        """The outline, and then the holes."""
        return (self.outline, *self.holes)

    def _solve(self, **settings: Any) -> ShapeSolution:
        from ..solve.shapes.meshing import mesh_of

        # The mesh lies about the region's middle, so that a distant region keeps its digits.
        (left, right), (bottom, top) = self.domain.extent(reach=0)
        middle = (left + right) / 2, (bottom + top) / 2
        rings = [
            wall.ring(number, middle, self.units.length) for number, wall in enumerate(self.walls)
        ]
        return self._solve_on(partial(mesh_of, rings), origin=complex(*middle), **settings)

    def _checked_wall(self, wall: object) -> int:
        return arguments.integer("wall", wall, 0, len(self.holes))

    def wall_density(
        self, distance: Reals | None = None, wall: int = 0
    ) -> tuple[FloatArray, FloatArray]:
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
        outline = self.walls[self._checked_wall(wall)]
        arguments.require_no_unit("distance", distance)
        if distance is None:
            along = np.linspace(0, outline.length, _WALL_SAMPLES)
        else:
            along = np.asarray(distance, float)
        x, y = outline.at(along)
        return along, self._evaluate("density", (x, y), out=None)

    @cached_property
    def _loads(self) -> dict[tuple[int, int], tuple[complex, float]]:
        """For each (wall, side): the force as x + iy, and its torque about the origin."""
        return self._solution.forces("the force")

    def _load(self, wall: int, side: int | None) -> tuple[complex, float]:
        """The force and the torque on one side of a wall, or on all of it."""
        wall = self._checked_wall(wall)
        outline = self.walls[wall]
        if side is not None:
            if outline.kind != "polygon":
                raise ValueError(f"wall {wall} is smooth, and so has no sides")
            side = arguments.integer("side", side, 0, len(outline.points) - 1)
            return self._loads[wall, side]
        loads = [load for (number, _), load in self._loads.items() if number == wall]
        total_force = sum(force for force, _ in loads)
        total_torque = sum(torque for _, torque in loads)
        return complex(total_force), float(total_torque)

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
        force, _ = self._load(wall, side)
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
        force, torque = self._load(wall, side)
        x, y = [arguments.real("about", coordinate) for coordinate in about]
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
        columns = {}
        for wall, (along_x, along_y) in enumerate(self.forces):
            columns[f"force_{wall}_x"] = along_x
            columns[f"force_{wall}_y"] = along_y
        return columns


def _each_hole(holes: Any) -> Iterable[Any]:
    """A single hole may be given without a list around it."""
    if isinstance(holes, Outline | dict) or hasattr(holes, "__geo_interface__"):
        return [holes]
    if not np.iterable(holes):
        raise TypeError(f"holes must be a sequence of outlines, got {holes!r}")
    return holes


def _are_concentric_circles(walls: Sequence[Outline]) -> bool:
    if any(wall.kind != "ellipse" for wall in walls):
        return False
    centres = {wall.points[0] for wall in walls}
    semi_axes = [wall.points[1] for wall in walls]
    return len(centres) == 1 and all(a == b for a, b in semi_axes)


def _checked_fluid(walls: Sequence[Outline], length: float) -> Any:
    """The fluid as a Shapely polygon, if it can be meshed. `length` is lambda."""
    shapely = library("shapely")
    pieces = sum(
        len(wall.points) if wall.kind == "polygon" else PIECES_OF_A_CURVE for wall in walls
    )
    if pieces > MOST_PIECES:
        raise ValueError(
            f"the mesh would pass its limit of {MOST_PIECES} pieces of wall, with {pieces}: use"
            " fewer corners or holes, or Outline.curve for a smooth wall"
        )
    polygons = [wall.polygon_of() for wall in walls]
    outer, *holes = polygons
    left, bottom, right, top = outer.bounds
    extent = float(max(right - left, top - bottom))
    arguments.bounded(
        "the outline's extent", extent, _SMALLEST_EXTENT * length, _LARGEST_EXTENT * length
    )
    finest = _FINEST * extent
    _require_apart(outer, holes, finest)
    for number, (wall, polygon) in enumerate(zip(walls, polygons, strict=True)):
        shortest = shapely.minimum_clearance(polygon) if wall.kind == "polygon" else wall.length
        if shortest < finest:
            raise ValueError(
                f"wall {number} has a side or a gap shorter than {finest:.2g}, as when a point is"
                " nearly repeated"
            )
    return shapely.Polygon(outer.exterior, [hole.exterior for hole in holes])


def _require_apart(outer: Any, holes: Sequence[Any], gap: float) -> None:
    """The holes must lie within `outer`, and keep that gap from it and from each other."""
    for number, hole in enumerate(holes, 1):
        if not outer.contains(hole):
            fault = "leaves" if outer.intersects(hole) else "lies outside"
            raise ValueError(f"hole {number} {fault} the region")
        if outer.exterior.distance(hole) < gap:
            raise ValueError(f"hole {number} touches the outline, or is within {gap:.2g} of it")
    for (i, first), (k, second) in combinations(enumerate(holes, 1), 2):
        if first.distance(second) < gap:
            raise ValueError(f"holes {i} and {k} overlap or touch, or are within {gap:.2g}")
