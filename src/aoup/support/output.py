"""Putting finished files in place, all or none."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from .errors import BuildError


def write(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(text.encode())


def stale(folder: Path, files: Mapping[str, str]) -> list[str]:
    """The files that are missing from `folder`, or differ."""
    return [
        name
        for name, text in files.items()
        if not (folder / name).is_file() or (folder / name).read_bytes() != text.encode()
    ]


def require_writable(folder: Path) -> None:
    """Fail before the work, and without leaving anything behind."""
    try:
        existing = next(path for path in (folder, *folder.absolute().parents) if path.exists())
        tempfile.TemporaryFile(dir=existing).close()
    except OSError as error:
        raise BuildError(f"cannot write to {str(folder)!r}: {error.strerror}") from None


def require_file(path: Path, *suffixes: str) -> None:
    if path.suffix.lower() not in suffixes or path.is_dir():
        raise ValueError(
            f"the output must be a file that ends in {', '.join(suffixes)}, got {str(path)!r}"
        )
    require_writable(path.parent)


def write_whole(path: Path, save: Callable[[Path], object]) -> None:
    """`save` writes beside `path`, so that even a large file is never copied."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".aoup-") as folder:
        finished = Path(folder, "result" + path.suffix.lower())
        save(finished)
        finished.replace(path)


def publish(folder: Path, files: Mapping[str, Path]) -> None:
    """Copy `files` into `folder`. After an error or an interrupt it is as before, or complete."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".aoup-") as staging:
            moves = []
            for index, (name, source) in enumerate(files.items()):
                target = folder / name
                new = Path(staging, f"{index}")
                old = Path(staging, f"{index}~")
                target.parent.mkdir(exist_ok=True)
                shutil.copy(source, new)
                if target.exists():
                    shutil.copy2(target, old)
                moves.append((target, new, old))
            with _uninterrupted():
                _swap(moves)
    except OSError as error:
        raise BuildError(f"cannot write to {str(folder)!r}: {error.strerror}") from None


def _swap(moves: list[tuple[Path, Path, Path]]) -> None:
    """Puts each new file in its target's place. If one fails, the old ones come back."""
    for index, (target, new, _) in enumerate(moves):
        try:
            os.replace(new, target)
        except OSError:
            for done, _, old in moves[:index]:
                if old.exists():
                    old.replace(done)
                else:
                    done.unlink()
            raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and termination until the block ends."""
    held: list[int] = []
    is_main_thread = threading.current_thread() is threading.main_thread()
    signals = (signal.SIGINT, signal.SIGTERM) if is_main_thread else ()
    handlers = [signal.signal(number, lambda caught, _: held.append(caught)) for number in signals]
    try:
        yield
    finally:
        for number, handler in zip(signals, handlers, strict=True):
            signal.signal(number, handler)
        for caught in held:
            signal.raise_signal(caught)
