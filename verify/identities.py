"""Layer 2: identities, and limits between geometries, on the objects that users hold."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import Any

import numpy as np

from .. import AbsorbingSphere, Box, Corner, Disk, Particle, Ramp, Sphere, TwoWalls, Wall
from ..models.model import Model, PhaseSpaceModel
from ..physics.geometries import Geometry
from . import physical, planar_identities, soft, sweep, swimmers
from .calculus import graded_rule, propulsion_rule
from .declarations import Check, Measure, Settings, against, difference, worst
from .models import all_sizes, in_every_geometry, model, promised

_SIZE = 1.5
_DEPTHS = np.array([0, 0.1, 0.5, 1.25])
_Identity = Callable[[Geometry, Any], float]


def _position(geometry: Geometry) -> float:
    return _SIZE if geometry.position else 0.0


def _inward(geometry: Geometry, depth: Any) -> Any:
    return _position(geometry) + geometry.regions[0].direction * depth


def _contact_density(_: Geometry, m: PhaseSpaceModel) -> float:
    return difference([m.density(0), m.scalar("pressure")], 1 + m.eps**2)


def _bulk_pressure(_: Geometry, m: PhaseSpaceModel) -> float:
    return difference(m.scalar("pressure"), 1 + m.eps**2)


def _scalars(_: Geometry, m: Model) -> float:
    scales = {"excess": 1 + m.eps**2}
    return max(difference(m.scalar(n), physical.defined(m, n), scales.get(n)) for n in m.scalars)


def _ramp_rule(m: PhaseSpaceModel) -> tuple[np.ndarray, np.ndarray]:
    return graded_rule(60 * (2 + m.eps**2) / _SIZE)


def _mass(geometry: Geometry, m: PhaseSpaceModel) -> float:
    (depth, weights), d = graded_rule(_SIZE), geometry.dimension
    mass = (m.density(_SIZE - depth) * (_SIZE - depth) ** (d - 1)) @ weights
    if "force" in geometry.sizes:
        depth, weights = _ramp_rule(m)
        mass += m.density(_SIZE + depth) @ weights
    return difference(mass * d / _SIZE**d, 1)


def _no_net_flux(geometry: Geometry, m: PhaseSpaceModel) -> float:
    depth, weights = graded_rule(1.25)
    swimming = (
        2
        * m.eps
        * m.polarization(_inward(geometry, depth))
        @ weights
        * geometry.regions[0].direction
    )
    near, far = m.density(_inward(geometry, np.array([0, 1.25])))
    return difference(far - near, swimming, near)


def _constant_flux(_: Geometry, m: PhaseSpaceModel) -> float:
    r = _SIZE + _DEPTHS
    return difference(-4 * math.pi * r**2 * m.current(r), m.scalar("capture_rate"))


def _moments(geometry: Geometry, m: PhaseSpaceModel) -> float:
    (eta, weights, along), r = propulsion_rule(geometry), _inward(geometry, _DEPTHS)
    rho, flow = m.distribution(r[:, None], *eta), m.phase_current(r[:, None], *eta)[0]
    got = [rho @ weights, rho @ (weights * along), flow @ weights / (1 + m.eps)]
    return difference(got, [m.density(r), m.polarization(r), m.current(r) / (1 + m.eps)])


def _wall_condition(geometry: Geometry, m: PhaseSpaceModel) -> float:
    eta, *_ = propulsion_rule(geometry)
    r = _inward(geometry, np.array([[0.0], [1.0]]))
    rho, flow = m.distribution(r, *eta), m.phase_current(r, *eta)[0]
    if geometry.name == "absorbing-sphere":
        return difference(rho[0], 0, rho.max())
    return difference(
        flow[0], -_SIZE * rho[0] * geometry.absorbs, max(np.abs(flow).max(), rho.max())
    )


def _identities(geometry: Geometry) -> Iterator[tuple[str, str, _Identity]]:
    if geometry.name == "wall":
        yield "density and pressure at the wall", "1 + eps^2", _contact_density
    elif geometry.name == "ramp":
        yield "pressure", "1 + eps^2", _bulk_pressure
    if not geometry.absorbs:
        yield " and ".join(geometry.scalars), "the definition, from the density", _scalars
    if geometry.closed:
        yield "mean density", "1", _mass
    if geometry.absorbs:
        yield "-4 pi r^2 current", "capture_rate", _constant_flux
    else:
        yield "change of density", "2 eps times the integral of polarization", _no_net_flux
    if "distribution" in geometry.propulsion.fields:
        yield "moments in phase space", "density, polarization and current", _moments
        if not geometry.soft:
            yield "the wall condition", "zero, at every propulsion", _wall_condition


@lru_cache(maxsize=8)
def _sample(geometry: Geometry, eps: float, order: int | None) -> Any:
    return model(geometry, eps, all_sizes(geometry, _SIZE), order)


def _held(identity: _Identity, geometry: Geometry, order: int | None, eps: float) -> float:
    return identity(geometry, _sample(geometry, eps, order))


def _exact_identities(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    order = settings.pick(4, 16) if geometry.dimension > 1 else settings.pick(12, 40)
    weak = settings.pick((0.3, 1.1), (0.0, 0.3, 1.1, 2.0))
    cases = [((0.5,), order, 1e-13), (weak, None, promised(geometry, 2))]
    # The Gaussian particle's largest radial activities take too long; the sweep has them.
    slow = geometry.dimension > 1 and not geometry.propulsion.keywords
    for eps in settings.pick((), (5.0,) if slow else (5.0, 10.0)):
        cases.append(((eps,), None, promised(geometry, eps)))
    for activities, own, tolerance in cases if geometry.copies == 1 else ():
        domain = f"{'converged' if own is None else f'order {own}'}, eps in {activities}"
        for what, reference, identity in _identities(geometry):
            measure = partial(worst, activities, partial(_held, identity, geometry, own))
            promise = geometry.propulsion.promise(geometry.dimension, max(activities))
            allowed = tolerance * (promise.phase_factor if identity is _wall_condition else 1)
            yield against(reference, allowed)(geometry.name, what, domain, measure)


def _limit(near: Callable[[float], Any], limit: Any) -> float:
    """Corrections go like 1/size, so two sizes remove the first."""
    return difference(2 * np.asarray(near(1e6)) - np.asarray(near(5e5)), limit)


def _limits(order: int | None) -> Iterator[tuple[str, str, str, Measure]]:
    eps, depth = 0.6, np.array([0, 0.125, 0.5, 2.0])

    def like_wall(make: Callable[[float], Any], direction: int) -> Measure:
        def near(size: float) -> Any:
            m, r = make(size), size + direction * depth
            return [m.density(r), m.polarization(r) * direction]

        return lambda: _limit(
            near, [Wall(eps, order).density(depth), Wall(eps, order).polarization(depth)]
        )

    def fields(m: Model, r: Any, scalar: str) -> Any:
        return np.r_[m.density(r), m.polarization(r), getattr(m, scalar) / 10]

    def approach(make: Callable[..., Model], limit: Model, scalar: str = "pressure") -> Measure:
        r = depth + 1.5 * (scalar == "capture_rate")
        return lambda: _limit(lambda size: fields(make(size), r, scalar), fields(limit, r, scalar))

    yield "two-walls", "a wide slit", "Wall", like_wall(lambda size: TwoWalls(eps, size, order), -1)
    for side, direction in (("inside", -1), ("outside", 1)):
        for name, shape in (("disk", Disk), ("sphere", Sphere)):
            large = partial(shape, eps, side=side, order=order)
            yield f"{name}-{side}", "a large radius", "Wall", like_wall(large, direction)
    ramp, sink = partial(Ramp, eps, order=order), partial(AbsorbingSphere, eps, 1.5, order=order)
    yield "ramp", "a steep ramp", "Wall", approach(ramp, Wall(eps, order))
    steep = approach(partial(ramp, half_width=2), TwoWalls(eps, 2, order))
    yield "two-ramps", "steep ramps", "TwoWalls", steep
    absorbing = approach(sink, sink(), "capture_rate")
    yield "reactive-sphere", "a high reactivity", "full absorption", absorbing


def _products(m: PhaseSpaceModel, single: PhaseSpaceModel, far: float) -> float:
    """Far from the second axis's walls, the first axis is on its own."""
    x, eta = _DEPTHS, np.array([-0.7, 0.1, 0.4, 1.3])
    phase = [m.distribution(x, far, eta, 0.3), *m.phase_current(x, far, eta, 0.3)[::2]]
    gaussian = math.exp(-0.09) / math.sqrt(math.pi)
    got = [m.density(x, far), m.polarization(x, far)[0], *np.divide(phase, gaussian)]
    moments = single.density(x), single.polarization(x)
    return difference(got, [*moments, single.distribution(x, eta), *single.phase_current(x, eta)])


def _box_mass(order: int | None) -> float:
    (x, along), (y, across) = graded_rule(1.5, 0.1), graded_rule(2.0, 0.1)
    density = Box(0.6, (1.5, 2), order).density(1.5 - x[:, None], 2 - y)
    return difference(along @ density @ across, 3)


def _physical_wall() -> float:
    """In SI units, against the swim pressure and the balance of diffusion and swimming."""
    speed, tau, diffusivity, friction = 2e-6, 0.1, 2e-13, 2e-8
    wall = Wall(Particle(speed, tau, diffusivity, 3, friction))
    x, weights = graded_rule(1e-7, 1e-9)
    got = wall.pressure, diffusivity * (wall.density(1e-7) - wall.density(0))
    expected = (
        friction * (diffusivity + speed**2 * tau / 3),
        wall.polarization(x) @ weights / friction,
    )
    return difference(np.divide(got, expected), 1)


def declare(settings: Settings) -> Iterator[Check]:
    yield from in_every_geometry(settings, _exact_identities)
    for order in settings.pick((6,), (16, None)):
        domain = "eps 0.6, " + ("converged" if order is None else f"order {order}")
        for name, what, reference, measure in _limits(order):
            yield against(reference, 1e-9)(name, what, f"{domain}, from sizes 5e5 and 1e6", measure)
        tolerance = 1e-11 if order is None else 1e-13
        corner = partial(_products, Corner(0.6, order), Wall(0.6, order), 100.0)
        yield against("Wall", tolerance)("corner", "far from one wall", domain, corner)
        slit = TwoWalls(0.6, 1.5, order)
        channel = partial(_products, Box(0.6, (1.5, math.inf), order), slit, 3.0)
        yield against("TwoWalls", tolerance)("box", "a channel", domain, channel)
        yield against("1", tolerance)("box", "mean density", domain, partial(_box_mass, order))
    in_si = against("the Langevin equations' balances", tolerance=1e-11)
    yield in_si("wall", "pressure and polarization in SI units", "one particle", _physical_wall)
    for source in (planar_identities, physical, swimmers, soft, sweep):
        yield from source.declare(settings)
