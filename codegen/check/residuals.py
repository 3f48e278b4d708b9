"""The residuals of a separable geometry's series, each of which must be zero.

At every order and in every mode, the check asks that

- each term is regular at a centre, or decays at infinity;
- the Fokker-Planck equation holds at every point, in each region;
- the geometry's conditions hold at the boundary, and under gravity at both walls of a slit;
- the density carries no net current, unless the boundary absorbs;
- the density is 1 at infinity, has the mean 1 in a closed geometry, or the integral 1 over a floor.

Together these leave only one solution. With surds a residual is exactly zero. With balls it must
hold zero, and be narrow.
"""

import itertools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from flint import acb, arb, fmpq

from ...physics.geometries import Condition, Geometry
from ...support.errors import CheckError
from ...support.precision import WideBallError
from ..derive.terms import Term
from .actions import Index, ModeSum
from .calculus import CONSTANT, Calculus, Function, RateLabel, accumulate, real_part
from .propulsion import action_in

Coefficients = Mapping[Index, list[Term]]  # one order, as the solver hands it over
_ByMode = dict[Index, Function]  # one order in one region, in the canonical form

_DENSITY = (0, 0)


class Tally:
    """Counts the residuals that are zero, and raises `CheckError` at the first that is not.

    A ball that holds zero but is not narrower than 10^-digits proves nothing, and raises
    `WideBallError`. The caller keeps `where` up to date, for the messages.
    """

    def __init__(self, digits: int) -> None:
        self.count = 0
        self.where = ""
        self.radius: arb | None = None  # of the widest ball; None while all were exact
        self._limit = arb(10) ** -digits

    def __str__(self) -> str:
        if self.radius is None:
            return f"{self.count} residuals, all exactly zero"
        return f"{self.count} residuals, all within {self.radius.str(2, radius=False)} of zero"

    def failure(self, reason: str) -> CheckError:
        return CheckError(f"{self.where}: {reason}")

    def require_zero(self, residual: Any, what: str) -> None:
        self.count += 1
        if not isinstance(residual, arb | acb):
            if residual:
                raise self.failure(f"{what} leaves {residual}")
        elif not residual.contains(0):
            raise self.failure(f"{what} leaves {residual.str(3, radius=False)}")
        elif not residual.rad() < self._limit:
            raise WideBallError(f"{self.where}: {what} is known only to be {residual.str(3)}")
        elif self.radius is None or residual.rad() > self.radius:
            self.radius = residual.rad()

    def require_zero_everywhere(self, function: Function, what: str) -> None:
        for weight in function.values():
            self.require_zero(weight, what)


class _Balance(NamedTuple):
    """One order in one region: its modes, their radial current, and what the equation leaves."""

    value: _ByMode
    current: _ByMode
    residual: _ByMode


class Checker:
    """The check of one separable geometry at given sizes."""

    def __init__(self, geometry: Geometry, sizes: Mapping[str, Any], digits: int = 50) -> None:
        self.geometry = geometry
        self.sizes = sizes
        self.tally = Tally(digits)
        self._position = sizes[geometry.position] if geometry.position else 0
        self._calculi = [
            Calculus(geometry.dimension, region.side == "inside", self._position)
            for region in geometry.regions
        ]
        self._has_bulk = not geometry.closed and not geometry.has_gravity
        # A symmetric slit meets its conditions at r = -R if it does at r = R.
        self._walls = (1, -1) if geometry.closed and geometry.has_gravity else (1,)

    def check_series(self, orders: Iterable[Coefficients], reach: int | None = None) -> Tally:
        """Check a series from order 0. With `reach`, order n needs only the levels to reach - n."""
        previous: list[_ByMode] = [{} for _ in self._calculi]
        for n, coefficients in enumerate(orders):
            present = self._read(n, coefficients)
            self._check_order(n, present, previous, None if reach is None else reach - n)
            previous = present
        return self.tally

    def check_solution(self, coefficients: Coefficients, eps: Any) -> Tally:
        """Check a solution that is exact at one activity.

        It obeys the equations of order 0, with eps times itself in place of the order before.
        """
        solution = self._read(0, coefficients)
        times_eps = [_scaled(modes, eps) for modes in solution]
        self._check_order(0, solution, times_eps, highest_level=None)
        return self.tally

    def _now_checking(self, n: int, index: Index) -> None:
        level, ell = index
        shows_ell = self.geometry.dimension > 1 or self.geometry.circles
        mode = f"m = {level}, l = {ell}" if shows_ell else f"m = {level}"
        self.tally.where = f"{self.geometry.name}, order {n}, mode {mode}"

    def _read(self, n: int, coefficients: Coefficients) -> list[_ByMode]:
        """One order in each region. Its behaviour far from the boundary is checked on the way."""
        regions: list[_ByMode] = [{} for _ in self._calculi]
        for index, terms in coefficients.items():
            self._now_checking(n, index)
            for region, calculus in enumerate(self._calculi):
                region_terms = [term for term in terms if term.region == region]
                regions[region][index] = calculus.function(region_terms)
                for term in region_terms:
                    self._check_rate(term)
                    self._check_far_end(index, term)
        if self._has_bulk:
            self._now_checking(n, _DENSITY)
            bulk = regions[0].get(_DENSITY, {}).get(CONSTANT, 0)
            self.tally.require_zero(bulk - _reference_density(n), "the density at infinity")
        return regions

    def _check_rate(self, term: Term) -> None:
        """The calculus keeps one rate for each label, so every term with it must have that rate."""
        if term.kind == "power":
            return
        gap = term.rate - self._calculi[term.region].rates[RateLabel.of(term)]
        agrees = gap.contains(0) if isinstance(gap, arb | acb) else not gap
        if not agrees:
            raise self.tally.failure(f"level {term.level} has two different rates")

    def _check_far_end(self, index: Index, term: Term) -> None:
        """A term must be regular at a centre, or decay at infinity."""
        region = self.geometry.regions[term.region]
        if len(self._walls) == 2:  # There is no far end, and no symmetry.
            if term.kind == "wave" or term.power < 0:
                raise self.tally.failure("a term is no polynomial times an exponential")
            return
        if region.side == "inside":
            _, ell = index
            has_parity = (term.power + term.angular - ell) % 2 == 0
            if term.kind == "exponential" or term.power < 0 or not has_parity:
                raise self.tally.failure("a term is not regular at the centre")
            return
        if term.kind == "power":
            is_bulk = self._has_bulk and term.power == 0 and index == _DENSITY
            is_allowed = not region.push and (term.power < 0 or is_bulk)
        else:
            is_allowed = _as_ball(real_part(term.rate)) * region.direction < 0
        if not is_allowed:
            raise self.tally.failure("a term does not decay at infinity")

    def _check_order(
        self, n: int, present: list[_ByMode], previous: list[_ByMode], highest_level: int | None
    ) -> None:
        balances = [
            self._balance(region, modes, previous[region]) for region, modes in enumerate(present)
        ]
        # These include a mode that the solver has left out, if the order before drives it.
        indices = {_DENSITY}.union(*(balance.residual for balance in balances))
        for index in sorted(indices):
            level, _ = index
            if highest_level is None or level <= highest_level:
                self._check_mode(n, index, balances)

        self._now_checking(n, _DENSITY)
        if not self.geometry.absorbs:
            for balance in balances:
                net_current = balance.current.get(_DENSITY, {})
                self.tally.require_zero_everywhere(net_current, "the net current")
        if not self._has_bulk:
            excess = self._mass(present) / self._volume() - _reference_density(n)
            self.tally.require_zero(excess, "the normalisation")

    def _check_mode(self, n: int, index: Index, balances: list[_Balance]) -> None:
        self._now_checking(n, index)
        for balance in balances:
            residual = balance.residual.get(index, {})
            self.tally.require_zero_everywhere(residual, "the Fokker-Planck equation")
        for condition, wall in itertools.product(self.geometry.conditions, self._walls):
            misfit = self._misfit(condition, wall, index, balances)
            self.tally.require_zero(misfit, "the boundary condition")

    def _misfit(
        self, condition: Condition, wall: int, index: Index, balances: list[_Balance]
    ) -> Any:
        total: Any = 0
        for factor, region, of in condition:
            modes = balances[region].value if of == "value" else balances[region].current
            value = self._calculi[region].on_boundary(modes.get(index, {}), wall)
            total = total + value * (self.sizes[factor] if isinstance(factor, str) else factor)
        return total

    def _balance(self, region: int, present: _ByMode, previous: _ByMode) -> _Balance:
        """Apply the Fokker-Planck operator, in the form that `propulsion` gives.

        Swimming acts on the order before, and all else on the present one.
        """
        calculus = self._calculi[region]
        push = self.geometry.regions[region].push
        curvature = self.geometry.dimension - 1
        current: _ByMode = {}
        residual: _ByMode = {}
        for index, function in present.items():
            passive_current = current.setdefault(index, {})
            accumulate(passive_current, calculus.derivative(function), -1)
            if push:
                accumulate(passive_current, function, self.sizes["force"] * push)
            if self.geometry.has_gravity:
                accumulate(passive_current, function, -self.sizes["gravity"])
            action = action_in(self.geometry, index)
            _distribute(residual, function, action.turning, r_power=-2)
            _distribute(residual, function, action.relaxing)
            if curvature:
                accumulate(residual.setdefault(index, {}), passive_current, -curvature, r_power=-1)
        for index, function in previous.items():
            action = action_in(self.geometry, index)
            _distribute(current, function, action.along, factor=2)
            _distribute(residual, function, action.across, factor=-2, r_power=-1)
        for index, function in current.items():
            accumulate(residual.setdefault(index, {}), calculus.derivative(function), -1)
        return _Balance(present, current, residual)

    def _volume(self) -> Any:
        """The force-free inside's volume, from the centre or the floor. Over one floor it is 1."""
        if not self.geometry.closed:
            return 1
        dimension = self.geometry.dimension
        return len(self._walls) * self._position**dimension * fmpq(1, dimension)

    def _mass(self, present: list[_ByMode]) -> Any:
        """The integral of r^(d-1) times the density, over all regions."""
        dimension = self.geometry.dimension
        mass = arb(0)
        for calculus, modes in zip(self._calculi, present, strict=True):
            integrand: Function = {}
            accumulate(integrand, modes.get(_DENSITY, {}), r_power=dimension - 1)
            try:
                integral = calculus.antiderivative(integrand)
            except ArithmeticError as error:
                raise self.tally.failure(str(error)) from None
            if len(self._walls) == 2:
                mass += calculus.on_boundary(integral) - calculus.on_boundary(integral, wall=-1)
            elif calculus.inside:
                mass += calculus.on_boundary(integral) - calculus.at_centre(integral)
            else:
                mass -= calculus.on_boundary(integral)  # at infinity it is zero
        return mass


def _reference_density(n: int) -> int:
    """Order n of the bulk's density, the mean density or the mass, which is 1 at every eps."""
    return 1 if n == 0 else 0


def _distribute(
    total: _ByMode, function: Function, modes: ModeSum, factor: int = 1, r_power: int = 0
) -> None:
    """Add factor * r^r_power * function to each of the modes, times that mode's weight."""
    for index, weight in modes.items():
        accumulate(total.setdefault(index, {}), function, factor * weight, r_power)


def _scaled(modes: _ByMode, factor: Any) -> _ByMode:
    scaled: _ByMode = {index: {} for index in modes}
    for index, function in modes.items():
        accumulate(scaled[index], function, factor)
    return scaled


def _as_ball(value: Any) -> arb:
    """A ball or a surd, as a ball."""
    if isinstance(value, arb):
        return value
    return sum((arb(radicand).sqrt() * weight for radicand, weight in value.parts.items()), arb(0))
