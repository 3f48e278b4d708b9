"""The results that are one number, from a solved state."""

import math

import numpy as np

from .state import ElementState

# Where a tail falls off like a power, the mesh's end disturbs about this many elements.
_DISTURBED_ELEMENTS = 3
_LONG_TAIL = 2.0  # spare powers of r, below which the fluid beyond the mesh adds to the mean square


def scalar_of(state: ElementState, name: str) -> float:
    if name == "excess":
        return state.excess
    if name == "capture_rate":
        return -4 * math.pi * state.problem.position**2 * state.net_current
    if name == "mean_square":
        return _mean_square(state)
    return _proportional_to_the_density(state, name) * state.problem.typical_density


def _proportional_to_the_density(state: ElementState, name: str) -> float:
    if name == "pressure":
        return state.pressure
    if name == "upper_pressure":
        return state.upper_pressure
    if name == "net_current":
        return state.net_current
    if name == "edge_current":
        return _edge_current(state)
    raise KeyError(f"there is no scalar {name!r}")


def _edge_current(state: ElementState) -> float:
    """The current that circling particles carry along a wall.

    It is integrated over the depth, with no factor r.
    """
    problem, mesh = state.problem, state.mesh
    _, (current,) = state.rows("current_across")
    integral = float(current @ (mesh.measure / mesh.area))
    # A slit is solved beside its wall at the greater x, and the scalar is that of the other wall.
    return integral * problem.direction if problem.dimension == 1 else integral


def _mean_square(state: ElementState) -> float:
    """The mean of r^2 in a trap. A density that falls like a power is continued to infinity."""
    problem, mesh = state.problem, state.mesh
    assert problem.terrain
    moment = problem.dimension + 2
    squares = mesh.by_element(state.density * mesh.r**2 * mesh.measure).sum(axis=1)
    # The density at each element's edges. Gauss's points stop short of those.
    series = mesh.series(state.density[None])[:, :, 0]
    densities = np.r_[series @ (-1) ** np.arange(series.shape[1]), series[-1].sum()]
    near_exponent, far_exponent = problem.terrain.tail_exponents
    near_power = near_exponent - moment
    far_power = far_exponent - moment
    first = _DISTURBED_ELEMENTS if near_power < _LONG_TAIL else 0
    last = len(squares) - (_DISTURBED_ELEMENTS if far_power < _LONG_TAIL else 0)
    total = squares[first:last].sum()
    for edge, spare_power in ((first, near_power), (last, far_power)):
        if spare_power < _LONG_TAIL:
            total += densities[edge] * abs(mesh.zones.edges[edge]) ** moment / spare_power
    return float(total / state.integral(state.density))
