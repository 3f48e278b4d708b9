import dataclasses
import io
import math
import multiprocessing
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import numpy as np
import pytest

import aoup
from aoup.catalogue import find
from aoup.codegen.derive import expansion
from aoup.physics.geometries import GEOMETRIES
from aoup.solve.engine import steady
from aoup.solve.engine.elements import widths
from aoup.solve.engine.exponentials import families
from aoup.verify import Settings, compiled, routes

SHAPE = aoup.Corrugation.fourier(4, [0.2], [0, 0.1])
SI = aoup.Particle(speed=2e-6, persistence_time=0.1, diffusivity=2e-13, dim=3, friction=2e-8)


def every_model(activity, length=1.0, force=1.0, velocity=1.0):
    shape = aoup.Corrugation.fourier(4 * length, [0.2 * length], [0, 0.1 * length])
    return [
        aoup.Wall(activity),
        aoup.TwoWalls(activity, 2 * length, 6),
        aoup.Ramp(activity, 3 * force),
        aoup.Ramp(activity, 3 * force, length, 4),
        aoup.Corner(activity, 4),
        aoup.Box(activity, (2 * length, math.inf, 3 * length)),
        aoup.Disk(activity, 2 * length, order=3),
        aoup.Sphere(activity, length, "outside", 2),
        aoup.AbsorbingSphere(activity, length, 2 * velocity, 2),
        aoup.Wedge(activity, 2, 1),
        aoup.CorrugatedWall(activity, shape, 2, 1),
    ]


@pytest.mark.parametrize("index", range(11))
def test_si_units(index):
    """Micrometres, seconds and piconewtons, with each unit written out from its definition."""
    length, sigma, energy = math.sqrt(2 * 2e-13 * 0.1), 2e-8 * 2e-6 * math.sqrt(2 / 3), 2e-8 * 2e-13
    velocity = 2e-13 / length
    plain, si = (
        every_model(math.sqrt(4e-12 * 0.1 / 6e-13))[index],
        every_model(SI, length, energy / length, velocity)[index],
    )
    axes, spread = (
        len(plain.coordinates),
        3 if "Sphere" in type(plain).__name__ else len(plain.propulsions),
    )
    r, eta = (
        np.array([1.25, 0.5, 0.75][:axes]),
        np.array([0.4, -0.3, 0.2][: len(plain.propulsions)]),
    )
    for field, unit in (
        ("density", 1),
        ("polarization", sigma),
        ("mean_propulsion", sigma),
        ("current", velocity),
    ):
        assert np.divide(getattr(si, field)(*r * length), unit) == pytest.approx(
            getattr(plain, field)(*r), abs=1e-11
        )
    assert si.distribution(*r * length, *eta * sigma) * sigma**spread == pytest.approx(
        plain.distribution(*r, *eta), abs=1e-11
    )
    units = np.repeat([velocity, sigma / (2 * 0.1)], len(eta)) / sigma**spread
    assert si.phase_current(*r * length, *eta * sigma) / units == pytest.approx(
        plain.phase_current(*r, *eta), abs=1e-11
    )
    for name, unit in {
        "pressure": energy,
        "excess": length,
        "capture_rate": 2e-13 * length,
    }.items():
        if name in plain.scalars:
            assert np.divide(getattr(si, name), unit) == pytest.approx(
                getattr(plain, name), rel=1e-11
            )


def test_the_ratchet_in_si_units():
    length = SI.length
    si = aoup.CorrugatedWall(
        SI, aoup.Corrugation.fourier(4 * length, [0.2 * length], [0, 0.1 * length])
    )
    assert si.net_current / 2e-13 == pytest.approx(
        aoup.CorrugatedWall(SI.eps, SHAPE).net_current, rel=1e-9
    )
    assert si.tangential_force / (2e-8 * 4 * length * si.net_current) == pytest.approx(-1, rel=1e-9)


def first_value(model):
    return float(model.density(*[1.25] * len(model.coordinates)))


def test_models_are_immutable_and_reach_a_spawned_process():
    models = [*every_model(0.5), aoup.RunAndTumble(1, 2, 0.5, 2)]
    expected = [first_value(model) for model in models]
    for model in models:
        assert {model} == {pickle.loads(pickle.dumps(model))}
        assert (
            eval(
                repr(model),
                {name: getattr(aoup, name) for name in aoup.__all__} | {"inf": math.inf},
            )
            == model
        )
        with pytest.raises(dataclasses.FrozenInstanceError):
            model.eps = 1
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        script = "lambda m: float(m.density(*[1.25] * len(m.coordinates)))"
        got = [pool.submit(eval, f"({script})(m)", {"m": model}).result() for model in models]
    assert got == pytest.approx(expected, abs=1e-13)


def test_another_activity_does_not_derive_again(monkeypatch):
    aoup.Disk(0.5, 1.625, order=12).density(1)
    monkeypatch.setattr(expansion, "orders", None)
    assert aoup.Disk(0.25, 1.625, order=12).density(1.625) > 1


@pytest.mark.thorough
@pytest.mark.parametrize("seed", range(12))
def test_seeded_sizes_and_orders_agree_with_arb(seed):
    seeded = np.random.default_rng(seed)
    geometry = list(GEOMETRIES.values())[seed]
    order = (
        None
        if geometry.exactly_solved
        else int(seeded.integers(0, 20 if geometry.dimension == 1 else 9))
    )
    found = compiled._class_error(
        geometry,
        float(10 ** seeded.uniform(-3, 6)),
        order,
        float(seeded.uniform(0, 1)),
        Settings(True, seed=seed),
    )
    assert found.error <= 1e-13, found.where


@pytest.mark.parametrize("name", ["two-walls", "two-ramps", "disk-inside", "sphere-outside"])
@pytest.mark.thorough
def test_the_error_estimate_is_honest_and_not_slack(name):
    assert 0.03 < routes._error_over_estimate(GEOMETRIES[name], 3, 2).error <= 1


def test_a_divergent_series_warns_at_the_callers_line():
    with pytest.warns(aoup.AccuracyWarning, match="diverges") as caught:
        model = aoup.Wall(1.5, 20)
    assert caught[0].filename == __file__
    assert model.error_estimate > 1


def test_an_activity_of_one_does_not_diverge_by_rounding():
    assert aoup.RunAndTumble.dimensionless(1, 2, order=8).eps > 1
    with pytest.warns(aoup.AccuracyWarning, match="diverges"):
        aoup.RunAndTumble.dimensionless(1 + 1e-9, 2, order=8)


def test_a_solve_that_falls_short_warns(monkeypatch):
    monkeypatch.setattr(widths, "_MOST_LEVELS_WITH_MANY_MODES", 8)
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        aoup.Disk(3, 2).density(1)
    monkeypatch.setattr(families.GrazingFamily, "largest_size", 10)
    monkeypatch.setattr(steady, "is_affordable", lambda _: True)
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        aoup.Wall(3).density(1)


@pytest.mark.parametrize(("eps", "force"), [(0.3, 0.05), (1, 3), (2, 15)])
def test_the_mean_propulsion_deep_in_a_ramp_is_that_of_the_slowest_mode(eps, force):
    assert aoup.Ramp(eps, force, 1).mean_propulsion([1e300, -math.inf]) == pytest.approx(
        np.array([1, -1]) * eps * force / (2 + 2 * eps**2), rel=1e-11
    )


def test_a_steep_ramp_says_where_its_mean_propulsion_ends():
    ramp = aoup.Ramp(1, 1000)
    assert ramp.mean_propulsion(-0.001) == pytest.approx(
        ramp.polarization(-0.001) / ramp.density(-0.001), rel=1e-11
    )
    with pytest.warns(aoup.AccuracyWarning, match="deep in the ramp"):
        assert math.isnan(ramp.mean_propulsion(-5))


def test_limits_of_the_arguments():
    assert aoup.AbsorbingSphere(1, 2, 0).capture_rate == 0
    assert aoup.AbsorbingSphere(0, 2).capture_rate == pytest.approx(8 * math.pi, rel=1e-15)
    assert aoup.AbsorbingSphere(1, 2, 1e12).capture_rate == pytest.approx(
        aoup.AbsorbingSphere(1, 2).capture_rate, rel=1e-10
    )
    assert aoup.Box(0.5, [1, math.inf]).pressure == (aoup.TwoWalls(0.5, 1).pressure, 1.25)
    assert aoup.Box(1, [math.inf] * 2).phase_current(3, -1e300, 1, 0)[0] == pytest.approx(
        2 / math.pi / math.e
    )
    assert aoup.Wall(1e-200).polarization(0) == pytest.approx(
        -1e-200 / math.sqrt(2), rel=1e-11, abs=0
    )
    assert (
        aoup.Wall("1/3", 4).density(0)
        == aoup.Wall(Fraction(1, 3), np.int8(4)).density(0)
        == pytest.approx(10 / 9)
    )
    assert aoup.TwoWalls(2, 1).polarization(0) == pytest.approx(0, abs=1e-15)


def test_long_work_shows_progress_on_a_terminal(monkeypatch):
    import tqdm

    screen, real = io.StringIO(), tqdm.tqdm
    screen.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(tqdm, "tqdm", lambda *given, **named: real(*given, **named | {"delay": 0}))
    monkeypatch.setattr(real, "monitor_interval", 0)
    aoup.Disk(1.234, 2).density(0)
    assert "iterating" in screen.getvalue()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: aoup.Wall(-0.5), "eps.*-0.5"),
        (lambda: aoup.Wall(math.nan), "eps.*nan"),
        (lambda: aoup.Wall([0.5]), "activity"),
        (lambda: aoup.Wall(True), "activity"),
        (lambda: aoup.Wall(301), "0 to 300, got 301"),
        (lambda: aoup.Disk(11, 1), "0 to 10, got 11"),
        (lambda: aoup.Wall(0.5, 2.5), "order.*2.5"),
        (lambda: aoup.Wall(0.5, -2), "order.*-2"),
        (lambda: aoup.Wall(0.5, 10**6), "order.*200"),
        (lambda: aoup.TwoWalls(0.5, 0), "half_width.*got 0"),
        (lambda: aoup.TwoWalls(0.5, 1e7), "half_width"),
        (lambda: aoup.Ramp(0.5, -1), "force.*-1"),
        (lambda: aoup.Sphere(0.5, math.nan), "radius.*nan"),
        (lambda: aoup.Disk(0.5, 1, "left"), "side.*'left'"),
        (lambda: aoup.Disk(aoup.Particle(1, 1, 1, 1), 1), "dim >= 2"),
        (lambda: aoup.Box(aoup.Particle(1, 1, 1, 2), (1, 1, 1)), "dim >= 3"),
        (lambda: aoup.Box(0.5, (1,)), "half_widths"),
        (lambda: aoup.Box(0.5, (1, -1)), "half_widths.*-1"),
        (lambda: aoup.AbsorbingSphere(0.5, 1, -1), "reactivity.*-1"),
        (lambda: aoup.RunAndTumble(1, 0, 1, 1), "tumble_rate"),
        (lambda: aoup.Particle(1, 1, 0, 2), "diffusivity"),
        (lambda: aoup.Particle(1, 1, 1, 4), "dim"),
        (lambda: aoup.Wall(aoup.Particle(0, 1, 1, 1)).distribution(0, 0), "speed > 0"),
        (lambda: aoup.Wall(0.5).density(np.ones(3), np.ones(3)), "takes 2 positional arguments"),
        (lambda: aoup.set_num_threads(0), "count"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


@pytest.mark.parametrize("order", [None, 4])
@pytest.mark.parametrize("reactivity", [math.inf, 1e-9, 500])
def test_the_mean_propulsion_at_a_sink_is_the_quotient(reactivity, order):
    sink, r = aoup.AbsorbingSphere(0.5, 2, reactivity, order), np.array([2.01, 3, 50])
    assert sink.mean_propulsion(r) == pytest.approx(
        sink.polarization(r) / sink.density(r), abs=1e-10
    )


@pytest.mark.parametrize(("eps", "radius"), [(4, 60), (3.5, 80), (5, 20)])
def test_a_first_pass_that_stalls_is_refined(eps, radius):
    """The virial identity: rho(R) + eps P(R) / R = 1 + eps^2."""
    sphere = aoup.Sphere(eps, radius)
    assert sphere.pressure + eps * sphere.polarization(radius) / radius == pytest.approx(
        1 + eps**2, rel=1e-8
    )


@pytest.mark.parametrize("eps", [0, 0.3, 2])
def test_a_dimensionless_tumbler_has_the_units_of_a_bare_eps(eps):
    model, x = aoup.RunAndTumble.dimensionless(eps, 1.5), np.array([-1.5, 0.25, 1])
    exact = aoup.derive("run-and-tumble", half_width=1.5)
    assert model.pressure == pytest.approx(model.density(1.5), rel=1e-14)
    for field in model.fields:
        expected = np.array([exact.evaluate(field, own, eps=eps) for own in x], float).T
        assert np.array(getattr(model, field)(x)) == pytest.approx(expected, abs=1e-14)
    assert aoup.RunAndTumble.dimensionless(2, 1).pressure == pytest.approx(2.2120112538, abs=1e-10)


@pytest.mark.parametrize("reactivity", [1e-30, 1e-12, 1e-9, 1e-4, 0.6, 0.7, 1e12])
def test_a_weak_sink_keeps_the_digits_of_its_current(reactivity):
    sink, series = (
        aoup.AbsorbingSphere(0.7, 1.5, reactivity),
        aoup.derive("reactive-sphere", 8, radius=1.5, reactivity=reactivity),
    )
    rate = float(series.evaluate("capture_rate", eps=0.7, digits=12, resum=True))
    r = np.array([1.5, 2, 10])
    assert sink.capture_rate / rate == pytest.approx(1, abs=1e-11)
    assert -4 * math.pi * r**2 * sink.current(r) / rate == pytest.approx(1, abs=1e-11)


@pytest.mark.parametrize("arguments", [(1, 3), (10, 1e-3), (0.3, 1e4, 2), (0.5, 3, 2, 8)])
def test_a_ramp_empties(arguments):
    ramp = aoup.Ramp(*arguments)
    assert ramp.density(-math.inf) == ramp.polarization(-1e300) == 0
    assert ramp.order or ramp.density(-np.geomspace(1e-6, 1e9, 5000)).min() == 0


def test_no_converged_density_is_negative_and_a_taylor_polynomial_is_left_alone():
    x, eta = np.linspace(0, 1.5, 50)[:, None], np.linspace(-9, 9, 300)
    for values in (
        aoup.TwoWalls(3, 1.5).distribution(x, eta),
        aoup.Ramp(1, 30).distribution(-x, eta),
        aoup.AbsorbingSphere(0.7, 1.5).distribution(1.5 + x, eta, 0.2),
        aoup.AbsorbingSphere(0.7, 1.5).density(1.5),
        aoup.RunAndTumble.dimensionless(1e4, 1.5).populations(x),
    ):
        assert np.min(values) >= 0
    assert aoup.Wall(0.5, 1).distribution(0, 2) == pytest.approx(
        (1 - math.sqrt(2)) * math.exp(-4) / math.sqrt(math.pi)
    )


def test_the_mean_propulsion_of_a_product_of_ramps(monkeypatch):
    corner = dataclasses.replace(GEOMETRIES["ramp"], name="soft-corner", copies=2)
    monkeypatch.setitem(GEOMETRIES, corner.name, corner)
    soft_corner = find(corner.name).model
    x, y = np.array([[0, 0.5, -1, -1e3], [0, -0.25, 2, -math.inf]])
    ramp = aoup.Ramp(0.6, 3)
    assert np.array(soft_corner(0.6, 3).mean_propulsion(x, y)) == pytest.approx(
        np.array([ramp.mean_propulsion(x), ramp.mean_propulsion(y)]), abs=1e-13
    )
    cut = soft_corner(0.6, 3, 4)
    assert cut.mean_propulsion(0, 0) == pytest.approx(cut.polarization(0, 0) / cut.density(0, 0))
    with pytest.warns(aoup.AccuracyWarning, match="deep in the ramp"):
        cut.mean_propulsion(-10, 0)


def test_each_blas_gets_one_thread_whenever_it_was_loaded(python):
    printed = python(
        """
import aoup, threadpoolctl
aoup.Wall(1).density(0)
from aoup.solve.planar import wedge
factorise, seen = wedge.cholesky_banded, []
def watched(bands):
    seen or seen.extend(own["num_threads"] for own in threadpoolctl.threadpool_info())
    return factorise(bands)
wedge.cholesky_banded = watched
aoup.Wedge(0.1, 1).density(1, 0)
print(set(seen))
""",
        OPENBLAS_NUM_THREADS="2",
    )
    assert printed == "{1}\n"
