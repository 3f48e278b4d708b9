"""One solve on one mesh, with its compiled fields and its forces on the walls.

Each component of a field is a sum of terms: a weight, times one mode's coefficient at the position,
times a function of the propulsion. `PlaneState.stored` lists those terms for the kernel,
with the coefficients' polynomials.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from ...kernels import region
from ...physics.fields import CURRENT, DENSITY, Field
from ...physics.propulsion import PlaneMode, Propulsion
from ...support.arrays import Array
from ...support.blas import one_thread
from ...support.memory import room_for
from ..solution import Evaluator
from ..units import Units
from .assembly import assemble
from .cells import Cells
from .elements import Elements
from .footprint import SOLVING, solve_bytes
from .grading import Grading
from .locating import Locator, kernel_view, locator
from .steady import ModeCoefficients, SwimmingOperator, converge, sum_series
from .strong import StrongSwimming
from .strong_grading import StrongGrading

# A summand's target is the number of an output, of which x and y come first; or one of these.
DIFFUSING = -1  # The gradient of this sum is subtracted from the first two outputs.
_DIVISOR = 2  # The two outputs are divided by this sum.
_FIRST_TURNING = 2  # A phase current's components along the propulsion start at this output.

_POINTS_ON_AN_EDGE = 16  # of Gauss's rule, for the forces


class Summand(NamedTuple):
    """`aoup_summand` of the kernel, with a mode in place of the number of its polynomial."""

    target: int
    mode: PlaneMode  # whose coefficient it takes
    function: PlaneMode  # of the propulsion, which multiplies that coefficient
    weight: float = 1.0
    lagged: bool = False  # It has a factor eps, so it takes a series cut one order earlier.


class WallLoad(NamedTuple):
    """What the particles exert on one side of a wall."""

    force: complex  # x + i y
    torque: float


class MeshedField(NamedTuple):
    """The arguments of the region kernel for one field, in the caller's units."""

    name: str
    locator: Locator
    polynomials: Array  # [cell, row, power of xi, power of eta]
    summands: list[tuple[int, int, int, int, float]]  # each an `aoup_summand`
    view: dict[str, Any]
    outputs: int
    quotient: bool
    nonnegative: bool
    propulsions: int
    per_propulsion: float
    is_gradient: bool = False

    def ufunc(self) -> np.ufunc:
        return region.ufunc(**self._asdict())


@dataclass(frozen=True, eq=False)
class PlaneState:
    """The result of `solve_on_mesh`."""

    cells: Cells
    elements: Elements
    coefficients: ModeCoefficients
    propulsion: Propulsion
    eps: float
    order: int | None

    @cached_property
    def _locator(self) -> Locator:
        return locator(self.cells)

    @property
    def coefficient_count(self) -> int:
        """How many numbers the distribution's polynomials hold."""
        modes = sum(map(len, self.coefficients.modes))
        return len(self.cells.corners) * modes * (self.elements.degree + 1) ** 2

    def _summands(self, field: Field) -> Iterator[Summand]:
        """The terms of a dimensionless field.

        With f the distribution, a polarization is made of eta f, and a current of
        2 eps eta f - grad f. A field of position alone is their part in the isotropic mode.
        """
        even_modes, odd_modes = self.coefficients.modes
        modes = even_modes + odd_modes if field.takes_propulsion else self.propulsion.plane_modes(0)
        is_current = field == CURRENT or len(field.parts) > 1
        for mode in modes:
            if not field.parts[0].vector:
                yield Summand(0, mode, mode)
                continue
            yield from self._times_eta(mode, field, is_current)
            if is_current:
                yield Summand(DIFFUSING, mode, mode)
            elif field.over_density:
                yield Summand(_DIVISOR, mode, mode)
            if field.takes_propulsion:
                for axis, turning in enumerate(self.propulsion.plane_turning(mode)):
                    for function, weight in turning.items():
                        yield Summand(_FIRST_TURNING + axis, mode, function, weight)

    def _times_eta(self, mode: PlaneMode, field: Field, is_current: bool) -> Iterator[Summand]:
        """One mode's terms of eta f, or for a current of 2 eps eta f."""
        factor = 2 * self.eps if is_current else 1
        for axis in range(2):
            for neighbour, weight in self.propulsion.plane_times_eta(mode, axis).items():
                if field.takes_propulsion:  # what this mode of f gives to its neighbour
                    yield Summand(axis, mode, neighbour, weight * factor, lagged=is_current)
                else:  # what the isotropic mode receives from its neighbour in f
                    yield Summand(axis, neighbour, mode, weight * factor, lagged=is_current)

    def evaluator(self, field: Field, units: Units, origin: complex = 0j) -> Evaluator:
        """A field as a ufunc, in the caller's units. `origin` is the mesh's, in those units."""
        return self.stored(field, units, origin).ufunc()

    def stored(self, field: Field, units: Units, origin: complex) -> MeshedField:
        """What the kernel needs for that ufunc."""
        arguments = self.propulsion.arguments(("x", "y"))
        per_argument = 1 / units[self.propulsion.argument_unit] if field.takes_propulsion else 1.0
        components = field.components(("x", "y"), arguments)
        scales = [units[component.unit] * per_argument**2 for component in components]
        scale_of = dict(enumerate(scales))
        scale_of[DIFFUSING] = scales[0]

        # The kernel gets one row of polynomials for each coefficient that is used.
        rows: dict[tuple[PlaneMode, bool], int] = {}
        summands = []
        for summand in self._summands(field):
            is_lagged = summand.lagged and self.order is not None
            row = rows.setdefault((summand.mode, is_lagged), len(rows))
            weight = summand.weight * scale_of.get(summand.target, 1.0)  # A divisor has no unit.
            function = summand.function
            summands.append((summand.target, row, function.first, function.second, weight))
        columns = [self.coefficients.of_mode(mode, is_lagged) for mode, is_lagged in rows]
        size = 8 * len(self.cells.corners) * len(rows) * (self.elements.degree + 1) ** 2
        # The columns are stacked, turned into polynomials, and then copied by the kernel.
        with room_for(f"the {field.name} on this mesh", 2.5 * size), one_thread():
            polynomials = self.elements.polynomials(np.column_stack(columns))
        return MeshedField(
            field.name,
            self._locator,
            polynomials,
            summands,
            outputs=len(scales),
            quotient=field.over_density,
            nonnegative=field.nonnegative and self.order is None,
            propulsions=len(arguments) if field.takes_propulsion else 0,
            per_propulsion=per_argument,
            view=kernel_view(self.cells, origin, units.length),
        )

    @cached_property
    def _density(self) -> Evaluator:
        return self.evaluator(DENSITY, Units())

    def density_at(self, z: Any) -> Array:
        """The dimensionless density at the points x + i y of the mesh."""
        return np.asarray(self._density(z.real, z.imag))

    @cached_property
    def wall_loads(self) -> dict[tuple[int, int], WallLoad]:
        """The dimensionless load on each (wall, side), with torques about the mesh's origin.

        The pressure on a hard wall is the density there, so the force is its integral times the
        normal out of the fluid.
        """
        nodes, weights = legendre.leggauss(_POINTS_ON_AN_EDGE)
        degree = _POINTS_ON_AN_EDGE - 1
        to_series = np.linalg.inv(legendre.legvander(nodes, degree))
        differentiate = legendre.legvander(nodes, degree - 1) @ legendre.legder(to_series)
        cell_by_side = self.cells.cell_by_side()
        loads: dict[tuple[int, int], WallLoad] = {}
        for edge in self.cells.wall_edges:
            first, last = self.cells.points[list(edge.ends)]
            z = self.cells.placed(cell_by_side[edge.ends], first + (last - first) * (nodes + 1) / 2)
            tangents = differentiate @ (z - first)
            pushes = -1j * tangents * weights * self.density_at(z)
            arms = z - self.cells.wall_shifts.get(edge.wall, 0)
            so_far = loads.get((edge.wall, edge.side), WallLoad(0j, 0.0))
            loads[edge.wall, edge.side] = WallLoad(
                force=so_far.force + pushes.sum(),
                torque=so_far.torque + (arms.conj() * pushes).imag.sum(),
            )
        return loads


def solve_on_mesh(
    cells: Cells, grading: Grading, propulsion: Propulsion, eps: float, order: int | None
) -> PlaneState:
    """The steady state on one mesh, or with an `order` its series in eps."""
    size = solve_bytes(cells, grading, propulsion, eps, order)
    with room_for(SOLVING, size), one_thread():
        elements = assemble(cells, grading.degree)
        if isinstance(grading, StrongGrading):
            strong = StrongSwimming(elements, propulsion, eps, grading.levels)
            coefficients = strong.steady_state(grading.tolerance)
        elif order is None:
            swimming = SwimmingOperator(elements, propulsion, grading.levels)
            coefficients = converge(swimming, eps, grading.tolerance / 10)
        else:
            swimming = SwimmingOperator(elements, propulsion, grading.levels)
            coefficients = sum_series(swimming, eps, order)
    return PlaneState(cells, elements.without_matrices(), coefficients, propulsion, eps, order)


def distance_between(coarse: PlaneState, fine: PlaneState) -> float:
    """The largest difference of their densities, relative to max(1, |value|)."""
    z = fine.cells.samples()
    coarse_density = coarse.density_at(z)
    fine_density = fine.density_at(z)
    # On a curve, a point of one mesh may lie just outside the other.
    return float(np.nanmax(abs(coarse_density - fine_density) / np.maximum(1, abs(fine_density))))
