"""The finite elements against the other solvers, and against the identities of a closed region."""

import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from importlib.util import find_spec
from typing import Any

import numpy as np

from .. import Box, Corner, CorrugatedWall, Corrugation, Disk, Outline, Region, Swimmer, Wedge
from ..codegen.build.measure import each_instruction_set
from ..kernels import region as kernel
from ..solve.shapes.grading import promised
from ..support.arrays import Array
from .calculus import graded_rule
from .declarations import Check, Measured, Settings, against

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
_CHIRAL = [(0, 0), (3, 0.4), (3.3, 2.1), (1.4, 1.5), (0.3, 2.6)]
_RATCHET = Corrugation(4.0, (0.3,), (0, 0.15), mean=0.7)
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
    return bool(find_spec("ngsolve") and find_spec("shapely"))


def _shares(pairs: dict[str, tuple[Any, Any]], eps: float) -> Measured:
    """The largest error over its promise. Each pair is what was got and what was expected."""
    found = []
    for name, (got, expected) in pairs.items():
        error = np.abs(np.subtract(got, expected)) / np.maximum(1, np.abs(expected))
        largest = float(np.nan_to_num(error, nan=np.inf).max())
        found.append((largest / (promised(eps) * _LOOSER[name]), f"{name} is off by {largest:.1e}"))
    return Measured(*max(found))


def _depths(seeded: np.random.Generator, deepest: float, count: int = 600) -> Array:
    """On the wall, and at every scale from it."""
    return np.asarray(
        np.r_[
            np.zeros(count // 6),
            deepest * np.geomspace(1e-7, 1, count // 3),
            seeded.uniform(0, deepest, count // 2),
        ]
    )


def _disk(activity: Any, radius: float, order: int | None, seed: int) -> Measured:
    region, disk = (
        Region(activity, Outline.circle(radius, (1.5, -2)), order=order),
        Disk(activity, radius, order=order),
    )
    seeded = np.random.default_rng(seed)
    r = radius - _depths(seeded, radius)
    turn, (along, across) = (
        np.exp(1j * seeded.uniform(0, 7, len(r))),
        seeded.normal(size=(2, len(r))),
    )
    z, eta = 1.5 - 2j + r * turn, (along + 1j * across) * turn
    swims = len(region.propulsions) == 1
    own, theirs = (
        ([np.angle(eta)], [np.angle(eta / turn)])
        if swims
        else ([eta.real, eta.imag], [along, across])
    )
    found = []
    for _ in each_instruction_set(kernel):
        polarization, flow = (
            (x + 1j * y) / turn
            for x, y, *_ in (
                region.polarization(z.real, z.imag),
                region.phase_current(z.real, z.imag, *own),
            )
        )
        pairs = {
            "density": (region.density(z.real, z.imag), disk.density(r)),
            "polarization": (polarization, disk.polarization(r)),
            "current": (region.current(z.real, z.imag), 0),
            "distribution": (
                region.distribution(z.real, z.imag, *own),
                disk.distribution(r, *theirs),
            ),
            "phase_current": (flow.real, disk.phase_current(r, *theirs)[0]),
        }
        found.append(_shares(pairs, region.eps))
    return max(found)


def _box(eps: float, half_widths: tuple[float, float], order: int | None, seed: int) -> Measured:
    (w, h), seeded = half_widths, np.random.default_rng(seed)
    region, box = (
        Region(eps, Outline.polygon([(-w, -h), (-w, h), (w, h), (w, -h)]), order=order),
        Box(eps, (w, h), order),
    )
    at = [(own - _depths(seeded, own)) * seeded.choice([-1, 1], 600) for own in half_widths]
    at = [
        np.r_[at[0], at[0]],
        np.r_[at[1], seeded.permutation(at[1])],
        *seeded.normal(size=(2, 1200)),
    ]
    pairs = {
        name: tuple(getattr(own, name)(*at[: len(box.arguments(name))]) for own in (region, box))
        for name in box.fields
    }
    pressures = [region.force(side=2)[0] / (2 * h), region.force(side=1)[1] / (2 * w)]
    return max(_shares(pairs, eps), _shares({"density": (pressures, box.pressure)}, eps))


def _corner(eps: float, order: int | None, seed: int) -> Measured:
    wedge, corner = Wedge(eps, math.pi / 2, order), Corner(eps, order)
    x, y = 10 ** np.random.default_rng(seed).uniform(-4, 7, (2, 2000))
    turn = np.exp(0.25j * math.pi)
    z = (x + 1j * y) / turn
    pairs = {"density": (wedge.density(z.real, z.imag), corner.density(x, y))}
    for name in ("polarization", "current"):
        pairs[name] = (
            np.dot([1, 1j], getattr(wedge, name)(z.real, z.imag)) * turn,
            np.dot([1, 1j], getattr(corner, name)(x, y)),
        )
    return _shares(pairs, eps)


def _second_order(
    build: Callable[[int], Any], at: Callable[[np.random.Generator], Any], seed: int
) -> Measured:
    """The density and the current have no third order, so the two solvers must agree on them."""
    meshed, papers, (x, y) = build(3), build(2), at(np.random.default_rng(seed))
    pairs = {
        name: (getattr(meshed, name)(x, y), getattr(papers, name)(x, y))
        for name in ("density", "current")
    }
    scalars = [[own.scalar(name) for name in own.scalars] or [0] for own in (meshed, papers)]
    return max(
        _shares(pairs, meshed.eps), _shares({"density": (scalars[0], scalars[1])}, meshed.eps)
    )


def _in_wedge(angle: float, seeded: np.random.Generator) -> tuple[Array, Array]:
    """The current is unbounded at a reflex tip, so the points keep a little away."""
    phi = np.clip(seeded.uniform(-0.6, 0.6, 2000), -0.5, 0.5) * angle
    z = 10 ** seeded.uniform(-2, 8, 2000) * np.exp(1j * phi)
    return z.real, z.imag


def _above(shape: Corrugation, seeded: np.random.Generator) -> tuple[Array, Array]:
    x = seeded.uniform(-2, 3, 600) * shape.period
    return x, shape(x) + _depths(seeded, 8)


@cache
def _chamber(activity: Any) -> Region:
    return Region(activity, Outline.polygon(_CHIRAL), [Outline.ellipse(0.4, 0.25, (1.2, 0.8))])


def _identities(activity: Any) -> Measured:
    """Integrals of the compiled fields, by rules that know nothing of the mesh."""
    region, (nodes, weights) = _chamber(activity), graded_rule(0.5, 1e-6)
    eps, corners = region.eps, np.array(_CHIRAL) @ [1, 1j]
    share, weights = np.r_[nodes, 1 - nodes], np.r_[weights, weights]
    turn = np.exp(2j * math.pi * np.arange(200) / 200)
    sides = np.roll(corners, -1) - corners
    z = np.r_[
        (corners[:, None] + sides[:, None] * share).ravel(),
        1.2 + 0.8j + 0.4 * turn.real + 0.25j * turn.imag,
    ]
    # The outward normals, times the lengths.
    normal = np.r_[
        (-1j * sides[:, None] * weights).ravel(),
        -(0.25 * turn.real + 0.4j * turn.imag) * math.pi / 100,
    ]
    area = float((corners.conj() * np.roll(corners, -1)).imag.sum() / 2 - math.pi * 0.1)
    density, polarization = (
        region.density(z.real, z.imag),
        np.dot([1, 1j], region.polarization(z.real, z.imag)),
    )
    moment, pushes = density * z + eps * polarization, density * normal
    residuals = {
        "the net force": pushes.sum(),
        "the virial": (moment.conj() * normal).real.sum() / area - 2 * (1 + eps**2),
        "the shear stress": (moment * normal).sum() / area,
        "the hole's force": complex(*region.force(1)) - pushes[-200:].sum(),
        "the outline's torque": region.torque(about=(1, 2))
        - ((z - 1 - 2j).conj() * pushes)[:-200].imag.sum(),
    }
    return Measured(
        *max((float(abs(own)) / promised(eps), name) for name, own in residuals.items())
    )


def _transport(activity: Any, order: int | None) -> Measured:
    """`net_current` comes from the wall's force. Here the current is summed up a vertical line."""
    model, (heights, weights) = CorrugatedWall(activity, _RATCHET, order), graded_rule(64.0, 1e-2)
    sums = [weights @ model.current(x, _RATCHET(x) + heights)[0] for x in (0.0, 1.3)]
    return _shares({"polarization": (sums, model.net_current)}, model.eps)


def declare(settings: Settings) -> Iterator[Check]:
    """Each error is over its promise."""
    if not is_installed():
        return
    _chamber.cache_clear()
    what, seed, swimmer = "finite elements, over the promise", settings.seed, Swimmer.dimensionless
    disks: list[tuple[Any, float, int | None]] = [(0.6, 1.7, 4), (swimmer(0.8, 2, 0.3), 0.02, None)]
    more: list[tuple[Any, float, int | None]] = [
        (1.0, 20.0, None),
        (2.0, 2.0, None),
        (swimmer(10, 2), 2.5, None),
        (swimmer(3, 2, 1), 3.0, None),
    ]
    for activity, radius, order in settings.pick(disks, disks + more):
        domain = f"{activity}, radius {radius:g}, order {order}"
        yield against("Disk", 1.0)(
            "region", what, domain, partial(_disk, activity, radius, order, seed)
        )
    boxes: list[tuple[float, tuple[float, float], int | None]] = [
        (1.0, (1.5, 0.6), None),
        (0.7, (12.0, 1.0), 16),
    ]
    for eps, sides, order in [(0.7, (1.5, 0.6), 3)] if settings.quick else boxes:
        domain = f"eps {eps:g}, half-widths {sides}, order {order}"
        yield against("Box", 1.0)("region", what, domain, partial(_box, eps, sides, order, seed))
    for activity in settings.pick((), (0.5, swimmer(2, 2))):
        yield against("the identities of force and stress", 1.0)(
            "region", what, f"{activity}, a polygon with a hole", partial(_identities, activity)
        )
    eps, order = settings.pick((0.8, 4), (1.0, None))
    yield against("Corner", 1.0)(
        "wedge", what, f"eps {eps:g}, order {order}", partial(_corner, eps, order, seed)
    )
    papers = against("the solver of order 2", 1.0)
    for angle in settings.pick((), (math.pi / 512, 0.7, math.pi, 6.2)):
        measure = partial(
            _second_order, partial(Wedge, 0.9, angle), partial(_in_wedge, angle), seed
        )
        yield papers("wedge", what, f"angle {angle:.4g}", measure)
    shapes = [_RATCHET, Corrugation.cosine(0.002, 0.01), Corrugation.sawtooth(8.0, 60.0, 0.4, 5)]
    for shape in shapes[: settings.pick(1, 3)]:
        measure = partial(
            _second_order, partial(CorrugatedWall, 0.9, shape), partial(_above, shape), seed
        )
        yield papers("corrugated-wall", what, f"period {shape.period:g}", measure)
    for activity in settings.pick((), (0.8, swimmer(2, 2, 0.5))):
        yield against("the current's integral", 1.0)(
            "corrugated-wall", what, f"{activity}", partial(_transport, activity, None)
        )
