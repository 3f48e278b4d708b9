"""The steady state on finite elements: c = 1 + eps G c, where G swaps the even and the odd levels.

G c solves (K + rate M) c_m = 2 sum_i B_i (eta_i c)_m for each mode m. The hard wall is the natural
condition of that form.
"""

import math
from collections.abc import Iterator
from itertools import count, groupby

import numpy as np
from scipy.sparse.linalg import LinearOperator, gmres

from ...physics.propulsion import Propulsion
from ...physics.propulsion.base import PlaneMode
from ...support.arrays import Array
from ...support.progress import progress
from .elements import Elements
from .relaxation import Relaxation

_KEPT_VALUES = 4e7  # in the iteration's basis


class Swimming:
    """G. A field of one parity is [row, mode]."""

    def __init__(self, elements: Elements, propulsion: Propulsion, levels: int) -> None:
        self.elements = elements
        self.modes: list[list[PlaneMode]] = [
            [
                mode
                for level in range(parity, levels + 1, 2)
                for mode in propulsion.plane_modes(level)
            ]
            for parity in (0, 1)
        ]
        rates = [[float(propulsion.rate(mode.level)) for mode in own] for own in self.modes]
        relaxations = {
            rate: Relaxation(elements, rate)
            for rate in progress(sorted({*rates[0], *rates[1]}), "factorising")
        }
        self._groups = [
            [
                (relaxations[rate], slice(own.index(rate), own.index(rate) + len(list(equal))))
                for rate, equal in groupby(own)
            ]
            for own in rates
        ]
        self._times_two_eta = [np.zeros((len(self.modes[0]), len(self.modes[1]))) for _ in range(2)]
        odd = {mode: k for k, mode in enumerate(self.modes[1])}
        for axis, matrix in enumerate(self._times_two_eta):
            for k, mode in enumerate(self.modes[0]):
                for other, weight in propulsion.plane_times_eta(mode, axis).items():
                    if other in odd:
                        matrix[k, odd[other]] = 2 * weight

    @property
    def passive(self) -> Array:
        return self.elements.one * np.eye(1, len(self.modes[0]))

    def __call__(self, field: Array, parity: int) -> Array:
        """From a field of that parity to one of the other."""
        x, y = (
            self.elements.drift(field, axis) @ (matrix.T if parity else matrix)
            for axis, matrix in enumerate(self._times_two_eta)
        )
        x += y
        for relaxation, own in self._groups[1 - parity]:
            x[:, own] = relaxation(x[:, own])
        return x

    def terms(self, eps: float) -> Iterator[Array]:
        """Of the series in eps."""
        term = self.passive
        for n in count():
            yield term
            term = eps * self(term, n % 2)

    def converged(self, eps: float, tolerance: float) -> tuple[list[Array], float]:
        """The even and the odd levels, and the relative residual that is left.

        Rounding in very thin cells may stop that above the tolerance.
        """
        passive, steps = self.passive, iter(progress(count(), "solving"))

        def apply(values: Array) -> Array:
            next(steps)
            return values - eps**2 * self(self(values.reshape(passive.shape), 0), 1).ravel()

        kept = int(np.clip(_KEPT_VALUES / passive.size, 8, 100))
        operator = LinearOperator((passive.size,) * 2, apply, dtype=float)
        given = found = passive.ravel()
        residual, before = 1e300, math.inf
        while tolerance < residual < before / 2:
            found, failed = gmres(operator, given, found, rtol=tolerance, restart=kept, maxiter=1)
            left = np.linalg.norm(given - apply(found)) / np.linalg.norm(given) if failed else 0
            before, residual = residual, float(left)
        even = found.reshape(passive.shape)
        return [even, eps * self(even, 0)], residual
