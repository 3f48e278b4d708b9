"""The corrugated wall to first order in the amplitude, at any order in eps.

For h = cos kx, mode (p, q) is the flat wall's plus beta_pq(y) cos(kx + p pi/2). The beta obey the
flat wall's algebra, with rates sqrt(2j + k^2) in place of sqrt(2j).
"""

from collections.abc import Iterator

from flint import arb

from ....physics.geometries import GEOMETRIES
from ....physics.modes import Mode
from ..families import Coefficient, Exponential, add_scaled
from ..numbers import Balls
from ..recurrence import highest_level, orders
from ..space import Space
from .fields import Degrees

PlaneOrder = dict[Degrees, Coefficient]


class LinearTheory:
    """In balls, at the working precision. Only the modes that levels up to `top` need are kept."""

    def __init__(self, order: int, top: int) -> None:
        self.order, self.top = order, top
        self.space = Space(GEOMETRIES["wall"], Balls(), {}, order)
        self._flat = list(orders(self.space, order))

    def flat(self) -> list[PlaneOrder]:
        return [
            {(0, mode.level): coefficient for mode, coefficient in modes.items()}
            for modes in self._flat
        ]

    def _flat_on_wall(self, n: int, level: int) -> arb:
        coefficient = self._flat[n].get(Mode(level, level % 2), {})
        return arb(self.space.at(self.space.boundary, 0, "value", 0, coefficient))

    def harmonic(self, k: arb) -> Iterator[PlaneOrder]:
        space, families = self.space, []
        for level in range(self.order + 1):
            families.append(
                Exponential.with_decay(
                    space.numbers, space.geometry, level, (2 * level + k * k).sqrt()
                )
            )
        previous: PlaneOrder = {}
        yield previous
        for n in range(1, self.order + 1):
            current = {}
            for level in range(n % 2, highest_level(n, self.order, self.top) + 1, 2):
                for p, q in ((p, level - p) for p in range(level + 1)):
                    up = _combined(previous, {(p, q - 1): 1, (p, q + 1): 2 * (q + 1)})
                    along = _combined(previous, {(p - 1, q): k, (p + 1, q): -2 * (p + 1) * k})
                    coefficient: Coefficient = {
                        family: family.invert(
                            level,
                            add_scaled(family.gradient(up.get(family, [])), along.get(family, [])),
                        )
                        for family in families
                        if family in up or family in along
                    }
                    # No current through y = h, with the flat wall's current moved to y = 0.
                    misfit = space.at(space.boundary, 0, "value", 0, up) + space.at(
                        space.boundary, 0, "flux", 0, coefficient
                    )
                    if p < 2:
                        misfit -= (
                            k * self._flat_on_wall(n - 1, q)
                            if p
                            else 2 * q * self._flat_on_wall(n, q)
                        )
                    own = families[level]
                    coefficient[own] = add_scaled(coefficient.get(own, []), [misfit / own.rate])
                    current[p, q] = coefficient
            previous = current
            yield previous


def _combined(modes: PlaneOrder, weights: dict[Degrees, arb | int]) -> Coefficient:
    found: Coefficient = {}
    for index, weight in weights.items():
        for family, part in modes.get(index, {}).items():
            found[family] = add_scaled(found.get(family, []), part, weight)
    return found
