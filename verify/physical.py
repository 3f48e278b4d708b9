"""Layer 2: every field and scalar of every class, in physical units, against the equations.

The Fokker-Planck equation is written out here in Cartesian components, from the particle's own
parameters. Only difference quotients and sums of the fields enter, so no unit, mode or frame is
shared with the code that computes them. No parameter is 1, so that no wrong power can hide.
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
from .declarations import Check, Settings, against, difference

_SPEED, _TAU, _D, _GAMMA = 0.47, 1.7, 0.6, 2.5
_PARTICLE = Particle(_SPEED, _TAU, _D, 3, _GAMMA)
_KT, _VARIANCE = _GAMMA * _D, (_GAMMA * _SPEED) ** 2 / 3  # of one component of the propulsion
SIZE, FORCE, _REACTIVITY = 2.3, 1.9, 0.8
_RATCHET = Corrugation.fourier(5.5, [0.4], [0, 0.15])
_ETA = np.array([[0.3, -0.9, 1.2], [-0.7, 0.4, 0.6], [0.5, 0.8, -1.1]])  # [component, point]
INSIDE = [[-1.2, 0.3, 1.7], [1.1, -0.5, 0.6], [0.9, 0.2, -0.8]]  # points, for a radius of SIZE
OUTSIDE = [[2.2, -1.3, 0.6], [1.2, 2.4, -3.1], [-0.4, 0.9, 1.5]]
_TOLERANCE = 1e-8  # of a difference quotient


class Case(NamedTuple):
    geometry: str
    make: Callable[..., Any]  # takes the order
    points: list[list[float]]  # three in the fluid, as [Cartesian component, point]
    orders: tuple[int | None, ...] = (None, 3)


def _cases() -> Iterator[Case]:
    def of(kind: Any, *sizes: Any) -> Callable[..., Any]:
        return partial(kind, _PARTICLE, *sizes)

    near = [[0.2, 0.5, 1.3], [0.9, 0.3, 0.4], [0.3, 1.1, 0.7]]
    yield Case("wall", of(Wall), near[:1])
    yield Case("two-walls", of(TwoWalls, SIZE), INSIDE[:1])
    yield Case("ramp", of(Ramp, FORCE, None), INSIDE[:1])
    yield Case("two-ramps", of(Ramp, FORCE, SIZE), [[-2.8, -0.7, 2.6]])
    yield Case("corner", of(Corner), near[:2])
    yield Case("box", of(Box, (1.9, 1.4)), INSIDE[:2])
    yield Case("box", of(Box, (1.9, math.inf, 1.4)), INSIDE)
    for name, kind, d in (("disk", Disk, 2), ("sphere", Sphere, 3)):
        yield Case(f"{name}-inside", of(kind, SIZE, "inside"), INSIDE[:d])
        yield Case(f"{name}-outside", of(kind, SIZE, "outside"), OUTSIDE[:d])
    yield Case("absorbing-sphere", of(AbsorbingSphere, SIZE, math.inf), OUTSIDE)
    for reactivity in (_REACTIVITY, 0.07):  # the current has a formula for each
        yield Case("reactive-sphere", of(AbsorbingSphere, SIZE, reactivity), OUTSIDE)
    for angle, points in ((1.3, [[0.9, 1.6, 3.0], [0.2, -0.8, 1.9]]), (6.0, INSIDE[:2])):
        yield Case("wedge", of(Wedge, angle), points, (1, 2))
    # A series in the amplitude obeys the equations only up to the terms left out.
    gentle, above = Corrugation.fourier(5.5, [0.06], [0, 0.02]), [INSIDE[0], [1.4, 0.8, 0.9]]
    for shape, last, orders in ((_RATCHET, None, (1, 2)), (gentle, 9, (1, 2)), (_RATCHET, 1, (4,))):
        make = partial(of(CorrugatedWall, shape), amplitude_order=last)
        yield Case("corrugated-wall", make, above, orders)


class Cartesian:
    """A model's fields as functions of [Cartesian component, point]."""

    def __init__(self, case: Case, order: int | None) -> None:
        self.model, self.x = case.make(order), np.array(case.points)
        self.d, self._radial = len(self.x), self.model.coordinates == ("r",)
        self._case, self._order = case, order
        self.at = np.concatenate([self.x, _ETA[: self.d]])

    @cached_property
    def swimming(self) -> "Cartesian":
        """Swimming is of first order, so in a cut series it carries the order before."""
        return self if self._order is None else Cartesian(self._case, self._order - 1)

    def scalar(self, name: str, x: np.ndarray) -> Any:
        return getattr(self.model, name)(*([np.linalg.norm(x, axis=0)] if self._radial else x))

    def vector(self, name: str, x: np.ndarray) -> Any:
        found = self.scalar(name, x)
        return found * x / np.linalg.norm(x, axis=0) if self._radial else np.reshape(found, x.shape)

    def _frame(self, at: np.ndarray) -> tuple[Any, np.ndarray]:
        """The model's own arguments, and its directions as [direction, component, point]."""
        if not self._radial:
            return at, np.eye(self.d)[:, :, None]
        (x, eta), r = np.split(at, 2), np.linalg.norm(at[: self.d], axis=0)
        across = np.array([-x[1], x[0]]) if self.d == 2 else eta - x * (x * eta).sum(axis=0) / r**2
        frame = np.array([x / r, across / np.linalg.norm(across, axis=0)])
        return (r, *(frame * eta).sum(axis=1)), frame

    def distribution(self, at: np.ndarray) -> Any:
        return self.model.distribution(*self._frame(at)[0])

    def phase_current(self, at: np.ndarray) -> Any:
        own, frame = self._frame(at)
        parts = np.split(np.array(self.model.phase_current(*own)), 2)
        return np.concatenate([(part[:, None] * frame).sum(axis=0) for part in parts])

    def drift(self, x: np.ndarray) -> Any:
        """The velocity that a ramp gives."""
        domain = self.model.domain
        return -FORCE / _GAMMA * np.sign(x) * (domain.distance(*x) < 0) if domain.soft else 0.0


def _phase_current(c: Cartesian) -> float:
    rho, (by_x, by_eta) = c.distribution(c.at), np.split(gradient(c.distribution, c.at), 2)
    eta, got = c.at[c.d :], np.split(c.phase_current(c.at), 2)
    flow = eta / _GAMMA * c.swimming.distribution(c.at) + c.drift(c.x) * rho - _D * by_x
    turn = -(eta * rho + _VARIANCE * by_eta) / _TAU
    return max(difference(got[0], flow), difference(got[1], turn))


def _divergence(c: Cartesian) -> float:
    slopes = gradient(c.phase_current, c.at)
    return difference(np.trace(slopes), 0, np.abs(slopes).max())


def _moments(c: Cartesian) -> float:
    m, x = c.model, c.x[:, 1]
    eta: Any
    weights: Any
    if m.coordinates == ("r",):
        (eta, weights), x = gaussian_rule(c.d), np.array([np.linalg.norm(x)])
    else:
        line = np.arange(-6, 6.1, 0.4)
        eta, weights = np.reshape(np.meshgrid(*[line] * c.d), (c.d, -1)), 0.4**c.d
    unit = math.sqrt(2 * _VARIANCE)
    eta, weights = np.array(eta) * unit, weights * unit**c.d
    rho, flow = m.distribution(*x, *eta) * weights, np.array(m.phase_current(*x, *eta)) * weights
    pushes = eta[: len(x)] @ rho
    return difference(
        np.hstack([m.density(*x), m.polarization(*x), m.mean_propulsion(*x), m.current(*x)]),
        np.hstack([rho.sum(), pushes, pushes / rho.sum(), flow[: len(x)].sum(axis=1)]),
    )


def _current(c: Cartesian) -> float:
    density, current = partial(c.scalar, "density"), partial(c.vector, "current")
    swim, slope = c.swimming.vector("polarization", c.x) / _GAMMA, gradient(density, c.x)
    scale, flow = np.abs(swim).max() or 1.0, swim + c.drift(c.x) * density(c.x) - _D * slope
    quotient = c.vector("polarization", c.x) / density(c.x)
    return max(
        difference(current(c.x), flow, scale),
        difference(np.trace(gradient(current, c.x)), 0, scale),
        difference(c.vector("mean_propulsion", c.x), quotient),
    )


def _along_a_ray(c: Cartesian) -> float:
    """Out to where a wedge's slowest tail has died: no part of the density may get lost."""
    (r, weights), direction = graded_rule(2.0**40), np.array([[math.cos(0.3)], [math.sin(0.3)]])
    x = direction * (1.1 + r)
    slope = (c.vector("polarization", x) / _GAMMA - c.vector("current", x)) / _D
    ends = c.scalar("density", direction * [1.1, 2.0**40])
    return difference(ends[1] - ends[0], (slope * direction).sum(axis=0) @ weights)


def _box_pressure(m: Model) -> list[float]:
    """The mean density on each wall. An open axis has the pressure of one flat wall."""
    points, weights = np.polynomial.legendre.leggauss(30)
    found = []
    for axis, width in enumerate(m.parameters["half_widths"]):
        spans = [points * min(own, SIZE) for own in m.parameters["half_widths"]]
        spans[axis] = np.full(30, width)
        mean = m.density(*np.ix_(*spans))
        for _ in spans:
            mean = mean @ weights / 2
        found.append(_KT * mean + (_GAMMA * _SPEED**2 * _TAU / 3 if width == math.inf else 0))
    return found


def defined(m: Model, name: str) -> Any:
    """A scalar from its definition, in any units."""
    domain, thermal = m.domain, m.units.energy
    slowest = m.units.length * (1 + m.eps) + domain.tail
    depth, weights = graded_rule(40 * slowest)
    if name == "net_current":
        return m.current(0.7, m.parameters["shape"](0.7) + depth)[0] @ weights
    if name == "tangential_force":
        x = np.arange(128) * m.parameters["shape"].period / 128
        return (
            thermal
            * m.parameters["shape"].period
            * np.mean(m.density(x, m.parameters["shape"](x)) * m.parameters["shape"].slope(x))
        )
    if len(m.coordinates) > 1:
        return _box_pressure(m)
    wall = domain.walls(m.coordinates[0])[0]
    if name == "excess":
        return (m.density(depth) - 1) @ weights
    if name == "capture_rate" and m.parameters["reactivity"] < math.inf:
        return 4 * math.pi * wall**2 * m.parameters["reactivity"] * m.density(wall)
    if name == "capture_rate":
        return -4 * math.pi * (wall + 0.7) ** 2 * m.current(wall + 0.7)
    return (
        m.parameters["force"] * m.density(wall - depth) @ weights
        if domain.soft
        else thermal * m.density(wall)
    )


def _scalars(c: Cartesian) -> float:
    return max(difference(getattr(c.model, n), defined(c.model, n)) for n in c.model.scalars)


def _fluid(c: Cartesian) -> float:
    """The share of points at which the kernel and the domain disagree on where the fluid is."""
    at = np.random.default_rng(0).uniform(-4, 4, (len(c.model.coordinates), 2000))
    at, domain = np.abs(at) if c.model.coordinates == ("r",) else at, c.model.domain
    outside = (domain.distance(*at) < 0) & (not domain.soft)
    return float(np.mean(np.isnan(c.model.density(*at)) != outside))


def _tumbling() -> float:
    speed, rate, x = 1.3, 0.7, np.array([[-1.9, 0.4, 2.1]])
    m = RunAndTumble(speed, rate, _D, SIZE, _GAMMA)
    (right, left), currents = m.populations(*x), np.array(m.population_currents(*x))
    (slopes,), (losses,) = (
        gradient(lambda at, own=own: np.array(own(*at)), x)  # type: ignore[misc]
        for own in (m.populations, m.population_currents)
    )
    pushes = _GAMMA * speed * (right - left)
    return max(
        difference(currents, speed * np.array([right, -left]) - _D * slopes),
        difference(losses, rate * np.array([left - right, right - left])),
        difference(m.population_currents(SIZE), 0, 1),
        difference(
            [m.density(*x), m.polarization(*x), m.mean_propulsion(*x), m.current(*x)],
            [right + left, pushes, pushes / (right + left), currents.sum(axis=0)],
        ),
        difference(m.scalar("pressure"), _KT * m.density(SIZE)),
    )


def _far_field() -> float:
    """Far from a sink, particles only diffuse, with their long-time diffusivity."""
    m, r = AbsorbingSphere(_PARTICLE, SIZE), 90.0
    diffusivity = m.scalar("capture_rate") / (4 * math.pi * r * (1 - m.density(r)))
    return difference(_PARTICLE.effective_diffusivity, diffusivity)


_Row = tuple[str, str, Callable[[Cartesian], float]]
_PHASE_SPACE: list[_Row] = [
    ("phase_current", "difference quotients of the distribution", _phase_current),
    ("divergence in phase space", "zero", _divergence),
    ("density, polarization and current", "sums over the propulsion", _moments),
]


def _rows(case: Case, order: int | None) -> Iterator[_Row]:
    m = case.make(order)
    planar = None not in case.orders
    yield "where the density is NaN", "the distance from the walls", _fluid
    if not planar or order != 2:
        yield from _PHASE_SPACE
    if not planar or order != 1:
        yield "current and its divergence", "difference quotients of the density", _current
    if m.scalars and (not planar or order == 2):
        yield " and ".join(m.scalars), "the definition, from the fields", _scalars
    if case.geometry == "wedge" and order == 2:
        yield "density far from the tip", "the integral of its gradient", _along_a_ray


def declare(settings: Settings) -> Iterator[Check]:
    for case in _cases():
        for order in (
            case.orders if None not in case.orders else settings.pick((None,), case.orders)
        ):
            fields, domain = cache(partial(Cartesian, case, order)), repr(case.make(order))
            domain = domain.replace(repr(_PARTICLE), "a Particle")
            for what, reference, measure in _rows(case, order):
                held = partial(lambda own, made: own(made()), measure, fields)
                yield against(reference, _TOLERANCE)(case.geometry, what, domain, held)
    far = against("the density far from the sink", _TOLERANCE)
    yield far("absorbing-sphere", "effective_diffusivity", "a Particle", _far_field)
    equations = against("difference quotients, and the definitions", _TOLERANCE)
    yield equations("run-and-tumble", "every field", "physical units", _tumbling)
