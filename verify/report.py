"""The suite's results as one self-contained HTML page."""

import base64
import io
import itertools
import os
import platform
import warnings
from collections.abc import Sequence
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
    """What is needed to repeat a run."""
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
    return next(
        (line.partition(":")[2].strip() for line in lines if line.startswith("model name")),
        platform.processor(),
    )


def prepare(folder: Path) -> None:
    """Fail now, and not after the suite has run."""
    offscreen_figure("a report")
    output.require_writable(folder)


def _drawn(geometries: set[str]) -> list[dict[str, str]]:
    from .figures import FIGURES

    found = []
    for draw in (draw for draw, shown in FIGURES.items() if geometries.intersection(shown)):
        title, _, caption = " ".join((draw.__doc__ or "").split()).partition(". ")
        image = io.BytesIO()
        try:
            with warnings.catch_warnings(action="ignore", category=TruncationWarning):
                draw().savefig(image, format="png", dpi=110)
        except Exception as failure:  # the table of a failing run matters more than its pictures
            caption = f"This figure could not be drawn: {failure}"
        found.append(
            {
                "title": title,
                "caption": caption,
                "data": base64.b64encode(image.getvalue()).decode(),
            }
        )
    return found


def write(folder: Path, settings: Settings, results: Sequence[Result]) -> Path:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    )
    environment.filters["brief"] = brief
    page = environment.from_string(
        (resources.files(__package__) / "report.html.j2").read_text("utf-8")
    ).render(
        layers=[
            (layer, LAYERS[layer], list(own))
            for layer, own in itertools.groupby(results, lambda result: result.layer)
        ],
        results=results,
        failed=[result for result in results if not result.passed],
        circumstances=circumstances(settings),
        figures=_drawn({result.geometry for result in results}),
    )
    output.write_whole(folder / "index.html", lambda path: path.write_text(page, "utf-8"))
    return folder / "index.html"
