"""The particles that circle, tumble by an angle or switch: their arguments, units and refusals."""

import math
import pickle

import numpy as np
import pytest

import aoup
from aoup import Particle, Swimmer, Switching

RUNNING = Swimmer(4, 0.5, 2, rotational_diffusivity=0.2, friction=1.7)
RESTING = Swimmer(0, 0.5, 2, rotational_diffusivity=1.5, friction=1.7)
CELL = Switching([RUNNING, RESTING], [[0, 0.7], [2.2, 0]])
CIRCLING = Swimmer(3, 0.4, 2, 0.6, 0.9, friction=2.5, angular_velocity=-1.2)
GAUSSIAN = Particle(1.1, 0.7, 0.4, 2, friction=2.5, angular_velocity=0.8)
REVERSING = Swimmer(6, 0.8, 3, 0.25, 1.7, friction=1.6, tumble_angle=math.pi)


def test_the_persistence_time_counts_the_angle_of_a_tumble():
    assert REVERSING.persistence_time == pytest.approx(1 / (2 * 0.25 + 2 * 1.7))
    assert REVERSING.tumbling == pytest.approx(3.4 / 3.9)
    bare = Swimmer.dimensionless(3, 2, tumbling="1/4", chirality=-0.6, tumble_angle=1.19)
    assert (bare.eps, bare.length, bare.tumbling, bare.chirality) == pytest.approx(
        (3, 1, 0.25, -0.6)
    )


def test_a_switching_swimmer_has_the_diffusivity_of_its_first_harmonic():
    shares = np.array([2.2, 0.7]) / 2.9
    relaxation = np.array([[0.2 + 0.7, -2.2], [-0.7, 1.5 + 2.2]])
    speeds = np.array([4.0, 0.0])
    swimming = speeds @ np.linalg.solve(relaxation, speeds * shares) / 2
    assert CELL.shares == pytest.approx(shares)
    assert CELL.effective_diffusivity == pytest.approx(0.5 + swimming)
    assert CELL.eps**2 == pytest.approx(swimming / 0.5)


@pytest.mark.parametrize("particle", [CELL, CIRCLING, GAUSSIAN, REVERSING], ids=range(4))
def test_a_wall_feels_the_free_diffusivity_in_physical_units(particle):
    wall = pickle.loads(pickle.dumps(aoup.Wall(particle)))
    assert wall.activity == particle
    assert wall.pressure == pytest.approx(particle.friction * particle.effective_diffusivity)
    swimming = particle.effective_diffusivity - particle.diffusivity
    assert wall.edge_current == pytest.approx(-particle.chirality * swimming)


def test_the_current_along_a_wall_is_the_polarization_over_the_friction():
    wall = aoup.Wall(CIRCLING)
    x = np.array([0, 0.3, 1.1])
    across, along = wall.current(x)
    assert not across.any()
    assert along == pytest.approx(wall.polarization(x)[1] / CIRCLING.friction)
    assert wall.mean_propulsion(x)[1] == pytest.approx(wall.polarization(x)[1] / wall.density(x))


def test_a_circling_distribution_is_per_area_of_the_propulsion():
    eta = np.linspace(-6, 6, 61) * GAUSSIAN.propulsion
    wall = aoup.Wall(GAUSSIAN)
    cell = (eta[1] - eta[0]) ** 2
    distribution = wall.distribution(0.4, eta[:, None], eta)
    assert distribution.sum() * cell == pytest.approx(wall.density(0.4))
    assert (distribution * eta).sum() * cell == pytest.approx(wall.polarization(0.4)[1])


@pytest.mark.parametrize("count", [1, 2, 7])
def test_the_populations_are_a_tuple_that_adds_up_to_the_density(count):
    states = [Swimmer(1 + 0.2 * k, 0.5, 3, 0.3 + k) for k in range(count)]
    wall = aoup.Wall(Switching(states, np.ones((count, count))))
    x = np.array([0, 0.5, 2.0])
    populations = wall.populations(x)
    assert isinstance(populations, tuple)
    assert len(populations) == count
    assert sum(populations) == pytest.approx(wall.density(x))
    out = (x, *np.empty((count - 1, 3)))  # The first result overwrites the argument.
    assert np.array_equal(wall.populations(x, out=out), populations)


def test_a_particle_without_the_new_parameters_prints_as_it_did():
    assert repr(Particle(1, 2, 3, 2)).endswith("dim=2, friction=1.0)")
    assert repr(RUNNING).endswith("friction=1.7, physical=True)")
    assert "angular_velocity=-1.2" in repr(CIRCLING)


SHAPE = aoup.Corrugation.cosine(0.2, 3)
MESHED = [
    lambda particle: aoup.Corner(particle),
    lambda particle: aoup.Box(particle, (1, 2)),
    lambda particle: aoup.Wedge(particle, 1.0),
    lambda particle: aoup.CorrugatedWall(particle, SHAPE),
    lambda particle: aoup.Region(particle, aoup.Outline.circle(2)),
]
ANGLED = Swimmer.dimensionless(1, 2, 0.9, tumble_angle=math.pi)


@pytest.mark.parametrize("make", MESHED, ids=range(5))
@pytest.mark.parametrize("particle", [CELL, CIRCLING, GAUSSIAN], ids=range(3))
def test_no_shape_of_the_plane_answers_for_another_particle(make, particle):
    with pytest.raises(ValueError, match="chirality"):
        make(particle)


def test_tumbles_by_an_angle_on_a_mesh_agree_with_a_disk():
    pytest.importorskip("ngsolve")
    circle = aoup.Region(ANGLED, aoup.Outline.circle(2), tolerance=1e-4)
    r = np.array([0, 1.2, 1.9, 2])
    assert circle.density(r, 0) == pytest.approx(aoup.Disk(ANGLED, 2).density(r), abs=1e-4)
    uniform = aoup.Disk(Swimmer.dimensionless(1, 2, 0.9), 2)
    assert circle.density(r, 0) != pytest.approx(uniform.density(r), abs=1e-3)
    with pytest.raises(ValueError, match="no series"):
        aoup.Wedge(ANGLED, 1.0)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Particle(1, 1, 1, 3, angular_velocity=1), "needs dim=2"),
        (lambda: Swimmer.dimensionless(1, 3, chirality=1), "needs dim=2"),
        (lambda: Particle.dimensionless(1, 2, chirality=10.1), "from -10 to 10"),
        (lambda: aoup.Wall(Particle(1, 2, 1, 2, angular_velocity=-6)), "from -10 to 10"),
        (lambda: aoup.Ramp(Particle.dimensionless(1, 2, 1), 2), "not covered"),
        (lambda: aoup.Sphere(CIRCLING, 2), "not covered"),
        (lambda: aoup.Disk(Particle.dimensionless(5.1, 2, 1), 2), "from 0 to 5"),
        (lambda: Swimmer(1, 1, 2, 1, 1, tumble_angle=68), "in radians"),
        (lambda: Swimmer(1, 1, 2, 0, 1, tumble_angle=math.pi), "rotational_diffusivity"),
        (lambda: Swimmer.dimensionless(1, 2, tumble_angle=1), "needs tumbles"),
        (lambda: aoup.Wall(REVERSING, order=2), "no series"),
        (lambda: aoup.Wall(CELL, order=2), "no series"),
        (lambda: aoup.Wall(1).populations(0), "field of Wall"),
        (lambda: Switching([RUNNING, RESTING], [[0, 1], [0, 0]]), "cannot be reached"),
        (lambda: Switching([RUNNING, RESTING], [[0, 1], [-1, 0]]), "negative"),
        (lambda: Switching([RUNNING, RESTING], [[0, 1], [math.nan, 0]]), "finite"),
        (lambda: Switching([RUNNING, RESTING], [[0, 1]]), "2 rows of 2"),
        (lambda: Switching([RUNNING, Swimmer(1, 0.6, 2, 1)], CELL.rates), "their diffusivity"),
        (lambda: Switching([RUNNING, Swimmer(1, 0.5, 2, 1)], CELL.rates), "their friction"),
        (lambda: Switching([CIRCLING], [[0]]), "chirality is not covered"),
        (lambda: Switching([RUNNING] * 17, np.ones((17, 17))), "1 to 16"),
        (lambda: Switching([], []), "1 to 16"),
    ],
)
def test_bad_input_is_named(make, cause):
    with pytest.raises(ValueError, match=cause):
        make()


@pytest.mark.parametrize(
    ("states", "rates"), [(RUNNING, [[0]]), ([GAUSSIAN], [[0]]), ([RUNNING], 0), ([RUNNING], [0])]
)
def test_states_and_rates_of_the_wrong_kind(states, rates):
    with pytest.raises(TypeError, match="must be a"):
        Switching(states, rates)
