"""Layer 4: lattices and channels against other solvers, exact results and their own symmetries.

Every error is relative to max(1, |value|), and is divided by the model's tolerance.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from .. import Channel, CorrugatedWall, Corrugation, Obstacles, Outline, Swimmer, TwoWalls
from ..support.arrays import Array
from .calculus import graded_rule
from .channel_waves import drift_and_diffusivity
from .declarations import Check, Measure, Measured, Settings, largest, nan_as_infinite
from .shapes import is_installed

_RATCHET = Corrugation(4.0, (0.3,), (0, 0.15), mean=0.7)
_WAVE = Corrugation(4.0, (0.1,), (0.25,), mean=-0.2)
# A lattice without any symmetry. Its triangle, as points x + i y, leaves the line x = -0.9 free.
_TRIANGLE = np.array([-0.6 - 0.7j, 0.8 - 0.1j, -0.4 + 0.6j])
_CELL = (2.2, 1.9)
_FREE_X = -0.9
_POINTS = 400


class _Case(NamedTuple):
    """The arguments that the models of one check share."""

    activity: Any
    order: int | None
    tolerance: float

    def __str__(self) -> str:
        return f"{self.activity}, order {self.order}, tolerance {self.tolerance:g}"

    def lattice(self, holes: list[Any], cell: tuple[float, float]) -> Obstacles:
        """Each hole is an `Outline`, or a polygon's points as x + i y."""
        outlines = [
            hole if isinstance(hole, Outline) else np.column_stack([hole.real, hole.imag])
            for hole in holes
        ]
        return Obstacles(self.activity, outlines, cell, self.order, self.tolerance)

    def channel(
        self, lower: Corrugation | None, upper: Corrugation | None, width: float
    ) -> Channel:
        return Channel(self.activity, lower, upper, width, self.order, self.tolerance)

    def compare(self, **pairs: tuple[Any, Any]) -> Measured:
        """The largest error over the tolerance. Each pair is a result and what it should be."""
        measured = []
        for name, (got, expected) in pairs.items():
            errors = np.abs(np.subtract(got, expected)) / np.maximum(1, np.abs(expected))
            error = float(nan_as_infinite(errors).max())
            measured.append(Measured(error / self.tolerance, f"{name} is off by {error:.1e}"))
        return largest(measured)


def _flat_channel(case: _Case) -> Measured:
    """Its walls do not hinder the motion along them."""
    half_width = 0.8
    channel = case.channel(Corrugation(2.5), None, 2 * half_width)
    slit = TwoWalls(case.activity, half_width, order=case.order)
    y = np.linspace(-half_width, half_width, _POINTS)
    x = np.linspace(-7, 7, _POINTS)
    return case.compare(
        density=(channel.density(x, y + half_width), slit.density(y)),
        pressure=(np.divide(channel.forces, 2.5), [(0, -slit.pressure), (0, slit.pressure)]),
        net_current=(channel.net_current, 0),
        diffusivity=(channel.effective_diffusivity, 1 + channel.eps**2),
    )


def _wide_channel(case: _Case) -> Measured:
    """Its lower wall is a lone one, in a bulk that has the density of the channel's middle."""
    width = 40.0
    channel = case.channel(_RATCHET, None, width)
    wall = CorrugatedWall(case.activity, _RATCHET, order=None, tolerance=case.tolerance)
    bulk = channel.density(0, width / 2)
    x = np.linspace(-6, 6, _POINTS)
    y = _RATCHET.height(x) + np.array([[0], [0.01], [0.3], [2]])
    return case.compare(
        density=(channel.density(x, y) / bulk, wall.density(x, y)),
        net_current=(channel.net_current / bulk, wall.net_current),
    )


def _long_wave(case: _Case) -> Measured:
    width = 2.5
    channel = case.channel(_RATCHET, _WAVE, width)
    velocity, diffusivity = drift_and_diffusivity(channel.eps, _RATCHET, _WAVE, width)
    mean_gap = width + _WAVE.mean - _RATCHET.mean
    return case.compare(
        net_current=(channel.net_current, velocity * mean_gap),
        diffusivity=(channel.effective_diffusivity, diffusivity),
    )


def _integral(function: Callable[[Array], Any], start: float, end: float) -> float:
    """Over an interval that may have a thin layer at each end."""
    depths, weights = graded_rule((end - start) / 2, 1e-2)
    return float(weights @ (function(start + depths) + function(end - depths)))


def _current_through_channel(case: _Case) -> Measured:
    """`net_current` comes from the walls' forces. Here the current is summed across the channel."""
    width = 2.5
    x = 1.3
    channel = case.channel(_RATCHET, _WAVE, width)
    floor = float(_RATCHET.height(x))
    ceiling = width + float(_WAVE.height(x))
    current = _integral(lambda y: channel.current(x, y)[0], floor, ceiling)
    return case.compare(net_current=(channel.net_current, current))


def perrins(fraction: float) -> float:
    """The diffusivity of passive particles among disks on a square lattice, of that area fraction.

    It is from Perrins, McKenzie and McPhedran, Proc. R. Soc. A 369, 207 (1979).
    """
    multipoles = 0.305827 * fraction**4 / (1 - 1.402958 * fraction**8) + 0.013362 * fraction**8
    conductivity = 1 - 2 * fraction / (1 + fraction - multipoles)
    return conductivity / (1 - fraction)


def _disks(case: _Case, period: float) -> Measured:
    """Passive particles obey Perrins' formula, and active ones follow from it in a tiny cell.

    There a propulsion outlasts the crossing of many cells, and so acts like a constant force. The
    mobility is the passive diffusivity, so swimming adds the square of that times eps^2.
    """
    fraction = 0.4
    disk = Outline.circle(period * math.sqrt(fraction / math.pi), (0.5 * period, 0.3 * period))
    lattice = case.lattice([disk], (period, period))
    passive = perrins(fraction)
    expected = passive + (lattice.eps * passive) ** 2
    return case.compare(
        diffusivity=(lattice.effective_diffusivity, expected * np.eye(2)),
        net_current=(lattice.net_current, 0),
    )


@cache
def _triangles(case: _Case) -> Obstacles:
    return case.lattice([_TRIANGLE], _CELL)


def _current_through_lattice(case: _Case) -> Measured:
    """The walls' forces give the drift, which carries the current through a line across a cell."""
    lattice = _triangles(case)
    a, b = _CELL
    area = a * b - (_TRIANGLE.conj() * np.roll(_TRIANGLE, -1)).imag.sum() / 2
    y = np.linspace(0, b, _POINTS, endpoint=False)
    x = np.linspace(0, a, _POINTS, endpoint=False)
    through_sides = [lattice.current(_FREE_X, y)[0].mean(), lattice.current(x, b / 2)[1].mean()]
    return case.compare(
        current=(lattice.net_current, np.multiply(through_sides, a * b / area)),
        force=(lattice.force(0), np.multiply(lattice.net_current, -area)),
    )


def _same_lattice(case: _Case, turn: complex, is_mirrored: bool, shifts: list[complex]) -> Measured:
    """The triangles are mirrored in y, turned by quarters, and then moved by each of the shifts.

    A second shift is a period along x from the first, in a cell that is twice as long.
    """

    def mapped(z: Any) -> Any:
        return turn * (np.conj(z) if is_mirrored else z)

    original = _triangles(case)
    diagonal = mapped(complex(*_CELL))
    cell = abs(diagonal.real) * len(shifts), abs(diagonal.imag)
    image = case.lattice([mapped(_TRIANGLE) + shift for shift in shifts], cell)

    # The points are on the triangle's sides, and on a line through the fluid of several cells.
    shares = np.linspace(0.1, 0.9, 9)[:, None]
    on_sides = _TRIANGLE + shares * (np.roll(_TRIANGLE, 1) - _TRIANGLE)
    z = np.append(on_sides, _FREE_X + 1j * np.linspace(-5, 5, _POINTS))
    moved = mapped(z) + shifts[-1]
    matrix = np.array([[mapped(1).real, mapped(1j).real], [mapped(1).imag, mapped(1j).imag]])
    torque = original.torque(0) * np.linalg.det(matrix)
    torques = [image.torque(k, about=(shift.real, shift.imag)) for k, shift in enumerate(shifts)]
    return case.compare(
        density=(image.density(moved.real, moved.imag), original.density(z.real, z.imag)),
        force=(image.forces, matrix @ original.force(0)),
        torque=(torques, torque),
        net_current=(image.net_current, matrix @ original.net_current),
        diffusivity=(
            image.effective_diffusivity,
            matrix @ original.effective_diffusivity @ matrix.T,
        ),
    )


def _check(geometry: str, against: str, case: _Case, measure: Callable[..., Any]) -> Check:
    of_case: Measure = partial(measure, case)
    return Check(geometry, "finite elements, over the tolerance", against, str(case), 1.0, of_case)


def _channel_checks(settings: Settings) -> Iterator[Check]:
    brownian = Swimmer.dimensionless(1.5, 2)
    tumbling = Swimmer.dimensionless(2, 2, 0.5)
    quick = _Case(0.7, 2, 1e-3)
    full = [_Case(0.7, None, 1e-6), _Case(tumbling, None, 1e-5)]
    for case in settings.pick([quick], [*full, _Case(0.9, 4, 1e-6)]):
        yield _check("channel", "TwoWalls, and free diffusion", case, _flat_channel)
    for case in settings.pick([], full):
        yield _check("channel", "CorrugatedWall", case, _wide_channel)
    for case in settings.pick([quick._replace(tolerance=1e-4)], full):
        yield _check("channel", "the current's integral", case, _current_through_channel)
    for case in settings.pick([], [_Case(brownian, None, 1e-5)]):
        yield _check("channel", "the decay of a long wave", case, _long_wave)


def _lattice_checks(settings: Settings) -> Iterator[Check]:
    geometry = "obstacles"
    passive = _Case(0, None, settings.pick(1e-4, 1e-6))
    yield _check(geometry, "Perrins' formula", passive, partial(_disks, period=3.7))
    for case in settings.pick([], [_Case(0.8, None, 1e-5), _Case(0.8, 2, 1e-5)]):
        yield _check(geometry, "the limit of a small cell", case, partial(_disks, period=0.01))

    onto_a_corner = complex(-2.5 * _CELL[0], 1.5 * _CELL[1])
    images: dict[str, tuple[complex, bool, list[complex]]] = {
        "itself, mirrored, turned and moved": (1j, True, [onto_a_corner]),
        "itself, turned, across a cell's edge": (1j, False, [_CELL[1] / 2]),
        "itself, in a doubled cell": (1, False, [0.3j, 0.3j - 3 * _CELL[0]]),
    }
    full = [_Case(0.8, None, 1e-5), _Case(Swimmer.dimensionless(2, 2, 0.5), None, 1e-3)]
    for case in settings.pick([_Case(1.0, 2, 1e-3)], full):
        yield _check(geometry, "the current's integral", case, _current_through_lattice)
        for against in settings.pick(list(images)[:1], list(images)):
            turn, is_mirrored, shifts = images[against]
            measure = partial(_same_lattice, turn=turn, is_mirrored=is_mirrored, shifts=shifts)
            yield _check(geometry, against, case, measure)


def declare(settings: Settings) -> Iterator[Check]:
    if is_installed():
        yield from _lattice_checks(settings)
        yield from _channel_checks(settings)
