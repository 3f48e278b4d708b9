"""Profiles as users have them. Unless a case says otherwise, eps = lambda = 1 between 0 and 6.

The files are exact profiles with noise, or LAMMPS runs. `abp-wca.lammps` made the soft-walled one.
"""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest

import aoup

SAMPLES = Path(__file__).with_name("samples")
SOFT = "--walls 0 12 --particle abp --dim 2 --potential lj126 1 1 1.122462"


@pytest.fixture
def fit(cli):
    def run(name, words="--walls 0 6", geometry="two-walls"):
        status, printed, error = cli("fit", geometry, SAMPLES / name, *words.split(), "--json")
        assert status == 0, error
        return json.loads(printed)

    return run


@pytest.mark.parametrize(
    ("name", "assumed"),
    [
        ("01_edges.csv", "centres from 0.125"),
        ("02_points.csv", "values at points"),
        ("05_pandas_numbers.csv", "24 bins"),
        ("06_index.csv", r"'' \(x\).*not used: 'std'"),
        ("06_y.csv", r"'y' \(x\)"),
        ("07_units_header.txt", r"'z \[nm\]' \(x\)"),
        ("08_uneven_counts.csv", "width 0.125 to 0.5"),
        ("10_running.dat", "taken apart"),
        ("11_gmx.xvg", "'Swimmers'"),
        ("12_histo.dat", "'Count'"),
        ("12_other_header.dat", "4 blocks"),
        ("13_error_name.csv", r"'std_error' \(error\)"),
        ("14_named_index.csv", "24 bins"),
        ("14_nan_outside.csv", "2 rows at the ends"),
    ],
)
def test_the_right_result_and_what_was_assumed(fit, name, assumed):
    found = fit(name)
    assert (found["eps"], found["warnings"]) == (pytest.approx(1, abs=0.01), [])
    assert found["length"] == pytest.approx(1, abs=0.03)
    assert re.search(assumed, "\n".join(found["notes"]))


@pytest.mark.filterwarnings("ignore::aoup.ProfileWarning")
@pytest.mark.parametrize(
    ("name", "words", "told"),
    [
        ("03_plain.csv", "--walls 0.05 5.95", "more than the other bins imply. Check --walls"),
        ("04_coarse.csv", "--walls 0 100", r"any value from 0\.\d+ to \d\d.*--length"),
        ("09_transient.dat", "--walls 0 6", "drift.*first [23] with --skip"),
        ("09_two_runs.dat", "--walls 0 6", "drift.*first 4 with --skip"),
        ("15_compressed.dat.gz", "--walls 0 10", "compress no"),
        ("18_last_bin_past_wall.dat.gz", "", "10.05 is depleted.*--walls$"),
        ("abp-wca.profile.gz", SOFT.partition(" --pot")[0], "depleted.*--potential"),
    ],
)
def test_a_cause_is_told_with_its_remedy(fit, name, words, told):
    assert re.search(told, "\n".join(fit(name, words)["warnings"]))


@pytest.mark.parametrize(
    ("geometry", "name", "words", "eps", "length"),
    [
        ("two-walls", "09_transient.dat", "--walls 0 6 --skip 4", 1, 1),
        ("two-walls", "18_last_bin_past_wall.dat.gz", "--walls 0 10", 1.2, 2),
        ("disk", "17_inner_ring.dat.gz", "--walls 6", 1.2, 2),
        ("two-walls", "abp-wca.profile.gz", SOFT, math.sqrt(18), math.sqrt(2)),
        ("two-walls", "abp-wca.dump.gz", f"--axis x {SOFT}", math.sqrt(18), math.sqrt(2)),
    ],
)
def test_runs_give_their_parameters_within_one_error(fit, geometry, name, words, eps, length):
    found = fit(name, words, geometry)
    assert found["warnings"] == []
    assert abs(found["eps"] - eps) < found["eps_error"] < 0.011 * eps
    assert abs(found["length"] - length) < found["length_error"] < 0.02 * length


@pytest.mark.filterwarnings("ignore::aoup.ProfileWarning")
def test_correlated_bins_widen_the_error_and_are_named(fit):
    found = fit("16_correlated.csv")
    assert found["eps_error"] > 3 * 0.004  # which independent bins would give
    assert "two or three times too small" in " ".join(found["notes"])


def test_counts_are_per_area(fit):
    assert fit("08_disk_counts.csv", "--walls 3", "disk")["scale"] == pytest.approx(1e4, rel=0.005)


def test_the_change_of_eps_with_the_walls_is_given(fit):
    right, wider = (fit("03_errors.csv", f"--walls {walls}") for walls in ("0 6", "-0.1 6.1"))
    slope = (right["eps_per_wall_shift"] + wider["eps_per_wall_shift"]) / 2
    assert wider["eps"] - right["eps"] == pytest.approx(0.1 * slope, rel=0.05)
    assert "eps would change by +0.037" in wider["notes"][-1]


def test_a_running_average_is_the_same_run():
    running, plain = (
        aoup.read_profile(SAMPLES / f"10_{name}.dat") for name in ("running", "same_run_ave_one")
    )
    assert running.blocks == pytest.approx(plain.blocks, abs=1e-4)


def test_a_moving_average_is_told():
    plain = aoup.read_profile(SAMPLES / "10_same_run_ave_one.dat")
    noisy = plain.density * np.random.default_rng(0).normal(1, 0.01, (15, 24))
    windows = np.lib.stride_tricks.sliding_window_view(noisy, 4, axis=0).mean(axis=2)
    with pytest.warns(aoup.ProfileWarning, match="ave window"):
        aoup.fit(
            "two-walls",
            aoup.Profile(plain.position, windows.mean(axis=0), blocks=windows),
            walls=(0, 6),
        )


@pytest.mark.parametrize("title", ["# my own title", "# bin where atoms rho"])
def test_titles_of_the_users_own(tmp_path, title):
    text = (
        (SAMPLES / "10_same_run_ave_one.dat")
        .read_text()
        .replace("# Chunk Coord1 Ncount density/number", title)
    )
    (tmp_path / "own").write_text(text)
    assert aoup.fit("two-walls", tmp_path / "own", walls=(0, 6)).eps == pytest.approx(
        0.99574, abs=1e-4
    )


def test_points_go_by_names_with_spaced_units(cli):
    assert (
        cli("eval", "corner", "--eps", 1, "--points", SAMPLES / "07_points.txt")[1]
        .split()[1]
        .startswith("2.0,0.5,")
    )


def test_edges_without_a_name_are_found_or_asked_about(cli, tmp_path):
    rows = (SAMPLES / "01_edges.csv").read_text().replace("left_edge", "x").splitlines()
    path = tmp_path / "edges.csv"
    path.write_text("\n".join(rows))
    assert aoup.fit("two-walls", path, walls=(0, 6)).eps == pytest.approx(1.005, abs=1e-3)
    path.write_text("\n".join(rows[:12]))  # one wall alone cannot show it
    with pytest.warns(aoup.ProfileWarning, match="left edges.*--positions"):
        aoup.fit("wall", path, walls=0)
    assert aoup.fit(
        "wall", aoup.read_profile(path, positions="left"), walls=0
    ).eps == pytest.approx(1, abs=0.04)


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("model", "points", "walls", "suffix"),
    [
        ("wall --eps 0.5", "--x 0:5:21", "--walls 0", "csv"),
        ("wall --eps 0.5", "--x 0:5:21", "", "npz"),
        ("wall --eps 40", "--x=-1:30:200", "--walls 0", "csv"),
        ("wall --eps 2", "--x 0.1,0.3,0.4,1,1.5,2.5,4,7", "--walls 0", "csv"),
        ("two-walls --eps 3 --half-width 2", "--field density --field pressure", "", "csv"),
        ("two-walls --eps 3 --half-width 2", "--x=-1.9:1.9:20", "--walls -2 2", "csv"),
        ("disk --eps 0.7 --radius 3", "", "--walls 3", "csv"),
        ("disk --eps 1.5 --radius 2 --side outside", "", "--walls 2 --side outside", "csv"),
        (
            "sphere --eps 6 --radius 4 --particle rtp --dim 3",
            "",
            "--walls 4 --particle rtp --dim 3",
            "csv",
        ),
        ("sphere-outside --eps 1 --radius 2", "", "", "csv"),
        ("wall --eps 2 --potential lj93 2 1 2.5", "", "--walls 0 --potential lj93 2 1 2.5", "csv"),
    ],
)
def test_our_own_tables_come_back(cli, tmp_path, model, points, walls, suffix):
    geometry, _, eps, *_ = model.split()
    path = tmp_path / f"own.{suffix}"
    assert cli("eval", *model.split(), *points.split(), "--out", path)[0] == 0
    found = json.loads(cli("fit", geometry, path, *walls.split(), "--json")[1])
    assert (found["eps"], found["length"], found["scale"]) == pytest.approx(
        (float(eps), 1, 1), rel=1e-5
    )
