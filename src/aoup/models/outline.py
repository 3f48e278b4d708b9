"""Closed lines in the plane, for a region's walls."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from ..solve.shapes import library
from ..solve.shapes.boundary import Path, Piece, Ring
from ..support import arguments
from ..support.arrays import Array
from ..support.naming import public

MAX_POINTS = 10_000
Pair = tuple[float, float]
_FINE = 2048  # samples of a curve, at least, in the polygon that stands for it


def _pair(name: str, value: Any) -> Pair:
    if isinstance(value, str) or np.shape(value) != (2,):
        raise TypeError(f"{name} must be a pair (x, y), got {value!r}")
    x, y = (arguments.real(name, own) for own in value)
    return x, y


def _as_array(given: Any) -> Array:
    """Points as [point, axis]."""
    arguments.require_no_unit("points", given)
    try:
        array: Array = np.ma.filled(
            np.ma.asarray(given if hasattr(given, "shape") else list(given), float), np.nan
        )
    except (TypeError, ValueError):
        array = np.zeros(0)
    if array.ndim != 2 or array.shape[1] != 2:
        raise TypeError("points must be a sequence of pairs (x, y), with one row for each")
    return array


def without_doubled_points(given: Any) -> Array:
    """Drops each point that repeats the one before it, as a double click in a drawing leaves."""
    points = _as_array(given)
    if len(points) < 2 or not (np.abs(points) < 1e100).all():
        return points
    steps = np.hypot(*np.diff(points, axis=0).T)
    return np.asarray(points[np.r_[True, steps > 1e-12 * np.ptp(points, axis=0).max()]])


def _points(given: Any) -> tuple[Pair, ...]:
    """Checked points, without a last one that only closes the line."""
    array = _as_array(given)
    if len(array) > MAX_POINTS:
        raise ValueError(f"an outline may have at most {MAX_POINTS} points, got {len(array)}")
    if (bad := ~(np.abs(array) < 1e100).all(axis=1)).any():
        raise ValueError(f"point {bad.argmax()} of the outline is not a finite number below 1e100")
    # A line from 0 to 2 pi closes only up to a rounding.
    if len(array) > 1 and math.dist(array[0], array[-1]) <= 1e-12 * np.ptp(array, axis=0).max():
        array = array[:-1]
    seen: dict[Pair, int] = {}
    for index, (x, y) in enumerate(array.tolist()):
        if seen.setdefault((x, y), index) != index:
            raise ValueError(
                f"the outline repeats ({x:g}, {y:g}), as its points {seen[x, y]} and {index}"
            )
    if len(seen) < 3:
        raise ValueError(f"an outline needs at least 3 points, got {len(seen)}")
    return tuple(seen)


@public
@dataclass(frozen=True, repr=False)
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

    def __post_init__(self) -> None:
        if self.kind not in ("polygon", "curve", "ellipse"):
            raise ValueError(f"kind must be polygon, curve or ellipse, got {self.kind!r}")
        if self.kind == "ellipse":
            center, axes = self.points
            sizes = (float(arguments.bounded("a semi-axis", own, 1e-100, 1e100)) for own in axes)
            self.__dict__["points"] = _pair("center", center), tuple(sizes)
            return
        self.__dict__["points"] = _points(self.points)
        shapely = library("shapely")
        if not self.polygon_of().is_valid:
            where = shapely.is_valid_reason(self.polygon_of()).partition("[")[2].rstrip("]").split()
            place = ", ".join(f"{float(own):.6g}" for own in where)
            raise ValueError(f"the {self.kind} crosses or touches itself at ({place})")

    def __repr__(self) -> str:
        if self.kind == "ellipse":
            center, (a, b) = self.points
            return f"Outline.ellipse({a}, {b}" + f", center={center}" * any(center) + ")"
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
        return cls("polygon", _points(points))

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
        return cls("curve", _points(points))

    @classmethod
    def ellipse(cls, a: float, b: float, center: Pair = (0, 0)) -> "Outline":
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
    def circle(cls, radius: float, center: Pair = (0, 0)) -> "Outline":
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
        radius = float(arguments.bounded("radius", radius, 1e-100, 1e100))
        return cls.ellipse(radius, radius, center)

    @cached_property
    def _knots(self) -> Array:
        """The parameter at each point, from 0 to 1."""
        if self.kind == "ellipse":
            return np.linspace(0, 1, 17)
        steps = np.hypot(*np.diff([*self.points, self.points[0]], axis=0).T)
        return np.asarray(np.r_[0, np.cumsum(steps)[:-1] / steps.sum(), 1])

    @cached_property
    def _path(self) -> Path:
        """Relative to `points[0]`, so that a shape far from the origin keeps its digits."""
        if self.kind == "ellipse":
            return lambda t: (
                np.stack([np.cos(2 * np.pi * t), np.sin(2 * np.pi * t)], axis=-1) * self.points[1]
            )
        from scipy.interpolate import make_interp_spline

        closed, degree = (
            np.subtract([*self.points, self.points[0]], self.points[0]),
            5 if self.kind == "curve" else 1,
        )
        if not (np.diff(self._knots) > 1e-14).all():
            raise ValueError(
                f"the outline repeats its point {np.diff(self._knots).argmin()}, up to a rounding"
            )
        path: Path = make_interp_spline(self._knots, closed, degree, bc_type="periodic")
        return path

    @cached_property
    def _fine(self) -> tuple[Array, Array]:
        """Parameters, and the length up to each."""
        parts = 1 if self.kind == "polygon" else max(4, _FINE // (len(self._knots) - 1))
        t = np.interp(
            np.arange(parts * (len(self._knots) - 1) + 1) / parts,
            np.arange(len(self._knots)),
            self._knots,
        )
        chords, halves = (
            np.hypot(*np.diff(self._path(own), axis=0).T)
            for own in (t, np.sort(np.r_[t, (t[1:] + t[:-1]) / 2]))
        )
        arcs = chords + (halves[::2] + halves[1::2] - chords) * (4 / 3 * (self.kind != "polygon"))
        return t, np.r_[0, np.cumsum(arcs)]

    @property
    def length(self) -> float:
        """Once around."""
        return float(self._fine[1][-1])

    def at(self, distance: ArrayLike) -> Array:
        """The points at these distances along it, as x and y on a first axis.

        It starts at the first point and follows their order. An ellipse starts at its right end,
        and runs anticlockwise.
        """
        t = np.interp(np.asarray(distance, float) % self.length, *self._fine[::-1])
        return np.moveaxis(self._path(t) + self.points[0], -1, 0)

    def polygon_of(self) -> Any:
        """As a Shapely polygon, which for a curve has thousands of sides."""
        corners = (
            self.points
            if self.kind == "polygon"
            else self._path(self._fine[0][:-1]) + self.points[0]
        )
        return library("shapely").Polygon(corners)

    def ring(self, wall: int, origin: Pair, length: float) -> Ring:
        """For the solver: about `origin`, in units of `length`. Wall 0 has the fluid inside."""
        if self.kind == "polygon":
            corners = np.subtract([*self.points, self.points[0]], origin) / length
            pieces = [
                Piece.straight(*pair, wall, side) for side, pair in enumerate(pairwise(corners))
            ]
        else:
            shift = np.subtract(self.points[0], origin)
            cuts = self._knots if len(self._knots) <= 40 else np.linspace(0, 1, 17)
            pieces = [
                Piece(lambda t: (self._path(t) + shift) / length, *pair, wall)
                for pair in pairwise(cuts)
            ]
        if self.polygon_of().exterior.is_ccw == (wall == 0):
            return pieces
        return [piece.part(1, 0) for piece in reversed(pieces)]


class _GeoInterface(Protocol):
    """A polygon of Shapely, GeoPandas or the like."""

    @property
    def __geo_interface__(self) -> Any: ...


# GeoJSON is a mapping, or a list of them.
OutlineLike = Outline | ArrayLike | _GeoInterface | Mapping[str, Any] | Sequence[Mapping[str, Any]]


def outlines(
    name: str, given: Any, through: Callable[[Any], Outline] = Outline.polygon
) -> list[Outline]:
    """An outline and its holes, from an `Outline`, points, GeoJSON or a `__geo_interface__`."""
    if isinstance(given, Outline):
        return [given]
    shape = getattr(given, "__geo_interface__", given)
    if isinstance(shape, list) and shape and all(isinstance(part, Mapping) for part in shape):
        shape = {"type": "FeatureCollection", "features": shape}  # as QuPath writes them
    if not isinstance(shape, Mapping):
        if isinstance(given, str | bytes) or not np.iterable(given):
            raise TypeError(
                f"{name} must be an Outline, points, or a polygon with a __geo_interface__, got"
                f" {given!r}"
            )
        return [through(given)]
    kind = shape.get("type")
    many = {
        "FeatureCollection": "features",
        "GeometryCollection": "geometries",
        "MultiPolygon": "coordinates",
    }
    try:
        if kind == "Feature":
            return outlines(name, dict(shape["geometry"]), through)
        if kind in many:
            if len(parts := shape[many[kind]]) != 1:
                raise ValueError(
                    f"{name} must be one polygon, but this {kind} has {len(parts)} parts"
                )
            return outlines(
                name,
                {"type": "Polygon", "coordinates": parts[0]}
                if kind == "MultiPolygon"
                else dict(parts[0]),
                through,
            )
        if kind not in ("Polygon", "LineString", "LinearRing"):
            raise ValueError(f"{name} must be a Polygon, got the type {kind!r}")
        rings = shape["coordinates"] if kind == "Polygon" else [shape["coordinates"]]
        plane = [[tuple(point)[:2] for point in ring] for ring in rings]  # without an altitude
    except (KeyError, TypeError):
        raise ValueError(f"{name} is a malformed {kind}") from None
    if not plane or (kind == "LineString" and plane[0][:1] != plane[0][-1:]):
        raise ValueError(f"{name} is an empty or open {kind}")
    return [through(without_doubled_points(ring)) for ring in plane]
