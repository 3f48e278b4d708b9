"""One solve on one mesh, and its fields as the kernel takes them."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...kernels import region
from ...physics.fields import CURRENT, DENSITY, Field
from ...physics.propulsion import Propulsion
from ...physics.propulsion.base import PlaneMode
from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.progress import progress
from ..solution import Evaluator
from ..units import Units
from .cells import Cells
from .elements import Elements
from .grading import Grading
from .locating import Locator, locator
from .steady import Swimming

DIFFUSING = -1  # a target whose gradient is taken from the first two outputs


class Summand(NamedTuple):
    """`aoup_summand` of the kernel, with a mode in place of the number of its polynomial."""

    target: int
    mode: PlaneMode
    lagged: bool  # of the series cut one order earlier, since it is multiplied by eps
    function: PlaneMode  # of the propulsion, that it multiplies
    weight: float


class PlaneState:
    def __init__(
        self, cells: Cells, grading: Grading, propulsion: Propulsion, eps: float, order: int | None
    ) -> None:
        self.cells, self._propulsion, self._eps, self._order = cells, propulsion, eps, order
        with one_thread():
            self._elements = Elements(cells, grading.degree)
            swimming = Swimming(self._elements, propulsion, grading.levels)
            if order is None:
                self._fields, self.residual = swimming.converged(eps, grading.tolerance / 30)
                self._lagged = self._fields
            else:
                self._fields, self.residual = (
                    [np.zeros((self._elements.rows, len(own))) for own in swimming.modes],
                    0.0,
                )
                for n, term in enumerate(
                    progress(islice(swimming.terms(eps), order + 1), "solving", order + 1)
                ):
                    self._lagged = list(self._fields)
                    self._fields[n % 2] = self._fields[n % 2] + term
        self._elements.release()
        self._columns = {mode: k for own in swimming.modes for k, mode in enumerate(own)}

    @cached_property
    def _locator(self) -> Locator:
        return locator(self.cells)

    def _summands(self, field: Field) -> Iterator[Summand]:
        """Dimensionless. The current is 2 eps eta f - grad f."""
        propulsion, (isotropic,) = self._propulsion, self._propulsion.plane_modes(0)
        moving = field == CURRENT or len(field.parts) > 1
        for mode in self._columns if field.takes_propulsion else [isotropic]:
            if not field.parts[0].vector:
                yield Summand(0, mode, False, mode, 1.0)
                continue
            for axis in range(2):
                for other, weight in propulsion.plane_times_eta(mode, axis).items():
                    pair = (mode, other) if field.takes_propulsion else (other, mode)
                    yield Summand(
                        axis, pair[0], moving, pair[1], weight * (2 * self._eps if moving else 1)
                    )
            if moving or field.over_density:
                yield Summand(DIFFUSING if moving else 2, mode, False, mode, 1.0)
            for axis, turned in enumerate(
                propulsion.plane_turning(mode) if field.takes_propulsion else ()
            ):
                yield from (Summand(2 + axis, mode, False, *own) for own in turned.items())

    def evaluator(self, field: Field, units: Units, origin: complex = 0j) -> Evaluator:
        """`origin` is the mesh's, in the caller's units."""
        propulsion, names = self._propulsion, self._propulsion.arguments(("x", "y"))
        per_argument = 1 / units[propulsion.argument_unit] if field.takes_propulsion else 1.0
        scales = [units[own.unit] * per_argument**2 for own in field.components(("x", "y"), names)]
        rows, summands = dict[tuple[PlaneMode, bool], int](), []
        for target, mode, lagged, function, weight in self._summands(field):
            row = rows.setdefault((mode, lagged and self._order is not None), len(rows))
            scale = scales[max(target, 0)] if target < len(scales) else 1.0
            summands.append((target, row, function.first, function.second, weight * scale))
        columns = [
            (self._lagged if lagged else self._fields)[mode.level % 2][:, self._columns[mode]]
            for mode, lagged in rows
        ]
        with one_thread():
            polynomials = self._elements.polynomials(np.column_stack(columns))
        half, *far = self.cells.beyond.wedge
        return region.ufunc(
            field.name,
            self._locator,
            polynomials,
            summands,
            outputs=len(scales),
            quotient=field.over_density,
            nonnegative=field.nonnegative and self._order is None,
            propulsions=len(names) * field.takes_propulsion,
            per_propulsion=per_argument,
            view={
                "origin": (origin.real, origin.imag),
                "per_length": 1 / units.length,
                "period": self.cells.beyond.period,
                "lowest": self.cells.beyond.lowest,
                "highest": self.cells.beyond.highest,
                "wall": (math.cos(half), math.sin(half)),
                "far": far,
                "size": self.cells.focus[1]
                if self.cells.focus
                else 2 * abs(self.cells.points).max(),
            },
        )

    @cached_property
    def density(self) -> Evaluator:
        """Dimensionless."""
        return self.evaluator(DENSITY, Units())

    @cached_property
    def wall_forces(self) -> dict[tuple[int, int], tuple[complex, float]]:
        """On each wall's sides: the force as x + i y, and its torque about the mesh's origin."""
        nodes, weights = np.polynomial.legendre.leggauss(16)
        slopes = np.polynomial.legendre.legvander(nodes, 14) @ np.polynomial.legendre.legder(
            np.linalg.inv(np.polynomial.legendre.legvander(nodes, 15))
        )
        cell_of, found = self.cells.cell_of(), dict[tuple[int, int], tuple[complex, float]]()
        for edge in (own for own in self.cells.edges if own.wall >= 0):
            first, last = self.cells.points[list(edge[:2])]
            z = self.cells.placed(cell_of[edge[:2]], first + (last - first) * (nodes + 1) / 2)
            pushes = -1j * (slopes @ (z - first)) * weights * self.density(z.real, z.imag)
            force, torque = found.get((edge.wall, edge.side), (0j, 0.0))
            found[edge.wall, edge.side] = (
                force + pushes.sum(),
                torque + (z.conj() * pushes).imag.sum(),
            )
        return found


def distance_between(coarse: PlaneState, fine: PlaneState) -> float:
    """The largest difference of their densities, relative to max(1, |value|)."""
    z: Array = fine.cells.samples()
    first, second = (own.density(z.real, z.imag) for own in (coarse, fine))
    # On a curve, a point of one mesh may lie just outside the other.
    return float(np.nanmax(abs(first - second) / np.maximum(1, abs(second))))
