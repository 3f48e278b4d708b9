"""`aoup.simulate`: particles that obey the Langevin equations, to hold a solution against."""

import math

import numpy as np

from ..kernels import langevin
from ..models.model import Model
from ..models.particles import ActiveParticle
from ..solve.arena import Arena
from ..support import arguments
from ..support.errors import warn
from ..support.naming import public
from ..support.progress import progress
from . import motion, transport
from .arenas import arena_of
from .comparison import Comparison as Comparison
from .result import Simulation as Simulation
from .schedule import USUAL_WALKERS, plan, relaxation_time
from .sums import TIME, Columns, DriftTest, WalkerSums

_MOST_BINS_ON_AN_AXIS = 1000
_MOST_BINS = 10**6


@public
def simulate(
    model: Model,
    *,
    walkers: int = USUAL_WALKERS,
    duration: float | None = None,
    time_step: float | None = None,
    bins: int | tuple[int, ...] | None = None,
    seed: int = 0,
    warm_up: float | None = None,
) -> Simulation:
    """Independent particles in the model's geometry.

    Times are in the particle's units, or else in lambda^2 / D, where the persistence time is 1/2.

    Parameters
    ----------
    model : Model
        Any of the geometries, with any particle. An open one is closed by a distant wall, but
        `Obstacles` in an open bath are repeated on a wide lattice. The walkers of a `Pair` are its
        separations.
    walkers : int
        How many particles.
    duration : float, optional
        Each walker's, after the warm-up. The default is 200 persistence times, or less where a
        run with default times would take more than some seconds.
    time_step : float, optional
        The default resolves the propulsion's turning, the walls' shapes and any force.
    bins : int or tuple of int, optional
        How many, along each coordinate.
    seed : int
        The same seed gives the same result.
    warm_up : float, optional
        How long each walker moves before it is counted. The default outlasts the slowest
        relaxation. If a run cannot be steady, an `AccuracyWarning` says how long it must be.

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
    motion.require_followable(model)
    particle = motion.simulated_particle(model)
    arena = arena_of(model, particle)
    walkers = arguments.integer("walkers", walkers, 2, 10**6)
    generator = np.random.default_rng(arguments.integer("seed", seed, 0, 2**128))
    columns = Columns.of(model, particle)
    shape = _default_bins(arena, columns) if bins is None else _given_bins(bins, arena)
    time_step, warm_up, duration = plan(
        model.domain,
        arena,
        particle,
        walkers,
        time_step=time_step,
        warm_up=warm_up,
        duration=duration,
    )
    compiled_walkers = _walkers_in(model, particle, arena, time_step, generator)
    totals = WalkerSums(walkers, shape, columns.count)
    drift_test = DriftTest(math.prod(shape))
    times = np.zeros(walkers)
    captures = np.zeros(walkers)
    leg = 0
    if arena.travel_axes:
        leg = math.ceil(relaxation_time(model.domain, arena, particle) / time_step)
    travels = []
    for k in progress(range(walkers), "simulating"):
        start = arena.start(generator)
        sums, captures[k] = compiled_walkers.run(
            start, warm_up, duration, time_step, arena.extent, shape, leg
        )
        times[k] = sums[..., TIME].sum()
        totals.add(columns.selected(sums))
        drift_test.add(compiled_walkers.late_excess)
        if arena.travel_axes:
            velocity = compiled_walkers.mean_velocity
            travels.append(transport.rows_of(velocity, compiled_walkers.track, arena.travel_axes))
    if not times.any():
        raise ValueError(f"no walker was counted in a bin: raise duration above {duration:.2g}")
    if drift_test.drifts:
        warn(
            "the density still changed during the run, so its averages are biased: raise warm_up"
            f" well above {warm_up + duration:.2g}"
        )
    return Simulation(
        model,
        particle,
        time_step,
        totals,
        times,
        captures,
        warm_up,
        duration,
        np.array(travels),
        leg * time_step,
    )


def _walkers_in(
    model: Model,
    particle: ActiveParticle,
    arena: Arena,
    time_step: float,
    generator: np.random.Generator,
) -> langevin.Walkers:
    return langevin.Walkers(
        kind=arena.kind,
        dimension=model.domain.dimension,
        size=arena.size,
        outer=arena.outer,
        rate=arena.rate,
        harmonics=arena.harmonics,
        drifts=arena.drifts,
        pushed=arena.pushed,
        outline=arena.outline,
        half_widths=arena.half_widths,
        periodic=arena.periodic,
        folded=arena.folded,
        drifts_along_x=arena.drifts_along_x,
        sinking=arena.sinking,
        middle=arena.middle,
        generator=generator,
        **motion.kernel_keywords(model, particle, time_step),
    )


def _default_bins(arena: Arena, columns: Columns) -> tuple[int, ...]:
    """The arena's, unless the usual walkers would be too few to compare so many populations."""
    first, *others = arena.bins
    return (min(first, USUAL_WALKERS // 2 // columns.count), *others)


def _given_bins(bins: int | tuple[int, ...], arena: Arena) -> tuple[int, ...]:
    """The count along each of the arena's axes. With one coordinate, the second has one bin."""
    axes = 1 if arena.bins[1] == 1 else len(arena.bins)
    given = bins if isinstance(bins, tuple) else (bins,) * axes
    if len(given) != axes:
        raise ValueError(f"bins must be one count, or {axes} for this model, got {bins!r}")
    counts = tuple(arguments.integer("bins", count, 1, _MOST_BINS_ON_AN_AXIS) for count in given)
    if math.prod(counts) > _MOST_BINS:
        raise ValueError(f"bins asks for {math.prod(counts)} in all; the limit is {_MOST_BINS}")
    return counts if axes > 1 else (*counts, 1)
