import gzip
import io

import numpy as np
import openpyxl
import pytest

import aoup
from aoup.files import text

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
        ("a,b\n9,1\n5,2\n4,3\n3.5,4\n3.4,5\n", "second column looks like the position"),
        (",density\n0,5\n1,4\n2,3\n", "row numbers"),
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


def workbook(**sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes", "of Monday"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def test_workbooks_and_gzipped_files(read):
    rows = [["Run 7"], [], ["x (\u00b5m)", "Density", "Std.\nerror"], *ROWS]
    for content in (workbook(first=rows), gzip.compress(EUROPEAN.encode("utf-16"))):
        profile = read(content)
        assert list(zip(profile.position, profile.density, profile.error, strict=True)) == ROWS
    both = workbook(first=rows, second=[(1, 2), (3, 4)])
    assert (
        read(both, sheet="Second").density.tolist()
        == read(both, sheet=3).density.tolist()
        == [2, 4]
    )
    with pytest.raises(ValueError, match="'first', 'second' with --sheet"):
        read(both)
    with pytest.raises(ValueError, match=r"line 5: .*'#DIV/0!'"):
        read(workbook(first=[*rows[:4], (0.75, "#DIV/0!", 1), rows[5]]))
    with pytest.raises(ValueError, match="gzip file is damaged"):
        read(gzip.compress(CLEAN.encode())[:-9])


@pytest.mark.parametrize(
    "content", [gzip.compress(bytes(10**6)), workbook(first=[[1, 2]] * 9000)], ids=range(2)
)
def test_the_limit_is_on_the_unpacked_size(read, monkeypatch, content):
    monkeypatch.setattr(text, "MAX_BYTES", 200_000)
    with pytest.raises(ValueError, match="larger than the limit"):
        read(content)


def test_edges_and_blocks_in_columns(read):
    profile = read("bin_end,bin_start,Run 1,Run 2,Run 3\n1,0,9,2,4\n3,1,9,5,7\n", skip=1)
    assert (profile.position.tolist(), profile.width.tolist()) == ([0.5, 2], [1, 2])
    assert (profile.density.tolist(), profile.error) == ([3, 6], pytest.approx([1, 1]))
    assert read("upper edge,n\n1,5\n3,6\n4,7\n").position.tolist() == [0, 2, 3.5]
    assert read(CLEAN, positions="left", bin_width=0.1).position == pytest.approx([0.3, 0.8, 1.3])


def test_a_second_series_of_an_xvg_is_no_error(read):
    content = '@ s0 legend "A"\n@ s1 legend "B"\n0.5 1 2\n1.5 3 4\n'
    assert (read(content, density="B").density.tolist(), read(content, density="B").error) == (
        [2, 4],
        None,
    )
    with pytest.raises(ValueError, match="cannot tell which column is density"):
        read(content)


def test_a_first_row_of_0_and_1_may_be_data(read):
    assert len(read("0,1\n0.5,0.9\n1,0.8\n")) == 3
    assert len(read(",0,1\n0,0.5,0.9\n1,1,0.8\n")) == 2


def test_masked_bins_are_left_out():
    profile = aoup.Profile(
        [0.5, 1.5, 2.5, 3.5],
        np.ma.masked_invalid([4, np.nan, 2, 1]),
        np.ma.masked_equal([1, 1, 1, -1], -1),
    )
    assert (profile.position.tolist(), profile.density.tolist(), profile.width.tolist()) == (
        [0.5, 2.5],
        [4, 2],
        [1, 1],
    )


def test_bins_far_from_the_origin_come_back_even():
    exact = 1000 + 0.025 * np.arange(0.5, 240)
    profile = aoup.Profile([float(f"{x:g}") for x in exact], np.ones(240))
    assert profile.position == pytest.approx(exact, abs=2e-4, rel=0)
    assert profile.width == pytest.approx(0.025, rel=1e-4)


def test_uneven_bins_touch():
    edges = np.geomspace(1, 30, 25)
    assert aoup.Profile((edges[1:] + edges[:-1]) / 2, np.ones(24)).width == pytest.approx(
        np.diff(edges), abs=0.02
    )


def test_familiar_names_beside_a_profile_do_not_take_it_over(read):
    profile = read("step,id,x,density,min,max\n9,1,0.5,3,2,4\n9,2,1.5,2,1,5\n")
    assert (profile.position.tolist(), profile.width.tolist()) == ([0.5, 1.5], [1, 1])
