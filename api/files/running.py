"""Taking running averages apart."""

import math

import numpy as np
from scipy import fft

from ..support.arrays import Array

_SPARSE = 0.02  # of the mean count


def unrolled(blocks: Array) -> Array | None:
    """If each block is the average of all before it, the separate blocks. The cosines vote."""
    count = np.arange(1, len(blocks) + 1)[:, None]
    separate = np.diff(blocks * count, axis=0, prepend=0)
    filled = np.abs(blocks[-1]) > _SPARSE * np.abs(blocks[-1]).mean()
    if len(blocks) < 3 or not filled.any():
        return None
    given, apart = (fft.dct(own[:, filled]).var(axis=0) + 1e-300 for own in (blocks, separate))
    evidence = np.log(count).sum() - (len(blocks) - 1) / 2 * np.log(apart / given)
    return separate if np.median(evidence) * math.sqrt(len(evidence)) > 3 else None
