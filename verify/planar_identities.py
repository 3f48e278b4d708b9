"""Layer 2 for the series of the wedge and the corrugated wall.

Each is compared with the separable geometries that it contains, such as a wedge of opening pi with
the flat wall. Its current must also cross no wall and have no source. Currents are of the order
eps^2, so their errors are divided by that.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Corner, CorrugatedWall, Corrugation, Wall, Wedge
from ..codegen.derive.planar.ratchet import RATES, A, B, ratchet_coefficient
from ..models.model import Model
from .calculus import graded_rule
from .declarations import Check, Settings, difference, worst

_EPS = 0.5
_STRONG_EPS = 0.98
_RATCHET = Corrugation.fourier(4, [0.3], [0, 0.15])
_SAWTOOTH = Corrugation.sawtooth(0.2, 4, 0.5)
_POINTS = np.array([[0, 0, 0.3, 1, 2.5, 40, 1e3], [0, 0.7, 0, 0.6, 0.1, 0.5, 0.25]])  # x and y
_ROOT_PI = math.sqrt(math.pi)  # A free component of the propulsion has the density 1/this at 0.


def _straight_wall() -> float:
    """A wedge of opening pi is a flat wall."""
    x, y = _POINTS
    wedge = Wedge(_EPS, math.pi)
    wall = Wall(_EPS, order=2)
    wedge_flow = Wedge(_EPS, math.pi, order=1).phase_current(x, y, 0.4, 0)[0]
    wall_flow = Wall(_EPS, order=1).phase_current(x, 0.4)[0] / _ROOT_PI
    got = [wedge.density(x, y), wedge.polarization(x, y)[0], wedge_flow]
    return difference(got, [wall.density(x), wall.polarization(x), wall_flow])


def _right_angle() -> float:
    """A wedge of opening pi/2 is a corner, turned by 45 degrees."""
    turn = np.array([[1, 1], [-1, 1]]) / math.sqrt(2)  # from the corner's axes to the wedge's
    eta = np.array([0.4, -0.9])
    points_in_wedge = turn @ _POINTS
    eta_in_wedge = turn @ eta

    wedge = Wedge(_EPS, math.pi / 2)
    wedge_flow = Wedge(_EPS, math.pi / 2, order=1).phase_current(*points_in_wedge, *eta_in_wedge)
    got = [wedge.density(*points_in_wedge), *wedge.polarization(*points_in_wedge), *wedge_flow]

    corner = Corner(_EPS, order=2)
    corner_flow = np.array(Corner(_EPS, order=1).phase_current(*_POINTS, *eta))
    polarization = turn @ corner.polarization(*_POINTS)
    flow_in_position = turn @ corner_flow[:2]
    flow_in_eta = turn @ corner_flow[2:]
    expected = [corner.density(*_POINTS), *polarization, *flow_in_position, *flow_in_eta]
    return difference(got, expected)


def _tip(angle: float) -> float:
    second_order = (Wedge(_EPS, angle).density(0, 0) - 1) / _EPS**2
    return difference(second_order, float(Wedge.tip_density(angle)), scale=1)


def _outflow(model: Model, x: float, y: float, radius: float) -> float:
    """The size of the mean outward current on a circle around (x, y)."""
    angle = np.arange(256) * 2 * math.pi / 256
    current_x, current_y = model.current(x + radius * np.cos(angle), y + radius * np.sin(angle))
    return abs(float(np.mean(current_x * np.cos(angle) + current_y * np.sin(angle))))


def _wedge_current(angle: float) -> float:
    """No current crosses a wedge's wall, and none leaves a circle in its fluid."""
    wedge = Wedge(_STRONG_EPS, angle)
    half_angle = angle / 2
    r = np.geomspace(1e-6, 1e4, 60)
    current_x, current_y = wedge.current(r * math.cos(half_angle), r * math.sin(half_angle))
    through_wall = np.abs(current_y * math.cos(half_angle) - current_x * math.sin(half_angle)).max()
    outflow = _outflow(wedge, x=2, y=0, radius=1.5 * math.sin(min(half_angle, math.pi / 2)))
    return float(np.max([through_wall, outflow])) / _STRONG_EPS**2


def _corrugated_current(shape: Corrugation) -> float:
    """No current crosses the wall or leaves a circle, and `net_current` crosses a vertical line."""
    wall = CorrugatedWall(_STRONG_EPS, shape)
    x = np.linspace(-3, 5, 97)
    current_x, current_y = wall.current(x, shape.height(x))
    through_wall = np.abs(current_y - current_x * shape.slope(x)).max()
    above, weights = graded_rule(8 * shape.period + 30)
    through_line = wall.current(0.7, shape.height(0.7) + above)[0] @ weights
    outflow = _outflow(wall, x=1, y=1.5, radius=0.75)
    errors = [through_wall, outflow, abs(through_line - wall.net_current)]
    return float(np.max(errors)) / _STRONG_EPS**2


def _force_and_mirror_image(case: tuple[Corrugation, int | None]) -> float:
    """The force per length on the wall, and its mirror image's current, are minus the current."""
    shape, amplitude_order = case
    wall = CorrugatedWall(_STRONG_EPS, shape, 2, amplitude_order)
    mirror_image = CorrugatedWall(_STRONG_EPS, shape.mirrored(), 2, amplitude_order)
    got = [wall.tangential_force / shape.period, mirror_image.net_current]
    return difference(got, -wall.net_current, scale=_STRONG_EPS**2)


def _third_order_current(shape: Corrugation) -> float:
    """The net current begins at the third order in the amplitude, where it has a closed formula.

    That is a sum over each two harmonics, with the third whose wavenumber is the sum of theirs.
    """
    wall = shape.in_units_of(1)
    harmonics = wall.harmonics
    rates = {rate: (2 + wavenumber**2) ** 0.5 for wavenumber, rate in RATES.items()}
    formula = ratchet_coefficient().subs(rates)
    total = 0.0
    for i in range(len(harmonics)):
        for j in range(len(harmonics) - i - 1):
            weight = float(formula.subs({A: wall.wavenumbers[i], B: wall.wavenumbers[j]}))
            total += weight * (harmonics[i] * harmonics[j] * harmonics[i + j + 1].conjugate()).imag
    net_current = CorrugatedWall(_EPS, shape, order=2, amplitude_order=3).net_current
    return difference(net_current, total * _EPS**2)


def _linear_theory() -> float:
    """Two derivations that share no code must agree on what a tiny corrugation changes.

    The linear theory goes by order in eps, and the amplitude series by order in the amplitude.
    """
    x = _POINTS[0, :5]
    y = _POINTS[1, :5] + 0.01
    tiny = Corrugation.fourier(4, [1e-6], [0, 5e-7])
    flat = Corrugation.fourier(4)

    def fields(shape: Corrugation, amplitude_order: int) -> Any:
        wall = CorrugatedWall(_EPS, shape, 2, amplitude_order)
        return np.array([wall.density(x, y), *wall.polarization(x, y), *wall.current(x, y)])

    return difference(fields(tiny, 1) - fields(flat, 0), fields(tiny, 2) - fields(flat, 2))


def _lifted_wall() -> float:
    """A very long wave only moves the flat wall, at every order in eps."""
    height = 1e-5
    wavy = CorrugatedWall(_EPS, Corrugation.cosine(height, 1e5), order=8, amplitude_order=1)
    flat = Wall(_EPS, order=8)
    y = np.array([0.1, 0.5, 2])
    depth = y - height
    eta = 0.6
    got = [
        wavy.density(0, y),
        wavy.distribution(0, y, 0, eta) * _ROOT_PI,
        wavy.phase_current(0, y, 0, eta)[1] * _ROOT_PI,
    ]
    expected = [
        flat.density(depth),
        flat.distribution(depth, eta),
        flat.phase_current(depth, eta)[0],
    ]
    return difference(got, expected)


def _error_estimate(eps: float) -> float:
    """Where every order is known, the rough estimate lies between the true error and 4/3 of it.

    The result is at most 1 if it does.
    """
    x = np.linspace(0, 3, 61)
    error_at_wall = np.abs(Wall(eps, order=2).density(x) - Wall(eps).density(x)).max()
    error_at_tip = Corner(eps).density(0, 0) - Corner(eps, order=2).density(0, 0)
    ratios = np.array(
        [
            Wedge(eps, math.pi / 2).error_estimate / error_at_tip,
            Wedge(eps, math.pi).error_estimate / error_at_wall,
            CorrugatedWall(eps, Corrugation.fourier(4)).error_estimate / error_at_wall,
        ]
    )
    return float(np.max([1 / ratios, 0.75 * ratios]))


def _wedge_checks(settings: Settings) -> Iterator[Check]:
    angles = settings.pick((1.1, 4.5), (math.pi / 512, 0.1, 1.1, 2.0, 3.0, 3.3, 4.5, 6.28))
    span = f"{len(angles)} angles from {angles[0]:.3g} to {angles[-1]:.3g}"
    yield Check("wedge", "opening pi", "Wall", "orders 1 and 2", 1e-10, _straight_wall)
    yield Check("wedge", "opening pi/2", "Corner", "orders 1 and 2", 1e-10, _right_angle)
    yield Check(
        "wedge",
        "density at the tip",
        against="an integral in Arb",
        domain=span,
        tolerance=1e-10,
        measure=partial(worst, angles, _tip),
    )
    yield Check(
        "wedge",
        "current through a wall, and out of a circle",
        against="zero",
        domain=span,
        tolerance=1e-9,
        measure=partial(worst, angles, _wedge_current),
    )
    yield Check(
        "wedge",
        "error_estimate, as a ratio",
        against="Wall and Corner",
        domain="eps 0.05 and 0.4",
        tolerance=1.0,
        measure=partial(worst, (0.05, 0.4), _error_estimate),
    )


def _corrugated_wall_checks(settings: Settings) -> Iterator[Check]:
    name = "corrugated-wall"
    shapes = settings.pick((_RATCHET,), (_RATCHET, Corrugation.cosine(0.63, 4), _SAWTOOTH))
    yield Check(
        name,
        "current through the wall, a circle and a section",
        against="0, 0 and net_current",
        domain=f"{len(shapes)} shapes",
        tolerance=1e-9,
        measure=partial(worst, shapes, _corrugated_current),
    )
    asymmetric = settings.pick((_RATCHET,), (_RATCHET, _SAWTOOTH))
    cases = [(shape, amplitude_order) for shape in asymmetric for amplitude_order in (None, 3, 7)]
    yield Check(
        name,
        "force / period, and the mirror image's current",
        against="-net_current",
        domain="converged, orders 3 and 7",
        tolerance=1e-12,
        measure=partial(worst, cases, _force_and_mirror_image),
    )
    three_harmonics = Corrugation.fourier(3, [0.1, 0.02, -0.01], [0.03, 0.05, 0.02])
    yield Check(
        name,
        "net current at third order",
        against="the closed formula",
        domain="three harmonics",
        tolerance=1e-13,
        measure=partial(_third_order_current, three_harmonics),
    )
    yield Check(
        name, "linear theory", "the amplitude series", "amplitude 1e-6", 1e-5, _linear_theory
    )
    yield Check(name, "linear theory at order 8", "Wall, moved", "period 1e5", 1e-9, _lifted_wall)


def declare(settings: Settings) -> Iterator[Check]:
    yield from _wedge_checks(settings)
    yield from _corrugated_wall_checks(settings)
