"""The modes of a flat geometry, and the amplitudes that its boundary conditions fix."""

import math
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .basis import GrazingBasis


class Exponentials(NamedTuple):
    """On one side of the boundary, at the depth d, each row is

        constant + even @ (near + far) + odd @ (near - far),

    with near = exp(-rates d), and far = exp(-rates (2 width - d)) from the opposite wall.
    """

    rates: Array
    constant: Array  # [row]
    even: Array  # [row, mode]
    odd: Array
    width: float = math.inf

    def mapped(self, matrix: Array) -> "Exponentials":
        """With rows that are combinations of these."""
        return self._replace(
            constant=matrix @ self.constant, even=matrix @ self.even, odd=matrix @ self.odd
        )

    def waves(self, depth: Array) -> tuple[Array, Array]:
        """near + far and near - far, as [mode, depth]."""
        near = np.exp(np.maximum(-np.outer(self.rates, depth), -600))
        if self.width == math.inf:
            return near, near
        gap = -np.expm1(-2 * np.outer(self.rates, self.width - depth))
        return near * (2 - gap), near * gap

    def __call__(self, depth: Array) -> Array:
        """An array [row, depth]."""
        even, odd = self.waves(depth)
        return np.asarray(self.constant[:, None] + self.even @ even + self.odd @ odd)

    def integral(self) -> float:
        """Of row 0 without its constant, over the whole side. That row has no odd part."""
        return float(self.even[0] @ (-np.expm1(-2 * self.rates * self.width) / self.rates))


class FlatState:
    """Rows are c and then psi. The force-free side comes first in `sides`, and then a ramp.

    Here the free side lies at x > 0, whatever its `width`.
    """

    def __init__(self, basis: GrazingBasis, eps: float, width: float, force: float) -> None:
        self.basis, count = basis, basis.count
        self._swim = 2 * eps * basis.propulsion
        self._matrix = np.zeros((2 * count - 1,) * 2)
        self._matrix[:count, :count] = self._swim
        self._matrix[:count, count:], self._matrix[count:, :count] = -basis.root, -basis.root.T
        # The bulk: uniform, and with the current of free swimming.
        bulk = np.zeros(2 * count - 1)
        bulk[0], bulk[count:] = 1, np.linalg.solve(basis.root[1:], self._swim[1:, 0])
        free = self._free_modes(bulk, width)
        near, far = (own[:, 0] for own in free.waves(np.zeros(1)))
        on_wall = free.even * near + free.odd * far
        if force:
            ramp = self._ramp_modes(force)
            # Departures from the slowest mode keep their digits in a weak ramp.
            slowest = ramp.even[:, 0] / ramp.even[0, 0] if ramp.rates[0] < 0.01 else 0 * bulk
            solved = np.linalg.solve(np.hstack([on_wall, -ramp.even]), slowest - bulk)
            own, beyond = solved[: count - 1], solved[count - 1 :]
            beyond[0] += slowest[0] / ramp.even[0, 0] if slowest[0] else 0
            self.sides = [free, ramp._replace(even=ramp.even * beyond)]
        else:
            own, self.sides = np.linalg.solve(on_wall[count:], -bulk[count:]), [free]
        self.sides[0] = free._replace(even=free.even * own, odd=free.odd * own)
        if width < math.inf:
            mean = 1 + sum(side.integral() for side in self.sides) / width
            self.sides = [
                side._replace(
                    constant=side.constant / mean, even=side.even / mean, odd=side.odd / mean
                )
                for side in self.sides
            ]

    def _free_modes(self, bulk: Array, width: float) -> Exponentials:
        """Mirroring flips every rate, so the modes are the singular vectors of half the matrix."""
        count = self.basis.count
        even = np.r_[np.arange(count) % 2 == 0, np.arange(1, count) % 2 == 1]
        left, rates, right = np.linalg.svd(self._matrix[even][:, ~even], full_matrices=False)
        parts = np.zeros((2, len(bulk), len(rates)))
        parts[0, even], parts[1, ~even] = left, -right.T
        return Exponentials(rates, bulk, parts[0], parts[1], width)

    def _ramp_modes(self, force: float) -> Exponentials:
        """Those that decay into the ramp, the slowest first."""
        count, matrix = self.basis.count, self._matrix.copy()
        matrix[np.diag_indices(count)] += force
        rates, modes = np.linalg.eigh(matrix)
        rates, modes = rates[count - 1 :], modes[:, count - 1 :]
        if rates[0] < 0.02 * rates[1]:
            rates[0], modes[:, 0] = self._slowest(force)
        return Exponentials(rates, np.zeros(len(modes)), modes, np.zeros_like(modes))

    def _slowest(self, force: float) -> tuple[float, Array]:
        """An eigensolver loses a small rate to the rounding of the large ones. This iteration on
        the density's own equation does not."""
        root, swim, drive = self.basis.root[1:], self._swim[1:, 1:], self._swim[1:, 0]
        relaxation, unit, rate = root @ root.T, np.eye(len(drive)), 0.0
        for _ in range(30):
            response = np.linalg.solve(relaxation + rate * (swim + (force - rate) * unit), drive)
            rate, before = force / (1 + drive @ response), rate
            if abs(rate - before) <= 1e-15 * rate:
                break
        return rate, np.r_[1, -rate * response, root.T @ response]
