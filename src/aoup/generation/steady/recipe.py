"""The stages that every steady module shares."""

import itertools
from abc import abstractmethod
from types import ModuleType

import numpy as np

from ...codegen.build import measure
from ...codegen.build.measure import Worst
from ...codegen.recipes import Recipe, require_within
from ...solve.engine.accuracy import FAINT
from ...solve.separable import SeparableSolution
from ...support.arrays import Array
from . import places
from .request import SteadyRequest

_MOST_REFINEMENTS = 3


class SteadyRecipe(Recipe):
    """A subclass samples the steady state and emits it. This class checks it."""

    first_stage = "sample"

    def __init__(self, request: SteadyRequest) -> None:
        self.request = request
        self.name = request.name
        self.title = request.title
        self.accuracy: dict[str, float] = {}  # of each field and scalar, from `check`
        self._references: list[tuple[str, Array, Array]] = []

    @abstractmethod
    def sample(self, refinement: int) -> str:
        """Stores the steady state. Each `refinement` beyond 0 asks for more accuracy."""

    @abstractmethod
    def preview(self) -> ModuleType:
        """What `sample` stored, with the module's fields and scalars, on the installed kernels."""

    def derive(self) -> str:
        return self.sample(refinement=0)

    def check(self) -> str:
        self._solve_references()
        errors = self._errors(self.preview())
        for refinement in range(1, _MOST_REFINEMENTS + 1):
            if max(errors.values()).error <= self.request.tolerance:
                break
            self.sample(refinement)
            errors = self._errors(self.preview())
        require_within(max(errors.values()), self.request.tolerance, self.name)
        self.accuracy = {name: measure.stated(worst.error) for name, worst in errors.items()}
        return f"within {max(errors.values()).error:.1e} of the class"

    def _solve_references(self) -> None:
        generator = np.random.default_rng(0)
        ranges = self.request.ranges
        choices = [(low, generator.uniform(low, high), high) for low, high in ranges.values()]
        for values in itertools.product(*choices):
            model = self.request.model_at(**dict(zip(ranges, values, strict=True)))
            if isinstance(model._solution, SeparableSolution):
                model = type(model).restored(*model._given().items())
                vars(model)["_solution"] = model._solution.refined  # type: ignore[attr-defined]
            at = places.positions(model, generator)
            at = at[:, np.isfinite(model.density(*at))]
            for name in model.fields:
                points = at[:, model.density(*at) > 2 * FAINT] if name == "mean_propulsion" else at
                if model.field(name).takes_propulsion:
                    if ranges:
                        continue
                    points = places.with_propulsions(model, at, generator)
                expected = np.atleast_2d(getattr(model, name)(*points))
                inputs = np.vstack([points, *(np.full(points.shape[1], value) for value in values)])
                self._references.append((name, inputs, expected))
            for name in model.scalars:
                expected = np.reshape(model.scalar(name), (-1, 1))
                self._references.append((name, np.reshape(values, (-1, 1)), expected))

    def _errors(self, module: ModuleType) -> dict[str, Worst]:
        errors: dict[str, Worst] = {}
        for name, inputs, expected in self._references:
            member = getattr(module, name)
            got = np.reshape(member(*inputs) if callable(member) else member, expected.shape)
            worst = Worst.of(got, expected, inputs, name)
            errors[name] = max(worst, errors.get(name, worst))
        return errors

    def measure(self, built: ModuleType) -> str:
        worst = max(self._errors(built).values())
        require_within(worst, self.request.tolerance, self.name)
        return f"error {worst.error:.1e}"

    def time_per_point(self, built: ModuleType) -> float:
        inputs = np.hstack([inputs for name, inputs, _ in self._references if name == "density"])
        chosen = np.random.default_rng(0).integers(inputs.shape[1], size=1024)
        return measure.time_per_point(built.density, inputs[:, chosen])
