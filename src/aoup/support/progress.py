"""Progress bars for long work. They appear only on a terminal, and only after a second."""

import sys
from collections.abc import Iterable
from typing import TypeVar

_Item = TypeVar("_Item")


def progress(items: Iterable[_Item], label: str, total: int | None = None) -> Iterable[_Item]:
    if not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    bar: Iterable[_Item] = tqdm(items, label, total, leave=False, delay=1)
    return bar
