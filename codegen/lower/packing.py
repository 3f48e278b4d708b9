"""Many small polynomials as compact text, which kernels/aoup_packed.h reads.

A meshed distribution has millions of coefficients, and most belong to high modes and are tiny. As
doubles they would fill a source file of 100 MB with digits that the solve never had. So each is
rounded to a whole multiple of a quantum, and takes only as many characters as that number needs.
"""

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array

_DIGIT_BITS = 5
_MOST_DIGITS = 11  # of a number under 2^55
_ZERO_AS_LAST_DIGIT = ord("]")
_ZERO_AS_OTHER_DIGIT = ord("#")


class Packed(NamedTuple):
    """`aoup_packed` of the kernel."""

    text: bytes
    starts: Array  # [cell, row]
    quanta: Array  # for each cell
    size: int  # how many coefficients a polynomial has


def quanta_within(polynomials: Array, steps: Array) -> Array:
    """For each cell, a power of two up to its step, or as near as a double's digits allow."""
    largest = np.abs(polynomials).reshape(len(polynomials), -1).max(axis=1)
    _, exponents = np.frexp(np.maximum(steps, largest * 2.0**-51))
    return np.asarray(np.ldexp(0.5, exponents))


def quantised(polynomials: Array, quanta: Array) -> Array:
    """The coefficients [cell, row, power, power], each at the nearest multiple of its quantum."""
    quantum = quanta[:, None, None, None]
    return np.asarray(np.rint(polynomials / quantum) * quantum + 0.0)  # never -0


def pack(polynomials: Array, quanta: Array) -> Packed:
    """The text of coefficients that are `quantised` already."""
    cells, rows, *_ = polynomials.shape
    texts = []
    lengths = []
    for in_cell, quantum in zip(polynomials, quanta, strict=True):
        multiples = (in_cell.ravel() / quantum).astype(np.int64)
        text, digit_counts = _digits(2 * np.abs(multiples) + (multiples < 0))
        texts.append(text)
        lengths.append(digit_counts.reshape(rows, -1).sum(axis=1))
    ends = np.cumsum(lengths).reshape(cells, rows)
    return Packed(b"".join(texts), ends - lengths, quanta, polynomials[0, 0].size)


def _digits(numbers: Array) -> tuple[bytes, Array]:
    """The numbers as one text, and how many characters each takes."""
    remaining = numbers[:, None] >> (_DIGIT_BITS * np.arange(_MOST_DIGITS))
    is_written = remaining > 0
    is_written[:, 0] = True
    is_last = remaining < 2**_DIGIT_BITS
    zeros = np.where(is_last, _ZERO_AS_LAST_DIGIT, _ZERO_AS_OTHER_DIGIT)
    characters = zeros + (remaining & (2**_DIGIT_BITS - 1))
    return characters[is_written].astype(np.uint8).tobytes(), is_written.sum(axis=1)
