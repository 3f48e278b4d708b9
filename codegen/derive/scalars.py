"""The numbers that characterise a solution: pressure, excess and capture rate."""

from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE
from .numbers import Number
from .recurrence import Order
from .space import Space


def scalar(name: str, space: Space, current: Order, previous: Order) -> Number:
    """The share of one order, given that order and the one before."""
    density, wall = current.get(DENSITY_MODE, {}), space.boundary
    if name == "excess":
        return space.mass({family: w for family, w in density.items() if family.decays})
    if name == "capture_rate":
        swim = space.at(wall, 0, "value", 1, previous.get(POLARIZATION_MODE, {}))
        inward = -(space.at(wall, 0, "flux", 0, density) + 2 * swim)
        return 4 * space.numbers.pi() * space.position**2 * inward
    if "force" in space.sizes:
        return space.sizes["force"] * space.mass(density, 1)
    return space.at(wall, 0, "value", 0, density)
