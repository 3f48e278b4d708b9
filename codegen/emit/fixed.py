"""The sources of a steady module without ranges: a hand-written kernel, and its data as constants.

Input: a `FixedModule`, whose fields are structs that the kernel reads.
Output: the files of a Python module, or one C header.
"""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from . import runtime
from .fortran import comment_lines
from .interface import PlainFunction
from .joined import JoinedField
from .render import render
from .runtime import Files
from .static_data import StaticData, Struct, c_number

_INCLUDE = re.compile(r'^#include "(aoup_\w+\.h)"\n', re.MULTILINE)
_SHORT_NAME = re.compile(r"^#define (\w+) AOUP_NAME\(\1\)\n", re.MULTILINE)
_SCALAR_RUNTIME = ("aoup_types.h", "aoup_names.h", "aoup_scalar.h", "aoup_simd.h", "aoup_decay.h")


class DataKernel(NamedTuple):
    """A hand-written kernel that takes its polynomials as data."""

    loop: str  # the file that defines its `aoup_loop`
    header: str  # the file that defines `function`
    function: str  # an `aoup_kernel`
    struct: str  # the type of that function's data


class StoredField(NamedTuple):
    """One function of a module, with the data that its kernel reads."""

    name: str
    meaning: str
    arguments: tuple[str, ...]
    outputs: int
    struct: Struct
    scratch: int  # how many doubles the kernel needs for one point


class StoredScalar(NamedTuple):
    """A constant of a module: a float, or tuples of floats."""

    name: str
    meaning: str
    value: Any


@dataclass(frozen=True, kw_only=True)
class FixedModule:
    """All that the sources say. `constants` has GEOMETRY, ACCURACY and the like, by name."""

    name: str
    banner: str
    summary: str
    kernel: DataKernel
    coordinates: int
    fields: Sequence[StoredField]
    joined: Sequence[JoinedField]
    scalars: Sequence[StoredScalar]
    constants: Mapping[str, Any]

    @property
    def functions(self) -> list[PlainFunction]:
        """What its C header offers: the fields, and then the scalars."""

        def plain(
            name: str, arguments: tuple[str, ...], outputs: int, meaning: str
        ) -> PlainFunction:
            return PlainFunction(name, f"aoup_{self.name}_{name}", arguments, outputs, meaning)

        fields = [
            plain(field.name, field.arguments, field.outputs, field.meaning)
            for field in self.fields
        ]
        joined = [field.plain_function(self.name) for field in self.joined]
        scalars = [
            plain(name, (), np.size(value), meaning) for name, meaning, value in self.scalars
        ]
        return fields + joined + scalars


def module_files(module: FixedModule) -> Files:
    """A Python module: the kernel with its data, the Cython interface and the stub."""
    data = _static_data(module, "aoup_", in_module=True)
    constants = {**module.constants, **{scalar.name: scalar.value for scalar in module.scalars}}
    holes = {
        "module": module,
        "comment": comment_lines,
        "loop_source": runtime.source(module.kernel.loop),
        "data": data,
        "constants": {name: _python_literal(value) for name, value in constants.items()},
        "annotations": {scalar.name: _annotation(scalar.value) for scalar in module.scalars},
    }
    return {
        f"kernels/{module.name}.c": render("fixed.c.j2", **holes),
        f"{module.name}.pyx": render("fixed.pyx.j2", **holes),
        f"{module.name}.pyi": render("fixed.pyi.j2", **holes),
    }


def c_header(module: FixedModule) -> Files:
    """One self-contained header. It has a private copy of the kernel, so it can meet any other."""
    prefix = f"aoup_{module.name}_k_"
    kernel = _with_includes([*_SCALAR_RUNTIME, module.kernel.header], set())
    short_names = _SHORT_NAME.findall(kernel)
    kernel = re.sub(r"\baoup_(?!\w+\.h\b)", prefix, _SHORT_NAME.sub("", kernel))
    macro_prefix = f"AOUP_{module.name}_K_"
    text = render(
        "fixed.h.j2",
        module=module,
        comment=comment_lines,
        prefix=prefix,
        macro_prefix=macro_prefix,
        short_names=short_names,
        kernel=re.sub(r"\bAOUP_", macro_prefix, kernel),
        data=_static_data(module, prefix, in_module=False),
        constants={name: _python_literal(value) for name, value in module.constants.items()},
        numbers={s.name: list(map(c_number, np.ravel(s.value))) for s in module.scalars},
    )
    return {f"{module.name}.h": text}


def _static_data(module: FixedModule, prefix: str, in_module: bool) -> StaticData:
    data = StaticData(prefix, in_module)
    for field in module.fields:
        data.define(module.kernel.struct, f"{prefix}{field.name}_field", field.struct)
    return data


def _with_includes(names: Sequence[str], included: set[str]) -> str:
    """Files of the runtime as one text, in which each that they include stands once."""
    parts = []
    for name in names:
        if name not in included:
            included.add(name)
            text = runtime.source(name)
            parts.append(_INCLUDE.sub(lambda match: _with_includes([match[1]], included), text))
    return "\n".join(parts)


def _python_literal(value: Any) -> str:
    """Source for numbers, text, and tuples and dictionaries of them."""
    if isinstance(value, Mapping):
        items = [f"{key!a}: {_python_literal(item)}" for key, item in value.items()]
        return "{" + ", ".join(items) + "}"
    if isinstance(value, tuple):
        listed = ", ".join(map(_python_literal, value))
        return f"({listed},)" if len(value) == 1 else f"({listed})"
    if isinstance(value, float):
        return repr(float(value)) if math.isfinite(value) else f"float('{value}')"
    return ascii(value)


def _annotation(value: Any) -> str:
    return f"tuple[{_annotation(value[0])}, ...]" if isinstance(value, tuple) else "float"
