"""Regions of any shape, and the wedge, the corrugated wall, the corner and the box on a mesh."""

import json
import math
import pickle
import sys
from functools import cache

import numpy as np
import pytest

import aoup
from aoup import Outline, Region
from aoup.verify import shapes as suite

pytest.importorskip("ngsolve")
shapely = pytest.importorskip("shapely")

SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
TRIANGLE = [(0, 0), (3, 0), (0.5, 2)]
HOLE = Outline.circle(0.3, (1.1, 0.7))


@cache
def holed():
    return Region(0.8, TRIANGLE, [HOLE], order=2)


def around(radius, count):
    angle = np.linspace(0, 2 * math.pi, count)
    return np.column_stack([radius(angle) * np.cos(angle), radius(angle) * np.sin(angle)])


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (
            lambda: Outline.polygon([(0, 0), (2, 2), (2, 0), (0, 2)]),
            r"crosses or touches itself at \(1, 1\)",
        ),
        (lambda: Outline.polygon([(0, 0), (1, 1), (2, 2)]), "crosses or touches"),
        (lambda: Outline.curve([(0, 0), (2, 2), (2, 0), (0, 2)]), "curve crosses"),
        (lambda: Outline.polygon([(0, 0), (1, 0), (1, 0), (0, 1)]), "repeats .* points 1 and 2"),
        (lambda: Outline.polygon([(0, 0), (1, 0), (0, 0)]), "at least 3"),
        (lambda: Outline.polygon([(0, 0), (1, math.nan), (0, 1)]), "point 1 .* not a finite"),
        (lambda: Outline.polygon([[0, 1, 2, 0], [0, 0, 1, 1]]), "pairs"),
        (lambda: Outline.circle(-1), "radius"),
        (lambda: Outline.ellipse(1, 0), "semi-axis"),
        (lambda: Outline.circle(1, center=3), "center must be a pair"),
        (lambda: Region(1, "square.csv"), "outline must be an Outline"),
        (lambda: Region(1, SQUARE, [Outline.circle(1, (1, 1))]), "hole 1 (touches|leaves)"),
        (lambda: Region(1, SQUARE, [[(1, 1), (2, 1), (1, 1.5)]]), "hole 1 touches"),
        (lambda: Region(1, SQUARE, [HOLE, Outline.circle(1, (2, 1))]), "hole 2 leaves"),
        (lambda: Region(1, SQUARE, [Outline.circle(1, (9, 1))]), "hole 1 lies outside"),
        (
            lambda: Region(1, SQUARE, [HOLE, Outline.circle(0.1, (1.1, 0.7))]),
            "holes 1 and 2 overlap",
        ),
        (lambda: Region(1, [*SQUARE, (0, 2 - 1e-9)]), "nearly repeated"),
        (lambda: Region(1, Outline.circle(1e5)), "extent"),
        (lambda: Region(1, around(np.ones_like, 900)), "limit of 800 pieces"),
        (
            lambda: Region(1, Outline.circle(10), [Outline.circle(9.99)]).density(9.995, 0),
            "limit of 800 pieces",
        ),
        (
            lambda: Region(5, around(lambda a: 3 + np.cos(20 * a), 41)).density(0, 0),
            "limit of .* (unknowns|cells)",
        ),
        (lambda: Region(1, shapely.box(0, 0, 1, 1) | shapely.box(2, 0, 3, 1)), "has 2 parts"),
        (lambda: Region(1, shapely.Point(0, 0)), "must be a Polygon"),
        (lambda: Region(1, {"type": "Polygon"}), "malformed"),
        (lambda: Region(5.1, SQUARE), "activity"),
        (lambda: Region(1, SQUARE, order=17), "order"),
        (lambda: Region(aoup.Swimmer.dimensionless(1, 3), SQUARE), "dim=2"),
        (lambda: aoup.Corner(aoup.Swimmer.dimensionless(1, 3)), "dim=2"),
        (lambda: holed().force(2), "wall"),
        (lambda: holed().force(1, side=0), "no sides"),
    ],
)
def test_bad_input_is_named(make, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        make()


def test_without_the_extra_the_new_calls_say_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "ngsolve", None)
    assert aoup.Wedge(0.1, math.pi / 2).density(0, 0) == pytest.approx(1.02)
    for make in (lambda: Region(1, SQUARE), lambda: aoup.Wedge(0.5, 1, None)):
        with pytest.raises(ImportError, match=r"aoup\[shapes\].* pip install ngsolve shapely`"):
            make()


@pytest.mark.thorough
def test_either_direction_a_closing_point_and_a_geo_interface_give_one_region():
    hole = [(1, 0.5), (1.4, 0.5), (1, 0.9)]
    plain = Region(0.8, TRIANGLE, [hole], order=2)
    assert Region(0.8, shapely.Polygon(TRIANGLE, [hole]), order=2) == plain
    feature = {"type": "Feature", "geometry": shapely.Polygon(TRIANGLE).__geo_interface__}
    assert Region(0.8, feature, Outline.polygon(hole), order=2) == plain
    # Far from the origin too, as a map's coordinates are.
    far = np.array([5e5, -4e6])
    turned = Region(0.8, np.add(far, [*TRIANGLE[::-1], TRIANGLE[-1]]), [far + hole[::-1]], order=2)
    at = np.array([(0, 0), (0.5, 1), (1.2, 0.5), (1.1, 0.6), (3, 3)])
    assert turned.density(*(at + far).T) == pytest.approx(
        plain.density(*at.T), abs=2e-6, nan_ok=True
    )
    assert turned.force(side=1) == pytest.approx(plain.force(side=0), abs=2e-6)
    assert turned.torque(1, about=far) == pytest.approx(plain.torque(1), abs=2e-6)
    assert plain.force(side=0)[1] < -2


def test_a_curve_through_an_ellipses_points_is_that_ellipse():
    ellipse = Outline.ellipse(2, 1)
    curve = Outline.curve(ellipse.at(np.linspace(0, ellipse.length, 120)).T)
    assert ellipse.length == pytest.approx(9.688448220547675, abs=1e-9)
    _, on_curve = Region(1, curve, order=2).wall_density()
    _, on_ellipse = Region(1, ellipse, order=2).wall_density()
    assert on_curve == pytest.approx(on_ellipse, abs=3e-6)


def test_every_point_of_the_fluid_has_a_value_and_no_other():
    region = holed()
    seeded = np.random.default_rng(0)
    x, y = seeded.uniform(-0.2, 3.2, (2, 200_000))
    inside = (y >= 0) & (y <= 4 * x) & (y <= 0.8 * (3 - x)) & (np.hypot(x - 1.1, y - 0.7) >= 0.3)
    assert np.array_equal(np.isfinite(region.density(x, y)), inside)
    for wall, outline in enumerate(region.walls):
        on = outline.at(seeded.uniform(0, outline.length, 20_000))
        for at in (on, on.astype(np.float32)):
            assert region.density(*at) == pytest.approx(region.density(*on), abs=1e-5)
        outward = (on.T - (1.1, 0.7)).T * (-1e-9 if wall else 1e-9)
        assert np.isnan(region.density(*on + outward)).all()
    assert np.isfinite(region.current(*np.transpose(TRIANGLE))).all()
    assert np.isnan(
        region.polarization([math.nan, math.inf, -1e300, 0.5], [0.5, 0.5, 0.5, math.nan])
    ).all()
    assert region.distribution(0.5, 0.5, [1e200, math.nan], 0) == pytest.approx(
        [0, math.nan], nan_ok=True
    )


def test_layouts_and_threads_change_no_bit():
    table = np.random.default_rng(0).uniform(0, 1, (70_000, 2))
    expected = holed().current(*table.T.copy())
    aoup.set_num_threads(2)
    try:
        assert np.array_equal(holed().current(*table.T), expected, equal_nan=True)
    finally:
        aoup.set_num_threads(1)
    assert np.array_equal(
        holed().current(*table[7].tolist()), np.array(expected)[:, 7], equal_nan=True
    )


def test_an_evaluated_model_pickles():
    value = holed().density(0.5, 0.5)
    data = pickle.dumps(holed())
    assert len(data) < 1000
    assert pickle.loads(data).density(0.5, 0.5) == value


@pytest.mark.parametrize(
    "particle",
    [aoup.Particle(3e-6, 0.4, 4e-12, 3, 2e-8), aoup.Swimmer(3e-6, 4e-12, 2, 1.5, 0.7, 2e-8)],
)
def test_physical_units(particle):
    radius = 3.1e-6
    region = Region(particle, Outline.circle(radius, (0, 1e-5)), order=3)
    disk = aoup.Disk(particle, radius, order=3)
    is_swimmer = len(region.propulsions) == 1
    eta = [0.7] if is_swimmer else [3e-14, -2e-14]
    for name, rest in (
        ("density", []),
        ("polarization", []),
        ("distribution", eta),
        ("phase_current", eta),
    ):
        got = np.ravel(getattr(region, name)(2.7e-6, 1e-5, *rest))
        expected = np.ravel(getattr(disk, name)(2.7e-6, *rest))
        # Where the disk gives fewer components, it leaves out the one along its wall.
        components = {(2, 1): [0], (3, 2): [0, 2]}.get((len(got), len(expected)), slice(None))
        assert got[components] == pytest.approx(expected, rel=1e-5, abs=0), name
    width, height = 2e-6, 1e-6
    bare = aoup.Swimmer.dimensionless(particle.eps, 2, 0.7 / 2.2) if is_swimmer else particle.eps
    corners = np.array([(0, 0), (width, 0), (width, height), (0, height)])
    physical = Region(particle, corners, order=2)
    plain = Region(bare, corners / particle.length, order=2)
    unit = particle.friction * particle.diffusivity * particle.length
    push = physical.force(side=1)[0]
    assert push == pytest.approx(plain.force(side=1)[0] * unit, rel=1e-6, abs=0)
    assert physical.torque(side=1) == pytest.approx(-push * height / 2, rel=1e-6, abs=0)


def test_passive_particles_are_uniform():
    region = Region(0, TRIANGLE)
    assert region.density([0, 1], [0, 0.5]) == pytest.approx(1, abs=1e-11)
    assert np.abs(region.current(1, 0.5)).max() < 1e-11
    assert region.force(side=0) == pytest.approx((0, -3), abs=1e-12)


def test_a_swimmers_corner_and_channel():
    swimmer = aoup.Swimmer.dimensionless(0.7, 2, 0.4)
    corner = aoup.Corner(swimmer, 4)
    wall = aoup.Wall(swimmer, 4)
    far = [60, 1e300, math.inf]
    assert corner.density(0.3, far) == pytest.approx(wall.density(0.3), abs=1e-6)
    assert corner.distribution(far, 0, 0.4) == pytest.approx(
        wall.distribution(0, 0.4 - math.pi / 2), abs=1e-5
    )
    assert np.isnan(corner.density([-1e-9, math.inf], [1, -1e-9])).all()
    channel = aoup.Box(swimmer, (math.inf, 1.3))
    slit = aoup.TwoWalls(swimmer, 1.3)
    assert channel.density([0, -7, math.inf], 1.1) == pytest.approx(slit.density(1.1), abs=1e-6)
    assert channel.pressure == pytest.approx((1.49, slit.pressure), abs=1e-6)
    wide = aoup.Box(swimmer, (1.3, 0.5), 2)
    assert wide.pressure[0] == pytest.approx(
        wide.density(1.3, np.linspace(-0.5, 0.5, 400)).mean(), abs=1e-3
    )


def test_open_regions_reach_their_limits():
    wedge = aoup.Wedge(0.5, 1.2, 4)
    shape = aoup.Corrugation(3, (0.2,), mean=-5)
    wavy = aoup.CorrugatedWall(0.5, shape, 4)
    flat = aoup.Wall(0.5, 4)
    assert wedge.density([1e300, math.inf], 0) == pytest.approx(1, abs=1e-6)
    assert wedge.density(1e200 * math.cos(0.6), 1e200 * math.sin(0.6)) in (
        pytest.approx(1, abs=1e-6),
        pytest.approx(flat.density(0), abs=1e-6),
    )
    assert np.isnan(wedge.density([-1e9, 1e9, math.nan, 1e9], [0, 1e9, 1e9, math.nan])).all()
    assert wavy.density([0, 1e300], [math.inf, 1e300]) == pytest.approx(1, abs=1e-6)
    x = np.array([0, 3, -3e3, np.nextafter(3, 0), -1e-300])
    assert wavy.density(x, shape(0)) == pytest.approx(wavy.density(0, -4.8), abs=1e-9)
    assert np.isnan(wavy.density([0, math.inf, 0], [-4.8 - 1e-7, 0, -math.inf])).all()


def test_the_error_estimate_covers_the_orders_left_out_and_the_mesh():
    region = Region(0.5, Outline.circle(1.5), order=2)
    r = np.linspace(0, 1.5, 50)
    true = np.abs(region.density(r, 0) - aoup.Disk(0.5, 1.5).density(r)).max()
    assert region.error_estimate == pytest.approx(true, rel=0.02)


def test_a_poor_mesh_and_an_activity_beyond_the_range_warn(monkeypatch):
    with pytest.warns(aoup.AccuracyWarning, match="beyond the verified range"):
        Region(aoup.Swimmer.dimensionless(3.1, 2, 0.01), Outline.circle(0.05)).density(0, 0)
    monkeypatch.setattr("aoup.solve.shapes.grading._FIRST_DEGREES", (2, 2))
    monkeypatch.setattr("aoup.solve.shapes.grading._LOW_DEGREE", 0)
    with pytest.warns(aoup.AccuracyWarning, match="accurate only to about"):
        Region(1, TRIANGLE, order=2, tolerance=1e-8).density(1, 1)


def test_the_default_order_warns_and_names_the_remedy():
    for activity in (0.9, aoup.Swimmer.dimensionless(0.9, 2)):
        with pytest.warns(aoup.TruncationWarning, match="order=None"):
            aoup.Wedge(activity, 1.0).density(1, 0)


def test_the_identities_of_a_closed_region():
    assert suite._imbalance_in_chamber(0.2).error < 1


@pytest.mark.thorough
def test_simulated_particles_agree_around_a_hole():
    region = Region(0.4, TRIANGLE, [HOLE])
    run = pickle.loads(pickle.dumps(aoup.simulate(region, duration=30, bins=3)))
    comparison = run.compare()
    assert np.isnan(run.density[2, 2])
    assert comparison.p_value > 1e-3
    assert abs(comparison.signal - 1) < 4 * comparison.signal_error < 0.25


def test_maps_show_the_walls_and_streamlines(figures):
    ax = holed().plot("current")
    assert ax.patches
    assert np.nanmin(np.hypot(*(ax.lines[0].get_xydata() - (1.1, 0.7)).T)) == pytest.approx(0.3)
    assert ax.get_title() == "Region, \u03b5 = 0.8, order 2"


def table(printed):
    names, *rows = (line.split(",") for line in printed.splitlines())
    return dict(zip(names, np.array(rows, float).T, strict=True))


def test_the_commands_take_tables_and_geojson(cli, tmp_path):
    (tmp_path / "walls.csv").write_text(
        "y;x\n" + "".join(f"{y};{x}\n".replace(".", ",") for x, y in TRIANGLE)
    )
    shape = shapely.Polygon(TRIANGLE).__geo_interface__
    collection = {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": shape}]}
    (tmp_path / "walls.txt").write_text(json.dumps(collection), encoding="utf-16")
    words = ["eval", "region", "--eps", 0.8, "--order", 2]
    words += ["--round-hole", 1.1, 0.7, 0.3, "--outline"]
    along_hole = ["--wall", 1, "--along", "0,0.5", "--field", "density"]
    _, printed, _ = cli(*words, tmp_path / "walls.csv", *along_hole)
    columns = table(printed)
    assert list(columns) == ["distance", "x", "y", "density"]
    assert columns["density"] == pytest.approx(holed().wall_density([0, 0.5], 1)[1], abs=1e-14)
    _, printed, _ = cli(*words, tmp_path / "walls.txt", "--field", "forces", "--field", "torques")
    columns = table(printed)
    assert (columns["force_1_y"], columns["torque_0"]) == (holed().force(1)[1], holed().torque())
    (tmp_path / "walls.txt").write_text(json.dumps(collection)[:-9])
    status, _, message = cli(*words, tmp_path / "walls.txt")
    assert (status, "walls.txt" in message, "not valid JSON" in message) == (2, True, True)


def test_the_commands_converge_a_wedge(cli):
    printed = cli(
        "eval", "wedge", "--eps", 0.1, "--angle", "pi/2", "--order", "none", "--x", 0, "--y", 0
    )[1]
    assert table(printed)["density"] == pytest.approx(1.01**2, abs=1e-6)


def test_the_current_across_the_narrowest_wedge_is_not_rounding():
    meshed = aoup.Wedge(0.9, math.pi / 512, order=3)
    papers = aoup.Wedge(0.9, math.pi / 512, order=2)
    x = np.geomspace(0.01, 1, 50)
    assert meshed.current(x, 0.003 * x)[1] == pytest.approx(
        papers.current(x, 0.003 * x)[1], abs=1e-6
    )
