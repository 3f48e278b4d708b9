"""The steady state on finite elements, as a series in eps or converged.

Let c_m(x, y) be the coefficient of the propulsion's mode m, which relaxes at some rate. With the
stiffness K, the mass M, and B_i the integrals of u dv/dx_i, the weak form of the steady state is

    (K + rate M) c_m = 2 eps sum_i B_i (eta_i c)_m.

A hard wall, which no current crosses, is the natural condition of that form. Inverting the left
side gives c = 1 + eps G c, where 1 is the passive state and G is the `SwimmingOperator`. So the
series is the sum of (eps G)^n 1.

Multiplying by eta changes a level by one, so G swaps the even and the odd levels. The even ones
alone then obey (1 - eps^2 G^2) c = 1. The eigenvalues of G^2 lie between -1 and 0, so Chebyshev's
iteration solves that. A coarse mesh may move a few of them out, and then GMRES takes over. No way
builds the matrix that couples all the modes, which would be far too large: one factorisation for
each rate is enough.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...physics.propulsion import PlaneMode, Propulsion
from ...support.arrays import Array
from ...support.memory import room_for
from ...support.progress import progress
from ..chebyshev import settle
from ..krylov import fixed_point
from .elements import Elements
from .relaxation import Relaxation

EVEN, ODD = 0, 1  # the parity of a level, as an index

_KEPT_VALUES = 4e7  # in the basis of GMRES, which restarts when that is full
_LARGEST_BASIS = 100
_FIELDS_BESIDE_BASIS = 9
_WEAK_EPS = 2  # Up to here GMRES saves hardly any steps.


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

    def __call__(self, field: Array, parity: int) -> Array:
        """Applies G to a field of that parity. The result has the other parity."""
        two_eta = self.two_eta if parity == EVEN else self.two_eta.mT
        # Each step from the passive state reaches one more level. The higher ones cost nothing.
        filled = _filled_columns(field)
        reached = _filled_columns(np.concatenate(two_eta[:, :filled]))
        mixing = np.ascontiguousarray(two_eta[:, :filled, :reached])
        result = np.zeros((len(field), two_eta.shape[2]))
        self.elements.drift_of_mixed(field[:, :filled], mixing, out=result[:, :reached])
        self._relaxation.solve_in_place(result, self.rates[1 - parity][:reached])
        return result

    def relax(self, source: Array, parity: int) -> Array:
        """Solves (K + rate M) c = source for each mode of that parity."""
        field = source.copy()
        self._relaxation.solve_in_place(field, self.rates[parity])
        return field


def _filled_columns(array: Array) -> int:
    """How many columns there are before those that are all zero. It is at least 1."""
    if array[:, -1].any():
        return int(array.shape[1])
    return int(np.flatnonzero(array.any(axis=0)).max(initial=0)) + 1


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
) -> ModeCoefficients:
    """Solves c = constant + eps G c. Rounding in very thin cells may stop it above the tolerance.

    `constant` has an even and an odd field. By default it is the passive state, and c is then the
    steady state.
    """
    if constant is None:
        even = swimming.passive
        even_constant = swimming.elements.one  # Its other columns are zero, and are not kept.
    else:
        even_constant = constant[EVEN] + eps * swimming(constant[ODD], ODD)
        even = even_constant.copy()

    def two_steps(field: Array) -> Array:
        stepped = swimming(swimming(field, EVEN), ODD)
        stepped *= eps**2
        return stepped

    def residual_of(field: Array) -> Array:
        residual = two_steps(field)
        residual[:, : even_constant.shape[1]] += even_constant
        residual -= field
        return residual

    target = tolerance * float(np.linalg.norm(even_constant))
    unsolved = 0.0
    if _starts_with_gmres(even.size, eps) or not settle(residual_of, even, eps**2, target):
        even, unsolved = _by_gmres(two_steps, even_constant, even, tolerance)

    odd = swimming(even, EVEN)
    odd *= eps
    if constant is not None:
        odd += constant[ODD]
    fields = [even, odd]
    return ModeCoefficients(fields, lagged=fields, modes=swimming.modes, residual=unsolved)


def _basis_size(field_size: int) -> int:
    return int(np.clip(_KEPT_VALUES / field_size, 8, _LARGEST_BASIS))


def _starts_with_gmres(field_size: int, eps: float) -> bool:
    """GMRES saves steps at strong activity, but only while it has room for a long basis."""
    return eps > _WEAK_EPS and _basis_size(field_size) == _LARGEST_BASIS


def fields_to_converge(field_size: int, eps: float) -> float:
    """How many fields of that size `converge` holds at once, unless GMRES must take over."""
    return _LARGEST_BASIS + _FIELDS_BESIDE_BASIS if _starts_with_gmres(field_size, eps) else 4.3


def _by_gmres(
    step: Callable[[Array], Array], first_columns: Array, guess: Array, tolerance: float
) -> tuple[Array, float]:
    """The solution of c = constant + step(c), and its residual."""
    basis_size = _basis_size(guess.size)
    with room_for("GMRES on this mesh", (basis_size + _FIELDS_BESIDE_BASIS) * guess.nbytes):
        constant = np.zeros_like(guess)
        constant[:, : first_columns.shape[1]] = first_columns
        values, residual = fixed_point(
            lambda values: step(values.reshape(guess.shape)).ravel(),
            constant.ravel(),
            tolerance=tolerance,
            basis_size=basis_size,
            guess=guess.ravel(),
        )
    return values.reshape(guess.shape), residual
