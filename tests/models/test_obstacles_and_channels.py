"""Obstacles in a bath or on a lattice, channels, and the tolerance of every meshed model."""

import dataclasses
import json
import math
import pickle
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad

import aoup
from aoup import Channel, Corrugation, Obstacles, Outline

pytest.importorskip("ngsolve")
shapely = pytest.importorskip("shapely")

POST = Outline.circle(1)
TRIANGLE = [(0, 0), (1, 0.2), (0.1, 0.8)]
WAVE = Corrugation(3, cos=[0.3], sin=[0, 0.1], mean=0.2)
ROUGHLY = {"order": 2, "tolerance": 1e-2}
CHEVRON = Path(__file__).parents[2] / "examples/chevron.csv"


def rod(x, y):
    return [(0, 0), (x, y), (x, y + 0.01), (0, 0.01)]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Obstacles(1, []), "at least one"),
        (lambda: Obstacles(1, "holes.csv"), "holes must be a sequence"),
        (lambda: Obstacles(1, [POST, Outline.circle(1, (2, 0))]), "holes 0 and 1 overlap or touch"),
        (lambda: Obstacles(1, [POST, Outline.circle(0.1)]), "holes 0 and 1 overlap"),
        (lambda: Obstacles(1, shapely.Point(0, 0).buffer(2).exterior.buffer(0.1)), "of its own"),
        (lambda: Obstacles(1, Outline.circle(1e5)), "extent"),
        (lambda: Obstacles(1, [[*TRIANGLE, (0, 1e-9)]]), "nearly repeated"),
        (lambda: Obstacles(1, POST, (2, 3)), "hole 0 .* touches its own image"),
        (lambda: Obstacles(1, POST, (3, 0.01)), "its own image"),
        (lambda: Obstacles(1, [rod(2.5, 2.5)], (1, 1)), "its own image"),
        (lambda: Obstacles(1, [rod(9, 0.5)], (1, 1)), "spans 9 cells"),
        (lambda: Obstacles(1, [POST, Outline.circle(1, (301, 0))], (3, 3)), "an image of hole 1"),
        (lambda: Obstacles(1, POST, 3), "cell must be the two periods"),
        (lambda: Obstacles(1, POST, (3, 3, 3)), "cell must be the two periods"),
        (lambda: Obstacles(1, POST, (3, -3)), "each period of the cell"),
        (lambda: Obstacles(1, POST, (3, math.inf)), "each period of the cell"),
        (lambda: Obstacles(1, POST).net_current, "give a cell"),
        (lambda: Obstacles(1, POST).scalar("effective_diffusivity"), "give a cell"),
        (lambda: Obstacles(1, POST).force(1), "wall must be an integer from 0 to 0"),
        (lambda: Obstacles(1, POST).torque(about=1), "about must be a pair"),
        (lambda: Obstacles(aoup.Swimmer.dimensionless(1, 3), POST), "dim=2"),
        (lambda: Channel(1, WAVE, Corrugation.cosine(0.1, 6), 2), "same period, got 3.0 and 6.0"),
        (lambda: Channel(1, WAVE, None, 0.4), "cross or touch"),
        (lambda: Channel(1, None, Corrugation(3, sin=[0.6], cos=[0.8]), 1), "cross or touch"),
        (lambda: Channel(1, Corrugation(3, mean=5), None, 2), "cross or touch"),
        (lambda: Channel(1, WAVE, WAVE, 3100), "1.03e.03 periods wide"),
        (lambda: Obstacles(1, POST, (3, 3100)), "1000 times the other"),
        (lambda: Channel(1, WAVE, WAVE, 0), "width"),
        (lambda: Channel(1, WAVE, WAVE), "missing the required argument 'width'"),
        (lambda: Channel(1, 0, None, 2), "lower must be a Corrugation"),
        (lambda: Channel(1, None, Corrugation.cosine(9, 1), 20), "upper wall's slope"),
        (lambda: Channel(1, WAVE, None, 2).force(0, side=0), "no sides"),
        (lambda: aoup.derive("obstacles", 2), "no formulas"),
        (lambda: aoup.derive("channel", 2), "no formulas"),
        (lambda: aoup.fit("channel", aoup.Profile(range(9), [1] * 9)), "geometry"),
    ],
)
def test_what_cannot_be_solved_is_refused_at_once(make, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        make()


def test_holes_may_come_in_any_form():
    second = np.add(TRIANGLE, 3)
    both = shapely.MultiPolygon([shapely.Polygon(TRIANGLE), shapely.Polygon(second)])
    assert Obstacles(1, both) == Obstacles(1, [TRIANGLE, second])
    assert Obstacles(1, TRIANGLE) == Obstacles(1, np.array(TRIANGLE)) == Obstacles(1, [TRIANGLE])
    assert Obstacles(1, [rod(1.5, 0.4)], np.array([1, 1])).cell == (1, 1)


MESHED = [
    aoup.Region(0.5, POST),
    Obstacles(0.5, POST, (3, 4)),
    Channel(0.5, WAVE, None, 2),
    aoup.Wedge(0.5, 1, None),
    aoup.CorrugatedWall(0.5, WAVE, None),
    aoup.Corner(aoup.Swimmer.dimensionless(0.5, 2)),
    aoup.Box(aoup.Swimmer.dimensionless(0.5, 2), (1, 2)),
]


@pytest.mark.parametrize("model", MESHED, ids=lambda model: type(model).__name__)
def test_a_tolerance_reaches_the_solver_and_is_kept(model):
    loose = dataclasses.replace(model, tolerance="1/100")
    assert (model._solution.promised, loose._solution.promised) == (1e-6, 1e-2)
    assert repr(loose) == repr(model)[:-1] + ", tolerance=0.01)"
    assert loose.parameters == model.parameters
    assert b"tolerance" not in pickle.dumps(model)
    assert pickle.loads(pickle.dumps([model, loose])) == [model, loose]
    assert model.loosened_to(1e-2) == loose == loose.loosened_to(1e-3)
    for bad in (0, -1e-3, 1e-9, 0.5, math.nan, True, "fine"):
        with pytest.raises((ValueError, TypeError), match="tolerance must be"):
            dataclasses.replace(model, tolerance=bad)


def test_a_tolerance_is_not_missed_in_silence_where_there_is_no_mesh():
    with pytest.warns(aoup.TruncationWarning, match="without a mesh.*order=None"):
        aoup.Wedge(0.1, math.pi / 2, tolerance=1e-5).density(0, 0)  # It lacks eps^4 = 1e-4.
    with pytest.warns(aoup.TruncationWarning, match="without a mesh"):
        aoup.CorrugatedWall(0.1, WAVE, tolerance=1e-6).density(0, 1)
    with pytest.warns(aoup.AccuracyWarning, match="promises only"):
        aoup.Corner(11, tolerance=1e-8).density(0, 0)
    assert aoup.Wedge(0.1, math.pi / 2, tolerance=1e-3).density(0, 0) == pytest.approx(1.02)
    assert aoup.Corner(1, tolerance=1e-8).density(0, 0) == pytest.approx(4, abs=1e-8)


def test_distances_along_a_channels_wall_are_lengths_of_arc():
    _, upper = Channel(1, None, WAVE, 2).walls
    distance = np.linspace(-upper.length, 2 * upper.length, 8)
    x, y = upper.at(distance)
    assert (x[0], x[-1]) == pytest.approx((-3, 6))
    assert y == pytest.approx(2 + WAVE(x), abs=1e-12)
    for end, length in zip(x, distance, strict=True):
        arc, _ = quad(lambda x: math.hypot(1, WAVE.slope(x)), 0, end)
        assert length == pytest.approx(arc, abs=1e-6)


@cache
def channel():
    return Channel(0.5, WAVE, Corrugation(3, mean=-0.5), 2, **ROUGHLY)


def test_a_channels_walls_stand_at_their_mean_heights():
    x = np.linspace(-7, 7, 29)
    inside = channel().density(x, [WAVE(x) + 1e-3, np.full(29, 1.499)])
    outside = channel().density(x, [WAVE(x) - 1e-3, np.full(29, 1.501)])
    assert np.isfinite(inside).all()
    assert np.isnan(outside).all()
    distance, density = channel().wall_density(wall=1)
    assert channel().force(1)[1] == pytest.approx(np.trapezoid(density, distance), rel=1e-4)
    moment = np.trapezoid(distance * density, distance)
    assert channel().torque(1) == pytest.approx(moment, rel=1e-4)


PARTICLE = aoup.Particle(speed=3, persistence_time=0.02, diffusivity=0.4, dim=2, friction=5)


@pytest.mark.slow
def test_a_lattice_and_a_channel_take_a_particles_units():
    length, diffusivity, energy = PARTICLE.length, 0.4, 0.4 * 5
    far = np.array([2e4, -3e4])  # whole cells away
    plain = Obstacles(PARTICLE.eps, TRIANGLE, (2, 1.5), **ROUGHLY)
    physical = Obstacles(PARTICLE, (TRIANGLE + far) * length, (2 * length, 1.5 * length), **ROUGHLY)
    close = {"rel": 1e-2, "abs": 1e-6}
    assert physical.density(-0.5 * length, 0) == pytest.approx(plain.density(-0.5, 0), abs=1e-4)
    velocity = np.multiply(physical.net_current, length / diffusivity)
    assert velocity == pytest.approx(plain.net_current, **close)
    tensor = physical.effective_diffusivity / diffusivity
    assert tensor == pytest.approx(plain.effective_diffusivity, **close)
    torque = physical.torque(about=tuple(far * length)) / (energy * length**2)
    assert torque == pytest.approx(plain.torque(), **close)

    wave = Corrugation(3 * length, [0.3 * length], [0, 0.1 * length], 0.2 * length)
    plain = Channel(PARTICLE.eps, None, WAVE, 2, **ROUGHLY)
    physical = Channel(PARTICLE, None, wave, 2 * length, **ROUGHLY)
    assert physical.net_current / diffusivity == pytest.approx(plain.net_current, **close)
    along = physical.effective_diffusivity / diffusivity
    assert along == pytest.approx(plain.effective_diffusivity, **close)


def table(printed):
    names, *rows = (line.split(",") for line in printed.splitlines())
    return dict(zip(names, np.array(rows, float).T, strict=True))


OPTIONS = ("--eps", 0.5, "--order", 2, "--tolerance", 1e-2)


def test_eval_gives_a_channels_scalars_and_walls(cli):
    walls = ["--period", 3, "--width", 1.3, "--lower-cos", 0.3, "--lower-sin", 0, 0.1]
    fields = ["--field", "density", "--field", "net_current", "--field", "forces"]
    columns = table(cli("eval", "channel", *OPTIONS, *walls, *fields, "--wall", 1, "--along", 1)[1])
    assert (columns["x"], columns["y"]) == pytest.approx((1, 1.3))
    assert columns["density"] == pytest.approx(channel().density(1, 1.5))
    assert columns["net_current"] == pytest.approx(channel().net_current)
    assert columns["force_1_y"] == pytest.approx(channel().force(1)[1])


@pytest.mark.slow
def test_eval_gives_a_lattices_drift_and_diffusivity(cli, tmp_path):
    triangles = [TRIANGLE, np.add(TRIANGLE, (1.2, 0.9))]
    features = [
        {"type": "Feature", "geometry": shapely.Polygon(t).__geo_interface__} for t in triangles
    ]
    path = tmp_path / "holes.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    fields = ["--field", "net_current", "--field", "effective_diffusivity"]
    columns = table(cli("eval", "obstacles", *OPTIONS, "--hole", path, "--cell", 3, 2, *fields)[1])
    lattice = Obstacles(0.5, triangles, (3, 2), **ROUGHLY)
    (xx, xy), (yx, yy) = lattice.effective_diffusivity
    assert xy == pytest.approx(yx)
    along_x, along_y = lattice.net_current
    assert columns == {
        "net_current_x": along_x,
        "net_current_y": along_y,
        "effective_diffusivity_xx": xx,
        "effective_diffusivity_xy": xy,
        "effective_diffusivity_yy": yy,
    }


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("obstacles", "needs --hole or --round-hole"),
        ("obstacles --round-hole 0 0 1 --field net_current", "--cell A B"),
        ("obstacles --round-hole 0 0 1 --cell 2 3", "its own image"),
        ("obstacles --round-hole 0 0 1 --smooth", "--smooth does not apply"),
        ("obstacles --round-hole 0 0 1 --wall 1", "--wall must be an integer from 0 to 0"),
        ("region --ellipse 2 1 --cell 5 5", "--cell does not apply"),
        ("region --ellipse 2 1 --tolerance 1", "tolerance must be from"),
        ("wall --tolerance 1e-3", "--tolerance does not apply"),
        ("channel --period 3", "needs --width"),
        ("channel --width 2 --lower-amplitude 0.3", "needs --period"),
        ("channel --width 2 --period 3 --upper-asymmetry 0.3", "needs --upper-amplitude"),
        ("channel --width 2 --period 3 --amplitude 0.3", "--lower-amplitude or --upper-amplitude"),
        ("channel --width 2 --period 3 --upper-amplitude 2", "cross or touch"),
        ("channel --width 2 --period 3 --lower-amplitude 1 --lower-cos 1", "--lower-cos does not"),
    ],
)
def test_eval_refuses_in_one_line(cli, words, cause):
    status, _, message = cli("eval", *words.split(), "--eps", 1)
    assert (status, cause in message, message.count("\n")) == (2, True, 1), message


@pytest.mark.parametrize(
    ("words", "tolerance"),
    [
        (f"obstacles --eps 1 --hole {CHEVRON}", 1e-3),
        ("channel --eps 1 --width 2 --tolerance 1e-5", 1e-5),
        ("wedge --eps 1 --angle 1 --order none", 1e-3),
        ("wedge --eps 1 --angle 1", None),
        ("region --ellipse 9 9 --particle abp --dim 2 --eps 10", 1e-3),
        ("region --ellipse 9 9 --particle abp --dim 2 --eps 20", 1e-2),
    ],
)
def test_plot_solves_a_mesh_only_as_finely_as_a_picture_needs(
    cli, monkeypatch, tmp_path, words, tolerance
):
    drawn = []
    monkeypatch.setattr(
        aoup.models.model.Model, "plot", lambda model, *_, **__: drawn.append(model)
    )
    assert cli("plot", *words.split(), "--out", tmp_path / "figure.svg")[0] == 0
    assert drawn[0].tolerance == tolerance


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "lines"),
    [
        (lambda: Obstacles(0.5, TRIANGLE, **ROUGHLY), 1),
        (lambda: Obstacles(0.5, np.add(TRIANGLE, 0.5), (2, 2), **ROUGHLY), 4),
        (channel, 2),
    ],
)
def test_a_plot_leaves_blank_exactly_the_solid(make, lines):
    model = make()
    ax = model.plot("density")
    colors = ax.collections[0].get_array()
    x_span, y_span = ax.get_xlim(), ax.get_ylim()
    x, y = np.meshgrid(np.linspace(*x_span, 301), np.linspace(*y_span, 301))
    distance = model.domain.distance(x[::5, ::5], y[::5, ::5])
    is_clear = np.abs(distance) > 1e-6
    assert (colors.mask[::5, ::5] == (distance < 0))[is_clear].all()
    is_drawn = np.isfinite(ax.lines[0].get_xdata())
    assert (np.diff(np.r_[0, is_drawn]) > 0).sum() == lines
    pytest.importorskip("matplotlib.pyplot").close(ax.figure)


def test_a_curve_across_a_large_body_is_drawn_over_the_position():
    """Distances from the nearest wall would count into the solid, and be negative in the fluid."""
    ax = aoup.Disk(0.5, 100, side="outside").plot(y=10)
    assert ax.get_xlabel().startswith("x")
    pytest.importorskip("matplotlib.pyplot").close(ax.figure)
