"""The table reader on generated files: the numbers come back, or the file is refused."""

import contextlib
import warnings

import numpy as np
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

import aoup
from aoup.files import text

FIXTURES = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
VALUES = st.floats(1e-30, 1e30) | st.integers(0, 10**6).map(lambda count: count / 100)


@FIXTURES
@given(
    rows=st.lists(st.tuples(VALUES, VALUES), min_size=2, max_size=30, unique_by=lambda row: row[0]),
    delimiter=st.sampled_from([",", ", ", ";", "\t", " ", "   ", "|"]),
    mark=st.sampled_from(".,"),
    spelling=st.sampled_from(["{!r}", "{:.17e}", "{:+.17G}", '"{!r}"']),
    header=st.sampled_from([(), ("x", "density"), ("Density", "X"), ("# r", "rho")]),
    between=st.sampled_from(["", "\n", "# 7 notes\n"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]),
)
def test_a_table_comes_back_exactly(
    tmp_path, rows, delimiter, mark, spelling, header, between, ending, encoding
):
    mark = "." if "," in delimiter else mark
    ordered = [row[::-1] for row in rows] if header[-1:] == ("X",) else rows
    cells = [[spelling.format(value).replace(".", mark) for value in row] for row in ordered]
    content = "".join(delimiter.join(row) + "\n" + between for row in [header, *cells])
    (tmp_path / "table").write_bytes(content.replace("\n", ending).encode(encoding))
    try:
        profile = aoup.read_profile(tmp_path / "table")
    except ValueError as error:
        if "could be a fraction or thousands" not in str(error):
            raise
        profile = aoup.read_profile(tmp_path / "table", decimal=mark)
    assert np.array_equal(np.column_stack([profile.position, profile.density]), sorted(rows))


PIECES = ["1", "2.5", "-", "e9", ",", ";", " ", "\t", "\n", '"', "#", "x", "rho", "(", "\0", "\xb5"]


@FIXTURES
@given(
    st.binary(max_size=60)
    | st.lists(
        st.sampled_from([*PIECES, "# Chunk Coord1 Ncount\n", "0 2\n", "1 2 3\n"]), max_size=40
    )
    .map("".join)
    .map(str.encode)
)
@example(b"(" * 100_000 + b",[" + b"[" * 100_000 + b"\n1,2\n3,4\n")
@example(b"1" * 100_000 + b"x,2\n" + b"1 " * 100_000 + b"\n" + b" " * 100_000 + b"\n")
@example(b"x," * 50_000 + b"\n" + b"1," * 50_000)
def test_any_bytes_give_a_profile_or_a_short_error_that_names_the_file(tmp_path, content):
    (tmp_path / "table").write_bytes(content)
    with warnings.catch_warnings(action="ignore", category=aoup.ProfileWarning):
        try:
            profile, message = aoup.read_profile(tmp_path / "table"), ""
        except ValueError as error:
            profile, message = None, str(error)
    if profile is None:
        assert message.startswith(str(tmp_path))
        assert len(message) < 1500
    else:
        assert np.isfinite([profile.position, profile.density, profile.width]).all()


@given(st.text("ab\n", max_size=40), st.integers(1, 9), st.integers(-45, 45))
def test_lines_behave_like_a_list(content, block, index):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text, "_BLOCK", block)
        lines, expected = text.Lines(content), content.split("\n")
    assert (list(lines), list(reversed(lines)), lines[:index]) == (
        expected,
        expected[::-1],
        expected[:index],
    )
    inside = -len(expected) <= index < len(expected)
    with contextlib.nullcontext() if inside else pytest.raises(IndexError):
        assert lines[index] == expected[index % len(expected)]
