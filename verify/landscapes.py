"""Layer 2 for periodic landscapes: their exact results, and a sawtooth solved by exponentials."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from .. import Landscape, Particle, Swimmer, Switching
from .calculus import panel_rule
from .declarations import Check, Settings, difference, worst
from .models import DIFFUSIVITY, FRICTION, THERMAL_ENERGY, physical_particle, physical_swimmer
from .soft import fields_from_distribution

_TOLERANCE = 1e-8
_PERIOD = 3.0
_RATCHET = "2*sin(2*pi*x/3) + sin(4*pi*x/3)/2"
_TIP = 2.2  # of a sawtooth, whose foot is at 0


def _sawtooth(height: float) -> str:
    return f"{height}*min(mod(x, 3)/{_TIP}, (3 - mod(x, 3))/(3 - {_TIP}))"


def _passive(case: tuple[str, float]) -> float:
    """Stratonovich's current, and the diffusivity of Reimann and others. In physical units."""
    energy, force = case
    model = Landscape(physical_particle(0, 1), energy, _PERIOD, force)

    def tilted(x: np.ndarray) -> Any:
        return (model.energy(x) - force * x) / THERMAL_ENERGY

    def over_a_period(start: np.ndarray, sign: int) -> Any:
        kinks = np.add.outer([-_PERIOD, 0, _PERIOD], [0, _TIP]).ravel()
        edges = np.clip(np.r_[-9, kinks, 9], start[:, None], start[:, None] + _PERIOD)
        y, weights = panel_rule(edges, 40)
        return np.sum(np.exp(sign * tilted(y)) * weights, axis=1)

    x, weights = panel_rule([0, _TIP, _PERIOD], 40)
    behind = np.exp(tilted(x)) * over_a_period(x - _PERIOD, -1)
    ahead = np.exp(-tilted(x)) * over_a_period(x, 1)
    mean_behind = behind @ weights / _PERIOD
    current = -math.expm1(-force * _PERIOD / THERMAL_ENERGY) / mean_behind
    diffusivity = behind**2 * ahead @ weights / _PERIOD / mean_behind**3
    return max(
        difference(model.net_current, DIFFUSIVITY * current),
        difference(model.effective_diffusivity, DIFFUSIVITY * diffusivity),
    )


def _particles(eps: float, settings: Settings) -> list[Any]:
    """Particles of each kind in physical units, and a dimensionless one that circles."""
    quick = [physical_swimmer(eps, 3, tumbling=0.3), Swimmer.dimensionless(eps, 2, chirality=1.2)]
    states = [physical_swimmer(eps, 2, tumbling=0), physical_swimmer(eps / 5, 2, tumbling=1)]
    others = [physical_particle(min(eps, 10), 1), Switching(states, [[0, 0.4], [1.1, 0]])]
    return settings.pick(quick, quick + others)


def _mobility(model: Landscape) -> float:
    return model.units.diffusivity / model.units.energy


def _balance_of_forces(particle: Any) -> float:
    """The propulsion has no mean, so the tilt and the slopes alone make the mean velocity."""
    force, height = -0.6, 7.0
    model = Landscape(particle, _sawtooth(height), _PERIOD, force)
    graded = np.r_[0, np.geomspace(1e-3, 0.5, 10)]
    on_a_slope = np.r_[graded, 1 - graded[-2::-1]]
    edges = np.r_[_TIP * on_a_slope, _TIP + (_PERIOD - _TIP) * on_a_slope[1:]]
    x, weights = panel_rule(edges, 20)
    slope = np.where(x < _TIP, height / _TIP, -height / (_PERIOD - _TIP))
    density = model.density(x)
    velocity = (force - slope * density @ weights / _PERIOD) * _mobility(model)
    polarization = np.array(model.polarization(x)) / model.units.propulsion
    return max(
        difference(model.net_current, velocity, scale=1),
        difference(density @ weights, _PERIOD),
        difference(polarization @ weights, 0, scale=1),
    )


def _flat_or_symmetric(particle: Any) -> float:
    flat = Landscape(particle, "0", _PERIOD, force=0.8)
    symmetric = Landscape(particle, "3*cos(2*pi*x/3) + abs(sin(pi*x/3))", _PERIOD)
    free_diffusivity = particle.diffusivity * (1 + particle.eps**2 / (1 + particle.chirality**2))
    return max(
        difference(flat.effective_diffusivity, free_diffusivity),
        difference(flat.net_current, 0.8 * _mobility(flat)),
        difference(symmetric.net_current, 0, scale=1),
    )


def _weak_ratchet(make_particle: Any) -> float:
    """The leading current. Two sizes of the small numbers remove the next order."""
    q = 2 * math.pi / _PERIOD

    def coefficient(small: float) -> float:
        energy = f"{small}*(sin({q}*x) + sin({2 * q}*x))"
        return Landscape(make_particle(small), energy, _PERIOD).net_current / small**5

    extrapolated = (4 * coefficient(0.02) - coefficient(0.04)) / 3
    return difference(extrapolated, -3 * q**5 / ((q**2 + 2) ** 2 * (4 * q**2 + 2)))


def _sawtooth_by_exponentials(eps: float, height: float, force: float) -> float:
    """A 2-D Brownian swimmer. On each slope its harmonics and their currents are exponentials."""
    count = 12 + round(2 * eps)
    steps = np.r_[math.sqrt(2), np.ones(count - 2)] * eps
    swimming = np.diag(steps, 1) + np.diag(steps, -1)
    relaxation = np.diag(2.0 * np.arange(count) ** 2)
    identity = np.eye(count)

    def at_both_ends(length: float, rise: float) -> tuple[Any, Any, Any]:
        """Each solution at a slope's ends, scaled not to overflow, and its density's integral."""
        drift = swimming + (force - rise / length) * identity
        rates, shapes = np.linalg.eig(np.block([[drift, -identity], [-relaxation, 0 * identity]]))
        at_start = np.exp(-np.maximum(rates.real, 0) * length)
        at_end = np.exp(rates * length - np.maximum(rates.real, 0) * length)
        is_constant = np.abs(rates) < 1e-9
        integrals = np.where(is_constant, length, (at_end - at_start) / (rates + is_constant))
        return shapes * at_start, shapes * at_end, shapes[0] * integrals

    foot, tip, on_the_way_up = at_both_ends(_TIP, height)
    past_the_tip, next_foot, on_the_way_down = at_both_ends(_PERIOD - _TIP, -height)
    mean = np.r_[on_the_way_up, on_the_way_down] / _PERIOD
    matching = np.block([[tip, -past_the_tip], [foot, -next_foot]])
    matching[count] = mean  # The current is conserved, so it need match at only one kink.
    amplitudes = np.linalg.solve(matching, np.eye(4 * count)[count])[: 2 * count]
    expected = np.r_[(foot @ amplitudes)[[0, count]], (tip @ amplitudes)[0]].real

    model = Landscape(Swimmer.dimensionless(eps, 2), _sawtooth(height), _PERIOD, force)
    solved = np.array([model.density(0), model.net_current, model.density(_TIP)])
    return difference((solved - expected) / np.maximum(1, np.abs(expected)), 0, scale=1)


def _field_checks(settings: Settings) -> Iterator[Check]:
    particles = [physical_swimmer(0.8, 2, tumbling=0.3), physical_particle(0.8, 1)]
    for particle in settings.pick(particles[:1], particles):
        model = Landscape(particle, _RATCHET, _PERIOD, force=FRICTION)

        def tilted(x: np.ndarray, model: Landscape = model) -> Any:
            return model.energy(x) - model.force * x

        fields = partial(fields_from_distribution, model, np.array([-4.1, 0.3, 2.05]), tilted)
        domain = model.propulsion.noun
        yield Check(
            "landscape", "every field", "difference quotients and sums", domain, 1e-7, fields
        )


def declare(settings: Settings) -> Iterator[Check]:
    check = partial(Check, "landscape")
    cases = [(_RATCHET, 1.3), (_sawtooth(9), -2.5), (_sawtooth(45), 0.4)]
    passive = partial(worst, settings.pick(cases[:2], cases), _passive)
    yield check("both scalars", "their double integrals", "eps 0", _TOLERANCE, passive)
    for eps in settings.pick((1.6,), (1.6, 12.0)):
        particles = _particles(eps, settings)
        domain = f"every particle, eps {eps:g}"
        balance = partial(worst, particles, _balance_of_forces)
        yield check("net_current", "the mean force", domain, _TOLERANCE, balance)
        flat = partial(worst, particles, _flat_or_symmetric)
        yield check("flat and symmetric ones", "free motion, no current", domain, _TOLERANCE, flat)
    makers = [partial(Particle.dimensionless, dim=1), partial(Swimmer.dimensionless, dim=3)]
    weak = partial(worst, makers, _weak_ratchet)
    yield check("a weak ratchet", "its leading order", "two particles", 1e-4, weak)
    for eps, height in settings.pick([(3.0, 6.0)], [(0.5, 12.0), (3.0, 6.0), (30.0, 90.0)]):
        teeth = partial(worst, (0.0, -1.1), partial(_sawtooth_by_exponentials, eps, height))
        yield check("a sawtooth", "exponentials on each slope", f"eps {eps:g}", _TOLERANCE, teeth)
    yield from _field_checks(settings)
