"""A closed region of any shape."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, overload

from ..solve.shapes import library
from ..solve.shapes.domain import Chamber
from ..support.arguments import Number
from ..support.naming import public
from .frozen import assign
from .geojson import OutlineLike, outlines
from .holes import (
    FINEST,
    are_concentric_circles,
    checked_extent,
    extent_of,
    hole_outlines,
    require_apart,
    require_few_pieces,
    require_no_short_side,
)
from .model import REQUIRED
from .outline import Outline
from .particles import Activity
from .shape import ShapeModel

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.solution import ShapeSolution


@public
@dataclass(frozen=True, init=False, repr=False)
class Region(ShapeModel):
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
        holes += hole_outlines(self.holes, first_number=len(holes) + 1)
        assign(self, outline=outline, holes=tuple(holes))
        fluid = _checked_fluid(self.walls, self.units.length)
        has_corners = [wall.kind == "polygon" for wall in self.walls]
        chamber = Chamber(fluid, has_corners, are_concentric_circles(self.walls))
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


def _checked_fluid(walls: Sequence[Outline], length: float) -> Any:
    """The fluid as a Shapely polygon, if it can be meshed. `length` is lambda."""
    require_few_pieces(walls)
    outer, *holes = [wall.polygon_of() for wall in walls]
    finest = FINEST * checked_extent("the outline's extent", extent_of([outer]), length)
    _require_within(outer, holes, finest)
    require_apart(holes, finest, first_number=1)
    require_no_short_side(walls, finest)
    return library("shapely").Polygon(outer.exterior, [hole.exterior for hole in holes])


def _require_within(outer: Any, holes: Sequence[Any], gap: float) -> None:
    """The holes must lie within `outer`, and keep that gap from it."""
    for number, hole in enumerate(holes, 1):
        if not outer.contains(hole):
            fault = "leaves" if outer.intersects(hole) else "lies outside"
            raise ValueError(f"hole {number} {fault} the region")
        if outer.exterior.distance(hole) < gap:
            raise ValueError(f"hole {number} touches the outline, or is within {gap:.2g} of it")
