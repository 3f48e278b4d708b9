"""Steady states that are known without an expansion: that of a two-state propulsion in a slit.

With lengths in sqrt(D / tumble_rate) and u = sqrt(2) eps, the populations obey

    right'' - u right' = right - left,        left'' + u left' = left - right,

and carry no current through a wall. Their sum is c_0 and their difference sqrt(2) c_1.
"""

from ...physics.modes import DENSITY_MODE, POLARIZATION_MODE
from .families import Radial
from .numbers import Number
from .recurrence import Order
from .space import Space


def solve(space: Space, eps: Number) -> Order:
    numbers = space.numbers
    # The sum of the equations gives c_0' = 2 eps c_1, and their difference c_1'' = rate^2 c_1.
    rate = numbers.named("kappa", numbers.sqrt(2 + 2 * eps * eps))
    wave = Radial(numbers, space.geometry, 0, 1).set_rate(True, rate)
    secant = 1 / wave.basis("value", 0, 1, space.boundary)[0]
    # At a wall c_1' = eps c_0. Per unit of the uniform part:
    odd = eps * rate * secant / 2
    even = eps * eps * secant
    mass = space.volume + space.mass({wave: [even]})
    uniform = numbers.named("A", space.volume / mass)
    return {
        DENSITY_MODE: {space.constant: [uniform], wave: [even * uniform]},
        POLARIZATION_MODE: {wave: [odd * uniform]},
    }
