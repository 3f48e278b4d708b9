"""The options of a model that were given. Each must be used: none is ignored in silence."""

from typing import Any

from .options import flag

OptionSettings = dict[str, dict[str, Any]]  # each option with its settings for argparse


class GivenOptions:
    """`unused` holds the values that nothing has taken yet. Messages name the `geometry`."""

    def __init__(self, unused: dict[str, Any], geometry: str) -> None:
        self.unused = unused
        self._geometry = geometry

    def take(self, required: tuple[str, ...], optional: tuple[str, ...] = ()) -> dict[str, Any]:
        """The values of these options, which then count as used."""
        if missing := [flag(name) for name in required if name not in self.unused]:
            raise ValueError(f"{self._geometry} needs {' and '.join(missing)}")
        return {
            name: self.unused.pop(name) for name in (*required, *optional) if name in self.unused
        }

    def require_used(self) -> None:
        for name in self.unused:
            raise ValueError(f"{flag(name)} does not apply to {self._geometry} with these options")
