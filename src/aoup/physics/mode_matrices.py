"""A particle as the engine sees it: the matrices of 2 eta and of Gamma, in finitely many modes.

The distribution is a sum of modes, which are functions of the propulsion. Multiplying it by the
propulsion eta, and letting the propulsion relax, are then matrices that act on the modes'
coefficients. Each row has only a few entries, and there may be thousands of rows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..support.arrays import Array
from .modes import DENSITY_MODE, Mode

Entries = Mapping[tuple[int, int], complex]  # a matrix, by its row and column


@dataclass(frozen=True, eq=False)
class ModeMatrix:
    """A square matrix, as the `columns` and `weights` of each row's few entries.

    Both arrays run over [row, entry], and weights of zero fill the shorter rows. SciPy's sparse
    matrices would do, but importing them takes longer than most solves.
    """

    columns: Array
    weights: Array

    @classmethod
    def of(cls, entries: Entries, size: int) -> "ModeMatrix":
        rows: list[dict[int, complex]] = [{} for _ in range(size)]
        for (row, column), weight in entries.items():
            rows[row][column] = weight
        width = max(1, *map(len, rows))
        columns = []
        weights = []
        for index, row_entries in enumerate(rows):
            missing = width - len(row_entries)
            columns.append(list(row_entries) + [index] * missing)
            weights.append(list(row_entries.values()) + [0.0] * missing)
        return cls(np.array(columns), np.array(weights) * 1.0)

    @property
    def rows(self) -> Array:
        """The row of each entry."""
        return np.broadcast_to(np.arange(len(self.columns))[:, None], self.columns.shape)

    def times(self, coefficients: Array, rows: slice | Array = slice(None)) -> Array:
        """These rows of the product with an array [mode, point]."""
        gathered = coefficients[self.columns[rows]]
        return np.asarray(np.einsum("me,mep->mp", self.weights[rows], gathered))

    def scaled(self, factor: float) -> "ModeMatrix":
        return ModeMatrix(self.columns, self.weights * factor)

    def plus_diagonal(self, diagonal: Array) -> "ModeMatrix":
        columns = np.c_[self.columns, np.arange(len(diagonal))]
        return ModeMatrix(columns, np.c_[self.weights, diagonal])

    def column(self, index: int) -> Array:
        return np.asarray((self.weights * (self.columns == index)).sum(axis=1))

    @cached_property
    def diagonal(self) -> Array:
        return np.asarray((self.weights * (self.columns == self.rows)).sum(axis=1))

    @property
    def is_diagonal(self) -> bool:
        return not self.weights[self.columns != self.rows].any()

    def dense(self) -> Array:
        matrix = np.zeros((len(self.columns),) * 2, self.weights.dtype)
        np.add.at(matrix, (self.rows, self.columns), self.weights)
        return matrix


@dataclass(frozen=True, eq=False)
class ModeMatrices:
    """The modes up to some level, in the order of their levels. Mode 0 is the density.

    Attributes
    ----------
    level, ell : ndarray
        Each mode's labels, as in `Mode`.
    spin : ndarray
        The part of the Laplacian that turns the frame is -spin / r^2, for each mode.
    along : ModeMatrix
        Multiplication by 2 eta_r. It joins neighbouring levels.
    across : ModeMatrix
        Swimming across r, which turns the frame. It is to be divided by r.
    relaxation : ModeMatrix
        Gamma. It acts within each level, and may be complex or unsymmetric.
    """

    level: Array
    ell: Array
    spin: Array
    along: ModeMatrix
    across: ModeMatrix
    relaxation: ModeMatrix

    @classmethod
    def of(
        cls, modes: Sequence[Mode], two_eta: Entries, relaxation: Entries, dimension: int
    ) -> "ModeMatrices":
        """The matrices with these entries of 2 eta_r and of Gamma. Modes may share their labels."""
        _require_the_usual_structure(modes, two_eta, relaxation)
        across = {}
        for (row, column), weight in two_eta.items():
            ell = modes[row].ell
            turning = -ell if modes[column].ell > ell else ell + dimension - 2
            across[row, column] = weight * turning
        levels, ells = np.array(modes).T
        return cls(
            level=levels,
            ell=ells,
            spin=ells * (ells + dimension - 2),
            along=ModeMatrix.of(two_eta, len(modes)),
            across=ModeMatrix.of(across, len(modes)),
            relaxation=ModeMatrix.of(relaxation, len(modes)),
        )

    def __len__(self) -> int:
        return len(self.level)

    @property
    def dtype(self) -> np.dtype[np.generic]:
        """The type of the coefficients, which are complex if either matrix is."""
        return np.result_type(self.along.weights, self.relaxation.weights)

    @property
    def moments(self) -> int:
        """How many modes the density and the polarization take: those of the levels 0 and 1."""
        return int(np.searchsorted(self.level, 2))

    @cached_property
    def place_in_level(self) -> Array:
        """Each mode's number among those of its level."""
        return np.asarray(np.arange(len(self)) - np.searchsorted(self.level, self.level))

    def without_relaxation(self) -> "ModeMatrices":
        return replace(self, relaxation=self.relaxation.scaled(0))

    def level_blocks(self, matrix: ModeMatrix, step: int) -> Array:
        """How level + step acts on each level, as [level, row, column].

        Zeros fill the blocks of the levels that have fewer modes than the widest.
        """
        width = self.place_in_level.max() + 1
        blocks = np.zeros((self.level[-1] + 1, width, width), matrix.weights.dtype)
        chosen = self.level[matrix.columns] == self.level[matrix.rows] + step
        rows = matrix.rows[chosen]
        columns = matrix.columns[chosen]
        place = self.level[rows], self.place_in_level[rows], self.place_in_level[columns]
        np.add.at(blocks, place, matrix.weights[chosen])
        return blocks


def _require_the_usual_structure(
    modes: Sequence[Mode], two_eta: Entries, relaxation: Entries
) -> None:
    """Refuse any entry that the solvers would silently drop."""
    levels = [mode.level for mode in modes]
    if modes[0] != DENSITY_MODE or levels != sorted(levels):
        raise ValueError("the modes must begin with the density, and their levels must rise")
    for (row, column), weight in two_eta.items():
        if weight and abs(levels[row] - levels[column]) != 1:
            raise ValueError("eta may join only neighbouring levels")
    for (row, column), rate in relaxation.items():
        if rate and levels[row] != levels[column]:
            raise ValueError("the relaxation may join only modes of one level")
        if rate and 0 in (row, column):
            raise ValueError("the relaxation must conserve the density, and not act on it")
