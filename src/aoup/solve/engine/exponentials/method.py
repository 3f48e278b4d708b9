"""The method of exponentials. Two sizes of the basis are solved, and grow until they agree."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ....physics.quantities import Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ...profiles import Profiles, Scalar, Tabulated
from ...tables import tabulate
from ..accuracy import FAINT, Effort, promise_for
from ..problem import End, Problem
from . import quotients
from .families import BasisFamily, GrazingFamily, Purpose, family_for
from .layers import TaylorSide
from .state import LayeredState, solve_in_basis

_FINEST_AIM = 1e-11  # of an effort beyond the promise. Rounding hides any further gain.
_MOST_ROWS = 12_000  # of a table, which then takes about 100 MB
_LARGEST_QUOTIENT = 600  # functions, up to which a basis grows to hold a quotient higher up


class _Pair(NamedTuple):
    coarse: LayeredState
    fine: LayeredState


def is_affordable(problem: Problem) -> bool:
    """Whether the particle's modes are few enough for an eigenproblem."""
    digits = -math.log10(promise_for(problem).tolerance)
    family = family_for(problem, digits, Purpose.MOMENTS)
    return family is not None and family.fits(family.larger(family.first_order))


class _Refinement:
    """The finest two solutions so far in one family of bases."""

    def __init__(self, family: BasisFamily) -> None:
        self.family = family
        order = family.first_order
        while not family.fits(family.larger(order)) and order > 1:
            order *= 0.97
        self.pair = _Pair(self._solve(math.ceil(order)), self._solve(family.larger(order)))
        self._finer: LayeredState | None = None  # one that was tried, and was no better

    def _solve(self, order: int) -> LayeredState:
        return solve_in_basis(self.family.problem, self.family.basis(order))

    @property
    def next_order(self) -> int:
        return self.family.larger(self.pair.fine.basis.order)

    def finer_pair(self) -> _Pair:
        """The next pair. The caller keeps it as `pair` once it has seen that it is better."""
        if self._finer is None or self._finer is self.pair.fine:
            self._finer = self._solve(self.next_order)
        return _Pair(self.pair.fine, self._finer)


class Exponentials(Profiles):
    """Solves a flat problem with a constant force and no net current."""

    def __init__(self, problem: Problem, effort: Effort) -> None:
        self._problem = problem
        self._effort = effort
        self._promise = promise_for(problem)
        self._tolerance = self._promise.tolerance
        self._refinements: dict[Purpose, _Refinement] = {}
        # Stretched polynomials are so cheap that they are held to more than the promise.
        self._is_cheap = isinstance(self._family(Purpose.MOMENTS), GrazingFamily)

    def _family(self, purpose: Purpose) -> BasisFamily:
        digits = -math.log10(self._tolerance / self._effort.tightening)
        family = family_for(self._problem, digits, purpose)
        if family is None:
            raise ValueError("the particle has too many modes for the method of exponentials")
        return family

    def _refinement(self, purpose: Purpose) -> _Refinement:
        if purpose not in self._refinements:
            self._refinements[purpose] = _Refinement(self._family(purpose))
        return self._refinements[purpose]

    @one_thread()
    def tabulated(self, name: str) -> Tabulated:
        every_mode = self._problem.particle.needs_every_mode(name, dimension=1)
        purpose = Purpose.DISTRIBUTION if every_mode else Purpose.MOMENTS
        (_, state), defect = self._converged(partial(self._difference, name), purpose)
        rows, values = state.rows_at(name, _probes(state))
        needed = np.arange(len(rows))
        piece_error = None
        if every_mode and not self._is_cheap:
            piece_error = self._aim(purpose) / 30
            needed, left_out = self._weighty_rows(name, state, (rows, values), piece_error)
            defect = max(defect, left_out)
        matrix = state.matrix_of(name, needed)
        table = tabulate([TaylorSide(side.mapped(matrix), piece_error) for side in state.sides])
        return Tabulated(
            table, [(0, *rows[row]) for row in needed], defect, state.basis.polynomials
        )

    def _weighty_rows(
        self, name: str, state: LayeredState, probed: tuple[list[Row], Array], allowed: float
    ) -> tuple[Array, float]:
        """The rows that a table needs, and the error of leaving out the others."""
        rows, values = probed
        sizes = self._sizes(name, state.basis.comparable(name, rows, values))
        weights = (np.abs(values) / sizes.min(axis=0)).max(axis=1)
        lightest_first = np.argsort(weights)
        # The rows' functions oscillate, so those that are left out add like random numbers.
        errors = np.sqrt(np.cumsum(weights[lightest_first] ** 2))
        negligible = int(np.searchsorted(errors, allowed / 3))
        dropped = min(max(negligible, len(rows) - _MOST_ROWS), len(rows) - 1)
        needed = np.sort(lightest_first[dropped:])
        rest = values.copy()
        rest[needed] = 0
        return needed, float(np.max(np.abs(state.basis.comparable(name, rows, rest)) / sizes))

    @one_thread()
    def scalar(self, name: str) -> Scalar:
        def difference(pair: _Pair) -> float:
            value = self._scalar_of(pair.fine, name)
            change = abs(value - self._scalar_of(pair.coarse, name)) / max(1, abs(value))
            return max(change, self._difference("density", pair))

        pair, defect = self._converged(difference, Purpose.MOMENTS)
        return Scalar(self._scalar_of(pair.fine, name), defect)

    def _scalar_of(self, state: LayeredState, name: str) -> float:
        problem = self._problem
        if name == "excess":
            return state.sides[0].integral()
        if name == "edge_current":
            # In a slit it is that of the half x < 0, which is the other half turned by pi.
            current = state.matrix_of("current_across")
            return problem.direction * sum(side.mapped(current).integral() for side in state.sides)
        if name == "pressure" and problem.near is End.RAMP:
            return problem.ramp_force * state.sides[1].integral()
        if name not in ("pressure", "upper_pressure"):
            raise KeyError(f"there is no scalar {name!r}")
        side = state.sides[0 if name == "pressure" else -1]
        return max(0.0, float(side(np.zeros(1))[0, 0]))

    @one_thread()
    def mean_propulsion(self, of: str = "polarization") -> Tabulated:
        """The quotient's table. It holds as far as two bases agree and the layers do not cancel."""
        if self._problem.near is not End.RAMP:
            return quotients.under_gravity(self._quotients_under_gravity(of), self._tolerance)
        pair, defect = self._converged(partial(self._difference, of), Purpose.DISTRIBUTION)
        (ramp,) = quotients.thinning_quotients(*pair, of)
        result = quotients.beside_a_ramp(pair.fine, ramp, of, self._tolerance)
        return result._replace(defect=max(defect, result.defect))

    def _quotients_under_gravity(self, of: str) -> list[quotients.Quotient]:
        """The quotient on each side, from ever larger bases until no greater height is gained."""
        refinement = self._refinement(Purpose.QUOTIENT)
        while True:
            sides = quotients.thinning_quotients(*refinement.pair, of)
            may_gain = any(side.gains_from_a_larger_basis(self._tolerance) for side in sides)
            if not may_gain or refinement.family.size(refinement.next_order) > _LARGEST_QUOTIENT:
                return sides
            refinement.pair = refinement.finer_pair()

    def _aim(self, purpose: Purpose) -> float:
        """The difference between two bases that is small enough for this purpose."""
        tolerance = self._tolerance
        if purpose is Purpose.DISTRIBUTION and not self._is_cheap:
            tolerance *= self._promise.phase_factor
        return max(tolerance / self._effort.tightening, min(tolerance, _FINEST_AIM))

    def _converged(
        self, difference_of: Callable[[_Pair], float], purpose: Purpose
    ) -> tuple[_Pair, float]:
        """Two solutions that agree as promised, or as well as they can, and the finer's error."""
        refinement = self._refinement(purpose)
        family = refinement.family
        error = family.contraction * difference_of(refinement.pair)
        while error > self._aim(purpose) and family.fits(refinement.next_order):
            finer_pair = refinement.finer_pair()
            finer_error = family.contraction * difference_of(finer_pair)
            has_stalled = finer_error > error / 2 and error < family.rounding
            if not has_stalled or self._effort is Effort.FINEST:  # which must be the finer solve
                refinement.pair = finer_pair
                error = finer_error
            if has_stalled:
                error /= family.contraction  # Rounding does not contract.
                break
        return refinement.pair, error

    def _difference(self, name: str, pair: _Pair) -> float:
        """How far a quantity differs between two solutions, in at least the promise's measure."""
        probes = _probes(pair.fine)
        coarse = _comparable(pair.coarse, name, probes)
        fine = _comparable(pair.fine, name, probes)
        change = fine.copy()
        change[: len(coarse)] -= coarse  # more levels may bring more rows
        return float(np.max(np.abs(change) / self._sizes(name, fine)))

    def _sizes(self, name: str, values: Array) -> Array:
        """What the errors of these values are relative to."""
        peak = np.abs(values).max() or 1.0
        is_a_current = name.startswith(("flow", "turn"))
        if self._promise.pointwise and not self._is_cheap:
            # A field may be tiny, as a current along a narrow slit is, or one of slow diffusion.
            peak = max(peak, 1.0 if is_a_current else FAINT)
        if is_a_current:
            return np.full_like(values, peak)
        return np.asarray(np.minimum(peak, np.maximum(1, np.abs(values))))


def _probes(state: LayeredState) -> list[Array]:
    """For each side, the distances at which solutions are compared."""
    return [side.probes() for side in state.sides]


def _comparable(state: LayeredState, name: str, probes: list[Array]) -> Array:
    rows, values = state.rows_at(name, probes)
    return state.basis.comparable(name, rows, values) if len(rows) > 1 else values
