"""Positions that repeat are taken as rounded only if they lie on even steps."""

import numpy as np

from aoup.fitting.binning.rounding import Levels


def levels_of(positions):
    levels = Levels()
    for _ in range(5):
        levels.add(positions)
    return levels.if_rounded()


def test_particles_that_stand_still_are_not_rounded():
    positions = np.random.default_rng(0).exponential(40, 5000)
    assert levels_of(positions) is None
    pixels = np.round(np.round(positions / 0.1623) * 0.1623, 2)
    assert np.array_equal(levels_of(pixels), np.unique(pixels))
