"""How the errors of neighbouring bins go together.

Particles that are counted for a long time diffuse from bin to bin. So the bins' covariance is the
diffusion's Green's function, whose spectrum falls like 1/k^2, plus a white part from counting. Both
are diagonal in cosines. Every array here holds deviations over their own errors, bins last.
"""

import math
from collections.abc import Callable

import numpy as np
from scipy import fft, stats

from ..support.arrays import Array

UNLIKELY = 1e-3  # a chance below which something is said to be wrong
_SHARES = np.r_[0, 1 / (1 + np.geomspace(100, 1e-4, 19)), 1]
_DENSE = 400  # bins


class Noise:
    """`share` of the variance is diffusive, and the rest is white.

    If `sized`, the errors are each bin's own. Otherwise they leave out that the ends vary most.
    """

    def __init__(self, count: int, share: float, sized: bool = False) -> None:
        self.share, cosine = share, np.cos(np.pi * np.maximum(np.arange(count), 1) / count)
        green = (2 + cosine) / (1 - cosine)  # of averages over bins
        self._spectrum = 1 - share + share * green / green.mean()
        x, uniform = (np.arange(count) + 0.5) / count, green[0] / green.sum()
        self._spread = np.sqrt(
            1 - share + share * (uniform + (1 - uniform) * (2 - 6 * x * (1 - x)))
        )
        self._spread **= sized

    def whitened(self, deviations: Array) -> Array:
        return np.asarray(
            fft.dct(deviations * self._spread, norm="ortho") / np.sqrt(self._spectrum)
        )

    def covariance(self, responses: Array) -> Array:
        """Of sums over the bins, whose weights are the rows."""
        own = fft.dct(responses / self._spread, norm="ortho")
        return np.asarray(own * self._spectrum @ own.T)

    def misfit(self, residuals: Array, free: Array) -> tuple[Array, float]:
        """What no combination of the rows of `free` explains, whitened; and the log of the volume
        that the restricted likelihood divides by."""
        volume = float(np.log(self._spectrum / self._spread**2).sum())
        own = self.whitened(residuals)
        if not len(free):
            return own, volume
        basis, triangle = np.linalg.qr(self.whitened(free).T)
        volume += 2 * float(np.log(np.abs(np.diag(triangle)) + 1e-300).sum())
        return own - own @ basis @ basis.T, volume

    def chance(self, square: float, free: Array) -> float:
        """Of a chi-squared this large after a fit along `free`, from its first three moments."""
        count = len(self._spectrum)
        if not self.share:
            return float(stats.chi2.sf(square, count - len(free)))
        variances = self._spectrum
        if count <= _DENSE:
            basis = np.linalg.qr(free.reshape(-1, count).T)[0]
            variances = np.linalg.eigvalsh(self.covariance(np.eye(count) - basis @ basis.T))
        first, second, third = (float(np.sum(variances**power)) for power in (1, 2, 3))
        degrees = second**3 / third**2
        return float(stats.chi2.sf(degrees + (square - first) * second / third, degrees))

    @classmethod
    def of_blocks(cls, deviations: Array) -> "Noise":
        """The likeliest for independent repeats."""
        count = deviations.shape[1]

        def cost(noise: Noise) -> float:
            own, volume = noise.misfit(deviations, np.zeros(0))
            return float(count * math.log(np.sum(own**2) + 1e-300) + volume)

        return min((cls(count, share) for share in _SHARES), key=cost)

    @classmethod
    def of_residuals(
        cls, residuals: Array, free: Array, sized: bool
    ) -> tuple["Noise", "Noise", float]:
        """The likeliest, the most correlated that is plausible, and the evidence for correlation.

        That is a chi-squared. Unless `sized`, the errors are known only up to a factor.
        """
        every, degrees = (
            [cls(len(residuals), share, sized) for share in _SHARES],
            len(residuals) - len(free),
        )
        term: Callable[[float], float] = (
            float if sized else lambda own: degrees * math.log(own + 1e-300)
        )
        misfits = (noise.misfit(residuals, free) for noise in every)
        costs = np.array([term(float(own @ own)) + volume for own, volume in misfits])
        costs -= costs.min()
        likeliest = every[costs.argmin() if costs[0] > 2 else 0]
        return likeliest, every[np.flatnonzero(costs < 4)[-1]], float(costs[0])


def beyond_scatter(mean: Array, deviations: Array, repeats: int) -> float:
    """The chance of so large a `mean`, if its covariance is that of each row of `deviations`.

    Those have `repeats` degrees of freedom. This is an F test with Box's correction.
    """
    wide = deviations.shape[0] <= deviations.shape[1]
    gram = deviations @ deviations.T if wide else deviations.T @ deviations
    total, count = float(np.trace(gram)), len(mean)
    if not total:
        return float(not mean.any())
    degrees = count / 3
    if repeats > 2:
        squares = (float(np.sum(gram**2)) - total**2 / repeats) / ((repeats - 1) * (repeats + 2))
        degrees = (total / repeats) ** 2 / max(squares, 1e-300)
    # Few repeats may miss the widest direction, and then overstate the degrees. Half are trusted.
    degrees = max(min(degrees, count) / 2, 1)
    return float(stats.f.sf(mean @ mean * repeats / total, degrees, degrees * repeats))
