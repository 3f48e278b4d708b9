"""Simulated particles agree with the models, have honest errors, and name what goes wrong."""

import pickle
import tracemalloc

import numpy as np
import pytest

import aoup
from aoup.catalogue import _added
from aoup.physics.geometries import MATCHING, Geometry, Region
from aoup.simulation import schedule
from aoup.simulation.arenas import arena_of


def soft_corner():
    """A geometry of a user's, whose walls the walkers do not know."""
    sides = (Region("outside"), Region("below", push=+1))
    geometry = Geometry("soft-corner", "two ramps", 1, sides, MATCHING, ("force",), copies=2)
    return _added(geometry).build(1, force=3)


def test_the_seed_decides():
    runs = [
        aoup.simulate(aoup.TwoWalls(1, 1), walkers=4, duration=5, seed=seed).density
        for seed in (1, 1, 2)
    ]
    assert np.array_equal(runs[0], runs[1])
    assert not np.array_equal(runs[0], runs[2])


@pytest.mark.parametrize(
    "make", [lambda eps: aoup.Ramp(eps, 2, 1), lambda eps: aoup.Sphere(eps, 1.5)]
)
@pytest.mark.thorough
def test_dimensionless_models_agree_and_a_wrong_activity_does_not(make):
    run = aoup.simulate(make(1), duration=400)
    assert run.compare().p_value > 1e-3
    assert run.compare(make(1.1)).p_value < 1e-6


def test_the_error_bars_match_the_scatter_between_runs():
    runs = [
        aoup.simulate(aoup.Disk(1, 1), walkers=32, duration=20, bins=4, seed=seed)
        for seed in range(60)
    ]
    for name in ("density", "polarization"):
        scatter = np.std([getattr(run, name) for run in runs], axis=0, ddof=1)
        stated = np.mean([getattr(run, f"{name}_error") for run in runs], axis=0)
        assert scatter / stated == pytest.approx(1, abs=0.3)


@pytest.mark.parametrize(
    ("model", "options", "cause"),
    [
        (soft_corner(), {}, "model must be"),
        (aoup.TwoWalls(1, 1), {"time_step": 10}, "time_step"),
        (aoup.TwoWalls(1, 1), {"walkers": 1}, "walkers"),
        (aoup.TwoWalls(1, 1e5), {}, "steps; the limit"),
    ],
)
def test_bad_input_is_named(model, options, cause):
    with pytest.raises(ValueError, match=cause):
        aoup.simulate(model, **options)


@pytest.mark.parametrize(
    "model",
    [
        aoup.Ramp(1, 2, 1),
        aoup.AbsorbingSphere(0.5, 1),
        aoup.Wedge(0.2, 2),
        aoup.CorrugatedWall(0.2, aoup.Corrugation.cosine(0.2, 4)),
    ],
)
def test_a_simulation_pickles(model):
    run = aoup.simulate(model, walkers=32, duration=40, time_step=0.02, bins=2)
    again = pickle.loads(pickle.dumps(run))
    assert np.array_equal(again.polarization_error, run.polarization_error)
    assert again.compare() == run.compare()


def test_a_run_with_no_capture_says_so():
    with pytest.raises(ValueError, match="no particle was captured"):
        aoup.simulate(aoup.AbsorbingSphere(0.5, 1, 1e-9), walkers=4, duration=20).compare()


def test_ctrl_c_stops_a_long_walk(python):
    printed = python("""
import os, signal, threading, aoup
run, slit = aoup.simulate, aoup.TwoWalls(1, 1)
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    run(slit, walkers=2, duration=1e8)
except KeyboardInterrupt:
    print("stopped")
""")
    assert printed == "stopped\n"


def test_many_bins_keep_no_array_for_each_walker():
    tracemalloc.start()
    run = aoup.simulate(aoup.Wedge(0.5, 2), walkers=64, duration=1, time_step=0.1, bins=300)
    density = run.density
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 64 * density.nbytes
    assert np.average(density.mean(axis=1), weights=np.diff(run.edges[0] ** 2)) == pytest.approx(1)
    with pytest.raises(ValueError, match="at most 2000 bins"):
        run.compare()


def test_very_many_walkers_are_compared_in_groups():
    run = aoup.simulate(aoup.TwoWalls(0.8, 0.7), walkers=10_000, duration=3, bins=5)
    assert run.compare().p_value > 1e-3
    assert run.compare(aoup.TwoWalls(0.9, 0.7)).p_value < 1e-6


COLI = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=3, tumble_rate=1.0, friction=2e-8)
SPRING = aoup.Potential.harmonic(3, 1.2)


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("make", "duration"),
    [
        (lambda eps: aoup.Box(eps, (0.7, 1.6)), 20),
        (lambda eps: aoup.Box(eps, (1.3, 0.6, 0.9)), 20),
        (lambda eps: aoup.Box(eps, (np.inf, 0.8)), 20),
        (aoup.Wall, 60),
        slow(aoup.Corner, 200),
        slow(lambda eps: aoup.Wall(eps, potential=SPRING), 100),
        slow(lambda eps: aoup.Ramp(eps, 2.5), 100),
        slow(lambda eps: aoup.Disk(eps, 3, "outside"), 300),
        slow(lambda eps: aoup.Sphere(eps, 4, "outside", potential=SPRING), 600),
    ],
)
def test_boxes_and_open_geometries_agree_and_a_wrong_activity_does_not(make, duration):
    run = aoup.simulate(make(1.5), duration=duration, time_step=0.01, bins=3)
    assert run.density.shape == (3,) * len(run.model.coordinates)
    assert run.compare().p_value > 1e-3
    assert run.compare(make(0.8)).p_value < 1e-6
    assert pickle.loads(pickle.dumps(run)).compare() == run.compare()


def steps_of(run):
    return 256 * (run.warm_up + run.duration) / run.time_step


@pytest.mark.parametrize(
    ("model", "precision"),
    [
        (aoup.TwoWalls(COLI, 50e-6), 0.05),
        slow(aoup.TwoWalls(aoup.Swimmer.dimensionless(10, 2), 5), 0.05),
        slow(aoup.Sphere(COLI, 4e-4), 0.2),  # its warm-up takes most of the run
    ],
)
def test_the_defaults_are_short_and_right_at_real_activities(model, precision):
    run = aoup.simulate(model)
    comparison = run.compare()
    assert steps_of(run) < 1e8
    assert comparison.p_value > 1e-3
    assert abs(comparison.signal - 1) < 4 * comparison.signal_error < 4 * precision


def test_the_bins_hold_the_whole_of_a_thin_layer():
    """A slit's density has the mean 1, and this one keeps a third of it in 1e-6 of its width."""
    slit = aoup.RunAndTumble.dimensionless(1000, 1500)
    run = aoup.simulate(slit, walkers=4, duration=1, bins=4)
    assert run._integrate(slit.density).sum() / 3000 == pytest.approx(1, abs=1e-9)


def test_a_default_run_that_cannot_be_steady_says_what_to_raise(monkeypatch):
    monkeypatch.setattr(schedule, "_BUDGET", 1e5)
    with pytest.warns(aoup.AccuracyWarning, match="not steady .* raise warm_up to 38,"):
        run = aoup.simulate(aoup.TwoWalls(1, 12), walkers=64)
    assert steps_of(run) <= 4 * 2e5 * (1 + 1e-9)
    assert aoup.simulate(aoup.TwoWalls(1, 12), walkers=4, warm_up=38).warm_up == 38


def test_a_barrier_that_no_run_could_cross_is_refused():
    barrier = aoup.Potential(lambda d: 40 * np.exp(-(((d - 1) / 0.3) ** 2)), 2.5)
    with pytest.raises(ValueError, match="needs a warm_up of"):
        aoup.simulate(aoup.TwoWalls(0.1, 3, potential=barrier))


def test_a_run_that_still_drifts_is_noticed():
    with pytest.warns(aoup.AccuracyWarning) as caught:
        aoup.simulate(aoup.TwoWalls(3, 2), walkers=2000, warm_up=0, duration=0.4)
    assert any("density still changed" in str(warning.message) for warning in caught)


def test_a_step_too_coarse_for_a_long_run_is_named():
    model = aoup.Sphere(COLI, 20e-6)
    arena = arena_of(model, COLI)
    times = {"time_step": 0.01, "warm_up": None}
    schedule.plan(model.domain, arena, COLI, 256, **times, duration=200)
    with pytest.warns(aoup.AccuracyWarning, match="lower time_step to"):
        schedule.plan(model.domain, arena, COLI, 256, **times, duration=4000)


def test_bins_that_few_walkers_visit_do_not_reject_a_right_model():
    options = {"walkers": 200, "duration": 0.5, "time_step": 0.02, "bins": 30}
    sphere = aoup.Sphere(1, 3)
    runs = [aoup.simulate(sphere, **options, seed=seed).compare() for seed in range(20)]
    assert all(10 < run.degrees < 59 for run in runs)
    assert sum(run.p_value < 0.05 for run in runs) <= 4  # one is expected
