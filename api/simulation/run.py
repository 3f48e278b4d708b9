"""`aoup.simulate`: particles that obey the Langevin equations, to hold a solution against."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np
from scipy import stats

from ..fitting.profile import Profile
from ..generated import langevin
from ..models.model import Model
from ..models.particles import ActiveParticle, Particle
from ..models.separable import AbsorbingSphere
from ..solve.domains import Arena
from ..support import arguments
from ..support.arrays import Array
from ..support.naming import public
from ..support.progress import progress
from .sums import MAX_DEGREES, WalkerSums

_MAX_STEPS = 1e11
_LEAST_FLUID = 0.02  # of a full bin


@public
class Comparison(NamedTuple):
    """How a simulation compares with a model.

    Attributes
    ----------
    chi_squared, degrees, p_value
        `p_value` is the chance of a chi-squared this large if the model is right.
    signal, signal_error : float
        The simulated departure from passive particles over the model's, which should be 1.

    Examples
    --------
    >>> aoup.simulate(aoup.TwoWalls(1, 1), duration=20, bins=4).compare().degrees
    7
    """

    chi_squared: float
    degrees: int
    p_value: float
    signal: float
    signal_error: float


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

    @cached_property
    def _arena(self) -> Arena:
        return _arena(self.model, self.particle)

    def __getstate__(self) -> dict[str, Any]:
        kept = {name: value for name, value in vars(self).items() if name != "_arena"}
        return kept | {"_sums": vars(self._sums)}  # names no private class

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _sums=object.__new__(WalkerSums))
        vars(self._sums).update(state["_sums"])

    @property
    def edges(self) -> tuple[Array, ...]:
        """Of x or r; x and y in a region; r and the angle in a wedge; or x and y - h(x)."""
        return self._edges[: len(self.model.coordinates)]

    @property
    def _edges(self) -> tuple[Array, ...]:
        pairs = zip(self._arena.extent, self._sums.total.shape, strict=False)
        return tuple(np.linspace(*span, count + 1) for span, count in pairs)

    def _integrate(self, function: Any, count: int | None = None) -> Array:
        """Over each bin. The default `count` resolves a ramp's kink."""
        count = count or (64, 16)[len(self.edges) - 1]
        return self.model.domain.integrate(function, self._edges, count)

    @cached_property
    def _averages(self) -> tuple[Array, ...]:
        """The means and their errors, each as [quantity, bin] or [quantity, bin, bin]."""
        volume = self._integrate(lambda *_: 1.0, 2)
        shape = [-1, *(len(edges) - 1 for edges in self.edges)]
        per_volume = volume.sum() / np.where(volume > 0, volume, np.nan)
        return tuple(
            (np.moveaxis(own, -1, 0) * per_volume).reshape(shape) for own in self._sums.shares()
        )

    @property
    def density(self) -> Array:
        return np.array(self._averages[0][0])

    @property
    def density_error(self) -> Array:
        return np.array(self._averages[1][0])

    def profile(self, blocks: int = 16) -> Profile:
        """The density for `aoup.fit`, with that many groups of walkers as its blocks."""
        if len(self.edges) > 1 or len(self.density) < 2:
            raise ValueError("a profile needs one coordinate, and at least two bins")
        times, (edges,) = self._sums.times, self.edges
        count = arguments.integer("blocks", blocks, 2, len(times))
        times = np.array([own.sum(axis=0) for own in np.array_split(times, count)])
        volume, sizes = self._integrate(lambda *_: 1.0, 2)[:, 0], times.sum(axis=1, keepdims=True)
        # A group's size says nothing about the density, and so must add nothing to the scatter.
        departures = (times * volume.sum() / volume - sizes * self.density) / sizes.mean()
        centres = (edges[1:] + edges[:-1]) / 2
        return Profile(
            centres, self.density, width=np.diff(edges), blocks=self.density + departures
        )

    def _polarization(self, which: int) -> Any:
        parts = self._averages[which][1:] * self.particle.friction
        return parts[0] if len(parts) == 1 else tuple(parts)

    @property
    def polarization(self) -> Any:
        return self._polarization(0)

    @property
    def polarization_error(self) -> Any:
        return self._polarization(1)

    def _capture(self) -> tuple[float, float]:
        if self._arena.kind != "shell":
            raise AttributeError("only an AbsorbingSphere has a capture rate")
        particle, (inner, outer) = self.particle, self._arena.extent[0]
        volume = 4 * math.pi * (outer**3 - inner**3) / 3
        effective = particle.effective_diffusivity
        # The far density is the shell's, plus what the flux takes away: flux <1/r> / (4 pi D).
        bulk = (self._times + self._captures * (outer**2 - inner**2) / (2 * effective)) / volume
        rate = self._captures.sum() / bulk.sum()
        return float(rate), float(
            (self._captures - rate * bulk).std(ddof=1) * math.sqrt(len(bulk)) / bulk.sum()
        )

    @property
    def capture_rate(self) -> float:
        return self._capture()[0]

    @property
    def capture_rate_error(self) -> float:
        return self._capture()[1]

    def compare(self, model: Model | None = None) -> Comparison:
        """Hotelling's chi-squared of the density and the polarization, or of the capture rate.

        It uses the walkers' full covariance between bins. In the plane, a model with an `order`
        is allowed a further eps^2 of its signal in each bin. Bins with little fluid are left out.
        """
        model = self.model if model is None else model
        walkers = self._sums.walkers
        if self._arena.kind == "shell":
            rate, error = self._capture()
            if not error > 0:
                raise ValueError("no particle was captured: simulate for longer")
            if not isinstance(model, AbsorbingSphere):
                raise TypeError(f"model must be an AbsorbingSphere too, got {model!r}")
            square = ((rate - model.capture_rate) / error) ** 2
            at_rest = replace(
                model, activity=replace(cast(Any, self.particle), speed=0)
            ).capture_rate
            gain = (model.capture_rate - at_rest) or math.nan
            return Comparison(
                chi_squared=square,
                degrees=1,
                p_value=float(stats.f.sf(square, 1, walkers - 1)),
                signal=(rate - at_rest) / gain,
                signal_error=error / abs(gain),
            )
        count, degrees, sums = len(self.edges), self._sums.degrees, self._sums.groups
        if degrees > MAX_DEGREES:
            raise ValueError(f"a comparison takes at most {MAX_DEGREES // (1 + count)} bins")
        if sums is None:
            raise ValueError(
                f"a comparison over these bins needs at least {2 * degrees} walkers, got {walkers}"
            )
        walkers = len(sums)
        mass, volume = self._integrate(model.density), self._integrate(lambda *_: 1.0, 2)
        swimming = (
            self._integrate(model.polarization).reshape(count, *mass.shape) / self.particle.friction
        )
        expected = np.moveaxis(np.array([mass, *swimming]), 0, -1).ravel() / mass.sum()
        passive = np.moveaxis(np.array([volume, *(0 * swimming)]), 0, -1).ravel() / volume.sum()
        totals = sums[..., 0].sum(axis=(1, 2))
        # The first bin's density follows from the others'.
        least = _LEAST_FLUID * volume.max() if self._arena.outline else 0
        used = np.flatnonzero(np.repeat(volume > least, 1 + count))[1:]
        residuals = (sums.reshape(walkers, -1) - np.outer(totals, expected))[:, used]
        signal, degrees = (expected - passive)[used] * totals.mean(), len(used)
        covariance = np.cov(residuals.T) / walkers + np.diag(
            (signal * model.eps**2 * (count == 2 and model.order is not None)) ** 2
        )
        mean, scale = residuals.mean(axis=0), np.sqrt(np.diag(covariance))
        if not scale.all():
            raise ValueError("a bin was never visited: simulate for longer, or with fewer bins")
        scaled = np.array([mean, signal]) / scale
        (square, along), (_, strength) = scaled @ np.linalg.solve(
            covariance / np.outer(scale, scale), scaled.T
        )
        strength = float(strength) or math.nan
        ratio = square * (walkers - degrees) / (degrees * (walkers - 1))
        chance = float(stats.f.sf(ratio, degrees, walkers - degrees))
        # An estimated covariance makes the fit's error look smaller than it is.
        error = walkers / (walkers - degrees) / math.sqrt(strength)
        return Comparison(
            chi_squared=float(square),
            degrees=degrees,
            p_value=chance,
            signal=1 + float(along) / strength,
            signal_error=error,
        )


def _arena(model: Model, particle: ActiveParticle) -> Arena:
    # The slowest layer at a wall falls by e over this length.
    layer = math.sqrt(particle.persistence_time * particle.effective_diffusivity)
    if (arena := model.domain.arena(layer, particle.diffusivity)) is None:
        raise ValueError(
            "model must be TwoWalls, RunAndTumble, a Ramp with a half_width, the inside of a Disk"
            " or a Sphere, an AbsorbingSphere, a Wedge, a CorrugatedWall or a Region, got"
            f" {model!r}"
        )
    return arena


def _particle(model: Model) -> ActiveParticle:
    if isinstance(model.activity, ActiveParticle):
        return model.activity
    # The particle for which lambda, D and sigma are all 1.
    return Particle(model.eps * math.sqrt(6), 0.5, 1.0, 3, 1.0 / (2 * model.eps or 1))


@public
def simulate(
    model: Model,
    *,
    walkers: int = 256,
    duration: float | None = None,
    time_step: float | None = None,
    bins: int | tuple[int, int] | None = None,
    seed: int = 0,
) -> Simulation:
    """Independent particles in the model's geometry.

    Times are in the particle's units, or else in lambda^2 / D, where the persistence time is 1/2.

    Parameters
    ----------
    model : Model
        A slit, two ramps, the inside of a disk or a sphere, a sink, a wedge, a corrugated wall or
        a region. It may have a potential.
    walkers : int
        How many particles.
    duration : float, optional
        Each walker's, after a warm-up. The default is 200 persistence times.
    time_step : float, optional
        The default is a hundredth of the shortest time in the problem, or a tenth of the time in
        which a potential restores a particle.
    bins : int or pair of int, optional
        How many, along each coordinate.
    seed : int
        The same seed gives the same result.

    Returns
    -------
    Simulation

    Examples
    --------
    >>> run = aoup.simulate(aoup.TwoWalls(1, half_width=1.5), duration=50)
    >>> run.compare().p_value > 0.001
    True
    """
    if not isinstance(model, Model):
        raise TypeError(f"model must be one of the geometries, got {model!r}")
    particle = _particle(model)
    box = _arena(model, particle)
    tau, diffusivity = particle.persistence_time, particle.diffusivity
    variance = particle.speed**2 / particle.dim
    walkers, seed = (
        arguments.integer("walkers", walkers, 2, 10**6),
        arguments.integer("seed", seed, 0, 2**128),
    )
    duration = 200 * tau if duration is None else arguments.positive("duration", duration)
    finest = min(tau / (1 + variance * tau / diffusivity), box.finest**2 / diffusivity)
    restoring = 1 / box.stiffness if box.stiffness else math.inf
    usual, finest = min(finest / 100, restoring / 10), min(finest, restoring)
    time_step = usual if time_step is None else arguments.positive("time_step", time_step)
    if time_step > finest:
        raise ValueError(
            f"time_step must be at most {finest:g} to resolve this model, got {time_step:g}"
        )
    shape = _bins(bins, box)
    # The propulsion forgets its start, and the slowest density mode dies away.
    warm_up = 5 * tau + 1.5 * box.crossing**2 / (diffusivity + variance * tau / 2)
    if (steps := walkers * (warm_up + duration) / time_step) > _MAX_STEPS:
        raise ValueError(
            f"walkers, duration and time_step ask for {steps:.1e} steps; the limit is"
            f" {_MAX_STEPS:.0e}"
        )
    generator = np.random.default_rng(seed)
    engine = langevin.Walkers(
        kind=box.kind,
        dimension=model.domain.dimension,
        size=box.size,
        outer=box.outer,
        rate=box.rate,
        harmonics=box.harmonics,
        drifts=box.drifts,
        pushed=box.pushed,
        outline=box.outline,
        tau=tau,
        variance=variance,
        diffusivity=diffusivity,
        generator=generator,
        **model.propulsion.langevin_step,
    )
    total, (times, captures) = (
        WalkerSums(walkers, shape, 1 + len(model.coordinates)),
        np.zeros((2, walkers)),
    )
    for k in progress(range(walkers), "simulating"):
        start = box.start(generator)
        sums, captures[k] = engine.run(start, warm_up, duration, time_step, box.extent, shape)
        times[k] = sums[..., 0].sum()
        total.add(sums)
    return Simulation(model, particle, time_step, _sums=total, _times=times, _captures=captures)


def _bins(bins: int | tuple[int, int] | None, box: Arena) -> tuple[int, int]:
    if bins is None:
        return box.bins
    first, second = (
        bins
        if isinstance(bins, tuple) and box.bins[1] > 1
        else (bins, bins if box.bins[1] > 1 else 1)
    )
    return arguments.integer("bins", first, 1, 1000), arguments.integer("bins", second, 1, 1000)
