"""Plots at the activities of real swimmers: their data, their scales and their tick labels."""

import math
from itertools import pairwise

import numpy as np
import pytest
from matplotlib.colors import LogNorm

import aoup

pytestmark = pytest.mark.usefixtures("figures")
COLI = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=3, tumble_rate=1.0, friction=2e-8)
FLAT_COLI = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=2, tumble_rate=1.0)


def on_axes(ax, x, y):
    """Points as shares of the axes' width and height."""
    ax.figure.draw_without_rendering()
    return ax.transAxes.inverted().transform(ax.transData.transform(np.column_stack([x, y]))).T


def tick_labels(axis):
    """Those that are drawn."""
    axis.figure.draw_without_rendering()
    return [tick.label1 for tick in axis._update_ticks() if tick.label1.get_text()]


def says_zero(ax):
    return [text.get_text() for text in ax.texts] == ["The current is zero."]


@pytest.mark.parametrize(
    "model",
    [
        aoup.Wall(COLI),
        aoup.Wall(30),
        aoup.TwoWalls(COLI, 50e-6),
        aoup.Sphere(COLI, 4e-4),
        aoup.Sphere(COLI, 2e-5, "outside"),
        aoup.RunAndTumble.dimensionless(30, 5),
    ],
    ids=lambda model: type(model).__name__,
)
def test_a_profile_shows_both_the_layer_and_the_bulk(model):
    ax = model.plot()
    x, density = ax.lines[0].get_data()
    assert np.array_equal(density, model.density(x))
    assert density.max() == pytest.approx(model.density(model.domain.walls(*model.coordinates)[0]))
    across, up = on_axes(ax, x, density)
    widths = np.gradient(across)
    assert widths[density > density.max() / 5].sum() > 0.08
    assert widths[density < 2 * density.min()].sum() > 0.08
    assert ax.get_yscale() == "log"
    assert np.abs(np.diff(up)).max() < 0.02


def test_the_ticks_of_a_slit_give_the_distance_from_the_nearer_wall():
    ax = aoup.TwoWalls(COLI, 50e-6).plot()
    labels = tick_labels(ax.xaxis)
    distances = [float(label.get_text().replace("\u2212", "-")) for label in labels]
    assert distances == pytest.approx([50e-6 - abs(label.get_position()[0]) for label in labels])
    assert (distances[0], distances[-1], len(distances) > 4) == (0, 0, True)
    assert ax.get_xlabel() == "distance from the wall along x [length]"


def test_a_peak_in_a_potential_is_resolved():
    model = aoup.Wall(COLI, potential=aoup.Potential.wca(4e-21, 1e-6))
    ax = model.plot()
    peak = np.nanmax(model.density(np.linspace(0, 2e-6, 200_001)))
    assert np.nanmax(ax.lines[0].get_ydata()) == pytest.approx(peak, rel=1e-3)
    assert 1e-4 < ax.get_ylim()[0] < 0.1


@pytest.mark.parametrize(
    ("model", "field"), [(aoup.Corner(10), "density"), (aoup.Wall(COLI), "distribution")]
)
def test_a_map_uses_its_colours(model, field):
    ax = model.plot(field)
    image = ax.collections[0]
    shades = image.norm(image.get_array().compressed())
    assert np.histogram(shades, 5, (0, 1))[0].min() > 0.02 * len(shades)
    corners = image.get_coordinates()[0]
    assert np.diff(on_axes(ax, *corners.T)[0]).max() < 0.01  # so each cell counts alike
    assert all(wall.get_zorder() < image.get_zorder() for wall in ax.lines)


def test_a_layer_too_thin_for_a_map_is_drawn_as_a_rim():
    disk = aoup.Disk(FLAT_COLI, 4e-4)
    image, rim = disk.plot(as_map=True).collections
    assert np.asarray(rim.get_array()) == pytest.approx(disk.density(4e-4))
    assert len(rim.get_array()) > 300
    assert image.norm.vmax == pytest.approx(disk.density(4e-4))


@pytest.mark.parametrize(
    ("model", "options"),
    [
        *((aoup.Disk(FLAT_COLI, radius), {"as_map": True}) for radius in (4e-4, 7e-3)),
        (aoup.Disk(1, 0.075), {"as_map": True}),
        (aoup.Wall(aoup.Particle(2e-6, 1, 2e-13, 2)), {}),
        (aoup.Box(aoup.Particle(2e-5, 1, 2e-13, 2), (2e-5, 3e-3)), {}),
        (aoup.Ramp(30, 100, 4), {}),
    ],
)
def test_no_ticks_overprint(model, options):
    ax = model.plot(**options)
    for axis in (ax.xaxis, ax.yaxis):
        boxes = [label.get_window_extent().padded(2) for label in tick_labels(axis)]
        assert len(boxes) >= 3
        assert not any(first.overlaps(second) for first, second in pairwise(boxes))


def test_the_scales_can_be_chosen(cli, tmp_path):
    plain = aoup.Wall(COLI).plot(scale="linear", distance_scale="linear")
    assert (plain.get_xscale(), plain.get_yscale()) == ("linear", "linear")
    stretched = aoup.Wall(0.3).plot(scale="log", distance_scale="log")
    assert (stretched.get_xscale(), stretched.get_yscale()) == ("function", "log")
    assert aoup.TwoWalls(1, 2).plot("polarization", scale="log").get_yscale() == "symlog"
    assert not isinstance(aoup.Corner(10).plot(scale="linear").collections[0].norm, LogNorm)
    assert isinstance(aoup.Corner(0.3).plot(scale="log").collections[0].norm, LogNorm)
    with pytest.raises(ValueError, match="distance_scale must be one of auto, linear, log"):
        aoup.Wall(1).plot(distance_scale="even")
    pictures = set()
    for words in ([], ["--scale", "linear"], ["--distance-scale", "linear"]):
        assert cli("plot", "wall", "--eps", 10, *words, "--out", tmp_path / "a.png")[0] == 0
        pictures.add((tmp_path / "a.png").read_bytes())
    assert len(pictures) == 3


def test_a_second_curve_keeps_the_first_ones_axes():
    ax = aoup.TwoWalls(30, 2).plot()
    aoup.TwoWalls(0.5, 2).plot(ax=ax)
    assert (ax.get_xscale(), ax.get_yscale()) == ("function", "log")
    assert ax.get_xlabel().startswith("distance")


def test_streamlines_follow_the_field_on_stretched_axes():
    model = aoup.Box(10, (3, 8))
    ax = model.plot("polarization")
    ax.figure.draw_without_rendering()
    lines = ax.collections[1]
    to_data = lines.get_transform() - ax.transData
    steps = np.concatenate(
        [list(pairwise(to_data.transform(line))) for line in lines.get_segments()]
    )
    moves = np.diff(steps, axis=1)[:, 0] @ [1, 1j]
    along, up = model.polarization(*steps.mean(axis=1).T)
    assert np.nanquantile(np.abs(np.angle(moves * (along - 1j * up))), 0.9) < 0.05


def test_a_picture_is_the_same_in_any_units():
    bare = aoup.Wall(aoup.Swimmer.dimensionless(3, 2))
    physical = aoup.Wall(aoup.Swimmer(3 * math.sqrt(4e-13), 2e-13, 2, 1.0, friction=2e-8))
    images = [model.plot("phase_current").collections[0] for model in (bare, physical)]
    first, second = (np.asarray(image.norm(image.get_array())) for image in images)
    assert first == pytest.approx(second, abs=1e-6)


def region(*arguments, **options):
    pytest.importorskip("ngsolve")
    return aoup.Region(*arguments, **options)


@pytest.mark.parametrize(
    "make",
    [
        lambda: aoup.Box(1, (1, 2)),
        lambda: aoup.Wall(3),
        lambda: aoup.Wedge(0.3, math.pi / 2),
        lambda: aoup.Wedge(0.3, math.pi),
        lambda: region(0.3, aoup.Outline.circle(1, (2, 1))),
        lambda: region(0.3, [(0, 0), (2, 1), (1.5, 2), (-0.5, 1)], order=2),
        lambda: region(
            aoup.Swimmer.dimensionless(0.5, 2), [(0, 0), (1, 0), (1, 2), (0, 2)], order=3
        ),
    ],
)
def test_a_current_that_is_zero_is_said_to_be(make):
    model = make()
    ax = model.plot("current")
    assert says_zero(ax)
    assert not ax.patches
    assert not ax.child_axes  # no colour bar
    at = np.meshgrid(*(np.linspace(*span, 15) for span in model.domain.extent(2)))
    assert np.nanmax(np.abs(model.current(*at))) < 1e-7  # the solver agrees


@pytest.mark.parametrize(
    "make",
    [
        lambda: aoup.Wedge(0.3, math.pi / 2 + 1e-3),
        lambda: aoup.CorrugatedWall(1e-4, aoup.Corrugation.cosine(0.2, 4)),
        lambda: region(0.5, aoup.Outline.ellipse(1, 1.001), order=2),
        lambda: region(
            aoup.Swimmer.dimensionless(0.1, 2), [(0, 0), (1, 0), (1, 2), (0, 2)], order=4
        ),
    ],
)
def test_a_small_current_is_drawn(make):
    ax = make().plot("current")
    assert not says_zero(ax)
    assert len(ax.patches) > 10
    assert 0 < ax.collections[0].norm.vmax < 1e-4


def test_a_sink_draws_a_current_from_passive_particles():
    assert not says_zero(aoup.AbsorbingSphere(0, 1).plot("current"))
