"""Sample models and quadrature rules that several layers use."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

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


def graded_rule(length: float, shortest: float = 1e-4) -> tuple[np.ndarray, np.ndarray]:
    """Gauss's points and weights on [0, length], in panels that double from zero."""
    count = max(1, math.ceil(math.log2(length / shortest)))
    edges = np.r_[0, length * 2.0 ** np.arange(-count, 1)]
    points, weights = np.polynomial.legendre.leggauss(20)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (points + 1)).ravel(), (half * weights).ravel()


def gaussian_rule(dimension: int) -> tuple[list[np.ndarray], np.ndarray]:
    """Points and weights for the integral over (eta), or over (eta_r, eta_t)."""
    along = np.arange(-7, 7.01, 1 / 16)
    if dimension == 1:
        return [along], np.full(len(along), 1 / 16)
    points, weights = np.polynomial.legendre.leggauss(96)
    across = 3.5 * (points + 1)
    ring = 3.5 * weights * (2 if dimension == 2 else 2 * math.pi * across)
    grid = np.meshgrid(along, across, indexing="ij")
    return [part.ravel() for part in grid], np.outer(np.full(len(along), 1 / 16), ring).ravel()


def direction_rule(dim: int) -> tuple[np.ndarray, np.ndarray]:
    """Angles and weights for the integral over a swimmer's direction, finest where it grazes."""
    away, weights = graded_rule(math.pi / 2, 1e-3)
    angle, weights = math.pi / 2 + np.r_[-away, away], np.tile(weights, 2)
    return angle, weights * (2 if dim == 2 else 2 * math.pi * np.sin(angle))


def propulsion_rule(geometry: Geometry) -> tuple[list[np.ndarray], np.ndarray, np.ndarray]:
    """A field's arguments, the weights, and the propulsion along the coordinate."""
    if dim := geometry.propulsion.keywords.get("dim"):
        angle, weights = direction_rule(dim)
        return [angle], weights, math.sqrt(dim / 2) * np.cos(angle)
    eta, weights = gaussian_rule(geometry.dimension)
    return eta, weights, eta[0]
