"""A geometry at given sizes, over one number system."""

from collections.abc import Mapping
from functools import partial

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from .families import Coefficient, Constant, Decaying, Exponential, Family, Harmonic, Merged, Radial
from .numbers import Number, Numbers, Point


class Space:
    def __init__(
        self,
        geometry: Geometry,
        numbers: Numbers,
        sizes: Mapping[str, Number],
        order: int,
        steep_terms: int = 0,
        close_terms: int = 0,
    ) -> None:
        """With a number of terms, a steep ramp's levels, or those of close rates, are `Merged`."""
        self.geometry, self.numbers, self.sizes = geometry, numbers, sizes
        self.position = sizes[geometry.position] if geometry.position else numbers.rational(0)
        self.boundary = Point(self.position, numbers.rational(0), order + 2, {"on boundary": True})
        self._steep_terms, self._close_terms = steep_terms, close_terms
        # Where the rates outgrow the Gaussian's, a steep ramp is expanded about a middle one.
        rate = geometry.propulsion.rate
        self._middle = next(k for k in range(order + 1) if 3 * rate(k) >= rate(order) - 2 * order)
        self._close_middle = max(1, round(0.7 * order))  # the rates grow like the level's square
        self._families: dict[tuple[int, int], Family] = {}
        self._levels: dict[fmpq, int] = {}
        self.constant = Constant(numbers, geometry, 0, 0)
        self._harmonic = Harmonic(numbers, geometry, 0, 0)

    def free_families(self, level: int) -> list[Family]:
        """The homogeneous solutions whose amplitudes the conditions fix at this level."""
        found: list[Family] = []
        for index, region in enumerate(self.geometry.regions):
            if level or region.push:
                found.append(self._decaying(index, level))
            elif region.side == "inside":
                found.append(self.constant)
            elif self.geometry.absorbs:
                found.append(self._harmonic)
        return found

    def _decaying(self, index: int, level: int) -> Family:
        # Levels that relax alike share one family.
        centre, terms = self._levels.setdefault(self.geometry.propulsion.rate(level), level), 0
        steep = bool(self.geometry.regions[index].push and self._steep_terms)
        if steep:
            centre, terms = self._middle, self._steep_terms + 4 * self._middle
        elif level and self._close_terms:
            centre, terms = self._close_middle, self._close_terms
        if (index, centre) not in self._families:
            separate = partial(self._separate, index)
            self._families[index, centre] = (
                Merged(separate, centre, terms, lowest=0 if steep else 1)
                if terms
                else separate(centre)
            )
        return self._families[index, centre]

    def _separate(self, index: int, level: int) -> Decaying:
        region, place = self.geometry.regions[index], (self.numbers, self.geometry, index, level)
        if region.side == "inside" or self.geometry.dimension > 1:
            return Radial(*place).set_rate(region.side == "inside")
        force = self.sizes["force"] if region.push else None
        return Exponential(*place).set_rate(region.direction, force)

    def rebased(self, mode: Mode, particular: Coefficient) -> Coefficient:
        """A particular solution, to which a subclass may add any homogeneous one."""
        return particular

    def at(
        self, point: Point, region: int, operator: Operator, ell: int, coefficient: Coefficient
    ) -> Number:
        total = self.numbers.rational(0)
        for family, weights in coefficient.items():
            if family.region == region:
                basis = family.basis(operator, ell, len(weights), point)
                total = total + self.numbers.dot(weights, basis)
        return total

    def mass(self, coefficient: Coefficient, region: int | None = None) -> Number:
        """The integral of an isotropic coefficient, per unit area of the boundary."""
        total = self.numbers.rational(0)
        for family, weights in coefficient.items():
            if region in (None, family.region):
                direction = self.geometry.regions[family.region].direction
                total = total - family.primitive(weights, self.boundary) * direction
        return total

    @property
    def volume(self) -> Number:
        """Of the force-free inside, per unit area of the boundary."""
        return self.position * self.numbers.rational(fmpq(1, self.geometry.dimension))
