"""What a simulation gives: averages over its bins, their errors, and a test of a model."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, cast

import numpy as np

from ..files.profile import Profile, as_blocks
from ..models.model import Model
from ..models.particles import ActiveParticle
from ..models.spheres import AbsorbingSphere
from ..solve.arena import Arena
from ..support import arguments
from ..support.arrays import Array, FloatArray
from ..support.naming import public
from .comparison import Comparison, compare_bins, compare_rate
from .sums import MAX_DEGREES, SWIMMING, TIME, WalkerSums

_LEAST_FLUID = 0.02  # of a full bin
# With fewer visitors a bin's sums are far from Gaussian, and a right model is often rejected.
_ENOUGH_VISITORS = 80
_GAUSS_POINTS = {1: 64, 2: 16, 3: 8}  # along each axis, by the number of axes


def arena_of(model: Model, particle: ActiveParticle) -> Arena:
    """Where the model's walkers move, and its bins."""
    # The slowest layer at a wall falls by e over this length.
    layer = math.sqrt(particle.persistence_time * particle.effective_diffusivity)
    arena = model.domain.arena(layer, particle.diffusivity)
    if arena is None:
        raise ValueError(f"model must be one of the gallery's geometries, got {model!r}")
    return arena


@public
@dataclass(frozen=True, eq=False)
class Simulation:
    """What `simulate` found, in the model's units.

    The walkers are independent, so their scatter gives errors that allow for correlation in time.

    Attributes
    ----------
    edges : tuple of ndarray
        Of the bins, for each coordinate.
    density, polarization, density_error, polarization_error : ndarray
        Averages over the bins, relative to the mean density over all of them. In a region they
        are over the fluid's part of a bin, and NaN where it has none.
    capture_rate, capture_rate_error : float
        Only around a sink.
    model, particle, time_step
        What was simulated.
    warm_up, duration : float or None
        Of each walker. They are None for a stored run that does not hold them.

    Examples
    --------
    >>> run = aoup.simulate(aoup.TwoWalls(1, 1), walkers=16, duration=20, bins=4)
    >>> print(run.edges[0], run.density.mean().round(12))
    [-1.  -0.5  0.   0.5  1. ] 1.0
    """

    model: Model
    particle: ActiveParticle
    time_step: float
    _sums: WalkerSums = field(repr=False)
    _times: Array = field(repr=False)  # that each walker spent in the bins
    _captures: Array = field(repr=False)
    warm_up: float | None = field(default=None, repr=False)
    duration: float | None = field(default=None, repr=False)

    @cached_property
    def _arena(self) -> Arena:
        return arena_of(self.model, self.particle)

    def __getstate__(self) -> dict[str, Any]:
        state = dict(vars(self))
        state.pop("_arena", None)  # It holds a closure, and can be made again.
        state["_sums"] = vars(self._sums)  # so that a stored run names no private class
        return state

    def __setstate__(self, state: dict[str, Any]) -> None:
        sums = object.__new__(WalkerSums)
        vars(sums).update(state["_sums"])
        vars(self).update(state, _sums=sums)

    @property
    def edges(self) -> tuple[FloatArray, ...]:
        """Of the model's coordinates; but of r and the angle in a wedge, or of x and y - h(x)."""
        return self._edges[: len(self.model.coordinates)]

    @property
    def _edges(self) -> tuple[Array, ...]:
        """Like `edges`, but with the unused second axis of a model that has one coordinate."""
        pairs = zip(self._arena.extent, self._sums.total.shape, strict=False)
        return tuple(np.linspace(*span, count + 1) for span, count in pairs)

    def _integrate(self, field: Any) -> Array:
        """A field's integral over each bin, finely enough for the layer at a wall."""
        count = _GAUSS_POINTS[len(self.edges)]
        layer = self.particle.length / (1 + 2 * self.particle.eps)
        finest = min(layer / self._arena.crossing, 0.25)
        return self.model.domain.integrate(field, self._edges, count, finest)

    @cached_property
    def _volumes(self) -> Array:
        """The volume of the fluid in each bin, up to a common factor."""
        return self.model.domain.integrate(lambda *_: 1.0, self._edges, 2)

    def _per_volume(self, shares: Array) -> Array:
        """Turns shares of the walkers' time, as [*bin, quantity], into [quantity, *bin].

        Each is divided by its bin's share of the volume, so the mean density is 1.
        """
        volume = self._volumes
        factor = volume.sum() / np.where(volume > 0, volume, np.nan)
        bins = [len(edges) - 1 for edges in self.edges]
        return np.asarray(np.moveaxis(shares, -1, 0) * factor).reshape(-1, *bins)

    @cached_property
    def _means(self) -> Array:
        return self._per_volume(self._sums.shares())

    @cached_property
    def _errors(self) -> Array:
        return self._per_volume(self._sums.errors_of_shares())

    @property
    def density(self) -> FloatArray:
        return np.array(self._means[TIME])

    @property
    def density_error(self) -> FloatArray:
        return np.array(self._errors[TIME])

    def profile(self, blocks: int = 16) -> Profile:
        """The density for `aoup.fit`, with that many groups of walkers as its blocks."""
        if len(self.edges) > 1 or len(self.density) < 2:
            raise ValueError("a profile needs one coordinate, and at least two bins")
        (edges,) = self.edges
        count = arguments.integer("blocks", blocks, 2, len(self._sums.times))
        groups = np.array_split(self._sums.times, count)
        times = np.array([group.sum(axis=0) for group in groups])  # [group, bin]
        volume = self._volumes[:, 0]
        repeats = as_blocks(times * volume.sum() / volume, times.sum(axis=1), self.density)
        centres = (edges[1:] + edges[:-1]) / 2
        return Profile(centres, self.density, width=np.diff(edges), blocks=repeats)

    def _as_polarization(self, averages: Array) -> Any:
        """One array if there is one coordinate, and otherwise a tuple of components."""
        components = averages[SWIMMING] * self.particle.friction
        return components[0] if len(components) == 1 else tuple(components)

    @property
    def polarization(self) -> Any:
        return self._as_polarization(self._means)

    @property
    def polarization_error(self) -> Any:
        return self._as_polarization(self._errors)

    def _capture(self) -> tuple[float, float]:
        """The capture rate and its error."""
        if self._arena.kind != "shell":
            raise AttributeError("only an AbsorbingSphere has a capture rate")
        inner, outer = self._arena.extent[0]
        volume = 4 * math.pi * (outer**3 - inner**3) / 3
        effective = self.particle.effective_diffusivity
        # The far density is the shell's, plus what the flux takes away: flux <1/r> / (4 pi D).
        bulk = (self._times + self._captures * (outer**2 - inner**2) / (2 * effective)) / volume
        rate = self._captures.sum() / bulk.sum()
        scatter = (self._captures - rate * bulk).std(ddof=1)
        return float(rate), float(scatter * math.sqrt(len(bulk)) / bulk.sum())

    @property
    def capture_rate(self) -> float:
        rate, _ = self._capture()
        return rate

    @property
    def capture_rate_error(self) -> float:
        _, error = self._capture()
        return error

    def compare(self, model: Model | None = None) -> Comparison:
        """Hotelling's chi-squared of the density and the polarization, or of the capture rate.

        It uses the walkers' full covariance between bins. In the plane, a model with an `order`
        is allowed a further eps^2 of its signal in each bin. Bins with little fluid, or that few
        walkers visited, are left out.
        """
        model = self.model if model is None else model
        if self._arena.kind == "shell":
            return self._compare_capture(model)
        return self._compare_bins(model)

    def _compare_capture(self, model: Model) -> Comparison:
        rate, error = self._capture()
        if not error > 0:
            raise ValueError("no particle was captured: simulate for longer")
        if not isinstance(model, AbsorbingSphere):
            raise TypeError(f"model must be an AbsorbingSphere too, got {model!r}")
        passive = replace(model, activity=replace(cast(Any, self.particle), speed=0))
        walkers = self._sums.walkers
        return compare_rate(rate, error, walkers, model.capture_rate, passive.capture_rate)

    def _compare_bins(self, model: Model) -> Comparison:
        axes = len(self.edges)
        sums = self._sums.groups
        if self._sums.degrees > MAX_DEGREES:
            raise ValueError(f"a comparison takes at most {MAX_DEGREES // (1 + axes)} bins")
        if sums is None:
            raise ValueError(
                f"a comparison over these bins needs at least {2 * self._sums.degrees} walkers,"
                f" got {self._sums.walkers}"
            )
        expected, passive = self._expected_shares(model)
        times = sums[..., TIME].reshape(len(sums), -1).sum(axis=1)
        residuals = sums.reshape(len(sums), -1) - np.outer(times, expected)
        signal = (expected - passive) * times.mean()
        # The first bin's density is left out too, since it follows from the others'.
        used = np.flatnonzero(np.repeat(self._is_well_sampled(sums), 1 + axes))[1:]
        allowance = model.eps**2 if axes > 1 and model.order is not None else 0.0
        return compare_bins(residuals[:, used], signal[used], allowance)

    def _expected_shares(self, model: Model) -> tuple[Array, Array]:
        """A walker's sums over its whole time, in one row: by the model, and if it were passive."""
        volume = self._volumes
        mass = self._integrate(model.density)
        polarization = self._integrate(model.polarization).reshape(len(self.edges), *mass.shape)
        swimming = polarization / self.particle.friction
        expected = np.stack([mass, *swimming], axis=-1).ravel() / mass.sum()
        passive = np.stack([volume, *(0 * swimming)], axis=-1).ravel() / volume.sum()
        return expected, passive

    def _is_well_sampled(self, sums: Array) -> Any:
        """For each bin, whether it has enough fluid and enough visitors to be compared."""
        least_volume = _LEAST_FLUID * self._volumes.max() if self._arena.outline else 0
        visitors = np.count_nonzero(sums[..., TIME], axis=0)
        least_visitors = min(_ENOUGH_VISITORS, visitors.max() / 2)
        return (self._volumes > least_volume) & (visitors >= least_visitors)
