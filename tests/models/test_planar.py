"""The wedge and the corrugated wall at weak activity, which need no mesh."""

import math

import numpy as np
import pytest
from flint import arb

import aoup
from aoup.codegen.derive.planar.wedge_waves import WedgeWaves, tip_density
from aoup.solve.planar import flattened
from aoup.support.precision import working
from aoup.verify.paper import wedge_forms

RATCHET = aoup.Corrugation.fourier(4, [0.1], [0, 0.05])


def test_the_papers_forms_agree_with_the_waves_to_20_digits():
    with working(200):
        waves = WedgeWaves(math.pi / 8, 22)
        waves.alpha = arb.pi() / 8
        u_x, u_y, delta = waves(arb(0.75), arb(0.125)).value
        images = wedge_forms.images(3, 0.75, 0.125, 22)
        assert abs(images[0] - u_x) < 1e-20
        assert abs(images[1] - u_y) < 1e-20
        assert abs(wedge_forms.mellin(3, 0.75, 0.125, 22) - delta) < 1e-20
        from_waves = WedgeWaves(2.0, 22).polarization(arb(0.75), arb(0.125))[0]
        from_transform = wedge_forms.kontorovich_lebedev(2.0, 0.75, 0.125, 22)
        assert max(abs(a - b) for a, b in zip(from_transform, from_waves, strict=True)) < 1e-20
        assert abs(tip_density(arb.pi() / 8, 25) - arb("2.8825424006106063736")) < 1e-19
        assert (
            abs(wedge_forms.mellin_tip(15, digits=25) - tip_density(arb.pi() / 2**15, 25)) < 1e-20
        )


@pytest.mark.parametrize("angle", [math.pi / 512, 1, math.pi, 4.5, 6.283])
def test_the_wedge_at_its_edges(angle):
    wedge = aoup.Wedge(0.5, angle)
    half = angle / 2
    r = np.geomspace(1e-30, 1e12, 43)
    on_wall = wedge.density(r * math.cos(half), -r * math.sin(half))
    assert on_wall[0] == pytest.approx(wedge.density(0, 0), abs=1e-12)
    assert wedge.density(1e-15, 0) == pytest.approx(wedge.density(0, 0), abs=1e-12)
    assert on_wall[-1] == pytest.approx(1.25, abs=1e-4)  # the point is on the wall only to 1e-4
    assert np.isfinite(on_wall).all()
    assert np.isnan(
        wedge.density(r[20:] * math.cos(half + 1e-9), r[20:] * math.sin(half + 1e-9))
    ).all()
    assert wedge.density([1e300, math.inf], 0) == pytest.approx(1, abs=1e-13)
    assert wedge.current(0, 0) == pytest.approx((0, 0), abs=1e-12)
    assert wedge.mean_propulsion(1, 0)[0] == pytest.approx(
        wedge.polarization(1, 0)[0] / wedge.density(1, 0), abs=1e-12
    )


def test_the_phase_current_at_a_tip_is_its_limit_if_there_is_one():
    convex = aoup.Wedge(0.5, 2, 1)
    assert convex.phase_current(0, 0, 0.3, 0.4) == pytest.approx(
        convex.phase_current(1e-19, 0, 0.3, 0.4), abs=1e-10
    )
    assert math.isnan(aoup.Wedge(0.5, 4.5, 1).phase_current(0, 0, 0.3, 0.4)[1])
    assert convex.distribution(1, 0, 1e200, 0) == 0


def test_shapes():
    x = np.arange(12) / 4
    heights = 5 + np.sin(2 * np.pi * x / 3) / 4 + np.cos(4 * np.pi * x) / 100
    shape = aoup.Corrugation.from_samples(heights, 3)
    assert shape.height(x) == pytest.approx(heights, abs=1e-14)
    lowered = aoup.Corrugation.fourier(3, shape.cos, shape.sin)
    assert aoup.CorrugatedWall(0.5, shape).density(x, heights) == pytest.approx(
        aoup.CorrugatedWall(0.5, lowered).density(x, lowered(x)), abs=1e-12
    )
    assert aoup.Corrugation.sawtooth(0.3, 4, 0.5, 256).height([-2, 0, 1]) == pytest.approx(
        [-0.3, 0.1, 0.3], abs=1e-3
    )


@pytest.mark.parametrize("amplitude_order", [None, 1, 4])
def test_the_corrugated_wall_at_its_edges(amplitude_order):
    wall = aoup.CorrugatedWall(0.5, RATCHET, 2, amplitude_order)
    x = np.linspace(-1000, 1000, 1999)
    assert np.isfinite(wall.density(x, RATCHET.height(x))).all()
    assert np.isnan(wall.density(x, RATCHET.height(x) - 1e-9)).all()
    assert wall.density([0.5, 0.5 + 4e9, 0.5 - 4], 0.5) == pytest.approx(
        wall.density(0.5, 0.5), abs=1e-13
    )
    assert wall.density(1e300, [1e300, math.inf]) == pytest.approx(1, abs=1e-12)


def test_mirror_symmetric_shapes_drive_no_current():
    for shape in (aoup.Corrugation.cosine(0.3, 4), aoup.Corrugation.sawtooth(0.2, 4, 0, 5)):
        assert aoup.CorrugatedWall(0.5, shape, 2, 7).net_current == 0
        assert abs(aoup.CorrugatedWall(0.5, shape).net_current) < 1e-14


def test_the_solver_error_follows_the_order_in_the_amplitude():
    x = np.linspace(0, 4, 50)
    converged = aoup.CorrugatedWall(0.5, RATCHET)
    assert converged.solver_error < 1e-9 < converged.error_estimate
    for order in (1, 3, 7):
        cut = aoup.CorrugatedWall(0.5, RATCHET, 2, order)
        error = np.abs(cut.density(x, RATCHET(x)) - converged.density(x, RATCHET(x))).max()
        assert error / 2 < cut.solver_error < 2 * error


def test_the_estimate_of_the_next_order_is_right_where_that_order_is_known():
    assert (
        0.5 < aoup.Wedge(0.3, math.pi / 2).error_estimate / aoup.Corner(0.3, 2).error_estimate < 2
    )
    assert 0.5 < aoup.Wedge(0.3, math.pi).error_estimate / aoup.Wall(0.3, 2).error_estimate < 2


def test_an_unresolved_shape_says_so(monkeypatch):
    monkeypatch.setattr(flattened, "_MAX_COLUMNS", 32)
    wall = aoup.CorrugatedWall(0.5, aoup.Corrugation.fourier(2.5, [0.5, 0, 0.2]))
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        wall.density(0, 2)
    assert wall.solver_error > 1e-6


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: aoup.Wedge(0.5, 0.001), "angle.*0.001"),
        (lambda: aoup.Wedge(0.5, 2 * math.pi), "angle"),
        (lambda: aoup.Wedge(0.5, 1, 17), "order.*0 to 16"),
        (lambda: aoup.Wedge(0.5, 1).distribution(1, 0, 0, 0), "use order=1"),
        (
            lambda: aoup.CorrugatedWall(0.5, RATCHET, 4, 2),
            "order=0 to 16 with amplitude_order=0 or 1",
        ),
        (lambda: aoup.CorrugatedWall(0.5, RATCHET, None, 1), "does not exist"),
        (lambda: aoup.CorrugatedWall(0.5, RATCHET).phase_current(0, 1, 0, 0), "through order=1"),
        (lambda: aoup.CorrugatedWall(0.5, "cosine"), "shape"),
        (lambda: aoup.CorrugatedWall(0.5, aoup.Corrugation.cosine(100, 1)), "slope"),
        (lambda: aoup.Corrugation.cosine(math.nan, 1), "amplitude"),
        (lambda: aoup.Corrugation.cosine(1, 0), "period"),
        (lambda: aoup.Corrugation.sawtooth(1, 1, 1), "asymmetry"),
        (lambda: aoup.Corrugation.from_samples([1], 1), "heights"),
    ],
)
def test_bad_input_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


def test_the_amplitude_series_converges_on_the_teeth_of_a_sawtooth():
    shape = aoup.Corrugation.sawtooth(0.1, 4, 0.5)
    x = np.linspace(-2, 2, 81)
    converged = aoup.CorrugatedWall(0.5, shape).density(x, shape(x))
    assert aoup.CorrugatedWall(0.5, shape, 2, 7).density(x, shape(x)) == pytest.approx(
        converged, abs=1e-6
    )
