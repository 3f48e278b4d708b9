"""Models of one coordinate: the time of the first call, which solves, and then of a density."""

import math
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from ratchet import PERIOD, RATCHET
from timing import POINTS, exp_time, per_point, rounded, table

from aoup import (
    Disk,
    Landscape,
    Pair,
    Particle,
    Potential,
    Ramp,
    Sphere,
    Swimmer,
    Switching,
    Trap,
    TwoWalls,
    Wall,
)

_SAWTOOTH = "6*min(mod(x, 3)/2.2, (3 - mod(x, 3))/0.8)"
_WCA = Potential.wca(1, 1)


def _brownian(eps: float, dim: int = 2) -> Swimmer:
    return Swimmer.dimensionless(eps, dim)


def _tumbling(eps: float, dim: int = 2) -> Swimmer:
    return Swimmer.dimensionless(eps, dim, tumbling=1)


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


_Models = dict[str, Callable[[], Any]]

_TYPICAL: _Models = {
    "Wall, Gaussian, ε = 2": lambda: Wall(2),
    "Wall, Gaussian, ε = 300": lambda: Wall(300),
    "Two ramps, tumbling, ε = 300": lambda: Ramp(_tumbling(300, dim=3), 440, 20),
    "Soft wall, Gaussian, ε = 10": lambda: Wall(10, potential=_WCA),
    "Disk, Brownian, ε = 30": lambda: Disk(_brownian(30), 10),
    "Sphere, tumbling, ε = 100": lambda: Sphere(_tumbling(100, dim=3), 400),
    "Sphere, Gaussian, ε = 10": lambda: Sphere(10, 20),
    "Soft disk, Gaussian, ε = 5": lambda: Disk(5, 6, potential=_WCA),
    "Quartic trap, Gaussian, ε = 10": lambda: Trap(10, "x**4/2"),
    "Sawtooth, Brownian, ε = 30": lambda: Landscape(_brownian(30), _SAWTOOTH, PERIOD),
    "Wall, 3 states, ε = 30": lambda: Wall(_chain(3, 30, dim=2)),
    "Sphere, 16 states, ε = 10": lambda: Sphere(_chain(16, 10, dim=3), 10),
    "Disk, chiral Brownian, ε = 30, χ = 2": lambda: Disk(_circling(30, 2, tumbling=0), 10),
    "Wall, chiral Gaussian, ε = 30, χ = 10": lambda: Wall(_circling(30, 10)),
    "Soft wall, chiral Gaussian, ε = 3, χ = 1": lambda: Wall(_circling(3, 1), potential=_WCA),
}
_OTHERS: _Models = {
    "Wall, chiral Gaussian, ε = 3, χ = 0.7": lambda: Wall(_circling(3, 0.7)),
    "Wall, chiral Gaussian, ε = 30, χ = 0.7": lambda: Wall(_circling(30, 0.7)),
    "Wall, chiral Brownian, ε = 30, χ = 10": lambda: Wall(_circling(30, 10, tumbling=0)),
    "Wall, chiral tumbling, ε = 30, χ = 0.6": lambda: Wall(_circling(30, 0.6, tumbling=1)),
    "Floor, chiral Gaussian, ε = 5, χ = 2": lambda: Wall(_circling(5, 2), gravity=3),
    "Disk, chiral Gaussian, ε = 5, χ = 2": lambda: Disk(_circling(5, 2), 3),
    "Wall, tumbles by 68°, ε = 200": lambda: Wall(_angled(295, 3, math.radians(68), 0.05)),
    "Slit, reversals, ε = 200": lambda: TwoWalls(_angled(400, 2, math.pi, 1e-4), 50),
    "Sphere, tumbles by 68°, ε = 30": lambda: Sphere(_angled(44, 3, math.radians(68), 0.05), 10),
    "Wall, 16 states, ε = 30": lambda: Wall(_chain(16, 30, dim=3)),
    "Disk, 3 states, ε = 30": lambda: Disk(_chain(3, 30, dim=2), 10),
    "Pair of spheres, ε = 3": lambda: Pair(3, diameter=2, dim=3),
    "Pair of soft disks, ε = 3": lambda: Pair(3, diameter=0, dim=2, potential=_WCA),
    "Quartic trap, Gaussian, ε = 2": lambda: Trap(2, "x**4/2"),
    "Double well, Brownian, ε = 30": lambda: Trap(_brownian(30), "5*(x**2 - 4)**2"),
    "Harmonic trap, tumbling, ε = 30": lambda: Trap(_tumbling(30), "x**2/2"),
    "Quartic trap in 3-D, Brownian, ε = 30": lambda: Trap(_brownian(30, 3), "3*r**4", dim=3),
    "Quartic trap in 2-D, Gaussian, ε = 2": lambda: Trap(2, "r**4/4", dim=2),
    "Ratchet, Gaussian, ε = 10": lambda: Landscape(10, RATCHET, PERIOD),
    "Sawtooth, tumbling, ε = 30": lambda: Landscape(_tumbling(30), _SAWTOOTH, PERIOD),
    "Soft floor, Brownian, ε = 5": lambda: Wall(_brownian(5), gravity=2, potential=_WCA),
    # The slowest that are known:
    "Quartic trap, chiral Gaussian, ε = 5, χ = 1": lambda: Trap(_circling(5, 1), "x**4/2"),
    "Quartic trap in 2-D, Gaussian, ε = 10": lambda: Trap(10, "r**4/4", dim=2),
    "Soft wall, chiral Gaussian, ε = 30, χ = 1": lambda: Wall(_circling(30, 1), potential=_WCA),
}


def solving(quick: bool) -> None:
    """Each model is new, but the imports are done. The points are unsorted."""
    Wall(_circling(1, 1)).density(0)
    Trap(1, "r**2", dim=2).density(0)
    out = np.empty(POINTS)
    exponential = exp_time()
    rows = []
    for name, make in (_TYPICAL if quick else _TYPICAL | _OTHERS).items():
        start = time.process_time()
        model = make()
        ((low, high),) = model.domain.extent(reach=10)
        model.density(high)
        first_call = time.process_time() - start
        if isinstance(model, Landscape):
            low, high = -10 * PERIOD, 10 * PERIOD
        x = np.random.default_rng(0).uniform(low, high, POINTS)
        density = per_point(partial(model.density, x, out=out))
        rows.append([name, rounded(first_call), rounded(density / exponential)])
    table("Solving", "Model | First call, s | Then a point, over `np.exp`", rows)
