"""References from a solve that is finer than the one that a module is made from.

A separable model is solved with `Effort.FINEST`. A model on a mesh is solved one step of refinement
beyond the module's own mesh: with a higher degree, more modes and thinner cells at the walls.
"""

from dataclasses import replace

import numpy as np

from ....models.model import Model
from ....solve.engine.accuracy import Effort
from ....solve.separable import SeparableSolution
from ....solve.shapes.solution import ShapeSolution
from ....solve.solution import Solution
from ....support.arrays import Array
from .. import places
from ..request import Parameters, SteadyRequest
from ..solutions import has_phase_space, least_density, solution_of, with_solution
from ..tolerances import Extremes, class_tolerance_of
from .reference import ReferenceValues, floor_of, with_parameters

AGAINST = "a finer solve"
_AROUND_FAINT = 1.05  # Within this factor of the least density, a module may or may not give NaN.


class FinerSolve:
    """One model of a request, solved finely. It gives the references at any points.

    `stored` is the solution that the module holds, if that is not the class's own.
    """

    def __init__(
        self, request: SteadyRequest, parameters: Parameters, stored: Solution | None = None
    ) -> None:
        self.parameters = parameters
        self.model = request.model_at(**parameters) if parameters else request.example
        self.tolerance = request.tolerance_at(parameters.get("eps", self.model.eps))
        self._has_ranges = bool(request.ranges)
        self._corners = request.corners
        if stored:
            self.model = with_solution(self.model, stored)
        solution = self.model._solution
        finer: Solution
        if isinstance(solution, SeparableSolution):
            finer = replace(solution, effort=Effort.FINEST, subject="")
        else:
            assert isinstance(solution, ShapeSolution)
            finer = solution.finer
        self._finer = with_solution(self.model, finer)
        self._is_meshed = isinstance(finer, ShapeSolution)

    @property
    def fields(self) -> list[str]:
        """The fields of the module. Those of phase space need fixed parameters."""
        model = self.model
        if has_phase_space(model) and not self._has_ranges:
            return list(model.fields)
        return [name for name in model.fields if not model.field(name).takes_propulsion]

    def points(self, name: str, at: Array, generator: np.random.Generator) -> Array:
        """A field's own arguments, at the positions `at`."""
        if self.model.field(name).takes_propulsion:
            return places.with_propulsions(self.model, at, generator)
        return at

    def of_scalars(self) -> list[ReferenceValues]:
        no_position = np.empty((0, 1))
        return [
            self._reference(name, no_position, np.reshape(self._finer.scalar(name), (-1, 1)))
            for name in self.model.scalars
        ]

    def of_field(self, name: str, points: Array) -> list[ReferenceValues]:
        """The references of a field, at the `points` [argument, point]."""
        if self._is_meshed:
            references = [self._on_a_mesh(name, points)]
        elif name == "mean_propulsion":
            references = self._of_mean_propulsion(points)
        else:
            references = [self._reference(name, points, _values(self._finer, name, points))]
        return [reference for reference in references if reference.inputs.size]

    def class_tolerances(self, references: list[ReferenceValues]) -> dict[str, float]:
        """What the class promises for each result. `references` show how large the values are."""
        sizes: dict[str, Array] = {}
        for reference in references:
            values = np.ravel(abs(reference.expected) / reference.floor)
            sizes[reference.name] = np.r_[
                sizes.get(reference.name, []), values[np.isfinite(values)]
            ]
        density = sizes["density"]
        return {
            name: class_tolerance_of(
                name, self.model, Extremes(values.max(initial=0), density.max(), density.min())
            )
            for name, values in sizes.items()
        }

    def _on_a_mesh(self, name: str, points: Array) -> ReferenceValues:
        # On a curve, a point of one mesh may lie just outside the other.
        is_inside = np.isfinite(self.model.density(*points[:2]))
        is_compared = is_inside == np.isfinite(self._finer.density(*points[:2]))
        if name.endswith("current"):
            is_compared &= ~places.is_near_a_corner(self.model, points[:2])
        points = points[:, is_compared]
        return self._reference(name, points, _values(self._finer, name, points))

    def _of_mean_propulsion(self, points: Array) -> list[ReferenceValues]:
        """The quotient where the density is not faint, and elsewhere NaN or the class's table."""
        name = "mean_propulsion"
        solution = solution_of(self._finer)
        if solution.axes[0].geometry.absorbs:
            return [self._reference(name, points, _values(self._finer, name, points))]
        density = self._finer.density(*points)
        faint = least_density(self._corners) if self._has_ranges else solution.faint_density
        is_dense = ~(density < faint * _AROUND_FAINT)
        dense = points[:, is_dense]
        quotient = _values(self._finer, "polarization", dense) / density[is_dense]
        references = [self._reference(name, dense, quotient)]
        deep = points[:, density < faint / _AROUND_FAINT]
        stored = None if self._has_ranges else solution.stored(self.model.field(name))
        if stored is None or stored.assembly.quotient:
            references.append(
                self._reference(name, deep, np.full((len(quotient), deep.shape[1]), np.nan))
            )
        else:
            tabled = np.atleast_2d(stored.ufunc()(*deep))
            is_known = np.isfinite(tabled).all(axis=0)
            reference = self._reference(name, deep[:, is_known], tabled[:, is_known])
            references.append(replace(reference, may_be_nan=True))
        return references

    def _reference(self, name: str, points: Array, expected: Array) -> ReferenceValues:
        return ReferenceValues(
            name=name,
            against=AGAINST,
            inputs=with_parameters(points, self.parameters),
            expected=expected,
            floor=floor_of(self.model, name),
            tolerance=self.tolerance,
        )


def _values(model: Model, name: str, points: Array) -> Array:
    return np.atleast_2d(getattr(model, name)(*points))
