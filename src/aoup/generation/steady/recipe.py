"""The stages that every steady module shares."""

from abc import abstractmethod
from collections.abc import Iterable, Mapping
from types import ModuleType

import numpy as np

from ...codegen.build import measure
from ...codegen.recipes import Recipe
from ...support.arrays import Array
from ...support.errors import CheckError
from .checking.examination import Examination
from .checking.reference import Deviation, share_of
from .request import SteadyRequest

MOST_REFINEMENTS = 3


class SteadyRecipe(Recipe):
    """A subclass samples the steady state and emits it. This class checks it."""

    first_stage = "sample"
    _examination: Examination  # from `check`

    def __init__(self, request: SteadyRequest) -> None:
        self.request = request
        self.name = request.name
        self.title = f"{request.title}, steady state"
        self.accuracy: dict[str, float] = {}  # of each field and scalar, from `check`

    @abstractmethod
    def sample(self, refinement: int) -> str:
        """Stores the steady state. Each `refinement` beyond 0 asks for more accuracy."""

    @abstractmethod
    def preview(self) -> ModuleType:
        """What `sample` stored, with the module's fields and scalars, on the installed kernels."""

    def piece_edges(self) -> Mapping[str, Array]:
        """Where the stored tables cut each range, with its ends. The check visits every piece."""
        return {name: np.array(ends) for name, ends in self.request.ranges.items()}

    def derive(self) -> str:
        return self.sample(refinement=0)

    def check(self) -> str:
        """Compares what is stored with every reference, and refines it until it passes."""
        module = self.preview()
        examination = self._examination = Examination(self.request)
        refinement = 0
        while (worst := self._worst_distance(module)).share > 1:
            refinement += 1
            self._refine(refinement, worst)
            module = self.preview()
        identities = list(examination.of_identities(module))
        self._require(identities)
        self._require([examination.of_gradient(module)])
        distances = examination.distances(module)
        self.accuracy = {}
        self._state_accuracy(distances)
        refined = f"; refinements: {refinement}" if refinement else ""
        return examination.summary(distances, identities) + refined

    def _worst_distance(self, module: ModuleType) -> Deviation:
        """The hunt costs more solves, so it starts only once the references at hand are met."""
        self._examination.cover(module, self.piece_edges())
        worst = max(self._examination.distances(module), key=share_of)
        if worst.share > 1:
            return worst
        self._examination.hunt(module)
        return max(self._examination.distances(module), key=share_of)

    def _refine(self, refinement: int, worst: Deviation) -> None:
        remedy = "narrow the ranges, or loosen" if self.request.ranges else "loosen"
        advice = f"; {remedy} the tolerance" if np.isfinite(worst.error) else ""
        if refinement > MOST_REFINEMENTS:
            raise CheckError(f"{self.name}: {worst}, after {MOST_REFINEMENTS} refinements{advice}")
        try:
            self.sample(refinement)
        except ValueError as limit:
            raise CheckError(f"{self.name}: {worst}, and it cannot be refined: {limit}") from None

    def _require(self, deviations: Iterable[Deviation], context: str = "") -> None:
        worst = max(deviations, key=share_of, default=None)
        if worst and worst.share > 1:
            raise CheckError(f"{self.name}: {context}{worst}")

    def _state_accuracy(self, distances: Iterable[Deviation]) -> None:
        """A stated accuracy has a margin for the points that were not seen, up to the tolerance."""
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
