"""Particles that circle, tumble by an angle, switch or collide: first calls, and densities."""

import math
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from timing import POINTS, per_point, table

from aoup import Disk, Pair, Particle, Potential, Sphere, Swimmer, Switching, TwoWalls, Wall


def _circling(eps: float, chirality: float, tumbling: float | None = None) -> Particle | Swimmer:
    if tumbling is None:
        return Particle.dimensionless(eps, 2, chirality)
    return Swimmer.dimensionless(eps, 2, tumbling, chirality)


def _angled(speed: float, dim: int, angle: float, rotational_diffusivity: float) -> Swimmer:
    return Swimmer(
        speed=speed,
        diffusivity=1,
        dim=dim,
        rotational_diffusivity=rotational_diffusivity,
        tumble_rate=1,
        tumble_angle=angle,
    )


def _chain(states: int, eps: float, dim: int) -> Switching:
    """Its tumble rates span four decades, and each state leads only to its neighbours."""
    rates = np.eye(states, k=1) + 0.7 * np.eye(states, k=-1)

    def at_speed(speed: float) -> Switching:
        swimmers = [
            Swimmer(
                speed=speed, diffusivity=1, dim=dim, rotational_diffusivity=0.05, tumble_rate=rate
            )
            for rate in np.geomspace(0.01, 100, states)
        ]
        return Switching(swimmers, rates.tolist())

    return at_speed(0.9999 * eps / at_speed(1).eps)


_MODELS: dict[str, Callable[[], Any]] = {
    "Wall, Gaussian, ε = 3, χ = 0.7": lambda: Wall(_circling(3, 0.7)),
    "Wall, Gaussian, ε = 30, χ = 0.7": lambda: Wall(_circling(30, 0.7)),
    "Wall, Gaussian, ε = 30, χ = 10": lambda: Wall(_circling(30, 10)),
    "Wall, Brownian, ε = 30, χ = 10": lambda: Wall(_circling(30, 10, tumbling=0)),
    "Wall, tumbling, ε = 30, χ = 0.6": lambda: Wall(_circling(30, 0.6, tumbling=1)),
    "Floor, Gaussian, ε = 5, χ = 2": lambda: Wall(_circling(5, 2), gravity=3),
    "Disk, Gaussian, ε = 5, χ = 2": lambda: Disk(_circling(5, 2), 3),
    "Disk, Brownian, ε = 30, χ = 2": lambda: Disk(_circling(30, 2, tumbling=0), 10),
    "Wall, tumbles by 68°, ε = 200": lambda: Wall(_angled(295, 3, math.radians(68), 0.05)),
    "Slit, reversals, ε = 200": lambda: TwoWalls(_angled(400, 2, math.pi, 1e-4), 50),
    "Sphere, tumbles by 68°, ε = 30": lambda: Sphere(_angled(44, 3, math.radians(68), 0.05), 10),
    "Wall, 3 states, ε = 30": lambda: Wall(_chain(3, 30, dim=2)),
    "Wall, 16 states, ε = 30": lambda: Wall(_chain(16, 30, dim=3)),
    "Disk, 3 states, ε = 30": lambda: Disk(_chain(3, 30, dim=2), 10),
    "Sphere, 16 states, ε = 10": lambda: Sphere(_chain(16, 10, dim=3), 10),
    "Pair of spheres, ε = 3": lambda: Pair(3, diameter=2, dim=3),
    "Pair of soft disks, ε = 3": lambda: Pair(3, diameter=0, dim=2, potential=Potential.wca(1, 1)),
}


def particles() -> None:
    """Each model is new, but the imports are done. The points are unsorted."""
    Wall(_circling(1, 1)).density(0)
    Disk(1, 1).density(0)
    out = np.empty(POINTS)
    rows = []
    for name, make in _MODELS.items():
        start = time.process_time()
        model = make()
        ((low, high),) = model.domain.extent(reach=10)
        model.density(high)
        first_call = time.process_time() - start
        x = np.random.default_rng(0).uniform(low, high, POINTS)
        ours = per_point(partial(model.density, x, out=out))
        exponential = per_point(partial(np.exp, x / (high - low), out=out))
        rows.append([name, f"{first_call:.2g}", f"{ours:.3g}", f"{ours / exponential:.2f}"])
    table("More particles", "Model | First call, s | ns a point | Over `np.exp`", rows)
