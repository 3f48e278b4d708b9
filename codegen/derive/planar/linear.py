"""The corrugated wall to first order in the amplitude, at any order in eps.

At that order each harmonic of the wall acts alone. For h = cos kx, the coefficient of
H_p(eta_x) H_q(eta_y) is the flat wall's, plus

    beta_pq(y) cos(kx + p pi/2).

With that phase all the equations are real, and x drops out of them. The beta obey the flat wall's
recurrence, with the rates sqrt(2j + k^2) in place of sqrt(2j), and with a further source from
swimming along the wall. So the families of exponentials solve them too. The flat wall's solution
enters through the wall condition, which is expanded about y = 0.
"""

from collections.abc import Iterator
from functools import cached_property

from flint import arb

from ....physics.geometries import GEOMETRIES
from ....physics.modes import Mode
from ....physics.quantities import Operator
from ..families import Coefficient, accumulate, add_scaled
from ..numbers import Balls, Number
from ..recurrence import Order, highest_level, orders
from ..space import FREE_REGION, Space
from ..wave_families import Exponential
from .fields import Degrees

PlaneOrder = dict[Degrees, Coefficient]  # functions of y that multiply one power of eps


class LinearTheory:
    """The series through `order`, in balls at the working precision.

    A harmonic has only the modes that can affect the levels p + q up to `top`.
    """

    def __init__(self, order: int, top: int) -> None:
        self.order = order
        self.top = top
        self.space = Space(GEOMETRIES["wall"], Balls(), {}, order)

    @cached_property
    def _flat(self) -> list[Order]:
        return list(orders(self.space, self.order))

    def flat(self) -> list[PlaneOrder]:
        """The flat wall's orders, which do not depend on eta_x."""
        return [
            {(0, mode.level): coefficient for mode, coefficient in modes.items()}
            for modes in self._flat
        ]

    def harmonic(self, k: arb) -> Iterator[PlaneOrder]:
        """The beta_pq of h = cos kx, one order at a time."""
        numbers, geometry = self.space.numbers, self.space.geometry
        families = [
            Exponential.with_decay(numbers, geometry, level, (2 * level + k * k).sqrt())
            for level in range(self.order + 1)
        ]
        previous: PlaneOrder = {}  # passive particles are uniform, whatever the wall
        yield previous
        for n in range(1, self.order + 1):
            current = {}
            for level in range(n % 2, highest_level(n, self.order, self.top) + 1, 2):
                for p in range(level + 1):
                    degrees = (p, level - p)
                    current[degrees] = self._solve(n, degrees, k, families, previous)
            yield current
            previous = current

    def _solve(
        self, n: int, degrees: Degrees, k: arb, families: list[Exponential], previous: PlaneOrder
    ) -> Coefficient:
        """One beta of order n. Its source is the divergence of the swimming current w."""
        p, q = degrees
        level = p + q
        w_y = _combined(previous, {(p, q - 1): 1, (p, q + 1): 2 * (q + 1)})
        dw_x_dx = _combined(previous, {(p - 1, q): k, (p + 1, q): -2 * (p + 1) * k})
        beta: Coefficient = {}
        for family in families:
            if family in w_y or family in dw_x_dx:
                dw_y_dy = family.gradient(w_y.get(family, []))
                beta[family] = family.invert(level, add_scaled(dw_y_dy, dw_x_dx.get(family, [])))

        # No current crosses y = h. To first order that is J_y + h dJ_y/dy - h' J_x = 0 at y = 0,
        # where the last two currents are the flat wall's.
        misfit = self._on_wall("value", w_y) + self._on_wall("flux", beta)
        if p == 0:
            misfit -= 2 * q * self._flat_on_wall(n, q)
        elif p == 1:
            misfit -= k * self._flat_on_wall(n - 1, q)
        wave = families[level]
        accumulate(beta, {wave: [misfit / wave.rate]})
        return beta

    def _on_wall(self, operator: Operator, coefficient: Coefficient) -> Number:
        return self.space.at(self.space.boundary, FREE_REGION, operator, 0, coefficient)

    def _flat_on_wall(self, n: int, level: int) -> arb:
        coefficient = self._flat[n].get(Mode(level, level % 2), {})
        return arb(self._on_wall("value", coefficient))


def _combined(modes: PlaneOrder, weights: dict[Degrees, arb | int]) -> Coefficient:
    """A weighted sum of modes. One that is absent is zero."""
    total: Coefficient = {}
    for degrees, weight in weights.items():
        accumulate(total, modes.get(degrees, {}), weight)
    return total
