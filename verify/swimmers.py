"""Layer 2 for swimmers: their equation in physical units, their identities, and outside numbers.

With rho the distribution and n the direction, a swimmer's currents are

    in position:    (speed n + drift) rho - diffusivity grad_x rho,
    in direction:   -rotational diffusivity grad_n rho,

and their divergence is what tumbles bring in, less what they take away.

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
from .declarations import Check, Settings, difference, worst
from .models import DIFFUSIVITY, FRICTION
from .physical import (
    ACROSS_RAMPS,
    FORCE,
    INSIDE,
    NEAR_WALLS,
    OUTSIDE,
    PROPULSIONS,
    SIZE,
    error_of_scalars,
)

# The excess at a wall over the run length tends to the extrapolation length of Milne's problem.
# Each row has the tumbling, that length, and its source.
_MILNE = (
    (1, 0.7104460896, "Hopf's constant"),
    (0, 0.71821164, "Amic, Luck and Nieuwenhuizen, J. Phys. A 29, 4915 (1996)"),
)
# FreeFem++, without gravity and extrapolated in its mesh, for eps = L = sqrt(2) in 2-D: the
# density at the wall and at the centre, and the polarization at the wall.
_FINITE_ELEMENTS = (1.881119, 0.727399, 1.118887)


def _swimmer(dim: int) -> Swimmer:
    """A swimmer that both turns by diffusion and tumbles. None of its numbers is 1."""
    return Swimmer(
        0.9, DIFFUSIVITY, dim, rotational_diffusivity=0.23, tumble_rate=0.31, friction=FRICTION
    )


def _cases() -> Iterator[tuple[str, Callable[[], Any], Any]]:
    """Each geometry's name, a function that builds its model, and three points in its fluid."""
    in_plane = _swimmer(2)
    in_space = _swimmer(3)
    yield "wall", partial(Wall, in_plane), NEAR_WALLS[:1]
    yield "two-walls", partial(TwoWalls, in_space, SIZE), INSIDE[:1]
    yield "ramp", partial(Ramp, in_space, FORCE), INSIDE[:1]
    yield "two-ramps", partial(Ramp, in_plane, FORCE, SIZE), ACROSS_RAMPS
    yield "disk-inside", partial(Disk, in_plane, SIZE, "inside"), INSIDE[:2]
    yield "disk-outside", partial(Disk, in_plane, SIZE, "outside"), OUTSIDE[:2]
    yield "sphere-inside", partial(Sphere, in_space, SIZE, "inside"), INSIDE
    yield "sphere-outside", partial(Sphere, in_space, SIZE, "outside"), OUTSIDE
    yield "absorbing-sphere", partial(AbsorbingSphere, in_space, SIZE), OUTSIDE
    yield "reactive-sphere", partial(AbsorbingSphere, in_space, SIZE, 0.8), OUTSIDE


class _CartesianSwimmer:
    """A swimmer's model in Cartesian components, at three points.

    A position `x` is an array [component, point]. A point `at` in phase space has the components of
    the position, and then those of the direction. At a flat wall the position has only one.
    """

    def __init__(self, model: Any, points: Any) -> None:
        self.model = model
        self.swimmer = model.activity
        self.x = np.array(points)
        self.dimension = len(self.x)
        direction = PROPULSIONS[: self.swimmer.dim]
        self.at = np.concatenate([self.x, direction / np.linalg.norm(direction, axis=0)])
        self.r, self.angle = self.polar(self.at)
        is_on_ramp = model.domain.soft and model.domain.distance(self.r) < 0
        self.drift = np.where(is_on_ramp, -FORCE / self.swimmer.friction * np.sign(self.x), 0.0)

    def split(self, at: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The parts of a point or a vector of phase space: in position, and in direction."""
        return at[: self.dimension], at[self.dimension :]

    def outward(self, x: np.ndarray) -> Any:
        """The unit vector along the model's coordinate."""
        return x / np.linalg.norm(x, axis=0) if self.dimension > 1 else np.ones_like(x)

    def polar(self, at: np.ndarray) -> tuple[Any, Any]:
        """The model's coordinate, and the angle between it and the direction."""
        x, direction = self.split(at)
        outward = self.outward(x)
        projection = (outward * direction[: self.dimension]).sum(axis=0)
        angle = np.arccos(projection / np.linalg.norm(direction, axis=0))
        return (x * outward).sum(axis=0), angle

    def distribution(self, at: np.ndarray) -> Any:
        return self.model.distribution(*self.polar(at))

    def flow(self, at: np.ndarray) -> Any:
        """The current in position and direction, from the distribution alone."""
        swimmer = self.swimmer
        slope_in_x, slope_in_direction = self.split(gradient(self.distribution, at))
        _, direction = self.split(at)
        direction = direction / np.linalg.norm(direction, axis=0)
        velocity = swimmer.speed * direction[: self.dimension] + self.drift
        moving = velocity * self.distribution(at) - swimmer.diffusivity * slope_in_x
        turning = -swimmer.rotational_diffusivity * slope_in_direction
        return np.concatenate([moving, turning])


def _equation(fields: _CartesianSwimmer) -> float:
    """The divergence of the current is the net gain by tumbles, which pick any direction alike."""
    slopes = gradient(fields.flow, fields.at)
    all_directions = 2 * math.pi * (fields.swimmer.dim - 1)  # a circle's or a sphere's measure
    shortfall = fields.model.density(fields.r) / all_directions - fields.distribution(fields.at)
    gain = fields.swimmer.tumble_rate * shortfall
    return difference(np.trace(slopes), gain, scale=np.abs(slopes).max())


def _phase_current(fields: _CartesianSwimmer) -> float:
    """The model's phase current is the Cartesian one, along the coordinate and the angle."""
    moving, turning = fields.split(fields.flow(fields.at))
    _, along_angle = fields.split(gradient(lambda at: fields.polar(at)[1], fields.at))
    flow_in_r, flow_in_angle = fields.model.phase_current(fields.r, fields.angle)
    return max(
        difference(flow_in_r, (moving * fields.outward(fields.x)).sum(axis=0)),
        difference(flow_in_angle, (turning * along_angle).sum(axis=0)),
    )


def _moments(fields: _CartesianSwimmer) -> float:
    """The fields of position are integrals of the phase-space fields over the direction."""
    model = fields.model
    swimmer = fields.swimmer
    r = fields.r
    angle, weights = direction_rule(swimmer.dim)
    rho = model.distribution(r[:, None], angle)
    density = rho @ weights
    polarization = swimmer.friction * swimmer.speed * rho @ (weights * np.cos(angle))
    current = model.phase_current(r[:, None], angle)[0] @ weights
    got = [model.density(r), model.polarization(r), model.mean_propulsion(r), model.current(r)]
    return difference(got, [density, polarization, polarization / density, current])


def _scalars(fields: _CartesianSwimmer) -> float:
    return error_of_scalars(fields.model)


def _equation_checks(geometry: str, build: Callable[[], Any], points: Any) -> Iterator[Check]:
    shared_fields = cache(lambda: _CartesianSwimmer(build(), points))

    def check(what: str, against: str, error: Callable[[_CartesianSwimmer], float]) -> Check:
        domain = "a Swimmer in physical units"
        return Check(geometry, what, against, domain, 1e-8, lambda: error(shared_fields()))

    yield check("the Fokker-Planck equation", "difference quotients", _equation)
    yield check("phase_current", "difference quotients of the distribution", _phase_current)
    yield check("density, polarization and current", "sums over the direction", _moments)
    yield check("scalars", "the definition, from the fields", _scalars)


def _swim_pressure(dim: int) -> float:
    """The pressure on a flat wall or a ramp is the friction times the long-time diffusivity."""
    swimmer = _swimmer(dim)
    turning_rate = (dim - 1) * swimmer.rotational_diffusivity + swimmer.tumble_rate
    expected = swimmer.friction * (swimmer.diffusivity + swimmer.speed**2 / (dim * turning_rate))
    return difference([Wall(swimmer).pressure, Ramp(swimmer, FORCE).pressure], expected)


def _reversed_pairs(dim: int, tumbling: float, eps: float) -> float:
    """At a wall, rho(n) rho(-n) is 1 + eps^2 times its value in the bulk.

    For pure tumbling that holds in each direction n, and otherwise on average.
    """
    wall = Wall(Swimmer.dimensionless(eps, dim, tumbling))
    angle, weights = direction_rule(dim)
    pairs = wall.distribution(0, angle) * wall.distribution(0, math.pi - angle) * weights.sum() ** 2
    return difference(pairs if tumbling == 1 else np.average(pairs, weights=weights), 1 + eps**2)


def _milne(tumbling: int, extrapolation_length: float) -> float:
    swimmer = Swimmer.dimensionless(300, 3, tumbling)
    run_length = swimmer.speed * swimmer.persistence_time
    return difference(Wall(swimmer).excess / run_length, extrapolation_length, scale=1)


def _finite_elements() -> float:
    half_width = math.sqrt(2)
    slit = TwoWalls(Swimmer.dimensionless(math.sqrt(2), 2), half_width)
    got = slit.density(half_width), slit.density(0), slit.polarization(half_width)
    return difference(got, _FINITE_ELEMENTS, scale=1)


def _wall_identity_checks(dim: int) -> Iterator[Check]:
    yield Check(
        "wall",
        "pressure",
        against="friction times the long-time diffusivity",
        domain=f"a Swimmer in {dim}-D",
        tolerance=1e-11,
        measure=partial(_swim_pressure, dim),
    )
    for tumbling in (0, 0.3, 1):
        yield Check(
            "wall",
            "rho(0, n) rho(0, -n)",
            against="1 + eps^2",
            domain=f"swimmers in {dim}-D, tumbling {tumbling}",
            tolerance=1e-10,
            measure=partial(worst, (0.7, 2.0), partial(_reversed_pairs, dim, tumbling)),
        )


def _outside_number_checks() -> Iterator[Check]:
    for tumbling, extrapolation_length, source in _MILNE:
        yield Check(
            "wall",
            "excess over the run length",
            against=source,
            domain=f"eps 300 in 3-D, tumbling {tumbling}",
            tolerance=2e-4,
            measure=partial(_milne, tumbling, extrapolation_length),
        )
    yield Check(
        "two-walls",
        "density and polarization",
        against="the finite elements of github.com/MatthieuM64/ABP2023",
        domain="2-D, eps = L = 1.41",
        tolerance=2e-5,
        measure=_finite_elements,
    )


def declare(settings: Settings) -> Iterator[Check]:
    for geometry, build, points in _cases():
        yield from _equation_checks(geometry, build, points)
    for dim in (2, 3):
        yield from _wall_identity_checks(dim)
    yield from _outside_number_checks()
