"""Weights for a profile that falls through many powers of ten, as it does under a force.

Its sparse bins would spoil a fit in two ways. An error that is taken from a bin's own count is too
small wherever that count is low by chance, which pulls the tail down. And empty bins that the model
expects to be empty fit perfectly, which makes the noise look small. So after a first fit the errors
of counting are taken from the model, and the bins in which it expects next to nothing are left out.
"""

import numpy as np

from ..support.arrays import Array
from .binned import BinnedData
from .blocks import standard_error
from .search import LeastSquares

_NEGLIGIBLE = 2e-3  # of the count in the bin of a typical particle
_UNEXPECTED = 10  # times that. A bin that holds so much stays, to show that the model is wrong.
_NEARLY_EVEN = 2  # a ratio of counts within which the weights hardly matter


def reweighted(solved: LeastSquares) -> LeastSquares:
    """The fit again with those weights, or the same fit if its noise is not that of counting."""
    bins = solved.bins
    volumes = np.maximum(bins.volumes, 1e-9 * bins.volumes.max())
    counts = bins.density * volumes
    expected = (bins.density - solved.residuals * solved.error) * volumes
    if solved.is_exact or counts.max() < _NEARLY_EVEN * counts.min():
        return solved
    least = _NEGLIGIBLE * bins.mean_of(np.abs(counts))
    is_kept = (expected > least) | (counts > _UNEXPECTED * least)
    if is_kept.sum() <= solved.free.sum() + 1:
        return solved

    filled = bins.restricted(is_kept)
    volumes = volumes[is_kept]
    expected = np.maximum(expected[is_kept], least)
    counting_error = np.sqrt(expected) / volumes
    residuals = filled.density - expected / volumes
    if filled.blocks is not None:
        filled.error = _at_the_level_of(standard_error(filled.blocks), counting_error, volumes)
    elif filled.error is not None and _goes_like_counting(filled, volumes):
        filled.error = _at_the_level_of(filled.error, counting_error, volumes)
    elif filled.error is None and _explains_better(counting_error, residuals):
        filled.error_shape = counting_error * solved.unit / counting_error.mean()
    else:
        return solved
    note = "the bins are weighted as counts of the fitted size would be"
    if not is_kept.all():
        note += f", and {np.sum(~is_kept)} that it leaves all but empty are left out"
    filled.notes.append(note)
    return LeastSquares(filled, **solved.held).solve(near=solved)


def _at_the_level_of(measured: Array, counting: Array, volumes: Array) -> Array:
    """The errors of counting, scaled so that the counts' variances have the measured sum."""
    level = float(np.linalg.norm(measured * volumes) / np.linalg.norm(counting * volumes))
    return level * counting


def _goes_like_counting(bins: BinnedData, volumes: Array) -> bool:
    """Whether the stated variance of a count is about a constant times that count."""
    assert bins.error is not None
    is_filled = bins.density > 0
    log_counts = np.log((bins.density * volumes)[is_filled])
    log_variances = 2 * np.log((bins.error * volumes)[is_filled])
    return len(log_counts) > 2 and bool(np.std(log_variances - log_counts) < np.std(log_counts) / 2)


def _explains_better(error: Array, residuals: Array) -> bool:
    """Whether errors of this shape make the residuals likelier than equal errors do."""
    relative = error / np.exp(np.log(error).mean())
    return bool(np.sum((residuals / relative) ** 2) < np.sum(residuals**2))
