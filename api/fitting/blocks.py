"""Whether blocks are independent repeats of one steady state. Arrays are [block, bin]."""

import math

import numpy as np
from scipy import fft

from ..files.profile import standard_error as standard_error
from ..files.running import unrolled as unrolled
from ..support.arrays import Array
from .noise import UNLIKELY, Noise, beyond_scatter

ENOUGH = 8  # blocks, for their scatter to give the errors by itself
_SPARSE = 0.02  # of the mean count. A bin with less is weighted as if it had so much.


def pooled_error(blocks: Array, volume: Array) -> Array:
    """Errors that go like those of counting, at the level of the blocks' scatter.

    Each bin's own scatter would give the most weight to bins that are quiet by chance.
    """
    volume = np.maximum(volume, volume.max() * 1e-9)
    mass, variance = np.abs(blocks.mean(axis=0)) * volume, (standard_error(blocks) * volume) ** 2
    if not variance.any():
        raise ValueError("all blocks are the same, so they give no errors")
    mass = np.maximum(mass, _SPARSE * mass.mean())
    return np.asarray(np.sqrt(variance.sum() / mass.sum() * mass) / volume)


def _scaled(blocks: Array) -> Array:
    """The filled bins over the root of their size, so that their scatter is about alike."""
    size = np.abs(blocks).mean(axis=0)
    filled = size > _SPARSE * size.mean()
    return np.asarray(blocks[:, filled] / np.sqrt(size[filled]))


def _memory(deviations: Array, axis: int | None) -> Array:
    """The correlation of each block with the next, less its bias."""
    power = np.sum(deviations**2, axis) + 1e-300
    return np.asarray(np.sum(deviations[1:] * deviations[:-1], axis) / power + 1 / len(deviations))


def merged(blocks: Array) -> Array:
    """Runs of blocks, each long enough to forget the one before, as far as enough are left."""
    found = blocks
    while len(found) >= 2 * ENOUGH:
        own = _scaled(found)
        if _memory(own - own.mean(axis=0), None) < max(0.05, 1.2 / math.sqrt(len(found))):
            break
        found = np.array([run.mean(axis=0) for run in np.array_split(blocks, len(found) // 2)])
    return found


def overlap(blocks: Array) -> bool:
    """Whether even the finest ripples last from block to block, as in a moving average."""
    modes = fft.dct(_scaled(blocks))
    modes -= modes.mean(axis=0)
    modes /= np.linalg.norm(modes, axis=0) + 1e-300
    if np.linalg.norm(modes, 2) ** 2 > 0.9 * modes.shape[1]:
        return False  # the bins move as one, so the cosines have one vote between them
    typical = np.median(_memory(modes, 0))
    return len(blocks) > 3 and bool(typical > max(0.2, 5 / math.sqrt(modes.size)))


def differ(repeats: Array) -> bool:
    """Whether independent repeats of a difference between two profiles show one."""
    deviations = repeats - repeats.mean(axis=0)
    noise = Noise.of_blocks(deviations)
    mean = noise.whitened(repeats.sum(axis=0)) / math.sqrt(len(repeats))
    return beyond_scatter(mean, noise.whitened(deviations), len(repeats) - 1) < UNLIKELY


def _drifts(blocks: Array) -> bool:
    """Whether there is a step anywhere, or the start differs from the later half."""
    count, later = len(blocks), blocks[len(blocks) // 2 :]
    own = Noise.of_blocks(later - later.mean(axis=0)).whitened(blocks)
    chances = []
    for cut in np.unique(np.linspace(1, count - 1, 15).astype(int)):
        before, after = own[:cut], own[cut:]
        scatter = np.r_[before - before.mean(axis=0), after - after.mean(axis=0)]
        step = (before.mean(axis=0) - after.mean(axis=0)) / math.sqrt(1 / cut + 1 / len(after))
        chances.append(beyond_scatter(step, scatter, count - 2))
    later = own[count // 2 :]
    start = (own[0] - later.mean(axis=0)) / math.sqrt(1 + 1 / len(later))
    chances.append(beyond_scatter(start, later - later.mean(axis=0), len(later) - 1))
    return min(chances) * len(chances) < UNLIKELY / 3


def unsettled(blocks: Array) -> int:
    """How many of the first blocks differ from the rest: 0 if none, and all if it never settles."""
    own = _scaled(blocks)
    if len(own) < 4 or not _drifts(own):
        return 0
    tried = np.unique(np.linspace(1, len(own) - 4, 12).astype(int)) if len(own) > 4 else ()
    return next((int(skip) for skip in tried if not _drifts(own[skip:])), len(own))
