"""Functions of position in a canonical form, and their derivatives and integrals.

A residual has to vanish at every point. Sampling could not prove that. But in a form whose terms
are linearly independent, a function is zero exactly when each of its weights is.

Here a function is a sum of weight * t^power * factor. The factor depends on the term's kind:

    power:        1,                                with t = r
    exponential:  exp(rate t),                      with t = r - R
    wave:         f_0(rate r) or f_1(rate r),       with t = r

f_0 and f_1 are the two lowest radial waves, to which all the higher ones are reduced. The solver
works with derivatives in the rate and with waves of every index, so the two share no algebra.
"""

from collections.abc import Iterable
from typing import Any

from flint import arb, fmpq

from ..derive.terms import Term

Key = tuple[str, int, int, int]  # kind, level, angular index, power
Function = dict[Key, Any]  # the weights are balls or surds

CONSTANT: Key = ("power", 0, 0, 0)


def accumulate(total: Function, part: Function, factor: Any = 1, r_power: int = 0) -> None:
    """Add factor * r^r_power * part to `total`, in place. An exponential takes no power of r."""
    for (kind, level, angular, power), weight in part.items():
        _add_term(total, (kind, level, angular, power + r_power), weight * factor)


def _add_term(function: Function, key: Key, weight: Any) -> None:
    function[key] = function[key] + weight if key in function else weight


class Calculus:
    """The calculus of one region, whose boundary is at r = `position`.

    `rates` has each level's rate, as the first term of that level stated it.
    """

    def __init__(self, dimension: int, inside: bool, position: Any) -> None:
        self.dimension = dimension
        self.inside = inside
        self.position = position
        self.rates: dict[int, Any] = {}
        self._waves_on_boundary: dict[tuple[int, int], arb] = {}

    def function(self, terms: Iterable[Term]) -> Function:
        """The sum of the solver's terms, in the canonical form."""
        function: Function = {}
        for term in terms:
            if term.kind != "power":
                self.rates.setdefault(term.level, term.rate)
            _add_term(function, (term.kind, term.level, term.angular, term.power), term.weight)
        highest = max((angular for _, _, angular, _ in function), default=0)
        for angular in range(highest, 1, -1):
            self._eliminate(function, angular)
        return function

    def _eliminate(self, function: Function, ell: int) -> None:
        """Replace f_l(z) by f_(l-2) - (2l + d - 4) f_(l-1) / z, in place."""
        for key in list(function):
            kind, level, angular, power = key
            if angular == ell:
                weight = function.pop(key)
                over_r = weight * -(2 * ell + self.dimension - 4) / self.rates[level]
                _add_term(function, (kind, level, ell - 2, power), weight)
                _add_term(function, (kind, level, ell - 1, power - 1), over_r)

    def derivative(self, function: Function) -> Function:
        """d/dr, by the product rule. f_0' = f_1, and f_1' = f_0 - (d - 1) f_1 / z."""
        derivative: Function = {}
        for (kind, level, angular, power), weight in function.items():
            one_power_lower = power - angular * (self.dimension - 1)
            if one_power_lower:
                _add_term(derivative, (kind, level, angular, power - 1), weight * one_power_lower)
            if kind != "power":
                partner = 1 - angular if kind == "wave" else 0
                _add_term(derivative, (kind, level, partner, power), weight * self.rates[level])
        return derivative

    def antiderivative(self, function: Function) -> Function:
        """By parts: guess the highest power's integral, and take the guess's derivative off."""
        remainder = dict(function)
        integral: Function = {}
        while remainder:
            key = max(remainder, key=_power_of)
            kind, level, angular, power = key
            if power < 0:
                raise ArithmeticError("the mass is not an elementary integral")
            if kind == "power":
                guess = {(kind, level, 0, power + 1): remainder[key] * fmpq(1, power + 1)}
            else:
                partner = 1 - angular if kind == "wave" else 0
                guess = {(kind, level, partner, power): remainder[key] / self.rates[level]}
            accumulate(integral, guess)
            accumulate(remainder, self.derivative(guess), -1)
            del remainder[key]  # it has cancelled, though a ball would not show exactly zero
        return integral

    def on_boundary(self, function: Function) -> Any:
        """The value at r = R. There an exponential is 1, and its powers of r - R vanish."""
        total: Any = 0
        for (kind, level, angular, power), weight in function.items():
            if kind == "wave":
                total = total + weight * self.position**power * self._wave(level, angular)
            elif power == 0:
                total = total + weight
            elif kind == "power":
                total = total + weight * self.position**power
        return total

    def at_centre(self, function: Function) -> Any:
        """The value at r = 0, where f_0 is 1 and f_1 is 0. No power may be negative."""
        total: Any = 0
        for (kind, level, angular, power), weight in function.items():
            if power == 0 and angular == 0:
                scale = (-self.rates[level] * self.position).exp() if kind == "wave" else 1
                total = total + weight * scale
        return total

    def _wave(self, level: int, angular: int) -> arb:
        """exp(-rate R) f_angular(rate R)."""
        if (level, angular) not in self._waves_on_boundary:
            z = abs(self.rates[level] * self.position)
            scaled_wave = _scaled_regular_wave if self.inside else _scaled_decaying_wave
            self._waves_on_boundary[level, angular] = scaled_wave(self.dimension, angular, z)
        return self._waves_on_boundary[level, angular]


def _power_of(key: Key) -> int:
    _, _, _, power = key
    return power


def _scaled_regular_wave(dimension: int, angular: int, z: arb) -> arb:
    """exp(-z) Gamma(d/2) (z/2)^(1 - d/2) I(z), with the index d/2 + angular - 1."""
    half_dimension = fmpq(dimension, 2)
    index = arb(half_dimension + angular - 1)
    bessel = z.bessel_i(index, scaled=True)
    return bessel * (z / 2) ** (1 - half_dimension) * arb(half_dimension).gamma()


def _scaled_decaying_wave(dimension: int, angular: int, z: arb) -> arb:
    """exp(z) K(z) with that same index, and in three dimensions times sqrt(2 / (pi z)).

    It comes from Tricomi's U, which is accurate at arguments where Arb's K is not.
    """
    index = arb(fmpq(dimension, 2) + angular - 1)
    value = arb.const_sqrt_pi() * (2 * z) ** index
    value *= (2 * z).hypgeom_u(index + fmpq(1, 2), 2 * index + 1)
    if dimension == 3:
        value *= (2 / (arb.pi() * z)).sqrt()
    return value
