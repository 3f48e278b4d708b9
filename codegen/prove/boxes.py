"""The largest error of one field, over boxes that cover its whole domain.

The box with the largest bound is halved again and again. Any cover gives a valid bound, and a finer
one a lower bound.
"""

import heapq
import itertools
import math
import sys
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from flint import arb

from ..lower.description import ClosedForm
from .arithmetics import Enclosed
from .enclosure import Enclosure, UnboundedError
from .listing import Listing
from .machine import FARTHEST_ETA, Machine, NoProofError, PropulsionBasis, Scalar, Scalars, Weights

Span = tuple[float, float]
Solved = dict[tuple[int, float, tuple[Span, ...]], Scalars]

_DEPTHS = (0.0, 1.0, 4.0, 16.0, 64.0, 2048.0, sys.float_info.max)  # every decay is 0 in the last
_ENOUGH = 2  # no cover can beat the bound at a single point, so this much more is close enough
_MOST_HALVINGS = 1000


class InputBox(NamedTuple):
    """A box of sizes, of each axis's depth in the fluid, and of propulsions."""

    sizes: tuple[Span, ...]
    depths: tuple[Span, ...]
    eta: tuple[Span, ...]


def _halves(box: InputBox, radial: bool, sizes_only: bool) -> list[InputBox]:
    """Along its widest side, on scales where 1 is narrow enough. A narrow box has none."""
    # A sphere's terms are ratios of high powers of the radius, which a box overestimates.
    scale = 10 if radial else 3
    cuts = [(scale * math.log(b / a), math.sqrt(a * b), 0, k) for k, (a, b) in enumerate(box.sizes)]
    if not sizes_only:
        near = [(k, a, b) for k, (a, b) in enumerate(box.depths) if a < _DEPTHS[-2]]
        cuts += [(2 * (b - a) / (1 + a), (a + b) / 2, 1, k) for k, a, b in near]
        cuts += [(b - a, (a + b) / 2, 2, k) for k, (a, b) in enumerate(box.eta)]
    width, middle, kind, index = max(cuts, default=(0, 0, 0, 0))
    if width <= 1:
        return []
    spans, (low, high) = box[kind], box[kind][index]
    return [
        box._replace(**{InputBox._fields[kind]: (*spans[:index], half, *spans[index + 1 :])})
        for half in ((low, middle), (middle, high))
    ]


def _corner(box: InputBox) -> InputBox:
    return InputBox(*(tuple((min(span, key=abs),) * 2 for span in spans) for spans in box))


class Cover:
    """Bounds for eps from 0 to `top`. Boxes share the steps that their common sides decide."""

    def __init__(
        self, kernel: ClosedForm, listing: Listing, field: str, arithmetic: Enclosed, solved: Solved
    ) -> None:
        """Covers with the same arithmetic may share what is `solved`."""
        self._known, self._parts = solved, kernel.branches[0].forms[field].solves
        self._kernel, self._geometry, self._arithmetic = kernel, kernel.geometry, arithmetic
        self._propulsions = kernel.assemblies[field].propulsions * kernel.geometry.copies
        self._machine = Machine(kernel, listing, field, arithmetic)
        self._side = arithmetic.exact(1.0)  # the other side only changes signs
        self._weights = cache(self._folded)
        self._bases = cache(self._basis)
        self._profiles = cache(self._summed)
        self._rows = cache(self._mixed)
        self._polynomials = cache(self._of_propulsion)

    def _span(self, span: Span) -> Enclosure:
        return Enclosure.of(*span, self._arithmetic.unit)

    def _constants(self, sizes: tuple[Span, ...], top: float) -> Scalars:
        known = self._known if sizes else {}
        if (key := (self._parts, top, sizes)) not in known:
            spans = zip(self._kernel.domain, ((0.0, top), *sizes), strict=True)
            known[key] = self._machine.solve({name: self._span(span) for name, span in spans})
        return known[key]

    def _folded(self, sizes: tuple[Span, ...], top: float) -> Weights:
        return self._machine.fold(self._constants(sizes, self._seen(top)), self._span((0.0, top)))

    def _seen(self, top: float) -> float:
        """Only an exact solution has eps in its constants."""
        return top if self._kernel.order is None else 1.0

    def _position(self, sizes: tuple[Span, ...]) -> Span:
        spans = dict(zip(self._geometry.sizes, sizes, strict=True))
        return spans.get(self._geometry.position or "", (0.0, 0.0))

    def _basis(self, sizes: tuple[Span, ...], top: float, depth: Span) -> Scalars:
        (nearest, farthest), unit = self._position(sizes), self._arithmetic.unit
        low, high = (
            arb(depth[0]),
            arb(min(depth[1], farthest) if self._geometry.closed else depth[1]),
        )
        if self._geometry.closed:
            r = Enclosure((nearest - high).max(arb(0)), farthest - low, arb(0), unit)
        else:
            r = Enclosure(nearest + low, farthest + high, arb(0), unit)
        # The depth is rounded unless the wall is at 0. In the last box that is clamped away.
        rounds = farthest > 0 and depth[0] < _DEPTHS[-2]
        computed = Enclosure(low, high, high * unit * int(rounds), unit)
        return self._machine.basis(self._constants(sizes, top), computed, r)

    def _summed(self, sizes: tuple[Span, ...], top: float, depth: Span) -> Scalars:
        basis = self._bases(sizes, self._seen(top), depth)
        return self._machine.profiles(self._weights(sizes, top), basis)

    def _mixed(self, sizes: tuple[Span, ...], top: float, depth: Span) -> list[Scalar]:
        return self._machine.rows(self._weights(sizes, top), self._profiles(sizes, top, depth))

    def _of_propulsion(self, eta: tuple[Span, ...]) -> PropulsionBasis:
        return self._machine.propulsion_basis(self._side, [self._span(span) for span in eta])

    def _components(self, box: InputBox, top: float) -> list[Enclosure]:
        """By both ways of finishing a field, so that a module and a C header state one bound."""
        series = []
        for axis, depth in enumerate(box.depths):
            polynomials = self._polynomials(box.eta[axis :: len(box.depths)])
            rows = self._rows(box.sizes, top, depth)
            series += self._machine.series(axis, rows, self._side, polynomials)
        components = self._machine.assemble(series)
        if self._machine.has_emitted_finish:
            profiles = [self._profiles(box.sizes, top, depth) for depth in box.depths]
            components += self._machine.finish(self._weights(box.sizes, top), profiles, self._side)
        return components

    def error(self, box: InputBox, top: float) -> float:
        """Relative to max(1, |value|), and rounded up."""
        if self._geometry.closed and any(d[0] > self._position(box.sizes)[1] for d in box.depths):
            return 0.0  # no point is that deep
        try:
            parts = self._components(box, top)
        except UnboundedError:
            return math.inf
        largest = max((part.error / part.least.max(arb(1))).upper() for part in parts)
        return 0.0 if largest.is_zero() else math.nextafter(float(largest), math.inf)

    def _solves(self, box: InputBox, top: float) -> bool:
        try:
            self._constants(box.sizes, self._seen(top))
        except UnboundedError:
            return False
        return True

    def _first_boxes(self) -> Iterator[InputBox]:
        sizes = tuple(self._kernel.domain[name] for name in self._geometry.sizes)
        eta = ((-FARTHEST_ETA, FARTHEST_ETA),) * self._propulsions
        for depths in itertools.product(itertools.pairwise(_DEPTHS), repeat=self._geometry.copies):
            yield InputBox(sizes, depths, eta)

    def worst(self, top: float) -> tuple[float, InputBox]:
        """A bound for the whole domain, and the box that sets it."""
        pending = [(-self.error(box, top), box) for box in self._first_boxes()]
        heapq.heapify(pending)
        at_a_point = 0.0
        for done in range(_MOST_HALVINGS):
            bound, box = pending[0]
            if done % 8 == 0:
                at_a_point = max(at_a_point, self.error(_corner(box), top))
            halves = _halves(box, self._geometry.dimension > 1, not self._solves(box, top))
            if not halves or -bound <= _ENOUGH * at_a_point < math.inf:
                break
            heapq.heappop(pending)
            for half in halves:
                heapq.heappush(pending, (max(bound, -self.error(half, top)), half))
        bound, box = pending[0]
        if bound == -math.inf:
            raise NoProofError("its terms cancel too much")
        return -bound, box
