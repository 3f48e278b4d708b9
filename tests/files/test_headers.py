"""Where the reader of tables has to guess: an index, a numbered header, legends, and outlines."""

import json
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import aoup
from aoup.files.outlines import read_outlines
from aoup.files.points import read_points

SAMPLES = Path(__file__).with_name("samples")
DENSITY = [5.5, 3.25, 2.5, 2.25, 2.125, 2.0625]
FALLING = [-0.1, -0.2, -0.3, -0.4, -0.5, -0.6]
FRACTIONS = [0.25, 0.75, 1.25, 1.75, 2.25, 2.75]
WHOLE = [5, 15, 25, 35, 45, 55]
RECTANGLE = [(1.0, 0.0), (4.0, 0.0), (4.0, 3.0), (1.0, 3.0)]


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "data").write_text(text)
        return str(tmp_path / "data")

    return save


def test_positions_in_the_index_of_a_sample():
    fit = aoup.fit("two-walls", SAMPLES / "index_positions.csv", walls=(0, 6))
    assert (fit.eps, fit.length) == pytest.approx((1, 1), abs=1e-4)


@pytest.mark.parametrize(
    "write",
    [
        pd.DataFrame.to_csv,
        pd.DataFrame.to_string,
        lambda table: table.to_csv(index_label=False, sep="\t"),  # as R's write.table
        lambda table: table.to_csv(index_label="Unnamed: 0"),
        lambda table: table.reset_index().to_csv(index=False),
    ],
    ids=range(5),
)
@pytest.mark.parametrize(
    ("index", "others", "position"),
    [
        (FRACTIONS, {}, FRACTIONS),
        (FRACTIONS, {"mean_force": FALLING}, FRACTIONS),
        (FRACTIONS, {"force": FALLING, "temperature": WHOLE}, FRACTIONS),
        (FRACTIONS, {"z": [1, -1, 2, 0, 1, 3]}, FRACTIONS),
        (WHOLE, {"mean_force": [1, -1, 2, 0, 1, 3]}, WHOLE),
        (range(6), {"s": FRACTIONS}, FRACTIONS),
        (range(1, 7), {"x": WHOLE}, WHOLE),
    ],
)
def test_an_index_holds_the_positions_unless_it_counts_rows(saved, write, index, others, position):
    table = pd.DataFrame({"density": DENSITY, **others}, index)
    profile = aoup.read_profile(saved(write(table)))
    assert (profile.position.tolist(), profile.density.tolist()) == (position, DENSITY)
    assert profile.error is None


@pytest.mark.parametrize(
    ("index", "other"), [(WHOLE, FALLING), (range(6), [1, -1, 2, 0, 4, 3]), (range(9, 15), WHOLE)]
)
def test_an_index_that_may_be_either_is_asked_about(saved, index, other):
    path = saved(pd.DataFrame({"density": DENSITY, "mean_force": other}, index).to_csv())
    with pytest.raises(ValueError, match="choose with --x 1 or --x 3"):
        aoup.read_profile(path)
    assert aoup.read_profile(path, x=1).position.tolist() == list(index)


def test_a_bad_cell_in_the_index_does_not_hand_the_position_to_another_column(saved):
    table = pd.DataFrame({"density": DENSITY, "mean_force": FALLING}, FRACTIONS)
    with pytest.raises(ValueError, match=r"line 3: '' .x. is 'n/a'"):
        aoup.read_profile(saved(table.to_csv().replace("0.75", "n/a")))
    for order in (["density", "", "mean_force"], ["mean_force", "density", ""]):
        moved = table.assign(**{"": FRACTIONS})[order]
        assert aoup.read_profile(saved(moved.to_csv(index=False))).position.tolist() == FRACTIONS


def test_a_guessed_position_that_does_not_look_like_one_is_told(saved):
    with pytest.warns(aoup.ProfileWarning, match="'force' is taken for the position"):
        aoup.read_profile(saved("density,force\n5,1\n4,-1\n3,2.5\n2,0.3\n"))


def test_a_numbered_header_above_positions_that_continue_it(saved):
    text = pd.DataFrame(np.column_stack([np.arange(1, 7) / 2, DENSITY])).to_csv(index=False)
    profile = aoup.read_profile(saved(text))
    assert profile.density.tolist() == DENSITY
    assert "taken for pandas's header" in profile.notes[1]


@pytest.mark.parametrize(
    ("text", "rows", "told"),
    [
        (pd.DataFrame(RECTANGLE).to_csv(index=False), RECTANGLE, "taken for pandas's header"),
        (pd.DataFrame(RECTANGLE).to_csv(), RECTANGLE, None),
        ("0,1\n2,3\n4,0\n", [(0, 1), (2, 3), (4, 0)], "taken for data"),
        ("0,1\n2.5,3\n4,0\n", [(0, 1), (2.5, 3), (4, 0)], None),
        ("0.0,1.0\n2.0,3.0\n4.0,0.0\n", [(0, 1), (2, 3), (4, 0)], None),
        ("0\n0.0\n0.5\n", [(0,), (0.5,)], "taken for pandas's header"),
        ("0\n0.5\n1.0\n", [(0,), (0.5,), (1,)], None),
    ],
)
def test_points_below_a_numbered_header(saved, text, rows, told):
    with warnings.catch_warnings(record=True, action="always") as caught:
        columns = read_points(saved(text), "xy"[: len(rows[0])])
    assert list(zip(*columns, strict=True)) == rows
    assert [told in str(warning.message) for warning in caught] == [True] * bool(told)


@pytest.mark.parametrize("legend", ['@ s0 legend "swimmers"', '@ legend string 0 "swimmers"'])
def test_legends_come_before_comments(saved, legend):
    text = (SAMPLES / "xvg_names.xvg").read_text().replace('@ s0 legend "swimmers"', legend)
    for comment in ("Command line:", "density profile"):
        profile = aoup.read_profile(
            saved(text.replace("Command line:", comment)), density="swimmers"
        )
        assert (profile.position[0], profile.density[0]) == (0.125, 1.89378)


def test_a_row_of_units_that_ends_in_empty_cells(saved):
    profile = aoup.read_profile(saved("x,density,error\n(um),,\n0.5,2,0.1\n1.5,1,0.2\n"))
    assert profile.error.tolist() == [0.1, 0.2]


RING = [RECTANGLE[0], RECTANGLE[1], RECTANGLE[1], *RECTANGLE[2:], RECTANGLE[0], RECTANGLE[0]]
FEATURE = {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [RING]}}


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n" + "".join(f"{x},{y}\n" for x, y in RING),
        json.dumps(RING),
        json.dumps(FEATURE),
        json.dumps([FEATURE], indent=2),
    ],
    ids=range(4),
)
def test_outlines_as_drawing_programs_write_them(saved, text):
    assert read_outlines(saved(text)) == [aoup.Outline.polygon(RECTANGLE)]
    assert read_outlines(saved(text), smooth=True) == [aoup.Outline.curve(RECTANGLE)]


def test_a_list_of_several_features_is_refused(saved):
    with pytest.raises(ValueError, match=r"one polygon.*2 parts"):
        read_outlines(saved(json.dumps([FEATURE, FEATURE])))
