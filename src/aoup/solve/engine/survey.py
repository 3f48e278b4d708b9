"""The energy that a particle feels at each distance from a wall, and how far it can climb.

The potential is any function, so it is known only where it has been sampled. One dense scan, which
is finest at the wall and at the cutoff, tells where the fluid begins, where the force ends, and
where barriers shelter fluid behind them. The mesh must then reproduce every point of that scan.
"""

import math

import numpy as np

from ...support.arrays import Array
from .scanned import HIGHEST_BARRIER, IMPASSABLE, EFolds, Energy, polynomial_misfit

_UNREACHED = 40.0  # e-folds of the density, below which the fluid is taken to have ended
_DEEPEST_WELL = 200.0  # k_B T
_NEGLIGIBLE = 1e-12  # k_B T
_CONTACT = 1e-12  # of the cutoff: where a potential stands for its value at the wall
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
    e_folds : EFolds
        About how far the density rises and falls between two distances.
    """

    def __init__(
        self,
        wall_energy: Energy,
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
        energy = np.minimum(self._energies, IMPASSABLE)
        steps = np.diff(energy)
        falls = np.maximum(steps, 0)  # on the way towards the wall
        # Particles climb as if at the temperature 1 + eps^2, which is raised here for safety.
        temperature = 1 + 1.5 * eps**2

        heights = _heights(self.scan, energy, push, temperature)
        self._heights = np.minimum.accumulate(heights)
        # The density may pass the reference in the deepest well, or in a crowded closed region.
        peak = energy[-1] - energy.min() + dimension * self._crowding()
        below_the_peak = np.minimum.accumulate(heights - _pumped(falls, temperature))
        self._faintness = np.maximum(below_the_peak - peak, 0)
        is_unreached = self._faintness >= _UNREACHED + math.log1p(eps**2)
        self.start = float(self.scan[is_unreached].max(initial=0))

        in_fluid = self.scan[:-1] >= self.start
        self._shelter = np.r_[0, np.cumsum(falls * in_fluid)]
        climbs = np.abs(steps)
        e_folds = np.maximum(climbs - push * np.diff(self.scan), climbs / temperature) * in_fluid
        self.e_folds = EFolds(self.scan, travelled=np.r_[0, np.cumsum(e_folds)])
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
        """Refuse a barrier that would cut the fluid in two. `rarity` is about -log(density)."""
        barrier = np.minimum(_above_rest(rarity), _above_rest(rarity[::-1])[::-1])
        top = int(barrier.argmax())
        if barrier[top] > HIGHEST_BARRIER:
            raise ValueError(
                f"the potential has a barrier of {_above_rest(self._energies[top:])[0]:.3g} k_B T"
                f" at the distance {self.shown(self.scan[top])}, which no particle crosses: lower"
                f" it to {HIGHEST_BARRIER:g}, or put the wall there{self.note_on_units}"
            )

    def require_unchanged(self) -> None:
        """Refuse a function that reads a variable which has changed since the scan."""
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
        """The energy of both walls. Each call checks that the function is still the one scanned."""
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


def _heights(scan: Array, energy: Array, push: float, temperature: float) -> Array:
    """A low estimate of the e-folds that the density loses on the way in to each point.

    Nothing outswims `push`, and no particle is hotter than `temperature`. Each of the two gives an
    estimate, and the larger holds.
    """
    against_push = _above_rest(energy + push * scan)
    return np.asarray(np.maximum(against_push, _above_rest(energy) / temperature))


def _pumped(falls: Array, temperature: float) -> Array:
    """The e-folds by which barriers further out may raise the density at each point.

    Particles cross a barrier by swimming on the way in, but perhaps only by heat on the way out.
    That fills the pocket behind it.
    """
    falls_further_out = np.r_[np.cumsum(falls[::-1])[::-1], 0]
    return np.asarray((1 - 1 / temperature) * falls_further_out)


def _above_rest(energy: Array) -> Array:
    """How far each value lies above the lowest one that is further from the wall."""
    return np.asarray(energy - np.minimum.accumulate(energy[::-1])[::-1])
