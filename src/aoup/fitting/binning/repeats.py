"""Choosing the independent repeats of a trajectory's profile, from which its errors come.

Particles do not interact, so groups of them are the best repeats. That needs tracks which follow
each particle for long enough. Where the tracks are too few, too short or missing, stretches of time
are the repeats, and there is a warning if those still resemble each other.
"""

import math

import numpy as np
from scipy import fft

from ...files.remarks import Remarks
from ...support.arrays import Array
from .. import blocks
from .histogram import Histogram, shares
from .pieces import Persistence, share_of_variance

_UNDERSTATEMENT_ALLOWED = 1.25  # the factor by which errors may be too small without a warning
_COARSE_BINS = 12
_SLOW_COSINES = slice(1, 4)
# Independent groups give a ratio of 1. They pass 6 once in 2000 runs, even if time gives only one
# degree of freedom to each of the three cosines.
_MOVING_TOGETHER = 6.0


def independent_repeats(
    histogram: Histogram, bins: int, persistence: Persistence, remarks: Remarks
) -> np.ndarray:
    """The counts in that many bins, as [block, bin]. The last bin holds those beyond the edges."""
    counts = histogram.counts(bins)
    by_group = counts.sum(axis=0)
    by_group = by_group[by_group.any(axis=1)]
    by_epoch = counts.sum(axis=1)
    run = histogram.last_time - histogram.first_time
    coarse = histogram.counts(_COARSE_BINS)
    has_tracks = persistence.memory is not None and histogram.untracked <= histogram.total / 2

    if len(by_group) < min(blocks.ENOUGH, len(by_epoch)):
        stretches = len(by_epoch)
    elif not has_tracks and run:
        stretches = _without_tracks(coarse, remarks)
    elif persistence.memory and persistence.duration < run:
        stretches = _with_broken_tracks(persistence, run, len(by_epoch), remarks)
    else:
        stretches = 0
    if not stretches and _has_not_settled(coarse):
        remarks.warnings.append(
            "the first quarter of the frames differs from the later half; drop early frames"
            " with --skip"
        )
    elif not stretches and persistence.duration >= run and _groups_move_together(coarse):
        remarks.warnings.append(
            "the groups of particles vary together, so the errors may be too small. The particles"
            " interact or drift, or their numbers do not follow them from frame to frame; check"
            " --track"
        )
        stretches = len(by_epoch)

    kind = "stretches of time" if stretches else "groups of particles"
    remarks.notes.append(f"the blocks are {kind}, and the density is that of one particle")
    if not stretches:
        return np.asarray(by_group)
    return np.array([epochs.sum(axis=0) for epochs in np.array_split(by_epoch, stretches)])


def _with_broken_tracks(persistence: Persistence, run: float, epochs: int, remarks: Remarks) -> int:
    """How many stretches of time to take, or 0 if the groups of tracks are the longer repeats."""
    memory = persistence.memory or 0.0

    def understatement(duration: float) -> float:
        return math.sqrt(share_of_variance(run, memory) / share_of_variance(duration, memory))

    if understatement(persistence.duration) < 1.1:
        return 0
    stretches = 0
    duration = persistence.duration
    if epochs >= blocks.ENOUGH and run / blocks.ENOUGH > duration:
        stretches = int(np.clip(run / (20 * memory), blocks.ENOUGH, epochs))
        duration = run / stretches
    facts = (
        f"the tracks are in pieces that last about {persistence.duration:.3g} of the run's"
        f" {run:.3g}, and a particle remembers its place for about {memory:.2g}"
    )
    if understatement(duration) < _UNDERSTATEMENT_ALLOWED:
        remarks.notes.append(facts)
    else:
        remarks.warnings.append(
            f"{facts}. If pieces continue each other, the errors are too small by an estimated"
            f" factor of {understatement(duration):.2g}; link them, or record for longer"
        )
    return stretches


def _without_tracks(coarse: np.ndarray, remarks: Remarks) -> int:
    """How many stretches of time to take, or 0 if there are too few frames for that."""
    epochs = len(coarse)
    if epochs < blocks.ENOUGH:
        remarks.warnings.append(
            "there are no tracks and few frames, so each position counts as independent and the"
            " errors may be too small; link the positions into tracks, and name those with --track"
        )
        return 0
    cosines = _slow_cosines(coarse.sum(axis=1))
    cosines -= cosines.mean(axis=0)
    resemblance = np.sum(cosines[1:] * cosines[:-1]) / (np.sum(cosines**2) + 1e-300)
    if resemblance < max(0.25, 2.5 / math.sqrt(cosines.size)):
        return epochs
    remarks.warnings.append(
        "there are no tracks, and each stretch of time resembles the next, so the errors may be too"
        " small; link the positions into tracks and name those with --track, or record for longer"
    )
    return blocks.ENOUGH


def _slow_cosines(counts: np.ndarray) -> Array:
    """The amplitudes of the profile's longest waves, from counts as [block, bin]."""
    return np.asarray(fft.dct(shares(counts))[:, _SLOW_COSINES])


def _groups_move_together(coarse: np.ndarray) -> bool:
    """Whether the whole profile varies over time far more than its groups' variances add up to."""
    if len(coarse) < blocks.ENOUGH:
        return False
    sizes = coarse.sum(axis=2, keepdims=True)
    share_in_group = coarse.sum(axis=0) / np.maximum(sizes.sum(axis=0), 1)
    excess = (coarse - sizes * share_in_group)[..., :-1]
    cosines = fft.dct(excess)[..., _SLOW_COSINES]  # [epoch, group, cosine]
    together = np.sum(cosines.sum(axis=1) ** 2, axis=0)
    apart = np.sum(cosines**2, axis=(0, 1))
    return bool(np.mean(together / (apart + 1e-9)) > _MOVING_TOGETHER)


def _has_not_settled(coarse: np.ndarray) -> bool:
    """Whether the groups agree that the first quarter differs from the later half."""
    early = coarse[: len(coarse) // 4].sum(axis=0)
    late = coarse[len(coarse) // 2 :].sum(axis=0)
    in_both = early.any(axis=1) & late.any(axis=1)
    if in_both.sum() < blocks.ENOUGH:
        return False
    early_shares = shares(early[in_both])
    late_shares = shares(late[in_both])
    change = early_shares - late_shares
    size = (early_shares + late_shares).mean(axis=0)
    is_filled = (size > 0.02 * size.mean()) & (np.abs(change).max(axis=0) > 1e-12)
    return bool(is_filled.any()) and blocks.differ(change[:, is_filled] / np.sqrt(size[is_filled]))
