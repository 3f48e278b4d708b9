"""A geometry at given sizes, in one number system: the families of which its series is made."""

from collections.abc import Mapping
from functools import partial

from flint import fmpq

from ...physics.geometries import Geometry
from ...physics.modes import Mode
from ...physics.quantities import Operator
from .families import Coefficient, Constant, Decaying, Exponential, Family, Harmonic, Radial
from .merged import Merged
from .numbers import Number, Numbers, Point

FREE_REGION = 0  # a geometry lists its force-free region first
RAMP_REGION = 1


class Space:
    """Gives each level's families, and evaluates and integrates sums of them.

    Each family is made once, because a coefficient is a dictionary whose keys are these objects.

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
        self.constant = Constant(numbers, geometry, FREE_REGION, level=0)
        self._harmonic = Harmonic(numbers, geometry, FREE_REGION, level=0)
        self._order = order
        self._steep_terms = steep_terms
        self._close_terms = close_terms
        self._separate_families: dict[tuple[int, int], Family] = {}  # by region and level
        self._merged_families: dict[int, Family] = {}  # by region
        self._level_of_relaxation: dict[fmpq, int] = {}

    def free_families(self, level: int) -> list[Family]:
        """The solutions with no source at this level, whose amplitudes the conditions fix.

        A region has at most one: the other solution is singular at the centre, or grows far away.
        """
        families: list[Family] = []
        for index, region in enumerate(self.geometry.regions):
            if level > 0 or region.push:
                families.append(self._decaying(index, level))
            elif region.side == "inside":
                families.append(self.constant)
            elif self.geometry.absorbs:
                families.append(self._harmonic)
            # Otherwise it is the density of an open region, which the bulk has fixed already.
        return families

    def _decaying(self, region: int, level: int) -> Family:
        is_steep = self._steep_terms and self.geometry.regions[region].push
        if is_steep or (self._close_terms and level > 0):
            if region not in self._merged_families:
                merge = self._merged_in_steep_ramp if is_steep else self._merged_for_close_rates
                self._merged_families[region] = merge(region)
            return self._merged_families[region]
        # Levels that relax alike share one family.
        relaxation = self.geometry.propulsion.rate(level)
        lowest = self._level_of_relaxation.setdefault(relaxation, level)
        if (region, lowest) not in self._separate_families:
            self._separate_families[region, lowest] = self._new_family(region, lowest)
        return self._separate_families[region, lowest]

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

    def _new_family(self, region: int, level: int) -> Decaying:
        described = self.geometry.regions[region]
        if described.side == "inside" or self.geometry.dimension > 1:
            return Radial(self.numbers, self.geometry, region, level)
        force = self.sizes["force"] if described.push else None
        return Exponential.in_half_line(self.numbers, self.geometry, region, level, force)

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
        return total

    @property
    def volume(self) -> Number:
        """The volume of the force-free inside, per unit area of the boundary."""
        return self.position * self.numbers.rational(fmpq(1, self.geometry.dimension))
