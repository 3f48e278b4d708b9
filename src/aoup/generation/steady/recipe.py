"""The stages that every steady module shares."""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from types import ModuleType
from typing import Any

import numpy as np

from ...codegen.build import measure
from ...codegen.emit.joined import JoinedField
from ...codegen.recipes import Recipe
from ...solve.separable import side_by_side
from ...support.arrays import Array
from ...support.errors import CheckError
from .checking.examination import Examination
from .checking.reference import Deviation, share_of
from .request import SteadyRequest
from .solutions import parts_of
from .tolerances import power_of_ten_above

MOST_REFINEMENTS = 3


class SteadyRecipe(Recipe):
    """A subclass samples the steady state and emits it. This class checks it."""

    first_stage = "sample"
    _most_refinements = MOST_REFINEMENTS
    _examination: Examination  # from `check`

    def __init__(self, request: SteadyRequest) -> None:
        self.request = request
        self.name = request.name
        self.title = f"{request.title}, steady state"
        self.accuracy: dict[str, float] = {}  # of each field and scalar, from `check`

    @abstractmethod
    def sample(self, refinement: int) -> str:
        """Stores the steady state. Each `refinement` beyond 0 asks for more accuracy.

        If that would pass a limit, it raises ValueError and keeps what it had stored.
        """

    @abstractmethod
    def preview(self) -> ModuleType:
        """What `sample` stored, with the module's fields and scalars, on the installed kernels."""

    def piece_edges(self) -> Mapping[str, Array]:
        """Where the stored tables cut each range, with its ends. The check visits every piece."""
        return {name: np.array(ends) for name, ends in self.request.ranges.items()}

    def derive(self) -> str:
        return self.sample(refinement=0)

    @property
    def joined_fields(self) -> list[JoinedField]:
        """The fields whose parts are functions of their own."""
        model = self.request.example
        arguments = (*model.coordinates, *self.request.ranges)
        return [
            JoinedField(field.name, field.meaning, arguments, tuple(parts_of(field)))
            for field in map(model.field, model.fields)
            if field.by_parts
        ]

    def _module_of(self, members: Mapping[str, Any]) -> ModuleType:
        """A module with these functions and constants, and the fields that join some of them."""
        module = ModuleType(self.name)
        vars(module).update(members)
        for field in self.joined_fields:
            setattr(module, field.name, side_by_side([members[name] for name in field.parts]))
        return module

    def _with_joined_fields(self, bounds: Mapping[str, float]) -> dict[str, float]:
        """A joined field has the largest bound of its parts, which then need none."""
        joined = dict(bounds)
        for field in self.joined_fields:
            joined[field.name] = max(joined.pop(part) for part in field.parts)
        return joined

    @property
    def constants(self) -> dict[str, Any]:
        """The module's constants that say what was asked for, and what holds for each result."""
        tolerances = {name: self.tolerance_of(name) for name in self.accuracy}
        return {**self.request.constants, "TOLERANCES": tolerances}

    def tolerance_of(self, name: str) -> float:
        """What the check has held a field or a scalar to."""
        return self._examination.looser.get(name, self.request.tolerance)

    def check(self) -> str:
        """Compares what is stored with every reference, and refines it until it passes."""
        module = self.preview()
        self._examination = Examination(self.request)
        refinement = 0
        obstacle = ""  # why the state cannot be refined any further
        while self._worst_distance(module).share > 1:
            if not obstacle and self._is_worth_refining(module, refinement):
                try:
                    self.sample(refinement + 1)
                except ValueError as limit:
                    obstacle = f", and it cannot be refined ({limit})"
                else:
                    refinement += 1
                    module = self.preview()
            else:
                misses = self._misses(module)
                if not all(map(self._is_within_the_class, misses)):
                    raise self._missed(misses, obstacle or f", after {refinement} refinements")
                self._loosen(misses)
        self._leave_a_margin(module)
        examination = self._examination
        identities = list(examination.of_identities(module))
        self._require(identities)
        self._require([examination.of_gradient(module)])
        distances = examination.distances(module)
        self.accuracy = {}
        self._state_accuracy(distances)
        refined = f"; refinements: {refinement}" if refinement else ""
        return examination.summary(distances, identities) + refined

    def _worst_distance(self, module: ModuleType) -> Deviation:
        """The deviation that comes nearest to failing.

        The hunt for a worse one costs more solves, so it starts only once the references at hand
        are met.
        """
        self._examination.cover(module, self.piece_edges())
        worst = max(self._examination.distances(module), key=share_of)
        if worst.share > 1:
            return worst
        self._examination.hunt(module)
        return max(self._examination.distances(module), key=share_of)

    def _is_worth_refining(self, module: ModuleType, refinement: int) -> bool:
        return refinement < self._most_refinements

    def _misses(self, module: ModuleType) -> list[Deviation]:
        return [distance for distance in self._examination.distances(module) if distance.share > 1]

    def _is_within_the_class(self, miss: Deviation) -> bool:
        """Whether the default tolerance lets that result have a looser one of its own."""
        promised = self._examination.class_tolerances[miss.name]
        return self.request.is_default_tolerance and miss.error <= promised

    def _loosen(self, deviations: Iterable[Deviation]) -> None:
        """Gives each of these results a round tolerance that it meets, up to its class's."""
        for deviation in sorted(deviations, key=lambda deviation: deviation.error):
            promised = self._examination.class_tolerances[deviation.name]
            tolerance = min(_tolerance_that_holds(deviation), promised)
            self._examination.looser[deviation.name] = max(tolerance, deviation.allowed)

    def _leave_a_margin(self, module: ModuleType) -> None:
        """A subclass may loosen a default tolerance that was only just met."""

    def _missed(self, misses: list[Deviation], circumstances: str) -> CheckError:
        worst = max((miss for miss in misses if not self._is_within_the_class(miss)), key=share_of)
        message = f"{self.name}: {worst}{circumstances}"
        if all(np.isfinite(miss.error) for miss in misses):
            narrow = "narrow the ranges, or " if self.request.ranges else ""
            within_reach = max(map(_tolerance_that_holds, misses))
            message += f"; {narrow}ask for the tolerance {within_reach:g}"
        return CheckError(message)

    def _require(self, deviations: Iterable[Deviation], context: str = "") -> None:
        worst = max(deviations, key=share_of, default=None)
        if worst and worst.share > 1:
            raise CheckError(f"{self.name}: {context}{worst}")

    def _state_accuracy(self, distances: Iterable[Deviation]) -> None:
        """Record each result's accuracy, with a margin for unseen points, up to the tolerance."""
        for distance in distances:
            stated = min(measure.stated(distance.error), distance.allowed)
            self.accuracy[distance.name] = max(stated, self.accuracy.get(distance.name, 0.0))

    def measure(self, built: ModuleType) -> str:
        """Holds the compiled code to the references of the check, on each instruction set."""
        largest = 0.0
        for instruction_set in measure.each_instruction_set(built):
            context = f"compiled for {instruction_set}, "
            distances = self._examination.distances(built)
            self._require(distances, context)
            self._require([self._examination.of_gradient(built)], context)
            self._state_accuracy(
                each for each in distances if each.error > self.accuracy[each.name]
            )
            largest = max(largest, *(each.error for each in distances if each.name == "density"))
        return f"density within {largest:.1e} of the same references"

    def time_per_point(self, built: ModuleType) -> float:
        references = self._examination.references
        inputs = np.hstack(
            [
                reference.inputs[:, np.isfinite(reference.expected[0])]
                for reference in references
                if reference.name == "density"
            ]
        )
        chosen = np.random.default_rng(0).integers(inputs.shape[1], size=1024)
        return measure.time_per_point(built.density, inputs[:, chosen])


def _tolerance_that_holds(miss: Deviation) -> float:
    """A round tolerance that a result meets, with a margin for the points that were not seen."""
    return power_of_ten_above(measure.stated(miss.error))
