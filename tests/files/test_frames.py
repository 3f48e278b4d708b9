"""Trajectories as simulations and trackers leave them. The samples hold one set of positions."""

import gzip
import json
from pathlib import Path

import gsd.hoomd
import numpy as np
import pandas as pd
import pytest

import aoup

SAMPLES = Path(__file__).with_name("samples")
TRACKS = pd.read_csv(SAMPLES / "other_trackers.csv.gz")
X = TRACKS.x.to_numpy().reshape(20, 100)


def shares(x=X):
    return pytest.approx(np.histogram(x, 12, (0, 6))[0] / np.size(x))


def binned(source, **options):
    return aoup.bin_trajectory(source, **{"axis": "x", "bounds": (0, 6), "bins": 12} | options)


def frame_text(step, x, first_id=1, box="ff pp pp\n0 6\n0 5\n-0.5 0.5"):
    rows = "".join(f"{first_id + k} 1 {value} 1 0\n" for k, value in enumerate(x))
    return (
        f"ITEM: TIMESTEP\n{step}\nITEM: NUMBER OF ATOMS\n{len(x)}\nITEM: BOX BOUNDS {box}\n"
        f"ITEM: ATOMS id type x y z\n{rows}"
    )


@pytest.fixture
def saved(tmp_path):
    def save(text, name="data"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    ("name", "options", "noted"),
    [
        ("typelabel.dump", {"type": "swim"}, "type swim"),
        ("same_step.dump", {}, "share a time step"),
        ("other_dumps.yaml", {"axis": None}, "2000 positions"),
        ("trackmate7.csv", {}, "'TRACK_ID' (particle)"),
        ("untracked_spots.csv", {}, "59 positions belong to no track"),
        ("other_trackers.csv", {}, "'t' (frame)"),
    ],
)
def test_the_samples(name, options, noted):
    profile = binned(SAMPLES / f"{name}.gz", **options)
    assert (profile.density, len(profile.blocks)) == (shares(), 31)
    assert noted in " ".join(profile.notes)


def test_a_type_that_the_first_frame_lacks():
    assert binned(SAMPLES / "type_absent.dump.gz", type=1).density == shares(X[1:])
    with pytest.raises(ValueError, match="types 1, 2; choose one"):
        binned(SAMPLES / "type_absent.dump.gz")
    with pytest.raises(ValueError, match=r"none has the type 3.*types 1, 2"):
        binned(SAMPLES / "type_absent.dump.gz", type="1,3")


def test_species_in_a_table_are_not_pooled_in_silence():
    table = TRACKS.assign(species=np.where(TRACKS.track_id < 50, "coli", "bead"))
    assert binned(table, type="coli").density == shares(X[:, :50])
    assert binned(table, type=["coli", "bead"]).density == shares()
    with pytest.warns(aoup.ProfileWarning, match="bead, coli.*--type"):
        binned(table)


def test_a_dump_without_ids():
    with pytest.raises(ValueError, match=r"id and a coordinate, but has type, x.*--track none"):
        binned(SAMPLES / "no_id.dump.gz", axis=None)
    with pytest.warns(aoup.ProfileWarning, match="no tracks"):
        assert binned(SAMPLES / "no_id.dump.gz", track="none").density == shares()


def test_the_first_frame_of_a_second_run_counts_once(saved):
    frames = [frame_text(100 * step, x) for step, x in enumerate(X)]
    header, _, rows = frames[9].partition("z\n")
    sorted_anew = f"{header}z\n" + "".join(rows.splitlines(keepends=True)[::-1])
    profile = binned(saved("".join([*frames[:10], sorted_anew, *frames[10:]])))
    assert (profile.density, profile.notes[0][:15]) == (shares(), "1 frames repeat")


def test_a_frame_that_is_cut_anywhere_before_others(saved):
    with pytest.warns(aoup.ProfileWarning, match="line 1039: a frame is cut short"):
        assert binned(SAMPLES / "cut_middle.dump.gz").density == shares()
    few = X[:3, :4]
    first, cut, last = [frame_text(step, x) for step, x in enumerate(few)]
    for end in range(1, len(cut)):
        with pytest.warns(aoup.ProfileWarning, match="cut short"):
            assert binned(saved(first + cut[:end] + last)).density == shares(few[::2]), end


def test_a_yaml_frame_that_is_cut_before_others(saved):
    text = gzip.decompress((SAMPLES / "other_dumps.yaml.gz").read_bytes()).decode()
    first, cut, last = ["---" + frame for frame in text.split("---")[1:4]]
    for end in range(4, len(cut) - 5, 131):
        with pytest.warns(aoup.ProfileWarning, match="cut short"):
            assert binned(saved(first + cut[:end] + last)).density == shares(X[[0, 2]]), end


def test_a_bad_row_is_named_in_plain_words(saved):
    text = frame_text(0, X[0])
    with pytest.raises(ValueError, match=r"line 11: x is '4,6654', which is not a number$"):
        binned(saved(text.replace("4.6654", "4,6654")))
    with pytest.raises(ValueError, match="line 11: 3 values where an atom has 5"):
        binned(saved(text.replace("4.6654 1 0", "4.66")))


def test_a_general_box_that_is_rectangular(saved):
    box = "abc origin ff pp pp\n6 0 0 -1\n{} 5 0 0\n0 0 1 -0.5"
    profile = aoup.bin_trajectory(saved(frame_text(0, X[0] - 1, box=box.format(0))), bins=12)
    assert (profile.position[0], profile.density) == (-0.75, shares(X[0]))
    with pytest.raises(ValueError, match="tilted"):
        binned(saved(frame_text(0, X[0], box=box.format(0.5))))


@pytest.mark.parametrize("steps", [range(0, 2000, 100), [0] * 20], ids=["by step", "by name"])
def test_a_file_for_each_frame(cli, saved, tmp_path, steps):
    paths = [saved(frame_text(step, X[k]), f"dump.{k}.txt") for k, step in enumerate(steps)]
    assert binned(paths[::-1], skip=3).density == shares(X[3:])
    assert binned(tmp_path / "dump.*.txt", skip=11).density == shares(X[11:])
    words = ["--walls", 0, 6, "--length", 1, "--json"]
    notes = json.loads(cli("fit", "two-walls", *sorted(paths), *words)[1])["notes"]
    assert "2000 positions" in " ".join(notes)
    with pytest.raises(ValueError, match="given twice"):
        binned([*paths, paths[0]])
    with pytest.raises(ValueError, match=r"tracks\.csv: several files must be"):
        binned([paths[0], saved(TRACKS.to_csv(), "tracks.csv")])


def test_a_file_for_each_processor(saved):
    paths = [
        saved("".join(frame_text(step, x, first) for step, x in enumerate(part)), f"dump.{first}")
        for first, part in ((1, X[:, :30]), (31, X[:, 30:]))
    ]
    assert binned(paths, skip=5).density == shares(X[5:])


def write_gsd(path, frames, dimensions=2):
    """Each frame is its positions along x, or None, and its particles' types."""
    with gsd.hoomd.open(path, "w") as file:
        for step, (x, types) in enumerate(frames):
            frame = gsd.hoomd.Frame()
            frame.configuration.step = step
            frame.configuration.box = (
                [6, 5, 1, 0, 0.3, 0] if dimensions == 2 else [6, 5, 1, 0, 0, 0]
            )
            frame.configuration.dimensions = dimensions
            frame.particles.N = len(types)
            frame.particles.types = ["A", "B"]
            frame.particles.typeid = types
            if x is not None:
                frame.particles.position = np.column_stack([x - 3, np.sin(9 * x), 0 * x])
            file.append(frame)
    return path


def test_gsd_frames_without_positions_are_not_frame_zero_again(tmp_path):
    frames = [(x if step % 4 == 0 else None, [0] * 100) for step, x in enumerate(X)]
    with pytest.warns(aoup.ProfileWarning, match="15 of 20 frames hold no positions"):
        assert binned(write_gsd(tmp_path / "run", frames), bounds=None).density == shares(X[::4])


def test_gsd_with_a_type_that_comes_later(tmp_path):
    path = write_gsd(tmp_path / "run", [(X[0, :1], [0]), *[(x, [1] * 100) for x in X[1:]]])
    assert binned(path, bounds=None, type="B").density == shares(X[1:])


def test_a_flat_simulation_is_not_taken_for_a_solid_one(tmp_path, saved):
    path = write_gsd(tmp_path / "run", [(x, [0] * 100) for x in X])
    with pytest.raises(ValueError, match="2-D, so it has no z"):
        aoup.fit("sphere", path, walls=3)
    with pytest.warns(aoup.ProfileWarning, match="2-D, but the model swims in 3-D"):
        aoup.fit("two-walls", path, axis="x", walls=(-3, 3), particle="abp", dim=3, length=1)
    with pytest.raises(ValueError, match="every position has z = 0"):
        binned(saved(frame_text(0, X[0])), axis="xz", center=(3, 0))


def imaris():
    rows = "".join(
        f"{x},{y},0,um,Spot,Position,{t + 1},{10**9 + track if track else ''},{k},\n"
        for k, (t, track, x, y) in enumerate(TRACKS.itertuples(index=False))
    )
    names = "Position X,Position Y,Position Z,Unit,Category,Collection,Time,TrackID,ID,"
    return f"\nPosition\n ==================== \n{names}\n{rows}"


def mtrackj():
    by_track = TRACKS.sort_values(["track_id", "t"]).itertuples(index=False)
    rows = "".join(
        f"{k}\t{track + 1}\t{t + 1}\t{x}\t{y}\t{0.04 * t:.3f}\t{0.5 if t else 'NA'}\n"
        for k, (t, track, x, y) in enumerate(by_track, 1)
    )
    return f"Nr\tTID\tPID\tx [micron]\ty [micron]\tt [sec]\tv [micron/sec]\n{rows}"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (imaris(), {}),
        (mtrackj(), {}),
        (TRACKS[["track_id", "t", "y", "x"]].astype(float).to_csv(index=False), {}),  # napari
        (TRACKS.set_axis(["Slice n\u00b0", "Track n\u00b0", "X", "Y"], axis=1).to_csv(), {}),
        (
            TRACKS.assign(
                t=500 * TRACKS.t, track_id="cell " + TRACKS.track_id.astype(str)
            ).to_csv(),
            {},
        ),
        (TRACKS.set_axis(list("abcd"), axis=1).to_csv(), {"frame": "a", "track": "B", "x": 4}),
        (TRACKS.to_csv(header=False, index=False), {"frame": 1, "track": 2, "x": 3}),
    ],
    ids=range(7),
)
def test_trackers_and_named_columns(saved, text, options):
    profile = binned(saved(text), skip=4, **options)
    assert profile.density == shares(X[4:])
    assert "groups of particles" in profile.notes[-1]


def test_the_command_names_the_columns_of_tracks(cli, saved):
    path = saved(TRACKS.set_axis(list("abcd"), axis=1).to_csv())
    words = ["fit", "two-walls", path, "--axis", "y", "--walls", 0, 6, "--length", 1]
    assert "name their columns with --frame and --track" in cli(*words)[2]
    printed = cli(*words, "--frame", "a", "--track", "b", "--y", "c")[1]
    assert "columns: 'a' (frame), 'b' (particle), 'c' (y)" in printed


def test_an_intensity_is_a_profile_only_within_one_frame(saved):
    text = "frame,x,intensity\n1,0.5,30\n1,1.5,20\n{},2.5,15\n"
    assert aoup.read_profile(saved(text.format(1))).density.tolist() == [30, 20, 15]
    with pytest.raises(ValueError, match=r"several frames.*--track none.*--density"):
        aoup.read_profile(saved(text.format(2)))


def test_detections_without_tracks_are_no_profile(cli, saved):
    path = saved(TRACKS.rename(columns={"t": "frame"}).drop(columns="track_id").to_csv())
    assert "--track none" in cli("fit", "two-walls", path, "--axis", "x")[2]
