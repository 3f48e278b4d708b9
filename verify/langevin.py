"""Layer 5: simulated particles, in physical units, so that the model and the units are tested too.

The error of these checks is a number of standard deviations: the larger of the chi-squared's and
of the fitted signal's. Each model is also run at four times the time step. A bias that grows with
the step and does not show there is at most a quarter of the noise in the finer run.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np
from scipy import stats

from .. import (
    AbsorbingSphere,
    CorrugatedWall,
    Corrugation,
    Disk,
    Outline,
    Particle,
    Potential,
    Ramp,
    Region,
    Sphere,
    Swimmer,
    TwoWalls,
    Wedge,
    simulate,
)
from ..models.model import Model
from . import calibration, shapes
from .declarations import Check, Measured, Settings, against

_SIGMAS = 4.0
_TAU = 1.7


def _particle(eps: float, dim: int) -> Particle:
    """None of its numbers is 1, so that no wrong unit can hide."""
    return Particle(eps * math.sqrt(dim * 0.6 / _TAU), _TAU, 0.6, dim, 2.5)


def _swimmer(eps: float, dim: int, tumbling: float) -> Swimmer:
    turning = (1 - tumbling) / (dim - 1) / _TAU
    return Swimmer(_particle(eps, dim).speed, 0.6, dim, turning, tumbling / _TAU, 2.5)


def _cases(settings: Settings) -> Iterator[tuple[str, Any, float, float]]:
    """The model; each walker's duration and the finer time step, in persistence times."""
    longer = settings.pick(1, 4)
    yield "two-walls", TwoWalls(_particle(1, 3), 2.0), 200 * longer, 0.01
    yield "two-ramps", Ramp(_particle(1, 1), 1.5, 1.5), 200 * longer, 0.005
    yield "disk-inside", Disk(_particle(1, 2), 2.0), 100 * longer, 0.01
    yield "absorbing-sphere", AbsorbingSphere(_particle(1, 3), 2.0), 10000 * longer, 0.0025
    yield "wedge", Wedge(_particle(0.25, 2), 1.0), settings.pick(1000, 12000), 0.01
    shape = Corrugation.fourier(5.5, [0.4], [0, 0.15])
    yield (
        "corrugated-wall",
        CorrugatedWall(_particle(0.25, 2), shape),
        settings.pick(600, 8000),
        0.01,
    )
    yield "two-walls", TwoWalls(_swimmer(2, 3, 1), 2.0), 200 * longer, 0.002
    yield "disk-inside", Disk(_swimmer(2, 2, 0), 2.0), 100 * longer, 0.002
    if not settings.quick:
        if shapes.is_installed():
            yield (
                "region",
                Region(_particle(1, 2), Outline.polygon(1.4 * np.array(shapes.FUNNEL))),
                300,
                0.002,
            )
        soft = Potential.lj93(2.0, 0.9, 2.1)
        yield "two-walls", TwoWalls(_particle(1.5, 3), 2.6, potential=soft), 120, 0.0002
        spring = Potential.harmonic(4.0, 1.4)
        yield "sphere-inside", Sphere(_swimmer(2, 3, 0.4), 2.6, potential=spring), 400, 0.002
        yield "two-ramps", Ramp(_swimmer(1.5, 2, 0.4), 1.5, 1.5), 800, 0.004
        yield "sphere-inside", Sphere(_swimmer(2, 3, 0.4), 2.0), 400, 0.002
        yield "absorbing-sphere", AbsorbingSphere(_swimmer(1, 3, 0), 2.0), 20000, 0.0025
        yield "sphere-inside", Sphere(_particle(1, 3), 2.0), 400, 0.01
        yield "reactive-sphere", AbsorbingSphere(_particle(1, 3), 2.0, 1.0), 60000, 0.0025


@cache
def _simulated(model: Model, duration: float, step: float, seed: int) -> Any:
    return simulate(model, duration=duration * _TAU, time_step=step * _TAU, seed=seed)


def deviation(simulation: Any, model: Model) -> Measured:
    found = simulation.compare(model)
    sigmas = (
        float(stats.norm.isf(max(found.p_value, 1e-300) / 2)),
        abs(found.signal - 1) / found.signal_error,
    )
    where = (
        f"chi-squared {found.chi_squared:.1f} for {found.degrees}; signal {found.signal:.3f} +-"
        f" {found.signal_error:.3f}"
    )
    return Measured(math.nan if math.isnan(sum(sigmas)) else max(sigmas), where)


def _averages(model: Model, *run: Any) -> Measured:
    """The arrays that users read, against the model's averages by a plain sum over each bin."""
    found = _simulated(model, *run)
    (edges,), (points, weights) = found.edges, np.polynomial.legendre.leggauss(40)
    r = edges[:-1, None] + np.diff(edges)[:, None] * (points + 1) / 2
    volume = weights * model.domain.measure(r)
    mean = (model.density(r) * volume).sum() / volume.sum()
    pulls = [
        (getattr(found, name) - np.average(getattr(model, name)(r), 1, volume) / mean)
        / getattr(found, f"{name}_error")
        for name in ("density", "polarization")
    ]
    # Neighbouring bins move together, so their scatter is known only roughly.
    size = float(np.sqrt(np.mean(np.square(pulls))))
    return Measured(max(size, 1 / size), f"the root mean square deviation is {size:.2f} errors")


def _agrees(model: Model, *run: Any) -> Measured:
    return deviation(_simulated(model, *run), model)


def _rejects(model: Any, *run: Any) -> Measured:
    faster = replace(model, activity=replace(model.activity, speed=1.1 * model.activity.speed))
    sigmas, where = deviation(_simulated(model, *run), faster)
    return Measured(_SIGMAS / float(sigmas), f"{float(sigmas):.1f} standard deviations: {where}")


def _rejects_others(model: Any, *run: Any) -> Measured:
    """The other particles, with the same speed, persistence time and diffusivity."""
    dim, tumbling = model.activity.dim, model.activity.tumbling
    others = _particle(model.eps, dim), _swimmer(model.eps, dim, float(tumbling < 0.5))
    sigmas, where = min(
        deviation(_simulated(model, *run), replace(model, activity=own)) for own in others
    )
    return Measured(_SIGMAS / float(sigmas), f"{float(sigmas):.1f} standard deviations: {where}")


def declare(settings: Settings) -> Iterator[Check]:
    _simulated.cache_clear()
    agreeing = against("simulated particles", tolerance=_SIGMAS)
    for name, model, duration, step in _cases(settings):
        what = "capture rate" if model.scalars == ("capture_rate",) else "density and polarization"
        for factor in settings.pick((2,), (1, 4)):
            run = model, duration, factor * step, settings.seed + factor
            domain = f"eps {model.eps:.3g}, step {factor * step:g} tau, seed {run[3]}"
            domain = f"{model.potential}, {domain}" if model.domain.landscape else domain
            domain = f"{model.propulsion.noun}, " * bool(model.propulsion.keywords) + domain
            yield agreeing(name, f"{what}, in standard deviations", domain, partial(_agrees, *run))
        if len(model.coordinates) == 1 and what != "capture rate":
            what = "bin averages and their errors, as a ratio"
            yield against("the model's averages", 2.5)(name, what, domain, partial(_averages, *run))
        if not settings.quick or name in ("two-walls", "two-ramps", "disk-inside"):
            what = f"{_SIGMAS:g} over the deviation of an eps 10% off"
            yield against("the same particles", 1.0)(name, what, domain, partial(_rejects, *run))
        if model.propulsion.keywords.get("particle") and name in ("two-walls", "disk-inside"):
            what, others = f"{_SIGMAS:g} over the deviation of the wrong particle", _rejects_others
            yield against("the same particles", 1.0)(name, what, domain, partial(others, *run))
    yield from calibration.declare(settings)
