"""What the models share that finite elements solve."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ..solve.shapes import require_libraries
from ..support import arguments
from .model import PhaseSpaceModel

if TYPE_CHECKING:  # the solver loads SciPy, which the other classes should not wait for
    from ..solve.shapes.cells import Cells
    from ..solve.shapes.grading import Grading
    from ..solve.shapes.solution import ShapeSolution

MAX_ORDER = 16
_LARGEST_IN_A_SERIES = 10.0


class Meshed(PhaseSpaceModel):
    def _check_order(self) -> None:
        if self.order is not None:
            context = f" (or None) for {type(self).__name__}"
            self._set(order=arguments.integer("order", self.order, 0, MAX_ORDER, context))

    def _begin_meshed(self) -> None:
        name, propulsion = type(self).__name__, self._dynamics
        if not propulsion.separates(2, 1):
            raise ValueError(
                f"{name} is solved in the plane, and so needs a Swimmer with dim=2, not"
                f" {propulsion.noun}"
            )
        self._check_order()
        self._begin(2, propulsion.plane_range[1] if self.order is None else _LARGEST_IN_A_SERIES)
        require_libraries()

    def _solve_on(self, mesh: "Callable[[Grading], Cells]", **settings: Any) -> "ShapeSolution":
        from ..solve.shapes.solution import ShapeSolution

        return ShapeSolution(mesh=mesh, propulsion=self.propulsion, **settings)
