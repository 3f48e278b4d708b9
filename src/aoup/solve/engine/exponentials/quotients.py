"""A moment over the density, for where the density vanishes: in a ramp, or far above a floor.

Both are divided by the slow layer's exponential first, so that neither underflows. The quotient
then holds as far as two bases agree on it and the layers do not cancel. Beyond, its table is NaN.
"""

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ...profiles import Tabulated
from ...sampling import SampledSide, smooth_side
from ...tables import Piecewise, tabulate
from .layers import Layers
from .state import LayeredState

_STEPS = 4  # in each octave, at which the quotient is checked
_ROUNDING = 1e-13  # of a layer's amplitude


class Quotient(NamedTuple):
    """A moment over the density on one side, with its errors at some distances.

    The two rows of `moments` are the density and that moment.
    """

    moments: Layers
    scale: float
    octaves: int
    change: Array  # from a smaller basis, at `_STEPS` distances in each octave
    rounding: Array  # at the same distances. Both are relative to the largest quotient.

    @classmethod
    def compared(cls, moments: Layers, coarse: Layers) -> "Quotient":
        """The quotient of these `moments`, with its errors judged by those of a `coarse` basis."""
        # Only the slow layer has the rate 0, and the quotient is constant once it alone is left.
        gap = moments.rates.real[moments.rates != 0].min()
        scale, octaves = moments.scale_and_octaves(gap)
        distances = (2.0 ** (np.arange(_STEPS * octaves + 1) / _STEPS) - 1) / scale
        waves, _ = moments.waves(distances)
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            values = _values(moments, distances)[0]
            change = np.abs(values - _values(coarse, distances)[0])
            cancellation = np.abs(moments.even[0]) @ np.abs(waves) / np.abs(moments(distances)[0])
        # A quotient that has lost its digits says nothing of the size.
        size = np.abs(values[change <= 1e-3 * np.abs(values)]).max(initial=0.0) or 1.0
        return cls(moments, scale, octaves, change / size, _ROUNDING * cancellation)

    @property
    def errors(self) -> Array:
        return np.asarray(self.change + self.rounding)

    def held_steps(self, tolerance: float) -> int:
        """How many of the distances come before the first at which it fails."""
        return int(np.r_[~(self.errors < tolerance), True].argmax())

    def gains_from_a_larger_basis(self, tolerance: float) -> bool:
        """Whether it fails somewhere, and for want of functions rather than from rounding."""
        failure = self.held_steps(tolerance)
        return failure < len(self.change) and self.rounding[failure] < tolerance / 10

    def held_octaves(self, tolerance: float) -> int:
        return (self.held_steps(tolerance) - 1) // _STEPS

    def side(self, tolerance: float) -> SampledSide:
        """A table's side, up to where the quotient holds, and for one octave at least."""
        last_cut = max(self.held_octaves(tolerance), 1)
        noise = max(tolerance / 10, self.errors[: _STEPS * last_cut + 1].max())
        cuts = tuple(range(last_cut + 1))
        sample = partial(_values, self.moments)
        return SampledSide(sample, self.scale, cuts, self.moments.place, noise)

    @property
    def defect(self) -> float:
        """The largest error in the first octave, where the table is never NaN."""
        return float(self.errors[: _STEPS + 1].max())


def thinning_quotients(coarse: LayeredState, fine: LayeredState, of: str) -> list[Quotient]:
    """The quotient on each side in which the density vanishes, in the order in which it falls."""
    fine_sides = _moments(fine, fine.levelled, of)
    coarse_sides = _moments(coarse, coarse.levelled, of)
    return [Quotient.compared(*sides) for sides in zip(fine_sides, coarse_sides, strict=True)]


def beside_a_ramp(state: LayeredState, ramp: Quotient, of: str, tolerance: float) -> Tabulated:
    """The table of the quotient in the fluid and in the ramp."""
    (fluid,) = _moments(state, state.sides[:1], of)
    scale, _ = fluid.scale_and_octaves(fluid.rates.real.min())
    in_ramp = ramp.side(tolerance)
    in_fluid = smooth_side(partial(_values, fluid), scale, fluid.extent)
    table = tabulate([replace(in_fluid, tolerance=in_ramp.tolerance), in_ramp])
    if ramp.held_octaves(tolerance) < ramp.octaves:
        table = table.unknown_beyond_the_last_side()
    return Tabulated(table, defect=ramp.defect)


def under_gravity(quotients: list[Quotient], tolerance: float) -> Tabulated:
    """The table of the quotients of the floor's side, and of the ceiling's if there is one."""
    floor, *ceilings = quotients
    holds = [quotient.held_octaves(tolerance) >= quotient.octaves for quotient in quotients]
    sides = [floor.side(tolerance)]
    for ceiling in ceilings:
        # Its distances run from the ceiling, so no part of it can be kept without the rest.
        unknown = smooth_side(lambda at: np.zeros((1, len(at))), 1.0, 1.0, ceiling.moments.place)
        sides.append(ceiling.side(tolerance) if all(holds) else unknown)
    table = tabulate(sides)
    if not all(holds):
        table = _known_only_on(table, sides[0], with_limit=holds[0])
    return Tabulated(table, defect=floor.defect)


def _known_only_on(table: Piecewise, side: SampledSide, with_limit: bool) -> Piecewise:
    """The same table, with NaN everywhere but on this side, and `with_limit` beyond it."""
    pieces = [(octaves << table.bits) + 1 for octaves in table.octaves]
    index = list(table.places).index(side.place)
    first = sum(pieces[:index])
    limit = first + pieces[index] - 1  # each side's last piece holds its limit
    known = slice(first, limit + 1 if with_limit else limit)
    coefficients = np.full_like(table.coefficients, math.nan)
    coefficients[known] = table.coefficients[known]
    return table._replace(coefficients=coefficients)


def _moments(state: LayeredState, sides: list[Layers], of: str) -> list[Layers]:
    matrix = np.vstack([state.matrix_of("density"), state.matrix_of(of)])
    return [side.mapped(matrix) for side in sides]


def _values(moments: Layers, distances: Array) -> Array:
    density, moment = moments(np.minimum(distances, moments.extent))
    return np.asarray(moment / density)[None]
