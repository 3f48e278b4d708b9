"""Closed lines in the plane, for a shape's walls.

Every outline is a path whose parameter runs from 0 to 1: straight sides, a periodic spline, or an
ellipse. Lengths along it come from a fine polygon on that path.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..solve.shapes import library
from ..solve.shapes.boundary import Path, Piece, Ring
from ..support import arguments
from ..support.arrays import Array, FloatArray
from ..support.naming import public
from .frozen import assign
from .signatures import Reals

MAX_POINTS = 10_000
Pair = tuple[float, float]
_FINE = 2048  # samples of a curve, at least, in the polygon that stands for it
PIECES_OF_A_CURVE = 16  # for the solver: of an ellipse, or of a curve with many points
_MOST_KNOTS_AS_CUTS = 40
_LARGEST = 1e100
_SMALLEST = 1e-100


def checked_pair(name: str, value: Any) -> Pair:
    if isinstance(value, str) or np.shape(value) != (2,):
        raise TypeError(f"{name} must be a pair (x, y), got {value!r}")
    x, y = value
    return arguments.real(name, x), arguments.real(name, y)


def _checked_length(name: str, value: object) -> float:
    return float(arguments.bounded(name, value, _SMALLEST, _LARGEST))


def _as_array(given: Any) -> Array:
    """Points as [point, axis]."""
    arguments.require_no_unit("points", given)
    try:
        rows = given if hasattr(given, "shape") else list(given)
        array: Array = np.ma.filled(np.ma.asarray(rows, float), np.nan)
    except (TypeError, ValueError):
        array = np.zeros(0)  # which is refused next
    if array.ndim != 2 or array.shape[1] != 2:
        raise TypeError("points must be a sequence of pairs (x, y), with one row for each")
    return array


def _rounding(points: Array) -> float:
    """The distance within which two of these points count as one."""
    return float(1e-12 * np.ptp(points, axis=0).max())


def _chords(points: ArrayLike) -> Array:
    """The distance from each point to the next."""
    return np.asarray(np.hypot(*np.diff(points, axis=0).T))


def without_doubled_points(given: Any) -> Array:
    """Drops each point that repeats the one before it, as a double click in a drawing leaves."""
    points = _as_array(given)
    if len(points) < 2 or not (np.abs(points) < _LARGEST).all():
        return points  # for `Outline` to refuse
    has_moved = _chords(points) > _rounding(points)
    return np.asarray(points[np.r_[True, has_moved]])


def _checked_points(given: Any) -> tuple[Pair, ...]:
    """Distinct points, without a last one that only closes the line."""
    array = _as_array(given)
    if len(array) > MAX_POINTS:
        raise ValueError(f"an outline may have at most {MAX_POINTS} points, got {len(array)}")
    is_finite = (np.abs(array) < _LARGEST).all(axis=1)
    if not is_finite.all():
        raise ValueError(
            f"point {is_finite.argmin()} of the outline is not a finite number below 1e100"
        )
    # A line from 0 to 2 pi closes only up to a rounding.
    if len(array) > 1 and math.dist(array[0], array[-1]) <= _rounding(array):
        array = array[:-1]
    index_of: dict[Pair, int] = {}
    for index, (x, y) in enumerate(array.tolist()):
        if (x, y) in index_of:
            raise ValueError(
                f"the outline repeats ({x:g}, {y:g}), as its points {index_of[x, y]} and {index}"
            )
        index_of[x, y] = index
    if len(index_of) < 3:
        raise ValueError(f"an outline needs at least 3 points, got {len(index_of)}")
    return tuple(index_of)


def _checked_ellipse(given: Any) -> tuple[Pair, Pair]:
    """Its centre, and its semi-axes."""
    center, (a, b) = given
    semi_axes = _checked_length("a semi-axis", a), _checked_length("a semi-axis", b)
    return checked_pair("center", center), semi_axes


@public
@dataclass(frozen=True, init=False, repr=False)
class Outline:
    """A closed line that does not cross itself. Make one with a constructor below.

    Lengths are in lambda, or in the units of the particle that it is used with.

    Parameters
    ----------
    kind : {"polygon", "curve", "ellipse"}
        What `points` describe.
    points : sequence of pairs
        The corners, the points of the curve, or an ellipse's centre and semi-axes.

    Examples
    --------
    >>> aoup.Outline.polygon([(0, 0), (4, 0), (0, 3)]).length
    12.0
    """

    kind: str
    points: tuple[Pair, ...]

    def __init__(self, kind: str, points: ArrayLike) -> None:
        if kind == "ellipse":
            assign(self, kind=kind, points=_checked_ellipse(points))
        elif kind in ("polygon", "curve"):
            assign(self, kind=kind, points=_checked_points(points))
            self._require_no_crossing()
        else:
            raise ValueError(f"kind must be polygon, curve or ellipse, got {kind!r}")

    def _require_no_crossing(self) -> None:
        polygon = self.polygon_of()
        if not polygon.is_valid:
            reason = library("shapely").is_valid_reason(polygon)  # as "Self-intersection[1 2]"
            coordinates = reason.partition("[")[2].rstrip("]").split()
            place = ", ".join(f"{float(coordinate):.6g}" for coordinate in coordinates)
            raise ValueError(f"the {self.kind} crosses or touches itself at ({place})")

    def __repr__(self) -> str:
        if self.kind == "ellipse":
            center, (a, b) = self.points
            shift = f", center={center}" if any(center) else ""
            return f"Outline.ellipse({a}, {b}{shift})"
        if len(self.points) > 4 or len(str(self.points)) > 80:
            return f"<Outline: a {self.kind} of {len(self.points)} points>"
        return f"Outline.{self.kind}({list(self.points)})"

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.kind, self.points)

    @classmethod
    def polygon(cls, points: ArrayLike) -> "Outline":
        """Straight sides. Side k runs from point k to the next.

        Parameters
        ----------
        points : sequence of pairs
            In either direction. The first may be repeated at the end.

        Examples
        --------
        >>> len(aoup.Outline.polygon([(0, 0), (0, 1), (1, 0), (0, 0)]).points)
        3
        """
        return cls("polygon", points)

    @classmethod
    def curve(cls, points: ArrayLike) -> "Outline":
        """A smooth line through the points: a periodic quintic spline in the chords' length.

        Parameters
        ----------
        points : sequence of pairs
            In either direction. The first may be repeated at the end.

        Examples
        --------
        >>> print(f"{aoup.Outline.curve([(1, 0), (0, 1), (-1, 0), (0, -1)]).length:.1f}")
        6.3
        """
        return cls("curve", points)

    @classmethod
    def ellipse(cls, a: float, b: float, center: Sequence[float] = (0, 0)) -> "Outline":
        """An ellipse whose axes are along x and y.

        Parameters
        ----------
        a, b : float
            The semi-axes along x and along y.
        center : pair
            Its middle.

        Examples
        --------
        >>> print(aoup.Outline.ellipse(2, 1, center=(1, 0)).at(0))
        [3. 0.]
        """
        return cls("ellipse", (center, (a, b)))

    @classmethod
    def circle(cls, radius: float, center: Sequence[float] = (0, 0)) -> "Outline":
        """A circle.

        Parameters
        ----------
        radius : float
            A length.
        center : pair
            Its middle.

        Examples
        --------
        >>> print(f"{aoup.Outline.circle(0.5).length:.5f}")
        3.14159
        """
        radius = _checked_length("radius", radius)
        return cls.ellipse(radius, radius, center)

    @property
    def _closed_points(self) -> Sequence[Pair]:
        """Of a polygon or a curve: its points, and the first once more."""
        return [*self.points, self.points[0]]

    @cached_property
    def _knots(self) -> Array:
        """The path's parameter at each of `_closed_points`. It grows with the chords' length."""
        if self.kind == "ellipse":
            return np.linspace(0, 1, PIECES_OF_A_CURVE + 1)
        chords = _chords(self._closed_points)
        return np.asarray(np.r_[0, np.cumsum(chords)[:-1] / chords.sum(), 1])

    @cached_property
    def _path(self) -> Path:
        """Relative to `points[0]`, so that a shape far from the origin keeps its digits."""
        if self.kind == "ellipse":
            _, semi_axes = self.points

            def ellipse(t: Array) -> Array:
                angle = 2 * np.pi * t
                on_unit_circle = np.stack([np.cos(angle), np.sin(angle)], axis=-1)
                return np.asarray(on_unit_circle * semi_axes)

            return ellipse

        from scipy.interpolate import make_interp_spline

        steps = np.diff(self._knots)
        if not (steps > 1e-14).all():
            raise ValueError(f"the outline repeats its point {steps.argmin()}, up to a rounding")
        relative = np.subtract(self._closed_points, self.points[0])
        degree = 5 if self.kind == "curve" else 1
        spline: Path = make_interp_spline(self._knots, relative, degree, bc_type="periodic")
        return spline

    @cached_property
    def _fine_parameters(self) -> Array:
        """The knots, with even steps between them where the path is curved."""
        spans = len(self._knots) - 1
        steps_per_span = 1 if self.kind == "polygon" else max(4, _FINE // spans)
        knot_numbers = np.arange(steps_per_span * spans + 1) / steps_per_span
        return np.asarray(np.interp(knot_numbers, np.arange(spans + 1), self._knots))

    @cached_property
    def _fine_distances(self) -> Array:
        """The length of the path up to each of `_fine_parameters`."""
        t = self._fine_parameters
        arcs = _chords(self._path(t))
        if self.kind != "polygon":
            # Two half chords miss a quarter as much of an arc as one chord does: extrapolate.
            with_middles = np.sort(np.r_[t, (t[1:] + t[:-1]) / 2])
            halves = _chords(self._path(with_middles))
            arcs = arcs + (halves[::2] + halves[1::2] - arcs) * (4 / 3)
        return np.asarray(np.r_[0, np.cumsum(arcs)])

    @property
    def length(self) -> float:
        """Once around."""
        return float(self._fine_distances[-1])

    def at(self, distance: Reals) -> FloatArray:
        """The points at these distances along it, as x and y on a first axis.

        It starts at the first point and follows their order. An ellipse starts at its right end,
        and runs anticlockwise.
        """
        within_one_turn = np.asarray(distance, float) % self.length
        t = np.interp(within_one_turn, self._fine_distances, self._fine_parameters)
        return np.moveaxis(self._path(t) + self.points[0], -1, 0)

    def polygon_of(self) -> Any:
        """As a Shapely polygon, which for a curve has thousands of sides."""
        shapely = library("shapely")
        if self.kind == "polygon":
            return shapely.Polygon(self.points)
        return shapely.Polygon(self._path(self._fine_parameters[:-1]) + self.points[0])

    def ring(self, wall: int, origin: Pair, length: float, is_hole: bool = False) -> Ring:
        """For the solver: about `origin`, in units of `length`.

        Wall 0 has the fluid inside, unless it `is_hole`. Every other wall is a hole.
        """
        if self.kind == "polygon":
            corners = np.subtract(self._closed_points, origin) / length
            sides = enumerate(pairwise(corners))
            pieces = [Piece.straight(start, end, wall, side) for side, (start, end) in sides]
        else:
            shift = np.subtract(self.points[0], origin)

            def path(t: Array) -> Array:
                return np.asarray((self._path(t) + shift) / length)

            cuts = self._knots
            if len(cuts) > _MOST_KNOTS_AS_CUTS:
                cuts = np.linspace(0, 1, PIECES_OF_A_CURVE + 1)
            pieces = [Piece(path, start, end, wall) for start, end in pairwise(cuts)]
        # The solver keeps the fluid on its left: clockwise round a hole, else anticlockwise.
        holds_the_fluid = wall == 0 and not is_hole
        is_anticlockwise = self.polygon_of().exterior.is_ccw
        if is_anticlockwise == holds_the_fluid:
            return pieces
        return [piece.part(1, 0) for piece in reversed(pieces)]
