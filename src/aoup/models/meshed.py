"""What the models share that finite elements solve in the plane."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Self

from ..physics.propulsion import GAUSSIAN
from ..physics.propulsion.swimming import Swimming
from ..solve.shapes import require_libraries
from ..solve.shapes.grading import Grading, checked_tolerance, default_tolerance
from .frozen import assign
from .model import PhaseSpaceModel

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.solution import ShapeSolution

MAX_ORDER = 16
_LARGEST_EPS_OF_A_SERIES = 10.0


class Meshed(PhaseSpaceModel):
    """A model that can be solved on a mesh, which needs the extra `aoup[shapes]`."""

    tolerance: float | None
    needs_a_mesh = True  # Some classes have another solver for some particles and orders.

    def __post_init__(self) -> None:
        assign(self, tolerance=checked_tolerance(self.tolerance))
        super().__post_init__()

    def _given(self) -> dict[str, Any]:
        """A model without a tolerance prints and pickles without one."""
        given = super()._given()
        if self.tolerance is None:
            del given["tolerance"]
        return given

    @property
    def parameters(self) -> dict[str, Any]:
        """The arguments that describe the geometry: not the particle, order or tolerance."""
        return {name: value for name, value in super().parameters.items() if name != "tolerance"}

    def loosened_to(self, tolerance: float) -> Self:
        """The same model at that tolerance, unless it needs no mesh or its own is looser."""
        in_force = self.tolerance or default_tolerance(self.propulsion, self.eps, self.order)
        if not self.needs_a_mesh or in_force >= tolerance:
            return self
        given = self._given() | {"tolerance": checked_tolerance(tolerance)}
        return self.restored(*given.items())  # which does not repeat the constructor's warnings

    def _set_activity_on_a_mesh(self) -> None:
        """Check the particle and the order against what the finite elements cover."""
        propulsion = self._particle_dynamics
        if propulsion != GAUSSIAN and not isinstance(propulsion, Swimming):
            raise ValueError(
                f"{type(self).__name__} is solved on a mesh, which does not cover"
                f" {propulsion.noun}: it takes no chirality and no Switching"
            )
        if not propulsion.separates(dimension=2, axes=1):
            raise ValueError(
                f"{type(self).__name__} is solved in the plane, and so needs a Swimmer with dim=2,"
                f" not {propulsion.noun}"
            )
        self._check_order(MAX_ORDER)
        largest_converged = propulsion.plane_largest_eps
        largest_eps = largest_converged if self.order is None else _LARGEST_EPS_OF_A_SERIES
        self._set_activity(dimension=2, largest_eps=largest_eps)
        require_libraries()

    def _solve_on(self, mesh: Callable[[Grading], Cells], **settings: Any) -> ShapeSolution:
        """`mesh` makes the cells, in lambda, as fine as the solver asks."""
        from ..solve.shapes.solution import ShapeSolution

        return ShapeSolution(
            mesh=mesh, propulsion=self.propulsion, tolerance=self.tolerance, **settings
        )
