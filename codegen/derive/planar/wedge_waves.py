"""The wedge in arbitrary precision, as a superposition of plane waves.

Doing the nu integral of the Kontorovich-Lebedev solution first leaves, for s = +1 and -1,

    int exp(-sqrt(2) (x sin w - s y cos w)) K(w) dw    along Re w = pi/2 + s theta,

with K = tan(pi w / 2 alpha) for u_x and sec(pi w / 2 alpha) for u_y, plus one image wave for each
pole that the line has passed. Delta - div u is harmonic, and follows from a Mellin transform.

The integrals are trapezoidal sums with steps chosen for `digits`. Their error is estimated from
the poles' distance, and is not in the balls' radii.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from flint import acb, acb_mat, arb

from ....support.precision import bits_for, working
from .fields import WeakFields


class _Wave(NamedTuple):
    """(a_x, a_y) exp(-k_x x - k_y y), of which the real part counts."""

    a_x: acb
    a_y: acb
    k_x: acb
    k_y: acb


class WedgeWaves:
    """`shift` moves the contours, which must not change the result."""

    def __init__(self, half_angle: float, digits: int, shift: float = 0.0) -> None:
        self.digits, self._shift, self.bits = digits, shift, bits_for(digits) * 3 // 2 + 64
        self.alpha, self._alpha = arb(half_angle), half_angle
        self._folds = (digits + 3) * math.log(10)

    def _waves(self, theta: arb, reach: float) -> Iterator[_Wave]:
        """Each line is followed to |Im w| = reach."""
        alpha, kappa, pi = self.alpha, arb(2).sqrt(), arb.pi()
        along, across = -kappa * alpha.sin() / (2 * pi), kappa * alpha.cos() / (2 * pi)
        room = min(self._alpha / 2, math.pi / 6)
        step = arb(2 * math.pi * room * (0.85 - abs(self._shift)) / self._folds)
        pitch = pi / (2 * alpha)
        for s in (1, -1):
            centre = pi / 2 + s * theta
            # Poles lie at odd multiples of alpha: step aside from the nearest.
            gap = (float(centre) / self._alpha) % 2 - 1
            aside = (
                0 if abs(gap) * self._alpha > room else math.copysign(room, gap)
            ) + self._shift * room
            line = centre + aside
            passed = math.floor((abs(float(line)) / self._alpha + 1) / 2)
            for j in range(passed):
                sign = 1 if line > 0 else -1
                w = acb(alpha * (2 * j + 1) * sign)
                weights = acb(along * pi * sign), acb(across * pi * s * (-1) ** j)
                yield _Wave(*weights, kappa * w.sin(), -s * kappa * w.cos())
            for i in range(math.ceil(reach / float(step)) + 1):
                w, weight = acb(line, step * i), step * pitch * (1 if i else 0.5)
                # Taking tan(pitch (w - centre)) off changes nothing, being odd, and makes K decay.
                even = (pitch * w).tan() - (pitch * (w - centre)).tan()
                odd = s / (pitch * w).cos()
                yield _Wave(
                    along * weight * even,
                    across * weight * odd,
                    kappa * w.sin(),
                    -s * kappa * w.cos(),
                )

    def polarization(self, r: arb, theta: arb) -> tuple[list[arb], ...]:
        """u, du/dx, du/dy, grad div u and laplacian u, each as (x, y) components."""
        with working(self.bits):
            x, y = r * theta.cos(), r * theta.sin()
            spare = max(math.pi / (2 * self._alpha) - 2, 1e-9)
            reach = min(math.acosh(1 + 2 * self._folds / float(r)), self._folds / spare)
            totals = [acb(0)] * 10
            for a_x, a_y, k_x, k_y in self._waves(theta, reach):
                decay = (-k_x * x - k_y * y).exp()
                u, v = a_x * decay, a_y * decay
                inner, square = k_x * u + k_y * v, k_x * k_x + k_y * k_y
                parts = (
                    u,
                    v,
                    -k_x * u,
                    -k_x * v,
                    -k_y * u,
                    -k_y * v,
                    k_x * inner,
                    k_y * inner,
                    square * u,
                    square * v,
                )
                totals = [total + part for total, part in zip(totals, parts, strict=True)]
            return tuple([totals[k].real, totals[k + 1].real] for k in range(0, 10, 2))

    @cached_property
    def _mellin(self) -> list[tuple[acb, acb]]:
        """(s, weight): Delta - div u is the real part of the sum of weight r^-s cos(s theta).

        Its normal derivative is the second derivative of u . n along the wall. The contour passes
        to the right of s = 0, so that it vanishes far from the walls.
        """
        left, right = max(0.0, 1 - math.pi / (2 * self._alpha)), min(math.pi / self._alpha, 3.0)
        centre, half = (left + right) / 2, (right - left) / 2
        # A margin of 8 in the exponent serves 1e-3 < r < 1e3.
        step = arb(2 * math.pi * 0.9 * half / (self._folds + 8 * half))
        side = math.isqrt(math.ceil((self._folds + 12) / (math.pi / 2) / float(step))) + 1
        sin, cos = self.alpha.sin(), self.alpha.cos()
        small, large = [], []
        for wave in self._waves(
            self.alpha, self._folds / (math.pi / (2 * self._alpha) - 1 + centre)
        ):
            rate, normal = wave.k_x * cos + wave.k_y * sin, wave.a_y * cos - wave.a_x * sin
            if abs(rate) < 1e-20:
                continue  # the wall's own layer, which is constant along it
            for own, weight in ((rate, normal / 2), (rate.conjugate(), normal.conjugate() / 2)):
                ratio = own ** acb(0, -step)
                small.append(_progression(weight * own ** (1 - arb(centre)), ratio, side))
                large.append(_progression(acb(1), ratio**side, side))
        # All side^2 sums over the waves, as one matrix product.
        moments = (acb_mat(large).transpose() * acb_mat(small)).entries()
        found = []
        for i, moment in enumerate(moments):
            s = acb(centre, step * i)
            weight = -s.gamma() * moment / (s * self.alpha).sin() * step / arb.pi()
            found.append((s, weight if i else weight / 2))
        return found

    def __call__(self, r: arb, theta: arb) -> WeakFields:
        with working(self.bits):
            u, dx, dy, gradient, _ = self.polarization(r, theta)
            value = by_r = by_theta = acb(0)
            for s, weight in self._mellin:
                term, (sin, cos) = weight * acb(r) ** -s, (s * theta).sin_cos()
                value, by_r, by_theta = (
                    value + term * cos,
                    by_r - s * term * cos,
                    by_theta - s * term * sin,
                )
            radial, turning = by_r.real / r, by_theta.real / r
            dx.append(gradient[0] + radial * theta.cos() - turning * theta.sin())
            dy.append(gradient[1] + radial * theta.sin() + turning * theta.cos())
            return WeakFields([*u, dx[0] + dy[1] + value.real], dx, dy)


def _progression(first: acb, ratio: acb, count: int) -> list[acb]:
    found = [first]
    while len(found) < count:
        found.append(found[-1] * ratio)
    return found


def tip_density(half_angle: arb, digits: int) -> arb:
    """Delta at the tip, as one integral, with a rigorous radius."""
    with working(bits_for(digits) + 32):
        alpha, pi = half_angle, arb.pi()
        sin2, cos2 = alpha.sin() ** 2, alpha.cos() ** 2

        def shc(z: acb) -> acb:
            return (z * acb(0, 1)).sinc()

        def near(nu: acb, _: bool) -> acb:
            ratio = (
                pi
                / (2 * alpha)
                * shc(pi * nu / 2)
                / shc(alpha * nu)
                * (alpha * nu).cosh()
                / (pi * nu / 2).cosh()
            )
            return (sin2 * ratio + cos2 * (alpha * nu).tanh() * (pi * nu / 2).tanh()) / (
                1 + nu * nu
            )

        def far(t: acb, _: bool) -> acb:
            nu = t.exp()
            bracket = sin2 * (alpha * nu).coth() + cos2 * (alpha * nu).tanh()
            return bracket * (pi * nu / 2).tanh() * nu / (1 + nu * nu)

        # Beyond `end` the factors are within 8 exp(-2 slowest nu) of 1 together.
        slowest = alpha.min(pi / 2)
        end = arb(math.log((digits + 8) * math.log(10) / (2 * float(slowest))))
        rest = (1 / end.exp()).atan() * (1 + arb(0, 8) * (-2 * slowest * end.exp()).exp())
        return (acb.integral(near, 0, 1).real + acb.integral(far, 0, end).real + rest) / alpha
