"""The keyword `gravity`: its units, its scalars and its refusals."""

import math
import pickle

import numpy as np
import pytest

import aoup

PARTICLE = aoup.Particle(1.5, 0.7, 0.4, 3, friction=2.2)


@pytest.mark.parametrize("order", [None, 4])
def test_above_a_floor_the_density_is_a_probability_per_length(order):
    slow = aoup.Particle(0.5, 0.7, 0.4, 3, friction=2.2)
    floor = pickle.loads(pickle.dumps(aoup.Wall(slow, order, gravity=1.3)))
    x = np.r_[0, np.geomspace(1e-5, 60, 6000)]
    assert np.trapezoid(floor.density(x), x) == pytest.approx(1, abs=1e-5)
    assert floor.pressure == pytest.approx(1.3)
    assert floor.density(0) * slow.thermal_energy == pytest.approx(1.3)
    assert floor.mean_propulsion(0.2) == pytest.approx(floor.polarization(0.2) / floor.density(0.2))


@pytest.mark.parametrize("potential", [None, aoup.Potential.harmonic(0.6, 0.5)])
@pytest.mark.parametrize("gravity", [0.9, -2.5])
def test_the_pressures_of_a_slit_differ_by_the_weight(gravity, potential):
    slit = aoup.TwoWalls(PARTICLE, 1.7, gravity=gravity, potential=potential)
    lower, upper = slit.pressures
    assert lower - upper == pytest.approx(2 * 1.7 * gravity)
    upside_down = aoup.TwoWalls(PARTICLE, 1.7, gravity=-gravity, potential=potential)
    x = np.array([-1.7, -0.3, 1.7])
    assert slit.density(x) == pytest.approx(upside_down.density(-x))
    assert np.isnan(slit.density([-1.7001, 1.7001])).all()


def test_passive_particles_have_the_barometric_profile():
    x = np.array([0, 0.7, 9.0])
    assert aoup.Wall(0, gravity=1.8).density(x) == pytest.approx(1.8 * np.exp(-1.8 * x))
    assert aoup.Wall(0, gravity=1.8).density(math.inf) == 0


def test_a_weight_of_zero_is_none():
    assert aoup.Wall(2, gravity=0).excess == aoup.Wall(2).excess
    slit = aoup.TwoWalls(2, 1.5, gravity=0)
    assert slit.pressures == (slit.pressure, slit.pressure)
    assert aoup.TwoWalls(2, 1.5, gravity=1e-14).pressures == pytest.approx(slit.pressures)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: aoup.Wall(1, gravity=-0.5), "lifts the particles off"),
        (lambda: aoup.Wall(1, gravity=math.nan), "finite"),
        (lambda: aoup.Wall(1, gravity=1).excess, "no bulk"),
        (lambda: aoup.TwoWalls(1, 2, gravity=1).pressure, "lower_pressure"),
        (lambda: aoup.TwoWalls(1, 2, gravity=-1e7), "gravity must be from"),
    ],
)
def test_bad_input_is_named(ask, cause):
    with pytest.raises(ValueError, match=cause):
        ask()
