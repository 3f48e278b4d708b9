"""Bounds on the rounding of stored polynomials, from the sizes of their coefficients alone.

Let u = 2^-53. If no term c_k t^k of a sum passes through more than n roundings, the sum errs by at
most gamma(n) times the sum of |c_k| |t|^k, where gamma(n) = n u / (1 - n u). Fusing a product with
a sum only takes roundings away, so a bound holds for every instruction set and compiler.

The counts n are read off the hand-written kernels, which are therefore pinned by fingerprint.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...support.arrays import Array
from ...support.errors import CheckError
from ...support.precision import rounded_up
from ..emit import runtime
from .fingerprints import fingerprint

_UNIT = 2.0**-53
_UNDERFLOW = 2.0**-1020  # An underflow errs as much as the rounding of a term of this size.
_SMALLEST_BOUND = 1e-300  # Below it, this module's own products would underflow.
_MARGIN = 1 + 1e-12  # covers the rounding of this module's own sums, whose terms are positive
_ESTRIN_ROUNDINGS = 10  # of c_7: two in its pair, five with t^4, and three with t^2
_PLACING_ROUNDINGS = 5  # four from x to u, and one more to cover their products
KERNELS = {"kernels/aoup_table.h": "8c5b1d22508c459f", "kernels/aoup_region.h": "52e753055ccde169"}


class PieceErrors(NamedTuple):
    """For each piece: bounds on the error from above, and on the exact |value| from below."""

    error: Array
    least: Array


def require_known_kernels() -> None:
    """Raises `CheckError` if a kernel is not the text whose roundings were counted."""
    for path, recorded in KERNELS.items():
        current = fingerprint(runtime.source(path))
        if current != recorded:
            raise CheckError(
                f"{path} is not the text that the proof was written for. If prove/stored.py still"
                f" counts its roundings, record {current!r} there"
            )


def _gamma(roundings: int) -> float:
    return roundings * _UNIT / (1 - roundings * _UNIT)


def _least(constant: Array, others: Array) -> Array:
    return np.asarray(np.maximum(constant - others * _MARGIN, 0) / _MARGIN)


def table_errors(coefficients: Array, half_widths: Array, magnitudes: Array) -> PieceErrors:
    """For one row of a table: the kernel's value, against its piece's polynomial at the exact x.

    `coefficients` is [piece, power]. On each piece, `magnitudes` bounds u + |slope * anchor|, to
    which the rounding of u is relative. Taking the piece's centre from u is exact.
    """
    sizes = np.abs(coefficients) + _UNDERFLOW
    powers = np.arange(sizes.shape[1])
    shift = _gamma(_PLACING_ROUNDINGS) * magnitudes
    reach = (half_widths + shift)[:, None] ** powers
    terms = sizes * reach
    steepest = (powers[1:] * sizes[:, 1:] * reach[:, :-1]).sum(axis=1)
    error = _gamma(_ESTRIN_ROUNDINGS) * terms.sum(axis=1) + shift * steepest
    return PieceErrors(error, _least(np.abs(coefficients[:, 0]), terms[:, 1:].sum(axis=1)))


def cell_errors(coefficients: Array) -> PieceErrors:
    """For polynomials [cell, power, power], at the (xi, eta) in [-1, 1] that the kernel finds.

    Each step of Horner's rule rounds twice in xi, and three times in eta^2. Joining the even and
    the odd part rounds twice, and the weight once.
    """
    terms = coefficients.shape[1]
    roundings = 2 * (terms - 1) + 3 * (terms // 2) + 3
    sizes = np.abs(coefficients).reshape(len(coefficients), -1)
    error = _gamma(roundings) * (sizes + _UNDERFLOW).sum(axis=1)
    return PieceErrors(error, _least(sizes[:, 0], sizes[:, 1:].sum(axis=1)))


def bound_of_one(pieces: PieceErrors) -> float:
    """Relative to max(1, |value|). A piece that holds NaN has no value, and so no error."""
    relative = pieces.error / np.maximum(1, pieces.least)
    return rounded_up(max(float(np.nanmax(relative)) * _MARGIN, _SMALLEST_BOUND), 2)


def bound_of_product(factors: Sequence[PieceErrors]) -> float | None:
    """Relative to |value|. There is none if a factor may vanish."""
    if not all((factor.least > 0).all() for factor in factors):
        return None
    total = math.fsum(float((factor.error / factor.least).max()) for factor in factors)
    total += (len(factors) - 1) * _UNIT
    # A product of the factors (1 + r) is at most 1 / (1 - the sum of the r).
    return rounded_up(total / (1 - total) * _MARGIN, 2) if total < 0.5 else None
