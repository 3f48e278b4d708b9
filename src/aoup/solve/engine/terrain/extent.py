"""Where the fluid is, from a scan of the energy.

Going outwards from the lowest point, a `Climber` counts the e-folds that the density loses. The
fluid ends where even the particles' contribution to the mean square distance has become negligible,
for good. The scan is refined until it shows the bottom of each well and both ends sharply.
"""

import math
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ..scanned import IMPASSABLE, Energy
from .climbing import Climber

EVEN_POINTS = 8193  # of the scan, across the fluid
_UNREACHED = 32.0  # e-folds, beyond which the fluid of passive particles has ended
_ROUNDS = 24
_PARTS = 16  # into which a coarse step of the scan is cut
_MOST_WELLS = 64  # whose bottoms are looked for
_FLAT_BOTTOM = 0.05  # k_B T over a step of the scan
_SHARP_END = 4.0  # e-folds over a step of the scan


class Relief(NamedTuple):
    """The scan, with estimates at each of its points. `first` and `last` bracket the fluid."""

    scan: Array
    energies: Array  # as sampled, without the tilt
    bottom: int  # the index of the place where the fluid should be densest
    rarity: Array  # about minus the logarithm of the density
    faintness: Array  # e-folds by which all the fluid from here outwards is negligible
    shelter: Array  # k_B T by which the energy falls again, from here outwards
    first: int
    last: int

    def within_the_fluid(self) -> "Relief":
        in_fluid = slice(self.first, self.last + 1)
        return Relief(
            scan=self.scan[in_fluid],
            energies=self.energies[in_fluid],
            bottom=self.bottom - self.first,
            rarity=self.rarity[in_fluid],
            faintness=self.faintness[in_fluid],
            shelter=self.shelter[in_fluid],
            first=0,
            last=self.last - self.first,
        )


class Slopes(NamedTuple):
    """An energy and a constant `force`, and the particles that climb them.

    The fluid ends where the density times the distance to the power `moment` is negligible.
    """

    energy: Energy
    force: float
    climber: Climber
    moment: float

    @property
    def unreached(self) -> float:
        """The e-folds after which the fluid has ended.

        Swimmers crowd at a steep slope, by about as much as they are hot, so they get more than
        passive particles.
        """
        return _UNREACHED + math.log(self.climber.highest_temperature)

    def relief(self, scan: Array, energies: Array) -> Relief:
        """Estimate the density at each point of a scan, going outwards from the lowest."""
        tilted = _bounded(energies) - self.force * scan
        lowest = np.flatnonzero(tilted == tilted.min())
        bottom = int(lowest[np.abs(scan[lowest]).argmin()])
        halves = slice(bottom, None, -1), slice(bottom, None)
        distances = np.abs(scan - scan[bottom])
        rarity, heights, shelter = np.empty((3, len(scan)))
        for half in halves:
            rarity[half], heights[half], shelter[half] = self._outwards(scan[half], tilted[half])
        # The mean square is about the origin, but a distant origin only makes it larger.
        width = max(float(np.ptp(scan[rarity <= rarity.min() + 1])), 1e-300)
        heights -= self.moment * (np.log(width + distances) - math.log(width))
        faintness = np.empty_like(heights)
        for half in halves:
            faintness[half] = np.minimum.accumulate(heights[half][::-1])[::-1]
        faintness[bottom] = 0
        (reached,) = np.nonzero(faintness < self.unreached)
        return Relief(
            scan=scan,
            energies=energies,
            bottom=bottom,
            rarity=rarity - rarity.min(),
            faintness=np.maximum(faintness, 0),
            shelter=shelter,
            first=max(int(reached[0]) - 1, 0),
            last=min(int(reached[-1]) + 1, len(scan) - 1),
        )

    def _outwards(self, scan: Array, tilted: Array) -> tuple[Array, Array, Array]:
        """The rarity, a low estimate of it, and the shelter, along one half of the scan."""
        steps = self.climber.e_folds(np.diff(tilted), np.abs(np.diff(scan)))
        rarity = np.r_[0, np.cumsum(steps)]
        # Particles may swim into a well that only heat lets them leave, which fills it.
        falls = np.maximum.accumulate(tilted) - tilted
        heights = rarity - np.minimum.accumulate(rarity) - np.maximum.accumulate(falls)
        shelter = tilted - np.minimum.accumulate(tilted[::-1])[::-1]
        return rarity, heights, shelter

    def refined_relief(self, scan: Array) -> Relief:
        """The relief on a scan that has been refined until it shows the wells and the fluid's ends.

        The first `scan` must reach from end to end of the space.
        """
        relief = self.relief(scan, self.energy(scan))
        evenly_scanned = (0.0, 0.0)
        for _ in range(_ROUNDS):
            added = _within_steps(relief.scan, _coarse_steps(relief, self.force))
            ends = relief.scan[relief.first], relief.scan[relief.last]
            if not len(added):
                if evenly_scanned[0] <= ends[0] and ends[1] <= evenly_scanned[1]:
                    break
                evenly_scanned = ends
                added = np.linspace(*ends, EVEN_POINTS)
            scan, order = np.unique(np.r_[relief.scan, added], return_index=True)
            relief = self.relief(scan, np.r_[relief.energies, self.energy(added)][order])
        return relief


def _bounded(energies: Array) -> Array:
    """The energies as finite numbers.

    NaN counts as impassable here, and a survey refuses it within the fluid.
    """
    return np.asarray(np.clip(np.nan_to_num(energies, nan=IMPASSABLE), -IMPASSABLE, IMPASSABLE))


def _coarse_steps(relief: Relief, force: float) -> Array:
    """The numbers of the steps of the scan that may hide a well's bottom, or the fluid's end."""
    with np.errstate(invalid="ignore", over="ignore"):
        tilted = relief.energies - force * relief.scan
        rises = np.diff(tilted)
    wells = 1 + np.flatnonzero((rises[:-1] < 0) & (rises[1:] >= 0))
    wells = wells[np.argsort(tilted[wells])[:_MOST_WELLS]]
    wells = wells[np.maximum(-rises[wells - 1], rises[wells]) > _FLAT_BOTTOM]
    ends = np.array([relief.first, relief.last - 1])
    blunt_ends = ends[np.abs(np.diff(relief.faintness)[ends]) > _SHARP_END]
    return np.unique(np.r_[wells - 1, wells, blunt_ends])


def _within_steps(scan: Array, steps: Array) -> Array:
    """Points that cut those steps of the scan, as far as doubles can."""
    starts, stops = scan[steps], scan[steps + 1]
    can_be_cut = stops - starts > 1e-14 * np.abs(stops) + 1e-30
    return np.linspace(starts[can_be_cut], stops[can_be_cut], _PARTS + 1)[1:-1].ravel()


def periodic_relief(slopes: Slopes, start: float, period: float, count: int) -> Relief:
    """The relief at `count` points of one period.

    All the fluid carries the current, so none is negligible. The density at a point is set by the
    highest barrier on the way down the tilt from there.
    """
    scan = start + np.linspace(0, period, count)
    energies = slopes.energy(scan)
    downhill = slice(None, None, -1 if slopes.force < 0 else 1)
    steps = np.full(len(scan) - 1, period / (len(scan) - 1))
    rises = np.diff(_bounded(energies)[downhill]) - abs(slopes.force) * steps
    barriers = _barriers_ahead(rises)[downhill]
    e_folds = slopes.climber.e_folds(rises, steps)
    depths = _barriers_ahead(e_folds)[downhill]
    return Relief(
        scan=scan,
        energies=energies,
        bottom=int(barriers.argmax()),
        rarity=depths.max() - depths,
        faintness=np.zeros_like(scan),
        shelter=barriers.max() - barriers,
        first=0,
        last=len(scan) - 1,
    )


def _barriers_ahead(rises: Array) -> Array:
    """At each point of a period, how far the sum of the `rises` climbs within the next period."""
    heights = np.r_[0, np.cumsum(np.tile(rises, 2))]
    return np.asarray((np.maximum.accumulate(heights[::-1])[::-1] - heights)[: len(rises) + 1])
