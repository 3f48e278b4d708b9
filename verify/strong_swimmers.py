"""Real swimmers in shapes ten runs across, against a `Disk` (layer 4) and walkers (layer 5).

These solves have a method of their own, `solve.shapes.strong`. A run is about eps lambda long.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from .. import Disk, Outline, Region, Swimmer
from . import shapes
from .declarations import Check, Measured, Settings, against, nan_as_infinite
from .models import DIFFUSIVITY, PERSISTENCE_TIME, physical_swimmer
from .simulated import SIGMAS, Walk, deviation, rejection

_TOLERANCE = 1e-2
_RUNS = 5  # in a shape's half-width
_STRONGEST = ((50, 0), (35, 1))  # eps and tumbling
# It has acute corners, an obtuse one and a reflex one.
_NOTCHED = np.array([(-1, -0.5), (0.4, -0.5), (1, 0.5), (0, -0.15), (-0.3, 0.5)])


def _distance_from_disk(eps: float, tumbling: float) -> Measured:
    """Of a circle's density, relative to max(1, |value|). An estimate that is too small fails."""
    swimmer = Swimmer.dimensionless(eps, 2, tumbling=tumbling)
    radius = _RUNS * eps
    circle = Region(swimmer, Outline.circle(radius), tolerance=_TOLERANCE)
    r = radius - np.geomspace(0.01 / eps, radius, 120)[:, None]
    angles = np.linspace(0, 2 * np.pi, 97)
    expected = Disk(swimmer, radius).density(r)
    errors = nan_as_infinite(abs(circle.density(r * np.cos(angles), r * np.sin(angles)) - expected))
    relative = float((errors / np.maximum(1, expected)).max())
    where = f"off by at most {errors.max():.2g}, with the estimate {circle.error_estimate:.2g}"
    return Measured(relative if errors.max() <= circle.error_estimate else np.inf, where)


def against_disks(settings: Settings) -> Iterator[Check]:
    if not shapes.is_installed():
        return
    disk = against("a Disk", _TOLERANCE)
    for eps, tumbling in settings.pick(((4, 1),), _STRONGEST):
        domain = f"eps {eps}, tumbling {tumbling}, radius {_RUNS * eps}"
        yield disk(
            "region", "a circle's density", domain, partial(_distance_from_disk, eps, tumbling)
        )


def _rejection_of_slower_swimmer(run: Walk) -> Measured:
    swimmer = run.model.activity
    slower = replace(swimmer, speed=0.7 * swimmer.speed)
    return rejection(deviation(run, replace(run.model, activity=slower, tolerance=0.1)))


def against_walkers(settings: Settings) -> Iterator[Check]:
    if settings.quick or not shapes.is_installed():
        return
    for eps, tumbling in _STRONGEST:
        half_width = _RUNS * eps * np.sqrt(2 * DIFFUSIVITY * PERSISTENCE_TIME)
        swimmer = physical_swimmer(eps, dim=2, tumbling=tumbling)
        model = Region(swimmer, half_width * _NOTCHED, tolerance=_TOLERANCE)
        run = Walk(model, duration=400, step=0.0025, seed=settings.seed)
        domain = f"{model.propulsion.noun}, eps {eps}, a notched pentagon, seed {run.seed}"
        what = "density and polarization, in standard deviations"
        walkers = against("simulated particles", SIGMAS)
        yield walkers("region", what, domain, partial(deviation, run, model))
        if tumbling:
            what = f"{SIGMAS:g} over the deviation of an eps 30% off"
            rejecting = against("the same particles", tolerance=1.0)
            yield rejecting("region", what, domain, partial(_rejection_of_slower_swimmer, run))
