"""A pair of particles. `aoup verify pair` has the identities of its second virial coefficient."""

import math
import pickle

import numpy as np
import pytest

import aoup
from aoup import Pair, Potential


@pytest.mark.parametrize(("dim", "obstacle"), [(2, aoup.Disk), (3, aoup.Sphere)])
def test_the_separation_is_one_particle_with_twice_the_diffusivity(dim, obstacle):
    particle = aoup.Particle(1.5, 0.7, 0.9, dim, friction=2.2)
    separation = aoup.Particle(1.5 * math.sqrt(2), 0.7, 1.8, dim, friction=1.1)
    potential = Potential.harmonic(3, 0.8)
    pair = pickle.loads(pickle.dumps(Pair(particle, 1.3, dim, potential)))
    outside = obstacle(separation, 1.3, "outside", potential=potential)
    r = np.array([1.3, 1.7, 4.0])
    assert pair.density(r) == pytest.approx(outside.density(r), rel=1e-9)
    assert pair.polarization(r) == pytest.approx(outside.polarization(r), rel=1e-9)
    assert np.isnan(pair.density(1.2))


def test_two_particles_that_circle_have_a_separation_that_circles():
    particle = aoup.Particle(1.5, 0.7, 0.9, 2, friction=2.2, angular_velocity=-1.1)
    separation = aoup.Particle(1.5 * math.sqrt(2), 0.7, 1.8, 2, friction=1.1, angular_velocity=-1.1)
    pair = Pair(particle, 1.3, 2)
    outside = aoup.Disk(separation, 1.3, "outside")
    assert pair.current(1.7) == pytest.approx(outside.current(1.7), rel=1e-9)
    assert pair.current(1.7)[1] > 0


def test_a_simulated_separation_circles_as_its_particles_do():
    pair = Pair(aoup.Particle.dimensionless(1, 2, chirality=-0.7), 1.3, 2)
    run = aoup.simulate(pair, walkers=16, duration=20)
    assert run.particle.chirality == pytest.approx(-0.7)


def test_a_bare_eps_is_in_the_units_of_one_particle():
    particle = aoup.Particle(1.5, 0.7, 0.9, 2, friction=2.2)
    physical = Pair(particle, 1.3, 2)
    length = particle.length
    bare = Pair(particle.eps, 1.3 / length, 2)
    assert physical.second_virial == pytest.approx(bare.second_virial * length**2)
    in_sigma = bare.mean_propulsion(1.6 / length)
    assert physical.mean_propulsion(1.6) == pytest.approx(in_sigma * particle.propulsion)


@pytest.mark.parametrize("dim", [2, 3])
def test_centres_that_can_meet_have_boltzmanns_weight_without_activity(dim):
    potential = Potential.harmonic(0.8, 1.5)
    r = np.array([0, 1e-9, 0.4, 2.0])
    assert Pair(0, 0, dim, potential).density(r) == pytest.approx(np.exp(-potential(r)), abs=1e-7)


def test_the_virial_coefficient_of_an_order_is_a_taylor_polynomial():
    def error(eps, order):
        return Pair(eps, 1.2, 2, order=order).second_virial - Pair(eps, 1.2, 2).second_virial

    assert error(0.1, 2) / error(0.05, 2) == pytest.approx(16, rel=0.02)
    assert error(0.1, 3) == error(0.1, 2)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((aoup.Swimmer.dimensionless(1, 2), 1, 2), "Ornstein-Uhlenbeck"),
        ((aoup.Swimmer.dimensionless(1, 2, chirality=1), 1, 2), "Ornstein-Uhlenbeck"),
        ((aoup.Particle.dimensionless(1, 2), 1, 3), "dim >= 3"),
        ((1, 0, 2), "never meet"),
        ((aoup.Particle.dimensionless(1, 2, 1), 0, 2, Potential.wca(1, 1)), "need a hard core"),
        ((1, -1, 2), "diameter must be"),
        ((1, 1, 1), "dim must be"),
        ((11, 1, 2), "from 0 to 10"),
    ],
)
def test_bad_input_is_named(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        Pair(*arguments)
