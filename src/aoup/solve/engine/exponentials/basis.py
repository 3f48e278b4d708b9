"""Bases of the propulsion, in which the flat equation becomes a matrix."""

from abc import ABC, abstractmethod

import numpy as np

from ....physics.propulsion import OnAxis, Polynomials
from ....physics.quantities import Operator, Row
from ....support.arrays import Array


class FlatBasis(ABC):
    """Functions of the propulsion, of which the first is the bulk's distribution.

    Attributes
    ----------
    order : int
        What `method` raises for more digits: the number of polynomials, or the highest level.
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

    def unknowns(self) -> tuple[Array, Array]:
        """The matrices that take c, and psi, out of the vector of both."""
        identity = np.eye(2 * len(self) - 1)
        return identity[: len(self)], identity[len(self) :]

    @abstractmethod
    def rows(self, name: str) -> tuple[list[Row], Array]:
        """A quantity's rows, and the matrix that gives them from c and psi."""

    @property
    def polynomials(self) -> Polynomials | None:
        """The rows' functions of the propulsion, if they are not the particle's usual ones."""
        return None

    def comparable(self, rows: Array) -> Array:
        """Several rows' values [row, depth], in a form that does not depend on the basis."""
        return rows


class LevelBasis(FlatBasis):
    """The particle's own modes up to the level `top`. It serves for any particle."""

    def __init__(self, particle: OnAxis, eps: float, top: int) -> None:
        self._particle = particle
        self._eps = eps
        self.order = top
        modes = particle.matrices(top, dimension=1)
        relaxation = modes.relaxation.dense()
        # Any diagonal S would do. This one balances the matrix, and makes it symmetric if it can.
        roots = np.sqrt(np.abs(relaxation[1:]).max(axis=1))
        self.swimming = eps * modes.along.dense()
        self.current = np.eye(len(modes))[:, 1:] * roots
        self.sink = relaxation[1:] / roots[:, None]
        self.is_even = modes.ell % 2 == 0
        self.is_symmetric = (
            modes.dtype == float
            and modes.relaxation.is_diagonal
            and np.array_equal(self.swimming, self.swimming.T)
        )

    def rows(self, name: str) -> tuple[list[Row], Array]:
        c, psi = self.unknowns()

        def coefficients(operator: Operator) -> Array:
            if operator == "flux":
                return np.asarray(self.current @ psi - self.swimming @ c)
            return c if operator == "value" else np.zeros_like(c)

        return self._particle.field_rows(
            name, coefficients, top=self.order, dimension=1, eps=self._eps
        )
