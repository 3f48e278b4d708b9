"""Measures a compiled closed form against ball arithmetic, over its whole domain.

The reference is the same series in Arb, so the difference is the kernel's rounding, and its fits.
Arb is slow, so only a few dozen points are compared at each size. Rounding is worst at rare points.
Those are first found among many, from the kernel's own noise, and then confirmed in Arb.

All points are seeded, because a module states the result in its committed source.
"""

import itertools
import math
import random
import time
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from types import ModuleType
from typing import NamedTuple

import numpy as np

from ...physics.geometries import Geometry
from ...support.precision import WideBallError, refine, rounded, rounded_up
from ..derive.expansion import Expansion
from ..lower.description import steep_from
from ..subject import SCALARS, exact_values, expansion, gravity_of, largest_size, module_fields

# The upper end, or top, of each range of eps, and the activities that are tried in it.
EPS_RANGES = {0.5: (0.25, 0.5), 1.0: (1.0,)}
HUNTED = 20_000  # points among which the noisiest are sought
_CONFIRMED = 4  # of those, how many are compared with Arb
_MARGIN = 3  # of a stated error over the measured one. Other points may do worse.
_SIZES = (0.5, 0.8125, 2.25, 23.0, 505.0, 1e6)

Points = Sequence[Sequence[float]]


class Tested(NamedTuple):
    """One case that has an error of its own."""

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
        """The worst of arrays [component, point], at the points `inputs` [argument, point].

        NaN counts as an infinite error. A `scale` replaces max(1, |value|).
        """
        size = np.maximum(1, abs(expected)) if scale is None else scale
        errors = np.nan_to_num(abs(got - expected) / size, nan=np.inf, posinf=np.inf)
        worst_point = errors.max(axis=0).argmax()
        at = (*map(float, inputs[:, worst_point]), *parameters)
        return cls(float(errors.max()), f"{label}({', '.join(map(repr, at))})")


def tolerance(geometry: Geometry, order: int | None) -> float:
    """The error that is promised for eps <= 0.5. Past the committed order, more cancels."""
    promised = 1e-12 if geometry.sizes else 1e-13
    # The errors grow with the density on the floor, which may be far above 1.
    promised *= max(1, abs(float(gravity_of(geometry)))) * (100 if geometry.is_two_sided else 1)
    loss_per_order = 3.0 if geometry.sizes else 1.25
    further_orders = max(0, (order or 0) - (geometry.module_order or 8))
    return promised * loss_per_order**further_orders


def wall_position(geometry: Geometry, sizes: Mapping[str, float]) -> float:
    """The coordinate of the boundary: one of the sizes, or else 0."""
    return sizes[geometry.position] if geometry.position else 0.0


def has_two_walls(geometry: Geometry) -> bool:
    """Whether it is a slit, whose coordinate may be negative."""
    return geometry.mirrored or geometry.is_two_sided


def size_cases(geometry: Geometry, order: int | None) -> Iterator[dict[str, float]]:
    """The sizes to test: the domain's ends, both sides of a change of basis, and 505.

    There a Bessel function would overflow.
    """
    switch = steep_from(order or 0)
    forces = (0.5, 1.75, math.nextafter(switch, 0), switch, 100.0, 1e6)
    lengths = _SIZES if len(geometry.sizes) < 2 else (*_SIZES[::2], _SIZES[-1])
    choices = [
        forces if name == "force" else within_domain(geometry, lengths) for name in geometry.sizes
    ]
    for values in itertools.product(*choices):
        yield dict(zip(geometry.sizes, values, strict=True))


def within_domain(geometry: Geometry, sizes: Sequence[float]) -> tuple[float, ...]:
    """The sizes, with a module's largest in place of those beyond it."""
    return tuple(dict.fromkeys(min(size, largest_size(geometry)) for size in sizes))


def sinking_length(geometry: Geometry) -> float:
    """The height over which a passive particle's density falls by e. Without gravity it is 1."""
    return 1 / abs(float(gravity_of(geometry) or 1))


def coordinates(
    geometry: Geometry, sizes: dict[str, float], count: int, rng: random.Random
) -> list[float]:
    """Positions on the boundary, at the centre, and at depths spread over all scales between.

    Only exactly rounded operations are used, so every machine takes the same points.
    """
    wall = wall_position(geometry, sizes)
    points = [wall, 0.0] if geometry.closed else [wall]
    if geometry.is_two_sided:
        points.append(-wall)
    for index in range(len(points), count):
        region = rng.choice(geometry.regions)
        depth = math.ldexp(rng.random(), rng.randint(-3, 4))
        if index % 2:  # Under gravity, every other point lies on that scale.
            depth *= sinking_length(geometry)
        if region.push:
            if index % 3:  # Two points in three lie on the ramp's own scale.
                depth /= sizes["force"]
        elif region.side == "inside":
            if depth > wall:
                depth = wall * rng.random()
        elif index % 4 == 0 and wall:  # One point in four lies on the obstacle's scale.
            depth *= wall
        r = wall + region.direction * depth
        points.append(rng.choice((r, -r)) if has_two_walls(geometry) else r)
    return points


def places(
    axes: Sequence[tuple[Geometry, dict[str, float]]], count: int, seed: int
) -> list[list[float]]:
    """`count` points for axes with their sizes. Each has its coordinates, and then propulsions."""
    rng = random.Random(seed)
    columns = [coordinates(geometry, sizes, count, rng) for geometry, sizes in axes]
    first_geometry, _ = axes[0]
    for _component in range(len(axes) * len(first_geometry.axis.propulsions)):
        columns.append([2.5 * (rng.random() - rng.random()) for _ in range(count)])
    return [list(row) for row in zip(*columns, strict=True)]


def reference(axes: Sequence[Expansion], field: str, points: Points) -> np.ndarray:
    """An array [component, point], right to the last bit of the largest entry or to 1e-40."""
    exact = [[Fraction(value) for value in point] for point in points]

    def attempt(bits: int) -> np.ndarray:
        balls = exact_values(axes, field, exact, bits)
        values = np.array([[rounded(ball) for ball in part] for part in balls])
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
    """The field's largest error at those points, for each instruction set."""
    ufunc = getattr(module, field)
    inputs = np.array(points).T[: _place_count(ufunc, sizes)]
    axes = [expansion(geometry, sizes, order, eps)] * geometry.copies
    expected = reference(axes, field, points[:1] if field in SCALARS else points)
    worst = {}
    for name in each_instruction_set(module):
        got = np.reshape(ufunc(*inputs, eps, *sizes.values()), expected.shape)
        worst[name] = Worst.of(got, expected, inputs, field, (eps, *sizes.values()))
    return worst


def _place_count(ufunc: np.ufunc, sizes: Mapping[str, float]) -> int:
    """How many coordinates and propulsions a field takes, before eps and the sizes."""
    return ufunc.nin - 1 - len(sizes)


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
        for name, error in errors(module, geometry, order, field, points, eps, sizes).items():
            case = Tested(field, name, top)
            worst[case] = max(worst.get(case, error), error)

    activities = [(top, eps) for top, tried in EPS_RANGES.items() for eps in tried]
    numbered_cases = list(enumerate(size_cases(geometry, order)))
    for number, sizes in numbered_cases[::stride]:
        points = places([(geometry, sizes)] * geometry.copies, count, 1000 * seed + number)
        for field, (top, eps) in itertools.product(module_fields(geometry), activities):
            record(field, points, top, eps, sizes)
    rng = np.random.default_rng(seed)
    current = geometry.linear_fields[-1].name
    for sizes, top in itertools.product(_hard_sizes(geometry, order)[::stride], EPS_RANGES):
        eps = just_below(top, rng)
        trials = _near_the_boundary(geometry, sizes, rng)
        record(current, noisiest(module, current, geometry, trials, eps, sizes), top, eps, sizes)
    return worst


def just_below(top: float, rng: np.random.Generator) -> float:
    """An activity near `top`. That is itself a power of two, which multiplies without rounding."""
    return top * (1 - rng.random() / 64)


def _hard_sizes(geometry: Geometry, order: int | None) -> list[dict[str, float]]:
    """The terms cancel most at the smallest sizes, and on both sides of a change of basis."""
    switch = steep_from(order or 0)
    forces = (switch - 0.1, switch + 0.1, 0.51)
    hard = [
        {name: force if name == "force" else size for name in geometry.sizes}
        for force, size in zip(forces, (0.5, 0.503, 7.3), strict=True)
    ]
    if geometry.is_two_sided:  # There the terms are largest in the widest slit.
        hard.append(dict.fromkeys(geometry.sizes, 0.999 * largest_size(geometry)))
    return hard


def _near_the_boundary(
    geometry: Geometry, sizes: dict[str, float], rng: np.random.Generator
) -> np.ndarray:
    """An array [argument, point] of `HUNTED` points, on both sides of a soft boundary."""
    shape = (geometry.copies, HUNTED)
    depth = np.ldexp(rng.random(shape), rng.integers(-12, 4, shape))
    direction = rng.choice([region.direction for region in geometry.regions], shape)
    depth[:, ::2] *= sinking_length(geometry)
    r = wall_position(geometry, sizes) + depth * direction
    if geometry.is_two_sided:
        r *= rng.choice([-1.0, 1.0], shape)
    first, second = rng.random((2, len(geometry.propulsions), HUNTED))
    eta = 2.5 * (first - second)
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
    ufunc = getattr(module, field)
    r = inputs[: geometry.copies]
    eta = inputs[geometry.copies : _place_count(ufunc, sizes)]
    stencil = [np.array([*(r + step * 2.0**-32), *eta]) for step in (-1, 0, 1)]
    before = module.use_instruction_set("baseline")
    low, middle, high = [np.array(ufunc(*at, eps, *sizes.values()), ndmin=2) for at in stencil]
    module.use_instruction_set(before)
    noise = abs(low - middle + (high - middle)) / np.maximum(1, abs(middle))
    noise = np.nan_to_num(noise, nan=-1)  # A point outside the fluid is never chosen.
    chosen = np.argsort(noise.max(axis=0), kind="stable")[-_CONFIRMED:]
    return [point for points in stencil for point in points[:, chosen].T.tolist()]


def each_instruction_set(module: ModuleType) -> Iterator[str]:
    """Switches the module to each set that this processor runs, and afterwards back."""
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
    """The best of five runs, in seconds."""
    inputs = np.tile(points, 64)
    best = math.inf
    out = np.empty(inputs.shape[1])
    for _ in range(5):
        start = time.perf_counter()
        ufunc(*inputs, *parameters, out=out)
        best = min(best, time.perf_counter() - start)
    return best / out.size
