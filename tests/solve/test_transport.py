"""The drift and the diffusivity of lattices and channels. `aoup verify` has the exact checks."""

import numpy as np
import pytest

from aoup import AccuracyWarning, Channel, Corrugation, Obstacles, Outline, Swimmer
from aoup.solve.shapes import transport
from aoup.solve.shapes.state import solve_on_mesh
from aoup.verify.channel_waves import drift_and_diffusivity
from aoup.verify.periodic_shapes import perrins

pytest.importorskip("ngsolve")
pytest.importorskip("shapely")

RATCHET = Corrugation(4, [0.3], [0, 0.15])
FLAT = Corrugation(4)
TRIANGLE = [(-0.6, -0.7), (0.8, -0.1), (-0.4, 0.6)]


def test_passive_disks_obey_perrins_formula():
    lattice = Obstacles(0, [Outline.circle(1, (1.5, 1.5))], (3, 3), tolerance=1e-4)
    expected = perrins(np.pi / 9) * np.eye(2)
    assert lattice.effective_diffusivity == pytest.approx(expected, abs=1e-4)


def test_an_order_is_a_taylor_polynomial():
    lattice = Obstacles(0.5, [TRIANGLE], (2.2, 1.9), order=3, tolerance=1e-2)
    plan = lattice._solution.plan(0)

    def drift_and_spread(eps, order):
        state = solve_on_mesh(plan.cells, plan.grading, lattice.propulsion, eps, order)
        diffusivity = transport.diffusivity(state, plan.grading)
        return np.append(transport.net_current(state).value, diffusivity.value)

    passive = drift_and_spread(0.5, 0)
    second_order = drift_and_spread(0.5, 2) - passive
    assert np.abs(second_order).min() > 1e-4
    assert drift_and_spread(0.25, 3) - passive == pytest.approx(second_order / 4, abs=1e-10)


@pytest.mark.slow
@pytest.mark.parametrize("order", [None, 14])
def test_a_channel_spreads_particles_as_a_long_wave_decays(order):
    channel = Channel(Swimmer.dimensionless(0.6, 2), RATCHET, None, 2, order, tolerance=1e-6)
    velocity, diffusivity = drift_and_diffusivity(0.6, RATCHET, FLAT, 2)
    assert channel.net_current == pytest.approx(2 * velocity, abs=1e-6)
    assert channel.effective_diffusivity == pytest.approx(diffusivity, abs=2e-6)


@pytest.mark.thorough
def test_a_flat_channel_does_not_hinder_strong_swimmers():
    channel = Channel(Swimmer.dimensionless(40, 2), None, None, 20)
    assert channel.effective_diffusivity == pytest.approx(1 + 40**2, rel=1e-2)


def test_only_the_diffusivity_needs_further_solves(monkeypatch):
    monkeypatch.delattr(transport, "diffusivity")
    channel = Channel(0.5, RATCHET, None, 2, order=2, tolerance=1e-2)
    assert channel.density(0, 1) > 0
    assert channel.net_current > 0


def test_a_diffusivity_that_does_not_settle_warns(monkeypatch):
    exact = transport.diffusivity

    def unsettled(state, grading):
        result = exact(state, grading)
        return result._replace(value=result.value + 0.1 * grading.degree)

    monkeypatch.setattr(transport, "diffusivity", unsettled)
    channel = Channel(0.5, None, None, 2, order=2, tolerance=1e-2)
    with pytest.warns(AccuracyWarning, match="effective_diffusivity .* accurate only to about"):
        _ = channel.effective_diffusivity
