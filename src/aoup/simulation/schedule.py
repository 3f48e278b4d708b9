"""The times of a simulation: its step, its warm-up and its duration.

A step must resolve the turning of the propulsion, the walls' shapes and any force. It need not
resolve the layer at a hard wall, which is thin for a fast particle, since the walkers' contacts
are drawn exactly. The warm-up must outlast the slowest relaxation, or the bins keep a trace of
the even start. Defaults stay within a budget of steps, so that they answer in seconds. A shorter
duration only widens the errors, so it gives way first. A shorter warm-up biases the result, and
is reported.
"""

import math
from typing import NamedTuple

import numpy as np

from ..models.particles import ActiveParticle
from ..solve.arena import Arena
from ..solve.domains import Domain
from ..solve.engine.survey import EnergySurvey
from ..support import arguments
from ..support.errors import warn
from . import motion

USUAL_WALKERS = 256
_MAX_STEPS = 1e11
_BUDGET = 6e7  # steps of all the walkers in a default run
_USUAL_DURATION = 200  # persistence times
_SHORTEST_DURATION = 20  # likewise
_USUAL_MEMORIES = 10  # the least default duration, in the propulsion's longest memory
_STEPS_PER_TURN = 400  # in a turning time, for a fast particle
_COARSEST = 4  # times the default step of a fast particle


class Schedule(NamedTuple):
    time_step: float
    warm_up: float
    duration: float


def _time_to_cross(arena: Arena, particle: ActiveParticle) -> float:
    """The shortest length, without swimming: by diffusion, or by sinking."""
    diffusing = arena.finest**2 / particle.diffusivity
    return min(diffusing, arena.finest / abs(arena.sinking)) if arena.sinking else diffusing


def _has_flat_walls(arena: Arena) -> bool:
    return arena.kind in ("slit", "box") and not arena.is_a_ring


def _step_within_layer(arena: Arena, particle: ActiveParticle) -> float:
    """The shortest time in the problem, counting that in which a particle crosses the layer."""
    through_layer = particle.persistence_time / (1 + particle.eps**2)
    return min(through_layer, motion.turning_time(particle), _time_to_cross(arena, particle))


def _step_over_layer(arena: Arena, particle: ActiveParticle) -> float:
    """A step that resolves the turning and the geometry, but not the layer at a hard wall."""
    # Between flat walls, a step must only not reach the wall that is farther away.
    share = 1 / 10 if _has_flat_walls(arena) else 1 / 200
    swimming = share * arena.finest / motion.top_speed(particle) if particle.speed else math.inf
    turning = motion.turning_time(particle) / _STEPS_PER_TURN
    return min(turning, swimming, _time_to_cross(arena, particle) / 100)


def _time_step(arena: Arena, particle: ActiveParticle, given: float | None) -> float:
    """The default step, or the given one if that resolves the model."""
    restoring = 1 / arena.stiffness if arena.stiffness else math.inf
    within = _step_within_layer(arena, particle)
    over = _step_over_layer(arena, particle)
    if given is None:
        return min(max(within / 100, over), restoring / 10)
    time_step = arguments.positive("time_step", given)
    limit = min(max(within, _COARSEST * over), restoring)
    if time_step > limit:
        raise ValueError(
            f"time_step must be at most {limit:g} to resolve this model, got {time_step:g}"
        )
    return time_step


def _warn_of_a_coarse_step(
    arena: Arena, particle: ActiveParticle, step: float, total_time: float
) -> None:
    """Warn if the step may bias a run by more than its errors.

    The biases are estimates, from long runs with coarse steps.
    """
    noise = math.sqrt(particle.persistence_time / total_time)
    harmless = math.inf
    if step > _step_within_layer(arena, particle) / 10:
        sliding = 0 if _has_flat_walls(arena) else motion.top_speed(particle) / arena.finest
        bias_per_step = max(1 / (3 * motion.turning_time(particle)), sliding)
        harmless = 4 * noise / bias_per_step
    if arena.relaxation and arena.stiffness:
        # In a trap or a landscape, Heun's rule errs by (stiffness step)^2 / 4.
        harmless = min(harmless, math.sqrt(8 * noise) / arena.stiffness)
    if step > harmless:
        warn(
            f"a time_step of {step:.2g} may bias so long a run by more than its errors: lower"
            f" time_step to {0.9 * harmless:.2g}"
        )


def _escape_time(landscape: EnergySurvey, particle: ActiveParticle) -> float:
    """An estimate of the mean time to get from the wall out of its potential.

    It is the exact one of a passive particle that has the effective temperature and diffusivity.
    """
    distance = np.linspace(landscape.start, landscape.scan[-1], 2001)
    energy = landscape.energy((distance[1:] + distance[:-1]) / 2) / (1 + particle.eps**2)
    cell = (distance[1] - distance[0]) * landscape.length
    log_weight_behind = np.logaddexp.accumulate(-energy)
    climbs = np.exp(np.minimum(energy + log_weight_behind, 200))
    return float(climbs.sum() * cell**2 / particle.effective_diffusivity)


def relaxation_time(domain: Domain, arena: Arena, particle: ActiveParticle) -> float:
    """An estimate of the time in which the propulsion and the density forget their start."""
    # Each of these is 3 to 5 lifetimes of the slowest mode.
    times = [arena.crossing**2 / (2 * particle.effective_diffusivity), arena.relaxation]
    if domain.drift:
        times.append(13 * domain.tail / domain.drift)
    if domain.landscape:
        times.append(3 * _escape_time(domain.landscape, particle))
    return 5 * motion.memory_time(particle) + max(times)


def _ample_warm_up(arena: Arena, particle: ActiveParticle) -> float:
    """Several times what diffusion needs, which leaves a margin for narrow passages."""
    tau = particle.persistence_time
    swimming = particle.speed**2 / particle.dim * tau / (1 + particle.chirality**2)
    return 5 * tau + 1.5 * arena.crossing**2 / (particle.diffusivity + swimming / 2)


def _step_cost(arena: Arena) -> float:
    """Roughly, in steps between two flat walls."""
    return 6 if arena.outline else 1 + len(arena.harmonics) / 10


def _require_feasible(steps: float, needed_warm_up: float) -> None:
    if steps > _MAX_STEPS:
        raise ValueError(
            f"walkers, duration and time_step ask for {steps:.1e} steps; the limit is"
            f" {_MAX_STEPS:.0e}. This model needs a warm_up of {needed_warm_up:.2g} to become"
            " steady: take fewer walkers, a shorter duration or a smaller model"
        )


def plan(
    domain: Domain,
    arena: Arena,
    particle: ActiveParticle,
    walkers: int,
    *,
    time_step: float | None,
    warm_up: float | None,
    duration: float | None,
) -> Schedule:
    """Check the times that are given, and choose the others."""
    tau = particle.persistence_time
    step = _time_step(arena, particle, time_step)
    needed = relaxation_time(domain, arena, particle)
    # More walkers than usual are a request for more work, and shorten no one's walk.
    parts = motion.parts_per_step(particle, step)
    affordable = _BUDGET / _step_cost(arena) / parts / min(walkers, USUAL_WALKERS) * step
    keeps_to_budget = time_step is None and warm_up is None and duration is None
    if duration is None:
        duration = max(_USUAL_DURATION * tau, _USUAL_MEMORIES * motion.memory_time(particle))
    duration = arguments.positive("duration", duration)

    if warm_up is not None:
        warm_up = float(arguments.bounded("warm_up", warm_up, 0, 1e300))
    else:
        ample = max(_ample_warm_up(arena, particle), needed)
        room = max(affordable - duration, duration)
        warm_up = min(ample, max(room, needed))
    if keeps_to_budget and warm_up + duration > affordable:
        duration = min(duration, max(affordable - needed, _SHORTEST_DURATION * tau))
        warm_up = needed
    _require_feasible(parts * walkers * (warm_up + duration) / step, needed)
    if keeps_to_budget and warm_up + duration > 2 * affordable:
        duration = min(duration, affordable / 2)
        warm_up = min(needed, 2 * affordable - duration)

    if warm_up < 0.95 * needed:  # so that the rounded figure below is enough
        warn(
            f"the run is not steady after a warm_up of {warm_up:.2g}, so its averages are biased:"
            f" raise warm_up to {needed:.2g}, which takes"
            f" {parts * walkers * needed / step:.0e} steps"
        )
    _warn_of_a_coarse_step(arena, particle, step, walkers * duration)
    return Schedule(step, warm_up, duration)
