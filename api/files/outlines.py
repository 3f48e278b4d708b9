"""A region's walls from a file: a table of points, or GeoJSON."""

import json
from pathlib import Path

import numpy as np

from ..models.outline import Outline, outlines
from .reading import read_points

_MAX_JSON_BYTES = 20_000_000


def _json(path: Path) -> object | None:
    """None if the file is not JSON. `json` itself finds UTF-8, UTF-16 and their marks."""
    with path.open("rb") as file:
        data = file.read(_MAX_JSON_BYTES + 1)
    start = data[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1]
    if start != b"{" and path.suffix.lower() not in (".json", ".geojson"):
        return None
    if len(data) > _MAX_JSON_BYTES:
        raise ValueError(f"it is larger than {_MAX_JSON_BYTES // 10**6} MB")
    try:
        found: object = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"it is not valid JSON: {error}") from None
    return found or {}


def read_outlines(path: str, smooth: bool = False, decimal: str | None = None) -> list[Outline]:
    """The outline, and then any holes. With `smooth`, curves through the same points."""
    shape = None
    try:
        if Path(path).is_file():
            shape = _json(Path(path))
    except (ValueError, OSError) as error:
        raise ValueError(f"cannot read {path!r}: {error}") from None
    if shape is None:
        shape = np.column_stack(read_points(path, ("x", "y"), decimal))
    try:
        return outlines("it", shape, Outline.curve if smooth else Outline.polygon)
    except (ValueError, TypeError) as error:
        raise ValueError(f"cannot use {path!r}: {error}") from None
