"""The current that circling particles carry along a wall."""

from .state import ElementState


def edge_current(state: ElementState) -> float:
    """The integral of the current along the wall, over the depth and with no factor r."""
    problem, mesh = state.problem, state.mesh
    _, (current,) = state.rows("current_across")
    integral = float(current @ (mesh.measure / mesh.area))
    # A slit is solved beside its wall at the greater x, and the scalar is that of the other wall.
    return integral * problem.direction if problem.dimension == 1 else integral
