"""A compiled closed form against ball arithmetic, on seeded points over its whole domain."""

import itertools
import math
import random
import time
from collections.abc import Iterator, Sequence
from fractions import Fraction
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ...physics.geometries import Geometry
from ...support.precision import WideBallError, refine, rounded_up
from ..derive.expansion import Expansion
from ..derive.values import field_values
from ..lower.description import steep_from

EPS_RANGES = {0.5: (0.25, 0.5), 1.0: (1.0,)}  # upper end: the activities tried
HUNTED, _CONFIRMED = 20_000, 4  # points
_MARGIN = 3  # of a stated error over the measured one. Other points may do worse.
_SIZES = (0.5, 0.8125, 2.25, 23.0, 505.0, 1e6)

Points = Sequence[Sequence[float]]


class Tested(NamedTuple):
    field: str
    instruction_set: str
    top: float  # of eps


class Worst(NamedTuple):
    """The largest error, relative to max(1, |value|), and the call that gave it."""

    error: float
    where: str

    @classmethod
    def of(
        cls,
        got: np.ndarray,
        expected: np.ndarray,
        inputs: np.ndarray,
        label: str,
        parameters: Sequence[float] = (),
        scale: float | None = None,
    ) -> "Worst":
        """Arrays are [component, point]. NaN is infinite. `scale` replaces max(1, |value|)."""
        size = np.maximum(1, abs(expected)) if scale is None else scale
        errors = np.nan_to_num(abs(got - expected) / size, nan=np.inf, posinf=np.inf)
        at = (*map(float, inputs[:, errors.max(axis=0).argmax()]), *parameters)
        return cls(float(errors.max()), f"{label}({', '.join(map(repr, at))})")


def tolerance(geometry: Geometry, order: int | None) -> float:
    """Promised for eps <= 0.5. Past the committed order, cancellation takes its share."""
    promised = 1e-12 if geometry.sizes else 1e-13
    beyond = max(0, (order or 0) - (geometry.module_order or 8))
    return promised * (3.0 if geometry.sizes else 1.25) ** beyond


def size_cases(geometry: Geometry, order: int | None) -> Iterator[dict[str, float]]:
    """Both ends of the domain, both sides of a change of basis, and Bessel's overflow at 505."""
    switch = steep_from(order or 0)
    choices = {"force": (0.5, 1.75, math.nextafter(switch, 0), switch, 100.0, 1e6)}
    few = len(geometry.sizes) > 1
    spans = [
        choices.get(name, _SIZES[::2] + _SIZES[-1:] if few else _SIZES) for name in geometry.sizes
    ]
    for values in itertools.product(*spans):
        yield dict(zip(geometry.sizes, values, strict=True))


def coordinates(
    geometry: Geometry, sizes: dict[str, float], count: int, seeded: random.Random
) -> list[float]:
    """On the boundary, at the centre, and at depths spread over all scales between.

    Only exactly rounded operations are used, so every machine takes the same points.
    """
    position = sizes.get(geometry.position or "", 0.0)
    found = [position, 0.0] if geometry.closed else [position]
    while len(found) < count:
        region = seeded.choice(geometry.regions)
        depth = math.ldexp(seeded.random(), seeded.randint(-3, 4))
        if region.push:
            depth /= sizes["force"] if len(found) % 3 else 1
        elif region.side == "inside":
            depth = position * seeded.random() if depth > position else depth
        elif len(found) % 4 == 0 and position:
            depth *= position
        r = position + region.direction * depth
        found.append(seeded.choice((r, -r)) if geometry.mirrored else r)
    return found


def places(
    axes: Sequence[tuple[Geometry, dict[str, float]]], count: int, seed: int
) -> list[list[float]]:
    """Rows of coordinates, then propulsions."""
    seeded = random.Random(seed)
    columns = [coordinates(geometry, sizes, count, seeded) for geometry, sizes in axes]
    for _ in range(len(axes) * len(axes[0][0].axis.propulsions)):
        columns.append([2.5 * (seeded.random() - seeded.random()) for _ in range(count)])
    return [list(row) for row in zip(*columns, strict=True)]


def reference(axes: Sequence[Expansion], field: str, points: Points) -> np.ndarray:
    """An array [component, point], right to the last bit of the largest entry or to 1e-40."""
    exact = [[Fraction(value) for value in point] for point in points]

    def attempt(bits: int) -> np.ndarray:
        balls = field_values(axes, field, exact, bits)
        values = np.array([[float(ball) for ball in part] for part in balls])
        allowed = max(2.0**-60 * float(np.abs(values).max()), 1e-40)
        if not all(ball.rad() < allowed for part in balls for ball in part):
            raise WideBallError(f"the reference for {field} is too wide")
        return values

    return refine(attempt, max(axis.bits(96) for axis in axes))


def errors(
    module: ModuleType,
    geometry: Geometry,
    order: int | None,
    field: str,
    points: Points,
    eps: float,
    sizes: dict[str, float],
) -> dict[str, Worst]:
    """For each instruction set."""
    ufunc, exact = getattr(module, field), {k: Fraction(size) for k, size in sizes.items()}
    inputs, found = np.array(points).T[: ufunc.nin - 1 - len(sizes)], {}
    axes = [Expansion.of(geometry, exact, order, Fraction(eps))] * geometry.copies
    expected = reference(axes, field, points)
    for name in each_instruction_set(module):
        got = np.reshape(ufunc(*inputs, eps, *sizes.values()), expected.shape)
        found[name] = Worst.of(got, expected, inputs, field, (eps, *sizes.values()))
    return found


def measure(
    module: ModuleType,
    geometry: Geometry,
    order: int | None,
    count: int = 32,
    seed: int = 0,
    stride: int = 1,
) -> dict[Tested, Worst]:
    """The worst error of each case, at every `stride`-th size.

    The last field, a current, errs most. It is also measured where it is noisiest.
    """
    worst: dict[Tested, Worst] = {}

    def record(field: str, points: Points, top: float, eps: float, sizes: dict[str, float]) -> None:
        for name, found in errors(module, geometry, order, field, points, eps, sizes).items():
            case = Tested(field, name, top)
            worst[case] = max(worst.get(case, found), found)

    fields = [field.name for field in geometry.linear_fields]
    activities = [(top, eps) for top, tried in EPS_RANGES.items() for eps in tried]
    for case, sizes in list(enumerate(size_cases(geometry, order)))[::stride]:
        points = places([(geometry, sizes)] * geometry.copies, count, 1000 * seed + case)
        for field, (top, eps) in itertools.product(fields, activities):
            record(field, points, top, eps, sizes)
    seeded = np.random.default_rng(seed)
    for sizes, top in itertools.product(_hard_sizes(geometry, order)[::stride], EPS_RANGES):
        eps, field = just_below(top, seeded), fields[-1]
        trials = _near_the_boundary(geometry, sizes, seeded)
        record(field, noisiest(module, field, geometry, trials, eps, sizes), top, eps, sizes)
    return worst


def just_below(top: float, seeded: np.random.Generator) -> float:
    """An activity. A power of two would multiply without rounding."""
    return top * (1 - seeded.random() / 64)


def _hard_sizes(geometry: Geometry, order: int | None) -> list[dict[str, float]]:
    """The terms cancel most at the smallest sizes, and on both sides of a change of basis."""
    switch = steep_from(order or 0)
    forces = (switch - 0.1, switch + 0.1, 0.51)
    return [
        {name: force if name == "force" else size for name in geometry.sizes}
        for force, size in zip(forces, (0.5, 0.503, 7.3), strict=True)
    ]


def _near_the_boundary(
    geometry: Geometry, sizes: dict[str, float], seeded: np.random.Generator
) -> np.ndarray:
    shape, position = (geometry.copies, HUNTED), sizes.get(geometry.position or "", 0.0)
    depth = np.ldexp(seeded.random(shape), seeded.integers(-12, 4, shape))
    r = position + depth * seeded.choice([region.direction for region in geometry.regions], shape)
    eta = 2.5 * np.subtract(*seeded.random((2, len(geometry.propulsions), HUNTED)))
    return np.array([*r, *eta])


def noisiest(
    module: ModuleType,
    field: str,
    geometry: Geometry,
    inputs: np.ndarray,
    eps: float,
    sizes: dict[str, float],
) -> Points:
    """Those of the columns of `inputs` where rounding moves the field most, with their neighbours.

    Over a tiny step, a second difference is rounding and nothing else. The baseline kernel picks
    the same points on every machine.
    """
    r, eta = inputs[: geometry.copies], inputs[geometry.copies :]
    ufunc, before = getattr(module, field), module.use_instruction_set("baseline")
    trials = np.array([[*(r + k * 2.0**-32), *eta] for k in (-1, 0, 1)])
    trials = trials[:, : ufunc.nin - 1 - len(sizes)]
    low, middle, high = (np.array(ufunc(*at, eps, *sizes.values()), ndmin=2) for at in trials)
    module.use_instruction_set(before)
    noise = np.nan_to_num(abs(low - middle + (high - middle)) / np.maximum(1, abs(middle)), nan=-1)
    chosen = np.argsort(noise.max(axis=0), kind="stable")[-_CONFIRMED:]
    return [point for own in trials for point in own[:, chosen].T.tolist()]


def each_instruction_set(module: ModuleType) -> Iterator[str]:
    before = module.use_instruction_set("baseline")
    try:
        for name in module.INSTRUCTION_SETS:
            module.use_instruction_set(name)
            yield name
    finally:
        module.use_instruction_set(before)


def stated(error: float) -> float:
    """What a module says of itself: a measured error with its margin, rounded up to one digit."""
    return rounded_up(max(error * _MARGIN, 1e-16), 1)


def time_per_point(ufunc: np.ufunc, points: np.ndarray, *parameters: float) -> float:
    """In seconds."""
    inputs, best = np.tile(points, 64), math.inf
    out = np.empty(inputs.shape[1])
    for _ in range(5):
        start = time.perf_counter()
        ufunc(*inputs, *parameters, out=out)
        best = min(best, time.perf_counter() - start)
    return best / out.size
