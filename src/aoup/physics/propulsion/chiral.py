"""A propulsion in the plane that also turns at a steady rate.

The turning breaks the mirror symmetry about r, so every mode of the straight particle that goes
like cos(l gamma) gains a partner that goes like sin(l gamma). The partner's label is -l, and gamma
runs counter-clockwise from x or r. The modes are the same at a flat wall as in a disk.

The series takes these real modes. The engine takes their combinations exp(i l gamma), with the same
labels, because those make the relaxation diagonal.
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
from ..fields import (
    CIRCLING_CURRENT,
    CIRCLING_MEAN_PROPULSION,
    CIRCLING_POLARIZATION,
    DENSITY,
    Field,
    Unit,
)
from ..mode_matrices import ModeMatrices
from ..modes import POLARIZATION_ACROSS_MODE, Mode
from ..quantities import Operator, Quantity, Row, Source
from .base import Propulsion
from .chiral_phase import PLANE, CirclingPhase, GaussianPhase, SwimmerPhase
from .circling import CirclingSwimmer
from .gaussian import GAUSSIAN
from .on_axis import Coefficients, OnAxis, Promise
from .phase_space import Polynomials
from .rings import GaussianRings
from .swimming import Swimming


@dataclass(frozen=True)
class Chiral(Propulsion):
    """The particle `straight`, made to circle.

    `chirality` is the angular velocity times the persistence time. A positive one turns x into y.
    """

    straight: Propulsion
    chirality: Fraction

    name = "chiral"
    dim = PLANE

    def __post_init__(self) -> None:
        straight = self.straight
        if straight != GAUSSIAN and not (isinstance(straight, Swimming) and straight.dim == PLANE):
            raise ValueError(f"chirality needs a particle in 2-D, not {self.straight.noun}")

    @property
    def has_series(self) -> bool:  # type: ignore[override]
        return self.straight.has_series

    @property
    def keywords(self) -> dict[str, Any]:
        return self.straight.keywords | {"chirality": str(self.chirality)}

    @property
    def suffix(self) -> str:
        return f"{self.straight.suffix}_chiral"

    @property
    def noun(self) -> str:
        return f"{self.straight.noun} with chirality {float(self.chirality):g}"

    @property
    def reach(self) -> float:
        return self.straight.reach

    @property
    def _angular_velocity(self) -> fmpq:
        """The angular velocity in the engine's unit of time, which is two persistence times."""
        return 2 * fmpq(self.chirality.numerator, self.chirality.denominator)

    @property
    def _phase(self) -> CirclingPhase:
        if isinstance(self.straight, Swimming):
            return SwimmerPhase(self.straight, self._angular_velocity)
        return GaussianPhase(self.straight, self._angular_velocity)

    @property
    def own_fields(self) -> tuple[Field, ...]:  # type: ignore[override]
        return self._phase.own_fields

    @property
    def argument_unit(self) -> Unit:  # type: ignore[override]
        return self.straight.argument_unit

    @property
    def span(self) -> tuple[float, float]:  # type: ignore[override]
        _, highest = self.straight.span
        return -highest, highest

    @cached_property
    def fields(self) -> dict[str, Field]:
        vectors = (CIRCLING_POLARIZATION, CIRCLING_CURRENT)
        every = (DENSITY, *vectors, *self.own_fields, CIRCLING_MEAN_PROPULSION)
        return {field.name: field for field in every}

    def separates(self, dimension: int, axes: int) -> bool:
        # The turning mixes the propulsion's components.
        return axes == 1 and dimension <= PLANE

    def largest_eps(self, dimension: int) -> float:
        return 5.0 if dimension > 1 and self.straight == GAUSSIAN else 30.0

    def promise(self, dimension: int, eps: float) -> Promise:
        if dimension == 1:
            return Promise(1e-8 if eps > 2 else 1e-10, pointwise=True, phase_factor=10)
        return self.straight.promise(dimension, eps)

    def levels(self, eps: float, digits: float) -> float:
        return self.straight.levels(eps, digits)

    def slowest_decay(self, eps: float) -> float:
        return self.straight.slowest_decay(eps)

    def for_elements(
        self, eps: float, dimension: int, *, every_mode: bool, has_force: bool
    ) -> OnAxis:
        chirality = float(self.chirality)
        if self.straight != GAUSSIAN:
            return CirclingSwimmer(self, chirality)
        are_rings_quicker = has_force or eps > 2
        return GaussianRings(PLANE, chirality) if are_rings_quicker and not every_mode else self

    def hottest(self, eps: float) -> float:
        return self.straight.hottest(eps)

    def is_chain(self, dimension: int) -> bool:
        return self.straight.is_chain(PLANE)

    def modes(self, level: int, dimension: int) -> list[Mode]:
        modes = []
        for cosine in self.straight.modes(level, PLANE):
            modes += [cosine, cosine.partner] if cosine.ell else [cosine]
        return modes

    def rate(self, level: int) -> fmpq:
        return self.straight.rate(level)

    def precession(self, mode: Mode) -> fmpq:
        return mode.ell * self._angular_velocity

    def couplings(self, mode: Mode, dimension: int) -> tuple[tuple[Mode, fmpq], ...]:
        if mode.ell >= 0:
            return self.straight.couplings(mode, PLANE)
        of_cosine = self.straight.couplings(mode.partner, PLANE)
        return tuple((source.partner, weight) for source, weight in of_cosine if source.ell)

    def square_norms(self, top: int, dimension: int) -> dict[Mode, fmpq]:
        of_cosines = self.straight.square_norms(top, PLANE)
        return {mode: of_cosines[_cosine(mode)] for mode in _modes_up_to(self, top)}

    def matrices(self, top: int, dimension: int) -> ModeMatrices:
        return _circular_matrices(self, top, dimension)

    def real_modes(self, top: int) -> Array:
        """The orthonormal cosines and sines, as columns of coefficients of the engine's modes."""
        modes = _modes_up_to(self, top)
        return np.asarray(_cosines_and_sines(np.eye(len(modes)), modes).conj().T)

    def field_rows(
        self, name: str, coefficients: Coefficients, *, top: int, dimension: int, eps: float
    ) -> tuple[list[Row], Array]:
        phase = self._phase
        if isinstance(phase, SwimmerPhase) and self.needs_every_mode(name, dimension):
            return phase.circular_rows(name, coefficients, dimension, eps)

        def of_real_modes(operator: Operator) -> Array:
            return _cosines_and_sines(coefficients(operator), _modes_up_to(self, top))

        return super().field_rows(name, of_real_modes, top=top, dimension=dimension, eps=eps)

    def quantity(self, name: str, dimension: int, top: int, has_sink: bool) -> Quantity:
        if name == "polarization_across":
            return Quantity(
                {(0, 0): {Source("value", POLARIZATION_ACROSS_MODE): fmpq(1)}}, odd=True
            )
        if name == "current_across":
            # Nothing varies along the wall, so nothing diffuses that way.
            swimming = Source("value", POLARIZATION_ACROSS_MODE, lag=1)
            return Quantity({(0, 0): {swimming: fmpq(2)}}, odd=True)
        return super().quantity(name, dimension, top, has_sink)

    def own_quantity(self, name: str, dimension: int, top: int) -> Quantity:
        return self._phase.quantity(name, dimension, _modes_up_to(self, top))

    def arguments(self, coordinates: Sequence[str]) -> tuple[str, ...]:
        return self._phase.arguments(coordinates)

    def polynomials(self, dimension: int, count: int) -> Polynomials:
        return self._phase.polynomials(count)

    def row_norm(self, row: Row) -> arb:
        return self._phase.row_norm(row)

    def basis(
        self, rows: Iterable[Row], at: Sequence[arb], side: int, dimension: int
    ) -> tuple[dict[Row, arb], arb]:
        return self._phase.basis(rows, at, side)


def _cosine(mode: Mode) -> Mode:
    return Mode(mode.level, abs(mode.ell))


@lru_cache(maxsize=32)
def _modes_up_to(particle: Chiral, top: int) -> list[Mode]:
    return [mode for level in range(top + 1) for mode in particle.modes(level, PLANE)]


@lru_cache(maxsize=32)
def _circular_matrices(particle: Chiral, top: int, dimension: int) -> ModeMatrices:
    """The matrices in the orthonormal modes that go like exp(i ell gamma)."""
    modes = _modes_up_to(particle, top)
    index = {mode: place for place, mode in enumerate(modes)}
    straight = particle.straight.matrices(top, PLANE)
    cosines = [mode for mode in modes if mode.ell >= 0]
    two_eta = {}
    rates = {}
    for place, cosine in enumerate(cosines):
        rate = straight.relaxation.diagonal[place]
        for mode in (cosine, cosine.partner):
            rates[index[mode], index[mode]] = complex(rate, float(particle.precession(mode)))
        entries = zip(straight.along.columns[place], straight.along.weights[place], strict=True)
        for column, weight in entries:
            if not weight:
                continue
            source = cosines[column]
            # A mode with ell = 0 shares its weight between exp(i gamma) and exp(-i gamma).
            share = 1.0 if cosine.ell and source.ell else math.sqrt(0.5)
            two_eta[index[cosine], index[source]] = share * weight
            two_eta[index[cosine.partner], index[source.partner]] = share * weight
    labels = [
        _cosine(mode) if dimension > 1 else Mode(mode.level, mode.level % 2) for mode in modes
    ]
    return ModeMatrices.of(labels, two_eta, rates, dimension)


def _cosines_and_sines(circular: Array, modes: list[Mode]) -> Array:
    """The coefficients [mode, point] of the orthonormal real modes, from those of the circular."""
    sines = np.flatnonzero([mode.ell < 0 for mode in modes[: len(circular)]])
    counter_clockwise = circular[sines - 1]
    clockwise = circular[sines]
    real_modes = np.array(circular, dtype=complex)
    real_modes[sines - 1] = (counter_clockwise + clockwise) * math.sqrt(0.5)
    real_modes[sines] = (counter_clockwise - clockwise) * (1j * math.sqrt(0.5))
    return real_modes
