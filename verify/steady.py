"""The shipped steady modules, against references that their tables had no part in.

These are the comparisons with which `aoup generate` checks any steady module. Here they are made on
the installed files, at activities and points that the suite's seed draws.
"""

import importlib
from collections.abc import Iterable, Iterator
from functools import partial
from types import ModuleType

import numpy as np

from ..codegen.build.measure import each_instruction_set
from ..generation.steady import places
from ..generation.steady.checking.gradient import GradientProbes
from ..generation.steady.checking.identities import identity_deviations
from ..generation.steady.checking.reference import Deviation, ReferenceValues, share_of
from ..generation.steady.checking.series import series_references
from ..generation.steady.checking.solves import FinerSolve
from ..generation.steady.request import SteadyRequest
from ..generation.steady.shipped import SHIPPED, shipped_request
from .declarations import Check, Measured, Settings

_GRADIENT_POINTS = 50  # at each activity


def _module(request: SteadyRequest) -> ModuleType:
    return importlib.import_module(f"aoup.generated.{request.name}")


def _activities(
    request: SteadyRequest, settings: Settings, generator: np.random.Generator
) -> list[float]:
    """The ends of the range, and values in each half octave of 1 + 2 eps."""
    low, high = request.ranges["eps"]
    edges = (np.geomspace(1 + 2 * low, 1 + 2 * high, 21) - 1) / 2
    inside = places.between(edges, settings.pick(1, 8), generator)
    return [low, *map(float, np.setdiff1d(inside, edges)), high]


def _nearest_to_failing(deviations: Iterable[Deviation]) -> Measured:
    worst = max(deviations, key=share_of)
    return Measured(worst.share, f"{worst.name}{worst.inputs} against {worst.against}")


def _compared(module: ModuleType, references: list[ReferenceValues]) -> Measured:
    """Each error is held to the tolerance, and to the `ACCURACY` that the module states."""
    deviations = []
    for _ in each_instruction_set(module):
        for reference in references:
            deviation = reference.deviation(module)
            allowed = min(deviation.allowed, module.ACCURACY[reference.name])
            deviations.append(deviation._replace(allowed=allowed))
    return _nearest_to_failing(deviations)


def _against_finer_solves(request: SteadyRequest, settings: Settings) -> Measured:
    generator = np.random.default_rng(settings.seed)
    references = []
    for eps in _activities(request, settings, generator):
        solve = FinerSolve(request, {"eps": eps})
        at = places.positions(solve.model, generator)
        references += solve.of_scalars()
        for name in solve.fields:
            references += solve.of_field(name, at)
    return _compared(_module(request), references)


def _against_the_series(request: SteadyRequest, settings: Settings) -> Measured:
    generator = np.random.default_rng(settings.seed)
    references = series_references(request, generator, order=settings.pick(28, None))
    return _compared(_module(request), references)


def _identities(request: SteadyRequest, settings: Settings) -> Measured:
    generator = np.random.default_rng(settings.seed)
    module = _module(request)
    deviations = []
    for eps in _activities(request, settings, generator):
        parameters = {"eps": eps}
        model = request.model_at(**parameters)
        deviations += identity_deviations(module, model, parameters, request.tolerance_at(eps))
        at = places.positions(model, generator)
        probes = GradientProbes.among(
            at, _GRADIENT_POINTS, model, parameters, request.ranges, generator
        )
        deviations.append(probes.deviation(module))
    return _nearest_to_failing(deviations)


def identity_checks(settings: Settings) -> Iterator[Check]:
    for name in SHIPPED:
        yield Check(
            "wall",
            f"{name}, over its tolerance",
            against="exact identities, and differences for the gradient",
            domain="eps <= 300",
            tolerance=1.0,
            measure=partial(_identities, shipped_request(name), settings),
        )


def route_checks(settings: Settings) -> Iterator[Check]:
    for name in SHIPPED:
        request = shipped_request(name)
        what = f"{name}, over its stated accuracy"
        by_solves = partial(_against_finer_solves, request, settings)
        by_series = partial(_against_the_series, request, settings)
        yield Check("wall", what, "a finer direct solve", "eps <= 300", 1.0, by_solves)
        yield Check("wall", what, "the re-expanded series", "weak activity", 1.0, by_series)
