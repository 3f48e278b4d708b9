"""How the errors of neighbouring bins go together.

Particles that are counted for a long time diffuse from bin to bin. So the bins' covariance is the
diffusion's Green's function, whose spectrum falls like 1/k^2, plus a white part from counting. Both
are diagonal in cosines, so one cosine transform makes the errors independent, with no matrix to
invert. Every array here holds deviations divided by their bins' errors, with the bins last.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import fft, stats

from ..support.arrays import Array

UNLIKELY = 1e-3  # a chance below which something is said to be wrong
_SHARES = np.r_[0, 1 / (1 + np.geomspace(100, 1e-4, 19)), 1]  # the diffusive shares that are tried
_MOST_DENSE_BINS = 400  # With more, the bins' covariance is not formed as a matrix.


class NoiseEstimate(NamedTuple):
    """What residuals say about the correlation between bins."""

    likeliest: "Noise"
    most_correlated: "Noise"  # of those that are plausible
    evidence: float  # for any correlation, as a chi-squared


class Noise:
    """The noise of `count` bins. `share` of its variance is diffusive, and the rest is white.

    Diffusion makes the bins at the ends vary most. If `sized`, each bin's error includes that.
    """

    def __init__(self, count: int, share: float, sized: bool = False) -> None:
        self.share = share
        cosine = np.cos(np.pi * np.maximum(np.arange(count), 1) / count)
        green = (2 + cosine) / (1 - cosine)  # of averages over bins
        self._spectrum = 1 - share + share * green / green.mean()
        # Each bin's standard deviation, by which a sized error has divided its deviation.
        self._spread = np.ones(count)
        if sized:
            x = (np.arange(count) + 0.5) / count
            uniform = green[0] / green.sum()
            diffusive_variance = uniform + (1 - uniform) * (2 - 6 * x * (1 - x))
            self._spread = np.sqrt(1 - share + share * diffusive_variance)

    def whitened(self, deviations: Array) -> Array:
        """The deviations as independent components of unit variance."""
        cosines = fft.dct(deviations * self._spread, norm="ortho")
        return np.asarray(cosines / np.sqrt(self._spectrum))

    def covariance(self, responses: Array) -> Array:
        """The covariance of several sums over the bins. Each row holds one sum's weights."""
        cosines = fft.dct(responses / self._spread, norm="ortho")
        return np.asarray(cosines * self._spectrum @ cosines.T)

    def misfit(self, residuals: Array, free: Array) -> tuple[Array, float]:
        """The whitened part of the residuals that no combination of the rows of `free` explains.

        It also returns the logarithm of the determinant that the restricted likelihood divides by.
        """
        log_determinant = float(np.log(self._spectrum / self._spread**2).sum())
        whitened = self.whitened(residuals)
        if not len(free):
            return whitened, log_determinant
        basis, triangle = np.linalg.qr(self.whitened(free).T)
        log_determinant += 2 * float(np.log(np.abs(np.diag(triangle)) + 1e-300).sum())
        return whitened - whitened @ basis @ basis.T, log_determinant

    def chance(self, square: float, free: Array) -> float:
        """The chance of a chi-squared as large as `square`, after a fit along the rows of `free`.

        With correlated bins it is a weighted sum of squares. That is replaced by the shifted and
        scaled chi-squared distribution with the same first three moments.
        """
        count = len(self._spectrum)
        if not self.share:
            return float(stats.chi2.sf(square, count - len(free)))
        weights = self._spectrum
        if count <= _MOST_DENSE_BINS:
            basis = np.linalg.qr(free.reshape(-1, count).T)[0]
            weights = np.linalg.eigvalsh(self.covariance(np.eye(count) - basis @ basis.T))
        mean = float(np.sum(weights))
        squares = float(np.sum(weights**2))
        cubes = float(np.sum(weights**3))
        degrees = squares**3 / cubes**2
        return float(stats.chi2.sf(degrees + (square - mean) * squares / cubes, degrees))

    @classmethod
    def of_blocks(cls, deviations: Array) -> "Noise":
        """The likeliest noise for independent repeats, which are given as [block, bin]."""
        count = deviations.shape[1]

        def cost(noise: Noise) -> float:
            whitened, log_determinant = noise.misfit(deviations, np.zeros(0))
            return float(count * math.log(np.sum(whitened**2) + 1e-300) + log_determinant)

        return min((cls(count, share) for share in _SHARES), key=cost)

    @classmethod
    def of_residuals(cls, residuals: Array, free: Array, sized: bool) -> NoiseEstimate:
        """The noise that the residuals of a fit along the rows of `free` show.

        Unless `sized`, the errors are known only up to a common factor.
        """
        degrees = len(residuals) - len(free)

        def cost(noise: Noise) -> float:
            """Minus twice the logarithm of the restricted likelihood."""
            misfit, log_determinant = noise.misfit(residuals, free)
            square = float(misfit @ misfit)
            return (square if sized else degrees * math.log(square + 1e-300)) + log_determinant

        candidates = [cls(len(residuals), share, sized) for share in _SHARES]
        costs = np.array([cost(noise) for noise in candidates])
        costs -= costs.min()
        evidence = float(costs[0])  # against the first candidate, which is white
        likeliest = candidates[costs.argmin() if evidence > 2 else 0]
        return NoiseEstimate(likeliest, candidates[np.flatnonzero(costs < 4)[-1]], evidence)


def beyond_scatter(mean: Array, deviations: Array, repeats: int) -> float:
    """The chance of so large a `mean`, if its covariance is that of each row of `deviations`.

    The rows have `repeats` degrees of freedom. This is an F test with Box's correction, which
    replaces the number of components by the number that vary independently.
    """
    has_few_rows = deviations.shape[0] <= deviations.shape[1]
    gram = deviations @ deviations.T if has_few_rows else deviations.T @ deviations
    total = float(np.trace(gram))
    if not total:
        return float(not mean.any())
    degrees = len(mean) / 3
    if repeats > 2:
        # An unbiased estimate of the trace of the covariance's square.
        squares = (float(np.sum(gram**2)) - total**2 / repeats) / ((repeats - 1) * (repeats + 2))
        degrees = (total / repeats) ** 2 / max(squares, 1e-300)
    # Few repeats may miss the widest direction, and then overstate the degrees. Half are trusted.
    degrees = max(min(degrees, len(mean)) / 2, 1)
    return float(stats.f.sf(mean @ mean * repeats / total, degrees, degrees * repeats))
