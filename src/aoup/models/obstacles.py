"""Obstacles of any shape, in an open bath or repeated on a lattice."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, cast, overload

import numpy as np

from ..solve.shapes.hole_domains import Lattice, OpenBath, moved
from ..support import arguments
from ..support.arguments import Number
from ..support.arrays import FloatArray
from ..support.errors import UndefinedError
from ..support.naming import public
from .frozen import assign
from .geojson import OutlineLike
from .holes import (
    FINEST,
    MOST_ELONGATED,
    are_concentric_circles,
    checked_extent,
    close_pairs,
    extent_of,
    hole_outlines,
    middle_of,
    require_apart,
    require_few_pieces,
    require_no_short_side,
)
from .model import REQUIRED
from .outline import Outline, Pair
from .particles import Activity
from .shape import TRANSPORT_SCALARS, ShapeModel

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.solution import ShapeSolution

_MOST_CELLS_SPANNED = 4  # by one hole, along either axis


@public
@dataclass(frozen=True, init=False, repr=False)
class Obstacles(ShapeModel):
    """The fluid around `holes`: an open bath, or with a `cell` a lattice that repeats them.

    Densities are relative to that far away in a bath, and to the fluid's mean on a lattice. It
    needs the extra `aoup[shapes]`. The holes are walls 0, 1, ...

    Parameters
    ----------
    activity, eps : float, Fraction, str, Particle or Swimmer
        Give one of the two. With a bare eps everything is dimensionless: lengths are in
        lambda = sqrt(2 D tau), and the propulsion in sigma. A particle sets its own units.
    holes : sequence of Outline, of sequences of pairs, or of polygons with `__geo_interface__`
        The obstacles, which do not touch: in lambda, or in the particle's units.
    cell : pair of float, optional
        The lattice's periods along x and y. One cell is centred on the origin. A hole may straddle
        its edge, but may touch no hole of another cell.
    order : int, optional
        Give the Taylor polynomial through eps**order. The default is the steady state itself.
    tolerance : float, optional
        Of the density at this order, relative to max(1, |value|): from 1e-8 to 0.1. A mesh is made
        to suit it, so a looser one is quicker. The default is 1e-6 up to eps = 1.

    Examples
    --------
    >>> post = aoup.Obstacles(0.5, [aoup.Outline.circle(1)], order=2, tolerance=1e-3)
    >>> print(post.density([0, 1, 100], 0).round(2))
    [ nan 1.13 1.  ]
    """

    activity: Activity
    holes: tuple[Outline, ...]
    cell: Pair | None = None
    order: int | None = None
    tolerance: float | None = None

    @overload
    def __init__(
        self,
        activity: Activity,
        holes: Iterable[OutlineLike] | OutlineLike,
        cell: Iterable[Number] | None = None,
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    @overload
    def __init__(
        self,
        *,
        eps: Activity,
        holes: Iterable[OutlineLike] | OutlineLike,
        cell: Iterable[Number] | None = None,
        order: int | None = None,
        tolerance: Number | None = None,
    ) -> None: ...
    def __init__(
        self,
        activity: Activity = REQUIRED,
        holes: Iterable[OutlineLike] | OutlineLike = REQUIRED,
        cell: Iterable[Number] | None = None,
        order: int | None = None,
        tolerance: Number | None = None,
        *,
        eps: Activity | None = None,
    ) -> None:
        self._initialize(activity, eps, holes=holes, cell=cell, order=order, tolerance=tolerance)

    def _set_up(self) -> None:
        self._set_activity_on_a_mesh()
        assign(self, holes=tuple(hole_outlines(self.holes, first_number=0)))
        if not self.holes:
            raise ValueError("holes must hold at least one outline")
        require_few_pieces(self.holes)
        polygons = [hole.polygon_of() for hole in self.holes]
        has_corners = [hole.kind == "polygon" for hole in self.holes]
        domain: OpenBath | Lattice
        if self.cell is None:
            extent = checked_extent("the holes' extent", extent_of(polygons), self.units.length)
            require_apart(polygons, FINEST * extent, first_number=0)
            domain = OpenBath(polygons, has_corners, are_concentric_circles(self.holes))
        else:
            cell = _checked_cell(self.cell, self.units.length)
            assign(self, cell=cell, scalars=ShapeModel.scalars + TRANSPORT_SCALARS)
            extent = max(cell)
            require_apart(polygons, FINEST * extent, first_number=0)
            _require_apart_from_images(polygons, cell, FINEST * extent)
            domain = Lattice(polygons, has_corners, cell)
        require_no_short_side(self.holes, FINEST * extent)
        self._set_domain(domain, self._particle_dynamics)

    @property
    def walls(self) -> tuple[Outline, ...]:
        """The holes."""
        return self.holes

    def _solve(self, **settings: Any) -> ShapeSolution:
        length = self.units.length
        origin = self._mesh_origin()
        rings = [
            hole.ring(number, origin, length, is_hole=True)
            for number, hole in enumerate(self.holes)
        ]
        if self.cell is None:
            from ..solve.shapes.bath import open_bath

            mesh = partial(open_bath, rings)
        else:
            from ..solve.shapes.periodic import lattice

            a, b = self.cell
            mesh = partial(lattice, rings, (a / length, b / length))
        return self._solve_on(mesh, origin=complex(*origin), **settings)

    def _mesh_origin(self) -> Pair:
        """Near the holes, so that distant ones keep their digits. On a lattice, a cell's middle."""
        x, y = middle_of([hole.polygon_of() for hole in self.holes])
        if self.cell is None:
            return x, y
        a, b = self.cell
        return a * round(x / a), b * round(y / b)

    def _require_a_lattice(self, name: str) -> None:
        if self.cell is None:
            raise UndefinedError(
                f"{name} is for a lattice: give a cell. In an open bath the particles do not drift"
                " on average, and diffuse as if they were free"
            )

    @cached_property
    def net_current(self) -> Pair:
        """On a lattice, the particles' mean velocity along x and y: in D / lambda, given eps."""
        self._require_a_lattice("net_current")
        along_x, along_y = cast(Pair, self._solution.net_current)
        return float(along_x), float(along_y)

    @cached_property
    def effective_diffusivity(self) -> FloatArray:
        """On a lattice, the 2 x 2 covariance of the position over twice the time, at long times.

        It is in D, given eps. A free particle has 1 + eps^2 on the diagonal.
        """
        self._require_a_lattice("effective_diffusivity")
        tensor = np.array(self._solution.effective_diffusivity, float)
        tensor.flags.writeable = False  # It is kept, and every caller gets the same array.
        return tensor

    def scalar(self, name: str) -> Any:
        """One of `scalars`, by its name."""
        if name in TRANSPORT_SCALARS:
            self._require_a_lattice(name)
        return super().scalar(name)

    def scalar_columns(self, name: str) -> dict[str, float]:
        """One of `scalars`, as the columns of a table."""
        if name != "effective_diffusivity":
            return super().scalar_columns(name)
        (xx, xy), (_, yy) = self.effective_diffusivity.tolist()  # It is symmetric.
        return {f"{name}_xx": xx, f"{name}_xy": xy, f"{name}_yy": yy}


def _checked_cell(cell: object, length: float) -> Pair:
    """The two periods as floats. `length` is lambda."""
    allowed = f"cell must be the two periods (a, b), or None, got {arguments.shown(cell)}"
    if isinstance(cell, str) or not isinstance(cell, Iterable):
        raise TypeError(allowed)
    periods = [checked_extent("each period of the cell", period, length) for period in cell]
    if len(periods) != 2:
        raise ValueError(allowed)
    if max(periods) > MOST_ELONGATED * min(periods):
        raise ValueError(
            f"one period of the cell may be {MOST_ELONGATED} times the other, got {periods[0]:g}"
            f" and {periods[1]:g}"
        )
    return periods[0], periods[1]


def _require_apart_from_images(holes: Sequence[Any], cell: Pair, gap: float) -> None:
    """No hole may come within `gap` of a hole of another cell."""
    a, b = cell
    central = []  # each hole's image in the central cell
    spanned = []
    for hole in holes:
        x, y = middle_of([hole])
        central.append(moved(hole, -a * round(x / a), -b * round(y / b)))
        left, bottom, right, top = hole.bounds
        spanned.append(max((right - left) / a, (top - bottom) / b))
    reach = math.ceil(min(max(spanned), _MOST_CELLS_SPANNED)) + 1
    # Half of the shifts will do, since the others give the same pairs in the opposite order.
    for i in range(reach + 1):
        for k in range(-reach if i else 0, reach + 1):
            images = [moved(hole, i * a, k * b) for hole in central]
            for first, second in close_pairs(central, images, gap):
                if first != second or i or k:
                    other = "its own image" if first == second else f"an image of hole {second}"
                    raise ValueError(
                        f"hole {first} overlaps or touches {other} in another cell, or is within"
                        f" {gap:.2g} of it"
                    )
    if max(spanned) > _MOST_CELLS_SPANNED:
        raise ValueError(
            f"hole {np.argmax(spanned)} spans {max(spanned):.3g} cells, and the limit is"
            f" {_MOST_CELLS_SPANNED}"
        )
