"""Writing a result to a file, whole or not at all."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any


def require_writable(path: Path, *suffixes: str) -> None:
    from ..support import output

    if path.suffix.lower() not in suffixes or path.is_dir():
        raise ValueError(
            f"the output must be a file that ends in {', '.join(suffixes)}, got {str(path)!r}"
        )
    output.require_writable(path.parent)


def write(path: Path, save: Callable[[Path], object]) -> None:
    """`save` writes beside `path`, so that even a large file is never copied."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".aoup-") as folder:
        made = Path(folder, "result" + path.suffix.lower())
        save(made)
        made.replace(path)


def picture_target(path: Path | None) -> Any:
    """A figure to write to `path`, or else to show. Fails early if that cannot be done."""
    from ..support.optional import offscreen_figure, optional

    if path:
        require_writable(path, ".png", ".pdf", ".svg")
        return offscreen_figure("plotting")
    if optional("matplotlib", "plotting").get_backend().lower() == "agg":
        raise ValueError("there is no screen to show the plot on; give --out FILE")
    return optional("matplotlib.pyplot", "plotting").figure(layout="constrained")
