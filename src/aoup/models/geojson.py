"""Outlines from whatever a caller may give for one: points, GeoJSON, or a library's polygon."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from .outline import Outline, without_doubled_points

# GeoJSON's collections, each with the key of its parts.
_COLLECTIONS = {
    "FeatureCollection": "features",
    "GeometryCollection": "geometries",
    "MultiPolygon": "coordinates",
}


class _GeoInterface(Protocol):
    """A polygon of Shapely, GeoPandas or the like."""

    @property
    def __geo_interface__(self) -> Any: ...


OutlineLike = Outline | ArrayLike | _GeoInterface | Mapping[str, Any] | Sequence[Mapping[str, Any]]


def outlines(
    name: str, given: Any, through: Callable[[Any], Outline] = Outline.polygon
) -> list[Outline]:
    """An outline, and then its holes. `through` joins points, and messages call it `name`."""
    if isinstance(given, Outline):
        return [given]
    shape = _as_geojson(given)
    if isinstance(shape, Mapping):
        return [through(without_doubled_points(ring)) for ring in _rings(name, shape)]
    if isinstance(given, str | bytes) or not np.iterable(given):
        raise TypeError(
            f"{name} must be an Outline, points, or a polygon with a __geo_interface__, got"
            f" {given!r}"
        )
    return [through(given)]


def _as_geojson(given: Any) -> Any:
    """A GeoJSON object if `given` stands for one, and else `given` itself."""
    shape = getattr(given, "__geo_interface__", given)
    if isinstance(shape, list) and shape and all(isinstance(part, Mapping) for part in shape):
        return {"type": "FeatureCollection", "features": shape}  # as QuPath writes them
    return shape


def separate(given: Any) -> list[Any]:
    """Each polygon of a GeoJSON collection. Anything else, sound or not, stays one part."""
    shape = _as_geojson(given)
    if not isinstance(shape, Mapping):
        return [given]
    kind = str(shape.get("type"))
    if kind == "Feature" and isinstance(shape.get("geometry"), Mapping):
        return separate(shape["geometry"])
    parts = shape.get(_COLLECTIONS[kind]) if kind in _COLLECTIONS else None
    if not isinstance(parts, list | tuple) or not parts:
        return [given]
    if kind == "MultiPolygon":
        return [{"type": "Polygon", "coordinates": rings} for rings in parts]
    return [polygon for part in parts for polygon in separate(part)]


def _rings(name: str, shape: Mapping[str, Any]) -> list[list[tuple[Any, ...]]]:
    """The closed lines of the one polygon in a GeoJSON object, with the outer one first."""
    kind = shape.get("type")
    try:
        if kind == "Feature":
            return _rings(name, dict(shape["geometry"]))
        if kind in _COLLECTIONS:
            parts = shape[_COLLECTIONS[kind]]
            if len(parts) != 1:
                raise ValueError(
                    f"{name} must be one polygon, but this {kind} has {len(parts)} parts"
                )
            if kind == "MultiPolygon":
                return _rings(name, {"type": "Polygon", "coordinates": parts[0]})
            return _rings(name, dict(parts[0]))
        if kind not in ("Polygon", "LineString", "LinearRing"):
            raise ValueError(f"{name} must be a Polygon, got the type {kind!r}")
        lines = shape["coordinates"] if kind == "Polygon" else [shape["coordinates"]]
        rings = [[tuple(point)[:2] for point in line] for line in lines]  # without an altitude
    except (KeyError, TypeError):
        raise ValueError(f"{name} is a malformed {kind}") from None
    if not rings or (kind == "LineString" and rings[0][:1] != rings[0][-1:]):
        raise ValueError(f"{name} is an empty or open {kind}")
    return rings
