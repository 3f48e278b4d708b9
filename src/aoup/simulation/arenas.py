"""Where a model's walkers move. A domain knows its walls, and the forces are added here."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..models.landscape import Landscape
from ..models.model import Model
from ..models.pair import Pair
from ..models.particles import ActiveParticle
from ..models.potential import Potential
from ..models.trap import Trap
from ..models.walls import TwoWalls, Wall
from ..solve.arena import UNUSED_AXIS, Arena, at_radius, in_shell
from ..solve.stretch import Span
from ..support import arguments
from ..support.arrays import Array
from . import motion
from .topography import CELLS, Energy, Topography

# How far things reach, in e-folds of the density:
_BINNED = 5  # the bins,
_BINNED_IN_A_SLIT = 10  # which should rather show both walls,
_VISITED = 2  # the places whose force a step must resolve,
_RELAXING = 12  # and those that decide the relaxation.

# In thicknesses of the slowest layer at a wall:
_BINNED_LAYERS = 3  # how far the bins reach into an open fluid,
_CLEARANCE = 6  # and how far beyond the bins a closing wall stands.

_COARSE_CELLS = 4096  # of a first search
_MOST_DOUBLINGS = 40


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
        topography = Topography(self.energy, np.array([reached, self.cutoff]), particle)
        # The force may jump at the cutoff, which a step must resolve too.
        beyond = 1.25 * self.cutoff
        if arena.kind == "slit":
            beyond = min(beyond, arena.size)
        pushed = reached, self.cutoff
        drifts, stiffness = topography.force(pushed, (min(visited, 0.99 * self.cutoff), beyond))
        return replace(arena, drifts=drifts, pushed=pushed, stiffness=stiffness)


def arena_of(model: Model, particle: ActiveParticle) -> Arena:
    """Where the model's walkers move, and its bins."""
    thermal_energy = model.units.energy
    if isinstance(model, Wall | TwoWalls) and _parameter(model, "gravity"):
        sinking = _parameter(model, "gravity") * particle.diffusivity / thermal_energy
        walls = _Walls.of(model.potential, thermal_energy)
        if isinstance(model, Wall):
            return _above_a_floor(particle, walls, sinking)
        return _in_a_slit_under_gravity(particle, walls, sinking, _parameter(model, "half_width"))
    if isinstance(model, Pair):
        walls = _Walls.of(model.potential, thermal_energy)
        return _around_a_partner(particle, walls, _parameter(model, "diameter"), model.dim)
    if isinstance(model, Trap):
        (shown,) = model.domain.extent(0)
        places = np.linspace(*shown, _COARSE_CELLS + 1)
        return _in_a_trap(
            Topography(lambda x: model.energy(x) / thermal_energy, places, particle, model.dim)
        )
    if isinstance(model, Landscape):
        return _on_a_ring(particle, model, thermal_energy)
    arena = model.domain.arena(motion.layer_thickness(particle), particle.diffusivity)
    if arena is None:
        raise ValueError(f"model must be one of the gallery's geometries, got {model!r}")
    return arena


def _parameter(model: Model, name: str) -> float:
    """A model keeps a number as it was given, which may be a fraction or a string."""
    return float(arguments.rational(name, getattr(model, name) or 0))


def _settling_length(particle: ActiveParticle, sinking: float) -> float:
    """The length over which diffusion takes as long as a sediment does to settle."""
    return 6 * particle.effective_diffusivity / abs(sinking)


def _above_a_floor(particle: ActiveParticle, floor: _Walls, sinking: float) -> Arena:
    """Either side of a slit so wide that no walker gets to its middle."""
    ceiling = floor.cutoff + 40 * motion.largest_diffusivity(particle) / sinking
    topography = Topography(
        lambda x: floor.energy(x) + x * sinking / particle.diffusivity,
        floor.distances(ceiling),
        particle,
    )
    binned = topography.usual_reach(_BINNED)
    half_width = max(ceiling, binned[1] + _CLEARANCE * motion.layer_thickness(particle))
    height = topography.sampler()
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
    reached, _ = topography.farthest_reach()
    visited, _ = topography.usual_reach(_VISITED)
    return floor.soften(arena, particle, reached=reached, visited=visited)


def _in_a_slit_under_gravity(
    particle: ActiveParticle, one_wall: _Walls, sinking: float, half_width: float
) -> Arena:
    walls = one_wall.facing(half_width)
    from_the_middle = half_width - walls.distances(half_width)
    topography = Topography(
        lambda x: walls.energy(half_width - np.abs(x)) + x * sinking / particle.diffusivity,
        np.unique(np.r_[-from_the_middle, from_the_middle]),
        particle,
    )
    place = topography.sampler()
    arena = Arena(
        kind="slit",
        size=half_width,
        extent=(topography.usual_reach(_BINNED_IN_A_SLIT), UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [place(generator)],
        crossing=min(half_width, walls.cutoff + _settling_length(particle, sinking)),
        finest=half_width,
        sinking=sinking,
    )
    reached = half_width - max(map(abs, topography.farthest_reach()))
    visited = half_width - max(map(abs, topography.usual_reach(_VISITED)))
    return walls.soften(arena, particle, reached=reached, visited=visited)


def _around_a_partner(
    separation: ActiveParticle, core: _Walls, diameter: float, dimension: int
) -> Arena:
    """The separation of a pair, in a large ball around the other particle."""
    layer = motion.layer_thickness(separation)
    last_gap = core.cutoff + _BINNED_LAYERS * layer
    topography = Topography(core.energy, core.distances(last_gap), separation)
    reached, _ = topography.farthest_reach()
    visited, _ = topography.usual_reach(_VISITED)
    first_gap, _ = topography.usual_reach(_BINNED)
    outer = diameter + last_gap + _CLEARANCE * layer
    arena = Arena(
        kind="obstacle",
        size=diameter,
        extent=((diameter + first_gap, diameter + last_gap), UNUSED_AXIS),
        bins=(12, 1),
        start=in_shell(dimension, diameter + max(visited, core.cutoff), outer),
        crossing=outer - diameter,
        finest=(diameter + reached) or core.cutoff,
        outer=outer,
    )
    return core.soften(arena, separation, reached=reached, visited=visited)


def _widened(topography: Topography, span: Span, margin: float) -> Topography:
    """Over that span and a margin at each end, but for negative radii."""
    low = span[0] - margin
    return topography.within((low if topography.dimension == 1 else max(low, 0), span[1] + margin))


def _binned_in_a_trap(topography: Topography) -> Span:
    """The search starts from the topography's places, and widens until it holds the bins."""
    for _ in range(_MOST_DOUBLINGS):
        first, last = topography.places[[0, -1]]
        low, high = topography.usual_reach(_BINNED)
        if high < last and (low > first or (topography.dimension > 1 and low == 0)):
            return low, high
        topography = _widened(topography, (first, last), (last - first) / 2)
    raise ValueError("the trap confines too weakly for a simulation")


def _in_a_trap(topography: Topography) -> Arena:
    """Hard walls close the trap, where no walker gets or else far from the bins."""
    low, high = binned = _binned_in_a_trap(topography)
    clearance = max(high - low, _CLEARANCE * motion.layer_thickness(topography.particle))
    topography = _widened(topography, binned, clearance)
    for _ in range(2):  # The second pass resolves a trap that is far narrower than a layer.
        topography = topography.within(topography.farthest_reach())
    first, last = reached = float(topography.places[0]), float(topography.places[-1])
    drifts, stiffness = topography.force(reached, topography.usual_reach(_VISITED))
    place = topography.sampler()
    middle = (first + last) / 2
    on_a_line = Arena(
        kind="slit",
        size=last - middle,
        extent=(binned, UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [place(generator) - middle],
        crossing=(high - low) / 2,
        finest=last - middle,
        stiffness=stiffness,
        relaxation=topography.within(topography.usual_reach(_RELAXING)).relaxation_time(),
    )
    if topography.dimension == 1:
        return replace(on_a_line, drifts_along_x=drifts, middle=middle)
    # The kernel takes a ball's force by the distance from its wall.
    return replace(
        on_a_line,
        kind="ball",
        size=last,
        bins=(12, 1),
        start=lambda generator: at_radius(topography.dimension, place(generator), generator),
        finest=last,
        drifts=-drifts[::-1],
        pushed=(0.0, last - first),
    )


def _on_a_ring(particle: ActiveParticle, model: Landscape, thermal_energy: float) -> Arena:
    """One period of a landscape, whose tilt is part of the topography."""
    period = _parameter(model, "period")
    force = _parameter(model, "force")
    topography = Topography(
        lambda x: (model.energy(x) - force * x) / thermal_energy,
        np.linspace(0, period, CELLS + 1),
        particle,
    )
    drifts = topography.drifts()
    # On a steep tilt, a step must stay far shorter than the period.
    sliding_rate = 10 * abs(float(drifts.mean())) / period
    return Arena(
        kind="box",
        size=0.0,
        extent=((0.0, period), UNUSED_AXIS),
        bins=(20, 1),
        start=lambda generator: [period * generator.uniform(-0.5, 0.5)],
        crossing=period / 2,
        finest=period,
        stiffness=max(topography.within((0, 2 * period)).stiffness(), sliding_rate),
        relaxation=topography.relaxation_time(is_periodic=True),
        half_widths=(period / 2,),
        periodic=(0,),
        travel_axes=1,
        drifts_along_x=drifts,
        middle=period / 2,
    )
