"""Which sides and points of a periodic mesh are one and the same.

A periodic mesh is cut open along seams. Each side on a seam has a copy, some whole periods away,
and the two share their functions. A side's functions run from its lower-numbered end, so the points
are numbered such that a side and its copy run the same way.
"""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .boundary import SEAM, SEAM_COPY
from .cells import Beyond, Cells

_LARGEST_MISMATCH = 1e-10  # between a point and its copy, relative to the mesh's size


def nearest_period(z: Any, beyond: Beyond) -> Any:
    """The translation by whole periods that is nearest to z."""
    x = beyond.period * np.round(z.real / beyond.period) if beyond.period else 0 * z.real
    y = beyond.period_y * np.round(z.imag / beyond.period_y) if beyond.period_y else 0 * z.imag
    return x + 1j * y


def paired_sides(cells: Cells) -> tuple[Any, Any]:
    """The points of the seams' sides and of their copies, each as [side, end], in one order."""
    originals = np.array([edge.ends for edge in cells.edges if edge.wall == SEAM], int)
    copies = np.array([edge.ends[::-1] for edge in cells.edges if edge.wall == SEAM_COPY], int)
    if not len(originals) and not len(copies):
        return np.empty((0, 2), int), np.empty((0, 2), int)

    offsets = cells.points[copies] - cells.points[originals][:, None]  # [original, copy, end]
    translations = nearest_period(offsets[:, :, :1], cells.beyond)
    mismatches = np.abs(offsets - translations).max(axis=2)
    partners = mismatches.argmin(axis=1)
    is_one_to_one = sorted(partners) == list(range(len(copies)))
    allowed = _LARGEST_MISMATCH * np.abs(cells.points).max()
    if not is_one_to_one or mismatches.min(axis=1).max() > allowed:
        raise ValueError("the mesh's seam does not close: change a wall a little")
    return originals, copies[partners]


def first_copies(cells: Cells) -> Any:
    """For each point, the first of those that are the same point. A corner may have four."""
    originals, copies = paired_sides(cells)
    count = len(cells.points)
    links = np.ones(originals.size), (originals.ravel(), copies.ravel())
    _, groups = connected_components(sparse.coo_array(links, shape=(count, count)), directed=False)
    _, firsts = np.unique(groups, return_index=True)
    return firsts[groups]


def point_numbers(cells: Cells) -> Any:
    """A number for each point, with which each side of a seam runs the same way as its copy."""
    z = cells.points
    firsts = first_copies(cells)
    # All copies of a point get adjacent numbers, in the order of their periods.
    periods = nearest_period(z - z[firsts], cells.beyond)
    order = np.lexsort((periods.real, periods.imag, firsts, z.imag[firsts]))
    return np.argsort(order)
