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
