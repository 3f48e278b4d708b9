"""A closed form's kernel, run on any kind of number.

The emitted functions and tables come from their text. The steps between them repeat the runtime's,
operation by operation: on doubles, the result has the same bits as the baseline kernel's.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from ..emit.kernel import PARTS, SUFFIXES
from ..lower.closed_form import ClosedForm, Link
from .listing import Listing

Scalar = Any  # has + - * / and a negative
Scalars = Sequence[Scalar] | Mapping[int, Scalar]
FARTHEST_ETA = 32.0  # where aoup_phase.h stops the propulsion


class NoProofError(Exception):
    """The kernel does something that this kind of number cannot follow."""


class Arithmetic(ABC):
    """The functions of aoup_simd.h."""

    @abstractmethod
    def exact(self, value: float) -> Scalar: ...

    def number(self, literal: float) -> Scalar:
        """A constant of the program."""
        return self.exact(literal)

    @abstractmethod
    def decay(self, x: Scalar) -> Scalar: ...

    @abstractmethod
    def square_root(self, x: Scalar) -> Scalar: ...

    @abstractmethod
    def larger(self, a: Scalar, b: Scalar) -> Scalar: ...

    def smaller(self, a: Scalar, b: Scalar) -> Scalar:
        return -self.larger(-a, -b)

    def step(self, x: Scalar) -> Scalar:
        raise NoProofError("it has a ramp")

    def chebyshev(self, c: Sequence[float], count: int, t: Scalar) -> Scalar:
        raise NoProofError("it has a fitted Bessel function")

    def cosine_and_sine(self, angle: Scalar) -> tuple[Scalar, Scalar]:
        raise NoProofError("it takes an angle")

    def functions(self) -> dict[str, Callable[..., Scalar]]:
        """By the names that emitted code calls them."""
        names = "decay", "square_root", "larger", "smaller", "step", "chebyshev"
        bounded = {"at_least": self.larger, "at_most": self.smaller}
        return {name: getattr(self, name) for name in names} | bounded


class Machine:
    """One field in one branch. Each method is a step of aoup_closed_types.h."""

    def __init__(
        self,
        kernel: ClosedForm,
        listing: Listing,
        field: str,
        arithmetic: Arithmetic,
        branch: int = 0,
    ) -> None:
        self._kernel, self._listing, self._arithmetic = kernel, listing, arithmetic
        self._assembly, self._form = kernel.assemblies[field], kernel.branches[branch].forms[field]
        self._suffix, self._name = SUFFIXES[branch], field + SUFFIXES[branch]
        self._zero, self._one = arithmetic.exact(0.0), arithmetic.exact(1.0)
        self._routine = cache(self._bound)

    def _bound(self, name: str) -> Callable[..., Scalar]:
        functions = self._arithmetic.functions() | self._listing.tables
        return self._listing.routine(name).over(self._arithmetic.number, functions)

    def _table(self, name: str) -> list[Scalar]:
        return [self._arithmetic.number(value) for value in self._listing.tables[name]]

    def solve(self, parameters: Mapping[str, Scalar]) -> Scalars:
        if not self._kernel.geometry.sizes:
            table = self._listing.tables[f"series{self._suffix}"]
            links = [link for row in self._form.profiles for link in row]
            used = {link.first + k for link in links for k in range(link.count_)}
            return {k: self._arithmetic.number(table[k]) for k in used}
        constants: dict[int, Scalar] = {}
        for part in PARTS[: self._form.solves]:
            self._routine(f"solve_{part}{self._suffix}")(c=constants, **parameters)
        return constants

    def fold(self, constants: Scalars, eps: Scalar) -> tuple[list[Scalar], list[Scalar]]:
        """The weights of the profiles and of the rows."""
        square = eps * eps
        powers = [self._one, eps, square]
        while len(powers) < self._kernel.powers:
            powers.append(powers[-1] * eps)

        def weight(link: Link, c: Scalars) -> Scalar:
            found = c[link.first + link.count_ - 1]
            for k in reversed(range(link.first, link.first + link.count_ - 1)):
                found = found * square + c[k]
            return found * powers[link.power]

        mixing = self._table(f"{self._name}_mixing")
        return (
            [weight(link, constants) for row in self._form.profiles for link in row],
            [weight(link, mixing) for row in self._form.rows for link in row],
        )

    def basis(self, constants: Scalars, depth: Scalar, r: Scalar) -> Scalars:
        found: dict[int, Scalar] = {}
        self._routine(f"{self._name}_basis")(c=constants, depth=depth, r=r, f=found)
        return found

    def rows(self, weights: tuple[list[Scalar], list[Scalar]], basis: Scalars) -> list[Scalar]:
        profiles: Scalars = {}
        if self._form.sums is None:
            profiles = self._add_terms(self._form.profiles, weights[0], basis)
        else:
            self._routine(f"{self._name}_sum")(w=weights[0].__getitem__, f=basis, profile=profiles)
        return self._add_terms(self._form.rows, weights[1], profiles)

    def _add_terms(
        self, rows: list[list[Link]], weights: list[Scalar], sources: Scalars
    ) -> list[Scalar]:
        unused = iter(weights)
        return [self._sum([next(unused) * sources[link.source] for link in row]) for row in rows]

    def _sum(self, terms: Sequence[Scalar]) -> Scalar:
        total = self._zero
        for term in terms:  # Python's own sum compensates its roundings
            total = term + total
        return total

    def polynomials(
        self, side: Scalar, eta: Sequence[Scalar]
    ) -> tuple[list[Scalar], list[Scalar], Scalar]:
        """`propulsion_basis`: h, l, and the propulsion's tangential part."""
        own, geometry, (hermite, laguerre) = (
            self._arithmetic,
            self._kernel.geometry,
            self._assembly.counts,
        )
        if not eta:
            return [self._one, side], [self._one], self._zero
        described = geometry.propulsion.polynomials(geometry.dimension, hermite)
        h, square = [own.number(described.first)], self._zero
        if described.of_angle:
            along, across = own.cosine_and_sine(eta[0])
        else:
            limit = own.exact(FARTHEST_ETA)
            held = [own.smaller(own.larger(value, -limit), limit) for value in eta]
            along, across = [*held, self._zero][:2]
            square = across * across
            h[0] = h[0] * own.decay(-(along * along + square))
        steps, along = self._table("recurrence"), side * along
        for p in range(hermite - 1):
            before = h[p - 1] if p else self._zero
            h.append(along * steps[2 * p] * h[p] + before * -steps[2 * p + 1])
        radial = [self._one]
        for s in range(1, laguerre):
            index, inverse = 0.5 * (geometry.dimension - 3) + (s - 1), 1 / s
            before = radial[s - 2] if s > 1 else self._zero
            gain = (own.exact(index + s) - square) * own.number(inverse)
            radial.append(gain * radial[-1] + before * own.number(-index * inverse))
        return h, radial, across

    def series(
        self,
        axis: int,
        rows: list[Scalar],
        side: Scalar,
        polynomials: tuple[list[Scalar], list[Scalar], Scalar],
    ) -> list[list[Scalar]]:
        """`sum_rows`: each factor of one axis, order by order."""
        found, unused, (h, radial, across) = [], iter(rows), polynomials
        for factor in (own for own in self._assembly.factors if own.axis == axis):
            common = (side if factor.odd else self._one) * (
                across if factor.tangential else self._one
            )
            terms: list[list[Scalar]] = [[] for _ in range(self._assembly.orders)]
            for n, p, s in factor.rows:
                terms[n].append(next(unused) * (h[p] * radial[s]))
            found.append([self._sum(own) * common for own in terms])
        return found

    def assemble(self, series: list[list[Scalar]]) -> list[Scalar]:
        found = []
        for first, *others in self._assembly.components:
            partial, total = self._zero, self._zero if others else series[first][0]
            for final in others:
                for term, later in zip(series[first][::-1], series[final], strict=True):
                    partial = partial + later
                    total = term * partial + total
            found.append(total)
        return found

    def __call__(
        self,
        radii: Sequence[Scalar],
        sides: Sequence[Scalar],
        eta: Sequence[Scalar],
        parameters: Mapping[str, Scalar],
    ) -> list[Scalar]:
        """The field in the fluid. A side is -1 in a mirror image, and otherwise 1."""
        geometry, constants = self._kernel.geometry, self.solve(parameters)
        weights, series = self.fold(constants, parameters["eps"]), []
        origin = parameters.get(geometry.position or "", self._zero)
        for axis, (r, side) in enumerate(zip(radii, sides, strict=True)):
            depth = r - origin if geometry.regions[0].direction > 0 else origin - r
            rows = self.rows(weights, self.basis(constants, depth, r))
            own = eta[axis :: len(radii)] if self._assembly.propulsions else ()
            series += self.series(axis, rows, side, self.polynomials(side, own))
        return self.assemble(series)
