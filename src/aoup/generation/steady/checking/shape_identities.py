"""Exact identities of regions, obstacles and channels.

Most come from one balance. The propulsion's mean is zero, and so the integral of the current over
the fluid is minus the force on the walls.
"""

import math
from collections.abc import Iterator

import numpy as np

from ....models.channel import Channel
from ....models.obstacles import Obstacles
from ....models.region import Region
from ....models.shape import ShapeModel, WallLine
from ....solve.shapes import library
from ....solve.shapes.hole_domains import Lattice
from ....support.arrays import Array
from .terms import Fields, Identity, Inexact

_CHORDS = 1 << 14  # along a wall, for its force
_SOME_SHARE = 0.37  # of a period, at which a line crosses it. Any would do.
_VERY_FAR = 1e12  # times the distance from a body at which its layers have died out


def of_a_region(fields: Fields, model: Region) -> Iterator[Identity]:
    yield Identity("forces", "force balance", _total_force(fields, model))


def of_obstacles(fields: Fields, model: Obstacles) -> Iterator[Identity]:
    for number, hole in enumerate(model.holes):
        x, y = hole.at(np.linspace(0, hole.length, _CHORDS))
        is_clockwise = np.diff(x) @ (y[1:] + y[:-1]) > 0
        yield _of_a_load(fields, hole, number, has_fluid_on_left=bool(is_clockwise))
    if isinstance(model.domain, Lattice):
        yield from _of_a_lattice(fields, model, model.domain)
    else:
        yield from _of_an_open_bath(fields, model)


def of_a_channel(fields: Fields, model: Channel) -> Iterator[Identity]:
    length = model.units.length
    period = model.period / length
    lower, upper = model.walls
    yield _of_a_load(fields, lower, 0, has_fluid_on_left=True)
    yield _of_a_load(fields, upper, 1, has_fluid_on_left=False)
    net_current = fields("net_current")
    friction = _joined([net_current * period, Inexact.exact(0)])
    yield Identity("forces", "force balance", _total_force(fields, model) + friction)

    def ends_at(x: Array) -> tuple[Array, Array]:
        return lower.shape.height(x * length) / length, upper.shape.height(x * length) / length

    x = _SOME_SHARE * period
    heights = _graded_between(fields, *map(float, ends_at(np.array(x))))
    crossing = fields.integrals(lambda y: fields("current", x, y), heights).total()
    yield Identity("net_current", "a conserved current", crossing - net_current)

    mean_width = (upper.shape.mean - lower.shape.mean) / length

    def density(x: Array, share: Array) -> Inexact:
        bottom, top = ends_at(x)
        return fields("density", x, bottom + share * (top - bottom)) * (top - bottom)

    waves = max(1, len(lower.shape.cos), len(upper.shape.cos))
    along = np.linspace(0, period, 4 * waves + 1)
    across = _graded_between(fields, 0, mean_width) / mean_width
    mean = fields.integral_over_a_box(density, [along, across]) * (1 / (period * mean_width))
    yield Identity("density", "a mean density of 1", mean - Inexact.exact(1))
    if model.domain.forbids_currents:
        excess = fields("effective_diffusivity") - Inexact.exact(1 + fields.eps**2)
        yield Identity("effective_diffusivity", "1 + eps^2 between flat walls", excess)


def _of_a_lattice(fields: Fields, model: Obstacles, lattice: Lattice) -> Iterator[Identity]:
    length = model.units.length
    periods = np.array(lattice.cell) / length
    area = periods.prod() - sum(hole.area for hole in lattice.holes) / length**2
    flow = _joined(fields.components("net_current")) * area
    yield Identity("forces", "force balance", _total_force(fields, model) + flow)
    for axis, period in enumerate(periods):
        crossing = _current_across_a_cell(fields, lattice, axis)
        expected = flow[axis : axis + 1] * (1 / period)
        yield Identity("net_current", "a conserved current", crossing - expected)


def _current_across_a_cell(fields: Fields, lattice: Lattice, axis: int) -> Inexact:
    """What flows along an axis, through the fluid's parts of a line that is one period long."""
    shapely = library("shapely")
    length = fields.model.units.length
    place = _SOME_SHARE * lattice.cell[axis]
    ends = np.full((2, 2), place)
    ends[:, 1 - axis] = 0, lattice.cell[1 - axis]
    solid = shapely.MultiPolygon(lattice.images(*map(tuple, ends.T)))

    def current(along: Array) -> Inexact:
        at = (along, place / length) if axis else (place / length, along)
        return fields.components("current", *at)[axis]

    total = Inexact.exact(0)
    for part in shapely.get_parts(shapely.LineString(ends).difference(solid)):
        along = shapely.get_coordinates(part)[:, 1 - axis] / length
        total += fields.integrals(current, _graded_between(fields, min(along), max(along))).total()
    return total


def _of_an_open_bath(fields: Fields, model: Obstacles) -> Iterator[Identity]:
    """Beyond the layers the density is 1 - F.r / (2 pi (1 + eps^2) r^2), and higher multipoles."""
    spans = np.array(model.domain.extent(reach=0)) / model.units.length
    middle = complex(*spans.mean(axis=1))
    decays = 5 - math.log(fields.tolerance)
    radius = math.hypot(*np.ptp(spans, axis=1)) + decays / model.propulsion.slowest_decay(model.eps)
    directions = np.exp(2j * math.pi * np.arange(64) / 64)

    def excess_at(distance: float) -> Inexact:
        z = middle + distance * directions
        return fields("density", z.real, z.imag) - Inexact.exact(1)

    yield Identity("density", "a density of 1 far away", excess_at(_VERY_FAR * radius))
    excess = excess_at(radius) * (4 * math.pi * (1 + fields.eps**2) * radius / len(directions))
    dipole = _joined([(excess * directions.real).total(), (excess * directions.imag).total()])
    yield Identity("forces", "the far field's dipole", _total_force(fields, model) + dipole)


def _of_a_load(fields: Fields, wall: WallLine, number: int, has_fluid_on_left: bool) -> Identity:
    """The force and the torque on a wall are integrals of the density on it, here over chords."""

    def summed_over(chords: int) -> Inexact:
        x, y = wall.at(np.linspace(0, wall.length, 2 * chords + 1)) / fields.model.units.length
        z = x + 1j * y
        middles = z[1::2]
        pushes = np.diff(z[::2]) * (-1j if has_fluid_on_left else 1j)
        density = fields("density", middles.real, middles.imag)
        weights = [pushes.real, pushes.imag, (middles.conj() * pushes).imag]
        return _joined([(density * weight).total() for weight in weights])

    fine = summed_over(_CHORDS)
    # A chord that cuts a corner errs irregularly, so two coarser sums are compared with it.
    change = max(abs(summed_over(_CHORDS // k).value - fine.value).max() for k in (2, 7))
    integrals = Inexact(fine.value, fine.size + 4 * change / fields.tolerance)
    force = fields.components("forces")[2 * number : 2 * number + 2]
    load = _joined([*force, fields.components("torques")[number]])
    return Identity("forces", "the pressure on a wall", load - integrals)


def _total_force(fields: Fields, model: ShapeModel) -> Inexact:
    """Its x and y. A force is an integral of the density, so its error grows with the walls."""
    components = fields.components("forces")
    along_x = sum(components[2::2], components[0])
    along_y = sum(components[3::2], components[1])
    total = _joined([along_x, along_y])
    perimeter = sum(wall.length for wall in model.walls) / model.units.length
    return Inexact(total.value, total.size + perimeter)


def _joined(parts: list[Inexact]) -> Inexact:
    values = np.concatenate([part.value for part in parts])
    return Inexact(values, np.concatenate([part.size for part in parts]))


def _graded_between(fields: Fields, low: float, high: float) -> Array:
    """Edges that crowd towards both ends, where there may be walls."""
    half = (high - low) / 2
    shortest = min(0.3 / (1 + fields.eps), half / 4)
    count = math.ceil(math.log(half / shortest, 1.3)) + 1
    distances = np.r_[0, np.geomspace(shortest, half, count)]
    return np.asarray(np.r_[low + distances[:-1], high - distances[::-1]])
