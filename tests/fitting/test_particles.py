"""Fits of particles that circle, or tumble by a set angle."""

import json
import pickle

import numpy as np
import pytest

import aoup

HEIGHTS = np.linspace(0, 4, 25)
CIRCLING = aoup.Swimmer(2, 0.5, 2, rotational_diffusivity=0.8, angular_velocity=-1.2)
REVERSING = aoup.Swimmer(2, 0.5, 3, rotational_diffusivity=0.1, tumble_rate=0.4, tumble_angle=2.5)


def at_a_wall(particle, potential=None):
    return aoup.Profile(HEIGHTS, aoup.Wall(particle, potential=potential).density(HEIGHTS), 0.01, 0)


def assert_gives_back(result, particle, names):
    assert set(result.physical) == {"speed", "diffusivity", "persistence_time", *names}
    for name, (value, error) in result.physical.items():
        assert value == pytest.approx(getattr(particle, name), rel=1e-4), name
        assert error > 0 or name == "diffusivity"


def test_a_known_chirality():
    known = {"particle": "abp", "dim": 2, "chirality": "-3/2", "diffusivity": 0.5}
    result = aoup.fit("wall", at_a_wall(CIRCLING), walls=0, **known)
    assert_gives_back(result, CIRCLING, ["rotational_diffusivity", "angular_velocity"])
    assert "chirality = -1.5 (held)" in str(result)
    stored = pickle.loads(pickle.dumps(result))
    assert stored.scale * stored.bins.average(stored.eps, stored.length) == pytest.approx(
        result.expected, rel=1e-4
    )


def test_a_known_tumble_angle_from_the_command_line(cli, tmp_path):
    path = tmp_path / "wall.csv"
    table = np.c_[HEIGHTS, at_a_wall(REVERSING).density]
    np.savetxt(path, table, delimiter=",", header="x,density", comments="")
    tumbling = 1 - 2 * 0.1 * REVERSING.persistence_time
    options = f"--walls 0 --positions points --dim 3 --tumbling {tumbling} --tumble-angle 2.5"
    _, printed, _ = cli("fit", "wall", path, *options.split(), "--speed", 2, "--json")
    result = json.loads(printed)
    assert (result["tumble_angle"], result["chirality"]) == (2.5, None)
    assert result["physical"]["tumble_rate"][0] == pytest.approx(0.4, rel=1e-5)
    assert result["physical"]["rotational_diffusivity"][0] == pytest.approx(0.1, rel=1e-5)


@pytest.mark.slow
def test_both_at_a_soft_wall():
    spring = aoup.Potential.harmonic(3, 1)
    swimmer = aoup.Swimmer(2, 1, 2, 0.3, tumble_rate=0.5, tumble_angle=1.2, angular_velocity=0.7)
    known = {"tumbling": 1 - 0.3 * swimmer.persistence_time, "dim": 2, "diffusivity": 1}
    known |= {"chirality": swimmer.chirality, "tumble_angle": 1.2, "potential": spring}
    result = aoup.fit("wall", at_a_wall(swimmer, spring), walls=0, **known)
    rates = ["rotational_diffusivity", "tumble_rate", "angular_velocity"]
    assert_gives_back(result, swimmer, rates)


@pytest.mark.parametrize(
    ("geometry", "particle", "cause"),
    [
        ("sphere", {"chirality": 1}, "chirality"),
        ("wall", {"particle": "abp", "dim": 3, "chirality": 1}, "chirality"),
        ("wall", {"tumble_angle": 1}, "tumble_angle"),
    ],
)
def test_a_particle_that_is_not_covered_is_refused_before_reading(geometry, particle, cause):
    with pytest.raises(ValueError, match=cause):
        aoup.fit(geometry, "missing.csv", **particle)
