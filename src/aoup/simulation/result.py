"""What a simulation gives: averages over its bins, their errors, and a test of a model."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..files.profile import Profile, as_blocks
from ..models.model import Model
from ..models.obstacles import Obstacles
from ..models.particles import ActiveParticle, Particle
from ..models.spheres import AbsorbingSphere
from ..models.switching import Switching
from ..models.trap import Trap
from ..solve.arena import Arena
from ..solve.stretch import Span
from ..support import arguments
from ..support.arrays import Array, FloatArray
from ..support.naming import public
from . import transport
from .arenas import arena_of
from .comparison import Comparison, compare_bins, compare_rate
from .sums import MAX_DEGREES, TIME, Columns, WalkerSums

_LEAST_FLUID = 0.02  # of a full bin
# With fewer visitors a bin's sums are far from Gaussian, and a right model is often rejected.
_ENOUGH_VISITORS = 80
_GAUSS_POINTS = {1: 64, 2: 16, 3: 8}  # along each axis, by the number of axes


def _is_an_open_bath(model: Model) -> bool:
    return isinstance(model, Obstacles) and model.cell is None


def _on_a_lattice(bath: Model, cell: tuple[Span, Span]) -> Model:
    """The same obstacles, repeated with the lengths of those ranges as the periods."""
    periods = tuple(float(high - low) for low, high in cell)
    return bath.restored(*(bath._given() | {"cell": periods}).items())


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
        are over the fluid's part of a bin, and NaN where it has none. With chirality the
        polarization is a pair, as the model's is.
    current_across, current_across_error : ndarray
        Only with chirality: the current along y, or counter-clockwise, in the same way.
    populations, populations_error : tuple of ndarray
        Only for `Switching`: each state's part of `density`.
    capture_rate, capture_rate_error : float
        Only around a sink.
    net_current, net_current_error, effective_diffusivity, effective_diffusivity_error
        Only in a `Landscape`, in a `Channel` or on a lattice, and shaped like the model's. They are
        measured from how far the walkers travel.
    finite_size_error : ndarray
        Only for `Obstacles` in an open bath, which is simulated as a wide lattice: how much that
        adds to `density` in each bin. It comes from solving both.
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
    _travels: Array | None = field(default=None, repr=False)  # see `transport`
    _leg_time: float = field(default=0.0, repr=False)

    @cached_property
    def _arena(self) -> Arena:
        return arena_of(self.model, self.particle)

    @property
    def _columns(self) -> Columns:
        return Columns.of(self.model, self.particle)

    def __getstate__(self) -> dict[str, Any]:
        state = dict(vars(self))
        state.pop("_arena", None)  # It holds a closure, and can be made again.
        state.pop("_enclosed_model", None)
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
        shells = self.model.dim if isinstance(self.model, Trap) else None
        return Profile(
            centres, self.density, width=np.diff(edges), blocks=repeats, shell_dimension=shells
        )

    def _as_polarization(self, averages: Array) -> Any:
        """One array if there is one coordinate, and otherwise a tuple of components."""
        components = averages[self._columns.swimming] * self.particle.friction
        return components[0] if len(components) == 1 else tuple(components)

    @property
    def polarization(self) -> Any:
        return self._as_polarization(self._means)

    @property
    def polarization_error(self) -> Any:
        return self._as_polarization(self._errors)

    def _as_current_across(self, averages: Array) -> FloatArray:
        """No force acts across, and the density is even that way, so only swimming carries it."""
        if not self.particle.angular_velocity:
            raise AttributeError("only particles with a chirality have a current across")
        _, across = averages[self._columns.swimming]
        return np.array(across)

    @property
    def current_across(self) -> FloatArray:
        return self._as_current_across(self._means)

    @property
    def current_across_error(self) -> FloatArray:
        return self._as_current_across(self._errors)

    def _as_populations(self, averages: Array) -> tuple[FloatArray, ...]:
        if not isinstance(self.particle, Switching):
            raise AttributeError("only Switching has populations")
        by_state = averages[self._columns.populations] if self._columns.states else [averages[TIME]]
        return tuple(np.array(population) for population in by_state)

    @property
    def populations(self) -> tuple[FloatArray, ...]:
        return self._as_populations(self._means)

    @property
    def populations_error(self) -> tuple[FloatArray, ...]:
        return self._as_populations(self._errors)

    def _travel_rows(self) -> Array:
        if self._travels is None or not len(self._travels):
            raise AttributeError(
                "only in a Landscape, in a Channel or on a lattice do the walkers travel"
            )
        return self._travels

    def _as_net_current(self, velocity: Array) -> Any:
        """A number, or on a lattice a pair."""
        components = (velocity * self._arena.cross_section).tolist()
        return components[0] if len(components) == 1 else tuple(components)

    @property
    def net_current(self) -> Any:
        velocity, _ = transport.drift(self._travel_rows())
        return self._as_net_current(velocity)

    @property
    def net_current_error(self) -> Any:
        _, error = transport.drift(self._travel_rows())
        return self._as_net_current(error)

    @property
    def effective_diffusivity(self) -> Any:
        diffusivity, _ = transport.diffusivity(self._travel_rows(), self._leg_time)
        return diffusivity.item() if diffusivity.size == 1 else diffusivity

    @property
    def effective_diffusivity_error(self) -> Any:
        _, error = transport.diffusivity(self._travel_rows(), self._leg_time)
        return error.item() if error.size == 1 else error

    def _as_enclosed(self, model: Model) -> Model:
        """An open bath on the lattice that the walkers had. Any other model stays as it is."""
        outline = self._arena.outline
        if not (outline and _is_an_open_bath(self.model) and _is_an_open_bath(model)):
            return model
        if model == self.model:
            return self._enclosed_model
        return _on_a_lattice(model, outline.extent)

    @cached_property
    def _enclosed_model(self) -> Model:
        assert self._arena.outline
        return _on_a_lattice(self.model, self._arena.outline.extent)

    @property
    def finite_size_error(self) -> FloatArray:
        if not _is_an_open_bath(self.model):
            raise AttributeError("only Obstacles in an open bath have a finite_size_error")
        enclosed = self._integrate(self._enclosed_model.density)
        unbounded = self._integrate(self.model.density)
        excess = enclosed / enclosed.sum() - unbounded / unbounded.sum()
        return np.array(self._per_volume(excess[..., None])[0])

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
        walkers visited, are left out. The test includes the populations, if the model has as many
        as the run, and the net current where the walkers travel. An open bath is solved on the
        walkers' own lattice, so its `finite_size_error` does not count against it.
        """
        model = self.model if model is None else model
        if self._arena.kind == "shell":
            return self._compare_capture(model)
        return self._compare_bins(self._as_enclosed(model))

    def _compare_capture(self, model: Model) -> Comparison:
        rate, error = self._capture()
        if not error > 0:
            raise ValueError("no particle was captured: simulate for longer")
        if not isinstance(model, AbsorbingSphere):
            raise TypeError(f"model must be an AbsorbingSphere too, got {model!r}")
        particle = self.particle
        still = Particle(0, particle.persistence_time, particle.diffusivity, 3, particle.friction)
        passive = replace(model, activity=still)
        walkers = self._sums.walkers
        return compare_rate(rate, error, walkers, model.capture_rate, passive.capture_rate)

    def _compare_bins(self, model: Model) -> Comparison:
        axes = len(self.edges)
        sums = self._sums.groups
        if self._sums.degrees > MAX_DEGREES:
            raise ValueError(
                f"a comparison takes at most {MAX_DEGREES // self._columns.count} bins"
            )
        if sums is None:
            raise ValueError(
                f"a comparison over these bins needs at least {2 * self._sums.degrees} walkers,"
                f" got {self._sums.walkers}"
            )
        expected = self._expected_shares(model)
        times = sums[..., TIME].reshape(len(sums), -1).sum(axis=1)
        is_used = self._is_compared(sums) & ~np.isnan(expected)
        residuals = sums[:, is_used] - np.outer(times, expected[is_used])
        signal = (expected - self._even_shares(expected))[is_used] * times.mean()
        if self._arena.travel_axes:
            velocity = np.ravel(model.scalar("net_current")) / self._arena.cross_section
            excess = transport.velocities(self._travel_rows()) - velocity
            group = np.arange(len(excess)) % len(sums)
            by_group = [np.bincount(group, weights=along_axis) for along_axis in excess.T]
            residuals = np.column_stack([residuals, *by_group])
            signal = np.append(signal, velocity * len(excess) / len(sums))
        allowance = model.eps**2 if axes > 1 and model.order is not None else 0.0
        return compare_bins(residuals, signal, allowance)

    def _expected_shares(self, model: Model) -> Array:
        """A walker's sums over its whole time, by the model: NaN for states that it lacks."""
        columns = self._columns
        mass = self._integrate(model.density)
        expected = np.zeros((columns.count, *mass.shape))
        expected[TIME] = mass
        # A model without chirality has no second component, which is to say that it is 0.
        polarization = self._integrate(model.polarization).reshape(-1, *mass.shape)
        swimming = polarization[: columns.components] / self.particle.friction
        expected[columns.swimming][: len(swimming)] = swimming
        has_states = isinstance(model.activity, Switching)
        if has_states and len(model.components("populations")) == columns.states:
            expected[columns.populations] = self._integrate(partial(model._call, "populations"))
        else:
            expected[columns.populations] = np.nan
        return np.asarray(np.moveaxis(expected, 0, -1) / mass.sum())

    def _even_shares(self, expected: Array) -> Array:
        """The same for walkers that spread evenly, as passive ones do between hard walls."""
        totals = expected.reshape(-1, self._columns.count).sum(axis=0)
        totals[self._columns.swimming] = 0
        return np.asarray(np.multiply.outer(self._volumes / self._volumes.sum(), totals))

    def _is_compared(self, sums: Array) -> Any:
        """For each bin and column, whether it is well sampled, and follows from no others."""
        columns = self._columns
        least_volume = _LEAST_FLUID * self._volumes.max() if self._arena.outline else 0
        visitors = np.count_nonzero(sums, axis=0)
        least_visitors = min(_ENOUGH_VISITORS, visitors[..., TIME].max() / 2)
        is_compared = (self._volumes > least_volume)[..., None] & (visitors >= least_visitors)
        # The densities add up to 1, and each bin's populations to its density.
        is_compared.flat[is_compared.argmax()] = False
        if columns.states:
            commonest = self._sums.total[..., columns.populations].argmax(axis=-1, keepdims=True)
            np.put_along_axis(is_compared[..., columns.populations], commonest, False, axis=-1)
        return is_compared
