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

from ..lower.description import ClosedForm, reach
from ..subject import gravity_of
from .arithmetics import Enclosed
from .enclosure import Enclosure, UnboundedError
from .listing import Listing
from .machine import FARTHEST_ETA, Machine, NoProofError, PropulsionBasis, Scalar, Scalars, Weights

Span = tuple[float, float]  # a closed interval
Spans = tuple[Span, ...]
# The constants of a solve, by its number of parts, the top of eps, and the box of sizes.
Solved = dict[tuple[int, float, Spans], Scalars]

_DEPTHS = (0.0, 1.0, 4.0, 16.0, 64.0)  # the edges of the first boxes, up to the far ones
_ENOUGH = 2  # no cover can beat the bound at a single point, so this much more is close enough
_MOST_HALVINGS = 1000


class InputBox(NamedTuple):
    """A box of sizes, of each axis's depth in the fluid, and of propulsions."""

    sizes: Spans
    depths: Spans
    eta: Spans


class _Cut(NamedTuple):
    """A way to halve a box. Cuts compare by their `width`, on a scale where 1 is narrow enough."""

    width: float
    middle: float
    group: int  # the member of `InputBox` that holds the span
    index_: int  # of the span within that member


class _Scales(NamedTuple):
    """How finely a kernel's domain is worth cutting."""

    per_size: float  # boxes, over a factor of e in a size
    per_depth: float  # and in the depth, where that is above `shortest`
    shortest: float
    far: float  # from this depth on, every decay is 0

    @classmethod
    def of(cls, kernel: ClosedForm, field: str) -> "_Scales":
        geometry = kernel.geometry
        return cls(
            # A sphere's terms are ratios of high powers of the radius, which a box overestimates.
            per_size=10 if geometry.dimension > 1 else 3,
            # So it does the long recurrence of a regrouped series.
            per_depth=2 if kernel.forms(field)[0].exact else 16,
            shortest=1 / max(1, abs(float(gravity_of(geometry)))),
            far=2.0 ** reach(geometry).bit_length(),
        )


def _cuts(box: InputBox, scales: _Scales, sizes_only: bool) -> Iterator[_Cut]:
    sizes, depths, eta = range(len(box))
    for k, (low, high) in enumerate(box.sizes):
        yield _Cut(scales.per_size * math.log(high / low), math.sqrt(low * high), sizes, k)
    if sizes_only:
        return
    for k, (low, high) in enumerate(box.depths):
        if low < scales.far:
            width = scales.per_depth * (high - low) / (scales.shortest + low)
            yield _Cut(width, (low + high) / 2, depths, k)
    for k, (low, high) in enumerate(box.eta):
        yield _Cut(high - low, (low + high) / 2, eta, k)


def _halves(box: InputBox, scales: _Scales, sizes_only: bool) -> list[InputBox]:
    """The box, cut across its widest side. A narrow box has no halves."""
    cut = max(_cuts(box, scales, sizes_only), default=None)
    if cut is None or cut.width <= 1:
        return []
    low, high = box[cut.group][cut.index_]
    halves = []
    for half in ((low, cut.middle), (cut.middle, high)):
        groups = [list(spans) for spans in box]
        groups[cut.group][cut.index_] = half
        halves.append(InputBox(*map(tuple, groups)))
    return halves


def _corner(box: InputBox) -> InputBox:
    """The box's corner that is nearest to zero, as a box of one point."""

    def nearest_ends(spans: Spans) -> Spans:
        ends = [min(span, key=abs) for span in spans]
        return tuple((end, end) for end in ends)

    return InputBox(nearest_ends(box.sizes), nearest_ends(box.depths), nearest_ends(box.eta))


class Cover:
    """Bounds one field's error on boxes, for eps from 0 to a `top`.

    Each step of the kernel depends on only some sides of a box. It is cached by those, so boxes
    with common sides share it.
    """

    def __init__(
        self, kernel: ClosedForm, listing: Listing, field: str, arithmetic: Enclosed, solved: Solved
    ) -> None:
        """Covers with the same arithmetic may share what is `solved`."""
        self._kernel = kernel
        self._geometry = kernel.geometry
        self._arithmetic = arithmetic
        # Without sizes, each field reads only the constants that it uses, so it cannot share them.
        self._solved = solved if kernel.geometry.sizes else {}
        self._solve_parts = kernel.branches[0].forms[field].solves
        self._propulsions = kernel.assemblies[field].propulsions * kernel.geometry.copies
        self._machine = Machine(kernel, listing, field, arithmetic)
        self._side = arithmetic.exact(1.0)  # the other side only changes signs
        self._scales = _Scales.of(kernel, field)
        self._signs = (1, -1) if kernel.geometry.is_two_sided else (1,)  # of x, where they matter
        self._weights = cache(self._compute_weights)
        self._basis = cache(self._compute_basis)
        self._profiles = cache(self._compute_profiles)
        self._rows = cache(self._compute_rows)
        self._propulsion_basis = cache(self._compute_propulsion_basis)

    def _enclose(self, span: Span) -> Enclosure:
        return Enclosure.of(*span, self._arithmetic.unit)

    def _top_of_solve(self, top: float) -> float:
        """The largest eps of the solve. A series has no eps in its constants, so one serves all."""
        return top if self._kernel.order is None else 1.0

    def _constants(self, sizes: Spans, top: float) -> Scalars:
        top = self._top_of_solve(top)
        key = (self._solve_parts, top, sizes)
        if key not in self._solved:
            spans = zip(self._kernel.domain, ((0.0, top), *sizes), strict=True)
            parameters = {name: self._enclose(span) for name, span in spans}
            self._solved[key] = self._machine.solve(parameters)
        return self._solved[key]

    def _compute_weights(self, sizes: Spans, top: float) -> Weights:
        return self._machine.fold(self._constants(sizes, top), self._enclose((0.0, top)))

    def _wall(self, sizes: Spans) -> Span:
        """Where the boundary may be."""
        if not self._geometry.position:
            return 0.0, 0.0
        return sizes[self._geometry.sizes.index(self._geometry.position)]

    def _compute_basis(self, sizes: Spans, top: float, depth: Span, sign: int) -> Scalars:
        nearest_wall, farthest_wall = self._wall(sizes)
        shallowest, deepest = depth
        unit = self._arithmetic.unit
        low = arb(shallowest)
        if self._geometry.closed:
            high = arb(min(deepest, farthest_wall))
            r = Enclosure((nearest_wall - high).max(arb(0)), farthest_wall - low, arb(0), unit)
        else:
            high = arb(deepest)
            r = Enclosure(nearest_wall + low, farthest_wall + high, arb(0), unit)
        # The depth is rounded unless the wall is at 0. In the last box that is clamped away.
        is_rounded = farthest_wall > 0 and shallowest < self._scales.far
        computed_depth = Enclosure(low, high, high * unit if is_rounded else arb(0), unit)
        return self._machine.basis(
            self._constants(sizes, top), computed_depth, r if sign > 0 else -r
        )

    def _compute_profiles(self, sizes: Spans, top: float, depth: Span, sign: int) -> Scalars:
        basis = self._basis(sizes, self._top_of_solve(top), depth, sign)
        return self._machine.profiles(self._weights(sizes, top), basis)

    def _compute_rows(self, sizes: Spans, top: float, depth: Span, sign: int) -> list[Scalar]:
        return self._machine.rows(
            self._weights(sizes, top), self._profiles(sizes, top, depth, sign)
        )

    def _compute_propulsion_basis(self, eta: Spans) -> PropulsionBasis:
        return self._machine.propulsion_basis(self._side, [self._enclose(span) for span in eta])

    def _components(self, box: InputBox, top: float, sign: int) -> list[Enclosure]:
        """A field's components, finished both as a module and as a header does, for one bound."""
        series = []
        for axis, depth in enumerate(box.depths):
            polynomials = self._propulsion_basis(box.eta[axis :: len(box.depths)])
            rows = self._rows(box.sizes, top, depth, sign)
            series += self._machine.series(axis, rows, self._side, polynomials)
        components = self._machine.assemble(series)
        if self._machine.has_emitted_finish:
            profiles = [self._profiles(box.sizes, top, depth, sign) for depth in box.depths]
            components += self._machine.finish(self._weights(box.sizes, top), profiles, self._side)
        return components

    def error(self, box: InputBox, top: float) -> float:
        """The bound on one box, relative to max(1, |value|), and rounded up."""
        _, farthest_wall = self._wall(box.sizes)
        if self._geometry.closed and any(low > farthest_wall for low, _ in box.depths):
            return 0.0  # no point is that deep
        try:
            parts = [part for sign in self._signs for part in self._components(box, top, sign)]
        except UnboundedError:
            return math.inf
        largest = max((part.error / part.least.max(arb(1))).upper() for part in parts)
        return 0.0 if largest.is_zero() else math.nextafter(float(largest), math.inf)

    def _has_bounded_constants(self, box: InputBox, top: float) -> bool:
        try:
            self._constants(box.sizes, top)
        except UnboundedError:
            return False
        return True

    def _first_boxes(self) -> Iterator[InputBox]:
        sizes = tuple(self._kernel.domain[name] for name in self._geometry.sizes)
        eta = ((-FARTHEST_ETA, FARTHEST_ETA),) * self._propulsions
        edges = (*_DEPTHS, self._scales.far, sys.float_info.max)
        for depths in itertools.product(itertools.pairwise(edges), repeat=self._geometry.copies):
            yield InputBox(sizes, depths, eta)

    def worst(self, top: float) -> tuple[float, InputBox]:
        """A bound for the whole domain, and the box that sets it."""
        # A heap has its smallest entry first, so each bound is stored with a minus sign.
        cover = [(-self.error(box, top), box) for box in self._first_boxes()]
        heapq.heapify(cover)
        at_a_point = 0.0  # the largest bound seen at a single point
        for halvings in range(_MOST_HALVINGS):
            minus_bound, box = cover[0]
            bound = -minus_bound
            if halvings % 8 == 0:
                at_a_point = max(at_a_point, self.error(_corner(box), top))
            # While the solve has no bound, only narrower sizes can help.
            sizes_only = not self._has_bounded_constants(box, top)
            halves = _halves(box, self._scales, sizes_only)
            if not halves or bound <= _ENOUGH * at_a_point < math.inf:
                break
            heapq.heappop(cover)
            for half in halves:  # The whole box's bound holds for each half too.
                heapq.heappush(cover, (-min(bound, self.error(half, top)), half))
        minus_bound, box = cover[0]
        if minus_bound == -math.inf:
            raise NoProofError("its terms cancel too much")
        return -minus_bound, box
