"""The manual is true: its examples run as written, from a folder outside the checkout."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import aoup
from aoup.catalogue import ENTRIES

ROOT = Path(__file__).parent.parent
README = ROOT / "README.md"
PAGES = [README, *sorted(ROOT.glob("docs/*.md"))]
TUTORIALS = sorted(ROOT.glob("docs/tutorials/*.md"))


@pytest.fixture
def follow(tmp_path, monkeypatch, run_examples, blocks):
    def run(page):
        if page.stem in ("regions", "obstacles", "draw-a-shape"):
            pytest.importorskip("ngsolve")
        monkeypatch.chdir(tmp_path)
        # The README's examples use the module that its first command generates, after installing.
        generating = re.findall(r"pip install .* && (aoup generate .*)", page.read_text())
        run_examples([*(("sh", command) for command in generating), *blocks["on_page"](page)])

    return run


def slow_if_it_takes_seconds(page):
    """A shell block starts Python anew for each command, and may compile. A simulation is long."""
    is_slow = re.search(r"```sh|>>> .*aoup\.simulate", page.read_text())
    return pytest.param(page, marks=[pytest.mark.slow] if is_slow else [])


@pytest.mark.parametrize(
    "page", list(map(slow_if_it_takes_seconds, PAGES)), ids=lambda page: page.name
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
    linked = set(re.findall(r"\]\((docs/[^)#]*\.md)", README.read_text()))
    pages = {page.relative_to(ROOT).as_posix() for page in PAGES[1:] + TUTORIALS}
    assert linked == pages - {"docs/index.md"}


def test_the_reference_lists_every_public_name():
    listed = re.findall(r"^   (\w+)$", (ROOT / "docs/reference.md").read_text(), re.MULTILINE)
    assert sorted(listed) == aoup.__all__


def test_the_site_follows_the_readmes_guide():
    guide = re.findall(r"^\| (.+?) \| (.*docs/.*) \|$", README.read_text(), re.MULTILINE)
    index = (ROOT / "docs/index.md").read_text()
    sections = re.findall(r":caption: (.*?)\n\n(.*?)```", index, re.DOTALL)
    assert [(caption, pages.split()) for caption, pages in sections] == [
        (aim, re.findall(r"docs/(.*?)\.md", links)) for aim, links in guide
    ]


def test_the_gallery_shows_every_geometry_and_particle():
    sections = (ROOT / "docs/gallery.md").read_text().split("\n### ")
    pictured = [section for section in sections if "](images/gallery/" in section]
    for entry in ENTRIES:
        assert any(f"`{entry.name}`" in text and entry.model.__name__ in text for text in pictured)
    for name in ("Particle", "abp", "rtp", "tumble_angle", "angular_velocity", "Switching"):
        assert any(f"`{name}" in text for text in pictured), name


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
