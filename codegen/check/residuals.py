"""Residuals of the Fokker-Planck equation, the boundary conditions and the normalisation."""

from collections.abc import Iterable, Mapping
from typing import Any

from flint import arb, fmpq

from ...physics.geometries import Geometry
from ...support.errors import CheckError
from ...support.precision import WideBallError
from ..derive.terms import Term
from .calculus import Calculus, Function, accumulate
from .propulsion import Index, action_in

Coefficients = Mapping[Index, list[Term]]  # one order
_Functions = dict[Index, Function]


class Tally:
    """Counts the residuals that are zero, and raises `CheckError` at the first that is not.

    A ball that holds zero but is not narrower than 10^-digits proves nothing, and raises
    `WideBallError`.
    """

    def __init__(self, digits: int) -> None:
        self.count, self.where = 0, ""
        self.radius: arb | None = None  # the widest ball; None while all were exact
        self._limit = arb(10) ** -digits

    def __str__(self) -> str:
        if self.radius is None:
            return f"{self.count} residuals, all exactly zero"
        return f"{self.count} residuals, all within {self.radius.str(2, radius=False)} of zero"

    def failure(self, reason: str) -> CheckError:
        return CheckError(f"{self.where}: {reason}")

    def zero(self, residual: Any, what: str) -> None:
        self.count += 1
        if not isinstance(residual, arb):
            if residual:
                raise self.failure(f"{what} leaves {residual}")
        elif not residual.contains(0):
            raise self.failure(f"{what} leaves {residual.str(3, radius=False)}")
        elif not residual.rad() < self._limit:
            raise WideBallError(f"{self.where}: {what} is known only to be {residual.str(3)}")
        elif self.radius is None or residual.rad() > self.radius:
            self.radius = residual.rad()


class Checker:
    """For one separable geometry at given sizes."""

    def __init__(self, geometry: Geometry, sizes: Mapping[str, Any], digits: int = 50) -> None:
        self.geometry, self.sizes, self.tally = geometry, sizes, Tally(digits)
        self._position = sizes[geometry.position] if geometry.position else 0
        self._regions = [
            Calculus(geometry.dimension, region.side == "inside", self._position)
            for region in geometry.regions
        ]

    def series(self, orders: Iterable[Coefficients], reach: int | None = None) -> Tally:
        """With `reach`, order n needs only the levels up to reach - n."""
        previous: list[_Functions] = [{} for _ in self._regions]
        for n, coefficients in enumerate(orders):
            current = self._functions(n, coefficients)
            self._balance(n, current, previous, None if reach is None else reach - n)
            previous = current
        return self.tally

    def solution(self, coefficients: Coefficients, eps: Any) -> Tally:
        """A solution that is exact at one activity."""
        current = self._functions(0, coefficients)
        scaled = [
            {index: {key: weight * eps for key, weight in f.items()} for index, f in part.items()}
            for part in current
        ]
        self._balance(0, current, scaled, None)
        return self.tally

    def _locate(self, n: int, index: Index) -> None:
        mode = f"m = {index[0]}" + (f", l = {index[1]}" if self.geometry.dimension > 1 else "")
        self.tally.where = f"{self.geometry.name}, order {n}, mode {mode}"

    def _functions(self, n: int, coefficients: Coefficients) -> list[_Functions]:
        found: list[_Functions] = [{} for _ in self._regions]
        for index, terms in coefficients.items():
            self._locate(n, index)
            for place, calculus in enumerate(self._regions):
                own = [term for term in terms if term.region == place]
                found[place][index] = calculus.function(own)
                for term in own:
                    self._far_end(index, term)
        if not self.geometry.closed:
            self._locate(n, (0, 0))
            bulk = found[0].get((0, 0), {}).get(("power", 0, 0, 0), 0)
            self.tally.zero(bulk - int(n == 0), "the density at infinity")
        return found

    def _far_end(self, index: Index, term: Term) -> None:
        """Each term is regular at a centre, or decays at infinity."""
        region = self.geometry.regions[term.region]
        if term.kind != "power":
            gap = term.rate - self._regions[term.region].rates[term.level]
            if not (gap.contains(0) if isinstance(gap, arb) else not gap):
                raise self.tally.failure(f"level {term.level} has two different rates")
        if region.side == "inside":
            symmetric = (term.power + term.angular - index[1]) % 2 == 0
            if term.kind == "exponential" or term.power < 0 or not symmetric:
                raise self.tally.failure("a term is not regular at the centre")
        elif term.kind == "power":
            if region.push or term.power > 0 or (term.power == 0 and index != (0, 0)):
                raise self.tally.failure("a term does not decay at infinity")
        elif not _as_ball(term.rate) * region.direction < 0:
            raise self.tally.failure("a term does not decay at infinity")

    def _balance(
        self, n: int, current: list[_Functions], previous: list[_Functions], highest: int | None
    ) -> None:
        pairs = [self._transport(i, now, previous[i]) for i, now in enumerate(current)]
        indices = {(0, 0), *(index for equation, _ in pairs for index in equation)}
        for index in sorted(i for i in indices if highest is None or i[0] <= highest):
            self._locate(n, index)
            for equation, _ in pairs:
                for weight in equation.get(index, {}).values():
                    self.tally.zero(weight, "the Fokker-Planck equation")
            for condition in self.geometry.conditions:
                total: Any = 0
                for factor, place, of in condition:
                    functions = current[place] if of == "value" else pairs[place][1]
                    value = self._regions[place].on_boundary(functions.get(index, {}))
                    total = total + value * self.sizes.get(str(factor), factor)
                self.tally.zero(total, "the boundary condition")
        self._locate(n, (0, 0))
        if not self.geometry.absorbs:
            for _, flow in pairs:
                for weight in flow.get((0, 0), {}).values():
                    self.tally.zero(weight, "the net current")
        if self.geometry.closed:
            self.tally.zero(self._mean_density(current) - int(n == 0), "the normalisation")

    def _transport(
        self, place: int, current: _Functions, previous: _Functions
    ) -> tuple[_Functions, _Functions]:
        """The equation's residual and the radial current, mode by mode."""
        calculus, push = self._regions[place], self.geometry.regions[place].push
        curved = self.geometry.dimension - 1
        equation: _Functions = {}
        flow: _Functions = {}
        for index, function in current.items():
            own = flow.setdefault(index, {})
            accumulate(own, calculus.derivative(function), -1)
            if push:
                accumulate(own, function, self.sizes["force"] * push)
            parts = action_in(self.geometry, index)
            for column, shift in ((parts.turning, -2), (parts.relaxing, 0)):
                for target, weight in column.items():
                    accumulate(equation.setdefault(target, {}), function, weight, shift)
            if curved:
                accumulate(equation.setdefault(index, {}), own, -curved, -1)
        for index, function in previous.items():
            parts = action_in(self.geometry, index)
            for target, weight in parts.along.items():
                accumulate(flow.setdefault(target, {}), function, 2 * weight)
            for target, weight in parts.across.items():
                accumulate(equation.setdefault(target, {}), function, -2 * weight, -1)
        for index, function in flow.items():
            accumulate(equation.setdefault(index, {}), calculus.derivative(function), -1)
        return equation, flow

    def _mean_density(self, current: list[_Functions]) -> Any:
        dimension, mass = self.geometry.dimension, arb(0)
        for calculus, functions in zip(self._regions, current, strict=True):
            weighted: Function = {}
            accumulate(weighted, functions.get((0, 0), {}), 1, dimension - 1)
            try:
                primitive = calculus.antiderivative(weighted)
            except ArithmeticError as error:
                raise self.tally.failure(str(error)) from None
            if calculus.inside:
                mass += calculus.on_boundary(primitive) - calculus.at_centre(primitive)
            else:
                mass -= calculus.on_boundary(primitive)
        return mass * fmpq(dimension) / self._position**dimension


def _as_ball(value: Any) -> arb:
    if isinstance(value, arb):
        return value
    return sum((arb(radicand).sqrt() * weight for radicand, weight in value.parts.items()), arb(0))
