"""A wedge or a corrugated wall warns when the orders left out matter, and only then."""

import math
import warnings

import numpy as np
import pytest

import aoup

pytestmark = pytest.mark.filterwarnings("error::aoup.TruncationWarning")
RATCHET = aoup.Corrugation.fourier(4, [0.3], [0, 0.15])


def warns(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        call()
    return any(issubclass(warning.category, aoup.AccuracyWarning) for warning in caught)


@pytest.mark.parametrize("eps", [0.02, 0.1, 0.2, 0.35, 0.6, 1])
@pytest.mark.parametrize(
    ("field", "order"),
    [("density", 2), ("polarization", 2), ("mean_propulsion", 2), ("distribution", 1)],
)
def test_the_warning_follows_the_true_share_in_a_right_angle(field, order, eps):
    count = len(aoup.Corner(eps).arguments(field))
    positions = [0, 0.1, 0.5, 1, 2]
    propulsions = np.linspace(-2, 2, 9)
    axes = [positions, positions, propulsions, propulsions]
    at = np.ix_(*axes[:count])
    cut, true, passive = (
        np.array(getattr(model, field)(*at))
        for model in (aoup.Corner(eps, order), aoup.Corner(eps), aoup.Corner(0))
    )
    share = np.abs(true - cut).max() / np.abs(cut - passive).max()
    warned = warns(lambda: getattr(aoup.Wedge(eps, math.pi / 2, order), field)(*[0] * count))
    assert share > 0.08 if warned else share < 0.12


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: aoup.Wedge(1, math.pi / 2).density(0, 0), "eps"),
        (lambda: aoup.Wedge(0.25, 0.01).density(1, 0), "eps"),
        (lambda: aoup.Wedge(0.01, 1, 1).density(1, 0), "eps"),
        # Finite elements give a current 23% above the eps^2 term.
        (lambda: aoup.CorrugatedWall(0.5, RATCHET).net_current, "about 2.%.*eps"),
        (lambda: aoup.CorrugatedWall(0.1, RATCHET, 2, 1).tangential_force, "amplitude"),
        (lambda: wavy(0.1, aoup.Corrugation.fourier(12, [0.9], [0, 0.45]), 5).net_current, "ampl"),
        (lambda: wavy(1, aoup.Corrugation.cosine(1, 7), 1).density(3.5, -1), "amplitude"),
        (lambda: wavy(0.1, aoup.Corrugation.cosine(2, 100), 1).density(0, 3), "amplitude"),
    ],
)
def test_the_warning_names_the_expansion(call, cause):
    with pytest.warns(aoup.AccuracyWarning, match=f"orders left out.*{cause}") as caught:
        call()
    assert caught[0].filename == __file__


def wavy(eps, shape, amplitude_order, order=2):
    return aoup.CorrugatedWall(eps, shape, order, amplitude_order)


def test_no_warning_where_the_order_is_enough():
    even = aoup.Corrugation.cosine(0.02, 4)
    assert aoup.Wedge(0.1, 1).density(0, 0) > 1
    assert aoup.Wedge(0.5, 1, 0).density(0, 0) == aoup.Wedge(0, 1).density(0, 0) == 1
    assert wavy(0.2, RATCHET, None).net_current > 0
    assert wavy(0.9, even, 1, 12).density(0, 1) > 1
    assert wavy(0.9, even, 3).net_current == 0
    assert abs(wavy(0.9, even, None).net_current) < 1e-15


@pytest.mark.parametrize("seed", range(12))
def test_the_warning_follows_the_true_share_in_the_amplitude(seed):
    seeded = np.random.default_rng(seed)
    period = 10 ** seeded.uniform(0.3, 1.3)
    order = int(seeded.choice([1, 3, 5]))
    heights = seeded.normal(0, period * 10 ** seeded.uniform(-2.5, -1.2), (2, 2))
    shape = aoup.Corrugation.fourier(period, *heights)
    x = np.linspace(0, period, 100)
    with warnings.catch_warnings(action="ignore"):
        cut = wavy(0.01, shape, order).density(x, shape(x)) - 1
        true = wavy(0.01, shape, None).density(x, shape(x)) - 1
    share = np.abs(true - cut).max() / np.abs(cut).max()
    warned = warns(lambda: wavy(0.01, shape, order).density(0, 9))
    assert share > 0.05 if warned else share < 0.15
