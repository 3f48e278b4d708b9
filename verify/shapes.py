"""Layer 4: the finite elements against the other solvers, and against exact identities.

A mesh can take any shape. So it is given those that another solver knows too: a disk, a box, a
corner, and at low order a wedge and a corrugated wall. In a shape that only the mesh knows, the
balances of force and stress must still hold. Every error is divided by the promised tolerance.
The density's is also divided by the model's `error_estimate`, which must not be too low.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec
from typing import Any, NamedTuple

import numpy as np

from .. import Box, Corner, CorrugatedWall, Corrugation, Disk, Outline, Region, Swimmer, Wedge
from ..codegen.build.measure import each_instruction_set
from ..kernels import region as kernel
from ..solve.shapes.grading import promised
from ..support.arrays import Array
from .calculus import graded_rule
from .declarations import Check, Measure, Measured, Settings, nan_as_infinite

FUNNEL = [
    (-3, -1.5),
    (-1, -1.5),
    (0.5, -0.3),
    (0.5, -1.5),
    (3, -1.5),
    (3, 1.5),
    (0.5, 1.5),
    (0.5, 0.3),
    (-1, 1.5),
    (-3, 1.5),
]
_RATCHET = Corrugation(4.0, (0.3,), (0, 0.15), mean=0.7)
# A chamber without any symmetry: a polygon, with an elliptic hole.
_CHAMBER_CORNERS = [(0, 0), (3, 0.4), (3.3, 2.1), (1.4, 1.5), (0.3, 2.6)]
_HOLE_CENTRE = (1.2, 0.8)
_HOLE_SEMI_AXES = (0.4, 0.25)
_HOLE_POINTS = 200
# Each is an outline with its holes.
_AWKWARD_SHAPES: dict[str, tuple[Any, list[Any]]] = {
    "a funnel": (FUNNEL, []),
    "a spike": ([(0, 0), (8, 0), (8, 1.5)], []),
    "a thin fin": ([(-2, 0), (0, 0), (0, 1), (0.01, 1), (0.01, 0), (3, 0), (3, 2), (-2, 2)], []),
    "a thin ellipse": (Outline.circle(4), [Outline.ellipse(3, 0.05)]),
    "two close plates": (
        Outline.circle(3),
        [
            [(-2, 0), (1.5, 0), (1.5, 0.01), (-2, 0.01)],
            [(-1.3, 0.02), (2, 0.02), (2, 0.03), (-1.3, 0.03)],
        ],
    ),
}

_POINTS = 600
_CLEAR_OF_CORNERS = 0.01  # Any closer, the current has no promised accuracy.
# How much looser than the density each field may be.
_LOOSER = {
    "density": 1,
    "polarization": 10,
    "mean_propulsion": 10,
    "current": 100,
    "distribution": 100,
    "phase_current": 1000,
}


def is_installed() -> bool:
    """Whether the libraries of the extra `shapes` are there."""
    return bool(find_spec("ngsolve") and find_spec("shapely"))


def _over_promise(field: str, got: Any, expected: Any, model: Any) -> Measured:
    """The largest error relative to max(1, |value|), over what the model promises for a field."""
    tolerance = model.tolerance or promised(model.eps)
    errors = np.abs(np.subtract(got, expected)) / np.maximum(1, np.abs(expected))
    error = float(nan_as_infinite(errors).max())
    return Measured(error / (tolerance * _LOOSER[field]), f"{field} is off by {error:.1e}")


def _over_estimate(model: Any, x: Array, y: Array, density: Array) -> Measured:
    """The largest error of the density over the model's estimate. A series' is of other things."""
    if model.order is not None:
        return Measured(0.0)
    error = float(nan_as_infinite(np.abs(model.density(x, y) - density)).max())
    estimate = model.error_estimate
    return Measured(error / estimate, f"density is off by {error:.1e}, and says {estimate:.1e}")


def _as_complex(vector: Any) -> Any:
    """A vector field's first two components, as x + i y."""
    return vector[0] + 1j * vector[1]


def _depths(seeded: np.random.Generator, deepest: float) -> Array:
    """`_POINTS` distances from a wall: on it, and at every scale from it."""
    on_wall = np.zeros(_POINTS // 6)
    in_layers = deepest * np.geomspace(1e-7, 1, _POINTS // 3)
    anywhere = seeded.uniform(0, deepest, _POINTS // 2)
    return np.concatenate([on_wall, in_layers, anywhere])


def _distance_from_disk(
    activity: Any, radius: float, order: int | None, seed: int, tolerance: float | None = None
) -> Measured:
    """A meshed circle against `Disk`, on every instruction set."""
    centre = 1.5 - 2j
    circle = Outline.circle(radius, (centre.real, centre.imag))
    region = Region(activity, circle, order=order, tolerance=tolerance)
    disk = Disk(activity, radius, order=order)

    seeded = np.random.default_rng(seed)
    r = radius - _depths(seeded, radius)
    outward = np.exp(1j * seeded.uniform(0, 7, _POINTS))
    eta_r, eta_t = seeded.normal(size=(2, _POINTS))
    z = centre + r * outward
    x, y = z.real, z.imag
    eta = (eta_r + 1j * eta_t) * outward
    # The region takes a propulsion along x and y, and the disk along and across its radius.
    if isinstance(activity, Swimmer):
        cartesian = [np.angle(eta)]
        polar = [np.angle(eta / outward)]
    else:
        cartesian = [eta.real, eta.imag]
        polar = [eta_r, eta_t]

    expected: dict[str, Any] = {
        "density": disk.density(r),
        "polarization": disk.polarization(r),
        "current": 0,
        "distribution": disk.distribution(r, *polar),
        "phase_current": disk.phase_current(r, *polar)[0],
    }
    errors = [_over_estimate(region, x, y, expected["density"])]
    for _ in each_instruction_set(kernel):
        got = {
            "density": region.density(x, y),
            "polarization": _as_complex(region.polarization(x, y)) / outward,
            "current": region.current(x, y),
            "distribution": region.distribution(x, y, *cartesian),
            "phase_current": (_as_complex(region.phase_current(x, y, *cartesian)) / outward).real,
        }
        errors += [_over_promise(field, got[field], expected[field], region) for field in got]
    return max(errors)


def _distance_from_box(
    eps: float,
    half_widths: tuple[float, float],
    order: int | None,
    seed: int,
    tolerance: float | None = None,
) -> Measured:
    """A meshed rectangle against `Box`, in every field and in the pressures."""
    a, b = half_widths
    region = Region(eps, [(-a, -b), (-a, b), (a, b), (a, -b)], order=order, tolerance=tolerance)
    box = Box(eps, half_widths, order)

    seeded = np.random.default_rng(seed)
    x = (a - _depths(seeded, a)) * seeded.choice([-1, 1], _POINTS)
    y = (b - _depths(seeded, b)) * seeded.choice([-1, 1], _POINTS)
    # As drawn, the points crowd into the corners. With y shuffled, they also line the walls.
    x = np.r_[x, x]
    y = np.r_[y, seeded.permutation(y)]
    eta_x, eta_y = seeded.normal(size=(2, len(x)))

    errors = [_over_estimate(region, x, y, box.density(x, y))]
    for field in box.fields:
        at = [x, y, eta_x, eta_y][: len(box.arguments(field))]
        got = getattr(region, field)(*at)
        errors.append(_over_promise(field, got, getattr(box, field)(*at), region))
    on_right_wall = region.force(side=2)[0] / (2 * b)
    on_top_wall = region.force(side=1)[1] / (2 * a)
    errors.append(_over_promise("density", [on_right_wall, on_top_wall], box.pressure, region))
    return max(errors)


def _distance_from_corner(
    eps: float, order: int | None, seed: int, tolerance: float | None = None
) -> Measured:
    """A meshed right-angled wedge against `Corner`, which is the same turned by 45 degrees."""
    wedge = Wedge(eps, math.pi / 2, order, tolerance=tolerance)
    corner = Corner(eps, order)
    x, y = 10 ** np.random.default_rng(seed).uniform(-4, 7, (2, 2000))
    turn = np.exp(0.25j * math.pi)
    z = (x + 1j * y) / turn
    density = corner.density(x, y)
    errors = [
        _over_promise("density", wedge.density(z.real, z.imag), density, wedge),
        _over_estimate(wedge, z.real, z.imag, density),
    ]
    for field in ("polarization", "current"):
        got = _as_complex(getattr(wedge, field)(z.real, z.imag)) * turn
        expected = _as_complex(getattr(corner, field)(x, y))
        errors.append(_over_promise(field, got, expected, wedge))
    return max(errors)


def _distance_from_finer(activity: Any, shape: str, tolerance: float, seed: int) -> Measured:
    """A shape that no other solver knows, against a solve with three more digits."""
    outline, holes = _AWKWARD_SHAPES[shape]
    region = Region(activity, outline, holes, tolerance=tolerance)
    finer = Region(activity, outline, holes, tolerance=tolerance / 1000)

    seeded = np.random.default_rng(seed)
    polygons = [np.array(wall.points) for wall in region.walls if wall.kind == "polygon"]
    corners = np.concatenate([np.empty((0, 2)), *polygons]) @ [1, 1j]
    on_walls = [
        _as_complex(wall.at(seeded.uniform(0, wall.length, _POINTS))) for wall in region.walls
    ]
    starts = np.concatenate([*on_walls, np.repeat(corners, _POINTS // 10)])
    distances = seeded.choice(_depths(seeded, 2), len(starts))
    z = starts + distances * np.exp(1j * seeded.uniform(0, 7, len(starts)))
    z = z[np.isfinite(finer.density(z.real, z.imag))]
    is_clear = (np.abs(z[:, None] - corners) > _CLEAR_OF_CORNERS).all(axis=1)

    errors = [_over_estimate(region, z.real, z.imag, finer.density(z.real, z.imag))]
    for field, at in (("density", z), ("polarization", z), ("current", z[is_clear])):
        got = getattr(region, field)(at.real, at.imag)
        errors.append(_over_promise(field, got, getattr(finer, field)(at.real, at.imag), region))
    return max(errors)


def _distance_from_second_order(build: Callable[[int], Any], x: Array, y: Array) -> Measured:
    """`build` takes an order. Order 3 is solved on a mesh, and order 2 without one.

    The density and the current have no third order, so the two solvers must agree on them.
    """
    meshed = build(3)
    unmeshed = build(2)
    errors = [
        _over_promise("density", meshed.density(x, y), unmeshed.density(x, y), meshed),
        _over_promise("current", meshed.current(x, y), unmeshed.current(x, y), meshed),
    ]
    for name in meshed.scalars:  # They are as accurate as the density.
        errors.append(_over_promise("density", meshed.scalar(name), unmeshed.scalar(name), meshed))
    return max(errors)


def _wedge_at_second_order(angle: float, seed: int) -> Measured:
    seeded = np.random.default_rng(seed)
    phi = np.clip(seeded.uniform(-0.6, 0.6, 2000), -0.5, 0.5) * angle  # Some are on the walls.
    # The current is unbounded at a reflex tip, so the points keep a little away.
    r = 10 ** seeded.uniform(-2, 8, 2000)
    z = r * np.exp(1j * phi)
    return _distance_from_second_order(partial(Wedge, 0.9, angle), z.real, z.imag)


def _corrugated_wall_at_second_order(shape: Corrugation, seed: int) -> Measured:
    seeded = np.random.default_rng(seed)
    x = seeded.uniform(-2, 3, _POINTS) * shape.period
    y = shape(x) + _depths(seeded, 8)
    return _distance_from_second_order(partial(CorrugatedWall, 0.9, shape), x, y)


class _WallRule(NamedTuple):
    """A rule for integrals along a wall, which knows nothing of the mesh. Vectors are x + i y."""

    points: Any
    normals: Any  # out of the fluid, each times the length of wall that its point stands for


def _polygon_rule(corners: Any) -> _WallRule:
    """Gauss's points, which crowd towards both ends of each side."""
    from_end, weights = graded_rule(0.5, 1e-6)
    shares = np.r_[from_end, 1 - from_end]
    sides = np.roll(corners, -1) - corners
    points = corners[:, None] + sides[:, None] * shares
    normals = -1j * sides[:, None] * np.r_[weights, weights]
    return _WallRule(points.ravel(), normals.ravel())


def _hole_rule() -> _WallRule:
    """Evenly spaced angles, which is the best rule on a smooth closed curve."""
    a, b = _HOLE_SEMI_AXES
    circle = np.exp(2j * math.pi * np.arange(_HOLE_POINTS) / _HOLE_POINTS)
    points = complex(*_HOLE_CENTRE) + a * circle.real + 1j * b * circle.imag
    normals = -(b * circle.real + 1j * a * circle.imag) * 2 * math.pi / _HOLE_POINTS
    return _WallRule(points, normals)


def _imbalance_in_chamber(activity: Any) -> Measured:
    """The balances of force and stress in the chamber, from integrals of its compiled fields."""
    hole = Outline.ellipse(*_HOLE_SEMI_AXES, _HOLE_CENTRE)
    region = Region(activity, Outline.polygon(_CHAMBER_CORNERS), [hole])
    eps = region.eps
    corners = np.array(_CHAMBER_CORNERS) @ [1, 1j]
    polygon_area = (corners.conj() * np.roll(corners, -1)).imag.sum() / 2
    area = float(polygon_area - math.pi * math.prod(_HOLE_SEMI_AXES))

    polygon_rule = _polygon_rule(corners)
    hole_rule = _hole_rule()
    z = np.r_[polygon_rule.points, hole_rule.points]
    normals = np.r_[polygon_rule.normals, hole_rule.normals]
    on_polygon = slice(None, -_HOLE_POINTS)
    on_hole = slice(-_HOLE_POINTS, None)

    density = region.density(z.real, z.imag)
    polarization = _as_complex(region.polarization(z.real, z.imag))
    pushes = density * normals  # The pressure on a hard wall is the density there.
    torques = ((z - (1 + 2j)).conj() * pushes).imag
    # The integral of this vector times the normal is the bulk's stress, 1 + eps^2, times the area.
    moment = density * z + eps * polarization
    residuals = {
        "the net force": pushes.sum(),
        "the virial": (moment.conj() * normals).real.sum() / area - 2 * (1 + eps**2),
        "the shear stress": (moment * normals).sum() / area,
        "the hole's force": complex(*region.force(wall=1)) - pushes[on_hole].sum(),
        "the outline's torque": region.torque(about=(1, 2)) - torques[on_polygon].sum(),
    }
    return max(
        Measured(float(abs(residual)) / promised(eps), name) for name, residual in residuals.items()
    )


def _transport(activity: Any) -> Measured:
    """`net_current` comes from the wall's force. Here the current is summed up a vertical line."""
    wall = CorrugatedWall(activity, _RATCHET, order=None)
    heights, weights = graded_rule(64.0, 1e-2)
    sums = [weights @ wall.current(x, _RATCHET(x) + heights)[0] for x in (0.0, 1.3)]
    return _over_promise("polarization", sums, wall.net_current, wall)


def _check(geometry: str, against: str, domain: str, measure: Measure) -> Check:
    return Check(geometry, "finite elements, over the promise", against, domain, 1.0, measure)


def _region_checks(settings: Settings) -> Iterator[Check]:
    swimmer = Swimmer.dimensionless
    disks: list[tuple[Any, float, int | None]] = [(0.6, 1.7, 4), (swimmer(0.8, 2, 0.3), 0.02, None)]
    if not settings.quick:
        disks += [(1.0, 20.0, None), (2.0, 2.0, None)]
        disks += [(swimmer(10, 2), 2.5, None), (swimmer(3, 2, 1), 3.0, None)]
    for activity, radius, order in disks:
        measure = partial(_distance_from_disk, activity, radius, order, settings.seed)
        yield _check("region", "Disk", f"{activity}, radius {radius:g}, order {order}", measure)

    boxes: list[tuple[float, tuple[float, float], int | None]] = settings.pick(
        quick=[(0.7, (1.5, 0.6), 3)], full=[(1.0, (1.5, 0.6), None), (0.7, (12.0, 1.0), 16)]
    )
    for eps, half_widths, order in boxes:
        domain = f"eps {eps:g}, half-widths {half_widths}, order {order}"
        measure = partial(_distance_from_box, eps, half_widths, order, settings.seed)
        yield _check("region", "Box", domain, measure)

    for activity in settings.pick((), (0.5, swimmer(2, 2))):
        domain = f"{activity}, a polygon with a hole"
        measure = partial(_imbalance_in_chamber, activity)
        yield _check("region", "the identities of force and stress", domain, measure)


def _tolerance_checks(settings: Settings) -> Iterator[Check]:
    """Tolerances other than the default, from the loosest to the tightest."""
    swimmer = Swimmer.dimensionless
    seed = settings.seed
    disks = [(swimmer(3, 2), 6.0, 1e-2)]
    boxes = [(1.0, (4.0, 2.5), 1e-3)]
    corners = [(1.0, 1e-1)]
    shapes: list[tuple[Any, str, float]] = [(swimmer(1, 2), "a spike", 1e-1)]
    if not settings.quick:
        disks += [(swimmer(10, 2), 10.0, 1e-1), (swimmer(1, 2, 1), 3.0, 1e-8)]
        boxes += [(3.0, (3.0, 2.0), 1e-2), (0.3, (1.5, 0.6), 1e-8), (0.5, (200.0, 0.02), 1e-5)]
        corners += [(2.5, 1e-2)]
        shapes += [(swimmer(2, 2), "a funnel", 1e-2), (0.6, "a thin fin", 1e-3)]
        shapes += [(swimmer(1, 2, 1), "a thin ellipse", 1e-2), (0.3, "two close plates", 1e-3)]
    for activity, radius, tolerance in disks:
        measure = partial(_distance_from_disk, activity, radius, None, seed, tolerance)
        domain = f"{activity}, radius {radius:g}, tolerance {tolerance:g}"
        yield _check("region", "Disk", domain, measure)
    for eps, half_widths, tolerance in boxes:
        measure = partial(_distance_from_box, eps, half_widths, None, seed, tolerance)
        domain = f"eps {eps:g}, half-widths {half_widths}, tolerance {tolerance:g}"
        yield _check("region", "Box", domain, measure)
    for eps, tolerance in corners:
        measure = partial(_distance_from_corner, eps, None, seed, tolerance)
        yield _check("wedge", "Corner", f"eps {eps:g}, tolerance {tolerance:g}", measure)
    for activity, shape, tolerance in shapes:
        measure = partial(_distance_from_finer, activity, shape, tolerance, seed)
        domain = f"{activity}, {shape}, tolerance {tolerance:g}"
        yield _check("region", "a finer solve", domain, measure)


def _wedge_checks(settings: Settings) -> Iterator[Check]:
    eps, order = settings.pick((0.8, 4), (1.0, None))
    measure = partial(_distance_from_corner, eps, order, settings.seed)
    yield _check("wedge", "Corner", f"eps {eps:g}, order {order}", measure)
    for angle in settings.pick((), (math.pi / 512, 0.7, math.pi, 6.2)):
        measure = partial(_wedge_at_second_order, angle, settings.seed)
        yield _check("wedge", "the solver of order 2", f"angle {angle:.4g}", measure)


def _corrugated_wall_checks(settings: Settings) -> Iterator[Check]:
    geometry = "corrugated-wall"
    shapes = [_RATCHET, Corrugation.cosine(0.002, 0.01), Corrugation.sawtooth(8.0, 60.0, 0.4, 5)]
    for shape in settings.pick(shapes[:1], shapes):
        measure = partial(_corrugated_wall_at_second_order, shape, settings.seed)
        yield _check(geometry, "the solver of order 2", f"period {shape.period:g}", measure)
    for activity in settings.pick((), (0.8, Swimmer.dimensionless(2, 2, 0.5))):
        measure = partial(_transport, activity)
        yield _check(geometry, "the current's integral", f"{activity}", measure)


def declare(settings: Settings) -> Iterator[Check]:
    if is_installed():
        yield from _region_checks(settings)
        yield from _tolerance_checks(settings)
        yield from _wedge_checks(settings)
        yield from _corrugated_wall_checks(settings)
