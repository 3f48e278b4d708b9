"""The one recurrence, for every geometry and every number system.

At order n each mode solves (laplacian - drift gradient - its rate) c = div w, where w is 2 eta
times order n - 1. The geometry's conditions then fix the amplitudes of the homogeneous solutions.
"""

from collections.abc import Iterator

from ...physics.geometries import Condition
from ...physics.modes import Mode
from .families import Coefficient, add_scaled
from .numbers import Number
from .space import Space

Order = dict[Mode, Coefficient]


def highest_level(n: int, order: int, top: int) -> int:
    """The highest level at order n that still reaches level `top` by the last order."""
    return min(n, top + order - n)


def orders(space: Space, order: int, top: int | None = None) -> Iterator[Order]:
    """Orders 0 to `order`, with the modes that those up to level `top` depend on."""
    geometry = space.geometry
    previous: Order = {}
    values: dict[Mode, list[Number]] = {}
    for n in range(order + 1):
        highest = n if top is None else highest_level(n, order, top)
        current: Order = {}
        for level in range(n % 2, highest + 1, 2):
            for mode in geometry.propulsion.modes(level, geometry.dimension):
                coefficient, swim = _particular(space, mode, previous, values)
                if n == 0 and not geometry.closed:
                    coefficient[space.constant] = [space.numbers.rational(1)]
                current[mode] = _fitted(space, n, mode, coefficient, swim)
        values = {mode: _boundary_values(space, mode, current[mode]) for mode in current}
        previous = current
        yield current


def _boundary_values(space: Space, mode: Mode, coefficient: Coefficient) -> list[Number]:
    regions = range(len(space.geometry.regions))
    return [space.at(space.boundary, region, "value", mode.ell, coefficient) for region in regions]


def _particular(
    space: Space, mode: Mode, previous: Order, values: dict[Mode, list[Number]]
) -> tuple[Coefficient, list[Number]]:
    """A particular solution, and the swimming current w on each side of the boundary."""
    flow: Coefficient = {}
    swim = [space.numbers.rational(0)] * len(space.geometry.regions)
    for source, weight in space.geometry.propulsion.couplings(mode, space.geometry.dimension):
        if source not in previous:
            continue
        factor = None if weight == 1 else space.numbers.rational(weight)
        swim = add_scaled(swim, values[source], factor)
        for family, weights in previous[source].items():
            if family.is_carried(source.ell, mode.ell):
                flow[family] = add_scaled(flow.get(family, []), weights, factor)
    found = {family: family.solve(mode.level, flow[family]) for family in flow}
    return space.rebased(mode, found), swim


def _fitted(
    space: Space, n: int, mode: Mode, coefficient: Coefficient, swim: list[Number]
) -> Coefficient:
    """Add the homogeneous solutions that meet the conditions and the normalisation."""
    geometry, numbers = space.geometry, space.numbers
    conditions = geometry.conditions
    if mode.level == 0:
        # The particular solution carries no net current, so a condition on that alone is met.
        conditions = tuple(c for c in conditions if any(part.of == "value" for part in c))
    if not conditions and not geometry.closed:
        return coefficient
    free = [{family: family.homogeneous(mode.level)} for family in space.free_families(mode.level)]
    rest = [numbers.rational(0)] * len(swim)
    matrix = [[_misfit(space, c, mode, solution, rest) for solution in free] for c in conditions]
    right = [-_misfit(space, c, mode, coefficient, swim) for c in conditions]
    if mode.level == 0 and geometry.closed:
        matrix.append([space.mass(solution) for solution in free])
        right.append(space.volume * int(n == 0) - space.mass(coefficient))
    label = f"{mode.level}_{mode.ell}" if geometry.dimension > 1 else f"{mode.level}"
    determinant, numerators = _cramer(matrix, right)
    determinant = numbers.named(f"D_{label}", determinant)
    for letter, solution, numerator in zip("AB", free, numerators, strict=False):
        amplitude = numbers.named(f"{letter}_{n}_{label}", numerator / determinant)
        for family, weights in solution.items():
            coefficient[family] = add_scaled(coefficient.get(family, []), weights, amplitude)
    return coefficient


def _misfit(
    space: Space, condition: Condition, mode: Mode, coefficient: Coefficient, swim: list[Number]
) -> Number:
    total = space.numbers.rational(0)
    for factor, region, of in condition:
        if of == "value":
            part = space.at(space.boundary, region, "value", mode.ell, coefficient)
        else:
            part = space.at(space.boundary, region, "flux", mode.ell, coefficient) + swim[region]
        total = total + part * (space.sizes[factor] if isinstance(factor, str) else factor)
    return total


def _cramer(matrix: list[list[Number]], right: list[Number]) -> tuple[Number, list[Number]]:
    if len(right) == 1:
        return matrix[0][0], right
    (a, b), (c, d) = matrix
    return a * d - b * c, [d * right[0] - b * right[1], a * right[1] - c * right[0]]
