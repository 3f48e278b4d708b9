"""Layer 5: whether a fit's errors and verdicts mean what they say, over repeated simulations.

If the errors are honest, fits scatter about the truth by one error. The right model is then rarely
rejected, and one with a wrong activity nearly always is.

The full suite takes a few simulations. `python -m aoup.verify.calibration` takes 200 of each
set-up.
"""

import math
import sys
import warnings
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from .. import (
    Disk,
    Fit,
    Particle,
    Potential,
    Profile,
    ProfileWarning,
    Swimmer,
    TwoWalls,
    fit,
    simulate,
)
from ..support.progress import progress
from . import forced_fits
from .declarations import Check, Measured, Settings, against

_SIMULATIONS = 12  # of each set-up, in the suite


class SetUp(NamedTuple):
    """A model that is simulated, and then fitted to its own simulation."""

    geometry: str
    model: Any
    simulate_options: dict[str, Any]
    blocks: int  # how many the profile has
    fit_options: dict[str, Any]


_SPRING = Potential.harmonic(12, 1.5)
SET_UPS = {
    "slit": SetUp(
        "two-walls",
        TwoWalls(Particle(1.2 * math.sqrt(1.5), 2, 1, 3), 5),
        simulate_options={"walkers": 128, "duration": 4000, "time_step": 0.04, "bins": 40},
        blocks=8,
        fit_options={"walls": (-5, 5)},
    ),
    "disk": SetUp(
        "disk-inside",
        Disk(Swimmer(2, 0.5, 2, rotational_diffusivity=0.7), 4),
        simulate_options={"walkers": 48, "duration": 1200, "time_step": 0.01, "bins": 30},
        blocks=12,
        fit_options={"walls": 4, "particle": "abp", "dim": 2},
    ),
    "soft slit": SetUp(
        "two-walls",
        TwoWalls(Swimmer(4, 1, 3, tumble_rate=0.8), 6, potential=_SPRING),
        simulate_options={"walkers": 60, "duration": 1200, "bins": 80},
        blocks=20,
        fit_options={"walls": (-6, 6), "particle": "rtp", "dim": 3, "potential": _SPRING},
    ),
}


class Trial(NamedTuple):
    """The fits of one simulation. A deviation is from the truth, in units of the fit's error."""

    eps_deviation: float
    length_deviation: float
    rejects_right_model: bool
    warns: bool
    rejects_wrong_eps: bool  # with eps fixed 10% too high


def _is_rejected(result: Fit) -> bool:
    """Whether the fit's verdict is "does not fit"."""
    return result.p_value is not None and result.p_value < 1e-3


def _trial(set_up: SetUp, profile: Profile) -> Trial:
    truth = set_up.model.activity
    with warnings.catch_warnings(action="ignore", category=ProfileWarning):
        free = fit(set_up.geometry, profile, **set_up.fit_options)
        too_active = fit(set_up.geometry, profile, eps=1.1 * truth.eps, **set_up.fit_options)
    return Trial(
        eps_deviation=(free.eps - truth.eps) / free.eps_error,
        length_deviation=(free.length - truth.length) / free.length_error,
        rejects_right_model=_is_rejected(free),
        warns=bool(free.warnings),
        rejects_wrong_eps=_is_rejected(too_active),
    )


def trials(
    name: str, seeds: Iterable[int], kinds: Iterable[str] = ("blocks",)
) -> dict[str, list[Trial]]:
    """Simulates a set-up once for each seed, and fits each kind of profile to it.

    A profile has its "blocks", only a column of "errors", or the density "alone".
    """
    set_up = SET_UPS[name]
    by_kind: dict[str, list[Trial]] = {kind: [] for kind in kinds}
    for seed in progress(seeds, name):
        run = simulate(set_up.model, seed=seed, **set_up.simulate_options)
        whole = run.profile(set_up.blocks)
        profiles = {
            "blocks": whole,
            "errors": Profile(whole.position, whole.density, run.density_error, whole.width),
            "alone": Profile(whole.position, whole.density, width=whole.width),
        }
        for kind in by_kind:
            by_kind[kind].append(_trial(set_up, profiles[kind]))
    return by_kind


@cache
def _shared_trials(name: str, seeds: range) -> list[Trial]:
    return trials(name, seeds)["blocks"]


def _scatter_over_errors(name: str, seeds: range) -> Measured:
    """The factor by which the fits' errors are too large or too small."""
    deviations = [
        (trial.eps_deviation, trial.length_deviation) for trial in _shared_trials(name, seeds)
    ]
    in_eps, in_length = np.sqrt(np.mean(np.square(deviations), axis=0))
    factor = float(max(in_eps, in_length, 1 / in_eps, 1 / in_length))
    return Measured(factor, f"eps {in_eps:.2f} and lambda {in_length:.2f} errors")


def _wrong_verdicts(name: str, seeds: range) -> float:
    results = _shared_trials(name, seeds)
    false_alarms = sum(trial.rejects_right_model for trial in results)
    misses = sum(not trial.rejects_wrong_eps for trial in results)
    return false_alarms + misses


def declare(settings: Settings) -> Iterator[Check]:
    if settings.quick:
        return
    _shared_trials.cache_clear()
    first_seed = 1000 + _SIMULATIONS * settings.seed
    seeds = range(first_seed, first_seed + _SIMULATIONS)
    for name, set_up in SET_UPS.items():
        domain = f"{_SIMULATIONS} simulations of the {name}"
        for what, tolerance, measure in (
            ("the scatter of fits over their errors, or its inverse", 2.4, _scatter_over_errors),
            ("wrong verdicts on the right eps and on one 10% off", 1, _wrong_verdicts),
        ):
            check = against("the simulated parameters", tolerance)
            yield check(set_up.geometry, what, domain, partial(measure, name, seeds))
    yield from forced_fits.declare(settings)


def _print_rates(names: Iterable[str]) -> None:
    """How often each outcome occurs in 200 simulations."""
    print(
        "set-up, given: eps within 1 error, lambda within 1 error, rejected, any warning, 10%"
        " caught"
    )
    for name in names:
        for kind, results in trials(name, range(200), ("blocks", "errors", "alone")).items():
            outcomes = [
                (
                    abs(trial.eps_deviation) < 1,
                    abs(trial.length_deviation) < 1,
                    trial.rejects_right_model,
                    trial.warns,
                    trial.rejects_wrong_eps,
                )
                for trial in results
            ]
            rates = ", ".join(f"{rate:.1%}" for rate in np.mean(outcomes, axis=0))
            print(f"{name}, {kind}: {rates}", flush=True)


if __name__ == "__main__":
    _print_rates(sys.argv[1:] or SET_UPS)
