"""A kernel's structs and arrays as constants of C, which are valid C++ too.

An array is written as a string of its bytes, inside a union that gives it its type. A compiler
reads a string many times faster than a list of numbers, and needs far less memory for it.
"""

import hashlib
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ...support.arrays import Array
from ..lower.packing import Packed

SPARE = 16  # doubles after a mesh's last polynomial, which a vector's load may touch
_BYTES_IN_A_LINE = 2048
# How a string holds each byte. A digit could join the escape before it, and ?? starts a trigraph.
_IN_A_STRING = [
    chr(byte) if 32 <= byte < 127 and chr(byte) not in '"\\?01234567' else f"\\{byte:o}"
    for byte in range(256)
]
_IN_PACKED_TEXT = [chr(byte).replace("?", "\\?") for byte in range(128)]  # has no other escape


class Pointer(NamedTuple):
    """A member that points to an array. `values` has the memory layout of `c_type`."""

    c_type: str
    values: Array


class Unpacked(NamedTuple):
    """A member that points to the coefficients of `packed` in full, or is NULL in a header."""

    packed: Packed


# A struct is a mapping with every member, in their order. An array within it is a list.
Struct = Mapping[str, Any]


class StaticData:
    """Collects definitions. An array that several structs point to is written once.

    `prefix` starts the name of each of the runtime's types, in place of `aoup_`, and of each array.
    A module aligns its arrays for vectors, and unpacks its polynomials when it first needs
    them. A header can do neither.
    """

    def __init__(self, prefix: str, in_module: bool) -> None:
        self._prefix = prefix
        self._alignment = " __attribute__((aligned(64)))" if in_module else ""
        self._in_module = in_module
        self._names: dict[tuple[str, bytes], str] = {}  # by the type and a digest of the content
        self.definitions: list[str] = []
        self.unpacking: list[str] = []  # the statements that write out a module's packed arrays

    def define(self, c_type: str, name: str, struct: Struct) -> None:
        """Adds a struct, after the arrays that it points to."""
        members = [
            f"    /* {key} */ {self._initialiser(value)},\n" for key, value in struct.items()
        ]
        declaration = f"static const {self._type(c_type)} {name}"
        self.definitions.append(f"{declaration} = {{\n{''.join(members)}}};\n")

    def _type(self, c_type: str) -> str:
        return c_type.replace("aoup_", self._prefix)

    def _initialiser(self, value: Any) -> str:
        if value is None:
            return "NULL"
        if isinstance(value, Pointer):
            return self._array(value)
        if isinstance(value, Packed):
            return f"&{self._packed(value)}"
        if isinstance(value, Unpacked):
            return f"{self._packed(value.packed)}_in_full" if self._in_module else "NULL"
        if isinstance(value, bytes):
            return _literal(value, _IN_PACKED_TEXT)
        if isinstance(value, Mapping):
            items = [f"/* {key} */ {self._initialiser(member)}" for key, member in value.items()]
            return "{" + ", ".join(items) + "}"
        if isinstance(value, list | tuple):
            gap = ",\n        " if isinstance(value[0], Mapping) else ", "
            return "{" + gap.join(map(self._initialiser, value)) + "}"
        return c_number(value) if isinstance(value, float) else str(int(value))

    def _name_of(self, c_type: str, content: bytes) -> tuple[str, bool]:
        """The name of that content, and whether it is new."""
        key = c_type, hashlib.sha256(content).digest()
        is_new = key not in self._names
        return self._names.setdefault(key, f"{self._prefix}data_{len(self._names)}"), is_new

    def _array(self, pointer: Pointer) -> str:
        content = pointer.values.tobytes()
        if not content:
            return "NULL"
        name, is_new = self._name_of(pointer.c_type, content)
        if is_new:
            c_type = self._type(pointer.c_type)
            size = len(content)
            members = f"char bytes[{size} + 1]; {c_type} values[{size} / sizeof({c_type})];"
            declaration = f"static const union {{ {members} }} {name}{self._alignment}"
            self.definitions.append(f"{declaration} = {{{_literal(content, _IN_A_STRING)}}};\n")
        return f"{name}.values"

    def _packed(self, packed: Packed) -> str:
        name, is_new = self._name_of("aoup_packed", packed.text + packed.quanta.tobytes())
        if not is_new:
            return name
        cells, indexed = packed.starts.shape
        struct = {
            "text": packed.text,
            "starts": Pointer("uint32_t", packed.starts.astype("<u4")),
            "quanta": Pointer("double", packed.quanta.astype("<f8")),
            "cells": cells,
            "rows": packed.rows,
            "indexed": indexed,
            "size": packed.size,
        }
        self.define("aoup_packed", name, struct)
        if self._in_module:
            count = cells * packed.rows * packed.size + SPARE
            self.definitions.append(f"static double {name}_in_full[{count}]{self._alignment};\n")
            self.unpacking.append(f"aoup_unpack_all(&{name}, {name}_in_full);")
        return name


def _literal(content: bytes, spellings: list[str]) -> str:
    """A string of C over several lines. `spellings` has the text of each byte."""
    text = content.decode("latin-1")
    starts = range(0, len(text), _BYTES_IN_A_LINE)
    lines = [text[start : start + _BYTES_IN_A_LINE].translate(spellings) for start in starts]
    return "".join(f'\n"{line}"' for line in lines)


def c_number(value: float) -> str:
    """The shortest text that C reads back as the same double."""
    if math.isnan(value):
        return "NAN"
    if math.isinf(value):
        return "INFINITY" if value > 0 else "-INFINITY"
    return repr(float(value))
