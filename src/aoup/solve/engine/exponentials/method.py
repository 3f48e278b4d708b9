"""The method of exponentials. Two sizes of the basis are solved, and grow until they agree."""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ....physics.quantities import Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ...profiles import Profiles, Scalar, Tabulated
from ...sampling import SampledSide, smooth_side
from ...tables import IN_THE_RAMP, tabulate
from ..accuracy import Effort, promise_for
from ..problem import End, Problem
from .basis import FlatBasis, LevelBasis
from .grazing import GrazingBasis, stall_of
from .layers import Layers, TaylorSide
from .state import LayeredState, solve_in_basis

_LARGEST_BASIS = 800
_ROUNDING = 1e-7  # below this, a difference that stops falling is rounding
_FINEST_AIM = 1e-11  # of an effort beyond the promise. Rounding hides any further gain.
_PROBES = np.r_[0, 4.0 ** np.arange(-10, 2)]  # distances, in units of the slowest decay length
_STEPS = 4  # in each octave, at which the mean propulsion in a ramp is checked


class _Pair(NamedTuple):
    coarse: LayeredState
    fine: LayeredState


class Exponentials(Profiles):
    """A flat problem with a constant force and no net current."""

    def __init__(self, problem: Problem, effort: Effort) -> None:
        self._problem = problem
        self._effort = effort
        self._tolerance = promise_for(problem).tolerance
        self._marginal = problem.particle.marginal(problem.eps) if problem.eps else None
        self._stall = 0.0
        if self._marginal:
            force = problem.ramp_force or abs(problem.force)
            self._stall = stall_of(self._marginal, problem.eps, force)
        self._pairs: dict[bool, _Pair] = {}  # by whether every mode must be accurate

    @one_thread()
    def tabulated(self, name: str) -> Tabulated:
        every_mode = self._problem.particle.needs_every_mode(name, dimension=1)
        pair, defect = self._converged(name, every_mode)
        rows, sides = _rows(pair.fine, name)
        table = tabulate([TaylorSide(side) for side in sides])
        return Tabulated(table, [(0, *row) for row in rows], defect, pair.fine.basis.polynomials)

    @one_thread()
    def scalar(self, name: str) -> Scalar:
        pair, defect = self._converged("density", every_mode=False)
        fluid = pair.fine.sides[0]
        if name == "excess":
            return Scalar(fluid.integral(), defect)
        if self._problem.near is End.RAMP:
            ramp = pair.fine.sides[1]
            return Scalar(self._problem.ramp_force * ramp.integral(), defect)
        return Scalar(float(fluid(np.zeros(1))[0, 0]), defect)

    @one_thread()
    def mean_propulsion(self) -> Tabulated:
        """In a ramp it holds as deep as both bases agree, and as the density does not cancel."""
        pair, defect = self._converged("polarization", every_mode=True)
        _, coarse_ramp = _two_moments(pair.coarse)
        fluid, ramp = _two_moments(pair.fine)
        scale, octaves = ramp.scale_and_octaves(max(ramp.rates[1].real, 1e-30))
        distances = (2.0 ** (np.arange(_STEPS * octaves + 1) / _STEPS) - 1) / scale
        errors = _quotient_errors(ramp, coarse_ramp, distances)
        first_failure = int(np.r_[~(errors < self._tolerance), True].argmax())
        held_octaves = (first_failure - 1) // _STEPS
        last_cut = max(held_octaves, 1)
        tolerance = max(self._tolerance / 10, errors[: _STEPS * last_cut + 1].max())

        fluid_scale, _ = fluid.scale_and_octaves(fluid.rates.real.min())
        in_fluid = smooth_side(partial(_quotient, fluid), fluid_scale, fluid.extent)
        cuts = tuple(range(last_cut + 1))
        in_ramp = SampledSide(partial(_quotient, ramp), scale, cuts, IN_THE_RAMP, tolerance)
        table = tabulate([replace(in_fluid, tolerance=tolerance), in_ramp])
        if held_octaves < octaves:
            table = table.unknown_beyond_the_last_side()
        return Tabulated(table, defect=max(defect, errors[: _STEPS + 1].max()))

    def _converged(self, name: str, every_mode: bool) -> tuple[_Pair, float]:
        """Two solutions that agree on a quantity as promised, or as well as they can."""
        if every_mode not in self._pairs:
            order = self._first_order(every_mode)
            coarse = self._solve(math.ceil(order))
            self._pairs[every_mode] = _Pair(coarse, self._solve(_larger(order)))
        pair = self._pairs[every_mode]
        difference = _difference(pair, name)
        aim = max(self._tolerance / self._effort.tightening, min(self._tolerance, _FINEST_AIM))
        while difference > aim and _may_grow(pair.fine.basis):
            finer_pair = _Pair(pair.fine, self._solve(_larger(pair.fine.basis.order)))
            finer_difference = _difference(finer_pair, name)
            has_stalled = finer_difference > difference / 2 and difference < _ROUNDING
            if not has_stalled or self._effort is Effort.FINEST:  # which must be the finer solve
                pair = self._pairs[every_mode] = finer_pair
                difference = finer_difference
            if has_stalled:
                break
        return pair, difference

    def _first_order(self, every_mode: bool) -> float:
        digits = -math.log10(self._tolerance / self._effort.tightening)
        if self._marginal is None:
            order = self._problem.particle.levels(self._problem.eps, digits) + 3
        else:
            order = self._marginal.polynomials_per_digit * digits
        # The distribution needs about 1.8 times as many as its lowest moments.
        return order * (1.8 if every_mode else 1) * (2 if self._stall else 1)

    def _solve(self, order: int) -> LayeredState:
        problem = self._problem
        if self._marginal is None:
            return solve_in_basis(problem, LevelBasis(problem.particle, problem.eps, order))
        basis = GrazingBasis(self._marginal, problem.eps, order, self._stall)
        return solve_in_basis(problem, basis)


def _larger(order: float) -> int:
    return math.ceil(1.2 * order) + 4


def _may_grow(basis: FlatBasis) -> bool:
    functions_per_order = max(len(basis) // basis.order, 1)
    return _larger(basis.order) * functions_per_order <= _LARGEST_BASIS


def _rows(state: LayeredState, name: str) -> tuple[list[Row], list[Layers]]:
    """A quantity's rows, and their values on each side."""
    rows, matrix = state.basis.rows(name)
    return rows, [side.mapped(matrix) for side in state.sides]


def _difference(pair: _Pair, name: str) -> float:
    """Between the two solutions' quantity, in the measure of the promise or a stricter one."""
    probes = []
    for side in pair.fine.sides:
        slowest_rate = side.rates.real.min()
        longest = 1 / slowest_rate if slowest_rate > 0 else side.extent
        probes.append(np.minimum(_PROBES * longest, side.extent))
    coarse = _probed(pair.coarse, name, probes)
    fine = _probed(pair.fine, name, probes)
    change = fine.copy()
    change[: len(coarse)] -= coarse  # more levels may bring more rows
    size = np.abs(fine).max() or 1.0
    if name not in ("flow", "turn"):
        size = np.minimum(size, np.maximum(1, np.abs(fine)))
    return float(np.max(np.abs(change) / size))


def _probed(state: LayeredState, name: str, probes: list[Array]) -> Array:
    _, sides = _rows(state, name)
    values = np.hstack([side(distances) for side, distances in zip(sides, probes, strict=True)])
    return state.basis.comparable(values) if len(values) > 1 else values


def _two_moments(state: LayeredState) -> tuple[Layers, Layers]:
    """The density and the polarization in the fluid, and in the ramp over its slowest decay."""
    _, density = state.basis.rows("density")
    _, polarization = state.basis.rows("polarization")
    matrix = np.vstack([density, polarization])
    fluid, ramp = state.sides
    return fluid.mapped(matrix), replace(ramp.mapped(matrix), rates=ramp.rates - ramp.rates[0])


def _quotient(moments: Layers, distances: Array) -> Array:
    density, polarization = moments(np.minimum(distances, moments.extent))
    return np.asarray(polarization / density)[None]


def _quotient_errors(ramp: Layers, coarse_ramp: Layers, distances: Array) -> Array:
    """The mean propulsion's relative error: the change between two bases, and the rounding."""
    quotient = _quotient(ramp, distances)[0]
    change = np.abs(quotient - _quotient(coarse_ramp, distances)[0]) / np.abs(quotient).max()
    waves, _ = ramp.waves(distances)
    cancellation = np.abs(ramp.even[0]) @ np.abs(waves) / np.abs(ramp(distances)[0])
    return np.asarray(change + 1e-13 * cancellation)
