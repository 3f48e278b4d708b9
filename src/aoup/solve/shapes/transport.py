"""The drift and the diffusivity at long times in a periodic shape.

Let c be the steady state, J its modes' currents, and V the mean velocity. A cloud of particles
whose density varies slowly along the axis j is c times that density, less b times its slope. The
field b is periodic too, and obeys the steady equation with sources, between the same hard walls:

    K = 2 eps eta b - grad b + c e_j,        div K + Gamma b = J_j - V_j c.

Its constant is chosen such that its density has the mean 0. The mean of the density's part of K is
then column j of the diffusivity, of which only the symmetric part spreads a cloud.

This is the transpose of the problem for the adjoint operator, and gives the same number. It has
the steady state's own form, b = constant + eps G b, so the same method solves it.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.memory import room_for
from .assembly import assemble
from .cells import Cells
from .footprint import solve_bytes
from .grading import Grading
from .state import PlaneState
from .steady import EVEN, ODD, SwimmingOperator, converge
from .strong import StrongSwimming
from .strong_grading import StrongGrading


class TransportEstimate(NamedTuple):
    """A dimensionless drift or diffusivity, along the periodic axes."""

    value: Array
    error: float  # relative to max(1, its largest entry); on one mesh, what is left unsolved


def refined(
    at_step: Callable[[int], TransportEstimate], steps: Iterable[int], tolerance: float
) -> TransportEstimate:
    """Goes through the steps of refinement until two in a row agree.

    A single number may change little by chance, so the whole change counts as the error.
    """
    later_steps = iter(steps)
    result = at_step(next(later_steps))
    for step in later_steps:
        fine = at_step(step)
        change = np.abs(fine.value - result.value).max() / max(1, np.abs(fine.value).max())
        result = TransportEstimate(fine.value, float(change) + fine.error)
        if result.error <= tolerance:
            break
    return result


def _periodic_axes(cells: Cells) -> range:
    return range(2 if cells.beyond.period_y else 1)


def net_current(state: PlaneState) -> TransportEstimate:
    """A lattice's mean velocity, or a channel's current through a cross-section.

    The propulsion averages to 0, so the force on the walls balances the friction of the drift.
    """
    cells = state.cells
    force = sum(load.force for load in state.wall_loads.values())
    if cells.beyond.period_y:
        value = -np.array([force.real, force.imag]) / cells.area
    else:
        value = -np.array([force.real]) / cells.beyond.period
    return TransportEstimate(value, state.coefficients.residual)


@one_thread()
def diffusivity(state: PlaneState, grading: Grading) -> TransportEstimate:
    """The symmetric matrix, in units of the thermal diffusivity. `grading` is the state's."""
    more_fields = 7 + (state.order or 0)  # the constants and their parts, and a series' terms
    size = solve_bytes(state.cells, grading, state.propulsion, state.eps, state.order, more_fields)
    with room_for("the diffusivity on this mesh", size):
        return _diffusivity(state, grading)


def _diffusivity(state: PlaneState, grading: Grading) -> TransportEstimate:
    elements = assemble(state.cells, grading.degree)
    axes = _periodic_axes(state.cells)
    if state.order is None:
        swimming: SwimmingOperator | StrongSwimming
        if isinstance(grading, StrongGrading):
            swimming = StrongSwimming(elements, state.propulsion, state.eps, grading.levels)
        else:
            swimming = SwimmingOperator(elements, state.propulsion, grading.levels)
        problem = _CellProblem(swimming, axes)
        columns, residuals = zip(
            *(problem.converged(state, axis, grading.tolerance) for axis in axes), strict=True
        )
    else:
        # A higher level is reached too late to act back on the density within this order.
        levels = max(state.order // 2, 1)
        problem = _CellProblem(SwimmingOperator(elements, state.propulsion, levels), axes)
        columns = tuple(problem.series(state.eps, state.order, axis) for axis in axes)
        residuals = (0.0,)
    excess = np.array(columns)
    return TransportEstimate(np.eye(len(axes)) + (excess + excess.T) / 2, max(residuals))


class _CellProblem:
    """The equation of b on one mesh. Its solutions are columns of the diffusivity, less 1."""

    def __init__(self, swimming: SwimmingOperator | StrongSwimming, axes: Sequence[int]) -> None:
        self._swimming = swimming
        self._axes = axes
        elements = swimming.elements
        integrals = elements.mass(elements.one)
        area = (elements.one * integrals).sum()
        # Their products with a field are its mean, and the mean of its slope along each axis.
        self._mean = integrals[:, 0] / area
        self._mean_slopes = [elements.drift(elements.one, axis)[:, 0] / area for axis in axes]

    def _mean_current(self, even: Array, eps_times_odd: Array) -> Array:
        """The mean of the density's part of 2 eps eta f - grad f, along each axis."""
        odd_means = self._mean @ eps_times_odd
        swimming = [self._swimming.two_eta[axis][0] @ odd_means for axis in self._axes]
        diffusing = [slope @ even[:, 0] for slope in self._mean_slopes]
        return np.asarray(np.subtract(swimming, diffusing))

    def _source(
        self, c: Array, eps_times_other: Array, carried: Array, parity: int, axis: int
    ) -> Array:
        """One parity of the source in the equation of b.

        It is made of that parity of c, of eps times the other one, and of V c, which is `carried`.
        """
        elements = self._swimming.elements
        two_eta = self._swimming.two_eta[axis]
        swimming = eps_times_other @ (two_eta.T if parity == EVEN else two_eta)
        source = elements.mass(swimming - carried)
        source += elements.drift(c, axis)
        source -= elements.drift(c, axis, transposed=True)
        return source

    def converged(self, state: PlaneState, axis: int, tolerance: float) -> TransportEstimate:
        eps = state.eps
        c = state.coefficients.fields
        velocity = self._mean_current(c[EVEN], eps * c[ODD])[axis]
        sources = [
            self._source(c[parity], eps * c[1 - parity], velocity * c[parity], parity, axis)
            for parity in (EVEN, ODD)
        ]
        if isinstance(self._swimming, StrongSwimming):
            b = self._swimming.driven(sources, tolerance)
        else:
            constant = [self._swimming.relax(sources.pop(0), parity) for parity in (EVEN, ODD)]
            b = converge(self._swimming, eps, tolerance / 30, constant=constant)
        column = self._mean_current(b.fields[EVEN], eps * b.fields[ODD])
        return TransportEstimate(column, b.residual)

    def series(self, eps: float, order: int, axis: int) -> Array:
        """The Taylor polynomial. Term n of c and of b has the parity of n; V has only even ones."""
        swimming = self._swimming
        assert isinstance(swimming, SwimmingOperator)
        c = swimming.passive
        previous_c = np.zeros((len(c), len(swimming.modes[ODD])))
        previous_b = previous_c
        terms_of_c = []
        terms_of_velocity = {}
        column = np.zeros(len(self._axes))
        for n in range(order - order % 2 + 1):
            parity = n % 2
            terms_of_c.append(c)
            if parity == EVEN:
                terms_of_velocity[n] = self._mean_current(c, eps * previous_c)[axis]
            carried = np.zeros_like(c)
            for power, term in terms_of_velocity.items():
                carried += term * terms_of_c[n - power]
            b = swimming.relax(self._source(c, eps * previous_c, carried, parity, axis), parity)
            b += eps * swimming(previous_b, 1 - parity)
            if parity == EVEN:
                column += self._mean_current(b, eps * previous_b)
            previous_b = b
            previous_c = c
            c = eps * swimming(c, parity)
        return column
