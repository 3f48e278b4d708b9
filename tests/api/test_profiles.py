import numpy as np
import pytest

import aoup
from aoup.fitting import text

ROWS = [(0.25, 1500.5, 0.5), (0.75, 12.25, 0.25), (1.25, 1.125, 0.125)]
CLEAN = "x,density,error\n" + "".join(",".join(map(str, row)) + "\n" for row in ROWS)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
HEAD = "# Chunk-averaged data for fix p and group all\n# Timestep Number-of-chunks Total-count\n"
LAMMPS = HEAD + (
    "# Chunk Coord1 Ncount density/number\n"
    "100 3 6\n 1 0.5 4 0.444444\n 2 1.5 0 0\n 3 2.5 2 0.222222\n"
    "200 3 6\n 1 0.5 2 0.222222\n 2 1.5 0 0\n 3 2.5 4 0.444444\n"
)


@pytest.fixture
def read(tmp_path):
    def run(content, **options):
        (tmp_path / "data").write_bytes(content if isinstance(content, bytes) else content.encode())
        return aoup.read_profile(tmp_path / "data", **options)

    return run


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("x,", "x (\u00b5m),").encode("cp1252"),
        CLEAN.upper(),
        CLEAN.rstrip(),
        CLEAN.replace(",", "\t"),
        "# " + CLEAN.replace(",", "   "),
        CLEAN.partition("\n")[2],
        EUROPEAN,
        "sep=;\n" + EUROPEAN,
        EUROPEAN.replace(";", " "),
        EUROPEAN.replace("1500,5", "1.500,5"),
        CLEAN.replace("1500.5", '"1,500.5"'),
        "Run 7, 20 C\n\n" + CLEAN,
        "Cells,of,Monday\n" + CLEAN,
        CLEAN.replace("\n", "\n,,\n\n"),
        CLEAN.replace("error\n", "error\num,-,-\n"),
        "Error,Density,X\n" + "".join(f"{c},{b},{a}\n" for a, b, c in ROWS[::-1]),
        ",x,density,error\n" + "".join(f"{k},{a},{b},{c}\n" for k, (a, b, c) in enumerate(ROWS)),
    ],
)
def test_files_as_people_save_them(read, content):
    profile = read(content)
    assert list(zip(profile.position, profile.density, profile.error, strict=True)) == ROWS
    assert profile.width.tolist() == [0.5] * 3


def test_imagej_and_named_columns(read):
    profile = read(" \tDistance_(microns)\tGray_Value\n1\t0.0\t31.5\n2\t0.3\t20.0\n")
    assert (profile.position.tolist(), profile.density.tolist(), profile.error) == (
        [0, 0.3],
        [31.5, 20],
        None,
    )
    assert read("a,b,c\n1,2,3\n4,5,6\n", x="C", density=1).density.tolist() == [1, 4]
    assert read("x;y\n1,250;2,500\n2,250;3,500\n", decimal=",").position.tolist() == [1.25, 2.25]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace("0.25,1500", "#DIV/0!,1500"), "line 2: .*'#DIV/0!'"),
        (CLEAN.replace("12.25", "nan"), "line 3: .*'nan'"),
        (CLEAN.replace("12.25", ""), "line 3: .* is empty"),
        (CLEAN.replace("12.25", "1e999"), "line 3: .*too large"),
        (CLEAN.replace("12.25", "12,25"), "line 3: 4 values"),
        (CLEAN.replace("0.75", "0.25"), "line 3: .*line 2 too"),
        (CLEAN.replace("12.25", '"12.25'), "line 3"),
        (CLEAN.partition("\n")[2].replace("1500.5,0.5", "n/a,n/a"), "line 1"),
        (CLEAN + "Total,1513,1\n", "line 5"),
        (EUROPEAN.replace("12,25", "12.25"), "line 3: .*decimal mark"),
        ("x;y\n1,250;2,500\n2,250;3,500\n", "line 2: .* could be a fraction or thousands"),
        ("a,b,c\n1,2,3\n4,5,6\n", "cannot tell which column"),
        ("1 0.5 3\n2 1.5 2\n3 2.5 1\n", "row numbers"),
        ("", "no line holds"),
        (b"PK\x03\x04rest", "workbook"),
        (LAMMPS.replace(" 2 1.5 0 0\n", "", 1), "line 7"),
        (LAMMPS.replace("0.5 2 0.2", "0.6 2 0.2"), "bins move"),
        (LAMMPS[:150], "line .*(only block|no block)"),
    ],
)
def test_a_bad_file_is_refused_with_its_line_and_cause(read, content, cause):
    with pytest.raises(ValueError, match=cause):
        read(content)


def test_a_file_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(text, "MAX_BYTES", 20)
    with pytest.raises(ValueError, match="larger than the limit"):
        read(CLEAN)


@pytest.mark.parametrize(
    "content", [LAMMPS, LAMMPS.replace(" 3 6\n", " 3\n"), LAMMPS.rstrip(), LAMMPS.encode("utf-16")]
)
def test_lammps_blocks(read, content):
    profile = read(content)
    assert profile.density == pytest.approx([0.333333, 0, 0.333333])
    assert profile.error == pytest.approx([0.111111, 0, 0.111111])


def test_compressed_lammps_output_counts_missing_bins_as_empty(read):
    profile = read(
        HEAD
        + "# Chunk OrigID Coord1 Ncount\n100 2 6\n 1 1 0.5 4\n 2 3 2.5 2\n200 2 6\n 1 1 0.5 2\n 2 2"
        " 1.5 4\n"
    )
    assert (profile.position.tolist(), profile.density.tolist(), profile.counts) == (
        [0.5, 1.5, 2.5],
        [3, 2, 1],
        True,
    )


def test_a_last_block_cut_anywhere_is_left_out(read):
    whole, last = (
        read(LAMMPS).density,
        "300 3 9\n 1 0.5 3 0.333333\n 2 1.5 3 0.333333\n 3 2.5 3 0.333333",
    )
    for end in range(1, len(last) - 1):
        with pytest.warns(aoup.ProfileWarning, match="cut short"):
            assert np.array_equal(read(LAMMPS + last[:end]).density, whole)
