"""The energy that a particle feels at each distance from a wall, and how far it can climb.

The potential is any function, so it is known only where it has been sampled. One dense scan, which
is finest at the wall and at the cutoff, tells where the fluid begins, where the force ends, and
where barriers shelter fluid behind them. The mesh must then reproduce every point of that scan.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ...support.arrays import Array

_UNREACHED = 40.0  # e-folds of the density, below which the fluid is taken to have ended
_DEEPEST_WELL = 200.0  # k_B T
_HIGHEST_BARRIER = 500.0  # e-folds of the density. A double ends at 708.
_IMPASSABLE = 1e100  # k_B T: stands for any higher energy, so that differences stay finite
_NEGLIGIBLE = 1e-12  # k_B T
_CONTACT = 1e-12  # of the cutoff: where a potential stands for its value at the wall
_NODES = chebyshev.chebpts2(17)
_TO_SERIES = np.linalg.inv(chebyshev.chebvander(_NODES, len(_NODES) - 1))
_FROM_WALL = np.r_[np.geomspace(_CONTACT, 1e-7, 400), np.geomspace(1e-7, 1, 4000)]
_SCAN = np.unique(np.r_[_FROM_WALL, 1 - np.geomspace(1e-9, 1, 900), np.linspace(0, 1, 8193)])


class EnergySurvey:
    """A potential in k_B T and lambda. `wall_energy` is one wall's, and constant past `cutoff`.

    The distance runs to `centre` in a closed region of that `dimension`. If the walls are
    `facing`, both act. `push` is the strongest force of the propulsion, and `length` is lambda in
    the caller's unit. `note_on_units` ends any message about an energy.

    Attributes
    ----------
    scan : ndarray
        The distances at which the energy was sampled.
    start, reach : float
        Where the fluid begins, and where the force ends.
    kink : float
        The force is smooth except here.
    """

    def __init__(
        self,
        wall_energy: Callable[[Array], Array],
        cutoff: float,
        *,
        centre: float,
        dimension: int,
        facing: bool,
        eps: float,
        push: float,
        length: float,
        note_on_units: str,
    ) -> None:
        self._wall_energy = wall_energy
        self.note_on_units = note_on_units
        self.cutoff = cutoff
        self.centre = centre
        self.length = length
        self._facing = facing and cutoff > centre
        self.scan = _SCAN * min(cutoff, centre)
        self._energies = self._energy(self.scan)
        self._require_a_steady_state()
        energy = np.minimum(self._energies, _IMPASSABLE)
        steps = np.diff(energy)
        falls = np.maximum(steps, 0)  # on the way towards the wall

        # A height is a low estimate of the e-folds that the density loses on the way to a point.
        # Nothing outswims `push`. And particles climb as if at the temperature 1 + eps^2, which is
        # raised here for safety. Each gives an estimate, and the larger holds.
        temperature = 1 + 1.5 * eps**2
        against_push = _above_rest(energy + push * self.scan)
        heights = np.maximum(against_push, _above_rest(energy) / temperature)
        self._heights = np.minimum.accumulate(heights)

        # faintness = height - pumped - peak counts those e-folds from the reference density.
        # `peak` is how far the density may rise above that: in the deepest well, or where the wall
        # crowds a closed region. `pumped` is for barriers that particles cross by swimming on the
        # way in, but only by heat on the way out, which fills the pocket behind them.
        falls_further_out = np.r_[np.cumsum(falls[::-1])[::-1], 0]
        pumped = (1 - 1 / temperature) * falls_further_out
        peak = energy[-1] - energy.min() + dimension * self._crowding()
        self._faintness = np.maximum(np.minimum.accumulate(heights - pumped) - peak, 0)
        is_unreached = self._faintness >= _UNREACHED + math.log1p(eps**2)
        self.start = float(self.scan[is_unreached].max(initial=0))

        in_fluid = self.scan[:-1] >= self.start
        self._shelter = np.r_[0, np.cumsum(falls * in_fluid)]
        climbs = np.abs(steps)
        e_folds = np.maximum(climbs - push * np.diff(self.scan), climbs / temperature) * in_fluid
        self._travelled = np.r_[0, np.cumsum(e_folds)]
        self._require_passable(rarity=np.r_[0, np.cumsum(np.sign(steps) * e_folds)])
        self.kink, self.reach = self._kink_and_reach()

    def _crowding(self) -> float:
        """The logarithm of a closed region's size over the size that the particles stay within."""
        return -math.log(max(1 - self.depth(1.0) / self.centre, _CONTACT))

    def _kink_and_reach(self) -> tuple[float, float]:
        kink = 2 * self.centre - self.cutoff if self._facing else self.cutoff
        if not self.start < kink < self.centre * (1 - 1e-10):
            kink = self.centre
        # A force that dies out well before its cutoff is best resolved from where it does.
        (felt,) = np.nonzero(np.abs(self._energies - self._energies[-1]) > _NEGLIGIBLE)
        reach = float(self.scan[felt[-1] + 1]) if len(felt) else 0.0
        if self.start < reach < 0.9 * kink:
            return reach, reach
        return kink, self.cutoff

    def _require_a_steady_state(self) -> None:
        energy = self._energies
        if np.isnan(energy).any():
            where = self.shown(self.scan[np.isnan(energy)][-1])
            raise ValueError(f"the potential is NaN at the distance {where}")
        if not np.isfinite(energy[-1]):
            raise ValueError("the potential is infinite at its cutoff, or in the whole region")
        near_contact = float(energy[np.searchsorted(_SCAN, 1e3 * _CONTACT)])
        if energy[0] < near_contact - max(1e-3, 1e-6 * abs(near_contact)) or energy[0] == -math.inf:
            raise ValueError(
                "the potential attracts without bound at the wall, so there is no steady state"
            )
        if energy.min() < energy[-1] - _DEEPEST_WELL:
            raise ValueError(
                f"the potential has a well of {energy[-1] - energy.min():.3g} k_B T at the distance"
                f" {self.shown(self.scan[energy.argmin()])}; the limit is {_DEEPEST_WELL:g}"
                f"{self.note_on_units}"
            )

    def _require_passable(self, rarity: Array) -> None:
        """`rarity` is about minus the logarithm of the density."""
        barrier = np.minimum(_above_rest(rarity), _above_rest(rarity[::-1])[::-1])
        top = int(barrier.argmax())
        if barrier[top] > _HIGHEST_BARRIER:
            raise ValueError(
                f"the potential has a barrier of {_above_rest(self._energies[top:])[0]:.3g} k_B T"
                f" at the distance {self.shown(self.scan[top])}, which no particle crosses: lower"
                f" it to {_HIGHEST_BARRIER:g}, or put the wall there{self.note_on_units}"
            )

    def require_unchanged(self) -> None:
        """A function may read a variable that has changed since the scan."""
        now = self._energy(self.scan)
        if not np.allclose(now, self._energies, rtol=1e-12, atol=_NEGLIGIBLE):
            raise ValueError(
                "the potential's function has changed since the model was made: bind the variables"
                " that it reads, as in `lambda d, k=k: ...`"
            )

    def shown(self, distance: float) -> str:
        """A distance in the caller's unit, for a message."""
        return f"{distance * self.length:.4g}"

    def of_near_wall(self, distance: Array) -> Array:
        """The energy that is due to the wall from which the distance is measured."""
        nearest = _CONTACT * min(self.cutoff, self.centre)
        # Just inside the cutoff, since a function may drop to zero there without being shifted.
        return self._wall_energy(np.clip(distance, nearest, self.cutoff * (1 - 1e-15)))

    def of_facing_wall(self, distance: Array) -> Array:
        """The energy that is due to the other wall of a narrow slit."""
        return self.of_near_wall(2 * self.centre - distance) if self._facing else 0 * distance

    def _energy(self, distance: Array) -> Array:
        return self.of_near_wall(distance) + self.of_facing_wall(distance)

    def energy(self, distance: Array) -> Array:
        """Of both walls. Each call also checks that the function is still the one scanned."""
        self.require_unchanged()
        return self._energy(distance)

    def depth(self, height: float) -> float:
        """The distance within which the density is `height` e-folds below its peak, or more."""
        return float(self.scan[self._heights >= height].max(initial=0))

    def faintness(self, distance: float) -> float:
        """Within this distance, the density is at least so many e-folds below the reference."""
        index = min(int(np.searchsorted(self.scan, distance)), len(self.scan) - 1)
        return float(self._faintness[index])

    def shelter(self, distance: Array) -> Array:
        """By how many k_B T the energy falls, in all, on the way from here to the wall."""
        return np.interp(distance, self.scan, self._shelter)

    @property
    def deepest_shelter(self) -> float:
        return float(self._shelter[-1])

    def e_folds(self, near: float, far: float) -> float:
        """About how many the density rises and falls through, between two distances."""
        before, after = np.interp([near, far], self.scan, self._travelled)
        return float(after - before)

    def advance(self, distance: float, e_folds: Array) -> Array:
        """The inverse of `e_folds`. Negative ones lead towards the wall."""
        here = np.interp(distance, self.scan, self._travelled)
        return np.asarray(np.interp(here + e_folds, self._travelled, self.scan))

    def misfit(self, near: float, far: float) -> tuple[float, float]:
        """How far the energy is from a polynomial between two distances, and its rounding."""
        return polynomial_misfit(self._energy, self.scan, self._energies, near, far)

    def unresolved(self, near: float, far: float) -> str:
        """The message for an energy that the shortest element between two distances misses."""
        # Widened, so that the rounded distances still enclose the place.
        return (
            "the potential jumps, or varies too fast to resolve, between the distances"
            f" {self.shown(0.999 * near)} and {self.shown(1.001 * far)}"
        )


def polynomial_misfit(
    function: Callable[[Array], Array], scan: Array, energies: Array, near: float, far: float
) -> tuple[float, float]:
    """How far a scanned energy is from a polynomial between two depths, and its rounding."""
    middle = (near + far) / 2
    half = (far - near) / 2
    energy = function(middle + half * _NODES)
    within = slice(*np.searchsorted(scan, (near, far)))
    scanned = energies[within]
    if not (np.isfinite(energy).all() and np.isfinite(scanned).all()):
        return math.inf, 0.0
    series = _TO_SERIES @ (energy - energy[-1])
    fitted = chebyshev.chebval((scan[within] - middle) / half, series)
    misfit = np.abs(np.r_[fitted - (scanned - energy[-1]), series[-2:]]).max()
    rounding = 2e-15 * (np.abs(energy).max() + np.ptp(energy) * max(-near, far) / half)
    return float(misfit), float(rounding)


def _above_rest(energy: Array) -> Array:
    """Over the lowest value further from the wall."""
    return np.asarray(energy - np.minimum.accumulate(energy[::-1])[::-1])
