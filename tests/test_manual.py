"""The manual is true: its examples run as written, from a folder outside the checkout."""

import re
import shutil
import subprocess
import sys
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import pytest

import aoup
from aoup.catalogue import ENTRIES

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
TUTORIALS = sorted(ROOT.glob("docs/tutorials/*.md"))
GALLERY = (ROOT / "docs/gallery.md").read_text()


@pytest.fixture
def follow(tmp_path, monkeypatch, run_examples, blocks):
    def run(page):
        if page.stem in ("regions", "draw-a-shape"):
            pytest.importorskip("ngsolve")
        monkeypatch.chdir(tmp_path)
        run_examples(blocks["on_page"](page))

    return run


def slow_if_it_runs_commands(page):
    """A page with a shell block starts Python anew for each command, and may compile a module."""
    return pytest.param(page, marks=[pytest.mark.slow] if "```sh" in page.read_text() else [])


@pytest.mark.parametrize(
    "page", list(map(slow_if_it_runs_commands, PAGES)), ids=lambda page: page.name
)
def test_examples(page, follow, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    follow(page)


@pytest.mark.slow
@pytest.mark.parametrize("page", TUTORIALS, ids=lambda page: page.name)
def test_a_tutorial_ends_in_the_figure_that_it_shows(page, follow, tmp_path):
    follow(page)
    assert (tmp_path / f"{page.stem}.png").read_bytes().startswith(b"\x89PNG")
    assert f"](../images/{page.stem}.png)" in page.read_text()


@pytest.mark.parametrize(
    "page",
    [[("pycon", ">>> 1 + 1\n3\n")], [("sh", "false; true")], [("sh", "echo a"), ("text", "b")]],
)
def test_a_wrong_example_fails(run_examples, page):
    with pytest.raises(AssertionError):
        run_examples(page)


def headings(page):
    """As anchors, by the rule of GitHub and of the site."""
    titles = re.findall(r"^#+ (.*)", page.read_text().lower(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES + TUTORIALS, ids=lambda page: page.name)
def test_links(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in headings(target), f"{path}#{anchor}"


def test_the_readme_leads_to_every_page():
    linked = set(re.findall(r"\]\((docs/[^)#]*\.md)", PAGES[0].read_text()))
    pages = {page.relative_to(ROOT).as_posix() for page in PAGES[1:] + TUTORIALS}
    assert linked == pages - {"docs/index.md"}


def test_the_reference_lists_every_public_name():
    listed = re.findall(r"^   (\w+)$", (ROOT / "docs/reference.md").read_text(), re.MULTILINE)
    assert sorted(listed) == aoup.__all__


def test_the_gallery_shows_every_geometry():
    sections = [own for own in GALLERY.split("\n## ") if "](images/gallery/" in own]
    for entry in ENTRIES:
        assert any(f"`{entry.name}`" in own and entry.model.__name__ in own for own in sections)
    assert {row[0] for row in ROWS} | IN_NO_FIRST_TABLE == {own.model.__name__ for own in ENTRIES}


ROWS = re.findall(r"^\| `(\w+)`(, soft|) \| (.*) \|$", GALLERY, re.MULTILINE)
IN_NO_FIRST_TABLE = {"RunAndTumble", "Pair", "Trap", "Landscape"}
SIZES = {
    "TwoWalls": [2],
    "Ramp": [2],
    "Box": [(1, 2)],
    "Disk": [2],
    "Sphere": [2],
    "AbsorbingSphere": [2],
    "Wedge": [1.2],
    "CorrugatedWall": [aoup.Corrugation.cosine(0.2, 3)],
    "Region": [[(0, 0), (2, 0), (0, 3)]],
}
SWIMMERS = [
    [partial(aoup.Swimmer.dimensionless, dim=dim, tumbling=own) for own in shares]
    for dim, shares in ((2, [0]), (2, [0.1, 1]), (3, [0, 0.1, 1]))
]


def holds(entry, make, step, monkeypatch):
    """`make` takes the entry's number and refuses more; a star says that it needs the extra."""
    if not entry[0].isdigit():
        with pytest.raises(ValueError, match=r"dim|potential has no series"):
            make(1)
        return
    limit = int(entry.removesuffix("\\*"))
    make(limit)
    with pytest.raises(ValueError, match=rf"\b{limit}\b"):
        make(limit + step)
    with monkeypatch.context() as without:
        without.setitem(sys.modules, "ngsolve", None)
        if entry.endswith("*"):
            with pytest.raises(ImportError, match="shapes"):
                make(limit)
        else:
            make(limit)


@pytest.mark.skipif(not find_spec("ngsolve"), reason="needs the extra `shapes`")
@pytest.mark.parametrize(("name", "soft", "entries"), ROWS, ids=[a + b for a, b, _ in ROWS])
def test_the_table_of_particles(name, soft, entries, monkeypatch):
    def model(particle, eps=0.5, order=None):
        walls = {"potential": aoup.Potential.harmonic(3, 0.5)} if soft else {}
        return getattr(aoup, name)(particle(eps), *SIZES.get(name, ()), order=order, **walls)

    *activities, order, swimmers_order = entries.split(" | ")
    for entry, particles in zip(activities, [[float], *SWIMMERS], strict=True):
        for particle in particles:
            holds(entry, partial(model, particle), 0.01, monkeypatch)
    swimmer = SWIMMERS[2 if "Sphere" in name else 0][0]
    for entry, particle in ((order, float), (swimmers_order, swimmer)):
        holds(entry, partial(model, particle, 0.5), 1, monkeypatch)


SOFT = aoup.Potential.harmonic(3, 0.5)
# For each row of the second table: the dimension of its swimmers, and its models.
FURTHER_MODELS = {
    "hard walls": (2, [aoup.Wall, partial(aoup.TwoWalls, half_width=2, gravity=1)]),
    "soft walls": (2, [partial(aoup.Wall, potential=SOFT, gravity=1)]),
    "ramps": (2, [partial(aoup.Ramp, force=2)]),
    "disks": (2, [partial(aoup.Disk, radius=2), partial(aoup.Trap, energy="r**2", dim=2)]),
    "spheres": (3, [partial(aoup.Sphere, radius=2), partial(aoup.Trap, energy="r**2", dim=3)]),
    "traps in 1-D": (2, [partial(aoup.Landscape, energy="cos(pi*x)", period=2)]),
    "pairs": (2, [partial(aoup.Pair, diameter=1, dim=2)]),
}


def further_particles(eps, dim):
    """One for each column of the second table."""
    swimmer = partial(aoup.Swimmer.dimensionless, eps, tumbling=0.5)
    return [
        eps,
        swimmer(dim),
        aoup.Particle.dimensionless(eps, 2, chirality=1),
        swimmer(2, chirality=1),
        swimmer(dim, tumble_angle=2),
        aoup.Switching([swimmer(dim)], [[0]]),
    ]


@pytest.mark.parametrize("row", FURTHER_MODELS)
def test_the_table_of_further_particles(row):
    (entries,) = re.findall(rf"^\| {row}[^|]*\| (.*) \|$", GALLERY, re.MULTILINE)
    dim, models = FURTHER_MODELS[row]
    for entry, particle in zip(entries.split(" | "), further_particles(1e4, dim), strict=True):
        refusal = f"from 0 to {entry}," if entry.isdigit() else "chirality|Ornstein-Uhlenbeck"
        for model in models:
            with pytest.raises(ValueError, match=refusal):
                model(particle)


@pytest.mark.thorough
def test_the_cluster_example():
    printed = subprocess.run(
        [sys.executable, ROOT / "examples/dask_sweep.py"],
        capture_output=True,
        text=True,
        check=True,
    ).stdout
    pressures = [float(value) for value in re.findall(r"pressure (\S+)", printed)]
    assert len(pressures) == 9
    assert pressures == sorted(pressures)
    assert pressures[-1] == pytest.approx(5, abs=0.01)
    assert printed.endswith("mean density 1.000000000\n")
