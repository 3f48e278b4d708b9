"""The steps from profiles to a field that takes no propulsion, written out.

They are those of aoup_phase.h, without the terms that are zero.
"""

from collections.abc import Sequence

from flint import arb

from ..assembly import Assembly
from .graph import Graph, Value


def finished(graph: Graph, assembly: Assembly, sources: Sequence[Sequence[int]]) -> list[Value]:
    """Each component. `sources` gives the profiles that each row sums, with the weights u(i)."""
    series, side = [], graph.variable("side")
    for axis in range(len(assembly.components[0])):
        terms = iter(range(sum(map(len, sources))))
        rows = iter(
            [
                sum(
                    (
                        graph.variable(f"u({next(terms)})") * graph.variable(f"{'xy'[axis]}[{k}]")
                        for k in own
                    ),
                    arb(0),
                )
                for own in sources
            ]
        )
        for factor in (own for own in assembly.factors if own.axis == axis):
            orders = [arb(0)] * assembly.orders
            for n, p, _ in factor.rows:
                orders[n] += next(rows) * (side if p else 1)
            series.append([own * (side if factor.odd else 1) for own in orders])
    found = []
    for first, *others in assembly.components:
        partial, total = arb(0), arb(0) if others else series[first][0]
        for final in others:
            for term, later in zip(series[first][::-1], series[final], strict=True):
                partial += later
                total += term * partial
        found.append(total)
    return found
