"""Fits of particles that sink."""

import json
import math
import pickle
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize, special

import aoup
from aoup.fitting.moments import decay_length
from aoup.models.named_particles import named_propulsion
from aoup.verify.exact_walks import Recording, Tumbler, above_a_floor

SEDIMENT = Path(__file__).parent / "samples/sediment.dump.gz"  # from sediment.lammps, beside it
SWIMMER = aoup.Swimmer(3, 0.5, 2, rotational_diffusivity=0.4)
BROWNIAN = {"particle": "abp", "dim": 2}
TUMBLER = Tumbler(speed=3, diffusivity=0.5, tumble_rate=0.8, dim=2)
TUMBLING = {"particle": "rtp", "dim": 2}


def weight_of(gravity):
    """In the swimmer's own units, in which k_B T is 0.5."""
    return gravity * 0.5


def exponential(start, decay=7.0):
    edges = start + np.linspace(0, 5 * decay, 21)
    counts = 1e5 * -np.diff(np.exp((start - edges) / decay))
    counts = np.random.default_rng(0).poisson(counts)
    return aoup.Profile((edges[1:] + edges[:-1]) / 2, counts, np.sqrt(counts), np.diff(edges))


@pytest.mark.slow
def test_the_sample_from_lammps(cli, tmp_path):
    options = "--walls 0 --axis x --particle abp --dim 2 --potential harmonic 40 1 --gravity fit"
    plot = tmp_path / "fit.png"
    status, printed, _ = cli("fit", "wall", SEDIMENT, *options.split(), "--json", "--plot", plot)
    result = json.loads(printed)
    assert (status, result["warnings"]) == (0, [])
    # The truth, and the error of an independent fit.
    for name, value, error in (("eps", 2.2, 0.04), ("length", 2, 0.08), ("gravity", 0.6, 0.015)):
        assert abs(result[name] - value) < 2.5 * result[f"{name}_error"]
        assert result[f"{name}_error"] == pytest.approx(error, rel=0.4)
    assert plot.read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("side", [pytest.param(1, marks=pytest.mark.thorough), -1])
def test_a_floor_on_either_side_gives_the_parameters_back(side, figures):
    heights = np.geomspace(0.01, 30, 20)
    density = 40 * aoup.Wall(SWIMMER, gravity=weight_of(1.4)).density(heights)
    profile = aoup.Profile(2 + side * heights, density, 0.01 * density, width=0)
    result = aoup.fit("wall", profile, walls=2, gravity="fit", diffusivity=0.5, **BROWNIAN)
    expected = (SWIMMER.eps, SWIMMER.length, 40, 1.4)
    assert (result.eps, result.length, result.scale, result.gravity) == pytest.approx(
        expected, 1e-5
    )
    assert result.physical["sinking_speed"][0] == pytest.approx(0.7, rel=1e-5)
    stored = pickle.loads(pickle.dumps(result))
    assert stored.density(profile.position) == pytest.approx(profile.density, rel=1e-4)
    assert np.isnan(stored.density(2 - side))
    assert "gravity = 1.4" in stored.plot()[0].get_legend().get_texts()[0].get_text()


@pytest.mark.parametrize(("weight", "given"), [(-0.9, "fit"), (0.9, "9/10")])
def test_a_slit_either_way_up(weight, given):
    x = np.linspace(-4, 4, 21)
    density = aoup.TwoWalls(SWIMMER, 4, gravity=weight_of(weight)).density(x)
    profile = aoup.Profile(x + 5, density, 1e-3, width=0)
    result = aoup.fit("two-walls", profile, walls=(1, 9), gravity=given, **BROWNIAN)
    expected = (SWIMMER.eps, SWIMMER.length, 1, weight)
    assert (result.eps, result.length, result.scale, result.gravity) == pytest.approx(
        expected, 1e-5
    )
    assert (result.warnings, result.gravity_error > 0) == ((), given == "fit")


@pytest.mark.thorough
def test_a_soft_slit_with_a_circling_swimmer():
    swimmer = aoup.Swimmer(2, 1, 2, rotational_diffusivity=0.6, angular_velocity=0.6)
    spring = aoup.Potential.harmonic(6, 1)
    x = np.linspace(-3.8, 3.8, 30)
    density = aoup.TwoWalls(swimmer, 4, potential=spring, gravity=0.5).density(x)
    known = {"walls": (-4, 4), "potential": spring, "chirality": 1, **BROWNIAN}
    result = aoup.fit("two-walls", aoup.Profile(x, density, 1e-3, 0), gravity="fit", **known)
    expected = (swimmer.eps, swimmer.length, 0.5)
    assert (result.eps, result.length, result.gravity) == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize("start", [20, 700])
def test_heights_far_above_the_floor_give_only_a_decay_length(start, figures):
    with pytest.warns(aoup.ProfileWarning, match="only a decay length"):
        result = aoup.fit("wall", exponential(start), walls=0, gravity="fit")
    assert result.eps_error == result.length_error == result.gravity_error == math.inf
    assert abs(result.decay_length - 7) < 3 * result.decay_length_error < 0.1
    assert "eps    is not determined" in str(result)
    assert json.loads(json.dumps(result.as_json(), allow_nan=False))["gravity_error"] is None
    assert result.plot()[0].get_legend().get_texts()[0].get_text().startswith("decay length = ")


def test_with_the_weight_held_a_gaussian_particles_tail_gives_eps():
    with pytest.warns(aoup.ProfileWarning, match="do not determine length"):
        result = aoup.fit("wall", exponential(60), walls=0, gravity=0.6)
    assert abs(result.eps - math.sqrt(0.6 * 7 - 1)) < 3 * result.eps_error < 0.05
    assert (result.gravity, result.gravity_error) == (0.6, 0)


def test_a_weight_of_zero_is_none():
    x = np.linspace(0, 4, 9)
    profile = aoup.Profile(x, aoup.Wall(0.7).density(x), 1e-3, width=0)
    result = aoup.fit("wall", profile, walls=0, length=1, gravity=0)
    assert (result.eps, result.gravity, result.decay_length) == (pytest.approx(0.7), 0, None)


@pytest.mark.parametrize("soft", [None, aoup.Potential.harmonic(3, 1.5)])
def test_passive_particles_have_the_density_of_the_class(soft):
    x = np.linspace(0, 6, 13)
    density = aoup.Wall(0, potential=soft, gravity=0.8).density(x)
    held = {"eps": 0, "length": 1, "walls": 0, "potential": soft}
    result = aoup.fit("wall", aoup.Profile(x, density, 1e-3, 0), gravity="fit", **held)
    assert (result.gravity, result.scale, result.decay_length) == pytest.approx((0.8, 1, 1.25))


@pytest.mark.parametrize(("eps", "weight"), [(0.3, 0.01), (2, 1.2), (12, 9)])
def test_the_decay_length_obeys_each_swimmers_own_equation(eps, weight):
    speed = {dim: eps * math.sqrt(2 * dim) for dim in (2, 3)}
    equations = {
        ("abp", 2): lambda k, g: 2 * k * (g - k) + special.mathieu_a(0, speed[2] * k),
        ("rtp", 2): lambda k, g: (g - k) * (4 + k * (g - k)) - speed[2] ** 2 * k,
        ("rtp", 3): lambda k, g: speed[3] / math.tanh(speed[3] * k / 2) - 2 / k - (g - k),
    }
    for (particle, dim), equation in equations.items():
        rate = optimize.brentq(equation, weight / 1000, weight, args=(weight,))
        length = decay_length(named_propulsion(particle, dim), eps, 3, weight / 3)
        assert length == pytest.approx(3 / rate, rel=1e-7)


@pytest.mark.slow
@pytest.mark.parametrize("has_errors", [True, pytest.param(False, marks=pytest.mark.thorough)])
def test_a_sparse_histogram_is_weighted_by_the_model(has_errors):
    """Errors from each bin's own count would make the decay length several errors too short."""
    heights = above_a_floor(TUMBLER, 1.6, Recording(1, 4000, interval=80), seed=0)
    counts, edges = np.histogram(heights, 600, (0, 150))
    error = np.sqrt(counts) if has_errors else None
    profile = aoup.Profile(edges[1:] - 0.125, counts, error, width=0.25, counts=True)
    result = aoup.fit("wall", profile, walls=0, gravity="fit", **TUMBLING)
    assert "weighted as counts" in " ".join(result.notes)
    assert abs(result.gravity - 1.6) < 3 * result.gravity_error < 0.5
    assert result.scale == pytest.approx(4000, rel=0.005)


def test_bins_of_equal_counts_end_where_the_positions_do():
    heights = 30 + np.random.default_rng(0).exponential(2, (50, 120))
    profile = aoup.bin_trajectory(heights, bounds=(0, 500), equal_counts=True)
    assert profile.density == pytest.approx(1 / 24, rel=0.01)
    assert profile.position[0] - profile.width[0] / 2 == pytest.approx(heights.min())


@pytest.mark.parametrize(
    ("geometry", "options", "cause"),
    [
        ("wall", {"gravity": -1}, "lifts the particles"),
        ("wall", {"gravity": "heavy"}, "a finite number or 'fit'"),
        ("wall", {"gravity": math.nan}, "a finite number or 'fit'"),
        ("disk", {"gravity": "fit"}, "for a wall or two walls"),
        ("wall", {"stiffness": 1}, "is for a trap"),
    ],
)
def test_bad_input_is_named_before_the_file_is_read(geometry, options, cause):
    with pytest.raises(ValueError, match=cause):
        aoup.fit(geometry, "missing.csv", **options)
