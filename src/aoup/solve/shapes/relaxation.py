"""Diffusion and relaxation at one rate, inverted on finite elements."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...support.arrays import Array
from .elements import Elements


class Relaxation:
    """Solves (K + rate M) c = source. At the rate 0, c adds nothing to the reference density."""

    def __init__(self, elements: Elements, rate: float) -> None:
        self._elements, self._rate, self._parts, entries = elements, rate, [], []
        for batch in elements.batches:
            outer = batch.shared.shape[1]
            side = batch.stiffness[:, :, :outer] + rate * batch.mass[:, :, :outer]
            stiffness, mass = (
                own.diagonal(0, 1, 2)[:, outer:, None] for own in (batch.stiffness, batch.mass)
            )
            inverse = 1 / (stiffness + rate * mass)
            lifted = side[:, outer:] * inverse
            condensed = side[:, :outer] - side[:, outer:].mT @ lifted
            places = np.broadcast_arrays(batch.shared[:, :, None], batch.shared[:, None, :])
            entries.append([own.ravel() for own in (condensed, *places)])
            self._parts.append((inverse, lifted))
        values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        matrix = sparse.csc_array((values, (rows, columns)))
        if not rate:
            held = elements.bulk[0] if len(elements.bulk) else 0
            matrix[held, held] *= 2
        self._factors = splu(
            matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )

    def __call__(self, source: Array) -> Array:
        elements, outside = self._elements, []
        for batch, (_, lifted) in zip(elements.batches, self._parts, strict=True):
            own, outer = batch.of(source), batch.shared.shape[1]
            outside.append(
                (own[:, :outer] - lifted.mT @ own[:, outer:]).reshape(-1, source.shape[1])
            )
        shared, found = (
            self._factors.solve(elements.gather @ np.concatenate(outside)),
            np.empty(source.shape),
        )
        for batch, (inverse, lifted) in zip(elements.batches, self._parts, strict=True):
            own, outer = batch.of(found), batch.shared.shape[1]
            own[:, :outer] = shared[batch.shared]
            own[:, outer:] = batch.of(source)[:, outer:] * inverse - lifted @ own[:, :outer]
        return found if self._rate else found - elements.one * (elements.mean.T @ found)
