"""Bases of the propulsion, in which the flat equation becomes a matrix."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from ....physics.propulsion import Chiral, OnAxis, PhaseSpace, Polynomials
from ....physics.quantities import Operator, Row
from ....support.arrays import Array

_ASYMMETRY = 1e-14  # relative, below which a relaxation is symmetric but for rounding
# Directions at which two distributions are compared. They crowd where a swimmer grazes the wall.
_OFF_GRAZING = np.geomspace(1e-3, 0.1, 8)
_SOME_ANGLES = np.r_[np.linspace(0, math.pi, 61), math.pi / 2 + np.r_[_OFF_GRAZING, -_OFF_GRAZING]]


class FlatBasis(ABC):
    """Functions of the propulsion, of which the first is the bulk's distribution.

    Attributes
    ----------
    order : int
        What is raised for more digits, such as the number of polynomials or the highest level.
    swimming : ndarray
        The matrix A of 2 eps eta.
    current, sink : ndarray
        The factors S and T of the relaxation. The first row of S and column of T are zero.
    is_even : ndarray
        Whether each function stays the same when the propulsion is reversed.
    is_symmetric : bool
        Whether A is real and symmetric, and T is the transpose of S.
    """

    order: int
    swimming: Array
    current: Array
    sink: Array
    is_even: Array
    is_symmetric: bool

    def __len__(self) -> int:
        return len(self.swimming)

    def _set_matrices(self, swimming: Array, relaxation: Array) -> None:
        """Keep A, and factor the relaxation as S T.

        Any S would do. This one balances the equation, and makes it symmetric if it can.
        """
        rates = relaxation[1:, 1:]
        sizes = np.abs(rates).max(axis=1)
        is_real = not (np.iscomplexobj(swimming) or np.iscomplexobj(rates))
        is_diagonal = np.count_nonzero(rates) == len(rates)
        root = _root_of_symmetric_part(rates) if is_real and not is_diagonal else None
        self.swimming = swimming
        self.is_symmetric = bool(
            is_real
            and (is_diagonal or root is not None)
            and (np.abs(rates - rates.T) <= _ASYMMETRY * sizes).all()
            and np.abs(swimming - swimming.T).max() <= _ASYMMETRY * np.abs(swimming).max()
        )
        self.current = np.zeros((len(swimming), len(rates)))
        self.current[1:] = np.diag(np.sqrt(sizes)) if root is None else root
        if root is None:
            self.sink = relaxation[1:] / np.sqrt(sizes)[:, None]
        elif self.is_symmetric:
            self.sink = self.current.T
        else:
            self.sink = np.linalg.solve(root, relaxation[1:])

    @abstractmethod
    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        """A quantity's rows, and their values [row, point] from the modes and their currents."""

    @property
    def polynomials(self) -> Polynomials | None:
        """The rows' functions of the propulsion, if they are not the particle's usual ones."""
        return None

    @abstractmethod
    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        """A quantity at some propulsions, by which solutions in two bases can be compared.

        It is the sum of the `rows` there, in units of about the bulk's peak.
        """


class LevelBasis(FlatBasis):
    """The particle's own modes up to the level `top`. It serves for any particle."""

    def __init__(self, particle: OnAxis, eps: float, top: int) -> None:
        self._particle = particle
        self._eps = eps
        self.order = top
        modes = particle.matrices(top, dimension=1)
        self.is_even = modes.ell % 2 == 0
        swimming = eps * modes.along.dense()
        relaxation = modes.relaxation.dense()
        # Real matrices make the eigenproblem four times cheaper.
        self._real_modes = particle.real_modes(top) if isinstance(particle, Chiral) else None
        if self._real_modes is not None:
            inverse = self._real_modes.conj().T
            swimming = (inverse @ swimming @ self._real_modes).real
            relaxation = (inverse @ relaxation @ self._real_modes).real
        self._set_matrices(swimming, relaxation)

    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        def coefficients(operator: Operator) -> Array:
            if operator == "over_r":
                return np.zeros_like(c)
            values = flow - self.swimming @ c if operator == "flux" else c
            return values if self._real_modes is None else self._real_modes @ values

        rows, values = self._particle.field_rows(
            name, coefficients, top=self.order, dimension=1, eps=self._eps
        )
        return rows, values if self._real_modes is None else values.real

    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        particle = self._particle
        if not isinstance(particle, PhaseSpace):
            return values
        polynomials = particle.polynomials(1, self.order + 1)
        if not polynomials.of_angle:
            return values
        angles = np.r_[_SOME_ANGLES, -_SOME_ANGLES] if polynomials.signed_across else _SOME_ANGLES
        p, s = np.transpose(rows)
        functions = by_recurrence(polynomials.recurrence, np.cos(angles), first=0.5)[p]
        functions[s > 0] *= math.sqrt(2) * np.sin(angles)
        if particle.quantity(name, 1, 1, has_sink=False).tangential:
            functions *= np.sin(angles)
        return np.asarray(functions.T @ values)


def by_recurrence(
    recurrence: Sequence[tuple[float, float]], s: Array, first: Array | float
) -> Array:
    """The functions that `Polynomials` describes, as [degree, point]."""
    values = np.zeros((len(recurrence) + 2, len(s)))  # The last row stands for the degree -1.
    values[0] = first
    for p, (gain, loss) in enumerate(recurrence):
        values[p + 1] = gain * s * values[p] - loss * values[p - 1]
    return values[:-1]


def _root_of_symmetric_part(rates: Array) -> Array | None:
    """Cholesky's factor of the symmetric part, or None if the modes are far from orthogonal."""
    try:
        return np.linalg.cholesky((rates + rates.T) / 2)
    except np.linalg.LinAlgError:
        return None
