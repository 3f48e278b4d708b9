"""The highest mode outside a small disk or sphere, in a basis that does not cancel in doubles.

Near a small obstacle every level's wave looks like the same high power of 1/r. In the mode with
the largest l they cancel by a factor of 1e4, which leaves the phase current only 12 digits. So each
is replaced by its difference from the mode's own homogeneous wave. That changes only the amplitude
which the boundary condition fixes. Near the obstacle the differences are fitted in ball arithmetic.
"""

from collections.abc import Mapping
from functools import cached_property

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
    """A level's wave, less the multiple of the mode's wave that cancels it at the smallest radius.

    Beyond `_FARTHEST` the kernel subtracts the two. Nearer, it takes a fit of their difference.
    """

    exact = False
    formula = "the wave of level j, less a multiple of the mode's own wave"

    def __init__(self, space: "ObstacleSpace", level_wave: Family, mode_wave: Family) -> None:
        super().__init__(space.numbers, space.geometry, 0, level_wave.level)
        self._space = space
        self._level_wave = level_wave
        self._mode_wave = mode_wave
        # With a radius of 0, these waves lack the factor exp(rate R) that the kernel's carry.
        self._unscaled = Space(
            space.geometry, Balls(), dict.fromkeys(space.sizes, arb(0)), mode_wave.level
        )

    def _in_balls(self, wave: Family, operator: Operator, ell: int, point: Point) -> arb:
        family = self._unscaled.free_families(wave.level)[0]
        value: arb = family.basis(operator, ell, 1, point)[0]
        return value

    @cached_property
    def _multiple(self) -> arb:
        """How much of the mode's wave is taken away."""
        ell = self._mode_wave.level
        nearest = Point(arb(_NEAREST), arb(_NEAREST), ell + 2)
        of_level = self._in_balls(self._level_wave, "value", ell, nearest)
        return of_level / self._in_balls(self._mode_wave, "value", ell, nearest)

    def _fitted(self, operator: Operator, ell: int) -> ChebyshevSeries:
        """The difference times r^l, from `_NEAREST` to `_FARTHEST`."""
        fits = self._space.traced.waves.fits
        name = f"difference_{self.level}_{operator}"
        if name not in fits:
            values = []
            for t in chebyshev_nodes():
                r = (t * (_FARTHEST - _NEAREST) + (_FARTHEST + _NEAREST)) / 2
                point = Point(r, r, ell + 2)
                of_level = self._in_balls(self._level_wave, operator, ell, point)
                of_mode = self._in_balls(self._mode_wave, operator, ell, point)
                values.append((of_level - self._multiple * of_mode) * r**ell)
            fits[name] = ChebyshevSeries(name, chebyshev_fit(values, name))
        return fits[name]

    def basis(self, operator: Operator, ell: int, count: int, point: Point) -> list[Number]:
        node = self._space.traced.graph.node
        radius = self._space.position
        level_rate = arb(self.relaxation(self._level_wave.level)).sqrt()
        mode_rate = arb(self.relaxation(self._mode_wave.level)).sqrt()

        of_level = self._level_wave.basis(operator, ell, 1, point)[0]
        of_mode = self._mode_wave.basis(operator, ell, 1, point)[0]
        # Each wave carries the factor exp(rate R). The difference carries that of the level's wave.
        multiple = node("decay", radius * (level_rate - mode_rate)) * self._multiple
        far = of_level - of_mode * multiple

        fit = self._fitted(operator, ell)
        r = node("at_most", point.r, _FARTHEST)
        t = (r * 2 - (_FARTHEST + _NEAREST)) / (_FARTHEST - _NEAREST)
        near = node("chebyshev", fit.name, str(len(fit.values)), t)
        if self.level:
            near = near * (1 / node("decay", node("at_most", radius, _FARTHEST) * -level_rate))
        inverse_power = arb(1)  # r^-l
        for _ in range(ell):
            inverse_power = inverse_power * (1 / point.r)

        is_far = node("step", point.r - _FARTHEST)
        return [far * is_far + near * (inverse_power * (1 - is_far))]


class ObstacleSpace(Space):
    """The outside of a disk or a sphere, traced, with a `Difference` for each wave that cancels."""

    def __init__(
        self, geometry: Geometry, numbers: Traced, sizes: Mapping[str, Number], order: int
    ) -> None:
        super().__init__(geometry, numbers, sizes, order)
        self.traced = numbers
        self._last_order = order

    def rebased(self, mode: Mode, particular: Coefficient) -> Coefficient:
        # That mode first appears at the last order, so nothing is derived from it.
        if mode.ell != self._last_order or mode.ell < _LOWEST_ELL:
            return particular
        (mode_wave,) = self.free_families(mode.level)
        if mode_wave in particular:  # the levels share one wave, so there is nothing to cancel
            return particular
        return {Difference(self, wave, mode_wave): weights for wave, weights in particular.items()}
