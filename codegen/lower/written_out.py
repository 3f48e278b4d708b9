"""A short form's sparse maps, written out as straight-line arithmetic.

That is faster than the kernel's loops over terms, but for a long form it is too much source. The
steps are those of aoup_closed.h and aoup_phase.h, without the terms that are zero. The variables
have the names that the templates functions.h.j2 and whole_kernels.h.j2 give them.
"""

import itertools

from flint import arb

from ..assembly import Assembly, Factor
from .description import Form, links_of
from .graph import Graph, Value, downstream, factored, frontier

# The most terms that are written out. A moment is a field that takes no propulsion.
_MOST_TERMS = 240
_MOST_TERMS_OF_A_MOMENT = 480


def write_out_if_short(form: Form, assembly: Assembly, graph: Graph, may_be_whole: bool) -> None:
    """Sets a short form's `sums`. A moment that `may_be_whole` also gets its `components`."""
    count = len(links_of(form.profiles))
    if count > (_MOST_TERMS if assembly.propulsions else _MOST_TERMS_OF_A_MOMENT):
        return
    weights = [graph.variable(f"w({i})") for i in range(count)]
    unused = iter(weights)
    form.sums = []
    for profile in form.profiles:
        form.sums.append(factored([(next(unused), form.basis[link.source]) for link in profile]))
    # Factoring has taken the functions apart. The basis is now the pieces that no weight enters.
    form.basis = list(frontier(form.sums, downstream(form.sums, weights)))
    if may_be_whole and not assembly.propulsions:
        form.components = _components(form, assembly, graph)


def _components(form: Form, assembly: Assembly, graph: Graph) -> list[Value]:
    """The field, from the profiles x[k] of the first axis and y[k] of the second."""
    side = graph.variable("side")
    series = []  # of each factor, order by order
    for axis in range(len(assembly.components[0])):
        rows = iter(_rows(form, "xy"[axis], graph))
        for factor in assembly.factors:
            if factor.axis == axis:
                factor_rows = list(itertools.islice(rows, len(factor.rows)))
                series.append(_by_order(factor, factor_rows, assembly.orders, side))
    return [_cut_product([series[factor] for factor in factors]) for factors in assembly.components]


def _rows(form: Form, profiles: str, graph: Graph) -> list[Value]:
    """Each row, as a sum over the array called `profiles`, with the weights u(0), u(1), ..."""
    indices = itertools.count()
    rows = []
    for links in form.rows:
        total = arb(0)
        for link in links:
            weight = graph.variable(f"u({next(indices)})")
            total = total + weight * graph.variable(f"{profiles}[{link.source}]")
        rows.append(total)
    return rows


def _by_order(factor: Factor, rows: list[Value], orders: int, side: Value) -> list[Value]:
    """Sums a factor's rows for each order. `side` is -1 in a mirror image, and otherwise 1."""
    sums = [arb(0)] * orders
    for (order, p, _), row in zip(factor.rows, rows, strict=True):
        sums[order] += row * (side if p else 1)
    return [total * (side if factor.odd else 1) for total in sums]


def _cut_product(factors: list[list[Value]]) -> Value:
    """The one factor, or the product of two series without the terms beyond their last order."""
    if len(factors) == 1:
        return factors[0][0]
    first, second = factors
    partial_sum, total = arb(0), arb(0)
    for term, next_of_second in zip(reversed(first), second, strict=True):
        partial_sum += next_of_second
        total += term * partial_sum
    return total
