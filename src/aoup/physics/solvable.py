"""Which descriptions of a geometry the solvers can solve.

A `Geometry` can say more than the solvers read. They take the first region to be free of any force
but gravity, and a second to be a flat ramp that pushes particles back. Given anything else, they
would solve a problem that was not asked. So such a description is refused when it is made.
"""

from collections.abc import Collection
from typing import TYPE_CHECKING

from .propulsion import TWO_STATE

if TYPE_CHECKING:
    from .geometries import Condition, Geometry

# For each force-free side, the ramp that may lie beyond it: its side and its push.
_RAMP_BEYOND = {"outside": ("below", +1), "inside": ("outside", -1), "below": ("outside", -1)}


def require_solvable(geometry: "Geometry", lengths: Collection[str]) -> None:
    """Raise `ValueError` with the first fault. `lengths` are the sizes that can place a wall."""
    fault = (
        _fault_of_the_axes(geometry)
        or _fault_of_the_regions(geometry)
        or _fault_of_the_sizes(geometry, lengths)
        or _fault_of_the_conditions(geometry)
    )
    if fault:
        raise ValueError(f"the geometry {geometry.name!r} cannot be solved: {fault}")


def require_usual_conditions(geometry: "Geometry") -> None:
    """The series takes any conditions. The converged solve has the usual ones built in."""
    if geometry.soft and not all(map(_is_continuity, geometry.conditions)):
        raise ValueError(
            f"the converged solve of {geometry.name!r} needs conditions=MATCHING;"
            " with other conditions, give an order"
        )


def _is_continuity(condition: "Condition") -> bool:
    """Whether it says that the value, or the current, is the same on both sides."""
    if len(condition) != 2:
        return False
    first, second = condition
    if isinstance(first.factor, str) or isinstance(second.factor, str):
        return False
    return (
        first.of == second.of and first.region != second.region and first.factor == -second.factor
    )


def _fault_of_the_axes(geometry: "Geometry") -> str | None:
    if geometry.dimension not in (1, 2, 3):
        return f"its dimension must be 1, 2 or 3, got {geometry.dimension!r}"
    if geometry.copies not in (1, 2, 3):
        return f"its copies must be 1, 2 or 3, got {geometry.copies!r}"
    if geometry.copies > 1 and geometry.dimension > 1:
        return "only a flat axis can have copies, so give dimension=1 or copies=1"
    propulsion = geometry.propulsion
    moves_there = propulsion != TWO_STATE and propulsion.separates(geometry.dimension, 1)
    if geometry.dimension > 1 and not moves_there:
        return f"{propulsion.noun} cannot move in dimension {geometry.dimension}"
    return None


def _fault_of_the_regions(geometry: "Geometry") -> str | None:
    if len(geometry.regions) not in (1, 2):
        return f"it must have one region or two, got {len(geometry.regions)}"
    free, *ramps = geometry.regions
    if free.side not in _RAMP_BEYOND:
        return f"a region's side must be 'inside', 'below' or 'outside', got {free.side!r}"
    if free.push:
        return (
            "its first region must be free of force, so give it push=0;"
            " only a second region, a ramp, may push"
        )
    if geometry.dimension > 1 and free.side == "below":
        return "a disk or a sphere has an 'inside' and an 'outside', but no side 'below'"
    if geometry.dimension > 1 and ramps:
        return "a ramp must be flat, so give dimension=1 or one region"
    side, push = _RAMP_BEYOND[free.side]
    if ramps and tuple(ramps[0]) != (side, push):
        return (
            f"beside Region({free.side!r}), the second region must be a ramp that pushes back:"
            f" Region({side!r}, push={push:+d})"
        )
    return None


def _fault_of_the_sizes(geometry: "Geometry", lengths: Collection[str]) -> str | None:
    sizes = geometry.sizes
    known = [*lengths, "force", "reactivity", "gravity"]
    if not set(sizes) <= set(known) or len(set(sizes)) < len(sizes):
        return f"its sizes must be different ones of {', '.join(known)}, got {sizes!r}"
    given_lengths = [size for size in sizes if size in lengths]
    if len(given_lengths) > 1:
        return f"it has one boundary, so give only one of {' and '.join(given_lengths)}"
    if not given_lengths and (geometry.closed or geometry.dimension > 1):
        return f"its boundary needs a place, so add {' or '.join(lengths)} to its sizes"
    if geometry.soft and "force" not in sizes:
        return "its ramp needs a strength, so add force to its sizes"
    if "force" in sizes and not geometry.soft:
        return "it has no ramp, so take force out of its sizes"
    is_flat_floor = geometry.dimension == geometry.copies == 1 and not geometry.soft
    if geometry.has_gravity and (not is_flat_floor or geometry.regions[0].side == "below"):
        return "gravity needs a hard, flat wall below the fluid, or a slit, and one axis"
    return None


def _fault_of_the_conditions(geometry: "Geometry") -> str | None:
    conditions = geometry.conditions
    is_free_space = geometry.dimension == 1 and not geometry.sizes
    if is_free_space and not conditions:
        return None
    if len(conditions) != len(geometry.regions):
        return f"it needs one condition for each region, got {len(conditions)}"
    for condition in conditions:
        if fault := _fault_of_one_condition(geometry, condition):
            return fault
    on_values = [condition for condition in conditions if _regions_in(condition, "value")]
    if geometry.soft:
        if len(on_values) != 1 or 1 not in _regions_in(on_values[0], "value"):
            return (
                "as in MATCHING, one condition must hold the ramp's value,"
                " and the other only currents"
            )
    elif on_values and (geometry.dimension != 3 or geometry.closed):
        return (
            "only the outside of a sphere has a steady state beside a sink,"
            " so give conditions=REFLECTING"
        )
    elif on_values and not geometry.absorbs:
        return "a sink's conditions must be ABSORBING or REACTIVE"
    return None


def _fault_of_one_condition(geometry: "Geometry", condition: "Condition") -> str | None:
    if not any(part.factor for part in condition):
        return "a condition needs a contribution whose factor is not zero"
    for factor, region, of in condition:
        if isinstance(factor, str) and factor not in geometry.sizes:
            return f"a condition has the factor {factor!r}, so add that to its sizes"
        if region not in range(len(geometry.regions)):
            return f"a condition names the region {region!r}, which it does not have"
        if of not in ("value", "current"):
            return f"a condition must be on the 'value' or the 'current', got {of!r}"
    return None


def _regions_in(condition: "Condition", of: str) -> set[int]:
    """The regions whose value, or whose current, enters the condition."""
    return {part.region for part in condition if part.of == of and part.factor}
