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


def matrix(basis: FlatBasis, force: float) -> Array:
    """The matrix that takes the vector of c and psi to its slope."""
    count = len(basis)
    slopes = np.zeros((2 * count - 1,) * 2, np.result_type(basis.swimming, basis.sink))
    slopes[:count, :count] = basis.swimming + force * np.eye(count)
    slopes[:count, count:] = -basis.current
    slopes[count:, :count] = -basis.sink
    return slopes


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
        return _unsymmetric_without_force(basis)
    # The singular values of that half keep their relative accuracy better, in a third of the time.
    half = matrix(basis, 0.0)[is_even][:, ~is_even]
    left, rates, right = np.linalg.svd(half, full_matrices=False)
    even, odd = np.zeros((2, len(is_even), len(rates)))
    even[is_even] = left
    odd[~is_even] = -right.T
    return MirroredSpectrum(rates, even, odd)


def _unsymmetric_without_force(basis: FlatBasis) -> MirroredSpectrum:
    """The decaying layers, from the odd unknowns alone.

    On those, the matrix's square has the eigenvalues rate^2. Forming that square would lose twice
    the digits that the rates span. So the eigenproblem is that of shift / (shift^2 + square), with
    a shift midway between the rates.
    """
    is_even = even_unknowns(basis)
    slopes = matrix(basis, 0.0)
    midway = np.abs(np.diagonal(basis.current[1:])).min()
    fastest = np.abs(slopes).sum(axis=1).max()
    # The fast layers cancel most, so the shift moves their way while the slow ones can afford it.
    shift = midway * max(1, min((fastest / midway) ** 0.5, 400 * midway / fastest))
    shifted = slopes * np.where(is_even, 1, -1)[:, None] + shift * np.eye(len(is_even))
    inverse = np.linalg.solve(shifted, np.eye(len(is_even))[:, ~is_even])
    eigenvalues, vectors = np.linalg.eig(inverse[~is_even])
    rates = np.emath.sqrt(shift / eigenvalues - shift**2)
    even, odd = np.zeros((2, len(is_even), len(rates)), np.result_type(rates, vectors))
    odd[~is_even] = vectors
    even[is_even] = inverse[is_even] @ vectors * (shift / (eigenvalues * rates))
    return MirroredSpectrum(rates, even, odd)


def with_force(basis: FlatBasis, force: float) -> Spectrum:
    """All the layers, from the fastest decay to the fastest growth, with the slow one midway."""
    slopes = matrix(basis, force)
    if basis.is_symmetric:
        growth, vectors = np.linalg.eigh(slopes)
    else:
        growth, vectors = np.linalg.eig(slopes)
        rising = np.argsort(growth.real)
        growth = growth[rising]
        vectors = vectors[:, rising]
    slow = len(basis) - 1
    neighbour = slow + 1 if force > 0 else slow - 1
    if abs(growth[slow]) < 0.02 * abs(growth[neighbour]):
        growth[slow], vectors[:, slow] = _slow_layer(basis, force)
    return Spectrum(-growth, vectors)


def under_gravity(basis: FlatBasis, force: float) -> Spectrum:
    """The layers of `with_force`, with psi accurate enough to be set to zero on a wall.

    A heavy particle's layers are thin, and their psi is so small beside c that an eigenvector holds
    few of its digits. It follows more exactly from psi' = -T c.
    """
    rates, vectors = with_force(basis, force)
    is_thin = np.abs(rates) > np.abs(basis.sink).sum(axis=1).max()
    vectors[len(basis) :, is_thin] = basis.sink @ vectors[: len(basis), is_thin] / rates[is_thin]
    return Spectrum(rates, vectors)


def _slow_layer(basis: FlatBasis, force: float) -> tuple[float, Array]:
    """The slow layer's rate of growth and its vector, where it is far slower than the others.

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
