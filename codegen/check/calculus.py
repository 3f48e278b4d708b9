"""Functions of position in a canonical form, and their derivatives and integrals.

A residual has to vanish at every point. Sampling could not prove that. But in a form whose terms
are linearly independent, a function is zero exactly when each of its weights is.

Here a function is a sum of weight * t^power * factor. The factor depends on the term's kind:

    power:        1,                                with t = r
    exponential:  exp(rate t),                      with t = r - R, or r + R from a slit's floor
    wave:         f_0(rate r) or f_1(rate r),       with t = r

f_0 and f_1 are the two lowest radial waves, to which all the higher ones are reduced. The solver
works with derivatives in the rate and with waves of every index, so the two share no algebra.

For a particle that circles, rates and weights are complex. The function is then the sum's real
part.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

from flint import acb, arb, fmpq

from ..derive.terms import Term


class RateLabel(NamedTuple):
    """What terms with one rate have in common. `wall` is -1 if t starts at a slit's floor."""

    level: int = 0
    spin: int = 0
    wall: int = 1

    @classmethod
    def of(cls, term: Term) -> "RateLabel":
        return cls(term.level, term.spin, term.wall)


Key = tuple[str, RateLabel, int, int]  # kind, rate, angular index, power
Function = dict[Key, Any]  # the weights are balls or surds

CONSTANT: Key = ("power", RateLabel(), 0, 0)


def accumulate(total: Function, part: Function, factor: Any = 1, r_power: int = 0) -> None:
    """Add factor * r^r_power * part to `total`, in place. An exponential takes no power of r."""
    for (kind, label, angular, power), weight in part.items():
        _add_term(total, (kind, label, angular, power + r_power), weight * factor)


def _add_term(function: Function, key: Key, weight: Any) -> None:
    function[key] = function[key] + weight if key in function else weight


class Calculus:
    """The calculus of one region, whose boundary is at r = `position`.

    `rates` has each label's rate, as the first term with that label stated it.
    """

    def __init__(self, dimension: int, inside: bool, position: Any) -> None:
        self.dimension = dimension
        self.inside = inside
        self.position = position
        self.rates: dict[RateLabel, Any] = {}
        self._waves_on_boundary: dict[tuple[RateLabel, int], Any] = {}

    def function(self, terms: Iterable[Term]) -> Function:
        """The sum of the solver's terms, in the canonical form."""
        function: Function = {}
        for term in terms:
            label = RateLabel.of(term)
            if term.kind != "power":
                self.rates.setdefault(label, term.rate)
            # The imaginary part of f is the real part of -i f.
            weight = term.weight * acb(0, -1) if term.part == "imaginary" else term.weight
            _add_term(function, (term.kind, label, term.angular, term.power), weight)
        highest = max((angular for _, _, angular, _ in function), default=0)
        for angular in range(highest, 1, -1):
            self._eliminate(function, angular)
        return function

    def _eliminate(self, function: Function, ell: int) -> None:
        """Replace f_l(z) by f_(l-2) - (2l + d - 4) f_(l-1) / z, in place."""
        for key in list(function):
            kind, label, angular, power = key
            if angular == ell:
                weight = function.pop(key)
                over_r = weight * -(2 * ell + self.dimension - 4) / self.rates[label]
                _add_term(function, (kind, label, ell - 2, power), weight)
                _add_term(function, (kind, label, ell - 1, power - 1), over_r)

    def derivative(self, function: Function) -> Function:
        """d/dr, by the product rule. f_0' = f_1, and f_1' = f_0 - (d - 1) f_1 / z."""
        derivative: Function = {}
        for (kind, label, angular, power), weight in function.items():
            one_power_lower = power - angular * (self.dimension - 1)
            if one_power_lower:
                _add_term(derivative, (kind, label, angular, power - 1), weight * one_power_lower)
            if kind != "power":
                partner = 1 - angular if kind == "wave" else 0
                _add_term(derivative, (kind, label, partner, power), weight * self.rates[label])
        return derivative

    def antiderivative(self, function: Function) -> Function:
        """An integral, by parts: guess the highest power's, and take the guess's derivative off."""
        remainder = dict(function)
        integral: Function = {}
        while remainder:
            key = max(remainder, key=_power_of)
            kind, label, angular, power = key
            if power < 0:
                raise ArithmeticError("the mass is not an elementary integral")
            if kind == "power":
                guess = {(kind, label, 0, power + 1): remainder[key] * fmpq(1, power + 1)}
            else:
                partner = 1 - angular if kind == "wave" else 0
                guess = {(kind, label, partner, power): remainder[key] / self.rates[label]}
            accumulate(integral, guess)
            accumulate(remainder, self.derivative(guess), -1)
            del remainder[key]  # it has cancelled, though a ball would not show exactly zero
        return integral

    def on_boundary(self, function: Function, wall: int = 1) -> Any:
        """The value at r = R. With `wall` -1 it is that at r = -R, of a function with no waves."""
        total: Any = 0
        for (kind, label, angular, power), weight in function.items():
            if kind == "wave":
                total = total + weight * self.position**power * self._wave(label, angular)
            elif kind == "power":
                total = total + (weight * (wall * self.position) ** power if power else weight)
            elif label.wall != wall:
                t = 2 * wall * self.position
                total = total + weight * t**power * (self.rates[label] * t).exp()
            elif power == 0:  # On its own wall an exponential is 1, and the powers of t vanish.
                total = total + weight
        return real_part(total)

    def at_centre(self, function: Function) -> Any:
        """The value at r = 0, where f_0 is 1 and f_1 is 0. No power may be negative."""
        total: Any = 0
        for (kind, label, angular, power), weight in function.items():
            if power == 0 and angular == 0:
                scale = (-self.rates[label] * self.position).exp() if kind == "wave" else 1
                total = total + weight * scale
        return real_part(total)

    def _wave(self, label: RateLabel, angular: int) -> Any:
        """exp(-rate R) f_angular(rate R). Outside, the rate's real part is negative."""
        if (label, angular) not in self._waves_on_boundary:
            z = self.rates[label] * self.position
            if self.inside:
                value = _scaled_regular_wave(self.dimension, angular, z)
            else:
                value = _scaled_decaying_wave(self.dimension, angular, -z)
            self._waves_on_boundary[label, angular] = value
        return self._waves_on_boundary[label, angular]


def real_part(value: Any) -> Any:
    return value.real if isinstance(value, acb) else value


def _power_of(key: Key) -> int:
    _, _, _, power = key
    return power


def _scaled_regular_wave(dimension: int, angular: int, z: Any) -> Any:
    """exp(-z) Gamma(d/2) (z/2)^(1 - d/2) I(z), with the index d/2 + angular - 1."""
    half_dimension = fmpq(dimension, 2)
    index = arb(half_dimension + angular - 1)
    bessel = z.bessel_i(index, scaled=True)
    return bessel * (z / 2) ** (1 - half_dimension) * arb(half_dimension).gamma()


def _scaled_decaying_wave(dimension: int, angular: int, z: Any) -> Any:
    """exp(z) K(z) with that same index, and in three dimensions times sqrt(2 / (pi z)).

    It comes from Tricomi's U, which is accurate at arguments where Arb's K is not.
    """
    index = arb(fmpq(dimension, 2) + angular - 1)
    value = arb.const_sqrt_pi() * (2 * z) ** index
    value *= (2 * z).hypgeom_u(index + fmpq(1, 2), 2 * index + 1)
    if dimension == 3:
        value *= (2 / (arb.pi() * z)).sqrt()
    return value
