"""The grid that `aoup eval` chooses must resolve the layer at each wall, and reach the bulk."""

import numpy as np
import pytest

import aoup

COLI = "--speed 20e-6 --diffusivity 2e-13 --dim 3 --tumble-rate 1 --friction 2e-8"


@pytest.fixture
def evaluate(cli, tmp_path):
    def run(words):
        status, _, message = cli("eval", *words.split(), "--out", tmp_path / "table.npz")
        assert status == 0, message
        with np.load(tmp_path / "table.npz") as table:
            return dict(table)

    return run


@pytest.mark.parametrize(
    ("words", "power"),
    [
        (f"two-walls {COLI} --half-width 50e-6", 0),
        (f"two-walls {COLI} --half-width 50e-6 --spacing geometric", 0),
        (f"two-walls {COLI} --half-width 50e-6 --potential wca 4e-21 1e-6", 0),
        ("two-walls --eps 0.3 --half-width 1e4", 0),
        ("run-and-tumble --eps 1000 --half-width 700", 0),
        ("disk --eps 30 --particle abp --dim 2 --radius 40", 1),
        (f"sphere {COLI} --radius 4e-4", 2),
    ],
)
def test_the_mean_over_a_closed_geometry_is_one(evaluate, words, power):
    position, density = evaluate(words).values()
    weight = np.abs(position) ** power
    mean = np.trapezoid(density * weight, position) / np.trapezoid(weight, position)
    assert mean == pytest.approx(1, abs=0.01)
    assert (np.diff(position) > 0).all()
    assert len(position) < 300


@pytest.mark.parametrize(("half_widths", "within"), [((3, 20), 0.01), ((3, 20, 1), 0.04)])
def test_the_mean_over_a_box_is_one(evaluate, half_widths, within):
    table = evaluate(f"box --eps 10 --half-widths {' '.join(map(str, half_widths))}")
    mean = table["density"]
    for name, half_width in zip("xyz", half_widths, strict=False):
        mean = np.trapezoid(mean, np.unique(table[name]), axis=0) / (2 * half_width)
    assert mean == pytest.approx(1, abs=within)


@pytest.mark.thorough
def test_the_lines_of_a_region_follow_its_walls(evaluate):
    pytest.importorskip("ngsolve")
    table = evaluate("region --eps 1 --order 2 --ellipse 30 20 --round-hole 5 2 6")
    x, y, density = table.values()
    excess = np.trapezoid(np.trapezoid(np.nan_to_num(density - 1), y, axis=1), x[:, 0])
    in_layers = 2 * np.pi * (25.25 + 6) / np.sqrt(2)  # the walls' length times a flat one's excess
    assert abs(excess) < 0.02 * in_layers
    assert np.hypot(x / 30, y / 20)[1:-1, [0, -1]] == pytest.approx(1, abs=1e-5)
    assert np.isfinite(density[1:-1, [0, -1]]).all()
    assert np.isnan(density).sum(axis=1)[1:-1].max() == 2  # just within the hole


@pytest.mark.parametrize(
    ("words", "wall_value"),
    [(f"wall {COLI}", 1 + 2000 / 3), ("wall --eps 10", 101), ("corner --eps 10", 101**2)],
)
def test_an_open_geometry_runs_from_the_wall_to_the_bulk(evaluate, words, wall_value):
    density = evaluate(words)["density"]
    assert density.flat[0] == pytest.approx(wall_value)
    assert density.flat[-1] == pytest.approx(1, abs=0.01)
    assert np.abs(np.diff(np.log(density), axis=0)).max() < 0.35


def test_the_excess_at_a_wall_follows_from_its_table(evaluate):
    table = evaluate(f"wall {COLI} --field density --field excess")
    excess = np.trapezoid(table["density"] - 1, table["x"])
    assert excess == pytest.approx(table["excess"], rel=0.01)


def test_each_line_of_a_wedge_and_a_corrugation_starts_on_the_wall(evaluate):
    x, y, density = evaluate("wedge --eps 0.5 --angle 0.4").values()
    assert y[1:-1, -1] == pytest.approx(x[1:-1, 0] * np.tan(0.2))
    assert np.isfinite(density[1:]).all()
    words = "corrugated-wall --eps 0.5 --period 40 --amplitude 3 --spacing geometric"
    x, y, density = evaluate(words).values()
    assert y[:, 0] == pytest.approx(3 * np.cos(x[:, 0] * np.pi / 20), abs=1e-3)
    assert np.isfinite(density).all()
    assert density[:, -1] == pytest.approx(1, abs=0.01)


def test_a_geometric_grid_is_in_the_distance_from_the_wall(evaluate):
    words = "--eps 1 --spacing geometric"
    assert evaluate(f"wall {words} --x 1e-3:10:5")["x"] == pytest.approx([1e-3, 0.01, 0.1, 1, 10])
    assert evaluate(f"disk {words} --radius 2 --r 1:1.99:3")["r"] == pytest.approx([1, 1.9, 1.99])
    slit = evaluate(f"two-walls {words} --half-width 5 --x 4:4.99:3")
    assert slit["x"] == pytest.approx([4, 4.9, 4.99])
    assert slit["density"].tolist() == aoup.TwoWalls(1, 5).density(slit["x"]).tolist()


def test_a_grid_is_even_where_that_will_do_or_is_asked_for(evaluate):
    even = np.linspace(-2, 2, 101).tolist()
    for words in ("--eps 1", "--eps 30 --spacing even", "--eps 30 --x -2:2"):
        assert evaluate(f"two-walls --half-width 2 {words}")["x"].tolist() == even


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--spacing log", "geometric"),
        ("--spacing geometric --x 3:1:5", "START below STOP"),
        ("--spacing even --field pressure", "for a field on a grid"),
    ],
)
def test_a_bad_spacing_is_named(cli, words, cause):
    status, _, message = cli("eval", "wall", "--eps", 1, *words.split())
    assert (status, cause in message) == (2, True)
