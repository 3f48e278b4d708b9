"""Sample models that several layers use."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ..catalogue import find
from ..models.particles import bare_activity
from ..physics.geometries import GEOMETRIES, MODULES, Geometry
from ..physics.propulsion import ConstantSpeed
from .declarations import Check, Settings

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
    return [
        GEOMETRIES[name].moved_by(ConstantSpeed(_SWIMMERS[name][0], Fraction(_SWIMMERS[name][1])))
        for name in names
    ]


def in_every_geometry(
    settings: Settings, declared: Callable[[Geometry, Settings], Iterable[Check]]
) -> Iterator[Check]:
    """With its own particle, and then with swimmers, which the checks' domains name."""
    swimmers = swimming(settings.pick(_QUICK_SWIMMERS, tuple(_SWIMMERS)))
    for geometry in dict.fromkeys([*GEOMETRIES.values(), *MODULES, *swimmers]):
        told = f"{geometry.propulsion.noun}, " * bool(geometry.propulsion.keywords)
        for check in declared(geometry, settings):
            yield replace(check, domain=told + check.domain)


def model(geometry: Geometry, eps: float, sizes: dict[str, float], order: int | None) -> Any:
    """The class that matches a description, in dimensionless units."""
    return find(geometry.name).build(bare_activity(eps, geometry.propulsion), order=order, **sizes)


def promised(geometry: Geometry, eps: float) -> float:
    return geometry.propulsion.promise(geometry.dimension, eps).tolerance


def all_sizes(geometry: Geometry, size: float) -> dict[str, float]:
    return dict.fromkeys(geometry.sizes, size)
