"""Layer 5: whether a fit's errors mean what they say under gravity and in a trap.

Most of the data are exact trajectories from `exact_walks`, whose frames are closer together than a
particle's memory. They are binned as a user's file would be. The slit and the soft floor come from
`aoup.simulate`. Neither shares any code with the model that is fitted.

The full suite takes a few runs. `python -m aoup.verify.forced_fits` takes 100 of each experiment.
"""

import math
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from scipy import optimize

from .. import (
    Potential,
    Profile,
    ProfileWarning,
    Swimmer,
    TwoWalls,
    Wall,
    bin_trajectory,
    fit,
    simulate,
)
from ..support.progress import progress
from .declarations import Check, Measured, Settings, against
from .exact_walks import Recording, Tumbler, above_a_floor, in_a_trap

_RUNS = 12  # of each experiment, in the suite
_TUMBLER = Tumbler(speed=3, diffusivity=0.5, tumble_rate=0.8, dim=2)
_GRAVITY = 1.6
_STIFFNESS = 3.0
_CENTER = 5.0
_BROWNIAN = Swimmer(2.2, 1, 2, rotational_diffusivity=0.5)
_SPRING = Potential.harmonic(10, 1)


class Experiment(NamedTuple):
    """Data for each seed, how they are fitted, and the true value of each result."""

    geometry: str
    measure: Callable[[int], Profile]
    options: dict[str, Any]
    truth: dict[str, float]


def _tracks_above_a_floor(seed: int) -> Profile:
    heights = above_a_floor(_TUMBLER, _GRAVITY, Recording(200, 200, interval=4), seed)
    return bin_trajectory(heights, equal_counts=True)


def _tracks_far_above_a_floor(seed: int) -> Profile:
    heights = above_a_floor(_TUMBLER, _GRAVITY, Recording(200, 200, interval=4), seed)
    return bin_trajectory(heights, bounds=(10, 200), equal_counts=True)


def _histogram_of_heights(seed: int) -> Profile:
    """Nearly independent heights in even bins, with the errors that a user would give them."""
    heights = above_a_floor(_TUMBLER, _GRAVITY, Recording(1, 6000, interval=80), seed)
    counts, edges = np.histogram(heights, 400, (0, 100))
    return Profile(edges[1:] - 0.125, counts, np.sqrt(counts), width=0.25, counts=True)


def _tracks_along_one_axis(tumbler: Tumbler, seed: int) -> Profile:
    positions = _CENTER + in_a_trap(tumbler, _STIFFNESS, Recording(400, 800, interval=0.5), seed)
    return bin_trajectory(positions, axis="x", bins=60, equal_counts=True)


def _one_track_in_a_plane(seed: int) -> Profile:
    positions = _CENTER + in_a_trap(_TUMBLER, _STIFFNESS, Recording(1, 40_000, interval=0.2), seed)
    return bin_trajectory(positions, axis="xy", center="mean", equal_counts=True)


def _simulated(model: Any, seed: int) -> Profile:
    return simulate(model, walkers=60, duration=600, bins=120, seed=seed).profile(20)


def _decay_length_of_the_tumbler() -> float:
    """From (g - k) (4 + k (g - k)) = 4 eps^2 k in units of lambda, which holds in 2-D."""
    g = _GRAVITY * _TUMBLER.length
    k = optimize.brentq(lambda k: (g - k) * (4 + k * (g - k)) - 4 * _TUMBLER.eps**2 * k, 0, g)
    return float(_TUMBLER.length / k)


_TUMBLING = {"particle": "rtp", "dim": 2}
_SINKING = {"walls": 0, "gravity": "fit", **_TUMBLING}
_OF_THE_TUMBLER = {"eps": _TUMBLER.eps, "length": _TUMBLER.length}
_OF_THE_BROWNIAN = {"eps": _BROWNIAN.eps, "length": _BROWNIAN.length}
_BROWNIAN_SINKING = {"gravity": "fit", "particle": "abp", "dim": 2}
EXPERIMENTS = {
    "floor": Experiment(
        "wall", _tracks_above_a_floor, _SINKING, {**_OF_THE_TUMBLER, "gravity": _GRAVITY}
    ),
    "histogram": Experiment(
        "wall", _histogram_of_heights, _SINKING, {**_OF_THE_TUMBLER, "gravity": _GRAVITY}
    ),
    "tail": Experiment(
        "wall",
        _tracks_far_above_a_floor,
        _SINKING,
        {"decay_length": _decay_length_of_the_tumbler()},
    ),
    "soft floor": Experiment(
        "wall",
        lambda seed: _simulated(Wall(_BROWNIAN, potential=_SPRING, gravity=1.2), seed),
        {"walls": 0, "potential": _SPRING, **_BROWNIAN_SINKING},
        {**_OF_THE_BROWNIAN, "gravity": 1.2},
    ),
    "slit": Experiment(
        "two-walls",
        lambda seed: _simulated(TwoWalls(_BROWNIAN, 5, gravity=-0.6), seed),
        {"walls": (-5, 5), **_BROWNIAN_SINKING},
        {**_OF_THE_BROWNIAN, "gravity": -0.6},
    ),
    "trap along an axis": Experiment(
        "trap",
        partial(_tracks_along_one_axis, _TUMBLER),
        {"trap_dim": 1, **_TUMBLING},
        {**_OF_THE_TUMBLER, "stiffness": _STIFFNESS, "center": _CENTER},
    ),
    "one trapped particle": Experiment(
        "trap", _one_track_in_a_plane, {"stiffness": _STIFFNESS, **_TUMBLING}, _OF_THE_TUMBLER
    ),
    "Gaussian in a trap": Experiment(
        "trap",
        partial(_tracks_along_one_axis, _TUMBLER._replace(speed=0)),
        {"trap_dim": 1},
        {"variance": 1 / _STIFFNESS, "center": _CENTER},
    ),
}
_IN_THE_SUITE = ("floor", "tail", "one trapped particle", "Gaussian in a trap")


class Outcome(NamedTuple):
    """One fit. Its `deviations` are from each true value, in units of the fit's error."""

    deviations: list[float]
    is_rejected: bool
    says_undetermined: bool


def trials(name: str, seeds: Iterable[int]) -> list[Outcome]:
    experiment = EXPERIMENTS[name]
    results = []
    for seed in progress(seeds, name):
        with warnings.catch_warnings(action="ignore", category=ProfileWarning):
            result = fit(experiment.geometry, experiment.measure(seed), **experiment.options)
        deviations = [
            (getattr(result, parameter) - value) / getattr(result, f"{parameter}_error")
            for parameter, value in experiment.truth.items()
        ]
        says_undetermined = any("do not determine" in warning for warning in result.warnings)
        results.append(Outcome(deviations, result.p_value < 1e-3, says_undetermined))
    return results


def _scatter_over_errors(name: str, seeds: range) -> Measured:
    """The factor by which the fits' errors are too large or too small."""
    deviations = [trial.deviations for trial in trials(name, seeds)]
    scatters = np.sqrt(np.mean(np.square(deviations), axis=0))
    factor = float(np.max([scatters, 1 / scatters])) if scatters.all() else math.inf
    parameters = EXPERIMENTS[name].truth
    shown = [f"{name} {scatter:.2f}" for name, scatter in zip(parameters, scatters, strict=True)]
    return Measured(factor, f"{', '.join(shown)} errors")


def declare(settings: Settings) -> Iterator[Check]:
    if settings.quick:
        return
    first_seed = 1000 + _RUNS * settings.seed
    seeds = range(first_seed, first_seed + _RUNS)
    check = against("exact trajectories", 2.4)
    what = "the scatter of fits over their errors, or its inverse"
    for name in _IN_THE_SUITE:
        measure = partial(_scatter_over_errors, name, seeds)
        yield check(EXPERIMENTS[name].geometry, what, f"{_RUNS} runs: {name}", measure)


def print_rates(names: Iterable[str], seeds: range = range(100)) -> None:
    """How often one error holds each true value, and how often each warning is given."""
    for name in names:
        results = trials(name, seeds)
        deviations = np.array([trial.deviations for trial in results])
        covered = np.mean(np.abs(deviations) < 1, axis=0)
        rates = dict(zip(EXPERIMENTS[name].truth, covered, strict=True))
        rates["does not fit"] = np.mean([trial.is_rejected for trial in results])
        rates["do not determine"] = np.mean([trial.says_undetermined for trial in results])
        shown = ", ".join(f"{outcome} {rate:.0%}" for outcome, rate in rates.items())
        print(f"{name}: {shown}", flush=True)


if __name__ == "__main__":
    print_rates(sys.argv[1:] or EXPERIMENTS)
