"""All the comparisons of one request. Solving is done once, and any module can then be examined."""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping
from types import ModuleType

import numpy as np

from ....models.model import Model
from ....solve.solution import Solution
from ....support.arrays import Array
from ....support.progress import progress
from .. import places
from ..request import Parameters, SteadyRequest
from . import series, solves
from .gradient import GradientProbes
from .identities import identity_deviations
from .reference import Deviation, ReferenceValues, share_of, with_parameters
from .solves import FinerSolve

_SEED = 20240
_GRADIENT_POINTS = 3000  # in all
_CLOSER_LOOKS = 2  # at the position of each field's largest error
_HUNT_REACHES = (0.6, 0.6, 0.6, 0.3, 0.3, 0.15, 0.15, 0.05)  # of a piece's width, step by step
_HUNTED_RESULTS = 2


class Examination:
    """The references of one request. `cover` and `hunt` gather them, and the other methods compare.

    `stored` is the solution that a module without ranges holds, if that is not the class's own.
    """

    def __init__(self, request: SteadyRequest, stored: Solution | None = None) -> None:
        self._request = request
        self._stored = stored
        self.looser: dict[str, float] = {}  # the results that have a tolerance of their own
        self.class_tolerances: dict[str, float] = {}  # the most that each of those may be
        self._edges: Mapping[str, Array] = {}
        self._generator = np.random.default_rng(_SEED)
        self.references: list[ReferenceValues] = []
        self._models: list[tuple[Model, Parameters, float]] = []  # each with its tolerance
        self._probes: list[GradientProbes] = []

    def cover(self, module: ModuleType, edges: Mapping[str, Array]) -> None:
        """Solves in every piece into which `edges` cut the ranges, unless that has been done."""
        is_first = not self.references
        if not is_first and all(np.array_equal(edges[name], self._edges[name]) for name in edges):
            return
        self._edges = edges
        values = places.parameter_values(edges, self._generator)
        if self._request.tighter:  # Its limit is where the tighter tolerance is hardest to meet.
            values.append({**values[0], "eps": self._request.tighter[0]})
        probe_count = math.ceil(_GRADIENT_POINTS / len(values))
        for parameters in progress(values, "checking"):
            self._add_solve(module, parameters, probe_count)
        if is_first:
            self.references += series.series_references(self._request, self._generator)
            self.references += self._outside()

    def _add_solve(
        self, module: ModuleType, parameters: Parameters, probe_count: int = 16
    ) -> list[ReferenceValues]:
        solve = FinerSolve(self._request, parameters, self._stored)
        at = places.positions(solve.model, self._generator)
        references = solve.of_scalars()
        for name in solve.fields:
            references += self._close_in(module, solve, name, at)
        self.references += references
        for name, promised in solve.class_tolerances(references).items():
            self.class_tolerances[name] = max(promised, self.class_tolerances.get(name, 0))
        self._models.append((solve.model, parameters, solve.tolerance))
        probes = GradientProbes.among(
            at, probe_count, solve.model, parameters, self._request.ranges, self._generator
        )
        self._probes.append(probes)
        return references

    def _close_in(
        self, module: ModuleType, solve: FinerSolve, name: str, at: Array
    ) -> list[ReferenceValues]:
        """A field's references at the positions `at`, and ever closer to the worst of them."""
        points = solve.points(name, at, self._generator)
        latest = solve.of_field(name, points)
        references = list(latest)
        for _ in range(_CLOSER_LOOKS):
            if not latest:
                break
            points = latest[0].inputs[: len(points)]
            worst = int(latest[0].errors(module).argmax())
            latest = solve.of_field(name, places.around(points, worst, self._generator))
            references += latest
        return references

    def hunt(self, module: ModuleType) -> None:
        """Adds references, by climbing from the largest errors to worse parameters beside them."""
        if not self._edges:
            return
        largest = worst_by_name(self.distances(module))
        starts = sorted(largest.values(), key=share_of, reverse=True)[:_HUNTED_RESULTS]
        for worst in progress(starts, "hunting"):
            for reach in (0.0, *_HUNT_REACHES):
                centre = dict(zip(self._edges, worst.inputs[-len(self._edges) :], strict=True))
                parameters = places.parameters_near(centre, self._edges, reach, self._generator)
                added = self._add_solve(module, parameters)
                rivals = [self._distance(module, new) for new in added if new.name == worst.name]
                worst = max([worst, *rivals], key=share_of)

    def _outside(self) -> list[ReferenceValues]:
        """References of NaN, which a module must give behind a wall, beyond a range and at NaN."""
        model, parameters, tolerance = self._models[0]
        beyond_ranges = self._beyond_the_ranges(model)
        beyond_walls = with_parameters(_positions_outside(model), parameters)
        references = []
        for name, components in self._components().items():
            if name in model.scalars:
                inputs = beyond_ranges[len(model.coordinates) :]
            elif model.field(name).takes_propulsion:
                continue
            else:
                inputs = np.hstack([beyond_walls, beyond_ranges])
            if inputs.size:
                reference = ReferenceValues(
                    name=name,
                    against="NaN, outside the domain",
                    inputs=inputs,
                    expected=np.full((components, inputs.shape[1]), np.nan),
                    floor=np.ones(1),
                    tolerance=tolerance,
                )
                references.append(reference)
        return references

    def _beyond_the_ranges(self, model: Model) -> Array:
        """The density's arguments [argument, point], with one parameter out of range or NaN."""
        inside = next(reference for reference in self.references if reference.name == "density")
        point = inside.inputs[:, [np.isfinite(inside.expected[0]).argmax()]]
        points = [np.empty((len(point), 0))]
        for row, (low, high) in enumerate(self._request.ranges.values(), len(model.coordinates)):
            moved = np.repeat(point, 3, axis=1)
            beyond = 1e-9 * max(abs(low), abs(high))
            moved[row] = low - beyond, high + beyond, np.nan
            points.append(moved)
        return np.hstack(points)

    def _components(self) -> dict[str, int]:
        return {reference.name: len(reference.expected) for reference in self.references}

    def distances(self, module: ModuleType) -> list[Deviation]:
        """How far the module is from the steady state: one deviation for each reference."""
        return [self._distance(module, reference) for reference in self.references]

    def _distance(self, module: ModuleType, reference: ReferenceValues) -> Deviation:
        deviation = reference.deviation(module)
        return deviation._replace(allowed=self.looser.get(reference.name, reference.tolerance))

    def of_identities(self, module: ModuleType) -> Iterator[Deviation]:
        return itertools.chain.from_iterable(
            identity_deviations(module, *model, self.looser) for model in self._models
        )

    def of_gradient(self, module: ModuleType) -> Deviation:
        inputs = np.hstack([probes.inputs for probes in self._probes])
        scales = np.hstack([probes.scales for probes in self._probes])
        return GradientProbes(inputs, scales).deviation(module)

    def summary(self, distances: list[Deviation], identities: list[Deviation]) -> str:
        """What was compared, for the report."""
        density = max(distance.error for distance in distances if distance.name == "density")
        worst = max(distances, key=lambda deviation: deviation.error)
        count = sum(reference.expected.size for reference in self.references)
        words = f"density within {density:.1e} of {solves.AGAINST}"
        if worst.name != "density":
            words += f", {worst.name} {worst.error:.1e}"
        words += f" ({count:,} values"
        words += f", {len(self._models)} solves)" if self._edges else ")"
        if identities:
            words += f"; identities: {len({identity.against for identity in identities})}"
        return f"{words}; {self._summary_of_the_series(distances)}"

    def _summary_of_the_series(self, distances: list[Deviation]) -> str:
        compared = [
            (distance.error, np.max(reference.uncertainty))
            for reference, distance in zip(self.references, distances, strict=True)
            if reference.against == series.AGAINST
        ]
        if not compared:
            return "not compared with a series"
        errors, left_out = np.max(compared, axis=0)
        return f"{errors:.1e} from {series.AGAINST}, beyond its own error of up to {left_out:.0e}"


def _positions_outside(model: Model) -> Array:
    """Points [coordinate, point] that are not in the fluid: NaN, and just behind each hard wall."""
    count = len(model.coordinates)
    positions = [np.full(count, np.nan)]
    if count == 1 and not model.domain.soft:
        walls = np.array(model.domain.walls(model.coordinates[0]))
        step = 1e-6 * (model.units.length + abs(walls))
        beside = np.r_[walls - step, walls + step]
        positions += list(beside[model.domain.distance(beside) < 0, None])
    if model.coordinates == ("r",):
        positions.append(np.array([-model.units.length]))
    return np.array(positions).T


def worst_by_name(deviations: Iterable[Deviation]) -> dict[str, Deviation]:
    """For each field and scalar, the deviation that comes nearest to failing."""
    return {deviation.name: deviation for deviation in sorted(deviations, key=share_of)}
