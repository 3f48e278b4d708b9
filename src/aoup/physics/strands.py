"""A particle that is a mixture of swimmers, each with a speed of its own.

The harmonics of one of those swimmers are a strand. Swimming acts within each strand, and only the
relaxation joins different ones. A solver that knows this need not treat a level as one dense block.

A strand's modes are its distribution over the root of its share of the bulk, so that all have equal
norms. In the engine's matrices the strand is the index that runs fastest. The modes of level 0 are
rotated there: the first is the density, and the others move particles between the strands.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..support.arrays import Array
from .mode_matrices import ModeMatrices, ModeMatrix


@dataclass(frozen=True, eq=False)
class Strands:
    """The structure of such a particle's matrices.

    Attributes
    ----------
    unit : ModeMatrices
        Of one strand with the speed 1. Its relaxation is the part that all strands share.
    speeds : ndarray
        Of each strand.
    exchange : ndarray
        The rest of the relaxation, as [level, strand, strand].
    bulk : ndarray
        The root of each strand's share of the bulk.
    """

    unit: ModeMatrices
    speeds: Array
    exchange: Array
    bulk: Array

    def __len__(self) -> int:
        return len(self.bulk)

    @cached_property
    def _rotation(self) -> Array:
        """The reflection whose first column is `bulk`. It is its own inverse."""
        normal = self.bulk + np.eye(len(self))[0]
        return np.asarray(np.outer(normal, normal) / normal[0] - np.eye(len(self)))

    def by_strand(self, by_mode: Array) -> Array:
        """From the engine's [mode, point] to [mode of the unit, strand, point]."""
        values = by_mode.reshape(-1, len(self), by_mode.shape[1]).copy()
        values[0] = self._rotation @ values[0]
        return values

    def by_mode(self, by_strand: Array) -> Array:
        """The inverse of `by_strand`."""
        return np.concatenate([self._rotation @ by_strand[0], *by_strand[1:]])

    def parts(self, by_mode: Array) -> Array:
        """Each strand's part of a distribution, as [strand, mode of the unit, point]."""
        return np.asarray(self.by_strand(by_mode).swapaxes(0, 1) * self.bulk[:, None, None])

    def polarization(self, moments: Array) -> Array:
        """The polarization [component, point], from the engine's modes of the levels 0 and 1."""
        first_harmonics = self.parts(moments)[:, 1:]
        return np.asarray(np.tensordot(self.speeds, first_harmonics, axes=1) / math.sqrt(2))

    def observed(self, moments: Array, with_populations: bool) -> Array:
        """What the fields show of the levels 0 and 1: density, polarization and populations."""
        populations = self.parts(moments)[:, 0] if with_populations else moments[:0]
        return np.vstack([moments[:1], self.polarization(moments), populations])

    def lumped(self, mixture: Array) -> ModeMatrices:
        """The matrices of one swimmer that stands for a mixture of strands, of norm 1."""
        unit = self.unit
        speed = self.speeds @ mixture**2
        rates = mixture @ self.exchange @ mixture
        if mixture.all():
            rates[0] = 0  # no particle leaves the mixture of all strands
        return replace(
            unit,
            along=unit.along.scaled(speed),
            across=unit.across.scaled(speed),
            relaxation=unit.relaxation.plus_diagonal(rates[unit.level]),
        )

    @cached_property
    def matrices(self) -> "StrandMatrices":
        """The matrices of all the strands together."""
        unit = self.unit
        speeds = np.diag(self.speeds)
        shared = unit.relaxation.weights[:, :, None, None] * np.eye(len(self))
        relaxation = np.concatenate([shared, self.exchange[unit.level, None]], axis=1)
        relaxing = np.c_[unit.relaxation.columns, np.arange(len(unit))]
        self._rotate(relaxing, relaxation)
        relaxation[0, :, 0, :] = relaxation[0, :, :, 0] = 0  # as they are, but for rounding

        def swimming(matrix: ModeMatrix) -> ModeMatrix:
            blocks = matrix.weights[:, :, None, None] * speeds
            self._rotate(matrix.columns, blocks)
            return _BlockMatrix.of_blocks(matrix.columns, blocks)

        return StrandMatrices(
            level=np.repeat(unit.level, len(self)),
            ell=np.repeat(unit.ell, len(self)),
            spin=np.repeat(unit.spin, len(self)),
            along=swimming(unit.along),
            across=swimming(unit.across),
            relaxation=_BlockMatrix.of_blocks(relaxing, relaxation),
            strands=self,
        )

    def _rotate(self, columns: Array, blocks: Array) -> None:
        """Take the blocks of a `_BlockMatrix` to the engine's modes of level 0."""
        blocks[0] = self._rotation @ blocks[0]
        blocks[columns == 0] = blocks[columns == 0] @ self._rotation


@dataclass(frozen=True, eq=False)
class StrandMatrices(ModeMatrices):
    """Matrices that know their strands."""

    strands: Strands


@dataclass(frozen=True, eq=False)
class _BlockMatrix(ModeMatrix):
    """A matrix whose entries form `blocks` [row of blocks, entry, row, column], for speed."""

    block_columns: Array
    blocks: Array

    @classmethod
    def of_blocks(cls, block_columns: Array, blocks: Array) -> "_BlockMatrix":
        count, _, size, _ = blocks.shape
        columns = (size * block_columns[:, :, None] + np.arange(size)).reshape(count, -1)
        weights = blocks.swapaxes(1, 2).reshape(count * size, -1)
        return cls(np.repeat(columns, size, axis=0), weights, block_columns, blocks)

    def times(self, coefficients: Array, rows: slice | Array = slice(None)) -> Array:
        by_block = coefficients.reshape(len(self.blocks), -1, coefficients.shape[1])
        product = np.zeros(by_block.shape, np.result_type(self.blocks, coefficients))
        for columns, blocks in zip(self.block_columns.T, self.blocks.swapaxes(0, 1), strict=True):
            product += blocks @ by_block[columns]
        return product.reshape(coefficients.shape)[rows]
