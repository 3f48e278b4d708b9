"""Compiled kernels, called through ctypes as if they were their Python module.

A module states its own accuracy, so it cannot be built before its kernels are measured. A C header
has no module at all. Both are measured through this class.
"""

import ctypes
from functools import partial
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ..emit.kernel import signatures
from ..lower.description import ClosedForm


class Library(ModuleType):
    """A shared library built with aoup_entry.c, presented as a compiled module.

    Its fields take scalars and flat arrays.
    """

    def __init__(self, name: str, path: Path, kernel: ClosedForm) -> None:
        super().__init__(name)
        self._loaded = ctypes.CDLL(str(path))
        self._loaded.aoup_list_instruction_sets.restype = ctypes.c_char_p
        self.INSTRUCTION_SETS = tuple(self._loaded.aoup_list_instruction_sets().decode().split())
        self._instruction_set = self.INSTRUCTION_SETS[-1]
        for index, signature in enumerate(signatures(kernel)):
            field: Any = partial(self._evaluate, index, signature.outputs)
            field.nin = len(signature.arguments)  # as a ufunc has
            setattr(self, signature.name, field)

    def use_instruction_set(self, name: str) -> str:
        """Chooses among `INSTRUCTION_SETS`, and returns the one used until now."""
        before = self._instruction_set
        self._instruction_set = name
        return str(before)

    def _evaluate(
        self, field: int, outputs: int, *arguments: Any, out: np.ndarray | None = None
    ) -> np.ndarray:
        """An array [component, point], or [point] for a field with one component."""
        doubles = [np.atleast_1d(np.asarray(argument, float)) for argument in arguments]
        inputs = np.broadcast_arrays(*doubles)
        (count,) = inputs[0].shape
        results = np.empty((outputs, count)) if out is None else out.reshape(outputs, count)
        arrays = [*inputs, *results]
        has_memory = self._loaded.aoup_evaluate(
            ctypes.c_size_t(field),
            _c_array(ctypes.c_void_p, [array.ctypes.data for array in arrays]),
            _c_array(ctypes.c_ssize_t, [array.strides[0] for array in arrays]),
            ctypes.c_ssize_t(count),
            self.INSTRUCTION_SETS.index(self._instruction_set),
        )
        if not has_memory:
            raise MemoryError
        return results if outputs > 1 else results[0]


def _c_array(kind: Any, values: list[int]) -> Any:
    array_type = kind * len(values)
    return array_type(*values)
