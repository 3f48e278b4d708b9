"""The wedge in doubles, by separation of variables in t = ln r and the angle phi from a wall.

The angle is spanned by spectral elements, whose eigenfunctions each obey one equation in t.
Working in t keeps the tip's singular terms accurate, with no special case for resonant angles.
"""

import math
from functools import lru_cache

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded

from ...codegen.derive.planar.fields import WeakFields
from ...support.arrays import Array
from ...support.blas import one_thread
from .line import Line

NEAREST_OCTAVE = -70  # of r: anything closer counts as the tip
_KAPPA = math.sqrt(2)
_DEGREE = 20


class WedgeEigenfunctions:
    """The half y >= 0, in which the wall's outward normal is (-sin alpha, cos alpha)."""

    def __init__(self, half_angle: float) -> None:
        self.alpha = alpha = half_angle
        self._sin, self._cos = math.sin(alpha), math.cos(alpha)
        # From `far` on, the walls' layers are those of flat walls, and the rest is harmonic.
        octaves = math.ceil(math.log2(26 / math.sin(min(alpha, math.pi / 2))))
        self.far = 2.0**octaves
        self._angle = angle = Line.graded(alpha, 2 / self.far, _DEGREE)
        cuts = np.r_[np.arange(NEAREST_OCTAVE - 32, -2, 4), np.arange(-2, octaves + 1)]
        self._radial = Line(cuts * math.log(2), _DEGREE)
        self._r = np.exp(self._radial.points)
        self._bands = [self._banded(self._radial.slopes, 1), self._banded(self._radial.values, 1)]
        self._bands.append(self._banded(self._radial.values, 2 * self._r**2))
        even, odd = angle.eigenfunctions(False), angle.eigenfunctions(True)
        self._rates = even[0]
        self._shapes = [
            (angle.values @ nodal, angle.slopes @ nodal) for _, nodal in (even, odd, even)
        ]
        for _, turning in self._shapes[::2]:
            turning[:, 0] = 0  # exactly, since it is divided by r
        layer = np.exp(-_KAPPA * self.far * np.sin(np.minimum(angle.points, math.pi / 2)))
        self._parts = [
            self._polarization(0, *even, -self._sin, layer),
            self._polarization(1, *odd, self._cos, layer),
        ]
        self._parts.append(self._density(layer))

    def _banded(self, basis: Array, weight: Array | float) -> Array:
        matrix = (basis.T * (self._radial.weights * weight)) @ basis
        return np.array([np.r_[np.zeros(k), np.diag(matrix, k)] for k in range(_DEGREE, -1, -1)])

    def _polarization(
        self, k: int, rates: Array, nodal: Array, normal: float, layer: Array
    ) -> tuple[Array, Array]:
        """-f'' + (rate^2 + 2 r^2) f = r n e(wall), for each eigenfunction e."""
        line, r = self._radial, self._r
        source = np.outer(r, normal * nodal[0])
        found = np.zeros((line.values.shape[1], len(rates)))
        found[-1] = (normal / _KAPPA * layer * self._angle.weights) @ self._shapes[k][0]
        factors = []
        for rate in rates:
            bands = self._bands[0] + rate**2 * self._bands[1] + self._bands[2]
            bands[-1, 0] += min(rate, 1)  # near the tip f goes like r^rate, or like r
            factors.append(cholesky_banded(bands[:, :-1]))
        for _ in range(3):  # the later passes refine, with a residual formed from the slopes
            sink = (rates**2 + 2 * r[:, None] ** 2) * (line.values @ found)
            left = (line.values.T * line.weights) @ (source - sink)
            left -= (line.slopes.T * line.weights) @ (line.slopes @ found)
            left[0] -= np.minimum(rates, 1) * found[0]
            for mode, factor in enumerate(factors):
                found[:-1, mode] += cho_solve_banded((factor, False), left[:-1, mode])
        value, slope = line.values @ found, line.slopes @ found
        if rates[0] == 0:
            # This mode is finite at the tip, so its slope is better integrated than differenced.
            integrated = line.running_integral(2 * r**2 * value[:, 0] - source[:, 0])
            slope[r < 1, 0] = (integrated - source[0, 0] * math.exp(line.edges[0]) / r[0])[r < 1]
        return value, slope

    def _density(self, layer: Array) -> tuple[Array, Array]:
        """The weak form: grad Delta - 2u has no divergence, and no normal part on a wall."""
        line, angle, (shape, turning) = self._radial, self._angle, self._shapes[2]
        u_x, u_y = (
            part[0] @ own[0].T for part, own in zip(self._parts, self._shapes, strict=False)
        )
        cos, sin = np.cos(self.alpha - angle.points), np.sin(self.alpha - angle.points)
        outward = 2 * self._r[:, None] * ((u_x * cos + u_y * sin) * angle.weights) @ shape
        inward = 2 * self._r[:, None] * ((u_x * sin - u_y * cos) * angle.weights) @ turning
        load = (line.slopes.T * line.weights) @ outward + (line.values.T * line.weights) @ inward
        # At the far end the flat layer carries no current, and the harmonic rest falls like
        # r^-rate.
        flat = (layer * angle.weights) @ shape
        load[-1] += self._rates * flat
        load[0] -= outward[0] * math.exp(line.edges[0]) / self._r[0]
        found = np.zeros_like(load)
        for mode, rate in enumerate(self._rates[1:], 1):
            bands = self._bands[0] + rate**2 * self._bands[1]
            bands[-1, 0] += 1
            bands[-1, -1] += rate
            found[:, mode] = cho_solve_banded((cholesky_banded(bands), False), load[:, mode])
        value, slope = line.values @ found, line.slopes @ found
        # No net current crosses an arc, which gives the mean's slope outright.
        slope[:, 0] = outward[:, 0]
        value[:, 0] = flat[0] + line.running_integral(slope[:, 0]) - line.weights @ slope[:, 0]
        self._harmonic = np.r_[0, (found[-1] - flat)[1:]]
        return value, slope

    def __call__(self, r: Array, phi: Array) -> WeakFields:
        """On the grid r x phi. Beyond `far` the flat layer is left out: see `layer`."""
        value, by_t, by_phi = np.zeros((3, 3, len(r), len(phi)))
        near = r < self.far
        for k, (radial, shapes) in enumerate(zip(self._parts, self._shapes, strict=True)):
            f, slope = np.zeros((2, len(r), radial[0].shape[1]))
            f[near], slope[near] = (
                self._radial.interpolate(part, np.log(r[near])) for part in radial
            )
            if k == 2:
                exponent = np.maximum(-self._rates * np.log(r[~near, None] / self.far), -600)
                f[~near] = self._harmonic * np.exp(exponent)
                slope[~near] = -self._rates * f[~near]
            shape, turning = (self._angle.interpolate(part, phi).T for part in shapes)
            value[k], by_t[k], by_phi[k] = f @ shape, slope @ shape, f @ turning
        cos, sin = np.cos(self.alpha - phi), np.sin(self.alpha - phi)
        dx, dy = by_t * cos + by_phi * sin, by_t * sin - by_phi * cos
        return WeakFields(value, dx / r[:, None], dy / r[:, None])

    @property
    def layer(self) -> WeakFields:
        """A flat wall's fields on that wall; they fall like exp(-sqrt(2) distance)."""
        value = np.array([-self._sin / _KAPPA, self._cos / _KAPPA, 1.0])
        return WeakFields(value, -_KAPPA * self._sin * value, _KAPPA * self._cos * value)

    @property
    def tip(self) -> WeakFields:
        """The limits at r = 0. In a reflex wedge the gradient of u_y has none."""
        u_x, _, delta = self(np.array([2.0**NEAREST_OCTAVE]), np.zeros(1)).value[:, 0, 0]
        opening = 2 * self.alpha - math.pi
        stretch = 0.0 if abs(opening) < 1e-14 else 1.0 if opening < 0 else math.nan
        dx, dy = np.array([1.0, 0 * stretch, 2 * u_x]), np.array([0.0, stretch, 0.0])
        return WeakFields(np.array([u_x, 0.0, delta]), dx, dy)


@lru_cache(maxsize=8)
def solve_wedge(half_angle: float) -> WedgeEigenfunctions:
    with one_thread():
        return WedgeEigenfunctions(half_angle)
