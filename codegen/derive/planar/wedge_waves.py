"""The wedge through eps^2 in arbitrary precision, as a superposition of plane waves.

The problem is in this package's docstring. The fluid fills |theta| <= alpha.

The method. The Kontorovich-Lebedev transform gives u as an integral of Bessel functions over their
imaginary order nu. Those are slow, but each is itself an integral of plane waves. Doing the nu
integral first leaves, for s = +1 and -1,

    int exp(-sqrt(2) (x sin w - s y cos w)) K(w) dw    along Re w = pi/2 + s theta,

with K = tan(pi w / 2 alpha) for u_x and sec(pi w / 2 alpha) for u_y, plus one image wave for each
pole that the line has passed. Every wave solves the equation of u, and has simple derivatives.
Delta - div u is harmonic, and follows from a Mellin transform in r.

The integrals are trapezoidal sums, whose error is about exp(-2 pi distance / step), with the
distance from the line to the nearest pole. The steps are chosen from that for `digits`. This error
is only estimated, and is not in the balls' radii.
"""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from flint import acb, acb_mat, arb

from ....support.precision import bits_for, working
from .fields import WeakFields


class _PlaneWave(NamedTuple):
    """(a_x, a_y) exp(-k_x x - k_y y), of which the real part counts."""

    a_x: acb
    a_y: acb
    k_x: acb
    k_y: acb


class PolarizationAtPoint(NamedTuple):
    """u and its derivatives, each as its x and y components."""

    value: list[arb]
    dx: list[arb]
    dy: list[arb]
    grad_div: list[arb]
    laplacian: list[arb]


class WedgeWaves:
    """The solution in a wedge of opening 2 `half_angle`. Call it with a point in polar coordinates.

    `shift` moves the lines of integration by that share of their distance from the poles. It must
    not change the result, which is how the check counts the images.
    """

    def __init__(self, half_angle: float, digits: int, shift: float = 0.0) -> None:
        self.digits = digits
        self.bits = bits_for(digits) * 3 // 2 + 64
        self.alpha = arb(half_angle)
        self._half_angle = half_angle
        self._shift = shift
        self._e_folds = (digits + 3) * math.log(10)  # errors are held to exp(-e_folds)
        self._clearance = min(half_angle / 2, math.pi / 6)  # between a line and the poles
        self._kernel_decay = math.pi / (2 * half_angle)  # the rate at which K falls with Im w

    def __call__(self, r: arb, theta: arb) -> WeakFields:
        with working(self.bits):
            u = self.polarization(r, theta)
            harmonic, radial, angular = self._harmonic_part(r, theta)
            divergence = u.dx[0] + u.dy[1]
            delta = divergence + harmonic
            delta_dx = u.grad_div[0] + radial * theta.cos() - angular * theta.sin()
            delta_dy = u.grad_div[1] + radial * theta.sin() + angular * theta.cos()
            return WeakFields([*u.value, delta], [*u.dx, delta_dx], [*u.dy, delta_dy])

    def polarization(self, r: arb, theta: arb) -> PolarizationAtPoint:
        with working(self.bits):
            x = r * theta.cos()
            y = r * theta.sin()
            # A line ends where either the wave or K has died away. The second derivatives grow
            # like exp(2 Im w), which takes that much from the decay of K.
            wave_ends = math.acosh(1 + 2 * self._e_folds / float(r))
            kernel_ends = self._e_folds / max(self._kernel_decay - 2, 1e-9)

            totals = [[acb(0), acb(0)] for _ in PolarizationAtPoint._fields]
            for a_x, a_y, k_x, k_y in self._waves(theta, min(wave_ends, kernel_ends)):
                decay = (-k_x * x - k_y * y).exp()
                u_x = a_x * decay
                u_y = a_y * decay
                k_dot_u = k_x * u_x + k_y * u_y
                k_squared = k_x * k_x + k_y * k_y
                vectors = (
                    (u_x, u_y),
                    (-k_x * u_x, -k_x * u_y),
                    (-k_y * u_x, -k_y * u_y),
                    (k_x * k_dot_u, k_y * k_dot_u),
                    (k_squared * u_x, k_squared * u_y),
                )
                for total, (x_part, y_part) in zip(totals, vectors, strict=True):
                    total[0] += x_part
                    total[1] += y_part
            return PolarizationAtPoint(*([x_sum.real, y_sum.real] for x_sum, y_sum in totals))

    def _waves(self, theta: arb, reach: float) -> Iterator[_PlaneWave]:
        """The waves whose sum is u at the angle theta. Each line is followed to Im w = reach.

        Its lower half is the conjugate of the upper, so only the upper is summed.
        """
        alpha = self.alpha
        pi = arb.pi()
        kappa = arb(2).sqrt()
        scale_x = -kappa * alpha.sin() / (2 * pi)
        scale_y = kappa * alpha.cos() / (2 * pi)
        step = arb(2 * math.pi * self._clearance * (0.85 - abs(self._shift)) / self._e_folds)
        pitch = pi / (2 * alpha)

        def wave(a_x: acb, a_y: acb, w: acb, s: int) -> _PlaneWave:
            return _PlaneWave(a_x, a_y, k_x=kappa * w.sin(), k_y=-s * kappa * w.cos())

        for s in (1, -1):
            centre = pi / 2 + s * theta
            line = centre + self._detour(float(centre))

            # The images: the residues at the poles that lie between zero and the line.
            sign = 1 if line > 0 else -1
            passed = math.floor((abs(float(line)) / self._half_angle + 1) / 2)
            for j in range(passed):
                pole = acb(alpha * (2 * j + 1) * sign)
                yield wave(acb(scale_x * pi * sign), acb(scale_y * pi * s * (-1) ** j), pole, s)

            for node in range(math.ceil(reach / float(step)) + 1):
                w = acb(line, step * node)
                weight = step * pitch * (0.5 if node == 0 else 1)
                # The second tangent is odd about the centre, so adds nothing. It makes K decay.
                kernel_x = (pitch * w).tan() - (pitch * (w - centre)).tan()
                kernel_y = s / (pitch * w).cos()
                yield wave(scale_x * weight * kernel_x, scale_y * weight * kernel_y, w, s)

    def _detour(self, centre: float) -> float:
        """How far a line steps aside from the poles, which lie at the odd multiples of alpha."""
        from_pole = (centre / self._half_angle) % 2 - 1  # from the nearest, in units of alpha
        is_clear = abs(from_pole) * self._half_angle > self._clearance
        aside = 0 if is_clear else math.copysign(self._clearance, from_pole)
        return aside + self._shift * self._clearance

    def _harmonic_part(self, r: arb, theta: arb) -> tuple[arb, arb, arb]:
        """Delta - div u, and the radial and angular components of its gradient."""
        value = r_d_dr = d_dtheta = acb(0)
        for s, weight in self._mellin:
            term = weight * acb(r) ** -s
            sin, cos = (s * theta).sin_cos()
            value = value + term * cos
            r_d_dr = r_d_dr - s * term * cos
            d_dtheta = d_dtheta - s * term * sin
        return value.real, r_d_dr.real / r, d_dtheta.real / r

    @cached_property
    def _mellin(self) -> list[tuple[acb, acb]]:
        """Pairs (s, weight). Delta - div u is the real part of the sum of weight r^-s cos(s theta).

        Its normal derivative is the second derivative of u . n along the wall. There u . n is a sum
        of terms amplitude exp(-rate r), so the Mellin transform of Delta - div u is

            -Gamma(s) M(s) cos(s theta) / sin(s alpha),    M(s) = sum of amplitude rate^(1 - s).

        It is inverted along a line to the right of s = 0, so that it vanishes far from the walls.
        """
        # The line runs up the middle of the strip where M converges and the sine has no zero.
        left = max(0.0, 1 - self._kernel_decay)
        right = min(math.pi / self._half_angle, 3.0)
        centre = (left + right) / 2
        half_width = (right - left) / 2
        # A margin of 8 in the exponent serves 1e-3 < r < 1e3.
        step = arb(2 * math.pi * 0.9 * half_width / (self._e_folds + 8 * half_width))
        # The Gamma function falls like exp(-pi Im s / 2).
        count = math.ceil((self._e_folds + 12) / (math.pi / 2) / float(step))

        nodes = []
        for index, moment in enumerate(self._wall_moments(centre, step, count)):
            s = acb(centre, step * index)
            weight = -s.gamma() * moment / (s * self.alpha).sin() * step / arb.pi()
            nodes.append((s, weight / 2 if index == 0 else weight))
        return nodes

    def _wall_moments(self, centre: float, step: arb, count: int) -> list[acb]:
        """M(centre + i step n), for at least `count` values of n from 0.

        Each term of M is a geometric sequence in n. With n = side a + b it is the product of a
        factor for a and one for b, so all the sums over the terms are one product of matrices.
        """
        side = math.isqrt(count) + 1
        reach = self._e_folds / (self._kernel_decay - 1 + centre)
        short_steps = []
        long_steps = []
        for rate, amplitude in self._normal_on_wall(reach):
            ratio = rate ** acb(0, -step)
            short_steps.append(_geometric(amplitude * rate ** (1 - arb(centre)), ratio, side))
            long_steps.append(_geometric(acb(1), ratio**side, side))
        moments: list[acb] = (acb_mat(long_steps).transpose() * acb_mat(short_steps)).entries()
        return moments

    def _normal_on_wall(self, reach: float) -> Iterator[tuple[acb, acb]]:
        """The rate and the amplitude of each term of u . n, along the wall theta = alpha."""
        sin = self.alpha.sin()
        cos = self.alpha.cos()
        for wave in self._waves(self.alpha, reach):
            rate = wave.k_x * cos + wave.k_y * sin
            if abs(rate) < 1e-20:
                continue  # the wall's own layer, which is constant along it
            amplitude = wave.a_y * cos - wave.a_x * sin
            # The real part is the mean of the wave and its conjugate.
            yield rate, amplitude / 2
            yield rate.conjugate(), amplitude.conjugate() / 2


def _geometric(first: acb, ratio: acb, count: int) -> list[acb]:
    sequence = [first]
    while len(sequence) < count:
        sequence.append(sequence[-1] * ratio)
    return sequence


def tip_density(half_angle: arb, digits: int) -> arb:
    """Delta at the tip, with a rigorous radius. It is 1 / alpha times the integral over nu > 0 of

        (sin(alpha)^2 coth(alpha nu) + cos(alpha)^2 tanh(alpha nu)) tanh(pi nu / 2) / (1 + nu^2).

    Arb integrates that up to nu = 1, and then in log nu as far as the integrand differs from
    1 / (1 + nu^2). The rest is an arctangent.
    """
    with working(bits_for(digits) + 32):
        alpha = half_angle
        pi = arb.pi()
        sin_squared = alpha.sin() ** 2
        cos_squared = alpha.cos() ** 2

        # Arb passes an integrand a second argument, which matters only for branch cuts.
        def in_nu(nu: acb, _: bool) -> acb:
            # coth(alpha nu) tanh(pi nu / 2), in a form that is not 0 / 0 at nu = 0.
            sinh_ratio = pi / (2 * alpha) * _sinh_over_z(pi * nu / 2) / _sinh_over_z(alpha * nu)
            coth_tanh = sinh_ratio * (alpha * nu).cosh() / (pi * nu / 2).cosh()
            second_term = cos_squared * (alpha * nu).tanh() * (pi * nu / 2).tanh()
            return (sin_squared * coth_tanh + second_term) / (1 + nu * nu)

        def in_log_nu(log_nu: acb, _: bool) -> acb:
            nu = log_nu.exp()
            bracket = sin_squared * (alpha * nu).coth() + cos_squared * (alpha * nu).tanh()
            return bracket * (pi * nu / 2).tanh() * nu / (1 + nu * nu)

        # Beyond the end, the hyperbolic factors are together within 8 exp(-2 slowest nu) of 1.
        slowest = alpha.min(pi / 2)
        log_end = arb(math.log((digits + 8) * math.log(10) / (2 * float(slowest))))
        end = log_end.exp()
        near = acb.integral(in_nu, 0, 1).real
        far = acb.integral(in_log_nu, 0, log_end).real
        rest = (1 / end).atan() * (1 + arb(0, 8) * (-2 * slowest * end).exp())
        return (near + far + rest) / alpha


def _sinh_over_z(z: acb) -> acb:
    return (z * acb(0, 1)).sinc()
