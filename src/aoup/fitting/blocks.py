"""Whether blocks are independent repeats of one steady state. Arrays are [block, bin].

Blocks that are consecutive stretches of one run can fail in two ways. Each may resemble the next,
which makes their scatter too small. Or they may drift, because the run had not settled.
"""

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
    variance = (standard_error(blocks) * volume) ** 2
    if not variance.any():
        raise ValueError("all blocks are the same, so they give no errors")
    count = np.abs(blocks.mean(axis=0)) * volume
    count = np.maximum(count, _SPARSE * count.mean())
    return np.asarray(np.sqrt(variance.sum() / count.sum() * count) / volume)


def _equalised(blocks: Array) -> Array:
    """The filled bins, each divided by the root of its size so that they scatter about alike."""
    size = np.abs(blocks).mean(axis=0)
    is_filled = size > _SPARSE * size.mean()
    return np.asarray(blocks[:, is_filled] / np.sqrt(size[is_filled]))


def _resemblance(deviations: Array, axis: int | None) -> Array:
    """The correlation of each block with the next: for each bin if `axis` is 0, or else pooled.

    Taking out the mean lowers it by one over the number of blocks, which is added back.
    """
    power = np.sum(deviations**2, axis) + 1e-300
    return np.asarray(np.sum(deviations[1:] * deviations[:-1], axis) / power + 1 / len(deviations))


def merged(blocks: Array) -> Array:
    """Means over runs of blocks, each long enough to forget the one before, while enough remain."""
    longer = blocks
    while len(longer) >= 2 * ENOUGH:
        equalised = _equalised(longer)
        resemblance = _resemblance(equalised - equalised.mean(axis=0), None)
        if resemblance < max(0.05, 1.2 / math.sqrt(len(longer))):
            break
        longer = np.array([run.mean(axis=0) for run in np.array_split(blocks, len(longer) // 2)])
    return longer


def overlap(blocks: Array) -> bool:
    """Whether even the finest ripples last from block to block, as in a moving average.

    Diffusion alone lets only the longest waves last. So the median over the cosines decides.
    """
    cosines = fft.dct(_equalised(blocks))
    cosines -= cosines.mean(axis=0)
    cosines /= np.linalg.norm(cosines, axis=0) + 1e-300
    # If all bins move as one, as when the total drifts, the cosines are not separate evidence.
    if np.linalg.norm(cosines, 2) ** 2 > 0.9 * cosines.shape[1]:
        return False
    typical = np.median(_resemblance(cosines, 0))
    return len(blocks) > 3 and bool(typical > max(0.2, 5 / math.sqrt(cosines.size)))


def differ(repeats: Array) -> bool:
    """Whether independent repeats of a difference between two profiles show that there is one."""
    deviations = repeats - repeats.mean(axis=0)
    noise = Noise.of_blocks(deviations)
    mean = noise.whitened(repeats.sum(axis=0)) / math.sqrt(len(repeats))
    return beyond_scatter(mean, noise.whitened(deviations), len(repeats) - 1) < UNLIKELY


def _drifts(blocks: Array) -> bool:
    """Whether there is a step anywhere, or the first block differs from the later half."""
    count = len(blocks)
    later_half = blocks[count // 2 :]
    whitened = Noise.of_blocks(later_half - later_half.mean(axis=0)).whitened(blocks)
    chances = []
    for cut in np.unique(np.linspace(1, count - 1, 15).astype(int)):
        before, after = whitened[:cut], whitened[cut:]
        scatter = np.r_[before - before.mean(axis=0), after - after.mean(axis=0)]
        step = (before.mean(axis=0) - after.mean(axis=0)) / math.sqrt(1 / cut + 1 / len(after))
        chances.append(beyond_scatter(step, scatter, count - 2))
    later = whitened[count // 2 :]
    start = (whitened[0] - later.mean(axis=0)) / math.sqrt(1 + 1 / len(later))
    chances.append(beyond_scatter(start, later - later.mean(axis=0), len(later) - 1))
    # The smallest of many chances is multiplied by their number.
    return min(chances) * len(chances) < UNLIKELY / 3


def unsettled(blocks: Array) -> int:
    """How many of the first blocks differ from the rest: 0 if none, and all if it never settles."""
    equalised = _equalised(blocks)
    count = len(equalised)
    if count < 4 or not _drifts(equalised):
        return 0
    skips = np.unique(np.linspace(1, count - 4, 12).astype(int)) if count > 4 else ()
    return next((int(skip) for skip in skips if not _drifts(equalised[skip:])), count)
