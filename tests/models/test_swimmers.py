import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
import sympy
from scipy import integrate

import aoup
from aoup import Swimmer

dimensionless = Swimmer.dimensionless


def test_a_swimmer_has_a_particles_properties():
    swimmer = Swimmer(2.5, 0.6, 3, rotational_diffusivity=0.2, tumble_rate=0.1, friction=1.7)
    particle = aoup.Particle(2.5, 2.0, 0.6, 3, 1.7)
    names = [
        "eps",
        "length",
        "propulsion",
        "persistence_time",
        "effective_diffusivity",
        "thermal_energy",
    ]
    assert [getattr(swimmer, n) for n in names] == pytest.approx(
        [getattr(particle, n) for n in names]
    )
    assert swimmer.tumbling == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Swimmer(1, 1, 2), "never turns"),
        (lambda: Swimmer(1, 1, 1, tumble_rate=1), "dim"),
        (lambda: Swimmer(1, 1, 2, tumble_rate=-1), "tumble_rate"),
        (lambda: Swimmer(1, 1, 2, rotational_diffusivity=math.nan), "rotational_diffusivity"),
        (lambda: dimensionless(1, 2, 1.5), "tumbling"),
        (lambda: dimensionless(1, 2, -0.1), "tumbling"),
        (lambda: aoup.Wall(dimensionless(301, 2)), "300"),
        (lambda: aoup.Disk(dimensionless(101, 2), 2), "100"),
        (lambda: aoup.Corner(dimensionless(1, 3)), "needs a Swimmer with dim=2"),
        (lambda: aoup.Box(dimensionless(1, 3), (2, 2, 2)), "does not separate"),
        (lambda: aoup.Disk(dimensionless(1, 3), 2), "does not separate"),
        (lambda: aoup.Sphere(dimensionless(1, 2), 2), "dim"),
        (
            lambda: aoup.CorrugatedWall(dimensionless(0.1, 2), aoup.Corrugation(2), 2, 1),
            "only for the Ornstein",
        ),
        (lambda: aoup.derive("corner", 4, particle="abp", dim=2), "does not separate"),
        (lambda: aoup.derive("run-and-tumble", 4, particle="abp", dim=2), "of its own"),
        (lambda: aoup.derive("wall", 4, particle="abp"), "dim"),
        (lambda: aoup.derive("wall", 4, particle="ABP", dim=2), "particle"),
        (lambda: aoup.derive("wall", 4, particle="aoup", tumbling=1), "tumbling"),
        (lambda: aoup.derive("disk", 4, particle="abp", dim=2).coefficient(2, 2, 0), "l must"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


@pytest.mark.parametrize(("dim", "tumbling"), [(2, "0"), (3, "0"), (2, "3/10"), (3, "999/1000")])
def test_the_walls_fourth_order_is_the_one_found_by_hand(dim, tumbling):
    x, root, share = sympy.Symbol("x"), sympy.sqrt(2), sympy.Rational(tumbling)
    square = 2 * ((1 - share) * 2 * dim / (dim - 1) + share)
    b, decay, rate = (
        sympy.Rational(2 * (dim - 1), dim + 2),
        sympy.exp(-root * x),
        sympy.sqrt(square),
    )
    expected = (root * b / (square - 2) - 1 / root) * x * decay
    expected += 2 * root * b * rate * (sympy.exp(-rate * x) - decay) / (square - 2) ** 2
    got = aoup.derive("wall", 4, dim=dim, tumbling=tumbling).density(4)
    assert sympy.expand(got - expected) == 0


@pytest.mark.parametrize(("tumbling", "order"), [("1", 40), ("0", 16), ("999/1000", 12)])
def test_formulas_and_balls_agree(tumbling, order):
    series = aoup.derive("wall", order, dim=3, tumbling=tumbling)
    formula, known = series.density(order), {sympy.Symbol("x"): sympy.Rational(3, 4)}
    for name, value in series.definitions([formula]).items():
        known[name] = value.xreplace(known).evalf(150)
    ball = series.evaluate_coefficient(order, 0, "3/4")
    assert float(formula.xreplace(known).evalf(100)) == pytest.approx(float(ball), rel=1e-14)


@pytest.mark.parametrize("name", ["two-walls", "sphere-outside"])
def test_order_40_passes_smoothly_into_pure_tumbling(name):
    sizes = {"half_width" if name == "two-walls" else "radius": 2}
    near, limit = (
        aoup.derive(name, 40, dim=3, tumbling=share, **sizes).evaluate("density", 2, eps="1/2")
        for share in (1 - Fraction(1, 10**9), 1)
    )
    assert 1e-15 < abs(float(near - limit)) < 1e-10


@pytest.mark.parametrize("eps", [0.7, 30, 300])
def test_the_excess_of_tumbling_has_its_closed_form(eps):
    speed = eps * math.sqrt(6)

    def phase(nu):
        rate = (math.sqrt((speed * nu) ** 2 + 8) - speed * nu) / 2
        return math.atan2(math.pi, speed * rate - 2 * math.atanh(nu))

    total = integrate.quad(phase, -1, 1, points=[-10 / 3e3, 0, 0.01], epsabs=1e-12, limit=500)[0]
    expected = speed / 2 * (1 - total / math.pi)
    assert aoup.Wall(dimensionless(eps, 3, 1)).excess == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("activity", "force"),
    [(dimensionless(300, 3, 1), 440), (dimensionless(100, 2, 1), 190), (300, 1200)],
)
def test_a_ramp_that_stalls_some_directions_is_resolved(activity, force):
    """No net flux: the density's change is the integral of the swimming and the push."""
    ramp, (x, weights) = aoup.Ramp(activity, force), np.polynomial.legendre.leggauss(200)
    depth = 10 / force
    x, weights = (x - 1) * depth / 2, weights * depth / 2
    slope = 2 * ramp.eps * ramp.polarization(x) + force * ramp.density(x)
    assert ramp.density(0) - ramp.density(-depth) == pytest.approx(slope @ weights, rel=1e-7)
    assert ramp.pressure == pytest.approx(1 + ramp.eps**2, rel=1e-9)


def test_the_distribution_in_such_a_ramp_sums_to_its_density():
    ramp = aoup.Ramp(dimensionless(30, 2, 1), 40)
    angle = (np.arange(20_000) + 0.5) * math.pi / 20_000
    total = ramp.distribution([[0.1], [-0.2]], angle).mean(axis=1) * 2 * math.pi
    assert total == pytest.approx(ramp.density([0.1, -0.2]), rel=1e-8)


def test_an_emptied_centre_says_that_its_mean_propulsion_is_lost():
    disk = aoup.Disk(dimensionless(30, 2), 0.3)
    assert 0.9 < disk.mean_propulsion(0.3) < 1
    with pytest.warns(aoup.AccuracyWarning, match="density is so low"):
        disk.mean_propulsion(0.01)


@pytest.mark.parametrize("order", [None, 6])
def test_any_angle_is_a_direction(order):
    slit, angle = aoup.TwoWalls(dimensionless(0.5, 2, 0.4), 1.5, order), 0.9
    turned = [angle, -angle, angle + 2 * math.pi, angle - 40 * math.pi]
    assert slit.distribution(1.2, turned) == pytest.approx(
        slit.distribution(-1.2, math.pi - angle), rel=1e-13
    )
    turning = slit.phase_current(1.2, turned)[1]
    assert turning == pytest.approx(turning[0] * np.array([1, -1, 1, 1]), rel=1e-12)
    got = slit.distribution(1.2, [math.nan, math.inf, 1e200, angle])
    assert np.isfinite(got).tolist() == [False, False, True, True]


def test_no_activity_is_uniform_and_isotropic():
    sphere = aoup.Sphere(dimensionless(0, 3, 1), 2)
    assert sphere.distribution([0, 1, 2], 0.3) == pytest.approx([1 / (4 * math.pi)] * 3)
    assert np.array(sphere.phase_current([0, 1], 0.3)).tolist() == [[0, 0], [0, 0]]


def test_swimmers_pickle_with_their_particle():
    model = aoup.Disk(dimensionless(3, 2, 0.3), 2)
    series = aoup.derive("wall", 4, tumbling="1/3", dim=3)
    again, twin = pickle.loads(pickle.dumps((model, series)))
    assert again.density(1.5) == model.density(1.5)
    assert twin.density(4) == series.density(4) != aoup.derive("wall", 4).density(4)


@pytest.mark.parametrize(
    ("particle", "dim", "eps"), [("abp", 2, 4.24), ("rtp", 3, 12), ("aoup", 3, 25)]
)
def test_a_fit_takes_the_particle(particle, dim, eps):
    activity = eps if particle == "aoup" else dimensionless(eps, dim, int(particle == "rtp"))
    x = np.geomspace(0.002, 3, 60)
    profile = aoup.Profile(x, 3 * aoup.Wall(activity).density(x / 1.4), error=1e-3, width=0)
    found = aoup.fit("wall", profile, walls=0, particle=particle, dim=dim)
    assert (found.eps, found.length, found.scale) == pytest.approx((eps, 1.4, 3), rel=1e-6)
    again = pickle.loads(pickle.dumps(found))
    assert again.bins.average(eps, 1.4) * 3 == pytest.approx(profile.density)
