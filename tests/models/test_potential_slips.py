"""Energies in the wrong unit, and functions that change."""

import pickle

import numpy as np
import pytest

import aoup
from aoup import Potential

COLI = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=3, tumble_rate=1.0)
COLI_IN_WATER = aoup.Swimmer(20e-6, 2e-13, dim=3, tumble_rate=1.0, friction=2e-8)
COLLOID = aoup.Particle(speed=2e-6, persistence_time=0.1, diffusivity=2e-13, dim=3)
IN_MICRONS = aoup.Particle(speed=2, persistence_time=0.1, diffusivity=0.2, dim=3)
KT = 4.1e-21


def shaped(energy, length):
    """One potential of each kind, with that energy and that length."""
    return [
        Potential.wca(energy, length),
        Potential.lj126(energy, length, 2.5 * length),
        Potential.lj93(energy, length, 2.5 * length),
        Potential.harmonic(energy / length**2, length),
        Potential(lambda d: energy * np.exp(-d / length), 3 * length),
        Potential(lambda d: energy * np.exp(-((5 * d / length - 3) ** 2)), length),
        Potential(lambda d: energy * ((length / d) ** 12 - (length / d) ** 6), 3 * length),
        Potential(lambda d: energy * (length / d) ** 12, 2 * length),
    ]


@pytest.mark.parametrize("potential", shaped(KT, 1e-6), ids=repr)
@pytest.mark.parametrize("particle", [COLI, COLLOID], ids=["swimmer", "particle"])
def test_joules_with_the_default_friction_are_warned_of(particle, potential):
    with pytest.warns(aoup.AccuracyWarning, match="k_B T = 2e-13: give the particle its friction"):
        aoup.Wall(particle, potential=potential)


@pytest.mark.parametrize("kind", [aoup.TwoWalls, aoup.Disk, aoup.Sphere])
def test_in_every_geometry_and_unit_of_length(kind):
    with pytest.warns(aoup.AccuracyWarning, match=r"2\.05e-08 k_B T.*friction") as caught:
        model = kind(COLLOID, 1e-5, potential=Potential.wca(KT, 1e-6))
    assert caught[0].filename == __file__
    assert pickle.loads(pickle.dumps(model)) == model  # with no second warning
    with pytest.warns(aoup.AccuracyWarning, match="friction"):
        kind(IN_MICRONS, 10, potential=Potential.wca(KT, 1))


@pytest.mark.parametrize(
    ("particle", "energy", "length"),
    [
        (COLI_IN_WATER, KT, 1e-6),
        (COLI, 2 * COLI.thermal_energy, 1e-6),
        (IN_MICRONS, 0.5, 1),
        (IN_MICRONS, 1e-6, 1),
        (aoup.Swimmer.dimensionless(0.5, 2), 1e-15, 1),
    ],
)
def test_sensible_units_are_not_warned_of(particle, energy, length, recwarn):
    for potential in shaped(energy, length):
        aoup.Wall(particle, potential=potential)
    assert not recwarn


def test_si_units_give_the_dimensionless_result():
    colloid = aoup.Particle(2e-6, 0.1, 2e-13, dim=3, friction=2e-8)
    wall = aoup.Wall(colloid, potential=Potential.wca(KT, 1e-6))
    bare = aoup.Wall(colloid.eps, potential=Potential.wca(KT / 4e-21, 5))
    assert wall.density([0.95e-6, 1.2e-6]) == pytest.approx(bare.density([4.75, 6]), abs=1e-7)


@pytest.mark.parametrize("potential", shaped(1, 1e-6), ids=repr)
@pytest.mark.parametrize("particle", [COLI, COLI_IN_WATER], ids=["default friction", "in water"])
def test_an_energy_of_a_joule_is_refused_at_once(particle, potential):
    with pytest.raises(ValueError, match=r"e\+\d\d k_B T.* k_B T = friction \* diffusivity"):
        aoup.Wall(particle, potential=potential)


def test_the_refusal_gives_the_energy():
    with pytest.raises(ValueError, match=r"energy is 5e\+12 k_B T"):
        aoup.Wall(COLI, potential=Potential.wca(1, 1e-6))
    with pytest.raises(ValueError, match=r"energy is 3e\+14 k_B T"):
        aoup.Disk(1, 4, potential=Potential.wca(3e14, 1))


@pytest.mark.parametrize(
    "use",
    [
        lambda slit: slit.density(0),
        lambda slit: slit.distribution(0, 0),
        lambda slit: slit.pressure,
        lambda slit: slit.error_estimate,
        aoup.simulate,
    ],
)
@pytest.mark.parametrize("later", [4, 2 + 1e-6])
def test_a_function_that_changed_after_its_model_was_made_is_refused(use, later):
    energy = 2
    slit = aoup.TwoWalls(1, 3, potential=Potential(lambda d: energy * np.exp(-2 * d), 2))
    energy = later
    with pytest.raises(ValueError, match="function has changed"):
        use(slit)


def test_a_solved_model_keeps_its_own_function():
    energy = 2
    wall = aoup.Wall(1, potential=Potential(lambda d: energy * np.exp(-2 * d), 2))
    wall.density(0)
    energy = 4
    assert wall.pressure == pytest.approx(2, rel=1e-7)


def test_a_function_that_changed_before_its_model_was_made_is_warned_of():
    energy = 2
    potential = Potential(lambda d: energy * (2 - d), 2)
    energy = 3
    with pytest.warns(aoup.AccuracyWarning, match="has changed since the potential was made"):
        wall = aoup.Wall(0, potential=potential)
    assert wall.density(1) == pytest.approx(np.exp(-3), abs=1e-7)


def test_bound_variables_give_each_model_its_own_result():
    walls = [aoup.Wall(0, potential=Potential(lambda d, k=k: k * (2 - d), 2)) for k in (2, 3, 4)]
    assert [wall.density(1) for wall in walls] == pytest.approx(np.exp([-2, -3, -4]), abs=1e-7)


def test_a_function_need_not_be_ready_when_its_potential_is_made():
    settings = {}
    potential = Potential(lambda d: settings["energy"] * (2 - d), 2)
    settings["energy"] = 3
    assert aoup.Wall(0, potential=potential).density(1) == pytest.approx(np.exp(-3), abs=1e-7)
