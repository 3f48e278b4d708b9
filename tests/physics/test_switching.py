"""The descriptions of tumbles by an angle, and of switching."""

import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest

from aoup.physics.propulsion import AngledTumbles, ConstantSpeed, SwitchingStates
from aoup.physics.propulsion.rings import GaussianRings
from aoup.physics.propulsion.tumbles import lost_in_a_tumble


def two_states(rates=((0, 1.0), (3.0, 0)), turning=(0.2, 1.5), tumbles=(0, 0), angle=None):
    return SwitchingStates(2, (4.0, 0.5), turning, tumbles, (angle, angle), rates)


@pytest.mark.parametrize("angle", [1e-9, 1.19, math.pi - 1e-7])
def test_what_a_tumble_takes_from_a_harmonic_keeps_its_digits(angle):
    lost = lost_in_a_tumble(3, angle, 300)
    with mpmath.workdps(60):
        for level in (1, 2, 7, 300):
            exact = 1 - mpmath.legendre(level, mpmath.cos(mpmath.mpf(angle)))
            assert lost[level] == pytest.approx(float(exact), rel=1e-7, abs=0)


def test_angled_tumbles_are_not_taken_for_uniform_ones():
    reversing = AngledTumbles(2, Fraction(1, 2), math.pi)
    assert not isinstance(reversing, ConstantSpeed)
    assert reversing.marginal(3.0) is None
    assert [float(reversing.rate(level)) for level in range(4)] == [0, 2, 4, 10]


@pytest.mark.parametrize(
    ("dim", "angle", "harmonic"), [(3, math.pi, 2), (2, math.pi / 2, 4), (2, math.radians(68), 90)]
)
def test_a_harmonic_that_never_relaxes_is_refused(dim, angle, harmonic):
    with pytest.raises(ValueError, match=f"never relax harmonic {harmonic} "):
        AngledTumbles(dim, Fraction(1), angle)


def test_one_state_that_diffuses_relaxes_the_harmonics_of_all():
    reversing = {"tumbles": (1.0, 2.0), "angle": math.pi}
    assert two_states(turning=(0, 0.1), **reversing).persistence_time > 0
    with pytest.raises(ValueError, match="never relax harmonic 2 "):
        two_states(turning=(0, 0), **reversing)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rates": ((0, 1.0), (0, 0))}, "1 never reaches 0"),
        ({"turning": (0, 0)}, "no state ever turns"),
        ({"rates": ((0, 1e9), (1e9, 0))}, "rounding would drown"),
    ],
)
def test_states_that_cannot_be_solved_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        two_states(**options)


def test_rare_states_keep_their_digits():
    count = 16
    rates = 0.01 * np.eye(count, k=1) + 100 * np.eye(count, k=-1)
    ones = (1.0,) * count
    chain = SwitchingStates(3, ones, ones, ones, (None,) * count, tuple(map(tuple, rates)))
    assert np.diff(np.log10(chain.shares)) == pytest.approx(-4, rel=1e-13)


@pytest.mark.parametrize("dim", [2, 3])
def test_rings_have_the_lowest_rates_of_the_gaussian_particle(dim):
    strands = GaussianRings(dim).matrices(30, dim).strands
    for level in range(3):
        rates = np.linalg.eigvalsh(strands.exchange[level])[:3]
        assert rates == pytest.approx(2 * level + 4 * np.arange(3), abs=1e-9)
