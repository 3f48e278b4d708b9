"""A field with more parts than a ufunc may have outputs, such as a swimmer's populations."""

from typing import NamedTuple

from .interface import PlainFunction


class JoinedField(NamedTuple):
    """A function that calls the functions named `parts`, and gives all their values."""

    name: str
    meaning: str
    arguments: tuple[str, ...]
    parts: tuple[str, ...]

    def plain_function(self, module_name: str) -> PlainFunction:
        c_name = f"aoup_{module_name}_{self.name}"
        return PlainFunction(self.name, c_name, self.arguments, len(self.parts), self.meaning)
