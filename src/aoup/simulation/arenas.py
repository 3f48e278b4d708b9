"""Where a model's walkers move. A domain knows its walls, and the forces are added here."""

from dataclasses import replace

import numpy as np

from ..models.model import Model
from ..models.particles import ActiveParticle
from ..models.potential import Potential
from ..models.walls import TwoWalls, Wall
from ..solve.arena import UNUSED_AXIS, Arena
from ..solve.stretch import Span
from ..support.arrays import Array
from . import motion
from .terrain import CELLS, Energy, Terrain

# How far things reach, in e-folds of the density:
_BINNED = 5  # the bins,
_BINNED_IN_A_SLIT = 10  # which should rather show both walls,
_VISITED = 2  # the places whose force a step must resolve,
_RELAXING = 12  # and those that decide the relaxation.

_CLEARANCE = 6  # between the bins and a closing wall, in thicknesses of a layer
_COARSE_CELLS = 4096  # of a first search
_MOST_DOUBLINGS = 100


def arena_of(model: Model, particle: ActiveParticle) -> Arena:
    """Where the model's walkers move, and its bins."""
    if isinstance(model, Wall) and model.gravity:
        return _above_a_floor(particle, float(model.gravity), model.potential)
    if isinstance(model, TwoWalls) and model.gravity:
        half_width = float(model.half_width)
        return _in_a_slit_under_gravity(particle, float(model.gravity), model.potential, half_width)
    arena = model.domain.arena(motion.layer_thickness(particle), particle.diffusivity)
    if arena is None:
        raise ValueError(f"model must be one of the gallery's geometries, got {model!r}")
    return arena


# Potentials


def _cutoff(potential: Potential | None) -> float:
    return potential.cutoff if potential else 0.0


def _wall_energy(potential: Potential | None, thermal_energy: float) -> Energy:
    """At a distance from the wall, in k_B T."""
    if potential is None:
        return np.zeros_like
    # A function may fail on the wall, and drop to zero at its cutoff without being shifted.
    nearest = 1e-12 * potential.cutoff
    farthest = (1 - 1e-15) * potential.cutoff
    return lambda distance: potential(np.clip(distance, nearest, farthest)) / thermal_energy


def _pushed_from_walls(arena: Arena, wall: Terrain, reached: Span, visited: Span) -> Arena:
    """The arena with the force of a terrain, whose places are the distances from a wall."""
    stiffness = wall.within(visited).stiffness() if visited[0] < visited[1] else 0.0
    return replace(arena, drifts=wall.within(reached).drifts(), pushed=reached, stiffness=stiffness)


def _softened(arena: Arena, wall: Terrain, nearest_reached: float, nearest_visited: float) -> Arena:
    """Likewise, out to the terrain's last place, beyond which there is no force."""
    end = float(wall.places[-1])
    if nearest_reached >= end:
        return arena
    return _pushed_from_walls(arena, wall, (nearest_reached, end), (nearest_visited, end))


def _past_the_cutoff(
    energy: Energy, particle: ActiveParticle, cutoff: float, limit: float
) -> Terrain:
    """A wall's terrain. It goes on a little, so that it shows a jump of the force at the cutoff."""
    return Terrain(energy, np.linspace(0, min(1.25 * cutoff, limit), CELLS + 1), particle)


# Gravity


def _distances_from_a_wall(cutoff: float, farthest: float) -> Array:
    """They resolve a potential, and a sediment of any thickness."""
    in_potential = np.linspace(0, min(cutoff, farthest), 4 * _COARSE_CELLS)
    everywhere = np.geomspace(1e-12 * farthest, farthest, 4 * _COARSE_CELLS)
    return np.unique(np.r_[in_potential, everywhere])


def _settling_length(particle: ActiveParticle, sinking: float) -> float:
    """The length over which diffusion takes as long as a sediment does to settle."""
    return 6 * particle.effective_diffusivity / abs(sinking)


def _above_a_floor(particle: ActiveParticle, weight: float, potential: Potential | None) -> Arena:
    """Either side of a slit so wide that no walker gets to its middle."""
    sinking = weight * _mobility(particle)
    cutoff = _cutoff(potential)
    floor = _wall_energy(potential, _thermal_energy(particle))
    ceiling = cutoff + 40 * motion.largest_diffusivity(particle) / sinking
    terrain = Terrain(
        lambda x: floor(x) + x * sinking / particle.diffusivity,
        _distances_from_a_wall(cutoff, ceiling),
        particle,
    )
    binned = terrain.usual_reach(_BINNED)
    half_width = max(ceiling, binned[1] + _CLEARANCE * motion.layer_thickness(particle))
    height = terrain.sampler()
    arena = Arena(
        kind="slit",
        size=half_width,
        extent=(binned, UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [height(generator) - half_width],
        crossing=min(cutoff, binned[1]) + _settling_length(particle, sinking),
        finest=half_width,
        folded=(0,),
        sinking=sinking,
    )
    if potential is None:
        return arena
    wall = _past_the_cutoff(floor, particle, cutoff, half_width)
    return _softened(arena, wall, terrain.farthest_reach()[0], terrain.usual_reach(_VISITED)[0])


def _in_a_slit_under_gravity(
    particle: ActiveParticle, weight: float, potential: Potential | None, half_width: float
) -> Arena:
    sinking = weight * _mobility(particle)
    cutoff = _cutoff(potential)
    one_wall = _wall_energy(potential, _thermal_energy(particle))

    def both_walls(distance: Array) -> Array:
        return one_wall(distance) + one_wall(2 * half_width - distance)

    def nearest_to_a_wall(span: Span) -> float:
        return half_width - max(-span[0], span[1])

    from_the_middle = half_width - _distances_from_a_wall(cutoff, half_width)
    terrain = Terrain(
        lambda x: both_walls(half_width - np.abs(x)) + x * sinking / particle.diffusivity,
        np.unique(np.r_[-from_the_middle, from_the_middle]),
        particle,
    )
    place = terrain.sampler()
    arena = Arena(
        kind="slit",
        size=half_width,
        extent=(terrain.usual_reach(_BINNED_IN_A_SLIT), UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [place(generator)],
        crossing=min(half_width, cutoff + _settling_length(particle, sinking)),
        finest=half_width,
        sinking=sinking,
    )
    if potential is None:
        return arena
    return _softened(
        arena,
        _past_the_cutoff(both_walls, particle, cutoff, half_width),
        nearest_to_a_wall(terrain.farthest_reach()),
        nearest_to_a_wall(terrain.usual_reach(_VISITED)),
    )


def _thermal_energy(particle: ActiveParticle) -> float:
    """In the unit of the model's energies."""
    return particle.scales.energy


def _mobility(particle: ActiveParticle) -> float:
    """The velocity that a unit of the model's forces gives."""
    return particle.diffusivity / _thermal_energy(particle)
