"""Format version 2: what users stored with commit f23cb6f opens whole."""

import json
import pickle
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

import aoup

STORED = Path(__file__).with_name("stored-f23cb6f")
TABLES = json.loads((STORED / "commands.json").read_text())["tables"]
SWIMMER = aoup.Swimmer(3, 0.7, 2, rotational_diffusivity=0.4, tumble_rate=0.3, friction=1.5)
TUMBLER = aoup.Swimmer.dimensionless(4, 3, tumbling=1)
needs_shapes = pytest.mark.skipif(not find_spec("ngsolve"), reason="needs the extra `shapes`")


@pytest.fixture(params=["as stored", "stored again"])
def load(request):
    def opened(name):
        stored = pickle.loads((STORED / name).read_bytes())
        return stored if request.param == "as stored" else pickle.loads(pickle.dumps(stored))

    return opened


@needs_shapes
def test_models(load):
    stored = load("sample.pickle")["models"]
    rectangle = [(0, 0), (3, 0), (3, 2), (0, 2)]
    corrugation = aoup.Corrugation(4, cos=(0.1, 0), sin=(0, 0.05))
    assert [model for model, *_ in stored] == [
        aoup.Wall(SWIMMER),
        aoup.Sphere(TUMBLER, 2.5, "outside"),
        aoup.Ramp(TUMBLER, 3),
        aoup.TwoWalls(2, 3, potential=aoup.Potential.wca(1, 0.5)),
        aoup.Wall(SWIMMER, potential=aoup.Potential.harmonic(30, 1)),
        aoup.Disk(SWIMMER, 3, potential=aoup.Potential.lj93(1, 0.6, 1.5)),
        aoup.Wall(1, potential=aoup.Potential(np.negative, 1)),
        aoup.Wall(stored[7][0].activity, 6),
        aoup.Wedge(0.3, 1.2, order=4),
        aoup.CorrugatedWall(0.3, corrugation, order=2),
        aoup.Region(0.5, rectangle, [aoup.Outline.circle(0.4, (1, 1))], order=2),
        aoup.Region(0.5, aoup.Outline.ellipse(1.5, 1), order=2),
    ]
    for model, at, density in stored:
        # A better solver may differ from the release by as much as each has promised.
        is_soft = getattr(model, "potential", None) is not None
        promise = 1e-6 if isinstance(model, aoup.Region) else 1e-7 if is_soft else 1e-9
        assert model.density(*at) == pytest.approx(density, rel=promise)


@needs_shapes
def test_an_outline_a_series_a_simulation_and_a_fit(load, figures):
    stored = load("sample.pickle")
    curve = aoup.Outline.curve([(1, 0), (0, 1.2), (-1, 0), (0, -0.8)])
    assert (stored["outline"], stored["outline"].length) == (curve, curve.length)
    assert stored["series"].density(4) == aoup.derive("wall", 4, particle="abp", dim=3).density(4)
    assert stored["simulation"].model == aoup.TwoWalls(SWIMMER, 2)
    assert stored["simulation"].density.mean() == pytest.approx(1)
    assert stored["simulation"].profile(4).blocks.shape[0] == 4
    fit, profile = stored["fit"], stored["profile"]
    assert fit.eps == fit.as_json()["eps"] == stored["eps"]
    assert fit.scale * fit.bins.average(fit.eps, fit.length) == pytest.approx(fit.expected, 1e-4)
    assert fit.plot()[0].lines
    assert profile.blocks.mean(axis=0) == pytest.approx(profile.density)
    assert (len(profile), profile.piled_ends, profile.width_stated) == (120, True, True)


def test_every_kind_of_potential(load):
    for potential, energies in load("kinds.pickle")["potentials"]:
        assert potential([0.55, 0.75, 3]) == pytest.approx(energies, rel=1e-14)
        assert potential == eval(repr(potential), vars(aoup))


def test_every_kind_of_simulation(load):
    for run, edges, results, comparison in load("kinds.pickle")["simulations"]:
        for now, then in zip(run.edges, edges, strict=True):
            assert now == pytest.approx(then)
        for name, then in results.items():
            assert np.array(getattr(run, name)) == pytest.approx(then, nan_ok=True), name
        assert tuple(run.compare())[: len(comparison)] == pytest.approx(comparison, rel=1e-5)


def test_the_fit_of_a_trajectory(load):
    profile, fit, as_json, shown = load("kinds.pickle")["fit"]
    assert (as_json.items() <= fit.as_json().items(), str(fit)) == (True, shown)
    with pytest.warns(aoup.ProfileWarning, match="do not determine eps"):
        again = aoup.fit("two-walls", profile, walls=(0, 5), length=1)
    assert again.scale == pytest.approx(fit.scale)


def columns(path):
    if path.suffix == ".npz":
        with np.load(path) as saved:
            return dict(saved)
    table = np.genfromtxt(path, delimiter=",", names=True)
    return {name: table[name] for name in table.dtype.names}


@pytest.mark.parametrize(
    ("name", "promise"),
    [
        ("swimmer.csv", 1e-9),
        ("soft.npz", 1e-7),
        pytest.param("region.csv", 1e-6, marks=needs_shapes),
    ],
)
def test_tables_keep_their_columns_shapes_and_values(cli, tmp_path, name, promise):
    assert cli("eval", *TABLES[name].split(), "--out", tmp_path / name)[0] == 0
    then, now = columns(STORED / name), columns(tmp_path / name)
    assert [(key, then[key].shape) for key in then] == [(key, now[key].shape) for key in now]
    for key in then:
        assert now[key] == pytest.approx(then[key], rel=promise, abs=promise)


def test_a_stored_table_reads_as_a_profile():
    then = columns(STORED / "soft.npz")
    assert np.array_equal(aoup.read_profile(STORED / "soft.npz").density, then["density"])
