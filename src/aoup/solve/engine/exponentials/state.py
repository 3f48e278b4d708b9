"""The amplitudes of the layers, which the ends of the interval fix.

A layer is a vector of the modes c and of their currents psi, times an exponential in the depth. Of
the 2n - 1 layers that `spectrum` finds, n - 1 decay, and then comes the slow one: the bulk, or
under a force the barometric profile. That one's density is set to 1. The other amplitudes then
follow from one linear system: psi is zero on a wall, and c and psi are continuous at the foot of a
ramp. The density is normalised last.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...tables import IN_THE_RAMP, Place
from ..problem import End, Problem
from . import spectrum
from .basis import FlatBasis
from .layers import Layers

_WEAK_RAMP = 0.01  # the slow layer's rate, below which it is nearly the bulk


class LayeredState(NamedTuple):
    """The rows of each side are c and then psi. The side that starts on the near end is first."""

    basis: FlatBasis
    sides: list[Layers]


def solve_in_basis(problem: Problem, basis: FlatBasis) -> LayeredState:
    """The steady state in this basis, with its vectors along r."""
    if problem.near is End.RAMP:
        sides = _beside_a_ramp(problem, basis)
    elif problem.has_bulk:
        sides = _at_a_wall(problem, basis)
    elif problem.far is End.OPEN:
        sides = _above_a_floor(problem, basis)
    else:
        sides = _between_walls(problem, basis)

    # So far the propulsion and the currents point towards greater depth.
    divisors = np.where(spectrum.even_unknowns(basis), 1.0, problem.direction)
    if problem.total_mass is not None:
        in_bulk = problem.length if problem.has_bulk else 0.0
        divisors *= (in_bulk + sum(side.integral() for side in sides)) / problem.total_mass
    return LayeredState(basis, [side.divided(divisors) for side in sides])


def _force_free_layers(problem: Problem, basis: FlatBasis) -> Layers:
    """The bulk, and the layers that decay into it, with amplitudes that are yet to be fixed."""
    rates, even, odd = spectrum.without_force(basis)
    mirrored = problem.far is End.CENTRE
    return Layers(rates, spectrum.bulk(basis), even, odd, problem.length, mirrored)


def _at_a_wall(problem: Problem, basis: FlatBasis) -> list[Layers]:
    fluid = _force_free_layers(problem, basis)
    psi = slice(len(basis), None)
    amplitudes = np.linalg.solve(fluid.each_layer_at(0)[psi], -fluid.constant[psi])
    return [fluid.with_amplitudes(amplitudes)]


def _beside_a_ramp(problem: Problem, basis: FlatBasis) -> list[Layers]:
    """In the ramp the distance runs against the depth. Its slow layer comes first."""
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


def _above_a_floor(problem: Problem, basis: FlatBasis) -> list[Layers]:
    """The force holds the fluid to the wall, so the slow layer decays like the others."""
    rates, vectors = spectrum.with_force(basis, problem.force)
    count = len(basis)
    decaying = Layers.unmirrored(rates[:count], vectors[:, :count])
    return [_without_current(decaying, basis, walls=[0.0])]


def _between_walls(problem: Problem, basis: FlatBasis) -> list[Layers]:
    """Each half of the slit is a side, since each wall has thin layers of its own."""
    length = problem.length
    rates, vectors = spectrum.with_force(basis, problem.force)
    origins = np.where(rates.real < 0, length, 0.0)
    whole = replace(Layers.unmirrored(rates, vectors), origins=origins, extent=length / 2)
    whole = _without_current(whole, basis, walls=[0.0, length])
    near_half = replace(whole, place=Place(anchor=0.0, direction=1, below=length / 2))
    far_place = Place(anchor=length, direction=-1, below=math.inf)
    return [near_half, replace(whole, rates=-rates, origins=length - origins, place=far_place)]


def _without_current(layers: Layers, basis: FlatBasis, walls: list[float]) -> Layers:
    """With the amplitudes that make psi zero at these depths, and the slow layer's density 1."""
    count = len(basis)
    slow = count - 1
    currents = np.vstack([layers.each_layer_at(depth)[count:] for depth in walls])
    others = np.linalg.solve(np.delete(currents, slow, axis=1), -currents[:, slow])
    return layers.with_amplitudes(np.insert(others, slow, 1) / layers.even[0, slow])
