"""What `aoup generate` and `aoup.generate` make of their arguments, before anything is solved."""

import pytest

import aoup
from aoup.generation.choice import request_from_keywords
from aoup.generation.steady.shipped import SHIPPED, shipped_request

PHYSICAL = "--speed 1 --persistence-time 2 --diffusivity 3 --dim 2"
CELL = aoup.Particle(1, 2, 3, dim=2)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("wall --eps 3:1", "the range of eps is reversed"),
        ("disk --eps 1 --radius 4:2", "the range of radius is reversed"),
        ("wall --eps 2:2", "the range of eps is empty"),
        ("wall --eps 0:2:5", "two ends and no count"),
        ("wall --eps 0:inf", "each end of the range of eps must be a finite"),
        ("wall --eps 0:301", "must be from 0 to 300"),
        ("wall --eps -1:3", "must be from 0 to 300"),
        ("two-walls --eps 1 --half-width 0:3", "half_width must be from 0.001"),
        ("ramp --eps 0:1 --force 1:2 --half-width 1:2", "too many ranges"),
        ("corner --eps 0:1", "only a geometry of one coordinate takes ranges"),
        ("box --eps 0:1 --half-widths 1 2", "only a geometry of one coordinate takes ranges"),
        ("box --eps 1 --half-widths 1:2 2", "half_widths cannot be a range"),
        ("wedge --eps 1 --angle 1:2", "angle cannot be a range"),
        (f"two-walls {PHYSICAL} --half-width 1:2", "in physical units every parameter is fixed"),
        (f"wall {PHYSICAL} --friction 1:2", "friction cannot be a range"),
        ("wall --eps 0:1 --order 4", "leave the order out"),
        ("corrugated-wall --eps 1 --amplitude-order 1", "leave the order out"),
        ("disk --eps 1:5 --radius 2 --tolerance 1e-7", "below that of Disk itself, 1e-06"),
        ("wall --eps 1 --tolerance 0", "tolerance must be positive"),
        ("wall --eps 1 --tolerance nan", "tolerance must be a finite"),
        ("wall --eps 1 --tolerance 1", "tolerance must be at most"),
        ("wall --tolerance 1e-6", "--tolerance is for a steady module"),
        ("disk --radius 2:3", "--radius is for a steady module"),
        ("disk --eps 1", "disk needs --radius"),
        ("wall --eps 1 --radius 2", "--radius does not apply"),
        ("wall --eps 1 --angle 2", "--angle does not apply"),
        ("wall corner --eps 1", "exactly one geometry"),
        ("wall --eps 1 --name lambda", "name must be an ASCII identifier"),
        ("region", "give eps"),
    ],
)
def test_a_bad_command_gets_one_line_and_writes_nothing(cli, tmp_path, words, message):
    status, out, error = cli("generate", *words.split(), "--out", tmp_path / "new")
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error
    assert list(tmp_path.iterdir()) == []


def test_a_steady_module_needs_a_folder(cli):
    assert cli("generate", "wall", "--eps", "0:1")[::2] == (
        2,
        "aoup: error: --out DIR is needed for a steady module\n",
    )


@pytest.mark.parametrize(
    ("geometry", "keywords", "message"),
    [
        ("wall", {"eps": (3, 1)}, "reversed"),
        ("wall", {"eps": [0, 1, 2]}, "two ends"),
        ("wall", {"eps": 1, "order": 2}, "leave the order out"),
        ("wall", {"eps": 1, "target": "rust"}, "target must be one of cython, c, fortran"),
        ("wall", {"eps": 1, "radius": 2}, "radius does not apply"),
        ("wall", {"eps": 1, "activity": CELL}, "leave out eps"),
        ("wall", {"activity": "fast"}, "activity must be a Particle or a Swimmer"),
        ("wall", {"eps": 1, "particle": "abp"}, "a swimmer needs its dim"),
        ("wall", {"tolerance": 1e-6}, "tolerance does not apply to a series"),
        ("wall", {"eps": 1, "name": 3}, "name must be a string"),
        ("disk", {"eps": 1}, "disk needs radius"),
        ("disk", {"activity": CELL, "radius": (1, 2)}, "in physical units"),
    ],
)
def test_bad_keywords(tmp_path, geometry, keywords, message):
    with pytest.raises((ValueError, TypeError), match=message):
        aoup.generate(geometry, tmp_path / "new", **keywords)
    assert list(tmp_path.iterdir()) == []


def test_ranges_become_arguments_with_eps_first():
    keywords = {"radius": "3:10", "particle": "abp", "dim": 2, "eps": (5, 20)}
    request = request_from_keywords("disk", keywords)
    assert list(request.ranges.items()) == [("eps", (5, 20)), ("radius", (3, 10))]
    assert request.name == "steady_disk_inside_abp2"
    assert request.model_at(eps=7, radius=4) == aoup.Disk(aoup.Swimmer.dimensionless(7, 2), 4)


@pytest.mark.parametrize(
    ("geometry", "keywords", "tolerance"),
    [
        ("wall", {"eps": (0, 300)}, 1e-8),
        ("disk", {"eps": (0, 2), "radius": 3}, 1e-8),
        ("disk", {"eps": (0, 2.5), "radius": 3}, 1e-6),
        ("disk", {"eps": (1, 30), "radius": 3, "particle": "abp", "dim": 2}, 1e-7),
        ("wall", {"eps": 1, "potential": aoup.Potential.wca(1, 0.5)}, 1e-7),
    ],
)
def test_the_default_tolerance_is_the_loosest_of_the_class(geometry, keywords, tolerance):
    assert request_from_keywords(geometry, keywords).tolerance == tolerance


def test_a_particle_may_be_given_in_its_own_units():
    assert request_from_keywords("wall", {"activity": CELL}).example == aoup.Wall(CELL)
    slit = {"speed": 1, "tumble_rate": 2, "diffusivity": 3, "half_width": 4}
    assert request_from_keywords("run-and-tumble", slit).example == aoup.RunAndTumble(**slit)


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_module_is_tighter_at_weak_activity(name):
    request = shipped_request(name)
    assert (request.name, request.ranges) == (name, {"eps": (0, 300)})
    assert [request.tolerance_at(eps) for eps in (10, 10.1)] == [1e-10, 1e-8]
