"""A loss for each cell's highest polynomials, which keeps a strong swimmer's errors local.

Where swimming outruns diffusion across a cell, Galerkin's method damps nothing. What a mesh does
not resolve then travels as a ripple for a whole run, and may resonate. So the part of a cell's
polynomial that a lower degree cannot hold decays, in about the time that a swimmer needs to cross
the cell. This is stabilisation by local projection. It conserves particles, and it vanishes as
fast as the mesh's error does.
"""

import numpy as np
from numpy.polynomial import legendre

from ...support.arrays import Array
from .elements import Batch

_STRENGTH = 0.3  # At about 2, the scheme is as dissipative as an upwind one.

# The reference coordinates xi and eta of a cell's corners.
_SQUARE = np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])


def _highest_parts(degree: int, is_triangle: bool) -> list[Array]:
    """Matrices from monomials to samples of a highest part. Their squares sum to its mean square.

    A quadrilateral has one along each coordinate. A triangle has one, of the full degree.
    """
    nodes, weights = legendre.leggauss(degree + 1)
    xi, eta = np.repeat(nodes, degree + 1), np.tile(nodes, degree + 1)
    shares = np.kron(weights, weights) / 4
    along_xi, along_eta = np.divmod(np.arange((degree + 1) ** 2), degree + 1)
    if is_triangle:  # One side of the square is collapsed.
        xi = (1 + xi) * (1 - eta) / 2 - 1
        shares = shares * (1 - eta)
        lower_parts = [along_xi + along_eta < degree]
    else:
        lower_parts = [along_xi < degree, along_eta < degree]
    samples = np.sqrt(shares)[:, None] * xi[:, None] ** along_xi * eta[:, None] ** along_eta
    parts = []
    for is_lower in lower_parts:
        lower = np.linalg.qr(samples[:, is_lower]).Q
        part = samples - lower @ (lower.T @ samples)
        part[:, is_lower] = 0  # exactly, so that particles are conserved
        parts.append(part)
    return parts


def damping(batch: Batch, degree: int, speed: float) -> Array:
    """Each cell's matrix of the loss, as [cell, test function, function]."""
    corner_count = batch.outer_count // degree
    # The integral of each corner's function's gradient, as [cell, corner, axis].
    normals = batch.drifts[:, :corner_count, :, :corner_count].sum(axis=3)
    if corner_count == 3:
        widths = 2 * np.linalg.norm(normals, axis=2).max(axis=1, keepdims=True)
    else:
        widths = np.linalg.norm(_SQUARE @ normals, axis=2) / 2
    outer = batch.outer_count
    monomials = batch.monomials[batch.orientations]
    in_monomials = monomials[:, :, outer:] @ batch.interior_parts
    in_monomials[:, :, :outer] += monomials[:, :, :outer]
    matrices = np.zeros((len(widths), in_monomials.shape[2], in_monomials.shape[2]))
    for part, width in zip(_highest_parts(degree, corner_count == 3), widths.T, strict=True):
        samples = part @ in_monomials
        matrices += width[:, None, None] * (samples.mT @ samples)
    return _STRENGTH * speed * (2 * degree + 1) * matrices
