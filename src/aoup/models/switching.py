"""A swimmer that switches between states, such as running and resting."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..physics.propulsion import SwitchingStates
from ..support import arguments
from ..support.arguments import Number
from ..support.arrays import Array
from ..support.naming import public
from .frozen import assign
from .particles import ActiveParticle, Swimmer

MOST_STATES = 16
_FASTEST_RATE = 1e100
_SHARED = ("diffusivity", "dim", "friction")  # by all the states

Rates = tuple[tuple[float, ...], ...]


@public
@dataclass(frozen=True, init=False)
class Switching(ActiveParticle):
    """A swimmer that jumps at random between states, and keeps its direction as it does.

    It goes wherever a `Swimmer` has one coordinate, in the units of its states. A model then has
    the field `populations`. Its `speed` is the root mean square in the bulk, and its
    `persistence_time` makes its diffusivity D + speed^2 persistence_time / dim at long times.

    Parameters
    ----------
    states : sequence of Swimmer
        At most 16. They share their diffusivity, dim and friction. A speed may be 0.
    rates : square array_like
        `rates[i][j]` is the rate from state i to state j. Each state must lead to every other,
        perhaps through a third.

    Examples
    --------
    >>> running = aoup.Swimmer(speed=4, diffusivity=0.5, dim=2, rotational_diffusivity=0.2)
    >>> resting = aoup.Swimmer(speed=0, diffusivity=0.5, dim=2, rotational_diffusivity=1.5)
    >>> cell = aoup.Switching([running, resting], rates=[[0, 1], [3, 0]])
    >>> print(np.round(cell.shares, 6))
    [0.75 0.25]
    """

    states: tuple[Swimmer, ...]
    rates: Rates

    def __init__(
        self, states: Sequence[Swimmer], rates: Sequence[Sequence[Number]] | Array
    ) -> None:
        checked_states = _checked_states(states)
        checked_rates = _checked_rates(rates, len(checked_states))
        _require_reachable(checked_rates)
        assign(self, states=checked_states, rates=checked_rates)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.states, self.rates)

    @cached_property
    def dynamics(self) -> SwitchingStates:
        """How its propulsion changes."""
        return SwitchingStates(
            dim=self.dim,
            speeds=tuple(state.speed for state in self.states),
            rotational_diffusivities=tuple(state.rotational_diffusivity for state in self.states),
            tumble_rates=tuple(state.tumble_rate for state in self.states),
            tumble_angles=tuple(state.tumble_angle for state in self.states),
            rates=self.rates,
        )

    @property
    def shares(self) -> tuple[float, ...]:
        """The part of the time that it spends in each state, far from any wall."""
        return tuple(float(share) for share in self.dynamics.shares)

    @property
    def speed(self) -> float:  # type: ignore[override]
        """The root mean square over the states."""
        return float(np.sqrt(self.dynamics.mean_square_speed))

    @property
    def persistence_time(self) -> float:  # type: ignore[override]
        """The integral over time of the swim velocity's autocorrelation, over its first value."""
        return float(self.dynamics.persistence_time)

    @property
    def diffusivity(self) -> float:  # type: ignore[override]
        """The passive one, which all states share."""
        return self.states[0].diffusivity

    @property
    def dim(self) -> int:  # type: ignore[override]
        """The dimension in which it swims."""
        return self.states[0].dim

    @property
    def friction(self) -> float:  # type: ignore[override]
        """The force that gives unit velocity."""
        return self.states[0].friction


def _as_tuple(name: str, value: object) -> tuple[Any, ...]:
    is_number = isinstance(value, np.ndarray) and not value.ndim
    if isinstance(value, str | set | dict) or is_number or not isinstance(value, Iterable):
        raise TypeError(f"{name} must be a list, got {arguments.shown(value)}")
    return tuple(value)


def _checked_states(given: object) -> tuple[Swimmer, ...]:
    states = _as_tuple("states", given)
    if not 1 <= len(states) <= MOST_STATES:
        raise ValueError(f"states must hold 1 to {MOST_STATES} swimmers, got {len(states)}")
    for index, state in enumerate(states):
        if not isinstance(state, Swimmer):
            raise TypeError(f"states[{index}] must be a Swimmer, got {arguments.shown(state)}")
        if state.angular_velocity:
            raise ValueError(
                f"states[{index}] has an angular_velocity: chirality is not covered for Switching"
            )
        for name in _SHARED:
            first = getattr(states[0], name)
            value = getattr(state, name)
            if abs(value - first) > 1e-14 * first:  # more than rounding
                raise ValueError(
                    f"the states must share their {name}, but states[0] has {first!r} and"
                    f" states[{index}] has {value!r}"
                )
    return states


def _checked_rates(given: object, count: int) -> Rates:
    rows = [_as_tuple("each row of rates", row) for row in _as_tuple("rates", given)]
    if [len(row) for row in rows] != [count] * count:
        raise ValueError(f"rates must have {count} rows of {count}, one for each pair of states")
    checked = []
    for source, row in enumerate(rows):
        outgoing = []
        for target, value in enumerate(row):
            name = f"rates[{source}][{target}]"
            if arguments.rational(name, value) < 0:
                raise ValueError(f"{name} must not be negative, got {arguments.shown(value)}")
            rate = float(arguments.bounded(name, value, 0, _FASTEST_RATE))
            outgoing.append(0.0 if target == source else rate)  # Staying changes nothing.
        checked.append(tuple(outgoing))
    return tuple(checked)


def _require_reachable(rates: Rates) -> None:
    """Otherwise a state empties, or the steady state depends on where the particles started."""
    count = len(rates)
    in_one_step = (np.array(rates) > 0) | np.eye(count, dtype=bool)
    reachable = np.linalg.matrix_power(in_one_step, count)
    for source, target in np.argwhere(~reachable):
        raise ValueError(
            f"state {target} cannot be reached from state {source}: the rates must lead from each"
            " state to every other"
        )
