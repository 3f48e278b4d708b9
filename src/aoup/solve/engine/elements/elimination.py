"""A chain of levels, solved level by level.

A level couples only to the two beside it. So from the highest down, each can be expressed as a
response to the one below: a continued fraction of matrices. The cost is linear in the number of
levels, of which a tumbling swimmer needs thousands, and cubic in the nodes, which are few.
"""

import numpy as np

from ....support.arrays import Array
from ....support.progress import progress
from .blocks import ABOVE, BELOW, ITSELF, LevelBlocks, impose_values, inverse
from .weak_form import System


class Elimination:
    """Factorises a `System` whose density has the same integrals as the other modes."""

    def __init__(self, system: System) -> None:
        self._blocks = blocks = LevelBlocks(system)
        self._integrals = system.integrals.assembled(system.mesh)
        self._size = blocks.width * system.mesh.nodes
        self._inverses = np.empty((blocks.levels, self._size, self._size), blocks.dtype)
        for level in progress(range(blocks.levels - 1, -1, -1), "factorising"):
            matrix = self._matrix(level, ITSELF)
            if level + 1 < blocks.levels:
                response = self._inverses[level + 1] @ self._matrix(level + 1, BELOW)
                matrix -= self._matrix(level, ABOVE) @ response
            self._inverses[level] = inverse(matrix)

    def _matrix(self, level: int, step: int) -> Array:
        block = self._blocks.block(level, step, self._integrals)
        matrix = block.reshape(self._size, self._size)
        free = self._blocks.free[level].ravel()
        if step == ITSELF:
            impose_values(matrix, free)
        else:
            matrix[~free] = 0
        return matrix

    def _driving(self, level: int, step: int, unknowns: Array) -> Array:
        """What a neighbour's unknowns add to a level's right side, without forming the matrix."""
        blocks = self._blocks
        neighbour = unknowns[level + step]
        carried = blocks.along[step][level] @ (neighbour @ self._integrals.carry.T)
        turned = blocks.across[step][level] @ (neighbour @ self._integrals.turn.T)
        return np.asarray((carried + turned) * blocks.free[level])

    def _response(self, level: int, right: Array) -> Array:
        """One level's unknowns for this right side, with the levels above responding to them."""
        return np.asarray((self._inverses[level] @ right.ravel()).reshape(right.shape))

    def solve(self, right_side: Array, tolerance: float = 0.0) -> Array:
        """The unknowns [mode, node]. A direct solver has no use for the tolerance."""
        right = self._blocks.by_level(right_side)
        top = len(right) - 1
        unknowns = np.empty_like(right)
        unknowns[top] = self._response(top, right[top])
        for level in range(top - 1, -1, -1):
            driven = right[level] + self._driving(level, ABOVE, unknowns)
            unknowns[level] = self._response(level, driven)
        for level in range(1, top + 1):
            unknowns[level] += self._response(level, self._driving(level, BELOW, unknowns))
        return self._blocks.by_mode(unknowns)
