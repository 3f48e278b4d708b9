"""Where a model's walkers move. A domain knows its walls, and the forces are added here."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..models.model import Model
from ..models.particles import ActiveParticle
from ..models.potential import Potential
from ..models.walls import TwoWalls, Wall
from ..solve.arena import UNUSED_AXIS, Arena
from ..support.arrays import Array
from . import motion
from .relief import Energy, Relief

# How far things reach, in e-folds of the density:
_BINNED = 5  # the bins,
_BINNED_IN_A_SLIT = 10  # which should rather show both walls,
_VISITED = 2  # the places whose force a step must resolve,
_RELAXING = 12  # and those that decide the relaxation.

_CLEARANCE = 6  # between the bins and a closing wall, in thicknesses of a layer
_COARSE_CELLS = 4096  # of a first search
_MOST_DOUBLINGS = 100


class _Walls(NamedTuple):
    """A wall's energy at a distance from it, in k_B T. Its `cutoff` is 0 if the wall is hard."""

    energy: Energy
    cutoff: float

    @classmethod
    def of(cls, potential: Potential | None, thermal_energy: float) -> "_Walls":
        if potential is None:
            return cls(np.zeros_like, 0.0)
        # A function may fail on the wall, and drop to zero at its cutoff without being shifted.
        nearest = 1e-12 * potential.cutoff
        farthest = (1 - 1e-15) * potential.cutoff

        def energy(distance: Array) -> Array:
            return potential(np.clip(distance, nearest, farthest)) / thermal_energy

        return cls(energy, potential.cutoff)

    def facing(self, half_width: float) -> "_Walls":
        """The energy of both walls of a slit, at a distance from the nearer one."""

        def energy(distance: Array) -> Array:
            return self.energy(distance) + self.energy(2 * half_width - distance)

        return _Walls(energy, min(self.cutoff, half_width))

    def distances(self, farthest: float) -> Array:
        """They resolve the potential, and a sediment of any thickness."""
        in_potential = np.linspace(0, self.cutoff, 4 * _COARSE_CELLS)
        everywhere = np.geomspace(1e-12 * farthest, farthest, 4 * _COARSE_CELLS)
        return np.unique(np.r_[in_potential, everywhere])

    def soften(
        self, arena: Arena, particle: ActiveParticle, *, reached: float, visited: float
    ) -> Arena:
        """The arena with this force. The walkers get as near to a wall as those two distances."""
        if reached >= self.cutoff:
            return arena
        relief = Relief(self.energy, np.array([reached, self.cutoff]), particle)
        # The force may jump at the cutoff, which a step must resolve too.
        beyond = 1.25 * self.cutoff
        if arena.kind == "slit":
            beyond = min(beyond, arena.size)
        return replace(
            arena,
            drifts=relief.within((reached, self.cutoff)).drifts(),
            pushed=(reached, self.cutoff),
            stiffness=relief.within((min(visited, 0.99 * self.cutoff), beyond)).stiffness(),
        )


def arena_of(model: Model, particle: ActiveParticle) -> Arena:
    """Where the model's walkers move, and its bins."""
    thermal_energy = model.units.energy
    if isinstance(model, Wall | TwoWalls) and model.gravity:
        sinking = float(model.gravity) * particle.diffusivity / thermal_energy
        walls = _Walls.of(model.potential, thermal_energy)
        if isinstance(model, Wall):
            return _above_a_floor(particle, walls, sinking)
        return _in_a_slit_under_gravity(particle, walls, sinking, float(model.half_width))
    arena = model.domain.arena(motion.layer_thickness(particle), particle.diffusivity)
    if arena is None:
        raise ValueError(f"model must be one of the gallery's geometries, got {model!r}")
    return arena


def _settling_length(particle: ActiveParticle, sinking: float) -> float:
    """The length over which diffusion takes as long as a sediment does to settle."""
    return 6 * particle.effective_diffusivity / abs(sinking)


def _above_a_floor(particle: ActiveParticle, floor: _Walls, sinking: float) -> Arena:
    """Either side of a slit so wide that no walker gets to its middle."""
    ceiling = floor.cutoff + 40 * motion.largest_diffusivity(particle) / sinking
    relief = Relief(
        lambda x: floor.energy(x) + x * sinking / particle.diffusivity,
        floor.distances(ceiling),
        particle,
    )
    binned = relief.usual_reach(_BINNED)
    half_width = max(ceiling, binned[1] + _CLEARANCE * motion.layer_thickness(particle))
    height = relief.sampler()
    arena = Arena(
        kind="slit",
        size=half_width,
        extent=(binned, UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [height(generator) - half_width],
        crossing=min(floor.cutoff, binned[1]) + _settling_length(particle, sinking),
        finest=half_width,
        folded=(0,),
        sinking=sinking,
    )
    reached, _ = relief.farthest_reach()
    visited, _ = relief.usual_reach(_VISITED)
    return floor.soften(arena, particle, reached=reached, visited=visited)


def _in_a_slit_under_gravity(
    particle: ActiveParticle, one_wall: _Walls, sinking: float, half_width: float
) -> Arena:
    walls = one_wall.facing(half_width)
    from_the_middle = half_width - walls.distances(half_width)
    relief = Relief(
        lambda x: walls.energy(half_width - np.abs(x)) + x * sinking / particle.diffusivity,
        np.unique(np.r_[-from_the_middle, from_the_middle]),
        particle,
    )
    place = relief.sampler()
    arena = Arena(
        kind="slit",
        size=half_width,
        extent=(relief.usual_reach(_BINNED_IN_A_SLIT), UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [place(generator)],
        crossing=min(half_width, walls.cutoff + _settling_length(particle, sinking)),
        finest=half_width,
        sinking=sinking,
    )
    reached = half_width - max(map(abs, relief.farthest_reach()))
    visited = half_width - max(map(abs, relief.usual_reach(_VISITED)))
    return walls.soften(arena, particle, reached=reached, visited=visited)
