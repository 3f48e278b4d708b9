"""The suite's results as one self-contained HTML page."""

import base64
import io
import itertools
import os
import platform
import warnings
from collections.abc import Callable, Sequence
from importlib import metadata, resources
from pathlib import Path
from typing import Any

import jinja2

from .. import __version__
from ..kernels import tabulated
from ..support import output
from ..support.errors import TruncationWarning
from ..support.optional import offscreen_figure
from .declarations import LAYERS, Result, Settings, brief

_LIBRARIES = ("numpy", "scipy", "sympy", "mpmath", "python-flint", "Cython", "Jinja2")


def circumstances(settings: Settings) -> dict[str, Any]:
    """The settings, versions and machine of a run: what is needed to repeat it."""
    versions = {"aoup": __version__, "python": platform.python_version()}
    machine = {
        "system": f"{platform.system()} {platform.machine()}",
        "processor": _processor(),
        "cores": os.cpu_count(),
        "instruction_sets": list(tabulated.INSTRUCTION_SETS),
    }
    chosen = {"quick": settings.quick, "digits": settings.digits, "seed": settings.seed}
    return {
        "settings": chosen,
        "versions": versions | {name: metadata.version(name) for name in _LIBRARIES},
        "machine": machine,
    }


def _processor() -> str:
    try:
        lines = Path("/proc/cpuinfo").read_text().splitlines()
    except OSError:
        lines = []
    for line in lines:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.processor()


def prepare(folder: Path) -> None:
    """Raises if no report can be written, so that the user learns it before the suite runs."""
    offscreen_figure("a report")
    output.require_writable(folder)


def _figures(geometries: set[str]) -> list[dict[str, str]]:
    """The figures that show any of these geometries."""
    from .figures import FIGURES  # It needs Matplotlib, which is optional.

    return [_rendered(draw) for draw, shown in FIGURES.items() if geometries.intersection(shown)]


def _rendered(draw: Callable[[], Any]) -> dict[str, str]:
    """A figure as a PNG in base 64, with the title and the caption that its docstring gives."""
    description = " ".join((draw.__doc__ or "").split())
    title, _, caption = description.partition(". ")
    image = io.BytesIO()
    try:
        with warnings.catch_warnings(action="ignore", category=TruncationWarning):
            draw().savefig(image, format="png", dpi=110)
    except Exception as failure:  # the table of a failing run matters more than its pictures
        caption = f"This figure could not be drawn: {failure}"
    return {"title": title, "caption": caption, "data": base64.b64encode(image.getvalue()).decode()}


def write(folder: Path, settings: Settings, results: Sequence[Result]) -> Path:
    """Writes the report as `index.html` in the folder, and returns its path."""
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    )
    environment.filters["brief"] = brief
    template = (resources.files(__package__) / "report.html.j2").read_text("utf-8")
    by_layer = itertools.groupby(results, lambda result: result.layer)
    page = environment.from_string(template).render(
        layers=[(layer, LAYERS[layer], list(rows)) for layer, rows in by_layer],
        results=results,
        failed=[result for result in results if not result.passed],
        circumstances=circumstances(settings),
        figures=_figures({result.geometry for result in results}),
    )
    index = folder / "index.html"
    output.write_whole(index, lambda path: path.write_text(page, "utf-8"))
    return index
