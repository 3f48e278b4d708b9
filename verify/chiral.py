"""Layer 2 for particles that circle: their exact moments at a wall, and their limits."""

import cmath
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Disk, Particle, Ramp, Swimmer, TwoWalls, Wall
from .declarations import Check, Settings, difference, worst

_TOLERANCE = 1e-8
_WEAK_EPS = 1e-4  # at which the lowest order is within 1e-8 of the whole
_TUMBLING = {"gaussian": None, "brownian": 0.0, "tumbling": 1.0, "mixed": 0.6}
_SHAPES: dict[str, tuple[Callable[[Any], Any], list[float]]] = {
    "wall": (Wall, [0, 0.05, 0.7, 4]),
    "two-walls": (partial(TwoWalls, half_width=1.3), [-1.3, -0.4, 0, 1.1]),
    "disk-inside": (partial(Disk, radius=1.7), [0, 0.6, 1.5, 1.7]),
    "disk-outside": (partial(Disk, radius=1.7, side="outside"), [1.7, 1.9, 4]),
}

_Case = tuple[str, float, float]  # the kind of particle, its activity and its chirality


def _particle(kind: str, eps: float, chirality: float) -> Any:
    tumbling = _TUMBLING[kind]
    if tumbling is None:
        return Particle.dimensionless(eps, 2, chirality)
    return Swimmer.dimensionless(eps, 2, tumbling, chirality)


def _swim_diffusivity(eps: float, chirality: float) -> float:
    return eps**2 / (1 + chirality**2)


def _moments_at_a_wall(case: _Case) -> float:
    """The fields' integrals are taken from their tables, so oscillating layers must be right."""
    _, eps, chirality = case
    wall: Any = Wall(_particle(*case))
    nodes, weights = np.polynomial.legendre.leggauss(12)
    edges = np.r_[0, np.geomspace(1e-3 / (1 + eps), 40 * (1 + eps), 2000)]
    halves = np.diff(edges)[:, None] / 2
    x = (edges[:-1, None] + halves * (nodes + 1)).ravel()
    lengths = (halves * weights).ravel()
    along, across = np.array(wall.polarization(x)) @ lengths
    swimming = _swim_diffusivity(eps, chirality)
    return max(
        difference(wall.pressure, 1 + swimming),
        difference(wall.edge_current, -chirality * swimming),
        difference(wall.current(x)[1] @ lengths, -chirality * swimming),
        difference([along, across], np.array([1, chirality]) * -swimming / (2 * eps)),
        difference((wall.density(x) - 1) @ lengths, wall.excess, scale=max(1, abs(wall.excess))),
    )


def _rate(chirality: float) -> complex:
    """Of the layer that the polarization has at weak activity."""
    return cmath.sqrt(2 - 2j * chirality)


def _weak_at_a_wall(case: _Case) -> float:
    rate = _rate(case[2])
    x = np.linspace(0, 3, 13)
    layer = -_WEAK_EPS * np.exp(-rate * x) / rate
    wall: Any = Wall(_particle(*case))
    return difference(wall.polarization(x), [layer.real, layer.imag])


def _weak_in_a_disk(shape: str, case: _Case) -> float:
    from scipy.special import iv, ivp, kv, kvp

    disk = _SHAPES[shape][0](_particle(*case))
    rate = _rate(case[2])
    z = rate * disk.radius
    ratio = (iv(0, z) - 1) / ivp(1, z) if shape == "disk-inside" else kv(0, z) / kvp(1, z)
    return difference(disk.edge_current, 2 * _WEAK_EPS**2 * (ratio / rate**2).imag)


def _wide(shape: str, case: _Case) -> float:
    """A slit's edge current is that of its wall at x < 0, whose fluid lies at greater x."""
    _, eps, chirality = case
    particle = _particle(*case)
    at_a_wall = -chirality * _swim_diffusivity(eps, chirality)
    if shape == "two-walls":
        return difference(TwoWalls(particle, 1e6).edge_current, at_a_wall)
    if shape == "disk-inside":
        return difference(Disk(particle, 1e6).edge_current, -at_a_wall)
    return difference(Disk(particle, 1e6, side="outside").edge_current, at_a_wall)


def _fields(shape: str, case: _Case) -> Any:
    """The density and the polarization's components, as [field, point]."""
    make, points = _SHAPES[shape]
    model = make(_particle(*case))
    return np.vstack([model.density(points), model.polarization(points)])


def _hardly_circling(shape: str, case: _Case) -> float:
    kind, eps, _ = case
    straight = _fields(shape, (kind, eps, 0.0))
    nothing_across = np.zeros(straight.shape[1])
    return difference(_fields(shape, (kind, eps, 1e-10)), np.vstack([straight, nothing_across]))


def _reversed(shape: str, case: _Case) -> float:
    kind, eps, chirality = case
    mirrored = _fields(shape, (kind, eps, -chirality)) * [[1], [1], [-1]]
    return difference(_fields(shape, case), mirrored)


def _moments_in_a_ramp(case: _Case) -> float:
    """The pressure and the edge current do not depend on how a flat wall repels."""
    _, eps, chirality = case
    ramp = Ramp(_particle(*case), force=1.7)
    swimming = _swim_diffusivity(eps, chirality)
    return max(
        difference(ramp.pressure, 1 + swimming),
        difference(ramp.edge_current, -chirality * swimming),
    )


def _two_ramps_by_series(case: _Case) -> float:
    """The engine and the series share no arithmetic."""
    converged = Ramp(_particle(*case), force=1.7, half_width=0.8)
    series = Ramp(_particle(*case), force=1.7, half_width=0.8, order=10)
    x = [-1.5, -0.3, 0.8, 2.0]
    return max(
        difference(converged.density(x), series.density(x)),
        difference(converged.current(x), series.current(x)),
        difference(converged.edge_current, series.edge_current),
    )


def _ramp_checks(settings: Settings) -> Iterator[Check]:
    swimmers = settings.pick(["mixed"], ["brownian", "tumbling", "mixed"])
    strengths = settings.pick([(2.5, -1.5)], [(2.5, -1.5), (0.3, 10.0), (30.0, 0.4), (30.0, -10.0)])
    cases = [(kind, eps, chirality) for kind in swimmers for eps, chirality in strengths]
    measure = partial(worst, cases, _moments_in_a_ramp)
    domain = f"swimmers, eps up to {strengths[-1][0]:g}"
    yield Check("ramp", "chiral integrals", "the moments' equations", domain, _TOLERANCE, measure)
    measure = partial(worst, [(kind, 0.15, 1.3) for kind in swimmers], _two_ramps_by_series)
    yield Check("two-ramps", "chiral fields", "order 10", "eps 0.15", _TOLERANCE, measure)


def _wall_checks(settings: Settings) -> Iterator[Check]:
    quick = [(2.5, -1.5)]
    for eps, chirality in settings.pick(quick, [*quick, (0.3, 10.0), (30.0, 0.4), (30.0, -10.0)]):
        moments = partial(worst, [(kind, eps, chirality) for kind in _TUMBLING], _moments_at_a_wall)
        domain = f"every particle, eps {eps:g}, chirality {chirality:g}"
        yield Check(
            "wall", "chiral integrals", "the moments' equations", domain, _TOLERANCE, moments
        )


def declare(settings: Settings) -> Iterator[Check]:
    yield from _wall_checks(settings)
    yield from _ramp_checks(settings)
    kinds = settings.pick(["gaussian", "mixed"], list(_TUMBLING))
    weak = [(kind, _WEAK_EPS, chirality) for kind in kinds for chirality in (0.7, -6.0)]
    moderate = [(kind, settings.pick(0.6, 2.5), 1.3) for kind in kinds]
    domain = f"eps {moderate[0][1]:g}"
    for shape in _SHAPES:
        if shape != "two-walls":
            lowest = _weak_at_a_wall if shape == "wall" else partial(_weak_in_a_disk, shape)
            measure = partial(worst, weak, lowest)
            yield Check(
                shape, "weak chiral activity", "the lowest order", "eps 1e-4", 1e-7, measure
            )
        if shape != "wall":
            measure = partial(worst, moderate, partial(_wide, shape))
            yield Check(shape, "edge_current", "one wall's", f"{domain}, size 1e6", 3e-5, measure)
        measure = partial(worst, moderate, partial(_hardly_circling, shape))
        yield Check(shape, "a tiny chirality", "none", domain, _TOLERANCE, measure)
        measure = partial(worst, moderate, partial(_reversed, shape))
        yield Check(shape, "reversed chirality", "the mirror image", domain, _TOLERANCE, measure)
