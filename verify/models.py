"""The sample geometries, particles and models that several layers use."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from .. import Particle, Swimmer
from ..catalogue import find
from ..codegen.derive.expansion import Expansion
from ..models.named_particles import bare_activity
from ..physics.geometries import GEOMETRIES, MODULES, Geometry
from ..physics.propulsion import ConstantSpeed
from .declarations import Check, Settings

# For the checks in physical units. None of them is 1, so that no wrong unit can hide.
PERSISTENCE_TIME = 1.7
DIFFUSIVITY = 0.6
FRICTION = 2.5
THERMAL_ENERGY = FRICTION * DIFFUSIVITY

# Each geometry's swimmer, as its dimension and tumbling. The wall has its four modules' too.
_SWIMMERS = {
    "wall": (3, "999/1000"),
    "two-walls": (2, "3/10"),
    "ramp": (3, "1"),
    "two-ramps": (2, "0"),
    "disk-inside": (2, "0"),
    "disk-outside": (2, "1"),
    "sphere-inside": (3, "1"),
    "sphere-outside": (3, "3/10"),
    "absorbing-sphere": (3, "0"),
    "reactive-sphere": (3, "3/10"),
}
_QUICK_SWIMMERS = ("wall", "two-ramps", "disk-outside", "reactive-sphere")


def swimming(names: Iterable[str] = _SWIMMERS) -> list[Geometry]:
    """The named geometries, each with its sample swimmer in place of the Gaussian particle."""
    geometries = []
    for name in names:
        dim, tumbling = _SWIMMERS[name]
        geometries.append(GEOMETRIES[name].moved_by(ConstantSpeed(dim, Fraction(tumbling))))
    return geometries


def separable_geometries(swimmers: Iterable[str] = _SWIMMERS) -> list[Geometry]:
    """Once each: the separable geometries, those of the modules, and `swimming(swimmers)`."""
    return list(dict.fromkeys([*GEOMETRIES.values(), *MODULES, *swimming(swimmers)]))


def has_swimmer(geometry_or_model: Any) -> bool:
    """Whether the particle is a swimmer. No other particle needs keywords to be named."""
    return bool(geometry_or_model.propulsion.keywords)


def turns_and_tumbles(geometry: Geometry) -> bool:
    """Whether the particle is a swimmer that has both rotational diffusion and tumbles."""
    return "tumbling" in geometry.propulsion.keywords


def in_every_geometry(
    settings: Settings, declare: Callable[[Geometry, Settings], Iterable[Check]]
) -> Iterator[Check]:
    """The checks that `declare` gives for each separable geometry. A swimmer's domain names it."""
    for geometry in separable_geometries(settings.pick(_QUICK_SWIMMERS, tuple(_SWIMMERS))):
        for check in declare(geometry, settings):
            if has_swimmer(geometry):
                yield replace(check, domain=f"{geometry.propulsion.noun}, {check.domain}")
            else:
                yield check


def model(geometry: Geometry, eps: float, sizes: dict[str, float], order: int | None) -> Any:
    """The model that a user would build for this geometry, in dimensionless units."""
    return find(geometry.name).build(bare_activity(eps, geometry.propulsion), order=order, **sizes)


def exact_series(
    geometry: Geometry, eps: float, sizes: dict[str, float], order: int | None
) -> Expansion:
    """The series of the same problem as `model`, at exactly these doubles, for ball arithmetic."""
    exact_sizes = {name: Fraction(size) for name, size in sizes.items()}
    return Expansion.of(geometry, exact_sizes, order, Fraction(eps))


def promised(geometry: Geometry, eps: float) -> float:
    """The tolerance that a converged model of this geometry promises."""
    return geometry.propulsion.promise(geometry.dimension, eps).tolerance


def all_sizes(geometry: Geometry, size: float) -> dict[str, float]:
    """Gives each of the geometry's sizes, such as its radius or its force, the same value."""
    return dict.fromkeys(geometry.sizes, size)


def physical_particle(eps: float, dim: int) -> Particle:
    """The Gaussian particle of this activity, in the physical units above."""
    speed = eps * math.sqrt(dim * DIFFUSIVITY / PERSISTENCE_TIME)
    return Particle(speed, PERSISTENCE_TIME, DIFFUSIVITY, dim, FRICTION)


def physical_swimmer(eps: float, dim: int, tumbling: float) -> Swimmer:
    """The swimmer with the speed, persistence time and diffusivity of `physical_particle`."""
    return Swimmer(
        physical_particle(eps, dim).speed,
        DIFFUSIVITY,
        dim,
        rotational_diffusivity=(1 - tumbling) / (dim - 1) / PERSISTENCE_TIME,
        tumble_rate=tumbling / PERSISTENCE_TIME,
        friction=FRICTION,
    )
