"""An approximate inverse of a strong swimmer's steady operator, by discrete ordinates.

On N equally spaced directions e, the steady equation is

    (K + sigma M - 2 eps B.e) c_e = ((sigma - Gamma) M c)_e,

where Gamma turns the swimmer and sigma is any rate. The left side is streaming. It couples no
directions, so one factorisation for each inverts it, however strong the swimmer. Solving it with
an earlier c on the right is a sweep, which damps the error of the modes whose rate is near sigma.

So the modes are corrected from the slowest up, each group on just enough directions. The density
and the polarization come first, by a coupled solve: they carry the diffusion over many runs. For
tumbles, whose rates are all equal, one sweep follows, and this is the synthetic acceleration of
neutron transport (Adams and Larsen 2002). For Brownian turning it is a multigrid in the angle
(Morel and Manteuffel 1991).
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.progress import progress
from .elements import Elements
from .inverses import FrontPattern, Inverses

COUPLED = 3  # the modes 1, cos a and sin a
_FEWEST = 6  # directions of a sweep
_RATE_STEP = 4.0  # the factor between the fastest rates of one sweep and the next
_SWEEP_RATE = 0.35  # sigma, as a share of the fastest rate


class SwimmerModes(NamedTuple):
    """What the sweeps need to know of a particle of constant speed."""

    speed: float
    rates: Array  # at which the modes of `Ordinates` relax


class Tie(NamedTuple):
    """A sink of density at one point. Without it, the steady state's size would be open."""

    row: int
    strength: float


class Ordinates(NamedTuple):
    """Equally spaced directions, and as many modes: 1, cos a, sin a, ..., and a last sine alone."""

    directions: Array  # [axis, direction]
    harmonics: Array  # [mode, direction]: an orthogonal matrix

    @classmethod
    def of(cls, count: int) -> "Ordinates":
        """An even number of directions. A multiple of four has the symmetry of a square."""
        angles = 2 * math.pi * (np.arange(count) + 0.5) / count
        phases = np.outer(np.arange(1, count // 2), angles)
        harmonics = np.ones((count, count))
        harmonics[1:-1:2] = math.sqrt(2) * np.cos(phases)
        harmonics[2:-1:2] = math.sqrt(2) * np.sin(phases)
        harmonics[-1, 1::2] = -1
        return cls(np.array([np.cos(angles), np.sin(angles)]), harmonics / math.sqrt(count))

    @property
    def eta(self) -> Array:
        """Multiplication by eta_x and by eta_y, as [axis, mode, mode]."""
        return np.asarray(self.harmonics * self.directions[:, None] @ self.harmonics.T)


class _Sweep:
    """Streaming along each of `count` directions, with the loss rate `rate`."""

    def __init__(
        self,
        layout: FrontPattern,
        stiffness: Sequence[Array],
        speed: float,
        count: int,
        rate: float,
    ) -> None:
        self.count = count
        self.rate = rate
        directions, self._harmonics = Ordinates.of(count)
        terms = [
            np.stack([diffusing + rate * batch.mass, *batch.drift], axis=1)
            for batch, diffusing in zip(layout.elements.batches, stiffness, strict=True)
        ]
        self._inverses = Inverses(layout, terms, np.vstack([np.ones(count), -speed * directions]))

    def solve_in_place(self, source: Array) -> None:
        """Replaces a source by the solution. Both are [row, mode]."""
        by_direction = source @ self._harmonics
        self._inverses.solve_in_place(by_direction)
        np.matmul(by_direction, self._harmonics.T, out=source)


def sweep_counts(rates: Array) -> list[int]:
    """How many directions each sweep has, from the fewest up. The last has one for each rate."""
    counts = [len(rates)]
    for count in reversed(range(_FEWEST, len(rates), 2)):
        if _RATE_STEP * rates[:count].max() <= rates[: counts[0]].max():
            counts.insert(0, count)
    return counts


def _coupled_inverse(
    elements: Elements, stiffness: Sequence[Array], swimmer: SwimmerModes, tie: Tie
) -> Inverses:
    """The inverse of the operator on the density and the polarization alone."""
    terms = []
    for batch, diffusing in zip(elements.batches, stiffness, strict=True):
        cell_count, size, _ = diffusing.shape
        term = np.zeros((cell_count, size, COUPLED, size, COUPLED))
        term[:, :, 0, :, 0] = diffusing
        for mode, drift in enumerate(batch.drift, start=1):
            term[:, :, mode, :, mode] = diffusing + swimmer.rates[mode] * batch.mass
            term[:, :, mode, :, 0] = term[:, :, 0, :, mode] = -swimmer.speed / math.sqrt(2) * drift
        if batch.rows.start <= tie.row < batch.rows.stop:
            cell, function = divmod(tie.row - batch.rows.start, size)
            term[cell, function, 0, function, 0] += tie.strength
        terms.append(term.reshape(cell_count, 1, size * COUPLED, size * COUPLED))
    return Inverses(FrontPattern(elements, COUPLED), terms, weights=np.ones((1, 1)))


class Preconditioner:
    """The coupled solve and the sweeps. `stiffness` has the cells' K, for each batch."""

    def __init__(
        self, elements: Elements, stiffness: Sequence[Array], swimmer: SwimmerModes, tie: Tie
    ) -> None:
        self._elements = elements
        self._rates = rates = swimmer.rates
        self._coupled = _coupled_inverse(elements, stiffness, swimmer, tie)
        layout = FrontPattern(elements, width=1)
        self._sweeps = []
        corrected = COUPLED
        for count in progress(sweep_counts(rates), "factorising"):
            rate = max(_SWEEP_RATE * rates[:count].max(), rates[corrected:count].min())
            self._sweeps.append(_Sweep(layout, stiffness, swimmer.speed, count, rate))
            corrected = count

    def __call__(self, source: Array) -> Array:
        """Turns a source into nearly its solution, in the same array. Both are [row, mode]."""
        solution = source[:, :COUPLED].copy()
        self._coupled.solve_in_place(solution)
        for sweep in self._sweeps:
            known = solution.shape[1]
            turning = self._elements.mass(solution * (sweep.rate - self._rates[:known]))
            solution = source if sweep is self._sweeps[-1] else source[:, : sweep.count].copy()
            solution[:, :known] += turning
            sweep.solve_in_place(solution)
        return solution
