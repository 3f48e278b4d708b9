import argparse
import importlib
import io
import shlex
import shutil
import tracemalloc

import numpy as np
import pytest
import sympy

import aoup
import aoup.files.table
from aoup.catalogue import ENTRIES
from aoup.cli import tables


def table(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True)


@pytest.mark.parametrize(
    ("words", "model"),
    [
        ("wall --eps 1/2 --order 4", aoup.Wall(0.5, 4)),
        (
            "two-walls --speed 2 --persistence-time 1 --diffusivity 3 --dim 2 --half-width 4",
            aoup.TwoWalls(aoup.Particle(2, 1, 3, 2), 4),
        ),
        ("two-ramps --eps 1 --force 2 --half-width 1", aoup.Ramp(1, 2, 1)),
        (
            "run-and-tumble --speed 1 --tumble-rate 2 --diffusivity 3 --half-width 4",
            aoup.RunAndTumble(1, 2, 3, 4),
        ),
        ("wall --eps 20 --particle rtp --dim 3", aoup.Wall(aoup.Swimmer.dimensionless(20, 3, 1))),
        (
            "disk --eps 3 --tumbling 1/4 --dim 2 --radius 2",
            aoup.Disk(aoup.Swimmer.dimensionless(3, 2, 0.25), 2),
        ),
        (
            "wall --speed 2 --diffusivity 3 --dim 2 --rotational-diffusivity 0.4 --tumble-rate 0.1",
            aoup.Wall(aoup.Swimmer(2, 3, 2, 0.4, 0.1)),
        ),
        ("corner --eps 0.5", aoup.Corner(0.5)),
        ("box --eps 0.5 --half-widths 1 inf", aoup.Box(0.5, (1, np.inf))),
        ("disk-outside --eps 0.5 --radius 1 --order 2", aoup.Disk(0.5, 1, "outside", 2)),
        ("sphere --side inside --eps 0.5 --radius 1", aoup.Sphere(0.5, 1)),
        ("absorbing-sphere --eps 0.5 --radius 1 --reactivity 2", aoup.AbsorbingSphere(0.5, 1, 2)),
        ("wedge --eps 0.5 --angle 3pi/2 --order 1", aoup.Wedge(0.5, 1.5 * np.pi, 1)),
        (
            "corrugated-wall --eps 0.5 --period 4 --cos 0.1 --sin 0 -0.05 --amplitude-order 1",
            aoup.CorrugatedWall(0.5, aoup.Corrugation.fourier(4, [0.1], [0, -0.05]), 2, 1),
        ),
    ],
)
@pytest.mark.thorough
def test_every_field_of_every_geometry(cli, figures, tmp_path, words, model):
    for field in model.fields:
        status, printed, _ = cli("eval", *words.split(), "--field", field)
        columns, count = (
            np.loadtxt(io.StringIO(printed), delimiter=",", skiprows=1).T,
            len(model.arguments(field)),
        )
        assert status == 0
        assert np.isfinite(columns[count]).any()
        assert np.array_equal(
            columns[count:],
            np.reshape(getattr(model, field)(*columns[:count]), (-1, columns.shape[1])),
            equal_nan=True,
        )
        assert (
            cli("plot", *words.split(), "--field", field, "--out", tmp_path / f"{field}.png")[0]
            == 0
        )
        assert (tmp_path / f"{field}.png").stat().st_size > 5000


def test_grids_files_and_scalars(cli, tmp_path):
    words, slit = ["eval", "two-walls", "--eps", "1", "--half-width", "1"], aoup.TwoWalls(1, 1)
    assert (
        table(cli(*words, "--x", "-1:1:5")[1])["density"].tolist()
        == slit.density([-1, -0.5, 0, 0.5, 1]).tolist()
    )
    assert cli(*words, "--field", "pressure")[1] == f"pressure\n{slit.pressure}\n"
    (tmp_path / "points.csv").write_bytes("ETA;x\r\n0,5;-0,25\r\n1;0,75\r\n".encode("utf-16"))
    assert (
        cli(
            *words,
            "--field",
            "phase_current",
            "--points",
            tmp_path / "points.csv",
            "--out",
            tmp_path / "a.npz",
        )[0]
        == 0
    )
    with np.load(tmp_path / "a.npz") as saved:
        assert np.array_equal(saved["J_eta"], slit.phase_current([-0.25, 0.75], [0.5, 1])[1])
    (tmp_path / "one.txt").write_text("0.5\n-0.25\n")
    assert cli(*words, "--points", tmp_path / "one.txt", "--out", tmp_path / "a.csv")[0] == 0
    assert table((tmp_path / "a.csv").read_text())["x"].tolist() == [0.5, -0.25]


def test_derive_prints_formulas_that_read_back(cli):
    lines = dict(
        line.split(" = ")
        for line in cli("derive", "two-walls", "--order", 4, "--half-width", "3/2")[1].splitlines()
    )
    values = {"x": 0.5}
    for name in (name for name in lines if not name.startswith("rho")):
        values[name] = sympy.sympify(lines[name]).subs(values).evalf()
    expected = aoup.TwoWalls(1, 1.5, 4).density(0.5) - aoup.TwoWalls(1, 1.5, 2).density(0.5)
    assert float(sympy.sympify(lines["rho^(4)"]).subs(values)) == pytest.approx(expected, abs=1e-13)
    assert r"\rho^{(2)} &= e^{- \sqrt{2} x}" in cli("derive", "wall", "--order", 2, "--latex")[1]
    assert (
        "C_1^(1) = -sqrt(2)*exp(-sqrt(2)*x)/2" in cli("derive", "wall", "--order", 1, "--modes")[1]
    )
    assert "q_c" in cli("derive", "corrugated-wall", "--order", 3)[1]
    assert "Integral" in cli("derive", "wedge")[1]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("", "COMMAND; see `aoup --help`"),
        ("derive box", "box needs --order"),
        ("eval wall --eps -1", "eps"),
        ("eval wall --eps nan", "eps"),
        ("eval wall", "needs --eps"),
        ("eval wall --eps 1 --radius 2", "--radius does not apply"),
        ("eval wall --eps 1 --speed 2", "--speed does not apply"),
        ("eval wall --eps 1 --r 2", "--r does not apply"),
        ("eval wall --eps 1 --field heat", "'heat'"),
        ("eval wall --eps 1 --x 1e400", "1e400"),
        ("eval corrugated-wall --eps 1 --period 1 --amplitude 1e400", "amplitude"),
        ("eval wall --eps 1 --x 0:1:2:3", "START:STOP:COUNT"),
        ("eval corner --eps 1 --x 0:1:100000 --y 0:1:100000", "limit"),
        ("eval wall --eps 1 --out result.xlsx", ".csv"),
        ("eval wall --eps 1 --points missing.csv", "missing.csv"),
        ("plot wall --eps 1", "--out"),
        ("plot wall --eps 1 --x -3:-1 --out a.png", "in the fluid"),
        ("fit wall missing.csv", "missing.csv"),
        ("fit ramp missing.csv", "to fit, got 'ramp'"),
        ("derive wall --order 1.5", "integer"),
        ("derive wall --order 150", "order 40"),
        ("derive torus --order 2", "unknown geometry"),
        ("generate torus", "unknown geometry"),
        ("generate wall --order 100000 --out a", "0 to 40"),
        ("generate wall --order 4", "--out"),
        ("generate wall --name lambda --out a", "'lambda'"),
        ("generate wall --name my-wall --out a", "'my-wall'"),
        ("generate wall --name scipy --out a", "'scipy'"),
        ("generate wall --name pytest --out a", "hides no other"),
        ("eval wall --eps 1e999_999_999", "1e999_999_999"),
        ("generate wedge --target c --out a", "no closed form"),
        ("verify torus", "unknown geometry"),
        ("verify --digits 0", "digits"),
    ],
)
def test_bad_usage_gets_one_line_and_leaves_nothing(cli, tmp_path, monkeypatch, words, cause):
    monkeypatch.chdir(tmp_path)
    status, printed, message = cli(*shlex.split(words))
    assert (status, printed, message.count("\n")) == (2, "", 1)
    assert cause in message
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("backend", ["inline", "module://matplotlib_inline_absent", "qtagg"])
@pytest.mark.thorough
def test_a_picture_is_written_whatever_the_backend(python, root, tmp_path, backend):
    script = "import sys; from aoup.cli import main; sys.exit(main(sys.argv[1:]))"
    python(script, "plot", "wall", "--eps", "1", "--out", "a.png", MPLBACKEND=backend)
    fit = "fit", "two-walls", root / "examples/slit.csv", "--walls", "0", "10", "--plot", "b.png"
    python(script, *fit, MPLBACKEND=backend)
    assert all((tmp_path / name).read_bytes().startswith(b"\x89PNG") for name in ("a.png", "b.png"))


def test_a_table_is_the_same_in_pieces(cli, tmp_path, monkeypatch):
    words = "eval box --eps 0.5 --half-widths 1 2 --x -1:1:7 --y 0:2:9 --field polarization"
    words = [*words.split(), "--field", "pressure"]
    whole = cli(*words)[1]
    monkeypatch.setattr(tables, "_PIECE", 10)
    assert cli(*words)[1] == whole
    assert cli(*words, "--out", tmp_path / "a.npz")[0] == 0
    with np.load(tmp_path / "a.npz") as saved:
        assert np.array_equal(saved["polarization_y"], table(whole)["polarization_y"].reshape(7, 9))
        assert saved["pressure_y"].tolist() == table(whole)["pressure_y"][0]


def test_a_large_grid_is_never_held_whole(cli, tmp_path):
    words = ["eval", "corner", "--eps", "0.5", "--x", "0:1:2000", "--out", tmp_path / "a.npz"]
    cli(*words)
    tracemalloc.start()
    assert cli(*words, "--y", "0:1:2000")[0] == 0
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2000 * 2000 * 8 / 2


def test_the_limit_on_points_holds_for_a_file(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(aoup.files.table, "MAX_ROWS", 5)
    words = "eval", "wall", "--eps", 1, "--points", tmp_path / "x.txt"
    (tmp_path / "x.txt").write_text("x\n" + "1\n\n# 2\n" * 5)
    assert cli(*words)[0] == 0
    (tmp_path / "x.txt").write_text("x\n" + "1\n" * 6)
    assert "limit of 5" in cli(*words)[2]


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)
def test_every_command_knows_every_name(cli, root, entry):
    name = entry.name.replace("-", "_")
    for words in (
        ["eval", name],
        ["plot", name],
        ["fit", name, root / "examples/slit.csv", "--walls", 0, 1, 2],
        ["derive", name, "--order", 1000],
        ["generate", name, "--order", 1000],
        ["verify", name, "--quick", "--jobs", 0],
    ):
        status, _, message = cli(*words)
        assert (status, "unknown geometry" in message) == (2, False), words


@pytest.mark.thorough
def test_a_side_is_an_option_or_part_of_the_name(cli, tmp_path):
    def formulas(*words):
        return cli("derive", *words, "--order", 2)[1]

    assert formulas("disk") == formulas("disk-inside") != formulas("disk-outside")
    assert formulas("disk", "--side", "outside") == formulas("disk-outside")
    words = "generate", "sphere", "--side", "outside", "--order", 1, "--out", tmp_path
    assert cli(*words)[0] == 0
    assert (tmp_path / "sphere_outside.pyx").exists()
    printed = cli("verify", "disk", "--quick", "--layer", 1, "--jobs", 1)[1]
    assert all(f"disk-{side}:" in printed for side in ("inside", "outside"))


@pytest.mark.parametrize(
    "command",
    [
        "eval",
        "plot",
        "fit",
        "derive",
        pytest.param("generate", marks=pytest.mark.thorough),
        pytest.param("verify", marks=pytest.mark.thorough),
    ],
)
def test_the_help_explains_each_option_and_its_example_runs(
    command, cli, root, tmp_path, monkeypatch
):
    commands = argparse.ArgumentParser().add_subparsers()
    importlib.import_module(f"aoup.cli.{command.replace('eval', 'evaluate')}").register(commands)
    parser = commands.choices[command]
    assert all(action.help for action in parser._actions)
    assert ("mean_propulsion" in parser.epilog) == (command in ("eval", "plot"))
    monkeypatch.chdir(tmp_path)
    shutil.copy(root / "examples/slit.csv", tmp_path)
    assert cli(*parser.epilog.rpartition("aoup ")[2].split())[0] == 0


def test_a_value_may_start_with_a_minus(cli):
    """This needs argparse's private `_negative_number_matcher`. If it fails on a new Python, that
    has changed: see `_Parser`."""
    for value, first in (
        ("-1:1:3", "-1.0"),
        ("-1/2", "-0.5"),
        ("-1e-3", "-0.001"),
        ("-inf", "-inf"),
    ):
        assert (
            cli("eval", "ramp", "--eps", 1, "--force", 2, "--x", value)[1]
            .split()[1]
            .startswith(first)
        )


def test_the_low_orders_stand_alone_as_in_the_paper(cli):
    lines = cli("derive", "two-walls", "--order", 6)[1].splitlines()
    assert lines[1] == "rho^(2) = cosh(sqrt(2)*x)/cosh(sqrt(2)*L) - sqrt(2)*tanh(sqrt(2)*L)/(2*L)"
    assert ("A_" in lines[2], "A_" in lines[3]) == (False, True)
    assert "A_" in cli("derive", "two-walls", "--order", 2, "--named")[1]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("eval wall --eps 1 --particle abp", "--dim"),
        ("eval wall --eps 1 --particle abp --dim 1", "dim"),
        ("eval wall --eps 1 --tumbling 2 --dim 2", "tumbling"),
        ("eval wall --eps 1 --angle 1", "--angle does not apply"),
        ("eval wall --speed 1 --diffusivity 1 --dim 2 --particle rtp", "--tumble-rate"),
        ("eval wall --speed 1 --diffusivity 1 --dim 2 --tumble-rate 0", "never turns"),
        ("eval corner --eps 1 --particle abp --dim 3", "dim=2"),
        ("derive wedge --particle abp --dim 2", "no other option"),
        ("generate wedge --particle abp --dim 2", "separates"),
        ("generate disk --particle abp --dim 3", "does not separate"),
    ],
)
def test_a_swimmer_is_never_ignored(cli, words, cause):
    status, _, error = cli(*words.split())
    assert status == 2
    assert cause in error


def test_a_swimmers_angle_is_an_argument(cli, tmp_path):
    words = [
        "disk",
        "--eps",
        "3",
        "--particle",
        "abp",
        "--dim",
        "2",
        "--radius",
        "2",
        "--field",
        "phase_current",
    ]
    found = table(cli("eval", *words, "--r", "1.5", "--angle", "-pi/2:pi:4")[1])
    disk = aoup.Disk(aoup.Swimmer.dimensionless(3, 2), 2)
    expected = disk.phase_current(1.5, np.pi * np.array([-0.5, 0, 0.5, 1]))
    assert np.array([found["J_r"], found["J_angle"]]) == pytest.approx(np.array(expected))
    assert cli("plot", *words, "--out", tmp_path / "flow.png")[0] == 0


def test_an_empty_first_cell_below_a_header_is_not_skipped(cli, tmp_path):
    (tmp_path / "points.csv").write_text("x,y\n,0\n1,1\n2,1\n")
    status, _, message = cli("eval", "corner", "--eps", 1, "--points", tmp_path / "points.csv")
    assert (status, "line 2" in message) == (2, True)
