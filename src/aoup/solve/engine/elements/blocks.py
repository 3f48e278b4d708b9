"""Small dense matrices whose rows differ in size by many decades, as the elements do."""

import numpy as np

from ....support.arrays import Array


def inverse(blocks: Array) -> Array:
    """Of each matrix in a stack. The rows are balanced first, or they would mislead the pivots."""
    scale = 1 / np.sqrt(np.abs(blocks).max(axis=-1))
    both = scale[..., :, None] * scale[..., None, :]
    return np.asarray(np.linalg.inv(blocks * both) * both)


def fix(block: Array, free: np.ndarray) -> None:
    """Make each equation that is not `free` say that its unknown equals the right side."""
    fixed = np.flatnonzero(~free)
    block[fixed] = 0
    block[fixed, fixed] = 1
