"""Many small polynomials as compact text, which kernels/aoup_packed.h reads.

A distribution has millions of coefficients, and most belong to high modes and are tiny. As doubles
they would fill a source file of 100 MB with digits that the solve never had. So each is rounded to
a whole multiple of a quantum, and takes only as many characters as that number needs.

A cell is one of a mesh's, or a table's piece. It has a polynomial for each row.
"""

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array

_DIGIT_BITS = 5
_ZERO_AS_LAST_DIGIT = ord("]")
_ZERO_AS_OTHER_DIGIT = ord("#")
_END = ord("}")
_FINEST = 2.0**-51  # of a cell's largest term. A double holds no finer quantum.


class Packed(NamedTuple):
    """`aoup_packed` of the kernel."""

    text: bytes
    starts: Array  # [cell, row], for every row or only for the first
    quanta: Array  # [cell]: the first coefficient's, and the ratio of each to the one before
    rows: int
    size: int  # how many coefficients a polynomial has


def pack(polynomials: Array, steps: Array, ratios: Array, index_rows: bool) -> tuple[Packed, Array]:
    """The text of coefficients [cell, row, ...], and the rounded coefficients that it stands for.

    In each cell, coefficient k is rounded to a quantum of at most step * ratio^k. The ratios must
    be powers of two. With `index_rows`, a row can be read without those before it.
    """
    cells, rows, *_ = polynomials.shape
    size = polynomials[0, 0].size
    rounded = np.empty((cells, rows, size))
    quanta = np.column_stack([steps, ratios])
    texts = []
    lengths = np.empty((cells, rows), np.int64)
    for cell in range(cells):
        scales = ratios[cell] ** np.arange(size)
        terms = polynomials[cell].reshape(rows, size) / scales
        _, exponent = np.frexp(max(steps[cell], np.abs(terms).max() * _FINEST))
        quantum = quanta[cell, 0] = np.ldexp(0.5, exponent)
        multiples = np.rint(terms / quantum).astype(np.int64)
        rounded[cell] = multiples * (quantum * scales)
        text, lengths[cell] = _as_text(multiples)
        texts.append(text)
    starts = np.cumsum(lengths).reshape(cells, rows) - lengths
    indexed = starts if index_rows else starts[:, :1]
    return Packed(b"".join(texts), indexed, quanta, rows, size), rounded.reshape(polynomials.shape)


def _as_text(multiples: Array) -> tuple[bytes, Array]:
    """Whole numbers [row, coefficient] as one text, and how many characters each row takes."""
    rows = len(multiples)
    numbers = 2 * np.abs(multiples) + (multiples < 0)
    most_digits = int(numbers.max()).bit_length() // _DIGIT_BITS + 1
    remaining = numbers[:, :, None] >> (_DIGIT_BITS * np.arange(most_digits))
    zeros = np.where(remaining < 2**_DIGIT_BITS, _ZERO_AS_LAST_DIGIT, _ZERO_AS_OTHER_DIGIT)
    digits = zeros + (remaining & (2**_DIGIT_BITS - 1))
    is_digit = remaining > 0
    # A zero is written too, unless only zeros follow it.
    is_digit[:, :, 0] = np.logical_or.accumulate(numbers[:, ::-1] > 0, axis=1)[:, ::-1]
    characters = np.column_stack([digits.reshape(rows, -1), np.full(rows, _END)])
    is_written = np.column_stack([is_digit.reshape(rows, -1), np.ones(rows, bool)])
    return characters[is_written].astype(np.uint8).tobytes(), is_written.sum(axis=1)
