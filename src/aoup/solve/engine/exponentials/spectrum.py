"""The layers that solve the flat equation: the eigenvectors of its matrix.

With n functions of the propulsion there are 2n - 1 layers, each a vector of c and psi. Of these,
n - 1 decay with the depth and n - 1 grow. The remaining one is the slow layer. It is the uniform
bulk if there is no force, and the barometric profile if there is one.
"""

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .basis import FlatBasis


class Spectrum(NamedTuple):
    """Each column of `vectors` goes like exp(-rate * depth)."""

    rates: Array
    vectors: Array


class MirroredSpectrum(NamedTuple):
    """The decaying layers are `even` + `odd`, and their growing mirror images `even` - `odd`."""

    rates: Array
    even: Array
    odd: Array


def _matrix(basis: FlatBasis, force: float) -> Array:
    count = len(basis)
    matrix = np.zeros((2 * count - 1,) * 2, np.result_type(basis.swimming, basis.sink))
    matrix[:count, :count] = basis.swimming + force * np.eye(count)
    matrix[:count, count:] = -basis.current
    matrix[count:, :count] = -basis.sink
    return matrix


def even_unknowns(basis: FlatBasis) -> Array:
    """Which entries of c and psi keep their sign when both space and the propulsion reverse."""
    return np.concatenate([basis.is_even, ~basis.is_even[1:]])


def bulk(basis: FlatBasis) -> Array:
    """The slow layer without a force: a uniform density, with the current of free swimming."""
    vector = np.zeros(2 * len(basis) - 1, basis.swimming.dtype)
    vector[0] = 1
    vector[len(basis) :] = np.linalg.solve(basis.current[1:], basis.swimming[1:, 0])
    return vector


def without_force(basis: FlatBasis) -> MirroredSpectrum:
    """The decaying layers. Mirroring flips every rate, so the matrix joins only even to odd."""
    is_even = even_unknowns(basis)
    if not basis.is_symmetric:
        rates, vectors = with_force(basis, 0.0)
        decaying = slice(len(basis) - 1)
        even = vectors[:, decaying] * is_even[:, None]
        return MirroredSpectrum(rates[decaying], even, vectors[:, decaying] - even)
    # The singular values of that half keep their relative accuracy better, in a third of the time.
    half = _matrix(basis, 0.0)[is_even][:, ~is_even]
    left, rates, right = np.linalg.svd(half, full_matrices=False)
    even, odd = np.zeros((2, len(is_even), len(rates)))
    even[is_even] = left
    odd[~is_even] = -right.T
    return MirroredSpectrum(rates, even, odd)


def with_force(basis: FlatBasis, force: float) -> Spectrum:
    """All the layers, from the fastest decay to the fastest growth, with the slow one midway."""
    matrix = _matrix(basis, force)
    if basis.is_symmetric:
        growth, vectors = np.linalg.eigh(matrix)
    else:
        growth, vectors = np.linalg.eig(matrix)
        rising = np.argsort(growth.real)
        growth = growth[rising]
        vectors = vectors[:, rising]
    slow = len(basis) - 1
    neighbour = slow + 1 if force > 0 else slow - 1
    if abs(growth[slow]) < 0.02 * abs(growth[neighbour]):
        growth[slow], vectors[:, slow] = _slow_layer(basis, force)
    return Spectrum(-growth, vectors)


def _slow_layer(basis: FlatBasis, force: float) -> tuple[float, Array]:
    """Its rate of growth and its vector, where it is far slower than the others.

    An eigensolver loses a small rate to the rounding of the large ones. This iteration does not.
    It finds how the other modes respond to the density's slope, and so the effective diffusivity.
    """
    relaxation = basis.current[1:] @ basis.sink[:, 1:]
    swimming = basis.swimming
    identity = np.eye(len(basis) - 1)
    growth = 0.0
    for _ in range(30):
        transport = swimming[1:, 1:] + (force - growth) * identity
        response = np.linalg.solve(relaxation + growth * transport, swimming[1:, 0])
        diffusivity = 1 + (swimming[0, 1:] @ response).real
        previous_growth = growth
        growth = force / diffusivity
        if abs(growth - previous_growth) <= 1e-15 * abs(growth):
            break
    return growth, np.r_[1, -growth * response, basis.sink[:, 1:] @ response]
