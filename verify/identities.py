"""Layer 2: exact identities, and limits between geometries, on the models that users hold.

An identity, such as a mean density of 1, is tested by integrating the model's fields numerically.
A limit, such as a large disk that becomes a flat wall, is tested by extrapolating in the size.
This module has those of the separable geometries, and `declare` adds the rest of the layer.
"""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from .. import AbsorbingSphere, Box, Corner, Disk, Particle, Ramp, Sphere, TwoWalls, Wall
from ..models.model import Model, PhaseSpaceModel
from ..physics.geometries import Geometry
from . import (
    chiral,
    driven_series,
    gravity,
    landscapes,
    models,
    pairs,
    physical,
    planar_identities,
    soft,
    steady,
    sweep,
    swimmers,
    switching,
    traps,
)
from .calculus import graded_rule, propulsion_rule
from .declarations import Check, Measure, Settings, difference, worst

_SIZE = 1.5  # the radius, half-width, force and reactivity of every model in the identities
_DEPTHS = np.array([0, 0.1, 0.5, 1.25])
_LIMIT_DEPTHS = np.array([0, 0.125, 0.5, 2.0])


def _at_depth(geometry: Geometry, depth: Any) -> Any:
    """The coordinate that lies this far from the boundary, into the fluid."""
    boundary = _SIZE if geometry.position else 0.0
    return boundary + geometry.regions[0].direction * depth


def _contact_density(_: Geometry, model: PhaseSpaceModel) -> float:
    return difference([model.density(0), model.scalar("pressure")], 1 + model.eps**2)


def _bulk_pressure(_: Geometry, model: PhaseSpaceModel) -> float:
    return difference(model.scalar("pressure"), 1 + model.eps**2)


def _scalars(_: Geometry, model: Model) -> float:
    scales = {"excess": 1 + model.eps**2}  # The excess itself vanishes without activity.
    return max(
        difference(model.scalar(name), physical.scalar_by_definition(model, name), scales.get(name))
        for name in model.scalars
    )


def _mean_density(geometry: Geometry, model: PhaseSpaceModel) -> float:
    """The particles, with those on a ramp, over the volume within the boundary must be 1."""
    dimension = geometry.dimension
    depth, weights = graded_rule(_SIZE)
    r = _SIZE - depth
    mass = (model.density(r) * r ** (dimension - 1)) @ weights
    if "force" in geometry.sizes:
        up_the_ramp, weights = graded_rule(60 * (2 + model.eps**2) / _SIZE)
        mass += model.density(_SIZE + up_the_ramp) @ weights
    return difference(mass * dimension / _SIZE**dimension, 1)


def _no_net_flux(geometry: Geometry, model: PhaseSpaceModel) -> float:
    """With no current, the density's slope is 2 eps times the polarization. This integrates it."""
    depth, weights = graded_rule(1.25)
    slope = 2 * model.eps * model.polarization(_at_depth(geometry, depth))
    rise = slope @ weights * geometry.regions[0].direction
    near, far = model.density(_at_depth(geometry, np.array([0, 1.25])))
    return difference(far - near, rise, scale=near)


def _constant_flux(_: Geometry, model: PhaseSpaceModel) -> float:
    """What a sink captures flows in through every sphere around it."""
    r = _SIZE + _DEPTHS
    return difference(-4 * math.pi * r**2 * model.current(r), model.scalar("capture_rate"))


def _moments(geometry: Geometry, model: PhaseSpaceModel) -> float:
    """The fields of position are integrals of the phase-space fields over the propulsion."""
    propulsions, weights, eta = propulsion_rule(geometry)
    r = _at_depth(geometry, _DEPTHS)
    rho = model.distribution(r[:, None], *propulsions)
    flow = model.phase_current(r[:, None], *propulsions)[0]
    current_scale = 1 + model.eps
    integrals = [rho @ weights, rho @ (weights * eta), flow @ weights / current_scale]
    fields = [model.density(r), model.polarization(r), model.current(r) / current_scale]
    return difference(integrals, fields)


def _wall_condition(geometry: Geometry, model: PhaseSpaceModel) -> float:
    """At every propulsion, the wall reflects, absorbs or reacts as the geometry says."""
    propulsions, _, _ = propulsion_rule(geometry)
    # The first row is at the wall. The second, in the fluid, only gives the error a scale.
    r = _at_depth(geometry, np.array([[0.0], [1.0]]))
    rho = model.distribution(r, *propulsions)
    flow = model.phase_current(r, *propulsions)[0]
    if geometry.name == "absorbing-sphere":
        return difference(rho[0], 0, scale=rho.max())
    reactivity = _SIZE if geometry.absorbs else 0.0
    return difference(flow[0], -reactivity * rho[0], scale=max(np.abs(flow).max(), rho.max()))


class _Identity(NamedTuple):
    what: str
    against: str
    error: Callable[[Geometry, Any], float]


def _identities(geometry: Geometry) -> Iterator[_Identity]:
    """The identities that hold in this geometry."""
    if geometry.name == "wall":
        yield _Identity("density and pressure at the wall", "1 + eps^2", _contact_density)
    elif geometry.name == "ramp":
        yield _Identity("pressure", "1 + eps^2", _bulk_pressure)
    if not geometry.absorbs:
        yield _Identity(
            " and ".join(geometry.scalars), "the definition, from the density", _scalars
        )
    if geometry.closed:
        yield _Identity("mean density", "1", _mean_density)
    if geometry.absorbs:
        yield _Identity("-4 pi r^2 current", "capture_rate", _constant_flux)
    else:
        yield _Identity(
            "change of density", "2 eps times the integral of polarization", _no_net_flux
        )
    if "distribution" in geometry.propulsion.fields:
        yield _Identity("moments in phase space", "density, polarization and current", _moments)
        if not geometry.soft:
            yield _Identity("the wall condition", "zero, at every propulsion", _wall_condition)


@lru_cache(maxsize=8)
def _shared_model(geometry: Geometry, eps: float, order: int | None) -> Any:
    return models.model(geometry, eps, models.all_sizes(geometry, _SIZE), order)


def _identity_error(
    identity: _Identity, geometry: Geometry, order: int | None, eps: float
) -> float:
    return identity.error(geometry, _shared_model(geometry, eps, order))


def _identity_checks(
    geometry: Geometry, activities: tuple[float, ...], order: int | None, tolerance: float
) -> Iterator[Check]:
    solution = "converged" if order is None else f"order {order}"
    promise = geometry.propulsion.promise(geometry.dimension, max(activities))
    for identity in _identities(geometry):
        # Only the wall condition reads single values in phase space, whose promise is looser.
        looser = promise.phase_factor if identity.error is _wall_condition else 1
        yield Check(
            geometry.name,
            identity.what,
            against=identity.against,
            domain=f"{solution}, eps in {activities}",
            tolerance=tolerance * looser,
            measure=partial(worst, activities, partial(_identity_error, identity, geometry, order)),
        )


def _separable_checks(geometry: Geometry, settings: Settings) -> Iterator[Check]:
    """The identities of a truncated series, and then of converged models from weak to strong."""
    if geometry.copies > 1:
        return  # `_product_checks` compares it with its single axis.
    order = settings.pick(4, 16) if geometry.dimension > 1 else settings.pick(12, 40)
    yield from _identity_checks(geometry, (0.5,), order, tolerance=1e-13)
    weak = settings.pick((0.3, 1.1), (0.0, 0.3, 1.1, 2.0))
    yield from _identity_checks(geometry, weak, None, models.promised(geometry, 2))
    if not settings.quick:
        # The Gaussian particle's largest radial activities take too long; the sweep has them.
        is_slow = geometry.dimension > 1 and not models.has_swimmer(geometry)
        strong = (5.0,) if is_slow else (5.0, 10.0)
        for eps in strong:
            yield from _identity_checks(geometry, (eps,), None, models.promised(geometry, eps))


def _at_infinite_size(values: Callable[[float], Any]) -> Any:
    """Extrapolates a function of the size. Its corrections go like 1/size, and this removes one."""
    return 2 * np.asarray(values(1e6)) - np.asarray(values(5e5))


def _distance_from_flat_wall(
    build: Callable[[float], Model], into_fluid: int, eps: float, order: int | None
) -> float:
    """`build` takes a size, at which its model has a wall. `into_fluid` is +1 or -1 there."""

    def near_the_wall(size: float) -> Any:
        model = build(size)
        r = size + into_fluid * _LIMIT_DEPTHS
        return [model.density(r), model.polarization(r) * into_fluid]

    wall = Wall(eps, order)
    flat = [wall.density(_LIMIT_DEPTHS), wall.polarization(_LIMIT_DEPTHS)]
    return difference(_at_infinite_size(near_the_wall), flat)


def _distance_from_limit(
    build: Callable[..., Model], limit: Model, r: np.ndarray, scalar: str
) -> float:
    """`build` takes a force or a reactivity. As that grows, its model must become `limit`."""

    def values(model: Model) -> Any:
        return np.r_[model.density(r), model.polarization(r), getattr(model, scalar) / 10]

    return difference(_at_infinite_size(lambda size: values(build(size))), values(limit))


def _limit_checks(eps: float, order: int | None, domain: str) -> Iterator[Check]:
    def check(geometry: str, what: str, against: str, measure: Measure) -> Check:
        return Check(geometry, what, against, f"{domain}, from sizes 5e5 and 1e6", 1e-9, measure)

    from_flat_wall = partial(_distance_from_flat_wall, eps=eps, order=order)
    slit = partial(TwoWalls, eps, order=order)
    yield check("two-walls", "a wide slit", "Wall", partial(from_flat_wall, slit, into_fluid=-1))
    for side, into_fluid in (("inside", -1), ("outside", 1)):
        for name, model_class in (("disk", Disk), ("sphere", Sphere)):
            build = partial(model_class, eps, side=side, order=order)
            measure = partial(from_flat_wall, build, into_fluid)
            yield check(f"{name}-{side}", "a large radius", "Wall", measure)

    ramp = partial(Ramp, eps, order=order)
    measure = partial(_distance_from_limit, ramp, Wall(eps, order), _LIMIT_DEPTHS, "pressure")
    yield check("ramp", "a steep ramp", "Wall", measure)

    ramps = partial(ramp, half_width=2)
    measure = partial(_distance_from_limit, ramps, slit(2), _LIMIT_DEPTHS, "pressure")
    yield check("two-ramps", "steep ramps", "TwoWalls", measure)

    radius = 1.5
    sink = partial(AbsorbingSphere, eps, radius, order=order)
    measure = partial(_distance_from_limit, sink, sink(), _LIMIT_DEPTHS + radius, "capture_rate")
    yield check("reactive-sphere", "a high reactivity", "full absorption", measure)


def _distance_from_one_axis(product: PhaseSpaceModel, one_axis: PhaseSpaceModel, y: float) -> float:
    """At a `y` far from its walls, a model in the plane is that of its x axis alone."""
    x = _DEPTHS
    eta_x = np.array([-0.7, 0.1, 0.4, 1.3])
    eta_y = 0.3
    free_distribution = math.exp(-0.09) / math.sqrt(math.pi)  # of eta_y, whose square is 0.09
    rho = product.distribution(x, y, eta_x, eta_y)
    flow_in_x, _, flow_in_eta_x, _ = product.phase_current(x, y, eta_x, eta_y)
    phase_fields = np.divide([rho, flow_in_x, flow_in_eta_x], free_distribution)
    got = [product.density(x, y), product.polarization(x, y)[0], *phase_fields]
    expected = [
        one_axis.density(x),
        one_axis.polarization(x),
        one_axis.distribution(x, eta_x),
        *one_axis.phase_current(x, eta_x),
    ]
    return difference(got, expected)


def _box_mean_density(eps: float, order: int | None) -> float:
    """A quarter of the box must hold as many particles as its area, 1.5 times 2."""
    depth_x, weights_x = graded_rule(1.5, 0.1)
    depth_y, weights_y = graded_rule(2.0, 0.1)
    density = Box(eps, (1.5, 2), order).density(1.5 - depth_x[:, None], 2 - depth_y)
    return difference(weights_x @ density @ weights_y, 3)


def _product_checks(eps: float, order: int | None, domain: str) -> Iterator[Check]:
    """The corner and the box, whose solutions are products of one for each axis."""
    tolerance = 1e-11 if order is None else 1e-13
    corner = partial(_distance_from_one_axis, Corner(eps, order), Wall(eps, order), y=100.0)
    yield Check("corner", "far from one wall", "Wall", domain, tolerance, corner)
    open_box = Box(eps, (1.5, math.inf), order)
    channel = partial(_distance_from_one_axis, open_box, TwoWalls(eps, 1.5, order), y=3.0)
    yield Check("box", "a channel", "TwoWalls", domain, tolerance, channel)
    mean_density = partial(_box_mean_density, eps, order)
    yield Check("box", "mean density", "1", domain, tolerance, mean_density)


def _wall_in_si_units() -> float:
    """The pressure must be the swim pressure, and diffusion must balance swimming."""
    speed = 2e-6
    persistence_time = 0.1
    diffusivity = 2e-13
    friction = 2e-8
    wall = Wall(Particle(speed, persistence_time, diffusivity, 3, friction))
    swim_pressure = friction * (diffusivity + speed**2 * persistence_time / 3)
    x, weights = graded_rule(1e-7, 1e-9)
    diffusion = diffusivity * (wall.density(1e-7) - wall.density(0))
    swimming = wall.polarization(x) @ weights / friction
    return difference(np.divide([wall.pressure, diffusion], [swim_pressure, swimming]), 1)


def declare(settings: Settings) -> Iterator[Check]:
    yield from models.in_every_geometry(settings, _separable_checks)
    yield from steady.identity_checks(settings)
    eps = 0.6
    for order in settings.pick((6,), (16, None)):
        domain = f"eps {eps}, converged" if order is None else f"eps {eps}, order {order}"
        yield from _limit_checks(eps, order, domain)
        yield from _product_checks(eps, order, domain)
    yield Check(
        "wall",
        "pressure and polarization in SI units",
        against="the Langevin equations' balances",
        domain="one particle",
        tolerance=1e-11,
        measure=_wall_in_si_units,
    )
    of_walls = (planar_identities, physical, swimmers, soft)
    of_particles = (chiral, switching, pairs, driven_series)
    of_forces = (gravity, traps, landscapes)
    for module in (*of_walls, *of_particles, *of_forces, sweep):
        yield from module.declare(settings)
