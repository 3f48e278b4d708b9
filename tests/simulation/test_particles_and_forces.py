"""Walkers that circle, tumble by an angle, switch, sink, or feel an energy."""

import math
import pickle
from dataclasses import dataclass, replace

import numpy as np
import pytest

import aoup
from aoup.catalogue import _added
from aoup.physics.geometries import GEOMETRIES
from aoup.physics.propulsion import GAUSSIAN, TWO_STATE
from aoup.simulation import schedule
from aoup.simulation.arenas import arena_of
from aoup.simulation.motion import simulated_particle


def swimmer(speed, turning, tumbles=0, dim=2, **more):
    return aoup.Swimmer(speed, 0.6, dim, turning, tumbles, friction=2.5, **more)


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def agrees(run, model=None):
    return run.compare(model).p_value > 1e-4


def rejects(run, model):
    return run.compare(model).p_value < 1e-8


CYCLE = aoup.Switching(
    [swimmer(3, 0.2), swimmer(0, 0.9), swimmer(1.4, 0.1, 0.8, tumble_angle=math.pi)],
    [[0, 0.6, 0], [0, 0, 1.3], [0.9, 0, 0]],
)
SPRING = aoup.Potential.harmonic(3, 1.2)


@pytest.mark.parametrize(
    ("particle", "swimming_diffusivity"),
    [
        # v^2 tau / (d (1 + chirality^2)), with 1/tau = (d - 1) D_r + alpha (1 - cos angle)
        (aoup.Particle(4, 0.5, 0.6, 2, angular_velocity=-3), 4 / 3.25),
        (swimmer(4, 0.5, 1.5, angular_velocity=4), 4 / 5),
        (swimmer(4, 0.2, 1.2, tumble_angle=2 * math.pi / 3), 4),
        (swimmer(4, 0.2, 3.2, dim=3, tumble_angle=math.pi / 3), 8 / 3),
        # It runs 3/4 of the time. Its direction is lost at the rate 1.5, and in 1/4 of its rests.
        (aoup.Switching([swimmer(4, 1.5), swimmer(0, 2)], [[0, 2], [6, 0]]), 3),
    ],
)
def test_free_walkers_spread_as_they_must(particle, swimming_diffusivity):
    flat = aoup.Landscape(particle, "0*x", period=3, force=0.9)
    run = aoup.simulate(flat, walkers=16, duration=1000, time_step=0.01)
    expected = 0.6 + swimming_diffusivity
    assert run.effective_diffusivity_error < 0.07 * expected
    assert abs(run.effective_diffusivity - expected) < 4 * run.effective_diffusivity_error
    assert abs(run.net_current - 0.9 / particle.friction) < 4 * run.net_current_error < 0.15


@pytest.mark.slow
def test_the_errors_of_drift_and_diffusivity_match_their_scatter():
    tilted = aoup.Landscape(1, "cos(2*x)", math.pi, force=1)
    options = {"walkers": 16, "duration": 30, "time_step": 0.01}
    runs = [aoup.simulate(tilted, **options, seed=seed) for seed in range(80)]
    for name in tilted.scalars:
        values = np.array([getattr(run, name) for run in runs])
        stated = np.sqrt(np.mean([getattr(run, f"{name}_error") ** 2 for run in runs]))
        assert values.std(ddof=1) / stated == pytest.approx(1, abs=0.3)
        assert abs(values.mean() - tilted.scalar(name)) < 4 * stated / math.sqrt(len(runs))


@pytest.mark.parametrize(
    "make",
    [
        lambda chi: aoup.Wall(aoup.Swimmer.dimensionless(2, 2, 0, chi)),
        lambda chi: aoup.Disk(aoup.Swimmer.dimensionless(2, 2, 1, chi), 1.5),
    ],
)
def test_the_sense_of_circling_shows_along_the_wall(make):
    run = aoup.simulate(make(1), walkers=64, duration=30, time_step=0.004, bins=4)
    assert agrees(run)
    assert rejects(run, make(-1))
    assert rejects(run, make(0))
    _, across = run.polarization
    assert run.current_across == pytest.approx(2 * run.model.eps * across)
    # The edge current runs along -y at a wall, and counter-clockwise inside a disk.
    at_the_wall = -run.current_across[0] if run.model.coordinates == ("x",) else across[-1]
    assert at_the_wall > 0


def test_populations_add_up_and_tell_a_cycle_from_its_reverse():
    run = aoup.simulate(aoup.TwoWalls(CYCLE, 2), walkers=64, duration=60, bins=4)
    assert sum(run.populations) == pytest.approx(run.density)
    shares = np.array([1 / 0.6, 1 / 1.3, 1 / 0.9])
    assert np.mean(run.populations, axis=1) == pytest.approx(shares / shares.sum(), abs=0.03)
    assert np.shape(run.populations_error) == (3, 4)
    assert run.compare().degrees == 4 * 4 - 1
    assert agrees(run)
    reverse = aoup.Switching(CYCLE.states, np.transpose(CYCLE.rates))
    assert rejects(run, aoup.TwoWalls(reverse, 2))
    assert run.compare(aoup.TwoWalls(swimmer(2, 1), 2)).degrees == 2 * 4 - 1


def test_one_state_is_its_own_population():
    slit = aoup.TwoWalls(aoup.Switching([swimmer(2, 0.5)], [[0]]), 1)
    run = aoup.simulate(slit, walkers=32, duration=20, bins=4)
    assert np.array_equal(run.populations, [run.density])
    assert agrees(run, aoup.TwoWalls(swimmer(2, 0.5), 1))


@pytest.mark.slow
def test_the_default_bins_leave_sixteen_states_comparable():
    states = [swimmer(2, 0, tumbles) for tumbles in np.geomspace(0.1, 1000, 16)]
    slit = aoup.TwoWalls(aoup.Switching(states, np.ones((16, 16))), 1)
    run = aoup.simulate(slit, duration=3)
    assert len(run.populations) == 16
    assert run.compare().degrees > 100
    assert agrees(run)


@pytest.mark.parametrize(
    ("make", "duration"),
    [
        (lambda scale: aoup.Wall(swimmer(2, 1), gravity=4 * scale), 30),
        (lambda scale: aoup.TwoWalls(1, "3/2", gravity=f"-{scale}"), 20),
        (lambda scale: aoup.Trap(0, f"{scale}*(x - 40)**2"), 20),
        slow(lambda scale: aoup.TwoWalls(1, 1e4, gravity=-2 * scale), 20),
        slow(lambda scale: aoup.Wall(1, gravity=9 * scale, potential=SPRING), 10),
        slow(lambda scale: aoup.TwoWalls(1, 0.8, gravity=2 * scale, potential=SPRING), 20),
        slow(lambda scale: aoup.Trap(swimmer(2, 1), f"{scale}*(r - 3)**2", 2), 30),
        slow(lambda scale: aoup.Trap(1, f"{3 * scale}*r", 3), 20),
        slow(lambda scale: aoup.Trap(0.5, f"{4 * scale}*log(1 + x**2)"), 20),
        slow(lambda scale: aoup.Landscape(1, "abs(sin(x))", math.pi, force=scale), 40),
        pytest.param(
            lambda scale: aoup.Pair(1, 0, 2, aoup.Potential.harmonic(scale, 2)),
            1500,
            marks=pytest.mark.thorough,
        ),
        slow(lambda scale: aoup.Pair(aoup.Particle(2 * scale, 0.7, 0.6, 2, 2.5), 4, 2), 600),
    ],
)
def test_a_force_agrees_and_a_wrong_one_does_not(make, duration):
    run = aoup.simulate(make(1), walkers=64, duration=duration, bins=6 if duration < 1000 else 8)
    assert agrees(run)
    assert rejects(run, make(1.6))


@pytest.mark.parametrize(
    "model",
    [
        aoup.TwoWalls(aoup.Swimmer.dimensionless(1, 2, 0.5, 1, tumble_angle=2), 1, gravity=1),
        aoup.Trap(CYCLE, "2*r**2", 2),
        aoup.Landscape(1, "sin(2*x)", math.pi),
    ],
)
def test_a_new_run_pickles(model):
    run = aoup.simulate(model, walkers=32, duration=10, bins=2)
    again = pickle.loads(pickle.dumps(run))
    assert np.array_equal(again.edges, run.edges)
    assert again.compare() == run.compare()


def test_a_trap_tells_a_fit_its_shells():
    run = aoup.simulate(aoup.Trap(1, "r**2", 2), walkers=16, duration=2)
    assert run.profile().shell_dimension == 2


def test_a_run_has_only_the_results_of_its_model():
    run = aoup.simulate(aoup.TwoWalls(1, 1), walkers=2, duration=1)
    for name in ("current_across", "populations", "net_current", "effective_diffusivity_error"):
        assert not hasattr(run, name)
    short = aoup.simulate(aoup.Landscape(1, "sin(x)", 2 * math.pi), walkers=2, duration=1)
    with pytest.raises(ValueError, match="too short to measure a diffusivity"):
        _ = short.effective_diffusivity


@pytest.mark.parametrize(
    "particle",
    [
        aoup.Swimmer(2e-5, 2e-13, 2, 50, 400, 2e-8, 300, tumble_angle=2, physical=False),
        aoup.Particle(2e-5, 2e-3, 2e-13, 2, 2e-8, -300, physical=False),
    ],
)
def test_a_particle_without_physical_units_moves_in_those_of_a_bare_eps(particle):
    walker = simulated_particle(aoup.Wall(particle))
    assert (walker.length, walker.diffusivity, walker.propulsion) == pytest.approx((1, 1, 1))
    for name in ("eps", "chirality", "tumbling"):
        assert getattr(walker, name, 0) == pytest.approx(getattr(particle, name, 0))


@dataclass(frozen=True)
class Unexplained(type(TWO_STATE)):
    """A user's propulsion, which does not say how it steps."""

    langevin_step = GAUSSIAN.langevin_step


class Disguised(aoup.Particle):
    dynamics = Unexplained()


def test_a_particle_that_the_walkers_cannot_follow_is_refused():
    geometry = replace(GEOMETRIES["two-walls"].moved_by(Unexplained()), name="unexplained")
    in_its_geometry = _added(geometry).build(1, half_width=1)
    for model in (in_its_geometry, aoup.TwoWalls(Disguised(1, 1, 1, 1), 1)):
        with pytest.raises(ValueError, match="cannot follow the propulsion"):
            aoup.simulate(model)


def test_wells_that_no_run_could_mix_are_refused():
    with pytest.raises(ValueError, match="needs a warm_up of"):
        aoup.simulate(aoup.Trap(0.1, "30*(x**2 - 1)**2"))


def planned(model, **times):
    particle = simulated_particle(model)
    times = {"time_step": None, "warm_up": None, "duration": None} | times
    return schedule.plan(model.domain, arena_of(model, particle), particle, 256, **times)


def test_the_step_resolves_circling_a_stiff_trap_and_a_kink():
    circling = aoup.Wall(aoup.Particle.dimensionless(1, 2, chirality=10))
    assert planned(circling).time_step * circling.activity.angular_velocity < 0.011
    assert planned(aoup.Trap(1, "100*x**2")).time_step == pytest.approx(0.1 / 200, rel=0.01)
    # The force jumps by 20, which may add a tenth to the thermal spread of a step.
    step = planned(aoup.Trap(1, "10*abs(x)")).time_step
    assert 20 * step / math.sqrt(2 * step) == pytest.approx(0.1, rel=0.15)


def test_the_warm_up_outlasts_the_slowest_switch():
    seldom = aoup.Switching([swimmer(2, 5), swimmer(0, 5)], [[0, 0.02], [0.03, 0]])
    assert planned(aoup.TwoWalls(seldom, 1), duration=1).warm_up >= 5 / 0.05


def test_a_step_too_coarse_for_a_steep_landscape_is_named():
    steep = aoup.Landscape(1, "3*sin(2*pi*x)", 1)
    planned(steep)
    with pytest.warns(aoup.AccuracyWarning, match="lower time_step to"):
        planned(steep, time_step=0.003, duration=80)
