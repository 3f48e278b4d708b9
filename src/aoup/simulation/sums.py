"""The walkers' sums over bins, reduced as they arrive so that memory grows only with the bins."""

import math
from dataclasses import dataclass

import numpy as np

from ..models.model import Model
from ..models.particles import ActiveParticle
from ..support.arrays import Array
from . import motion

TIME = 0  # the first of the `Columns`

MAX_DEGREES = 6000  # of a comparison, whose covariance has their square in entries
_ENOUGH_GROUPS = 4096  # for a comparison
_BLOCKS = 960  # for a profile, which merges them into as many as are asked for
_FALSE_ALARM = 1e-5  # the chance that a steady run is said to drift


@dataclass(frozen=True)
class Columns:
    """The quantities that a walker sums in each bin.

    First comes the time that it spends there. Then comes that time weighted by each component of
    its swimming velocity, and last the time in each of several states.
    """

    components: int
    states: int

    @classmethod
    def of(cls, model: Model, particle: ActiveParticle) -> "Columns":
        components = 2 if particle.angular_velocity else len(model.coordinates)
        return cls(components, motion.population_count(particle))

    @property
    def count(self) -> int:
        return 1 + self.components + self.states

    @property
    def swimming(self) -> slice:
        return slice(1, 1 + self.components)

    @property
    def populations(self) -> slice:
        return slice(1 + self.components, None)

    def selected(self, sums: Array) -> Array:
        """The kernel's sums, without the velocity along an unused axis."""
        first_state = sums.shape[-1] - self.states
        return np.delete(sums, slice(self.swimming.stop, first_state), axis=-1)


class WalkerSums:
    """Collects the sums of every walker, each of which is an array [*bin, quantity].

    `total` is their sum. `degrees` is how many independent numbers a comparison has.

    `groups` keeps what a comparison needs: the sums of each walker, or of equal groups of very
    many. It is None where there are too few walkers, or too many bins, to compare.
    `times` is [group, bin], for a profile. It is empty unless there is one coordinate.

    A stored `Simulation` holds these attributes by name, so they must keep their names.
    """

    def __init__(self, walkers: int, bins: tuple[int, ...], quantities: int) -> None:
        self.walkers = walkers
        self.degrees = math.prod(bins) * quantities - 1
        self._added = 0
        self.total = np.zeros((*bins, quantities))
        # For the errors: the sums' squares, their products with a walker's time, and its square.
        self._squares = np.zeros_like(self.total)
        self._products = np.zeros_like(self.total)
        self._square_times = 0.0
        blocks = min(walkers, _BLOCKS) if bins[1:] == (1,) else 0
        self.times = np.zeros((blocks, bins[0]))
        self.groups = None
        if 2 * self.degrees <= walkers and self.degrees <= MAX_DEGREES:
            count = min(walkers, max(_ENOUGH_GROUPS, 2 * self.degrees))
            self.groups = np.zeros((count, *bins, quantities))

    def add(self, sums: np.ndarray) -> None:
        """Takes one walker's sums."""
        time = float(sums[..., TIME].sum())
        self.total += sums
        self._squares += sums * sums
        self._products += sums * time
        self._square_times += time * time
        if self.groups is not None:
            self.groups[self._added % len(self.groups)] += sums
        if len(self.times):
            self.times[self._added % len(self.times)] += sums[:, 0, TIME]
        self._added += 1

    def shares(self) -> np.ndarray:
        """Each sum over the time spent in all bins."""
        return np.asarray(self.total / self.total[..., TIME].sum())

    def errors_of_shares(self) -> np.ndarray:
        """Their standard errors, from the walkers' scatter about share times their time."""
        share = self.shares()
        scatter = self._squares - 2 * share * self._products + share**2 * self._square_times
        variance = np.maximum(scatter, 0) * self.walkers / (self.walkers - 1)
        return np.asarray(np.sqrt(variance) / self.total[..., TIME].sum())


class DriftTest:
    """Whether the bins fill differently in the two halves of a run, which is then not steady."""

    def __init__(self, bins: int) -> None:
        self._total = np.zeros(bins)
        self._squares = np.zeros(bins)

    def add(self, late_excess: np.ndarray) -> None:
        """Takes one walker's share of its second half in each bin, less that of its first."""
        self._total += late_excess
        self._squares += late_excess**2

    @property
    def drifts(self) -> bool:
        """By Hoeffding's bound for random signs, which holds even in a bin that few visit."""
        threshold = 2 * math.log(2 * len(self._total) / _FALSE_ALARM)
        return bool((self._total**2 > threshold * self._squares).any())
