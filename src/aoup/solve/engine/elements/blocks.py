"""The system as blocks that join one level to itself, and to the levels below and above it."""

import numpy as np

from ....support.arrays import Array
from .weak_form import Integrals, System

BELOW, ITSELF, ABOVE = -1, 0, 1  # steps from a level to the one that acts on it


class LevelBlocks:
    """Every level is given as many modes as the widest has. The added ones relax, and stay zero.

    Arrays by level run over [level, mode of the level, node].
    """

    def __init__(self, system: System) -> None:
        modes = system.modes
        self._places = modes.level, modes.place_in_level
        relaxation = modes.level_blocks(modes.relaxation, ITSELF)
        self.levels, self.width, _ = relaxation.shape
        self.dtype = modes.dtype
        self.free = self.by_level(system.free, filling=True)

        identity = np.eye(self.width)
        is_added = self.by_level(np.zeros((len(modes), 1)), filling=1)
        self._relaxation = relaxation + is_added * identity
        self._spin = self.by_level(modes.spin[:, None], filling=0) * identity
        self._identity = identity
        eps = system.problem.eps
        self.along = {step: eps * modes.level_blocks(modes.along, step) for step in (BELOW, ABOVE)}
        self.across = {
            step: eps * modes.level_blocks(modes.across, step) for step in (BELOW, ABOVE)
        }

    def by_level(self, by_mode: Array, filling: float = 0) -> Array:
        """From [mode, node] to [level, mode of the level, node]. Added modes get the `filling`."""
        padded = np.full((self.levels, self.width, by_mode.shape[1]), filling, by_mode.dtype)
        padded[self._places] = by_mode
        return padded

    def by_mode(self, by_level: Array) -> Array:
        """The inverse of `by_level`."""
        return np.asarray(by_level[self._places])

    def block(self, level: int, step: int, integrals: Integrals) -> Array:
        """How level + step enters a level's equations, as [..., mode, node, mode, node]."""
        if step == ITSELF:
            block = _product(self._relaxation[level], integrals.mass)
            block += _product(self._identity, integrals.stiffness)
            block += _product(self._spin[level], integrals.spin)
        else:
            block = _product(-self.along[step][level], integrals.carry)
            block -= _product(self.across[step][level], integrals.turn)
        return block.astype(self.dtype, copy=False)


def _product(between_modes: Array, between_nodes: Array) -> Array:
    """Kronecker's product, as [..., mode, node, mode, node]."""
    return np.asarray(between_modes[:, None, :, None] * between_nodes[..., None, :, None, :])


def inverse(matrices: Array) -> Array:
    """The inverse of each matrix in a stack.

    The elements' sizes differ by many decades, and would mislead the pivots. So the rows and the
    columns are balanced first.
    """
    scale = 1 / np.sqrt(np.abs(matrices).max(axis=-1))
    balance = scale[..., :, None] * scale[..., None, :]
    return np.asarray(np.linalg.inv(matrices * balance) * balance)


def impose_values(matrix: Array, free: Array) -> None:
    """Make each equation that is not `free` say that its unknown equals the right side."""
    fixed = np.flatnonzero(~free)
    matrix[fixed] = 0
    matrix[fixed, fixed] = 1
