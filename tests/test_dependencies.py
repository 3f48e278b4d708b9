"""One short use of each dependency. `.ci/floors` runs these on the lowest versions allowed."""

import io
import math
import shutil
import subprocess
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

import aoup
from aoup.generated import wall
from aoup.support.optional import optional

ROOT = Path(__file__).parent.parent
pytestmark = pytest.mark.slow


def test_every_dependency_with_a_floor_has_a_test():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())
    extras = settings["project"]["optional-dependencies"].values()
    groups = [settings["build-system"]["requires"], settings["project"]["dependencies"], *extras]
    names = {entry.partition(">=")[0] for group in groups for entry in group if ">=" in entry}
    tested = " ".join(name for name in globals() if name.startswith("test_"))
    untested = {name for name in names if name.lower().replace("-", "_") not in tested}
    assert untested == {"pytest"}  # which runs them


def test_numpy(tmp_path):
    x = np.linspace(0, 3, 7)
    assert wall.density(x[::-1], 0.25) == pytest.approx(aoup.Wall(0.25).density(x)[::-1])
    dump = ROOT / "tests/files/samples/lammps/dump.yaml"
    assert aoup.bin_trajectory(dump, type=1).density.sum() == pytest.approx(1)


def test_scipy_and_threadpoolctl():
    r = np.linspace(0, 3, 20)
    profile = aoup.Profile(r, aoup.Disk(1.5, 3).density(r), error=0.01, width=0)
    assert aoup.fit("disk", profile, walls=3).eps == pytest.approx(1.5, abs=1e-4)
    assert aoup.Wall(0, potential=aoup.Potential.harmonic(3, 2)).density(1.5) == pytest.approx(
        math.exp(-3 * 0.5**2)
    )


def test_tqdm(monkeypatch):
    from aoup.support.progress import progress

    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    bar = progress(range(3), "counting")
    assert (type(bar).__name__, list(bar)) == ("tqdm", [0, 1, 2])


def test_sympy_mpmath_and_python_flint():
    import sympy

    series = aoup.derive("disk-outside", 2, radius=2)
    formula = sympy.lambdify(sympy.Symbol("r"), series.density(2), "mpmath")
    ball = series.evaluate("density", 3, eps="1/2")
    assert float(ball) == pytest.approx(1 + float(formula(3)) / 4)
    assert float(ball) == pytest.approx(aoup.Disk(0.5, 2, "outside", order=2).density(3))


def test_cython_and_jinja2(cli, tmp_path, python):
    assert cli("generate", "wall", "--order", 2, "--out", tmp_path)[0] == 0
    assert float(python("import wall; print(wall.density(0.0, 0.5))")) == pytest.approx(1.25)


def left_out_of_a_build(folder, names):
    unneeded = ("build", "docs", "tests") if Path(folder) == ROOT else ()
    return [name for name in names if name in unneeded or name[0] == "." or name.endswith(".so")]


def test_setuptools_and_cython_take_the_source(tmp_path):
    """The compiler is one that does nothing, so that only the build's Python runs."""
    source = tmp_path / "source"
    shutil.copytree(ROOT, source, ignore=left_out_of_a_build, symlinks=True)
    for module in sorted(source.glob("generated/*.pyx"))[1:]:
        module.unlink()  # They all come from one template.
    command = f"CC=true LDSHARED=true {sys.executable} setup.py -q egg_info build_ext"
    subprocess.run(command, shell=True, cwd=source, check=True, capture_output=True)
    assert len(list(source.glob("build/temp*/*.c"))) > 5


def test_openpyxl(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    for row in [("x", "density"), (0.5, 2), (1.5, 1.25)]:
        book.active.append(row)
    book.save(tmp_path / "profile.xlsx")
    assert aoup.read_profile(tmp_path / "profile.xlsx").density.tolist() == [2, 1.25]


def test_gsd(tmp_path):
    import gsd.hoomd

    frame = gsd.hoomd.Frame()
    frame.configuration.box = [4, 4, 0, 0, 0, 0]
    frame.particles.N = 3
    frame.particles.position = [[-1, 0, 0], [1, 0, 0], [1.5, 1, 0]]
    with gsd.hoomd.open(tmp_path / "run.gsd", "w") as file:
        file.append(frame)
    profile = aoup.bin_trajectory(tmp_path / "run.gsd", axis="x", bins=2)
    assert (profile.density, profile.space_dimension) == (pytest.approx([1 / 3, 2 / 3]), 2)


@pytest.mark.skipif(not find_spec("ngsolve"), reason="needs the extra `shapes`")
def test_ngsolve_and_shapely():
    rectangle = aoup.Region(0.5, [(-1, -2), (1, -2), (1, 2), (-1, 2)], order=2)
    exact = aoup.Box(0.5, (1, 2), order=2).density(0.5, 1)
    assert rectangle.density(0.5, 1) == pytest.approx(exact, abs=1e-6)
    circle = aoup.Region(0.5, aoup.Outline.circle(1.5), order=2)
    assert circle.density(1, 0) == pytest.approx(aoup.Disk(0.5, 1.5, order=2).density(1), abs=1e-6)


@pytest.mark.parametrize(
    "words",
    [
        "plot two-walls --eps 30 --half-width 20",
        "plot wall --eps 10 --field distribution",
        "plot corner --eps 10",
        "plot disk --eps 1 --radius 2 --map",
        "plot corrugated-wall --eps 0.2 --order 2 --period 3 --amplitude 0.2 --field current",
    ],
)
def test_matplotlib(cli, tmp_path, words):
    assert cli(*words.split(), "--out", tmp_path / "figure.png")[::2] == (0, "")
    assert (tmp_path / "figure.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.skipif(not find_spec("myst_parser"), reason="needs the extra `docs`")
def test_sphinx_and_myst_parser(tmp_path):
    shutil.copy(ROOT / "docs/glossary.md", tmp_path / "index.md")
    settings = ["-C", "-D", "extensions=myst_parser", "-q"]
    subprocess.run(
        [sys.executable, "-m", "sphinx", *settings, tmp_path, tmp_path / "site"], check=True
    )
    assert "<table" in (tmp_path / "site/index.html").read_text()


def test_a_library_that_fails_to_import_gives_its_own_error(tmp_path, monkeypatch):
    (tmp_path / "broken_solver.py").write_text("raise ImportError('libmkl_rt.so.2: no such file')")
    (tmp_path / "needy_solver.py").write_text("import absent_helper")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(ImportError, match=r"installed but fails.*libmkl_rt\.so\.2.*--upgrade"):
        optional("broken_solver", "a region")
    with pytest.raises(ImportError, match=r"installed but fails.*absent_helper"):
        optional("needy_solver", "a region")
    with pytest.raises(ImportError, match=r"needs absent_solver: run .*install absent_solver`"):
        optional("absent_solver.part", "a region")
