"""Taking LAMMPS's running and moving averages apart into independent blocks.

With `ave running`, each block that LAMMPS writes includes all blocks before it. With `ave window`
it includes the last few. Their scatter would then give errors that are far too small. Arrays here
are [block, bin].
"""

import math

import numpy as np
from scipy import fft

from ..support.arrays import Array

_SPARSE = 0.02  # of the mean count. A bin with less says little about how the blocks vary.
_ROUNDING = 1e-4  # of the largest sum. LAMMPS prints six digits, and differences lose some.


def outputs_included(sizes: Array) -> np.ndarray | None:
    """How many separate outputs each block includes, or None if the sizes do not show that.

    `sizes` are the numbers of particles that went into each block, in units of one output. They
    run 1, 2, 3, ... in a running average, stop growing in a window, and restart with a new run.
    """
    included = np.round(sizes).astype(int)
    are_whole = np.abs(sizes - included).max() < 0.02
    grow_by_one = included[0] == 1 and included.min() >= 1 and (np.diff(included) <= 1).all()
    return included if are_whole and grow_by_one and included.max() > 1 else None


def taken_apart(sums: Array, included: np.ndarray) -> Array | None:
    """The separate outputs, if each block is the sum of the last `included` ones.

    It returns None if that gives a negative count, since the blocks were then no such sums.
    """
    cumulative = np.zeros((len(sums) + 1, sums.shape[1]))
    for block, count in enumerate(included):
        cumulative[block + 1] = cumulative[block + 1 - count] + sums[block]
    separate = np.diff(cumulative, axis=0)
    if sums.min() >= 0 and separate.min() < -_ROUNDING * sums.max():
        return None
    return separate


def separate_histograms(counts: Array, sizes: Array) -> Array | None:
    """The separate outputs of a `fix ave/histo` that holds sums, or None if it does not.

    `sizes` are the numbers of values in each block, also those beyond the bins.
    """
    if sizes[0] > 0 and (included := outputs_included(sizes / sizes[0])) is not None:
        return taken_apart(counts, included)
    # The sizes are uneven if the number of particles changes. Sums still never fall.
    growth = np.diff(counts, axis=0)
    if len(counts) < 3 or growth.min() < 0 or np.diff(sizes).min() <= 0:
        return None
    first_is_one_output = sizes[0] < 1.5 * np.median(np.diff(sizes))
    return np.vstack([counts[:1], growth]) if first_is_one_output else growth


def unrolled(blocks: Array) -> Array | None:
    """The separate blocks if each given one is the mean of all up to it, and otherwise None.

    This is for files whose totals do not show it. It compares two likelihoods: that the given
    blocks are independent, and that the blocks taken apart are. The comparison is made for each
    cosine of the profile, and the median decides, so that one drifting cosine cannot.
    """
    included = np.arange(1, len(blocks) + 1)[:, None]
    separate = np.diff(blocks * included, axis=0, prepend=0)
    filled = np.abs(blocks[-1]) > _SPARSE * np.abs(blocks[-1]).mean()
    if len(blocks) < 3 or not filled.any():
        return None
    variance_given = fft.dct(blocks[:, filled]).var(axis=0) + 1e-300
    variance_apart = fft.dct(separate[:, filled]).var(axis=0) + 1e-300
    log_jacobian = np.log(included).sum()
    evidence = log_jacobian - (len(blocks) - 1) / 2 * np.log(variance_apart / variance_given)
    return separate if np.median(evidence) * math.sqrt(len(evidence)) > 3 else None
