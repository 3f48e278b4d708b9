"""Layer 5: simulated particles, in physical units, so that the model and the units are tested too.

The error of these checks is a number of standard deviations: the larger of the chi-squared's and
of the fitted signal's. Each model is also run at four times the time step. A bias that grows with
the step and does not show there is at most a quarter of the noise in the finer run.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .. import (
    AbsorbingSphere,
    CorrugatedWall,
    Corrugation,
    Disk,
    Outline,
    Potential,
    Ramp,
    Region,
    Sphere,
    TwoWalls,
    Wedge,
)
from . import calibration, crowd, rivals, shapes, strong_swimmers, travel
from .declarations import Check, Measured, Settings, against
from .models import has_swimmer, physical_particle, physical_swimmer
from .simulated import SIGMAS, Walk, deviation, rejection, simulated


class _Case(NamedTuple):
    """A model to simulate. Its times are in persistence times."""

    geometry: str
    model: Any
    duration: float  # of each walker
    step: float  # the finer of the two time steps


def _cases_of_both_suites(settings: Settings) -> Iterator[_Case]:
    longer = settings.pick(1, 4)
    slit = TwoWalls(physical_particle(eps=1, dim=3), 2.0)
    yield _Case("two-walls", slit, duration=200 * longer, step=0.01)
    ramps = Ramp(physical_particle(eps=1, dim=1), 1.5, 1.5)
    yield _Case("two-ramps", ramps, duration=200 * longer, step=0.005)
    disk = Disk(physical_particle(eps=1, dim=2), 2.0)
    yield _Case("disk-inside", disk, duration=100 * longer, step=0.01)
    sink = AbsorbingSphere(physical_particle(eps=1, dim=3), 2.0)
    yield _Case("absorbing-sphere", sink, duration=10000 * longer, step=0.0025)

    weak = physical_particle(eps=0.25, dim=2)
    yield _Case("wedge", Wedge(weak, 1.0), duration=settings.pick(1000, 12000), step=0.01)
    wall = CorrugatedWall(weak, Corrugation.fourier(5.5, [0.4], [0, 0.15]))
    yield _Case("corrugated-wall", wall, duration=settings.pick(600, 8000), step=0.01)

    slit = TwoWalls(physical_swimmer(eps=2, dim=3, tumbling=1), 2.0)
    yield _Case("two-walls", slit, duration=200 * longer, step=0.002)
    disk = Disk(physical_swimmer(eps=2, dim=2, tumbling=0), 2.0)
    yield _Case("disk-inside", disk, duration=100 * longer, step=0.002)


def _cases_of_the_full_suite() -> Iterator[_Case]:
    if shapes.is_installed():
        outline = Outline.polygon(1.4 * np.array(shapes.FUNNEL))
        funnel = Region(physical_particle(eps=1, dim=2), outline)
        yield _Case("region", funnel, duration=300, step=0.002)

    lennard_jones = Potential.lj93(2.0, 0.9, 2.1)
    soft_slit = TwoWalls(physical_particle(eps=1.5, dim=3), 2.6, potential=lennard_jones)
    yield _Case("two-walls", soft_slit, duration=120, step=0.0002)
    swimmer = physical_swimmer(eps=2, dim=3, tumbling=0.4)
    soft_sphere = Sphere(swimmer, 2.6, potential=Potential.harmonic(4.0, 1.4))
    yield _Case("sphere-inside", soft_sphere, duration=400, step=0.002)

    ramps = Ramp(physical_swimmer(eps=1.5, dim=2, tumbling=0.4), 1.5, 1.5)
    yield _Case("two-ramps", ramps, duration=800, step=0.004)
    yield _Case("sphere-inside", Sphere(swimmer, 2.0), duration=400, step=0.002)
    sink = AbsorbingSphere(physical_swimmer(eps=1, dim=3, tumbling=0), 2.0)
    yield _Case("absorbing-sphere", sink, duration=20000, step=0.0025)

    particle = physical_particle(eps=1, dim=3)
    yield _Case("sphere-inside", Sphere(particle, 2.0), duration=400, step=0.01)
    reactive = AbsorbingSphere(particle, 2.0, reactivity=1.0)
    yield _Case("reactive-sphere", reactive, duration=60000, step=0.0025)


def _scatter_over_errors(run: Walk) -> Measured:
    """The arrays that users read, against the model's averages by a plain sum over each bin."""
    simulation = simulated(run)
    (edges,) = simulation.edges
    nodes, weights = np.polynomial.legendre.leggauss(40)
    r = edges[:-1, None] + np.diff(edges)[:, None] * (nodes + 1) / 2  # [bin, node]
    volume = weights * run.model.domain.measure(r)
    mean_density = (run.model.density(r) * volume).sum() / volume.sum()
    deviations = []
    for name in ("density", "polarization"):
        expected = np.average(getattr(run.model, name)(r), axis=1, weights=volume) / mean_density
        error = getattr(simulation, f"{name}_error")
        deviations.append((getattr(simulation, name) - expected) / error)
    # Neighbouring bins move together, so their scatter is known only roughly.
    size = float(np.sqrt(np.mean(np.square(deviations))))
    return Measured(max(size, 1 / size), f"the root mean square deviation is {size:.2f} errors")


def _rejection_of_faster_particle(run: Walk) -> Measured:
    particle = run.model.activity
    faster = replace(particle, speed=1.1 * particle.speed)
    return rejection(deviation(run, replace(run.model, activity=faster)))


def _rejection_of_other_particles(run: Walk) -> Measured:
    """They have the simulated swimmer's speed, persistence time and diffusivity."""
    eps = run.model.eps
    swimmer = run.model.activity
    opposite_tumbling = 1.0 if swimmer.tumbling < 0.5 else 0.0
    gaussian = physical_particle(eps, swimmer.dim)
    other_swimmer = physical_swimmer(eps, swimmer.dim, opposite_tumbling)
    of_gaussian = deviation(run, replace(run.model, activity=gaussian))
    of_other_swimmer = deviation(run, replace(run.model, activity=other_swimmer))
    return rejection(min(of_gaussian, of_other_swimmer))


def _description(run: Walk) -> str:
    model = run.model
    words = f"eps {model.eps:.3g}, step {run.step:g} tau, seed {run.seed}"
    if model.domain.landscape:
        words = f"{model.potential}, {words}"
    if has_swimmer(model):
        words = f"{model.propulsion.noun}, {words}"
    return words


def _checks_of(case: _Case, settings: Settings) -> Iterator[Check]:
    geometry = case.geometry
    model = case.model
    runs = [
        Walk(model, case.duration, step=factor * case.step, seed=settings.seed + factor)
        for factor in settings.pick((2,), (1, 4))
    ]
    is_sink = model.scalars == ("capture_rate",)
    compared = "capture rate" if is_sink else "density and polarization"
    for run in runs:
        yield Check(
            geometry,
            f"{compared}, in standard deviations",
            against="simulated particles",
            domain=_description(run),
            tolerance=SIGMAS,
            measure=partial(deviation, run, model),
        )

    # The other checks use the last run again.
    run = runs[-1]
    domain = _description(run)
    if len(model.coordinates) == 1 and not is_sink:
        averages = against("the model's averages", tolerance=2.5)
        what = "bin averages and their errors, as a ratio"
        yield averages(geometry, what, domain, partial(_scatter_over_errors, run))
    rejecting = against("the same particles", tolerance=1.0)
    if not settings.quick or geometry in ("two-walls", "two-ramps", "disk-inside"):
        what = f"{SIGMAS:g} over the deviation of an eps 10% off"
        yield rejecting(geometry, what, domain, partial(_rejection_of_faster_particle, run))
    if has_swimmer(model) and geometry in ("two-walls", "disk-inside"):
        what = f"{SIGMAS:g} over the deviation of the wrong particle"
        yield rejecting(geometry, what, domain, partial(_rejection_of_other_particles, run))


def declare(settings: Settings) -> Iterator[Check]:
    simulated.cache_clear()
    cases = list(_cases_of_both_suites(settings))
    if not settings.quick:
        cases += _cases_of_the_full_suite()
    for case in cases:
        yield from _checks_of(case, settings)
    yield from rivals.declare(settings)
    yield from travel.declare(settings)
    yield from strong_swimmers.against_walkers(settings)
    yield from crowd.declare(settings)
    yield from calibration.declare(settings)
