"""The crowd of interacting particles, by which `aoup verify` checks the second virial."""

import numpy as np
import pytest

import aoup
from aoup.kernels.langevin import Crowd
from aoup.verify import crowd

AREA = crowd.PARTICLE.length**2


def test_an_ideal_gas_has_no_second_virial():
    nothing = aoup.Potential.harmonic(0, crowd.POTENTIAL.cutoff)
    stage = crowd.Stage(density=0.04, step=0.08, blocks=8)
    virial = crowd.measure_stage(stage, nothing, np.random.default_rng(0)).virial
    assert abs(virial.value) < 5 * virial.error < 0.03 * AREA


@pytest.mark.slow
def test_passive_particles_have_boltzmanns_second_virial():
    """Their pressure is n + B n^2, with B half the integral of 1 - exp(-energy)."""
    r = np.linspace(0, 1.5, 4097)
    energy = (1.5 - r) ** 2
    expected = np.pi * np.trapezoid(r * -np.expm1(-energy), r)
    generator = np.random.default_rng(0)
    count, half_width, height = 64, 12, 40
    start = generator.uniform((-half_width, 0), (half_width, height), (count, 2))
    drifts = -np.diff(energy) / np.diff(r)
    gas = Crowd(start, half_width, height, 8, drifts, 1.5, 0.5, 0, 1, generator)
    gas.run(2000, 0.02)
    push, control, density = gas.run(100_000, 0.02)
    virial = (push + control - density) / density**2 * count / (count - 1)
    assert virial == pytest.approx(expected, rel=0.08)  # The third virial adds about 3%.
    assert abs(control) < 0.1 * push


def test_a_strip_too_short_for_its_cutoff_is_refused():
    with pytest.raises(ValueError, match="malformed crowd"):
        Crowd(np.zeros((2, 2)), 5, 4, 3, np.ones(4), 1, 1, 1, 1, np.random.default_rng(0))
