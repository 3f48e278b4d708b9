"""The two-state propulsion goes through the same engine as the Gaussian one."""

import dataclasses
import math
import pickle

import numpy as np
import pytest

import aoup
from aoup.catalogue import find
from aoup.codegen.check.series import check_exact
from aoup.physics.geometries import GEOMETRIES, INSIDE, REFLECTING, Geometry
from aoup.physics.propulsion import TWO_STATE


def tumbling(name, monkeypatch):
    geometry = dataclasses.replace(GEOMETRIES[name], name="tumbling", propulsion=TWO_STATE)
    monkeypatch.setitem(GEOMETRIES, geometry.name, geometry)
    return geometry


def test_at_one_wall_it_has_one_exponential(monkeypatch):
    geometry = tumbling("wall", monkeypatch)
    eps = 1.7
    x = np.array([0, 0.3, 2])
    expected = 1 + eps**2 * np.exp(-math.sqrt(2 + 2 * eps**2) * x)
    assert find("tumbling").build(eps).density(x) == pytest.approx(expected, abs=1e-11)
    assert check_exact(geometry, 8).radius is None


def test_at_a_ramp_it_has_the_pressure_of_every_particle(monkeypatch):
    tumbling("ramp", monkeypatch)
    assert find("tumbling").build(0.7, force=3).pressure == pytest.approx(1.49, abs=1e-11)


def test_its_order_means_what_it_does_elsewhere():
    cut = aoup.RunAndTumble.dimensionless(0.3, 1.5, order=4)
    exact = aoup.RunAndTumble.dimensionless(0.3, 1.5, order=None)
    error = abs(cut.density(1.5) - exact.density(1.5))
    assert 1e-6 < error <= cut.error_estimate < 0.3**6
    assert exact.error_estimate < 1e-14


@pytest.mark.slow
def test_its_particles_agree_with_it_and_not_with_the_gaussian_ones():
    slit = aoup.RunAndTumble(2.1, 0.7, 0.4, 1.5, friction=2.5)
    run = aoup.simulate(slit, duration=150)
    assert run.compare().p_value > 1e-3
    assert run.compare(aoup.TwoWalls(slit.activity, 1.5)).p_value < 1e-9


def test_the_released_flag_still_selects_it():
    old = Geometry("mine", "mine", 1, INSIDE, REFLECTING, ("half_width",), two_state=True)
    assert old.propulsion == dataclasses.replace(old, name="yours").propulsion == TWO_STATE
    assert pickle.loads(pickle.dumps(old)) == old
    assert (old.two_state, GEOMETRIES["wall"].two_state) == (True, False)
