"""The inverses of a family of unsymmetric operators on finite elements, to single precision.

Each operator is a weighted sum of the same few terms, such as diffusion and the drifts along x and
y. A cell's interior functions are eliminated first, and `dissection` takes the shared ones. Of a
cell's factors only the interior's inverse is kept: the other blocks follow from the terms.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...support.arrays import Array
from .dissection import DissectedFactors, Merger, dissect
from .elements import Elements, chunks

_AT_ONCE = 16  # operators, whose elimination in double precision needs much memory


class FrontPattern:
    """The order of elimination on a mesh, where each function carries `width` unknowns."""

    def __init__(self, elements: Elements, width: int) -> None:
        self.elements = elements
        self.width = width
        self.unknowns: list[Any] = []  # for each batch: [cell, outer unknown]
        for batch in elements.batches:
            by_function = width * batch.shared[:, :, None] + np.arange(width)
            self.unknowns.append(by_function.reshape(len(batch.cells), -1))
        self.mergers: list[Merger] = dissect([cell for batch in self.unknowns for cell in batch])


class _Interiors:
    """The elimination of the interior unknowns in one batch of cells."""

    def __init__(self, terms: Array, weights: Array, outer: int) -> None:
        cell_count, _, size, _ = terms.shape
        self._outer = outer
        self._weights = weights
        self._to_outer = terms[:, :, :outer, outer:].copy()
        self._to_interior = terms[:, :, outer:, :outer].copy()
        shape = (cell_count, weights.shape[1], size - outer, size - outer)
        self._inverses = np.empty(shape, np.float32)

    def factorise(self, chosen: slice, terms: Array, weights: Array) -> Array:
        """What is left of those operators, as [cell, operator, outer equation, outer unknown]."""
        cell_count, term_count, size, _ = terms.shape
        outer = self._outer
        count = weights.shape[1]
        condensed = np.empty((cell_count, count, outer, outer))
        for cells in chunks(cell_count, count * size * size):
            flat = weights.T @ terms[cells].reshape(-1, term_count, size * size)
            matrices = flat.reshape(-1, count, size, size)
            inverses = np.linalg.inv(matrices[..., outer:, outer:])
            eliminated = matrices[..., :outer, outer:] @ inverses @ matrices[..., outer:, :outer]
            condensed[cells] = matrices[..., :outer, :outer] - eliminated
            self._inverses[cells, chosen] = inverses
        return condensed

    def _coupled(self, blocks: Array, values: Array) -> Array:
        """Each operator's sum of the terms' blocks, times its column of the values."""
        return np.asarray(np.einsum("ctim,tm->cim", blocks @ values[:, None], self._weights))

    def _solved(self, cells: slice, source: Array) -> Array:
        """The interior of those cells, if their outer unknowns were 0."""
        columns = source.mT.astype(np.float32, order="C")[..., None]
        return np.asarray((self._inverses[cells] @ columns)[..., 0].mT.astype(float, order="C"))

    def outer_source(self, source: Array) -> Array:
        """The source of the outer unknowns alone. All arrays are [cell, unknown, operator]."""
        condensed = source[:, : self._outer].copy()
        for cells in chunks(len(source), source[0].size):
            interior = self._solved(cells, source[cells, self._outer :])
            condensed[cells] -= self._coupled(self._to_outer[cells], interior)
        return condensed

    def complete(self, source: Array, outer_values: Array) -> None:
        """Replaces the source by the solution that has those outer values."""
        source[:, : self._outer] = outer_values
        for cells in chunks(len(source), source[0].size):
            from_outer = self._coupled(self._to_interior[cells], outer_values[cells])
            interior = source[cells, self._outer :]
            interior[:] = self._solved(cells, interior - from_outer)


class Inverses:
    """Operator m is the sum over t of weights[t, m] times term t.

    For each batch, `terms` has the array [cell, term, equation, unknown].
    """

    def __init__(self, layout: FrontPattern, terms: Sequence[Array], weights: Array) -> None:
        self._layout = layout
        self._count = weights.shape[1]
        self._interiors = [
            _Interiors(batch_terms, weights, unknowns.shape[1])
            for batch_terms, unknowns in zip(terms, layout.unknowns, strict=True)
        ]
        self._factors = DissectedFactors(layout.mergers, self._count)
        for start in range(0, self._count, _AT_ONCE):
            chosen = slice(start, start + _AT_ONCE)
            blocks: list[Array] = []  # for each cell
            for interiors, batch_terms in zip(self._interiors, terms, strict=True):
                blocks.extend(interiors.factorise(chosen, batch_terms, weights[:, chosen]))
            self._factors.factorise(chosen, blocks)

    def solve_in_place(self, field: Array) -> None:
        """Replaces a source by the solution. Its columns are [unknown of a function, operator]."""
        elements = self._layout.elements
        by_cell = [
            batch.view(field).reshape(len(batch.cells), -1, self._count)
            for batch in elements.batches
        ]
        outer_sources = [
            interiors.outer_source(source).reshape(-1, field.shape[1])
            for interiors, source in zip(self._interiors, by_cell, strict=True)
        ]
        gathered = elements.gather @ np.concatenate(outer_sources)
        del outer_sources
        shared = gathered.reshape(-1, self._count).T.copy()
        self._factors.solve_in_place(shared)
        for interiors, source, unknowns in zip(
            self._interiors, by_cell, self._layout.unknowns, strict=True
        ):
            interiors.complete(source, shared.T[unknowns])
