"""A geometry at given sizes, in one number system: the families of which its series is made."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from flint import fmpq

from ...physics.geometries import Condition, Contribution, Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from .circling import Conjugates
from .families import Coefficient, Constant, Decaying, Family, Harmonic
from .merged import Merged
from .numbers import Number, Numbers, Point
from .wave_families import Exponential, Radial

FREE_REGION = 0  # a geometry lists its force-free region first
RAMP_REGION = 1


class Contact(NamedTuple):
    """A place at which a region touches a wall or another region."""

    point: Point
    region: int


class Space:
    """Gives each level's families, and evaluates and integrates sums of them.

    Each family is made once, because a coefficient is a dictionary whose keys are these objects.

    The `conditions` are the geometry's, with an index into `contacts` in place of each region.
    The two agree except in a slit with gravity, whose one region touches the `floor` as well.

    `order` is the last one that will be derived. The other two arguments ask for `Merged` families
    of about that many terms: `steep_terms` in a ramp, and `close_terms` wherever the levels above 0
    have close rates. With no terms, each level keeps its own exact family.
    """

    def __init__(
        self,
        geometry: Geometry,
        numbers: Numbers,
        sizes: Mapping[str, Number],
        order: int,
        steep_terms: int = 0,
        close_terms: int = 0,
    ) -> None:
        self.geometry = geometry
        self.numbers = numbers
        self.sizes = sizes
        self.position = sizes[geometry.position] if geometry.position else numbers.rational(0)  # R
        self.boundary = Point(self.position, numbers.rational(0), top=order + 2, on_boundary=True)
        self.has_bulk = not geometry.closed and not geometry.has_gravity
        self.floor: Point | None = None
        self.contacts = [Contact(self.boundary, index) for index in range(len(geometry.regions))]
        self.conditions: list[Condition] = list(geometry.conditions)
        if geometry.is_two_sided:
            self.floor = Point(-self.position, self.position * -2, top=1, on_floor=True)
            self.contacts.append(Contact(self.floor, FREE_REGION))
            self.conditions.append((Contribution(1, 1, "current"),))
        self.conjugates = Conjugates(numbers)
        self.constant = Constant(numbers, geometry, FREE_REGION, level=0)
        self._harmonic = Harmonic(numbers, geometry, FREE_REGION, level=0)
        self._order = order
        self._steep_terms = steep_terms
        self._close_terms = close_terms
        self._separate_families: dict[tuple[int, int, int, int], Family] = {}
        self._merged_families: dict[int, Family] = {}  # by region
        self._level_of_relaxation: dict[fmpq, int] = {}

    def free_families(self, level: int, ell: int = 0) -> list[Family]:
        """The solutions with no source at this level, whose amplitudes the conditions fix.

        A region has at most one: the other solution is singular at the centre, or grows far away.
        Only a slit with gravity has two. `ell` matters only to a particle that circles.
        """
        spin = ell if self.geometry.propulsion.precession(Mode(level, ell)) else 0
        if self.geometry.has_gravity:
            return [self._separate(FREE_REGION, level, spin, wall) for wall in self._walls(level)]
        families: list[Family] = []
        for index, region in enumerate(self.geometry.regions):
            if level > 0 or region.push:
                families.append(self._decaying(index, level, spin))
            elif region.side == "inside":
                families.append(self.constant)
            elif self.geometry.absorbs:
                families.append(self._harmonic)
            # Otherwise it is the density of an open region, which the bulk has fixed already.
        return families

    def _walls(self, level: int) -> list[int]:
        """Under gravity, the walls from which the level's solutions decay, as in `Family.wall`."""
        if self.floor is None:
            return [1]
        if level > 0:
            return [-1, 1]
        # The density's other solution is a constant, which would carry a net current.
        return [1] if self.numbers.is_negative(self.sizes["gravity"]) else [-1]

    def _decaying(self, region: int, level: int, spin: int) -> Family:
        is_steep = self._steep_terms and self.geometry.regions[region].push
        if is_steep or (self._close_terms and level > 0):
            if region not in self._merged_families:
                merge = self._merged_in_steep_ramp if is_steep else self._merged_for_close_rates
                self._merged_families[region] = merge(region)
            return self._merged_families[region]
        return self._separate(region, level, spin, wall=1)

    def _separate(self, region: int, level: int, spin: int, wall: int) -> Family:
        # Levels that relax alike share one family.
        relaxation = self.geometry.propulsion.rate(level)
        lowest = self._level_of_relaxation.setdefault(relaxation, level)
        key = (region, lowest, spin, wall)
        if key not in self._separate_families:
            self._separate_families[key] = self._new_family(*key)
        return self._separate_families[key]

    def _merged_in_steep_ramp(self, region: int) -> Merged:
        # For the Gaussian particle, whose relaxation is 2 level, the centre is level 0. Where the
        # last level relaxes faster than that, the centre moves up, to a third of the excess.
        relaxation = self.geometry.propulsion.rate
        excess = relaxation(self._order) - 2 * self._order
        centre = next(level for level in range(self._order + 1) if 3 * relaxation(level) >= excess)
        terms = self._steep_terms + 4 * centre
        return Merged(partial(self._new_family, region), centre, terms, lowest=0)

    def _merged_for_close_rates(self, region: int) -> Merged:
        # The rates grow like the level's square, so their middle is near 0.7 of the last level.
        centre = max(1, round(0.7 * self._order))
        return Merged(partial(self._new_family, region), centre, self._close_terms, lowest=1)

    def _new_family(self, region: int, level: int, spin: int = 0, wall: int = 1) -> Decaying:
        described = self.geometry.regions[region]
        half_line = partial(Exponential.in_half_line, self.numbers, self.geometry, region, level)
        if self.geometry.has_gravity:
            weight = self.sizes["gravity"]
            if wall < 0:
                return half_line(weight, spin, floor=-self.position)
            return half_line(weight * described.direction, spin)
        if described.side == "inside" or self.geometry.dimension > 1:
            return Radial(self.numbers, self.geometry, region, level, spin=spin)
        return half_line(self.sizes["force"] if described.push else None, spin)

    def rebased(self, mode: Mode, particular: Coefficient) -> Coefficient:
        """The particular solution to go on with. A subclass may add any homogeneous one to it."""
        return particular

    def at(
        self, point: Point, region: int, operator: Operator, ell: int, coefficient: Coefficient
    ) -> Number:
        """The operator applied to a coefficient of angular index `ell`, at a point of a region."""
        total = self.numbers.rational(0)
        for family, weights in coefficient.items():
            if family.region == region:
                basis = family.basis(operator, ell, len(weights), point)
                total = total + self.numbers.dot(weights, basis)
        return total

    def mass(self, coefficient: Coefficient, region: int | None = None) -> Number:
        """The integral of an isotropic coefficient, per unit area of the boundary.

        It runs over one region, or by default over all of them.
        """
        total = self.numbers.rational(0)
        for family, weights in coefficient.items():
            if region is None or region == family.region:
                # A primitive runs from the far end to the boundary, against the region's direction.
                direction = self.geometry.regions[family.region].direction
                total = total - family.primitive(weights, self.boundary) * direction
                if self.floor is not None:
                    total = total - family.primitive(weights, self.floor)
        return total

    def integral(self, coefficient: Coefficient) -> Number:
        """The integral of c dr over the fluid, with no factor r, for a c with l = 1.

        The halves of a symmetric slit cancel, so there it runs only over the half at x < 0.
        """

        def antiderivative(point: Point, region: int) -> Number:
            parts = (
                family.antiderivative(weights, point)
                for family, weights in coefficient.items()
                if family.region == region
            )
            return sum(parts, self.numbers.rational(0))

        total = self.numbers.rational(0)
        for number, region in enumerate(self.geometry.regions):
            total = total - antiderivative(self.boundary, number) * region.direction
        if self.geometry.closed:  # The other regions end where their antiderivatives vanish.
            centre = Point(self.numbers.rational(0), -self.position, top=2)
            total = total - antiderivative(self.floor or centre, FREE_REGION)
        return -total if self.geometry.mirrored else total

    @property
    def total_mass(self) -> Number:
        """The density's integral where there is no bulk: the volume, or above a floor 1."""
        return self.volume if self.geometry.closed else self.numbers.rational(1)

    @property
    def volume(self) -> Number:
        """The volume of the force-free inside, per unit area of the boundary."""
        if self.floor is not None:
            return self.position * 2
        return self.position * self.numbers.rational(fmpq(1, self.geometry.dimension))
