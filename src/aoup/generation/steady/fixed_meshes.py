"""The fields of a meshed model, as the data of the region kernel.

The structs are those of kernels/aoup_region_types.h. kernels/region.pyx fills the same ones at run
time for a class, and a built module is compared with that bit for bit.
"""

from collections.abc import Sequence

import numpy as np

from ...codegen.emit.fixed import DataKernel
from ...codegen.emit.static_data import SPARE, Pointer, Struct, Unpacked
from ...codegen.lower.packing import Packed, pack
from ...solve.shapes.state import DIFFUSING, MeshedField
from ...support.arrays import Array

REGION_KERNEL = DataKernel("region.c", "aoup_region.h", "region_kernel", "aoup_region")
INVERSE_MAP = slice(14, 18)  # the member `inverse`, among the doubles of an `aoup_cell`
_SUMMAND = np.dtype(
    [("target", "<i4"), ("row", "<i4"), ("first", "<i4"), ("second", "<i4"), ("weight", "<f8")]
)


def gradient_of(density: MeshedField) -> MeshedField:
    """The density's derivative in x and in y. The kernel has it already, as part of a current."""
    summands = [(DIFFUSING, row, 0, 0, -weight) for _, row, _, _, weight in density.summands]
    return density._replace(
        name="density_gradient", summands=summands, outputs=2, nonnegative=False, is_gradient=True
    )


def packed(field: MeshedField, step: float) -> tuple[MeshedField, list[Packed]]:
    """The field with each term of its values and its slopes rounded to `step`, and its text.

    A phase current holds a gradient, which magnifies the rounding in a thin cell.
    """
    per_thickness = np.abs(field.locator.frames[: len(field.polynomials), INVERSE_MAP]).max(axis=1)
    steps = step / np.maximum(1, per_thickness)
    text, rounded = pack(field.polynomials, steps, np.ones(len(steps)), index_rows=True)
    return field._replace(polynomials=rounded), [text]


def struct_of(field: MeshedField, texts: Sequence[Packed]) -> Struct:
    """`aoup_region`. Its polynomials are the field's doubles, unless it has a packed text."""
    locator = field.locator
    text = texts[0] if texts else None
    summands = np.array(field.summands, _SUMMAND)
    _, rows, terms, _ = field.polynomials.shape
    return {
        "view": field.view,
        "axis": [axis._asdict() for axis in locator.axes],
        "starts": Pointer("int32_t", locator.starts.astype("<i4")),
        "candidates": Pointer("int32_t", locator.candidates.astype("<i4")),
        "bend_of": Pointer("int32_t", locator.bend_of.astype("<i4")),
        "original_of": Pointer("int32_t", locator.original_of.astype("<i4")),
        "cells": Pointer("aoup_cell", locator.frames.astype("<f8")),
        "bends": Pointer("aoup_bend", locator.bends.astype("<f8")),
        "polynomials": Unpacked(text) if text else _with_spare(field.polynomials),
        "packed": text,
        "summands": Pointer("aoup_summand", summands),
        "terms": terms,
        "rows": rows,
        "count": len(summands),
        "functions": 1 + max(summands["first"].max(), summands["second"].max()),
        "outputs": field.outputs,
        "quotient": field.quotient,
        "nonnegative": field.nonnegative,
        "diffuses": (summands["target"] == DIFFUSING).any(),
        "is_gradient": field.is_gradient,
        "propulsions": field.propulsions,
        "per_propulsion": field.per_propulsion,
        "coarseness": 1.0,
    }


def _with_spare(polynomials: Array) -> Pointer:
    return Pointer("double", np.pad(polynomials.ravel(), (0, SPARE)).astype("<f8"))


def scratch_of(field: MeshedField) -> int:
    """The kernel stores one value for each row."""
    return int(field.polynomials.shape[1])
