"""Redraws the manual's pictures. Name some of the functions below to run only those."""

import contextlib
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

import blocks
import gallery
import matplotlib
from matplotlib.figure import Figure

import aoup
from aoup.verify.figures import truncations

DOCS = Path(__file__).resolve().parent.parent
IMAGES = DOCS / "images"


def _slit() -> aoup.Fit:
    return aoup.fit("two-walls", DOCS.parent / "examples/slit.csv", walls=(0, 10))


@cache
def _tutorial(name: str) -> dict[str, Any]:
    """Runs a tutorial, keeps the figure in which it ends, and returns its variables."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        variables = blocks.run(blocks.on_page(DOCS / f"tutorials/{name}.md"))
        shutil.copy(f"{name}.png", IMAGES)
    return variables


def overview() -> None:
    figure = Figure((9, 2.7), layout="constrained")
    left, right = figure.subplots(1, 2, width_ratios=(1, 1.15))
    _slit().plot((left, Figure().subplots()))
    left.set(title="A simulation in a slit, and its fit", xlabel="x [\u00b5m]", ylabel="density")
    bath = _tutorial("draw-a-shape")["bath"]
    bath.plot("current", ax=right).set_title("The current around an obstacle")
    figure.savefig(IMAGES / "overview.png", dpi=100)


def pages() -> None:
    top, _ = _slit().plot()
    top.figure.set_size_inches(6.4, 3.6)
    top.figure.savefig(IMAGES / "fit.png", dpi=90)
    truncations().savefig(IMAGES / "truncations.png", dpi=90)


def scales() -> None:
    coli = aoup.Swimmer(speed=20e-6, diffusivity=2e-13, dim=3, tumble_rate=1.0)
    figure = Figure((10, 3.2), layout="constrained")
    left, right = figure.subplots(1, 2)
    aoup.TwoWalls(coli, 50e-6).plot(ax=left, length_unit="m").set_title("In a slit")
    aoup.Wall(coli).plot("distribution", right, length_unit="m").set_title("At a wall")
    figure.savefig(IMAGES / "scales.png", dpi=90)


def sketches() -> None:
    for name in [*gallery.SKETCHES, *gallery.PARTICLES]:
        gallery.figure(name).savefig(IMAGES / f"gallery/{name}.png", dpi=100, bbox_inches="tight")


def tutorials() -> None:
    for page in DOCS.glob("tutorials/*.md"):
        _tutorial(page.stem)


if __name__ == "__main__":
    matplotlib.use("agg")
    drawings = {draw.__name__: draw for draw in (overview, pages, scales, sketches, tutorials)}
    for name in sys.argv[1:] or drawings:
        drawings[name]()
