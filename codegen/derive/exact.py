"""The one steady state that is known without a series: a two-state propulsion in a slit.

With lengths in sqrt(D / tumble_rate) and u = sqrt(2) eps, the populations obey

    right'' - u right' = right - left,        left'' + u left' = left - right,

and carry no current through a wall. Their sum is c_0 and their difference sqrt(2) c_1.
The sum of the equations gives c_0' = 2 eps c_1. Their difference then gives c_1'' = kappa^2 c_1,
with kappa^2 = 2 + 2 eps^2. At a wall c_1' = eps c_0, and so

    c_0 = A (1 + eps^2 cosh(kappa x) / cosh(kappa L)),
    c_1 = A eps kappa sinh(kappa x) / (2 cosh(kappa L)),

where A makes the mean density 1.
"""

from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE
from .numbers import Number
from .recurrence import Order
from .space import FREE_REGION, Space
from .wave_families import Radial


def solve(space: Space, eps: Number) -> Order:
    """The whole steady state, in the form of one order of a series."""
    numbers = space.numbers
    kappa = numbers.named("kappa", numbers.sqrt(2 + 2 * eps * eps))
    wave = Radial(numbers, space.geometry, FREE_REGION, level=1, decay=kappa)
    (cosh_at_wall,) = wave.basis("value", ell=0, count=1, point=space.boundary)
    secant = 1 / cosh_at_wall
    sinh_weight = eps * kappa * secant / 2
    cosh_weight = eps * eps * secant
    mass = space.volume + space.mass({wave: [cosh_weight]})
    amplitude = numbers.named("A", space.volume / mass)
    return {
        DENSITY_MODE: {space.constant: [amplitude], wave: [cosh_weight * amplitude]},
        POLARIZATION_MODE: {wave: [sinh_weight * amplitude]},
    }
