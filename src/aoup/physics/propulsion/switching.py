"""A swimmer that switches at random between states, each with its own speed and way of turning.

A switch keeps the direction. So each harmonic of the direction has one mode for each state, on
which the speed is a diagonal matrix, and the switching adds one matrix to the harmonic's rates.

The mode of a state is its distribution over the root of its share of the bulk. Then all modes have
equal norms, and detailed balance makes the relaxation symmetric. At level 0 those modes are
rotated, so that the first is the density, and the others move particles between the states.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from flint import arb, fmpq

from ...support.arrays import Array
from ..fields import Field, populations
from ..mode_matrices import ModeMatrices
from ..modes import Mode
from ..quantities import Operator, Quantity, Row
from .base import Propulsion
from .constant_speed import ConstantSpeed
from .on_axis import Coefficients, Promise
from .phase_space import Polynomials
from .swimming import decay_of_a_run, levels_to_graze
from .tumbles import CHECKED_LEVELS, harmonic_rates, require_relaxation

_POPULATION = "population_"


@dataclass(frozen=True)
class SwitchingStates(Propulsion):
    """Each tuple has an entry for each state, in any one unit of time and one of speed.

    `rates[i][j]` is the rate from state i to state j, and its diagonal is ignored. A tumble's angle
    is None if it is uniform. The propulsion of a state is in proportion to its speed.
    """

    dim: int
    speeds: tuple[float, ...]
    rotational_diffusivities: tuple[float, ...]
    tumble_rates: tuple[float, ...]
    tumble_angles: tuple[float | None, ...]
    rates: tuple[tuple[float, ...], ...]

    name = "switching"
    has_series = False
    span = ConstantSpeed.span

    def __post_init__(self) -> None:
        _require_connected(self._switching)
        fastest_turning = self._turning(CHECKED_LEVELS).max(axis=1)
        if not fastest_turning[1]:
            raise ValueError(
                "no state ever turns: give one a rotational_diffusivity or tumble_rate"
            )
        require_relaxation(fastest_turning * 2 * self.persistence_time)

    @cached_property
    def shares(self) -> tuple[float, ...]:
        """Each state's part of the particles in the bulk."""
        return tuple(_stationary_shares(self._switching).tolist())

    @cached_property
    def mean_square_speed(self) -> float:
        """In the bulk, in the unit of `speeds`."""
        return float(np.square(self.speeds) @ self.shares)

    @cached_property
    def persistence_time(self) -> float:
        """The tau for which swimming adds mean_square_speed tau / dim to the diffusivity."""
        pushed = self._relative_speeds * self.shares
        losses = self._turning(1)[1]
        return float(self._relative_speeds @ _occupation(self._switching, losses, pushed))

    @cached_property
    def _relative_speeds(self) -> Array:
        """Over their root mean square. States that all rest count as equally fast."""
        if not any(self.speeds):
            return np.ones(len(self.speeds))
        speeds = np.array(self.speeds) / max(self.speeds)
        return np.asarray(speeds / math.sqrt(speeds**2 @ self.shares))

    @cached_property
    def _switching(self) -> Array:
        return np.asarray(np.array(self.rates, float) * (1 - np.eye(len(self.speeds))))

    @cached_property
    def _direction(self) -> ConstantSpeed:
        """A plain swimmer, which has the same harmonics and the same functions of the angle."""
        return ConstantSpeed(self.dim, Fraction(0))

    @cached_property
    def _roots(self) -> Array:
        return np.sqrt(self.shares)

    @cached_property
    def _rotation(self) -> Array:
        """The modes of level 0 as columns. It is the reflection whose first column is `_roots`."""
        normal = self._roots + np.eye(len(self.speeds))[0]
        return np.asarray(np.outer(normal, normal) / normal[0] - np.eye(len(self.speeds)))

    def _turning(self, top: int) -> Array:
        """Each harmonic's rate in each state, as [level, state], in the given unit of time."""
        states = self.rotational_diffusivities, self.tumble_rates, self.tumble_angles
        return np.array(
            [harmonic_rates(self.dim, *state, top) for state in zip(*states, strict=True)]
        ).T

    def _relaxation(self, top: int) -> Array:
        """Gamma as [level, row, column], in the engine's unit of time."""
        arriving = self._switching.T * self._roots / self._roots[:, None]
        leaving = self._turning(top) + self._switching.sum(axis=1)
        blocks = leaving[:, :, None] * np.eye(len(self.speeds)) - arriving
        blocks[0] = self._rotation.T @ blocks[0] @ self._rotation
        blocks[0, 0, :] = blocks[0, :, 0] = 0  # as they are, but for rounding
        return np.asarray(2 * self.persistence_time * blocks)

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        return _matrices(self, top, dimension)

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        if name == "density":
            return [(0, 0)], coefficients("value")[:1]
        if name.startswith(_POPULATION):
            state = int(name.removeprefix(_POPULATION))
            weights = self._roots[state] * self._rotation[state]
            return [(0, 0)], (weights @ coefficients("value")[: len(weights)])[None]
        total = np.zeros(())
        for state, weight in enumerate(self._weights_in(name)):
            rows, values = self._direction.field_rows(
                name,
                self._harmonics_of(state, coefficients),
                top=top,
                dimension=dimension,
                eps=eps * self._relative_speeds[state],
            )
            total = total + weight * values
        return rows, total

    def _weights_in(self, name: str) -> Array:
        """By which each state's quantity differs from that of `_direction`."""
        if name == "polarization":
            return self._relative_speeds
        if name == "turn":
            diffusivities = 2 * self.persistence_time * np.array(self.rotational_diffusivities)
            return np.asarray(diffusivities / float(self._direction.rotational_diffusivity))
        return np.ones(len(self.speeds))

    def _harmonics_of(self, state: int, coefficients: Coefficients) -> Coefficients:
        """One state's part of the coefficients, as those of a plain swimmer."""
        count = len(self.speeds)

        def of_the_state(operator: Operator) -> Array:
            modes = coefficients(operator)
            harmonics = modes[state::count].copy()
            harmonics[0] = self._rotation[state] @ modes[:count]
            return np.asarray(self._roots[state] * harmonics)

        return of_the_state

    @property
    def reach(self) -> float:
        """The size of eta in the fastest state."""
        return self._direction.reach * float(self._relative_speeds.max())

    def largest_eps(self, dimension: int) -> float:
        return 30.0

    def promise(self, dimension: int, eps: float) -> Promise:
        return Promise(1e-7, pointwise=True, phase_factor=10)

    def slowest_decay(self, eps: float) -> float:
        """That of the fastest state, if it lasted as long as the slowest mode."""
        return decay_of_a_run(2 * eps * self.reach, self._slowest_rate)

    @cached_property
    def _slowest_rate(self) -> float:
        blocks = self._relaxation(CHECKED_LEVELS)
        rates = np.linalg.eigvalsh(blocks + blocks.transpose(0, 2, 1)) / 2
        return float(max(rates.ravel()[1:].min(), 1e-15 * rates[:2].max()))

    def levels(self, eps: float, digits: float) -> float:
        """As many as the state needs whose runs are longest, beside its layer at a wall."""
        unit = 2 * self.persistence_time
        turning = self._turning(1)[1]
        # A state that is soon left, for another that turns, has short runs too.
        run_times = np.array(
            [_occupation(self._switching, turning, start).sum() for start in np.eye(len(turning))]
        )
        activities = eps * self._relative_speeds * np.sqrt(2 * run_times / unit)
        diffusivities = 2 * run_times * np.array(self.rotational_diffusivities)
        states = zip(activities, diffusivities, strict=True)
        return max(levels_to_graze(*state, digits) for state in states)

    @property
    def keywords(self) -> dict[str, Any]:
        """No keywords select it. These only keep it from being taken for another particle."""
        return {"particle": self.name, "dim": self.dim}

    @property
    def suffix(self) -> str:
        return f"_switching{self.dim}"

    @property
    def noun(self) -> str:
        return f"swimmers in {self.dim}-D that switch between {len(self.speeds)} states"

    @property
    def langevin_step(self) -> dict[str, Any]:
        """Rates are in the engine's unit of time, and speeds over their root mean square."""
        unit = 2 * self.persistence_time
        return {
            "swimming_dimension": self.dim,
            "speeds": tuple(self._relative_speeds.tolist()),
            "rotational_diffusivities": tuple(unit * x for x in self.rotational_diffusivities),
            "tumble_rates": tuple(unit * rate for rate in self.tumble_rates),
            "tumble_angles": self.tumble_angles,
            "rates": tuple(map(tuple, (unit * self._switching).tolist())),
            "shares": self.shares,
        }

    @property
    def own_fields(self) -> tuple[Field, ...]:  # type: ignore[override]
        """Its distribution and its current in phase space are sums over the states."""
        return (*self._direction.own_fields, populations(len(self.speeds)))

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        """Only the outline, since its rows come from `field_rows`."""
        if name.startswith(_POPULATION):
            return Quantity({(0, 0): {}})
        return self._direction.own_quantity(name, dimension, top)

    def separates(self, dimension: int, axes: int) -> bool:
        return self._direction.separates(dimension, axes)

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        return self._direction.arguments(coordinates)

    def polynomials(self, dimension: int, count: int) -> Polynomials:
        return self._direction.polynomials(dimension, count)

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        return self._direction.basis(rows, at, side, dimension)

    def modes(self, level: int, dimension: int) -> list[Mode]:
        return self._direction.modes(level, dimension) * len(self.speeds)

    def rate(self, level: int) -> fmpq:
        raise NotImplementedError("a level of a switching swimmer has a matrix of rates")

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        raise NotImplementedError("a switching swimmer has no exact ladder of modes")


@lru_cache(maxsize=8)
def _matrices(particle: SwitchingStates, top: int, dimension: int) -> ModeMatrices:
    count = len(particle.speeds)
    steps = np.diagonal(particle._direction.matrices(top, dimension).along.dense(), offset=1)
    speeds = np.diag(particle._relative_speeds)
    two_eta, relaxation = {}, {}
    for level, step in enumerate(steps):
        block = step * (speeds if level else particle._rotation.T @ speeds)
        for row, column in np.argwhere(block):
            lower, upper = count * level + row, count * (level + 1) + column
            two_eta[lower, upper] = two_eta[upper, lower] = block[row, column]
    blocks = particle._relaxation(top)
    for level, row, column in np.argwhere(blocks):
        relaxation[count * level + row, count * level + column] = blocks[level, row, column]
    modes = [mode for level in range(top + 1) for mode in particle.modes(level, dimension)]
    return ModeMatrices.of(modes, two_eta, relaxation, dimension)


def _require_connected(switching: Array) -> None:
    reaches = (switching > 0) | np.eye(len(switching), dtype=bool)
    for _ in range(len(switching).bit_length()):
        reaches = reaches @ reaches
    if not reaches.all():
        start, end = np.argwhere(~reaches)[0]
        raise ValueError(f"every state must reach every other, but {start} never reaches {end}")


def _stationary_shares(switching: Array) -> Array:
    """Each is the time that a particle spends in a state between two visits to the first."""
    times = _occupation(switching[1:, 1:], losses=switching[1:, 0], sources=switching[0, 1:])
    return np.asarray(np.r_[1, times] / (1 + times.sum()))


def _occupation(switching: Array, losses: Array, sources: Array) -> Array:
    """The steady population of each state, if it is fed by `sources` and emptied at `losses`.

    The states are eliminated one by one, as by Grassmann, Taksar and Heyman. That never subtracts,
    so rates that span any number of decades keep their digits.
    """
    if not len(losses):
        return np.zeros(0)
    onwards, back = switching[0, 1:], switching[1:, 0]
    lifetime = 1 / (losses[0] + onwards.sum())
    others = _occupation(
        switching[1:, 1:] + np.outer(back, onwards * lifetime),
        losses[1:] + back * (losses[0] * lifetime),
        sources[1:] + onwards * (sources[0] * lifetime),
    )
    return np.asarray(np.r_[(sources[0] + back @ others) * lifetime, others])
