"""The steady state on finite elements, as a series in eps or converged.

Let c_m(x, y) be the coefficient of the propulsion's mode m, which relaxes at some rate. With the
stiffness K, the mass M, and B_i the integrals of u dv/dx_i, the weak form of the steady state is

    (K + rate M) c_m = 2 eps sum_i B_i (eta_i c)_m.

A hard wall, which no current crosses, is the natural condition of that form. Inverting the left
side gives c = 1 + eps G c, where 1 is the passive state and G is the `SwimmingOperator`. So the
series is the sum of (eps G)^n 1.

Multiplying by eta changes a level by one, so G swaps the even and the odd levels. The even ones
alone then obey (1 - eps^2 G^2) c = 1, which GMRES solves. Neither way builds the matrix that
couples all the modes, which would be far too large: one factorisation for each rate is enough.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...physics.propulsion import PlaneMode, Propulsion
from ...support.arrays import Array
from ...support.progress import progress
from ..krylov import fixed_point
from .elements import Elements
from .relaxation import Relaxation

EVEN, ODD = 0, 1  # the parity of a level, as an index

_KEPT_VALUES = 4e7  # in the basis of GMRES, which restarts when that is full


class SwimmingOperator:
    """The operator G: the change in the distribution that swimming causes, for each unit of eps.

    It acts on fields of one parity. Those are [row, mode], with the columns `modes[parity]`.
    """

    def __init__(self, elements: Elements, propulsion: Propulsion, levels: int) -> None:
        self.elements = elements
        modes = [mode for level in range(levels + 1) for mode in propulsion.plane_modes(level)]
        self.modes = [
            [mode for mode in modes if mode.level % 2 == parity] for parity in (EVEN, ODD)
        ]
        self.rates = [
            np.array([float(propulsion.rate(mode.level)) for mode in modes]) for modes in self.modes
        ]
        self.two_eta = np.array([self._two_eta_matrix(propulsion, axis) for axis in range(2)])
        self._relaxation = Relaxation(elements, np.concatenate(self.rates))

    def _two_eta_matrix(self, propulsion: Propulsion, axis: int) -> Array:
        """Multiplication by 2 eta_x or 2 eta_y, as [even mode, odd mode]."""
        column_of = {mode: column for column, mode in enumerate(self.modes[ODD])}
        matrix = np.zeros((len(self.modes[EVEN]), len(self.modes[ODD])))
        for row, even_mode in enumerate(self.modes[EVEN]):
            for odd_mode, weight in propulsion.plane_times_eta(even_mode, axis).items():
                if odd_mode in column_of:  # The others are above the highest level.
                    matrix[row, column_of[odd_mode]] = 2 * weight
        return matrix

    @property
    def passive(self) -> Array:
        """The even field of passive particles: 1 in the first mode, and 0 in the others."""
        return self.elements.one * np.eye(1, len(self.modes[EVEN]))

    def __call__(self, field: Array, parity: int, adjoint: bool = False) -> Array:
        """Applies G to a field of that parity. The result has the other parity."""
        mixing = self.two_eta if parity == EVEN else self.two_eta.mT
        result = self.elements.drift_of_mixed(field, np.ascontiguousarray(mixing))
        self._relaxation.solve_in_place(result, self.rates[1 - parity])
        return result

    def relax(self, source: Array, parity: int) -> Array:
        """Solves (K + rate M) c = source for each mode of that parity."""
        field = source.copy()
        self._relaxation.solve_in_place(field, self.rates[parity])
        return field


class ModeCoefficients(NamedTuple):
    """A solved distribution. `fields`, `lagged` and `modes` each have an entry for each parity."""

    fields: list[Array]
    lagged: list[Array]  # a series cut one order earlier, or else the same as `fields`
    modes: list[list[PlaneMode]]  # the fields' columns
    residual: float  # what an iteration left unsolved, relative to the passive state

    def of_mode(self, mode: PlaneMode, lagged: bool) -> Array:
        """One mode's column."""
        parity = mode.level % 2
        fields = self.lagged if lagged else self.fields
        return fields[parity][:, self.modes[parity].index(mode)]


def _series_terms(swimming: SwimmingOperator, eps: float) -> Iterator[Array]:
    """(eps G)^n 1 for n = 0, 1, 2 and so on. Each has the parity of n."""
    term = swimming.passive
    for n in itertools.count():
        yield term
        term = eps * swimming(term, n % 2)


def sum_series(swimming: SwimmingOperator, eps: float, order: int) -> ModeCoefficients:
    """The series in eps, through that order."""
    fields = [np.zeros((swimming.elements.row_count, len(modes))) for modes in swimming.modes]
    terms = itertools.islice(_series_terms(swimming, eps), order + 1)
    for n, term in enumerate(progress(terms, "solving", order + 1)):
        lagged = list(fields)
        fields[n % 2] = fields[n % 2] + term  # a new array, since `lagged` holds the old one
    return ModeCoefficients(fields, lagged, swimming.modes, residual=0.0)


def converge(
    swimming: SwimmingOperator,
    eps: float,
    tolerance: float,
    *,
    constant: Sequence[Array] | None = None,
    adjoint: bool = False,
    preconditioner: Callable[[Array], Array] | None = None,
) -> ModeCoefficients:
    """Solves c = constant + eps G c. Rounding in very thin cells may stop it above the tolerance.

    `constant` has an even and an odd field. By default it is the passive state, and c is then the
    steady state. A `preconditioner` is a linear map of even fields, near (1 - eps^2 G^2)^-1.
    """
    if constant is None:
        even_constant = swimming.passive
    else:
        even_constant = constant[EVEN] + eps * swimming(constant[ODD], ODD, adjoint)
    shape = even_constant.shape

    def two_steps(values: Array) -> Array:
        unknown = values.reshape(shape)
        even = preconditioner(unknown) if preconditioner else unknown
        stepped = eps**2 * swimming(swimming(even, EVEN, adjoint), ODD, adjoint)
        return (stepped + (unknown - even) if preconditioner else stepped).ravel()

    solution, residual = fixed_point(
        two_steps,
        even_constant.ravel(),
        tolerance=tolerance,
        basis_size=int(np.clip(_KEPT_VALUES / even_constant.size, 8, 100)),
        guess=None if preconditioner else even_constant.ravel(),
    )
    even = solution.reshape(shape)
    if preconditioner:
        even = preconditioner(even)
    odd = eps * swimming(even, EVEN, adjoint)
    if constant is not None:
        odd += constant[ODD]
    fields = [even, odd]
    return ModeCoefficients(fields, lagged=fields, modes=swimming.modes, residual=residual)
