"""A small basis that holds a large one's solution, for where the large one's layers cancel.

A particle that circles fast has layers that are nearly parallel. Their amplitudes then pass 1e12,
and their sum loses as many digits. The space that all decaying layers span is well determined
even so. Here the solution is followed through that space by matrix exponentials, in steps that
double. A hundred or two functions span it at every depth, and the layers in that basis hardly
cancel. The method then goes on as in any other basis.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ....physics.propulsion import Polynomials
from ....physics.quantities import Row
from ....support.arrays import Array
from ....support.blas import one_thread
from ..problem import End, Problem
from . import spectrum
from .basis import FlatBasis

_E_FOLDS = 30  # of the slowest layer, over which the solution is sampled
_LEAST_DOUBLINGS = 4
_MOST_NEWTON_STEPS = 40


class ReducedBasis(FlatBasis):
    """A basis whose `functions` are orthonormal columns in the `parent`, each even or odd."""

    def __init__(self, parent: FlatBasis, functions: Array) -> None:
        self.parent = parent
        self._functions = functions
        self.order = parent.order
        self.is_even = np.asarray(functions[parent.is_even].any(axis=0))
        relaxation = (functions.T @ parent.current) @ (parent.sink @ functions)
        swum = parent.swimming @ functions
        self._set_matrices(functions.T @ swum, relaxation)
        # The functions hold the distribution, but not all of its current.
        self._escaping = swum - functions @ self.swimming

    def rows(self, name: str, c: Array, flow: Array) -> tuple[list[Row], Array]:
        return self.parent.rows(
            name, self._functions @ c, self._functions @ flow + self._escaping @ c
        )

    @property
    def polynomials(self) -> Polynomials | None:
        return self.parent.polynomials

    def comparable(self, name: str, rows: Sequence[Row], values: Array) -> Array:
        return self.parent.comparable(name, rows, values)


class _Spaces(NamedTuple):
    """Layers that grow have c = `c_of_psi` psi, and all the others have psi = `psi_of_c` c."""

    psi_of_c: Array
    c_of_psi: Array


def reduced(problem: Problem, basis: FlatBasis, tolerance: float) -> ReducedBasis:
    """A basis that holds the solution at hard walls, to a relative `tolerance` at any depth.

    The relaxation must be real, and the basis orthonormal.
    """
    import scipy.linalg  # noqa: F401  It must be loaded before its threads can be limited.

    with one_thread():
        samples = _samples(problem, basis, tolerance / 10)
    samples[0] = 0
    least = tolerance * np.abs(samples).max()
    functions = [np.eye(len(basis), 1)]
    for has_parity in (basis.is_even & (np.arange(len(basis)) > 0), ~basis.is_even):
        directions, sizes, _ = np.linalg.svd(samples[has_parity], full_matrices=False)
        count = max(1, int(np.count_nonzero(sizes > least)))
        functions.append(np.zeros((len(basis), count)))
        functions[-1][has_parity] = directions[:, :count]
    return ReducedBasis(basis, np.hstack(functions))


def _samples(problem: Problem, basis: FlatBasis, tolerance: float) -> Array:
    """Columns of modes that span each wall's layers. Each octave of the depth has the size 1.

    Reversing the force only turns the solution round, which does not change its even and odd parts.
    """
    count = len(basis)
    weight = abs(problem.force)
    matrix = spectrum.matrix(basis, -weight)
    fastest = np.abs(matrix).sum(axis=1).max()
    least_rate = min(2.0, np.diagonal(basis.current[1:]).min() ** 2)
    top_speed = np.abs(basis.swimming).sum(axis=1).max() + weight
    slowest = least_rate / (top_speed + math.sqrt(least_rate))  # but for the slow layer
    if weight:
        spaces = _spaces_by_sign(matrix, divide=(slowest - weight / (1 + problem.eps**2)) / 2)
    else:
        spaces = _spaces_by_root(matrix, basis)

    width = problem.length * (2 if problem.far is End.CENTRE else 1)
    reach = min(width, _E_FOLDS / slowest)
    doublings = max(math.ceil(math.log2(reach * fastest / 2)), _LEAST_DOUBLINGS)
    step = reach / 2**doublings
    currents = spaces.psi_of_c
    upwards = matrix[:count, :count] + matrix[:count, count:] @ currents
    if problem.far is End.OPEN:
        steps = (moving for moving, _ in _doubled_steps(step * upwards, doublings))
        return _followed(steps, _without_current(currents), tolerance)

    downwards = -matrix[count:, :count] @ spaces.c_of_psi
    rising, logs_rising = zip(*_doubled_steps(step * upwards, doublings), strict=True)
    falling, logs_falling = zip(*_doubled_steps(step * downwards, doublings), strict=True)
    arriving = currents @ rising[-1]
    if reach == width:  # The ceiling's layers cancel what arrives there, and reach the floor.
        round_trip = math.exp(logs_rising[-1] + logs_falling[-1])
        currents = currents - round_trip * (falling[-1] @ arriving)
    at_floor = _without_current(currents)
    from_floor = _followed(rising[:-1], at_floor, tolerance)
    if problem.has_bulk:
        return from_floor  # The other wall's layers are their mirror images.
    from_ceiling = spaces.c_of_psi @ _followed(falling[:-1], arriving @ at_floor, tolerance)
    return np.hstack([from_floor, from_ceiling / np.linalg.norm(from_ceiling, axis=0).max()])


def _spaces_by_root(matrix: Array, basis: FlatBasis) -> _Spaces:
    """The spaces without a force, from the root of the matrix's square.

    That works since the matrix then joins only even unknowns to odd ones.
    """
    from scipy.linalg import sqrtm

    count = len(basis)
    is_even = spectrum.even_unknowns(basis)
    odd_to_even = matrix[is_even][:, ~is_even]
    decaying = np.zeros((len(matrix), count - 1))
    decaying[is_even] = -odd_to_even
    decaying[~is_even] = sqrtm(matrix[~is_even][:, is_even] @ odd_to_even).real
    growing = decaying * np.where(is_even, 1, -1)[:, None]
    with_bulk = np.c_[decaying, spectrum.bulk(basis)]
    return _Spaces(
        psi_of_c=np.linalg.solve(with_bulk[:count].T, with_bulk[count:].T).T,
        c_of_psi=np.linalg.solve(growing[count:].T, growing[:count].T).T,
    )


def _spaces_by_sign(matrix: Array, divide: float) -> _Spaces:
    """The spaces of the layers that grow faster and more slowly than the rate `divide`.

    They come from the sign of the matrix less `divide`, by Newton's iteration (Roberts 1980).
    """
    identity = np.eye(len(matrix))
    sign = matrix - divide * identity
    for _ in range(_MOST_NEWTON_STEPS):
        inverse = np.linalg.inv(sign)
        balance = math.sqrt(np.linalg.norm(inverse) / np.linalg.norm(sign))
        previous = sign
        sign = (balance * sign + inverse / balance) / 2
        change = np.linalg.norm(sign - previous)
        if change < 1e-6 * np.linalg.norm(sign):
            break  # The error that is left is the square of the change.
    count = (len(matrix) + 1) // 2
    c = slice(count)
    psi = slice(count, None)
    return _Spaces(
        psi_of_c=-np.linalg.solve((sign + identity)[psi, psi], sign[psi, c]),
        c_of_psi=-np.linalg.solve((sign - identity)[c, c], sign[c, psi]),
    )


def _doubled_steps(generator: Array, doublings: int) -> Iterator[tuple[Array, float]]:
    """exp(2^j generator) for j up to `doublings`, each over its size, and that size's logarithm."""
    from scipy.linalg import expm

    step = expm(generator)
    log_size = 0.0
    yield step, log_size
    for _ in range(doublings):
        square = step @ step
        size = np.abs(square).max()
        step = square / size
        log_size = 2 * log_size + math.log(size)
        yield step, log_size


def _without_current(currents: Array) -> Array:
    """The modes on a wall that have the density 1, and that this matrix takes to zero."""
    return np.insert(np.linalg.solve(currents[:, 1:], -currents[:, 0]), 0, 1.0)


def _followed(steps: Iterable[Array], start: Array, tolerance: float) -> Array:
    """Columns that span the vector at every whole number of the shortest steps.

    Each step moves all that came before into the next octave, as in Smith's squared iteration.
    Single samples would miss layers that oscillate between them.
    """
    so_far: Array = start[:, None] / np.linalg.norm(start)
    for step in steps:
        moved = step @ so_far
        moved /= np.linalg.norm(moved)
        directions, sizes, _ = np.linalg.svd(np.hstack([so_far, moved]), full_matrices=False)
        so_far = (directions * sizes)[:, sizes > tolerance]
        first = moved[:, 0] / np.linalg.norm(moved[:, 0])
        others = np.linalg.norm(moved - np.outer(first, first @ moved))
        if moved.shape[1] > 2 and others < tolerance:
            break  # Only the slowest layer is left.
    return so_far
