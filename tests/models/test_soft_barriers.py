"""Barriers and very different lengths, against a solver that shares nothing with the package.

That solver has no mesh. It writes the modes' currents as J = K c, integrates Riccati's equation for
K from the wall outwards, and then integrates c back from the uniform fluid.
"""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import aoup
from aoup import Potential, Swimmer
from aoup.solve.engine.elements import convergence
from aoup.verify.soft_sweep import Bumps, against_a_finer_solve, against_boltzmann

BARRIER = ((30, 2, 0.3),)


def bumps(*described, cutoff=5):
    return Potential(Bumps(described), cutoff)


def ornstein_uhlenbeck(top, plane):
    """2 eta along and across the radius, the rotation of eta and the rates, in Hermite's modes."""
    modes = [(n, k) for n in range(top + 1) for k in range(top + 1 - n if plane else 1)]
    lower_r = np.array([[math.sqrt(b[0]) * (b == (a[0] + 1, a[1])) for b in modes] for a in modes])
    lower_t = np.array([[math.sqrt(b[1]) * (b == (a[0], a[1] + 1)) for b in modes] for a in modes])
    along, across = (math.sqrt(2) * (lower + lower.T) for lower in (lower_r, lower_t))
    rotation = lower_r.T @ lower_t - lower_t.T @ lower_r
    even = [index for index, (_, k) in enumerate(modes) if k % 2 == 0]
    return along, across, rotation, np.diag([2.0 * sum(mode) for mode in modes]), even


def swimmer_in_the_plane(top, tumbles):
    """The same for a swimmer, in the cosines and sines of its angle."""
    angle = np.linspace(0, 2 * math.pi, 4 * top, endpoint=False)
    m = np.arange(1, top + 1)[:, None]
    cosines, sines = math.sqrt(2) * np.cos(m * angle), math.sqrt(2) * np.sin(m * angle)
    basis = np.vstack([np.ones_like(angle), cosines, sines])
    turned = np.vstack([0 * angle, -m * sines, m * cosines])
    along, across, rotation = (
        (basis @ image.T / len(angle)).round(15)
        for image in (2 * np.cos(angle) * basis, 2 * np.sin(angle) * basis, turned)
    )
    rates = 2.0 * (np.r_[0, m[:, 0], m[:, 0]] ** 2).clip(max=1 if tumbles else None)
    return along, across, rotation, np.diag(rates), list(range(top + 1))


def riccati(particle, eps, described, distances, radius=math.inf):
    """The density at a flat wall, or outside a disk."""
    along, across, rotation, rates, even = particle
    swim, turn, spin, relax = (
        matrix[np.ix_(even, even)]
        for matrix in (eps * along, eps * rotation @ across, rotation @ rotation, rates)
    )
    size = len(even)

    def growth(d, k):
        force = sum(
            2 * h * (d - at) / w**2 * math.exp(-(((d - at) / w) ** 2)) for h, at, w in described
        )
        return swim + force * np.eye(size) - k

    def outwards(d, flat):
        k, r = flat.reshape(size, size), radius + d
        slope = (turn - k) / r + spin / r**2 - relax - k @ growth(d, k)
        slope[0] = 0  # no particle is lost
        return slope.ravel()

    def inwards(d, modes):
        return growth(d, ratio(d).reshape(size, size)) @ modes

    far = 5 + 18 * math.hypot(1, eps)
    settings = {"method": "DOP853", "rtol": 1e-11, "dense_output": True}
    ratio = solve_ivp(outwards, (0, far), np.zeros(size**2), atol=1e-13, **settings).sol
    modes, density = np.eye(size)[0], {}
    # In short legs, so that the tolerance follows the density through its many decades.
    stops = sorted({*distances, *np.linspace(0, 5, 501).tolist()}, reverse=True)
    for start, stop in zip([far, *stops], stops, strict=False):
        leg = solve_ivp(inwards, (start, stop), modes, atol=1e-14 * abs(modes[0]), **settings)
        modes = leg.y[:, -1]
        density[stop] = modes[0]
    return [density[d] for d in distances]


slow = pytest.mark.slow


@pytest.mark.parametrize(
    ("activity", "particle", "described", "radius"),
    [
        (1, lambda: ornstein_uhlenbeck(26, False), BARRIER, math.inf),
        pytest.param(
            Swimmer.dimensionless(2, 2),
            lambda: swimmer_in_the_plane(14, False),
            BARRIER,
            1.7,
            marks=slow,
        ),
        pytest.param(
            2, lambda: ornstein_uhlenbeck(40, False), ((80, 1.5, 0.2),), math.inf, marks=slow
        ),
        pytest.param(
            Swimmer.dimensionless(1.5, 2, 1),
            lambda: swimmer_in_the_plane(24, True),
            ((60, 1, 0.1), (-12, 2, 0.3), (25, 3, 0.4)),
            math.inf,
            marks=slow,
        ),
        pytest.param(0.7, lambda: ornstein_uhlenbeck(14, True), ((40, 2, 0.3),), 1.7, marks=slow),
    ],
    ids=["wall", "swimmer at a disk", "a higher barrier", "two barriers and a well", "disk"],
)
def test_a_barrier_agrees_with_riccatis_equation(activity, particle, described, radius):
    distances = np.array([0, 0.6, 1.4, 2.2, 2.6, 4])
    if radius == math.inf:
        model = aoup.Wall(activity, potential=bumps(*described))
        density = model.density(distances)
    else:
        model = aoup.Disk(activity, radius, "outside", potential=bumps(*described))
        density = model.density(radius + distances)
    expected = riccati(particle(), model.eps, described, distances.tolist(), radius)
    assert density == pytest.approx(expected, rel=1e-7, abs=1e-7)


@pytest.mark.parametrize(
    "model",
    [
        aoup.Wall(0, potential=bumps((50, 2, 0.3))),
        aoup.Wall(0, potential=bumps((400, 2, 0.3))),
        aoup.Wall(0, potential=Potential.lj126(1, 0.01, 10)),
        aoup.Wall(0, potential=Potential.lj93(2, 1e-5, 1e4)),
        aoup.TwoWalls(0, 6, potential=bumps((45, 1, 0.01), (-9, 2, 0.2), (70, 3, 0.1))),
        aoup.Disk(0, 6, potential=bumps((60, 2, 1e-3))),
        aoup.Disk(0, 0.3, "outside", potential=Potential.lj126(3, 1e-3, 50)),
        aoup.Sphere(0, 7e3, potential=Potential.lj126(12, 300, 2e3)),
        aoup.Sphere(Swimmer.dimensionless(0, 3), 2, "outside", potential=bumps((90, 0.7, 0.1))),
    ],
    ids=repr,
)
def test_a_passive_particle_has_boltzmanns_weight(model):
    for error, where in against_boltzmann(model):
        assert error < 1, where
        assert "warned" not in where


@pytest.mark.parametrize(
    "model",
    [
        aoup.Sphere(Swimmer.dimensionless(3, 3, 0.5), 6, potential=bumps(*BARRIER)),
        pytest.param(aoup.TwoWalls(2, 4, potential=bumps((50, 2, 0.3))), marks=slow),
        pytest.param(aoup.Sphere(0.5, 6, potential=bumps((40, 2, 0.2))), marks=slow),
    ],
    ids=repr,
)
def test_every_field_keeps_its_promise_behind_a_barrier(model):
    for error, where in against_a_finer_solve(model, model.fields):
        assert error < 1, where
        assert "warned" not in where


def test_a_ratchet_fills_a_pocket_that_heat_alone_would_leave_empty():
    """Swimmers walk up the gentle outer slope, and the steep inner one keeps them in."""

    def ratchet(d):
        return 45 * (1 - np.tanh((d - 14) / 4)) + 30 * np.tanh((d - 1) / 0.05) - 30

    potential = Potential(lambda d: ratchet(d) + 12 * np.exp(-d * d), 30)
    assert aoup.Wall(0, potential=potential).density(0) < 1e-17
    assert aoup.Wall(Swimmer.dimensionless(8, 2), potential=potential).density(0.9) > 1e6


def test_an_error_that_only_a_second_solve_shows_is_warned_of(monkeypatch):
    """The fault scales the pocket, and leaves every series as smooth as it was."""
    solve = convergence.Plan.solve

    def leaky(plan, zones, degree, top, before=None):
        state = solve(plan, zones, degree, top, before)
        state.values[:, state.mesh.depth < 2] *= 1 + 1e-4 / degree
        return replace(state, excess=state.integral(state.density - 1))

    monkeypatch.setattr(convergence.Plan, "solve", leaky)
    wall = aoup.Wall(1, potential=bumps(*BARRIER))
    for name in ("density", "polarization", "mean_propulsion", "distribution", "phase_current"):
        with pytest.warns(aoup.AccuracyWarning, match="accurate only") as caught:
            getattr(wall, name)(*[0.5] * len(wall.arguments(name)))
        assert str(caught[0].message).startswith(name)
    with pytest.warns(aoup.AccuracyWarning, match="excess of .* accurate only"):
        _ = wall.excess


@pytest.mark.thorough
def test_a_barrier_that_only_the_gaussians_far_tail_crosses_warns():
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        aoup.Wall(10, potential=bumps((200, 2, 0.3))).density(0)


@pytest.mark.parametrize("height", [600, 1e9])
def test_a_barrier_that_nothing_crosses_is_refused(height):
    with pytest.raises(ValueError, match=r"a barrier of .* k_B T at the distance 2\b"):
        aoup.Wall(0.2, potential=bumps((height, 2, 0.1)))
