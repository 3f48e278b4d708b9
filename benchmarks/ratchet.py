"""The time to a ratchet's current, beside a Langevin run in Numba."""

import math
import time
from collections.abc import Callable
from functools import partial

import numpy as np
from timing import seconds, table

from aoup import Landscape

RATCHET = "2*sin(2*pi*x/3) + sin(4*pi*x/3)/2"
PERIOD = 3.0
_RATCHET_EPS = 2.0
_GOAL = 0.01  # the relative error of the simulated current: one standard error, or the step's bias
_WALKERS = 512
_SETTLING_TIME = 5.0
_LONG_STEP = 0.04
_PILOT_DURATION = 10_000.0


def _compiled_walkers() -> Callable[[float, float], np.ndarray]:
    """A function of the step and the duration, which gives each walker's mean velocity.

    It has Heun's method for x, exact steps of the propulsion, and a table of the force, which is
    quicker than cosines. The walkers advance in turn, so that their latencies overlap.
    """
    import numba

    entries = 4096
    phases = 2 * math.pi * np.arange(entries + 2) / entries
    forces = -2 * math.pi / PERIOD * (2 * np.cos(phases) + np.cos(2 * phases))

    @numba.njit(fastmath=True, inline="always")
    def force_at(x: float) -> float:
        place = (x / PERIOD - math.floor(x / PERIOD)) * entries
        index = int(place)
        return forces[index] + (place - index) * (forces[index + 1] - forces[index])

    @numba.njit(fastmath=True)
    def walk(generator: np.random.Generator, step: float, duration: float) -> np.ndarray:
        kept = math.exp(-2 * step)
        renewed = math.sqrt((1 - kept**2) / 2)
        x = generator.uniform(0, PERIOD, _WALKERS)
        eta = generator.normal(0, math.sqrt(0.5), _WALKERS)
        start = x.copy()
        for index in range(-round(_SETTLING_TIME / step), round(duration / step)):
            if index == 0:
                start = x.copy()
            for walker in range(_WALKERS):
                next_eta = kept * eta[walker] + renewed * generator.standard_normal()
                free = _RATCHET_EPS * (eta[walker] + next_eta) * step
                free += math.sqrt(2 * step) * generator.standard_normal()
                pushed = force_at(x[walker]) * step
                x[walker] += free + (pushed + force_at(x[walker] + pushed + free) * step) / 2
                eta[walker] = next_eta
        return (x - start) / duration

    return partial(walk, np.random.default_rng(0))


def ratchet() -> None:
    """The simulation gets the longest step that its bias allows, and stops at its error's goal."""

    def converged() -> float:
        return Landscape(_RATCHET_EPS, RATCHET, PERIOD).net_current

    def rough() -> float:
        return Landscape(_RATCHET_EPS, RATCHET, PERIOD)._solution.rough.scalar("net_current")

    current = converged()
    assert abs(rough() / current - 1) < _GOAL
    walk = _compiled_walkers()
    # A long step's bias stands clear of the noise, and Heun's falls with the step's square.
    pilot = walk(_LONG_STEP, _PILOT_DURATION)
    bias = abs(pilot.mean() / current - 1)
    step = _LONG_STEP * math.sqrt(_GOAL / bias)
    duration = _PILOT_DURATION * pilot.var() / _WALKERS / (_GOAL * current) ** 2
    start = time.process_time()
    simulated = walk(step, duration).mean()
    simulating = time.process_time() - start

    rows = [
        [f"Numba, step {step:.2g}", f"{abs(simulated / current - 1):.0e}", f"{simulating:.3g}", "1"]
    ]
    for name, solve, error in (
        ("`net_current`", converged, "under 1e-08"),
        ("The rough solve, as `fit` uses it", rough, f"{abs(rough() / current - 1):.0e}"),
    ):
        spent = seconds(solve)
        rows.append([name, error, f"{spent:.3g}", f"{simulating / spent:.0f}"])
    table(
        "A ratchet's current within 1%", "Method | Relative error | Seconds | Times as fast", rows
    )
