"""Lowers a series to a closed form, with eps and the sizes as arguments.

`traced_series` records how the weights follow from the sizes, and `forms` writes each field in
those weights. This module chooses the precision, gives a ramp its second branch for large forces,
and decides which constants the kernel computes for which field.
"""

import math

from ...physics.geometries import Geometry
from ...support.precision import working
from ..derive.expansion import spare_bits
from ..subject import module_fields, with_all_sizes
from .description import Branch, ClosedForm, Form, links_of
from .forms import lower_fields
from .graph import Node, downstream, frontier
from .traced import Traced
from .traced_series import TracedSeries, spread_of_rates, trace

# Beyond the order. With these the Taylor series' remainder is below rounding from `steep_from` on.
_STEEP_TERMS = 24


def max_order(geometry: Geometry) -> int:
    """The highest order that is compiled. Past it, the source is too large or doubles cancel."""
    if geometry.sizes:
        return 8 if geometry.circles else 16
    if geometry.is_driven:
        return 20
    return 40 if geometry.copies == 1 else 30


def lower(geometry: Geometry, order: int | None, numbers: type[Traced] = Traced) -> ClosedForm:
    """Describes the kernel of the series through `order`, or with None of the exact solution."""
    with working(_working_bits(geometry, order or 0)):
        usual = trace(geometry, order, numbers, steep_terms=0)
        assemblies, forms = lower_fields(usual)
        branches = [_branch(usual, forms)]
        if "force" in geometry.sizes:
            steep = trace(geometry, order, numbers, steep_terms=_STEEP_TERMS + (order or 0))
            assemblies, forms = lower_fields(steep)
            # A field that is zero needs no second form.
            nonzero = {name: form for name, form in forms.items() if any(form.profiles)}
            branches.append(_branch(steep, nonzero))
    fits = sorted(usual.numbers.waves.fits.values())
    return ClosedForm(
        geometry=geometry, order=order, assemblies=assemblies, branches=branches, fits=fits
    )


def _working_bits(geometry: Geometry, order: int) -> int:
    """The precision of the tracing. Each order loses bits, and more if the rates are close."""
    spread = spread_of_rates(geometry, order)
    cancelled = math.ceil(-2 * math.log2(spread)) if 0 < spread < 1 else 0
    bits = 256 + (16 + cancelled) * order
    if geometry.is_driven:
        bits += spare_bits(*with_all_sizes(geometry, {}), order)
    return bits


def _branch(series: TracedSeries, forms: dict[str, Form]) -> Branch:
    """Gives the constants their places, and each form the parts of the solve that it needs."""
    constants = list(series.constants)
    place_of: dict[Node, int] = {}
    needs: dict[str, set[int]] = {}
    for name, form in forms.items():
        # Whatever a basis computes from the sizes alone moves into the solve.
        of_position = downstream(form.basis, (series.depth, series.r))
        of_sizes = frontier(form.basis, of_position)
        for node in of_sizes:
            if node not in place_of:
                place_of[node] = len(constants)
                constants.append(node)
        needs[name] = {place_of[node] for node in of_sizes}
        for link in links_of(form.profiles):
            needs[name].update(link.constants)

    # The moments need few modes, so the solve's first part stops after those.
    for_moments: set[int] = set()
    for name in forms:
        if not module_fields(series.geometry)[name].takes_propulsion:
            for_moments |= needs[name]
    for_other_modes = set().union(*needs.values()) - for_moments
    for name, form in forms.items():
        if series.geometry.sizes and needs[name]:
            form.solves = 1 if needs[name] <= for_moments else 2

    graph = series.numbers.graph
    for value in constants:
        if not isinstance(value, Node):
            graph.constant(value)  # records what its double is rounded from, for the proof
    return Branch(
        constants=constants,
        runs=series.runs,
        scalar_runs=series.scalar_runs,
        forms=forms,
        given=place_of,
        parts=[sorted(for_moments), sorted(for_other_modes)],
        rounded_from=graph.constants,
    )
