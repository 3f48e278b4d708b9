"""The plain functions that a C header offers to other programs."""

from typing import NamedTuple


class PlainFunction(NamedTuple):
    """A function of doubles that needs no state.

    With one output it is `double c_name(double argument, ...)`. With several it is
    `void c_name(double argument, ..., double *out)`. A constant is a function without arguments.
    """

    name: str  # of the field or the scalar
    c_name: str
    arguments: tuple[str, ...]
    outputs: int
    meaning: str
