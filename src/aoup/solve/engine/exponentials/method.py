"""A flat axis from its exponentials. Two sizes of the basis are solved, and must agree."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ....physics.geometries import Geometry
from ....physics.propulsion import GAUSSIAN, Marginal, Polynomials
from ....support.arrays import Array
from ....support.blas import one_thread
from ...profiles import MEAN_PROPULSION, ONE_ROW, AxisSolution, Tabulated
from ...tables import Side, tabulate
from .basis import GrazingBasis
from .layers import span, tabulate_exponentials
from .state import Exponentials, FlatState

_MAX_POLYNOMIALS = 800
_ROUNDING = 1e-7  # below this, a difference that stops falling is rounding
_PROBES = np.r_[0, 4.0 ** np.arange(-10, 2)]  # depths, in units of the slowest decay length
_Pair = tuple[FlatState, FlatState]  # the coarser first


class FlatAxis(AxisSolution):
    """`refinement` tightens the tolerance, for a second solution to compare with."""

    def __init__(
        self,
        geometry: Geometry,
        sizes: dict[str, float],
        eps: float,
        marginal: Marginal,
        refinement: float = 1.0,
    ) -> None:
        super().__init__(geometry, sizes, eps)
        self._marginal, self._refinement = marginal, refinement
        # The x at which a ramp stalls a particle, if that needs polynomials of its own.
        stall = sizes.get("force", 0.0) / (2 * eps * marginal.reach)
        self._stall = stall if marginal.grazing < min(0.07, stall / 3) and stall < 1.03 else 0.0
        self._pairs: dict[bool, _Pair] = {}

    def _solve(self, count: int) -> FlatState:
        width = self.position if self.geometry.closed else math.inf
        basis = GrazingBasis(self._marginal, count + count % 2, self._stall)
        return FlatState(basis, self.eps, width, self.sizes.get("force", 0.0))

    def _converged(self, phase: bool, defect: Callable[[_Pair], float]) -> tuple[_Pair, float]:
        """The basis grows until `defect` keeps the promise, or stops falling."""
        tolerance = self.promise.tolerance
        if phase not in self._pairs:
            digits = -math.log10(tolerance / self._refinement)
            count = self._marginal.polynomials_per_digit * digits * (1.8 if phase else 1)
            count *= 2 if self._stall else 1
            self._pairs[phase] = self._solve(math.ceil(count)), self._solve(_larger(count))
        pair = self._pairs[phase]
        found = defect(pair)
        while found > tolerance and (more := _larger(pair[1].basis.count)) <= _MAX_POLYNOMIALS:
            finer = pair[1], self._solve(more)
            if (own := defect(finer)) > found / 2 and found < _ROUNDING:
                break
            self._pairs[phase], pair, found = finer, finer, own
        return pair, found

    def _rows(self, state: FlatState, name: str) -> list[Exponentials]:
        basis, count = state.basis, state.basis.count
        of_c, of_psi = np.split(np.eye(2 * count - 1), [count])
        matrices: dict[str, Callable[[], Array]] = {
            "density": lambda: of_c[:1],
            "polarization": lambda: basis.propulsion[:1] @ of_c,
            "current": lambda: 0 * of_c[:1],
            "distribution": lambda: of_c,
            "flow": lambda: basis.root @ of_psi,
            "turn": lambda: self._marginal.turning * basis.slope @ of_c,
        }
        matrix = matrices[name]()
        if self.geometry.mirrored:  # the tables describe the right wall, and the state the left
            odd = self.geometry.quantity(name, 1).odd
            matrix = matrix * ((-1.0) ** (np.arange(len(matrix)) + odd))[:, None]
        return [side.mapped(matrix) for side in state.sides]

    def _defect(self, name: str, pair: _Pair) -> float:
        """The difference between the two, in the measure of the promise or a stricter one."""
        depths = [np.minimum(_PROBES / side.rates.min(), side.width) for side in pair[1].sides]
        found = []
        for state in pair:
            rows = np.hstack(
                [side(own) for side, own in zip(self._rows(state, name), depths, strict=True)]
            )
            found.append(state.basis.sampled.T @ rows if len(rows) > 1 else rows)
        size = np.abs(found[1]).max() or 1.0
        if name not in ("flow", "turn"):
            size = np.minimum(size, np.maximum(1, np.abs(found[1])))
        return float(np.max(np.abs(found[1] - found[0]) / size))

    @one_thread()
    def _tabulate(self, name: str) -> Tabulated:
        quantity = self.geometry.quantity(name, 1)
        (_, state), defect = self._converged(
            bool(quantity.propulsions), partial(self._defect, name)
        )
        rows, basis = self._rows(state, name), state.basis
        start = self.geometry.propulsion.polynomials(1, 0)
        reach = 1.0 if start.of_angle else self._marginal.reach
        polynomials = Polynomials(
            basis.recurrence,
            first=start.first,
            of_angle=start.of_angle,
            inner=basis.inner / reach,
            outer=basis.outer / (1 if basis.stretch else reach),
            stall=basis.stall,
        )
        labels = [(0, p, 0) for p in range(len(rows[0].constant))]
        return Tabulated(quantity, labels, tabulate_exponentials(rows), defect, polynomials)

    @one_thread()
    def _mean_propulsion(self) -> Tabulated:
        if self.geometry.propulsion == GAUSSIAN and self.eps <= 10:
            # Deep in a ramp the Gaussian shifts beyond this basis's reach. Hermite's has no end.
            from ..elements.method import DirectAxis

            return DirectAxis(self.geometry, self.sizes, self.eps, self._refinement)[
                "mean_propulsion"
            ]
        pair, defect = self._converged(True, partial(self._defect, "polarization"))
        (_, coarse), (free, ramp) = (self._moments(state) for state in pair)
        scale, octaves = span(ramp, max(ramp.rates[1], 1e-30))
        # It holds as deep as both sizes agree, and as the density does not cancel.
        depth = (2.0 ** (np.arange(4 * octaves + 1) / 4) - 1) / scale
        ratio, tolerance = _quotient(ramp, depth)[0], self.promise.tolerance
        terms = np.abs(ramp.even[0]) @ ramp.waves(depth)[0] / np.abs(ramp(depth)[0])
        error = np.abs(ratio - _quotient(coarse, depth)[0]) / np.abs(ratio).max() + 1e-13 * terms
        held = int(np.r_[~(error < tolerance), True].argmax() - 1) // 4
        cuts = tuple(range(max(held, 1) + 1))
        sides = [
            Side.over(partial(_quotient, free), span(free, free.rates.min())[0], free.width),
            Side(partial(_quotient, ramp), scale, cuts),
        ]
        table = tabulate(sides, max(tolerance / 10, error[: 4 * cuts[-1] + 1].max()))
        if held < octaves:
            table.coefficients[-1] = math.nan
        return Tabulated(MEAN_PROPULSION, ONE_ROW, table, max(defect, error[:5].max()))

    def _moments(self, state: FlatState) -> tuple[Exponentials, Exponentials]:
        """The density and the polarization on each side, without the ramp's slowest decay."""
        matrix = np.zeros((2, 2 * state.basis.count - 1))
        matrix[0, 0] = 1
        matrix[1, : state.basis.count] = (
            state.basis.propulsion[0] * self.geometry.regions[0].direction
        )
        free, ramp = (side.mapped(matrix) for side in state.sides)
        return free, ramp._replace(rates=ramp.rates - ramp.rates[0])

    @one_thread()
    def scalar(self, name: str) -> float:
        (_, state), _ = self._converged(False, partial(self._defect, "density"))
        if name == "excess":
            return state.sides[0].integral()
        if self.geometry.soft:
            return self.sizes["force"] * state.sides[1].integral()
        return float(state.sides[0](np.zeros(1))[0, 0])


def _larger(count: float) -> int:
    return math.ceil(1.2 * count) + 4


def _quotient(moments: Exponentials, depth: Array) -> Array:
    density, polarization = moments(np.minimum(depth, moments.width))
    return np.asarray(polarization / density)[None]
