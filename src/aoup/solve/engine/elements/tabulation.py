"""From values on a mesh to a table, which has one side for each of the mesh's zones."""

import math
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ...sampling import SampledSide, constant_side, continued_to_infinity
from ...tables import IN_THE_RAMP, Period, Piecewise, Place, RoughProfileError, tabulate
from ..accuracy import FAINT
from ..problem import End
from ..terrain import Terrain
from .convergence import Plan
from .mesh import Mesh
from .zones import Zone

_LARGEST_TABLE = 1 << 23  # pieces times rows: half a gigabyte
_MOST_BITS = 14  # that number the pieces of an octave, in a potential


def sides_of(mesh: Mesh, values: Array) -> list[SampledSide]:
    """The sides of a table of values [row, point].

    Deep in a ramp the values are taken to vanish.
    """
    series = mesh.series(values)

    def side(zone: Zone) -> SampledSide:
        def sample(distances: Array) -> Array:
            return mesh.interpolate(series, *mesh.zones.locate_in(zone, distances))

        cuts = zone.cuts if zone.tail_radius is None else continued_to_infinity(zone.cuts)
        return SampledSide(sample, zone.scale, cuts, zone.place, vanishes=zone.place == IN_THE_RAMP)

    return [side(zone) for zone in mesh.zones.parts]


def table_of(plan: Plan, sides: list[SampledSide], values: Array) -> tuple[Piecewise, float]:
    """A table of these sides, and its relative error if it is less accurate than the solve."""
    target = plan.gauge.target
    largest = float(np.abs(values).sum(axis=0).max())
    has_short_elements = any(cut % 1 for side in sides for cut in side.cuts)
    if plan.problem.potential is not None or has_short_elements:
        return _locally_accurate_table(plan, sides, len(values), largest)
    # A single profile is cheap to tabulate well; a thousand rows are not.
    tolerance = 0.0 if len(values) == 1 else target.tolerance / 30
    if target.pointwise:  # a side's tolerance is relative to its largest value
        tolerance /= max(1, largest)
    return tabulate([replace(side, tolerance=max(tolerance, 1e-13)) for side in sides]), 0.0


def _locally_accurate_table(
    plan: Plan, sides: list[SampledSide], rows: int, largest: float
) -> tuple[Piecewise, float]:
    """As `table_of`, for values that span many decades. Errors are relative to the local size."""
    # The mean propulsion is a quotient of two single rows, where both may be faint.
    least_size = (min(largest, 1) or 1.0) * (FAINT if rows == 1 else 1)
    sides = [replace(side, least_size=least_size) for side in sides]
    potential = plan.problem.potential
    if isinstance(potential, Terrain):
        sides = _vanishing_where_emptied(sides, potential, rows)
    elif potential and potential.start:
        empty = Place(anchor=potential.start, direction=-1, below=potential.start)
        sides.append(constant_side(np.zeros(rows), empty))
    # A table cannot follow a kink or noise much more closely than the solve did.
    error = max(plan.gauge.target.tolerance, plan.missed_energy)
    table, defect = _as_close_as_it_gets(sides, rows, error)
    if plan.problem.near is End.PERIODIC:
        table = table._replace(period=Period(plan.zones.parts[0].anchor, plan.problem.length))
    return table, defect


def _vanishing_where_emptied(
    sides: list[SampledSide], terrain: Terrain, rows: int
) -> list[SampledSide]:
    """The sides, made to give zero beyond the ends at which the fluid has run out.

    A side that runs outwards can vanish by itself. One that runs inwards needs an empty side next
    to it.
    """
    sides = [replace(side, vanishes=False) for side in sides]
    low, high = terrain.scan[[0, -1]]
    empty_places = {0: Place(low, -1, below=low), -1: Place(high, 1, below=math.inf)}
    # The kernel wants a lone side's anchor at 0.
    is_lone_and_shifted = len(sides) == 1 and sides[0].place.anchor != 0
    empty_sides = []
    for (end, empty), is_emptied in zip(empty_places.items(), terrain.emptied, strict=True):
        if is_emptied and sides[end].place.direction == empty.direction and not is_lone_and_shifted:
            sides[end] = replace(sides[end], vanishes=True)
        elif is_emptied:
            empty_sides.append(constant_side(np.zeros(rows), empty))
    return sides + empty_sides


def _as_close_as_it_gets(
    sides: list[SampledSide], rows: int, error: float
) -> tuple[Piecewise, float]:
    """A table well within `error` and the defect 0, or else a looser table and its tolerance.

    A strong force amplifies the solve's rounding, which polynomials cannot follow.
    """
    octaves = sum(side.cuts[-1] for side in sides)
    most_bits = min(int(math.log2(_LARGEST_TABLE / (octaves * rows))), _MOST_BITS)
    first_tolerance = tolerance = error / 20
    while tolerance == first_tolerance or tolerance <= 1e-2:
        try:
            table = tabulate([replace(side, tolerance=tolerance) for side in sides], most_bits)
        except RoughProfileError:
            tolerance *= 10
        else:
            return table, 0.0 if tolerance == first_tolerance else tolerance
    raise ValueError("the potential varies too fast to resolve: widen its narrowest feature")
