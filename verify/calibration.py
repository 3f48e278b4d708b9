"""Layer 5: whether a fit's errors and verdicts mean what they say, over repeated simulations.

The full suite takes a few. `python -m aoup.verify.calibration` takes 200 of each set-up.
"""

import math
import sys
import warnings
from collections.abc import Iterable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from .. import Disk, Particle, Potential, Profile, ProfileWarning, Swimmer, TwoWalls, fit, simulate
from ..support.progress import progress
from .declarations import Check, Measured, Settings, against


class SetUp(NamedTuple):
    geometry: str
    model: Any
    run: dict[str, Any]  # for `simulate`
    blocks: int
    told: dict[str, Any]  # to `fit`


_SPRING = Potential.harmonic(12, 1.5)
SET_UPS = {
    "slit": SetUp(
        "two-walls",
        TwoWalls(Particle(1.2 * math.sqrt(1.5), 2, 1, 3), 5),
        {"walkers": 128, "duration": 4000, "time_step": 0.04, "bins": 40},
        blocks=8,
        told={"walls": (-5, 5)},
    ),
    "disk": SetUp(
        "disk-inside",
        Disk(Swimmer(2, 0.5, 2, rotational_diffusivity=0.7), 4),
        {"walkers": 48, "duration": 1200, "time_step": 0.01, "bins": 30},
        blocks=12,
        told={"walls": 4, "particle": "abp", "dim": 2},
    ),
    "soft slit": SetUp(
        "two-walls",
        TwoWalls(Swimmer(4, 1, 3, tumble_rate=0.8), 6, potential=_SPRING),
        {"walkers": 60, "duration": 1200, "bins": 80},
        blocks=20,
        told={"walls": (-6, 6), "particle": "rtp", "dim": 3, "potential": _SPRING},
    ),
}


class Trial(NamedTuple):
    """Deviations are from the truth, in the fit's own errors."""

    eps: float
    length: float
    rejected: bool  # "does not fit", though it is the right model
    warned: bool
    caught: bool  # "does not fit", with eps held 10% too high


def _trial(own: SetUp, profile: Profile) -> Trial:
    truth, geometry = own.model.activity, own.geometry
    with warnings.catch_warnings(action="ignore", category=ProfileWarning):
        free, held = (
            fit(geometry, profile, eps=eps, **own.told) for eps in (None, 1.1 * truth.eps)
        )
    rejected, caught = (
        found.p_value is not None and found.p_value < 1e-3 for found in (free, held)
    )
    return Trial(
        eps=(free.eps - truth.eps) / free.eps_error,
        length=(free.length - truth.length) / free.length_error,
        rejected=rejected,
        warned=bool(free.warnings),
        caught=caught,
    )


def trials(
    name: str, seeds: Iterable[int], kinds: Iterable[str] = ("blocks",)
) -> dict[str, list[Trial]]:
    """The fit gets the "blocks", only a column of "errors", or the density "alone"."""
    own, found = SET_UPS[name], {kind: list[Trial]() for kind in kinds}
    for seed in progress(seeds, name):
        run = simulate(own.model, seed=seed, **own.run)
        whole = run.profile(own.blocks)
        for kind, done in found.items():
            bare = Profile(
                whole.position,
                whole.density,
                run.density_error if kind == "errors" else None,
                whole.width,
            )
            done.append(_trial(own, whole if kind == "blocks" else bare))
    return found


def _spread(found: list[Trial]) -> Measured:
    sizes = np.sqrt(np.mean([np.square(own[:2]) for own in found], axis=0))
    return Measured(
        float(max(*sizes, *1 / sizes)), f"eps {sizes[0]:.2f} and lambda {sizes[1]:.2f} errors"
    )


def _wrong_verdicts(found: list[Trial]) -> float:
    return sum(own.rejected + (not own.caught) for own in found)


def declare(settings: Settings) -> Iterator[Check]:
    count = 12
    seeds = range(1000 + count * settings.seed, 1000 + count * (settings.seed + 1))
    for name in settings.pick((), tuple(SET_UPS)):
        done, geometry = cache(partial(trials, name, seeds)), SET_UPS[name].geometry
        domain = f"{count} simulations of the {name}"
        for what, tolerance, measure in (
            ("the scatter of fits over their errors, or its inverse", 2.4, _spread),
            ("wrong verdicts on the right eps and on one 10% off", 1, _wrong_verdicts),
        ):
            held = partial(lambda own, made: own(made()["blocks"]), measure, done)
            yield against("the simulated parameters", tolerance)(geometry, what, domain, held)


if __name__ == "__main__":
    print(
        "set-up, given: eps within 1 error, lambda within 1 error, rejected, any warning, 10%"
        " caught"
    )
    for chosen in sys.argv[1:] or SET_UPS:
        for given, results in trials(chosen, range(200), ("blocks", "errors", "alone")).items():
            rates = np.mean([(abs(a) < 1, abs(b) < 1, *rest) for a, b, *rest in results], axis=0)
            print(f"{chosen}, {given}: " + ", ".join(f"{rate:.1%}" for rate in rates), flush=True)
