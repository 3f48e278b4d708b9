"""A shape's walls from a file: a table of points, or GeoJSON."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from ..models.geojson import outlines, separate
from ..models.outline import Outline, without_doubled_points
from .points import read_points

_MAX_JSON_BYTES = 20_000_000


def _json(path: Path) -> object | None:
    """The file's content, or None if it is not JSON. `json` itself finds the encoding."""
    with path.open("rb") as file:
        data = file.read(_MAX_JSON_BYTES + 1)
    start = data[:4096].translate(None, b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")
    looks_like_json = start.startswith((b"{", b"[{", b"[["))
    if not looks_like_json and path.suffix.lower() not in (".json", ".geojson"):
        return None
    if len(data) > _MAX_JSON_BYTES:
        raise ValueError(f"it is larger than {_MAX_JSON_BYTES // 10**6} MB")
    try:
        content: object = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"it is not valid JSON: {error}") from None
    return content or {}


def read_outlines(path: str, smooth: bool = False, decimal: str | None = None) -> list[Outline]:
    """The outline, and then any holes. With `smooth`, they are curves through the same points."""
    return _outlines_in(_read_shape(path, decimal), repr(path), smooth)


def read_holes(path: str, smooth: bool = False, decimal: str | None = None) -> list[Outline]:
    """The one outline of a table, or that of each polygon in GeoJSON."""
    parts = separate(_read_shape(path, decimal))
    holes = []
    for number, part in enumerate(parts):
        source = repr(path) if len(parts) == 1 else f"polygon {number} of {path!r}"
        hole, *islands = _outlines_in(part, source, smooth)
        if islands:
            raise ValueError(f"the hole in {source} has holes of its own")
        holes.append(hole)
    return holes


def _read_shape(path: str, decimal: str | None) -> Any:
    """The file's JSON, or else its table's points."""
    shape = None
    try:
        if Path(path).is_file():
            shape = _json(Path(path))
    except (ValueError, OSError) as error:
        raise ValueError(f"cannot read {path!r}: {error}") from None
    if shape is None:
        shape = np.column_stack(read_points(path, ("x", "y"), decimal))
    return shape


def _outlines_in(shape: Any, source: str, smooth: bool) -> list[Outline]:
    """Messages say that the shape came from `source`."""

    def through(points: Any) -> Outline:
        distinct = without_doubled_points(points)
        return Outline.curve(distinct) if smooth else Outline.polygon(distinct)

    try:
        return outlines("it", shape, through)
    except (ValueError, TypeError) as error:
        raise ValueError(f"cannot use {source}: {error}") from None
