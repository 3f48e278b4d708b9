"""The moments of a Gaussian particle, in polar coordinates of its propulsion.

At strong activity the distribution is sharp in the propulsion's direction, and smooth in its size.
Hermite's polynomials resolve both alike. A curved wall or a chirality then needs many thousands.
Here the direction has harmonics, and the size is a polynomial that is held by its values on a few
rings, at Gauss's points. Each ring is then a swimmer, and one of the engine's `Strands`.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ..mode_matrices import ModeMatrices
from ..quantities import Row
from ..strands import Strands
from .circling import circling_harmonics
from .constant_speed import ConstantSpeed
from .on_axis import Coefficients, OnAxis

_OUTERMOST = 7.0  # the Gaussian is 5e-22 there


@dataclass(frozen=True)
class GaussianRings(OnAxis):
    """The Gaussian particle on rings.

    A level is a harmonic of the direction, and the rings grow in number with the highest level.
    """

    dim: int  # of the propulsion
    chirality: float = 0.0

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        return _strands(self, top, dimension).matrices

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        values = coefficients("value")
        if name == "density":
            return [(0, 0)], values[:1]
        strands = _strands(self, top, dimension)
        polarization = strands.polarization(values[: strands.matrices.moments])
        if name == "polarization":
            return [(0, 0)], polarization[:1]
        factor = {"polarization_across": 1, "current_across": 2 * eps}[name]
        return [(0, 0)], factor * polarization[1:]

    def levels(self, eps: float, digits: float) -> float:
        """The harmonics that resolve the directions that graze a wall, which span 1/sqrt(eps)."""
        return digits * (0.3 + 0.95 * math.sqrt(eps))


class _Rings(NamedTuple):
    radii: Array
    roots: Array  # of their shares of the bulk
    relaxation: Array  # the diffusion between them, in orthonormal modes


@lru_cache(maxsize=4)
def _strands(particle: GaussianRings, top: int, dimension: int) -> Strands:
    dim = particle.dim
    radii, roots, between_rings = _rings(math.ceil(0.55 * top) + 3, dim)
    level = np.arange(top + 1)[:, None, None]
    exchange = between_rings + level * (level + dim - 2) * np.diag(radii**-2)
    swimmer = ConstantSpeed(dim, Fraction(0))
    if particle.chirality:
        unit = circling_harmonics(particle.chirality, top, dimension)
    else:
        unit = swimmer.matrices(top, dimension).without_relaxation()
    return Strands(unit, speeds=radii / swimmer.reach, exchange=exchange, bulk=roots)


@lru_cache(maxsize=16)
def _rings(count: int, dim: int) -> _Rings:
    """That many rings.

    Gauss's rule leaves one |eta| out of its weight, so that the turning's 1/|eta|^2 is exact too.
    """
    radii, weights = _half_gaussian_rule(count, power=dim - 2)
    shares = radii * weights / (radii @ weights)
    roots = np.sqrt(shares)
    # The slopes of the polynomial through the rings, by the barycentric formula.
    differences = radii[:, None] - radii + np.eye(count)
    products = differences.prod(axis=1)
    slopes = products[:, None] / products / differences - np.eye(count)
    slopes -= np.diag(slopes.sum(axis=1))
    slopes *= roots[:, None] / roots
    return _Rings(radii, roots, slopes.T @ slopes)


def _half_gaussian_rule(count: int, power: int) -> tuple[Array, Array]:
    """Gauss's points and weights for x^power exp(-x^2) from 0 outwards, by Lanczos's method."""
    t, fine_weights = np.polynomial.legendre.leggauss(2 * count + 100)
    x = (t + 1) * _OUTERMOST / 2
    fine_weights = fine_weights * x**power * np.exp(-(x**2))
    polynomials = np.zeros((count, len(x)))
    following = np.sqrt(fine_weights)
    for polynomial in polynomials:
        polynomial[:] = following / np.linalg.norm(following)
        following = x * polynomial
        for _ in range(2):  # a second pass removes what rounding left
            following -= polynomials @ following @ polynomials
    points, vectors = np.linalg.eigh(polynomials * x @ polynomials.T)
    return points, vectors[0] ** 2
