"""References from a solve that is finer than the class's own.

A separable model is solved with `Effort.FINEST`. A model on a mesh is solved on the finest mesh
that the limits allow. A module may have been made from that very mesh, so its estimated error is
added to every distance from it.
"""

from dataclasses import replace

import numpy as np

from ....models.model import Model
from ....solve.engine.accuracy import FAINT, Effort
from ....solve.separable import SeparableSolution
from ....solve.shapes.solution import ShapeSolution
from ....support.arrays import Array
from .. import places
from ..request import Parameters, SteadyRequest
from ..solutions import with_solution
from .reference import ReferenceValues, units_of, with_parameters

# On a mesh the tolerance is that of the density. The class promises fewer digits of the rest.
_LOOSER_ON_A_MESH = {
    "density": 1,
    "pressure": 1,
    "polarization": 10,
    "mean_propulsion": 10,
    "phase_current": 1000,
}
_OTHERS_ON_A_MESH = 100
_CLEAR_OF_CORNERS = 0.01  # in lambda. A current is unbounded at a corner that points inwards.
_AROUND_FAINT = 1.05  # Within this factor of FAINT, a module may or may not give NaN.
_DENSE_WELL = 1000  # An error that grows with the density is also relative to it over this.


class FinerSolve:
    """One model of a request, solved finely. It gives the references at any points."""

    def __init__(self, request: SteadyRequest, parameters: Parameters) -> None:
        self.parameters = parameters
        self.model = request.model_at(**parameters) if parameters else request.example
        self.tolerance = request.tolerance_at(parameters.get("eps", self.model.eps))
        self._has_ranges = bool(request.ranges)
        self._uncertainty = 0.0
        self.against = "a finer solve"
        solution = self.model._solution
        finer: SeparableSolution | ShapeSolution
        if isinstance(solution, SeparableSolution):
            finer = replace(solution, effort=Effort.FINEST, subject="")
        else:
            assert isinstance(solution, ShapeSolution)
            finer = solution.finest
            self._uncertainty = finer.solver_error
            self.against = "the finest mesh, with its own estimated error"
        self._finer = with_solution(self.model, finer)
        self._is_meshed = isinstance(finer, ShapeSolution)

    @property
    def fields(self) -> list[str]:
        """Those of the module. Phase space needs fixed parameters, and a particle that moves."""
        model = self.model
        has_phase_space = not self._has_ranges and model.units[model.propulsion.argument_unit] > 0
        return [
            name
            for name in model.fields
            if has_phase_space or not model.field(name).takes_propulsion
        ]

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
        """`points` are [argument, point]. Any at which the right value is in doubt are left out."""
        if self._is_meshed:
            references = self._on_a_mesh(name, points)
        elif name == "mean_propulsion":
            references = self._of_mean_propulsion(points)
        else:
            references = [self._reference(name, points, _values(self._finer, name, points))]
        return [reference for reference in references if reference.inputs.size]

    def _on_a_mesh(self, name: str, points: Array) -> list[ReferenceValues]:
        model = self.model
        # On a curve, a point of one mesh may lie just outside the other.
        is_inside = np.isfinite(model.density(*points[:2]))
        points = points[:, is_inside == np.isfinite(self._finer.density(*points[:2]))]
        if name == "mean_propulsion":
            points = points[:, ~(self._finer.density(*points) < _AROUND_FAINT * FAINT)]
        if not name.endswith("current"):
            return [self._reference(name, points, _values(self._finer, name, points))]
        is_near = self._is_near_a_corner(points[:2])
        near, clear = points[:, is_near], points[:, ~is_near]
        as_the_class = self._reference(name, near, _values(model, name, near))
        return [
            self._reference(name, clear, _values(self._finer, name, clear)),
            replace(as_the_class, against="the class, beside a corner"),
        ]

    def _is_near_a_corner(self, at: Array) -> Array:
        """Whether points lie in the cells that shrink towards a corner of a wall."""
        solution = self.model._solution
        assert isinstance(solution, ShapeSolution)
        cells = solution.state.cells
        z = (at[0] + 1j * at[1] - solution.origin) / self.model.units.length
        sides_at: dict[int, set[tuple[int, int]]] = {}
        for edge in cells.wall_edges:
            for end in edge.ends:
                sides_at.setdefault(end, set()).add((edge.wall, edge.side))
        corners = [cells.points[end] for end, sides in sides_at.items() if len(sides) > 1]
        if self.model.parameters.get("angle"):
            corners.append(0j)  # Only half of a wedge is meshed, so one side ends at its tip.
        is_near = np.zeros(len(z), bool)
        for corner in corners:
            is_near |= abs(z - corner) < _CLEAR_OF_CORNERS
        return is_near

    def _of_mean_propulsion(self, points: Array) -> list[ReferenceValues]:
        """Where the density is faint the quotient is noise, and only a table of its own holds."""
        name = "mean_propulsion"
        domain = self.model.domain
        if not domain.forbids_currents and len(points) == 1:  # a sink
            return [self._reference(name, points, _values(self._finer, name, points))]
        density = self._finer.density(*points)
        is_dense = ~(density < FAINT * _AROUND_FAINT)
        dense = points[:, is_dense]
        quotient = _values(self._finer, "polarization", dense) / density[is_dense]
        references = [self._reference(name, dense, quotient)]
        faint = points[:, density < FAINT / _AROUND_FAINT]
        if self._has_ranges:
            references.append(self._reference(name, faint, np.full(faint.shape, np.nan)))
        elif domain.soft:
            tabled = _values(self._finer, name, faint)
            is_known = np.isfinite(tabled).all(axis=0)
            deep = self._reference(name, faint[:, is_known], tabled[:, is_known])
            references.append(replace(deep, may_be_nan=True))
        return references

    def _reference(self, name: str, points: Array, expected: Array) -> ReferenceValues:
        floor = units_of(self.model, name)
        if self._grows_with_the_density(name):
            density = self._finer.density(*points[: len(self.model.coordinates)])
            floor = floor * np.fmax(1, density / _DENSE_WELL)
        looseness = self._looseness(name)
        return ReferenceValues(
            name=name,
            against=self.against,
            inputs=with_parameters(points, self.parameters),
            expected=expected,
            floor=floor,
            tolerance=self.tolerance * looseness,
            uncertainty=self._uncertainty * looseness,
        )

    def _grows_with_the_density(self, name: str) -> bool:
        """Whether the class's error does: in a potential, and in a product's phase space.

        There one axis's error is multiplied by the others' values, which reach 1 + eps^2 each.
        """
        model = self.model
        if name not in model.fields or name == "mean_propulsion" or self._is_meshed:
            return False
        is_product = len(model.coordinates) > 1
        return bool(model.domain.landscape) or (is_product and model.field(name).takes_propulsion)

    def _looseness(self, name: str) -> float:
        """The factor by which the class promises less of this result than of its density."""
        solution = self.model._solution
        if not isinstance(solution, SeparableSolution):
            return _LOOSER_ON_A_MESH.get(name, _OTHERS_ON_A_MESH)
        if name in self.model.fields and self.model.field(name).takes_propulsion:
            promise = solution.promise
            return max(1, promise.tolerance * promise.phase_factor / self.tolerance)
        return 1


def _values(model: Model, name: str, points: Array) -> Array:
    return np.atleast_2d(getattr(model, name)(*points))
