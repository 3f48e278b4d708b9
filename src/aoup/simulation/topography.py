"""An energy along one coordinate, as walkers meet it: where they go, and how fast it acts.

The steady state must not be asked, so these are estimates. They only place the bins, the closing
walls and the start, and choose the times. A poor one costs precision, or is noticed as a drift.

Particles climb a gentle slope as if they were hotter, by their effective diffusivity over the
thermal one. On a steep slope they get no further than their propulsion can push them.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..models.particles import ActiveParticle, Particle
from ..solve.stretch import Span
from ..support.arrays import Array
from . import motion

Energy = Callable[[Array], Array]  # in k_B T, of places in the caller's units

CELLS = 1 << 16  # in each of which the force is constant
_IMPASSABLE = 1e12  # k_B T: stands for any higher energy, so that differences stay finite
_CHAIN_CELLS = 128
_LIFETIMES = 5  # of the slowest mode, after which a start is forgotten
_RESOLVED = 0.1  # what the force's change may add to a step's move, over its thermal spread


@dataclass(frozen=True)
class Topography:
    """An `energy`, sampled at rising `places`. With a `dimension` above 1 those are radii."""

    energy: Energy
    places: Array
    particle: ActiveParticle
    dimension: int = 1

    def within(self, span: Span, cells: int = CELLS) -> "Topography":
        """The same energy, in equal cells over that span."""
        return Topography(self.energy, np.linspace(*span, cells + 1), self.particle, self.dimension)

    def _energies(self) -> Array:
        with np.errstate(all="ignore"):
            energies = np.asarray(self.energy(self.places), float)
        # NaN comes of inf - inf, deep in a repelling core.
        highest = np.nanmin(energies) + _IMPASSABLE
        return np.asarray(np.fmin(energies, highest))

    def drifts(self) -> Array:
        """The velocity that the force gives in each cell, towards the higher places."""
        slopes = np.diff(self._energies()) / np.diff(self.places)
        return np.asarray(-self.particle.diffusivity * slopes)

    # Where the walkers go

    def _pushes(self) -> list[tuple[float, float]]:
        """Forces of the propulsion, in k_B T per length, each with the e-folds of its rarity."""
        particle = self.particle
        if not isinstance(particle, Particle):
            return [(motion.top_speed(particle) / particle.diffusivity, 0.0)]
        deviation = particle.speed / math.sqrt(particle.dim) / particle.diffusivity
        return [(sigmas * deviation, sigmas**2 / 2) for sigmas in np.linspace(0, 9, 19)]

    def _heights(self, energies: Array, distances: Array, diffusivity: float) -> Array:
        """A low estimate of the e-folds that the density loses, on the way up to each place."""
        when_pushed = np.full(len(energies), np.inf)
        for push, rarity in self._pushes():
            when_pushed = np.minimum(when_pushed, rarity + _climbed(energies - push * distances))
        when_hot = _climbed(energies) * self.particle.diffusivity / diffusivity
        return np.asarray(np.maximum(when_pushed, when_hot))

    def _reach(self, e_folds: float, diffusivity: float) -> Span:
        energies = self._energies()
        upwards = self._heights(energies, self.places, diffusivity)
        downwards = self._heights(energies[::-1], -self.places[::-1], diffusivity)[::-1]
        first = max(np.flatnonzero(downwards <= e_folds)[0] - 1, 0)
        last = min(np.flatnonzero(upwards <= e_folds)[-1] + 1, len(energies) - 1)
        return float(self.places[first]), float(self.places[last])

    def usual_reach(self, e_folds: float) -> Span:
        """The places beyond which the density has fallen by about so many e-folds."""
        return self._reach(e_folds, self.particle.effective_diffusivity)

    def farthest_reach(self) -> Span:
        """The places beyond which not even the most persistent walker goes."""
        return self._reach(30, motion.largest_diffusivity(self.particle))

    def _losses(self) -> tuple[Array, Array]:
        """In each cell, about the e-folds that the probability loses, and the diffusivity."""
        particle = self.particle
        rises = np.diff(self._energies())
        climbs = np.abs(rises)
        push = max(push for push, rarity in self._pushes() if rarity <= 2)
        when_hot = climbs * particle.diffusivity / particle.effective_diffusivity
        e_folds = np.maximum(when_hot, climbs - push * np.diff(self.places))
        diffusivities = np.full(len(rises), particle.effective_diffusivity)
        np.divide(particle.diffusivity * climbs, e_folds, out=diffusivities, where=e_folds > 0)
        losses = np.sign(rises) * e_folds
        if self.dimension > 1:
            radii = np.maximum(self.places, self.places[1] / 2)
            losses -= (self.dimension - 1) * np.diff(np.log(radii))
        return losses, diffusivities

    def sampler(self) -> Callable[[np.random.Generator], float]:
        """A function that draws a place from roughly the steady state."""
        losses, _ = self._losses()
        # A core's huge losses would leave no digits for the others.
        rarity = np.r_[0, np.cumsum(np.clip(losses, -1e3, 1e3))]
        density = np.exp(rarity.min() - rarity)
        masses = np.minimum(density[1:], density[:-1]) * np.diff(self.places)
        below = np.r_[0, np.cumsum(masses)]
        return lambda generator: float(
            np.interp(generator.uniform(0, below[-1]), below, self.places)
        )

    # How fast it acts

    def relaxation_time(self, is_periodic: bool = False) -> float:
        """The time in which the density forgets its start, from a chain of hops between cells."""
        chain = self.within((self.places[0], self.places[-1]), _CHAIN_CELLS)
        losses, diffusivities = chain._losses()
        hopping = diffusivities / np.diff(chain.places) ** 2
        sites = _CHAIN_CELLS if is_periodic else _CHAIN_CELLS + 1
        lower = np.arange(_CHAIN_CELLS)
        upper = (lower + 1) % sites
        rates = np.zeros((sites, sites))
        # Scharfetter and Gummel's rates, which are exact for a constant force.
        rates[lower, upper] = hopping / special.exprel(np.minimum(losses, 500))
        rates[upper, lower] = hopping / special.exprel(np.minimum(-losses, 500))
        decays = np.sort(np.linalg.eigvals(np.diag(rates.sum(axis=1)) - rates).real)
        return _LIFETIMES / max(float(decays[1]), 1e-15 * float(decays[-1]))

    def stiffness(self) -> float:
        """The force's greatest slope over the lengths that a step covers, as a rate.

        A smooth force has a slope of its own. At a kink of the energy, the slope grows as the step
        shrinks. The cells must be equal.
        """
        drifts = self.drifts()
        cell = self.places[1] - self.places[0]
        largest_change = 0.0  # of the drift, within the window's length
        for window in np.unique(np.geomspace(1, len(drifts) - 1, 64).astype(int)):
            length = window * cell
            largest_change = max(largest_change, np.abs(drifts[window:] - drifts[:-window]).max())
            time_to_cross = length**2 / (2 * self.particle.diffusivity)
            if (
                largest_change * time_to_cross / length > _RESOLVED
            ):  # A step that covers more is too long.
                break
        return float(largest_change / length)

    def force(self, reached: Span, visited: Span) -> tuple[Array, float]:
        """The drifts over the span that walkers reach, and the stiffness where they often are.

        A step may land deep in a core, whose true force would fling the walker across the arena.
        So the drifts are cut off, well above those that any walker can otherwise meet.
        """
        usual = self.within(visited)
        stiffness = usual.stiffness()
        thermal_speed = math.sqrt(2 * self.particle.diffusivity * stiffness / _RESOLVED)
        limit = (
            np.abs(usual.drifts()).max() + 3 * thermal_speed + 8 * motion.top_speed(self.particle)
        )
        return np.clip(self.within(reached).drifts(), -limit, limit), stiffness


def _climbed(energies: Array) -> Array:
    """Each energy over the lowest one before it."""
    return np.asarray(energies - np.minimum.accumulate(energies))
