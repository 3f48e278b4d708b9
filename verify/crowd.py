"""Layer 5: `Pair.second_virial`, against the force that many particles put on a wall.

The particles push each other between two walls, and nothing is assumed of how they do. At the
bulk's number density n, the force per length gives

    (pressure / k_B T - (1 + eps^2) n) / n^2 = B + C n + ...

Four things stand between a run and B.

- The interaction is a percent of the force, and far below its noise. `Crowd` gives a control
  variate, whose mean is zero whatever the forces are. It leaves only the collisions' own noise.
- The walls gather particles, so n is counted in a window that stays clear of their layers. A
  particle meets N - 1 others, and not N.
- The third virial C is removed by a run at a second density.
- The step's bias is of second order, and is removed by a run at a second step.
"""

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ..kernels.langevin import Crowd
from ..models.pair import Pair
from ..models.potential import Potential
from ..support.arrays import Array
from .declarations import Check, Measured, Settings, against
from .models import DIFFUSIVITY, FRICTION, PERSISTENCE_TIME, THERMAL_ENERGY, physical_particle
from .simulated import SIGMAS, rejection

PARTICLE = physical_particle(eps=1.5, dim=2)
_LAMBDA = PARTICLE.length
POTENTIAL = Potential.harmonic(8 * THERMAL_ENERGY / _LAMBDA**2, 1.5 * _LAMBDA)

_COUNT = 128
_HALF_WIDTH = 32 * _LAMBDA
_WINDOW = 26 * _LAMBDA
_BLOCK = 200 * PERSISTENCE_TIME  # It outlasts the density's relaxation, and is also the warm-up.
_CELLS = 1 << 14


class Stage(NamedTuple):
    """One run, of so many `blocks`."""

    density: float  # over the whole strip, per lambda^2
    step: float  # in persistence times
    blocks: int


_STAGES = (Stage(0.015, 0.02, 220), Stage(0.06, 0.02, 60), Stage(0.06, 0.04, 100))


class Estimate(NamedTuple):
    value: float
    error: float


class StageResult(NamedTuple):
    """What a stage measured."""

    density: float  # in the bulk
    virial: Estimate  # B + C n + ...
    control: Estimate  # the mean of the control variate


def _mean_of(blocks: Array) -> Estimate:
    """The blocks' mean. Its error allows for a correlation between one block and the next."""
    scatter = blocks - blocks.mean()
    with_the_next = max(float(scatter[1:] @ scatter[:-1]), 0)
    variance = (scatter @ scatter + 2 * with_the_next) / (len(blocks) - 1)
    return Estimate(float(blocks.mean()), math.sqrt(variance / len(blocks)))


def measure_stage(
    stage: Stage, potential: Potential, generator: np.random.Generator
) -> StageResult:
    height = _COUNT / (2 * _HALF_WIDTH) / (stage.density / _LAMBDA**2)
    distances = np.linspace(0, potential.cutoff, _CELLS + 1)
    crowd = Crowd(
        start=generator.uniform((-_HALF_WIDTH, 0), (_HALF_WIDTH, height), (_COUNT, 2)),
        half_width=_HALF_WIDTH,
        height=height,
        window=_WINDOW,
        drifts=-np.diff(potential(distances)) / np.diff(distances) / FRICTION,
        cutoff=potential.cutoff,
        tau=PERSISTENCE_TIME,
        variance=PARTICLE.speed**2 / 2,
        diffusivity=DIFFUSIVITY,
        generator=generator,
    )
    time_step = stage.step * PERSISTENCE_TIME
    steps = round(_BLOCK / time_step)
    crowd.run(steps, time_step)
    blocks = [crowd.run(steps, time_step) for _ in range(stage.blocks)]
    push, control, density = np.transpose(blocks)

    excess = (push + control) * FRICTION / THERMAL_ENERGY - (1 + PARTICLE.eps**2) * density
    mean_density = density.mean()
    # This leaves the mean as it is, and gives the error of a quotient.
    excess -= 2 * excess.mean() * (density / mean_density - 1)
    pair_density = mean_density**2 * (_COUNT - 1) / _COUNT
    return StageResult(float(mean_density), _mean_of(excess / pair_density), _mean_of(control))


@cache
def _outcomes(seed: int) -> list[StageResult]:
    generator = np.random.default_rng(seed)
    return [measure_stage(stage, POTENTIAL, generator) for stage in _STAGES]


def _coefficients(seed: int) -> list[Estimate]:
    """B, C, and the bias at the first stage's step."""
    outcomes = _outcomes(seed)
    terms = [
        (1, outcome.density, (stage.step / _STAGES[0].step) ** 2)
        for stage, outcome in zip(_STAGES, outcomes, strict=True)
    ]
    values, errors = np.transpose([outcome.virial for outcome in outcomes])
    return [
        Estimate(float(weights @ values), float(np.linalg.norm(weights * errors)))
        for weights in np.linalg.inv(terms)
    ]


def _deviation(seed: int, factor: float) -> Measured:
    """How many standard deviations the run is from that factor times the pair's coefficient."""
    second, third, bias = _coefficients(seed)
    expected = factor * Pair(PARTICLE, 0, 2, POTENTIAL).second_virial
    area = _LAMBDA**2
    where = (
        f"B = {second.value / area:.3f} +- {second.error / area:.3f} lambda^2, against"
        f" {expected / area:.3f}; C = {third.value / area**2:.1f} +- {third.error / area**2:.1f};"
        f" the step added {bias.value / area:.3f} +- {bias.error / area:.3f}"
    )
    return Measured(abs(second.value - expected) / second.error, where)


def _deviation_of_the_control(seed: int) -> float:
    return max(abs(outcome.control.value) / outcome.control.error for outcome in _outcomes(seed))


def declare(settings: Settings) -> Iterator[Check]:
    if settings.quick:
        return
    _outcomes.cache_clear()
    seed = settings.seed
    domain = f"{_COUNT} soft disks between walls, eps {PARTICLE.eps:g}, seed {seed}"
    of_the_crowd = against("the force on a wall", tolerance=SIGMAS)
    what = "second virial coefficient, in standard deviations"
    yield of_the_crowd("pair", what, domain, partial(_deviation, seed, 1.0))
    what = "mean of the force's control variate, in standard deviations"
    yield against("zero", SIGMAS)("pair", what, domain, partial(_deviation_of_the_control, seed))
    what = f"{SIGMAS:g} over the deviation of a coefficient 20% off"
    rejecting = against("the same particles", tolerance=1.0)
    yield rejecting("pair", what, domain, lambda: rejection(_deviation(seed, 1.2)))
