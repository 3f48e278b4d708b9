"""Layer 2 for a seeded sample of soft walls: every result keeps its promise, or warns.

The potentials have barriers, wells, and lengths far from lambda. Without activity the reference is
Boltzmann's weight, which shares nothing with the solver. With it the reference is a finer solve,
and at one flat wall the exact pressure too. The points follow the potential, and not the mesh.
"""

import random
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from .. import AccuracyWarning, Disk, Potential, Sphere, Swimmer, TwoWalls, Wall
from ..support.arrays import Array
from .calculus import panel_rule
from .declarations import Check, Measured, Settings, difference, largest

_GEOMETRIES = (
    "wall",
    "two-walls",
    "disk-inside",
    "disk-outside",
    "sphere-inside",
    "sphere-outside",
)
_MOMENTS = ("density", "polarization", "mean_propulsion")
_PROPULSIONS = np.array([-3.0, -1.3, -0.2, 0.5, 1.4, 2.6])


@dataclass(frozen=True)
class Bumps:
    """A sum of Gaussians, each as (height, place, width). A negative height is a well."""

    bumps: tuple[tuple[float, float, float], ...]

    @property
    def __name__(self) -> str:
        """What a `Potential` prints, so that a failure can be repeated."""
        return repr(self)

    def __call__(self, distance: Array) -> Array:
        energy = np.zeros_like(distance)
        for height, place, width in self.bumps:
            energy += height * np.exp(-(((distance - place) / width) ** 2))
        return energy


def _between(seeded: random.Random, lowest: float, highest: float) -> float:
    """A random number, uniform in its logarithm, and rounded so that it prints in full."""
    return float(f"{lowest * (highest / lowest) ** seeded.random():.3g}")


def _bumps(seeded: random.Random, heights: list[float], narrowest: float) -> Potential:
    cutoff = _between(seeded, 0.01, 30)
    bumps = []
    for height in heights:
        place = _between(seeded, 0.1 * cutoff, 0.8 * cutoff)
        width = _between(seeded, narrowest * cutoff, 0.1 * cutoff)
        bumps.append((height, place, width))
    return Potential(Bumps(tuple(bumps)), cutoff)


def _barrier(seeded: random.Random) -> Potential:
    return _bumps(seeded, [_between(seeded, 20, 100)], narrowest=1e-3)


def _barriers_and_wells(seeded: random.Random) -> Potential:
    heights = [_between(seeded, 3, 40), seeded.choice((-0.5, 1)) * _between(seeded, 3, 40)]
    return _bumps(seeded, heights, narrowest=0.01)


def _well(seeded: random.Random) -> Potential:
    sigma = _between(seeded, 1e-3, 10)
    named = seeded.choice((Potential.lj126, Potential.lj93))
    return named(_between(seeded, 3, 40), sigma, sigma * _between(seeded, 2, 10))


def _far_cutoff(seeded: random.Random) -> Potential:
    sigma = _between(seeded, 1e-4, 0.1)
    named = seeded.choice((Potential.lj126, Potential.lj93))
    return named(_between(seeded, 0.1, 5), sigma, sigma * _between(seeded, 100, 1e4))


def _repulsion(seeded: random.Random) -> Potential:
    energy = _between(seeded, 1e-3, 1e4)
    length = _between(seeded, 1e-4, 100)
    if seeded.random() < 0.5:
        return Potential.wca(energy, length)
    return Potential.harmonic(energy / length**2, length)


FAMILIES = (_barrier, _far_cutoff, _barriers_and_wells, _well, _repulsion)


def drawn(geometry: str, seeded: random.Random, potential: Potential, largest_eps: float) -> Any:
    """A model with that potential, and with a random particle, activity and size."""
    shape, _, side = geometry.partition("-")
    dim = {"disk": 2, "sphere": 3}.get(shape) or seeded.choice((2, 3))
    tumbling = seeded.choice((None, 0, 0.5, 1))
    if tumbling is None and shape in ("disk", "sphere"):
        largest_eps = min(largest_eps, 1.5)  # so many modes are dear
    eps = float(f"{largest_eps * seeded.random() ** 2:.3g}")
    activity = eps if tumbling is None else Swimmer.dimensionless(eps, dim, tumbling)
    size = max(potential.cutoff, 1e-3) * _between(seeded, 1.1, 100)
    if geometry == "wall":
        return Wall(activity, potential=potential)
    if geometry == "two-walls":
        return TwoWalls(activity, size, potential=potential)
    return (Disk if shape == "disk" else Sphere)(activity, size, side, potential=potential)


class _Line:
    """The distances from a model's wall into its fluid, in panels that resolve the potential."""

    def __init__(self, model: Any) -> None:
        self.wall = model.parameters.get("radius") or model.parameters.get("half_width") or 0.0
        self.closed = bool(self.wall) and model.parameters.get("side") != "outside"
        self.dimension = model.domain.dimension
        cutoff = model.potential.cutoff
        end = self.wall if self.closed else cutoff + 50 * (1 + model.eps)
        within = cutoff * np.r_[np.linspace(0, 1, 4001), np.geomspace(1e-11, 1, 3000)]
        at_cutoff = cutoff * (1 - np.geomspace(1e-6, 1, 200))
        beyond = cutoff + (end - cutoff) * np.geomspace(1e-6, 1, 200)
        self.edges = np.unique(np.r_[within, at_cutoff, beyond].clip(0, end))

    def place(self, distance: Array) -> Array:
        """The model's coordinate at this distance from the wall."""
        return self.wall - distance if self.closed else self.wall + distance

    def area(self, distance: Array) -> Array:
        """The area of the surface at this distance, over that of the wall."""
        if self.dimension == 1:
            return np.ones_like(distance)
        return np.asarray((self.place(distance) / self.wall) ** (self.dimension - 1))

    def integral(self, function: Callable[[Array], Array]) -> float:
        points, weights = panel_rule(self.edges, 10)
        return float(np.sum(weights * function(points)))


def _over_promise(model: Any, got: Any, expected: Any, density: Any = 0.0) -> float:
    """The largest error over the promise, which is relative to max(1, |value|, density / 1000)."""
    promised = 1e-7 if model.eps <= 10 else 1e-5
    size = np.maximum(np.maximum(1, np.abs(expected)), density / 1000)
    return difference((np.asarray(got) - expected) / size, 0, promised)


def _unless_warned(model: Any, name: str, error: Callable[[], float]) -> Measured:
    """Calls `error`. If the model warns, it promises nothing, and a token error is returned."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", AccuracyWarning)
        measured = Measured(error(), f"{name} of {model!r}")
    return Measured(1e-9, f"warned: {caught[0].message}") if caught else measured


def against_boltzmann(model: Any) -> list[Measured]:
    """A passive model's errors over its promise. No warning excuses its density."""
    line = _Line(model)
    potential = model.potential

    def weight(distance: Array) -> Array:
        energy = potential(np.maximum(distance, 1e-12 * potential.cutoff))
        return np.asarray(np.exp(potential(potential.cutoff) - energy))

    bulk = 1.0
    if line.closed:
        bulk = line.integral(line.area) / line.integral(lambda d: weight(d) * line.area(d))
    at = line.place(line.edges)
    density = bulk * weight(np.abs(at - line.wall))  # at the points as they were rounded
    errors = [Measured(_over_promise(model, model.density(at), density), f"density of {model!r}")]

    # The force on the wall, integrated by parts.
    pressure = bulk
    if line.dimension > 1:
        spreading = (line.dimension - 1) * (-1 if line.closed else 1)
        pressure -= (bulk * spreading) * line.integral(
            lambda d: (weight(d) - 1) * line.area(d) / line.place(d)
        )
    scalars = {"pressure": pressure, "excess": line.integral(lambda d: weight(d) - 1)}
    return errors + [_scalar_error(model, name, scalars[name]) for name in model.scalars]


def _scalar_error(model: Any, name: str, expected: float) -> Measured:
    return _unless_warned(model, name, lambda: _over_promise(model, model.scalar(name), expected))


def against_a_finer_solve(model: Any, fields: tuple[str, ...]) -> list[Measured]:
    """The errors of these fields and of the scalars, over their promise."""
    line = _Line(model)
    finer = model._solution.refined

    def field_error(name: str) -> float:
        position = line.place(line.edges)
        propulsions = [np.roll(_PROPULSIONS, k) for k in range(len(model.arguments(name)) - 1)]
        if propulsions:
            position = position[::5, None]
        density = finer.evaluator(model.field("density"))(position)
        if name == "mean_propulsion":  # It warns where the density is lower.
            position = position[density > 1.01e-3]
            density = 0.0
        at = [position, *propulsions]
        expected = np.asarray(finer.evaluator(model.field(name))(*at))
        return _over_promise(model, getattr(model, name)(*at), expected, density)

    errors = [_unless_warned(model, name, partial(field_error, name)) for name in fields]
    scalars = {name: finer.scalar(name) for name in model.scalars}
    if isinstance(model, Wall):
        scalars["pressure"] = 1 + model.eps**2
    return errors + [_scalar_error(model, name, value) for name, value in scalars.items()]


def _sample(geometry: str, seed: int, families: int, largest_eps: float, phase: bool) -> Measured:
    """The worst of one model from each of so many families. Geometries begin at different ones."""
    seeded = random.Random(f"soft {geometry} {largest_eps} {seed}")
    errors = []
    for k in range(families):
        family = FAMILIES[(_GEOMETRIES.index(geometry) + k) % len(FAMILIES)]
        model = drawn(geometry, seeded, family(seeded), largest_eps)
        if not largest_eps:
            errors += against_boltzmann(model)
        elif phase and k == seed % families:
            errors += against_a_finer_solve(model, (*_MOMENTS, "distribution", "phase_current"))
        else:
            errors += against_a_finer_solve(model, _MOMENTS)
    worst = largest(errors)
    warned = sum(measured.where.startswith("warned") for measured in errors)
    return worst._replace(where=f"{worst.where}; {warned} of {len(errors)} results warned")


def declare(settings: Settings) -> Iterator[Check]:
    what = "soft walls: error over promise"
    passive = settings.pick(2, 2 * len(FAMILIES))
    active = settings.pick(1, len(FAMILIES))
    largest_eps = settings.pick(2.0, 10.0)
    for geometry in _GEOMETRIES:
        sample = partial(_sample, geometry, settings.seed)
        yield Check(
            geometry,
            what,
            against="Boltzmann's weight",
            domain=f"{passive} seeded potentials, eps 0",
            tolerance=1.0,
            measure=partial(sample, passive, largest_eps=0.0, phase=False),
        )
        yield Check(
            geometry,
            what,
            against="a finer solve",
            domain=f"{active} seeded potentials, eps up to {largest_eps:g}",
            tolerance=1.0,
            measure=partial(sample, active, largest_eps, phase=not settings.quick),
        )
