"""Layer 2 for swimmers: their equation in physical units, their identities, and outside numbers.

The direction is a Cartesian vector here, and the distribution does not depend on its length. So
plain difference quotients in it give the gradient and the laplacian on the sphere.
"""

import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

import numpy as np

from .. import AbsorbingSphere, Disk, Ramp, Sphere, Swimmer, TwoWalls, Wall
from .calculus import direction_rule, gradient
from .declarations import Check, Settings, against, difference, worst
from .physical import FORCE, INSIDE, OUTSIDE, SIZE, defined

_DIRECTIONS = np.array([[0.3, -0.9, 1.2], [-0.7, 0.4, 0.6], [0.5, 0.8, -1.1]])  # [component, point]

# The excess at a wall over the run length tends to the extrapolation length of Milne's problem.
_MILNE = (
    (1, 0.7104460896, "Hopf's constant"),
    (0, 0.71821164, "Amic, Luck and Nieuwenhuizen, J. Phys. A 29, 4915 (1996)"),
)
# FreeFem++, without gravity and extrapolated in its mesh, for eps = L = sqrt(2) in 2-D: the
# density at the wall and at the centre, and the polarization at the wall.
_FINITE_ELEMENTS = (1.881119, 0.727399, 1.118887)


def _swimmer(dim: int) -> Swimmer:
    """It both diffuses and tumbles, and none of its numbers is 1."""
    return Swimmer(0.9, 0.6, dim, rotational_diffusivity=0.23, tumble_rate=0.31, friction=2.5)


def _cases() -> Iterator[tuple[str, Callable[[], Any], Any]]:
    plane, space = _swimmer(2), _swimmer(3)
    yield "wall", partial(Wall, plane), [[0.2, 0.5, 1.3]]
    yield "two-walls", partial(TwoWalls, space, SIZE), INSIDE[:1]
    yield "ramp", partial(Ramp, space, FORCE), INSIDE[:1]
    yield "two-ramps", partial(Ramp, plane, FORCE, SIZE), [[-2.8, -0.7, 2.6]]
    for name, kind, own in (("disk", Disk, plane), ("sphere", Sphere, space)):
        yield f"{name}-inside", partial(kind, own, SIZE, "inside"), INSIDE[: own.dim]
        yield f"{name}-outside", partial(kind, own, SIZE, "outside"), OUTSIDE[: own.dim]
    yield "absorbing-sphere", partial(AbsorbingSphere, space, SIZE), OUTSIDE
    yield "reactive-sphere", partial(AbsorbingSphere, space, SIZE, 0.8), OUTSIDE


class _Cartesian:
    """A model at three points, as arrays [component of the position or the direction, point]."""

    def __init__(self, make: Callable[[], Any], points: Any) -> None:
        self.model, self.x = make(), np.array(points)
        self.swimmer, self.d = self.model.activity, len(self.x)
        direction = _DIRECTIONS[: self.swimmer.dim]
        self.direction = direction / np.linalg.norm(direction, axis=0)
        self.at = np.concatenate([self.x, self.direction])
        domain, self.r = self.model.domain, self._polar(self.at)[0]
        pushed = domain.soft and domain.distance(self.r) < 0
        self.drift = -FORCE / self.swimmer.friction * np.sign(self.x) * pushed

    def _outward(self, x: np.ndarray) -> Any:
        return x / np.linalg.norm(x, axis=0) if self.d > 1 else np.ones_like(x)

    def _polar(self, at: np.ndarray) -> tuple[Any, Any]:
        x, direction = np.split(at, [self.d])
        cosine = (self._outward(x) * direction[: self.d]).sum(axis=0)
        angle = np.arccos(cosine / np.linalg.norm(direction, axis=0))
        return (x * self._outward(x)).sum(axis=0), angle

    def distribution(self, at: np.ndarray) -> Any:
        return self.model.distribution(*self._polar(at))

    def flow(self, at: np.ndarray) -> Any:
        """The current in position and direction, from the distribution alone."""
        by_x, by_direction = np.split(gradient(self.distribution, at), [self.d])
        own, direction = self.swimmer, at[self.d :] / np.linalg.norm(at[self.d :], axis=0)
        moving = (own.speed * direction[: self.d] + self.drift) * self.distribution(at)
        turning = -own.rotational_diffusivity * by_direction
        return np.concatenate([moving - own.diffusivity * by_x, turning])

    def equation(self) -> float:
        slopes, solid = gradient(self.flow, self.at), 2 * math.pi * (self.swimmer.dim - 1)
        gain = self.model.density(self.r) / solid - self.distribution(self.at)
        return difference(np.trace(slopes), self.swimmer.tumble_rate * gain, np.abs(slopes).max())

    def phase_current(self) -> float:
        moving, turning = np.split(self.flow(self.at), [self.d])
        towards = gradient(lambda at: self._polar(at)[1], self.at)[self.d :]
        expected = (moving * self._outward(self.x)).sum(axis=0), (turning * towards).sum(axis=0)
        got = self.model.phase_current(*self._polar(self.at))
        return max(difference(*pair) for pair in zip(got, expected, strict=True))

    def moments(self) -> float:
        m, (angle, weights) = self.model, direction_rule(self.swimmer.dim)
        rho = m.distribution(self.r[:, None], angle)
        push = self.swimmer.friction * self.swimmer.speed * rho @ (weights * np.cos(angle))
        flow = m.phase_current(self.r[:, None], angle)[0] @ weights
        fields = (m.density, m.polarization, m.mean_propulsion, m.current)
        expected = [rho @ weights, push, push / (rho @ weights), flow]
        return difference([field(self.r) for field in fields], expected)

    def scalars(self) -> float:
        m = self.model
        return max(difference(getattr(m, name), defined(m, name)) for name in m.scalars)


def _swim_pressure(dim: int) -> float:
    own = _swimmer(dim)
    turning = (dim - 1) * own.rotational_diffusivity + own.tumble_rate
    expected = own.friction * (own.diffusivity + own.speed**2 / (dim * turning))
    return difference([Wall(own).pressure, Ramp(own, FORCE).pressure], expected)


def _reversed_pairs(dim: int, tumbling: float, eps: float) -> float:
    """For pure tumbling it holds at each angle, and otherwise on average."""
    wall, (angle, weights) = Wall(Swimmer.dimensionless(eps, dim, tumbling)), direction_rule(dim)
    pairs = wall.distribution(0, angle) * wall.distribution(0, math.pi - angle) * weights.sum() ** 2
    return difference(pairs if tumbling == 1 else np.average(pairs, weights=weights), 1 + eps**2)


def _milne(tumbling: int, length: float) -> float:
    swimmer = Swimmer.dimensionless(300, 3, tumbling)
    return difference(Wall(swimmer).excess / (swimmer.speed * swimmer.persistence_time), length, 1)


def _finite_elements() -> float:
    slit = TwoWalls(Swimmer.dimensionless(math.sqrt(2), 2), math.sqrt(2))
    got = slit.density(math.sqrt(2)), slit.density(0), slit.polarization(math.sqrt(2))
    return difference(got, _FINITE_ELEMENTS, 1)


def declare(settings: Settings) -> Iterator[Check]:
    rows = (
        ("the Fokker-Planck equation", "difference quotients", _Cartesian.equation),
        ("phase_current", "difference quotients of the distribution", _Cartesian.phase_current),
        ("density, polarization and current", "sums over the direction", _Cartesian.moments),
        ("scalars", "the definition, from the fields", _Cartesian.scalars),
    )
    for name, make, points in _cases():
        fields = cache(partial(_Cartesian, make, points))
        for what, reference, measure in rows:
            held = partial(lambda own, made: own(made()), measure, fields)
            yield against(reference, 1e-8)(name, what, "a Swimmer in physical units", held)
    for dim in (2, 3):
        swim = against("friction times the long-time diffusivity", 1e-11)
        yield swim("wall", "pressure", f"a Swimmer in {dim}-D", partial(_swim_pressure, dim))
        for tumbling in (0, 0.3, 1):
            pairs = partial(worst, (0.7, 2.0), partial(_reversed_pairs, dim, tumbling))
            domain = f"swimmers in {dim}-D, tumbling {tumbling}"
            yield against("1 + eps^2", 1e-10)("wall", "rho(0, n) rho(0, -n)", domain, pairs)
    for tumbling, length, source in _MILNE:
        domain = f"eps 300 in 3-D, tumbling {tumbling}"
        measure_length = partial(_milne, tumbling, length)
        yield against(source, 2e-4)("wall", "excess over the run length", domain, measure_length)
    outside = against("the finite elements of github.com/MatthieuM64/ABP2023", 2e-5)
    yield outside("two-walls", "density and polarization", "2-D, eps = L = 1.41", _finite_elements)
