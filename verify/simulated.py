"""What the checks of layer 5 share: a run, and how far a model is from it."""

import math
from functools import cache
from typing import Any, NamedTuple

from scipy import stats

from .. import Simulation, simulate
from ..models.model import Model
from .declarations import Measured
from .models import PERSISTENCE_TIME

SIGMAS = 4.0  # the largest deviation that counts as agreement


class Walk(NamedTuple):
    """One simulation. Its times are in persistence times."""

    model: Any
    duration: float
    step: float
    seed: int


@cache
def simulated(run: Walk) -> Simulation:
    duration = run.duration * PERSISTENCE_TIME
    time_step = run.step * PERSISTENCE_TIME
    return simulate(run.model, duration=duration, time_step=time_step, seed=run.seed)


def deviation(run: Walk, model: Model) -> Measured:
    """How many standard deviations a model is from the simulated particles."""
    comparison = simulated(run).compare(model)
    of_chi_squared = float(stats.norm.isf(max(comparison.p_value, 1e-300) / 2))
    of_signal = abs(comparison.signal - 1) / comparison.signal_error
    where = (
        f"chi-squared {comparison.chi_squared:.1f} for {comparison.degrees};"
        f" signal {comparison.signal:.3f} +- {comparison.signal_error:.3f}"
    )
    if math.isnan(of_chi_squared + of_signal):  # `max` may lose a NaN.
        return Measured(math.nan, where)
    return Measured(max(of_chi_squared, of_signal), where)


def rejection(of_wrong_model: Measured) -> Measured:
    """An error that is below 1 if a wrong model deviates by more than `SIGMAS`, as it must."""
    sigmas = float(of_wrong_model.error)
    return Measured(SIGMAS / sigmas, f"{sigmas:.1f} standard deviations: {of_wrong_model.where}")
