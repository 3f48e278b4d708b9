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
    """Even positions in place of the given ones, if only their printing made these uneven."""
    largest = float(np.abs(position).max())
    if len(position) < 8 or not 1e-100 < largest < 1e100:
        return position
    last_digit = 10.0 ** (np.floor(np.log10(largest)) + 1 - _PRINTED_DIGITS)
    index = np.arange(len(position))
    spacing, offset = np.polyfit(index, position - position[0], 1)
    even = position[0] + offset + spacing * index
    deviation = np.abs(even - position).max()
    return even if 1e-3 * spacing < deviation <= 0.75 * last_digit else position


def widths(position: Array) -> Array:
    """The widths of bins with these centres: even with some left out, or each touching the next."""
    gaps = np.diff(position)
    bins_per_gap = np.round(gaps / gaps.min())
    even_width = gaps.sum() / bins_per_gap.sum()
    if np.abs(gaps / even_width - bins_per_gap).max() < 0.1 and np.median(bins_per_gap) == 1:
        return np.full(len(position), even_width)
    # Neighbours' widths sum to twice their gap, which leaves one free. The smoothest is taken.
    sign = (-1.0) ** np.arange(len(position))
    touching = sign * np.r_[0, np.cumsum(2 * gaps * sign[1:])]
    touching += sign * np.median(np.diff(touching) * sign[:-1] / 2)
    nearer_gap = np.minimum(np.r_[gaps[0], gaps], np.r_[gaps, gaps[-1]])
    return np.asarray(touching if (touching > nearer_gap / 8).all() else nearer_gap)


def centred(edges: Array, side: str, given: float | None) -> tuple[Array, Array]:
    """The centres and widths of bins with these sorted "left" or "right" edges.

    `given` is their common width, if that is known.
    """
    gaps = np.diff(edges)
    if given is not None:
        width = np.full(len(edges), given)
    elif side == "left":
        width = np.r_[gaps, gaps[-1]]
    else:
        width = np.r_[gaps[0], gaps]
    return edges + width / (2 if side == "left" else -2), width


def shell_volume(centre: Array, width: Array, dimension: int) -> Array:
    """The length of each slab, the area of each ring, or the volume of each spherical shell."""
    if dimension == 1:
        return np.broadcast_to(width, centre.shape)
    if dimension == 2:
        return np.asarray(2 * np.pi * centre * width)
    return np.asarray(4 * np.pi * (centre**2 + width**2 / 12) * width)


def shell_dimension(centre: Array, count: Array, density: Array) -> int | None:
    """Whether these densities are counts over slabs (1), rings (2) or spherical shells (3).

    Count over density is each bin's volume, and its growth with the centre tells the three apart.
    The result is None where it does not.
    """
    filled = (count > 0) & (density > 0)
    if filled.sum() < 3:
        return None
    volume = count[filled] / density[filled]
    width = widths(centre)[filled]
    dimensions = (1, 2, 3) if centre[0] > 0 else (1,)
    misfit = {
        dimension: np.log(volume / shell_volume(centre[filled], width, dimension)).std()
        for dimension in dimensions
    }
    best, *others = sorted(misfit, key=misfit.__getitem__)
    return best if all(misfit[best] < 0.3 * misfit[other] for other in others) else None
