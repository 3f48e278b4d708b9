"""Residuals of the wedge and the corrugated wall, in arbitrary precision."""

import math
from collections.abc import Sequence

from flint import acb, acb_poly, arb

from ...support.errors import CheckError
from ...support.precision import bits_for, refine, working
from ..derive.planar.amplitude import BallFourier, expand_shape
from ..derive.planar.fields import Degrees
from ..derive.planar.linear import LinearTheory, PlaneOrder
from ..derive.planar.shape import Shape
from ..derive.planar.wedge_waves import WedgeWaves
from ..derive.terms import terms
from .calculus import Calculus, Function, accumulate
from .propulsion import action
from .residuals import Tally

# The wedge's sums cost the cube of the digits.
MAX_WEDGE_DIGITS = 30


def check_wedge(half_angle: float, digits: int) -> float:
    """The largest residual. These are sums by quadrature, so it is measured and not bounded."""
    waves, moved = WedgeWaves(half_angle, digits), WedgeWaves(half_angle, digits, shift=0.3)
    residuals: dict[str, arb] = {}
    with working(waves.bits):
        normal = -waves.alpha.sin(), waves.alpha.cos()
        for r in (arb(1) / 8, arb(3)):
            value, dx, dy = waves(r, waves.alpha)
            flux = [normal[0] * dx[k] + normal[1] * dy[k] for k in range(3)]
            wanted = *normal, 2 * (value[0] * normal[0] + value[1] * normal[1])
            for name, got, expected in zip(("u_x", "u_y", "Delta"), flux, wanted, strict=True):
                residuals[f"the wall condition of {name} at r = {float(r):g}"] = got - expected
            u, *_, laplacian = waves.polarization(r, waves.alpha / 3)
            other, mirror = (
                own.polarization(r, waves.alpha / s)[0] for own, s in ((moved, 3), (waves, -3))
            )
            for k, name in enumerate(("u_x", "u_y")):
                residuals[f"the equation of {name}"] = laplacian[k] - 2 * u[k]
                residuals[f"the count of {name}'s images"] = other[k] - u[k]
                residuals[f"the symmetry of {name}"] = mirror[k] - (-1) ** k * u[k]
    for what, residual in residuals.items():
        if not abs(residual) < 10.0**-digits:
            raise CheckError(
                f"wedge of opening {2 * half_angle:g}: {what} leaves {residual.str(3)}"
            )
    return max(float(residual.abs_upper()) for residual in residuals.values())


def check_amplitude_series(shape: Shape, order: int, digits: int) -> Tally:
    """The wall conditions at a few x, as power series in the amplitude.

    Each wave is expanded on its own here, with no Fourier algebra and no stream function.
    """

    def attempt(_: int) -> Tally:
        series, tally = expand_shape(shape, order), Tally(digits)
        base = 2 * arb.pi() / shape.period
        for x in (shape.period * arb(i) / 7 for i in (1, 3, 4)):
            phases = [
                acb(h.real, h.imag) * acb(0, base * n * x).exp()
                for n, h in enumerate(shape.harmonics, 1)
            ]
            height = sum((phase.real for phase in phases), arb(0))
            tilt = acb_poly(
                [0, sum((-base * n * phase.imag for n, phase in enumerate(phases, 1)), arb(0))]
            )
            u_x, u_y, divergence = (
                _on_wall(part, x, height, 2) for part in (series.u_x, series.u_y, series.divergence)
            )
            harmonic = _on_wall(series.harmonic, x, height, 0)
            outward = [tilt * field[1] - field[2] for field in (u_x, u_y, divergence, harmonic)]
            residuals = {
                "the wall condition of u_x": outward[0] - tilt,
                "the wall condition of u_y": outward[1] + 1,
                "the wall condition of Delta": (
                    outward[2] + outward[3] - 2 * (tilt * u_x[0] - u_y[0])
                ),
                "the equation of Delta": divergence[0] - u_x[1] - u_y[2],
            }
            for n in range(order + 1):
                tally.where = f"corrugated-wall, order {n} in the amplitude"
                for what, residual in residuals.items():
                    tally.zero(residual[n].real, what)
                tally.zero(
                    (series.net_current[n] + series.mean_force[n]).real,
                    "the balance of force and current",
                )
        return tally

    return refine(attempt, bits_for(digits) + 64 + 16 * order)


def _on_wall(orders: Sequence[BallFourier], x: arb, height: arb, screening: int) -> list[acb_poly]:
    """A field, and its derivatives in x and y, on the wall."""
    found = [acb_poly()] * 3
    for n, part in enumerate(orders):
        for index, amplitude in enumerate(part.polynomial.coeffs(), -part.centre):
            k = part.base * index
            rate = (screening + k * k).sqrt() if screening else abs(k)
            taylor = acb_poly(
                [(-rate * height) ** p / math.factorial(p) for p in range(len(orders) - n)]
            )
            wave = taylor.left_shift(n) * (amplitude * acb(0, k * x).exp())
            found = [
                total + wave * factor
                for total, factor in zip(found, (acb(1), acb(0, k), acb(-rate)), strict=True)
            ]
    return found


def check_linear_theory(wavenumber: float, order: int, digits: int) -> Tally:
    """Every coefficient of the equation, and the wall condition expanded about y = 0."""

    def attempt(_: int) -> Tally:
        k, theory, tally = arb(wavenumber), LinearTheory(order, order), Tally(digits)
        flat, wavy = (
            _Modes(theory, own, series)
            for own, series in ((arb(0), theory.flat()), (k, list(theory.harmonic(k))))
        )
        for n in range(order + 1):
            for p, q in ((p, level - p) for level in range(order + 1) for p in range(level + 1)):
                tally.where = f"corrugated-wall, order {n}, mode ({p}, {q})"
                equation: Function = {}
                accumulate(equation, wavy.value(n, (p, q)), -2 * (p + q))
                accumulate(equation, wavy.calculus.derivative(wavy.up(n, (p, q))), -1)
                accumulate(equation, wavy.along(n, (p, q)), -k)
                for weight in equation.values():
                    tally.zero(weight, "the Fokker-Planck equation")
                # For h = cos kx: J_y + h dJ_y/dy - h' J_x, in the phase of this mode.
                moved = flat.calculus.derivative(flat.up(n, (p, q))) if p == 0 else {}
                tilted = flat.along(n, (p, q)) if p == 1 else {}
                wall = wavy.calculus.on_boundary(wavy.up(n, (p, q)))
                wall += flat.calculus.on_boundary(moved) - k * flat.calculus.on_boundary(tilted)
                tally.zero(arb(wall), "the boundary condition")
        return tally

    return refine(attempt, bits_for(digits) + 64 + 16 * order)


class _Modes:
    """Mode (p, q) goes like cos(kx + p pi/2)."""

    def __init__(self, theory: LinearTheory, k: arb, series: list[PlaneOrder]) -> None:
        self.calculus, self._k = Calculus(1, False, 0), k
        self._orders = [
            {
                index: self.calculus.function(terms(theory.space, 0, profile))
                for index, profile in modes.items()
            }
            for modes in series
        ]

    def value(self, n: int, index: Degrees) -> Function:
        return self._orders[n].get(index, {}) if n >= 0 else {}

    def _swimming(self, n: int, index: Degrees, axis: int) -> Function:
        found: Function = {}
        for level in range(abs(index[axis] - 1), index[axis] + 2, 2):
            weight = 2 * action((level, level % 2), 1).along[index[axis], index[axis] % 2]
            turned = -1 if axis == 0 and level > index[0] else 1
            accumulate(
                found,
                self.value(n - 1, (index[0], level) if axis else (level, index[1])),
                weight * turned,
            )
        return found

    def up(self, n: int, index: Degrees) -> Function:
        """J_y."""
        found = self._swimming(n, index, 1)
        accumulate(found, self.calculus.derivative(self.value(n, index)), -1)
        return found

    def along(self, n: int, index: Degrees) -> Function:
        """J_x, which goes like cos(kx + (p - 1) pi/2)."""
        found = self._swimming(n, index, 0)
        accumulate(found, self.value(n, index), self._k)
        return found
