"""The steady state at a few values of the parameters, from which all others are interpolated.

A solve is expensive, and the state is smooth in the logarithms of its parameters. So the ranges are
cut into blocks of a few octaves, and each is solved at Chebyshev's nodes in those logarithms. A
block gets more nodes, or is halved, until the last terms of its series are small. That takes about
a third of the solves that the module's own pieces would.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ...support.arrays import Array
from ...support.progress import progress
from .layout import NO_DEPTH, DepthSide, Layout, Range, RangeBranch

DEPTH_TERMS = 24
_OCTAVES_IN_A_BLOCK = 3
_MOST_NODES = 48  # for one parameter of a block
_MOST_STORED_BITS = 5
_LAST_TERMS = 1 / 20  # of the allowed error, that a series' last terms may have
_FAR_FROM_CONVERGED = 1e4  # times the allowed error: halving a block then takes fewer solves
_HOPELESS = 10  # times the allowed error: no later stage can mend last terms so large
_AXES_OF_NODES = (0, 1, 3)  # of the arrays of `values_of`: those in eps, the size and the depth

# Each profile as a function of the depth. A scalar is a plain number.
Solved = Mapping[str, Callable[[Array], Array] | float]


@dataclass(frozen=True)
class Job:
    """What is to be sampled.

    Attributes
    ----------
    solve : callable
        Gives the state at an eps and a size, for a tolerance. A fixed parameter is passed as 0.
    tolerance_at : callable
        Of the module, at an eps.
    divisors : mapping
        For each profile that the module divides by a density, the name of that density.
    most_solves : int
        Beyond which sampling gives up.
    """

    layout: Layout
    solve: Callable[[float, float, float], Solved]
    tolerance_at: Callable[[float], float]
    divisors: Mapping[str, str]
    most_solves: int


class Octaves(NamedTuple):
    """Whole octaves of a branch, with the coordinate t in [-1, 1] that is even in the logarithm."""

    branch: RangeBranch
    octaves: range
    octaves_before: int  # in the range's other branch

    @property
    def is_argument(self) -> bool:
        return bool(self.branch.slope)

    @property
    def ends(self) -> Array:
        return self.branch.edges(0)[[self.octaves.start, self.octaves.stop]]

    @property
    def _shift(self) -> float:
        """The logarithm is that of the parameter plus this."""
        return math.copysign(self.branch.offset, self.branch.slope)

    def values(self, count: int) -> Array:
        """The parameter at so many nodes."""
        if not self.is_argument:
            return np.zeros(1)
        near, far = self.ends + self._shift
        t = chebyshev.chebpts1(count)
        return np.asarray(near * (far / near) ** ((t + 1) / 2) - self._shift)

    def interpolation(self, count: int, values: Array) -> Array:
        """The matrix from so many nodes to these values of the parameter."""
        if not self.is_argument:
            return np.ones((len(values), 1))
        near, far = self.ends + self._shift
        t = 2 * np.log1p((values - self.ends[0]) / near) / math.log1p((far - near) / near) - 1
        return np.asarray(chebyshev.chebvander(t, count - 1) @ to_series(count))

    def first_count(self, tolerance: float) -> int:
        """The nodes that suffice if the state is analytic in the parameter's right half-plane."""
        if not self.is_argument:
            return 1
        near, far = self.ends + self._shift
        gain_per_node = math.asinh(math.pi / math.log1p((far - near) / near))
        return math.ceil(-math.log(tolerance * _LAST_TERMS) / gain_per_node) + 2


class Block(NamedTuple):
    """The solves at the nodes of an interval of eps and one of the size, as [eps][size]."""

    intervals: tuple[Octaves, Octaves]
    solves: list[list[Solved]]

    @property
    def counts(self) -> tuple[int, int]:
        return len(self.solves), len(self.solves[0])


class _LastTerms(NamedTuple):
    """The last terms of a block's series, over the error that is allowed."""

    in_parameters: Array  # in eps, and in the size
    in_depth: float


class Samples(NamedTuple):
    blocks: list[Block]
    stored_bits: int  # an octave of the depth needs 2^stored_bits series of `DEPTH_TERMS`
    solves: int


@cache
def to_series(count: int) -> Array:
    """From values at Chebyshev's nodes to the coefficients of their series."""
    matrix = chebyshev.chebvander(chebyshev.chebpts1(count), count - 1).T * (2 / count)
    matrix[0] /= 2
    return np.asarray(matrix)


def _intervals(span: Range) -> list[Octaves]:
    intervals = []
    before = 0
    for branch in span.branches:
        count = math.ceil(branch.octaves / _OCTAVES_IN_A_BLOCK)
        cuts = [round(branch.octaves * k / count) for k in range(count + 1)]
        intervals += [Octaves(branch, range(*ends), before) for ends in itertools.pairwise(cuts)]
        before += branch.octaves
    return intervals


def _first_plan(job: Job, margin: float) -> dict[tuple[Octaves, Octaves], list[int]]:
    """Each block's intervals, with the numbers of nodes that are tried first."""
    plan = {}
    for eps, size in itertools.product(*map(_intervals, job.layout.ranges)):
        tolerance = job.tolerance_at(eps.ends[0]) / margin
        plan[eps, size] = [eps.first_count(tolerance), size.first_count(tolerance)]
    return plan


def require_few_solves(job: Job) -> None:
    _require_within_limit(sum(map(math.prod, _first_plan(job, 1).values())), job)


def _require_within_limit(solves: int, job: Job) -> None:
    if solves > job.most_solves:
        raise ValueError(
            f"these ranges need {solves} solves or more, and the limit is {job.most_solves}:"
            " narrow them, fix one parameter, or loosen the tolerance"
        )


def sample(job: Job, margin: float) -> Samples:
    """Enough solves for the job's tolerance, divided by `margin`."""
    return _sample(job, _first_plan(job, margin), margin)


def pilot_lines(job: Job) -> Iterator[Samples]:
    """Solves along one of two ranges at a time, through the middle of each block.

    They cost about a tenth of all the samples. The strongest activities come first.
    """
    for intervals, (eps_count, size_count) in reversed(_first_plan(job, 1).items()):
        yield _sample(job, {intervals: [eps_count, 1]}, margin=1)
        yield _sample(job, {intervals: [1, size_count]}, margin=1)


def _sample(job: Job, plan: Mapping[tuple[Octaves, Octaves], list[int]], margin: float) -> Samples:
    planned = sum(map(math.prod, plan.values()))
    progress_bar = iter(progress(itertools.count(), "sampling", planned))
    solves = 0

    def solved(intervals: tuple[Octaves, Octaves], counts: list[int]) -> Block:
        nonlocal solves
        solves += math.prod(counts)
        _require_within_limit(solves, job)
        eps_interval, size_interval = intervals
        tolerance = job.tolerance_at(eps_interval.ends[0]) / margin
        rows: list[list[Solved]] = []
        for eps in eps_interval.values(counts[0]):
            rows.append([])
            for size in size_interval.values(counts[1]):
                next(progress_bar)
                rows[-1].append(job.solve(float(eps), float(size), tolerance))
        return Block(intervals, rows)

    def converged(intervals: tuple[Octaves, Octaves], counts: list[int]) -> list[Block]:
        """The block with enough nodes, or the blocks into which it had to be halved."""
        previous_excess = np.full(2, math.inf)
        setbacks = 0
        while True:
            block = solved(intervals, counts)
            excess = _last_terms(job, block, bits=0).in_parameters * margin
            grows = _needs_more(excess, previous_excess) & (np.array(counts) < _MOST_NODES)
            setbacks += bool((excess > previous_excess).any())
            if excess.max() > _HOPELESS * margin and (setbacks > 1 or not grows.any()):
                raise _not_smooth(intervals)
            if not grows.any():
                return [block]
            if halves := _halves(intervals, excess):
                return [block for half in halves for block in converged(half, counts)]
            previous_excess = np.where(grows, excess, previous_excess)
            counts = list(map(_more_nodes, counts, grows))

    blocks = []
    for intervals, counts in plan.items():
        blocks += converged(intervals, counts)
    return Samples(blocks, _stored_bits(job, blocks, margin), solves)


def _halves(intervals: tuple[Octaves, Octaves], excess: Array) -> list[tuple[Octaves, Octaves]]:
    """The two halves of a block whose series is far from converged, or none.

    Near a ramp's stall, for one, the state changes much faster than the first nodes allow for.
    """
    axis = int(excess.argmax())
    interval = intervals[axis]
    octaves = interval.octaves
    if excess[axis] < _FAR_FROM_CONVERGED or len(octaves) < 2:
        return []
    middle = len(octaves) // 2
    parts = [interval._replace(octaves=part) for part in (octaves[:middle], octaves[middle:])]
    return [(intervals[0], part) if axis else (part, intervals[1]) for part in parts]


def _not_smooth(intervals: tuple[Octaves, Octaves]) -> ValueError:
    places = [
        f"{name} from {interval.ends.min():.3g} to {interval.ends.max():.3g}"
        for name, interval in zip(("eps", "the size"), intervals, strict=True)
        if interval.is_argument
    ]
    return ValueError(
        f"the state is not smooth to the tolerance, for {' and '.join(places)}: it varies too fast,"
        " or the class's solves are too noisy. Narrow the ranges, or loosen the tolerance"
    )


def _more_nodes(count: int, grows: bool) -> int:
    return min(math.ceil(1.4 * count), _MOST_NODES) if grows else count


def _needs_more(excess: Array, previous_excess: Array) -> Array:
    """Whether a series needs more terms.

    Last terms that are within the tolerance, and have stopped falling, are the solves' noise.
    """
    is_noise = (excess < 1) & (excess > previous_excess / 2)
    return np.asarray((excess > _LAST_TERMS) & ~is_noise)


def _stored_bits(job: Job, blocks: list[Block], margin: float) -> int:
    """How often an octave of the depth must be halved, for its series to converge."""
    previous_excess = np.array(math.inf)
    for bits in range(_MOST_STORED_BITS):
        excess = np.array(max(_last_terms(job, block, bits).in_depth for block in blocks) * margin)
        if not _needs_more(excess, previous_excess):
            return bits
        previous_excess = excess
    return _MOST_STORED_BITS


def sides_of(layout: Layout, solved: Callable[[Array], Array] | float) -> tuple[DepthSide, ...]:
    """The sides of a profile, or the single one of a scalar."""
    return layout.sides if callable(solved) else NO_DEPTH


def values_of(layout: Layout, block: Block, bits: int) -> dict[str, Array]:
    """Each profile at a block's nodes, as [eps node, size node, depth piece, depth node]."""
    t = chebyshev.chebpts1(DEPTH_TERMS)
    eps_nodes, size_nodes = map(Octaves.values, block.intervals, block.counts)
    values: dict[str, list[Array]] = {name: [] for name in block.solves[0][0]}
    for eps, row in zip(eps_nodes, block.solves, strict=True):
        for size, solved in zip(size_nodes, row, strict=True):
            depths = np.vstack([side.depths(eps, size, bits, t) for side in layout.sides])
            for name, profile in solved.items():
                values[name].append(
                    profile(depths) if callable(profile) else np.full((1, 1), profile)
                )
    return {
        name: np.reshape(arrays, (*block.counts, *arrays[0].shape))
        for name, arrays in values.items()
    }


def least_sizes(job: Job, values: Mapping[str, Array]) -> dict[str, Array]:
    """For each profile and each piece of the depth, the size with which an error is compared."""
    sizes = {name: np.maximum(np.abs(values[name]), 1) for name in values}
    faint = job.layout.least_divisor
    # Both errors of a quotient count against the density, where it is taken.
    for numerator, divisor in job.divisors.items():
        density = np.where(values[divisor] < faint / 2, 1, np.maximum(values[divisor], faint))
        sizes[divisor] = density
        sizes[numerator] = np.minimum(sizes[numerator], density)
    return {name: size.min(axis=_AXES_OF_NODES) for name, size in sizes.items()}


def _last_terms(job: Job, block: Block, bits: int) -> _LastTerms:
    """How far a block is from converged, with 2^bits series in each octave of the depth."""
    values = values_of(job.layout, block, bits)
    sizes = least_sizes(job, values)
    excess = np.zeros(3)
    for name, samples in values.items():
        if not np.isfinite(samples).all():
            raise ValueError(f"the class has no {name} somewhere in these ranges: narrow them")
        for index, axis in enumerate(_AXES_OF_NODES):
            count = samples.shape[axis]
            if count > 1:
                last = np.moveaxis(samples, axis, -1) @ to_series(count)[-2:].T
                by_piece = np.moveaxis(np.abs(last), -1, axis).max(axis=_AXES_OF_NODES)
                excess[index] = max(excess[index], (by_piece / sizes[name]).max())
    excess /= job.tolerance_at(block.intervals[0].ends[0])
    return _LastTerms(in_parameters=excess[:2], in_depth=float(excess[2]))
