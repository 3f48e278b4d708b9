"""Layer 5, for obstacles and channels: simulated particles drift and spread as the solver says.

Each agreement comes with the rejection of wrong values by the same walkers, which shows that they
could tell. The shapes are given in lambda, and simulated in physical units.
"""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .. import Channel, Corrugation, Obstacles, Outline
from ..support.arrays import Array
from . import shapes
from .declarations import Check, Measured, Settings, against
from .models import DIFFUSIVITY, PERSISTENCE_TIME, physical_particle, physical_swimmer
from .simulated import SIGMAS, Walk, deviation, rejection, simulated

_LAMBDA = math.sqrt(2 * DIFFUSIVITY * PERSISTENCE_TIME)
_CHEVRON = _LAMBDA * np.array([(-1, -1), (-0.6, -1), (0.8, 0), (-0.6, 1), (-1, 1), (0.3, 0)])
_THIN_PLATE = _LAMBDA * np.array([(-1, -0.8), (1, 0.8), (1, 0.81), (-1, -0.79)])
_TOLERANCE = 1e-2  # of the solves. Their drift and diffusivity are far better than that.


class _Case(NamedTuple):
    """A model to simulate. Its times are in persistence times."""

    words: str
    model: Any
    duration: float
    step: float
    wrong_factors: Mapping[str, tuple[float, ...]]  # by which a scalar must be seen to be wrong


def _chevrons(activity: Any) -> Obstacles:
    return Obstacles(activity, [_CHEVRON], (3 * _LAMBDA, 2.5 * _LAMBDA), tolerance=_TOLERANCE)


def _cases(settings: Settings) -> Iterator[_Case]:
    swimmer = physical_swimmer(eps=2, dim=2, tumbling=0)
    if settings.quick:
        grossly = {"net_current": (-1, 2), "effective_diffusivity": (0.5, 2)}
        yield _Case("a lattice of chevrons", _chevrons(swimmer), 50, 0.005, grossly)
        return
    slightly = {"net_current": (-1, 0.75, 1.25), "effective_diffusivity": (0.85, 1.15)}
    yield _Case("a lattice of chevrons", _chevrons(swimmer), 800, 0.0025, slightly)

    particle = physical_particle(eps=1, dim=2)
    plates = Obstacles(particle, [_THIN_PLATE], (2.5 * _LAMBDA, 2 * _LAMBDA), tolerance=_TOLERANCE)
    spreading = {"effective_diffusivity": (0.8, 1.2)}
    yield _Case("a lattice of thin, slanting plates", plates, 400, 0.0018, spreading)

    sines = _LAMBDA * np.array([0.6, 0.25])
    teeth = Corrugation.fourier(3 * _LAMBDA, sin=sines)
    mirrored = Corrugation.fourier(3 * _LAMBDA, sin=-sines)
    faster = physical_swimmer(eps=3, dim=2, tumbling=0)
    channel = Channel(faster, teeth, mirrored, 1.8 * _LAMBDA, tolerance=_TOLERANCE)
    wrong = {"net_current": (-1, 0.5, 2), "effective_diffusivity": (0.8, 1.2)}
    yield _Case("between sawtooth walls", channel, 700, 0.003, wrong)

    bodies = [_CHEVRON, Outline.circle(0.4 * _LAMBDA, center=(-_LAMBDA, 0))]
    bath = Obstacles(swimmer, bodies, tolerance=1e-3)
    yield _Case("a chevron and a disk in an open bath", bath, 1500, 0.005, {})


def _measured(run: Walk, name: str) -> tuple[Array, Array]:
    """The walkers' value of a scalar, and its error."""
    simulation = simulated(run)
    return np.ravel(getattr(simulation, name)), np.ravel(getattr(simulation, f"{name}_error"))


def _deviation_of(name: str, run: Walk, factor: float = 1.0) -> Measured:
    """The most standard deviations by which a component is from the model's, times `factor`."""
    value, error = _measured(run, name)
    expected = factor * np.ravel(run.model.scalar(name))
    sigmas = abs(value - expected) / error
    worst = sigmas.argmax()
    where = f"{value[worst]:.4f} +- {error[worst]:.4f} against {expected[worst]:.4f}"
    return Measured(float(sigmas[worst]), where)


def _rejection_of(name: str, run: Walk, factors: tuple[float, ...]) -> Measured:
    return rejection(min(_deviation_of(name, run, factor) for factor in factors))


def _finite_size_over_errors(run: Walk) -> Measured:
    """A run is compared with a wide lattice. This ties that to the open bath's own solve."""
    simulation = simulated(run)
    largest = float(np.nanmax(abs(simulation.finite_size_error)))
    ratio = np.nanmax(abs(simulation.finite_size_error) / simulation.density_error)
    return Measured(float(ratio), f"the density differs by up to {largest:.1e}")


def _checks_of(case: _Case, seed: int) -> Iterator[Check]:
    model = case.model
    run = Walk(model, case.duration, case.step, seed)
    geometry = type(model).__name__.lower()
    domain = f"{model.propulsion.noun}, {case.words}, step {case.step:g} tau, seed {seed}"
    agreeing = against("simulated particles", tolerance=SIGMAS)
    rejecting = against("the same particles", tolerance=1.0)
    what = "density and polarization, in standard deviations"
    yield agreeing(geometry, what, domain, partial(deviation, run, model))
    for name, factors in case.wrong_factors.items():
        what = f"{name}, in standard deviations"
        yield agreeing(geometry, what, domain, partial(_deviation_of, name, run))
        wrong = " or ".join(f"{factor:g}" for factor in factors)
        what = f"{SIGMAS:g} over the deviation of {name} times {wrong}"
        yield rejecting(geometry, what, domain, partial(_rejection_of, name, run, factors))
    if "net_current" not in model.scalars:
        enclosed = against("the walkers' lattice", tolerance=1.0)
        what = "density, over the walkers' errors"
        yield enclosed(geometry, what, domain, partial(_finite_size_over_errors, run))


def declare(settings: Settings) -> Iterator[Check]:
    if shapes.is_installed():
        for case in _cases(settings):
            yield from _checks_of(case, settings.seed)
