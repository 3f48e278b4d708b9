"""Functions of position in a canonical form, so that zero means every coefficient is zero.

A function is a sum of weight * t^power * atom. The atom is 1 (with t = r), an exponential
(with t = r - R), or one of the two lowest radial waves f_0 and f_1 (with t = r).
"""

from collections.abc import Iterable
from typing import Any

from flint import arb, fmpq

from ..derive.terms import Term

Key = tuple[str, int, int, int]  # kind, level, angular index, power
Function = dict[Key, Any]


def accumulate(total: Function, part: Function, factor: Any = 1, shift: int = 0) -> None:
    """total += factor * r^shift * part"""
    for (kind, level, angular, power), weight in part.items():
        _put(total, (kind, level, angular, power + shift), weight * factor)


def _put(function: Function, key: Key, weight: Any) -> None:
    function[key] = function[key] + weight if key in function else weight


class Calculus:
    """For one region. `position` is R."""

    def __init__(self, dimension: int, inside: bool, position: Any) -> None:
        self.dimension, self.inside, self.position = dimension, inside, position
        self.rates: dict[int, Any] = {}
        self._waves: dict[tuple[int, int], arb] = {}

    def function(self, terms: Iterable[Term]) -> Function:
        found: Function = {}
        for term in terms:
            if term.kind != "power":
                self.rates.setdefault(term.level, term.rate)
            _put(found, (term.kind, term.level, term.angular, term.power), term.weight)
        for angular in range(max((key[2] for key in found), default=0), 1, -1):
            for key in [key for key in found if key[2] == angular]:
                kind, level, _, power = key
                weight = found.pop(key)
                step = weight * -(2 * angular + self.dimension - 4) / self.rates[level]
                _put(found, (kind, level, angular - 2, power), weight)
                _put(found, (kind, level, angular - 1, power - 1), step)
        return found

    def derivative(self, function: Function) -> Function:
        found: Function = {}
        for (kind, level, angular, power), weight in function.items():
            # f_0' = f_1, and f_1' = f_0 - (d - 1) f_1 / z.
            falling = power - angular * (self.dimension - 1)
            if falling:
                _put(found, (kind, level, angular, power - 1), weight * falling)
            if kind != "power":
                partner = 1 - angular if kind == "wave" else 0
                _put(found, (kind, level, partner, power), weight * self.rates[level])
        return found

    def antiderivative(self, function: Function) -> Function:
        """By parts, from the highest power down."""
        rest = dict(function)
        found: Function = {}
        while rest:
            key = max(rest, key=lambda key: key[3])
            kind, level, angular, power = key
            if power < 0:
                raise ArithmeticError("the mass is not an elementary integral")
            if kind == "power":
                piece = {(kind, level, 0, power + 1): rest[key] * fmpq(1, power + 1)}
            else:
                partner = 1 - angular if kind == "wave" else 0
                piece = {(kind, level, partner, power): rest[key] / self.rates[level]}
            accumulate(found, piece)
            accumulate(rest, self.derivative(piece), -1)
            del rest[key]
        return found

    def on_boundary(self, function: Function) -> Any:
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
        """For a function with no negative power."""
        total: Any = 0
        for (kind, level, angular, power), weight in function.items():
            if power == angular == 0:
                scale = (-self.rates[level] * self.position).exp() if kind == "wave" else 1
                total = total + weight * scale
        return total

    def _wave(self, level: int, angular: int) -> arb:
        if (level, angular) not in self._waves:
            z = abs(self.rates[level] * self.position)
            half = fmpq(self.dimension, 2)
            index = arb(half + angular - 1)
            if self.inside:
                value = z.bessel_i(index, scaled=True) * (z / 2) ** (1 - half) * arb(half).gamma()
            else:
                # Tricomi's U, which is accurate at arguments where Arb's K is not.
                value = arb.const_sqrt_pi() * (2 * z) ** index
                value *= (2 * z).hypgeom_u(index + fmpq(1, 2), 2 * index + 1)
                if self.dimension == 3:
                    value *= (2 / (arb.pi() * z)).sqrt()
            self._waves[level, angular] = value
        return self._waves[level, angular]
