"""Exact identities of the models with several coordinates."""

import cmath
import math
from collections.abc import Callable, Iterator

import numpy as np

from ....models.boxes import Box, Corner
from ....models.channel import Channel
from ....models.obstacles import Obstacles
from ....models.planar import CorrugatedWall, Wedge
from ....models.region import Region
from ....solve.separable import SeparableSolution
from ....support.arrays import Array
from .shape_identities import of_a_channel, of_a_region, of_obstacles
from .terms import Fields, Identity, Inexact

_FAR_ALONG_A_WALL = 1e9  # in lambda, where the tip of a wedge is no longer felt
_ARC_RADII = (0.3, 1.0, 3.0)  # in lambda


def plane_identities(fields: Fields) -> Iterator[Identity]:
    """Those that hold in the model's geometry."""
    model = fields.model
    if isinstance(model, Corner):
        yield from _of_the_corner(fields)
    elif isinstance(model, Wedge):
        yield from _between_two_walls(fields, wall=model.angle / 2, middle=0)
    elif isinstance(model, Box):
        yield from _of_the_box(fields, model)
    elif isinstance(model, Region):
        yield from of_a_region(fields, model)
    elif isinstance(model, Obstacles):
        yield from of_obstacles(fields, model)
    elif isinstance(model, Channel):
        yield from of_a_channel(fields, model)
    elif isinstance(model, CorrugatedWall):
        yield _of_the_ratchet(fields, model)


def _graded(fields: Fields, length: float, ratio: float = 1.5) -> Array:
    """Distances from a wall, from 0 to `length`. The first gap is within the thinnest layer."""
    shortest = min(0.3 / (1 + fields.eps), length / ratio)
    count = math.ceil(math.log(length / shortest, ratio)) + 1
    return np.asarray(np.r_[0, np.geomspace(shortest, length, count)])


def _of_the_corner(fields: Fields) -> Iterator[Identity]:
    if isinstance(fields.model._solution, SeparableSolution):
        at_the_tip = fields("density", 0.0, 0.0) - Inexact.exact((1 + fields.eps**2) ** 2)
        yield Identity("density", "(1 + eps^2)^2 in the corner", at_the_tip)
    yield from _between_two_walls(fields, wall=0, middle=math.pi / 4)


def _between_two_walls(fields: Fields, wall: float, middle: float) -> Iterator[Identity]:
    """For a wedge. `wall` and `middle` are the directions of one wall and of the bisector."""
    far = _FAR_ALONG_A_WALL * cmath.exp(1j * wall)
    contact = fields("density", far.real, far.imag)
    # Rounding may move so distant a point off a slanting wall, into the layer.
    slopes = fields.components("polarization", far.real, far.imag)
    steepest = 2 * fields.eps * math.hypot(slopes[0].value[0], slopes[1].value[0])
    off_the_wall = 2**-50 * _FAR_ALONG_A_WALL * abs(math.sin(2 * wall))
    flat = Inexact(
        np.array([1 + fields.eps**2]), np.array([steepest * off_the_wall / fields.tolerance])
    )
    yield Identity("density", "1 + eps^2 on a wall, far from the tip", contact - flat)
    for radius in _ARC_RADII:
        turned = np.sign(middle - wall) * _graded(fields, radius * abs(middle - wall)) / radius
        yield from _along_a_path(fields, _arc(radius), wall + turned)


def _arc(radius: float) -> Callable[[Array], tuple[Array, Array]]:
    def path(angle: Array) -> tuple[Array, Array]:
        z = radius * np.exp(1j * angle)
        return z, 1j * z

    return path


def _along_a_path(
    fields: Fields, path: Callable[[Array], tuple[Array, Array]], edges: Array
) -> Iterator[Identity]:
    """The path runs from a wall to a line of symmetry, and gives x + i y and its derivative.

    No current crosses either end, and so none crosses the path. Along it, the current is
    2 eps polarization less the density's slope.
    """

    def component(name: str, t: Array, turn: complex) -> Inexact:
        z, tangent = path(t)
        along_x, along_y = fields.components(name, z.real, z.imag)[:2]
        return along_x * (turn * tangent).real + along_y * (turn * tangent).imag

    def slope(t: Array) -> Inexact:
        return component("polarization", t, 1) * (2 * fields.eps) - component("current", t, 1)

    crossing = fields.integrals(lambda t: component("current", t, 1j), edges).total()
    yield Identity("current", "a conserved current", crossing)
    z, _ = path(edges)
    density = fields("density", z.real, z.imag)
    rise = density[1:] - density[:-1]
    yield Identity("polarization", "the density's slope", rise - fields.integrals(slope, edges))


def _of_the_box(fields: Fields, model: Box) -> Iterator[Identity]:
    """By symmetry, the part with positive coordinates stands for the whole box."""
    half_widths = [float(width) / model.units.length for width in model.half_widths]
    ratio = 2 if len(half_widths) == 2 else 4  # so that three axes take no more points than two
    edges = [
        width - _graded(fields, width, ratio)[::-1] if width < math.inf else np.array([0.0, 1.0])
        for width in half_widths
    ]

    def mean_density(walled: int | None) -> Inexact:
        """Over the box, or over the wall across one axis."""

        def density(*at: Array) -> Inexact:
            on_the_wall = [] if walled is None else [half_widths[walled]]
            return fields("density", *at[:walled], *on_the_wall, *at[len(at[:walled]) :])

        free = [along for axis, along in enumerate(edges) if axis != walled]
        return fields.integral_over_a_box(density, free) * (1 / math.prod(e[-1] for e in free))

    yield Identity("density", "a mean density of 1", mean_density(None) - Inexact.exact(1))
    for axis, pressure in enumerate(fields.components("pressure")):
        if half_widths[axis] < math.inf:
            yield Identity("pressure", "force balance", pressure - mean_density(axis))
    if len(half_widths) == 2:
        height = 0.63 * edges[1][-1]  # Any line would do.
        yield from _along_a_path(fields, lambda x: (x + 1j * height, np.ones_like(x)), edges[0])


def _of_the_ratchet(fields: Fields, model: CorrugatedWall) -> Identity:
    """The same current crosses every vertical line. It dies out within a period or a layer."""
    length = model.units.length
    period = model.shape.period / length
    reach = 30 * (1 + model.eps) + 4 * period
    heights = np.r_[0, np.geomspace(1e-3 / (1 + model.eps), reach, 60)]
    x = 0.37 * period  # Any line would do.
    wall = float(model.shape.height(x * length)) / length
    crossing = fields.integrals(lambda y: fields("current", x, y), wall + heights).total()
    return Identity("net_current", "a conserved current", crossing - fields("net_current"))
