"""The steady state of strong swimmers on finite elements.

`steady` inverts only diffusion, and iterates on the swimming. That stalls when a run is far longer
than a wall's layer is thick. Here the same weak form,

    A c = (K + rate M) c - 2 eps sum_i B_i (eta_i c) = source,

is solved by GMRES with a preconditioner that inverts the swimming: see `streaming`. A differs from
the operator of `steady` only in what the solve does not resolve. Its modes are those of equally
spaced directions, which changes eta in the highest level, and K includes the `damping`.

The density in a corner may be a million times the bulk's. So each cell's error is measured against
its own density. GMRES keeps its basis in single precision, and is repeated on what it leaves.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...physics.propulsion import Propulsion
from ...support.arrays import Array
from ..krylov import fixed_point
from .cells import Cells
from .damping import damping
from .elements import Batch, Elements, chunks
from .grading import Grading
from .steady import EVEN, ODD, ModeCoefficients
from .streaming import COUPLED, Ordinates, Preconditioner, SwimmerModes, Tie, sweep_counts

_KEPT_VALUES = 1.2e8  # in the basis of GMRES, which restarts when that is full
_BASIS_SIZES = (12, 50)  # the least and the most
_LARGEST_GAIN = 5e4  # of one round of GMRES, in single precision
_MARGIN = 5  # on that gain, which is of the mean error and not the largest
_FILL = 4.7  # One direction's fronts have this many entries, times cells * degree^2 * log2(cells).
_CELL_MATRICES = 16  # of a cell's size squared, beside those of each sweep
_FIELDS_BESIDE_BASIS = 8


def _mode_rates(propulsion: Propulsion, levels: int) -> Array:
    """The rate of each mode of `Ordinates`. They hold the levels, with a square's symmetry."""
    count = 4 * math.ceil((levels + 1) / 2)
    return np.array([float(propulsion.rate((mode + 1) // 2)) for mode in range(count)])


def _basis_size(field_size: int) -> int:
    """How many fields of that size GMRES keeps."""
    return int(np.clip(_KEPT_VALUES / field_size, *_BASIS_SIZES))


def strong_bytes(cells: Cells, grading: Grading, propulsion: Propulsion, more_fields: int) -> float:
    """What a solve reserves at its peak, if it holds `more_fields` of one parity as well."""
    cell_count = len(cells.corners)
    degree = grading.degree
    counts = sweep_counts(_mode_rates(propulsion, grading.levels))
    fronts = _FILL * cell_count * degree**2 * math.log2(cell_count + 1)
    factors = (sum(counts) + COUPLED**2) * (fronts + cell_count * (degree - 1) ** 4)
    rows = cells.unknowns(degree)
    matrices = (_CELL_MATRICES + 1.5 * len(counts)) * rows * (degree + 1) ** 2
    field = rows * counts[-1]
    packed = field * degree**2 // (degree + 1) ** 2  # with each shared function once
    singles = factors + (_basis_size(packed) + 1) * packed
    doubles = matrices + (_FIELDS_BESIDE_BASIS + more_fields / 2) * field
    return 4 * singles + 8 * doubles


class StrongSwimming:
    """The operator A of a swimmer of constant speed, with its factorisations.

    `modes` and `two_eta` are those of a `SwimmingOperator`, and so are the fields of its results.
    """

    def __init__(self, elements: Elements, propulsion: Propulsion, eps: float, levels: int) -> None:
        self.elements = elements
        modes = [mode for level in range(levels + 1) for mode in propulsion.plane_modes(level)]
        self._columns = [
            [column for column, mode in enumerate(modes) if mode.level % 2 == parity]
            for parity in (EVEN, ODD)
        ]
        self.modes = [[modes[column] for column in columns] for columns in self._columns]
        self._swimmer = SwimmerModes(2 * eps, _mode_rates(propulsion, levels))
        eta = Ordinates.of(len(self._swimmer.rates)).eta
        self.two_eta = 2 * eta[:, self._columns[EVEN]][:, :, self._columns[ODD]]
        self._velocity = 2 * eps * eta
        self._stiffness = [_stiffness(elements, batch, eps) for batch in elements.batches]
        self._row_of_function, self._function_of_row = _numbered_functions(elements)
        point = _point_in_the_bulk(elements, self._function_of_row)
        self._tie = Tie(self._row_of_function[point], strength=1 + eps**2)
        self._preconditioner = Preconditioner(elements, self._stiffness, self._swimmer, self._tie)

    def steady_state(self, tolerance: float) -> ModeCoefficients:
        """The state whose reference density is 1."""
        source = self._zeros()
        source[self._tie.row, 0] = self._tie.strength
        field, error = self._solve(source, tolerance)
        field /= self._reference_density(field)
        return self._by_parity(field, error)

    def driven(self, sources: Sequence[Array], tolerance: float) -> ModeCoefficients:
        """The solution for an even and an odd source, of the order of eps. Its mean is 0."""
        source = self._zeros()
        for columns, part in zip(self._columns, sources, strict=True):
            source[:, columns] = part
        source /= self._swimmer.speed  # The tolerance is meant for a solution of about 1.
        field, error = self._solve(source, tolerance)
        field *= self._swimmer.speed
        return self._by_parity(field, error)

    def _zeros(self) -> Array:
        return np.zeros((self.elements.row_count, len(self._swimmer.rates)))

    def _by_parity(self, field: Array, error: float) -> ModeCoefficients:
        fields = [field.take(columns, axis=1) for columns in self._columns]
        return ModeCoefficients(fields, lagged=fields, modes=self.modes, residual=error)

    def _reference_density(self, field: Array) -> float:
        return float(self.elements.mean[:, 0] @ field[:, 0])

    def _times(self, field: Array) -> Array:
        """A times a field. A sink at the tie, which grows with the density, makes A invertible."""
        product = np.empty(field.shape)
        along_x, along_y = self._velocity
        for batch, stiffness in zip(self.elements.batches, self._stiffness, strict=True):
            values = batch.view(field)
            mass = batch.mass
            drift_x, drift_y = batch.drift
            for cells in chunks(len(values), values[0].size):
                c = values[cells]
                relaxing = stiffness[cells] @ c + mass[cells] @ c * self._swimmer.rates
                swimming = drift_x[cells] @ c @ along_x + drift_y[cells] @ c @ along_y
                batch.view(product)[cells] = relaxing - swimming
        product[self._tie.row, 0] += self._tie.strength * self._reference_density(field)
        return product

    def _scales(self, density: Array) -> Array:
        """For each function, the least density at the corners of a cell of its, or else 1."""
        by_row = density[self._function_of_row]
        for batch in self.elements.batches:
            by_cell = batch.view(by_row)
            at_corners = by_cell[:, : batch.outer_count // self.elements.degree]
            by_cell[:] = np.maximum(1, abs(at_corners).min(axis=1, keepdims=True))
        return np.asarray(by_row[self._row_of_function])

    def _solve(self, source: Array, tolerance: float) -> tuple[Array, float]:
        """The solution, and about its largest error relative to the `_scales`.

        The iteration holds each function once. A field's copies would drift apart by rounding.
        """
        solution = np.zeros((len(self._row_of_function), source.shape[1]))
        previous_error = math.inf
        change = self._nearly_solved(source.copy())
        while True:
            scales = self._scales(solution[:, :1] + change[:, :1])
            change = (change / scales).astype(np.float32)
            error = float(abs(change).max())
            if not tolerance < error < previous_error / 2:
                return solution[self._function_of_row], error
            previous_error = error
            solution += scales * self._correction(change, scales, _MARGIN * error / tolerance)
            change = self._nearly_solved(source - self._times(solution[self._function_of_row]))

    def _nearly_solved(self, source: Array) -> Array:
        """The preconditioner's solution, as [function, mode]. It overwrites the source."""
        return np.asarray(self._preconditioner(source)[self._row_of_function])

    def _correction(self, change: Array, scales: Array, gain: float) -> Array:
        """What is missing of a solution, from the preconditioner's guess. Both are scaled."""

        def step(values: Array) -> Array:
            scaled = values.reshape(change.shape)
            product = self._nearly_solved(self._times((scaled * scales)[self._function_of_row]))
            product /= scales
            return (scaled - product.astype(np.float32)).ravel()

        correction, _ = fixed_point(
            step,
            change.ravel(),
            tolerance=1 / min(gain, _LARGEST_GAIN),
            basis_size=_basis_size(change.size),
            most_cycles=1,
        )
        return correction.reshape(change.shape)


def _stiffness(elements: Elements, batch: Batch, eps: float) -> Array:
    """The cells' K, with the damping.

    An open end stops only the diffusion of K, which is weak beside that of the swimming. It would
    hardly resist a slope of the whole bath, so there K is raised to the swimmers' diffusivity.
    """
    stiffness = batch.stiffness
    stiffness[np.isin(batch.shared, elements.bulk).any(axis=1)] *= 1 + eps**2
    return stiffness + damping(batch, elements.degree, 2 * eps)


def _numbered_functions(elements: Elements) -> tuple[Any, Any]:
    """A row of each function of the mesh, and the function of each row. Shared ones come first."""
    shared_count = elements.gather.shape[0]
    labels = shared_count + np.arange(elements.row_count)[:, None]
    for batch in elements.batches:
        batch.view(labels)[:, : batch.outer_count, 0] = batch.shared
    _, row_of_function, function_of_row = np.unique(
        labels[:, 0], return_index=True, return_inverse=True
    )
    return row_of_function, function_of_row


def _point_in_the_bulk(elements: Elements, function_of_row: Any) -> int:
    """The function of a point far from the walls: a bulk point, or the one with most room."""
    if len(elements.bulk):
        return int(elements.bulk[0])
    return int(np.bincount(function_of_row, (elements.mean * elements.one)[:, 0]).argmax())
