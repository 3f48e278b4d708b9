"""How a model's particle moves: what the kernel is told, and the scales that a run must cover.

Everything here is read from the particle's own parameters. The solver's description of the same
particle is not used, so that a run can show a mistake in it.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import linalg, special

from ..models.model import Model
from ..models.pair import Pair
from ..models.particles import ActiveParticle, Particle, Swimmer
from ..models.switching import Switching
from ..models.trap import Trap
from ..physics.propulsion import GAUSSIAN
from ..support.arrays import Array

_HARMONICS = range(1, 7)  # of the direction. A wall hardly stirs the higher ones.


def simulated_particle(model: Model) -> ActiveParticle:
    """The particle that the walkers are, in the model's units."""
    particle = _in_the_units_of(model)
    if not isinstance(model, Pair):
        return particle
    # The separation of two particles takes both their velocities, noises and forces.
    return Particle(
        speed=math.sqrt(2) * particle.speed,
        persistence_time=particle.persistence_time,
        diffusivity=2 * particle.diffusivity,
        dim=particle.dim,
        friction=particle.friction / 2,
        angular_velocity=particle.angular_velocity,
    )


def _in_the_units_of(model: Model) -> ActiveParticle:
    """The model's particle. In the units of a bare eps, its lambda, D and sigma are 1."""
    particle = model.activity
    if not isinstance(particle, ActiveParticle):
        return Particle(model.eps * math.sqrt(6), 0.5, 1.0, 3, 1.0 / (2 * model.eps or 1))
    scales = [particle.length, particle.diffusivity, particle.propulsion or 1]
    if particle.physical or np.allclose(scales, 1, rtol=1e-12, atol=0):
        return particle
    straight = Particle.dimensionless(particle.eps, particle.dim)
    time_unit = 2 * particle.persistence_time
    if not isinstance(particle, Swimmer):
        return replace(straight, angular_velocity=particle.angular_velocity * time_unit)
    return replace(
        particle,
        speed=straight.speed,
        diffusivity=straight.diffusivity,
        friction=straight.friction,
        rotational_diffusivity=particle.rotational_diffusivity * time_unit,
        tumble_rate=particle.tumble_rate * time_unit,
        angular_velocity=particle.angular_velocity * time_unit,
    )


def _states(particle: ActiveParticle) -> tuple[Swimmer, ...]:
    """Of a swimmer that switches, or that tumbles by an angle. Any other particle has none."""
    if isinstance(particle, Switching):
        return particle.states
    if isinstance(particle, Swimmer) and particle.tumble_angle is not None:
        return (particle,)
    return ()


def _rates(particle: ActiveParticle) -> Array:
    return np.array(particle.rates if isinstance(particle, Switching) else [[0.0]])


def _relaxation(particle: ActiveParticle, harmonic: int) -> Array:
    """The matrix over the states by which one harmonic of the direction relaxes."""
    turning = []
    for state in _states(particle):
        if state.tumble_angle is None:
            remembered = float(harmonic == 0)
        elif state.dim == 2:
            remembered = math.cos(harmonic * state.tumble_angle)
        else:
            remembered = special.eval_legendre(harmonic, math.cos(state.tumble_angle))
        diffusing = state.rotational_diffusivity * harmonic * (harmonic + state.dim - 2)
        turning.append(diffusing + state.tumble_rate * (1 - remembered))
    rates = _rates(particle)
    return np.asarray(np.diag(turning + rates.sum(axis=1)) - rates.T)


def _shares(particle: ActiveParticle) -> Array:
    """The part of the time that is spent in each state."""
    balance = _relaxation(particle, 0)
    balance[0] = 1  # The other states' balances imply the first one's.
    shares = np.linalg.solve(balance, np.eye(len(balance))[0])
    return np.asarray(np.maximum(shares, 0))


def _diffusivities(particle: ActiveParticle) -> Array:
    """The matrix over the states by which their densities spread, over long distances."""
    speeds = np.diag([state.speed for state in _states(particle)])
    swimming = speeds @ np.linalg.solve(_relaxation(particle, 1), speeds) / particle.dim
    return np.asarray(particle.diffusivity * np.eye(len(speeds)) + swimming)


def _slowest_rate(particle: ActiveParticle, weights: Array) -> float:
    """The least eigenvalue of any relaxation, against these weights, but for the bulk's zero."""
    rates = np.sort(np.abs(linalg.eigvals(_relaxation(particle, 0), weights)))[1:].tolist()
    for harmonic in _HARMONICS:
        rates += np.abs(linalg.eigvals(_relaxation(particle, harmonic), weights)).tolist()
    return float(min(rates))


def memory_time(particle: ActiveParticle) -> float:
    """The longest time over which the propulsion remembers its past."""
    if not _states(particle):
        return particle.persistence_time
    return 1 / _slowest_rate(particle, np.eye(len(_states(particle))))


def turning_time(particle: ActiveParticle) -> float:
    """The time in which the propulsion changes its direction, by chance or by circling."""
    return particle.persistence_time / math.hypot(1, particle.chirality)


def layer_thickness(particle: ActiveParticle) -> float:
    """About the length over which the slowest layer at a wall falls by e."""
    if not _states(particle):
        return math.sqrt(particle.persistence_time * particle.effective_diffusivity)
    return 1 / math.sqrt(_slowest_rate(particle, _diffusivities(particle)))


def largest_diffusivity(particle: ActiveParticle) -> float:
    """That of the state which spreads the fastest, were it not to circle."""
    if not _states(particle):
        return particle.diffusivity * (1 + particle.eps**2)
    return float(np.abs(np.linalg.eigvals(_diffusivities(particle))).max())


def top_speed(particle: ActiveParticle) -> float:
    """Of the fastest state. For a Gaussian particle it is the root mean square."""
    return max((state.speed for state in _states(particle)), default=particle.speed)


def population_count(particle: ActiveParticle) -> int:
    """In how many states the time is counted apart."""
    count = len(_states(particle))
    return count if count > 1 else 0


def _longest_steps(particle: ActiveParticle, time_step: float) -> Array:
    """For each state. One whose direction diffuses faster than the mean takes shorter steps.

    They need not resolve times over which the thermal noise moves it further than it swims.
    """
    steps = []
    for state in _states(particle):
        turning_rate = (state.dim - 1) * state.rotational_diffusivity
        outswimming_rate = state.speed**2 / (state.dim * state.diffusivity)
        hurry = min(turning_rate, outswimming_rate) * particle.persistence_time
        steps.append(time_step / max(hurry, 1))
    return np.array(steps)


def parts_per_step(particle: ActiveParticle, time_step: float) -> float:
    """Into how many parts the kernel cuts a step, on average."""
    states = _states(particle)
    if not states:
        return 1.0
    event_rates = _rates(particle).sum(axis=1) + [state.tumble_rate for state in states]
    parts = np.ceil(time_step / _longest_steps(particle, time_step)) + event_rates * time_step
    return float(_shares(particle) @ parts)


def kernel_keywords(model: Model, particle: ActiveParticle, time_step: float) -> dict[str, Any]:
    """What makes `Walkers` move as this particle, which is the model's `simulated_particle`."""
    keywords: dict[str, Any] = {
        "tau": particle.persistence_time,
        "variance": particle.speed**2 / particle.dim,
        "diffusivity": particle.diffusivity,
        "angular_velocity": particle.angular_velocity,
    }
    if not _is_described_by_its_particle(model):
        return keywords | model.propulsion.langevin_step
    if _states(particle):
        keywords |= {"states": _state_rows(particle, time_step), "rates": _rates(particle)}
    elif isinstance(particle, Swimmer):
        keywords["tumbling"] = particle.tumbling
    if not isinstance(particle, Particle):
        keywords["swimming_dimension"] = particle.dim
    return keywords


def _state_rows(particle: ActiveParticle, time_step: float) -> Array:
    rows = []
    for state in _states(particle):
        angle = math.nan if state.tumble_angle is None else state.tumble_angle
        rows.append([state.speed, state.rotational_diffusivity, state.tumble_rate, angle])
    return np.column_stack([rows, _longest_steps(particle, time_step), _shares(particle)])


def _is_described_by_its_particle(model: Model) -> bool:
    """It is not if its geometry brings a propulsion of its own, or its particle is a new kind."""
    particle = model.activity
    if not isinstance(particle, ActiveParticle):
        return model.propulsion == GAUSSIAN
    is_known = any(
        isinstance(particle, kind) and type(particle).dynamics is kind.dynamics
        for kind in (Particle, Swimmer, Switching)
    )
    # A trap may describe the same swimmer in other modes.
    return is_known and (isinstance(model, Trap) or model.propulsion == particle.dynamics)


def require_followable(model: Model) -> None:
    """Refuse a particle that the walkers would mistake for another."""
    if _is_described_by_its_particle(model):
        return
    step = model.propulsion.langevin_step
    if not step or not step.keys() <= {"swimming_dimension", "tumbling"}:
        raise ValueError(
            f"simulate cannot follow the propulsion {model.propulsion.name!r}: it takes a"
            " Particle, a Swimmer or a Switching"
        )
