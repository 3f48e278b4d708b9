"""Layer 2: every field and scalar of every class, in physical units, against the equations.

The Fokker-Planck equation is written out here in Cartesian components, from the particle's own
parameters. With rho the distribution and eta the propulsion, a force, its currents are

    in position:     (eta / friction + drift) rho - diffusivity grad_x rho,
    in propulsion:   -(eta rho + variance grad_eta rho) / persistence time,

and their divergence is zero. Only difference quotients and sums of the fields enter, so no unit,
mode or frame is shared with the code that computes them. No parameter is 1, so that no wrong power
can hide.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from .. import (
    AbsorbingSphere,
    Box,
    Corner,
    CorrugatedWall,
    Corrugation,
    Disk,
    Particle,
    Ramp,
    RunAndTumble,
    Sphere,
    TwoWalls,
    Wall,
    Wedge,
)
from ..models.model import Model
from .calculus import gaussian_rule, graded_rule, gradient
from .declarations import Check, Settings, difference
from .models import DIFFUSIVITY, FRICTION, PERSISTENCE_TIME, THERMAL_ENERGY

_SPEED = 0.47
_PARTICLE = Particle(_SPEED, PERSISTENCE_TIME, DIFFUSIVITY, 3, FRICTION)
_VARIANCE = (FRICTION * _SPEED) ** 2 / 3  # of one component of the propulsion
_TOLERANCE = 1e-8  # of a difference quotient
SIZE = 2.3  # a radius or a half-width
FORCE = 1.9  # of a ramp

# Three points each, as [Cartesian component, point].
PROPULSIONS = np.array([[0.3, -0.9, 1.2], [-0.7, 0.4, 0.6], [0.5, 0.8, -1.1]])
INSIDE = [[-1.2, 0.3, 1.7], [1.1, -0.5, 0.6], [0.9, 0.2, -0.8]]  # a radius of SIZE
OUTSIDE = [[2.2, -1.3, 0.6], [1.2, 2.4, -3.1], [-0.4, 0.9, 1.5]]
NEAR_WALLS = [[0.2, 0.5, 1.3], [0.9, 0.3, 0.4]]
ACROSS_RAMPS = [[-2.8, -0.7, 2.6]]


class Case(NamedTuple):
    """A model to check, at each of its `orders`. The order None is the converged state."""

    geometry: str
    build: Callable[..., Any]  # takes the order
    points: list[list[float]]  # three in the fluid, as [Cartesian component, point]
    orders: tuple[int | None, ...] = (None, 3)

    @property
    def is_planar(self) -> bool:
        """Whether it is a wedge or a corrugated wall, of which only series are checked here."""
        return None not in self.orders


def _cases() -> Iterator[Case]:
    def builder(model_class: Any, *parameters: Any, **keywords: Any) -> Callable[..., Any]:
        return partial(model_class, _PARTICLE, *parameters, **keywords)

    yield Case("wall", builder(Wall), NEAR_WALLS[:1])
    yield Case("two-walls", builder(TwoWalls, SIZE), INSIDE[:1])
    yield Case("ramp", builder(Ramp, FORCE, None), INSIDE[:1])
    yield Case("two-ramps", builder(Ramp, FORCE, SIZE), ACROSS_RAMPS)
    yield Case("corner", builder(Corner), NEAR_WALLS)
    yield Case("box", builder(Box, (1.9, 1.4)), INSIDE[:2])
    yield Case("box", builder(Box, (1.9, math.inf, 1.4)), INSIDE)
    for name, model_class, dimension in (("disk", Disk, 2), ("sphere", Sphere, 3)):
        yield Case(f"{name}-inside", builder(model_class, SIZE, "inside"), INSIDE[:dimension])
        yield Case(f"{name}-outside", builder(model_class, SIZE, "outside"), OUTSIDE[:dimension])
    yield Case("absorbing-sphere", builder(AbsorbingSphere, SIZE, math.inf), OUTSIDE)
    for reactivity in (0.8, 0.07):  # the current has a formula for each
        yield Case("reactive-sphere", builder(AbsorbingSphere, SIZE, reactivity), OUTSIDE)
    yield Case("wedge", builder(Wedge, 1.3), [[0.9, 1.6, 3.0], [0.2, -0.8, 1.9]], orders=(1, 2))
    yield Case("wedge", builder(Wedge, 6.0), INSIDE[:2], orders=(1, 2))

    ratchet = Corrugation.fourier(5.5, [0.4], [0, 0.15])
    # A series in the amplitude obeys the equations only up to the terms left out.
    gentle = Corrugation.fourier(5.5, [0.06], [0, 0.02])
    above = [INSIDE[0], [1.4, 0.8, 0.9]]
    wall = partial(builder, CorrugatedWall)
    yield Case("corrugated-wall", wall(ratchet, amplitude_order=None), above, orders=(1, 2))
    yield Case("corrugated-wall", wall(gentle, amplitude_order=9), above, orders=(1, 2))
    yield Case("corrugated-wall", wall(ratchet, amplitude_order=1), above, orders=(4,))


class Cartesian:
    """A model's fields in Cartesian components, whatever coordinates the model itself takes.

    A position `x` is an array [component, point]. A point `at` in phase space has the components of
    the position, and then those of the propulsion. The attributes `x` and `at` are the case's.
    """

    def __init__(self, case: Case, order: int | None) -> None:
        self._case = case
        self._order = order
        self.model = case.build(order)
        self.is_radial = self.model.coordinates == ("r",)
        self.x = np.array(case.points)
        self.dimension = len(self.x)
        self.eta = PROPULSIONS[: self.dimension]
        self.at = np.concatenate([self.x, self.eta])

    @cached_property
    def carried_by_swimming(self) -> "Cartesian":
        """The fields in the swimming term. It has a factor eps, so a series loses one order."""
        return self if self._order is None else Cartesian(self._case, self._order - 1)

    def scalar_field(self, name: str, x: np.ndarray) -> Any:
        field = getattr(self.model, name)
        return field(np.linalg.norm(x, axis=0)) if self.is_radial else field(*x)

    def vector_field(self, name: str, x: np.ndarray) -> Any:
        field = getattr(self.model, name)
        if not self.is_radial:
            return np.reshape(field(*x), x.shape)
        r = np.linalg.norm(x, axis=0)
        return field(r) * x / r

    def _in_models_frame(self, at: np.ndarray) -> tuple[Any, np.ndarray]:
        """The arguments that the model takes, and its unit vectors [vector, component, point]."""
        if not self.is_radial:
            return at, np.eye(self.dimension)[:, :, None]
        x, eta = np.split(at, 2)
        r = np.linalg.norm(x, axis=0)
        if self.dimension == 2:
            tangent = np.array([-x[1], x[0]])
        else:  # In a sphere it points along the part of the propulsion that is not radial.
            tangent = eta - x * (x * eta).sum(axis=0) / r**2
        frame = np.array([x / r, tangent / np.linalg.norm(tangent, axis=0)])
        eta_r, eta_t = (frame * eta).sum(axis=1)
        return (r, eta_r, eta_t), frame

    def distribution(self, at: np.ndarray) -> Any:
        arguments, _ = self._in_models_frame(at)
        return self.model.distribution(*arguments)

    def phase_current(self, at: np.ndarray) -> Any:
        arguments, frame = self._in_models_frame(at)
        # One vector in position, and one in propulsion.
        vectors = np.split(np.array(self.model.phase_current(*arguments)), 2)
        return np.concatenate([(vector[:, None] * frame).sum(axis=0) for vector in vectors])

    def drift(self, x: np.ndarray) -> Any:
        """The velocity that a ramp gives."""
        domain = self.model.domain
        if not domain.soft:
            return 0.0
        return np.where(domain.distance(*x) < 0, -FORCE / FRICTION * np.sign(x), 0.0)


def _phase_current(fields: Cartesian) -> float:
    """The model's phase current against the two formulas at the top of this module."""
    rho = fields.distribution(fields.at)
    slope_in_x, slope_in_eta = np.split(gradient(fields.distribution, fields.at), 2)
    swimming = fields.eta / FRICTION * fields.carried_by_swimming.distribution(fields.at)
    flow_in_x = swimming + fields.drift(fields.x) * rho - DIFFUSIVITY * slope_in_x
    flow_in_eta = -(fields.eta * rho + _VARIANCE * slope_in_eta) / PERSISTENCE_TIME
    got_in_x, got_in_eta = np.split(fields.phase_current(fields.at), 2)
    return max(difference(got_in_x, flow_in_x), difference(got_in_eta, flow_in_eta))


def _divergence(fields: Cartesian) -> float:
    """In a steady state, the phase current has no divergence."""
    slopes = gradient(fields.phase_current, fields.at)
    return difference(np.trace(slopes), 0, scale=np.abs(slopes).max())


def _propulsion_rule(fields: Cartesian) -> tuple[np.ndarray, Any]:
    """Points and weights for the integral over the propulsion, as the model takes it."""
    dimension = fields.dimension
    eta: Any
    weights: Any
    if fields.is_radial:
        eta, weights = gaussian_rule(dimension)
    else:
        line = np.arange(-6, 6.1, 0.4)
        grid = np.meshgrid(*[line] * dimension)
        eta = np.reshape(grid, (dimension, -1))
        weights = 0.4**dimension
    unit = math.sqrt(2 * _VARIANCE)
    return np.array(eta) * unit, weights * unit**dimension


def _moments(fields: Cartesian) -> float:
    """At one point, the fields of position against sums of the phase-space fields."""
    model = fields.model
    x = fields.x[:, 1]
    if fields.is_radial:
        x = np.array([np.linalg.norm(x)])
    eta, weights = _propulsion_rule(fields)
    rho = model.distribution(*x, *eta) * weights
    flow = np.array(model.phase_current(*x, *eta)) * weights
    density = rho.sum()
    polarization = eta[: len(x)] @ rho
    current = flow[: len(x)].sum(axis=1)
    got = [model.density(*x), model.polarization(*x), model.mean_propulsion(*x), model.current(*x)]
    sums = [density, polarization, polarization / density, current]
    return difference(np.hstack(got), np.hstack(sums))


def _current(fields: Cartesian) -> float:
    """The current is swimming, drift and diffusion, and has no divergence.

    The mean propulsion is checked here too, as the polarization over the density.
    """
    x = fields.x
    density = partial(fields.scalar_field, "density")
    current = partial(fields.vector_field, "current")
    swimming = fields.carried_by_swimming.vector_field("polarization", x) / FRICTION
    flow = swimming + fields.drift(x) * density(x) - DIFFUSIVITY * gradient(density, x)
    scale = np.abs(swimming).max() or 1.0
    mean_propulsion = fields.vector_field("polarization", x) / density(x)
    return max(
        difference(current(x), flow, scale),
        difference(np.trace(gradient(current, x)), 0, scale),
        difference(fields.vector_field("mean_propulsion", x), mean_propulsion),
    )


def _along_a_ray(fields: Cartesian) -> float:
    """Integrates the density's gradient along a ray in a wedge, and compares with the density.

    The ray goes on until the slowest tail has died, so no part of the density can get lost.
    """
    start = 1.1
    length = 2.0**40
    direction = np.array([[math.cos(0.3)], [math.sin(0.3)]])
    travelled, weights = graded_rule(length)
    x = direction * (start + travelled)
    swimming = fields.vector_field("polarization", x) / FRICTION
    slope = (swimming - fields.vector_field("current", x)) / DIFFUSIVITY
    near, far = fields.scalar_field("density", direction * [start, length])
    return difference(far - near, (slope * direction).sum(axis=0) @ weights)


def _box_pressure(box: Model) -> list[float]:
    """k_B T times the mean density on each wall. An open axis has the pressure of one flat wall."""
    nodes, weights = np.polynomial.legendre.leggauss(30)
    half_widths = box.parameters["half_widths"]
    swim_pressure = FRICTION * _SPEED**2 * PERSISTENCE_TIME / 3
    pressures = []
    for axis, wall in enumerate(half_widths):
        coordinates = [nodes * min(half_width, SIZE) for half_width in half_widths]
        coordinates[axis] = np.full(len(nodes), wall)
        mean_density = box.density(*np.ix_(*coordinates))
        for _ in coordinates:
            mean_density = mean_density @ weights / 2
        pressures.append(THERMAL_ENERGY * mean_density + (swim_pressure if wall == math.inf else 0))
    return pressures


def _tangential_force(model: Model) -> Any:
    """The push on one period of a corrugated wall: the pressure times the slope, integrated."""
    shape = model.parameters["shape"]
    x = np.arange(128) * shape.period / 128
    return model.units.energy * shape.period * np.mean(model.density(x, shape(x)) * shape.slope(x))


def _capture_rate(model: Model, radius: float) -> Any:
    """What reacts at the surface or, for a perfect sink, flows in through a sphere around it."""
    reactivity = model.parameters["reactivity"]
    if reactivity < math.inf:
        return 4 * math.pi * radius**2 * reactivity * model.density(radius)
    r = radius + 0.7
    return -4 * math.pi * r**2 * model.current(r)


def scalar_by_definition(model: Model, name: str) -> Any:
    """A scalar, such as the pressure, worked out from the model's fields, in any units."""
    domain = model.domain
    longest_decay = model.units.length * (1 + model.eps) + domain.tail
    depth, weights = graded_rule(40 * longest_decay)
    if name == "net_current":
        x = 0.7  # Any vertical line would do.
        return model.current(x, model.parameters["shape"](x) + depth)[0] @ weights
    if name == "tangential_force":
        return _tangential_force(model)
    if len(model.coordinates) > 1:
        return _box_pressure(model)
    if name == "excess":
        return (model.density(depth) - 1) @ weights
    wall = domain.walls(model.coordinates[0])[0]
    if name == "capture_rate":
        return _capture_rate(model, wall)
    # What remains is the pressure.
    if domain.soft:
        return model.parameters["force"] * model.density(wall - depth) @ weights
    return model.units.energy * model.density(wall)


def error_of_scalars(model: Model) -> float:
    """The largest relative distance of a model's scalars from their definitions."""
    return max(
        difference(getattr(model, name), scalar_by_definition(model, name))
        for name in model.scalars
    )


def _scalars(fields: Cartesian) -> float:
    return error_of_scalars(fields.model)


def _misplaced_fluid(fields: Cartesian) -> float:
    """The share of points at which the kernel and the domain disagree on where the fluid is."""
    model = fields.model
    points = np.random.default_rng(0).uniform(-4, 4, (len(model.coordinates), 2000))
    if fields.is_radial:
        points = np.abs(points)
    is_outside = False if model.domain.soft else model.domain.distance(*points) < 0
    return float(np.mean(np.isnan(model.density(*points)) != is_outside))


def _run_and_tumble() -> float:
    """Every field of the particle on a line, from the equations of its two populations."""
    speed = 1.3
    tumble_rate = 0.7
    model = RunAndTumble(speed, tumble_rate, DIFFUSIVITY, SIZE, FRICTION)
    x = np.array([-1.9, 0.4, 2.1])
    right, left = model.populations(x)
    currents = np.array(model.population_currents(x))
    slopes = gradient(lambda at: np.array(model.populations(*at)), x[None])[0]
    divergences = gradient(lambda at: np.array(model.population_currents(*at)), x[None])[0]
    density = right + left
    polarization = FRICTION * speed * (right - left)
    return max(
        difference(currents, speed * np.array([right, -left]) - DIFFUSIVITY * slopes),
        difference(divergences, tumble_rate * np.array([left - right, right - left])),
        difference(model.population_currents(SIZE), 0, scale=1),
        difference(
            [model.density(x), model.polarization(x), model.mean_propulsion(x), model.current(x)],
            [density, polarization, polarization / density, currents.sum(axis=0)],
        ),
        difference(model.scalar("pressure"), THERMAL_ENERGY * model.density(SIZE)),
    )


def _far_field() -> float:
    """Far from a sink, particles only diffuse, with their long-time diffusivity."""
    sink = AbsorbingSphere(_PARTICLE, SIZE)
    r = 90.0
    diffusivity = sink.scalar("capture_rate") / (4 * math.pi * r * (1 - sink.density(r)))
    return difference(_PARTICLE.effective_diffusivity, diffusivity)


def _checks_of(case: Case, order: int | None) -> Iterator[Check]:
    model = case.build(order)
    domain = repr(model).replace(repr(_PARTICLE), "a Particle")
    shared_fields = cache(partial(Cartesian, case, order))

    def check(what: str, against: str, error: Callable[[Cartesian], float]) -> Check:
        return Check(
            case.geometry, what, against, domain, _TOLERANCE, lambda: error(shared_fields())
        )

    yield check("where the density is NaN", "the distance from the walls", _misplaced_fluid)
    # A planar model is checked in phase space at order 1, and in its current and scalars at 2.
    if not case.is_planar or order != 2:
        yield check("phase_current", "difference quotients of the distribution", _phase_current)
        yield check("divergence in phase space", "zero", _divergence)
        yield check("density, polarization and current", "sums over the propulsion", _moments)
    if not case.is_planar or order != 1:
        yield check("current and its divergence", "difference quotients of the density", _current)
    if model.scalars and (not case.is_planar or order == 2):
        yield check(" and ".join(model.scalars), "the definition, from the fields", _scalars)
    if case.geometry == "wedge" and order == 2:
        yield check("density far from the tip", "the integral of its gradient", _along_a_ray)


def declare(settings: Settings) -> Iterator[Check]:
    for case in _cases():
        orders = (None,) if settings.quick and not case.is_planar else case.orders
        for order in orders:
            yield from _checks_of(case, order)
    yield Check(
        "absorbing-sphere",
        "effective_diffusivity",
        against="the density far from the sink",
        domain="a Particle",
        tolerance=_TOLERANCE,
        measure=_far_field,
    )
    yield Check(
        "run-and-tumble",
        "every field",
        against="difference quotients, and the definitions",
        domain="physical units",
        tolerance=_TOLERANCE,
        measure=_run_and_tumble,
    )
