"""Bins from their centres or their edges, which a file gives only to a few digits."""

import numpy as np

from ..support.arrays import Array

POSITIONS = {
    "centres": "bins' centres",
    "left": "bins' left edges",
    "right": "bins' right edges",
    "points": "points",
}
_PRINTED_DIGITS = 6  # of C's %g, and so of LAMMPS


def evened(position: Array) -> Array:
    """Far from the origin, rounding makes even bins look uneven. This gives them back."""
    index, size = np.arange(len(position)), float(np.abs(position).max())
    if len(position) < 8 or not 1e-100 < size < 1e100:
        return position
    unit = 10.0 ** (np.floor(np.log10(size)) + 1 - _PRINTED_DIGITS)
    spacing, first = np.polyfit(index, position - position[0], 1)
    even = position[0] + first + spacing * index
    off = np.abs(even - position).max()
    return even if 1e-3 * spacing < off <= 0.75 * unit else position


def widths(position: Array) -> Array:
    """Of bins with these centres: even with some left out, or else each touching the next."""
    gaps = np.diff(position)
    steps = np.round(gaps / gaps.min())
    even = gaps.sum() / steps.sum()
    if np.abs(gaps / even - steps).max() < 0.1 and np.median(steps) == 1:
        return np.full(len(position), even)
    # Neighbours' widths sum to twice their gap, which leaves one free. The smoothest is taken.
    sign = (-1.0) ** np.arange(len(position))
    touching = sign * np.r_[0, np.cumsum(2 * gaps * sign[1:])]
    touching += sign * np.median(np.diff(touching) * sign[:-1] / 2)
    nearer = np.minimum(np.r_[gaps[0], gaps], np.r_[gaps, gaps[-1]])
    return np.asarray(touching if (touching > nearer / 8).all() else nearer)


def centred(edges: Array, side: str, given: float | None) -> tuple[Array, Array]:
    """The centres and widths of bins with these sorted "left" or "right" edges."""
    gaps = np.diff(edges)
    width = np.r_[gaps, gaps[-1]] if side == "left" else np.r_[gaps[0], gaps]
    width = width if given is None else np.full(len(edges), given)
    return edges + width / (2 if side == "left" else -2), width
