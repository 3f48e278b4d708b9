"""Every class over its whole stated range: nothing raises, and each promise is met or warned of.

The suite takes a seeded sample. `python -m aoup.verify.sweep` takes a dense grid, for hours.
"""

import itertools
import math
import random
import warnings
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from .. import AccuracyWarning, Box, CorrugatedWall, Corrugation, TruncationWarning, Wedge
from ..catalogue import entries
from ..models.model import Model
from ..models.product import Separable
from ..physics.geometries import GEOMETRIES, MODULES
from ..physics.propulsion import ConstantSpeed, Promise
from ..support.errors import CheckError
from .declarations import Check, Measured, Settings, against, difference
from .models import model, swimming

_HELD = against("a finer solve, and a balance of forces", tolerance=1.0)
_PROPULSIONS = np.array([-5.5, -2.1, -0.9, -0.2, 0.5, 1.3, 3.0])
_SIZES = (1e-3, 0.01, 0.05, 0.3, 1.5, 6.0, 20.0, 60.0, 400.0, 1e4, 1e6)
_REACTIVITIES = (1e-12, 1e-4, 1.5, 1e4, 1e12)
_ACTIVITIES = (1e-7, 0.01, 0.3, 1.0, 2.0, 2.1, 3.5, 5.0, 7.0, 10.0)


def _places(m: Model, field: str) -> Sequence[np.ndarray]:
    spread = len(m.arguments(field)) - len(m.coordinates)
    if isinstance(m, Separable):
        at = list(np.ix_(*m._solution.grid(400 if len(m.coordinates) == 1 else 32)))
    else:
        # In the bins' coordinates, with the one that leaves the wall or the tip stretched.
        arena = m.domain.arena(1.0, 1.0)
        assert arena
        (_, end), (start, stop) = arena.extent
        far = np.r_[0, np.geomspace(1e-9, 1e9, 60)]
        own = (far[1:], np.linspace(start, stop, 9)) if start else (np.linspace(0, end, 31), far)
        at = list(m.domain.place(*np.ix_(*own)))
    if not spread:
        return at
    # A different propulsion on each axis, but not every combination.
    return [*(own[..., None] for own in at), *(np.roll(_PROPULSIONS, k) for k in range(spread))]


def _over_promise(m: Any, field: str, values: Any, finer: Any) -> float:
    promise: Promise = m._solution._solved[0].promise
    allowed = promise.tolerance * (promise.phase_factor if m.field(field).takes_propulsion else 1)
    finer = np.where(np.isnan(finer), values, finer)  # its mean propulsion may end sooner
    if not promise.pointwise or len(m.coordinates) > 1:
        return difference(values, finer) / allowed
    if field == "phase_current":  # in which swimming and diffusion cancel
        return difference(values, finer, max(1, np.abs(finer).max())) / allowed
    return difference((values - finer) / np.maximum(1, np.abs(finer)), 0, allowed)


def examine(m: Model, fields: Sequence[str]) -> Measured:
    """The largest error over its promise, among the fields that gave no warning."""
    found = [Measured(0.0, repr(m))]
    converged = m if isinstance(m, Separable) and m.order is None else None
    for field in fields:
        at = _places(m, field)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", AccuracyWarning)
            warnings.simplefilter("ignore", TruncationWarning)
            values = np.array(getattr(m, field)(*at))
        if m.field(field).nonnegative and converged and values.min() < 0:
            raise CheckError(f"{field} of {m!r} is negative")
        if caught:
            found.append(Measured(1e-9, f"warned: {caught[0].message}"))
        elif not np.isfinite(values).all():
            raise CheckError(f"{field} of {m!r} is not finite")
        elif converged:
            finer = converged._solution.refined.evaluator(m.field(field))(*at)
            found.append(Measured(_over_promise(m, field, values, finer), f"{field} of {m!r}"))
    if not np.isfinite(np.hstack([0, *(m.scalar(name) for name in m.scalars)])).all():
        raise CheckError(f"a scalar of {m!r} is not finite")
    if converged and len(m.coordinates) == 1 and (gap := _balance(converged)) is not None:
        found.append(
            Measured(gap / converged._solution._solved[0].promise.tolerance, f"balance of {m!r}")
        )
    return max(found, key=lambda own: float(own.error))


def _balance(m: Separable) -> float | None:
    """An identity that holds at any size and activity, and that no finer solve is needed for."""
    geometry, _, wall, landscape = m._axes[0]
    if landscape and geometry.name != "wall":
        return None
    if (
        geometry.absorbs
        and "reactivity" in geometry.sizes
        and m.parameters["reactivity"] * wall < 1e3
    ):
        # The density at the surface is known relative to the bulk's.
        rate = 4 * math.pi * wall**2 * m.parameters["reactivity"]
        return difference(
            m.scalar("capture_rate"), rate * m.density(wall), max(rate, m.scalar("capture_rate"))
        )
    if geometry.name in ("wall", "ramp"):
        return difference(m.scalar("pressure"), 1 + m.eps**2)
    if geometry.closed and len(geometry.regions) == 1:  # the virial relation
        swim = m.eps * m.polarization(wall) / wall
        return difference(m.scalar("pressure") + swim, 1 + m.eps**2)
    return None


def _examined(make: Callable[[], Any], phase: bool) -> Measured:
    with warnings.catch_warnings(action="ignore", category=AccuracyWarning):
        m = make()  # a series may be asked for where it diverges
    return examine(
        m, m.fields if phase else [own for own in m.fields if not m.field(own).takes_propulsion]
    )


def _wavy(eps: float, period: float, slope: float, orders: tuple[int, int | None]) -> Any:
    # The expansions in the amplitude are for walls not much taller than lambda.
    height = min(slope * period / (4 * math.pi), math.inf if orders[1] is None else 1.0)
    return CorrugatedWall(eps, Corrugation.fourier(period, [height], [0, height / 2]), *orders)


def _drawn(name: str, seeded: random.Random, swims: bool) -> Callable[[], Any]:
    def size(lowest: float = -3, highest: float = 6) -> float:
        return 10 ** seeded.uniform(lowest, highest)

    geometry = GEOMETRIES.get(name)
    if geometry and swims:
        dim = geometry.dimension if geometry.dimension > 1 else seeded.choice((2, 3))
        tumbling = Fraction(seeded.choice((0, 100, seeded.randint(1, 99))), 100)
        geometry = geometry.moved_by(ConstantSpeed(dim, tumbling))
    top = geometry.largest_eps if geometry else 10.0
    eps = top * (seeded.random() ** 2 if seeded.random() < 0.7 else size(-6, 0))
    order = seeded.choice([None, None, None, seeded.randint(0, 6)])
    if name == "wedge":
        return partial(Wedge, eps, seeded.uniform(math.pi / 512, 2 * math.pi), 1)
    if name == "corrugated-wall":
        orders = seeded.choice([(1, None), (1, 5), (6, 1)])
        return partial(_wavy, eps, size(), size(-3, 0), orders)
    if name == "box":
        return partial(Box, eps, (size(), math.inf, size()), order)
    assert geometry
    sizes = {own: size(-12, 12) if own == "reactivity" else size() for own in geometry.sizes}
    return partial(model, geometry, eps, sizes, order)


def _sample(name: str, seed: int, count: int, with_phase: int, swims: bool = False) -> Measured:
    seeded = random.Random(f"{name} {seed}")
    found = [_examined(_drawn(name, seeded, swims), k < with_phase) for k in range(count)]
    return max(found, key=lambda own: float(own.error))


def declare(settings: Settings) -> Iterator[Check]:
    for name in (name for name, entry in entries().items() if entry.covered == [name]):
        if name == "region":
            continue  # shapes.py has its checks
        count, with_phase = settings.pick((1, 0), (6, 1))
        sample = partial(_sample, name, settings.seed, count, with_phase)
        yield _HELD(name, "error over promise, anywhere in range", f"{count} seeded models", sample)
        if name in {own.name for own in swimming()}:
            what, domain = "error over promise, anywhere in range", f"{count} seeded swimmers"
            yield _HELD(name, what, domain, partial(sample, swims=True))


def grid() -> Iterator[tuple[Callable[[], Any], bool]]:
    """Each model, and whether to take its phase-space fields, which cost ten times as much."""
    count = itertools.count()
    for geometry in dict.fromkeys([*GEOMETRIES.values(), *MODULES, *swimming()]):
        stride = len(geometry.sizes)
        spans = [
            _REACTIVITIES if own == "reactivity" else _SIZES[::stride] for own in geometry.sizes
        ]
        activities = [*_ACTIVITIES, 30.0, 100.0, 300.0, 1e4]
        for eps, *values in itertools.product(activities, *spans):
            sizes = dict(zip(geometry.sizes, values, strict=True))
            if eps <= geometry.largest_eps:
                phase = next(count) % (1 if not spans else 3 if geometry.dimension == 1 else 7) == 0
                yield partial(model, geometry, eps, sizes, None), phase
            if eps in (0.3, 5.0):
                yield partial(model, geometry, eps, sizes, 5), True
    for eps, first, second in itertools.product((1e-7, 2.0, 10.0), _SIZES[::5], _SIZES[::5]):
        yield partial(Box, eps, (first, math.inf, second)), eps < 10
    for eps, angle in itertools.product((1e-7, 10.0), np.geomspace(math.pi / 512, 6.2831, 15)):
        yield partial(Wedge, eps, angle, 1), True
        yield partial(Wedge, eps, angle, 2), False
    for period, slope, orders in itertools.product(
        _SIZES, (1e-3, 0.3, 1.0), ((1, None), (2, None), (2, 7), (8, 1))
    ):
        yield partial(_wavy, 0.5, period, slope, orders), orders[0] != 2


if __name__ == "__main__":
    for make, phase in grid():
        result = _HELD("", "", "", partial(_examined, make, phase)).run(2)
        print(result.status, f"{result.seconds:.1f} s", result.error, result.where, flush=True)
