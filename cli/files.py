"""Writing a result to a file, whole or not at all."""

import tempfile
from collections.abc import Callable
from pathlib import Path


def require_writable(path: Path, *suffixes: str) -> None:
    from ..codegen.build import output

    if path.suffix.lower() not in suffixes or path.is_dir():
        raise ValueError(
            f"the output must be a file that ends in {', '.join(suffixes)}, got {str(path)!r}"
        )
    output.require_writable(path.parent)


def write(path: Path, save: Callable[[Path], object]) -> None:
    from ..codegen.build import output

    with tempfile.TemporaryDirectory() as folder:
        made = Path(folder, "result" + path.suffix.lower())
        save(made)
        output.publish(path.parent, {path.name: made})


def picture_target(path: Path | None) -> None:
    """Check early that a picture can be written, or else shown."""
    from .._optional import optional

    matplotlib = optional("matplotlib", "plotting")
    if path:
        require_writable(path, ".png", ".pdf", ".svg")
        matplotlib.use("agg")
    elif matplotlib.get_backend().lower() == "agg":
        raise ValueError("there is no screen to show the plot on; give --out FILE")
