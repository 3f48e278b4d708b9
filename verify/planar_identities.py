"""Layer 2 for the wedge and the corrugated wall."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Corner, CorrugatedWall, Corrugation, Wall, Wedge
from ..codegen.derive.planar.ratchet import RATES, A, B, ratchet_coefficient
from ..models.model import Model
from .calculus import graded_rule
from .declarations import Check, Measure, Settings, against, difference, worst

_EPS, _STRONG = 0.5, 0.98
_RATCHET = Corrugation.fourier(4, [0.3], [0, 0.15])
_SAWTOOTH = Corrugation.sawtooth(0.2, 4, 0.5)
_POINTS = np.array([[0, 0, 0.3, 1, 2.5, 40, 1e3], [0, 0.7, 0, 0.6, 0.1, 0.5, 0.25]])


def _straight_wall() -> float:
    x, y = _POINTS
    wedge, wall, linear = Wedge(_EPS, math.pi), Wall(_EPS, 2), Wall(_EPS, 1)
    got = (
        wedge.density(x, y),
        wedge.polarization(x, y)[0],
        Wedge(_EPS, math.pi, 1).phase_current(x, y, 0.4, 0)[0],
    )
    return difference(
        got,
        [
            wall.density(x),
            wall.polarization(x),
            linear.phase_current(x, 0.4)[0] / math.sqrt(math.pi),
        ],
    )


def _right_angle() -> float:
    turn = np.array([[1, 1], [-1, 1]]) / math.sqrt(2)  # from the corner's axes to the wedge's
    eta, wedge, corner = np.array([0.4, -0.9]), Wedge(_EPS, math.pi / 2), Corner(_EPS, 2)
    phase = np.array(Corner(_EPS, 1).phase_current(*_POINTS, *eta))
    got = wedge.density(*turn @ _POINTS), *wedge.polarization(*turn @ _POINTS)
    got += Wedge(_EPS, math.pi / 2, 1).phase_current(*turn @ _POINTS, *turn @ eta)
    return difference(
        got,
        [
            corner.density(*_POINTS),
            *turn @ corner.polarization(*_POINTS),
            *turn @ phase[:2],
            *turn @ phase[2:],
        ],
    )


def _tip(angle: float) -> float:
    return difference(
        (Wedge(_EPS, angle).density(0, 0) - 1) / _EPS**2, float(Wedge.tip_density(angle)), 1
    )


def _outflow(m: Model, x: float, y: float, radius: float) -> float:
    """Through a circle, over its length."""
    angle = np.arange(256) * 2 * math.pi / 256
    along, up = m.current(x + radius * np.cos(angle), y + radius * np.sin(angle))
    return abs(float(np.mean(along * np.cos(angle) + up * np.sin(angle))))


def _wedge_current(angle: float) -> float:
    m, r, half = Wedge(_STRONG, angle), np.geomspace(1e-6, 1e4, 60), angle / 2
    along, up = m.current(r * math.cos(half), r * math.sin(half))
    across = np.abs(up * math.cos(half) - along * math.sin(half)).max()
    return (
        float(np.max([across, _outflow(m, 2, 0, 1.5 * math.sin(min(half, math.pi / 2)))]))
        / _STRONG**2
    )


def _corrugated_current(shape: Corrugation) -> float:
    m, x = CorrugatedWall(_STRONG, shape), np.linspace(-3, 5, 97)
    along, up = m.current(x, shape.height(x))
    above, weights = graded_rule(8 * shape.period + 30)
    through = m.current(0.7, shape.height(0.7) + above)[0] @ weights
    return (
        float(
            np.max(
                [
                    np.abs(up - along * shape.slope(x)).max(),
                    _outflow(m, 1, 1.5, 0.75),
                    abs(through - m.net_current),
                ]
            )
        )
        / _STRONG**2
    )


def _force(case: tuple[Corrugation, int | None]) -> float:
    m, mirror = (
        CorrugatedWall(_STRONG, shape, 2, case[1]) for shape in (case[0], case[0].mirrored())
    )
    return difference(
        [m.tangential_force / case[0].period, mirror.net_current], -m.net_current, _STRONG**2
    )


def _third_order(shape: Corrugation) -> float:
    wall, formula, total = (
        shape.in_units_of(1),
        ratchet_coefficient().subs({q: (2 + k**2) ** 0.5 for k, q in RATES.items()}),
        0.0,
    )
    harmonics, k = wall.harmonics, wall.wavenumbers
    for i, first in enumerate(harmonics):
        for j, second in enumerate(harmonics[: max(len(harmonics) - i - 1, 0)]):
            total += (
                float(formula.subs({A: k[i], B: k[j]}))
                * (first * second * harmonics[i + j + 1].conjugate()).imag
            )
    return difference(CorrugatedWall(_EPS, shape, 2, 3).net_current, total * _EPS**2)


def _linear_theory() -> float:
    """Two derivations that share no code: one by order in eps, one by order in the amplitude."""
    x, y = _POINTS[0, :5], _POINTS[1, :5] + 0.01
    small, flat = Corrugation.fourier(4, [1e-6], [0, 5e-7]), Corrugation.fourier(4)

    def fields(shape: Corrugation, amplitude_order: int) -> Any:
        m = CorrugatedWall(_EPS, shape, 2, amplitude_order)
        return np.array([m.density(x, y), *m.polarization(x, y), *m.current(x, y)])

    return difference(fields(small, 1) - fields(flat, 0), fields(small, 2) - fields(flat, 2))


def _lifted_wall() -> float:
    """A very long wave only moves the flat wall, at every order in eps."""
    height, y = 1e-5, np.array([0.1, 0.5, 2])
    m, wall = CorrugatedWall(_EPS, Corrugation.cosine(height, 1e5), 8, 1), Wall(_EPS, 8)
    got = (
        m.density(0, y),
        m.distribution(0, y, 0, 0.6) * math.sqrt(math.pi),
        m.phase_current(0, y, 0, 0.6)[1] * math.sqrt(math.pi),
    )
    return difference(
        got,
        [
            wall.density(y - height),
            wall.distribution(y - height, 0.6),
            wall.phase_current(y - height, 0.6)[0],
        ],
    )


def _estimate(eps: float) -> float:
    """Where every order is known, the rough estimate lies between the true error and 4/3 of it."""
    x, flat = np.linspace(0, 3, 61), Corrugation.fourier(4)
    wall, tip = (
        np.abs(Wall(eps, 2).density(x) - Wall(eps).density(x)).max(),
        Corner(eps).density(0, 0) - Corner(eps, 2).density(0, 0),
    )
    ratios = np.array(
        [
            Wedge(eps, math.pi / 2).error_estimate / tip,
            Wedge(eps, math.pi).error_estimate / wall,
            CorrugatedWall(eps, flat).error_estimate / wall,
        ]
    )
    return float(np.max([1 / ratios, 0.75 * ratios]))


def declare(settings: Settings) -> Iterator[Check]:
    def wedge(what: str, reference: str, domain: str, tolerance: float, measure: Measure) -> Check:
        return against(reference, tolerance)("wedge", what, domain, measure)

    def wall(what: str, reference: str, domain: str, tolerance: float, measure: Measure) -> Check:
        return against(reference, tolerance)("corrugated-wall", what, domain, measure)

    angles = settings.pick((1.1, 4.5), (math.pi / 512, 0.1, 1.1, 2.0, 3.0, 3.3, 4.5, 6.28))
    span = f"{len(angles)} angles from {angles[0]:.3g} to {angles[-1]:.3g}"
    yield wedge("opening pi", "Wall", "orders 1 and 2", 1e-10, _straight_wall)
    yield wedge("opening pi/2", "Corner", "orders 1 and 2", 1e-10, _right_angle)
    yield wedge(
        "density at the tip", "an integral in Arb", span, 1e-10, partial(worst, angles, _tip)
    )
    measure = partial(worst, angles, _wedge_current)
    yield wedge("current through a wall, and out of a circle", "zero", span, 1e-9, measure)
    measure = partial(worst, (0.05, 0.4), _estimate)
    yield wedge("error_estimate, as a ratio", "Wall and Corner", "eps 0.05 and 0.4", 1.0, measure)
    shapes = settings.pick((_RATCHET,), (_RATCHET, Corrugation.cosine(0.63, 4), _SAWTOOTH))
    what, count = "current through the wall, a circle and a section", f"{len(shapes)} shapes"
    yield wall(
        what, "0, 0 and net_current", count, 1e-9, partial(worst, shapes, _corrugated_current)
    )
    cases = [(shape, order) for shape in shapes[::2] for order in (None, 3, 7)]
    what, measure = "force / period, and the mirror image's current", partial(worst, cases, _force)
    yield wall(what, "-net_current", "converged, orders 3 and 7", 1e-12, measure)
    third = partial(_third_order, Corrugation.fourier(3, [0.1, 0.02, -0.01], [0.03, 0.05, 0.02]))
    yield wall("net current at third order", "the closed formula", "three harmonics", 1e-13, third)
    yield wall("linear theory", "the amplitude series", "amplitude 1e-6", 1e-5, _linear_theory)
    yield wall("linear theory at order 8", "Wall, moved", "period 1e5", 1e-9, _lifted_wall)
