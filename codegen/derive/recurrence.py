"""The one recurrence, for every separable geometry and every number system.

The problem. The coefficients c of the modes have the current J = (2 eps eta + drift) c - grad c,
and in the steady state div J + relaxation c = 0. Only the swimming term couples the modes.

The method. That term has the factor eps, so in a series in eps it is known from the order before.
At order n each mode then obeys an equation of its own,

    (laplacian - drift gradient - relaxation) c = div w,

where the swimming current w is this mode's part of 2 eta times order n - 1. The families give a
particular solution. To that each region adds its homogeneous solution, with the amplitude that
meets the conditions at the boundary. With at most two regions, or one between two walls, there are
at most two unknowns.

Multiplying by eta changes a level by one, and order 0 has only the density. So order n holds the
levels n, n - 2, ..., and no cut in the modes is needed.

A particle that circles has a sine beside each cosine, and the two turn into each other. So each
pair is derived as one complex mode, which `circling` explains and takes apart again.
"""

from collections.abc import Iterator

from ...physics.geometries import Condition
from ...physics.modes import Mode
from .families import Coefficient, accumulate, add_scaled
from .numbers import Number
from .space import Space

Order = dict[Mode, Coefficient]  # what multiplies one power of eps
_ByContact = list[Number]  # a value at each of the space's contacts


def highest_level(n: int, order: int, top: int) -> int:
    """The highest level at order n that can still come down to level `top` by the last order."""
    return min(n, top + order - n)


def orders(space: Space, order: int, top: int | None = None) -> Iterator[Order]:
    """Orders 0 to `order`, one at a time.

    With `top`, only the levels up to it are wanted. Modes that cannot affect them are left out.
    """
    for modes in complex_orders(space, order, top):
        yield real_modes(space, modes)


def real_modes(space: Space, modes: Order) -> Order:
    """One of `complex_orders`, as the particle's real modes with real weights."""
    if not space.geometry.circles:
        return modes
    real: Order = {}
    for mode, coefficient in modes.items():
        real[mode] = space.conjugates.part("real", coefficient)
        if mode.ell:
            real[mode.partner] = space.conjugates.part("imaginary", coefficient)
    return real


def complex_orders(space: Space, order: int, top: int | None = None) -> Iterator[Order]:
    """As `orders`, but where there are sines, each is the imaginary part of its cosine's mode."""
    geometry = space.geometry
    previous: Order = {}
    previous_values: dict[Mode, _ByContact] = {}
    for n in range(order + 1):
        highest = n if top is None else highest_level(n, order, top)
        this_order: Order = {}
        for level in range(n % 2, highest + 1, 2):
            for mode in geometry.propulsion.modes(level, geometry.dimension):
                if mode.ell < 0:
                    continue
                coefficient, swim = _particular(space, mode, previous, previous_values)
                if n == 0 and space.has_bulk:
                    coefficient[space.constant] = [space.numbers.rational(1)]  # the bulk
                _add_homogeneous(space, n, mode, coefficient, swim)
                this_order[mode] = coefficient
        previous = this_order
        previous_values = {
            mode: _boundary_values(space, mode, this_order[mode]) for mode in this_order
        }
        yield this_order


def _boundary_values(space: Space, mode: Mode, coefficient: Coefficient) -> _ByContact:
    return [space.at(*contact, "value", mode.ell, coefficient) for contact in space.contacts]


def _lacks_a_sine(space: Space, mode: Mode) -> bool:
    """Whether it is real among complex modes, so that only their real parts drive it."""
    return space.geometry.circles and mode.ell == 0


def _particular(
    space: Space, mode: Mode, previous: Order, previous_values: dict[Mode, _ByContact]
) -> tuple[Coefficient, _ByContact]:
    """A solution of the mode's equation, and the swimming current w at the boundary."""
    geometry = space.geometry
    flow: Coefficient = {}  # the part of w that has a divergence
    swim = [space.numbers.rational(0)] * len(space.contacts)
    for source, weight in geometry.propulsion.couplings(mode, geometry.dimension):
        if source not in previous:
            continue
        factor = None if weight == 1 else space.numbers.rational(weight)
        swim = add_scaled(swim, previous_values[source], factor)
        for family, weights in previous[source].items():
            if family.is_carried(source.ell, mode.ell):  # else this part of w has no divergence
                flow[family] = add_scaled(flow.get(family, []), weights, factor)
    if _lacks_a_sine(space, mode):
        flow = space.conjugates.mean_with_conjugate(flow)
    particular = {family: family.solve(mode, weights) for family, weights in flow.items()}
    # Any homogeneous solution may be added to it. Some spaces add one that cancels less.
    return space.rebased(mode, particular), swim


def _add_homogeneous(
    space: Space, n: int, mode: Mode, coefficient: Coefficient, swim: _ByContact
) -> None:
    """Complete a particular solution in place, so that it meets the conditions and has its mass."""
    geometry = space.geometry
    numbers = space.numbers
    conditions = _conditions_to_meet(space, mode)
    if not conditions and space.has_bulk:
        return
    families = space.free_families(mode.level, mode.ell)
    solutions: list[Coefficient] = [{family: family.homogeneous(mode.level)} for family in families]

    # One equation for each condition: the solutions' misfits must cancel the particular one's.
    no_swim = [numbers.rational(0)] * len(swim)
    matrix = [
        [_misfit(space, condition, mode, solution, no_swim) for solution in solutions]
        for condition in conditions
    ]
    right_side = [-_misfit(space, condition, mode, coefficient, swim) for condition in conditions]
    if mode.level == 0 and not space.has_bulk:
        # The mass is the same at every eps, so order 0 holds all of it.
        wanted_mass = space.total_mass * (1 if n == 0 else 0)
        matrix.append([space.mass(solution) for solution in solutions])
        right_side.append(wanted_mass - space.mass(coefficient))
    if _lacks_a_sine(space, mode):
        right_side = [numbers.real(entry) for entry in right_side]

    has_ell = geometry.dimension > 1 or geometry.circles
    label = f"{mode.level}_{mode.ell}" if has_ell else f"{mode.level}"
    determinant, numerators = _cramer(matrix, right_side)
    determinant = numbers.named(f"D_{label}", determinant)
    for letter, solution, numerator in zip("AB", solutions, numerators, strict=False):
        amplitude = numbers.named(f"{letter}_{n}_{label}", numerator / determinant)
        accumulate(coefficient, solution, amplitude)


def _conditions_to_meet(space: Space, mode: Mode) -> list[Condition]:
    """The geometry's conditions, less those that this mode meets of itself.

    The density's particular solution carries no net current, so it meets any on currents alone.
    """
    return [
        condition
        for condition in space.conditions
        if mode.level > 0 or any(contribution.of == "value" for contribution in condition)
    ]


def _misfit(
    space: Space, condition: Condition, mode: Mode, coefficient: Coefficient, swim: _ByContact
) -> Number:
    """The sum that the condition wants to be zero."""
    total = space.numbers.rational(0)
    for factor, index, of in condition:
        contact = space.contacts[index]
        if of == "value":
            part = space.at(*contact, "value", mode.ell, coefficient)
        else:
            part = space.at(*contact, "flux", mode.ell, coefficient) + swim[index]
        total = total + part * (space.sizes[factor] if isinstance(factor, str) else factor)
    return total


def _cramer(matrix: list[list[Number]], right_side: list[Number]) -> tuple[Number, list[Number]]:
    """The determinant of one or two linear equations, and the numerator of each unknown.

    Cramer's rule needs no pivot, which formulas and traced numbers could not choose.
    """
    if len(right_side) == 1:
        return matrix[0][0], right_side
    (a, b), (c, d) = matrix
    first, second = right_side
    return a * d - b * c, [d * first - b * second, a * second - c * first]
