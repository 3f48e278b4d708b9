"""The results that are one number: pressures, the excess, the edge current and the capture rate."""

from ...physics.modes import DENSITY_MODE, POLARIZATION_ACROSS_MODE, POLARIZATION_MODE
from .families import Coefficient
from .numbers import Number
from .recurrence import Order
from .space import FREE_REGION, RAMP_REGION, Space


def scalar(name: str, space: Space, current: Order, previous: Order) -> Number:
    """A scalar's coefficient of one power of eps, from that order and the one before."""
    density = current.get(DENSITY_MODE, {})
    if name == "excess":
        return _excess(space, density)
    if name == "capture_rate":
        return _capture_rate(space, density, previous.get(POLARIZATION_MODE, {}))
    if name == "edge_current":
        # The current along the wall is 2 eps times the polarization, so it is an order behind.
        return space.integral(previous.get(POLARIZATION_ACROSS_MODE, {})) * 2
    if name == "lower_pressure":
        assert space.floor
        return space.at(space.floor, FREE_REGION, "value", DENSITY_MODE.ell, density)
    return _pressure(space, density)


def _excess(space: Space, density: Coefficient) -> Number:
    """The mass that a wall gathers, beyond that of the bulk."""
    return space.mass({family: weights for family, weights in density.items() if family.decays})


def _capture_rate(space: Space, density: Coefficient, earlier_polarization: Coefficient) -> Number:
    """The current into a sphere. Its swimming part has a factor eps, so it is an order behind."""
    surface = space.boundary
    polarization = space.at(
        surface, FREE_REGION, "value", POLARIZATION_MODE.ell, earlier_polarization
    )
    diffusion = space.at(surface, FREE_REGION, "flux", DENSITY_MODE.ell, density)
    inward = -(diffusion + 2 * polarization)
    return 4 * space.numbers.pi() * space.position**2 * inward


def _pressure(space: Space, density: Coefficient) -> Number:
    """A ramp's force on all that is in it, or the density at the hard wall at r = R."""
    if "force" in space.sizes:
        return space.sizes["force"] * space.mass(density, RAMP_REGION)
    return space.at(space.boundary, FREE_REGION, "value", DENSITY_MODE.ell, density)
