"""Each format holds the same positions, and must give the same histogram as NumPy."""

import gzip
import tracemalloc

import gsd.hoomd
import numpy as np
import pandas as pd
import pytest

import aoup

LOW, SIDE = np.array([3.0, -2.0, 10.0]), np.array([8.0, 6.0, 7.0])
POSITIONS = LOW + SIDE * np.random.default_rng(0).integers(1, 2**12, (6, 62, 3)) / 2**12 + 1e-4
FRAME, PARTICLE = (own.ravel() for own in np.indices(POSITIONS.shape[:2]))
TRACKS = pd.DataFrame(
    {
        "frame": FRAME + 7,
        "particle": PARTICLE,
        **dict(zip("xyz", POSITIONS.reshape(-1, 3).T, strict=True)),
    }
)


def shares(values, low, high, bins=5):
    return np.histogram(values, bins, (low, high))[0] / np.size(values)


def dump(columns="x y z", frames=POSITIONS, flags="ff pp pp", types=1):
    text, shuffle = "", np.random.default_rng(1).permutation
    for step, own in enumerate(frames):
        own = own + SIDE * [0, step - 3, 2] * ("u" in columns)
        own = (own - LOW) / SIDE if "s" in columns else own
        text += f"ITEM: TIME\n0.5\nITEM: TIMESTEP\n{100 * step}\n"
        text += f"ITEM: NUMBER OF ATOMS\n{len(own)}\nITEM: BOX BOUNDS {flags}\n"
        text += "".join(f"{a} {b}\n" for a, b in zip(LOW, LOW + SIDE, strict=True))
        text += f"ITEM: ATOMS type {columns} id\n"
        text += "".join(
            f"{1 + k % types} {' '.join(map(str, own[k]))} {k + 31}\n" for k in shuffle(len(own))
        )
    return text


@pytest.fixture
def binned(tmp_path):
    def run(content, **options):
        (tmp_path / "data").write_bytes(content if isinstance(content, bytes) else content.encode())
        return aoup.bin_trajectory(tmp_path / "data", **{"bins": 5} | options)

    return run


@pytest.mark.parametrize("columns", ["x y z", "xs ys zs", "xu yu zu", "xsu ysu zsu"])
def test_a_dump_in_any_coordinates(binned, columns):
    along_y = binned(dump(columns), axis="y")
    assert along_y.density == pytest.approx(shares(POSITIONS[..., 1], -2, 4))
    assert along_y.position == pytest.approx(-2 + 1.2 * np.arange(0.5, 5))
    assert along_y.blocks[4] == pytest.approx(shares(POSITIONS[:, [4, 35], 1], -2, 4))
    assert binned(dump(columns)).density == pytest.approx(
        shares(POSITIONS[..., 0], 3, 11)
    )  # walled


def test_a_distance_goes_to_the_nearest_image(binned):
    apart = (POSITIONS[..., 1:] - [3.5, 10.5] + SIDE[1:] / 2) % SIDE[1:] - SIDE[1:] / 2
    found = binned(dump(), axis="yz", center=(3.5, 10.5))
    assert found.density == pytest.approx(shares(np.linalg.norm(apart, axis=2), 0, 3))


@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: gzip.compress(text.encode()),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    ],
)
def test_a_last_frame_cut_anywhere_is_left_out(binned, save):
    whole, text = shares(POSITIONS[:5, :, 0], 3, 11), dump()
    for end in (*range(len(dump(frames=POSITIONS[:5])) + 1, len(text), 97), len(text) - 2):
        with pytest.warns(aoup.ProfileWarning, match="cut short"):
            assert binned(save(text[:end])).density == pytest.approx(whole)


def test_a_gzip_file_that_is_still_being_written(binned):
    with pytest.warns(aoup.ProfileWarning, match="cut short"):
        assert binned(gzip.compress(dump().encode())[:-200]).density == pytest.approx(
            shares(POSITIONS[:5, :, 0], 3, 11)
        )


def test_a_frame_with_too_few_atoms_is_left_out(binned):
    with pytest.warns(aoup.ProfileWarning, match="line 73: a frame is cut short"):
        profile = binned(dump().replace("\n62\n", "\n63\n", 1))
    assert profile.density == pytest.approx(shares(POSITIONS[1:, :, 0], 3, 11))


def test_types_and_skipped_frames(binned):
    assert binned(dump(types=2), type=2, skip=4).density == pytest.approx(
        shares(POSITIONS[4:, 1::2, 0], 3, 11)
    )


def test_gsd(binned, tmp_path):
    with gsd.hoomd.open(tmp_path / "run.gsd", "w") as file:
        for own in POSITIONS:
            frame = gsd.hoomd.Frame()
            frame.configuration.box, frame.particles.N = [*SIDE, 0, 0, 0], 62
            frame.particles.position, frame.particles.types = own - LOW - SIDE / 2, ["A", "wall"]
            frame.particles.typeid = np.arange(62) >= 50
            file.append(frame)
    content = (tmp_path / "run.gsd").read_bytes()
    found = binned(content, axis="z", type="A")
    assert (found.position[0], found.density) == (
        pytest.approx(-2.8),
        pytest.approx(shares(POSITIONS[:, :50, 2], 10, 17)),
    )
    with pytest.raises(ValueError, match="types A, wall"):
        binned(content, axis="z")
    with pytest.raises(ValueError, match="damaged or cut short"):
        binned(content[:-300], axis="z", type="A")
    with pytest.raises(ValueError, match=r"runs from -3\.\d+ to 3\.\d+.*check the walls"):
        aoup.fit("two-walls", _one_type(tmp_path), walls=(0, 8), axis="x")


def _one_type(folder):
    with (
        gsd.hoomd.open(folder / "run.gsd") as source,
        gsd.hoomd.open(folder / "one.gsd", "w") as file,
    ):
        frame = source[0]
        frame.particles.typeid = np.zeros(62)
        file.append(frame)
    return folder / "one.gsd"


@pytest.mark.parametrize(
    "content",
    [
        TRACKS.to_csv(),
        TRACKS.sort_values(["particle", "frame"], ascending=False).to_csv(
            index=False, sep=";", decimal=","
        ),
        TRACKS.set_axis(["FRAME", "TRACK_ID", "POSITION_X", "POSITION_Y", "Z"], axis=1)
        .to_csv(index=False)
        .replace("Z\n", "Z\n,,(um),(um),(um)\n"),
        gzip.compress(TRACKS.to_csv(sep="\t").encode("utf-16")),
        TRACKS.to_csv(index=False) + "12,3,nan,nan,nan\n12,4,,,\n",
    ],
    ids=range(5),
)
def test_tracks(binned, content):
    assert binned(content, axis="y", bounds=(-2, 4), skip=2).density == pytest.approx(
        shares(POSITIONS[2:, :, 1], -2, 4)
    )


@pytest.mark.parametrize(
    "source",
    [POSITIONS, POSITIONS.tolist(), TRACKS, TRACKS.astype({"particle": str}).to_dict("list")],
    ids=range(4),
)
def test_positions_in_memory(source):
    found, x = aoup.bin_trajectory(source, axis="x", bins=5), POSITIONS[..., 0]
    assert found.density == pytest.approx(shares(x, x.min(), x.max()))


def test_one_particle_has_stretches_of_time_as_blocks():
    found = aoup.bin_trajectory(np.random.default_rng(0).uniform(0, 1, (3000, 1)))
    assert (len(found.blocks) >= 16, "stretches of time" in found.notes[-1]) == (True, True)


def test_a_run_that_has_not_settled_is_told():
    x = np.random.default_rng(0).uniform(0, 1, (80, 500))
    x[:10] = x[:10] ** 2
    with pytest.warns(aoup.ProfileWarning, match="--skip"):
        aoup.bin_trajectory(x)
    assert aoup.bin_trajectory(x, skip=10).warnings == ()


@pytest.mark.slow
@pytest.mark.parametrize("geometry", ["sphere", "disk-outside"])
def test_a_radial_fit_from_tracks(cli, tmp_path, geometry):
    """Positions are drawn from the density, by rejection in a cube."""
    generator, dimension = np.random.default_rng(0), 3 if geometry == "sphere" else 2
    model = aoup.Sphere(1.5, 4) if geometry == "sphere" else aoup.Disk(1.5, 1, "outside")
    at = generator.uniform(-4, 4, (400_000, dimension))
    at = at[generator.uniform(0, 2.5, len(at)) < model.density(np.linalg.norm(at, axis=1))]
    columns = {"frame": np.arange(len(at)) // 500, "particle": np.arange(len(at)) % 500}
    pd.DataFrame(columns | dict(zip("xyz", 0.5 * at.T + 7, strict=False))).round(5).to_csv(
        tmp_path / "tracks.csv"
    )
    words = ["--walls", 2] if geometry == "sphere" else ["--walls", 0.5, "--bounds", 0.5, 2]
    status, printed, error = cli(
        "fit",
        geometry,
        tmp_path / "tracks.csv",
        *words,
        "--center",
        *[7] * dimension,
        "--length",
        0.5,
    )
    eps, eps_error = map(float, printed.split()[2:5:2])
    assert (status, error) == (0, "")
    assert abs(eps - 1.5) < 3 * eps_error < 0.3


@pytest.mark.slow
def test_memory_does_not_grow_with_the_frames(tmp_path):
    peaks = []
    for repeats in (20, 200):
        (tmp_path / "run.dump").write_text(dump(frames=np.tile(POSITIONS, (repeats, 1, 1))))
        tracemalloc.start()
        aoup.bin_trajectory(tmp_path / "run.dump")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.5 * peaks[0]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (dump(flags="ff ff pp"), {}, "--axis"),
        (dump(types=2), {}, "types 1, 2; choose one with --type"),
        (dump(), {"type": 3}, "types 1"),
        (dump(), {"axis": "r"}, "axis must be"),
        (dump(), {"axis": "xy", "center": 1}, "a number for each"),
        (dump(), {"skip": 6}, "after skipping 6"),
        (dump(), {"bounds": (20, 30)}, "runs from 3"),
        (
            dump()
            .replace("11.0\n", "11.0 0.5\n")
            .replace("4.0\n", "4.0 0\n")
            .replace("17.0\n", "17.0 0\n"),
            {},
            "tilted",
        ),
        (dump().replace(" id\n", " mol\n"), {}, "line 11: the dump needs the columns id"),
        (dump().replace("\n62\n", "\n61\n", 1), {}, "line 73: expected an ITEM"),
        (dump().replace("\n62\n", "\n999999999999\n", 1), {}, "number of atoms must be"),
        (dump()[:300], {}, "only frame is cut short"),
        (TRACKS.to_csv(), {"axis": "xy"}, "--center"),
        (TRACKS.drop(columns="z").to_csv(), {"axis": "z"}, "need the columns frame, particle, z"),
        (TRACKS.to_csv() + "9,9,3.5,1,1,1\n", {"axis": "x"}, "a whole one"),
    ],
    ids=range(15),
)
def test_bad_input_is_named(binned, content, options, cause):
    with pytest.raises(ValueError, match=cause):
        binned(content, **options)


def test_options_for_the_other_kind_of_file_are_refused(cli, tmp_path, root):
    (tmp_path / "run.dump").write_text(dump())
    assert "--sheet does not apply" in cli("fit", "wall", tmp_path / "run.dump", "--sheet", 1)[2]
    assert (
        "--axis does not apply" in cli("fit", "wall", root / "examples/slit.csv", "--axis", "x")[2]
    )
    with pytest.raises(ValueError, match="use bin_trajectory"):
        aoup.read_profile(tmp_path / "run.dump")
