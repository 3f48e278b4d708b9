"""A swimmer that switches at random between states, each with its own speed and way of turning.

A switch keeps the direction. So each harmonic of the direction has one mode for each state, on
which the speed is a diagonal matrix, and the switching adds one matrix to the harmonic's rates.
Each state is thus one of the engine's `Strands`.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache, partial
from typing import Any

import numpy as np
from flint import arb, fmpq

from ...support.arrays import Array
from ..fields import Field, populations
from ..mode_matrices import ModeMatrices
from ..modes import Mode
from ..quantities import Operator, Quantity, Row
from ..strands import Strands
from .base import Propulsion
from .constant_speed import ConstantSpeed
from .on_axis import Coefficients, Promise
from .phase_space import Polynomials
from .swimming import levels_to_graze
from .tumbles import CHECKED_LEVELS, harmonic_rates, require_relaxation

_POPULATION = "population_"
_WIDEST_SPAN = 1e8  # of the rates. Their rounding then costs about 1e-8.
_SLOWEST_DECAY = 1e-12  # a lower rate is rounding


@dataclass(frozen=True)
class SwitchingStates(Propulsion):
    """The states of a swimmer, and the rates at which it switches between them.

    Each tuple has an entry for each state, in any one unit of time and one of speed. `rates[i][j]`
    is the rate from state i to state j, and its diagonal is ignored. A tumble's angle is None if it
    is uniform. The propulsion of a state is in proportion to its speed.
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
        fastest_switching = 2 * self.persistence_time * self._switching.sum(axis=1).max()
        if fastest_switching > _WIDEST_SPAN * min(2, self._slowest_mixing):
            raise ValueError(
                f"the fastest switching is over {_WIDEST_SPAN:g} times as fast as the slowest, or"
                " as the turning, which rounding would drown: merge those states into their mean"
            )

    @cached_property
    def shares(self) -> tuple[float, ...]:
        """Each state's part of the particles in the bulk."""
        return tuple(_stationary_shares(self._switching).tolist())

    @cached_property
    def mean_square_speed(self) -> float:
        """The mean over the particles in the bulk, in the unit of `speeds`."""
        return float(np.square(self.speeds) @ self.shares)

    @cached_property
    def persistence_time(self) -> float:
        """The tau for which swimming adds mean_square_speed tau / dim to the diffusivity."""
        pushed = self._relative_speeds * self.shares
        losses = self._turning(1)[1]
        return float(self._relative_speeds @ _occupation(self._switching, losses, pushed))

    @cached_property
    def _relative_speeds(self) -> Array:
        """The speeds over their root mean square. States that all rest count as equally fast."""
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

    def _turning(self, top: int) -> Array:
        """Each harmonic's rate in each state, as [level, state], in the given unit of time."""
        states = zip(
            self.rotational_diffusivities, self.tumble_rates, self.tumble_angles, strict=True
        )
        by_state = [harmonic_rates(self.dim, *state, top) for state in states]
        return np.array(by_state).T

    def _exchange(self, turning: Array) -> Array:
        """Gamma between the strands as [level, row, column], from the rates of `_turning`."""
        roots = np.sqrt(self.shares)
        arriving = self._switching.T * roots / roots[:, None]
        leaving = turning + self._switching.sum(axis=1)
        blocks = leaving[:, :, None] * np.eye(len(roots)) - arriving
        return np.asarray(2 * self.persistence_time * blocks)

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        return _strands(self, top, dimension).matrices

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        if name == "density":
            return [(0, 0)], coefficients("value")[:1]
        strands = _strands(self, top, dimension)
        by_state = cache(lambda operator: strands.parts(coefficients(operator)))
        if name.startswith(_POPULATION):
            return [(0, 0)], by_state("value")[int(name.removeprefix(_POPULATION)), :1]
        total = np.zeros(())
        for state, weight in enumerate(self._weights_in(name)):
            rows, values = self._direction.field_rows(
                name,
                partial(_of_one_state, by_state, state),
                top=top,
                dimension=dimension,
                eps=eps * self._relative_speeds[state],
            )
            total = total + weight * values
        return rows, total

    def _weights_in(self, name: str) -> Array:
        """For each state, the factor by which a quantity differs from that of `_direction`."""
        if name == "polarization":
            return self._relative_speeds
        if name == "turn":
            diffusivities = 2 * self.persistence_time * np.array(self.rotational_diffusivities)
            return np.asarray(diffusivities / float(self._direction.rotational_diffusivity))
        return np.ones(len(self.speeds))

    @property
    def reach(self) -> float:
        """The size of eta in the fastest state."""
        return self._direction.reach * float(self._relative_speeds.max())

    def largest_eps(self, dimension: int) -> float:
        return 30.0

    def promise(self, dimension: int, eps: float) -> Promise:
        return Promise(1e-7, pointwise=True, phase_factor=10)

    def hottest(self, eps: float) -> float:
        """The activity of the state whose speed, times the length of its run, is greatest."""
        speeds = self._relative_speeds
        activity = eps * math.sqrt(np.max(speeds * (self._visits @ speeds)) / self.persistence_time)
        has_angles = any(angle is not None for angle in self.tumble_angles)
        return max(eps, activity) * (math.sqrt(self.dim) if has_angles else 1)

    @cached_property
    def _visits(self) -> Array:
        """How long a particle from each state is in each, before it has forgotten its direction."""
        turning = self._turning(1)[1]
        starts = np.eye(len(turning))
        return np.array([_occupation(self._switching, turning, start) for start in starts])

    def slowest_decay(self, eps: float) -> float:
        """The decay rate of runs straight away from the wall, or that of the states' mixing."""
        least_turning = self._turning(CHECKED_LEVELS)[1:].min(axis=0)
        losses = self._symmetric_exchange(least_turning)
        # The rates k of runs make k^2 + k speeds - losses singular.
        speeds = np.diag(2 * eps * self._direction.reach * self._relative_speeds)
        companion = np.block([[0 * speeds, np.eye(len(speeds))], [losses, -speeds]])
        of_runs = np.sort(np.linalg.eigvals(companion).real)[len(speeds)]
        of_mixing = math.sqrt(self._slowest_mixing / (1 + self.hottest(eps) ** 2))
        return max(float(min(abs(of_runs), of_mixing)), _SLOWEST_DECAY)

    @cached_property
    def _slowest_mixing(self) -> float:
        """A lower bound on the rates at which the states reach their shares, in 1/(2 tau)."""
        rates = np.linalg.eigvalsh(self._symmetric_exchange(np.zeros(len(self.speeds))))
        return abs(float(rates[1:].min(initial=math.inf)))

    def _symmetric_exchange(self, turning: Array) -> Array:
        """The part of one level's Gamma that damps."""
        (block,) = self._exchange(turning[None])
        return np.asarray((block + block.T) / 2)

    def levels(self, eps: float, digits: float) -> float:
        """The levels that the state with the longest runs needs, for its layer at a wall."""
        run_times = self._visits.sum(axis=1)
        activities = eps * self._relative_speeds * np.sqrt(run_times / self.persistence_time)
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
    def own_fields(self) -> tuple[Field, ...]:  # type: ignore[override]
        """Its distribution and its current in phase space are sums over the states."""
        return (*self._direction.own_fields, populations(len(self.speeds)))

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        """A quantity's arguments and symmetry alone. Its rows come from `field_rows`."""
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


@lru_cache(maxsize=4)
def _strands(particle: SwitchingStates, top: int, dimension: int) -> Strands:
    return Strands(
        unit=particle._direction.matrices(top, dimension).without_relaxation(),
        speeds=particle._relative_speeds,
        exchange=particle._exchange(particle._turning(top)),
        bulk=np.sqrt(particle.shares),
    )


def _of_one_state(by_state: Coefficients, state: int, operator: Operator) -> Array:
    return np.asarray(by_state(operator)[state])


def _require_connected(switching: Array) -> None:
    reaches = (switching > 0) | np.eye(len(switching), dtype=bool)
    for _ in range(len(switching).bit_length()):
        reaches = reaches @ reaches
    if not reaches.all():
        start, end = np.argwhere(~reaches)[0]
        raise ValueError(f"every state must reach every other, but {start} never reaches {end}")


def _stationary_shares(switching: Array) -> Array:
    """Each state's share, from the time spent in it between two visits to the first state."""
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
