"""A figure that is written to a file, or shown."""

from pathlib import Path
from typing import Any

from ..support import output
from ..support.optional import offscreen_figure, optional


def new_figure(path: Path | None) -> Any:
    """A figure for the file `path`, or for a window. If neither can be had, it fails at once."""
    if path:
        output.require_file(path, ".png", ".pdf", ".svg")
        return offscreen_figure("plotting")
    if optional("matplotlib", "plotting").get_backend().lower() == "agg":
        raise ValueError("there is no screen to show the plot on; give --out FILE")
    return optional("matplotlib.pyplot", "plotting").figure(layout="constrained")


def deliver(figure: Any, path: Path | None) -> None:
    if path:
        output.write_whole(path, lambda file: figure.savefig(file, dpi=130))
    else:
        optional("matplotlib.pyplot", "plotting").show()
