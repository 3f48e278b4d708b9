"""Walkers around obstacles and in channels."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

import aoup
from aoup.simulation import motion, run, transport
from aoup.simulation.arenas import arena_of
from aoup.simulation.comparison import compare_bins

pytest.importorskip("ngsolve")

CHEVRON = np.array([(-1, -1), (-0.6, -1), (0.8, 0), (-0.6, 1), (-1, 1), (0.3, 0)])
WAVY = aoup.Corrugation(4, (0.5,), (0, 0.25))


def track_of(model, start, time_step, steps):
    """One walker's position after every step, however coarse that is."""
    particle = motion.simulated_particle(model)
    arena = arena_of(model, particle)
    walkers = run._walkers_in(model, particle, arena, time_step, np.random.default_rng(0))
    walkers.run(start, 0, steps * time_step, time_step, arena.extent, (1, 1), leg=1)
    return walkers.track


@pytest.mark.parametrize("time_step", [0.002, 0.3])
def test_no_step_passes_a_thin_wall(time_step):
    """A thin frame holds the walker, but for a slit that is too narrow to find."""
    outer = [(1, 3e-5), (1, 1), (-1, 1), (-1, -1), (1, -1), (1, -3e-5)]
    frame = np.r_[outer, 0.998 * np.array(outer)[::-1]] + np.array([2, 0])
    track = track_of(aoup.Obstacles(2, [frame], cell=(4, 3)), (2, 0), time_step, steps=20_000)
    assert (abs(track - (2, 0)).max(axis=0) > 0.98).all()
    assert abs(track - (2, 0)).max() <= 0.998


@pytest.mark.parametrize(
    "model",
    [
        aoup.Obstacles(2, [CHEVRON + np.array([31.5, -1])], cell=(3, 2.5)),
        aoup.Channel(2, WAVY, replace(WAVY, mean=-0.3), width=1),
    ],
    ids=["lattice", "channel"],
)
def test_a_walker_stays_in_the_fluid_over_many_periods(model):
    start = arena_of(model, motion.simulated_particle(model)).start(np.random.default_rng(0))
    x, y = track_of(model, start, time_step=0.01, steps=20_000)[::20].T
    assert np.ptp(x) > 12
    assert model.domain.distance(x, y).min() > -2e-4


def test_the_diffusivity_of_known_tracks_has_its_covariance():
    generator = np.random.default_rng(0)
    tensor = np.array([[2.0, -0.7], [-0.7, 1.0]])
    moves = generator.multivariate_normal([3, -1], 2 * tensor, (200, 100))
    tracks = moves.cumsum(axis=1)
    travels = np.array([transport.rows_of(track[-1] / 100, track, axes=2) for track in tracks])
    measured, error = transport.diffusivity(travels, leg_time=1)
    assert error.max() < 0.06
    assert (abs(measured - tensor) < 4 * error).all()
    velocity, error = transport.drift(travels)
    assert (abs(velocity - (3, -1)) < 4 * error).all()


def test_a_flat_channel_has_a_free_diffusivity_and_no_net_current():
    simulation = aoup.simulate(aoup.Channel(1, None, None, width=3), duration=40, time_step=0.02)
    stored = pickle.loads(pickle.dumps(simulation))
    assert abs(stored.effective_diffusivity - 2) < 4 * stored.effective_diffusivity_error < 1
    # The mean velocity's error is sqrt(2 D / time), and the current is that times the width.
    assert stored.net_current_error == pytest.approx(3 * np.sqrt(4 / 256 / 40), rel=0.2)
    assert abs(stored.net_current) < 4 * stored.net_current_error
    assert not hasattr(stored, "finite_size_error")


@pytest.mark.slow
def test_a_lattice_agrees_and_its_mirror_image_does_not():
    model = aoup.Obstacles(2, [CHEVRON], cell=(3, 2.5), tolerance=1e-2)
    simulation = aoup.simulate(model, duration=20, time_step=0.002)
    assert simulation.compare().p_value > 1e-3
    assert simulation.compare(replace(model, holes=[-CHEVRON])).p_value < 1e-9
    for name in ("net_current", "effective_diffusivity"):
        excess = np.subtract(getattr(simulation, name), getattr(model, name))
        assert (abs(excess) < 4 * np.array(getattr(simulation, f"{name}_error"))).all()
    assert simulation.net_current[0] < -4 * simulation.net_current_error[0]


@pytest.mark.slow
def test_an_open_bath_agrees_and_states_its_finite_size_error():
    model = aoup.Obstacles(1.5, [CHEVRON + 30], tolerance=1e-2)
    simulation = aoup.simulate(model, duration=150, time_step=0.005)
    assert simulation.compare().p_value > 1e-3
    assert simulation.compare(replace(model, activity=0)).p_value < 1e-6
    assert 1e-4 < abs(simulation.finite_size_error).max() < simulation.density_error.min()
    assert not hasattr(simulation, "net_current")


def test_a_comparison_needs_walkers_that_reached_the_bins():
    """Around a tiny body most walkers never do, and their covariance is then singular."""
    residuals = np.zeros((100, 5))
    residuals[:3] = np.random.default_rng(0).normal(size=(3, 5))
    with pytest.raises(ValueError, match="too few walkers reached the bins"):
        compare_bins(residuals, signal=np.ones(5), allowance=0)
