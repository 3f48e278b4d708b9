"""Layer 2: every class over its whole stated range.

Nothing may raise, and each promise must be met or warned of. A converged model is compared with a
finer solve, and with a balance of forces where one is known.

The suite takes a seeded sample. `python -m aoup.verify.sweep` takes a dense grid, for hours.
"""

import itertools
import math
import random
import warnings
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .. import (
    AccuracyWarning,
    Box,
    CorrugatedWall,
    Corrugation,
    Landscape,
    Pair,
    Trap,
    TruncationWarning,
    Wedge,
)
from ..catalogue import entries
from ..models.forced import Forced
from ..models.model import Model
from ..models.product import Separable
from ..models.shape import ShapeModel
from ..physics.geometries import GEOMETRIES, Geometry
from ..physics.propulsion import ConstantSpeed, Promise
from ..support.errors import CheckError
from . import models
from .declarations import Check, Measured, Settings, against, difference, largest

_check = against("a finer solve, and a balance of forces", tolerance=1.0)
_PROPULSIONS = np.array([-5.5, -2.1, -0.9, -0.2, 0.5, 1.3, 3.0])
# The values on the dense grid.
_SIZES = (1e-3, 0.01, 0.05, 0.3, 1.5, 6.0, 20.0, 60.0, 400.0, 1e4, 1e6)
_REACTIVITIES = (1e-12, 1e-4, 1.5, 1e4, 1e12)
_ACTIVITIES = (1e-7, 0.01, 0.3, 1.0, 2.0, 2.1, 3.5, 5.0, 7.0, 10.0, 30.0, 100.0, 300.0, 1e4)


class _Specimen(NamedTuple):
    """A model to examine."""

    build: Callable[[], Any]
    in_phase_space: bool  # whether to take those fields too, which cost ten times as much


def _planar_positions(model: Model) -> Sequence[np.ndarray]:
    """A grid in a wedge or above a corrugated wall, from very near the tip or wall to very far."""
    arena = model.domain.arena(1.0, 1.0)
    assert arena
    first_span, second_span = arena.extent
    distances = np.geomspace(1e-9, 1e9, 60)
    if isinstance(model, Wedge):
        angles = np.linspace(*second_span, 9)
        return model.domain.place(*np.ix_(distances, angles))
    along_wall = np.linspace(*first_span, 31)
    return model.domain.place(*np.ix_(along_wall, np.r_[0, distances]))


def _arguments(model: Model, field: str) -> Sequence[np.ndarray]:
    """The points at which a field is examined."""
    positions: Sequence[np.ndarray]
    if isinstance(model, Separable | Forced):
        count = 400 if len(model.coordinates) == 1 else 32
        positions = np.ix_(*model._solution.grid(count))
    else:
        positions = _planar_positions(model)
    components = len(model.arguments(field)) - len(model.coordinates)  # of the propulsion
    if not components:
        return positions
    # A different propulsion on each axis, but not every combination.
    propulsions = [np.roll(_PROPULSIONS, k) for k in range(components)]
    return [coordinate[..., None] for coordinate in positions] + propulsions


def _promise(model: Separable | Forced) -> Promise:
    return model._solution.promise


def _over_promise(
    model: Separable | Forced, field: str, at: Sequence[np.ndarray], values: Any
) -> float:
    """The distance of a field's values from those of a finer solve, over the promised one."""
    finer = model._solution.refined.evaluator(model.field(field))(*at)
    finer = np.where(np.isnan(finer), values, finer)  # Its mean propulsion may end sooner.
    promise = _promise(model)
    allowed = promise.tolerance
    if model.field(field).takes_propulsion:
        allowed *= promise.phase_factor
    if not promise.pointwise or len(model.coordinates) > 1:
        return difference(values, finer) / allowed
    if field == "phase_current":  # in which swimming and diffusion cancel
        return difference(values, finer, scale=max(1, np.abs(finer).max())) / allowed
    return difference((values - finer) / np.maximum(1, np.abs(finer)), 0, scale=allowed)


def _imbalance(model: Separable) -> float | None:
    """The error in an identity that holds at any size and activity, or None if there is none."""
    geometry, _, wall, landscape = model._axes[0]
    if landscape and geometry.name != "wall":
        return None
    is_reactive = geometry.absorbs and "reactivity" in geometry.sizes
    # A higher reactivity leaves too little at the surface, since errors are relative to the bulk.
    if is_reactive and model.parameters["reactivity"] * wall < 1e3:
        per_density = 4 * math.pi * wall**2 * model.parameters["reactivity"]
        captured = model.scalar("capture_rate")
        reacting = per_density * model.density(wall)
        return difference(captured, reacting, scale=max(per_density, captured))
    bulk_pressure = 1 + model.eps**2
    if geometry.name in ("wall", "ramp"):
        return difference(model.scalar("pressure"), bulk_pressure)
    if geometry.closed and len(geometry.regions) == 1:  # the virial relation
        from_polarization = model.eps * model.polarization(wall) / wall
        return difference(model.scalar("pressure") + from_polarization, bulk_pressure)
    return None


def examine(model: Model, fields: Sequence[str]) -> Measured:
    """The largest error over its promise, among the fields that gave no warning.

    It raises CheckError for a value that cannot be right, such as a negative density.
    """
    errors = [Measured(0.0, repr(model))]
    converged = model if isinstance(model, Separable | Forced) and model.order is None else None
    for field in fields:
        at = _arguments(model, field)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", AccuracyWarning)
            warnings.simplefilter("ignore", TruncationWarning)
            values = np.array(getattr(model, field)(*at))
        subject = f"{field} of {model!r}"
        if model.field(field).nonnegative and converged and values.min() < 0:
            raise CheckError(f"{subject} is negative")
        if caught:  # It passes. An error above zero lets the report show the warning.
            errors.append(Measured(1e-9, f"warned: {caught[0].message}"))
        elif not np.isfinite(values).all():
            raise CheckError(f"{subject} is not finite")
        elif converged:
            errors.append(Measured(_over_promise(converged, field, at, values), subject))
    for name in model.scalars:
        if not np.isfinite(model.scalar(name)).all():
            raise CheckError(f"a scalar of {model!r} is not finite")
    if isinstance(converged, Separable) and len(model.coordinates) == 1:
        imbalance = _imbalance(converged)
        if imbalance is not None:
            over_promise = imbalance / _promise(converged).tolerance
            errors.append(Measured(over_promise, f"balance of {model!r}"))
    return largest(errors)


def _examine_specimen(specimen: _Specimen) -> Measured:
    with warnings.catch_warnings(action="ignore", category=AccuracyWarning):
        model = specimen.build()  # A series may be asked for where it diverges.
    fields = model.fields
    if not specimen.in_phase_space:
        fields = [field for field in fields if not model.field(field).takes_propulsion]
    return examine(model, fields)


def _corrugated_wall(
    eps: float, period: float, slope: float, order: int, amplitude_order: int | None
) -> CorrugatedWall:
    height = slope * period / (4 * math.pi)
    if amplitude_order is not None:  # The expansions are for walls not much taller than lambda.
        height = min(height, 1.0)
    shape = Corrugation.fourier(period, [height], [0, height / 2])
    return CorrugatedWall(eps, shape, order, amplitude_order)


def _with_random_swimmer(geometry: Geometry, seeded: random.Random) -> Geometry:
    dim = geometry.dimension if geometry.dimension > 1 else seeded.choice((2, 3))
    per_cent_tumbling = seeded.choice((0, 100, seeded.randint(1, 99)))
    return geometry.moved_by(ConstantSpeed(dim, Fraction(per_cent_tumbling, 100)))


def _random_model(name: str, seeded: random.Random, swims: bool) -> Callable[[], Any]:
    """Draws the parameters of a model, and returns a function that builds it."""

    def power_of_ten(lowest: float, highest: float) -> float:
        return 10 ** seeded.uniform(lowest, highest)

    def size() -> float:
        return power_of_ten(-3, 6)

    geometry = GEOMETRIES.get(name)
    if geometry and swims:
        geometry = _with_random_swimmer(geometry, seeded)
    largest_eps = geometry.largest_eps if geometry else 10.0
    is_very_weak = seeded.random() >= 0.7
    eps = largest_eps * (power_of_ten(-6, 0) if is_very_weak else seeded.random() ** 2)
    order = seeded.choice([None, None, None, seeded.randint(0, 6)])
    if name == "wedge":
        return partial(Wedge, eps, seeded.uniform(math.pi / 512, 2 * math.pi), order=1)
    if name == "corrugated-wall":
        order, amplitude_order = seeded.choice([(1, None), (1, 5), (6, 1)])
        period = size()
        slope = power_of_ten(-3, 0)
        return partial(_corrugated_wall, eps, period, slope, order, amplitude_order)
    if name == "pair":
        return partial(Pair, eps, math.sqrt(2) * size(), seeded.choice((2, 3)), order=order)
    if name == "trap":
        dim = seeded.choice((1, 2, 3))
        energy = f"{power_of_ten(-1, 1)} * ({'x' if dim == 1 else 'r'}**2 - {seeded.random()})**2"
        return partial(Trap, eps / dim**2, energy, dim)
    if name == "landscape":
        period = power_of_ten(-1, 1.5)
        phase = f"2 * pi * x / {period}"
        energy = f"{power_of_ten(-1, 0.7)} * sin({phase} + cos({phase}))"
        return partial(Landscape, eps, energy, period, seeded.uniform(-3, 3))
    if name == "box":
        return partial(Box, eps, (size(), math.inf, size()), order)
    assert geometry
    sizes = {
        parameter: power_of_ten(-12, 12) if parameter == "reactivity" else size()
        for parameter in geometry.sizes
    }
    return partial(models.model, geometry, eps, sizes, order)


def _examine_sample(name: str, settings: Settings, count: int, swims: bool) -> Measured:
    """Examines random models of one geometry. The full suite takes the first in phase space too."""
    seeded = random.Random(f"{name} {settings.seed}")
    errors = []
    for index in range(count):
        build = _random_model(name, seeded, swims)
        in_phase_space = index == 0 and not settings.quick
        errors.append(_examine_specimen(_Specimen(build, in_phase_space)))
    return largest(errors)


def declare(settings: Settings) -> Iterator[Check]:
    what = "error over promise, anywhere in range"
    count = settings.pick(1, 6)
    with_swimmers = {geometry.name for geometry in models.swimming()}
    for name, entry in entries().items():
        stands_for_others = entry.covered != [name]  # as "disk" does for its two sides
        if stands_for_others or issubclass(
            entry.model, ShapeModel
        ):  # Those have their own modules.
            continue
        sample = partial(_examine_sample, name, settings, count)
        yield _check(name, what, f"{count} seeded models", partial(sample, swims=False))
        if name in with_swimmers:
            yield _check(name, what, f"{count} seeded swimmers", partial(sample, swims=True))


def _separable_grid() -> Iterator[_Specimen]:
    converged_so_far = itertools.count()
    for geometry in models.separable_geometries():
        stride = len(geometry.sizes)  # With two sizes, every second value of each will do.
        choices = [
            _REACTIVITIES if name == "reactivity" else _SIZES[::stride] for name in geometry.sizes
        ]
        # One converged model in so many is taken in phase space.
        one_in = 7 if geometry.dimension > 1 else 3
        if not geometry.sizes:
            one_in = 1
        for eps, *values in itertools.product(_ACTIVITIES, *choices):
            sizes = dict(zip(geometry.sizes, values, strict=True))
            build = partial(models.model, geometry, eps, sizes)
            if eps <= geometry.largest_eps:
                in_phase_space = next(converged_so_far) % one_in == 0
                yield _Specimen(partial(build, order=None), in_phase_space)
            if eps in (0.3, 5.0):
                yield _Specimen(partial(build, order=5), in_phase_space=True)


def _grid() -> Iterator[_Specimen]:
    yield from _separable_grid()
    for eps, first, second in itertools.product((1e-7, 2.0, 10.0), _SIZES[::5], _SIZES[::5]):
        yield _Specimen(partial(Box, eps, (first, math.inf, second)), in_phase_space=eps < 10)
    for eps, angle in itertools.product((1e-7, 10.0), np.geomspace(math.pi / 512, 6.2831, 15)):
        yield _Specimen(partial(Wedge, eps, angle, order=1), in_phase_space=True)
        yield _Specimen(partial(Wedge, eps, angle, order=2), in_phase_space=False)
    for period, slope in itertools.product(_SIZES, (1e-3, 0.3, 1.0)):
        for order, amplitude_order in ((1, None), (2, None), (2, 7), (8, 1)):
            build = partial(_corrugated_wall, 0.5, period, slope, order, amplitude_order)
            yield _Specimen(build, in_phase_space=order != 2)


if __name__ == "__main__":
    for specimen in _grid():
        result = _check("", "", "", partial(_examine_specimen, specimen)).run(layer=2)
        print(result.status, f"{result.seconds:.1f} s", result.error, result.where, flush=True)
