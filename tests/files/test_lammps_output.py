"""What LAMMPS itself wrote. The inputs stand beside the samples, in `disk/` and `lammps/`."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest

import aoup

SAMPLES = Path(__file__).with_name("samples")
RUN = SAMPLES / "lammps"
# [frame, atom, column], with the columns id, type, x, y and z
ATOMS = np.array(
    [
        line.split()
        for line in (RUN / "custom.dump").read_text().splitlines()
        if line.count(" ") == 4
    ],
    float,
).reshape(6, 12, 5)


def fit_disk(cli, name):
    words = "--walls 5 --particle abp --dim 2 --potential wca 1 0.8 --json"
    status, printed, error = cli("fit", "disk", SAMPLES / f"disk/{name}.dat.gz", *words.split())
    assert (status, error) == (0, "")
    return json.loads(printed)


@pytest.mark.parametrize("name", ["sphere", pytest.param("histo", marks=pytest.mark.slow)])
def test_a_disk_gives_its_activity(cli, name):
    """The speed is 3, and D and the persistence time are 1. The disk holds 1000 particles."""
    fit = fit_disk(cli, name)
    assert abs(fit["eps"] - 3 / math.sqrt(2)) < fit["eps_error"] < 0.02
    samples = 100 if name == "histo" else 1
    assert fit["scale"] == pytest.approx(samples * 1000 / (25 * math.pi), rel=0.01)


@pytest.mark.parametrize(
    ("name", "same_run"),
    [
        ("disk/histo_run.dat.gz", "disk/histo.dat.gz"),
        ("disk/extra.dat.gz", "disk/histo.dat.gz"),
        ("lammps/histo_running.dat", "lammps/histo_one.dat"),
        ("lammps/histo_window.dat", "lammps/histo_one.dat"),
        ("lammps/histo_extra.dat", "lammps/histo_one.dat"),
        ("lammps/histo_titled.dat", "lammps/histo_one.dat"),
        ("lammps/chunk_running.dat", "lammps/chunk_one.dat"),
        ("lammps/chunk_window.dat", "lammps/chunk_one.dat"),
        ("lammps/time_titled.dat", "lammps/time.dat"),
    ],
)
def test_every_way_of_averaging_gives_the_same_blocks(name, same_run):
    profile, plain = aoup.read_profile(SAMPLES / name), aoup.read_profile(SAMPLES / same_run)
    assert np.array_equal([profile.position, profile.width], [plain.position, plain.width])
    assert profile.blocks == pytest.approx(plain.blocks, abs=1e-5)
    assert profile.counts == plain.counts


def test_the_shares_of_a_running_histogram():
    running, plain = RUN / "histo_running.dat", RUN / "histo_one.dat"
    assert aoup.read_profile(running, density="Count/Total").blocks == pytest.approx(
        aoup.read_profile(plain, density="Count/Total").blocks, abs=1e-5
    )


def test_two_running_histograms_in_one_file(tmp_path):
    (tmp_path / "appended").write_text((RUN / "histo_running.dat").read_text() * 2)
    blocks = aoup.read_profile(RUN / "histo_one.dat").blocks
    assert np.array_equal(aoup.read_profile(tmp_path / "appended").blocks, [*blocks, *blocks])


def test_a_running_histogram_of_a_changing_number_of_particles(tmp_path):
    counts = np.random.default_rng(0).poisson(np.linspace(50, 90, 6)[:, None], (6, 4))
    text = "# Histogrammed data\n# TimeStep\n# Bin Coord Count Count/Total\n"
    for step, sums in enumerate(counts.cumsum(axis=0)):
        text += f"{step} 4 {sums.sum()} 0 0 4\n"
        text += "".join(f"{k + 1} {k + 0.5} {n} {n / sums.sum()}\n" for k, n in enumerate(sums))
    (tmp_path / "growing").write_text(text)
    assert np.array_equal(aoup.read_profile(tmp_path / "growing").blocks, counts)


def test_the_shape_of_the_bins_shows_in_their_volumes():
    dimensions = {"chunk_one.dat": 1, "cylinder.dat": 2, "sphere.dat": 3, "histo_one.dat": None}
    assert {
        name: aoup.read_profile(RUN / name).shell_dimension for name in dimensions
    } == dimensions


def test_bins_of_another_shape_than_the_geometry_are_told():
    profile = aoup.read_profile(SAMPLES / "disk/sphere.dat.gz")
    with pytest.warns(aoup.ProfileWarning) as caught:
        aoup.fit("two-walls", profile, walls=(0, 5), eps=1, length=1)
    assert "bins are spherical shells, but the geometry's are flat" in str(caught[0].message)


def test_a_time_average_of_a_vector():
    profile = aoup.read_profile(RUN / "time.dat", counts=True)
    counts = [np.histogram(frame[:, 2], 4, (0, 6))[0] for frame in ATOMS]
    assert (profile.blocks.tolist(), profile.counts) == (np.array(counts).tolist(), True)
    assert aoup.read_profile(SAMPLES / "ave_time.dat").density[:2].tolist() == [1.89378, 1.34947]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("custom.dump", {"type": 1}),
        ("atom.dump", {"type": "1"}),
        ("dump.yaml", {"type": 1}),
        ("dump.xyz", {"type": 1, "axis": "x"}),
        ("dump.extxyz", {"type": "swim", "axis": "x"}),
        ("labels.dump", {"type": "swim"}),
        ("renamed.dump", {"type": 1, "x": "PosX", "track": "tag"}),
    ],
)
def test_every_dump_holds_the_same_positions(name, options):
    swimmers = ATOMS[ATOMS[..., 1] == 1]
    profile = aoup.bin_trajectory(RUN / name, bounds=(0, 6), bins=6, **options)
    assert profile.density == pytest.approx(np.histogram(swimmers[:, 2], 6, (0, 6))[0] / 54)
    assert len(profile.blocks) == 9
    with pytest.raises(ValueError, match=r"types (1, 2|swim, tracer); choose one with --type"):
        aoup.bin_trajectory(RUN / name, **options | {"type": None})


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("dump.bin", "binary LAMMPS dump.*binary2txt"),
        ("dump.dcd", "DCD.*convert"),
        ("dump.0.cfg", "CFG.*dump custom"),
        ("time.yaml", "YAML.*does not end in .yaml"),
        ("time_scalar.dat", "series in time.*mode vector"),
    ],
)
@pytest.mark.parametrize("axis", [[], ["--axis", "x"]])
def test_a_format_that_is_not_read_is_named(cli, name, told, axis):
    status, _, error = cli("fit", "two-walls", RUN / name, *axis)
    assert (status, error.count("\n")) == (2, 1)
    assert re.search(told, error)
    with pytest.raises(ValueError, match=told):
        aoup.read_profile(RUN / name)
