"""The highest mode outside a small disk or sphere, in a basis that does not cancel in doubles.

Near a small obstacle every level's wave looks like the same high power of 1/r. In the mode with
the largest l they cancel by a factor of 1e4, which leaves the phase current only 12 digits. So each
is replaced by its difference from the mode's own homogeneous wave. That changes only the amplitude
which the boundary condition fixes. Near the obstacle the differences are fitted in ball arithmetic.
"""

from collections.abc import Mapping

from flint import arb, fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from ..derive.families import Coefficient, Family
from ..derive.numbers import Balls, Number, Point
from ..derive.space import Space
from .traced import Traced
from .waves import ChebyshevSeries, chebyshev_fit, chebyshev_nodes

_LOWEST_ELL = 6  # below it the cancellation is mild
_NEAREST, _FARTHEST = fmpq(1, 2), fmpq(5, 4)  # the range of r that is fitted


class Difference(Family):
    """One wave less a multiple of another, which makes it vanish at the smallest radius."""

    exact = False
    formula = "the wave of level j, less a multiple of the mode's own wave"

    def __init__(self, space: "ObstacleSpace", wave: Family, own: Family) -> None:
        super().__init__(space.numbers, space.geometry, 0, wave.level)
        self._space, self._waves = space, (wave, own)
        balls = Space(space.geometry, Balls(), dict.fromkeys(space.sizes, arb(0)), own.level)
        self._unscaled = [balls.free_families(level)[0] for level in (wave.level, own.level)]
        first, second = self._exact("value", own.level, arb(_NEAREST))
        self._multiple = first / second

    def _exact(self, operator: Operator, ell: int, r: arb) -> list[arb]:
        point = Point(r, r, ell + 2)
        return [family.basis(operator, ell, 1, point)[0] for family in self._unscaled]

    def _fitted(self, operator: Operator, ell: int) -> ChebyshevSeries:
        fits, name = self._space.traced.waves.fits, f"difference_{self.level}_{operator}"
        if name not in fits:
            values = []
            for t in chebyshev_nodes():
                r = (t * (_FARTHEST - _NEAREST) + (_FARTHEST + _NEAREST)) / 2
                first, second = self._exact(operator, ell, r)
                values.append((first - self._multiple * second) * r**ell)
            fits[name] = ChebyshevSeries(name, chebyshev_fit(values, name))
        return fits[name]

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        node, radius = self._space.traced.graph.node, self._space.position
        # A wave carries the factor exp(rate R).
        rate, own_rate = (arb(self.relaxation(family.level)).sqrt() for family in self._waves)
        first, second = (family.basis(operator, ell, 1, point)[0] for family in self._waves)
        far = first - second * (node("decay", radius * (rate - own_rate)) * self._multiple)
        fit, r = self._fitted(operator, ell), node("at_most", point.r, _FARTHEST)
        t = (r * 2 - (_FARTHEST + _NEAREST)) / (_FARTHEST - _NEAREST)
        near = node("chebyshev", fit.name, str(len(fit.values)), t)
        if self.level:
            near = near * (1 / node("decay", node("at_most", radius, _FARTHEST) * -rate))
        power = arb(1)
        for _ in range(ell):
            power = power * (1 / point.r)
        beyond = node("step", point.r - _FARTHEST)
        return [far * beyond + near * (power * (1 - beyond))]


class ObstacleSpace(Space):
    """The outside of a disk or a sphere, traced."""

    def __init__(
        self, geometry: Geometry, numbers: Traced, sizes: Mapping[str, Number], order: int
    ) -> None:
        super().__init__(geometry, numbers, sizes, order)
        self.traced, self._last = numbers, order

    def rebased(self, mode: Mode, particular: Coefficient) -> Coefficient:
        # That mode first appears at the last order, so nothing is derived from it.
        if not mode.ell == self._last >= _LOWEST_ELL:
            return particular
        (own,) = self.free_families(mode.level)
        if own in particular:  # the levels share one wave, so there is nothing to cancel
            return particular
        return {Difference(self, wave, own): weights for wave, weights in particular.items()}
