"""The amplitudes of the layers, which the ends of the interval fix.

A layer is a vector of the modes c and of their currents psi, times an exponential in the depth. Of
the 2n - 1 layers that `spectrum` finds, n - 1 decay, and then comes the slow one: the bulk, or
under a force the barometric profile. The amplitudes follow from one linear system: psi is zero on
a wall, c and psi are continuous at the foot of a ramp, and the density is 1 in the bulk or on the
floor. The density is normalised last.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....physics.quantities import Row
from ....support.arrays import Array
from ...tables import IN_THE_RAMP, Place
from ..problem import End, Problem
from . import spectrum
from .basis import FlatBasis
from .layers import Layers

_WEAK_RAMP = 0.01  # the slow layer's rate, below which it is nearly the bulk
_ENTRIES_AT_ONCE = 4_000_000  # of a matrix of rows


class LayeredState(NamedTuple):
    """The steady state in one basis, as a sum of layers on each side of a table.

    The rows of each side are c and then psi. The side that starts on the near end is first.

    `levelled` has the sides in which the density vanishes, in the order in which it falls. Each is
    divided by the slow layer's exponential, so only the quotients of its rows mean anything.
    """

    basis: FlatBasis
    sides: list[Layers]
    levelled: list[Layers]

    def rows_at(self, name: str, distances: list[Array]) -> tuple[list[Row], Array]:
        """A quantity's rows, and their values at these distances on each side."""
        sides = zip(self.sides, distances, strict=True)
        unknowns = np.hstack([side.complex_rows(at) for side, at in sides])
        if np.isrealobj(self.basis.sink):
            unknowns = unknowns.real
        c, psi = np.split(unknowns, [len(self.basis)])
        rows, values = self.basis.rows(name, c, self.basis.current @ psi)
        return rows, values.real

    def matrix_of(self, name: str, kept: Array | slice = slice(None)) -> Array:
        """The matrix that gives these rows of a quantity from c and psi."""
        basis = self.basis
        c = np.eye(len(basis), 2 * len(basis) - 1)
        flow = np.hstack([np.zeros((len(basis),) * 2), basis.current])
        rows, _ = basis.rows(name, c[:, :1], flow[:, :1])
        width = max(1, _ENTRIES_AT_ONCE // len(rows))
        parts = [slice(first, first + width) for first in range(0, c.shape[1], width)]
        return np.hstack([basis.rows(name, c[:, part], flow[:, part])[1][kept] for part in parts])


def solve_in_basis(problem: Problem, basis: FlatBasis) -> LayeredState:
    """The steady state in this basis, with its vectors along r."""
    if problem.near is End.RAMP:
        sides = _beside_a_ramp(problem, basis)
        levelled = [replace(sides[1], rates=sides[1].rates - sides[1].rates[0])]
    elif problem.has_bulk:
        sides, levelled = _at_a_wall(problem, basis), []
    elif problem.far is End.OPEN:
        sides, levelled = _above_a_floor(problem, basis)
    else:
        sides, levelled = _between_walls(problem, basis)

    # So far the propulsion and the currents point towards greater depth.
    divisors = np.where(spectrum.even_unknowns(basis), 1.0, problem.direction)
    if problem.total_mass is not None:
        in_bulk = problem.length if problem.has_bulk else 0.0
        divisors *= (in_bulk + sum(side.integral() for side in sides)) / problem.total_mass
    return LayeredState(
        basis,
        sides=[side.divided(divisors) for side in sides],
        levelled=[side.divided(divisors) for side in levelled],
    )


def _force_free_layers(problem: Problem, basis: FlatBasis) -> Layers:
    """The bulk, and the layers that decay into it, with amplitudes that are yet to be fixed."""
    rates, even, odd = spectrum.without_force(basis)
    mirrored = problem.far is End.CENTRE
    return Layers(rates, spectrum.bulk(basis), even, odd, problem.length, mirrored)


def _at_a_wall(problem: Problem, basis: FlatBasis) -> list[Layers]:
    """The bulk, and the layers that cancel its current at the wall."""
    fluid = _force_free_layers(problem, basis)
    psi = slice(len(basis), None)
    amplitudes = np.linalg.solve(fluid.each_layer_at(0)[psi], -fluid.constant[psi])
    return [fluid.with_amplitudes(amplitudes)]


def _beside_a_ramp(problem: Problem, basis: FlatBasis) -> list[Layers]:
    """The layers in the fluid and in the ramp, matched at its foot.

    In the ramp the distance runs against the depth, and the slow layer comes first.
    """
    fluid = _force_free_layers(problem, basis)
    rates, vectors = spectrum.with_force(basis, problem.ramp_force)
    slow = len(basis) - 1
    ramp = replace(Layers.unmirrored(-rates[slow:], vectors[:, slow:]), place=IN_THE_RAMP)

    # In a weak ramp, only the departure from its slow layer is solved for. That keeps its digits.
    expected = np.zeros(len(basis), vectors.dtype)
    if ramp.rates[0].real < _WEAK_RAMP:
        expected[0] = 1 / vectors[0, slow]
    mismatch = vectors[:, slow:] @ expected - fluid.constant
    at_the_foot = np.hstack([fluid.each_layer_at(0), -vectors[:, slow:]])
    in_fluid, in_ramp = np.split(np.linalg.solve(at_the_foot, mismatch), [len(fluid.rates)])
    return [fluid.with_amplitudes(in_fluid), ramp.with_amplitudes(in_ramp + expected)]


def _above_a_floor(problem: Problem, basis: FlatBasis) -> tuple[list[Layers], list[Layers]]:
    """The sides, and the levelled sides, if a force holds the fluid to one wall.

    The slow layer then decays like the others.
    """
    rates, vectors = spectrum.under_gravity(basis, problem.force)
    count = len(basis)
    decaying = Layers.unmirrored(rates[:count], vectors[:, :count])
    decaying = _without_current(decaying, count, walls=[0.0])
    return [decaying], [replace(decaying, rates=decaying.rates - rates[count - 1])]


def _between_walls(problem: Problem, basis: FlatBasis) -> tuple[list[Layers], list[Layers]]:
    """The sides, and the levelled sides, of a slit with a force.

    The amplitudes are found over the slow layer's exponential. So the ceiling's layers keep their
    digits, however few particles reach it.
    """
    length = problem.length
    count = len(basis)
    rates, vectors = spectrum.under_gravity(basis, problem.force)
    slow = count - 1
    floor, ceiling = (length, 0.0) if problem.force > 0 else (0.0, length)
    origins = np.r_[np.zeros(slow), floor, np.full(slow, length)]
    levelled = replace(Layers.unmirrored(rates - rates[slow], vectors), origins=origins)
    levelled = _without_current(levelled, count, walls=[floor, ceiling])
    whole = replace(levelled, rates=rates).with_amplitudes(np.exp(rates[slow] * (floor - origins)))
    levelled_halves = _halves(levelled, length)
    if problem.force > 0:  # The far wall is the floor.
        levelled_halves.reverse()
    return _halves(whole, length), levelled_halves


def _halves(whole: Layers, length: float) -> list[Layers]:
    """A slit's two halves as sides of their own, since each wall has its thin layers."""
    half = replace(whole, extent=length / 2)
    near = replace(half, place=Place(anchor=0.0, direction=1, below=length / 2))
    far_place = Place(anchor=length, direction=-1, below=math.inf)
    return [near, replace(half, rates=-half.rates, origins=length - half.origins, place=far_place)]


def _without_current(layers: Layers, count: int, walls: list[float]) -> Layers:
    """The layers, with amplitudes that make psi zero at the `walls` and the density 1 at the first.

    `count` is the number of modes in c.
    """
    at_walls = [layers.each_layer_at(depth) for depth in walls]
    conditions = np.vstack([at_walls[0][:1], *(at_wall[count:] for at_wall in at_walls)])
    return layers.with_amplitudes(np.linalg.solve(conditions, np.eye(len(conditions))[0]))
