"""The energy that a particle feels at each distance from a wall, and how far it can climb."""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ...support.arrays import Array

_UNREACHED = 40.0  # e-folds of the density, below which the fluid is taken to have ended
_DEEPEST_WELL = 200.0  # k_B T
_CONTACT = 1e-12  # of the cutoff: where a potential stands for its value at the wall
_NODES = chebyshev.chebpts2(17)
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_NODES, len(_NODES) - 1))
_NEAR = np.geomspace(_CONTACT, 1, 1200)
_SCAN = np.unique(np.r_[0, _NEAR, 1 - _NEAR[300:], np.linspace(0, 1, 2049)])


class Landscape:
    """Dimensionless. `own` is one wall's energy, which is constant past `cutoff`.

    The distance runs to `centre` in a closed region. If the walls are `facing`, both act.
    `push` is the strongest force of the propulsion, and `length` is lambda in the caller's unit.
    The fluid begins at `start`, and the force is smooth except at `kink`.
    """

    def __init__(
        self,
        own: Callable[[Array], Array],
        cutoff: float,
        *,
        centre: float,
        facing: bool,
        eps: float,
        push: float,
        length: float,
    ) -> None:
        self._own, self.cutoff, self.centre, self.length = own, cutoff, centre, length
        self._facing = facing and cutoff > centre
        kink = 2 * centre - cutoff if self._facing else cutoff
        self.kink = kink if 0 < kink < centre * (1 - 1e-10) else centre
        self.scan = _SCAN * min(cutoff, centre)
        self._energies = energy = self._checked(self.energy(self.scan))
        with np.errstate(invalid="ignore"):
            # Nothing outswims `push`, and little outclimbs the effective temperature.
            height = np.fmax(
                _above_rest(energy + push * self.scan), _above_rest(energy) / (1 + 1.5 * eps**2)
            )
        self._heights = np.minimum.accumulate(height)
        self.start = self.depth(_UNREACHED + math.log1p(eps**2) + energy[-1] - energy.min())
        if self.kink <= self.start:
            self.kink = centre

    def _checked(self, energy: Array) -> Array:
        if np.isnan(energy).any():
            where = self.shown(self.scan[np.isnan(energy)][-1])
            raise ValueError(f"the potential is NaN at the distance {where}")
        if not np.isfinite(energy[-1]):
            raise ValueError("the potential is infinite at its cutoff, or in the whole region")
        if (
            energy[0] < energy[np.searchsorted(_SCAN, 1e3 * _CONTACT)] - 1e-3
            or energy[0] == -math.inf
        ):
            raise ValueError(
                "the potential attracts without bound at the wall, so there is no steady state"
            )
        if energy.min() < energy[-1] - _DEEPEST_WELL:
            raise ValueError(
                f"the potential has a well of {energy[-1] - energy.min():.3g} k_B T at the distance"
                f" {self.shown(self.scan[energy.argmin()])}; the limit is {_DEEPEST_WELL:g}"
            )
        return energy

    def shown(self, distance: float) -> str:
        return f"{distance * self.length:.4g}"

    def of_own_wall(self, distance: Array) -> Array:
        # Just inside the cutoff, since a function may drop to zero there without being shifted.
        return self._own(
            np.clip(distance, _CONTACT * min(self.cutoff, self.centre), self.cutoff * (1 - 1e-15))
        )

    def of_facing_wall(self, distance: Array) -> Array:
        return self.of_own_wall(2 * self.centre - distance) if self._facing else 0 * distance

    def energy(self, distance: Array) -> Array:
        return self.of_own_wall(distance) + self.of_facing_wall(distance)

    def height(self, distance: float) -> float:
        """At least so many e-folds lie between the fluid and any point this near the wall."""
        return float(
            self._heights[min(int(np.searchsorted(self.scan, distance)), len(self.scan) - 1)]
        )

    def depth(self, height: float) -> float:
        """The inverse of `height`: the distance within which the fluid is so faint."""
        return float(self.scan[self._heights >= height].max(initial=0))

    def survey(self, near: float, far: float) -> tuple[float, float]:
        """Between two distances: the energy's range, and how far it is from a polynomial."""
        energy, middle, half = (
            self.energy(near + (far - near) * (_NODES + 1) / 2),
            (near + far) / 2,
            (far - near) / 2,
        )
        within = slice(*np.searchsorted(self.scan, (near, far)))
        if not (np.isfinite(energy).all() and np.isfinite(self._energies[within]).all()):
            return math.inf, math.inf
        series = _TO_SERIES @ (energy - energy[-1])
        missed = chebyshev.chebval((self.scan[within] - middle) / half, series) - (
            self._energies[within] - energy[-1]
        )
        return float(np.ptp(energy)), float(np.abs(np.r_[missed, series[-2:]]).max())


def _above_rest(energy: Array) -> Array:
    """Over the lowest value further from the wall."""
    return np.asarray(energy - np.minimum.accumulate(energy[::-1])[::-1])
