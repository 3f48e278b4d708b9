"""A closed form's kernel, run on any kind of number.

The emitted functions and tables come from their text. The steps between them repeat the runtime's,
operation by operation, and fuse where it does. So on doubles the result has the kernel's own bits.
`fingerprints.py` lists the files that are repeated.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from ..emit.kernel import PARTS, SUFFIXES
from ..lower.description import ClosedForm, Link, SparseMap, links_of
from .listing import Listing

Scalar = Any  # has + - * / and a negative
Scalars = Sequence[Scalar] | Mapping[int, Scalar]
FARTHEST_ETA = 32.0  # where aoup_phase.h stops the propulsion


class NoProofError(Exception):
    """The kernel does something that this kind of number cannot follow."""


class Weights(NamedTuple):
    """The weights of the terms that make the profiles, and of those that make the rows."""

    profiles: list[Scalar]
    rows: list[Scalar]


class PropulsionBasis(NamedTuple):
    """The functions of the propulsion on one axis: see `propulsion_basis` in aoup_phase.h."""

    hermite: list[Scalar]
    laguerre: list[Scalar]
    tangential: Scalar  # the propulsion's part along the wall


class Arithmetic(ABC):
    """The functions of aoup_simd.h and aoup_turns.h, on one kind of number."""

    @abstractmethod
    def exact(self, value: float) -> Scalar:
        """A double that stands for nothing but itself."""

    def number(self, literal: float) -> Scalar:
        """A constant of the program, which may have been rounded."""
        return self.exact(literal)

    def fmadd(self, a: Scalar, b: Scalar, c: Scalar) -> Scalar:
        return a * b + c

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

    def cosine_of_turns(self, turns: Scalar) -> Scalar:
        raise NoProofError("it has a damped cosine")

    def sine_of_turns(self, turns: Scalar) -> Scalar:
        raise NoProofError("it has a damped sine")

    def functions(self) -> dict[str, Callable[..., Scalar]]:
        """Its operations, by the names with which emitted code calls them."""
        names = "fmadd", "decay", "square_root", "larger", "smaller", "step", "chebyshev"
        waves = "cosine_of_turns", "sine_of_turns"
        bounded = {"at_least": self.larger, "at_most": self.smaller}
        return {name: getattr(self, name) for name in (*names, *waves)} | bounded


class Machine:
    """One field in one branch. Each method is a step of aoup_closed_types.h.

    From the profiles on, a module finishes a short field with an emitted function. A long field,
    and any field of a C header, goes through the loops of aoup_phase.h.
    """

    def __init__(
        self,
        kernel: ClosedForm,
        listing: Listing,
        field: str,
        arithmetic: Arithmetic,
        branch: int = 0,
    ) -> None:
        self._kernel = kernel
        self._listing = listing
        self._arithmetic = arithmetic
        self._assembly = kernel.assemblies[field]
        self._form = kernel.branches[branch].forms[field]
        self._suffix = SUFFIXES[branch]
        self._name = field + self._suffix
        self._zero = arithmetic.exact(0.0)
        self._one = arithmetic.exact(1.0)
        self._routine = cache(self._routine_in_this_arithmetic)
        self.has_emitted_finish = listing.has_routine(f"{self._name}_finish")

    def _routine_in_this_arithmetic(self, name: str) -> Callable[..., Scalar]:
        functions = self._arithmetic.functions() | self._listing.tables
        return self._listing.routine(name).over(self._arithmetic.number, functions)

    def _table(self, name: str) -> list[Scalar]:
        return [self._arithmetic.number(value) for value in self._listing.tables[name]]

    def solve(self, parameters: Mapping[str, Scalar]) -> Scalars:
        """The constants of the series at the given sizes."""
        if not self._kernel.geometry.sizes:
            table = self._listing.tables[f"series{self._suffix}"]
            used = {k for link in links_of(self._form.profiles) for k in link.constants}
            return {k: self._arithmetic.number(table[k]) for k in used}
        constants: dict[int, Scalar] = {}
        for part in PARTS[: self._form.solves]:
            self._routine(f"solve_{part}{self._suffix}")(c=constants, **parameters)
        return constants

    def fold(self, constants: Scalars, eps: Scalar) -> Weights:
        """`fold_term` and `weight_of`: each weight, by Horner's rule in eps^2."""
        square = eps * eps
        powers = [self._one, eps, square]
        while len(powers) < self._kernel.powers:
            powers.append(powers[-1] * eps)

        def weight(link: Link, coefficients: Scalars) -> Scalar:
            *earlier, last = link.constants
            total = coefficients[last]
            for k in reversed(earlier):
                total = self._arithmetic.fmadd(total, square, coefficients[k])
            return total * powers[link.power]

        mixing = self._table(f"{self._name}_mixing")
        return Weights(
            profiles=[weight(link, constants) for link in links_of(self._form.profiles)],
            rows=[weight(link, mixing) for link in links_of(self._form.rows)],
        )

    def basis(self, constants: Scalars, depth: Scalar, r: Scalar) -> Scalars:
        """The functions of position."""
        functions: dict[int, Scalar] = {}
        self._routine(f"{self._name}_basis")(c=constants, depth=depth, r=r, f=functions)
        return functions

    def profiles(self, weights: Weights, basis: Scalars) -> Scalars:
        """The sums of the basis, by the emitted function if there is one."""
        if self._form.sums is None:
            return self._add_terms(self._form.profiles, weights.profiles, basis)
        profiles: dict[int, Scalar] = {}
        add_up = self._routine(f"{self._name}_sum")
        add_up(w=weights.profiles.__getitem__, f=basis, profile=profiles)
        return profiles

    def finish(self, weights: Weights, profiles: Sequence[Scalars], side: Scalar) -> list[Scalar]:
        """The field's components from each axis's profiles, by the emitted function."""
        values: dict[int, Scalar] = {}
        finish = self._routine(f"{self._name}_finish")
        finish(u=weights.rows.__getitem__, x=profiles[0], y=profiles[-1], side=side, value=values)
        return [values[k] for k in range(len(self._assembly.components))]

    def rows(self, weights: Weights, profiles: Scalars) -> list[Scalar]:
        return self._add_terms(self._form.rows, weights.rows, profiles)

    def _add_terms(self, rows: SparseMap, weights: list[Scalar], sources: Scalars) -> list[Scalar]:
        """`add_terms` of aoup_closed.h."""
        unused_weights = iter(weights)
        totals = []
        for row in rows:
            total = self._zero
            for link in row:
                total = self._arithmetic.fmadd(next(unused_weights), sources[link.source], total)
            totals.append(total)
        return totals

    def propulsion_basis(self, side: Scalar, eta: Sequence[Scalar]) -> PropulsionBasis:
        """`eta` holds this axis's components of the propulsion, or its angle, or nothing."""
        if not eta:
            return PropulsionBasis([self._one, side], [self._one], self._zero)
        arithmetic, geometry = self._arithmetic, self._kernel.geometry
        described = geometry.propulsion.polynomials(geometry.dimension, self._assembly.counts.along)
        if described.signed_across:
            raise NoProofError("it has the polynomials of a particle that circles")
        first = arithmetic.number(described.first)
        if described.of_angle:
            along, across = arithmetic.cosine_and_sine(eta[0])
            square = self._zero
        else:
            limit = arithmetic.exact(FARTHEST_ETA)
            held = [arithmetic.smaller(arithmetic.larger(value, -limit), limit) for value in eta]
            along = held[0]
            across = held[1] if len(held) > 1 else self._zero
            square = across * across
            first = first * arithmetic.decay(-arithmetic.fmadd(along, along, square))
        return PropulsionBasis(self._hermite(first, side * along), self._laguerre(square), across)

    def _hermite(self, first: Scalar, along: Scalar) -> list[Scalar]:
        steps = self._table("recurrence")
        values = [first]
        for p in range(self._assembly.counts.along - 1):
            gain, loss = steps[2 * p], steps[2 * p + 1]
            before = values[p - 1] if p else self._zero
            values.append(self._arithmetic.fmadd(along * gain, values[p], before * -loss))
        return values

    def _laguerre(self, square: Scalar) -> list[Scalar]:
        arithmetic = self._arithmetic
        values = [self._one]
        for s in range(1, self._assembly.counts.across):
            loss = 0.5 * (self._kernel.geometry.dimension - 3) + (s - 1)
            inverse = 1 / s
            gain = (arithmetic.exact(loss + s) - square) * arithmetic.number(inverse)
            before = values[s - 2] if s > 1 else self._zero
            lost = before * arithmetic.number(-loss * inverse)
            values.append(arithmetic.fmadd(gain, values[-1], lost))
        return values

    def series(
        self, axis: int, rows: list[Scalar], side: Scalar, basis: PropulsionBasis
    ) -> list[list[Scalar]]:
        """`sum_rows`: each factor of one axis, order by order."""
        factors = []
        unused_rows = iter(rows)
        for factor in self._assembly.factors:
            if factor.axis != axis:
                continue
            sign = side if factor.odd else self._one
            common = sign * (basis.tangential if factor.tangential else self._one)
            sums = [self._zero] * self._assembly.orders
            for n, p, s in factor.rows:
                function = basis.hermite[p] * basis.laguerre[s]
                sums[n] = self._arithmetic.fmadd(next(unused_rows), function, sums[n])
            factors.append([total * common for total in sums])
        return factors

    def assemble(self, series: list[list[Scalar]]) -> list[Scalar]:
        """Each component: its one factor, or the product of two, cut at the order."""
        if self._kernel.geometry.copies == 1:
            return [series[factor][0] for (factor,) in self._assembly.components]
        components = []
        for first, second in self._assembly.components:
            partial, total = self._zero, self._zero
            for term, later in zip(series[first][::-1], series[second], strict=True):
                partial = partial + later
                total = self._arithmetic.fmadd(term, partial, total)
            components.append(total)
        return components

    def __call__(
        self,
        radii: Sequence[Scalar],
        sides: Sequence[Scalar],
        eta: Sequence[Scalar],
        parameters: Mapping[str, Scalar],
    ) -> list[Scalar]:
        """The field in the fluid. A side is -1 in a mirror image, and otherwise 1."""
        geometry = self._kernel.geometry
        constants = self.solve(parameters)
        weights = self.fold(constants, parameters["eps"])
        wall = parameters[geometry.position] if geometry.position else self._zero
        profiles = []
        for r in radii:
            nearer = self._arithmetic.larger(r, -r) if geometry.is_two_sided else r
            depth = nearer - wall if geometry.regions[0].direction > 0 else wall - nearer
            profiles.append(self.profiles(weights, self.basis(constants, depth, r)))
        if self.has_emitted_finish:
            return self.finish(weights, profiles, sides[0])
        series = []
        for axis, side in enumerate(sides):
            propulsion = eta[axis :: len(radii)] if self._assembly.propulsions else ()
            basis = self.propulsion_basis(side, propulsion)
            series += self.series(axis, self.rows(weights, profiles[axis]), side, basis)
        return self.assemble(series)
