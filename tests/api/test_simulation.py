import pickle
import tracemalloc

import numpy as np
import pytest

import aoup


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
        assert scatter / np.mean(
            [getattr(run, f"{name}_error") for run in runs], axis=0
        ) == pytest.approx(1, abs=0.3)


@pytest.mark.parametrize(
    ("model", "options", "cause"),
    [
        (aoup.Wall(1), {}, "model must be"),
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
    density, peak = run.density, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 64 * density.nbytes
    assert np.average(density.mean(axis=1), weights=np.diff(run.edges[0] ** 2)) == pytest.approx(1)
    with pytest.raises(ValueError, match="at most 2000 bins"):
        run.compare()


def test_very_many_walkers_are_compared_in_groups():
    run = aoup.simulate(aoup.TwoWalls(0.8, 0.7), walkers=10_000, duration=3, bins=5)
    assert run.compare().p_value > 1e-3 > 1e-6 > run.compare(aoup.TwoWalls(0.9, 0.7)).p_value
