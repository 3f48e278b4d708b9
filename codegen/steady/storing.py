"""From samples to what a module stores: a Chebyshev series on each piece, in whole numbers.

Each piece has a quantum, a power of two well below the error that it is allowed. Its coefficients
are rounded to multiples of that. So the small ones take few digits, and most take none at all.
"""

import itertools
import math
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ...kernels.steady import order_of_terms, series_of, subdivision
from ...support.arrays import Array
from .layout import DepthSide, Layout
from .sampling import Block, Job, Samples, least_sizes, sides_of, to_series, values_of

MOST_COEFFICIENTS = 1 << 25  # in a module's unfolded tables: 256 MB
KERNEL_TERMS = 8  # in the depth
_RANGE_NODES = 28  # on a piece. One that needs nearly all their terms is halved.
_MOST_RANGE_BITS = 3
_AMPLE_TERMS = 24  # in an octave of a parameter
_AMPLE_IN_AN_OCTAVE = 384  # coefficients, in the depth
_QUANTA = {1: 48, 2: 160}  # in the allowed error, by the number of ranges: their roundings add up


class StoredProfile(NamedTuple):
    """The arguments of the kernel's `SteadyTable`, after the domain."""

    shape: dict[str, Any]
    numbers: str

    def coefficients(self, bits: int, terms: int) -> int:
        """How many it has once it is unfolded."""
        eps_pieces, size_pieces, _ = self.shape["pieces"]
        eps_terms, size_terms, _ = self.shape["terms"]
        depth_pieces = sum((side["octaves"] << bits) + 1 for side in self.shape["sides"])
        return int(eps_pieces * size_pieces * depth_pieces * eps_terms * size_terms * terms)


class _Quantised(NamedTuple):
    """A profile on one piece of the parameters. Both arrays begin with the piece of the depth."""

    exponents: Array
    multiples: Array  # [..., eps term, size term, depth term], with no zeros at their ends


def store(job: Job, samples: Samples, margin: float) -> dict[str, StoredProfile]:
    """Each profile and scalar, to the job's tolerance divided by `margin`."""
    profiles = _stored(job, samples, margin)
    # All the profiles get the same pieces, so that the proof can follow a quotient piece by piece.
    bits = bits_for(job.layout, profiles, KERNEL_TERMS)
    for profile in profiles.values():
        profile.shape["bits"] = bits
    require_small(profiles, bits, KERNEL_TERMS, MOST_COEFFICIENTS)
    return profiles


def _stored(job: Job, samples: Samples, margin: float) -> dict[str, StoredProfile]:
    """Each profile and scalar, on the pieces that the samples cover."""
    layout = job.layout
    arguments = [span.is_argument for span in layout.ranges]
    # Shorter pieces are faster to evaluate, but with two ranges they would be too many.
    range_bits = np.array(arguments, int) if sum(arguments) == 1 else np.zeros(2, int)
    while True:
        pieces = dict(sorted(_quantised_pieces(job, samples, range_bits, margin)))
        shapes = [part.multiples.shape[1:3] for piece in pieces.values() for part in piece.values()]
        is_too_long = (np.max(shapes, axis=0) > _RANGE_NODES - 3) & (range_bits < _MOST_RANGE_BITS)
        if not is_too_long.any():
            break
        range_bits += is_too_long

    counts = [len(set(numbers)) for numbers in zip(*pieces, strict=True)]
    profiles = {}
    for name, solved in samples.blocks[0].solves[0][0].items():
        parts = [piece[name] for piece in pieces.values()]
        profiles[name] = _written(counts, sides_of(layout, solved), parts, range_bits, samples)
    return profiles


def require_small(profiles: Mapping[str, StoredProfile], bits: int, terms: int, most: int) -> None:
    count = sum(profile.coefficients(bits, terms) for profile in profiles.values())
    if count > most:
        raise _too_large(count, most)


def _too_large(coefficients: float, most: int) -> ValueError:
    return ValueError(
        f"the tables would take {coefficients / 2**17:.0f} MB or more, and the limit is"
        f" {most >> 17}: narrow the ranges, fix one parameter, or loosen the tolerance"
    )


def _quantised_pieces(
    job: Job, samples: Samples, range_bits: Array, margin: float
) -> Iterator[tuple[tuple[int, int], dict[str, _Quantised]]]:
    """The numbers of each piece of the parameters, and every profile on it."""
    quanta = _QUANTA[sum(span.is_argument for span in job.layout.ranges)] * margin
    for block in samples.blocks:
        values = values_of(job.layout, block, samples.stored_bits)
        along_each = [_pieces_along(block, axis, int(range_bits[axis])) for axis in range(2)]
        for eps, size in itertools.product(*along_each):
            on_piece = {
                name: _along_parameters(eps.interpolation, size.interpolation, at_nodes)
                for name, at_nodes in values.items()
            }
            sizes = least_sizes(job, on_piece)
            quantum = job.tolerance_at(eps.start) / quanta
            profiles = {name: _quantised(on_piece[name], quantum * sizes[name]) for name in values}
            yield (eps.number, size.number), profiles


class _RangePiece(NamedTuple):
    number: int
    start: float
    interpolation: Array  # from its block's nodes to its own


def _pieces_along(block: Block, axis: int, bits: int) -> list[_RangePiece]:
    interval = block.intervals[axis]
    edges = interval.branch.edges(bits)
    t = chebyshev.chebpts1(_RANGE_NODES if interval.is_argument else 1)
    pieces = []
    for number in range(interval.octaves.start << bits, interval.octaves.stop << bits):
        start, stop = edges[number : number + 2]
        nodes = start + (stop - start) * (t + 1) / 2
        interpolation = interval.interpolation(block.counts[axis], nodes)
        pieces.append(_RangePiece((interval.octaves_before << bits) + number, start, interpolation))
    return pieces


def _along_parameters(for_eps: Array, for_size: Array, values: Array) -> Array:
    return np.asarray(np.einsum("ai,bj,ijdk->abdk", for_eps, for_size, values, optimize=True))


def _quantised(values: Array, largest_quanta: Array) -> _Quantised:
    """A profile's series on one piece of the parameters, from its values at the nodes.

    Each piece of the depth gets the power of two just below its entry of `largest_quanta`.
    """
    eps_nodes, size_nodes, _, depth_nodes = values.shape
    series = _along_parameters(to_series(eps_nodes), to_series(size_nodes), values)
    series = np.moveaxis(series @ to_series(depth_nodes).T, 2, 0)
    exponents = np.floor(np.log2(largest_quanta)).astype(int)
    multiples = np.rint(np.ldexp(series, -exponents[:, None, None, None]))
    used = np.argwhere(multiples).max(axis=0, initial=0) + 1
    return _Quantised(exponents, multiples[:, : used[1], : used[2], : used[3]].copy())


def _written(
    range_pieces: list[int],
    sides: tuple[DepthSide, ...],
    parts: list[_Quantised],
    range_bits: Array,
    samples: Samples,
) -> StoredProfile:
    """A profile as text. Each piece has its quantum's exponent, its multiples, and a semicolon."""
    terms = [int(count) for count in np.max([part.multiples.shape[1:] for part in parts], axis=0)]
    order = order_of_terms(terms)
    texts = []
    for exponents, multiples in parts:
        _, eps_terms, size_terms, depth_terms = multiples.shape
        padded = np.zeros((len(exponents), *terms))
        padded[:, :eps_terms, :size_terms, :depth_terms] = multiples
        listed = padded.reshape(len(exponents), -1)[:, order]
        for exponent, row in zip(exponents, listed, strict=True):
            numbers = [str(int(multiple)) for multiple in np.trim_zeros(row, "b")]
            texts.append(" ".join([str(exponent), *numbers]) + ";" if numbers else ";")
    bits = [int(bits) for bits in range_bits]
    shape = {
        "pieces": [*range_pieces, len(exponents)],
        "terms": terms,
        "range_bits": bits,
        "stored_bits": samples.stored_bits,
        "sides": [asdict(side) for side in sides],
    }
    lines = [textwrap.fill(text, 100, break_on_hyphens=False) for text in texts]
    return StoredProfile(shape, "\n".join(lines))


def bits_for(layout: Layout, profiles: Mapping[str, StoredProfile], terms: int) -> int:
    """The fewest bits with which pieces of so many terms leave out under half the allowed error."""
    return max(_bits_for(layout, profile, terms) for profile in profiles.values())


def _bits_for(layout: Layout, profile: StoredProfile, terms: int) -> int:
    stored_bits, stored_terms = profile.shape["stored_bits"], profile.shape["terms"][2]
    if stored_terms <= terms:
        return int(stored_bits)
    pieces = [text.split() for text in profile.numbers.split(";")[:-1]]
    exponents = [int(numbers[0]) if numbers else 0 for numbers in pieces]
    quanta = _QUANTA[sum(span.is_argument for span in layout.ranges)]
    allowed = np.ldexp(quanta / 2, exponents)
    series = series_of(profile.shape, profile.numbers).reshape(len(exponents), -1, stored_terms)
    for further_bits in itertools.count():
        left_out = np.zeros(len(exponents))
        for matrix in subdivision(stored_terms, 1 << further_bits)[:, terms:]:
            left_out = np.maximum(left_out, np.abs(series @ matrix.T).sum(axis=(1, 2)))
        if (left_out <= allowed).all():
            break
        if profile.coefficients(stored_bits + further_bits, terms) > MOST_COEFFICIENTS:
            break
    return int(stored_bits + further_bits)


def require_small_in_advance(layout: Layout, tolerance: float, most: int) -> None:
    """Refuses ranges whose tables would at best pass the limit, before anything is sampled."""
    # Two profiles, with a term for each digit in a parameter, and 16 in each octave of the depth.
    digits = -math.log10(tolerance)
    count = float(2 * 16 * sum(side.octaves for side in layout.sides))
    for span in layout.ranges:
        count *= span.octaves * digits if span.octaves > 1 else 1
    if count > most:
        raise _too_large(count, most)


def may_be_too_large(layout: Layout, profile_count: int, most: int) -> bool:
    """Whether the tables could pass the limit, if they turn out larger than most do."""
    in_the_depth = _AMPLE_IN_AN_OCTAVE * sum(side.octaves for side in layout.sides)
    in_the_ranges = math.prod(_AMPLE_TERMS * span.octaves for span in layout.ranges)
    return profile_count * in_the_depth * in_the_ranges > most


def require_small_from_lines(job: Job, lines: Iterable[Samples], terms: int, most: int) -> None:
    """Refuses ranges as soon as the samples along some lines show that the tables are too large.

    A table has the same numbers of terms on all its pieces, so no line needs more than the whole.
    """
    layout = job.layout
    in_an_octave: dict[str, Array] = {}  # each profile's coefficients, along eps and the size
    bits = 0
    for line in lines:
        profiles = _stored(job, line, margin=1)
        bits = max(bits, bits_for(layout, profiles, terms))
        count = 0
        for name, (shape, _) in profiles.items():
            on_this_line = np.left_shift(shape["terms"][:2], shape["range_bits"])
            in_an_octave[name] = np.maximum(in_an_octave.get(name, 1), on_this_line)
            depth_pieces = sum((side["octaves"] << bits) + 1 for side in shape["sides"])
            count += int(in_an_octave[name].prod()) * depth_pieces * terms
        count *= layout.eps.octaves * layout.size.octaves
        if count > most:
            raise _too_large(count, most)
