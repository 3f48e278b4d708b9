"""The wedge through order eps^2, by separation of variables. `planar` states its equations.

The wedge has the half angle alpha about the +x axis. By symmetry only the half y >= 0 is solved,
whose wall has the outward normal (-sin alpha, cos alpha). The coordinates are t = ln r, and the
angle phi from that wall to the axis.

Each of u_x, u_y and Delta is a sum of terms f(t) e(phi), where -e'' = rate^2 e. Every f then obeys
one ordinary differential equation. Spectral elements span both coordinates. Working in t keeps the
tip's singular powers of r accurate, with no special case for resonant angles.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded

from ...codegen.derive.planar.fields import WeakFields
from ...support.arrays import Array
from ...support.blas import one_thread
from .line import Line

NEAREST_OCTAVE = -70  # Any r below 2 to this power counts as the tip.
_KAPPA = math.sqrt(2)  # A flat wall's layer falls like exp(-kappa distance).
_DEGREE = 20
_PASSES = 3  # The first solves, and the others refine.
_AT_START = (-1, 0)  # the first and the last entry of the diagonal, in a banded matrix
_AT_END = (-1, -1)


class _AngularModes(NamedTuple):
    """The functions e(phi). `values` and `slopes` are [point of the angle, mode]."""

    rates: Array
    on_wall: Array
    values: Array
    slopes: Array

    @classmethod
    def of(cls, angular: Line, *, odd: bool) -> "_AngularModes":
        """The modes that are even about the wedge's axis, or else `odd`."""
        rates, at_nodes = angular.eigenfunctions(zero_at_end=odd)
        slopes = angular.slopes @ at_nodes
        if not odd:
            slopes[:, 0] = 0  # exactly, since the constant's slope is divided by r
        return cls(rates, at_nodes[0], angular.values @ at_nodes, slopes)


class _ModeSum(NamedTuple):
    """A field as the sum of f(t) e(phi). `values` and `slopes` are f and f', as [point, mode]."""

    modes: _AngularModes
    values: Array
    slopes: Array
    # Delta's harmonic part at `far`. Each mode of it goes on like r^-rate, where u has died away.
    tail: Array | None = None

    def on_grid(self) -> Array:
        """The field as [point of t, point of the angle]."""
        return self.values @ self.modes.values.T


class _RadialEquations:
    """The lines that span a wedge, and the weak forms of the equations in t."""

    def __init__(self, alpha: float) -> None:
        self.alpha = alpha
        # From `far` on, the walls' layers are those of flat walls, and the rest is harmonic.
        far_octave = math.ceil(math.log2(26 / math.sin(min(alpha, math.pi / 2))))
        self.far = 2.0**far_octave
        self.angular = Line.graded(alpha, 2 / self.far, _DEGREE)
        octaves = np.r_[np.arange(NEAREST_OCTAVE - 32, -2, 4), np.arange(-2, far_octave + 1)]
        self.radial = Line(octaves * math.log(2), _DEGREE)
        self._r = np.exp(self.radial.points)
        self._first_r = math.exp(self.radial.edges[0])
        self._stiffness = self._banded(self.radial.slopes, 1)
        self._mass = self._banded(self.radial.values, 1)
        self._screening = self._banded(self.radial.values, 2 * self._r**2)
        angle_to_wall = np.minimum(self.angular.points, math.pi / 2)
        self._far_layer = np.exp(-_KAPPA * self.far * np.sin(angle_to_wall))

    def _banded(self, basis: Array, weight: Array | float) -> Array:
        """The integrals of weight times two basis functions, in SciPy's upper banded form."""
        matrix = (basis.T * (self.radial.weights * weight)) @ basis
        return np.array([np.r_[np.zeros(k), np.diag(matrix, k)] for k in range(_DEGREE, -1, -1)])

    def polarization(self, modes: _AngularModes, normal: float) -> _ModeSum:
        """One component of u, for which the wall's normal has the component `normal`.

        Each mode obeys -f'' + (rate^2 + 2 r^2) f = r normal e(wall). At `far`, f is a flat wall's.
        """
        line, r, rates = self.radial, self._r, modes.rates
        source = np.outer(r, normal * modes.on_wall)
        tip_powers = np.minimum(rates, 1)  # Near the tip f goes like r^rate, or like r.
        factors = []
        for rate, tip_power in zip(rates, tip_powers, strict=True):
            bands = self._stiffness + rate**2 * self._mass + self._screening
            bands[_AT_START] += tip_power
            factors.append(cholesky_banded(bands[:, :-1]))

        f = np.zeros((line.values.shape[1], len(rates)))  # [node, mode]
        f[-1] = (normal / _KAPPA * self._far_layer * self.angular.weights) @ modes.values
        for _ in range(_PASSES):
            # A residual formed from the slopes rounds less than one from the banded matrices.
            sink = (rates**2 + 2 * r[:, None] ** 2) * (line.values @ f)
            residual = (line.values.T * line.weights) @ (source - sink)
            residual -= (line.slopes.T * line.weights) @ (line.slopes @ f)
            residual[0] -= tip_powers * f[0]
            for mode, factor in enumerate(factors):
                f[:-1, mode] += cho_solve_banded((factor, False), residual[:-1, mode])

        values = line.values @ f
        slopes = line.slopes @ f
        if rates[0] == 0:
            # This mode is finite at the tip, so its slope is better integrated than differenced.
            from_start = line.running_integral(2 * r**2 * values[:, 0] - source[:, 0])
            at_start = -source[0, 0] * self._first_r / r[0]
            slopes[r < 1, 0] = (from_start + at_start)[r < 1]
        return _ModeSum(modes, values, slopes)

    def density(self, modes: _AngularModes, u_x: Array, u_y: Array) -> _ModeSum:
        """Delta, from u on the grid.

        The weak form says that grad Delta - 2 u has no divergence, and no normal part on a wall.
        """
        line, angular, r = self.radial, self.angular, self._r[:, None]
        cos = np.cos(self.alpha - angular.points)
        sin = np.sin(self.alpha - angular.points)
        flux_along_r = 2 * r * ((u_x * cos + u_y * sin) * angular.weights) @ modes.values
        flux_along_phi = 2 * r * ((u_x * sin - u_y * cos) * angular.weights) @ modes.slopes
        load = (line.slopes.T * line.weights) @ flux_along_r
        load += (line.values.T * line.weights) @ flux_along_phi
        # At `far` the flat layer carries no current, and the harmonic rest falls like r^-rate.
        flat_layer = (self._far_layer * angular.weights) @ modes.values
        load[-1] += modes.rates * flat_layer
        load[0] -= flux_along_r[0] * self._first_r / self._r[0]

        f = np.zeros_like(load)  # [node, mode]
        for mode, rate in enumerate(modes.rates[1:], start=1):
            bands = self._stiffness + rate**2 * self._mass
            bands[_AT_START] += 1
            bands[_AT_END] += rate
            f[:, mode] = cho_solve_banded((cholesky_banded(bands), False), load[:, mode])
        values = line.values @ f
        slopes = line.slopes @ f
        # No net current crosses an arc, which gives the constant mode's slope outright.
        slopes[:, 0] = flux_along_r[:, 0]
        whole_rise = line.weights @ slopes[:, 0]
        values[:, 0] = flat_layer[0] + line.running_integral(slopes[:, 0]) - whole_rise
        tail = f[-1] - flat_layer
        tail[0] = 0
        return _ModeSum(modes, values, slopes, tail)


@dataclass(frozen=True, eq=False)
class WedgeEigenfunctions:
    """The solved wedge, as sums over its angular eigenfunctions. `solve_wedge` makes it."""

    alpha: float
    far: float  # the r from which on the walls' layers are those of flat walls
    radial: Line
    angular: Line
    fields: tuple[_ModeSum, _ModeSum, _ModeSum]  # u_x, u_y and Delta

    def _radial_factors(self, field: _ModeSum, r: Array) -> tuple[Array, Array]:
        """f and df/dt, as [r, mode]."""
        rates = field.modes.rates
        f = np.zeros((len(r), len(rates)))
        slope = np.zeros((len(r), len(rates)))
        near = r < self.far
        f[near] = self.radial.interpolate(field.values, np.log(r[near]))
        slope[near] = self.radial.interpolate(field.slopes, np.log(r[near]))
        if field.tail is not None:
            exponent = np.maximum(-rates * np.log(r[~near, None] / self.far), -600)
            f[~near] = field.tail * np.exp(exponent)
            slope[~near] = -rates * f[~near]
        return f, slope

    def __call__(self, r: Array, phi: Array) -> WeakFields:
        """The fields on the grid of r by phi. Beyond `far`, the flat `layer` is left out."""
        value, by_t, by_phi = np.zeros((3, len(self.fields), len(r), len(phi)))
        for k, field in enumerate(self.fields):
            f, f_slope = self._radial_factors(field, r)
            e = self.angular.interpolate(field.modes.values, phi).T
            e_slope = self.angular.interpolate(field.modes.slopes, phi).T
            value[k] = f @ e
            by_t[k] = f_slope @ e
            by_phi[k] = f @ e_slope
        cos = np.cos(self.alpha - phi)
        sin = np.sin(self.alpha - phi)
        dx = (by_t * cos + by_phi * sin) / r[:, None]
        dy = (by_t * sin - by_phi * cos) / r[:, None]
        return WeakFields(value, dx, dy)

    @property
    def layer(self) -> WeakFields:
        """A flat wall's fields on that wall. They fall like exp(-sqrt(2) distance)."""
        sin, cos = math.sin(self.alpha), math.cos(self.alpha)
        value = np.array([-sin / _KAPPA, cos / _KAPPA, 1.0])
        return WeakFields(value, dx=-_KAPPA * sin * value, dy=_KAPPA * cos * value)

    @property
    def tip(self) -> WeakFields:
        """The limits at r = 0. The walls' conditions fix the gradients there."""
        u_x, _, delta = self(np.array([2.0**NEAREST_OCTAVE]), np.zeros(1)).value[:, 0, 0]
        beyond_flat = 2 * self.alpha - math.pi
        if abs(beyond_flat) < 1e-14:
            gradient_of_u_y = 0.0, 0.0
        elif beyond_flat < 0:
            gradient_of_u_y = 0.0, 1.0
        else:  # In a reflex wedge it has no limit.
            gradient_of_u_y = math.nan, math.nan
        return WeakFields(
            value=np.array([u_x, 0.0, delta]),
            dx=np.array([1.0, gradient_of_u_y[0], 2 * u_x]),
            dy=np.array([0.0, gradient_of_u_y[1], 0.0]),
        )

    @property
    def tip_delta(self) -> float:
        """Delta at the tip."""
        _, _, delta = self.tip.value
        return float(delta)


@lru_cache(maxsize=8)
def solve_wedge(half_angle: float) -> WedgeEigenfunctions:
    """Solves for u, and then for Delta. The result serves every eps."""
    with one_thread():
        equations = _RadialEquations(half_angle)
        even = _AngularModes.of(equations.angular, odd=False)
        odd = _AngularModes.of(equations.angular, odd=True)
        u_x = equations.polarization(even, normal=-math.sin(half_angle))
        u_y = equations.polarization(odd, normal=math.cos(half_angle))
        delta = equations.density(even, u_x.on_grid(), u_y.on_grid())
    return WedgeEigenfunctions(
        half_angle, equations.far, equations.radial, equations.angular, (u_x, u_y, delta)
    )
