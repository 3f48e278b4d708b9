"""The residuals of the wedge and the corrugated wall, in arbitrary precision.

`derive.planar` states their equations. Each of its three solutions is put back into them in a way
that differs from how it was found.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from flint import acb, acb_poly, arb, fmpq

from ...support.errors import CheckError
from ...support.precision import bits_for, refine, working
from ..derive.planar.amplitude import AmplitudeSeries, BallFourier, expand_shape
from ..derive.planar.fields import Degrees
from ..derive.planar.linear import LinearTheory, PlaneOrder
from ..derive.planar.shape import Shape
from ..derive.planar.wedge_waves import WedgeWaves
from ..derive.terms import terms
from .calculus import Calculus, Function, accumulate
from .propulsion import gaussian_action
from .residuals import Tally

# The wedge's sums cost the cube of the digits.
MAX_WEDGE_DIGITS = 30


def check_wedge(half_angle: float, digits: int) -> float:
    """The largest residual. These are sums by quadrature, so it is measured and not bounded."""
    waves = WedgeWaves(half_angle, digits)
    shifted = WedgeWaves(half_angle, digits, shift=0.3)
    residuals: dict[str, arb] = {}
    with working(waves.bits):
        for r in (arb(1) / 8, arb(3)):
            at_r = _wedge_wall_residuals(waves, r) | _wedge_interior_residuals(waves, shifted, r)
            for what, residual in at_r.items():
                residuals[f"{what} at r = {float(r):g}"] = residual
    for what, residual in residuals.items():
        if not abs(residual) < 10.0**-digits:
            raise CheckError(
                f"wedge of opening {2 * half_angle:g}: {what} leaves {residual.str(3)}"
            )
    return max(float(residual.abs_upper()) for residual in residuals.values())


def _wedge_wall_residuals(waves: WedgeWaves, r: arb) -> dict[str, arb]:
    """du/dn = n and dDelta/dn = 2 u . n, at the distance r from the tip."""
    n_x = -waves.alpha.sin()
    n_y = waves.alpha.cos()
    fields = waves(r, waves.alpha)
    u_x, u_y, _ = fields.value
    wanted_slopes = {"u_x": n_x, "u_y": n_y, "Delta": 2 * (u_x * n_x + u_y * n_y)}
    residuals = {}
    for (name, wanted), dx, dy in zip(wanted_slopes.items(), fields.dx, fields.dy, strict=True):
        slope = n_x * dx + n_y * dy
        residuals[f"the wall condition of {name}"] = slope - wanted
    return residuals


def _wedge_interior_residuals(waves: WedgeWaves, shifted: WedgeWaves, r: arb) -> dict[str, arb]:
    """u must obey its equation, be the same on shifted lines, and mirror about the bisector."""
    theta = waves.alpha / 3
    u = waves.polarization(r, theta)
    on_shifted_lines = shifted.polarization(r, theta).value
    mirrored = waves.polarization(r, -theta).value
    residuals = {}
    for axis, (name, parity) in enumerate([("u_x", 1), ("u_y", -1)]):
        value = u.value[axis]
        residuals[f"the equation of {name}"] = u.laplacian[axis] - 2 * value
        residuals[f"the count of {name}'s images"] = on_shifted_lines[axis] - value
        residuals[f"the symmetry of {name}"] = mirrored[axis] - parity * value
    return residuals


def check_amplitude_series(shape: Shape, order: int, digits: int) -> Tally:
    """The wall conditions at a few x, as power series in the amplitude.

    Each wave is expanded on its own here, with no Fourier algebra and no stream function.
    """

    def attempt(_: int) -> Tally:
        series = expand_shape(shape, order)
        tally = Tally(digits)
        for sevenths in (1, 3, 4):
            residuals = _corrugated_wall_residuals(shape, series, shape.period * arb(sevenths) / 7)
            for n in range(order + 1):
                tally.where = f"corrugated-wall, order {n} in the amplitude"
                for what, residual in residuals.items():
                    tally.require_zero(residual[n].real, what)
                imbalance = series.net_current[n] + series.mean_force[n]
                tally.require_zero(imbalance.real, "the balance of force and current")
        return tally

    return refine(attempt, bits_for(digits) + 64 + 16 * order)


class _OnWall(NamedTuple):
    """A field and its derivatives at one point of the wall, as polynomials in the amplitude."""

    value: acb_poly
    dx: acb_poly
    dy: acb_poly

    def outward(self, slope: acb_poly) -> acb_poly:
        """The derivative along (h', -1), which points out of the fluid."""
        return slope * self.dx - self.dy


def _corrugated_wall_residuals(
    shape: Shape, series: AmplitudeSeries, x: arb
) -> dict[str, acb_poly]:
    height, slope = _height_and_slope(shape, x)
    u_x = _on_wall(series.u_x, x, height, screened=True)
    u_y = _on_wall(series.u_y, x, height, screened=True)
    divergence = _on_wall(series.divergence, x, height, screened=True)
    harmonic = _on_wall(series.harmonic, x, height, screened=False)
    delta_outward = divergence.outward(slope) + harmonic.outward(slope)
    return {
        "the wall condition of u_x": u_x.outward(slope) - slope,
        "the wall condition of u_y": u_y.outward(slope) + 1,
        "the wall condition of Delta": delta_outward - 2 * (slope * u_x.value - u_y.value),
        "the equation of Delta": divergence.value - u_x.dx - u_y.dy,
    }


def _height_and_slope(shape: Shape, x: arb) -> tuple[arb, acb_poly]:
    """h(x), and h'(x) as a polynomial of the first degree in the amplitude."""
    base = 2 * arb.pi() / shape.period
    height = slope = arb(0)
    for n, harmonic in enumerate(shape.harmonics, start=1):
        wave = acb(harmonic.real, harmonic.imag) * acb(0, base * n * x).exp()
        height += wave.real
        slope += -base * n * wave.imag
    return height, acb_poly([0, slope])


def _on_wall(orders: Sequence[BallFourier], x: arb, height: arb, screened: bool) -> _OnWall:
    """A sum of waves exp(ikx - rate y). The rate is sqrt(2 + k^2) if `screened`, or else |k|."""
    value = dx = dy = acb_poly()
    for n, part in enumerate(orders):
        for index, amplitude in enumerate(part.polynomial.coeffs(), start=-part.centre):
            k = part.base * index
            rate = (2 + k * k).sqrt() if screened else abs(k)
            decay = [(-rate * height) ** p / math.factorial(p) for p in range(len(orders) - n)]
            wave = acb_poly(decay).left_shift(n) * (amplitude * acb(0, k * x).exp())
            value = value + wave
            dx = dx + wave * acb(0, k)
            dy = dy + wave * acb(-rate)
    return _OnWall(value, dx, dy)


def check_linear_theory(wavenumber: float, order: int, digits: int) -> Tally:
    """Every mode's equation, and its wall condition expanded about y = 0, for h = cos kx."""

    def attempt(_: int) -> Tally:
        theory = LinearTheory(order, top=order)
        k = arb(wavenumber)
        flat = _Harmonic(theory, arb(0), theory.flat())
        wavy = _Harmonic(theory, k, list(theory.harmonic(k)))
        modes = [(p, level - p) for level in range(order + 1) for p in range(level + 1)]
        tally = Tally(digits)
        for n in range(order + 1):
            for degrees in modes:
                tally.where = f"corrugated-wall, order {n}, mode {degrees}"
                residual = wavy.residual(n, degrees)
                tally.require_zero_everywhere(residual, "the Fokker-Planck equation")
                leak = _current_through_wall(flat, wavy, n, degrees)
                tally.require_zero(leak, "the boundary condition")
        return tally

    return refine(attempt, bits_for(digits) + 64 + 16 * order)


class _Harmonic:
    """The part of the linear theory with the wavenumber k, as functions of y.

    Mode (p, q) goes like cos(kx + p pi/2).
    """

    def __init__(self, theory: LinearTheory, k: arb, series: list[PlaneOrder]) -> None:
        self.k = k
        self.calculus = Calculus(dimension=1, inside=False, position=0)
        self._orders: list[dict[Degrees, Function]] = []
        for modes in series:
            functions = {
                degrees: self.calculus.function(terms(theory.space, 0, coefficient))
                for degrees, coefficient in modes.items()
            }
            self._orders.append(functions)

    def value(self, n: int, degrees: Degrees) -> Function:
        return self._orders[n].get(degrees, {}) if n >= 0 else {}

    def current_y(self, n: int, degrees: Degrees) -> Function:
        """J_y, which has the mode's own phase."""
        p, q = degrees
        current: Function = {}
        for source, weight in _sources_in_two_eta(q).items():
            accumulate(current, self.value(n - 1, (p, source)), weight)
        accumulate(current, self.calculus.derivative(self.value(n, degrees)), -1)
        return current

    def current_x(self, n: int, degrees: Degrees) -> Function:
        """J_x, which goes like cos(kx + (p - 1) pi/2)."""
        p, q = degrees
        current: Function = {}
        for source, weight in _sources_in_two_eta(p).items():
            phase = -1 if source > p else 1  # mode p + 1 is half a period from that
            accumulate(current, self.value(n - 1, (source, q)), weight * phase)
        accumulate(current, self.value(n, degrees), self.k)
        return current

    def residual(self, n: int, degrees: Degrees) -> Function:
        """-2 (p + q) c - dJ_y/dy - dJ_x/dx."""
        residual: Function = {}
        accumulate(residual, self.value(n, degrees), -2 * sum(degrees))
        accumulate(residual, self.calculus.derivative(self.current_y(n, degrees)), -1)
        accumulate(residual, self.current_x(n, degrees), -self.k)
        return residual


def _sources_in_two_eta(degree: int) -> dict[int, fmpq]:
    """The degrees m whose 2 eta H_m holds H_degree, each with its weight there."""
    sources = [degree - 1, degree + 1] if degree > 0 else [1]
    return {
        source: 2 * gaussian_action((source, source % 2), 1).along[degree, degree % 2]
        for source in sources
    }


def _current_through_wall(flat: _Harmonic, wavy: _Harmonic, n: int, degrees: Degrees) -> arb:
    """J_y + h dJ_y/dy - h' J_x at y = 0, to first order, and in the phase of this mode.

    The flat wall's J_y has only modes with p = 0, and its J_x only those with p = 1.
    """
    p, _ = degrees
    total = wavy.calculus.on_boundary(wavy.current_y(n, degrees))
    if p == 0:
        total += flat.calculus.on_boundary(flat.calculus.derivative(flat.current_y(n, degrees)))
    elif p == 1:
        total -= wavy.k * flat.calculus.on_boundary(flat.current_x(n, degrees))
    return arb(total)
