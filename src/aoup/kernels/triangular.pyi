from collections.abc import Sequence
from typing import Any

MOST_COLUMNS: int

def substitute(
    lower: Sequence[Any], diagonal: Any, upper: Sequence[Any], right_sides: Any
) -> None: ...
