"""The chiral particle's ladder of modes, and the engine's matrices, describe the same equation."""

from fractions import Fraction

import numpy as np
import pytest

from aoup.physics.propulsion import GAUSSIAN, TWO_STATE, Chiral, ConstantSpeed

MIXED = ConstantSpeed(2, Fraction(1, 3))


@pytest.mark.parametrize("straight", [GAUSSIAN, MIXED])
def test_the_real_ladder_and_the_circular_matrices_have_one_spectrum(straight):
    particle = Chiral(straight, Fraction(-7, 10))
    modes = [mode for level in range(6) for mode in particle.modes(level, 1)]
    ladder = np.zeros((len(modes), len(modes)))
    for row, mode in enumerate(modes):
        ladder[row, row] = float(particle.rate(mode.level))
        ladder[row, modes.index(mode.partner)] += float(particle.precession(mode))
        for source, weight in particle.couplings(mode, 1):
            if source in modes:
                ladder[row, modes.index(source)] += 0.8 * float(weight)
    matrices = particle.matrices(5, 1)
    circular = matrices.relaxation.dense() + 0.8 * matrices.along.dense()
    distances = np.abs(np.subtract.outer(np.linalg.eigvals(ladder), np.linalg.eigvals(circular)))
    assert max(distances.min(axis=0).max(), distances.min(axis=1).max()) < 1e-10


@pytest.mark.parametrize("straight", [ConstantSpeed(3, Fraction(0)), TWO_STATE])
def test_only_a_particle_in_the_plane_circles(straight):
    with pytest.raises(ValueError, match="chirality needs a particle in 2-D"):
        Chiral(straight, Fraction(1))
