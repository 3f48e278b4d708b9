"""A C header's plain functions, called through ctypes as if they were a Python module.

The header is compiled into a small host program, so what is measured is what a user's C calls.
"""

import ctypes
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ...support import output
from ..emit.interface import PlainFunction
from ..emit.render import render
from .toolchain import Toolchain


def plain_library(
    toolchain: Toolchain, work: Path, name: str, functions: Sequence[PlainFunction], *options: str
) -> ModuleType:
    """Compiles the header `name.h` in `work` as C99, with any further `options` of the compiler.

    Each function broadcasts like a ufunc, and several outputs come as a tuple. A function without
    arguments is a constant, so the module holds its value, as a Python module would.
    """
    host = f".{name}_loops.c"
    output.write(work, {host: render("plain_loops.c.j2", name=name, functions=functions)})
    path = toolchain.shared_library([work / host], work, "-std=c99", *options)
    return _PlainLibrary(name, ctypes.CDLL(str(path)), functions)


class _PlainLibrary(ModuleType):
    INSTRUCTION_SETS = ("baseline",)

    def __init__(self, name: str, loaded: ctypes.CDLL, functions: Sequence[PlainFunction]) -> None:
        super().__init__(name)
        for function in functions:
            broadcasting = _Broadcasting(loaded, function)
            setattr(self, function.name, broadcasting if function.arguments else broadcasting())

    def use_instruction_set(self, name: str) -> str:
        """A header has only plain C."""
        if name not in self.INSTRUCTION_SETS:
            raise ValueError(f"name must be one of {self.INSTRUCTION_SETS}, got {name!r}")
        return name


class _Broadcasting:
    """One plain function, with the call and the attributes of a ufunc."""

    def __init__(self, loaded: ctypes.CDLL, function: PlainFunction) -> None:
        self.__name__ = function.name
        self.nin = len(function.arguments)
        self.nout = function.outputs
        self._loop = loaded[f"{function.c_name}_in_a_loop"]
        self._loop.argtypes = (ctypes.c_void_p, ctypes.c_void_p, ctypes.c_ssize_t)
        self._loop.restype = None

    def __call__(self, *arguments: Any, out: Any = None) -> Any:
        if len(arguments) != self.nin:
            raise TypeError(f"{self.__name__} takes {self.nin} arguments, got {len(arguments)}")
        inputs = np.array(np.broadcast_arrays(*arguments), float, order="C")
        results = np.empty((*inputs.shape[1:], self.nout))
        self._loop(inputs.ctypes.data, results.ctypes.data, results.size // self.nout)
        components = tuple(np.moveaxis(results, -1, 0))
        if out is not None:
            targets = out if isinstance(out, tuple) else (out,)
            for target, component in zip(targets, components, strict=True):
                target[...] = component
            components = targets
        return components if self.nout > 1 else components[0]
