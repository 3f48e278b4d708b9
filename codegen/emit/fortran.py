"""What `--target fortran` adds to a C header: a Fortran module that calls its plain functions.

A header's functions are `static inline`, so a linker cannot see them. A small C file gives each an
external name, and the Fortran module binds to those names through `iso_c_binding`.
"""

import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from .interface import PlainFunction
from .render import render
from .runtime import Files

# The names that the template uses itself. A module may share its name with nothing in it.
_TEMPLATE_NAMES = {"iso_c_binding", "c_double", "components"}
_COMMENT_WIDTH = 96


class _Procedure(NamedTuple):
    """A plain function, with the names that it has in Fortran."""

    function: PlainFunction
    binding: str  # of the interface to the C function
    inputs: list[str]
    outputs: list[str]  # one for each component, where they are separate arguments


def fortran_files(name: str, banner: str, functions: Sequence[PlainFunction]) -> Files:
    """`name.f90` and `name_binding.c`, for the header `name.h` that defines `functions`.

    A function with one output becomes an elemental function. One with several becomes an elemental
    subroutine, whose last arguments are the outputs. A constant becomes a function without
    arguments, or with several components a subroutine that fills an array.
    """
    procedures = [_procedure(function) for function in functions]
    holes = {
        "name": name,
        "module": _module_name(name, procedures),
        "banner": banner,
        "procedures": procedures,
        "comment": comment_lines,
        "continued": _continued,
    }
    return {
        f"{name}.f90": render("fortran.f90.j2", **holes),
        f"{name}_binding.c": render("fortran_binding.c.j2", **holes),
    }


def _procedure(function: PlainFunction) -> _Procedure:
    """Names a function's Fortran arguments. None may have the procedure's name, in any case."""
    inputs = [
        f"{argument}_in" if argument.lower() == function.name.lower() else argument
        for argument in function.arguments
    ]
    outputs = []
    if function.arguments and function.outputs > 1:
        outputs = [f"{function.name}_{k}" for k in range(1, function.outputs + 1)]
    return _Procedure(function, f"{function.name}_in_c", inputs, outputs)


def _module_name(name: str, procedures: Sequence[_Procedure]) -> str:
    """The header's name, or `aoup_` and that name if something in the module has it already."""
    taken = set(_TEMPLATE_NAMES)
    for procedure in procedures:
        taken |= {procedure.function.name, procedure.binding, *procedure.inputs, *procedure.outputs}
    is_taken = name.lower() in {word.lower() for word in taken}
    return f"aoup_{name}" if is_taken else name


def comment_lines(text: str) -> list[str]:
    """Any text, as lines that stay inside a comment of C, of Fortran, and of a preprocessor."""
    printable = "".join(letter if " " <= letter <= "~" else " " for letter in text)
    # A backslash joins lines, and so does the trigraph ??/.
    unjoined = printable.replace("\\", "/")
    harmless = re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)", " ", unjoined)
    return textwrap.wrap(harmless, _COMMENT_WIDTH, break_on_hyphens=False)


def _continued(names: Sequence[str]) -> str:
    """A list of names, over as many lines as it needs. A line of Fortran holds 132 characters."""
    lines = textwrap.wrap(", ".join(names), 60, break_long_words=False)
    return " &\n            ".join(lines)
