"""Format version 1: what users stored with commit 7fabd09 opens whole."""

import io
import json
import math
import pickle
from pathlib import Path

import numpy as np
import pytest
import sympy

import aoup

STORED = Path(__file__).with_name("stored")
TABLES = json.loads((STORED / "commands.json").read_text())["tables"]


@pytest.fixture(params=["as stored", "stored again"])
def load(request):
    def opened(name):
        found = pickle.loads((STORED / name).read_bytes())
        return found if request.param == "as stored" else pickle.loads(pickle.dumps(found))

    return opened


def test_models(load):
    stored = load("sample.pickle")
    particle, shape = aoup.Particle(2, 0.5, 0.4, 3, 1.5), stored["shape"]
    assert stored["particle"] == particle
    assert (type(shape), shape.period, len(shape.cos)) == (aoup.Corrugation, 4, 6)
    assert [model for model, *_ in stored["models"]] == [
        aoup.Wall(1.5),
        aoup.Wall("1/3", 6),
        aoup.TwoWalls(particle, 2),
        aoup.Ramp(0.5, 2, 1, 8),
        aoup.RunAndTumble(1, 0.5, 0.3, 2),
        aoup.RunAndTumble(math.sqrt(2), 1, 1, 2, 0.5),
        aoup.Corner(0.5),
        aoup.Box(0.5, (1, 2, math.inf)),
        aoup.Disk(particle, 2, "outside"),
        aoup.Sphere(0.5, 2, order=4),
        aoup.AbsorbingSphere(0.5, 1, 2),
        aoup.Wedge(0.2, 1),
        aoup.CorrugatedWall(0.2, shape),
    ]
    for model, at, density in stored["models"]:
        assert model.density(*at) == pytest.approx(density, abs=1e-11)


def test_a_profile_a_fit_and_a_series(load, figures):
    stored, profile = load("sample.pickle"), aoup.read_profile(STORED / "slit.csv")
    for name in ("position", "density", "error", "width", "blocks", "counts"):
        assert np.array_equal(getattr(stored["profile"], name), getattr(profile, name))
    assert str(stored["fit"]).startswith("eps    = 1.21066 +- 0.0042\nlength = 2.01881 +- 0.026")
    assert stored["fit"].plot()[0].get_title() == "Fit of two-walls"
    assert aoup.fit("two-walls", stored["profile"], walls=(0, 10)).eps == pytest.approx(
        stored["fit"].eps, abs=1e-4
    )
    assert stored["series"].density(4) == aoup.derive("two-walls", 4, half_width="3/2").density(4)


def test_every_kind_of_series(load):
    for series, shown, at, values, formula in load("kinds.pickle")["series"]:
        assert repr(series) == shown
        gap = series.density(0 if series.order is None else 2) - sympy.sympify(formula)
        assert abs(gap.subs(dict.fromkeys(gap.free_symbols, 1.25)).evalf()) < 1e-12
        for field, value in values.items():
            assert np.array(series.evaluate(field, *at, eps="2/5"), float).tolist() == value


def test_every_kind_of_fit(load, figures):
    for fit, as_json, shown, profile in load("kinds.pickle")["fits"]:
        assert (as_json.items() <= fit.as_json().items(), str(fit)) == (True, shown)
        assert fit.scale * fit.bins.average(fit.eps, fit.length) == pytest.approx(fit.expected)
        assert fit.plot()[0].lines
        assert profile.blocks.mean(axis=0) == pytest.approx(profile.density)


def columns(path):
    if path.suffix == ".npz":
        with np.load(path) as saved:
            return dict(saved)
    table = np.genfromtxt(path, delimiter=",", names=True)
    return {name: table[name] for name in table.dtype.names}


@pytest.mark.parametrize("name", TABLES)
def test_tables_keep_their_columns_shapes_and_values(cli, tmp_path, name):
    assert cli("eval", *TABLES[name].split(), "--out", tmp_path / name)[0] == 0
    then, now = columns(STORED / name), columns(tmp_path / name)
    assert [(key, then[key].shape) for key in then] == [(key, now[key].shape) for key in now]
    for key in then:
        assert now[key] == pytest.approx(then[key], abs=1e-10)


def test_a_stored_table_reads_as_points_and_as_a_profile(cli):
    then = columns(STORED / "wall.csv")
    assert np.array_equal(aoup.read_profile(STORED / "wall.csv").density, then["density"])
    printed = cli("eval", "wall", "--eps", 0.5, "--points", STORED / "wall.csv")[1]
    assert np.array_equal(
        np.loadtxt(io.StringIO(printed), delimiter=",", skiprows=1)[:, 0], then["x"]
    )
